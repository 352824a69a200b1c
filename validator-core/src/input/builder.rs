//! Builds the index of a tree: what a new input such as TOML is written against.

use std::borrow::Cow;
use std::ops::Range;

use super::dialect::Dialect;
use super::index::{Chain, END, Index, Node, Token};
use crate::{Issue, Limits};

/// A value with nothing inside it.
#[derive(Clone, Debug)]
pub enum Scalar<'a> {
    /// No value.
    Null,
    /// True or false.
    Bool(bool),
    /// A number, in JSON's syntax.
    Number(Cow<'a, str>),
    /// A string.
    Text(Cow<'a, str>),
    /// Bytes that aren't text. A field that reads them gets `invalid_text`.
    Broken,
}

/// What holds other values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Container {
    /// Named members. Call [`Builder::key`] before each.
    Object,
    /// Items in order.
    Array,
}

/// Takes the values of one document in order, and holds them to the limits.
///
/// `{"a": [1]}` is `open(Object)`, `key("a")`, `open(Array)`, `scalar(Number("1"))`, `close()`,
/// `close()`, then [`finish`](Self::finish). Text may be borrowed or owned.
pub struct Builder<'a> {
    index: Index<'a>,
    limits: Limits,
    bytes: usize,
    containers: usize,
    open: Vec<Open>,
    /// The name of the coming value.
    key: Cow<'a, str>,
    /// The owned keys and texts, which nodes can only borrow once no more are added.
    owned: String,
    owned_keys: Vec<(u32, Range<usize>)>,
    owned_texts: Vec<(u32, Range<usize>)>,
}

/// A container that isn't closed yet.
struct Open {
    node: u32,
    last_child: u32,
    /// It is an array of nothing but numbers so far, and the limit on values leaves those out.
    is_batch: bool,
}

impl<'a> Builder<'a> {
    /// Starts a document.
    #[must_use]
    pub fn new(dialect: Dialect, limits: &Limits) -> Self {
        Self {
            index: Index::new(dialect, 20),
            limits: *limits,
            bytes: 0,
            containers: 0,
            open: Vec::new(),
            key: "".into(),
            owned: String::new(),
            owned_keys: Vec::new(),
            owned_texts: Vec::new(),
        }
    }

    /// Names the next value, which is a member of an object.
    pub fn key(&mut self, name: impl Into<Cow<'a, str>>) {
        self.key = name.into();
    }

    /// Adds a single value.
    ///
    /// # Errors
    /// The document is past a limit.
    #[inline]
    pub fn scalar(&mut self, scalar: Scalar<'a>) -> Result<(), Issue> {
        let (token, text) = scalar.into_parts();
        self.push(token, text)
    }

    /// Adds a scalar that has no type of its own. A field of text gets it as `written`, and any other
    /// field gets its `meaning`: YAML's `0x1F` is that text, or the number 31.
    ///
    /// # Errors
    /// The document is past a limit.
    pub fn untyped(&mut self, written: impl Into<Cow<'a, str>>, meaning: Scalar<'_>) -> Result<(), Issue> {
        self.push(Token::Untyped, written.into())?;
        let (token, text) = meaning.into_parts();
        let meanings = &mut self.index.extras.get_or_insert_default().meanings;
        if let Some(node) = self.index.nodes.last_mut() {
            node.detail = meanings.len() as u32;
        }
        meanings.push((token, text.into_owned()));
        Ok(())
    }

    /// Starts an object or array. What follows is inside it, until [`close`](Self::close).
    ///
    /// # Errors
    /// The document is past a limit.
    #[inline]
    pub fn open(&mut self, container: Container) -> Result<(), Issue> {
        if self.open.len() >= self.limits.depth {
            return Err(self.limits.too_deep());
        }
        self.push(if container == Container::Object { Token::Object } else { Token::Array }, "".into())?;
        let is_batch = container == Container::Array && !self.limits.counts_batches;
        self.open.push(Open { node: self.index.nodes.len() as u32 - 1, last_child: END, is_batch });
        Ok(())
    }

    /// Ends the innermost object or array.
    pub fn close(&mut self) {
        if let Some(Open { node, last_child, is_batch }) = self.open.pop() {
            self.containers -= usize::from(is_batch && last_child != END);
            self.index.nodes[node as usize].end = self.index.nodes.len() as u32;
            self.index.values += usize::from(last_child == END);
        }
    }

    /// Lends the index to `read`.
    ///
    /// # Errors
    /// The document is past a limit.
    #[inline]
    pub fn finish(mut self, read: &mut dyn FnMut(Index<'_>)) -> Result<(), Issue> {
        while !self.open.is_empty() {
            self.close();
        }
        self.check_size()?;
        let mut index: Index<'_> = self.index;
        for (node, range) in self.owned_keys {
            index.nodes[node as usize].key = self.owned[range].as_bytes();
        }
        for (node, range) in self.owned_texts {
            index.nodes[node as usize].text = &self.owned[range];
        }
        index.root = if index.nodes.is_empty() { Chain::EMPTY } else { Chain::one(0) };
        read(index);
        Ok(())
    }

    fn check_size(&self) -> Result<(), Issue> {
        self.limits.check_bytes(self.bytes)?;
        self.limits.check_tree(self.index.values, self.containers)
    }

    #[inline]
    fn push(&mut self, token: Token, text: Cow<'a, str>) -> Result<(), Issue> {
        let (node, key) = (self.index.nodes.len() as u32, std::mem::take(&mut self.key));
        // An item of an array takes a comma too, which bounds a batch of one-digit numbers as in JSON text.
        self.bytes = self.bytes.saturating_add(key.len() + text.len() + usize::from(token == Token::Number));
        let mut is_counted = true;
        if let Some(parent) = self.open.last_mut() {
            if let Some(previous) =
                self.index.nodes.get_mut(std::mem::replace(&mut parent.last_child, node) as usize)
            {
                previous.next = node;
            }
            let siblings = &mut self.index.nodes[parent.node as usize].detail;
            if token != Token::Number && std::mem::take(&mut parent.is_batch) {
                self.index.values += *siblings as usize;
            }
            *siblings += 1;
            is_counted = !parent.is_batch;
        }
        match token {
            Token::Object | Token::Array => self.containers += 1,
            _ => self.index.values += usize::from(is_counted),
        }
        self.check_size()?;
        let mut lend = |text: Cow<'a, str>, later: &mut Vec<(u32, Range<usize>)>| match text {
            Cow::Borrowed(text) => text,
            Cow::Owned(text) => {
                later.push((node, self.owned.len()..self.owned.len() + text.len()));
                self.owned.push_str(&text);
                ""
            }
        };
        let (key, text) = (lend(key, &mut self.owned_keys), lend(text, &mut self.owned_texts));
        self.index.nodes.push(Node { key: key.as_bytes(), text, next: END, end: node + 1, detail: 0, token });
        Ok(())
    }
}

impl<'a> Scalar<'a> {
    fn into_parts(self) -> (Token, Cow<'a, str>) {
        match self {
            Self::Null => (Token::Null, "null".into()),
            Self::Bool(value) => (Token::Bool, if value { "true" } else { "false" }.into()),
            Self::Number(text) => (Token::Number, text),
            Self::Text(text) => (Token::of_text(&text), text),
            Self::Broken => (Token::Broken, "".into()),
        }
    }
}
