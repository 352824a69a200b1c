//! From JSON, a field that serde reads is offered what serde_json would offer it.

use std::collections::BTreeMap;
use std::fmt::Debug;
use std::net::IpAddr;

use formwork::{Limits, Schema, input};
use serde::de::{DeserializeOwned, IgnoredAny};
use serde::{Deserialize, Deserializer, Serialize};
use serde_bytes::ByteBuf;
use serde_json::value::RawValue;
use serde_json::{Number, Value, json};
use serde_with::{DefaultOnError, DisplayFromStr, DurationSeconds, serde_as};

use super::{Id, Job, One, Record, Shape};
use crate::support::{issues, json, only};

const VALUES: &str = r#"
    null | true | 0 | -0 | 1 | -1 | 255 | 256 | 1.0 | 1e2 | 0.1 | 2.2250738585072011e-308 | 1e39 | 1e999
    | 18446744073709551615 | 18446744073709551616 | -9223372036854775809 | 0.30000000000000004441
    | 340282366920938463463374607431768211455 | "" | " " | " a " | "a" | "1" | "true" | "\u0000" | "é\n"
    | "\ud83d\ude00" | "Dot" | "Circle" | "::1" | [] | [1] | [1, 2] | [1, 2, 300] | [1, "a"] | [null] | [[1], []]
    | {} | {"a": 1} | {"1": 1} | {"01": 1} | {"1 ": 1} | {"-1": 1} | {"1.5": 1} | {"true": 1} | {"a": 1, "a": 2}
    | {"Dot": null} | {"Dot": 1} | {"Circle": 1.5} | {"Circle": 1, "Dot": null} | {"Pair": [1, "a"]} | {"Pair": [1]}
    | {"Rect": {"w": 1}} | {"Rect": [1, 2]} | {"Rect": {"w": 1, "w": 1}} | {"Oval": 1}
    | {"kind": "Sleep", "secs": 1, "deep": true} | {"kind": "Sleep", "secs": "1", "deep": true} | ["Say", "a"]
    | {"id": 1, "name": "", "on": true, "tags": [], "x": [1]} | {"id": 1, "name": "a"} | [1, "a", true, [], null]
"#;

fn agrees<T: DeserializeOwned + Serialize + Debug + PartialEq>() {
    let mut accepted = 0;
    for value in VALUES.split('|') {
        let document = format!(r#"{{"v": {value}}}"#);
        let theirs = serde_json::from_str::<One<T>>(&document).ok();
        let ours = One::<T>::parser().exact().parse(input::json(&document));
        accepted += usize::from(theirs.is_some());
        assert_eq!(ours.ok(), theirs, "{} from {document}", std::any::type_name::<T>());
    }
    assert!(accepted > 0);
}

#[test]
fn the_verdicts_and_values_are_those_of_serde_json() {
    #[derive(Serialize, Deserialize, Debug, PartialEq)]
    #[serde(untagged)]
    enum Loose {
        Nothing,
        Count(u8),
        Ratio(f32),
        Words(Vec<String>),
        Shape(Shape),
    }

    macro_rules! all {
        ($($type:ty),*) => { $(agrees::<$type>();)* };
    }
    all!(u8, i64, u64, i128, u128, f32, f64, bool, char, String, (), IpAddr, Number, Value, ByteBuf);
    all!(Option<u8>, Vec<u8>, Vec<Option<Vec<u8>>>, (u8, String), [u8; 2], Id, Shape, Job, Record, Loose);
    all!(BTreeMap<String, u8>, BTreeMap<i8, u8>, BTreeMap<bool, u8>);
}

#[test]
fn a_refusal_has_the_text_of_serde_and_other_fields_are_still_read() {
    #[derive(Schema, Debug)]
    struct Order {
        #[schema(serde)]
        shape: Shape,
        #[schema(serde)]
        id: Id,
        #[schema(serde, secret)]
        pin: Id,
        count: u8,
    }

    let errors = json::<Order>(r#"{"shape": "Oval", "id": -1, "pin": "hunter2"}"#).unwrap_err();
    assert_eq!(
        issues(Err::<(), _>(errors.clone())),
        "shape:invalid_value id:invalid_value pin:invalid_value count:required"
    );
    let messages: Vec<_> = errors.iter().map(|issue| issue.message()).collect();
    let variants = "unknown variant `Oval`, expected one of `Dot`, `Circle`, `Pair`, `Rect`";
    assert_eq!(messages[..3], [variants, "invalid value: integer `-1`, expected u64", "is not valid"]);
}

#[test]
fn a_raw_value_keeps_its_bytes() {
    #[derive(Schema, Debug)]
    struct Hook {
        #[schema(serde)]
        body: Box<RawValue>,
        #[schema(serde)]
        parts: Vec<Box<RawValue>>,
    }

    let body = r#"{ "b":1.10, "a" : "\u00e9" ,"b":[ 1,2 ]}"#;
    let hook = json::<Hook>(&format!(r#"{{"parts": [1.50, 2e0], "body":  {body} }}"#)).unwrap();
    assert_eq!((hook.body.get(), hook.parts[0].get(), hook.parts[1].get()), (body, "1.50", "2e0"));
    assert_eq!(Hook::parse(hook.format()).unwrap().body.get(), body);
    assert_eq!(Hook::parse(json!({"body": {"a": [1, null]}})).unwrap().body.get(), r#"{"a":[1,null]}"#);
    assert_eq!(issues(Hook::parse([("body", "{oops")])), "body:invalid_value");
}

#[test]
fn rules_see_the_finished_value() {
    fn words<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<String>, D::Error> {
        Ok(<&str>::deserialize(deserializer)?.split(' ').map(Into::into).collect())
    }

    #[derive(Schema, Serialize, Deserialize, Debug)]
    struct Inner {
        #[schema(range(max = 3))]
        n: u8,
    }

    #[serde_as]
    #[derive(Schema, Serialize, Deserialize, Debug)]
    struct Fields {
        #[serde_as(as = "DisplayFromStr")]
        #[schema(range(max = 10))]
        count: u8,
        #[serde_as(as = "Option<DisplayFromStr>")]
        #[schema(range(min = count))]
        most: Option<u8>,
        #[serde(deserialize_with = "words")]
        #[schema(length(max = 2), each(length(min = 2)))]
        words: Vec<String>,
        #[serde_as(as = "DurationSeconds")]
        wait: std::time::Duration,
        #[serde_as(as = "DefaultOnError")]
        lax: u8,
        #[schema(serde)]
        inner: Inner,
    }

    let fields =
        json::<Fields>(r#"{"count":"7","words":"ab cd","wait":90,"lax":"\ud800","inner":{"n":1}}"#).unwrap();
    assert_eq!(
        (fields.count, fields.most, fields.words.len(), fields.wait.as_secs(), fields.lax),
        (7, None, 2, 90, 0)
    );
    let broken = json::<Fields>(r#"{"count":"11","words":"ab c de","wait":90,"lax":1,"inner":{"n":4}}"#);
    assert_eq!(issues(broken), "count:too_big words:too_long words[1]:too_short inner.n:too_big");
    let broken =
        json::<Fields>(r#"{"count":"5","most":"4","words":"ab","wait":"x","lax":1,"inner":{"n":1}}"#);
    assert_eq!(issues(broken), "most:too_small wait:invalid_value");
}

#[test]
fn deep_nesting_is_an_issue() {
    let document = format!(r#"{{"v": {}{}}}"#, "[".repeat(100_000), "]".repeat(100_000));
    let limits = Limits::default().depth(usize::MAX);
    let issue = only(One::<Value>::parser().limits(limits).parse(input::json(&document)));
    assert_eq!((issue.code(), issue.params().get("max")), ("limit", Some(&128_usize.into())));
}

#[test]
fn what_is_ignored_is_not_looked_at() {
    #[derive(Schema, Debug)]
    struct Lenient {
        #[schema(serde, no_format)]
        _any: IgnoredAny,
    }

    assert_eq!(issues(json::<Lenient>(r#"{"_any": [1e999, "\ud800"]}"#)), "");
}
