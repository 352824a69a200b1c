//! Turns a stream of bytes into text, some whole lines at a time.

use std::io::Read;

use encoding_rs::{DecoderResult, Encoding, UTF_8};

use super::encoding::{self, Guesser};
use crate::__private::templates::{
    CSV_LIMIT_ENDLESS_ROW, CSV_UNCLEAR_ENCODING, CSV_WRONG_ENCODING, Template,
};
use crate::Issue;

/// How many bytes are read at a time.
pub(super) const CHUNK: usize = 64 << 10;

/// Decoded text. It ends at the end of a line or of the file.
#[derive(Default)]
pub(super) struct Text {
    pub(super) text: String,
    /// The positions of the characters that stand for bytes which couldn't be decoded, in order.
    pub(super) damaged: Vec<usize>,
}

impl Text {
    fn push_damaged(&mut self, text: &str) {
        self.damaged.push(self.text.len());
        self.text.push_str(text);
    }

    fn push_utf8(&mut self, bytes: &[u8]) {
        if let Some(text) = UTF_8.decode_without_bom_handling_and_without_replacement(bytes) {
            return self.text.push_str(&text);
        }
        for chunk in bytes.utf8_chunks() {
            self.text.push_str(chunk.valid());
            if !chunk.invalid().is_empty() {
                self.push_damaged("\u{fffd}");
            }
        }
    }

    fn push_legacy(&mut self, mut bytes: &[u8], encoding: &'static Encoding, is_guess: bool) {
        while !bytes.is_empty() {
            let ascii = Encoding::ascii_valid_up_to(bytes);
            let end =
                bytes[ascii..].iter().position(encoding::is_break).map_or(bytes.len(), |end| ascii + end);
            self.push_utf8(&bytes[..ascii]);
            let cell = &bytes[ascii..end];
            let text = encoding.decode_without_bom_handling(cell).0;
            // A code page gives control characters for the bytes that it doesn't define.
            let is_damaged = |c| matches!(c, '\u{80}'..='\u{9f}' | '\u{fffd}');
            if encoding::is_stray_utf8(cell, encoding, is_guess) {
                self.push_damaged(&String::from_utf8_lossy(cell));
            } else if let Some(position) = text.find(is_damaged) {
                self.text.push_str(&text[..position]);
                self.push_damaged(&text[position..]);
            } else {
                self.text.push_str(&text);
            }
            bytes = &bytes[end..];
        }
    }
}

enum Mode {
    /// All has been ASCII so far, so the guess can wait for the bytes that it needs.
    Ascii,
    /// The file is UTF-8, or is converted to that as it is read.
    Utf8,
    Legacy {
        is_guess: bool,
    },
}

pub(super) struct Decoder<R> {
    input: R,
    /// What has been read and not yet decoded.
    pending: Vec<u8>,
    mode: Mode,
    pub(super) encoding: &'static Encoding,
    /// Converts UTF-16 and the like, whose line ends can't be found in the bytes.
    converter: Option<encoding_rs::Decoder>,
    guesser: Guesser,
    pub(super) bytes_read: u64,
    max_bytes: usize,
    is_exhausted: bool,
    /// Why the text ends before the file does.
    pub(super) failure: Option<Issue>,
}

impl<R: Read> Decoder<R> {
    /// Reads the start of the file. A byte-order mark overrules the `given` encoding.
    pub(super) fn new(
        input: R,
        given: Option<&'static Encoding>,
        guesser: Guesser,
        max_bytes: usize,
    ) -> Result<Self, Issue> {
        let mut decoder = Self {
            input,
            pending: Vec::new(),
            mode: Mode::Ascii,
            encoding: UTF_8,
            converter: None,
            guesser,
            bytes_read: 0,
            max_bytes,
            is_exhausted: false,
            failure: None,
        };
        decoder.read_chunk();
        let declared = encoding::declared(&decoder.pending)?;
        decoder.pending.drain(..declared.map_or(0, |(_, length)| length));
        let known = declared.map(|(encoding, _)| encoding).or(given);
        if let Some(encoding) = known.or_else(|| encoding::not_ascii_based(&decoder.pending)) {
            let is_legacy = encoding != UTF_8 && encoding.is_ascii_compatible();
            decoder.mode = if is_legacy { Mode::Legacy { is_guess: false } } else { Mode::Utf8 };
            decoder.encoding = encoding;
            decoder.converter =
                (!encoding.is_ascii_compatible()).then(|| encoding.new_decoder_without_bom_handling());
            decoder.convert(0);
        }
        Ok(decoder)
    }

    /// How far the end of a record is looked for. It is past the limit, so that the rows after one that
    /// is a little too long are still read.
    pub(super) fn reach(&self) -> usize {
        self.max_bytes.saturating_mul(2).saturating_add(4 * CHUNK)
    }

    pub(super) fn past_limit(&self, template: &'static Template) -> Issue {
        template.issue().with_param("max", self.max_bytes).with_param("limit", "bytes")
    }

    /// Whether the next lines are the first that aren't ASCII.
    pub(super) fn is_guess_due(&self) -> bool {
        matches!(self.mode, Mode::Ascii) && !self.pending.is_ascii()
    }

    /// Adds at least one line to `out`, and says whether there was any.
    pub(super) fn fill(&mut self, out: &mut Text) -> bool {
        let mut end = self.read_lines();
        if matches!(self.mode, Mode::Ascii) && !self.pending[..end].is_ascii() {
            let ascii = &self.pending[..Encoding::ascii_valid_up_to(&self.pending)];
            match memchr::memrchr2(b'\n', b'\r', ascii) {
                // The lines before need no guess, and are given even if none can be made.
                Some(last) => end = last + 1,
                None => end = self.guess(),
            }
        } else if matches!(self.mode, Mode::Legacy { is_guess: true }) && self.encoding.is_single_byte() {
            end = self.confirm(end);
        }
        match self.mode {
            Mode::Ascii | Mode::Utf8 => out.push_utf8(&self.pending[..end]),
            Mode::Legacy { is_guess } => out.push_legacy(&self.pending[..end], self.encoding, is_guess),
        }
        self.pending.drain(..end);
        end > 0
    }

    /// Ends the text here, and gives the length of what is left to decode.
    fn fail(&mut self, issue: Issue) -> usize {
        (self.pending, self.is_exhausted, self.failure) = (Vec::new(), true, Some(issue));
        0
    }

    /// Picks the encoding by what lies ahead, and gives the length of the lines to decode.
    fn guess(&mut self) -> usize {
        self.read_chunk();
        let end = self.read_lines();
        if encoding::is_mostly_utf8(&self.pending[..end]) {
            self.mode = Mode::Utf8;
            return end;
        }
        let Some(encoding) = self.guesser.guess(&self.pending[..end]) else {
            return self.fail(CSV_UNCLEAR_ENCODING.issue());
        };
        (self.encoding, self.mode) = (encoding, Mode::Legacy { is_guess: true });
        end
    }

    /// Code pages share many letters, so a guess is made again at each line that has a new byte.
    fn confirm(&mut self, end: usize) -> usize {
        let mut lines = self.pending[..end].split_inclusive(|byte| matches!(byte, b'\n' | b'\r'));
        let known: usize =
            lines.by_ref().take_while(|line| !self.guesser.is_new(line)).map(<[u8]>::len).sum();
        if known > 0 || end == 0 {
            return known;
        }
        let earlier = self.guesser.seen();
        let read = |encoding: &'static Encoding| encoding.decode_without_bom_handling(&earlier).0;
        match self.guesser.guess(&self.pending[..end]) {
            Some(encoding) if read(encoding) == read(self.encoding) => {
                self.encoding = encoding;
                end
            }
            Some(_) => self.fail(CSV_WRONG_ENCODING.issue().with_param("encoding", self.encoding.name())),
            None => self.fail(CSV_UNCLEAR_ENCODING.issue()),
        }
    }

    /// Reads until there is a whole line, and gives the length of all the whole lines.
    fn read_lines(&mut self) -> usize {
        let mut searched = 0;
        loop {
            if self.is_exhausted && self.failure.is_none() {
                return self.pending.len();
            }
            // A last CR waits for the LF that may follow it.
            let settled = self.pending.strip_suffix(b"\r").unwrap_or(&self.pending);
            if let Some(last) = memchr::memrchr2(b'\n', b'\r', &settled[searched..]) {
                return searched + last + 1;
            }
            searched = settled.len();
            if self.is_exhausted {
                return 0;
            } else if searched > self.reach() {
                return self.fail(self.past_limit(&CSV_LIMIT_ENDLESS_ROW));
            }
            self.read_chunk();
        }
    }

    /// Reads a whole chunk, so that no guess depends on how the input happens to be delivered.
    fn read_chunk(&mut self) {
        if self.is_exhausted {
            return;
        }
        let start = self.pending.len();
        self.pending.reserve(CHUNK);
        let result = self.input.by_ref().take(CHUNK as u64).read_to_end(&mut self.pending);
        let length = self.pending.len() - start;
        self.bytes_read += length as u64;
        self.is_exhausted = length < CHUNK || result.is_err();
        self.failure = result.err().map(Issue::internal);
        self.convert(start);
    }

    /// Converts the bytes from `start` on to UTF-8. What can't be converted becomes a byte that isn't.
    fn convert(&mut self, start: usize) {
        let Some(converter) = &mut self.converter else { return };
        let bytes = self.pending.split_off(start);
        let (mut rest, mut buffer) = (&bytes[..], [0; 4096]);
        loop {
            let (result, read, written) =
                converter.decode_to_utf8_without_replacement(rest, &mut buffer, self.is_exhausted);
            self.pending.extend_from_slice(&buffer[..written]);
            rest = &rest[read..];
            match result {
                DecoderResult::InputEmpty => return,
                DecoderResult::OutputFull => {}
                DecoderResult::Malformed(..) => self.pending.push(0xFF),
            }
        }
    }
}
