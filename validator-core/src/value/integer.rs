//! Whole numbers, exact to 128 bits.

use std::num::NonZero;

use super::numeral::{self, Numeral};
use super::{Kind, Notation, Value};
use crate::Issue;
use crate::issue::templates;

/// Up to 18 ASCII digits and perhaps a minus sign, which mean the same in every locale.
#[inline]
fn read_plain(text: &str) -> Option<i64> {
    let (negative, digits) = match text.as_bytes() {
        [b'-', digits @ ..] => (true, digits),
        digits => (false, digits),
    };
    if digits.is_empty() || digits.len() > 18 {
        return None;
    }
    let mut sum = 0;
    for byte in digits {
        let digit = byte.wrapping_sub(b'0');
        if digit > 9 {
            return None;
        }
        sum = sum * 10 + i64::from(digit);
    }
    Some(if negative { -sum } else { sum })
}

/// Reads any spelling of a number within the bounds. The result is in two's complement, so that a
/// cast gives any integer type.
#[cold]
#[inline(never)]
fn read(text: &str, notation: &Notation<'_>, (min, max): (i128, u128)) -> Result<u128, Issue> {
    let machine = numeral::machine_form(text, notation);
    let Some(number) = machine.as_deref().and_then(Numeral::read) else {
        return Err(unreadable(text, notation));
    };
    if !number.is_whole() {
        return Err(templates::INVALID_INTEGER.issue());
    }
    let too_small = || templates::TOO_SMALL.issue().with_param("min", min);
    match number.shifted(0) {
        Some(0) if min > 0 => Err(too_small()),
        Some(size) if number.negative && size <= min.min(0).unsigned_abs() => Ok(size.wrapping_neg()),
        _ if number.negative => Err(too_small()),
        Some(size) if size <= max => Ok(size),
        _ => Err(templates::TOO_BIG.issue().with_param("max", max)),
    }
}

fn unreadable(text: &str, notation: &Notation<'_>) -> Issue {
    let template = match notation.locale {
        _ if !numeral::has_separators(text) => return templates::INVALID_INTEGER.issue(),
        Some(_) => &templates::INTEGER_GROUPING,
        None => &templates::INTEGER_SEPARATOR,
    };
    template.issue().with_param("example", notation.example(&25_000.into()))
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl Value for $integer {
            const KIND: Kind = Kind::Integer;
            const BOUNDS: Option<(i128, u128)> = Some((Self::MIN as i128, Self::MAX as u128));

            #[inline]
            fn from_text(text: &str, notation: &Notation<'_>) -> Result<Self, Issue> {
                match read_plain(text).map(Self::try_from) {
                    Some(Ok(value)) => Ok(value),
                    _ => read(text, notation, const { Self::BOUNDS.unwrap() }).map(|n| n as Self),
                }
            }

            fn to_text(&self, notation: &Notation<'_>) -> String {
                numeral::localized(self.to_string(), notation)
            }
        }

        impl Value for NonZero<$integer> {
            const KIND: Kind = Kind::Integer;
            const BOUNDS: Option<(i128, u128)> =
                Some((Self::MIN.get() as i128, Self::MAX.get() as u128));

            #[inline]
            fn from_text(text: &str, notation: &Notation<'_>) -> Result<Self, Issue> {
                let value = match read_plain(text).map(<$integer>::try_from) {
                    Some(Ok(value)) if value != 0 => value,
                    _ => read(text, notation, const { Self::BOUNDS.unwrap() })? as $integer,
                };
                Self::new(value).ok_or_else(|| templates::ZERO.issue())
            }

            fn to_text(&self, notation: &Notation<'_>) -> String {
                self.get().to_text(notation)
            }
        }
    )*};
}
integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
