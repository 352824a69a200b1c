//! The trait that the derive implements, and single values without it.

use super::codec::Codec;
use super::merge::Excerpt;
use super::needs::{Immediate, Needs, Supplies, Synchronous};
use super::parser::{format, parse, validate};
use super::settings::DEFAULT;
use super::writer::written;
use crate::input::{Erased, Input, Lone};
use crate::model::path::Path;
use crate::{Description, Errors, FormData, Locale, Parser};

/// A type that can be parsed from input, validated and formatted. Derive it.
///
/// The parameters say whether its checks need a context or are async, so that a call which couldn't
/// run them doesn't compile. Leave them out: the bound `T: Schema` is a schema that needs neither.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a schema that needs no context and has no async check",
    note = "put `#[derive(Schema)]` on it"
)]
pub trait Schema<Context: Needs = (), Timing = Immediate>:
    Codec<Value = Self, Needs = Context, Timing = Timing>
{
    /// Reads the typed value from `input`.
    ///
    /// # Errors
    /// Every issue that the input has.
    fn parse(input: impl Input) -> Result<Self, Errors>
    where
        (): Supplies<Context>,
        Timing: Synchronous,
    {
        parse(Erased::new::<Self, _>(&input), &DEFAULT, ().refs())
    }

    /// A parser that takes a locale, limits or a context, and has the async calls.
    fn parser() -> Parser<Self, Context> {
        Parser::new()
    }

    /// Runs the rules on a value that was built in code.
    ///
    /// # Errors
    /// Every rule that it breaks.
    fn validate(&self) -> Result<(), Errors>
    where
        (): Supplies<Context>,
        Timing: Synchronous,
    {
        validate::<Self>(self, &DEFAULT, ().refs())
    }

    /// The value as a form, which parses back to it. `secret` and `no_format` fields are left out.
    #[must_use]
    fn format(&self) -> FormData {
        format::<Self>(self, &DEFAULT)
    }

    /// The same, with numbers, dates and times as `locale` writes them.
    #[must_use]
    fn format_in(&self, locale: &Locale) -> FormData {
        Self::parser().locale(locale).format(self)
    }

    /// Its fields, kinds and rules, as data.
    #[must_use]
    fn describe() -> Description {
        <Self as Codec>::description()
    }
}

/// A `partial` view of a model.
pub trait Patch {
    /// The struct that it is a view of.
    type Model;

    #[doc(hidden)]
    const IS_DEEP: bool;

    /// Replaces fields, and lists those that are yet to be merged by their positions in the model.
    #[doc(hidden)]
    fn merge(self, value: Self::Model, nested: &mut Vec<(usize, Excerpt)>) -> Self::Model;
}

/// Reads one value, with no struct around it.
///
/// ```
/// assert_eq!(formwork::parse_value::<u16>(" 1e3 "), Ok(1000));
/// assert_eq!(formwork::parse_value::<Option<u16>>(""), Ok(None));
/// ```
///
/// # Errors
/// Its issues, at the path `""`.
pub fn parse_value<T>(text: &str) -> Result<T, Errors>
where
    T: Codec<Value = T, Timing: Synchronous>,
    (): Supplies<T::Needs>,
{
    parse(Erased::new::<T, _>(&Lone(text)), &DEFAULT, ().refs())
}

/// Writes one value, so that [`parse_value`] reads it back.
///
/// ```
/// assert_eq!(formwork::format_value(&2.50), "2.5");
/// ```
#[must_use]
pub fn format_value<T: Codec<Value = T>>(value: &T) -> String {
    written::<T>(value, &DEFAULT, &Path::ROOT)
}
