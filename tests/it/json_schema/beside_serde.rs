//! `exact`, serde's representations of enums, the further types and deep patches.

#![allow(dead_code, reason = "only whether a document parses is looked at")]

use std::collections::{BTreeMap, VecDeque};
use std::marker::PhantomData;
use std::sync::Arc;
use std::time::Duration;

use formwork::{Schema, json_schema};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::both;

#[derive(Schema, Serialize, Deserialize)]
struct Tags {
    tags: Vec<String>,
}

#[test]
fn exact_demands_lists_and_takes_null_only_where_serde_does() {
    #[derive(Schema, Deserialize)]
    #[schema(exact)]
    struct Post {
        #[serde(default)]
        n: u8,
        note: Option<String>,
        #[serde(default)]
        any: Value,
        #[serde(default)]
        rows: Vec<Tags>,
        map: BTreeMap<String, u8>,
    }

    #[derive(Schema)]
    struct Mixed {
        post: Option<Post>,
        loose: Tags,
    }

    both::<Post>(
        "{'map': {}} | {'map': {}, 'note': null, 'any': null, 'rows': [{'tags': ['']}]}",
        "{} | {'map': null} | {'map': {}, 'n': null} | {'map': {}, 'rows': [{}]} | {'map': {}, 'rows': [null]}",
    );
    both::<Mixed>("{'loose': {}} | {}", "{'post': {'map': {}, 'rows': [{}]}}");
}

#[test]
fn further_types() {
    #[derive(Schema)]
    struct Point(#[schema(range(max = 9))] u8, Option<bool>);

    #[derive(Schema)]
    struct Types {
        pair: Option<(u8, String)>,
        point: Option<Point>,
        unit: (),
        marker: PhantomData<u8>,
        #[schema(range(max = 5))]
        twice: Option<Option<u8>>,
        #[schema(length(max = 1))]
        queue: VecDeque<Arc<str>>,
        #[schema(default = Duration::from_secs(90))]
        wait: Duration,
    }

    #[derive(Schema)]
    #[schema(exact)]
    struct Timer {
        #[schema(default = Duration::from_secs(90))]
        wait: Duration,
    }

    both::<Types>(
        "{} | {'pair': [1, 'a'], 'point': [1, null], 'unit': null, 'twice': null} | {'twice': 5, 'queue': ['a']}
         | {'wait': '1h 30m'} | {'wait': {'secs': 1, 'nanos': 0}}",
        "{'pair': [1]} | {'pair': ['a', 1]} | {'pair': [1, 'a', 2]} | {'point': [10, true]} | {'unit': 1}
         | {'twice': 6} | {'queue': ['a', 'b']} | {'wait': 30} | {'wait': {'secs': 1}}",
    );
    both::<Timer>("{} | {'wait': {'secs': 1, 'nanos': 0}}", "{'wait': '30s'}");
}

#[test]
fn enums_as_serde_tags_them() {
    #[derive(Schema, Deserialize)]
    enum External {
        Dot,
        #[serde(alias = "Round")]
        Circle(#[schema(range(min = 1))] u8),
        Pair(u8, bool),
        List(Vec<u8>),
        Rect {
            w: u8,
        },
    }

    #[derive(Schema, Deserialize)]
    #[serde(tag = "t", content = "c")]
    enum Adjacent {
        Dot,
        Circle(u8),
    }

    #[derive(Schema, Deserialize)]
    #[serde(tag = "t")]
    enum Open {
        Circle {
            r: u8,
        },
        #[serde(other)]
        Unknown,
    }

    #[derive(Schema, Deserialize)]
    enum Level {
        Low,
        #[serde(other)]
        Unknown,
    }

    #[derive(Schema, Deserialize)]
    enum Partly {
        Low,
        #[serde(untagged)]
        Count(u8),
    }

    #[derive(Schema, Deserialize)]
    #[schema(exact)]
    #[serde(untagged)]
    enum Nullable {
        Nothing,
        Count(u8),
    }

    #[derive(Schema)]
    struct Drawing {
        #[schema(flatten)]
        shape: External,
        #[schema(default = External::Rect { w: 1 })]
        frame: External,
    }

    both::<External>(
        "'Dot' | {'Dot': null} | {'Circle': 1} | {'Round': 1} | {'Pair': [1, true]} | {'Rect': {'w': 1}}",
        "'Circle' | {} | {'Circle': 0} | {'Oval': 1} | {'Circle': 1, 'Rect': {'w': 1}} | {'Rect': {}}",
    );
    both::<Adjacent>("{'t': 'Dot'} | {'t': 'Dot', 'c': null} | {'t': 'Circle', 'c': 1}", "{'t': 'Circle'}");
    both::<Open>("{'t': 'Circle', 'r': 1} | {'t': 'Oval'}", "{'t': 'Circle'} | {}");
    both::<Level>("'Low' | 'High'", "1");
    both::<Partly>("'Low' | 1", "'High' | true");
    both::<Vec<Nullable>>("[null, 1]", "['Nothing']");
    #[derive(Schema)]
    struct Stock {
        count: Nullable,
    }
    both::<Stock>("{'count': null} | {'count': 1}", "{'count': 'Nothing'}");
    both::<Drawing>("{'Circle': 1, 'frame': 'Dot'} | {'Dot': null}", "{} | {'Circle': 0}");
    assert_eq!(json_schema::<Drawing>()["properties"]["frame"]["default"], json!({"Rect": {"w": 1}}));
}

#[test]
fn nothing_is_known_of_a_field_that_serde_reads() {
    #[derive(Schema, Deserialize)]
    struct Fields {
        #[serde(with = "serde_with::As::<serde_with::DisplayFromStr>")]
        #[schema(range(min = 1))]
        count: u8,
        #[schema(serde)]
        list: Vec<Tags>,
        #[serde(deserialize_with = "Option::deserialize")]
        maybe: Option<u8>,
    }

    #[derive(Schema)]
    #[schema(exact)]
    struct Exact(Fields);

    both::<Fields>("{'count': '1'} | {'count': '1', 'list': [{'tags': []}], 'maybe': null}", "{}");
    both::<Exact>("{'count': '1', 'list': [], 'maybe': null}", "{'count': '1', 'list': []}");
}

#[test]
fn a_deep_patch_demands_nothing_but_in_its_lists() {
    #[derive(Schema, Clone)]
    #[schema(at_least_one(zip, street))]
    struct Address {
        #[schema(length(min = 2))]
        city: String,
        zip: Option<u8>,
        street: Option<String>,
    }

    #[derive(Schema, Clone)]
    #[schema(view(Change, partial(deep)))]
    struct Person {
        home: Address,
        past: Vec<Address>,
        #[schema(length(min = 2))]
        places: BTreeMap<String, Address>,
    }

    both::<Change>(
        "{} | {'home': {}} | {'home': {'zip': null}} | {'places': {'a': null}} | {'places': {'a': {'zip': 1}}}
         | {'past': null} | {'past': [{'city': 'Bern', 'zip': 1}]}",
        "{'home': {'zip': 'a'}} | {'home': 1} | {'past': [{}]}",
    );
}
