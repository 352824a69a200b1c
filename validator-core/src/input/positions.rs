//! Where each value of a tree stands in its file, so that an issue's path can be turned into a location.

use std::borrow::Cow;
use std::collections::HashMap;

use super::index::{END, Node, Token};
use crate::{Issue, Location};

/// Gives issues their locations. It owns what it needs, since async checks outlive the input.
pub trait Locate: Send + Sync {
    /// `path` holds the names and row numbers that lead to the issue, as the client sent them.
    fn locate(&self, path: &[Cow<'_, str>], issue: &mut Issue);

    /// What the input itself found wrong, such as a repeated key. These have their paths and locations,
    /// and come after the issues of the fields.
    fn issues(&self) -> &[Issue] {
        &[]
    }
}

/// Where a value is, and where its key is if it has one.
#[derive(Clone, Default)]
pub(super) struct Position {
    pub(super) key: Option<Location>,
    pub(super) value: Option<Location>,
}

pub(super) struct Positions {
    /// By node.
    positions: Vec<Position>,
    /// The node under a parent's name or row number. Of a repeated name, the last.
    children: HashMap<(u32, String), u32>,
}

impl Positions {
    pub(super) fn new(nodes: &[Node<'_>], positions: Vec<Position>) -> Self {
        let mut children = HashMap::new();
        for (parent, node) in (0..).zip(nodes).filter(|(parent, node)| node.subtree_end() > parent + 1) {
            let (mut child, mut row) = (parent + 1, 0_usize);
            while child != END {
                let name = match node.token {
                    Token::Array => row.to_string(),
                    _ => String::from_utf8_lossy(nodes[child as usize].key).into_owned(),
                };
                children.insert((parent, name), child);
                (child, row) = (nodes[child as usize].next, row + 1);
            }
        }
        Self { positions, children }
    }
}

impl Locate for Positions {
    /// A value that is missing is located at the innermost table that is there.
    fn locate(&self, path: &[Cow<'_, str>], issue: &mut Issue) {
        let mut node = 0;
        for step in path {
            match self.children.get(&(node, step.to_string())) {
                Some(child) => node = *child,
                None => break,
            }
        }
        let Some(position) = self.positions.get(node as usize) else { return };
        let key = position.key.as_ref().filter(|_| issue.code() == "unknown_field");
        issue.0.location = key.or(position.value.as_ref()).cloned();
    }
}
