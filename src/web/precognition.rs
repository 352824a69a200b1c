//! Laravel's Precognition protocol: a request that asks only whether some of its fields are valid.
//!
//! The client keeps its errors by the names that it asked about, and forgets only those under exactly
//! these names. So each message is filed under such a name, or it would never go away.

use std::collections::BTreeMap;

use formwork_core::private::key::{self, Segment};
use formwork_core::private::transport;

use crate::{Errors, Issue};

/// Each issue is compared with each name. Past this many names, every field is checked instead.
const MOST_NAMES: usize = 500;

/// Messages by the client's name for their field.
pub(super) type Messages = BTreeMap<String, Vec<String>>;

pub(super) struct Precognition {
    /// From `Precognition-Validate-Only`: `email`, `rows.0.qty`, `rows.*.qty` or `rows[0].qty`.
    only: Option<Vec<String>>,
}

impl Precognition {
    pub(super) fn new<'a>(validate_only: impl Iterator<Item = &'a [u8]>) -> Self {
        let mut only: Option<Vec<String>> = None;
        for value in validate_only {
            // Browsers send the characters of a header as Latin-1.
            let text = str::from_utf8(value)
                .map_or_else(|_| value.iter().copied().map(char::from).collect(), String::from);
            let names = text.split(',').map(str::trim).filter(|name| !name.is_empty());
            only.get_or_insert_default().extend(names.take(MOST_NAMES + 1).map(String::from));
        }
        Self { only: only.filter(|names| names.len() <= MOST_NAMES) }
    }

    /// The paths to check, each up to its first `*`. `None` is all.
    pub(super) fn paths(&self) -> Option<Vec<String>> {
        let path = |name: &String| {
            let mut path = String::new();
            for step in steps(name).iter().take_while(|step| !is_wildcard(step)) {
                key::push_bracket(&mut path, &step.text());
            }
            path
        };
        self.only.as_ref().map(|names| names.iter().map(path).collect())
    }

    /// The issues that the client asked about, and their messages.
    pub(super) fn select(&self, errors: Errors) -> (Errors, Messages) {
        let names: Option<Vec<_>> =
            self.only.as_ref().map(|names| names.iter().map(|name| (name.as_str(), steps(name))).collect());
        let (mut kept, mut messages) = (Vec::new(), Messages::new());
        for issue in errors {
            let filed = match &names {
                Some(names) if transport::built_in_code(&issue) != Some("too_many_issues") => {
                    file(&issue, names)
                }
                _ => vec![(dotted(&steps(issue.path())), issue.message().into())],
            };
            kept.extend((!filed.is_empty()).then_some(issue));
            for (name, message) in filed {
                messages.entry(name).or_default().push(message);
            }
        }
        (kept.into_iter().collect(), messages)
    }
}

/// The names under which the client looks for this issue, each with its message.
fn file(issue: &Issue, names: &[(&str, Vec<Segment<'_>>)]) -> Vec<(String, String)> {
    let path = steps(issue.path());
    let related = names.iter().filter(|(_, name)| {
        name.iter().zip(&path).all(|(own, step)| is_wildcard(own) || own.raw == step.raw)
    });
    let spell = |(text, name): &(&str, Vec<Segment<'_>>)| match name.iter().any(is_wildcard) {
        true => dotted(
            &path.iter().take(name.len()).chain(name.iter().skip(path.len())).copied().collect::<Vec<_>>(),
        ),
        false => (*text).to_owned(),
    };
    if let Some(nearest) =
        related.clone().filter(|(_, name)| name.len() <= path.len()).max_by_key(|(_, name)| name.len())
    {
        // A message that is shown at a whole group has to say which of its fields it is about.
        let inside = &path[nearest.1.len()..];
        let message = match inside.iter().all(|step| key::is_number(step.raw)) {
            true => issue.message().into(),
            false => {
                format!("{}: {}", issue.label().map_or_else(|| dotted(inside), String::from), issue.message())
            }
        };
        return vec![(spell(nearest), message)];
    }
    // The issue lies around the names. It bears on them if it kept them from being read.
    let is_in_the_way = matches!(transport::built_in_code(issue), Some("invalid_type" | "required"));
    let below = related.filter(|(_, name)| is_in_the_way && !name[path.len()..].iter().any(is_wildcard));
    below.map(|name| (spell(name), issue.message().into())).collect()
}

/// The steps of a name. An input called `tags[]` is the list `tags`.
fn steps(name: &str) -> Vec<Segment<'_>> {
    let mut segments: Vec<_> = key::segments(name.as_bytes()).collect();
    segments.pop_if(|last| last.bracketed && last.raw.is_empty());
    segments
}

fn is_wildcard(step: &Segment<'_>) -> bool {
    step.raw == b"*"
}

/// A path as Laravel spells it: `rows.0.qty`.
fn dotted(steps: &[Segment<'_>]) -> String {
    steps.iter().map(|step| step.text()).collect::<Vec<_>>().join(".")
}
