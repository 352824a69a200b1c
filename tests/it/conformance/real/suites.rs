//! The public test suites of TOML and YAML.

use chrono::{DateTime, FixedOffset, NaiveDate, NaiveDateTime, NaiveTime};
use formwork::{Errors, Schema, input, parse_value};
use serde_json::Value;

/// Runs a suite, and gives the name and result of each case that `agrees` doesn't accept.
fn failures(file: &str, count: usize, agrees: impl Fn(&Value) -> Result<(), String>) -> Vec<String> {
    let cases: Vec<Value> = super::document(&format!("../{file}"))
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect();
    assert_eq!(cases.len(), count);
    cases.iter().filter_map(|case| Some(format!("{}: {}", case["name"], agrees(case).err()?))).collect()
}

fn is_refused(errors: &Errors) -> bool {
    errors.iter().all(|issue| matches!(issue.code(), "malformed" | "duplicate") && issue.location().is_some())
}

/// Whether two values have the same shape, and scalars that `is_same` accepts.
fn is_like(read: &Value, expected: &Value, is_same: &dyn Fn(&Value, &Value) -> Option<bool>) -> bool {
    is_same(read, expected).unwrap_or_else(|| match (read, expected) {
        (Value::Array(read), Value::Array(expected)) => {
            read.len() == expected.len()
                && read.iter().zip(expected).all(|(one, other)| is_like(one, other, is_same))
        }
        (Value::Object(read), Value::Object(expected)) => {
            let has = |(name, one): (&String, &Value)| {
                expected.get(name).is_some_and(|other| is_like(one, other, is_same))
            };
            read.len() == expected.len() && read.iter().all(has)
        }
        _ => read == expected,
    })
}

/// Compares with the suite's `{"type": "integer", "value": "1"}`.
fn is_tagged(read: &Value, expected: &Value) -> Option<bool> {
    let (kind, text) = (expected.get("type")?.as_str()?, expected.get("value")?.as_str()?);
    let own = read.as_str().unwrap_or_default();
    Some(match kind {
        "string" => read == text,
        "bool" => read.as_bool() == text.parse().ok(),
        "integer" => read.as_i64() == text.parse().ok(),
        "float" => read.as_f64() == text.parse().ok(),
        "datetime" => parse_value::<DateTime<FixedOffset>>(own).ok() == Some(text.parse().unwrap()),
        "datetime-local" => parse_value::<NaiveDateTime>(own).ok() == Some(text.parse().unwrap()),
        "date-local" => parse_value::<NaiveDate>(own).ok() == Some(text.parse().unwrap()),
        "time-local" => parse_value::<NaiveTime>(own).ok() == Some(text.parse().unwrap()),
        _ => false,
    })
}

#[test]
#[ignore = "needs FORMWORK_VECTORS"]
fn toml_test() {
    #[derive(Schema)]
    struct Nothing {}
    let failures = failures("toml.jsonl", 703, |case| {
        let (text, expected) = (case["toml"].as_str().unwrap(), case["json"].to_string());
        // No field takes NUL or a number that isn't finite, but the document around them is read.
        let is_unreadable = ["\\u0000", "inf\"", "nan\""].iter().any(|mark| expected.contains(mark));
        match (Value::parse(input::toml(text)), case["valid"] == true) {
            (Ok(value), true) if is_like(&value, &case["json"], &is_tagged) => Ok(()),
            (Err(_), true) if is_unreadable && Nothing::parse(input::toml(text)).is_ok() => Ok(()),
            (Err(errors), false) if is_refused(&errors) => Ok(()),
            (other, _) => Err(format!("{other:?}")),
        }
    });
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
#[ignore = "needs FORMWORK_VECTORS"]
fn yaml_test_suite() {
    let is_number = |read: &Value, expected: &Value| Some(read.as_f64()? == expected.as_f64()?);
    let failures = failures("yaml.jsonl", 350, |case| {
        match (Value::parse(input::yaml(case["yaml"].as_str().unwrap())), case["valid"] == true) {
            (Ok(value), true) if is_like(&value, &case["json"], &is_number) => Ok(()),
            (Err(errors), false) if is_refused(&errors) => Ok(()),
            (other, _) => Err(format!("{other:?}, and not {}", case["json"])),
        }
    });
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
