//! Merges a deep patch into a struct, field by field.

use std::rc::Rc;
use std::sync::Arc;

use crate::__private::{
    Chain, Codec, Cx, Deny, Keys, Layout, Merging, Path, Refs, Sent, Slot, Spec, State, Unclaimed, ValueRef,
};

/// The function that runs a field's own rules, in a struct whose context is `X`.
type Rules<C, X> = fn(&mut Cx<'_>, ValueRef<'_, C>, &Path<'_>, usize, &Path<'_>, X);

/// Merges the value that the walk has come to. The slot is absent if the member is removed.
pub(super) fn merge_member<C: Codec>(
    merging: &mut Merging<'_, '_, '_>,
    stored: Option<&mut C::Value>,
    at: &Path<'_>,
    context: Refs<'_, C>,
) -> Slot<C> {
    let (chain, is_own) = (merging.sent.chain, !merging.is_flat);
    let sent = merging.cx.sent(chain);
    let mut slot = match is_own && merging.cx.is_null(chain) {
        true => Slot::ABSENT,
        #[cfg(feature = "json")]
        false if at.has(Spec::JSON) && !merging.cx.dialect().is_tree => {
            crate::__private::read_json_field(merging.cx, chain, at, context)
        }
        false => C::merge(merging, stored, at, context),
    };
    // `tags[]=` asks for an empty list, and not for the default.
    if is_own && matches!(sent, Sent::EmptyList) {
        slot.fill(merging.cx, at, context);
    }
    slot
}

/// Decides what a field with no default is once a patch has removed it.
pub fn fill_removed<C: Codec>(slot: &mut Slot<C>, cx: &mut Cx<'_>, at: &Path<'_>, context: Refs<'_, C>) {
    match C::none() {
        Some(none) if slot.is_absent() => *slot = Slot::unsent(none),
        _ => slot.fill(cx, at, context),
    }
}

/// A stored field, for the conversion of another that reads it.
pub fn stored_ref<'a, C: Codec>(stored: &'a Option<&mut C::Value>) -> ValueRef<'a, C> {
    stored.as_deref().map_or(ValueRef::nothing(State::Unknown), ValueRef::of)
}

/// What a patch has for each field of a struct whose context is `X`.
pub struct Members<'r, 'm, 'i, 'w, X> {
    pub merging: &'r mut Merging<'m, 'i, 'w>,
    at: &'r Path<'r>,
    specs: &'static [Spec],
    context: X,
    chains: Vec<Chain>,
    /// What no field has taken yet, or why the patch has no members.
    rest: Result<Unclaimed, State>,
    is_flat: bool,
    /// The patch is for this one field of a model.
    only: Option<usize>,
}

impl<'r, 'm, 'i, 'w, X: Copy> Members<'r, 'm, 'i, 'w, X> {
    pub fn open(
        merging: &'r mut Merging<'m, 'i, 'w>,
        (layout, keys, denies_unknown): (&Layout, &'static Keys, bool),
        at: &'r Path<'r>,
        context: X,
    ) -> Self {
        let (is_flat, only) = (merging.is_flat, merging.field.take());
        let mut chains = vec![Chain::EMPTY; layout.fields.len()];
        let mut rest = if only.is_some() { Ok(merging.sent) } else { merging.open(keys, at) };
        match (&mut rest, only) {
            (Ok(rest), Some(position)) => chains[position] = rest.chain,
            (Ok(rest), None) => {
                rest.deny = rest.deny.or(Deny::UNKNOWN.filter(|_| denies_unknown));
                merging.cx.distribute(rest, at, layout, &mut chains);
            }
            (Err(_), _) => {}
        }
        Self { merging, at, specs: layout.fields, context, chains, rest, is_flat, only }
    }

    pub fn close<C: Codec>(self) -> Slot<C> {
        if let (Ok(rest), None) = (self.rest, self.only) {
            self.merging.close(rest, self.is_flat, self.at);
        }
        Slot::empty(self.rest.err().unwrap_or(State::Skipped))
    }

    /// Moves the walk to a field, and tells whether the patch has anything for it.
    pub fn enter(&mut self, position: usize, keys: &Keys) -> bool {
        let (Ok(rest), true) = (self.rest, self.only.is_none_or(|only| only == position)) else {
            return false;
        };
        let is_flat = self.specs[position].is_flattened();
        self.merging.sent = if is_flat { rest } else { Unclaimed::of(self.chains[position]) };
        self.merging.is_flat = is_flat;
        if is_flat { self.merging.has_member(keys) } else { !self.chains[position].is_empty() }
    }

    /// Merges a field that has no default and no rules.
    pub fn field<C: Codec>(&mut self, position: usize, stored: Option<&mut C::Value>, context: Refs<'_, C>) {
        self.ruled::<C>(position, stored, context, None, [None, None]);
    }

    /// Merges a field. `rules` are those about its items, and its other own ones.
    pub fn ruled<C: Codec>(
        &mut self,
        position: usize,
        mut stored: Option<&mut C::Value>,
        context: Refs<'_, C>,
        default: Option<fn() -> C::Value>,
        rules: [Option<Rules<C, X>>; 2],
    ) {
        let at = self.at.field(&self.specs[position]);
        let mut slot = self.read(position, stored.as_deref_mut(), context, rules);
        match default {
            Some(default) if slot.is_absent() => slot = Slot::unsent(default()),
            _ => fill_removed(&mut slot, self.merging.cx, &at, context),
        }
        self.put(position, slot, stored);
    }

    /// Merges a field as far as its own rules. The slot is absent if the patch removes it.
    pub fn read<C: Codec>(
        &mut self,
        position: usize,
        stored: Option<&mut C::Value>,
        context: Refs<'_, C>,
        [item_rules, rules]: [Option<Rules<C, X>>; 2],
    ) -> Slot<C> {
        if !self.enter(position, C::KEYS) {
            return Slot::empty(State::Skipped);
        }
        let (at, is_flat) = (self.at.field(&self.specs[position]), self.merging.is_flat);
        let mut slot = merge_member(self.merging, stored, &at, context);
        if is_flat {
            self.rest = Ok(self.merging.sent);
        }
        let (failures, cx) = (self.merging.cx.failures(), &mut *self.merging.cx);
        let run = |rules: Option<Rules<C, X>>, slot: &Slot<C>, cx: &mut Cx<'_>| {
            if let Some(rules) = rules.filter(|_| !slot.is_absent()) {
                rules(cx, slot.value_ref(), &at, failures, self.at, self.context);
            }
        };
        run(item_rules, &slot, cx);
        slot.seal(cx, &at);
        run(rules, &slot, cx);
        slot.judge(cx, failures);
        self.merging.write(&slot, &at);
        slot
    }

    /// Stores the value that replaces a field, if there is one.
    pub fn put<C: Codec>(&mut self, position: usize, slot: Slot<C>, stored: Option<&mut C::Value>) {
        if let Some(stored) = stored
            && let Some(value) = self.merging.replacement(slot, &self.at.field(&self.specs[position]))
        {
            *stored = value;
        }
    }
}

/// A stored field that holds an `Arc` or an `Rc`. It can only be merged into once it is the sole owner, and
/// `unshare` makes it that if what it points to is `Clone`.
pub struct Pointer<'a, T>(pub &'a mut T);

impl<T: Unshare> Pointer<'_, T> {
    pub fn unshare(self) {
        self.0.unshare();
    }
}

pub trait StillShared: Sized {
    fn unshare(self) {}
}

impl<T> StillShared for Pointer<'_, T> {}

pub trait Unshare {
    fn unshare(&mut self);
}

impl<T: Clone> Unshare for Arc<T> {
    fn unshare(&mut self) {
        Self::make_mut(self);
    }
}

impl<T: Clone> Unshare for Rc<T> {
    fn unshare(&mut self) {
        Self::make_mut(self);
    }
}

impl<T: Unshare> Unshare for Option<T> {
    fn unshare(&mut self) {
        self.iter_mut().for_each(T::unshare);
    }
}

impl<T: Unshare> Unshare for &mut T {
    fn unshare(&mut self) {
        T::unshare(self);
    }
}
