//! Schemas that use every feature between them. Their own functions are symmetrical.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::path::PathBuf;

use chrono::{DateTime, FixedOffset, NaiveDate, NaiveDateTime, NaiveTime, Utc};
use formwork::Schema;
use serde_json::Value;

#[derive(Schema, Debug, PartialEq)]
pub struct Event {
    #[schema(length(min = 2, max = 80), alias = "title")]
    name: String,
    start: NaiveDate,
    #[schema(refine(|start, Some(end)| start <= end))]
    end: Option<NaiveDate>,
    #[schema(default = 20, range(min = 1, max = 500))]
    seats: u32,
    online: bool,
    #[schema(when(online, is = false, then(required), otherwise(ignore)))]
    venue: Option<String>,
    #[schema(split = "\n", length(max = 10), each(length(max = 100)))]
    tags: Vec<String>,
    #[schema(default = true)]
    public: bool,
    #[schema(default_from(|name| name.len()))]
    weight: usize,
}

#[derive(Schema, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Clone, Copy)]
#[schema(rename_all = "snake_case")]
pub enum Plan {
    Free,
    #[schema(alias = "plus")]
    ProPlus,
}

#[derive(Schema, Debug, PartialEq, Clone)]
pub struct Age(#[schema(range(max = 130))] u8);

#[derive(Schema, Debug, PartialEq, Clone)]
pub struct Point {
    x: f64,
    y: f64,
}

#[derive(Schema, Debug, PartialEq)]
pub struct Row {
    #[schema(uppercase, pattern = r"^\S")]
    sku: String,
    #[schema(range(max = 99))]
    qty: u8,
    gift: bool,
    note: Option<String>,
}

/// A row that may be blank throughout.
#[derive(Schema, Debug, PartialEq, Clone)]
pub struct Extras {
    wrap: bool,
    note: Option<String>,
    #[schema(default = 1)]
    copies: u8,
}

#[derive(Schema, Debug, PartialEq)]
#[schema(deny_unknown, at_most_one(coupon, voucher), refine(is_light(rows[..].qty)))]
pub struct Order {
    #[schema(unique_by = sku)]
    rows: Vec<Row>,
    extras: Vec<Extras>,
    first: Option<Extras>,
    place: Option<Point>,
    coupon: Option<String>,
    voucher: Option<u16>,
    #[schema(flatten)]
    payment: Payment,
    #[schema(rename = "ship.to:zip")]
    zip: Option<u32>,
}

fn is_light(quantities: &[&u8]) -> bool {
    quantities.len() < 50
}

#[derive(Schema, Debug, PartialEq)]
pub struct Collections {
    pair: Option<[u8; 2]>,
    sorted: BTreeSet<String>,
    hashed: HashSet<Plan>,
    grid: Vec<Vec<i8>>,
    holes: Vec<Option<u8>>,
    places: Vec<Option<Point>>,
    flags: Vec<bool>,
    maybe: Option<Vec<Age>>,
    #[schema(default = vec![1, 2])]
    usual: Vec<u8>,
    #[schema(split = ",", unique)]
    numbers: Vec<f64>,
}

#[derive(Schema, Debug, PartialEq)]
pub struct Maps {
    #[schema(keys(length(max = 9)))]
    labels: BTreeMap<String, String>,
    by_number: HashMap<i8, Vec<String>>,
    by_plan: BTreeMap<Plan, Extras>,
    nested: BTreeMap<String, BTreeMap<String, bool>>,
    sparse: Option<BTreeMap<String, Option<u8>>>,
    rows: Vec<BTreeMap<String, u8>>,
}

#[derive(Debug, PartialEq)]
pub struct Id(u64);

#[derive(Schema, Debug, PartialEq)]
pub struct Texts {
    #[schema(verbatim)]
    exact: String,
    #[schema(verbatim)]
    maybe_exact: Option<String>,
    #[schema(verbatim)]
    lines: Vec<String>,
    #[schema(lowercase, email)]
    email: Option<String>,
    #[schema(split = ", ")]
    words: BTreeSet<String>,
    #[schema(default = "none")]
    remark: Box<str>,
    path: Option<PathBuf>,
    #[schema(from = u64, convert(|id| Ok::<_, String>(Id(*id))), format_with = |id| id.0.to_string())]
    id: Id,
    #[schema(parse_with = |text| Ok::<_, String>(text.len().is_multiple_of(2)), format_with = even_or_odd)]
    even: Option<bool>,
}

fn even_or_odd(even: &bool) -> String {
    if *even { "even" } else { "odd" }.into()
}

#[derive(Schema, Debug, PartialEq)]
pub struct Tree {
    value: Option<i8>,
    next: Option<Box<Tree>>,
    children: Vec<Tree>,
}

#[derive(Schema, Debug, PartialEq)]
#[schema(tag = "kind", rename_all = "lowercase")]
pub enum Payment {
    Cash,
    Card { number: u64, save: bool },
    At(Point),
    Split { parts: Vec<Payment> },
}

#[derive(Schema, Debug, PartialEq)]
#[schema(tag = "on")]
pub enum Switch {
    #[schema(tag = false)]
    Off,
    #[schema(tag = true)]
    On { level: Option<u8> },
}

#[derive(Schema, Debug, PartialEq)]
#[schema(untagged)]
pub enum Size {
    Auto,
    Count(u32),
    At(Point),
    Wide { width: u8 },
    Many(Vec<u32>),
}

#[derive(Schema, Debug, PartialEq)]
#[schema(untagged)]
pub enum Nest {
    Leaf(i8),
    Branch { left: Box<Nest>, right: Option<Box<Nest>> },
}

#[derive(Schema, Debug, PartialEq)]
pub struct Unions {
    size: Size,
    sizes: Vec<Size>,
    nest: Option<Nest>,
    switch: Switch,
    switches: Vec<Switch>,
    #[schema(flatten)]
    payment: Option<Payment>,
}

#[derive(Schema, Debug, PartialEq)]
pub struct Open<T> {
    known: Option<T>,
    any: Option<Value>,
    #[schema(flatten)]
    rest: BTreeMap<String, String>,
}

#[derive(Schema, Debug, PartialEq)]
#[schema(view(ProfilePatch, partial, derive(Debug, PartialEq)))]
pub struct Profile {
    #[schema(length(min = 2))]
    name: String,
    #[schema(with(home))]
    age: Option<Age>,
    home: Option<Point>,
    news: bool,
    #[schema(default = Plan::Free)]
    plan: Plan,
    #[schema(when(plan, is = Plan::ProPlus, then(default = Some(5))))]
    seats: Option<u8>,
    tags: Vec<String>,
}

#[derive(Schema, Debug, PartialEq)]
pub struct Measures {
    ratio: f64,
    small: Option<f32>,
    big: Option<i128>,
    day: NaiveDate,
    time: Option<NaiveTime>,
    local: Option<NaiveDateTime>,
    utc: Option<DateTime<Utc>>,
    zoned: Option<DateTime<FixedOffset>>,
    by_day: BTreeMap<NaiveDate, f64>,
    #[schema(split = " ")]
    days: Vec<NaiveDate>,
}

/// JSON's lists of numbers are read without an entry for each.
#[derive(Schema, Debug, PartialEq)]
pub struct Batches {
    vectors: Vec<Vec<f32>>,
    #[schema(length(max = 5), each(range(min = -1.0)))]
    doubles: Vec<f64>,
    #[schema(unique)]
    ids: Option<Vec<i64>>,
    ages: Vec<Age>,
    sorted: BTreeSet<u8>,
    point: Option<(u8, f64)>,
}
