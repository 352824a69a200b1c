//! Under `exact`, formwork and serde_json give the same verdict and equal values.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::fmt::Debug;
use std::marker::PhantomData;
use std::net::IpAddr;
use std::num::NonZero;
use std::sync::Arc;

use chrono::{DateTime, FixedOffset, NaiveDate, NaiveDateTime, NaiveTime, Utc};
use formwork::{Schema, input};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::documents::Json;

/// Damages the valid documents in many ways, and compares the two readings of each.
#[track_caller]
pub fn agree<T: Schema + DeserializeOwned + Serialize + Debug>(valid: &[Value]) {
    let ours = |text: &str| {
        T::parser()
            .exact()
            .parse(input::json(text))
            .map(|value| format!("{value:?}"))
            .map_err(|errors| errors.to_string())
    };
    let theirs = |text: &str| {
        let value = serde_json::from_str::<T>(text).map_err(|error| error.to_string())?;
        Ok((format!("{value:?}"), serde_json::to_value(&value).unwrap_or_default()))
    };
    compare(valid, &ours, &theirs);
}

type Reading<'a, T> = &'a dyn Fn(&str) -> Result<T, String>;

#[track_caller]
fn compare(valid: &[Value], ours: Reading<'_, String>, theirs: Reading<'_, (String, Value)>) {
    let seeds: Vec<Json> = valid.iter().map(Json::of).collect();
    let donors: Vec<&Json> = seeds.iter().flat_map(Json::all).collect();
    let rounds = std::env::var("FORMWORK_ROUNDS").map_or(3000, |rounds| rounds.parse().unwrap());
    let (mut random, mut differences, mut accepted) = (fastrand::Rng::with_seed(5), Vec::new(), 0);
    for round in 0..rounds {
        let mut document = seeds[round % seeds.len()].clone();
        let damages = if round < seeds.len() { 0 } else { random.usize(1..3) };
        (0..damages).for_each(|_| document.damage(&mut random, &donors));
        let text = document.to_string();
        let (ours, theirs) = (ours(&text), theirs(&text));
        assert!(damages > 0 || theirs.is_ok(), "{text}: {theirs:?}");
        accepted += usize::from(theirs.is_ok());
        match (&ours, &theirs) {
            (Err(_), Err(_)) => {}
            (Ok(ours), Ok((theirs, _))) if ours == theirs => {}
            (_, Ok((_, written))) if has_struct_as_array(&document, written) => {}
            _ => differences
                .push(format!("{text}\n   ours {ours:?}\n  serde {:?}", theirs.map(|(value, _)| value))),
        }
    }
    differences.sort_by_key(String::len);
    differences.dedup();
    assert!(
        differences.is_empty(),
        "{} differ:\n{}",
        differences.len(),
        differences[..differences.len().min(5)].join("\n")
    );
    assert!(accepted > rounds / 50 && accepted < rounds, "{accepted} were valid");
}

/// The exception that the manual lists: serde read an array where it writes an object.
fn has_struct_as_array(sent: &Json, written: &Value) -> bool {
    match (sent, written) {
        (Json::Array(_), Value::Object(_)) => true,
        (Json::Raw(text), _) if text.starts_with('[') && written.is_object() => true,
        (Json::Raw(text), _) if text == "[[]]" => written[0].is_object(),
        (Json::Array(items), Value::Array(own)) => {
            items.iter().zip(own).any(|(item, own)| has_struct_as_array(item, own))
        }
        (Json::Object(members), _) => {
            members.iter().any(|(name, member)| has_struct_as_array(member, &written[name]))
        }
        _ => false,
    }
}

macro_rules! both {
    ($($item:item)*) => {$(
        #[derive(Schema, Deserialize, Serialize, Debug)]
        #[allow(dead_code, reason = "only `Debug` shows what is skipped")]
        $item
    )*};
}

pub(super) use both;

#[test]
fn numbers() {
    both! {
        struct Integers { a: u8, b: i8, c: u32, d: i64, e: u64, f: Option<i128>, g: Option<u128>, h: NonZero<i16> }
        struct Floats { a: f32, b: f64, c: Vec<f32>, d: Vec<f64>, e: Vec<u8>, f: Vec<Option<i32>> }
    }
    agree::<Integers>(&[json!({"a": 1, "b": -1, "c": 3, "d": -4, "e": 5, "f": 6, "g": 7, "h": 8})]);
    agree::<Floats>(&[
        json!({"a": 1.5, "b": 2, "c": [0.1, 2], "d": [1e300, -0.5], "e": [1, 2], "f": [null, 1]}),
    ]);
}

#[test]
fn text_and_what_is_written_as_text() {
    both! {
        struct Texts { a: String, b: Option<String>, c: char, d: Arc<str>, e: bool, f: Option<bool>, g: IpAddr }
        struct Dates { a: NaiveDate, b: Option<NaiveTime>, c: NaiveDateTime, d: DateTime<Utc>, e: DateTime<FixedOffset> }
    }
    agree::<Texts>(&[json!({"a": "a", "b": "b", "c": "c", "d": "d", "e": true, "f": false, "g": "::1"})]);
    let (local, instant) = ("2027-03-04T09:30:00", "2027-03-04T09:30:00.5-02:00");
    agree::<Dates>(&[json!({"a": "2027-03-04", "b": "09:30:00", "c": local, "d": instant, "e": instant})]);
}

#[test]
fn collections() {
    both! {
        struct Lists { a: Vec<String>, b: [u8; 2], c: BTreeSet<u8>, d: Option<VecDeque<Box<[bool]>>>, e: (u8, Option<String>), f: (f64, f64) }
        struct Maps { a: BTreeMap<String, u8>, b: BTreeMap<i8, Option<String>>, c: Option<BTreeMap<bool, Vec<u8>>> }
        struct Any { a: Value, b: Option<Value>, c: serde_json::Map<String, Value>, d: (), e: PhantomData<u8>, f: Option<Option<u8>> }
    }
    agree::<Lists>(&[
        json!({"a": ["a"], "b": [1, 2], "c": [2, 1], "d": [[true], []], "e": [1, null], "f": [1, 2.5]}),
    ]);
    agree::<Maps>(&[json!({"a": {"k": 1, "l": 2}, "b": {"1": "a", "-2": null}, "c": {"true": [1]}})]);
    agree::<Any>(&[json!({"a": {"k": [1, "a"]}, "b": 1, "c": {"k": null}, "d": null, "e": null, "f": 1})]);
}

both! {
    struct Point { x: i32, y: Option<i32> }

    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    #[serde(rename_all = "snake_case")]
    enum Color { Red, #[serde(alias = "navy")] DarkBlue }

    #[serde(tag = "type")]
    enum Internal { Unit, Point(Point), Circle { r: u8, #[serde(default)] tags: Vec<String> } }

    #[serde(untagged)]
    enum Untagged { Circle { r: u8 }, Point(Point), Loose { note: Option<String>, #[serde(default)] ids: Vec<u8> } }
}

#[test]
fn field_attributes() {
    fn seven() -> u8 {
        7
    }
    both! {
        #[serde(rename_all = "camelCase", deny_unknown_fields)]
        struct Named {
            first_name: String,
            #[serde(alias = "x")]
            other_name: Option<u8>,
            #[serde(default)]
            list: Vec<u8>,
            #[serde(default = "seven")]
            number: u8,
            #[serde(skip)]
            skipped: u8,
            point: Point,
            boxed: Option<Box<Named>>,
        }
        #[derive(Default)]
        #[serde(default)]
        struct Defaults { a: u8, b: String, c: Option<bool>, d: Option<Point> }
        struct Wrappers { a: Id, b: Maybe, c: Clear, d: Defaults, e: Vec<Color>, f: BTreeMap<Color, u8>, g: Option<Color> }
        struct Id(u8);
        struct Maybe(Option<String>);
        #[serde(transparent)]
        struct Clear { inner: Option<u8> }
    }
    let inner = json!({"firstName": "b", "x": 2, "point": {"x": 1, "y": 2}});
    agree::<Named>(&[
        json!({"firstName": "a", "otherName": 1, "list": [1], "number": 2, "point": {"x": 1}, "boxed": inner}),
    ]);
    let defaults = json!({"a": 1, "b": "b", "c": true, "d": {"x": 1}});
    agree::<Wrappers>(&[
        json!({"a": 1, "b": "b", "c": 3, "d": defaults, "e": ["red", "navy"], "f": {"dark_blue": 1}, "g": "red"}),
    ]);
}

fn internal() -> [Value; 3] {
    [
        json!({"type": "Unit"}),
        json!({"type": "Point", "x": 1, "y": 2}),
        json!({"type": "Circle", "r": 1, "tags": ["a"]}),
    ]
}

fn untagged() -> [Value; 3] {
    [json!({"r": 1}), json!({"x": 1, "y": 2}), json!({"note": "a", "ids": [1]})]
}

#[test]
fn enums() {
    both! {
        #[serde(untagged)]
        enum Scalar { Nothing, Small(u8), Signed(i64), Float(f64), Color(Color), Text(String), List(Vec<Scalar>) }
        #[serde(tag = "type", deny_unknown_fields)]
        enum Closed { Unit, Circle { r: u8 }, Point { x: Option<u8> } }
    }
    agree::<Internal>(&internal());
    agree::<Untagged>(&untagged());
    agree::<Closed>(&[
        json!({"type": "Unit"}),
        json!({"type": "Circle", "r": 1}),
        json!({"type": "Point", "x": 1}),
    ]);
    agree::<Vec<Scalar>>(&[json!([null, 1, -1, 1.5, "red", "a", [1]])]);
}

#[test]
fn flatten() {
    both! {
        struct Flat<T> { id: u8, #[serde(flatten)] inner: T }
        struct WithRest<T> { #[serde(flatten)] inner: T, #[serde(flatten)] rest: BTreeMap<String, Value> }
        struct RestFirst { #[serde(flatten)] rest: BTreeMap<String, i32>, #[serde(flatten)] inner: Point }
    }
    let with_id = |documents: &[Value]| {
        let mut documents = documents.to_vec();
        documents.iter_mut().for_each(|document| document["id"] = 1.into());
        documents
    };
    let points = with_id(&[json!({"x": 1, "y": 2, "z": 3})]);
    agree::<Flat<Point>>(&points);
    agree::<Flat<Option<Point>>>(&points);
    agree::<Flat<BTreeMap<String, u8>>>(&points);
    agree::<WithRest<Point>>(&points);
    agree::<RestFirst>(&points);
    agree::<Flat<Internal>>(&with_id(&internal()));
    agree::<Flat<Option<Internal>>>(&with_id(&internal()));
    agree::<WithRest<Internal>>(&with_id(&internal()));
    agree::<Flat<Untagged>>(&with_id(&untagged()));
    agree::<WithRest<Untagged>>(&with_id(&untagged()));
}
