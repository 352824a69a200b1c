//! The types that compare with the number literals in rules.

use std::num::NonZero;
use std::rc::Rc;
use std::sync::Arc;

use formwork_core::private::{Codec, number_param, param};

use crate::{Param, Value};

/// A codec whose values compare with number literals.
#[diagnostic::on_unimplemented(
    message = "this rule is given a number, and `{Self}` isn't one",
    label = "doesn't fit a `{Self}`",
    note = "write the rule's argument as an expression of the field's type"
)]
pub trait Number: Codec {
    type Plain: PartialOrd + Value;
    /// The type of a whole literal: for an integer its own, so that one out of range doesn't compile.
    type Whole: Copy;
    /// The type of any other literal: for an integer, one that no literal has.
    type Fraction: Copy;

    fn plain(value: &Self::Value) -> Self::Plain;
    fn whole(literal: Self::Whole) -> Self::Plain;
    fn fraction(literal: Self::Fraction, text: &str) -> Self::Plain;

    #[inline]
    fn of_literal(literal: LiteralOf<Self>) -> Self::Plain {
        match literal {
            Literal::Whole(whole) => Self::whole(whole),
            Literal::Fraction(fraction, text, _) => Self::fraction(fraction, text),
        }
    }

    fn param(literal: LiteralOf<Self>) -> Param {
        param(&Self::of_literal(literal))
    }
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        integers!(@one $integer, $integer, |value| *value);
        integers!(@one NonZero<$integer>, $integer, |value| value.get());
    )*};
    (@one $type:ty, $plain:ty, |$value:ident| $get:expr) => {
        impl Number for $type {
            type Plain = $plain;
            type Whole = $plain;
            type Fraction = $plain;

            #[inline]
            fn plain($value: &Self) -> $plain {
                $get
            }

            #[inline]
            fn whole(literal: $plain) -> $plain {
                literal
            }

            #[inline]
            fn fraction(literal: $plain, _: &str) -> $plain {
                literal
            }

            fn param(literal: LiteralOf<Self>) -> Param {
                Self::of_literal(literal).into()
            }
        }
    };
}
integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! floats {
    ($($float:ty)*) => {$(
        impl Number for $float {
            type Plain = Self;
            type Whole = i128;
            type Fraction = Self;

            #[inline]
            fn plain(value: &Self) -> Self {
                *value
            }

            #[inline]
            fn whole(literal: i128) -> Self {
                literal as Self
            }

            #[inline]
            fn fraction(literal: Self, _: &str) -> Self {
                literal
            }

            // Writing a float takes much code.
            fn param(literal: LiteralOf<Self>) -> Param {
                match literal {
                    Literal::Whole(whole) => whole.into(),
                    Literal::Fraction(_, _, shortest) => number_param(shortest),
                }
            }
        }
    )*};
}
floats!(f32 f64);

macro_rules! pointers {
    ($($pointer:ident)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<C: Number> Number for $pointer<C> {
            type Plain = C::Plain;
            type Whole = C::Whole;
            type Fraction = C::Fraction;

            fn plain(value: &Self::Value) -> C::Plain {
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
    )*};
}
pointers!(Box Arc Rc);

#[cfg(feature = "decimal")]
impl Number for formwork_core::private::Decimal {
    type Plain = Self;
    type Whole = i128;
    type Fraction = f64;

    fn plain(value: &Self) -> Self {
        *value
    }

    fn whole(literal: i128) -> Self {
        Self::try_from_i128_with_scale(literal, 0).unwrap_or(if literal < 0 { Self::MIN } else { Self::MAX })
    }

    /// From the literal's digits, not its float. One that a `Decimal` can't hold is rounded.
    fn fraction(literal: f64, text: &str) -> Self {
        let exact = Self::from_text(text, &crate::Notation::default()).ok();
        exact.or_else(|| Self::try_from(literal).ok()).unwrap_or_else(|| Self::whole(literal as i128))
    }
}

/// A number literal, in the types that a codec wants.
#[derive(Clone, Copy)]
pub enum Literal<Whole, Fraction> {
    Whole(Whole),
    /// With its digits as they were written, and as a float is.
    Fraction(Fraction, &'static str, &'static str),
}

pub type LiteralOf<N> = Literal<<N as Number>::Whole, <N as Number>::Fraction>;
