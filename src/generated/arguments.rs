//! How a check gets at the values that it names: inside an `Option`, a nested struct, or every row of a list.

use std::marker::PhantomData;

use crate::__private::serde::Settings;
use crate::__private::{Codec, ContentsRef, ItemIter, Items, Path, Spec, State, ValueRef};

/// Leaves a value as it is. For an `Option`, the inherent `peel` hides this one, and gives what is inside.
pub trait Peel: Sized {
    #[inline]
    fn peel(self) -> Self {
        self
    }
}
impl<C: Codec> Peel for ValueRef<'_, C> {}

/// A field of a nested struct, as its parent's rules see it.
pub struct Member<'a, C: Codec, Default = NoDefault> {
    pub part: ValueRef<'a, C>,
    pub spec: &'static Spec,
    default: PhantomData<Default>,
}

/// Whether a [`Member`] has a default, as a type.
pub struct NoDefault;
pub struct HasDefault;

#[diagnostic::on_unimplemented(
    message = "this field has a default, so it is never absent; make it an `Option` with no default",
    label = "this rule is about whether the field is filled in"
)]
pub trait Defaultless {}
impl Defaultless for NoDefault {}

impl<'a, C: Codec, Default> Member<'a, C, Default> {
    #[inline]
    pub fn new(part: ValueRef<'a, C>, spec: &'static Spec) -> Self {
        Self { part, spec, default: PhantomData }
    }

    /// Compiles only if the field has no default.
    #[inline]
    pub fn lacks_default(&self)
    where
        Default: Defaultless,
    {
    }
}

/// One field of every row: `rows[..].qty`.
pub struct Column<'a, T> {
    values: Vec<&'a T>,
    state: State,
}

impl<'a, T> Column<'a, T> {
    pub const NEW: Self = Self { values: Vec::new(), state: State::Valid };

    /// The rows of a list. If it is the outermost and is `None`, the check is skipped.
    pub fn rows<L: Items + 'a>(&mut self, list: ValueRef<'a, L>, outermost: bool) -> ItemIter<'a, L::Item> {
        match (list.contents, list.state()) {
            (ContentsRef::Nothing, State::Skipped) if !outermost => {}
            (ContentsRef::Nothing, state) => self.state = state,
            _ => {}
        }
        L::items(list, &Settings::default(), &Path::ROOT)
    }

    pub fn push<C: Codec<Value = T>>(&mut self, part: ValueRef<'a, C>) {
        match part.valid() {
            Some(value) => self.values.push(value),
            None if part.state() == State::Skipped => {}
            None => self.state = State::Invalid,
        }
    }

    /// For `tags[..]`: the items have passed the rules of `each` only if the list is valid.
    pub fn require<L: Codec>(&mut self, list: ValueRef<'_, L>) {
        if !matches!(list.state(), State::Valid | State::Skipped) {
            self.state = State::Invalid;
        }
    }

    #[must_use]
    pub fn valid(&self) -> Option<&[&'a T]> {
        (self.state == State::Valid).then_some(&self.values)
    }

    #[must_use]
    pub fn state(&self) -> State {
        self.state
    }
}
