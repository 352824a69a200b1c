//! Settings files, layers, tables and `input::serde`: at ten times the size, and past each limit.

use std::collections::BTreeMap;

use formwork::{Schema, input};

use super::Shape::{PastLimit, Scaled};
use super::Summary::{self, Entries};
use super::limits::{BYTES, VALUES, refused};
use super::scaled::uncapped;
use super::{Bulk, Case, Trial, joined, text};
use crate::contenders::with_formwork::Product;
use crate::inputs::{self, PRICE_LIST_HEADER};

pub(super) const CASES: [Case; 25] = [
    ("toml-keys", Scaled(2_000, |n| toml(toml_labels(n), Entries(n)))),
    ("toml-all-fail", Scaled(2_000, |n| toml(toml_numbers(n, "\"many\""), unreadable(n)))),
    ("yaml-keys", Scaled(2_000, |n| yaml(yaml_labels(n), Entries(n)))),
    ("yaml-all-fail", Scaled(2_000, |n| yaml(yaml_numbers(n, "many"), unreadable(n)))),
    ("layers-keys", Scaled(2_000, layers)),
    ("variables", Scaled(2_000, variables)),
    ("serde-keys", Scaled(2_000, |n| serde(json_labels(n), Entries(n)))),
    ("csv-rows", Scaled(2_000, |n| table(inputs::price_list(n), Entries(n)))),
    ("csv-columns", Scaled(500, wide_table)),
    ("limit-bytes-toml", PastLimit(|| toml(format!("title = '{}'", "x".repeat(BYTES)), refused()))),
    ("limit-values-toml", PastLimit(|| toml(toml_labels(VALUES + 1), refused()))),
    ("limit-values-toml-far", PastLimit(|| toml(toml_numbers(BYTES / 5, "'a'"), refused()))),
    ("limit-depth-toml", PastLimit(|| toml(format!("a = {}", nested(40)), refused()))),
    ("limit-depth-toml-far", PastLimit(|| toml(format!("a = {}", nested(BYTES / 3)), refused()))),
    ("limit-bytes-yaml", PastLimit(|| yaml(format!("title: {}", "x".repeat(BYTES)), refused()))),
    ("limit-values-yaml", PastLimit(|| yaml(yaml_labels(VALUES + 1), refused()))),
    ("limit-values-yaml-far", PastLimit(|| yaml(yaml_numbers(BYTES / 5, "a"), refused()))),
    ("limit-depth-yaml", PastLimit(|| yaml(format!("a: {}", nested(40)), refused()))),
    ("limit-depth-yaml-far", PastLimit(|| yaml(format!("a: {}", nested(BYTES / 3)), refused()))),
    ("limit-aliases-yaml", PastLimit(multiplying_aliases)),
    ("limit-bytes-serde", PastLimit(|| serde(format!(r#"{{"title":"{}"}}"#, "x".repeat(BYTES)), refused()))),
    ("limit-values-serde", PastLimit(|| serde(json_labels(VALUES + 1), refused()))),
    ("limit-depth-serde", PastLimit(|| serde(format!(r#"{{"a":{}}}"#, nested(40)), refused()))),
    ("limit-bytes-csv", PastLimit(|| one_row("x".repeat(8 * BYTES)))),
    ("limit-values-csv", PastLimit(|| one_row("x,".repeat(BYTES / 3)))),
];

fn unreadable(n: usize) -> Summary {
    Summary::issues([("invalid_integer", n)])
}

fn nested(depth: usize) -> String {
    "[".repeat(depth) + &"]".repeat(depth)
}

fn toml_labels(n: usize) -> String {
    format!("[labels]\n{}", joined(n, "\n", |i| format!("k{i:06} = 'v'")))
}

fn yaml_labels(n: usize) -> String {
    format!("labels:\n{}", joined(n, "\n", |i| format!("  k{i:06}: v")))
}

fn json_labels(n: usize) -> String {
    format!(r#"{{"labels":{{{}}}}}"#, joined(n, ",", |i| format!(r#""k{i:06}":"v""#)))
}

/// The items stand on one line, so that each issue's column is far into it.
fn toml_numbers(n: usize, item: &str) -> String {
    format!("numbers = [{}]", vec![item; n].join(","))
}

fn yaml_numbers(n: usize, item: &str) -> String {
    format!("numbers: [{}]", vec![item; n].join(","))
}

fn toml(file: String, expected: Summary) -> Trial {
    let parser = Bulk::parser().limits(uncapped());
    Trial::new(text(file), move |file| parser.parse(input::toml(file)), Bulk::entries, expected)
}

fn yaml(file: String, expected: Summary) -> Trial {
    let parser = Bulk::parser().limits(uncapped());
    Trial::new(text(file), move |file| parser.parse(input::yaml(file)), Bulk::entries, expected)
}

fn serde(json: String, expected: Summary) -> Trial {
    let parse = |json| Bulk::parse(input::serde(&mut serde_json::Deserializer::from_str(json)));
    Trial::new(text(json), parse, Bulk::entries, expected)
}

/// Two layers that set the same keys.
fn layers(n: usize) -> Trial {
    let (above, _) = text(yaml_labels(n));
    let parse = move |below| Bulk::parse(input::layers().with(input::toml(below)).with(input::yaml(above)));
    Trial::new(text(toml_labels(n)), parse, Bulk::entries, Entries(n))
}

fn variables(n: usize) -> Trial {
    let all = (0..n).map(|i| (format!("LABELS_K{i:06}"), "v".to_owned()));
    let all: &BTreeMap<String, String> = Box::leak(Box::new(all.collect()));
    let bytes = all.iter().map(|(name, value)| name.len() + value.len()).sum();
    Trial::new((all, bytes), |all| Bulk::parse(input::env_from(all)), Bulk::entries, Entries(n))
}

/// A few hundred bytes that stand for ten thousand million values.
fn multiplying_aliases() -> Trial {
    let level = |i: usize| format!("a{0}: &a{0} [{1}]", i + 1, joined(10, ",", |_| format!("*a{i}")));
    yaml(format!("a0: &a0 x\n{}", joined(10, "\n", level)), refused())
}

fn table(file: String, expected: Summary) -> Trial {
    let count = |file: &str| {
        let parser = Product::parser();
        let mut rows = formwork::csv::Reader::new(file.as_bytes()).rows(&parser)?;
        rows.try_fold(0, |count, row| row.map(|_| count + 1))
    };
    Trial::new(text(file), count, |count| *count, expected)
}

/// Ten rows, with `n` columns that no field takes.
fn wide_table(n: usize) -> Trial {
    let header = joined(n, "", |i| format!("other{i:05},")) + PRICE_LIST_HEADER;
    table(header + &joined(10, "", |i| "v,".repeat(n) + &inputs::price_line(i)), Entries(10))
}

fn one_row(row: String) -> Trial {
    table(format!("{PRICE_LIST_HEADER}{row}\n"), refused())
}
