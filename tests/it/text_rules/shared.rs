//! Regexes and functions that a program already has.

use std::error::Error;
use std::num::ParseIntError;
use std::sync::{LazyLock, OnceLock};

use formwork::{Issue, Schema};
use regex::{Regex, RegexBuilder};

use super::{judges, taker};
use crate::support::{block_on, only, param};

static CODE: LazyLock<Regex> =
    LazyLock::new(|| RegexBuilder::new("^[a-z]+$").case_insensitive(true).build().unwrap());

fn digits() -> &'static Regex {
    static DIGITS: OnceLock<Regex> = OnceLock::new();
    DIGITS.get_or_init(|| Regex::new("^[0-9]+$").unwrap())
}

#[test]
fn a_pattern_can_be_a_static_regex() {
    judges(taker!(pattern(with = CODE)), &["abc", "ABC"], &["a1"]);
    judges(taker!(pattern(with = *CODE), pattern = "^a"), &["aB"], &["b", "a1"]);
    judges(taker!(pattern(with = digits())), &["12"], &["a"]);

    #[derive(Schema, Debug)]
    struct Codes {
        #[schema(each(pattern(with = CODE)))]
        codes: Vec<String>,
    }
    let issue = only(Codes::parse([("codes", "1")]));
    assert_eq!((issue.path(), issue.code(), &*param(&issue, "pattern")), ("codes[0]", "pattern", "^[a-z]+$"));
    assert_eq!(Codes::describe().fields()[0].rules()[0].name(), "pattern");
}

fn numeric(text: &str) -> Result<(), ParseIntError> {
    text.parse::<u8>().map(drop)
}

fn quoting(text: &str) -> Result<(), Box<dyn Error + Send + Sync>> {
    Err(format!("{text} is {{bad}}").into())
}

#[test]
fn refine_takes_any_error_that_displays() {
    #[derive(Schema, Debug)]
    struct Checked {
        #[schema(refine(numeric))]
        a: Option<String>,
        #[schema(refine(async |Some(b)| quoting(b)))]
        b: Option<String>,
        #[schema(refine(|Some(_c)| Err(Issue::new("own"))))]
        c: Option<String>,
        #[schema(secret)]
        unread: Option<String>,
    }
    let issue = |name| only(block_on(Checked::parser().parse_async([(name, "x")])));
    assert_eq!((issue("a").code(), issue("a").message()), ("refine", "invalid digit found in string"));
    assert_eq!(issue("b").message(), "x is {bad}");
    assert_eq!(issue("c").code(), "own");
}

#[test]
fn an_errors_text_never_quotes_a_secret() {
    #[derive(Schema, Debug)]
    struct Token(#[schema(secret)] String);

    #[derive(Schema, Debug)]
    #[schema(refine(Self::check))]
    struct Whole {
        #[schema(secret)]
        key: String,
    }
    impl Whole {
        fn check(&self) -> Result<(), Box<dyn Error + Send + Sync>> {
            quoting(&self.key)
        }
    }

    #[derive(Schema, Debug)]
    struct Secrets {
        #[schema(secret, refine(quoting))]
        own: Option<String>,
        #[schema(secret)]
        other: Option<String>,
        #[schema(refine(|Some(other)| quoting(other)))]
        reader: Option<String>,
        #[schema(refine(|Some(token)| quoting(&token.0)))]
        token: Option<Token>,
        #[schema(each(secret, refine(quoting)))]
        keys: Vec<String>,
        whole: Option<Whole>,
        #[schema(secret, refine(|Some(_worded)| Err("is too common")))]
        worded: Option<String>,
    }
    for name in ["own", "other", "token", "keys", "whole.key"] {
        assert_eq!(only(Secrets::parse([(name, "hunter2")])).message(), "is not valid", "{name}");
    }
    assert_eq!(only(Secrets::parse([("worded", "hunter2")])).message(), "is too common");
}
