//! Which types a rule fits. Each rule has a trait of its own, so that a compile error can name it.
//!
//! Those traits are implemented for `()`: of two unmet bounds on one type, the compiler shows the outer.

use std::borrow::Cow;

use super::number::Number;
use super::text::{Text, rule};
use crate::engine::codec::Codec;

pub trait TextFor<Rule>: Codec {
    fn text_for(value: &Self::Value) -> Cow<'_, str>;
}

pub trait NumberFor<Rule>: Codec {
    type As: Number<Value = Self::Value>;
}

macro_rules! text_rules {
    ($($rule:ty, $name:ident, $message:tt;)*) => {$(
        #[diagnostic::on_unimplemented(
            message = $message,
            label = "doesn't fit a `{V}`",
            note = "make the field a `String`, or for the items of a list write `each(…)`"
        )]
        pub trait $name<C, V> {
            fn text(value: &V) -> Cow<'_, str>;
        }

        #[diagnostic::do_not_recommend]
        impl<C: Text<Value = V>, V> $name<C, V> for () {
            #[inline]
            fn text(value: &V) -> Cow<'_, str> {
                C::text(value)
            }
        }

        impl<C: Codec> TextFor<$rule> for C where (): $name<C, C::Value> {
            #[inline]
            fn text_for(value: &C::Value) -> Cow<'_, str> {
                <() as $name<C, C::Value>>::text(value)
            }
        }
    )*};
}
text_rules! {
    rule::one_of, ListsTexts, "the rule `one_of` is given text, and this is a `{V}`";
    rule::none_of, BarsTexts, "the rule `none_of` is given text, and this is a `{V}`";
    rule::length, FitsUnit, "the `unit` of `length` is for text, and this is a `{V}`";
}

macro_rules! number_rules {
    ($($rule:ty, $name:ident, $message:tt;)*) => {$(
        #[diagnostic::on_unimplemented(
            message = $message,
            label = "doesn't fit a `{V}`",
            note = "for the size of a text or list, write `length(…)`; for its items, `each(…)`",
            note = "for a date or another ordered type, give `range` an expression of that type"
        )]
        pub trait $name<C, V> {
            type As: Number<Value = V>;
        }

        #[diagnostic::do_not_recommend]
        impl<C: Number<Value = V>, V> $name<C, V> for () {
            type As = C;
        }

        impl<C: Codec> NumberFor<$rule> for C where (): $name<C, C::Value> {
            type As = <() as $name<C, C::Value>>::As;
        }
    )*};
}
number_rules! {
    rule::range, FitsRange, "the rule `range` is given a number, and this is a `{V}`";
    rule::multiple_of, FitsMultipleOf, "the rule `multiple_of` is given a number, and this is a `{V}`";
    rule::one_of, ListsNumbers, "the rule `one_of` is given a number, and this is a `{V}`";
    rule::none_of, BarsNumbers, "the rule `none_of` is given a number, and this is a `{V}`";
}
