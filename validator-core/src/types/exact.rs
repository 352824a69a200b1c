//! Single values under `exact`, where their text means what it means to serde.

use crate::base::json_number::QuickNumber;
use crate::input::dialect::Dialect;
use crate::issue::templates::{INVALID_INTEGER, INVALID_VALUE};
use crate::{Issue, Kind, Notation, Value};

/// For a type that serde reads as we do, once nothing is trimmed.
#[inline]
pub(super) fn as_usual<T: Value>(text: &str, dialect: Dialect, notation: &Notation<'_>) -> Result<T, Issue> {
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
fn refusal<T: Value>(text: &str, notation: &Notation<'_>) -> Issue {
    let issue = T::from_text(text, notation).and_then(|_| T::from_text("?", notation)).err();
    issue.unwrap_or_else(|| INVALID_VALUE.issue())
}

/// Digits with no fraction, exponent or leading zero.
#[inline]
pub(super) fn integer<T: Value>(text: &str, _: Dialect, notation: &Notation<'_>) -> Result<T, Issue> {
    let is_integer = match text.strip_prefix('-').unwrap_or(text).as_bytes() {
        // serde_json reads `-0` as a float, but for an `i128`.
        [b'0'] => text.len() == 1 || T::BOUNDS.is_some_and(|(min, _)| min == i128::MIN),
        [b'1'..=b'9', rest @ ..] => rest.iter().all(u8::is_ascii_digit),
        _ => false,
    };
    if is_integer { T::from_text(text, notation) } else { Err(INVALID_INTEGER.issue()) }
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
