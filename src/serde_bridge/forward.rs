//! Lets every rule that fits a type fit it when serde reads it.

use std::borrow::Cow;

use formwork_core::private::serde::{Item, ItemIter, Settings};

use super::codec::{Serde, SerdeFns};
use crate::__private::{
    Absentable, Codec, Flatten, Items, Keyed, Length, LiteralOf, Nested, Number, Optional, Path, Text, Unit,
    ValueRef,
};
use crate::Param;

impl<C: Codec, H: SerdeFns<C::Value, N>, const N: usize> Serde<C, H, N> {
    /// The value as if it had been read in the usual way.
    pub(super) fn native(part: ValueRef<'_, Self>) -> ValueRef<'_, C> {
        part.unwrap(Some)
    }
}

impl<C: Codec, H: SerdeFns<C::Value, N>, const N: usize> Flatten for Serde<C, H, N> {}
impl<C: Absentable, H: SerdeFns<C::Value, N>, const N: usize> Absentable for Serde<C, H, N> {}

#[diagnostic::do_not_recommend]
impl<C: Optional, H: SerdeFns<C::Value, N>, const N: usize> Optional for Serde<C, H, N> {
    type Some = C::Some;

    fn some(part: ValueRef<'_, Self>) -> ValueRef<'_, C::Some> {
        C::some(Self::native(part))
    }
}

#[diagnostic::do_not_recommend]
impl<C: Nested, H: SerdeFns<C::Value, N>, const N: usize> Nested for Serde<C, H, N> {
    type Fields<'a>
        = C::Fields<'a>
    where
        Self: 'a;

    fn fields<'a>(part: ValueRef<'a, Self>) -> C::Fields<'a>
    where
        Self: 'a,
    {
        C::fields(Self::native(part))
    }
}

#[diagnostic::do_not_recommend]
impl<C: Items, H: SerdeFns<C::Value, N>, const N: usize> Items for Serde<C, H, N> {
    type Item = C::Item;

    fn items<'a>(part: ValueRef<'a, Self>, settings: &Settings, at: &Path<'_>) -> ItemIter<'a, C::Item>
    where
        Self: 'a,
    {
        C::items(Self::native(part), settings, at)
    }
}

#[diagnostic::do_not_recommend]
impl<C: Keyed, H: SerdeFns<C::Value, N>, const N: usize> Keyed for Serde<C, H, N> {
    type Key = C::Key;

    fn keys<'a>(part: ValueRef<'a, Self>, settings: &Settings, at: &Path<'_>) -> Vec<Item<'a, C::Key>>
    where
        Self: 'a,
    {
        C::keys(Self::native(part), settings, at)
    }
}

impl<C: Text, H: SerdeFns<C::Value, N>, const N: usize> Text for Serde<C, H, N> {
    fn text(value: &C::Value) -> Cow<'_, str> {
        C::text(value)
    }
}

impl<C: Length, H: SerdeFns<C::Value, N>, const N: usize> Length for Serde<C, H, N> {
    fn length(part: ValueRef<'_, Self>, unit: Unit) -> Option<(usize, Unit)> {
        C::length(Self::native(part), unit)
    }
}

impl<C: Number, H: SerdeFns<C::Value, N>, const N: usize> Number for Serde<C, H, N> {
    type Plain = C::Plain;
    type Whole = C::Whole;
    type Fraction = C::Fraction;

    fn plain(value: &C::Value) -> C::Plain {
        C::plain(value)
    }

    fn whole(literal: C::Whole) -> C::Plain {
        C::whole(literal)
    }

    fn fraction(literal: C::Fraction, text: &str) -> C::Plain {
        C::fraction(literal, text)
    }

    fn param(literal: LiteralOf<Self>) -> Param {
        C::param(literal)
    }
}
