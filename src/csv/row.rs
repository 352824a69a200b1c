//! A record as an input of the parser, and what can be wrong with it besides its values.

use std::collections::HashMap;
use std::io::Read;

use super::cells::Cell;
use super::columns::{Columns, Placed};
use super::records::Records;
use crate::__private::input::{Dialect, Index, Request};
use crate::__private::table::{labelled, plain_index};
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
        let (bound, limits) = (&self.columns.bound, request.limits());
        if let Some(text) = self.records.usual_text().filter(|_| self.columns.is_simple) {
            let cells = &self.records.cells[..];
            let entries = bound.iter().map(|column| {
                let cell = &cells[column.position];
                (&*column.target.path, &text[cell.start..cell.end])
            });
            read(plain_index(CSV, entries));
            return Ok(());
        }
        let mut index = Index::new(CSV, self.records.cells.len());
        let mut last_items = None;
        for column in self.columns.for_row(self.records.cells.len()) {
            let cell = self.records.cells.get(column.position).unwrap_or(&Cell::EMPTY);
            let (text, mut key) = (self.records.text(cell), &column.target.path);
            if text.is_empty() {
                let mut holds_place = |(list, number): &(String, usize)| {
                    let last = last_items.get_or_insert_with(|| self.last_items()).get(&**list);
                    last.is_some_and(|last| last > number)
                };
                if column.target.skips_blank
                    && !cell.is_quoted
                    && !column.target.keeps_place_in.as_ref().is_some_and(&mut holds_place)
                {
                    continue;
                }
                key = column.clearing_key.as_ref().unwrap_or(key);
            }
            index.push_text(key, text, limits)?;
        }
        read(index.closed());
        Ok(())
    }
}

impl<R> Row<'_, R> {
    /// For each list of `Option`s, the number of its last item that is filled in. An empty item before
    /// that is a `None`, and one after it only pads a short list.
    fn last_items(&self) -> HashMap<&str, usize> {
        let is_filled = |position| {
            self.records.cells.get(position).is_some_and(|cell| !self.records.text(cell).is_empty())
        };
        let filled =
            self.columns.for_row(self.records.cells.len()).filter(|column| is_filled(column.position));
        let mut last = HashMap::new();
        for (list, number) in filled.filter_map(|column| column.target.keeps_place_in.as_ref()) {
            let highest = last.entry(&**list).or_insert(0);
            *highest = usize::max(*highest, *number);
        }
        last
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
            let is_uniform = cells.iter().all(|cell| cell.is_quoted && cell.start == cell.end);
            cells.len() == width
                && cells.iter().any(|cell| cell.is_quoted)
                && (!is_uniform || width == 1 || self.columns.has_verbatim)
        };
        self.records.is_blank() && !(self.columns.takes_blank_row && is_marked())
    }

    /// Whether it has no [`fault`](Self::fault).
    #[inline]
    pub(super) fn fits(&self) -> bool {
        self.records.fault.is_none() && self.records.cells.len() <= self.records.width
    }

    /// Why its cells can't be matched with the columns. Its values would then give misleading issues.
    #[cold]
    pub(super) fn fault(&self) -> Option<Placed> {
        let Records { cells, width, fault, delimiter, .. } = self.records;
        if fault.is_some() || cells.len() <= *width {
            return fault.clone();
        }
        let issue = CSV_EXTRA_CELLS.issue().with_param("count", cells.len()).with_param("max", *width);
        Some((issue.with_param("delimiter", char::from(*delimiter).escape_default().to_string()), *width))
    }

    /// Whether [`cell_issues`](Self::cell_issues) is sure to find none.
    #[inline]
    pub(super) fn is_sound(&self) -> bool {
        self.records.is_undamaged() && self.columns.forbidden.is_empty()
    }

    /// The issues of single cells that the parser can't see.
    pub(super) fn cell_issues(&self) -> Vec<Placed> {
        let unreadable = self.records.damaged_cells().into_iter().map(|position| {
            let issue = invalid_text(self.records);
            match self.columns.bound.binary_search_by_key(&position, |column| column.position) {
                Ok(index) => {
                    let target = &self.columns.bound[index].target;
                    (labelled(issue.at(target.path.clone()), target.label), position)
                }
                Err(_) => (issue, position),
            }
        });
        let cell = |position: &usize| Some((self.records.cells.get(*position)?, *position));
        let unnamed = self.columns.forbidden.iter().map_while(cell);
        let filled = unnamed.filter(|(cell, _)| !self.records.text(cell).trim().is_empty());
        unreadable.chain(filled.map(|(_, position)| (CSV_UNNAMED_COLUMN.issue(), position))).collect()
    }
}

pub(super) fn invalid_text<R>(records: &Records<R>) -> Issue {
    CSV_INVALID_TEXT.issue().with_param("encoding", records.decoder.encoding.name())
}
