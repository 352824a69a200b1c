//! What was sent for a value, one level at a time: what the bridge to serde reads and writes.

#![cfg(feature = "json")]

use std::borrow::Cow;

use super::codec::Shape;
use super::cx::Cx;
use super::record::Unclaimed;
use super::rows::ItemKind;
use super::slot::State;
use super::text::{Expected, never_same};
use super::writer::Writer;
use crate::Kind;
use crate::base::key;
use crate::input::index::{Chain, Token};
use crate::issue::templates::{EXPECTED_GROUP, INVALID_TEXT};
use crate::model::keys::Keys;
use crate::model::path::Path;

/// What was sent for one value, without what is inside it.
pub enum Content<'a> {
    Null,
    /// Nothing was filled in, in an input that has no `null`.
    Blank,
    Bool(bool),
    /// In JSON's syntax, unless it is infinite or NaN.
    Number(Cow<'a, str>),
    Text(Cow<'a, str>),
    /// Text from an input that has no types, which may stand for a number or a bool.
    Untyped(Cow<'a, str>),
    /// The name of an object's member.
    Name(Cow<'a, str>),
    List,
    Group,
}

impl<'a> Cx<'a> {
    /// Looks at what was sent, for a reader that wants this kind. An error has been reported.
    #[inline]
    pub fn content(&mut self, chain: Chain, at: &Path<'_>, wanted: Kind) -> Result<Content<'a>, State> {
        self.descend()?;
        if !self.dialect.is_tree {
            return self.flat_content(chain, at, wanted);
        }
        let node = *self.node(chain.head);
        let expected = if wanted == Kind::Text { Expected::Text } else { Expected::Number };
        let (token, text) =
            if node.token == Token::Made { self.meaning(chain.head) } else { self.resolve(&node, expected) };
        Ok(match token {
            Token::Null => Content::Null,
            Token::Bool => Content::Bool(text == "true"),
            Token::Number => Content::Number(text),
            Token::Array => Content::List,
            Token::Object => Content::Group,
            Token::Broken => return Err(self.unreadable(at, INVALID_TEXT.issue())),
            // Only the nodes that the engine adds for the keys of a map lie outside the tree.
            _ if node.subtree_end() == 0 => Content::Name(at.clean(text)),
            _ if node.token == Token::Untyped && self.dialect.retypes => Content::Untyped(at.clean(text)),
            _ => Content::Text(at.clean(text)),
        })
    }

    #[inline]
    fn flat_content(&mut self, chain: Chain, at: &Path<'_>, wanted: Kind) -> Result<Content<'a>, State> {
        let filled = || self.walk(chain).map(|node| self.node(node)).filter(|node| !node.is_blank());
        let is_single = matches!(wanted, Kind::Text | Kind::Number | Kind::Bool);
        let has_inner_keys = filled().any(|node| !node.key.is_empty()) && !self.has_only_own_key(chain);
        if has_inner_keys || (!is_single && filled().filter(|node| node.key.is_empty()).count() > 1) {
            return Ok(if filled().all(|node| key::starts_with_row(node.key)) {
                Content::List
            } else {
                Content::Group
            });
        }
        let expected = if wanted == Kind::Bool { Expected::Bool } else { Expected::Text };
        match self.text(chain, at, expected, &never_same) {
            Ok(text) if !text.is_empty() => Ok(Content::Untyped(text)),
            Ok(_) | Err(State::Absent) => Ok(Content::Blank),
            Err(state) => Err(state),
        }
    }

    /// The one value of a field, which in a tree may have been sent more than once.
    pub fn sole(&mut self, chain: Chain, at: &Path<'_>) -> Result<Chain, State> {
        match chain.head == chain.tail || !self.dialect.is_tree {
            true => Ok(chain),
            false if self.is_blank(chain) && !self.dialect.is_exact => Ok(Chain::one(chain.head)),
            false => self.only(chain, at).map(Chain::one),
        }
    }

    /// Whether nothing but `null` or white space was sent. `None` if nothing was sent at all.
    pub fn blankness(&self, chain: Chain) -> Option<bool> {
        (!chain.is_empty()).then(|| self.is_blank(chain))
    }

    /// The items of an array, or the rows that a flat input's keys and separators make.
    #[inline]
    pub fn content_items(&mut self, chain: Chain, at: &Path<'_>) -> Result<Vec<Chain>, State> {
        if self.dialect.is_tree {
            let items = self.children(chain.head);
            return Ok(self.walk(items).map(Chain::one).collect());
        }
        let item = ItemKind { shape: Shape::Mixed, is_optional: false, outline: &|_| None };
        let mut rows = self.gather(chain, at, item)?;
        let items = std::iter::from_fn(|| self.next_row(&mut rows)).map(|row| row.chain).collect();
        self.release(rows);
        Ok(items)
    }

    /// The members of a group, yet to be taken.
    pub fn content_group(&mut self, chain: Chain) -> Unclaimed {
        Unclaimed::of(if self.dialect.is_tree { self.children(chain.head) } else { chain })
    }

    /// Takes the members that have one of `names`, or all. A tree's keep their order and their repeats.
    #[inline]
    pub fn content_members(
        &mut self,
        rest: &mut Unclaimed,
        at: &Path<'_>,
        names: Option<&[&str]>,
    ) -> Result<Vec<(Cow<'a, str>, Chain)>, State> {
        // serde shows a flattened map every member, and leaves them all for the next field.
        let (is_tree, shares) = (self.dialect.is_tree, self.dialect.is_exact && names.is_none());
        let (taken, left): (Vec<u32>, Vec<u32>) = self.walk(rest.chain).partition(|node| {
            let key = self.node(*node).key;
            let name = if is_tree { String::from_utf8_lossy(key) } else { key::split(key).0.text() };
            names.map_or_else(|| shares || !rest.keys.reserves(&name), |names| names.contains(&&*name))
        });
        let members: Option<Vec<_>> = if is_tree {
            let member =
                |node: &u32| Some((str::from_utf8(self.node(*node).key).ok()?.into(), Chain::one(*node)));
            taken.iter().map(member).collect()
        } else {
            let mut taken = self.link(taken.iter().copied());
            let members = self.all_members(&mut taken, &Keys::NONE);
            if !self.is_blank(taken) {
                return Err(self.unreadable(at, EXPECTED_GROUP.issue()));
            }
            members.into_iter().map(|member| member.is_text.then_some((member.name, member.chain))).collect()
        };
        if !shares {
            rest.chain = self.link(left);
        }
        members.ok_or_else(|| self.unreadable(at, INVALID_TEXT.issue()))
    }

    /// The JSON text of a value, if that is how it was sent.
    #[inline]
    pub fn content_source(&mut self, chain: Chain) -> Option<&'a str> {
        if self.source.is_empty() { None } else { self.source_text(chain.head) }
    }
}

impl Writer<'_> {
    /// Writes `null`, `[]` or `{}` to a document. A form gets a blank, and not nothing, so that an item
    /// keeps its place in a list and a struct isn't missing a field.
    #[inline]
    pub fn blank(&mut self, at: &Path<'_>, json: &str) {
        if !self.empty(at, json) && !at.is_flattened() {
            self.text(at, String::new());
        }
    }
}
