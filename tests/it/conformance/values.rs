//! Values and rules against web-platform-tests and the JSON Schema test suite.

use formwork::{FormData, Schema, input, parse_value};
use serde_json::{Value, json};

fn cases(file: &str) -> Vec<Value> {
    let folder = std::env::var("FORMWORK_VECTORS").expect("FORMWORK_VECTORS names the test data");
    let text = std::fs::read_to_string(format!("{folder}/{file}.jsonl")).unwrap();
    let cases: Vec<Value> = text.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert!(!cases.is_empty());
    cases
}

fn text<'a>(case: &'a Value, key: &str) -> &'a str {
    case[key].as_str().unwrap()
}

/// Whether a field of this type with these attributes takes the input, from JSON and from a form.
macro_rules! takes {
    ($case:expr, $type:ty, $($attributes:tt)*) => {{
        #[derive(Schema)]
        struct One {
            #[schema($($attributes)*)]
            value: $type,
        }
        let value = &$case["input"];
        let typed = value.as_str().map_or_else(|| value.to_string(), str::to_owned);
        let from_json = One::parse(input::json(json!({ "value": value }).to_string().as_str())).is_ok();
        assert_eq!(One::parse([("value", typed.as_str())]).is_ok(), from_json, "{}", $case);
        from_json
    }};
}

#[test]
#[ignore = "needs FORMWORK_VECTORS"]
fn urlencoded() {
    for case in cases("urlencoded") {
        let form = FormData::decode(text(&case, "input").as_bytes());
        assert_eq!(json!(form.iter().collect::<Vec<_>>()), case["pairs"], "{case}");
    }
}

#[test]
#[ignore = "needs FORMWORK_VECTORS"]
fn html_email() {
    for case in cases("html-email") {
        assert_eq!(takes!(case, String, email), case["valid"], "{case}");
    }
}

#[cfg(feature = "chrono")]
#[test]
#[ignore = "needs FORMWORK_VECTORS"]
fn html_dates() {
    // HTML wants two-digit hours and at most three decimals.
    let lenient = ["0:00:00.000", "00:00:00.0000", "2014-01-01 11:11:12.1234"];
    for case in cases("html-dates") {
        let input = text(&case, "input");
        let parses = match text(&case, "type") {
            "date" => parse_value::<chrono::NaiveDate>(input).is_ok(),
            "time" => parse_value::<chrono::NaiveTime>(input).is_ok(),
            "datetime-local" => parse_value::<chrono::NaiveDateTime>(input).is_ok(),
            _ => continue,
        };
        assert_eq!(parses, case["valid"] == true || lenient.contains(&input), "{case}");
    }
}

#[test]
#[ignore = "needs FORMWORK_VECTORS"]
fn html_numbers() {
    for case in cases("html-numbers") {
        let input = text(&case, "input").trim().replace("１２３", "123");
        let is_read = case["valid"] == true || ["1", "+1", "1.", "123"].contains(&&*input);
        let expected = is_read.then(|| input.parse::<f64>().unwrap());
        assert_eq!(parse_value(text(&case, "input")).ok(), expected, "{case}");
    }
}

#[test]
#[ignore = "needs FORMWORK_VECTORS"]
fn formats() {
    for case in cases("formats") {
        let input = text(&case, "input");
        let is_taken = match text(&case, "format") {
            "ipv4" => takes!(case, String, verbatim, ipv4),
            "ipv6" => takes!(case, String, verbatim, ipv6),
            "uuid" => takes!(case, String, verbatim, uuid),
            // What stands behind `xn--` isn't decoded.
            "hostname" if !input.to_lowercase().contains("xn--") => {
                takes!(case, String, verbatim, hostname)
            }
            _ => continue,
        };
        assert_eq!(is_taken, case["valid"], "{case}");
    }
}

#[test]
#[ignore = "needs FORMWORK_VECTORS"]
fn urls() {
    for case in cases("urls") {
        let input = text(&case, "input");
        // The standard has lately let any ASCII host pass, but the url crate still decodes `xn--`.
        let is_disputed = cfg!(feature = "url") && input.to_lowercase().contains("xn--");
        let needs_repair = input.contains(|c: char| c.is_whitespace() || c.is_control());
        let expected = case["valid"] == true && !needs_repair && !is_disputed;
        assert_eq!(takes!(case, String, verbatim, url), expected, "{case}");
    }
}

#[test]
#[ignore = "needs FORMWORK_VECTORS"]
fn numeric_keywords() {
    for case in cases("numeric-keywords") {
        let is_taken = match (text(&case, "keyword"), case["limit"].as_f64().unwrap()) {
            ("multipleOf", 2.0) => takes!(case, i64, multiple_of = 2),
            ("multipleOf", 1.5) => takes!(case, f64, multiple_of = 1.5),
            ("multipleOf", 0.0001) => takes!(case, f64, multiple_of = 0.0001),
            ("multipleOf", 0.123456789) => takes!(case, f64, multiple_of = 0.123456789),
            ("multipleOf", 1e-8) => takes!(case, f64, multiple_of = 1e-8),
            ("minimum", 1.1) => takes!(case, f64, range(min = 1.1)),
            ("minimum", -2.0) => takes!(case, f64, range(min = -2)),
            ("maximum", 3.0) => takes!(case, f64, range(max = 3.0)),
            ("maximum", 300.0) => takes!(case, f64, range(max = 300)),
            ("exclusiveMinimum", 1.1) => takes!(case, f64, range(gt = 1.1)),
            ("exclusiveMaximum", 3.0) => takes!(case, f64, range(lt = 3.0)),
            ("minLength", 2.0) => takes!(case, String, length(min = 2)),
            ("maxLength", 2.0) => takes!(case, String, length(max = 2)),
            _ => panic!("no rule is declared for {case}"),
        };
        assert_eq!(is_taken, case["valid"], "{case}");
    }
}
