//! Settings as a tree that knows where each value came from.
//!
//! Each file or set of variables is loaded into one [`Tree`], the layers are [merged](merge), and the
//! result is [written](write) to the engine's index. When the engine reports an issue, a
//! [locator](locator) follows its path through the tree to the value's origin.
//!
//! The functions that every build has are `#[inline]`, so that only a program that calls them pays for
//! generating their code.

mod copy;
mod locator;
mod merge;
pub(super) mod shape;
pub(super) mod source;
mod write;

use std::sync::Arc;

use self::source::{Source, Span};
use crate::__private::input::{self as private, Request, Scalar};
use crate::{Description, Issue, Limits};

pub(super) use self::locator::Locator;
pub(super) use self::merge::Merged;

/// A node's position in [`Tree::nodes`].
pub type NodeId = usize;

/// The values of every layer. A node never changes, so YAML's aliases and merged tables share nodes.
pub struct Tree {
    pub(super) nodes: Vec<Node>,
    pub(super) sources: Vec<Source>,
    pub(super) schema: Arc<Description>,
    pub(super) limits: Limits,
    /// The path of each key that a file repeats, and where it does.
    pub(super) repeated_keys: Vec<(String, Span)>,
    pub(super) unknown_variables: Vec<Issue>,
    /// How many values have been loaded, and how many tables and lists around them.
    values: usize,
    containers: usize,
}

pub(super) struct Node {
    pub(super) value: Value,
    pub(super) origin: Origin,
    /// A YAML tag of the application's own, without its `!`.
    pub(super) tag: Option<Box<str>>,
    size: Size,
}

#[allow(dead_code, reason = "some are only made with a feature")]
pub(super) enum Value {
    Scalar(Scalar<'static>),
    /// A scalar as it was written, and what it means to a field that isn't text.
    Untyped(String, Scalar<'static>),
    /// A TOML date or time as it was written, and in RFC 3339's form.
    Date(String, String),
    /// The text of a variable. The schema says whether it is a number, a list or text.
    Variable(String),
    /// A value that can't be read. The field that takes it gets this issue.
    Refused(Issue),
    Table(Vec<Member>),
    List(Vec<NodeId>),
}

#[derive(Clone)]
pub(super) struct Member {
    pub(super) name: Arc<str>,
    pub(super) key: Key,
    pub(super) value: NodeId,
}

/// Where a member's name was written.
#[derive(Clone, Copy)]
pub(super) enum Key {
    Unknown,
    File(Span),
    /// In a variable's name, which has lost the letter case and punctuation of a map's key.
    Variable,
}

#[derive(Clone)]
pub(super) enum Origin {
    Unknown,
    File(Span),
    /// In the text of this variable, so many levels deep if that is JSON.
    Variable(Arc<str>, usize),
    /// It is made of the variables whose names start with this.
    Variables(String),
}

/// How large a node is once its aliases are expanded.
#[derive(Clone, Copy)]
struct Size {
    values: usize,
    bytes: usize,
    depth: usize,
}

impl Tree {
    #[inline]
    pub(super) fn new(request: &Request<'_>) -> Result<Self, Issue> {
        let schema = request.description().ok_or_else(|| Issue::internal("the schema was not described"))?;
        Ok(Self::empty(Arc::new(schema), *request.limits()))
    }

    #[inline]
    fn empty(schema: Arc<Description>, limits: Limits) -> Self {
        Self {
            nodes: Vec::new(),
            sources: Vec::new(),
            schema,
            limits,
            repeated_keys: Vec::new(),
            unknown_variables: Vec::new(),
            values: 0,
            containers: 0,
        }
    }

    /// Adds a node. Its expanded size is held to the limits here, so no later walk can be long or deep.
    #[inline]
    pub(super) fn add(&mut self, value: Value, origin: Origin) -> Result<NodeId, Issue> {
        let single = |values, bytes| Size { values, bytes, depth: 0 };
        let size = match &value {
            // The default limit on values leaves out the numbers of an array. The index builder counts exactly.
            Value::Scalar(Scalar::Number(text)) => single(0, text.len()),
            Value::Scalar(Scalar::Text(text)) => single(1, text.len()),
            Value::Untyped(text, _) | Value::Date(text, _) | Value::Variable(text) => single(1, text.len()),
            Value::Scalar(_) | Value::Refused(_) => single(1, 0),
            Value::Table(members) => {
                self.size_of(members.iter().map(|member| (member.name.len(), member.value)))
            }
            Value::List(items) => self.size_of(items.iter().map(|item| (0, *item))),
        };
        self.containers += usize::from(size.depth > 0 && size.values > 0);
        self.count(if size.depth == 0 { size.values } else { usize::from(value.is_empty()) })?;
        private::check_tree(&self.limits, size.values, 0)?;
        private::check_bytes(&self.limits, size.bytes)?;
        private::check_depth(&self.limits, size.depth)?;
        if self.nodes.len() == self.nodes.capacity() {
            // Nodes are large, and doubling their room would make most of a load's peak memory.
            self.nodes.reserve_exact(self.nodes.len() / 4 + 32);
        }
        self.nodes.push(Node { value, origin, tag: None, size });
        Ok(self.nodes.len() - 1)
    }

    /// Counts values as they are loaded, which stops a long list before its end.
    #[inline]
    pub(super) fn count(&mut self, values: usize) -> Result<(), Issue> {
        self.values += values;
        private::check_tree(&self.limits, self.values, self.containers)
    }

    /// Runs `load` on a tree that has this one's files and limits and none of its values.
    #[cfg(feature = "yaml")]
    pub(super) fn aside<R>(&mut self, load: impl FnOnce(&mut Self) -> R) -> R {
        let mut other = Self::empty(self.schema.clone(), self.limits);
        other.sources = std::mem::take(&mut self.sources);
        let result = load(&mut other);
        self.sources = other.sources;
        result
    }

    /// The size of a container, from the length of each child's name and the child.
    fn size_of(&self, children: impl ExactSizeIterator<Item = (usize, NodeId)>) -> Size {
        let empty = Size { values: usize::from(children.len() == 0), bytes: 0, depth: 1 };
        children.fold(empty, |sum, (name, child)| {
            let child = self.nodes[child].size;
            Size {
                values: sum.values.saturating_add(child.values),
                bytes: sum.bytes.saturating_add(name).saturating_add(child.bytes),
                depth: sum.depth.max(child.depth + 1),
            }
        })
    }

    /// The text of the member of this name, which may be the tag of an enum.
    #[inline]
    pub(super) fn text_of(&self, members: &[Member], name: &str) -> Option<&str> {
        self.text(members.iter().find(|member| &*member.name == name)?.value)
    }

    #[inline]
    fn text(&self, node: NodeId) -> Option<&str> {
        match &self.nodes[node].value {
            Value::Scalar(Scalar::Text(text) | Scalar::Number(text)) => Some(text),
            Value::Scalar(Scalar::Bool(value)) => Some(if *value { "true" } else { "false" }),
            Value::Untyped(text, _) | Value::Variable(text) => Some(crate::__private::invisible::trim(text)),
            _ => None,
        }
    }
}

impl Value {
    /// Whether it is a table or list with nothing in it, which counts as a value.
    #[inline]
    fn is_empty(&self) -> bool {
        matches!(self, Self::Table(members) if members.is_empty())
            || matches!(self, Self::List(items) if items.is_empty())
    }

    #[inline]
    pub(super) fn is_null(&self) -> bool {
        matches!(self, Self::Scalar(Scalar::Null) | Self::Untyped(_, Scalar::Null))
    }
}

/// Appends a name to an issue's path. A name can be as long as its file, so it is cut short.
#[inline]
pub(super) fn push_step(path: &mut String, name: &str, is_row: bool) {
    let name = name.char_indices().nth(256).map_or(name, |(end, _)| &name[..end]);
    match is_row || name.is_empty() || name.contains(['.', '[']) {
        true => crate::__private::key::push_bracket(path, name),
        false => crate::__private::key::push_name(path, name),
    }
}
