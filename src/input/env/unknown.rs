//! The issue for a variable that no field reads, with the name that was probably meant.

use std::collections::HashSet;

use super::picker::{is_group, named, parts};
use crate::__private::describe::DescriptionFacts;
use crate::__private::input::edit_distance;
use crate::__private::templates::{UNKNOWN_VARIABLE, UNKNOWN_VARIABLE_NEAR};
use crate::input::env::names::push_variable_name;
use crate::{Description, Issue, Kind};

/// `source` is the variable that was set: `name`, or its `_FILE`.
#[inline]
pub(super) fn issue(name: &str, source: &str, prefix: &str, schema: &Description) -> Issue {
    let typed = name[prefix.len()..].to_uppercase();
    let allowed = (typed.chars().count() / 3).clamp(1, 3);
    let mut search = Search { typed: &typed, allowed, nearest: None, visited: HashSet::new() };
    if typed.len() <= 128 {
        search.visit(schema, "");
    }
    let issue = match search.nearest.map(|(_, nearest)| format!("{prefix}{nearest}{}", &source[name.len()..]))
    {
        Some(nearest) if nearest != source => UNKNOWN_VARIABLE_NEAR.issue().with_param("suggestion", nearest),
        _ => UNKNOWN_VARIABLE.issue(),
    };
    issue.at(source.to_owned())
}

struct Search<'a> {
    typed: &'a str,
    /// How many edits a near name may be away.
    allowed: usize,
    nearest: Option<(usize, String)>,
    visited: HashSet<(&'static str, String)>,
}

impl Search<'_> {
    /// Tries the variable `name` of `value`, and those inside it.
    #[inline]
    fn visit(&mut self, value: &Description, name: &str) {
        // A recursive schema has names without end, so only those that start like the typed one are followed.
        let start: String = self.typed.chars().take(name.chars().count()).collect();
        let is_new = value.id().is_empty() || self.visited.insert((value.id(), name.into()));
        if !is_new || self.visited.len() > 1000 || edit_distance(&start, name) > self.allowed + 2 {
            return;
        }
        let distance = edit_distance(self.typed, name);
        if !is_group(value)
            && distance <= self.allowed
            && self.nearest.as_ref().is_none_or(|(best, _)| distance < *best)
        {
            self.nearest = Some((distance, name.into()));
        }
        let stem = if name.is_empty() { String::new() } else { format!("{name}_") };
        for inside in named(value) {
            let mut name = stem.clone();
            push_variable_name(&mut name, inside.name);
            self.visit(inside.value, &name);
        }
        for part in parts(value) {
            self.visit(part, name);
        }
        let Some(item) = value.item() else { return };
        // A row's number or a map's key is whichever words were typed in its place.
        let words: Vec<_> = self.typed.split('_').skip(stem.matches('_').count()).collect();
        for count in 1..=words.len().min(4) {
            let label = words[..count].join("_");
            if !label.is_empty()
                && (value.kind() == Kind::Map || label.bytes().all(|byte| byte.is_ascii_digit()))
            {
                self.visit(item, &format!("{stem}{label}"));
            }
        }
    }
}
