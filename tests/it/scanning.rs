//! The scanners read blocks of bytes and have shortcuts for the usual spellings. Wherever a block ends,
//! and with or without a shortcut, the result is that of a parser which has neither.

use formwork::{FormData, Limits, Schema, input};
use serde::Deserialize;
use serde_json::{Value, json};

#[derive(Schema, Deserialize, Debug, PartialEq)]
struct Sheet {
    rows: Vec<Row>,
    last: u8,
}

#[derive(Schema, Deserialize, Debug, PartialEq)]
struct Row {
    name: Option<String>,
    size: Option<f64>,
    #[serde(default)]
    parts: Vec<Row>,
}

fn sheet(padding: usize, unread: usize) -> Value {
    let row = |n: usize| match n % 5 {
        0 => json!({"name": "é".repeat(n + 1), "size": n, "other": null}),
        1 => json!({"size": -1.5e-7, "name": "a\"b"}),
        2 => json!({}),
        3 => json!({"parts": [{"size": 0.25}, {"size": 123456789}], "z": true}),
        _ => json!({"a".repeat(n * 9): "x".repeat(n * 20), "size": 10}),
    };
    let rows: Vec<_> = (0..12).map(row).collect();
    json!({"a": "x".repeat(padding), "b": {"c": 1, "d": "y".repeat(unread), "e": false}, "last": 7, "rows": rows})
}

fn spellings(value: &Value) -> [String; 4] {
    let (compact, pretty) = (value.to_string(), format!("{value:#}"));
    let spaced = compact.replace(',', " , ").replace(':', "  :  ").replace('}', " }");
    [spaced, pretty.replace('\n', "\r\n").replace("  ", "\t"), compact, pretty]
}

#[test]
fn json_rows_are_read_as_serde_json_reads_them() {
    for (padding, unread) in (0..70).flat_map(|padding| [(padding, 1), (padding, 3000)]) {
        for text in spellings(&sheet(padding, unread)) {
            let expected: Sheet = serde_json::from_str(&text).unwrap();
            assert_eq!(Sheet::parse(input::json(&text)).as_ref(), Ok(&expected), "{text}");
            assert_eq!(Sheet::parser().exact().parse(input::json(&text)), Ok(expected), "{text}");
        }
    }
}

#[test]
fn a_json_document_that_lacks_a_byte_is_judged_as_serde_json_judges_it() {
    for text in [1, 3000].into_iter().flat_map(|unread| spellings(&sheet(3, unread))) {
        for gap in (0..text.len()).filter(|gap| !b"xy".contains(&text.as_bytes()[*gap])) {
            let mut bytes = text.clone().into_bytes();
            bytes.remove(gap);
            let ours = Sheet::parser().exact().parse(input::json(&bytes));
            assert_eq!(ours.ok(), serde_json::from_slice(&bytes).ok(), "{gap} of {text}");
        }
    }
}

#[test]
fn json_text_meets_the_limit_on_values_where_its_tree_does() {
    for value in [sheet(3, 1), sheet(3, 3000)] {
        let passes = |most| {
            let parser = Sheet::parser().limits(Limits::default().values(most));
            (parser.parse(input::json(value.to_string())).is_ok(), parser.parse(&value).is_ok())
        };
        let verdicts: Vec<_> = (1..100).map(passes).collect();
        assert!(verdicts.iter().all(|(text, tree)| text == tree), "{verdicts:?}");
        assert!(verdicts.contains(&(true, true)) && verdicts.contains(&(false, false)));
    }
}

#[test]
fn short_json_numbers_are_those_of_serde_json() {
    #[derive(Schema, Deserialize, Debug, PartialEq)]
    struct One<T> {
        n: T,
    }
    macro_rules! agree {
        ($number:expr, $($type:ty),*) => {$({
            let text = format!(r#"{{"n":{},"padding":"{}"}}"#, $number, "x".repeat(70));
            let ours = One::<$type>::parser().exact().parse(input::json(&text));
            assert_eq!(ours.ok(), serde_json::from_str(&text).ok(), "{text}");
            // With a space before the colon, the number is read from its text.
            let plainly = One::<$type>::parse(input::json(text.replacen(':', " :", 1)));
            let codes = |errors: formwork::Errors| errors.iter().map(|issue| issue.code().to_owned()).collect::<Vec<_>>();
            assert_eq!(One::<$type>::parse(input::json(&text)).map_err(codes), plainly.map_err(codes), "{text}");
        })*};
    }
    let mut random = fastrand::Rng::with_seed(7);
    let edges =
        "0 00 01 0.0 1. .5 -0 -1 255 256 1e2 1E2 1.0 1.5e1 1.2.3 16777217 99999999 100000000 0.000001";
    let made = (0..3000).map(|_| {
        let mut digits: String = (0..random.usize(1..11)).map(|_| random.digit(10)).collect();
        if random.bool() {
            digits.insert(random.usize(..=digits.len()), '.');
        }
        digits
    });
    for number in edges.split(' ').map(String::from).chain(made) {
        agree!(number, u8, i16, u32, i64, u128, f32, f64);
    }
}

#[test]
fn forms_are_read_and_written_as_form_urlencoded_does() {
    #[derive(Schema, Debug)]
    #[schema(verbatim)]
    struct Any {
        #[schema(flatten)]
        all: std::collections::BTreeMap<String, String>,
    }
    for (name, value) in (1..100).step_by(3).flat_map(|name| (0..100).map(move |value| (name, value))) {
        for filler in ["v", "=", " ", "é", "~"] {
            let pairs = [
                ("k".repeat(name), filler.repeat(value)),
                ("b".into(), "1".into()),
                ("c".into(), "z".repeat(40)),
            ];
            let body = form_urlencoded::Serializer::new(String::new()).extend_pairs(&pairs).finish();
            assert_eq!(FormData::from_iter(pairs.clone()).to_urlencoded(), body);
            for body in [body.replace("%3D", "=").replace("%C3%A9", "é").replace('&', "&&"), body] {
                assert_eq!(Any::parse(input::urlencoded(&body)).unwrap().all, pairs.clone().into(), "{body}");
            }
        }
    }
}

#[test]
fn escaped_brackets_are_read_wherever_they_stand() {
    use std::collections::BTreeMap;

    for (outer, inner) in (1..45).flat_map(|outer| (1..45).map(move |inner| (outer, inner))) {
        for odd in ["", " ", "%", "5", "é", "&"] {
            let (outer, inner) = ("o".repeat(outer), format!("i{odd}{}", "i".repeat(inner)));
            let pairs = [(format!("{outer}[{inner}][k]"), "v"), (format!("z[{}][k]", "z".repeat(60)), "w")];
            let body = form_urlencoded::Serializer::new(String::new()).extend_pairs(&pairs).finish();
            type Nested = BTreeMap<String, BTreeMap<String, BTreeMap<String, String>>>;
            for body in [body.replace("%5D", "%5d"), body] {
                let read = Nested::parse(input::urlencoded(&body)).unwrap();
                assert_eq!(read[&outer][&inner]["k"], "v", "{body}");
                assert_eq!(Ok(read), Nested::parse(&pairs[..]), "{body}");
            }
        }
    }
}
