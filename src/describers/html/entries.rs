//! The values of a form, by member and by row.

use std::collections::{HashMap, HashSet};

use super::schema::FieldSchema;
use super::walk::DEEPEST;
use crate::__private::key::{self, is_number};
use crate::__private::{Outline, PageRow, invisible, page_rows};
use crate::describe::{Field, Variant};
use crate::{Description, FormData, Kind};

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
        invisible::is_blank(self.text)
    }

    /// The entry as the field of this name sees it, if it is that field's.
    pub(super) fn under(self, name: &str) -> Option<Self> {
        Some(Self { key: key::strip_name(self.key, name)?, ..self })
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
    /// The label that its entries were sent under, if a button has moved them.
    moved_from: Option<String>,
    pub(super) entries: Vec<Entry<'v>>,
}

impl Row<'_> {
    fn new(label: String) -> Self {
        Self { label, moved_from: None, entries: Vec::new() }
    }

    pub(super) fn sent_label(&self) -> &str {
        self.moved_from.as_ref().unwrap_or(&self.label)
    }

    /// A hidden `false` is sent even if nobody has touched the row, so it doesn't count.
    fn is_blank(&self) -> bool {
        self.entries.iter().all(|entry| entry.is_blank() || (entry.text == "false" && !entry.key.is_empty()))
    }
}

/// The entries of a map, in the order sent.
pub(super) fn members<'v>(entries: &[Entry<'v>]) -> Vec<Row<'v>> {
    let (mut members, mut positions) = (Vec::new(), HashMap::new());
    for entry in entries {
        let (name, key) = key::split(entry.key);
        if name.raw.is_empty() {
            continue;
        }
        let position = *positions.entry(name.raw).or_insert_with(|| {
            members.push(Row::new(name.text().into()));
            members.len() - 1
        });
        members[position].entries.push(Entry { key, ..*entry });
    }
    members
}

/// The rows that the parser finds in a list of these items, each with a label of its own.
pub(super) fn rows<'v>(entries: &[Entry<'v>], items: &[FieldSchema<'_>]) -> Vec<Row<'v>> {
    let pairs: Vec<_> = entries.iter().map(|entry| (entry.key, entry.text)).collect();
    let found = page_rows(&pairs, &|key| items.iter().find_map(|item| outline(item.value, key, 0)));
    // A row that was sent with no label goes by its position, which another row may have as its label.
    let mut labels = Labels::of(found.iter().filter(|row| row.is_labelled).map(|row| &row.label));
    let row = |(position, found): (usize, PageRow)| {
        let inside = |(position, left): &(usize, usize)| {
            let entry = entries[*position];
            Entry { key: &entry.key[entry.key.len() - left..], ..entry }
        };
        let label = if found.is_labelled { found.label } else { labels.free(position as u64) };
        Row { entries: found.entries.iter().map(inside).collect(), ..Row::new(label) }
    };
    found.into_iter().enumerate().map(row).collect()
}

/// Whether the value under a key is a bool or a list. Their keys can repeat within one row.
fn outline(value: &Description, key: &[u8], depth: usize) -> Option<Outline> {
    match value.kind() {
        _ if depth > DEEPEST => None,
        Kind::Bool if key.is_empty() => Some(Outline::Bool),
        Kind::List if key.is_empty() => Some(Outline::List(|| Outline::Unknown)),
        _ if key.is_empty() => None,
        Kind::List | Kind::Map => outline(value.item()?, key::split(key).1, depth + 1),
        _ => {
            let entry = Entry { key, text: "", is_default: false };
            let in_field = |field: &Field| {
                let mut names = field.aliases().iter().copied().chain([field.name()]);
                let rest =
                    if field.is_flattened() { entry } else { names.find_map(|name| entry.under(name))? };
                outline(field.value(), rest.key, depth + 1)
            };
            // An enum can hold itself with no name in between, so few such levels are followed.
            let mut variants = value.variants().iter().filter_map(Variant::value);
            let in_variant = |variant| outline(variant, key, depth + DEEPEST / 8);
            value.fields().iter().find_map(in_field).or_else(|| variants.find_map(in_variant))
        }
    }
}

/// Adds blank rows until `spare` are at the end and there are `min` in all, but never past `max`.
pub(super) fn pad(rows: &mut Vec<Row<'_>>, spare: usize, (min, max): (usize, Option<usize>)) {
    let filled = rows.iter().rposition(|row| !row.is_blank()).map_or(0, |last| last + 1);
    let wanted = filled.saturating_add(spare).max(min).min(max.unwrap_or(usize::MAX));
    let numbers = rows.iter().filter(|row| is_number(row.label.as_bytes()));
    let after =
        numbers.map(|row| row.label.parse::<u64>().ok()?.checked_add(1)).try_fold(0, |a, b| Some(b?.max(a)));
    let mut labels = Labels::of(rows.iter().map(|row| &row.label));
    while rows.len() < wanted {
        // With one label that is no number, rows stay in the order of the page.
        let label = match after.filter(|after| *after < u64::MAX / 2) {
            Some(after) => labels.free(after),
            None => labels.free_with("new_", 0),
        };
        rows.push(Row::new(label));
    }
}

/// Swaps the contents of two rows. Their labels stay in place, since the parser sorts rows by them.
pub(super) fn swap(rows: &mut [Row<'_>], one: usize, other: usize) {
    rows.swap(one, other);
    for (row, label) in [(one, rows[other].label.clone()), (other, rows[one].label.clone())] {
        rows[row].moved_from = Some(std::mem::replace(&mut rows[row].label, label));
    }
}

/// Numbers the rows anew if the parser would sort them into another order than the page's. That happens
/// when the last label that is no number has gone.
pub(super) fn keep_order(rows: &mut [Row<'_>]) {
    fn number<'r>(row: &'r Row<'_>) -> (usize, &'r [u8]) {
        let digits = key::without_zeros(row.label.as_bytes());
        (digits.len(), digits)
    }
    let is_sorted = || rows.is_sorted_by(|one, next| number(one) < number(next));
    if rows.iter().all(|row| is_number(row.label.as_bytes())) && !is_sorted() {
        for (position, row) in rows.iter_mut().enumerate() {
            let label = std::mem::replace(&mut row.label, position.to_string());
            row.moved_from.get_or_insert(label);
        }
    }
}

/// Hands out rising labels that no row has.
struct Labels {
    taken: HashSet<String>,
    next: u64,
}

impl Labels {
    fn of<'a>(taken: impl Iterator<Item = &'a String>) -> Self {
        Self { taken: taken.cloned().collect(), next: 0 }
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
