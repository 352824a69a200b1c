//! The flat, borrowed form of any input.
//!
//! A form is one node for each name and value. JSON is one node for each value, in document order.
//! Reading relinks the nodes into a [`Chain`] for each field and row, and eats into the keys of a
//! form as it descends, so that no tree is ever built.

use std::sync::Arc;

use super::dialect::Dialect;
use super::env::Naming;
use super::positions::Locate;
use super::scan;
use crate::base::invisible;
use crate::base::json_number::Short;
use crate::base::key;
use crate::base::swar;
use crate::{Issue, Limits};

/// The end of a chain.
pub(crate) const END: u32 = u32::MAX;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Node<'a> {
    /// In a form, what is left of the key. In JSON, the member's name.
    pub(crate) key: &'a [u8],
    /// The decoded text; for a JSON number, its source.
    pub(crate) text: &'a str,
    pub(crate) next: u32,
    /// In a tree, the node after this one's descendants.
    pub(super) end: u32,
    /// What the token needs besides. Read it through the method that is named for that.
    pub(super) detail: u32,
    pub(crate) token: Token,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(not(feature = "json"), allow(dead_code))]
pub(crate) enum Token {
    /// Text with no NUL or CR in it.
    Text,
    /// Text that may hold NUL or CR.
    Odd,
    /// Bytes that aren't UTF-8.
    Broken,
    /// Text that the reader made and owns: a piece of a cleaned `split` field.
    Made,
    /// A scalar that is text to a field of text, and has a [meaning](Node::meaning) for any other.
    Untyped,
    /// An uploaded file.
    #[cfg(feature = "multipart")]
    File,
    Number,
    Bool,
    Null,
    Object,
    Array,
}

impl Token {
    #[inline(always)]
    pub(crate) fn of_text(text: &str) -> Self {
        match scan::has_control(text.as_bytes()) {
            true => Self::Odd,
            false => Self::Text,
        }
    }
}

impl<'a> Node<'a> {
    /// A value that the engine adds while it reads: a map's key, or a piece of a split text.
    #[inline]
    pub(crate) fn unlinked(text: &'a str, token: Token) -> Self {
        Self { key: &[], text, next: END, end: 0, detail: 0, token }
    }

    /// A name and value of a form, not yet in a chain.
    #[inline]
    pub(crate) fn keyed(key: &'a [u8], text: &'a str) -> Self {
        Self { key, ..Self::unlinked(text, Token::of_text(text)) }
    }

    /// A node for the text at `position` in [`IndexExtras::made`].
    pub(crate) fn made(position: usize) -> Self {
        Self { detail: position as u32, ..Self::unlinked("", Token::Made) }
    }

    /// In a tree, the position of the node after this one's descendants.
    #[inline]
    pub(crate) fn subtree_end(&self) -> u32 {
        self.end
    }

    /// How many items an array has.
    #[inline]
    pub(crate) fn item_count(&self) -> usize {
        self.detail as usize
    }

    /// The value of a number, where the scanner has kept it.
    #[inline]
    pub(crate) fn short(&self) -> Option<Short> {
        (self.token == Token::Number).then_some(Short(self.detail))
    }

    /// The numbers of an array that holds nothing else, with their commas. They have no nodes.
    #[inline]
    pub(crate) fn batch(&self) -> Option<Batch<'a>> {
        (self.token == Token::Array && !self.text.is_empty()).then_some(Batch(self.text))
    }

    /// For a form that came from a map: a few bytes of the whole key, to order the spellings of one field by.
    pub(crate) fn spelling_rank(&self) -> u32 {
        self.end
    }

    /// Tells this node from another that the engine added at the same position.
    pub(crate) fn identity(&self) -> usize {
        self.text.as_ptr().addr() ^ self.detail as usize
    }

    /// The text of a [`Token::Made`].
    pub(crate) fn made_text<'e>(&self, extras: &'e IndexExtras) -> &'e str {
        &extras.made[self.detail as usize]
    }

    /// What a [`Token::Untyped`] is to a field that isn't text.
    pub(crate) fn meaning<'e>(&self, extras: &'e IndexExtras) -> (Token, &'e str) {
        let (token, text) = &extras.meanings[self.detail as usize];
        (*token, text)
    }

    /// The upload that a [`Token::File`] stands for.
    #[cfg(feature = "multipart")]
    pub(crate) fn file<'e>(&self, extras: &'e IndexExtras) -> Option<&'e Arc<dyn super::files::File>> {
        extras.files.get(self.detail as usize).filter(|_| self.token == Token::File)
    }

    pub(crate) fn is_blank(&self) -> bool {
        match self.token {
            Token::Text | Token::Odd | Token::Untyped => invisible::is_blank(self.text),
            token => token == Token::Null,
        }
    }
}

/// The numbers that are left of a [`Node::batch`].
#[derive(Clone, Copy, Default)]
pub(crate) struct Batch<'a>(pub(crate) &'a str);

impl<'a> Iterator for Batch<'a> {
    type Item = &'a str;

    #[inline]
    fn next(&mut self) -> Option<&'a str> {
        let end = swar::find(self.0.as_bytes(), 0, |word| swar::equal(word, b','));
        let number = self.0.get(..end)?.trim_ascii();
        self.0 = self.0.get(end + 1..).unwrap_or_default();
        (end > 0).then_some(number)
    }
}

/// The nodes that were sent for one value, linked by `Node::next`.
#[derive(Clone, Copy, Debug)]
pub struct Chain {
    pub(crate) head: u32,
    pub(crate) tail: u32,
}

impl Chain {
    /// Nothing was sent.
    pub const EMPTY: Self = Self::one(END);

    pub(crate) const fn one(node: u32) -> Self {
        Self { head: node, tail: node }
    }

    /// Whether nothing was sent.
    #[inline]
    pub fn is_empty(self) -> bool {
        self.head == END
    }

    /// Appends a node, cutting it off from what followed it.
    #[inline]
    pub(crate) fn push(&mut self, nodes: &mut [Node<'_>], node: u32) {
        nodes[node as usize].next = END;
        self.append(nodes, Self::one(node));
    }

    /// Takes a form's node off its chain, with those after it whose keys start with the same segment,
    /// and leaves their keys at what follows that: `left` bytes of the first. Also gives the next node.
    #[inline(always)]
    pub(crate) fn take_run(nodes: &mut [Node<'_>], head: u32, left: usize) -> (Self, u32) {
        let first = &mut nodes[head as usize];
        let (key, mut tail, mut next) = (first.key, head, first.next);
        let cut = key.len() - left;
        first.key = &key[cut..];
        // The byte after the segment says that it ends there.
        while left > 0
            && let Some(node) =
                nodes.get_mut(next as usize).filter(|node| swar::starts_like(node.key, key, cut + 1))
        {
            (node.key, tail, next) = (&node.key[cut..], next, node.next);
        }
        nodes[tail as usize].next = END;
        (Self { head, tail }, next)
    }

    #[inline]
    pub(crate) fn append(&mut self, nodes: &mut [Node<'_>], other: Self) {
        match self.is_empty() {
            true => self.head = other.head,
            false => nodes[self.tail as usize].next = other.head,
        }
        self.tail = other.tail;
    }
}

/// How much the order of a form's nodes says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum KeyOrder {
    Sent,
    /// From a map: only the values of one key are in order. Whatever depends on order sorts first.
    ByKey,
}

/// An input, ready to be read.
pub struct Index<'a> {
    pub(crate) nodes: Vec<Node<'a>>,
    pub(crate) root: Chain,
    pub(crate) dialect: Dialect,
    pub(crate) order: KeyOrder,
    /// How many values count against the limit.
    pub(crate) values: usize,
    /// The document in UTF-8, if it is JSON text.
    #[cfg_attr(not(feature = "json"), allow(dead_code))]
    pub(crate) source: &'a [u8],
    /// Only for the environment.
    pub(crate) naming: Option<&'a Naming>,
    pub(crate) extras: Option<Box<IndexExtras>>,
}

/// What only some inputs have.
#[derive(Clone, Default)]
pub(crate) struct IndexExtras {
    /// The texts of [`Token::Made`].
    pub(crate) made: Vec<String>,
    /// The meanings of [`Token::Untyped`].
    pub(super) meanings: Vec<(Token, String)>,
    #[cfg(feature = "multipart")]
    pub(super) files: Vec<Arc<dyn super::files::File>>,
    pub(crate) locator: Option<Arc<dyn Locate>>,
    /// The nodes are copies, so none of them borrows from the source.
    #[cfg_attr(not(feature = "json"), allow(dead_code))]
    pub(crate) is_copy: bool,
}

impl<'a> Index<'a> {
    /// An empty index, with room for `capacity` values. A flat input fills it with
    /// [`push_text`](Self::push_text); a tree goes through a [`Builder`](super::builder::Builder).
    #[inline]
    #[must_use]
    pub fn new(dialect: Dialect, capacity: usize) -> Self {
        Self {
            nodes: Vec::with_capacity(capacity),
            root: Chain::EMPTY,
            dialect,
            order: KeyOrder::Sent,
            values: 0,
            source: &[],
            naming: None,
            extras: None,
        }
    }

    /// Gives each number of a [batch](Node::batch) a node, for code that walks the whole tree.
    #[inline]
    pub fn unpack(&mut self) {
        let added = |node: &Node<'_>| if node.batch().is_some() { node.detail } else { 0 };
        let mut moved = vec![0];
        for node in &self.nodes {
            moved.push(moved[moved.len() - 1] + 1 + added(node));
        }
        if moved[self.nodes.len()] as usize == self.nodes.len() {
            return;
        }
        for node in std::mem::take(&mut self.nodes) {
            let (batch, end) = (node.batch(), moved[node.end as usize]);
            let next = moved.get(node.next as usize).copied().unwrap_or(END);
            self.nodes.push(Node { text: if batch.is_some() { "" } else { node.text }, next, end, ..node });
            batch.into_iter().for_each(|batch| push_batch(&mut self.nodes, batch));
        }
    }

    /// Has `locator` give each issue its location.
    pub fn locate_with(&mut self, locator: Arc<dyn Locate>) {
        self.extras.get_or_insert_default().locator = Some(locator);
    }

    /// Adds a name and value of a flat input. Call [`closed`](Self::closed) after the last.
    ///
    /// # Errors
    /// The input is past a limit.
    #[inline]
    pub fn push_text(&mut self, key: &'a str, text: &'a str, limits: &Limits) -> Result<(), Issue> {
        self.push(key.as_bytes(), (text, Token::of_text(text)), limits)
    }

    /// The same, for text whose token is known.
    #[inline(always)]
    pub(crate) fn push(
        &mut self,
        key: &'a [u8],
        (text, token): (&'a str, Token),
        limits: &Limits,
    ) -> Result<(), Issue> {
        if self.nodes.len() >= limits.values {
            return Err(limits.too_many_values());
        }
        check_depth(key, limits)?;
        let next = self.nodes.len() as u32 + 1;
        self.nodes.push(Node { key, text, next, end: 0, detail: 0, token });
        Ok(())
    }

    /// Ends a flat input.
    #[inline]
    #[must_use]
    pub fn closed(mut self) -> Self {
        self.values = self.nodes.len();
        if let Some(last) = self.nodes.last_mut() {
            last.next = END;
            self.root = Chain { head: 0, tail: self.values as u32 - 1 };
        }
        self
    }
}

#[inline(always)]
pub(super) fn check_depth(key: &[u8], limits: &Limits) -> Result<(), Issue> {
    match key.len() > limits.depth && is_deeper(key, limits.depth) {
        true => Err(limits.too_deep()),
        false => Ok(()),
    }
}

#[inline(never)]
fn is_deeper(key: &[u8], depth: usize) -> bool {
    key::segments(key).nth(depth).is_some()
}

/// Appends a node for each number, linked in order.
pub(crate) fn push_batch<'a>(nodes: &mut Vec<Node<'a>>, batch: Batch<'a>) {
    for number in batch {
        let next = nodes.len() as u32 + 1;
        nodes.push(Node { next, end: next, ..Node::unlinked(number, Token::Number) });
    }
    if let Some(last) = nodes.last_mut() {
        last.next = END;
    }
}
