//! Fields that serde reads and writes, `input::serde`, and `#[schema(deserialize)]`.

#![cfg(all(feature = "chrono", feature = "json", feature = "regex"))]

mod absence;
mod from_json;
mod from_text;
mod sources;

use formwork::Schema;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// Any type, read by its own `Deserialize`.
#[derive(Schema, Deserialize, Debug, PartialEq)]
#[serde(bound = "")]
struct One<T: DeserializeOwned + Serialize> {
    #[schema(serde)]
    v: T,
}

#[derive(Serialize, Deserialize, Debug, PartialEq)]
enum Shape {
    Dot,
    Circle(f64),
    Pair(u8, String),
    Rect { w: u8, h: Option<u8> },
}

#[derive(Serialize, Deserialize, Debug, PartialEq)]
#[serde(tag = "kind")]
enum Job {
    Sleep { secs: u32, deep: bool },
    Say { text: String },
}

#[derive(Serialize, Deserialize, Debug, PartialEq)]
struct Id(u64);

#[derive(Serialize, Deserialize, Debug, PartialEq)]
struct Record {
    id: Id,
    name: String,
    on: bool,
    tags: Vec<String>,
    note: Option<String>,
}
