//! What a reader can be made from.

use std::io::Read;

/// What [`Reader::new`](super::Reader::new) takes: any [`Read`], or an `Upload`, owned or borrowed.
///
/// The trait is sealed. `Marker` is inferred: it only keeps the implementations apart.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a file that can be read",
    note = "pass any `io::Read` or an `Upload`; for text in memory, pass `text.as_bytes()`"
)]
pub trait Source<Marker>: sealed::Sealed<Marker> {
    #[doc(hidden)]
    type Read: Read;

    #[doc(hidden)]
    fn into_read(self) -> Self::Read;
}

mod sealed {
    pub trait Sealed<Marker> {}
    pub struct AnyRead;
}

impl<R: Read> sealed::Sealed<sealed::AnyRead> for R {}

impl<R: Read> Source<sealed::AnyRead> for R {
    type Read = R;

    fn into_read(self) -> R {
        self
    }
}

#[cfg(feature = "multipart")]
mod upload {
    use std::borrow::Borrow;
    use std::fs::File;
    use std::io::{self, Read};

    use super::{Source, sealed};
    use crate::Upload;

    /// Reads an [`Upload`], and keeps its temporary file for as long as that takes.
    #[derive(Debug)]
    pub struct UploadReader {
        upload: Upload,
        file: Option<File>,
        position: usize,
    }

    impl Read for UploadReader {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            match (&mut self.file, self.upload.temp_path()) {
                (Some(file), _) => file.read(buffer),
                (None, Some(path)) => self.file.insert(File::open(path)?).read(buffer),
                (None, None) => {
                    let length = (&self.upload.bytes()?[self.position..]).read(buffer)?;
                    self.position += length;
                    Ok(length)
                }
            }
        }
    }

    impl<U: Borrow<Upload>> sealed::Sealed<Upload> for U {}

    impl<U: Borrow<Upload>> Source<Upload> for U {
        type Read = UploadReader;

        fn into_read(self) -> UploadReader {
            UploadReader { upload: self.borrow().clone(), file: None, position: 0 }
        }
    }
}
