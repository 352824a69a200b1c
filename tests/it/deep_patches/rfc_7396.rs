//! Deep patches against the json-patch crate: applying one gives what serde reads from the merged JSON.

use std::collections::BTreeMap;

use fastrand::Rng;
use formwork::{Schema, input};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};

#[derive(Schema, Serialize, Deserialize, Debug, PartialEq)]
struct Point {
    x: u8,
    y: Option<u8>,
    #[serde(default)]
    tags: Vec<Option<u8>>,
}

#[derive(Schema, Serialize, Deserialize, Debug, PartialEq)]
#[serde(tag = "kind")]
enum Shape {
    Dot(Point),
    Line { to: Point, width: Option<u8> },
}

#[derive(Schema, Serialize, Deserialize, Debug, PartialEq)]
#[schema(exact, view(Patch, partial(deep)))]
struct Document {
    title: String,
    note: Option<String>,
    #[serde(default)]
    count: u8,
    origin: Point,
    spare: Option<Point>,
    path: Vec<Point>,
    #[serde(default)]
    labels: BTreeMap<String, String>,
    grid: Option<BTreeMap<u8, BTreeMap<String, Point>>>,
    shape: Option<Shape>,
    child: Option<Box<Document>>,
    #[serde(default)]
    any: Value,
}

/// Makes whole documents, and patches: those lack members, and have `null`s and now and then a wrong type.
struct Maker {
    random: Rng,
    is_patch: bool,
}

type Make<'a> = &'a dyn Fn(&mut Maker) -> Value;

impl Maker {
    /// An object with these members. A name that ends with `?` may be left out of a whole document too.
    fn object(&mut self, members: &[(&str, Make<'_>)]) -> Value {
        let mut object = Map::new();
        for (name, make) in members {
            let is_optional = name.ends_with('?');
            let value = match (self.is_patch, self.random.u8(..100)) {
                (true, ..45) => continue,
                (true, ..57) if is_optional => Value::Null,
                (true, 98) => Value::Null,
                (true, 99) => json!(true),
                (false, ..35) if is_optional => continue,
                _ => make(self),
            };
            object.insert(name.trim_end_matches('?').into(), value);
        }
        object.into()
    }

    fn number(&mut self) -> Value {
        self.random.u8(..).into()
    }

    fn text(&mut self) -> Value {
        ["", " a", "b"][self.random.usize(..3)].into()
    }

    fn point(&mut self) -> Value {
        self.object(&[
            ("x", &Self::number),
            ("y?", &Self::number),
            ("tags?", &|it| json!([it.number(), null])),
        ])
    }

    fn shape(&mut self) -> Value {
        let (kind, mut shape) = match self.random.bool() {
            true => ("Dot", self.point()),
            false => ("Line", self.object(&[("to", &Self::point), ("width?", &Self::number)])),
        };
        shape["kind"] = kind.into();
        shape
    }

    fn any(&mut self, depth: u8) -> Value {
        let inner: Make<'_> = &|it| it.any(depth + 1);
        match self.random.u8(..6) {
            ..3 if depth < 3 => self.object(&[("a?", inner), ("b.c?", inner), ("?", inner)]),
            3 => json!([null, {"a": null}]),
            4 => self.text(),
            _ => self.number(),
        }
    }

    fn document(&mut self, depth: u8) -> Value {
        let row: Make<'_> = &|it| it.object(&[("a?", &Self::point), ("b?", &Self::point)]);
        let members: [(&str, Make<'_>); 11] = [
            ("title", &Self::text),
            ("note?", &Self::text),
            ("count?", &Self::number),
            ("origin", &Self::point),
            ("spare?", &Self::point),
            ("path", &|it| json!([{"x": it.number(), "y": null}])),
            ("labels?", &|it| it.object(&[("a?", &Self::text), ("b?", &Self::text), ("?", &Self::text)])),
            ("grid?", &|it| it.object(&[("1?", row), ("2?", row)])),
            ("shape?", &Self::shape),
            ("any?", &|it| it.any(0)),
            ("child?", &|it| it.document(depth + 1)),
        ];
        self.object(&members[..if depth < 2 { 11 } else { 10 }])
    }
}

#[test]
fn a_patch_gives_what_json_patch_gives() {
    let mut accepted = 0;
    for seed in 0..3000 {
        let mut maker = Maker { random: Rng::with_seed(seed), is_patch: false };
        let stored: Document = serde_json::from_value(maker.document(0)).unwrap();
        maker.is_patch = true;
        let (patch, mut merged) = (maker.document(0), serde_json::to_value(&stored).unwrap());
        let context = format!("seed {seed}: {patch} on {merged}");
        json_patch::merge(&mut merged, &patch);
        let ours = match seed % 2 {
            0 => Patch::parse(input::json(&patch.to_string())),
            _ => Patch::parse(&patch),
        };
        match (ours.and_then(|patch| patch.apply(stored)), serde_json::from_value::<Document>(merged)) {
            (Ok(ours), Ok(theirs)) => {
                assert_eq!(ours, theirs, "{context}");
                accepted += 1;
            }
            (ours, theirs) => assert!(ours.is_err() && theirs.is_err(), "{context}: {ours:?}, {theirs:?}"),
        }
    }
    assert!((600..2700).contains(&accepted), "{accepted} were valid");
}

#[test]
fn the_schema_accepts_the_patches_that_parse() {
    let validator = jsonschema::validator_for(&formwork::json_schema::<Patch>()).unwrap();
    for seed in 0..1000 {
        let patch = Maker { random: Rng::with_seed(seed), is_patch: true }.document(0);
        assert_eq!(validator.is_valid(&patch), Patch::parse(&patch).is_ok(), "{patch}");
    }
}
