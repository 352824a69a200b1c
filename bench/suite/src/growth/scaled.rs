//! Inputs that a careless parser reads in quadratic time or memory.
//!
//! Names have a fixed width, so that ten times the entries is about ten times the bytes.
//! The larger size of each case is still within the default limits on bytes and values.

use formwork::{Limits, Schema, input};

use super::Shape::Scaled;
use super::Summary::{self, Entries};
use super::{Bulk, Case, Trial, joined, text};
use crate::contenders::with_formwork::Order;
use crate::inputs::{self, Pairs};

pub(super) const CASES: [Case; 23] = [
    ("rows-in-order", Scaled(2_000, |n| rows(n, |_| ()))),
    ("rows-reversed", Scaled(2_000, |n| rows(n, <[_]>::reverse))),
    ("rows-shuffled", Scaled(2_000, |n| rows(n, shuffle))),
    ("rows-keys-shuffled", Scaled(2_000, shuffled_keys)),
    ("rows-named", Scaled(2_000, named_rows)),
    ("rows-sparse", Scaled(2_000, sparse_rows)),
    ("rows-json", Scaled(2_000, json_rows)),
    ("numbers-json", Scaled(20_000, json_numbers)),
    ("map-keys", Scaled(5_000, map_keys)),
    ("map-keys-json", Scaled(5_000, json_map_keys)),
    ("unknown-ignored", Scaled(5_000, ignored)),
    ("unknown-ignored-json", Scaled(5_000, json_ignored)),
    ("unknown-denied", Scaled(5_000, denied)),
    ("unique", Scaled(5_000, unique)),
    ("unique-all-equal", Scaled(5_000, all_equal)),
    ("unique-by", Scaled(2_000, unique_by)),
    ("long-key-in-map", Scaled(100_000, long_map_key)),
    ("long-key-denied", Scaled(100_000, long_denied_key)),
    ("long-key-over-issues", Scaled(10_000, long_key_over_issues)),
    ("all-fail-rules", Scaled(2_000, broken_rows)),
    ("all-fail-types", Scaled(5_000, unreadable)),
    ("all-fail-json", Scaled(5_000, json_unreadable)),
    ("all-fail-capped", Scaled(5_000, capped)),
];

const FIRST_INDEX: usize = 100_000;

/// Under the default cap both sizes would stop at the same number of issues, which shows nothing.
pub(super) fn uncapped() -> Limits {
    Limits::default().issues(1_000_000)
}

fn shuffle<T>(items: &mut [T]) {
    fastrand::Rng::with_seed(1).shuffle(items);
}

fn order(pairs: &Pairs, expected: Summary) -> Trial {
    let parser = Order::parser().limits(uncapped());
    let parse = move |body| parser.parse(input::urlencoded(body));
    let body = text(inputs::body(pairs));
    Trial::new(body, parse, |order| order.items.len(), expected)
}

fn form(body: String, expected: Summary) -> Trial {
    let parser = Bulk::parser().limits(uncapped());
    let parse = move |body| parser.parse(input::urlencoded(body));
    Trial::new(text(body), parse, Bulk::entries, expected)
}

fn denying_form(body: String, unknown: usize) -> Trial {
    let parser = Bulk::parser().limits(uncapped()).deny_unknown();
    let parse = move |body| parser.parse(input::urlencoded(body));
    let expected = Summary::issues([("unknown_field", unknown)]);
    Trial::new(text(body), parse, Bulk::entries, expected)
}

fn json(json: String, expected: Summary) -> Trial {
    let parser = Bulk::parser().limits(uncapped());
    let parse = move |json| parser.parse(input::json(json));
    Trial::new(text(json), parse, Bulk::entries, expected)
}

/// Rows are numbered from 0 as on a real page, so their keys alone grow by a digit.
fn rows(n: usize, arrange: fn(&mut [usize])) -> Trial {
    let source = inputs::order(n);
    let mut indices: Vec<usize> = (0..n).collect();
    arrange(&mut indices);
    let rows = indices.into_iter().map(|i| (i, &source.items[i]));
    order(&source.pairs_of(rows), Entries(n))
}

fn shuffled_keys(n: usize) -> Trial {
    let mut pairs = inputs::order(n).pairs();
    shuffle(&mut pairs);
    order(&pairs, Entries(n))
}

fn named_rows(n: usize) -> Trial {
    let source = inputs::order(n);
    let names = (FIRST_INDEX..).map(|i| format!("new_{i}"));
    order(&source.pairs_of(names.zip(&source.items)), Entries(n))
}

fn sparse_rows(n: usize) -> Trial {
    let source = inputs::order(n);
    let indices = (0_u64..).map(|i| 4_000_000_000 - i * 100_000);
    order(&source.pairs_of(indices.zip(&source.items)), Entries(n))
}

fn json_rows(n: usize) -> Trial {
    let json = text(inputs::json(&inputs::order(n)));
    let parse = |json| Order::parse(input::json(json));
    Trial::new(json, parse, |order| order.items.len(), Entries(n))
}

fn json_numbers(n: usize) -> Trial {
    json(format!(r#"{{"numbers":[{}]}}"#, vec!["1234"; n].join(",")), Entries(n))
}

fn map_keys(n: usize) -> Trial {
    form(joined(n, "&", |i| format!("labels[k{i:05}]=v")), Entries(n))
}

fn json_map_keys(n: usize) -> Trial {
    let members = joined(n, ",", |i| format!(r#""k{i:05}":"v""#));
    json(format!(r#"{{"labels":{{{members}}}}}"#), Entries(n))
}

fn ignored(n: usize) -> Trial {
    let unknown = joined(n, "&", |i| format!("other{i:05}=v"));
    form(unknown + "&title=t", Entries(1))
}

fn json_ignored(n: usize) -> Trial {
    let unknown = joined(n, ",", |i| format!(r#""other{i:05}":"v""#));
    json(format!(r#"{{{unknown},"title":"t"}}"#), Entries(1))
}

/// Each key is `numbers` with two CJK characters added: near enough to have it suggested.
fn denied(n: usize) -> Trial {
    let letter = |i: usize| char::from_u32(0x4E00 + i as u32).expect("below the surrogates");
    let key = |i: usize| format!("numbers{}{}=1", letter(i / 256), letter(i % 256));
    denying_form(joined(n, "&", key), n)
}

fn unique(n: usize) -> Trial {
    form(joined(n, "&", |i| format!("tags=t{i:05}")), Entries(n))
}

fn all_equal(n: usize) -> Trial {
    let expected = Summary::issues([("not_unique", n - 1)]);
    form(joined(n, "&", |_| "tags=same".to_owned()), expected)
}

fn unique_by(n: usize) -> Trial {
    let source = inputs::order(n);
    let pairs = source.pairs_of((FIRST_INDEX..).zip(&source.items));
    form(inputs::body(&pairs), Entries(n))
}

fn long_map_key(n: usize) -> Trial {
    form(format!("labels[{}]=v", "k".repeat(n)), Entries(1))
}

fn long_denied_key(n: usize) -> Trial {
    denying_form(format!("{}=v", "k".repeat(n)), 1)
}

/// JSON sends the key once, but it is part of every issue's path.
fn long_key_over_issues(n: usize) -> Trial {
    let (key, values) = ("k".repeat(n), [r#""x""#; 100].join(","));
    let expected = Summary::issues([("invalid_integer", 100)]);
    json(format!(r#"{{"series":{{"{key}":[{values}]}}}}"#), expected)
}

fn broken_rows(n: usize) -> Trial {
    let mut source = inputs::order(n);
    for item in &mut source.items {
        (item.qty, item.price, item.note) = (1_000, 0.0, None);
        item.sku.make_ascii_lowercase();
    }
    let expected = Summary::issues([("pattern", n), ("too_big", n), ("too_small", n)]);
    order(&source.pairs(), expected)
}

fn unreadable_body(n: usize) -> String {
    joined(n, "&", |_| "numbers=many".to_owned())
}

fn unreadable(n: usize) -> Trial {
    let expected = Summary::issues([("invalid_integer", n)]);
    form(unreadable_body(n), expected)
}

fn json_unreadable(n: usize) -> Trial {
    let values = vec![r#""many""#; n].join(",");
    let expected = Summary::issues([("invalid_integer", n)]);
    json(format!(r#"{{"numbers":[{values}]}}"#), expected)
}

fn capped(n: usize) -> Trial {
    let parse = |body| Bulk::parse(input::urlencoded(body));
    let expected = Summary::issues([("invalid_integer", 1_000), ("too_many_issues", 1)]);
    Trial::new(text(unreadable_body(n)), parse, Bulk::entries, expected)
}
