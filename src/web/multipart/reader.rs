//! Cuts a multipart body into its parts as it arrives (RFC 2046, section 5.1.1).

use bytes::{Buf, Bytes, BytesMut};
use formwork_core::private::templates::MALFORMED_BOUNDARY;
use futures_util::StreamExt;
use memchr::memmem::{self, Finder};

use super::part::PartHead;
use crate::Issue;
use crate::web::{Body, Config, refusal};

/// The most that is copied from the body at a time, however large its chunks are.
const PIECE: usize = 32 << 10;
/// The most that is read in search of the first boundary, or of the end of a part's headers.
const LONGEST_HEADERS: usize = 16 << 10;
const LINE_BREAK: &[u8] = b"\r\n";

pub(super) struct Reader<'a, B> {
    body: B,
    config: &'a Config,
    /// What is left of the body's last chunk.
    held: Bytes,
    buffer: BytesMut,
    /// A line break, `--` and the boundary.
    delimiter: Finder<'static>,
    /// The buffer still starts with the line break that ended a part's headers. If the part has no
    /// content, that may be the start of the delimiter too.
    is_at_content_start: bool,
    /// How much counts against the limit on bytes so far.
    counted: u64,
}

impl<'a, B: Body> Reader<'a, B> {
    /// Reads past the preamble and the first boundary.
    pub(super) async fn start(body: B, boundary: &[u8], config: &'a Config) -> Result<Self, Issue> {
        let delimiter = [LINE_BREAK, b"--", boundary].concat();
        let mut reader = Self {
            body,
            config,
            held: Bytes::new(),
            buffer: BytesMut::new(),
            delimiter: Finder::new(&delimiter).into_owned(),
            is_at_content_start: false,
            counted: 0,
        };
        let first = &delimiter[LINE_BREAK.len()..];
        match reader.find(first).await? {
            Some(start) => reader.skip(start + first.len()).map(|()| reader),
            // The body ended before it could show which boundary it uses.
            None if first.starts_with(&reader.buffer) => Err(refusal::damaged()),
            None => Err(MALFORMED_BOUNDARY.issue()),
        }
    }

    /// The headers after a boundary, or `None` if that was the closing one.
    pub(super) async fn next_part(&mut self) -> Result<Option<PartHead>, Issue> {
        while self.buffer.len() < 2 {
            self.fill().await?.ok_or_else(refusal::damaged)?;
        }
        if self.buffer.starts_with(b"--") {
            return self.skip(2).map(|()| None);
        }
        let end = self.find(b"\r\n\r\n").await?.ok_or_else(refusal::damaged)? + LINE_BREAK.len();
        let padding = self.buffer.iter().take_while(|byte| matches!(byte, b' ' | b'\t')).count();
        let headers = self.buffer[padding..end].strip_prefix(LINE_BREAK).ok_or_else(refusal::damaged)?;
        let head = PartHead::parse(headers)?;
        self.is_at_content_start = true;
        self.skip(end).map(|()| Some(head))
    }

    /// The next bytes of a part, which are never empty. The caller says which limit they count against.
    pub(super) async fn chunk(&mut self) -> Result<Option<Bytes>, Issue> {
        let start = if std::mem::take(&mut self.is_at_content_start) { LINE_BREAK.len() } else { 0 };
        let delimiter_length = self.delimiter.needle().len();
        loop {
            let found = self.delimiter.find(&self.buffer);
            // The last bytes are held back, since they may turn out to start a delimiter.
            let end = found.unwrap_or(self.buffer.len().saturating_sub(delimiter_length - 1));
            if end > start {
                self.skip(start)?;
                return Ok(Some(self.buffer.split_to(end - start).freeze()));
            } else if found.is_some() {
                return self.skip(end + delimiter_length).map(|()| None);
            }
            self.fill().await?.ok_or_else(refusal::damaged)?;
        }
    }

    /// Counts bytes against the limit on all that isn't the content of an `Upload`.
    pub(super) fn count(&mut self, bytes: usize) -> Result<(), Issue> {
        self.counted += bytes as u64;
        self.config.check_bytes(self.counted)
    }

    fn skip(&mut self, bytes: usize) -> Result<(), Issue> {
        self.buffer.advance(bytes);
        self.count(bytes)
    }

    /// Where `needle` starts in the buffer, or `None` if the body ends or goes on for too long without it.
    async fn find(&mut self, needle: &[u8]) -> Result<Option<usize>, Issue> {
        let mut from = 0;
        loop {
            let window = &self.buffer[..self.buffer.len().min(LONGEST_HEADERS)];
            if let Some(start) = memmem::find(&window[from..], needle) {
                return Ok(Some(from + start));
            }
            self.config.check_bytes(self.counted + window.len() as u64)?;
            from = window.len().saturating_sub(needle.len());
            if window.len() == LONGEST_HEADERS || self.fill().await?.is_none() {
                return Ok(None);
            }
        }
    }

    /// Adds some of the body to the buffer. `None` is the body's end.
    async fn fill(&mut self) -> Result<Option<()>, Issue> {
        while self.held.is_empty() {
            let Some(chunk) = self.body.next().await else {
                return Ok(None);
            };
            self.held = chunk?;
        }
        self.buffer.extend_from_slice(&self.held.split_to(self.held.len().min(PIECE)));
        Ok(Some(()))
    }
}
