//! Finds the delimiter and the header, among the titles and notes that can stand above a table.

use std::collections::{BTreeMap, HashSet};
use std::io::Read;

use super::matching::{Fit, Match, Matcher};
use super::records::{Cursor, Records};
use crate::__private::templates::{CSV_EMPTY, CSV_UNCLEAR_DELIMITER};
use crate::Issue;

/// How far down the header is looked for: in records that aren't blank, and in bytes.
const MOST_RECORDS: usize = 100;
const MOST_BYTES: usize = 256 << 10;

const DELIMITERS: [u8; 4] = *b",;\t|";

/// What is known before the search.
pub(super) struct Hints {
    pub(super) delimiter: Option<u8>,
    pub(super) line: Option<usize>,
    /// The delimiter that is taken if the file doesn't show one.
    pub(super) usual_delimiter: u8,
    /// How many fields the schema has. A record that names them all ends the search.
    pub(super) fields: usize,
}

/// A record, as read with one delimiter.
#[derive(Clone, Copy)]
struct Candidate {
    start: Cursor,
    delimiter: u8,
    /// How many fields it names, how many of its cells aren't blank, and how many it has.
    named: usize,
    filled: usize,
    width: usize,
    starts_blank: bool,
    is_faulty: bool,
    /// For each of [`DELIMITERS`], whether it stands in a quoted cell.
    quotes: [bool; DELIMITERS.len()],
}

/// Makes the header the current record.
pub(super) fn find<R: Read>(
    records: &mut Records<R>,
    matcher: &mut Matcher<'_>,
    hints: &Hints,
) -> Result<(), Issue> {
    let declared = declared_delimiter(records);
    while hints.line.is_some_and(|line| records.next.line < line) && records.skip_line().is_some() {
        records.release();
    }
    let mut delimiters = vec![hints.usual_delimiter];
    delimiters.extend(DELIMITERS.iter().filter(|other| **other != hints.usual_delimiter));
    if let Some(delimiter) = hints.delimiter.or(declared) {
        delimiters = vec![delimiter];
    }

    let (start, mut readings) = (records.next, Vec::new());
    for delimiter in delimiters {
        records.rewind(start, delimiter);
        readings.push(candidates(records, matcher, hints));
        if readings.iter().filter_map(|reading| reading.first()).any(|candidate| candidate.names_all(hints)) {
            break;
        }
    }
    // Of equals, `max_by_key` takes the last, and the usual delimiter should win.
    let by_names = readings.iter().rev().filter_map(|reading| best_by_names(reading));
    let by_names = by_names.filter(|header| !readings.iter().any(|other| is_quoted_in(other, header)));
    let header = match by_names.max_by_key(|header| (header.named, header.filled, header.width)) {
        Some(header) => header,
        None => records.decoder.failure.take().map_or_else(|| best_by_shape(&readings), Err)?,
    };
    records.rewind(header.start, header.delimiter);
    records.advance();
    Ok(())
}

/// What follows, if a line starts as Excel's `sep=;` does.
pub(super) fn after_sep(line: &str) -> Option<&str> {
    let (start, rest) = line.trim_start_matches(['"', ' ']).split_at_checked(4)?;
    start.eq_ignore_ascii_case("sep=").then_some(rest)
}

/// Moves past Excel's `sep=;` line, if the file starts with one.
fn declared_delimiter<R: Read>(records: &mut Records<R>) -> Option<u8> {
    let start = records.next;
    let declared = records.skip_line().and_then(|line| {
        let rest = after_sep(line)?;
        let (delimiter, rest) = match rest.strip_prefix("\\t") {
            Some(rest) => ('\t', rest),
            None => (rest.chars().next()?, rest.get(1..)?),
        };
        // Saved again by a spreadsheet, the line is padded with empty cells.
        let is_alone = rest.chars().all(|c| c == delimiter || "\" ,;\t".contains(c));
        super::delimiter_byte(delimiter).ok().filter(|_| is_alone)
    });
    if declared.is_none() {
        records.next = start;
    }
    declared
}

fn candidates<R: Read>(records: &mut Records<R>, matcher: &mut Matcher<'_>, hints: &Hints) -> Vec<Candidate> {
    let (start, mut all) = (records.next.position, Vec::new());
    let most = if hints.line.is_some() { 1 } else { MOST_RECORDS };
    while all.len() < most && records.next.position - start < MOST_BYTES && records.advance() {
        if records.is_blank() {
            continue;
        }
        let filled = || records.texts().filter(|text| !text.trim().is_empty());
        let mut named = HashSet::new();
        for text in filled().filter(|text| text.len() <= 1024) {
            if let Match::Field(target) | Match::Unclear(target, _) = matcher.find(text) {
                // A number in a row of data would pass for the position of an item in a tuple.
                let is_number =
                    target.fit >= Fit::Name && text.trim().parse::<f64>().is_ok_and(f64::is_finite);
                named.extend((target.fit != Fit::Rest && !is_number).then_some(target.path));
            }
        }
        let candidate = Candidate {
            start: records.current,
            delimiter: records.delimiter,
            named: named.len(),
            filled: filled().count(),
            width: records.cells.len(),
            starts_blank: records.texts().next().is_some_and(str::is_empty),
            is_faulty: records.fault.is_some(),
            quotes: DELIMITERS.map(|delimiter| {
                let mut cells = records.cells.iter().zip(records.texts());
                cells.any(|(cell, text)| cell.is_quoted && text.as_bytes().contains(&delimiter))
            }),
        };
        all.push(candidate);
        if candidate.names_all(hints) {
            break;
        }
    }
    all
}

impl Candidate {
    fn names_all(&self, hints: &Hints) -> bool {
        self.named >= hints.fields.max(2) && !self.is_faulty
    }
}

/// The first record that names the most fields.
fn best_by_names(reading: &[Candidate]) -> Option<Candidate> {
    reading.iter().copied().filter(|candidate| candidate.named > 0).reduce(|best, later| {
        // A title such as `Date: | 1 May` can name a field too, but it is narrower than the table.
        let is_title = later.named == best.named && later.filled > best.filled && !best.starts_blank;
        if later.named > best.named || is_title { later } else { best }
    })
}

/// Whether what looks like a header is, with another delimiter, quoted text in a row under a header.
fn is_quoted_in(reading: &[Candidate], header: &Candidate) -> bool {
    let reached = reading.partition_point(|record| record.start.position <= header.start.position);
    let Some((row, above)) = reading[..reached].split_last() else { return false };
    let is_quoted =
        DELIMITERS.iter().zip(row.quotes).any(|(own, is_quoted)| is_quoted && *own == header.delimiter);
    let fits = |top: Candidate| !top.is_faulty && !row.is_faulty && top.width == row.width && row.width > 1;
    row.delimiter != header.delimiter && is_quoted && best_by_names(above).is_some_and(fits)
}

/// With no names to go by, the delimiter is the one that gives most records the same width, and the header
/// is the first record that fills more than half of that.
fn best_by_shape(readings: &[Vec<Candidate>]) -> Result<Candidate, Issue> {
    // A line of nothing but commas is a cell of text to the other delimiters.
    if readings.iter().any(Vec::is_empty) {
        return Err(CSV_EMPTY.issue());
    }
    let mut tables: Vec<_> = readings.iter().filter_map(|reading| table(reading)).collect();
    tables.sort_by_key(|(score, _)| std::cmp::Reverse(*score));
    match tables[..] {
        [(score, one), (same, another), ..] if score == same => {
            let shown = |header: Candidate| char::from(header.delimiter).escape_default().to_string();
            Err(CSV_UNCLEAR_DELIMITER
                .issue()
                .with_param("one", shown(one))
                .with_param("another", shown(another)))
        }
        [(_, header), ..] => Ok(header),
        [] => Ok(readings[0][0]),
    }
}

/// The header of a table of several columns, with how many records have its width, and that width.
fn table(reading: &[Candidate]) -> Option<((usize, usize), Candidate)> {
    let mut counts = BTreeMap::<usize, usize>::new();
    for candidate in reading.iter().filter(|candidate| candidate.width > 1 && !candidate.is_faulty) {
        *counts.entry(candidate.width).or_default() += 1;
    }
    let (width, count) = counts.into_iter().max_by_key(|(_, count)| *count)?;
    // Empty columns at the right of a sheet don't count.
    let filled = reading
        .iter()
        .filter(|candidate| candidate.width == width)
        .map(|candidate| candidate.filled)
        .max()?;
    let header = reading.iter().find(|candidate| candidate.width > 1 && candidate.filled * 2 > filled)?;
    // A few commas in a single column of text make no table.
    let below = reading.iter().filter(|candidate| candidate.start.line > header.start.line);
    let is_table = header.start.line == reading[0].start.line
        || below.filter(|row| row.width > 1).count() * 2 > reading.len() / 2;
    is_table.then_some(((count, width), *header))
}
