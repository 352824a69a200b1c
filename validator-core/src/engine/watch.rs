//! Watches what a variant of an untagged enum does with the input while it is tried.
//!
//! A variant whose fields are all optional fits any object. So that it doesn't hide the variant that was
//! meant, it is rejected if it lacks a field and also leaves a value unread that another variant reads.

use super::cx::Cx;
use crate::input::index::{Chain, Node};
use crate::model::keys::Keys;
use crate::model::outline::Outliner;
use crate::model::path::Path;
use crate::model::spec::Spec;

/// The enum whose variant is being tried.
#[derive(Clone, Copy)]
pub(super) struct Watched {
    /// The depth of the enum's own value.
    pub(super) depth: usize,
    /// The names of all its variants.
    pub(super) keys: &'static Keys,
    pub(super) outline: Outliner,
    /// The names of the group that it is flattened into.
    pub(super) group: &'static Keys,
}

/// What a variant has done so far. Each mask has a bit for each level below the enum's own value.
#[derive(Clone, Copy, Default)]
pub(super) struct Usage {
    /// How many filled-in members of the enum's own value it has a field for. A list counts as one.
    pub(super) taken: usize,
    pub(super) is_list: bool,
    /// Where a field was absent.
    absent: u64,
    /// Where it left a filled-in member that another variant reads.
    unread: u64,
    /// Where it left a `false` that may be the hidden input beside another variant's checkbox.
    unread_false: u64,
}

impl Usage {
    /// Whether the variant must be rejected. A `false` in a form counts as a value only if `counts_false`.
    pub(super) fn loses_a_value(&self, counts_false: bool) -> bool {
        let unread = self.unread | if counts_false { self.unread_false } else { 0 };
        (self.absent | u64::from(self.taken == 0)) & unread != 0
    }
}

impl Cx<'_> {
    /// The enum that is being tried, and the bit for the level of `at` in its value.
    fn watched(&self, at: &Path<'_>) -> Option<(Watched, u64)> {
        let (watched, _) = self.extras.as_ref()?.trials.watch?;
        let level = at.depth().checked_sub(watched.depth).filter(|level| *level < 64)?;
        Some((watched, 1 << level))
    }

    fn note_usage(&mut self, note: impl FnOnce(&mut Usage)) {
        if let Some((_, usage)) = &mut self.extras().trials.watch {
            note(usage);
        }
    }

    fn may_be_hidden_false(&self, node: &Node<'_>) -> bool {
        self.dialect.sends_unfilled && node.text == "false"
    }

    /// Whether `at` is the value of the enum that is being tried, and a variant has a field of this name.
    pub(super) fn is_field_of_variant(&self, at: &Path<'_>, name: &str) -> bool {
        self.watched(at).is_some_and(|(watched, level)| level == 1 && watched.keys.has(name))
    }

    /// Notes which of a struct's fields were sent.
    #[inline(never)]
    pub(super) fn watch_fields(&mut self, at: &Path<'_>, fields: &[Spec], chains: &[Chain]) {
        let Some((_, level)) = self.watched(at) else { return };
        for (_, chain) in fields.iter().zip(chains).filter(|(spec, _)| !spec.has(Spec::UNNAMED)) {
            let mut nodes = self.walk(*chain).map(|node| self.node(node));
            let is_filled = nodes.any(|node| !node.is_blank() && !self.may_be_hidden_false(node));
            drop(nodes);
            let is_absent = self.is_blank(*chain);
            self.note_usage(|usage| {
                usage.taken += usize::from(is_filled && level == 1);
                usage.absent |= level * u64::from(is_absent);
            });
        }
    }

    /// Notes that a list found its rows. A form's single text may as well be meant for another variant.
    #[inline(never)]
    pub(super) fn watch_list(&mut self, at: &Path<'_>, is_single_text: bool) {
        if let Some((_, 1)) = self.watched(at) {
            self.note_usage(|usage| {
                usage.taken += usize::from(!is_single_text);
                usage.is_list = true;
            });
        }
    }

    /// Notes the members that no field took. Those among `own` belong to an enum inside the variant.
    #[inline(never)]
    pub(super) fn watch_leftovers(&mut self, chain: Chain, at: &Path<'_>, own: &Keys) {
        let Some((Watched { depth, keys, outline, group }, level)) = self.watched(at) else { return };
        let steps = at.steps(&|_| None);
        let is_known = |name: &str| match level {
            1 => keys.has(name) || (keys.takes_any() && !group.has(name)),
            _ => outline().has_member(&steps[depth..], name),
        };
        let (mut unread, mut unread_false) = (0, 0);
        for node in self.walk(chain).map(|node| self.node(node)).filter(|node| !node.is_blank()) {
            let name = self.member_name(node);
            if !own.has(&name) && is_known(&name) {
                *if self.may_be_hidden_false(node) { &mut unread_false } else { &mut unread } = level;
            }
        }
        self.note_usage(|usage| {
            usage.unread |= unread;
            usage.unread_false |= unread_false;
        });
    }

    /// Passes what a variant did on to an enum that this one is a variant of.
    pub(super) fn watch_variant(&mut self, at: &Path<'_>, inner: Usage) {
        if let Some((_, level)) = self.watched(at) {
            self.note_usage(|usage| {
                usage.taken += if level == 1 { inner.taken } else { 0 };
                usage.absent |= level * (inner.absent & 1);
            });
        }
    }
}
