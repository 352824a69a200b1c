//! Hands the members of a group to the fields of a struct.

use std::mem::ManuallyDrop;

use super::codec::{Codec, Refs};
use super::cx::Cx;
use super::slot::{Slot, State};
use super::unknown::Deny;
use crate::base::key;
use crate::input::index::{Chain, END, KeyOrder, Node, Token};
use crate::issue::templates::{EXPECTED_GROUP, INVALID_TEXT};
use crate::model::keys::Keys;
use crate::model::path::Path;
use crate::model::spec::Spec;

/// The members of a group that no field has taken yet.
#[derive(Clone, Copy)]
pub struct Unclaimed {
    pub chain: Chain,
    /// A struct that was read from it says `deny_unknown`.
    pub deny: Option<Deny>,
    /// No variant could be picked, so the names of all of them are known.
    pub(crate) undecided: bool,
    /// The names of the whole group.
    pub(crate) keys: &'static Keys,
}

impl Unclaimed {
    #[inline]
    #[must_use]
    pub fn of(chain: Chain) -> Self {
        Self { chain, deny: None, undecided: false, keys: &Keys::NONE }
    }
}

/// How to find a struct's fields.
pub struct Layout {
    pub fields: &'static [Spec],
    /// The position of the field with this name; for an alias, plus the number of fields.
    pub find: fn(&[u8]) -> usize,
    /// A name holds a dot or a bracket.
    pub dotted: bool,
}

#[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
#[must_use]
pub fn is_name(sent: &[u8], name: &str) -> bool {
    sent == name.as_bytes()
}

/// [`Codec::read`] for a type with fields.
#[inline]
pub fn read_group<C: Codec>(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>, context: Refs<'_, C>) -> Slot<C> {
    let mut rest = match cx.members(chain, at) {
        Ok(members) => Unclaimed { keys: C::KEYS, ..Unclaimed::of(members) },
        Err(state) => return Slot::empty(state),
    };
    let outer_denies = cx.denies_unknown;
    // With nothing to drop if `leftovers` panics, the slot is built where the caller wants it, and not copied there.
    let slot = ManuallyDrop::new(C::read_flat(cx, &mut rest, at, context));
    cx.denies_unknown = outer_denies;
    if !rest.chain.is_empty() {
        cx.leftovers(rest, at);
    }
    ManuallyDrop::into_inner(slot)
}

impl Cx<'_> {
    /// Reads a flattened field that may be left out.
    pub fn optional_flat<C: Codec>(
        &mut self,
        rest: &mut Unclaimed,
        at: &Path<'_>,
        context: Refs<'_, C>,
    ) -> Slot<C> {
        if self.dialect.is_exact {
            return C::read_flat(self, rest, at, context);
        }
        self.tentatively(|cx| C::read_flat(cx, rest, at, context))
    }

    /// Reads a flattened `Option` as serde does: it is absent if what is inside can't be read. One that
    /// can be read and breaks a rule is still reported.
    pub(crate) fn readable_flat<C: Codec>(
        &mut self,
        rest: &mut Unclaimed,
        at: &Path<'_>,
        context: Refs<'_, C>,
    ) -> Slot<C> {
        let start = self.checkpoint();
        let mut slot = C::read_flat(self, rest, at, context);
        slot.fill(self, at, context);
        if self.has_misread_since(start) && !self.is_aborted() {
            self.restore(start);
            return Slot::ABSENT;
        }
        slot
    }

    /// What is in the group that was sent as `chain`.
    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    pub(crate) fn members(&mut self, chain: Chain, at: &Path<'_>) -> Result<Chain, State> {
        if self.dialect.is_tree {
            if let Some(node @ Node { token: Token::Object, next: END, .. }) =
                self.nodes.get(chain.head as usize)
                && node.subtree_end() > chain.head + 1
                && self.extras.is_none()
            {
                self.report.blank = false;
                return Ok(Chain { head: chain.head + 1, tail: END });
            }
            return self.members_of_any(chain, at);
        }
        let first = self.nodes.get(chain.head as usize).ok_or(State::Absent)?;
        if first.key.is_empty() && at.has(Spec::NESTED) { self.unnamed(chain, at) } else { Ok(chain) }
    }

    #[inline(never)]
    fn members_of_any(&mut self, chain: Chain, at: &Path<'_>) -> Result<Chain, State> {
        let node = self.only(chain, at)?;
        match self.node(node).token {
            Token::Object => Ok(self.children(node)),
            _ => Err(self.unreadable(at, EXPECTED_GROUP.issue())),
        }
    }

    #[cold]
    fn unnamed(&mut self, chain: Chain, at: &Path<'_>) -> Result<Chain, State> {
        if self.walk(chain).any(|node| !self.node(node).key.is_empty()) {
            Ok(chain)
        } else if self.is_blank(chain) {
            Err(State::Absent)
        } else {
            Err(self.unreadable(at, EXPECTED_GROUP.issue()))
        }
    }

    /// Moves each member that a field of `layout` names to that field's chain.
    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    pub fn distribute(&mut self, rest: &mut Unclaimed, at: &Path<'_>, layout: &Layout, chains: &mut [Chain]) {
        let is_tree = self.dialect.is_tree;
        let mut next = std::mem::replace(&mut rest.chain, Chain::EMPTY).head;
        while let Some(node) = self.nodes.get_mut(next as usize) {
            // Most keys are down to one name by now, and are the first of their field.
            let name = match node.key {
                name if is_tree => name,
                [b'[', name @ .., b']'] | [b'.', name @ ..] | name => name,
            };
            match chains.get_mut((layout.find)(name)) {
                Some(chain) if chain.is_empty() => {
                    (*chain, next) = (Chain::one(next), std::mem::replace(&mut node.next, END));
                    node.key = if is_tree { name } else { &name[..0] };
                }
                _ => next = self.distribute_one(next, rest, at, layout, chains),
            }
        }
        self.denies_unknown = rest.deny.is_some();
        if self.extras.is_some() {
            self.watch_fields(at, layout.fields, chains);
        }
    }

    /// Moves any member, with those after it that plainly go the same way, and gives the next.
    #[inline(never)]
    fn distribute_one(
        &mut self,
        position: u32,
        rest: &mut Unclaimed,
        at: &Path<'_>,
        layout: &Layout,
        chains: &mut [Chain],
    ) -> u32 {
        let (key, is_tree) = (self.node(position).key, self.dialect.is_tree);
        let (mut field, left) = if is_tree { ((layout.find)(key), &[][..]) } else { layout.split(key) };
        // `hub.mode` may be the name of a flattened field, beside a group `hub`.
        let is_dotted =
            |keys: &Keys| keys.has(&String::from_utf8_lossy(key.strip_prefix(b".").unwrap_or(key)));
        if field == usize::MAX || (!left.is_empty() && rest.keys.flattened.iter().any(|keys| is_dotted(keys)))
        {
            field = usize::MAX;
        } else {
            field %= chains.len();
            self.note_spelling(position, (key, left), chains[field], &at.field(&layout.fields[field]));
        }
        let chain = chains.get_mut(field);
        let (taken, next) = if left.is_empty() || layout.dotted || chain.is_none() {
            let node = &mut self.nodes[position as usize];
            node.key = if is_tree || chain.is_none() { key } else { left };
            (Chain::one(position), std::mem::replace(&mut node.next, END))
        } else {
            Chain::take_run(&mut self.nodes, position, left.len())
        };
        chain.unwrap_or(&mut rest.chain).append(&mut self.nodes, taken);
        next
    }

    /// Has a field's issues use the alias that its first value came under.
    #[inline]
    fn note_spelling(&mut self, node: u32, (key, left): (&[u8], &[u8]), earlier: Chain, at: &Path<'_>) {
        let Some(spec) = at.spec().filter(|spec| !spec.aliases.is_empty()) else {
            return;
        };
        let is_blank = |node| self.node(node).is_blank();
        let sent = &key[..key.len() - left.len()];
        let sent = sent.strip_suffix(b"]").unwrap_or(sent);
        let names = || std::iter::once(&spec.name).chain(spec.aliases);
        let name = names().filter(|name| sent.ends_with(name.as_bytes())).max_by_key(|name| name.len());
        // A map has no first value, so there the spelling that was declared first counts.
        let comes_first = || {
            let current = self.report.label(at).unwrap_or(spec.name);
            self.order == KeyOrder::ByKey
                && names().take_while(|other| **other != current).any(|other| Some(other) == name)
        };
        if earlier.is_empty() || (!is_blank(node) && (is_blank(earlier.head) || comes_first())) {
            self.report.relabel(at, name.unwrap_or(&spec.name));
        }
    }

    /// Reports what no field took.
    #[inline(never)]
    pub(super) fn leftovers(&mut self, rest: Unclaimed, at: &Path<'_>) {
        if self.extras.is_some() {
            self.watch_leftovers(rest.chain, at, rest.keys);
        }
        let is_broken =
            |node| !self.node(node).key.is_ascii() && std::str::from_utf8(self.node(node).key).is_err();
        if self.dialect.is_exact && self.walk(rest.chain).any(is_broken) {
            self.unreadable(at, INVALID_TEXT.issue());
        }
        let is_nested_form = !self.dialect.is_tree && at.has(Spec::NESTED);
        let is_bare = |node| self.node(node).key.is_empty() && !self.node(node).is_blank();
        if is_nested_form && self.walk(rest.chain).any(is_bare) {
            self.unreadable(at, EXPECTED_GROUP.issue());
        }
        if let Some(deny) = rest.deny.or(self.settings.deny_unknown) {
            (deny.0)(self, rest, at);
        }
    }
}

impl Layout {
    /// The field that a form key starts with, and what is left of the key.
    #[inline]
    fn split<'k>(&self, key: &'k [u8]) -> (usize, &'k [u8]) {
        if self.dotted
            && let Some(found) = self.longest(key)
        {
            return found;
        }
        let (segment, left) = key::split(key);
        ((self.find)(segment.raw), left)
    }

    /// The same by the longest name that fits, so that a field `a.b` wins over a field `a`.
    #[cold]
    fn longest<'k>(&self, key: &'k [u8]) -> Option<(usize, &'k [u8])> {
        let names = self.fields.iter().filter(|spec| !spec.has(Spec::UNNAMED));
        let names = names.flat_map(|spec| spec.aliases.iter().chain([&spec.name]));
        let (name, left) = names
            .filter_map(|name| Some((name, key::strip_name(key, name)?)))
            .min_by_key(|(_, left)| left.len())?;
        Some(((self.find)(name.as_bytes()), left))
    }
}
