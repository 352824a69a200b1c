//! The schemas that the laws are checked on, each in four spellings.
//!
//! They serialize with the names that they read, so that a result can be compared with what was sent.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use chrono::NaiveDate;
use formwork::{Description, Errors, Input, Schema, csv};
use serde::Serialize;
use serde_json::Value;

/// The ways to parse one type, which give the result as JSON.
pub struct Calls {
    pub parse: fn(&dyn Input) -> Result<Value, Errors>,
    pub first_row: fn(&str) -> Result<Value, Errors>,
}

impl Calls {
    fn of<T: Schema + Serialize>() -> Self {
        fn as_json<T: Serialize>(value: T) -> Value {
            serde_json::to_value(value).unwrap()
        }
        Self {
            parse: |input| T::parse(input).map(as_json),
            first_row: |text| {
                csv::Reader::new(text.as_bytes()).rows(&T::parser())?.next().unwrap().map(as_json)
            },
        }
    }
}

pub struct Subject {
    pub name: &'static str,
    pub description: Description,
    pub plain: Calls,
    pub wrapped: [(&'static str, Calls); 3],
}

pub fn subjects() -> Vec<Subject> {
    macro_rules! subjects {
        ($($name:ident)*) => {vec![$(Subject {
            name: stringify!($name),
            description: plain::$name::describe(),
            plain: Calls::of::<plain::$name>(),
            wrapped: [
                ("a box", Calls::of::<boxed::$name>()),
                ("an alias", Calls::of::<aliased::$name>()),
                ("a newtype", Calls::of::<newtypes::$name>()),
            ],
        }),*]};
    }
    subjects!(Singles Lists Maps Enums Flattened Account NewAccount AccountPatch)
}

type Alias<T> = T;

#[derive(Schema, Serialize, Default)]
pub struct Newtype<T>(T);

#[derive(Schema, Serialize, PartialEq, Eq, PartialOrd, Ord)]
pub enum Size {
    Small,
    Large,
}

#[derive(Schema, Serialize)]
pub struct Address {
    city: String,
    zip: Option<u32>,
    primary: bool,
}

#[derive(Schema, Serialize)]
pub struct Row {
    id: u32,
    #[schema(alias = "title")]
    note: Option<String>,
    done: bool,
    tags: Vec<String>,
    place: Option<Address>,
}

#[derive(Schema, Serialize)]
#[serde(tag = "method")]
pub enum Payment {
    Cash,
    Card { number: String, saved: bool, note: Option<String> },
    Invoice { days: Option<u32>, note: Option<String>, to: Address },
}

#[derive(Schema, Serialize)]
#[serde(tag = "type", content = "data")]
pub enum Event {
    Ping,
    Count(u32),
    Moved(Address),
}

#[derive(Schema, Serialize)]
pub enum Shape {
    Point,
    Circle { radius: f64 },
    Named(String),
}

/// The first variants would fit any object.
#[derive(Schema, Serialize)]
#[serde(untagged)]
pub enum Target {
    Batch { ids: Vec<u32>, limit: Option<u32> },
    Search { query: Option<String>, filter: Option<Range> },
    Word { filter: Contains },
    Toggle { on: bool },
    One { key: u32 },
}

#[derive(Schema, Serialize)]
pub struct Range {
    min: Option<u32>,
}

#[derive(Schema, Serialize)]
pub struct Contains {
    part: String,
}

#[derive(Schema, Serialize)]
#[serde(untagged)]
pub enum Loose {
    Number(u32),
    Text(String),
    Numbers(Vec<u32>),
    Place(Address),
}

/// Declares a struct with each field's type inside the wrapper, if there is one.
macro_rules! record {
    ([] $(#[$meta:meta])* $name:ident { $($(#[$attribute:meta])* $field:ident: $type:ty,)* }) => {
        #[derive(Schema, Serialize)]
        $(#[$meta])*
        pub struct $name { $($(#[$attribute])* $field: $type,)* }
    };
    ([$wrapper:ident] $(#[$meta:meta])* $name:ident { $($(#[$attribute:meta])* $field:ident: $type:ty,)* }) => {
        record!([] $(#[$meta])* $name { $($(#[$attribute])* $field: $wrapper<$type>,)* });
    };
}

macro_rules! spelling {
    ($module:ident $wrapper:tt) => {
        mod $module {
            use super::*;

            record!($wrapper Singles {
                name: String,
                #[schema(alias = "years")]
                age: Option<u32>,
                price: Option<f64>,
                day: Option<NaiveDate>,
                size: Option<Size>,
                agrees: bool,
                answer: Option<bool>,
                #[schema(default)]
                count: u32,
                #[schema(default)]
                home: Option<Address>,
                any: Option<Value>,
            });
            record!($wrapper Lists {
                words: Vec<String>,
                holes: Vec<Option<u32>>,
                set: BTreeSet<u32>,
                pair: Option<(String, u32)>,
                corner: Option<[f64; 2]>,
                grid: Vec<Vec<u32>>,
                rows: Vec<Row>,
            });
            record!($wrapper Maps {
                labels: HashMap<String, String>,
                flags: Option<BTreeMap<u32, bool>>,
                lists: BTreeMap<String, Vec<u32>>,
                places: BTreeMap<String, Address>,
            });
            record!($wrapper Enums {
                payment: Option<Payment>,
                events: Vec<Event>,
                shape: Option<Shape>,
                target: Option<Target>,
                loose: Vec<Loose>,
            });
            record!($wrapper Flattened {
                title: Option<String>,
                #[serde(flatten)]
                address: Option<Address>,
                #[serde(flatten)]
                payment: Payment,
                #[serde(flatten)]
                target: Target,
            });
            record!($wrapper
                #[schema(view(NewAccount, omit(id), derive(Serialize)), view(AccountPatch, partial, derive(Serialize)))]
                #[allow(clippy::duplicated_attributes)]
                Account {
                    id: u32,
                    nickname: Option<String>,
                    roles: Vec<Size>,
                    home: Option<Address>,
                    next: Option<Box<Contains>>,
                }
            );
        }
    };
}

spelling!(plain []);
spelling!(boxed[Box]);
spelling!(aliased[Alias]);
spelling!(newtypes[Newtype]);
