//! Every kind of value in every place. Inside `flatten` and most enums serde reads from a copy of the
//! document, and accepts other things than it does elsewhere.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};
use std::net::SocketAddr;
use std::path::PathBuf;
use std::rc::Rc;
use std::time::Duration;

use chrono::{DateTime, Local, Utc};
use formwork::Schema;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use serde_with::{BoolFromInt, DefaultOnNull, NoneAsEmptyString, serde_as};

use super::differential::{agree, both};

both! {
    #[derive(Default)]
    struct Unit;
    #[derive(Default)]
    struct Empty {}
    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    enum Name { A, B }
    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    struct Id(u8);
    enum External { Unit, Newtype(u8), Pair(u8, u8), Struct { a: u8 } }
    #[serde(tag = "t")]
    enum Internal { Unit, Struct { a: u8 }, Map(BTreeMap<String, u8>), Marker(Unit), Inner(External) }
    #[serde(tag = "t", content = "c")]
    enum Adjacent { Unit, Newtype(Option<u8>), Struct { a: Option<u8> } }
    #[serde(untagged)]
    enum Untagged { Unit, Number(u8), Struct { a: u8 } }
}

#[serde_as]
#[derive(Schema, Deserialize, Serialize, Debug, Default)]
#[serde(default)]
struct Kinds {
    small: i8,
    large: u64,
    huge: Option<i128>,
    single: f32,
    double: f64,
    letter: Option<char>,
    text: Cow<'static, str>,
    shared: Option<Rc<str>>,
    path: PathBuf,
    socket: Option<SocketAddr>,
    wait: Duration,
    local: Option<DateTime<Local>>,
    nothing: (),
    unit: Unit,
    empty: Empty,
    twice: Option<Option<bool>>,
    pair: (u8, bool),
    set: BTreeSet<Name>,
    by_number: BTreeMap<i16, u8>,
    by_id: BTreeMap<Id, u8>,
    by_bool: BTreeMap<bool, u8>,
    by_name: BTreeMap<Name, u8>,
    by_letter: BTreeMap<char, u8>,
    any: Value,
    external: Option<External>,
    internal: Option<Internal>,
    adjacent: Option<Adjacent>,
    untagged: Vec<Untagged>,
    #[serde_as(as = "BoolFromInt")]
    switch: bool,
    #[serde_as(as = "NoneAsEmptyString")]
    blank: Option<u8>,
    #[serde_as(as = "DefaultOnNull")]
    list: Vec<u8>,
    #[serde(with = "chrono::serde::ts_seconds_option")]
    stamp: Option<DateTime<Utc>>,
}

/// A few fields to a document, so that most damage falls on a value.
fn kinds() -> Vec<Value> {
    vec![
        json!({"small": 1, "large": 2}),
        json!({"single": 0.5, "double": 1.5, "huge": null}),
        json!({"letter": "a", "text": "b", "shared": "c", "path": "d"}),
        json!({"socket": "127.0.0.1:80", "local": "2027-03-04T09:30:00Z"}),
        json!({"wait": {"secs": 1, "nanos": 2}}),
        json!({"nothing": null, "unit": null, "empty": {}}),
        json!({"twice": true, "pair": [1, true], "set": ["A", {"B": null}]}),
        json!({"by_number": {}, "by_id": {}, "by_bool": {}}),
        json!({"by_name": {"A": 1}, "by_letter": {"a": 1}, "any": {"a": [1]}}),
        json!({"external": "Unit", "internal": {"t": "Unit"}, "adjacent": {"t": "Unit"}}),
        json!({"external": {"Newtype": 1}, "internal": {"t": "Struct", "a": 1}}),
        json!({"external": {"Pair": [1, 2]}, "internal": {"t": "Map", "a": 1}}),
        json!({"external": {"Unit": null}, "adjacent": {"t": "Newtype", "c": 1}}),
        json!({"external": {"Struct": {"a": 1}}, "adjacent": {"c": {"a": 1}, "t": "Struct"}}),
        json!({"internal": {"t": "Marker"}}),
        json!({"internal": {"t": "Inner", "Newtype": 1}}),
        json!({"untagged": [null, 1, {"a": 1}]}),
        json!({"switch": 1, "blank": "", "list": null, "stamp": 1}),
    ]
}

fn placed(place: impl Fn(Value) -> Value) -> Vec<Value> {
    kinds().into_iter().map(place).collect()
}

fn tagged(mut kinds: Value) -> Value {
    kinds["kind"] = "Holds".into();
    kinds
}

#[test]
fn in_a_struct() {
    agree::<Kinds>(&kinds());
    agree::<Kinds>(&[json!({"huge": 1, "by_number": {"-1": 1}, "by_id": {"1": 1}, "by_bool": {"true": 1}})]);
}

#[test]
fn flattened() {
    both! {
        struct Flat { #[serde(flatten)] kinds: Kinds }
        #[serde(deny_unknown_fields)]
        struct Closed { kind: String, #[serde(flatten)] kinds: Kinds }
    }
    agree::<Flat>(&kinds());
    agree::<Closed>(&placed(tagged));
}

#[test]
fn beside_a_tag() {
    both! {
        #[serde(tag = "kind")]
        enum Place { Holds(Box<Kinds>) }
    }
    agree::<Place>(&placed(tagged));
}

#[test]
fn under_a_key() {
    both! {
        #[serde(tag = "kind", content = "content")]
        enum Place { Holds(Box<Kinds>) }
        enum Key { Holds(Box<Kinds>) }
        struct Flat { #[serde(flatten)] key: Key }
    }
    agree::<Place>(&placed(|kinds| json!({"kind": "Holds", "content": kinds})));
    agree::<Flat>(&placed(|kinds| json!({"Holds": kinds})));
}

#[test]
fn in_an_untagged_variant() {
    both! {
        #[serde(untagged)]
        enum Place { Holds(Box<Kinds>), Other(Value) }
    }
    agree::<(u8, Place)>(&placed(|kinds| json!([1, kinds])));
}

#[test]
fn in_a_flattened_map() {
    both! {
        struct Flat { #[serde(flatten)] rest: BTreeMap<String, Kinds> }
        struct Numbered { id: u8, #[serde(flatten)] rest: BTreeMap<u8, bool> }
        struct Loose { id: u8, #[serde(flatten)] rest: Value }
    }
    agree::<Flat>(&placed(|kinds| json!({"a": kinds})));
    agree::<Numbered>(&[json!({"id": 1})]);
    agree::<Loose>(&[json!({"id": 1, "a": [1]})]);
}

#[cfg(all(feature = "decimal", feature = "indexmap", feature = "url", feature = "uuid"))]
#[test]
fn the_types_of_other_crates() {
    both! {
        struct Others {
            price: rust_decimal::Decimal, id: uuid::Uuid, link: url::Url,
            map: indexmap::IndexMap<String, u8>, set: indexmap::IndexSet<u8>,
        }
    }
    let id = "67e55044-10b1-426f-9247-bb680e5fe0c8";
    let others = |price| json!({"price": price, "id": id, "link": "https://example.com", "map": {"b": 1, "a": 2}, "set": [2, 1]});
    agree::<Others>(&[others(json!("1.10")), others(json!(2.5))]);
    agree::<Vec<rust_decimal::Decimal>>(&[json!(["1.10", 2.5, 3])]);
}
