//! Finds the cell that an issue is about, in a time that doesn't depend on the number of columns.

use std::collections::HashMap;

use crate::__private::key;

/// The paths of the columns, as a tree of their steps.
pub(super) struct Positions {
    /// From a place and a step to the next place. The row itself is place 0.
    steps: HashMap<(usize, String), usize>,
    places: Vec<Place>,
}

#[derive(Clone, Copy)]
struct Place {
    /// The position of the first column at or under it, and of the column that has just its path.
    first: usize,
    own: Option<usize>,
}

impl Positions {
    /// Takes the path and position of each column, in order.
    pub(super) fn new<'a>(columns: impl Iterator<Item = (&'a str, usize)>) -> Self {
        let (mut steps, mut places) = (HashMap::new(), vec![Place { first: 0, own: None }]);
        for (path, position) in columns {
            let end = key::segments(path.as_bytes()).fold(0, |place, step| {
                *steps.entry((place, step.text().into_owned())).or_insert_with(|| {
                    places.push(Place { first: position, own: None });
                    places.len() - 1
                })
            });
            places[end].own.get_or_insert(position);
        }
        Self { steps, places }
    }

    /// The field's own cell, the first of its parts, or the cell that it is a part of. An issue about the
    /// whole row, or about a field with no column, is at the first cell.
    pub(super) fn of(&self, path: &str) -> usize {
        let (mut place, mut around) = (0, None);
        for step in key::segments(path.as_bytes()) {
            around = self.places[place].own.or(around);
            match self.steps.get(&(place, step.text().into_owned())) {
                Some(next) => place = *next,
                None => return around.unwrap_or(0),
            }
        }
        self.places[place].own.unwrap_or(self.places[place].first)
    }
}
