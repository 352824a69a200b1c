//! Version 1 of the stored formats, as the first release wrote it: it must always read the same.
#![cfg(all(
    feature = "chrono",
    feature = "decimal",
    feature = "jiff",
    feature = "json",
    feature = "locale",
    feature = "time",
    feature = "url",
    feature = "uuid"
))]

#[allow(dead_code, reason = "`locales` only shows how its file was made")]
mod samples;

use formwork::{Errors, Locale, Schema, input};
use samples::Everything;
use serde_json::{Value, from_value, to_value};

fn fixture(text: &str) -> Value {
    serde_json::from_str(text).unwrap()
}

fn items(list: &Value) -> &[Value] {
    list.as_array().filter(|items| !items.is_empty()).unwrap()
}

#[test]
fn stored_errors_are_read_and_written_back_as_they_were() {
    let stored = fixture(include_str!("v1/errors.json"));
    for list in items(&stored["en"]).iter().chain(items(&stored["de"])) {
        assert_eq!(&to_value(from_value::<Errors>(list.clone()).unwrap()).unwrap(), list);
    }
}

#[test]
fn the_same_mistakes_give_the_same_json() {
    let (stored, today) = (fixture(include_str!("v1/errors.json")), samples::errors());
    for (stored, today) in items(&stored["en"]).iter().zip(items(&today["en"])) {
        assert_eq!(today, stored);
    }
    // A translation may be corrected, and nothing else may change with it.
    let without_messages = |lists: &Value| -> Vec<Value> {
        let issues = items(lists).iter().flat_map(items);
        issues.map(|issue| ["path", "code", "params"].map(|name| issue[name].clone()).into()).collect()
    };
    assert_eq!(without_messages(&today["de"]), without_messages(&stored["de"]));
}

#[test]
fn a_stored_locale_reads_and_writes_as_it_did() {
    let forms = fixture(include_str!("v1/forms.json"));
    let stored = fixture(include_str!("v1/locales.json"));
    for entry in items(&stored) {
        let locale: Locale = from_value(entry["locale"].clone()).unwrap();
        assert_eq!(to_value(&locale).unwrap(), entry["locale"]);
        let today = samples::readings(&locale);
        for (text, value) in entry["reads"].as_object().unwrap() {
            assert_eq!(&today[text], value, "{locale:?} {text}");
        }
    }
    for (tag, entry) in samples::TAGS.split(' ').zip(items(&stored)) {
        let locale: Locale = from_value(entry["locale"].clone()).unwrap();
        for (value, form) in samples::values().into_iter().zip(items(&forms[tag])) {
            assert_eq!(&value.format_in(&locale).to_urlencoded(), form, "{tag}");
            let read = Everything::parser().locale(&locale).parse(input::urlencoded(form.as_str().unwrap()));
            assert_eq!(read, Ok(value), "{tag}");
        }
    }
}

#[test]
fn stored_forms_give_their_values_and_are_still_what_is_written() {
    let (stored, today) = (fixture(include_str!("v1/forms.json")), samples::forms());
    for (tag, forms) in stored.as_object().unwrap() {
        let parser = match tag.as_str() {
            "" => Everything::parser(),
            _ => Everything::parser().locale(&Locale::new(tag).unwrap()),
        };
        for (value, form) in samples::values().into_iter().zip(items(forms)) {
            assert_eq!(parser.parse(input::urlencoded(form.as_str().unwrap())), Ok(value), "{tag}");
        }
        assert_eq!(&today[tag], forms, "{tag}");
    }
}
