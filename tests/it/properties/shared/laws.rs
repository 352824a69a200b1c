//! What holds for every schema and every input.

use std::fmt::Debug;

use formwork::{Description, Errors, Locale, Parser, Schema, input};
use serde_json::Value;

pub trait Lawful: Schema + Debug + PartialEq {}
impl<T: Schema + Debug + PartialEq> Lawful for T {}

type Pairs<'a> = [(&'a str, &'a str)];

/// The laws of one schema, for each input. Each says whether the input parsed.
pub struct Subject {
    pub describe: fn() -> Description,
    pub urlencoded: fn(&[u8]) -> bool,
    pub pairs: fn(&Pairs<'_>, Option<&Locale>) -> bool,
    pub environment: fn(&Pairs<'_>) -> bool,
    pub json: fn(&[u8], Option<&Value>) -> bool,
}

impl Subject {
    pub const fn of<T: Lawful>() -> Self {
        Self {
            describe: T::describe,
            urlencoded: urlencoded::<T>,
            pairs: pairs::<T>,
            environment: environment::<T>,
            json: json::<T>,
        }
    }
}

fn repeatable<T: Lawful>(parse: &dyn Fn() -> Result<T, Errors>) -> Result<T, Errors> {
    let result = parse();
    assert_eq!(result, parse(), "a second run differs");
    if let Err(errors) = &result {
        assert!(!errors.to_string().is_empty());
        assert!(errors.iter().all(|issue| issue.code() != "internal"), "{errors:?}");
    }
    result
}

pub fn formats_back<T: Lawful>(parser: &Parser<T>, result: Result<T, Errors>) -> bool {
    let Ok(value) = result else { return false };
    assert_eq!(parser.validate(&value), Ok(()), "{value:?} parsed but isn't valid");
    let form = parser.format(&value);
    let again = parser.parse(input::urlencoded(&form.to_urlencoded()));
    assert_eq!(again.as_ref(), Ok(&value), "through {form:?}");
    assert_eq!(parser.parse(&form), again, "through {form:?}");
    true
}

fn urlencoded<T: Lawful>(body: &[u8]) -> bool {
    let result = repeatable(&|| T::parse(input::urlencoded(body)));
    let decoded = formwork::FormData::decode(body.strip_prefix(b"?").unwrap_or(body));
    assert_eq!(T::parse(&decoded).ok().as_ref(), result.as_ref().ok(), "decoding first differs");
    formats_back(&T::parser(), result)
}

pub fn pairs<T: Lawful>(pairs: &Pairs<'_>, locale: Option<&Locale>) -> bool {
    let parser = locale.into_iter().fold(T::parser(), Parser::locale);
    let result = repeatable(&|| parser.parse(pairs));
    let closed = parser.clone().deny_unknown().parse(pairs);
    assert!(result.is_ok() || closed.is_err(), "only `deny_unknown` accepts it");
    formats_back(&parser, result)
}

fn environment<T: Lawful>(pairs: &Pairs<'_>) -> bool {
    let variables = || pairs.iter().map(|(key, value)| (key.to_uppercase().replace('.', "_"), *value));
    repeatable(&|| T::parse(input::env_from(variables()))).is_ok()
}

/// `tree` is the same JSON, if a tree can hold it exactly.
fn json<T: Lawful>(json: &[u8], tree: Option<&Value>) -> bool {
    let result = repeatable(&|| T::parse(input::json(json)));
    if let Some(tree) = tree {
        assert_eq!(T::parse(tree).ok().as_ref(), result.as_ref().ok(), "the tree is read otherwise");
    }
    // A named document gets an entry for every value, and a layer one for every number of a list.
    let named = T::parse(input::json(json).named("a"));
    assert_eq!(brief(&named), brief(&result), "a name changes it");
    if !json.contains(&0) && !matches!(json.first(), Some(0xFE | 0xFF)) {
        let long = T::parse(input::json(super::reference::long(json)));
        assert_eq!(brief(&long), brief(&result), "passing over what isn't read changes it");
    }
    if json.starts_with(b"{") {
        let layer = T::parse(input::layers().with(input::json(json)));
        assert_eq!(layer.ok().as_ref(), result.as_ref().ok(), "a layer is read otherwise");
    }
    let strict = T::parser().strict().parse(input::json(json));
    assert!(result.is_ok() || strict.is_err(), "only `strict` accepts it");
    result.inspect(|value| assert_eq!(value.validate(), Ok(()), "{value:?} parsed but isn't valid")).is_ok()
}

/// The value, or the path and code of each issue.
fn brief<T>(result: &Result<T, Errors>) -> Result<&T, Vec<(&str, &str)>> {
    result.as_ref().map_err(|errors| errors.iter().map(|issue| (issue.path(), issue.code())).collect())
}
