//! Remembers the aliases and row labels that were sent, so that an issue's path uses them.
//!
//! A valid form can rename every row, so a label costs no allocation of its own, and those of one
//! list lie side by side.

use std::collections::HashMap;

use crate::model::path::{Path, Step};

#[derive(Default)]
pub(crate) struct Labels {
    /// The text of each entry, one after the other.
    text: String,
    entries: Vec<Entry>,
    /// By [`locate`], the number of the entry that is in force, from 1. None is 0.
    current: HashMap<u64, Vec<usize>>,
}

struct Entry {
    location: (u64, usize),
    /// Where it starts in the text.
    start: usize,
    /// The number of the entry that it took the place of.
    replaced: usize,
}

/// The id of a field and 0, or the id of a list and the number of a row, from 1.
fn locate(at: &Path<'_>) -> (u64, usize) {
    match (at.step, at.parent) {
        (Step::Item(position), Some(list)) => (list.id(), position as usize + 1),
        (_, Some(parent)) if at.is_transparent() => locate(parent),
        _ => (at.id(), 0),
    }
}

impl Labels {
    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.entries.len()
    }

    pub(crate) fn set(&mut self, at: &Path<'_>, label: &str) {
        let location @ (owner, place) = locate(at);
        let places = self.current.entry(owner).or_default();
        places.resize(places.len().max(place + 1), 0);
        let replaced = std::mem::replace(&mut places[place], self.entries.len() + 1);
        self.entries.push(Entry { location, start: self.text.len(), replaced });
        self.text.push_str(label);
    }

    pub(crate) fn get(&self, at: &Path<'_>) -> Option<&str> {
        if self.entries.is_empty() {
            return None;
        }
        let (owner, place) = locate(at);
        let number = *self.current.get(&owner)?.get(place)?;
        let start = self.entries.get(number.checked_sub(1)?)?.start;
        self.text.get(start..self.entries.get(number).map_or(self.text.len(), |next| next.start))
    }

    /// Undoes all but the first `length` calls of [`Self::set`].
    pub(crate) fn truncate(&mut self, length: usize) {
        for Entry { location: (owner, place), start, replaced } in self.entries.drain(length..).rev() {
            self.text.truncate(start);
            if let Some(places) = self.current.get_mut(&owner) {
                places[place] = replaced;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn undoing_a_label_brings_back_the_one_before_it() {
        let (list, mut labels) = (Path::ROOT, Labels::default());
        let (first, third) = (list.item(0), list.item(2));
        labels.set(&list, "alias");
        labels.set(&third, "new_é");
        labels.set(&first, "");
        labels.set(&third, "7");
        let all = |labels: &Labels| {
            [list, first, list.item(1), third.each(), first.item(2)]
                .map(|at| labels.get(&at).map(String::from))
        };
        let expect = |texts: [Option<&str>; 5]| texts.map(|text| text.map(String::from));
        assert_eq!(all(&labels), expect([Some("alias"), Some(""), None, Some("7"), None]));
        labels.truncate(2);
        assert_eq!(all(&labels), expect([Some("alias"), None, None, Some("new_é"), None]));
    }
}
