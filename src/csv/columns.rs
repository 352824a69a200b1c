//! Binds the columns of a file to the fields of a schema, once for all its rows.

use std::collections::HashMap;
use std::sync::OnceLock;

use super::fields::Leaf;
use super::matching::{Match, Matcher, Target};
use super::names::{difference, fold};
use super::positions::Positions;
use crate::__private::key;
use crate::__private::table::{TableSettings, labelled};
use crate::__private::templates::{
    CSV_DUPLICATE_COLUMN, CSV_MISSING_COLUMN, CSV_MISSING_COLUMN_NEAR, CSV_UNCLEAR_COLUMN,
    CSV_UNKNOWN_COLUMN, CSV_UNKNOWN_COLUMN_NEAR,
};
use crate::Issue;

/// An issue, and the position of the cell that it is at.
pub(super) type Placed = (Issue, usize);

pub(super) struct Column {
    pub(super) position: usize,
    pub(super) target: Target,
    /// For a list in a patch, the key under which an empty cell empties it.
    pub(super) clearing_key: Option<String>,
}

#[derive(Default)]
pub(super) struct Columns {
    /// Those that belong to a field.
    pub(super) bound: Vec<Column>,
    /// Those with no name, where the schema denies unknown columns. They must stay empty.
    pub(super) forbidden: Vec<usize>,
    /// A row with nothing in it can be a value.
    pub(super) takes_blank_row: bool,
    /// Each cell goes to its field as it is, even if it is empty, and no key is past the limit on depth.
    pub(super) is_simple: bool,
    /// Some field keeps blank text.
    pub(super) has_verbatim: bool,
    /// Which of the `bound` give their field an empty cell too.
    taking_blanks: Vec<usize>,
    positions: OnceLock<Positions>,
}

impl Columns {
    pub(super) fn bind(
        header: &[String],
        matcher: &mut Matcher<'_>,
        leaves: &[Leaf],
        settings: TableSettings,
    ) -> Result<Self, Vec<Placed>> {
        let takes_blank_row = leaves.iter().all(|leaf| !leaf.is_required || leaf.takes_blank);
        let mut columns = Self { takes_blank_row, ..Self::default() };
        let (mut issues, mut unknown) = (Vec::new(), Vec::new());
        for (position, name) in header.iter().enumerate() {
            match matcher.find(name) {
                Match::Field(target) => {
                    let clearing_key =
                        (target.is_list && !target.skips_blank).then(|| format!("{}[]", target.path));
                    columns.bound.push(Column { position, target, clearing_key });
                }
                Match::Unclear(one, another) => {
                    let issue = CSV_UNCLEAR_COLUMN.issue().at(name.clone());
                    issues.push((
                        issue.with_param("one", one.path).with_param("another", another.path),
                        position,
                    ));
                }
                Match::Unknown { is_denied } => {
                    let is_denied = is_denied || settings.denies_unknown;
                    match name.is_empty() {
                        true => columns.forbidden.extend(is_denied.then_some(position)),
                        false => unknown.push((position, is_denied)),
                    }
                }
            }
        }
        issues.extend(columns.repeated(header));
        columns.is_simple = columns.bound.iter().all(|Column { target, clearing_key, .. }| {
            let depth = key::segments(target.path.as_bytes()).count();
            !target.skips_blank && clearing_key.is_none() && depth <= settings.max_depth
        });
        columns.has_verbatim = columns.bound.iter().any(|column| column.target.keeps_blank);
        columns.taking_blanks =
            (0..columns.bound.len()).filter(|index| !columns.bound[*index].target.skips_blank).collect();

        let unbound: Vec<&Leaf> = leaves.iter().filter(|leaf| !columns.has(&leaf.path)).collect();
        for leaf in unbound.iter().filter(|leaf| leaf.is_required) {
            let spare = unknown.iter().map(|(position, _)| (distance(leaf, &header[*position]), *position));
            let (issue, position) = match spare.min() {
                Some((_, near)) => {
                    (CSV_MISSING_COLUMN_NEAR.issue().with_param("suggestion", header[near].clone()), near)
                }
                None => (CSV_MISSING_COLUMN.issue(), 0),
            };
            issues.push((labelled(issue.at(leaf.path.clone()), leaf.label), position));
        }
        let denied =
            unknown.iter().filter(|(_, is_denied)| *is_denied).take(settings.max_issues.saturating_add(1));
        for (position, _) in denied {
            let name = &header[*position];
            let nearest = unbound.iter().map(|leaf| (distance(leaf, name), &leaf.path)).min();
            let issue = match nearest.filter(|(distance, _)| *distance <= 40) {
                Some((_, path)) => CSV_UNKNOWN_COLUMN_NEAR.issue().with_param("suggestion", path.clone()),
                None => CSV_UNKNOWN_COLUMN.issue(),
            };
            issues.push((issue.at(name.clone()), *position));
        }
        if issues.is_empty() { Ok(columns) } else { Err(issues) }
    }

    /// Numbers the columns that share a list, and reports those that share any other field.
    fn repeated(&mut self, header: &[String]) -> Vec<Placed> {
        let mut by_path = HashMap::<String, Vec<usize>>::new();
        for (index, column) in self.bound.iter().enumerate() {
            by_path.entry(column.target.path.clone()).or_default().push(index);
        }
        let mut issues = Vec::new();
        for sharing in by_path.values().filter(|sharing| sharing.len() > 1) {
            let (first, second) = (&self.bound[sharing[0]], &self.bound[sharing[1]]);
            let list = first.target.clone();
            // Numbering them must not run into columns that have numbers of their own.
            if list.is_repeatable
                && (0..sharing.len()).all(|number| !by_path.contains_key(&list.item(number).path))
            {
                for (number, index) in sharing.iter().enumerate() {
                    (self.bound[*index].target, self.bound[*index].clearing_key) = (list.item(number), None);
                }
                continue;
            }
            let issue = CSV_DUPLICATE_COLUMN.issue().with_param("one", header[first.position].clone());
            let issue = issue.with_param("another", header[second.position].clone());
            issues.push((labelled(issue.at(list.path), list.label), second.position));
        }
        issues.sort_by_key(|(_, position)| *position);
        issues
    }

    fn has(&self, path: &str) -> bool {
        self.bound.iter().any(|column| key::is_under(&column.target.path, path))
    }

    /// Those that bear on a row of so many cells. Some programs leave out the empty cells at its end.
    pub(super) fn for_row(&self, cells: usize) -> impl Iterator<Item = &Column> {
        let present = self.bound.partition_point(|column| column.position < cells);
        let absent = &self.taking_blanks[self.taking_blanks.partition_point(|index| *index < present)..];
        self.bound[..present].iter().chain(absent.iter().map(|index| &self.bound[*index]))
    }

    /// The cell that an issue at this path is about.
    pub(super) fn position_of(&self, path: &str) -> usize {
        let columns = self.bound.iter().map(|column| (&*column.target.path, column.position));
        self.positions.get_or_init(|| Positions::new(columns)).of(path)
    }
}

/// How unlike a header is to the nearest of a field's names, from 0 to 100.
fn distance(leaf: &Leaf, header: &str) -> usize {
    if header.len() > 512 {
        return 100;
    }
    let header = fold(header);
    leaf.names.iter().chain([&leaf.path]).map(|name| difference(&fold(name), &header)).min().unwrap_or(100)
}
