//! Finds the values and children of nodes, in an input that nests as JSON does.

use super::cx::Cx;
use super::record::Unclaimed;
use super::slot::State;
use crate::input::index::{Chain, END, Token, push_batch};
use crate::issue::templates::{DUPLICATE, REPEATED_NAME};
use crate::model::path::Path;

impl<'a> Cx<'a> {
    /// The one value of a chain, which holds more if a name was repeated.
    #[inline]
    pub(crate) fn only(&mut self, chain: Chain, at: &Path<'_>) -> Result<u32, State> {
        match self.nodes.get(chain.head as usize) {
            Some(node) if node.next == END && matches!(node.token, Token::Object | Token::Array) => {
                self.report.blank = false;
                Ok(chain.head)
            }
            _ => self.only_of_several(chain, at),
        }
    }

    #[cold]
    fn only_of_several(&mut self, chain: Chain, at: &Path<'_>) -> Result<u32, State> {
        let is_exact = self.dialect.is_exact;
        let mut sent = self.walk(chain).filter(|node| is_exact || !self.node(*node).is_blank());
        let Some(first) = sent.next() else {
            let blank =
                self.walk(chain).find(|node| !matches!(self.node(*node).token, Token::Null | Token::Untyped));
            return blank.filter(|_| !self.dialect.blank_is_any_shape).ok_or(State::Absent);
        };
        let agree = sent.all(|other| !is_exact && self.is_same_tree(first, other));
        drop(sent);
        self.report.blank = false;
        let repeated = if is_exact { &REPEATED_NAME } else { &DUPLICATE };
        if agree { Ok(first) } else { Err(self.unreadable(at, repeated.issue())) }
    }

    fn is_same_tree(&self, one: u32, other: u32) -> bool {
        let tree = |root: u32| {
            (root..self.node(root).subtree_end()).map(move |position| {
                let node = self.node(position);
                let key = if position == root { &[] } else { node.key };
                let texts = node.batch().map_or_else(|| vec![node.text], Iterator::collect);
                (node.token, key, texts, node.subtree_end() - position)
            })
        };
        tree(one).eq(tree(other))
    }

    /// The members of an object, or the items of an array.
    #[inline]
    pub(crate) fn children(&mut self, parent: u32) -> Chain {
        let end = self.node(parent).subtree_end();
        if end == parent + 1 {
            return self.unpacked(parent);
        }
        // Trying a variant of an untagged enum may have relinked these nodes, so they are linked again.
        if self.extras.is_some() {
            let mut child = parent + 1;
            while let Some(node) = self.nodes[..end as usize].get_mut(child as usize) {
                child = node.subtree_end();
                node.next = if child < end { child } else { END };
            }
        }
        // Nothing is appended to this chain, so its tail is never needed.
        Chain { head: parent + 1, tail: END }
    }

    /// The children of a container that has no nodes under it: none, or the numbers of a batch.
    #[inline(never)]
    fn unpacked(&mut self, parent: u32) -> Chain {
        let Some(batch) = self.node(parent).batch() else { return Chain::EMPTY };
        let head = self.nodes.len() as u32;
        push_batch(&mut self.nodes, batch);
        Chain { head, tail: END }
    }

    /// Runs `read` on the members in `rest`, and leaves them all there for the parts after it. That is
    /// how serde treats a flattened map or enum.
    pub fn without_consuming<R>(
        &mut self,
        rest: &mut Unclaimed,
        read: impl FnOnce(&mut Self, &mut Unclaimed) -> R,
    ) -> R {
        // Making the extras has `children` link nodes again, which they need when they are read a second time.
        self.extras();
        let members: Vec<u32> = self.walk(rest.chain).collect();
        let mut own = *rest;
        let result = read(self, &mut own);
        (rest.chain, rest.undecided) = (self.link(members), own.undecided);
        result
    }

    /// A node's JSON as it was sent, if the input is JSON text.
    #[inline]
    #[cfg(feature = "json")]
    pub(crate) fn source_text(&mut self, node: u32) -> Option<&'a str> {
        if self.node(node).token == Token::Number {
            return Some(self.node(node).text);
        }
        if self.extras().spans.is_empty() {
            self.extras().spans = crate::input::json_spans::spans(self.source, &self.nodes);
        }
        let span = self.extras().spans.get(node as usize)?.clone();
        std::str::from_utf8(self.source.get(span)?).ok()
    }
}
