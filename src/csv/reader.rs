//! The public face of reading.

use std::collections::HashSet;
use std::fmt;
use std::io::Read;
use std::iter::FusedIterator;
use std::sync::Arc;

use encoding_rs::Encoding;

use super::columns::{Columns, Placed};
use super::decode::Decoder;
use super::encoding::Guesser;
use super::fields::{self, Leaf};
use super::header::{self, Hints};
use super::matching::Matcher;
use super::names::fold;
use super::records::Records;
use super::row::{self, Row};
use super::source::Source;
use crate::__private::describe::locale_of;
use crate::__private::input::{located, location};
use crate::__private::table::{self, TableSettings};
use crate::__private::templates::{CSV_EMPTY, CSV_NO_HEADER, CSV_UNKNOWN_ENCODING, TOO_MANY_ISSUES};
use crate::__private::{Codec, Refs, Supplies, Synchronous, Timing};
use crate::{Description, Errors, Issue, Locale, Parser};

/// Reads a CSV file as people save it.
///
/// It works out the encoding, the delimiter and the line of the header. Each can be set instead, and
/// [`Rows`] tells what they are. Lines may end in LF, CR LF or CR.
#[must_use]
pub struct Reader<R> {
    input: R,
    source: Option<Arc<str>>,
    encoding: Option<String>,
    delimiter: Option<char>,
    header_line: Option<usize>,
}

impl<R: Read> Reader<R> {
    /// Takes any [`Read`], which needs no buffering, or an `Upload`.
    pub fn new<Marker>(file: impl Source<Marker, Read = R>) -> Self {
        Self { input: file.into_read(), source: None, encoding: None, delimiter: None, header_line: None }
    }

    /// Gives each issue's location this [`source`](crate::Location::source).
    pub fn named(mut self, name: impl fmt::Display) -> Self {
        self.source = Some(name.to_string().into());
        self
    }

    /// Sets the encoding, by one of [its labels](https://encoding.spec.whatwg.org/#names-and-labels),
    /// such as `windows-1250`. A byte-order mark in the file still comes first.
    pub fn encoding(mut self, label: impl Into<String>) -> Self {
        self.encoding = Some(label.into());
        self
    }

    /// Sets what stands between cells: a tab, a space, or ASCII punctuation other than quotes.
    pub fn delimiter(mut self, delimiter: char) -> Self {
        self.delimiter = Some(delimiter);
        self
    }

    /// Sets the line on which the header starts, from 1. All that is above it is skipped.
    pub fn header_line(mut self, line: usize) -> Self {
        self.header_line = Some(line);
        self
    }

    /// Reads as far as the header, and gives the rows below it.
    ///
    /// # Errors
    /// What is wrong with the file as a whole: it isn't text, say, or lacks a required column.
    pub fn rows<T: Codec<Value = T>, Missing, Given: Clone>(
        self,
        parser: &Parser<T, Missing, Given>,
    ) -> Result<Rows<R, T, Missing, Given>, Errors> {
        let table = self.open(&T::description(), locale_of(parser), table::settings(parser))?;
        Ok(Rows { table, parser: parser.clone() })
    }

    fn open(
        self,
        schema: &Description,
        locale: Option<&Locale>,
        settings: TableSettings,
    ) -> Result<Table<R>, Errors> {
        let reporter =
            Reporter { source: self.source, locale: locale.cloned(), max_issues: settings.max_issues };
        let at_start = |issue| reporter.errors(1, vec![(issue, 0)]);
        let encoding = self.encoding.map(|label| {
            let known = Encoding::for_label_no_replacement(label.as_bytes());
            known.ok_or_else(|| at_start(CSV_UNKNOWN_ENCODING.issue().with_param("encoding", label)))
        });
        let delimiter = self.delimiter.map(super::delimiter_byte).transpose();
        let leaves = fields::leaves(schema, locale);
        let hints = Hints {
            delimiter: delimiter.map_err(|error| at_start(Issue::internal(error)))?,
            line: self.header_line,
            usual_delimiter: super::local_delimiter(locale),
            fields: leaves.len(),
        };

        let names = leaves.iter().flat_map(|leaf| &leaf.names).filter(|name| !name.is_ascii());
        let guesser = Guesser::new(locale, names.map(|name| fold(name)).collect());
        let decoder = Decoder::new(self.input, encoding.transpose()?, guesser, settings.max_bytes);
        let mut records = Records::new(decoder.map_err(at_start)?, settings);
        if let Err(line) = records.look_ahead() {
            let issue = records.decoder.failure.take().unwrap_or_else(|| CSV_EMPTY.issue());
            return Err(reporter.errors(line, vec![(issue, 0)]));
        }

        let mut matcher = Matcher::new(schema, locale);
        header::find(&mut records, &mut matcher, &hints).map_err(at_start)?;
        let header_line = records.current.line;
        let at_header = |issues| reporter.errors(header_line, issues);
        let damaged =
            records.damaged_cells().first().map(|position| (row::invalid_text(&records), *position));
        if let Some(fault) = records.fault.take().or(damaged) {
            return Err(at_header(vec![fault]));
        }
        let header: Vec<String> = records.texts().map(|name| name.trim().into()).collect();
        let columns = Columns::bind(&header, &mut matcher, &leaves, settings).map_err(at_header)?;
        if columns.bound.is_empty() {
            return Err(at_header(vec![(no_header(&leaves), 0)]));
        }
        records.width = header.len();
        Ok(Table { records, columns, header, header_line, reporter, is_finished: false })
    }
}

fn no_header(leaves: &[Leaf]) -> Issue {
    let columns: Vec<String> = leaves.iter().map(|leaf| leaf.path.clone()).collect();
    CSV_NO_HEADER.issue().with_param("columns", columns)
}

/// Gives issues their location and language.
struct Reporter {
    source: Option<Arc<str>>,
    locale: Option<Locale>,
    max_issues: usize,
}

impl Reporter {
    #[cold]
    fn errors(&self, line: usize, mut issues: Vec<Placed>) -> Errors {
        // The parser's own issues end in `too_many_issues` already, one past the limit.
        let is_cut = issues.get(self.max_issues).is_some_and(|(issue, _)| issue.code() == "too_many_issues");
        if issues.len() > self.max_issues.saturating_add(usize::from(is_cut)) {
            issues.truncate(self.max_issues);
            issues.push((TOO_MANY_ISSUES.issue().with_param("max", self.max_issues), 0));
        }
        let locate =
            |(issue, position): Placed| located(issue, location(self.source.clone(), line, position + 1));
        let errors: Errors = issues.into_iter().map(locate).collect();
        match &self.locale {
            Some(locale) => errors.localized(locale),
            None => errors,
        }
    }
}

/// The part of [`Rows`] that doesn't depend on the schema's type.
struct Table<R> {
    records: Records<R>,
    columns: Columns,
    header: Vec<String>,
    header_line: usize,
    reporter: Reporter,
    is_finished: bool,
}

impl<R: Read> Table<R> {
    #[inline]
    fn row(&self) -> Row<'_, R> {
        Row { records: &self.records, columns: &self.columns }
    }

    /// Moves to the next row. It is an error if it can't be parsed at all.
    #[inline]
    fn advance(&mut self) -> Option<Result<(), Errors>> {
        let fault = loop {
            if self.is_finished || !self.records.advance() {
                self.is_finished = true;
                self.records.cells.clear();
                break Some((self.records.decoder.failure.take()?, 0));
            } else if !self.row().is_spacing() {
                if self.row().fits() {
                    return Some(Ok(()));
                }
                break self.row().fault();
            }
        };
        Some(fault.map_or(Ok(()), |fault| Err(self.reporter.errors(self.records.current.line, vec![fault]))))
    }

    /// What a row that was parsed gives.
    #[inline(always)]
    fn conclude<T>(&self, parsed: Result<T, Errors>) -> Result<T, Errors> {
        match parsed {
            Ok(_) if self.row().is_sound() || self.row().cell_issues().is_empty() => parsed,
            _ => Err(self.errors(parsed.err())),
        }
    }

    /// Adds the issues of the cells to what the parser found, and locates them all.
    #[cold]
    fn errors(&self, parsed: Option<Errors>) -> Errors {
        let mut issues = self.row().cell_issues();
        // What the parser says about text that couldn't be decoded would only mislead.
        let unreadable: HashSet<String> = issues.iter().map(|(issue, _)| issue.path().into()).collect();
        for issue in parsed.into_iter().flatten() {
            if issue.path().is_empty() || !unreadable.contains(issue.path()) {
                let position = self.columns.position_of(issue.path());
                issues.push((issue, position));
            }
        }
        self.reporter.errors(self.records.current.line, issues)
    }
}

/// The rows of a file: an iterator over each one's value, or all of its issues.
///
/// It holds one row at a time, and goes on after a bad one. If the rest of the file can't be read, the last
/// item is an error that says why. Call the methods below between rows, in a `while let` loop.
#[must_use]
pub struct Rows<R, T, Missing = (), Given = ()> {
    table: Table<R>,
    parser: Parser<T, Missing, Given>,
}

impl<R, T, Missing, Given> Rows<R, T, Missing, Given> {
    /// The name of the encoding, such as `windows-1252`. It is `UTF-8` for as long as all is ASCII.
    #[must_use]
    pub fn encoding(&self) -> &'static str {
        self.table.records.decoder.encoding.name()
    }

    /// What stands between cells.
    #[must_use]
    pub fn delimiter(&self) -> char {
        self.table.records.delimiter.into()
    }

    /// The line on which the header starts, from 1.
    #[must_use]
    pub fn header_line(&self) -> usize {
        self.table.header_line
    }

    /// The names of all the columns, as the file has them.
    pub fn header(&self) -> impl ExactSizeIterator<Item = &str> {
        self.table.header.iter().map(String::as_str)
    }

    /// The line on which the last row given starts, from 1.
    #[must_use]
    pub fn line(&self) -> usize {
        self.table.records.current.line
    }

    /// The cells of the last row given, valid or not. There are none for an error that ends the file.
    pub fn cells(&self) -> impl ExactSizeIterator<Item = &str> {
        self.table.records.texts()
    }

    /// How many bytes have been taken from the file, for a progress bar. It runs a little ahead of the rows.
    #[must_use]
    pub fn bytes_read(&self) -> u64 {
        self.table.records.decoder.bytes_read
    }
}

impl<R: Read, T: Codec<Value = T>, Missing, Given: Supplies<T::Needs>> Rows<R, T, Missing, Given> {
    /// The next row, with its async checks. The file itself is read as [`Read`] reads it, by blocking.
    pub async fn next_async(&mut self) -> Option<Result<T, Errors>>
    where
        T: Send + Codec<Draft: Send, Timing: Timing<T>>,
        for<'c> Refs<'c, T>: Send,
    {
        if let Err(errors) = self.table.advance()? {
            return Some(Err(errors));
        }
        let parsing = self.parser.parse_async(self.table.row());
        let parsed = parsing.await;
        Some(self.table.conclude(parsed))
    }
}

impl<R: Read, T, Missing, Given> Iterator for Rows<R, T, Missing, Given>
where
    T: Codec<Value = T, Timing: Synchronous>,
    Given: Supplies<T::Needs>,
{
    type Item = Result<T, Errors>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if let Err(errors) = self.table.advance()? {
            return Some(Err(errors));
        }
        Some(self.table.conclude(self.parser.parse(self.table.row())))
    }
}

impl<R, T, Missing, Given> FusedIterator for Rows<R, T, Missing, Given> where Self: Iterator {}

impl<R> fmt::Debug for Reader<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader")
            .field("source", &self.source)
            .field("encoding", &self.encoding)
            .field("delimiter", &self.delimiter)
            .field("header_line", &self.header_line)
            .finish_non_exhaustive()
    }
}

impl<R, T, Missing, Given> fmt::Debug for Rows<R, T, Missing, Given> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Rows")
            .field("encoding", &self.encoding())
            .field("delimiter", &self.delimiter())
            .field("header_line", &self.header_line())
            .field("line", &self.line())
            .finish_non_exhaustive()
    }
}
