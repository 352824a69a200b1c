//! `Kind`: whether a value is text, a number, a date, a list and so on.

/// What sort of value a type or field holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// Text, or something that is written as text.
    Text,
    /// A whole number.
    Integer,
    /// A number that may have a fraction.
    Number,
    /// True or false.
    Bool,
    /// A calendar date.
    Date,
    /// A time of day.
    Time,
    /// A date and time with no offset.
    DateTime,
    /// A date and time with an offset or a time zone.
    Instant,
    /// A unit enum: one of some names.
    Choice,
    /// A list, set or array.
    List,
    /// A map.
    Map,
    /// A struct with named fields.
    Struct,
    /// An enum whose variant a tag field picks.
    Tagged,
    /// An enum whose first fitting variant is taken.
    Untagged,
    /// Any JSON value.
    Any,
    /// An uploaded file.
    File,
}
