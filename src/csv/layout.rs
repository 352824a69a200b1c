//! Chooses the columns of a file that is written, and puts each value's form into them.

use std::collections::HashMap;
use std::io;

use super::fields::{self, Extent, Leaf};
use super::header::after_sep;
use super::matching::{Match, Matcher, Target};
use crate::__private::key;
use crate::{Description, FormData, Locale};

pub(super) struct Column {
    pub(super) header: String,
    pub(super) target: Target,
    /// The position of the field that it is for, or inside of.
    leaf: usize,
}

pub(super) struct Layout<'a> {
    matcher: Matcher<'a>,
    leaves: Vec<Leaf>,
    /// What each key of a form has turned out to be.
    targets: HashMap<String, (String, Target)>,
    pub(super) columns: Vec<Column>,
    /// The position of the column with each path.
    positions: HashMap<String, usize>,
    /// For each field, whether it has any column.
    has_column: Vec<bool>,
}

impl<'a> Layout<'a> {
    pub(super) fn new(schema: &'a Description, locale: Option<&'a Locale>) -> Self {
        let mut leaves = fields::leaves(schema, locale);
        leaves.retain(|leaf| leaf.is_written);
        Self {
            matcher: Matcher::new(schema, locale),
            has_column: vec![false; leaves.len()],
            leaves,
            targets: HashMap::new(),
            columns: Vec::new(),
            positions: HashMap::new(),
        }
    }

    /// Whether the columns are known from one value. Lists and maps need a look at all of them.
    pub(super) fn is_fixed(&self) -> bool {
        self.leaves.iter().all(|leaf| leaf.extent == Extent::One)
    }

    /// Chooses the columns that these forms need, in the order of the fields.
    pub(super) fn plan(&mut self, forms: impl Iterator<Item = FormData>) -> io::Result<()> {
        let mut is_empty = true;
        for form in forms {
            is_empty = false;
            for (path, _) in self.entries(form)? {
                self.add(&path)?;
            }
        }
        for position in 0..self.leaves.len() {
            let leaf = &self.leaves[position];
            let is_named = leaf.is_required || matches!(leaf.extent, Extent::One | Extent::Items);
            if is_named && !self.has_column[position] && (is_empty || !leaf.may_be_untouched) {
                self.add(&leaf.path.clone())?;
            }
        }
        self.columns.sort_by_key(|column| column.leaf);
        let keys = self.columns.iter().map(|column| column.target.path.clone());
        self.positions = keys.zip(0..).collect();
        Ok(())
    }

    /// The text of each column, where the form has one.
    pub(super) fn cells(&mut self, form: FormData) -> io::Result<Vec<Option<String>>> {
        let (mut cells, mut is_set) = (vec![None; self.columns.len()], vec![false; self.leaves.len() + 1]);
        for (path, text) in self.entries(form)? {
            self.learn(&path)?;
            let position =
                *self.positions.get(&self.targets[&path].1.path).ok_or_else(|| only_sometimes(&path))?;
            (cells[position], is_set[self.columns[position].leaf]) = (Some(text), true);
        }
        let is_lost = |position: &usize| {
            self.leaves[*position].may_be_untouched && self.has_column[*position] && !is_set[*position]
        };
        match (0..self.leaves.len()).find(is_lost) {
            Some(position) => Err(only_sometimes(&self.leaves[position].path)),
            None => Ok(cells),
        }
    }

    /// A form's values by path. A form repeats the key of a list, where a table numbers its columns.
    fn entries(&mut self, form: FormData) -> io::Result<Vec<(String, String)>> {
        let mut entries = Vec::with_capacity(form.len());
        let mut run = (String::new(), 0_usize);
        for (mut path, text) in form {
            // The key `a[` ends in `[]` too.
            let ends_empty = || key::segments(path.as_bytes()).last().is_some_and(|last| last.raw.is_empty());
            if text.is_empty() && path.ends_with("[]") && ends_empty() {
                // A patch empties a list so.
                path.truncate(path.len() - 2);
            } else if self.learn(&path)?.is_repeatable {
                run = if run.0 == path { (run.0, run.1 + 1) } else { (path.clone(), 0) };
                key::push_bracket(&mut path, &run.1.to_string());
            }
            entries.push((path, text));
        }
        Ok(entries)
    }

    /// Finds a header that reads back as this path.
    fn learn(&mut self, path: &str) -> io::Result<&Target> {
        if !self.targets.contains_key(path) {
            // A key of a flattened map needs brackets if it could be taken for a field or for Excel's
            // `sep=` line, or would be trimmed.
            let mut bracketed = String::new();
            key::segments(path.as_bytes()).for_each(|step| key::push_bracket(&mut bracketed, &step.text()));
            let found = [path.to_owned(), bracketed]
                .into_iter()
                .filter(|header| after_sep(header).is_none())
                .find_map(|header| match self.matcher.find(&header) {
                    Match::Field(target) if key::is_same(&target.path, path) => Some((header, target)),
                    _ => None,
                });
            let found = found.ok_or_else(|| invalid(format!("`{path}` can't be the name of a column")))?;
            self.targets.insert(path.into(), found);
        }
        Ok(&self.targets[path].1)
    }

    fn add(&mut self, path: &str) -> io::Result<()> {
        self.learn(path)?;
        let (header, target) = &self.targets[path];
        if !self.positions.contains_key(&target.path) {
            let around = self.leaves.iter().enumerate().filter(|(_, leaf)| key::is_under(path, &leaf.path));
            let leaf =
                around.max_by_key(|(_, leaf)| leaf.path.len()).map_or(self.leaves.len(), |(leaf, _)| leaf);
            if let Some(has_column) = self.has_column.get_mut(leaf) {
                *has_column = true;
            }
            self.positions.insert(target.path.clone(), self.columns.len());
            self.columns.push(Column { header: header.clone(), target: target.clone(), leaf });
        }
        Ok(())
    }
}

fn only_sometimes(path: &str) -> io::Error {
    invalid(format!("`{path}` is left untouched in only some rows, and an empty cell would clear it"))
}

fn invalid(message: String) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidInput, message)
}
