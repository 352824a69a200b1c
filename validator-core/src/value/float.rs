//! Floating-point numbers, which are always finite.

use std::fmt::{Display, LowerExp};
#[cfg(not(target_family = "wasm"))]
use std::str::FromStr as Parse;

#[cfg(target_family = "wasm")]
use lexical_parse_float::FromLexical as Parse;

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

/// The float nearest to a [`Numeral`].
fn nearest<F: Parse>(numeral: &str) -> Option<F> {
    #[cfg(target_family = "wasm")]
    return F::from_lexical(numeral.as_bytes()).ok();
    #[cfg(not(target_family = "wasm"))]
    numeral.parse().ok()
}

#[cold]
#[inline(never)]
fn read<F: Parse + Into<f64> + Copy>(text: &str, notation: &Notation<'_>) -> Result<F, Issue> {
    let value: F = numeral::machine_form(text, notation)
        .filter(|machine| Numeral::read(machine).is_some())
        .and_then(|machine| nearest(&machine))
        .ok_or_else(|| unreadable(text, notation))?;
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
fn write<F: Display + LowerExp + Into<f64> + Copy>(value: F, notation: &Notation<'_>) -> String {
    let size = value.into().abs();
    match size == 0.0 || (1e-6..1e21).contains(&size) || notation.locale().is_some() {
        true => numeral::localized(value.to_string(), notation),
        false => format!("{value:e}"),
    }
}

macro_rules! floats {
    ($($float:ty, $exact_digits:literal;)*) => {$(
        impl Value for $float {
            const KIND: Kind = Kind::Number;

            #[inline]
            fn from_text(text: &str, notation: &Notation<'_>) -> Result<Self, Issue> {
                match read_short(text, $exact_digits) {
                    Some((digits, divisor)) if notation.locale().is_none() => {
                        Ok(digits as Self / divisor as Self)
                    }
                    _ => read(text, notation),
                }
            }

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
    f32, 7;
    f64, 15;
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::seeded::Seeded;

    #[test]
    fn the_fast_path_agrees_with_the_general_one() {
        let (mut random, notation) = (Seeded(2), Notation::default());
        for _ in 0..30_000 {
            let text = random.text("0011223344556677889999...-e", 18);
            let fast = f64::from_text(&text, &notation).map(f64::to_bits);
            assert_eq!(fast, read(&text, &notation).map(f64::to_bits), "{text}");
            let fast = f32::from_text(&text, &notation).map(f32::to_bits);
            assert_eq!(fast, read(&text, &notation).map(f32::to_bits), "{text}");
        }
    }

    #[test]
    fn the_reader_for_webassembly_agrees_with_the_standard_one() {
        use lexical_parse_float::FromLexical;

        let mut random = Seeded(4);
        let long = |start: &str, end: &str| format!("{start}{}{end}", "0".repeat(1_000));
        let mut texts = ["+.5", "-5.", "5.E+3", "-0", "1e99999999999999999999", "2.4703282292062328e-324"]
            .map(String::from)
            .to_vec();
        texts.extend([long("9007199254740993.", ""), long("9007199254740993.", "1"), long("0.", "1e1001")]);
        for _ in 0..10_000 {
            texts.push(random.text("00112233445566778899..+-eE", 30));
            texts.push(format!("{:.*e}", random.below(25), f64::from_bits(random.bits())));
        }
        texts.retain(|text| Numeral::read(text).is_some());
        assert!(texts.len() > 10_000);
        for text in texts {
            let (wide, narrow) = (f64::from_lexical(text.as_bytes()), f32::from_lexical(text.as_bytes()));
            assert_eq!(wide.ok().map(f64::to_bits), nearest(&text).map(f64::to_bits), "{text}");
            assert_eq!(narrow.ok().map(f32::to_bits), nearest(&text).map(f32::to_bits), "{text}");
        }
    }

    #[test]
    fn every_finite_float_reads_back() {
        let (mut random, notation) = (Seeded(3), Notation::default());
        for _ in 0..10_000 {
            let bits = random.bits();
            let (wide, narrow) = (f64::from_bits(bits), f32::from_bits(bits as u32));
            let back = f64::from_text(&wide.to_text(&notation), &notation);
            assert_eq!(back.ok(), wide.is_finite().then_some(wide));
            let back = f32::from_text(&narrow.to_text(&notation), &notation);
            assert_eq!(back.ok(), narrow.is_finite().then_some(narrow));
        }
    }
}
