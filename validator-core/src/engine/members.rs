//! The members of a group whose names the client chooses: a map, or any JSON value.

use std::borrow::Cow;

use super::codec::{Codec, Refs};
use super::cx::Cx;
use super::rows::natural;
use super::slot::Slot;
use crate::base::key;
use crate::input::dialect::Dialect;
use crate::input::index::{Chain, END, KeyOrder, Node, Token};
use crate::issue::templates::INVALID_KEY;
use crate::model::keys::Keys;
use crate::model::path::Path;

/// A name in a group, and the nodes under it.
pub(crate) struct Member<'a> {
    pub(crate) name: Cow<'a, str>,
    pub(crate) is_text: bool,
    digits: u8,
    pub(crate) chain: Chain,
}

impl Member<'_> {
    /// Its [`natural`] order.
    #[inline]
    fn place(&self) -> (&[u8], usize, &[u8]) {
        let (stem, number) = self.name.as_bytes().split_at(self.name.len() - usize::from(self.digits));
        (stem, number.len(), number)
    }
}

impl<'a> Cx<'a> {
    /// The name that a member has in its group.
    pub(super) fn member_name<'n>(&self, node: &Node<'n>) -> Cow<'n, str> {
        if self.dialect.is_tree { String::from_utf8_lossy(node.key) } else { key::split(node.key).0.text() }
    }

    /// Takes every member of a group, sorted by name. Those with no name, or another part's, stay in `rest`.
    #[inline]
    pub(crate) fn all_members(&mut self, rest: &mut Chain, group: &Keys) -> Vec<Member<'a>> {
        let (chain, is_tree) = (std::mem::replace(rest, Chain::EMPTY), self.dialect.is_tree);
        let chain = self.ordered(chain);
        let (mut members, mut next) = (Vec::with_capacity(self.walk(chain).count()), chain.head);
        while let Some(node) = self.nodes.get_mut(next as usize) {
            let position = std::mem::replace(&mut next, node.next);
            let (mut name, left) = key::split(node.key);
            if is_tree {
                (name.raw, name.bracketed) = (node.key, false);
            }
            let text = name.text();
            if (!is_tree && node.key.is_empty()) || (!self.dialect.is_exact && group.reserves(&text)) {
                rest.push(&mut self.nodes, position);
                continue;
            }
            node.key = if is_tree { node.key } else { left };
            node.next = END;
            members.push(Member {
                digits: natural(name.raw).1 as u8,
                is_text: matches!(text, Cow::Borrowed(_)) || std::str::from_utf8(name.raw).is_ok(),
                name: text,
                chain: Chain::one(position),
            });
        }
        // serde reads every value of a repeated name, and the last wins.
        if self.dialect.is_exact {
            return members;
        }
        members.sort_by(|one, other| one.place().cmp(&other.place()));
        members.dedup_by(|later, first| {
            let is_same = later.name == first.name;
            if is_same {
                first.chain.append(&mut self.nodes, later.chain);
                first.is_text &= later.is_text;
            }
            is_same
        });
        members
    }

    /// Puts members back in the order in which they were sent, if the input has one.
    #[inline]
    pub(crate) fn sort_as_sent(&self, members: &mut [Member<'a>]) {
        if self.order == KeyOrder::Sent {
            members.sort_by_key(|member| member.chain.head);
        }
    }

    /// Reads a member's name as the key of a map.
    pub(crate) fn read_key<K: Codec>(
        &mut self,
        member: &Member<'a>,
        at: &Path<'_>,
        context: Refs<'_, K>,
    ) -> Slot<K> {
        let node = self.add_text(member.name.clone());
        if !member.is_text || (member.name.contains('\0') && !self.dialect.is_exact) {
            self.nodes[node as usize].token = Token::Broken;
        }
        // JSON has no other way to write a number as a key than in quotes. serde_json reads those digits
        // from the document itself, so it takes no escapes among them.
        #[cfg(feature = "json")]
        let quotes_scalars = self.source.is_empty()
            || self.source.as_ptr_range().contains(&member.name.as_ptr())
            || self.extras.as_ref().is_some_and(|extras| extras.input.is_copy);
        #[cfg(not(feature = "json"))]
        let quotes_scalars = true;
        let (dialect, was_blank) =
            (Dialect { coerces: !self.dialect.is_exact, quotes_scalars, ..self.dialect }, self.report.blank);
        let key = match member.name.is_empty() && !self.dialect.keeps_empty {
            true => Slot::ABSENT,
            false => self.in_dialect(dialect, |cx| K::read(cx, Chain::one(node), at, context)),
        };
        self.nodes.truncate(node as usize);
        self.report.blank = was_blank;
        if key.is_absent() { Slot::empty(self.unreadable(at, INVALID_KEY.issue())) } else { key }
    }
}
