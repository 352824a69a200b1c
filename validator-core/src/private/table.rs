//! What the CSV reader and writer need of the runtime.

use crate::{Issue, Parser};

/// The settings of a parser that bear on a file as a whole.
#[derive(Clone, Copy)]
pub struct TableSettings {
    pub max_bytes: usize,
    pub max_values: usize,
    pub max_issues: usize,
    pub denies_unknown: bool,
}

#[must_use]
pub fn settings<T, Missing, Given>(parser: &Parser<T, Missing, Given>) -> TableSettings {
    let limits = &parser.settings.limits;
    TableSettings {
        max_bytes: limits.bytes,
        max_values: limits.values,
        max_issues: limits.issues,
        denies_unknown: parser.settings.deny_unknown.is_some(),
    }
}

/// Gives an issue the `label` of the field that it is about.
#[must_use]
pub fn labelled(mut issue: Issue, label: Option<&'static str>) -> Issue {
    issue.0.label = label;
    issue
}

/// How many typing mistakes lie between two names.
#[inline]
#[must_use]
pub fn edit_distance(one: &str, other: &str) -> usize {
    strsim::osa_distance(one, other)
}
