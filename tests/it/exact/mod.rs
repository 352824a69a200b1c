//! `exact`, against serde_json.
#![cfg(all(feature = "chrono", feature = "regex", feature = "json"))]

mod differential;
mod documents;
mod places;
mod representations;
mod services;

use std::collections::BTreeMap;

use formwork::{Schema, input};

use crate::support::{form, issues, json, outcome, table};

#[derive(Schema, Debug, PartialEq)]
#[schema(exact)]
struct Account {
    #[schema(length(min = 3))]
    password: String,
    #[schema(lowercase)]
    nick: Option<String>,
    roles: Vec<String>,
    #[schema(default = 1)]
    level: u8,
}

#[test]
fn rules_and_cleaning_apply_to_text_as_it_was_sent() {
    let cases = [
        (
            r#"{"password":" a ","nick":" Al","roles":[""]}"#,
            r#"Account { password: " a ", nick: Some(" al"), roles: [""], level: 1 }"#,
        ),
        (
            r#"{"password":"abc","nick":"","roles":[]}"#,
            r#"Account { password: "abc", nick: Some(""), roles: [], level: 1 }"#,
        ),
        (r#"{"password":"","level":null}"#, "password:too_short roles:required level:invalid_type"),
        (
            r#"{"password":"abc","password":"abc","roles":[],"level":"2"}"#,
            "password:duplicate level:invalid_type",
        ),
    ];
    table(&cases, |text| outcome(json::<Account>(text)));
}

#[test]
fn forms_are_read_as_before() {
    let account = form::<Account>("password=+abc+&nick=&level=2").unwrap();
    assert_eq!(account, Account { password: "abc".into(), nick: None, roles: vec![], level: 2 });
}

#[test]
fn the_attribute_reaches_what_is_inside_the_type_and_no_further() {
    #[derive(Schema, Debug)]
    struct Outer {
        before: String,
        exact: Exact,
        after: u8,
    }
    #[derive(Schema, Debug)]
    #[schema(exact)]
    struct Exact {
        inner: Inner,
    }
    #[derive(Schema, Debug)]
    struct Inner {
        text: String,
    }
    let outer = json::<Outer>(r#"{"before":" a","exact":{"inner":{"text":" b"}},"after":"3"}"#).unwrap();
    assert_eq!((&*outer.before, &*outer.exact.inner.text, outer.after), ("a", " b", 3));
}

#[test]
fn a_value_that_was_read_exactly_passes_validate() {
    let account = json::<Account>(r#"{"password":"a\u0000c","roles":[""," "]}"#).unwrap();
    assert_eq!(account.validate(), Ok(()));
    assert_eq!(issues(vec![String::new()].validate()), "[0]:required");
    assert_eq!(Vec::parser().exact().validate(&vec![String::new()]), Ok(()));
}

#[test]
fn a_flattened_option_hides_no_broken_rule() {
    #[derive(Schema, Debug)]
    #[schema(exact)]
    struct Page {
        #[schema(flatten)]
        window: Option<Window>,
    }
    #[derive(Schema, Debug)]
    struct Window {
        #[schema(range(max = 100))]
        size: u32,
    }
    assert!(json::<Page>("{}").unwrap().window.is_none());
    assert_eq!(issues(json::<Page>(r#"{"size":101}"#)), "size:too_big");
}

#[test]
fn a_value_input_keeps_its_floats_and_a_byte_order_mark_is_refused() {
    let parser = BTreeMap::<String, f64>::parser().exact();
    let mut random = fastrand::Rng::with_seed(1);
    for float in
        std::iter::repeat_with(|| f64::from_bits(random.u64(..))).filter(|f| f.is_finite()).take(2000)
    {
        assert_eq!(parser.parse(serde_json::json!({ "a": float })).unwrap()["a"], float);
    }
    assert_eq!(issues(parser.parse(input::json("\u{feff}{}"))), ":malformed");
}
