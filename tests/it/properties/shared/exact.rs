//! Under `exact`, formwork and serde_json give the same verdict on any bytes, and equal values.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Debug;

use chrono::{DateTime, NaiveDate, Utc};
use formwork::{Description, Errors, Schema, input};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::{Target, generate, pick, reference, texts};

/// A byte, then JSON.
pub static EXACT: Target = Target {
    schemas: TYPES.len(),
    check: |input| pick(TYPES, input).is_some_and(|(both, json)| agree(both, json)),
    generate: |rng| {
        let schema = rng.usize(..TYPES.len());
        let document = generate::document(rng, &(TYPES[schema].describe)(), 2);
        [&[schema as u8], texts::json(rng, &document).as_bytes()].concat()
    },
};

/// A type's two readers. Each gives its value as `Debug` shows it, and serde also as it writes it.
struct Both {
    describe: fn() -> Description,
    ours: fn(&[u8]) -> Result<String, Errors>,
    theirs: fn(&[u8]) -> serde_json::Result<(String, Value)>,
}

const fn both<T: Schema + DeserializeOwned + Serialize + Debug>() -> Both {
    Both {
        describe: T::describe,
        ours: |json| T::parser().exact().parse(input::json(json)).map(|value| format!("{value:?}")),
        theirs: |json| {
            let value = serde_json::from_slice::<T>(json)?;
            Ok((format!("{value:?}"), serde_json::to_value(&value).unwrap_or_default()))
        },
    }
}

fn agree(both: &Both, json: &[u8]) -> bool {
    let theirs = (both.theirs)(json);
    for ours in [(both.ours)(json), (both.ours)(&reference::long(json))] {
        match (&ours, &theirs) {
            (Err(_), Err(_)) => {}
            (Ok(ours), Ok((theirs, _))) if ours == theirs => {}
            (Err(errors), Ok(_)) if errors.iter().all(|issue| issue.code() == "limit") => {
                assert!(reference::may_be_deep(json), "{errors}");
            }
            (_, Ok((_, written))) if may_have_struct_as_array(json, written) => {}
            _ => panic!("we read {ours:?}, and serde_json {:?}", theirs.map(|(value, _)| value)),
        }
    }
    theirs.is_ok()
}

/// The exception that the manual lists: serde read an array where it writes an object.
fn may_have_struct_as_array(json: &[u8], written: &Value) -> bool {
    fn differs(sent: &Value, written: &Value) -> bool {
        match (sent, written) {
            (Value::Array(_), Value::Object(_)) => true,
            (Value::Array(sent), Value::Array(own)) => {
                sent.iter().zip(own).any(|(sent, own)| differs(sent, own))
            }
            (Value::Object(sent), _) => sent.iter().any(|(name, sent)| differs(sent, &written[name])),
            _ => false,
        }
    }
    match serde_json::from_slice(json) {
        Ok(sent) if !reference::repeats_a_name(json, &sent) => differs(&sent, written),
        _ => json.contains(&b'['),
    }
}

const TYPES: &[Both] = &[
    both::<Scalars>(),
    both::<Numbers>(),
    both::<Collections>(),
    both::<Named>(),
    both::<Enums>(),
    both::<Flat>(),
    both::<Loose>(),
];

macro_rules! derived {
    ($($item:item)*) => {$(
        #[derive(Schema, Deserialize, Serialize, Debug)]
        $item
    )*};
}

derived! {
    struct Scalars {
        text: String,
        letter: Option<char>,
        on: bool,
        small: i8,
        wide: Option<u128>,
        single: f32,
        double: f64,
        day: Option<NaiveDate>,
        at: Option<DateTime<Utc>>,
        twice: Option<Option<u8>>,
    }

    struct Numbers { bytes: Vec<u8>, signed: Vec<i64>, singles: Vec<f32>, grid: Vec<Vec<f64>>, pair: (u8, f64), any: Value }

    struct Collections {
        two: Option<[u8; 2]>,
        set: BTreeSet<String>,
        holes: Vec<Option<i32>>,
        by_name: BTreeMap<String, Point>,
        by_number: BTreeMap<i8, Option<String>>,
        by_color: BTreeMap<Color, bool>,
    }

    #[serde(rename_all = "camelCase")]
    struct Named {
        first_name: String,
        #[serde(alias = "x")]
        other_name: Option<u8>,
        #[serde(default)]
        points: Vec<Point>,
        closed: Option<Closed>,
        next: Option<Box<Named>>,
    }

    struct Point { x: i32, y: Option<i32> }

    #[serde(deny_unknown_fields)]
    struct Closed { id: u8 }

    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    #[serde(rename_all = "snake_case")]
    enum Color { Red, #[serde(alias = "navy")] DarkBlue }

    enum External { Unit, One(u8), Two(u8, String), Circle { r: u8 } }

    #[serde(tag = "type")]
    enum Internal { Unit, Point(Point), Circle { r: u8, #[serde(default)] tags: Vec<String> } }

    #[serde(tag = "t", content = "c")]
    enum Adjacent { Unit, One(f64), Circle { r: u8 } }

    #[serde(untagged)]
    enum Untagged { Small(u8), Float(f64), Color(Color), Text(String), List(Vec<Untagged>), Point(Point), Circle { r: u8 } }

    struct Enums { external: Option<External>, internal: Option<Internal>, adjacent: Option<Adjacent>, untagged: Vec<Untagged> }

    struct Size { width: u8, height: Option<u8> }

    // With a flattened map beside it, serde would hand that the members after the one at which `size` fails.
    struct Loose { id: u8, #[serde(flatten)] size: Option<Size> }

    struct Flat {
        id: u8,
        #[serde(flatten)]
        size: Size,
        #[serde(flatten)]
        shape: Internal,
        #[serde(flatten)]
        rest: BTreeMap<String, Value>,
    }
}
