//! Types that are made from another: `from`, `try_from`, `into`, and `#[schema(serde)]` on a type.

use std::collections::BTreeMap;

use formwork::{Kind, Schema, input};
use serde::{Deserialize, Serialize};

use super::rewritten;
use crate::support::{block_on, everywhere, form, issues, json, only, outcome};

#[derive(Schema, Deserialize, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[serde(try_from = "String")]
struct Handle(#[schema(lowercase, length(max = 5))] String);

impl TryFrom<String> for Handle {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        if text.starts_with('@') { Ok(Self(text)) } else { Err(format!("{text} has no @")) }
    }
}

#[derive(Schema, Deserialize, Serialize)]
struct RawSpan {
    #[schema(range(min = 1))]
    start: u8,
    end: u8,
}

#[derive(Schema, Deserialize, Serialize, Clone, Debug)]
#[serde(try_from = "RawSpan", into = "RawSpan")]
struct Span {
    start: u8,
    #[schema(range(max = 10))]
    length: u8,
}

impl TryFrom<RawSpan> for Span {
    type Error = &'static str;

    fn try_from(RawSpan { start, end }: RawSpan) -> Result<Self, Self::Error> {
        Ok(Self { start, length: end.checked_sub(start).ok_or("ends before it starts")? })
    }
}

impl From<Span> for RawSpan {
    fn from(Span { start, length }: Span) -> Self {
        Self { start, end: start + length }
    }
}

#[test]
fn the_raw_type_is_read_and_rules_see_the_finished_value() {
    #[derive(Schema, Debug)]
    struct Booking {
        #[schema(length(min = 3))]
        by: Handle,
        #[schema(refine(is_early(span.start)))]
        span: Option<Span>,
        votes: BTreeMap<Handle, u8>,
    }
    fn is_early(start: &u8) -> bool {
        *start < 20
    }
    everywhere::<Booking>(&[
        ("'by':'@Ann','span':{'start':1,'end':3}", ""),
        ("'by':'ann','span':{'start':0}", "by:invalid_value span.start:too_small span.end:required"),
        ("'by':'@annabel','span':{'start':2,'end':1}", "by:too_long span:invalid_value"),
        ("'by':'@a','span':{'start':1,'end':20}", "by:too_short span.length:too_big"),
        ("'by':'@ann','span':{'start':21,'end':22}", "span:refine"),
        ("", "by:required"),
    ]);
    assert_eq!(only(form::<Booking>("by=ann")).message(), "ann has no @");
    assert_eq!(rewritten::<Booking>("by=@ann&votes[@BO]=1"), "by=@ann&votes[@bo]=1");
    assert_eq!(issues(Span { start: 1, length: 11 }.validate()), "length:too_big");
}

#[test]
fn it_is_described_as_what_is_sent() {
    let (handle, span) = (Handle::describe(), Span::describe());
    assert_eq!((handle.kind(), handle.name(), handle.rules().len()), (Kind::Text, Some("Handle"), 0));
    assert_eq!(span.fields().iter().map(|field| field.name()).collect::<Vec<_>>(), ["start", "end"]);
}

#[test]
fn a_raw_type_that_only_serde_knows_is_read_by_serde() {
    #[derive(Deserialize, Serialize)]
    #[serde(untagged)]
    enum Raw {
        Flag(bool),
        Level(u8),
    }
    #[derive(Schema, Deserialize, Clone, Debug)]
    #[serde(from = "Raw", into = "Raw")]
    enum Verbosity {
        Quiet,
        Level(#[schema(range(max = 3))] u8),
    }
    impl From<Raw> for Verbosity {
        fn from(raw: Raw) -> Self {
            match raw {
                Raw::Flag(false) => Self::Quiet,
                Raw::Flag(true) => Self::Level(1),
                Raw::Level(level) => Self::Level(level),
            }
        }
    }
    impl From<Verbosity> for Raw {
        fn from(verbosity: Verbosity) -> Self {
            if let Verbosity::Level(level) = verbosity { Self::Level(level) } else { Self::Flag(false) }
        }
    }
    #[derive(Schema, Debug)]
    struct Settings {
        log: Verbosity,
    }
    everywhere::<Settings>(&[
        ("'log':false", ""),
        ("'log':2", ""),
        ("'log':4", "log:too_big"),
        ("'log':'x'", "log:invalid_value"),
    ]);
}

#[test]
fn borrowed_and_generic_raw_types() {
    #[derive(Schema, Deserialize, Debug)]
    #[serde(from = "&str")]
    #[schema(format_with = |length| "x".repeat(length.0))]
    struct Length(usize);
    impl From<&str> for Length {
        fn from(text: &str) -> Self {
            Self(text.len())
        }
    }
    #[derive(Schema, Deserialize, Serialize, Debug)]
    #[serde(try_from = "Vec<T>")]
    struct NonEmpty<T>(Vec<T>);
    impl<T> TryFrom<Vec<T>> for NonEmpty<T> {
        type Error = &'static str;

        fn try_from(items: Vec<T>) -> Result<Self, Self::Error> {
            if items.is_empty() { Err("is empty") } else { Ok(Self(items)) }
        }
    }
    #[derive(Schema, Debug)]
    struct Form {
        a: Length,
        b: NonEmpty<u8>,
    }
    everywhere::<Form>(&[
        ("'a':'abc','b':[1]", ""),
        ("'a':'abc'", "b:invalid_value"),
        ("'a':'a','b':['x']", "b[0]:invalid_integer"),
    ]);
}

#[test]
fn secrets_are_neither_quoted_nor_written() {
    #[derive(Schema, Deserialize, Serialize, Debug)]
    #[serde(try_from = "String")]
    struct Key(#[schema(secret)] String);
    impl TryFrom<String> for Key {
        type Error = String;

        fn try_from(text: String) -> Result<Self, String> {
            if text.len() > 3 { Ok(Self(text)) } else { Err(format!("{text} is short")) }
        }
    }
    #[derive(Schema, Deserialize)]
    struct RawLogin {
        #[schema(secret)]
        password: String,
    }
    #[derive(Schema, Deserialize, Serialize, Debug)]
    #[serde(from = "RawLogin")]
    struct Login {
        password: String,
    }
    impl From<RawLogin> for Login {
        fn from(raw: RawLogin) -> Self {
            Self { password: raw.password }
        }
    }
    #[derive(Schema, Debug)]
    struct Form {
        key: Key,
        #[serde(flatten)]
        login: Login,
    }
    assert_eq!(only(form::<Form>("key=abc&password=p")).message(), "is not valid");
    assert!(form::<Form>("key=abcd&password=p").unwrap().format().is_empty());
    assert!(Form::describe().fields()[0].is_secret());
}

#[test]
fn contexts_and_async_checks_run_on_both_sides() {
    #[derive(Schema)]
    #[schema(context(taken: String))]
    struct Raw(#[schema(refine(async |name, taken| name != taken, code = "taken"))] String);
    #[derive(Schema, Debug)]
    #[serde(from = "Raw")]
    #[schema(async, context(taken: String), no_format)]
    struct Name {
        #[schema(refine(async |length| *length < 5))]
        length: usize,
    }
    impl From<Raw> for Name {
        fn from(raw: Raw) -> Self {
            Self { length: raw.0.len() }
        }
    }
    let taken = String::from("ann");
    let parser = Name::parser().context(&taken);
    let parse = |text| outcome(block_on(parser.parse_async(input::json(text))));
    assert_eq!(
        [r#""bo""#, r#""ann""#, r#""annabel""#].map(parse),
        ["Name { length: 2 }", ":taken", "length:refine"]
    );
}

#[test]
fn a_hand_written_deserialize_is_used_only_if_the_type_says_so() {
    macro_rules! even {
        ($name:ident $(, $attribute:meta)?) => {
            #[derive(Schema, Serialize, Debug)]
            $(#[$attribute])?
            struct $name(#[schema(range(max = 9))] u8);
            impl<'de> Deserialize<'de> for $name {
                fn deserialize<D: serde::Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
                    let number = u8::deserialize(source)?;
                    if number.is_multiple_of(2) { Ok(Self(number)) } else { Err(serde::de::Error::custom("is odd")) }
                }
            }
        };
    }
    even!(Bypassed);
    even!(Followed, schema(serde));
    #[derive(Schema, Debug)]
    struct Form {
        n: Followed,
    }
    assert_eq!(outcome(json::<Bypassed>("3")), "Bypassed(3)");
    everywhere::<Form>(&[
        ("'n':2", ""),
        ("'n':3", "n:invalid_value"),
        ("'n':10", "n:too_big"),
        ("", "n:required"),
    ]);
}
