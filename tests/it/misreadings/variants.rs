//! Which variant of an untagged enum is taken, and what is said when none is.

use std::collections::BTreeMap;

use formwork::{Schema, input};

use crate::support::{env, form, issues, json, only, outcome, table};

#[derive(Schema, Debug, PartialEq)]
struct Holder<T> {
    v: T,
}

#[test]
fn a_variant_with_no_fields_hides_no_later_one() {
    #[derive(Schema, Debug, PartialEq)]
    #[schema(untagged)]
    enum Owner {
        Nobody,
        Anyone {},
        User { id: u32 },
    }
    #[derive(Schema, Debug, PartialEq)]
    struct Task {
        #[schema(flatten)]
        owner: Owner,
    }
    let cases = [(r#"{"id":7}"#, "User { id: 7 }"), (r#"{"id":"x"}"#, ":invalid_value")];
    table(&cases, |text| outcome(json::<Owner>(text)));
    table(&cases, |text| outcome(json::<Task>(text).map(|task| task.owner)));
    assert_eq!(form("id=7"), Ok(Task { owner: Owner::User { id: 7 } }));
    assert_eq!(form("id="), Ok(Task { owner: Owner::Nobody }));
}

#[test]
fn a_key_that_is_left_unread_further_in_counts_too() {
    #[derive(Schema, Debug, PartialEq)]
    struct Range {
        min: Option<u8>,
    }
    #[derive(Schema, Debug, PartialEq)]
    struct Exact {
        is: u8,
    }
    #[derive(Schema, Debug, PartialEq)]
    #[schema(untagged)]
    enum Query {
        Ranges { any: Vec<Range> },
        Values { any: Vec<Exact> },
    }
    let cases = [
        (r#"{"any":[{"is":1}]}"#, "Values { any: [Exact { is: 1 }] }"),
        (r#"{"any":[{"other":1}]}"#, "Ranges { any: [Range { min: None }] }"),
        (r#"{"any":[{"is":"x"}]}"#, ":invalid_value"),
    ];
    table(&cases, |text| outcome(json::<Query>(text)));
    assert_eq!(form("any[0].is=1"), Ok(Query::Values { any: vec![Exact { is: 1 }] }));
    assert_eq!(env("ANY_0_IS=1"), Ok(Query::Values { any: vec![Exact { is: 1 }] }));
}

#[test]
fn a_false_picks_its_variant_unless_another_was_filled_in() {
    #[derive(Schema, Debug)]
    #[schema(untagged)]
    enum Change {
        Batch { ids: Vec<u32>, note: Option<String> },
        Toggle { on: bool },
        One { id: u32 },
    }
    let cases = [
        ("on=false", "Toggle { on: false }"),
        ("ids=1&on=false&id=", "Batch { ids: [1], note: None }"),
        ("ids=&on=false&id=7", "One { id: 7 }"),
    ];
    table(&cases, |body| outcome(form::<Change>(body)));
}

#[test]
fn a_field_of_another_variant_is_neither_a_row_nor_a_stray_key() {
    #[derive(Schema, Debug)]
    #[schema(untagged)]
    enum Pick {
        Name(String),
        Names(Vec<String>),
        One { id: u32 },
    }
    let cases = [
        ("v.id=7", "One { id: 7 }"),
        ("v.id=x", "v:invalid_value"),
        ("v=a&v.id=7", "v:invalid_value"),
        ("v[new]=x", r#"Names(["x"])"#),
    ];
    table(&cases, |body| outcome(form::<Holder<Pick>>(body).map(|it| it.v)));
}

#[test]
fn the_hidden_inputs_of_a_tagged_enum_inside_do_no_harm() {
    #[derive(Schema, Debug, PartialEq)]
    #[schema(tag = "by")]
    enum Payment {
        Invoice { days: Option<u8> },
        Card { number: String },
    }
    #[derive(Schema, Debug, PartialEq)]
    #[schema(untagged)]
    enum Billing {
        New(Payment),
        Saved { id: u32 },
    }
    assert_eq!(form("by=Invoice&number=12"), Ok(Billing::New(Payment::Invoice { days: None })));
}

#[test]
fn every_variant_that_only_broke_a_rule_is_named() {
    #[derive(Schema, Debug)]
    struct Code(#[schema(length(equal = 2))] String);
    #[derive(Schema, Debug)]
    #[schema(untagged)]
    enum Codes {
        One(Code),
        Many(Vec<Code>),
    }
    #[derive(Schema, Debug)]
    #[schema(untagged)]
    enum Port {
        Low(#[schema(range(max = 9))] u16),
        High(#[schema(range(min = 100))] u16),
    }
    let cases =
        [("v=abc", "must have exactly 2 characters"), ("v[0]=abc", "[0]: must have exactly 2 characters")];
    table(&cases, |body| only(form::<Holder<Codes>>(body)).message().into());
    assert_eq!(only(json::<Port>("50")).message(), "must be at most 9 or must be at least 100");
    #[cfg(feature = "messages")]
    {
        let german = formwork::Locale::builder("de").build().unwrap();
        let message = |text| json::<Port>(text).unwrap_err().localized(&german).to_string();
        assert_eq!(message("50"), "darf höchstens 9 sein oder muss mindestens 100 sein");
        assert_eq!(message("[]"), "muss eine ganze Zahl sein");
    }
}

#[test]
fn under_strict_a_blank_string_is_absent_only_where_a_string_would_do() {
    #[derive(Schema, Debug)]
    #[schema(untagged)]
    enum Amounts {
        One(u8),
        Many(Vec<u8>),
    }
    #[derive(Schema, Debug)]
    #[schema(untagged)]
    enum Id {
        Number(u8),
        Text(String),
    }
    #[derive(Schema, Debug)]
    struct Blanks {
        amounts: Option<Amounts>,
        count: Option<u8>,
        on: Option<bool>,
        pair: Option<(u8, u8)>,
        rows: Vec<BTreeMap<String, u8>>,
        id: Option<Id>,
        text: Option<String>,
    }
    let text = r#"{"amounts":"","count":"","on":" ","pair":"","rows":[""],"id":"","text":""}"#;
    assert_eq!(
        issues(Blanks::parser().strict().parse(input::json(text))),
        "amounts:invalid_value count:invalid_type on:invalid_type pair:invalid_type rows[0]:invalid_type"
    );
    assert_eq!(issues(json::<Blanks>(text)), "");
    assert_eq!(only(u8::parser().strict().parse(input::json(r#""many""#))).message(), "must be a number");
}
