//! Hands one text or number to a visitor.

use std::borrow::Cow;

use serde_core::de::{Deserializer, Error, Visitor};

use super::error::SerdeError;
use crate::{Notation, Value};

/// Which method of the deserializer was called, as far as serde_json tells them apart for numbers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Asked {
    Any,
    Integer,
    I128,
    U128,
    F32,
    F64,
}

pub(super) fn visit_text<'de, V: Visitor<'de>>(
    text: Cow<'de, str>,
    visitor: V,
) -> Result<V::Value, SerdeError> {
    match text {
        Cow::Borrowed(text) => visitor.visit_borrowed_str(text),
        Cow::Owned(text) => visitor.visit_string(text),
    }
}

/// Whether text that is known to be a number, or should be one, has a digit at each end.
#[inline]
pub(super) fn is_numeral(text: &str) -> bool {
    let is_digit = |c: char| c.is_ascii_digit();
    text.strip_prefix('-').unwrap_or(text).starts_with(is_digit) && text.ends_with(is_digit)
}

/// Has serde_json read a number, so that its features `arbitrary_precision` and `float_roundtrip` apply.
pub(super) fn visit_json_number<'de, V: Visitor<'de>>(
    text: &str,
    asked: Asked,
    visitor: V,
) -> Result<V::Value, SerdeError> {
    let mut json = serde_json::Deserializer::from_reader(text.as_bytes());
    let value = match asked {
        Asked::Any => json.deserialize_any(visitor),
        Asked::I128 => json.deserialize_i128(visitor),
        Asked::U128 => json.deserialize_u128(visitor),
        Asked::F32 => json.deserialize_f32(visitor),
        Asked::Integer | Asked::F64 => json.deserialize_f64(visitor),
    }?;
    json.end().map_err(|_| SerdeError::custom("invalid number"))?;
    Ok(value)
}

/// The float that a number from a format other than JSON stands for, if serde_json might misread it:
/// it has no NaN or infinity, and may be off in the last digit.
#[inline]
pub(super) fn float_beyond_json(text: &str, asked: Asked) -> Option<f64> {
    let is_whole = text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'-');
    let float: f64 =
        text.parse().ok().filter(|_| !is_whole && !matches!(asked, Asked::I128 | Asked::U128))?;
    (serde_json::from_str::<f64>(text).ok() != Some(float)).then_some(float)
}

/// What text with no type can stand for.
pub(super) enum Meaning {
    Bool(bool),
    U64(u64),
    I64(i64),
    U128(u128),
    I128(i128),
    F32(f32),
    F64(f64),
}

impl Meaning {
    /// The number that was asked for. The visitor decides whether an integer is in its range.
    #[inline]
    pub(super) fn number(text: &str, asked: Asked, notation: &Notation<'_>) -> Option<Self> {
        let small = || {
            let unsigned = u64::from_text(text, notation).map(Self::U64);
            unsigned.or_else(|_| i64::from_text(text, notation).map(Self::I64))
        };
        let large = |_| {
            let unsigned = u128::from_text(text, notation).map(Self::U128);
            unsigned.or_else(|_| i128::from_text(text, notation).map(Self::I128))
        };
        let float = || f64::from_text(text, notation).map(Self::F64);
        match asked {
            Asked::F32 => f32::from_text(text, notation).map(Self::F32),
            Asked::F64 => float(),
            Asked::Any => small().or_else(|_| float()),
            Asked::Integer | Asked::I128 | Asked::U128 => small().or_else(large).or_else(|_| float()),
        }
        .ok()
    }

    /// What text looks like, to a reader that accepts anything.
    #[inline]
    pub(super) fn guess(text: &str, notation: &Notation<'_>) -> Option<Self> {
        text.parse().ok().map(Self::Bool).or_else(|| Self::number(text, Asked::Any, notation))
    }

    pub(super) fn visit<'de, V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, SerdeError> {
        match self {
            Self::Bool(value) => visitor.visit_bool(value),
            Self::U64(value) => visitor.visit_u64(value),
            Self::I64(value) => visitor.visit_i64(value),
            Self::U128(value) => visitor.visit_u128(value),
            Self::I128(value) => visitor.visit_i128(value),
            Self::F32(value) => visitor.visit_f32(value),
            Self::F64(value) => visitor.visit_f64(value),
        }
    }
}
