//! JSON as text and as a `Value`.

use std::collections::BTreeMap;

use formwork::{Schema, input};
use serde_json::Value;

use crate::support::{Case, issues, json, only, outcome, param, table};

#[derive(Schema, Debug, PartialEq)]
struct Inner {
    x: u8,
}

#[derive(Schema, Debug, PartialEq)]
struct Doc {
    s: Option<String>,
    n: Option<i128>,
    b: Option<bool>,
    list: Vec<u8>,
    inner: Option<Inner>,
    map: BTreeMap<String, u8>,
    any: Option<Value>,
}

#[track_caller]
fn both<R: std::fmt::Debug>(cases: &[Case<'_>], pick: fn(Doc) -> R) {
    table(cases, |text| outcome(json(text).map(pick)));
    table(cases, |text| outcome(Doc::parse(serde_json::from_str::<Value>(text).unwrap()).map(pick)));
}

#[test]
fn strings_are_read_like_text() {
    let cases = [
        (r#"{"s": " a\t"}"#, r#"Some("a")"#),
        (r#"{"s": "\u00a0 "}"#, "None"),
        (r#"{"s": null}"#, "None"),
        (r#"{"s": "a\r\nb"}"#, r#"Some("a\r\nb")"#),
        (r#"{"\u0073": "\ud83d\ude00\/\\\"é"}"#, r#"Some("😀/\\\"é")"#),
        (r#"{"s": "a\u0000"}"#, "s:invalid_text"),
        (r#"{"s": 5}"#, "s:invalid_type"),
        (r#"{"s": true}"#, "s:invalid_type"),
        (r#"{"s": ["a"]}"#, "s:invalid_type"),
        (r#"{"s": []}"#, "s:invalid_type"),
        (r#"{"s": {}}"#, "s:invalid_type"),
    ];
    both(&cases, |doc| doc.s);
}

#[test]
fn numbers_and_bools() {
    let cases = [
        (r#"{"n": " 42 ", "b": "on"}"#, "(Some(42), Some(true))"),
        (r#"{"n": 5.0, "b": false}"#, "(Some(5), Some(false))"),
        (r#"{"n": -1E3, "b": ""}"#, "(Some(-1000), None)"),
        (r#"{"n": 1.5, "b": "x"}"#, "n:invalid_integer b:invalid_bool"),
        (r#"{"n": [1], "b": {}}"#, "n:invalid_type b:invalid_type"),
    ];
    both(&cases, |doc| (doc.n, doc.b));
    assert_eq!(json::<Doc>(&format!(r#"{{"n": {}}}"#, i128::MIN)).unwrap().n, Some(i128::MIN));
    assert_eq!(issues(json::<Doc>(r#"{"n": 1e999999999}"#)), "n:too_big");
    assert_eq!(only(json::<Doc>(r#"{"n": true}"#)).path(), "n");
}

#[test]
fn shapes() {
    let cases = [
        (r#"{"list": null, "inner": null, "map": null}"#, "([], None, {})"),
        (r#"{"list": "", "inner": " ", "map": ""}"#, "([], None, {})"),
        (r#"{"inner.x": 1, "list[0]": 1, "map": {"a.b[": 1, "": 2}}"#, r#"([], None, {"": 2, "a.b[": 1})"#),
        (r#"{"inner": {}}"#, "inner.x:required"),
        (r#"{"inner": {"x": null}}"#, "inner.x:required"),
        (r#"{"list": [1, null, ""]}"#, "list[1]:required list[2]:required"),
        (r#"{"map": {"a": null}}"#, "map[a]:required"),
        (
            r#"{"list": {"0": 1}, "inner": [1], "map": []}"#,
            "list:invalid_type inner:invalid_type map:invalid_type",
        ),
        (
            r#"{"list": [[1]], "inner": 1, "map": 1}"#,
            "list[0]:invalid_type inner:invalid_type map:invalid_type",
        ),
        ("[]", ":invalid_type"),
        ("5", ":invalid_type"),
    ];
    both(&cases, |doc| (doc.list, doc.inner, doc.map));
    assert_eq!(issues(json::<Vec<Inner>>(r#"[{"x": 1}, {}]"#)), "[1].x:required");
}

#[test]
fn repeated_members() {
    let cases = [
        (r#"{"n": 1, "n": 1, "s": null, "s": "a", "s": ""}"#, ""),
        (r#"{"n": 1, "n": 2}"#, "n:duplicate"),
        (r#"{"s": "a", "\u0073": "b"}"#, "s:duplicate"),
        (r#"{"map": {"a": 1, "a": 2}}"#, "map[a]:duplicate"),
        (r#"{"list": [1], "list": [2]}"#, "list:duplicate"),
        (r#"{"list": [1], "list": [1], "inner": {"x": 1}, "inner": {"x": 1}}"#, ""),
        (r#"{"inner": null, "inner": {"x": 1}}"#, ""),
    ];
    table(&cases, |text| issues(json::<Doc>(text)));
    for text in [r#"{"inner": {"x": 1}, "inner": {"x": 2}}"#, r#"{"any": {"a": 1, "a": 2}}"#] {
        assert_eq!(only(json::<Doc>(text)).code(), "duplicate", "{text}");
    }
    assert_eq!(json::<Doc>(r#"{"list": [1], "list": [1]}"#).unwrap().list, [1]);
}

#[test]
fn repeated_members_are_compared_whole_in_a_document_of_any_size() {
    #[derive(Schema)]
    struct Inner {
        id: u8,
    }
    #[derive(Schema)]
    struct Outer {
        inner: Inner,
    }
    for padding in [0, 4096] {
        let parse = |other: u8| {
            let spaces = " ".repeat(padding);
            json::<Outer>(&format!(r#"{{"inner":{{"id":1,"x":1}},"inner":{{"id":1,"x":{other}}}}}{spaces}"#))
                .map(|outer| outer.inner.id)
        };
        assert_eq!(parse(1), Ok(1));
        assert_eq!(issues(parse(2)), "inner:duplicate");
    }
}

#[test]
fn any_value_is_kept_whole() {
    let any = r#"{"a": [1, -2.5, null, " x ", "", true, {}, []], "": {"b.c": 18446744073709551615}}"#;
    let doc = json::<Doc>(&format!(r#"{{"any": {any}}}"#)).unwrap();
    assert_eq!(doc.any, Some(serde_json::from_str(any).unwrap()));
}

#[test]
fn byte_order_marks_and_utf16() {
    for text in ["\u{feff}{\"s\": \"é😀\"}", "{\"s\": \"é😀\"}"] {
        let wide = |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
        for bytes in [text.as_bytes().to_vec(), wide(u16::to_le_bytes), wide(u16::to_be_bytes)] {
            assert_eq!(Doc::parse(input::json(&bytes[..])).unwrap().s.as_deref(), Some("é😀"));
        }
    }
    assert_eq!(issues(Doc::parse(input::json(&b"\xff\xfe{\0}"[..]))), ":malformed");
}

#[test]
fn text_that_is_not_unicode_is_an_issue_at_its_field() {
    let bytes = b"{\"s\": \"caf\xe9\", \"n\": \"x\", \"other\": \"\xff\"}";
    assert_eq!(issues(Doc::parse(input::json(&bytes[..]))), "s:invalid_text n:invalid_integer");
    assert_eq!(issues(json::<Doc>(r#"{"s": "\ud800"}"#)), "s:invalid_text");
    assert_eq!(only(json::<Doc>(r#"{"any": ["\ud800"]}"#)).code(), "invalid_text");
    assert_eq!(only(json::<Doc>(r#"{"map": {"\ud800": 1}}"#)).code(), "invalid_text");
}

#[test]
fn broken_json_is_one_issue_with_its_place() {
    let broken = [
        "",
        " ",
        "{",
        "{}x",
        "{}{}",
        "{,}",
        "[1,]",
        "{'s': 1}",
        r#"{"n": 01}"#,
        r#"{"n": 1.}"#,
        r#"{"n": -}"#,
        r#"{"n": +1}"#,
        r#"{"n": NaN}"#,
        r#"{"s": "\x"}"#,
        r#"{"s": "\u12é"}"#,
        "{\"s\": \"a\nb\"}",
        r#"{"n": "x", "other": [tru]}"#,
        r#"{"n": 1,}"#,
        r#"{"n" 1}"#,
        r#"{"s": "a"#,
        r#"{"s": "\"#,
        "[}",
    ];
    for text in broken {
        assert_eq!(issues(json::<Doc>(text)), ":malformed", "{text}");
    }
    let issue = only(json::<Doc>("{\n  \"s\": \"éé\" ?\n}"));
    assert_eq!([param(&issue, "line"), param(&issue, "column")], ["2", "13"]);
}

#[test]
fn the_cause_of_bad_syntax_is_named() {
    for (document, cause) in [
        ("{\"a\": 1,\n}", "line 1, column 8 (a comma can't come last)"),
        ("{\"a\": 1 // one\n}", "comments aren't allowed"),
        ("{'a': 1}", "straight double quotes"),
        ("{a: 1}", "straight double quotes"),
        ("{\"a\": “b”}", "straight double quotes"),
        (r#"{"a": "C:\Users"}"#, "must be escaped"),
        ("{\"a\": \"b\nc\"}", "must be escaped"),
        (r#"{"a": NaN}"#, "true, false or null"),
        (r#"{"a": 0120}"#, "a plain number"),
        ("{\u{a0}\"a\": 1}", "an invisible character"),
        ("{}\n{}", "line 2, column 1 (more follows"),
        (r#"{"a": [1"#, "ends too early"),
    ] {
        let message = serde_json::Value::parse(input::json(document)).unwrap_err().to_string();
        assert!(message.contains(cause), "{document}: {message}");
    }
}
