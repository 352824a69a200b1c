//! Inputs past each default limit: just past it, and as far past as the other limits allow.

use formwork::{Schema, input};

use super::Shape::PastLimit;
use super::{Bulk, Case, Summary, Trial, joined, text};
use crate::contenders::FormMap;

pub(super) const BYTES: usize = 4 * 1024 * 1024;
pub(super) const VALUES: usize = 100_000;
pub(super) const DEPTH: usize = 32;

pub(super) const CASES: [Case; 14] = [
    ("limit-bytes-form", PastLimit(|| long_form(BYTES))),
    ("limit-bytes-form-far", PastLimit(|| long_form(32 * BYTES))),
    ("limit-bytes-json", PastLimit(|| long_json(BYTES))),
    ("limit-bytes-map", PastLimit(long_map)),
    ("limit-values-form", PastLimit(|| wide_form(VALUES + 1))),
    ("limit-values-form-far", PastLimit(|| wide_form(BYTES / 10))),
    ("limit-values-unknown", PastLimit(wide_unknown)),
    ("limit-values-json", PastLimit(|| wide_json(VALUES + 1))),
    ("limit-values-json-far", PastLimit(|| wide_json(BYTES / 5))),
    ("limit-values-map", PastLimit(wide_map)),
    ("limit-depth-form", PastLimit(|| deep_form(DEPTH + 1))),
    ("limit-depth-form-far", PastLimit(|| deep_form(BYTES / 7))),
    ("limit-depth-json", PastLimit(|| deep_json(DEPTH + 1))),
    ("limit-depth-json-far", PastLimit(|| deep_json(BYTES / 10))),
];

#[derive(Schema)]
struct Chain {
    name: Option<String>,
    next: Option<Box<Chain>>,
}

impl Chain {
    fn names(&self) -> usize {
        std::iter::successors(Some(self), |link| link.next.as_deref())
            .filter(|link| link.name.is_some())
            .count()
    }
}

pub(super) fn refused() -> Summary {
    Summary::issues([("limit", 1)])
}

fn form(body: String) -> Trial {
    let parse = |body| Bulk::parse(input::urlencoded(body));
    Trial::new(text(body), parse, Bulk::entries, refused())
}

fn json(json: String) -> Trial {
    let parse = |json| Bulk::parse(input::json(json));
    Trial::new(text(json), parse, Bulk::entries, refused())
}

fn map(map: FormMap) -> Trial {
    let map: &FormMap = Box::leak(Box::new(map));
    let bytes = map.iter().map(|(key, value)| key.len() + value.len()).sum();
    Trial::new((map, bytes), Bulk::parse, Bulk::entries, refused())
}

fn long_form(length: usize) -> Trial {
    form(format!("title={}", "x".repeat(length)))
}

fn long_json(length: usize) -> Trial {
    json(format!(r#"{{"title":"{}"}}"#, "x".repeat(length)))
}

fn long_map() -> Trial {
    map(FormMap::from([("title".to_owned(), "x".repeat(BYTES))]))
}

fn wide_form(values: usize) -> Trial {
    form(vec!["numbers=1"; values].join("&"))
}

fn wide_unknown() -> Trial {
    form(joined(BYTES / 10, "&", |i| format!("k{i:06}=1")))
}

fn wide_json(values: usize) -> Trial {
    json(format!(r#"{{"tags":[{}]}}"#, vec![r#""a""#; values].join(",")))
}

fn wide_map() -> Trial {
    let pairs = (0..=VALUES).map(|i| (format!("labels[k{i}]"), "v".to_owned()));
    map(pairs.collect())
}

fn deep_form(depth: usize) -> Trial {
    let body = format!("next{}[name]=x", "[next]".repeat(depth - 1));
    let parse = |body| Chain::parse(input::urlencoded(body));
    Trial::new(text(body), parse, Chain::names, refused())
}

fn deep_json(depth: usize) -> Trial {
    let (open, close) = (r#"{"next":"#.repeat(depth), "}".repeat(depth));
    let json = format!(r#"{open}{{"name":"x"}}{close}"#);
    let parse = |json| Chain::parse(input::json(json));
    Trial::new(text(json), parse, Chain::names, refused())
}
