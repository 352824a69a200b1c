//! Our readers against others'.

use std::time::Duration;

use formwork::{FormData, Schema, input, parse_value};
use serde_json::Value;

pub fn urlencoded(body: &[u8]) {
    let ours = FormData::decode(body);
    let theirs: Vec<_> = form_urlencoded::parse(body).collect();
    let theirs: Vec<(&str, &str)> = theirs.iter().map(|(key, value)| (&**key, &**value)).collect();
    assert_eq!(ours.iter().collect::<Vec<_>>(), theirs);
    let written = ours.to_urlencoded();
    assert_eq!(FormData::decode(written.as_bytes()).iter().collect::<Vec<_>>(), theirs);
}

/// What the standard library reads as a finite number is the same number to us.
pub fn number(text: &str) {
    if let Ok(integer) = text.parse::<i128>() {
        assert_eq!(parse_value(text), Ok(integer));
    }
    if let (Ok(ours), Ok(theirs)) = (parse_value::<f64>(text), text.parse::<f64>()) {
        assert_eq!(ours, theirs);
    }
    if let (Ok(ours), Ok(theirs)) = (parse_value::<i32>(text), text.parse::<f64>()) {
        assert_eq!(f64::from(ours), theirs);
    }
}

/// Where jiff reads a length of time too, it is the same.
pub fn duration(text: &str) {
    if let (Ok(ours), Ok(theirs)) = (parse_value::<Duration>(text), text.parse::<jiff::SignedDuration>()) {
        assert_eq!(i128::try_from(ours.as_nanos()), Ok(theirs.as_nanos()));
    }
}

/// Returns serde_json's tree, if it has lost nothing: no repeated name, no digit of a number.
pub fn json(json: &[u8]) -> Option<Value> {
    let ours = Value::parse(input::json(json));
    let Ok(theirs) = serde_json::from_slice::<Value>(json) else {
        let is_other_encoding = json.contains(&0) || matches!(json.first(), Some(0xEF | 0xFE | 0xFF));
        assert!(ours.is_err() || is_other_encoding, "only we read it, as {ours:?}");
        return None;
    };
    let repeats_a_name = repeats_a_name(json, &theirs);
    match ours {
        Ok(ours) => assert!(repeats_a_name || is_close(&ours, &theirs), "{ours} is not {theirs}"),
        Err(errors) => {
            for issue in &errors {
                let is_meant = match issue.code() {
                    "duplicate" => repeats_a_name,
                    "invalid_text" => json.windows(6).any(|escape| escape == br"\u0000"),
                    "limit" => may_be_deep(json),
                    "required" => {
                        theirs.is_null() || theirs.as_str().is_some_and(|text| text.trim().is_empty())
                    }
                    code => code == "too_many_issues",
                };
                assert!(is_meant, "only we refuse it: {errors:?}");
            }
        }
    }
    let floats = count(&theirs, &|value| usize::from(value.is_f64()));
    (!repeats_a_name && floats == 0).then_some(theirs)
}

pub fn repeats_a_name(json: &[u8], tree: &Value) -> bool {
    count(tree, &|value| value.as_object().map_or(0, serde_json::Map::len)) != colons(json)
}

pub fn may_be_deep(json: &[u8]) -> bool {
    json.iter().filter(|byte| matches!(byte, b'[' | b'{')).count() >= 32
}

/// The same JSON, made so long that the scanner passes over what the schema doesn't read.
pub fn long(json: &[u8]) -> Vec<u8> {
    [json, &[b' '; 4096]].concat()
}

fn count(value: &Value, one: &dyn Fn(&Value) -> usize) -> usize {
    let items = value.as_array().into_iter().flatten();
    let members = value.as_object().into_iter().flat_map(serde_json::Map::values);
    one(value) + items.chain(members).map(|inner| count(inner, one)).sum::<usize>()
}

/// How many members valid JSON has as it is written.
fn colons(json: &[u8]) -> usize {
    let (mut bytes, mut in_string, mut colons) = (json.iter(), false, 0);
    while let Some(byte) = bytes.next() {
        match byte {
            b'\\' => drop(bytes.next()),
            b'"' => in_string = !in_string,
            b':' if !in_string => colons += 1,
            _ => {}
        }
    }
    colons
}

/// Equal, but for the last digits of a float, which serde_json doesn't always get right.
fn is_close(ours: &Value, theirs: &Value) -> bool {
    match (ours, theirs) {
        (Value::Array(ours), Value::Array(theirs)) => {
            ours.len() == theirs.len() && ours.iter().zip(theirs).all(|(ours, theirs)| is_close(ours, theirs))
        }
        (Value::Object(ours), Value::Object(theirs)) => {
            let has = |(name, ours)| theirs.get::<String>(name).is_some_and(|theirs| is_close(ours, theirs));
            ours.len() == theirs.len() && ours.iter().all(has)
        }
        _ if ours.is_f64() && theirs.is_f64() => {
            let bits = |number: &Value| number.as_f64().unwrap().to_bits();
            bits(ours).abs_diff(bits(theirs)) <= 4
        }
        _ => ours == theirs,
    }
}
