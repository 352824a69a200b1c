//! Keys and texts as pages and people really send them, in types other than the usual ones.

use std::collections::BTreeMap;
use std::time::Duration;

use formwork::{Locale, Schema, input, parse_value};
use serde_json::{Value, json};

use crate::support::{env, form, issues, json, only, outcome, table};

#[derive(Schema, Debug)]
struct Table<T> {
    rows: Vec<T>,
}

#[derive(Schema, Debug)]
struct Done(bool);

#[test]
fn a_tick_stays_in_its_row_whatever_holds_the_bool() {
    #[derive(Schema, Debug)]
    struct Row<T> {
        id: u8,
        done: T,
    }
    #[derive(Schema, Debug)]
    #[schema(tag = "done")]
    enum State {
        #[schema(tag = true)]
        Done { id: u8 },
        #[schema(tag = false)]
        Open { id: u8 },
    }
    #[derive(Schema, Debug)]
    struct Flat {
        #[schema(flatten)]
        row: Row<bool>,
    }
    #[derive(Schema, Debug)]
    #[schema(tag = "id")]
    enum Kind {
        #[schema(tag = 1)]
        One { done: bool },
        #[schema(tag = 2)]
        Two { done: bool },
    }
    fn rows<T: Schema + std::fmt::Debug>(name: &str) -> String
    where
        Table<T>: Schema,
    {
        let body = "rows[][id]=1&rows[]KEY=0&rows[]KEY=1&rows[][id]=2&rows[]KEY=0".replace("KEY", name);
        outcome(form::<Table<T>>(&body).map(|table| table.rows))
    }
    let expected =
        |done: &str, open: &str| format!("[Row {{ id: 1, done: {done} }}, Row {{ id: 2, done: {open} }}]");
    assert_eq!(rows::<Row<Option<Box<bool>>>>("[done]"), expected("Some(true)", "Some(false)"));
    assert_eq!(rows::<Row<Done>>("[done]"), expected("Done(true)", "Done(false)"));
    assert_eq!(rows::<Row<BTreeMap<u8, bool>>>("[done][5]"), expected("{5: true}", "{5: false}"));
    assert_eq!(rows::<Flat>("[done]").matches("id: 1, done: true").count(), 1);
    assert_eq!(rows::<Kind>("[done]"), "[One { done: true }, Two { done: false }]");
    assert_eq!(rows::<State>("[done]"), "[Done { id: 1 }, Open { id: 2 }]");

    let german = Table::<Row<bool>>::parser().locale(&Locale::builder("de").build().unwrap());
    let body = "rows[][id]=1&rows[][done]=nein&rows[][done]=ja&rows[][id]=2&rows[][done]=nein";
    assert_eq!(outcome(german.parse(input::urlencoded(body)).map(|it| it.rows)), expected("true", "false"));
}

#[test]
fn a_hidden_blank_or_an_unknown_checkbox_starts_no_row() {
    #[derive(Schema, Debug)]
    struct Row {
        id: Option<u8>,
        size: Option<char>,
    }
    let cases = [
        ("id=1 size= size=L id=2 size=", "[(Some(1), Some('L')), (Some(2), None)]"),
        ("id=1 size=L size= id=2 size=", "[(Some(1), Some('L')), (Some(2), None)]"),
        ("id=1 other=0 other=1 size=L id=2 other=0", "[(Some(1), Some('L')), (Some(2), None)]"),
        ("size=L size= id=2", "[(None, Some('L')), (Some(2), None)]"),
        ("id=1 size=L size=S", "[(Some(1), Some('L')), (None, Some('S'))]"),
    ];
    table(&cases, |pairs| {
        let body: Vec<_> =
            pairs.split(' ').map(|pair| format!("rows[][{}", pair.replace('=', "]="))).collect();
        let rows = form::<Table<Row>>(&body.join("&")).map(|table| table.rows);
        outcome(rows.map(|rows| rows.into_iter().map(|row| (row.id, row.size)).collect::<Vec<_>>()))
    });
}

#[test]
fn the_direction_of_a_text_is_passed_over_by_every_type_that_reads_text() {
    #[derive(Schema, Debug)]
    #[schema(untagged)]
    enum Id {
        Number(u8),
        Name(String),
    }
    #[derive(Schema, Debug)]
    struct Post {
        any: Value,
        #[schema(json)]
        document: Vec<u8>,
        #[schema(serde)]
        own: String,
        ids: Vec<Id>,
        tags: Vec<String>,
        labels: BTreeMap<String, String>,
    }
    let texts =
        [("any", "a"), ("document", "[1]"), ("own", "b"), ("ids", "c"), ("tags", "d"), ("labels[en]", "e")];
    let plain = outcome(Post::parse(texts));
    assert!(plain.starts_with("Post"), "{plain}");
    for suffix in [".dir", "[dir]"] {
        let pairs = texts
            .iter()
            .flat_map(|(key, text)| [(key.to_string(), *text), (format!("{key}{suffix}"), "rtl")]);
        assert_eq!(outcome(Post::parse(pairs.collect::<Vec<_>>())), plain, "{suffix}");
    }
}

#[test]
fn a_field_inside_a_value_that_cannot_be_read_is_not_fine_in_any_input() {
    #[derive(Schema, serde::Deserialize, serde::Serialize, Debug)]
    struct Place {
        city: String,
    }
    #[derive(Schema, Debug)]
    struct Trip {
        to: Option<Place>,
        stops: Vec<Place>,
        by_day: BTreeMap<u8, Place>,
        #[schema(json)]
        document: Option<Place>,
        #[schema(serde)]
        own: Option<Place>,
    }
    for (body, path, expected) in [
        ("to=5", "to.city", "to:invalid_type"),
        ("stops[3]=5", "stops[3].city", "stops[3]:invalid_type"),
        ("stops[3]=5", "stops[4].city", ""),
        ("by_day=5", "by_day[1].city", "by_day:invalid_type"),
        ("by_day[x].city=a", "by_day[x].city", "by_day[x]:invalid_integer"),
        ("document={", "document.city", "document:malformed"),
        ("own=5", "own.city", "own:invalid_value"),
    ] {
        assert_eq!(issues(Trip::parser().check_fields(input::urlencoded(body), [path])), expected, "{body}");
    }
}

#[test]
fn a_newtype_around_an_option_keeps_its_place_in_a_list() {
    #[derive(Schema, Debug, PartialEq)]
    struct Score(Option<u8>);
    let table = Table { rows: vec![Score(None), Score(Some(1))] };
    assert_eq!(Table::<Score>::parse(table.format()).unwrap().rows, table.rows);
}

#[test]
fn a_variable_holds_a_list_in_brackets_or_json() {
    #[derive(Schema, Debug, PartialEq)]
    struct Settings {
        paths: Vec<String>,
        #[allow(clippy::box_collection, reason = "the box must change nothing")]
        ports: Option<Box<Vec<u16>>>,
        limits: BTreeMap<String, Vec<u8>>,
        name: Option<String>,
        on: Option<bool>,
    }
    let settings = env::<Settings>(
        "PATHS=\u{feff}[a, b]\u{200b};PORTS=[８０,443];LIMITS={\"a\":[1]};NAME=[a];ON=\u{200b}",
    );
    let limits = BTreeMap::from([("a".into(), vec![1])]);
    let (paths, ports) = (vec!["a".into(), "b".into()], Some(Box::new(vec![80, 443])));
    assert_eq!(settings, Ok(Settings { paths, ports, limits, name: Some("[a]".into()), on: None }));
    let german = Settings::parser().locale(&Locale::builder("de").build().unwrap());
    assert_eq!(german.parse(input::env_from([("PATHS", "[]"), ("ON", "ja")])).unwrap().on, Some(true));
}

#[test]
fn cleaned_pieces_reach_every_type_of_item() {
    #[derive(Schema, Debug, PartialEq)]
    #[schema(untagged)]
    enum Id {
        Number(u8),
        Name(String),
    }
    #[derive(Schema, Debug, PartialEq)]
    struct Tags {
        #[schema(split = ";", uppercase)]
        any: Vec<Option<Box<Value>>>,
        #[schema(split = ";", lowercase)]
        ids: Vec<Id>,
        #[schema(split = ";", lowercase)]
        times: Vec<Duration>,
        #[schema(split = ";", lowercase)]
        flags: Vec<bool>,
    }
    let texts = [("any", "a;b"), ("ids", "A;7"), ("times", "1S"), ("flags", "YES;NO")];
    let expected = Ok(Tags {
        any: ["A", "B"].map(|text| Some(Box::new(json!(text)))).into(),
        ids: vec![Id::Name("a".into()), Id::Number(7)],
        times: vec![Duration::from_secs(1)],
        flags: vec![true, false],
    });
    assert_eq!(Tags::parse(texts), expected);
    assert_eq!(Tags::parse(input::env_from(texts.map(|(name, text)| (name.to_uppercase(), text)))), expected);
    // In JSON, a variant that takes a string as it is comes first.
    let from_json = json::<Tags>(r#"{"any":"a;b","ids":"A","times":"1S","flags":"YES;NO"}"#);
    assert_eq!(from_json, expected.map(|tags| Tags { ids: vec![Id::Name("a".into())], ..tags }));
}

#[test]
fn full_width_and_pasted_text_is_read_in_keys_tags_and_json() {
    #[derive(Schema, Debug, PartialEq)]
    #[schema(tag = "version")]
    enum Message {
        #[schema(tag = 2)]
        Second { counts: BTreeMap<i8, f64>, wait: Duration },
    }
    let expected = Ok(Message::Second { counts: [(-1, -2.5)].into(), wait: Duration::from_secs(30) });
    assert_eq!(
        Message::parse([("version", "２\u{200e}"), ("counts[−１]", "−２．５"), ("wait", "３０ｓ")]),
        expected
    );
    assert_eq!(
        json("{\"version\":\"２\",\"counts\":{\"－１\":\"\u{202a}−2.5\u{202c}\"},\"wait\":\"30s\u{feff}\"}"),
        expected
    );
}

#[test]
fn an_invisible_character_is_named_by_every_rule_and_type_that_it_fails() {
    #[derive(Schema, Debug)]
    enum Size {
        Small,
    }
    #[derive(Schema, Debug)]
    struct Pasted {
        #[schema(pattern = "^[a-z]+$")]
        pattern: String,
        #[schema(one_of("ab"))]
        listed: String,
        #[schema(ascii)]
        ascii: String,
        #[schema(url)]
        url: String,
        size: Size,
        on: bool,
        address: std::net::IpAddr,
        #[schema(parse_with = str::parse)]
        parsed: u8,
    }
    let texts = [
        "pattern=a_b",
        "listed=a_b",
        "ascii=a_b",
        "url=ht_tps://example.com",
        "size=Sm_all",
        "on=ye_s",
        "address=:_:1",
        "parsed=1_2",
    ];
    let errors = form::<Pasted>(&texts.join("&").replace('_', "\u{200b}")).unwrap_err();
    let named = errors.iter().filter(|issue| issue.message().contains("invisible"));
    assert_eq!(named.count(), texts.len(), "{errors}");
    assert!(only(parse_value::<Duration>("1\u{ad}0s")).message().contains("invisible"));
}
