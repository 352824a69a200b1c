//! A record as an input of the parser, and what can be wrong with it besides its values.

use std::io::Read;

use super::columns::{Columns, Placed};
use super::records::Records;
use crate::__private::input::{Dialect, Index, Request};
use crate::__private::table::labelled;
use crate::__private::templates::{CSV_EXTRA_CELLS, CSV_INVALID_TEXT, CSV_UNNAMED_COLUMN};
use crate::{Input, Issue};

/// A row is read as a form is, but a line break in a cell stays as it was saved.
const CSV: Dialect = Dialect { sends_crlf: false, ..Dialect::FORM };

/// The current record, under the names of its columns.
pub(super) struct Row<'a, R> {
    pub(super) records: &'a Records<R>,
    pub(super) columns: &'a Columns,
}

impl<R> Input for Row<'_, R> {
    #[inline]
    fn index(&self, request: &Request<'_>, read: &mut dyn FnMut(Index<'_>)) -> Result<(), Issue> {
        let mut index = Index::new(CSV, self.columns.bound.len());
        for column in &self.columns.bound {
            // Some programs leave out the empty cells at the end of a row.
            let cell = self.records.cells.get(column.position);
            let text = cell.map_or("", |cell| self.records.text(cell));
            let key = match text {
                "" if column.target.skips_blank && cell.is_none_or(|cell| !cell.is_quoted) => continue,
                "" => column.clearing_key.as_ref().unwrap_or(&column.target.path),
                _ => &column.target.path,
            };
            index.push_text(key, text, request.limits())?;
        }
        read(index.closed());
        Ok(())
    }
}

impl<R: Read> Row<'_, R> {
    /// Whether it only makes space. A row with nothing in it is a value if the schema allows that and
    /// it has a `""`, which is how the writer marks one. A program that quotes every cell means nothing
    /// by that, so such a row only counts where blank text is `verbatim`.
    #[inline]
    pub(super) fn is_spacing(&self) -> bool {
        let is_marked = || {
            let (cells, width) = (&self.records.cells, self.records.width);
            let quoted = cells.iter().filter(|cell| cell.is_quoted).count();
            let has_verbatim = self.columns.bound.iter().any(|column| column.target.keeps_blank);
            cells.len() == width && quoted > 0 && (quoted < width || width == 1 || has_verbatim)
        };
        self.records.is_blank() && !(self.columns.takes_blank_row && is_marked())
    }

    /// Why its cells can't be matched with the columns. Its values would then give misleading issues.
    #[inline]
    pub(super) fn fault(&self) -> Option<Placed> {
        let Records { cells, width, fault, delimiter, .. } = self.records;
        if fault.is_some() || cells.len() <= *width {
            return fault.clone();
        }
        let issue = CSV_EXTRA_CELLS.issue().with_param("count", cells.len()).with_param("max", *width);
        Some((issue.with_param("delimiter", char::from(*delimiter).escape_default().to_string()), *width))
    }

    /// The issues of single cells that the parser can't see.
    #[inline]
    pub(super) fn cell_issues(&self) -> Vec<Placed> {
        let damaged = self.records.damaged_cells();
        if damaged.is_empty() && self.columns.forbidden.is_empty() {
            return Vec::new();
        }
        let unreadable = damaged.into_iter().map(|position| {
            let issue = invalid_text(self.records);
            match self.columns.bound.binary_search_by_key(&position, |column| column.position) {
                Ok(index) => {
                    let target = &self.columns.bound[index].target;
                    (labelled(issue.at(target.path.clone()), target.label), position)
                }
                Err(_) => (issue, position),
            }
        });
        let is_filled = |position: &&usize| {
            self.records.cells.get(**position).is_some_and(|cell| !self.records.text(cell).trim().is_empty())
        };
        let unnamed = self.columns.forbidden.iter().filter(is_filled);
        unreadable.chain(unnamed.map(|position| (CSV_UNNAMED_COLUMN.issue(), *position))).collect()
    }
}

pub(super) fn invalid_text<R>(records: &Records<R>) -> Issue {
    CSV_INVALID_TEXT.issue().with_param("encoding", records.decoder.encoding.name())
}
