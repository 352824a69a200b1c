//! Sorts the values of a form into members and rows, as the parser does.

use std::collections::{HashMap, HashSet};

use crate::__private::key;
use crate::__private::key::{is_number, without_zeros};
use crate::FormData;

/// A value, and what is left of its key.
#[derive(Clone, Copy)]
pub(super) struct Entry<'v> {
    pub(super) key: &'v [u8],
    pub(super) text: &'v str,
    /// It comes from a default, and so is in no locale.
    pub(super) is_default: bool,
}

pub(super) fn of(form: &FormData, is_default: bool) -> Vec<Entry<'_>> {
    form.iter().map(|(key, text)| Entry { key: key.as_bytes(), text, is_default }).collect()
}

impl Entry<'_> {
    pub(super) fn is_blank(&self) -> bool {
        self.text.trim().is_empty()
    }

    /// The entry as the field of this name sees it, if it is that field's.
    pub(super) fn under(self, name: &str) -> Option<Self> {
        let (first, rest) = key::split(self.key);
        let dotted = self.key.strip_prefix(b".").unwrap_or(self.key).strip_prefix(name.as_bytes());
        let rest =
            dotted.filter(|rest| key::is_boundary(rest)).or((first.raw == name.as_bytes()).then_some(rest));
        Some(Self { key: rest?, ..self })
    }
}

/// The value that a single input shows.
pub(super) fn single<'v>(entries: &[Entry<'v>]) -> Option<Entry<'v>> {
    let own = || entries.iter().filter(|entry| entry.key.is_empty());
    own().find(|entry| !entry.is_blank()).or(own().next()).copied()
}

pub(super) struct Row<'v> {
    /// The index or key that its issues have.
    pub(super) label: String,
    /// Whether the client gave it that.
    is_named: bool,
    pub(super) entries: Vec<Entry<'v>>,
}

impl Row<'_> {
    /// Nobody filled in a hidden `false`.
    fn is_blank(&self) -> bool {
        self.entries.iter().all(|entry| entry.is_blank() || (entry.text == "false" && !entry.key.is_empty()))
    }
}

/// The entries of a map, in the order sent.
pub(super) fn members<'v>(entries: &[Entry<'v>]) -> Vec<Row<'v>> {
    let named = entries.iter().filter(|entry| !key::split(entry.key).0.raw.is_empty());
    gather(named.copied())
}

/// The rows of a list, each with a label of its own.
pub(super) fn rows<'v>(entries: &[Entry<'v>]) -> Vec<Row<'v>> {
    let mut rows = gather(entries.iter().copied());
    if rows.iter().all(|row| row.is_named && is_number(row.label.as_bytes())) {
        let mut keyed: Vec<_> =
            rows.into_iter().map(|row| (without_zeros(row.label.as_bytes()).to_vec(), row)).collect();
        keyed.sort_by(|(one, _), (other, _)| (one.len(), one).cmp(&(other.len(), other)));
        keyed.dedup_by(|(number, later), (first_number, first)| {
            let is_same = number == first_number;
            if is_same {
                first.entries.append(&mut later.entries);
            }
            is_same
        });
        rows = keyed.into_iter().map(|(_, row)| row).collect();
    }
    let mut labels = Labels::of(rows.iter().filter(|row| row.is_named));
    for (position, row) in rows.iter_mut().enumerate().filter(|(_, row)| !row.is_named) {
        row.label = labels.free(position as u64);
    }
    rows
}

fn gather<'v>(entries: impl Iterator<Item = Entry<'v>>) -> Vec<Row<'v>> {
    let mut rows: Vec<Row<'v>> = Vec::new();
    let mut named = HashMap::new();
    // The last row of `rows[][qty]`, and the keys that it has.
    let (mut open, mut keys) = (None, HashSet::new());
    for entry in entries {
        let (label, rest) = key::split(entry.key);
        let position = if !label.raw.is_empty() {
            *named.entry(label.raw).or_insert(rows.len())
        } else if rest.is_empty() {
            rows.len()
        } else {
            let steps: Vec<&[u8]> = key::segments(rest).map(|segment| segment.raw).collect();
            if !steps.iter().any(|step| step.is_empty()) && !keys.insert(steps.clone()) {
                (open, keys) = (None, HashSet::from([steps]));
            }
            *open.get_or_insert(rows.len())
        };
        if position == rows.len() {
            rows.push(Row {
                label: label.text().into(),
                is_named: !label.raw.is_empty(),
                entries: Vec::new(),
            });
        }
        rows[position].entries.push(Entry { key: rest, ..entry });
    }
    rows
}

/// Adds blank rows until `spare` are at the end and there are `min` in all, but never past `max`.
pub(super) fn pad(rows: &mut Vec<Row<'_>>, spare: usize, (min, max): (usize, Option<usize>)) {
    let filled = rows.iter().rposition(|row| !row.is_blank()).map_or(0, |last| last + 1);
    let wanted = filled.saturating_add(spare).max(min).min(max.unwrap_or(usize::MAX));
    let numbers = rows.iter().filter(|row| is_number(row.label.as_bytes()));
    let after =
        numbers.map(|row| row.label.parse::<u64>().ok()?.checked_add(1)).try_fold(0, |a, b| Some(b?.max(a)));
    let mut labels = Labels::of(rows.iter());
    while rows.len() < wanted {
        // With one label that is no number, rows stay in the order of the page.
        let label = match after.filter(|after| *after < u64::MAX / 2) {
            Some(after) => labels.free(after),
            None => labels.free_with("new_", 0),
        };
        rows.push(Row { label, is_named: false, entries: Vec::new() });
    }
}

/// Hands out rising labels that no row has.
struct Labels {
    taken: HashSet<String>,
    next: u64,
}

impl Labels {
    fn of<'a, 'v: 'a>(rows: impl Iterator<Item = &'a Row<'v>>) -> Self {
        Self { taken: rows.map(|row| row.label.clone()).collect(), next: 0 }
    }

    fn free(&mut self, from: u64) -> String {
        self.free_with("", from)
    }

    fn free_with(&mut self, stem: &str, from: u64) -> String {
        self.next = self.next.max(from);
        loop {
            let label = format!("{stem}{}", self.next);
            self.next += 1;
            if !self.taken.contains(&label) {
                return label;
            }
        }
    }
}
