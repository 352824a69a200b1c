//! The figures that an issue or a rule carries.

use std::borrow::Cow;
use std::fmt;

use crate::Kind;

/// One parameter of an issue or a rule.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Param {
    /// Text, shown as it is.
    Text(Cow<'static, str>),
    /// A whole number.
    Integer(i128),
    /// Any other number, exactly, in JSON's syntax.
    Number(String),
    /// True or false.
    Bool(bool),
    /// A date, as `2027-03-04`.
    Date(String),
    /// A time of day, as `09:30`.
    Time(String),
    /// A date and time, as `2027-03-04T09:30`, perhaps with an offset.
    DateTime(String),
    /// Several values, such as the choices of an enum.
    List(Vec<Param>),
}

impl Param {
    /// The parameter for a value of this kind, from its text in no locale.
    pub(crate) fn of_kind(kind: Kind, text: String) -> Self {
        match kind {
            Kind::Integer | Kind::Number => Self::number(text),
            Kind::Bool => Self::Bool(text == "true"),
            Kind::Date => Self::Date(text),
            Kind::Time => Self::Time(text),
            Kind::DateTime | Kind::Instant => Self::DateTime(text),
            _ => Self::Text(text.into()),
        }
    }

    pub(crate) fn number(text: String) -> Self {
        if let Ok(integer) = text.parse() {
            return Self::Integer(integer);
        }
        let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|b| b.is_ascii_digit());
        let unsigned = text.strip_prefix('-').unwrap_or(&text);
        let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, "0"));
        let exponent = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
        match is_digits(whole) && is_digits(fraction) && is_digits(exponent) {
            true => Self::Number(text),
            false => Self::Text(text.into()),
        }
    }

    /// The text of a text, date or time parameter.
    #[must_use]
    pub fn as_str(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            Self::Date(text) | Self::Time(text) | Self::DateTime(text) => Some(text),
            _ => None,
        }
    }

    /// A whole number, if it fits.
    #[must_use]
    pub fn as_i64(&self) -> Option<i64> {
        match self {
            Self::Integer(integer) => i64::try_from(*integer).ok(),
            _ => None,
        }
    }

    /// The float nearest to a number.
    #[must_use]
    pub fn as_f64(&self) -> Option<f64> {
        match self {
            Self::Integer(integer) => Some(*integer as f64),
            Self::Number(text) => text.parse().ok(),
            _ => None,
        }
    }
}

/// A parameter as the JSON form of an issue has it.
#[derive(PartialEq)]
pub(crate) enum Stored<'a> {
    Signed(i64),
    Unsigned(u64),
    Float(f64),
    Bool(bool),
    Text(Cow<'a, str>),
    List(Vec<Stored<'a>>),
}

impl Param {
    /// A number stays a number where serde can carry it exactly, and is otherwise a string.
    #[inline]
    pub(crate) fn stored(&self) -> Stored<'_> {
        let digits = |number: &str| {
            let mantissa = number.split(['e', 'E']).next().unwrap_or_default();
            mantissa.replace(['-', '.'], "").trim_matches('0').to_owned()
        };
        match self {
            Self::Integer(integer) => match (i64::try_from(*integer), u64::try_from(*integer)) {
                (Ok(small), _) => Stored::Signed(small),
                (_, Ok(large)) => Stored::Unsigned(large),
                _ => Stored::Text(integer.to_string().into()),
            },
            Self::Number(text) => match text.parse::<f64>() {
                Ok(float) if float.is_finite() && digits(&format!("{float:e}")) == digits(text) => {
                    Stored::Float(float)
                }
                _ => Stored::Text(text.into()),
            },
            Self::Bool(value) => Stored::Bool(*value),
            Self::List(items) => Stored::List(items.iter().map(Self::stored).collect()),
            _ => Stored::Text(self.as_str().unwrap_or_default().into()),
        }
    }
}

impl fmt::Display for Param {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) => f.write_str(text),
            Self::Integer(integer) => integer.fmt(f),
            Self::Bool(value) => value.fmt(f),
            Self::Number(text) | Self::Date(text) | Self::Time(text) | Self::DateTime(text) => {
                f.write_str(text)
            }
            Self::List(items) => items.iter().enumerate().try_for_each(|(position, item)| {
                f.write_str(if position == 0 { "" } else { ", " })?;
                item.fmt(f)
            }),
        }
    }
}

macro_rules! from_integers {
    ($($integer:ty)*) => {$(
        impl From<$integer> for Param {
            fn from(value: $integer) -> Self {
                Self::Integer(value as i128)
            }
        }
    )*};
}
from_integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 usize);

macro_rules! from_display {
    ($($number:ty)*) => {$(
        impl From<$number> for Param {
            fn from(value: $number) -> Self {
                Self::number(value.to_string())
            }
        }
    )*};
}
from_display!(u128 f32 f64);

impl From<bool> for Param {
    fn from(value: bool) -> Self {
        Self::Bool(value)
    }
}

impl From<char> for Param {
    fn from(value: char) -> Self {
        value.to_string().into()
    }
}

impl From<&str> for Param {
    fn from(value: &str) -> Self {
        value.to_owned().into()
    }
}

impl From<&String> for Param {
    fn from(value: &String) -> Self {
        value.clone().into()
    }
}

impl From<String> for Param {
    fn from(value: String) -> Self {
        Self::Text(value.into())
    }
}

impl<T: Into<Param>> From<Vec<T>> for Param {
    fn from(items: Vec<T>) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }
}

impl<T: Into<Param>, const N: usize> From<[T; N]> for Param {
    fn from(items: [T; N]) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }
}

/// Named parameters, in the order in which they were added.
///
/// Two are equal if they are in JSON, which doesn't tell a date from its text or `1.50` from `1.5`,
/// and has no order of names.
#[derive(Clone)]
pub struct Params(Entries);

type Entry = (Cow<'static, str>, Param);

/// Most issues have one parameter, which then takes no allocation.
#[derive(Clone)]
enum Entries {
    One([Entry; 1]),
    Other(Vec<Entry>),
}

impl Default for Params {
    #[inline]
    fn default() -> Self {
        Self(Entries::Other(Vec::new()))
    }
}

impl Params {
    /// The parameter of this name.
    #[must_use]
    pub fn get(&self, name: &str) -> Option<&Param> {
        self.iter().find(|(n, _)| *n == name).map(|(_, v)| v)
    }

    /// Every name and value.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&str, &Param)> {
        self.entries().iter().map(|(name, value)| (&**name, value))
    }

    /// How many there are.
    #[must_use]
    pub fn len(&self) -> usize {
        self.entries().len()
    }

    /// Whether there are none.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.entries().is_empty()
    }

    fn entries(&self) -> &[Entry] {
        match &self.0 {
            Entries::One(entries) => entries,
            Entries::Other(entries) => entries,
        }
    }

    #[inline]
    pub(crate) fn set(&mut self, name: Cow<'static, str>, value: Param) {
        match self.is_empty() {
            // What is replaced owns no memory, so the call to drop it is spared.
            true => std::mem::forget(std::mem::replace(&mut self.0, Entries::One([(name, value)]))),
            false => self.set_another(name, value),
        }
    }

    fn set_another(&mut self, name: Cow<'static, str>, value: Param) {
        let mut entries = match std::mem::take(self).0 {
            Entries::One([(only, _)]) if only == name => return self.set(name, value),
            Entries::One(entries) => entries.into(),
            Entries::Other(entries) => entries,
        };
        match entries.iter_mut().find(|(other, _)| *other == name) {
            Some(entry) => entry.1 = value,
            None => entries.push((name, value)),
        }
        self.0 = Entries::Other(entries);
    }
}

impl PartialEq for Params {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        let is_shared = |(name, own): (&str, &Param)| {
            other.get(name).is_some_and(|param| param == own || param.stored() == own.stored())
        };
        self.len() == other.len() && self.iter().all(is_shared)
    }
}

impl Eq for Params {}

impl fmt::Debug for Params {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.iter()).finish()
    }
}
