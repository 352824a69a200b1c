//! `unique` and `unique_by`.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::hash::{BuildHasher, Hash};

use formwork_core::private::templates::NOT_UNIQUE;
use formwork_core::private::{Codec, Cx, Overrides, Path, RuleKind, ValueRef, fingerprint};

/// The values so far, by hash.
pub struct Seen<'a, T>(pub(super) HashMap<u64, &'a T>);

impl<T> Default for Seen<'_, T> {
    fn default() -> Self {
        Self(HashMap::new())
    }
}

impl<'a, T> Seen<'a, T> {
    pub(super) fn check(
        &mut self,
        cx: &mut Cx<'_>,
        at: &Path<'_>,
        value: Option<(&'a T, u64)>,
        is_same: impl Fn(&T, &T) -> bool,
        overrides: &Overrides,
    ) {
        let Some((value, mut hash)) = value else {
            return cx.mention(at, RuleKind::Unique);
        };
        loop {
            match self.0.entry(hash) {
                Entry::Occupied(seen) if is_same(seen.get(), value) => {
                    break cx.report_broken_rule(at, overrides, &|| NOT_UNIQUE.issue());
                }
                Entry::Occupied(_) => hash = hash.wrapping_add(1),
                Entry::Vacant(free) => {
                    free.insert(value);
                    break;
                }
            }
        }
    }
}

/// One value to compare. A type that has `Hash` gets the inherent method, a secret [`BySecret`]'s, and others
/// [`ByText`]'s.
pub struct Unique<'a, C: Codec>(pub ValueRef<'a, C>);

impl<'a, C: Codec<Value: Hash + Eq>> Unique<'a, C> {
    pub fn check(self, cx: &mut Cx<'_>, at: &Path<'_>, seen: &mut Seen<'a, C::Value>, overrides: &Overrides) {
        let hashed = self.0.valid().map(|value| (value, seen.0.hasher().hash_one(value)));
        seen.check(cx, at, hashed, PartialEq::eq, overrides);
    }
}

#[diagnostic::on_unimplemented(
    message = "the rule `unique` can't compare values of `{Self}`",
    label = "needs `PartialEq`",
    note = "derive `PartialEq` for it, or write `unique_by = a_field`"
)]
pub trait Equatable: PartialEq {}
#[diagnostic::do_not_recommend]
impl<T: PartialEq> Equatable for T {}

pub trait BySecret<'a, T> {
    fn check(self, cx: &mut Cx<'_>, at: &Path<'_>, seen: &mut Seen<'a, T>, overrides: &Overrides);
}

pub trait ByText<'a, C: Codec> {
    fn check(self, cx: &mut Cx<'_>, at: &Path<'_>, seen: &mut Seen<'a, C::Value>, overrides: &Overrides)
    where
        C::Value: Equatable;
}

/// Floats, and structs that hold them, are hashed as they are written in a form.
impl<'a, C: Codec> ByText<'a, C> for &Unique<'a, C> {
    fn check(self, cx: &mut Cx<'_>, at: &Path<'_>, seen: &mut Seen<'a, C::Value>, overrides: &Overrides)
    where
        C::Value: Equatable,
    {
        let hashed = self.0.valid().map(|value| (value, seen.0.hasher().hash_one(fingerprint::<C>(value))));
        seen.check(cx, at, hashed, PartialEq::eq, overrides);
    }
}
