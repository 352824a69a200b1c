//! Splits text into records and cells.
//!
//! Well-formed CSV is read as RFC 4180 and the csv crate read it. That crate accepts any misplaced quote
//! without a sign, though, and so can't be used here: a quote that is left open must be reported, and the
//! lines that it would swallow must be read again as rows.

use std::io::Read;
use std::ops::Range;

use super::cells::{self, Cell, Storage};
use super::decode::{CHUNK, Decoder, Text};
use super::{formula, quotes};
use crate::__private::table::TableSettings;
use crate::__private::templates::{
    CSV_AFTER_QUOTE, CSV_LIMIT_CELLS, CSV_LIMIT_ENDLESS_ROW, CSV_LIMIT_OPEN_QUOTE, CSV_LIMIT_ROW,
    CSV_OPEN_QUOTE, CSV_OPEN_QUOTES,
};
use crate::Issue;

/// A place in the text to go back to.
#[derive(Clone, Copy)]
pub(super) struct Cursor {
    pub(super) position: usize,
    pub(super) line: usize,
}

/// Reads one record at a time, into buffers that it reuses.
pub(super) struct Records<R> {
    pub(super) decoder: Decoder<R>,
    buffer: Text,
    settings: TableSettings,
    pub(super) delimiter: u8,
    /// How many cells the header has. Until that is known it is 0, and no text is dropped.
    pub(super) width: usize,
    /// Where the current record starts, and where the next does.
    pub(super) current: Cursor,
    pub(super) next: Cursor,
    pub(super) cells: Vec<Cell>,
    /// Every cell is [`Storage::Usual`].
    is_usual: bool,
    unescaped: String,
    /// Why the current record can't be read, and at which of its cells.
    pub(super) fault: Option<(Issue, usize)>,
    /// How many bytes were scanned in vain for closing quotes.
    rescanned: u64,
    is_abandoned: bool,
}

impl<R: Read> Records<R> {
    pub(super) fn new(decoder: Decoder<R>, settings: TableSettings) -> Self {
        let start = Cursor { position: 0, line: 1 };
        Self {
            decoder,
            buffer: Text::default(),
            settings,
            delimiter: b',',
            width: 0,
            current: start,
            next: start,
            cells: Vec::new(),
            is_usual: false,
            unescaped: String::new(),
            fault: None,
            rescanned: 0,
            is_abandoned: false,
        }
    }

    /// Moves to the next record, which may be an empty line, and says whether there is one.
    pub(super) fn advance(&mut self) -> bool {
        self.cells.clear();
        self.unescaped.clear();
        self.fault = None;
        if !self.start_record() {
            return false;
        }
        let (end, line_breaks) = match self.scan() {
            Ok(found) => found,
            Err(_) if self.is_abandoned => return false,
            Err(issue) => (self.recover(issue), 0),
        };
        self.finish_record(end, line_breaks);
        if end - self.current.position > self.settings.max_bytes {
            self.fault = Some((self.decoder.past_limit(&CSV_LIMIT_ROW), 0));
        } else if self.cells.len() > self.settings.max_values {
            let issue = CSV_LIMIT_CELLS.issue().with_param("max", self.settings.max_values);
            self.fault = Some((issue.with_param("limit", "values"), self.settings.max_values));
        }
        true
    }

    /// Goes back, to read the same text in another way.
    pub(super) fn rewind(&mut self, to: Cursor, delimiter: u8) {
        (self.next, self.delimiter, self.rescanned, self.is_abandoned) = (to, delimiter, 0, false);
    }

    /// Decodes the start of the file, so that its encoding is guessed before any row is read.
    ///
    /// # Errors
    /// No guess can be made. The line is the first that needs one.
    pub(super) fn look_ahead(&mut self) -> Result<(), usize> {
        self.decoder.fill(&mut self.buffer);
        if self.decoder.is_guess_due() && !self.decoder.fill(&mut self.buffer) {
            while self.skip_line().is_some() {}
            return Err(self.next.line);
        }
        Ok(())
    }

    /// Moves past one line, whatever quotes it has, and gives it.
    pub(super) fn skip_line(&mut self) -> Option<&str> {
        let start = self.start_record().then_some(self.current.position)?;
        let end = self.line_end(start);
        self.finish_record(end, 0);
        Some(&self.buffer.text[start..end])
    }

    /// Drops the text that has been read.
    #[inline]
    pub(super) fn release(&mut self) {
        let done = self.next.position;
        // Waiting for half of it keeps the cost linear after an open quote has made the buffer long.
        if done == self.buffer.text.len() || (done > CHUNK && done > self.buffer.text.len() / 2) {
            self.buffer.text.drain(..done);
            self.buffer.damaged.retain_mut(|at| at.checked_sub(done).map(|moved| *at = moved).is_some());
            self.next.position = 0;
        }
    }

    #[inline]
    fn start_record(&mut self) -> bool {
        if self.width > 0 {
            self.release();
        }
        self.current = self.next;
        !self.is_abandoned
            && (self.next.position < self.buffer.text.len() || self.decoder.fill(&mut self.buffer))
    }

    #[inline]
    fn finish_record(&mut self, end: usize, line_breaks: usize) {
        let ending = match self.buffer.text.as_bytes()[end..] {
            [] => 0,
            [b'\r', b'\n', ..] => 2,
            // Text mode on Windows turns a program's CR LF into this.
            [b'\r', b'\r', b'\n', ..] => 3,
            _ => 1,
        };
        self.next = Cursor { position: end + ending, line: self.current.line + line_breaks + 1 };
    }

    /// Finds the cells. Gives the end of the record, and how many line breaks are inside it.
    #[inline]
    fn scan(&mut self) -> Result<(usize, usize), Issue> {
        let (mut start, mut line_breaks) = (self.current.position, 0);
        self.is_usual = true;
        let end = loop {
            let bytes = self.buffer.text.as_bytes();
            start = match cells::scan_usual(bytes, start, self.delimiter, &mut self.cells, self.width) {
                Ok(end) => break end,
                Err(unusual) => unusual,
            };
            self.is_usual = false;
            let quoted = match bytes.get(start) {
                Some(b'"') => Some(self.scan_quoted(start, &mut line_breaks)?),
                Some(b' ') => self.scan_padded(start),
                _ => None,
            };
            let end = quoted.unwrap_or_else(|| self.scan_plain(start));
            if self.buffer.text.as_bytes().get(end) != Some(&self.delimiter) {
                break end;
            }
            start = end + 1;
        };
        if line_breaks > 0 && self.swallows_rows(end) {
            return Err(self.scanned_in_vain(end, CSV_OPEN_QUOTE.issue()));
        }
        Ok((end, line_breaks))
    }

    fn scan_plain(&mut self, start: usize) -> usize {
        let rest = &self.buffer.text.as_bytes()[start..];
        let end = start + memchr::memchr3(self.delimiter, b'\n', b'\r', rest).unwrap_or(rest.len());
        self.push(Cell { start, end, is_quoted: false, storage: Storage::InFile });
        end
    }

    /// Reads a cell whose quotes come after spaces, as in `a, "b, c"`, if it is whole on its line.
    fn scan_padded(&mut self, start: usize) -> Option<usize> {
        let (open, bytes) = (self.after_spaces(start), self.buffer.text.as_bytes());
        if bytes.get(open) != Some(&b'"') {
            return None;
        }
        let mut from = open + 1;
        loop {
            let close = from + memchr::memchr3(b'"', b'\n', b'\r', &bytes[from..])?;
            match bytes[close..] {
                [b'"', b'"', ..] => from = close + 2,
                [b'"', ..] => return self.close_quoted(open + 1..close, from > open + 1),
                _ => return None,
            }
        }
    }

    fn scan_quoted(&mut self, open: usize, line_breaks: &mut usize) -> Result<usize, Issue> {
        let (mut from, mut has_escapes) = (open + 1, false);
        let issue = loop {
            let bytes = self.buffer.text.as_bytes();
            let Some(found) = memchr::memchr3(b'"', b'\n', b'\r', &bytes[from..]) else {
                from = bytes.len();
                if from - self.current.position > self.decoder.reach() {
                    break self.out_of_reach();
                } else if self.decoder.fill(&mut self.buffer) {
                    continue;
                }
                // If the text ends early, the closing quote may be in what couldn't be read.
                self.is_abandoned = self.decoder.failure.is_some();
                break CSV_OPEN_QUOTE.issue();
            };
            from += found;
            match bytes[from..] {
                [b'"', b'"', ..] => (from, has_escapes) = (from + 2, true),
                [b'"', ..] => match self.close_quoted(open + 1..from, has_escapes) {
                    Some(end) => return Ok(end),
                    None if *line_breaks == 0 => break CSV_AFTER_QUOTE.issue(),
                    None => break CSV_OPEN_QUOTE.issue(),
                },
                [b'\r', b'\n', ..] => (from, *line_breaks) = (from + 2, *line_breaks + 1),
                _ => (from, *line_breaks) = (from + 1, *line_breaks + 1),
            }
        };
        Err(self.scanned_in_vain(from, issue))
    }

    /// The issue for a quote that is still open past the limit. Unless rows follow, this may be one huge
    /// cell, whose lines must not be taken for rows.
    #[cold]
    fn out_of_reach(&mut self) -> Issue {
        let text = &self.buffer.text[self.current.position..];
        if !quotes::has_rows(quotes::lines(text).take(16), self.delimiter, self.width, false) {
            self.abandon(self.decoder.past_limit(&CSV_LIMIT_ENDLESS_ROW));
        }
        self.decoder.past_limit(&CSV_LIMIT_OPEN_QUOTE)
    }

    /// Keeps the work linear, though a file can be made in which every line opens a quote that reaches
    /// to its end.
    #[cold]
    fn scanned_in_vain(&mut self, end: usize, issue: Issue) -> Issue {
        self.rescanned += (end - self.current.position) as u64;
        if self.rescanned / 16 > self.decoder.bytes_read + CHUNK as u64 {
            self.abandon(CSV_OPEN_QUOTES.issue());
        }
        issue
    }

    fn abandon(&mut self, issue: Issue) {
        self.is_abandoned = true;
        // While the header is looked for, this may only mean that the wrong delimiter is being tried.
        if self.width > 0 {
            self.decoder.failure = Some(issue);
        }
    }

    /// Adds the cell with this inside and gives its end, unless more than spaces follow the closing quote.
    fn close_quoted(&mut self, inside: Range<usize>, has_escapes: bool) -> Option<usize> {
        let end = self.after_spaces(inside.end + 1);
        let next = self.buffer.text.as_bytes().get(end);
        if next.is_some_and(|next| *next != self.delimiter && !matches!(next, b'\n' | b'\r')) {
            return None;
        }
        let mut cell =
            Cell { start: inside.start, end: inside.end, is_quoted: true, storage: Storage::InFile };
        if has_escapes {
            (cell.start, cell.storage) = (self.unescaped.len(), Storage::Unescaped);
            for (position, piece) in self.buffer.text[inside].split("\"\"").enumerate() {
                self.unescaped.extend([if position == 0 { "" } else { "\"" }, piece]);
            }
            cell.end = self.unescaped.len();
        }
        self.push(cell);
        Some(end)
    }

    /// Takes the record as its first line alone, with the quotes from the faulty cell on as plain text.
    #[cold]
    fn recover(&mut self, issue: Issue) -> usize {
        let (mut start, end) = (self.current.position, self.line_end(self.current.position));
        self.cells.clear();
        let mut faulty = None;
        while start <= end {
            let quoted = if faulty.is_none() { self.scan_padded(start) } else { None };
            if quoted.is_none() && self.buffer.text.as_bytes().get(start) == Some(&b'"') {
                faulty.get_or_insert(self.cells.len());
            }
            start = quoted.unwrap_or_else(|| self.scan_plain(start)) + 1;
        }
        self.fault = Some((issue, faulty.unwrap_or(0)));
        end
    }

    /// Whether a record of several lines is really several rows, between a quote that was left open and
    /// a stray one that happens to close it, as in `3" pipe`.
    #[cold]
    fn swallows_rows(&self, end: usize) -> bool {
        let fits = self.cells.len() == self.width;
        // A program that quotes every cell leaves no stray quotes.
        let is_all_quoted = self.cells.iter().all(|cell| cell.is_quoted || cell.start == cell.end);
        let lines = || quotes::lines(&self.buffer.text[self.current.position..end]);
        // The line with the stray quote would be a row too.
        let ends_in_row =
            || lines().last().is_some_and(|line| quotes::is_row(line, self.delimiter, self.width));
        (!fits || (!is_all_quoted && ends_in_row()))
            && quotes::has_rows(lines(), self.delimiter, self.width, fits)
    }

    #[inline]
    fn push(&mut self, cell: Cell) {
        // One cell past the limit is enough to refuse the record.
        if self.cells.len() <= self.settings.max_values {
            self.cells.push(cell);
        }
    }

    fn after_spaces(&self, start: usize) -> usize {
        let is_padding = |byte: &&u8| **byte == b' ' && self.delimiter != b' ';
        start + self.buffer.text.as_bytes()[start..].iter().take_while(is_padding).count()
    }

    fn line_end(&self, start: usize) -> usize {
        let rest = &self.buffer.text.as_bytes()[start..];
        start + memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len())
    }
}

impl<R> Records<R> {
    #[inline(always)]
    pub(super) fn text(&self, cell: &Cell) -> &str {
        match cell.storage {
            Storage::Usual => &self.buffer.text[cell.start..cell.end],
            Storage::InFile => formula::unwrapped(&self.buffer.text[cell.start..cell.end]),
            Storage::Unescaped => formula::unwrapped(&self.unescaped[cell.start..cell.end]),
        }
    }

    /// The text that the cells lie in, if there is one for each column and all are [`Storage::Usual`].
    #[inline]
    pub(super) fn usual_text(&self) -> Option<&str> {
        (self.is_usual && self.cells.len() == self.width).then_some(&self.buffer.text)
    }

    pub(super) fn texts(&self) -> impl ExactSizeIterator<Item = &str> {
        self.cells.iter().map(|cell| self.text(cell))
    }

    /// Whether no cell has anything to see. DOS ends a file with a Ctrl-Z.
    #[inline]
    pub(super) fn is_blank(&self) -> bool {
        let first = self.buffer.text.as_bytes().get(self.current.position);
        let starts_filled = first.is_some_and(u8::is_ascii_alphanumeric);
        !starts_filled
            && self.fault.is_none()
            && (self.texts().all(|text| text.trim_start().is_empty())
                || &self.buffer.text[self.current.position..] == "\u{1a}")
    }

    /// Whether all the text that is held could be decoded.
    #[inline]
    pub(super) fn is_undamaged(&self) -> bool {
        self.buffer.damaged.is_empty()
    }

    /// The positions of the cells that have bytes which couldn't be decoded.
    pub(super) fn damaged_cells(&self) -> Vec<usize> {
        if self.is_undamaged() {
            return Vec::new();
        }
        let first_from =
            |start: usize| self.buffer.damaged.get(self.buffer.damaged.partition_point(|at| *at < start));
        let (mut start, mut damaged) = (self.current.position, Vec::new());
        for (position, cell) in self.cells.iter().enumerate() {
            // An unescaped cell doesn't know its place in the file, so its length there is worked out.
            let end = match cell.storage == Storage::Unescaped {
                true => {
                    let text = &self.unescaped[cell.start..cell.end];
                    let open = start + self.buffer.text[start..].find('"').unwrap_or(0);
                    open + 1 + text.len() + text.matches('"').count()
                }
                false => cell.end,
            };
            damaged.extend(first_from(start).is_some_and(|at| *at < end).then_some(position));
            start = end + usize::from(cell.is_quoted);
        }
        damaged
    }
}
