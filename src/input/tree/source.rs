//! The text of a file: its encoding, and the lines and columns of its offsets.
#![cfg_attr(not(all(feature = "toml", feature = "yaml", feature = "report")), allow(dead_code))]

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use super::{NodeId, Tree};
use crate::__private::input as private;
use crate::__private::templates::{MALFORMED_FILE_ENCODING, Template};
use crate::{Issue, Location};

/// Some bytes of one of [`Tree::sources`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::input) struct Span {
    pub(in crate::input) source: usize,
    pub(in crate::input) start: usize,
    pub(in crate::input) end: usize,
}

pub(in crate::input) struct Source {
    name: Option<Arc<str>>,
    pub(in crate::input) text: Arc<str>,
    /// Its value before any merging, once it has been parsed.
    pub(in crate::input) root: Option<NodeId>,
    lines: OnceLock<Lines>,
    #[cfg(feature = "report")]
    pub(in crate::input) mask: OnceLock<crate::input::report::Mask>,
}

/// Turns offsets into columns and back without reading a whole line, which can be the whole file.
struct Lines {
    starts: Vec<usize>,
    /// How many characters start before each [`BLOCK`] of bytes.
    characters: Vec<usize>,
}

const BLOCK: usize = 64;

#[inline]
fn count_characters(bytes: &[u8]) -> usize {
    bytes.iter().filter(|byte| **byte & 0xC0 != 0x80).count()
}

impl Source {
    #[inline]
    fn lines(&self) -> &Lines {
        self.lines.get_or_init(|| {
            let bytes = self.text.as_bytes();
            let ends =
                memchr::memchr2_iter(b'\n', b'\r', bytes).filter(|end| !bytes[*end..].starts_with(b"\r\n"));
            let mut characters = vec![0];
            for block in bytes.chunks(BLOCK) {
                characters.push(characters[characters.len() - 1] + count_characters(block));
            }
            Lines { starts: std::iter::once(0).chain(ends.map(|end| end + 1)).collect(), characters }
        })
    }

    #[inline]
    fn characters_before(&self, offset: usize) -> usize {
        let block = offset / BLOCK;
        self.lines().characters[block] + count_characters(&self.text.as_bytes()[block * BLOCK..offset])
    }

    #[inline]
    fn location(&self, offset: usize) -> Location {
        let (starts, offset) = (&self.lines().starts, offset.min(self.text.len()));
        let line = starts.partition_point(|start| *start <= offset);
        let column = self.characters_before(offset) - self.characters_before(starts[line - 1]);
        private::location(self.name.clone(), line, column + 1)
    }

    /// The offset of a line and column, both from 1. A column past its line's end gives that end.
    #[inline]
    pub(in crate::input) fn offset(&self, line: usize, column: usize) -> usize {
        let (Lines { starts, characters }, bytes) = (self.lines(), self.text.as_bytes());
        let Some(start) = starts.get(line.saturating_sub(1)) else { return bytes.len() };
        let wanted = self.characters_before(*start) + column.saturating_sub(1);
        let block = characters.partition_point(|before| *before <= wanted) - 1;
        let mut offsets = (block * BLOCK..bytes.len()).filter(|offset| self.text.is_char_boundary(*offset));
        let offset = offsets.nth(wanted - characters[block]).unwrap_or(bytes.len());
        starts.get(line).map_or(offset, |next| offset.min(next - 1))
    }
}

/// Decodes UTF-8 or UTF-16, without a byte-order mark. Also gives the offset of the first character
/// that had to be replaced.
#[inline]
pub(in crate::input) fn decode(bytes: &[u8]) -> (Cow<'_, str>, Option<usize>) {
    let (units, unit): (_, fn([u8; 2]) -> u16) = match bytes {
        // UTF-32.
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, _, _, ..] | [_, 0, 0, 0, ..] => return ("".into(), Some(0)),
        [0xFF, 0xFE, rest @ ..] => (rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => (rest, u16::from_be_bytes),
        [_, 0, ..] => (bytes, u16::from_le_bytes),
        [0, _, ..] => (bytes, u16::from_be_bytes),
        _ => {
            let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
            return match std::str::from_utf8(bytes) {
                Ok(text) => (text.into(), None),
                Err(error) => (String::from_utf8_lossy(bytes), Some(error.valid_up_to())),
            };
        }
    };
    let ((pairs, odd), mut text, mut broken) = (units.as_chunks(), String::new(), None);
    for decoded in char::decode_utf16(pairs.iter().map(|pair| unit(*pair))) {
        broken = broken.or(decoded.is_err().then_some(text.len()));
        text.push(decoded.unwrap_or(char::REPLACEMENT_CHARACTER));
    }
    broken = broken.or((!odd.is_empty()).then_some(text.len()));
    (text.into(), broken)
}

impl Tree {
    /// Adds a file, and gives its position and where it first isn't text.
    #[inline]
    pub(in crate::input) fn add_source(
        &mut self,
        name: Option<Arc<str>>,
        bytes: &[u8],
    ) -> (usize, Option<usize>) {
        let (text, broken) = decode(bytes);
        self.sources.push(Source {
            name,
            text: text.into(),
            root: None,
            lines: OnceLock::new(),
            #[cfg(feature = "report")]
            mask: OnceLock::new(),
        });
        (self.sources.len() - 1, broken)
    }

    /// Decodes a file in `format`, and has `parse` load its text. Whatever stops that names the file.
    pub(in crate::input) fn load_file(
        &mut self,
        (format, name): (&str, &Option<Arc<str>>),
        bytes: &[u8],
        parse: impl FnOnce(&mut Self, usize, &str) -> Result<NodeId, Issue>,
    ) -> Result<NodeId, Issue> {
        let in_file = |issue: Issue| match issue.location() {
            Some(_) => issue,
            None => private::located(issue, private::location(name.clone(), 1, 1)),
        };
        private::check_bytes(&self.limits, bytes.len()).map_err(in_file)?;
        let (source, broken) = self.add_source(name.clone(), bytes);
        // YAML's specification detects UTF-16 by its zero bytes. TOML's knows only UTF-8, so there it takes a mark.
        let is_unmarked = format == "TOML" && bytes.iter().take(2).any(|byte| *byte == 0);
        if let Some(offset) = is_unmarked.then_some(0).or(broken) {
            return Err(self
                .malformed(&MALFORMED_FILE_ENCODING, source, offset)
                .with_param("format", format));
        }
        let text = Arc::clone(&self.sources[source].text);
        let root = parse(self, source, &text).map_err(in_file)?;
        self.sources[source].root = Some(root);
        Ok(root)
    }

    /// An issue that refuses a whole file, at an offset in it.
    #[inline]
    pub(in crate::input) fn malformed(
        &self,
        template: &'static Template,
        source: usize,
        offset: usize,
    ) -> Issue {
        let location = self.location(Span { source, start: offset, end: offset }, None);
        let issue =
            template.issue().with_param("line", location.line()).with_param("column", location.column());
        private::located(issue, location)
    }

    /// Where `span` starts. `key` is that of the member which the issue is about.
    #[inline]
    #[cfg_attr(not(feature = "report"), allow(unused_variables))]
    pub(in crate::input) fn location(&self, span: Span, key: Option<Span>) -> Location {
        let location = self.sources[span.source].location(span.start);
        #[cfg(feature = "report")]
        let location = private::with_excerpt(location, crate::input::report::excerpt(self, span, key));
        location
    }
}
