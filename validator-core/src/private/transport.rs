//! The private members of the runtime that the web code of the facade needs.

use crate::{FormData, Issue, Limits, Locale, Parser};

/// A parser's settings, for whichever schema a request turns out to need.
pub type Options = Parser<()>;

/// A parser of any type, with these settings or else the default ones, and these contexts.
pub fn parser<T, Missing, Given>(options: Option<&Options>, given: Given) -> Parser<T, Missing, Given> {
    Parser::of(options.map(|options| options.settings.clone()).unwrap_or_default(), given)
}

pub fn options<T, Missing, Given>(parser: &Parser<T, Missing, Given>) -> Options {
    Parser::of(parser.settings.clone(), ())
}

/// Has a parser also read the words for yes and no that messages in this locale suggest.
pub fn speak<T, Missing, Given>(parser: &mut Parser<T, Missing, Given>, locale: Locale) {
    parser.settings.language = Some(locale);
}

pub fn limits(options: &Options) -> &Limits {
    &options.settings.limits
}

pub fn check_values(options: &Options, values: usize) -> Result<(), Issue> {
    if values > limits(options).values { Err(limits(options).too_many_values()) } else { Ok(()) }
}

/// The code of a built-in issue, whatever a rule renamed it to. An issue from a user's check has none.
pub fn built_in_code(issue: &Issue) -> Option<&'static str> {
    issue.0.template.map(|template| template.code)
}

/// The names and values of a form, as the bytes that were sent.
pub fn raw_pairs(form: &FormData) -> impl Iterator<Item = (&[u8], &[u8])> {
    form.raw_pairs()
}

/// Adds a name and value. If they aren't UTF-8, parsing them gives `invalid_text`.
#[inline]
pub fn push_raw(form: &mut FormData, name: &[u8], value: &[u8]) {
    form.push_bytes(name, value);
}
