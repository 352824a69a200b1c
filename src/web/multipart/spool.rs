//! Keeps a file's content in memory, or once it is large, in a temporary file.

use std::io::{self, Write};

use tempfile::{Builder as TempBuilder, NamedTempFile, TempPath};

use crate::upload::{Upload, spooled};
use crate::web::Config;

/// How much is gathered for one trip to a blocking thread.
const BATCH: usize = 256 << 10;

pub(super) struct Spool<'a> {
    config: &'a Config,
    buffer: Vec<u8>,
    file: Option<NamedTempFile>,
    written: u64,
}

/// The whole content of a file. It holds no descriptor.
pub(super) enum Stored {
    Memory(Vec<u8>),
    Spooled(TempPath, u64),
}

impl<'a> Spool<'a> {
    pub(super) fn new(config: &'a Config) -> Self {
        Self { config, buffer: Vec::new(), file: None, written: 0 }
    }

    pub(super) fn size(&self) -> u64 {
        self.written + self.buffer.len() as u64
    }

    pub(super) async fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.buffer.extend_from_slice(bytes);
        let room = if self.file.is_some() { BATCH } else { self.config.uploads.memory_bytes };
        if self.buffer.len() > room {
            self.file = Some(self.flush().await?);
        }
        Ok(())
    }

    pub(super) async fn finish(mut self) -> io::Result<Stored> {
        if self.file.is_none() {
            self.buffer.shrink_to_fit();
            return Ok(Stored::Memory(self.buffer));
        }
        Ok(Stored::Spooled(self.flush().await?.into_temp_path(), self.written))
    }

    /// The blocking task owns the file, so it is removed even if the request is dropped meanwhile.
    async fn flush(&mut self) -> io::Result<NamedTempFile> {
        let (file, bytes) = (self.file.take(), std::mem::take(&mut self.buffer));
        let folder = self.config.temp_dir.clone();
        self.written += bytes.len() as u64;
        let write = move || {
            let create = || {
                let folder = folder.map_or_else(std::env::temp_dir, |folder| folder.to_path_buf());
                TempBuilder::new().prefix("formwork-").tempfile_in(folder)
            };
            let mut file = file.map_or_else(create, Ok)?;
            file.write_all(&bytes).map(|()| file)
        };
        match tokio::runtime::Handle::try_current() {
            Ok(runtime) => runtime.spawn_blocking(write).await?,
            Err(_) => write(),
        }
    }
}

impl Stored {
    pub(super) fn into_upload(self, file_name: &str, media_type: &str) -> Upload {
        match self {
            Self::Memory(bytes) => Upload::new(file_name, media_type, bytes),
            Self::Spooled(path, size) => spooled(file_name, media_type, size, path),
        }
    }
}
