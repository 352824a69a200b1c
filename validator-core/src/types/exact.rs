//! Single values under `exact`, where their text means what it means to serde.

#[cfg(feature = "decimal")]
use rust_decimal::Decimal;

use crate::base::json_number::QuickNumber;
use crate::input::dialect::{Buffer, Dialect};
use crate::issue::templates::{INVALID_INTEGER, INVALID_VALUE};
use crate::{Issue, Kind, Notation, Value};

/// From its copy of a JSON document, serde reads no 128-bit integer, and no key as a number or a `bool`.
#[inline]
fn check_buffer<T: Value>(dialect: Dialect) -> Result<(), Issue> {
    let is_wide = T::BOUNDS.is_some_and(|(_, max)| max > u64::MAX.into());
    let is_key = dialect.quotes_scalars && matches!(T::KIND, Kind::Integer | Kind::Number | Kind::Bool);
    match dialect.buffer != Buffer::None && dialect.has_unrounded_numbers && (is_wide || is_key) {
        true => Err(INVALID_VALUE.issue()),
        false => Ok(()),
    }
}

/// For a type that serde reads as we do, once nothing is trimmed.
#[inline]
pub(super) fn as_usual<T: Value>(text: &str, dialect: Dialect, notation: &Notation<'_>) -> Result<T, Issue> {
    if T::KIND == Kind::Bool {
        check_buffer::<T>(dialect)?;
    }
    // A key is in quotes, so nothing has checked its spelling.
    match T::KIND == Kind::Bool && dialect.quotes_scalars && !matches!(text, "true" | "false") {
        true => T::from_text("?", notation),
        false => T::from_text(text, notation),
    }
}

/// For a type that serde reads through `FromStr`.
#[cfg(any(feature = "chrono", feature = "jiff", feature = "url"))]
#[inline(never)]
pub(super) fn from_str<T: Value + std::str::FromStr>(
    text: &str,
    _: Dialect,
    notation: &Notation<'_>,
) -> Result<T, Issue> {
    // serde's inputs come with that feature, and `FromStr` would be a second date parser in a small module.
    if !cfg!(feature = "json") {
        return T::from_text(text, notation);
    }
    // Both read the usual spelling of a date alike, and ours is quicker.
    let is_iso_date =
        T::KIND == Kind::Date && matches!(text.as_bytes(), [_, _, _, _, b'-', _, _, b'-', _, _]);
    if is_iso_date
        && text.is_ascii()
        && !text.contains(' ')
        && let Ok(date) = T::from_text(text, &Notation::default())
    {
        return Ok(date);
    }
    text.parse().map_err(|_| refusal::<T>(text, notation))
}

/// Our own issue for the text. If we would have accepted it, the one that shows how to write the type.
#[cold]
#[allow(dead_code, reason = "only the types of some features use it")]
fn refusal<T: Value>(text: &str, notation: &Notation<'_>) -> Issue {
    let issue = T::from_text(text, notation).and_then(|_| T::from_text("?", notation)).err();
    issue.unwrap_or_else(|| INVALID_VALUE.issue())
}

/// Digits with no fraction, exponent or leading zero.
#[inline]
pub(super) fn integer<T: Value>(text: &str, dialect: Dialect, notation: &Notation<'_>) -> Result<T, Issue> {
    check_buffer::<T>(dialect)?;
    let is_integer = match text.strip_prefix('-').unwrap_or(text).as_bytes() {
        // serde_json reads `-0` as a float, but for an `i128`.
        [b'0'] => text.len() == 1 || T::BOUNDS.is_some_and(|(min, _)| min == i128::MIN),
        [b'1'..=b'9', rest @ ..] => rest.iter().all(u8::is_ascii_digit),
        _ => false,
    };
    if is_integer { T::from_text(text, notation) } else { Err(INVALID_INTEGER.issue()) }
}

/// rust_decimal rounds what doesn't fit, and gets a number as a float unless serde_json keeps its digits.
#[cfg(feature = "decimal")]
pub(super) fn decimal(text: &str, dialect: Dialect, notation: &Notation<'_>) -> Result<Decimal, Issue> {
    #[cfg(feature = "json")]
    if let (false, Ok(number)) = (dialect.quotes_scalars, text.parse::<serde_json::Number>()) {
        let float =
            number.as_f64().filter(|float| serde_json::Number::from_f64(*float).as_ref() == Some(&number));
        let digits = float.map_or_else(|| number.to_string(), |float| float.to_string());
        return decimal(&digits, Dialect { quotes_scalars: true, ..dialect }, notation);
    }
    // Its parser recurses for each digit. No float has this many.
    let short = Some(text).filter(|_| dialect.quotes_scalars && text.len() < 400);
    let value = short.and_then(|text| text.parse().or_else(|_| Decimal::from_scientific(text)).ok());
    value.ok_or_else(|| refusal::<Decimal>(text, notation))
}

#[cfg(feature = "json")]
pub(super) trait Float: Value + QuickNumber + serde::de::DeserializeOwned {
    fn narrowed(value: f64) -> Self;
}

#[cfg(not(feature = "json"))]
pub(super) trait Float: Value + QuickNumber {
    fn narrowed(value: f64) -> Self;
}

impl Float for f32 {
    fn narrowed(value: f64) -> Self {
        value as Self
    }
}

impl Float for f64 {
    fn narrowed(value: f64) -> Self {
        value
    }
}

/// serde_json's rounding can be off in the last digit, depending on its features, so it is asked itself.
#[inline]
pub(super) fn float<T: Float>(text: &str, dialect: Dialect, notation: &Notation<'_>) -> Result<T, Issue> {
    if dialect.buffer != Buffer::None {
        check_buffer::<T>(dialect)?;
        return float::<f64>(text, Dialect { buffer: Buffer::None, ..dialect }, notation).map(T::narrowed);
    }
    if let Some((value, _)) =
        T::read_quickly(text.as_bytes()).filter(|_| dialect.has_unrounded_numbers && !dialect.quotes_scalars)
    {
        return Ok(value);
    }
    #[cfg(feature = "json")]
    if dialect.has_unrounded_numbers || dialect.quotes_scalars {
        let value = serde_json::from_str(text).ok().filter(|_| text.trim_ascii().len() == text.len());
        return value.ok_or_else(|| refusal::<T>(text, notation));
    }
    f64::from_text(text, notation).map(T::narrowed)
}
