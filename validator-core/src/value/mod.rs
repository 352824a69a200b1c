//! Single values: text to a type, and back.

mod boolean;
#[cfg_attr(not(any(feature = "chrono", feature = "time", feature = "jiff")), allow(unused))]
#[allow(missing_docs, reason = "only the facade sees its types")]
pub(crate) mod calendar;
#[cfg(feature = "decimal")]
mod decimal;
mod duration;
mod float;
mod integer;
mod numeral;
pub(crate) mod text;
mod zone;

pub use calendar::DateFormat;
pub use zone::{IntoTimeZone, TimeZone};

use crate::{Issue, Kind, Locale, Param};

/// A type that is typed into one input.
///
/// Implement it for a type of your own, and put `#[derive(Schema)] #[schema(custom)]` on the type.
/// It can then be a field, an item of a list or the key of a map.
#[diagnostic::on_unimplemented(
    message = "`{Self}` doesn't say how it is read and written",
    label = "it doesn't implement `Value`",
    note = "a type with `#[schema(custom)]` implements `formwork::Value` by hand"
)]
pub trait Value: Sized {
    /// What sort of value this is. It decides whether JSON carries it as a string, a number or a
    /// bool, and which HTML input it gets.
    const KIND: Kind = Kind::Text;

    /// The least and greatest value of a built-in integer type.
    #[doc(hidden)]
    const BOUNDS: Option<(i128, u128)> = None;

    /// Reads the value. `text` is cleaned, and unless the field says `verbatim` or `secret` it is
    /// trimmed and not blank.
    ///
    /// # Errors
    /// An issue that says what to type instead, without repeating `text`.
    fn from_text(text: &str, notation: &Notation<'_>) -> Result<Self, Issue>;

    /// Writes the value, so that [`from_text`](Self::from_text) reads it back.
    fn to_text(&self, notation: &Notation<'_>) -> String;

    /// Whether a repeated key says the same again. Built-in types tell without linking their writers.
    #[doc(hidden)]
    fn is_written_like(&self, other: &Self, notation: &Notation<'_>) -> bool {
        self.to_text(notation) == other.to_text(notation)
    }
}

/// How the text of a [`Value`] is written. The default is the machine form.
#[derive(Clone, Copy, Debug, Default)]
pub struct Notation<'a> {
    /// Only set for forms.
    pub(crate) locale: Option<&'a Locale>,
    /// The locale of the messages, with any input. What they suggest for yes and no is read.
    pub(crate) language: Option<&'a Locale>,
    /// The field is `unlocalized`: it is written in the machine form, and where both readings
    /// exist the machine form's wins.
    pub(crate) unlocalized: bool,
    pub(crate) zone: Option<&'a TimeZone>,
    pub(crate) date_format: Option<&'static DateFormat>,
}

impl<'a> Notation<'a> {
    /// The locale to read and write in: none for JSON, the environment and `unlocalized` fields.
    #[must_use]
    pub fn locale(&self) -> Option<&'a Locale> {
        self.locale.filter(|_| !self.unlocalized)
    }

    /// A value as it must be typed here. A message's locale has no say in that: JSON is read in
    /// none, and an issue may be shown in another than it was read in.
    #[cold]
    pub(crate) fn example(&self, value: &Param) -> String {
        self.locale().map_or_else(|| value.to_string(), |locale| locale.conventions().show(value))
    }
}
