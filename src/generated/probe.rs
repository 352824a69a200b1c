//! Questions about a type that the derive can't answer from its spelling, and leaves to the compiler.

use std::marker::PhantomData;

use crate::__private::{Codec, Custom, Flatten, Immediate, Items, TextFor, Unmarked, ValueRef, rule};

/// Asks about a type that may be an alias. An inherent constant hides the trait's where it applies.
pub struct Probe<T: ?Sized>(PhantomData<T>);

impl<T> Probe<Option<T>> {
    pub const IS_OPTION: bool = true;
}

impl<T: Codec> Probe<T> {
    pub const IS_CODEC: bool = true;
    pub const HAS_MEMBERS: bool = T::SHAPE.has_members();
}

#[cfg(feature = "json")]
impl<T: serde_core::de::DeserializeOwned> Probe<T> {
    pub const IS_DESERIALIZE: bool = true;
}

/// The answers for the types that the inherent constants of [`Probe`] don't apply to.
pub trait Unprobed {
    const IS_DESERIALIZE: bool = false;
    const IS_OPTION: bool = false;
    const IS_CODEC: bool = false;
    const HAS_MEMBERS: bool = false;
}
impl<T: ?Sized> Unprobed for Probe<T> {}

/// The answer of a [`Probe`] as a type, so that an impl can be picked by it.
pub struct Answer<const YES: bool>;

/// By [`Probe::IS_OPTION`]: what is inside `T`, and `T` with a codec in its place.
pub trait Unwrap<T> {
    type Inner;
    type With<C>;
}

impl<T> Unwrap<Option<T>> for Answer<true> {
    type Inner = T;
    type With<C> = Option<C>;
}

impl<T> Unwrap<T> for Answer<false> {
    type Inner = T;
    type With<C> = C;
}

/// By [`Probe::IS_CODEC`]: `T`, or a stand-in.
pub trait Guard<T> {
    type Codec;
}

impl<T> Guard<T> for Answer<true> {
    type Codec = T;
}

impl<T> Guard<T> for Answer<false> {
    type Codec = Custom<T, (), 0>;
}

/// One of two types.
pub trait Pick<Yes, No> {
    type Picked;
}

impl<Yes, No> Pick<Yes, No> for Answer<true> {
    type Picked = Yes;
}

impl<Yes, No> Pick<Yes, No> for Answer<false> {
    type Picked = No;
}

/// A newtype and what is inside it. `serializable` gives the newtype if it has a `Serialize`.
pub struct Wrapping<'a, Outer, Inner>(pub &'a Outer, pub &'a Inner);

#[cfg(feature = "json")]
impl<'a, Outer: serde_core::Serialize, Inner> Wrapping<'a, Outer, Inner> {
    #[must_use]
    pub fn serializable(self) -> &'a Outer {
        self.0
    }
}

pub trait Wrapped<'a, Inner> {
    fn serializable(self) -> &'a Inner;
}

impl<'a, Outer, Inner> Wrapped<'a, Inner> for Wrapping<'a, Outer, Inner> {
    fn serializable(self) -> &'a Inner {
        self.1
    }
}

// Each call of these puts the error about an unfit type on that type, once.
#[allow(clippy::needless_maybe_sized, reason = "an unsized type would get a second error")]
pub fn assert_codec<C: Codec + ?Sized>() {}
pub fn assert_flatten<C: Flatten>() {}
pub fn assert_items<C: Items>() {}
pub fn assert_text<C: TextFor<rule::length>>(_: ValueRef<'_, C>) {}
pub fn assert_unmarked<Timing: Unmarked>() {}
pub fn assert_awaited<Timing: Unawaited>() {}

#[diagnostic::on_unimplemented(
    message = "the type that this one is made from has async checks",
    label = "they couldn't run",
    note = "mark this type `#[schema(async)]`"
)]
pub trait Unawaited {}
impl Unawaited for Immediate {}

/// What `require` makes of a field.
#[diagnostic::on_unimplemented(
    message = "`require` needs an `Option`, and this field is a `{Self}`",
    label = "it is required already; remove it from the list"
)]
pub trait Required {
    type Inner;
}

impl<T> Required for Option<T> {
    type Inner = T;
}
