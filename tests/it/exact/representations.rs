//! serde's enum representations, tuple structs and conversions, against serde_json.

use std::collections::BTreeMap;
use std::marker::PhantomData;

use formwork::Schema;
use serde::{Deserialize, Serialize};
use serde_json::json;
use serde_with::{DisplayFromStr, OneOrMany, serde_as};

use super::differential::{agree, both};

both! {
    enum External {
        Unit,
        #[serde(alias = "n")]
        Newtype(u8),
        Maybe(Option<String>),
        Tuple(u8, String),
        Struct { a: bool, b: Option<u8> },
        Empty {},
        #[serde(skip)]
        Skipped,
    }
    #[serde(tag = "t", content = "c")]
    enum Adjacent {
        Unit,
        Newtype(u8),
        Maybe(Option<String>),
        Tuple(u8, String),
        Struct { a: bool, b: Option<u8> },
    }
}

#[test]
fn externally_tagged() {
    let tuple = json!({"Tuple": [1, "a"]});
    agree::<Vec<External>>(&[
        json!(["Unit", {"Unit": null}, {"n": 1}, {"Maybe": null}]),
        json!([tuple, {"Struct": {"a": true, "b": 1}}, {"Empty": {}}, {"Maybe": ""}]),
    ]);
}

#[test]
fn adjacently_tagged() {
    both! {
        #[serde(tag = "t", content = "c", deny_unknown_fields)]
        enum Closed { Unit, Struct { a: u8 } }
    }
    agree::<Adjacent>(&[
        json!({"t": "Unit"}),
        json!({"t": "Unit", "c": null}),
        json!({"t": "Newtype", "c": 1}),
        json!({"t": "Maybe"}),
        json!({"t": {"Maybe": null}, "c": "a"}),
        json!({"t": "Tuple", "c": [1, "a"]}),
        json!({"t": "Struct", "c": {"a": true}}),
    ]);
    agree::<Closed>(&[json!({"t": "Unit"}), json!({"t": "Struct", "c": {"a": 1}})]);
}

#[test]
fn names_and_other() {
    both! {
        enum Level { #[serde(alias = "Info")] Info, #[serde(rename = "")] Blank, #[serde(other)] Other }
        enum Closed { A, B }
        #[serde(tag = "t")]
        enum Internal { A { n: u8 }, #[serde(other)] Other }
        #[serde(tag = "t", content = "c")]
        enum Adjacent { A(u8), #[serde(other)] Other }
        enum External { A(u8), #[serde(other)] Other }
        struct All { a: Vec<Level>, b: Option<Closed>, c: Internal, d: Adjacent, e: External }
    }
    agree::<All>(&[
        json!({"a": ["Info", "", "x", {"x": null}], "b": "A", "c": {"t": "x"}, "d": {"t": "x"}, "e": "x"}),
        json!({"a": [], "b": {"B": null}, "c": {"t": "A", "n": 1}, "d": {"t": "A", "c": 1}, "e": {"x": null}}),
    ]);
}

#[test]
fn unknown_keys_beside_a_tag() {
    both! {
        struct Inner { n: u8 }
        #[serde(tag = "t", deny_unknown_fields)]
        enum Closed { Unit, Newtype(Inner), Struct { n: u8 } }
    }
    agree::<Closed>(&[json!({"t": "Unit"}), json!({"t": "Newtype", "n": 1}), json!({"t": "Struct", "n": 1})]);
}

#[test]
fn untagged_variants() {
    both! {
        enum Color { Red, Rgb(u8, u8, u8), #[serde(untagged)] Code(u32), #[serde(untagged)] Name(String) }
        #[serde(tag = "t")]
        enum Event { Ping { id: u8 }, #[serde(untagged)] Bare { id: u8 }, #[serde(untagged)] Nothing }
        #[serde(untagged)]
        enum Loose { Nothing, Pair(u8, bool), One(u8) }
        struct All { a: Vec<Color>, b: Vec<Event>, c: Loose }
    }
    agree::<All>(&[
        json!({"a": ["Red", "red", 7, {"Rgb": [1, 2, 3]}], "b": [], "c": null}),
        json!({"a": [], "b": [{"t": "Ping", "id": 1}, {"id": 2}, null], "c": [1, true]}),
    ]);
}

#[test]
fn flattened_enums() {
    both! {
        struct WithExternal { id: u8, #[serde(flatten)] shape: External }
        struct WithOptional { id: u8, #[serde(flatten)] shape: Option<External> }
        struct WithAdjacent { #[serde(flatten)] shape: Adjacent, #[serde(flatten)] rest: BTreeMap<String, u8> }
        #[serde(tag = "t")]
        enum Internal { A { n: u8 }, B }
        struct WithInternal { #[serde(flatten)] shape: Internal, #[serde(flatten)] rest: BTreeMap<String, serde_json::Value> }
    }
    let external = [json!({"id": 1, "Unit": null}), json!({"id": 1, "Newtype": 2, "Tuple": [1, "a"]})];
    agree::<WithExternal>(&external);
    agree::<WithOptional>(&external);
    agree::<WithAdjacent>(&[json!({"t": "Newtype", "c": 1, "x": 2}), json!({"t": "Unit"})]);
    agree::<WithInternal>(&[json!({"t": "A", "n": 1, "x": 2}), json!({"t": "B"})]);
}

#[test]
fn structs_with_no_named_fields() {
    both! {
        struct Unit;
        struct Empty();
        struct Pair(u8, Option<String>, #[serde(default)] bool);
        struct Marked(u8, #[serde(skip)] bool);
        struct Maybe(Option<u8>);
        #[serde(transparent)]
        struct Id { id: Option<u8>, kind: PhantomData<u8> }
        struct All { a: Unit, b: Empty, c: Pair, d: Marked, e: Maybe, f: Id, #[serde(rename = "")] g: u8 }
    }
    agree::<All>(&[
        json!({"a": null, "b": [], "c": [1, "a", true], "d": [1], "e": 1, "f": 1, "": 1}),
        json!({"a": null, "b": [], "c": [1, null], "d": [1], "e": null, "": 1}),
    ]);
}

#[test]
fn conversions_and_functions() {
    both! {
        #[serde(try_from = "u8")]
        struct Even(u8);
        #[serde(from = "Option<String>")]
        struct Length(usize);
        #[schema(serde)]
        struct Foreign { a: u8 }
    }
    impl TryFrom<u8> for Even {
        type Error = &'static str;

        fn try_from(n: u8) -> Result<Self, Self::Error> {
            if n.is_multiple_of(2) { Ok(Self(n)) } else { Err("is odd") }
        }
    }
    impl From<Option<String>> for Length {
        fn from(text: Option<String>) -> Self {
            Self(text.map_or(99, |text| text.len()))
        }
    }
    #[serde_as]
    #[derive(Schema, Deserialize, Serialize, Debug)]
    struct All {
        a: Even,
        b: Length,
        c: Foreign,
        #[serde_as(as = "DisplayFromStr")]
        d: u8,
        #[serde_as(as = "Option<OneOrMany<_>>")]
        e: Option<Vec<u8>>,
        #[serde(default, with = "serde_with::rust::double_option")]
        f: Option<Option<u8>>,
        #[serde(with = "serde_with::rust::unwrap_or_skip")]
        g: Option<u8>,
    }
    agree::<All>(&[
        json!({"a": 2, "b": " a", "c": {"a": 1}, "d": "1", "e": 1, "f": null, "g": 1}),
        json!({"a": 0, "c": {"a": 1}, "d": "2", "e": [1, 2], "f": 1, "g": 2}),
    ]);
}
