//! Writes values as a spreadsheet opens them.

use std::borrow::Borrow;
use std::fmt;
use std::io::{self, BufWriter, Write};

use super::formula;
use super::layout::{Column, Layout};
use crate::__private::Codec;
use crate::__private::describe::locale_of;
use crate::Parser;

/// Writes a CSV file that opens right in a spreadsheet, and that a [`Reader`](super::Reader) reads back equal.
///
/// The file is UTF-8 with a byte-order mark, and its lines end in CR LF. Text that starts like a formula
/// gets an apostrophe before it, which the reader takes away again.
///
/// ```
/// use formwork::{Schema, csv};
///
/// #[derive(Schema)]
/// struct Entry {
///     note: String,
///     amount: i32,
/// }
///
/// let mut file = Vec::new();
/// csv::Writer::new(&mut file).rows(&Entry::parser(), &[Entry { note: "=1+1".into(), amount: -5 }])?;
/// assert_eq!(file, "\u{feff}note,amount\r\n'=1+1,-5\r\n".as_bytes());
/// # Ok::<(), std::io::Error>(())
/// ```
#[must_use]
pub struct Writer<W> {
    output: W,
    delimiter: Option<char>,
    /// The byte-order mark is wanted, and not written yet.
    is_mark_due: bool,
    line: String,
}

/// A cell to write.
#[derive(Clone, Copy)]
struct Cell<'a> {
    text: &'a str,
    may_be_number: bool,
    /// It is quoted even if it is empty, which tells it from a cell that isn't there.
    is_marked: bool,
}

impl<W: Write> Writer<W> {
    /// Takes any [`Write`].
    pub fn new(output: W) -> Self {
        Self { output, delimiter: None, is_mark_due: true, line: String::new() }
    }

    /// Sets what stands between cells. Otherwise that is a semicolon where the parser's locale has
    /// spreadsheets that expect one, and a comma elsewhere.
    pub fn delimiter(mut self, delimiter: char) -> Self {
        self.delimiter = Some(delimiter);
        self
    }

    /// Says whether the file starts with a byte-order mark. Without one, Excel doesn't read it as UTF-8.
    pub fn byte_order_mark(mut self, is_wanted: bool) -> Self {
        self.is_mark_due = is_wanted;
        self
    }

    /// Writes a header and a row for each value, in the parser's locale and time zone, and flushes them.
    ///
    /// Values are written as they come, unless the schema has a list or a map: then all are looked at
    /// first, to find the columns.
    ///
    /// # Errors
    /// The output fails, or a table can't show the values, as when a patch's field is set in only some.
    pub fn rows<T: Codec<Value = T>, Missing, Given>(
        &mut self,
        parser: &Parser<T, Missing, Given>,
        values: impl IntoIterator<Item: Borrow<T>>,
    ) -> io::Result<()> {
        let (schema, locale) = (T::description(), locale_of(parser));
        let delimiter = checked(*self.delimiter.get_or_insert(super::local_delimiter(locale).into()))?;
        let (mut layout, mut values) = (Layout::new(&schema, locale), values.into_iter().fuse());
        let first: Vec<_> = values.by_ref().take(if layout.is_fixed() { 1 } else { usize::MAX }).collect();
        layout.plan(first.iter().map(|value| parser.format(value.borrow())))?;

        self.start()?;
        let (mut output, line) = (BufWriter::new(&mut self.output), &mut self.line);
        let header = layout.columns.iter().map(|column| Cell::text(&column.header));
        output.write_all(record(line, header, delimiter))?;
        for value in first.into_iter().chain(values) {
            let texts = layout.cells(parser.format(value.borrow()))?;
            let mut cells: Vec<_> = texts.iter().zip(&layout.columns).map(Cell::of).collect();
            if cells.iter().all(|cell| cell.text.trim().is_empty()) {
                mark_blank_row(&mut cells, &layout.columns)?;
            }
            output.write_all(record(line, cells.into_iter(), delimiter))?;
        }
        output.flush()
    }

    /// Writes one row of text as it is, such as the [`cells`](super::Rows::cells) of a row that was
    /// rejected. Formulas are kept from running here too. It writes once, and doesn't flush.
    ///
    /// # Errors
    /// The output fails.
    pub fn record(&mut self, cells: impl IntoIterator<Item: AsRef<str>>) -> io::Result<()> {
        let delimiter = checked(*self.delimiter.get_or_insert(','))?;
        let texts: Vec<_> = cells.into_iter().collect();
        let cells = texts.iter().map(|text| Cell { may_be_number: true, ..Cell::text(text.as_ref()) });
        self.start()?;
        self.output.write_all(record(&mut self.line, cells, delimiter))
    }

    /// Gives the output back.
    pub fn into_inner(self) -> W {
        self.output
    }

    fn start(&mut self) -> io::Result<()> {
        if std::mem::take(&mut self.is_mark_due) {
            self.output.write_all("\u{feff}".as_bytes())
        } else {
            Ok(())
        }
    }
}

impl<'a> Cell<'a> {
    fn text(text: &'a str) -> Self {
        Self { text, may_be_number: false, is_marked: false }
    }

    fn of((text, Column { target, .. }): (&'a Option<String>, &Column)) -> Self {
        let is_marked = target.skips_blank && text.as_deref() == Some("");
        Self { text: text.as_deref().unwrap_or(""), may_be_number: target.is_number, is_marked }
    }
}

/// A row with nothing in it would be skipped as spacing, so it gets a `""` where that changes no value.
fn mark_blank_row(cells: &mut [Cell<'_>], columns: &[Column]) -> io::Result<()> {
    let targets = || columns.iter().map(|column| &column.target);
    if !cells.iter().any(|cell| cell.is_marked) {
        let harmless = targets()
            .position(|target| !target.skips_blank)
            .or_else(|| targets().position(|target| !target.keeps_blank && !target.reads_quoted_blank));
        let message = "a value would be an empty row, which is not read back";
        cells[harmless.ok_or_else(|| io::Error::new(io::ErrorKind::InvalidInput, message))?].is_marked = true;
    }
    // Nothing but `""` is how a program that quotes every cell writes spacing.
    if cells.len() > 1
        && cells.iter().all(|cell| cell.is_marked)
        && !targets().any(|target| target.keeps_blank)
    {
        cells[0].text = " ";
    }
    Ok(())
}

fn checked(delimiter: char) -> io::Result<char> {
    super::delimiter_byte(delimiter)
        .map(char::from)
        .map_err(|error| io::Error::new(io::ErrorKind::InvalidInput, error))
}

/// Makes the line of a record.
fn record<'l, 'c>(
    line: &'l mut String,
    cells: impl Iterator<Item = Cell<'c>> + Clone,
    delimiter: char,
) -> &'l [u8] {
    // With every cell quoted, the reader doesn't suspect the lines of one cell of being rows.
    let has_lines = cells.clone().any(|cell| cell.text.contains(['\n', '\r']));
    // A file of one column shows no delimiter, so a decimal comma would pass for one.
    let is_alone = cells.clone().nth(1).is_none();
    line.clear();
    for (position, Cell { text, may_be_number, is_marked }) in cells.enumerate() {
        line.extend((position > 0).then_some(delimiter));
        // A spreadsheet that is set to several delimiters would split unquoted text at any of them.
        let is_split = text.contains([delimiter, '"', ';', '\t', '|'])
            || ((is_alone || !may_be_number) && text.contains(','));
        let is_quoted = is_marked || is_split || (has_lines && !text.is_empty());
        line.extend(is_quoted.then_some('"'));
        if formula::needs_apostrophe(text) && !(may_be_number && formula::is_negative_number(text)) {
            line.push('\'');
        }
        for piece in text.split_inclusive('"') {
            line.extend([piece, if piece.ends_with('"') { "\"" } else { "" }]);
        }
        line.extend(is_quoted.then_some('"'));
    }
    line.push_str("\r\n");
    line.as_bytes()
}

impl<W> fmt::Debug for Writer<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Writer").field("delimiter", &self.delimiter).finish_non_exhaustive()
    }
}
