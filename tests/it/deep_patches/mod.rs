//! `partial(deep)` views.
#![cfg(all(feature = "chrono", feature = "json", feature = "regex"))]

mod kinds;
mod rfc_7396;

use std::collections::BTreeMap;

use formwork::{Errors, Schema, input};

use crate::support::{env, everywhere, form, forms, issues, json, outcome, shown, table};

#[derive(Schema, Debug, PartialEq)]
#[schema(deny_unknown)]
struct Address {
    #[schema(length(min = 2))]
    city: String,
    #[schema(uppercase, alias = "postcode")]
    zip: Option<String>,
    #[schema(default = 1)]
    low: u8,
    #[schema(default = 5, range(min = low, max = 9))]
    high: u8,
    tags: Vec<u8>,
    #[schema(secret)]
    code: Option<String>,
}

#[derive(Schema, Debug, PartialEq)]
#[schema(view(Change, omit(id), partial(deep), derive(Debug, Clone, PartialEq, Default)))]
struct Person {
    id: u8,
    #[schema(length(min = 2))]
    name: String,
    #[schema(default = 7)]
    level: u8,
    home: Address,
    work: Option<Address>,
    #[schema(length(max = 2), keys(lowercase), each(range(max = 9)))]
    scores: BTreeMap<String, u8>,
}

fn person() -> Person {
    form("id=1&name=Al&level=2&home.city=Bern&home.zip=A&home.low=0&home.high=3&home.tags=1&home.code=k&scores[a]=1").unwrap()
}

/// The pairs that the patch changes, and with a `-` those that it takes away.
fn changes(patch: Result<Change, Errors>) -> String {
    let before: Vec<_> = person().format().into_iter().collect();
    let after: Vec<_> = match patch.and_then(|patch| patch.apply(person())) {
        Ok(after) => after.format().into_iter().collect(),
        Err(errors) => return issues::<()>(Err(errors)),
    };
    let added = after.iter().filter(|pair| !before.contains(pair)).map(|(key, text)| format!("{key}={text}"));
    let lost = before.iter().filter(|(key, _)| after.iter().all(|(other, _)| other != key));
    added.chain(lost.map(|(key, _)| format!("-{key}"))).collect::<Vec<_>>().join(" ")
}

#[test]
fn only_what_was_sent_changes() {
    let cases = [
        ("{}", ""),
        (r#"{"home": {}, "scores": {}, "work": null}"#, ""),
        (r#"{"home": {"postcode": "b"}}"#, "home.zip=B"),
        (r#"{"home": {"zip": null, "tags": [2, 3]}}"#, "home.zip= home.tags=2 home.tags=3"),
        (r#"{"home": {"high": null, "tags": null}, "level": null}"#, "level=7 home.high=5 -home.tags"),
        (r#"{"home": {"high": 0}}"#, "home.high=0"),
        (r#"{"scores": {"A": null, "B": 2, "c": null}}"#, "scores[b]=2 -scores[a]"),
        (r#"{"scores": null}"#, "-scores[a]"),
        (r#"{"work": {"city": "Rome", "low": null}}"#, "work.city=Rome work.zip= work.low=1 work.high=5"),
    ];
    table(&cases, |text| changes(json(text)));
    let patch = json::<Change>(r#"{"name": "Bo", "home": {"city": "Rome"}}"#).unwrap();
    assert_eq!((patch.name.as_deref(), patch.level, patch.work.is_none()), (Some("Bo"), None, true));
    assert_eq!(patch.apply(person()).unwrap().home.code.as_deref(), Some("k"));
}

#[test]
fn a_form_and_variables_are_merged_too() {
    let cases = [
        ("home.city=Rome&home[zip]=", "home.city=Rome home.zip="),
        ("home.tags[]=&home.high=&level=", "level=7 home.high=5 -home.tags"),
        ("scores[a]=&scores[b]=2", "scores[b]=2 -scores[a]"),
        ("work.city=&work.zip=&work.low=&work.high=&work.tags=&work.code=", ""),
        ("work.city=", "work.city:required"),
    ];
    table(&cases, |body| changes(form(body)));
    assert_eq!(changes(env("HOME_CITY=Rome")), "home.city=Rome");
}

#[test]
fn parsing_reports_all_that_needs_no_stored_value() {
    everywhere::<Change>(&[
        ("'home': {'zip': 'a'}, 'work': {'low': 9}, 'scores': {'a': null, 'B': 1}", ""),
        ("'home': {'low': 9, 'high': 1}", ""),
        (
            "'name': 'a', 'home': {'city': 'a', 'low': 'x', 'high': 10}",
            "name:too_short home.city:too_short home.low:invalid_integer home.high:too_big",
        ),
        ("'name': null, 'home': {'city': null}", "name:required home.city:required"),
    ]);
    assert_eq!(issues(json::<Change>(r#"{"home": null}"#)), "home.city:required");
    assert_eq!(
        issues(json::<Change>(r#"{"home": {"town": 1}, "work": 1, "scores": {"a": "x"}}"#)),
        "home.town:unknown_field work:invalid_type scores[a]:invalid_integer"
    );
}

#[test]
fn apply_runs_every_rule_on_the_merged_value() {
    let cases = [
        (r#"{"home": {"low": 4}}"#, "home.high:too_small"),
        (r#"{"work": {"zip": "a"}}"#, "work.city:required"),
        (r#"{"scores": {"b": 10, "c": 1}}"#, "scores:too_long scores[b]:too_big"),
        (r#"{"scores": {"a": null, "b": 1, "c": 1}}"#, "scores[b]=1 scores[c]=1 -scores[a]"),
    ];
    table(&cases, |text| changes(json(text)));
}

#[test]
fn a_patch_formats_back_without_its_secrets() {
    forms::<Change>(&[
        ("", ""),
        ("home.tags[]=&home.zip=&work=&scores[a]=&level=", ""),
        ("work.tags=2&work.tags=1", ""),
    ]);
    let patch = form::<Change>("home.postcode=b&home.code=hunter2&scores[a]=").unwrap();
    assert_eq!(shown(&patch.format()), "home.zip=B&scores[a]=");
    assert_eq!(format!("{:?}", patch.home), r#"Some({"home.zip": "B"})"#);
    assert_eq!(
        json(r#"{"home": {"code": "hunter2", "zip": "B"}, "scores": {"a": null}}"#),
        Ok(patch.clone())
    );
    assert_ne!(form("home.postcode=b&home.code=other&scores[a]="), Ok(patch));
    assert_eq!(form(""), Ok(Change::default()));
}

#[test]
fn a_patch_is_read_with_the_settings_of_its_parser() {
    let patch = Change::parser().exact().parse(input::json(r#"{"home": {"city": " a"}}"#)).unwrap();
    assert_eq!(patch.apply(person()).unwrap().home.city, " a");
    let refused = Change::parser().exact().parse(input::json(r#"{"home": {"low": "1", "tags": null}}"#));
    assert_eq!(outcome(refused), "home.low:invalid_type home.tags:required");
}

#[cfg(feature = "locale")]
#[test]
fn numbers_are_read_and_written_in_a_locale() {
    #[derive(Schema, Debug)]
    #[schema(view(Edit, partial(deep)))]
    struct Prices {
        by_name: BTreeMap<String, f64>,
    }
    let german = formwork::Locale::new("de").unwrap();
    let patch = Edit::parser().locale(&german).parse([("by_name[a]", "1,5")]).unwrap();
    assert_eq!(
        (shown(&patch.format()), shown(&patch.format_in(&german))),
        ("by_name[a]=1.5".into(), "by_name[a]=1,5".into())
    );
    assert_eq!(patch.apply(Prices { by_name: BTreeMap::new() }).unwrap().by_name["a"], 1.5);
}
