//! Floating-point numbers, which are always finite.

use std::fmt::Display;
use std::str::FromStr;

use super::numeral::{self, Numeral};
use super::{Kind, Notation, Value};
use crate::issue::templates;
use crate::{Issue, Param};

const POWERS_OF_TEN: [f64; 16] =
    [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/// Splits a decimal of at most `max_len` characters into a signed whole number and a power of ten.
/// A float holds both exactly, so their quotient is correctly rounded.
#[inline]
fn read_short(text: &str, max_len: usize) -> Option<(f64, f64)> {
    let (sign, unsigned) = match text.as_bytes() {
        [b'-', unsigned @ ..] => (-1.0, unsigned),
        unsigned => (1.0, unsigned),
    };
    if unsigned.len() > max_len || !unsigned.last()?.is_ascii_digit() {
        return None;
    }
    let (mut sum, mut places) = (0_i64, 0);
    for (position, &byte) in unsigned.iter().enumerate() {
        match byte {
            b'0'..=b'9' => sum = sum * 10 + i64::from(byte - b'0'),
            b'.' if places == 0 => places = unsigned.len() - position - 1,
            _ => return None,
        }
    }
    Some((sign * sum as f64, *POWERS_OF_TEN.get(places)?))
}

#[cold]
#[inline(never)]
fn read<F: FromStr + Into<f64> + Copy>(
    text: &str,
    notation: &Notation<'_>,
    nearest: impl Fn(Numeral<'_>) -> F,
) -> Result<F, Issue> {
    let parse = |machine: &str| match Numeral::read(machine)? {
        numeral if cfg!(target_family = "wasm") => Some(nearest(numeral)),
        _ => machine.parse().ok(),
    };
    let value = numeral::machine_form(text, notation).and_then(|machine| parse(&machine));
    let value = value.ok_or_else(|| unreadable(text, notation))?;
    match value.into().is_finite() {
        true => Ok(value),
        false => Err(templates::NUMBER_TOO_LARGE.issue()),
    }
}

/// The issue for text that is no number at all.
pub(super) fn unreadable(text: &str, notation: &Notation<'_>) -> Issue {
    let template = match notation.locale {
        _ if !numeral::has_separators(text) => &templates::INVALID_NUMBER,
        Some(_) => &templates::NUMBER_GROUPING,
        None => &templates::NUMBER_SEPARATOR,
    };
    let example = Param::Number("1234.56".to_owned());
    template.issue().with_param("example", notation.example(&example))
}

/// The fewest digits that read back exactly, with an exponent where a browser would write one.
fn write<F: Display + Into<f64> + Copy>(value: F, notation: &Notation<'_>) -> String {
    let (size, plain) = (value.into().abs(), value.to_string());
    if size == 0.0 || (1e-6..1e21).contains(&size) || notation.locale().is_some() {
        return numeral::localized(plain, notation);
    }
    // `{:e}` would link a second way of finding the digits.
    let Some((digits, power)) = Numeral::read(&plain).map(|numeral| numeral.significand()) else {
        return plain.clone();
    };
    let digits: String = digits.map(|digit| char::from(b'0' + digit)).collect();
    let (sign, (first, rest)) = (if value.into() < 0.0 { "-" } else { "" }, digits.split_at(1));
    format!("{sign}{first}{}{rest}e{}", if rest.is_empty() { "" } else { "." }, power + rest.len() as i64)
}

macro_rules! floats {
    ($($float:ty, $exact_digits:literal, $precision:literal, $least:literal;)*) => {$(
        impl Value for $float {
            const KIND: Kind = Kind::Number;

            #[inline]
            fn from_text(text: &str, notation: &Notation<'_>) -> Result<Self, Issue> {
                match read_short(text, $exact_digits) {
                    Some((digits, divisor)) if notation.locale().is_none() => {
                        Ok(digits as Self / divisor as Self)
                    }
                    _ => read(text, notation, |numeral| numeral.to_float($precision, $least) as Self),
                }
            }

            #[inline]
            fn to_text(&self, notation: &Notation<'_>) -> String {
                write(*self, notation)
            }

            fn is_written_like(&self, other: &Self, _: &Notation<'_>) -> bool {
                self.to_bits() == other.to_bits()
            }
        }
    )*};
}
floats! {
    f32, 7, 24, -149;
    f64, 15, 53, -1074;
}
