//! Fields that are read or written by the user's functions.

use std::borrow::Cow;
use std::marker::PhantomData;

use crate::__private::serde::Settings;
use crate::__private::templates::INVALID_VALUE;
use crate::__private::{
    Chain, Codec, Cx, Immediate, ItemIter, Items, Length, LiteralOf, Number, Path, Shape, Slot, Text, Unit,
    ValueRef, Writer, describe_custom,
};
use crate::{Description, Issue, Locale, Param};

/// The `parse_with` and `format_with` of field `N` of a struct.
pub trait CustomFns<V, const N: usize> {
    /// A converted field has none: it is read as its raw type.
    fn parse(_: &str, _: &Locale) -> Result<V, Issue> {
        Err(INVALID_VALUE.issue())
    }

    fn format(_: &V, _: &Locale) -> Option<String> {
        None
    }
}

/// Stands in for a type that can't be parsed, so that this is reported only once.
impl<V> CustomFns<V, 0> for () {}

/// The codec of a value `V` that the functions `H` read from text, and write.
pub struct Custom<V, H, const N: usize>(PhantomData<fn() -> (V, H)>);

impl<V, H: CustomFns<V, N>, const N: usize> Codec for Custom<V, H, N> {
    type Value = V;
    type Draft = ();
    type Needs = ();
    type Timing = Immediate;
    const SHAPE: Shape = Shape::Single;

    fn read(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>, (): ()) -> Slot<Self> {
        cx.parse_with(chain, at, H::parse)
    }

    fn write(value: &V, writer: &mut Writer<'_>, at: &Path<'_>) {
        if let Some(text) = H::format(value, writer.locale(at)) {
            writer.text(at, text);
        }
    }

    fn description() -> Description {
        describe_custom()
    }
}

impl<V, H: CustomFns<V, N>, const N: usize> Custom<V, H, N> {
    /// Rules see the value as if its type had been read in the usual way.
    fn native(value: ValueRef<'_, Self>) -> ValueRef<'_, V>
    where
        V: Codec<Value = V>,
    {
        value.recast()
    }
}

#[diagnostic::do_not_recommend]
impl<V: Items<Value = V>, H: CustomFns<V, N>, const N: usize> Items for Custom<V, H, N> {
    type Item = V::Item;

    fn items<'a>(part: ValueRef<'a, Self>, settings: &Settings, at: &Path<'_>) -> ItemIter<'a, V::Item>
    where
        Self: 'a,
    {
        V::items(Self::native(part), settings, at)
    }
}

impl<V: AsRef<str>, H: CustomFns<V, N>, const N: usize> Text for Custom<V, H, N> {
    fn text(value: &V) -> Cow<'_, str> {
        value.as_ref().into()
    }
}

impl<V: Length<Value = V>, H: CustomFns<V, N>, const N: usize> Length for Custom<V, H, N> {
    fn length(part: ValueRef<'_, Self>, unit: Unit) -> Option<(usize, Unit)> {
        V::length(Self::native(part), unit)
    }
}

impl<V: Number<Value = V>, H: CustomFns<V, N>, const N: usize> Number for Custom<V, H, N> {
    type Plain = V::Plain;
    type Whole = V::Whole;
    type Fraction = V::Fraction;

    fn plain(value: &V) -> V::Plain {
        V::plain(value)
    }

    fn whole(literal: V::Whole) -> V::Plain {
        V::whole(literal)
    }

    fn fraction(literal: V::Fraction, text: &str) -> V::Plain {
        V::fraction(literal, text)
    }

    fn param(literal: LiteralOf<Self>) -> Param {
        V::param(literal)
    }
}
