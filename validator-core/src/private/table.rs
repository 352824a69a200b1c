//! What the CSV reader and writer need of the runtime.

use crate::input::dialect::Dialect;
use crate::input::index::{Index, Node, Token};
use crate::{Issue, Parser};

/// The settings of a parser that bear on a file as a whole.
#[derive(Clone, Copy)]
pub struct TableSettings {
    pub max_bytes: usize,
    pub max_values: usize,
    pub max_depth: usize,
    pub max_issues: usize,
    pub denies_unknown: bool,
}

pub fn settings<T, Missing, Given>(parser: &Parser<T, Missing, Given>) -> TableSettings {
    let limits = &parser.settings.limits;
    TableSettings {
        max_bytes: limits.bytes,
        max_values: limits.values,
        max_depth: limits.depth,
        max_issues: limits.issues,
        denies_unknown: parser.settings.deny_unknown.is_some(),
    }
}

/// Gives an issue the `label` of the field that it is about.
pub fn labelled(mut issue: Issue, label: Option<&'static str>) -> Issue {
    issue.0.label = label;
    issue
}

/// The index of keys and texts that are known to be within the limits, and to have no control characters.
#[inline]
pub fn plain_index<'a>(
    dialect: Dialect,
    entries: impl ExactSizeIterator<Item = (&'a str, &'a str)>,
) -> Index<'a> {
    let mut index = Index::new(dialect, entries.len());
    index.nodes.extend(entries.enumerate().map(|(position, (key, text))| {
        let mut node = Node::unlinked(text, Token::Text);
        (node.key, node.next) = (key.as_bytes(), position as u32 + 1);
        node
    }));
    index.closed()
}
