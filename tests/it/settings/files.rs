//! TOML, YAML and named JSON, each by itself.

use std::collections::BTreeMap;

use chrono::{DateTime, NaiveDate, NaiveDateTime, NaiveTime, Utc};
use formwork::{Schema, input};
use serde_json::{Value, json};

use super::located;
use crate::support::{only, table};

#[derive(Schema, Debug, PartialEq)]
#[schema(deny_unknown)]
struct App {
    #[schema(length(min = 2))]
    name: String,
    #[schema(flatten)]
    net: Net,
    mail: Option<Mail>,
    workers: Vec<Worker>,
    quotas: BTreeMap<String, u8>,
}

#[derive(Schema, Debug, PartialEq)]
struct Net {
    #[schema(alias = "listen", default = 80)]
    port: u16,
}

#[derive(Schema, Debug, PartialEq)]
#[schema(tag = "via", rename_all = "lowercase")]
enum Mail {
    Log,
    Smtp { host: String, port: u16 },
}

#[derive(Schema, Debug, PartialEq)]
struct Worker {
    queue: String,
    #[schema(range(max = 8))]
    threads: u8,
}

const TOML: &str = "name = \"é\"\nlisten = 99999\nnmae = 1\n\n[mail]\nvia = \"smtp\"\nport = \"x\"\n\n\
    [[workers]]\nqueue = \"a\"\nthreads = 1\n[[workers]]\nthreads = 9\n[quotas]\n\"é.b\" = 300\n";
const TOML_ISSUES: &str = "name:too_short@a:1:8 listen:too_big@a:2:10 mail.host:required@a:5:1 \
    mail.port:invalid_integer@a:7:8 workers[1].queue:required@a:12:1 workers[1].threads:too_big@a:13:11 \
    quotas[é.b]:too_big@a:15:9 nmae:unknown_field@a:3:1";
const YAML: &str = "name: é # ü\nlisten: 99999\nnmae: 1\nmail:\n  via: smtp\n  port: x\nworkers:\n\
    - {queue: é, threads: 9}\n- threads: 1\n  queue:\nquotas: {é: 300}\n";
const YAML_ISSUES: &str = "name:too_short@a:1:7 listen:too_big@a:2:9 mail.host:required@a:5:3 \
    mail.port:invalid_integer@a:6:9 workers[0].threads:too_big@a:8:23 workers[1].queue:required@a:10:3 \
    quotas[é]:too_big@a:11:13 nmae:unknown_field@a:3:1";
const JSON: &str =
    "{\"name\": \"é\", \"nm\\\"ae\": [1, 2],\n \"workers\": [{\"threads\": 9}], \"listen\": -1}";
const JSON_ISSUES: &str = "name:too_short@a:1:10 listen:too_small@a:2:41 workers[0].queue:required@a:2:14 \
    workers[0].threads:too_big@a:2:26 nm\"ae:unknown_field@a:1:15";

/// The text as editors save it.
fn saved(text: &str) -> Vec<Vec<u8>> {
    let windows = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    let utf16 = |unit: fn(u16) -> [u8; 2]| windows.encode_utf16().flat_map(unit).collect();
    vec![text.into(), windows.clone().into(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)]
}

#[test]
fn every_issue_has_its_file_line_and_column() {
    for bytes in saved(TOML) {
        assert_eq!(located(App::parse(input::toml(&bytes).named("a"))), TOML_ISSUES);
    }
    for bytes in saved(YAML) {
        assert_eq!(located(App::parse(input::yaml(&bytes).named("a"))), YAML_ISSUES);
    }
    for bytes in saved(JSON) {
        assert_eq!(located(App::parse(input::json(&bytes).named("a"))), JSON_ISSUES);
    }
}

#[test]
fn json_has_locations_only_once_it_is_named() {
    assert_eq!(located(App::parse(input::json("{}"))), "name:required");
    assert_eq!(located(App::parse(input::json("\n {}").named("a"))), "name:required@a:2:2");
    assert_eq!(located(App::parse(input::json("{\n\"é\": x}").named("a"))), ":malformed@a:2:6");
}

#[test]
fn what_refuses_a_file_has_a_location_too() {
    let toml = [
        ("", "name:required@1:1"),
        ("name = \"ab\"\nport = = 1", ":malformed@2:8"),
        ("[a]\n[a]", ":malformed@2:2"),
    ];
    table(&toml, |text| located(App::parse(input::toml(text))));
    let yaml = [
        ("# nothing", "name:required@1:1"),
        ("name: ab\n\tport: 1", ":malformed@2:1"),
        ("name: a: b", ":malformed@1:8"),
        ("name: ab\n---\nname: cd", ":malformed@3:1"),
        ("name: ab\0\nport: 1", ":malformed@1:9"),
        ("[a]: b", ":malformed@1:1"),
        ("name: &a [*a]", ":malformed@1:11"),
        ("<<: 1", ":malformed@1:1"),
        ("- a", ":invalid_type@1:1"),
        ("name: !env NAME", "name:invalid_value@1:7"),
        ("name: ab\nport: !!int x", "port:invalid_value@2:7"),
    ];
    table(&yaml, |text| located(App::parse(input::yaml(text))));
    let issue = only(App::parse(input::toml(b"name = 'ab'\n# caf\xe9")));
    assert_eq!(
        issue.to_string(),
        "the input is not valid TOML: line 2, column 6 is not Unicode text; save it as UTF-8"
    );
}

#[test]
fn a_repeated_key_is_an_issue_beside_the_others() {
    let toml = "name = 'x'\n[[workers]]\nqueue = 'a'\nthreads = 1\nqueue = 'a'";
    assert_eq!(located(App::parse(input::toml(toml))), "name:too_short@1:8 workers[0].queue:duplicate@5:1");
    let yaml = "name: x\nworkers:\n- queue: a\n  threads: 1\n  queue: a";
    assert_eq!(located(App::parse(input::yaml(yaml))), "name:too_short@1:7 workers[0].queue:duplicate@5:3");
    assert_eq!(located(Net::parse(input::yaml("other: 1\n'other': 1"))), "other:duplicate@2:1");
    assert_eq!(located(Net::parser().check_fields(input::yaml("other: 1\nother: 1"), ["port"])), "()");
}

#[test]
fn a_yaml_scalar_means_what_its_field_says() {
    #[derive(Schema, Debug, PartialEq)]
    #[schema(untagged)]
    enum Either {
        Text(String),
        Number(u8),
    }
    #[derive(Schema, Debug, PartialEq)]
    struct Scalars {
        texts: Vec<String>,
        numbers: Vec<f64>,
        bools: Vec<bool>,
        nothing: Vec<Option<String>>,
        either: Vec<Either>,
        by_number: BTreeMap<u8, String>,
        #[schema(split = ",")]
        split: Vec<String>,
        any: Value,
    }
    let text = "texts: [no, 1.10, 007, 0x1F, true, 1e3, .inf, 2027-03-04]\nnumbers: [0x1F, 0o17, +1, .5, 1., 007, 1e3]\n\
        bools: [True, no, on]\nnothing: [~, null, 'null']\neither: [1, '1', 300]\nby_number: {1: 2}\nsplit: 1.10\n\
        any: [1, 1.10, no, true, ~, '1', !!str 2]";
    let expected = Scalars {
        texts: ["no", "1.10", "007", "0x1F", "true", "1e3", ".inf", "2027-03-04"].map(Into::into).into(),
        numbers: vec![31.0, 15.0, 1.0, 0.5, 1.0, 7.0, 1000.0],
        bools: vec![true, false, true],
        nothing: vec![None, None, Some("null".into())],
        either: vec![Either::Number(1), Either::Text("1".into()), Either::Text("300".into())],
        by_number: [(1, "2".into())].into(),
        split: vec!["1.10".into()],
        any: json!([1, 1.1, "no", true, null, "1", "2"]),
    };
    assert_eq!(Scalars::parse(input::yaml(text)), Ok(expected));

    let text = "[no, 1.10]";
    assert_eq!(Vec::<String>::parser().exact().parse(input::yaml(text)).unwrap(), ["no", "1.10"]);
    assert_eq!(Vec::<bool>::parser().strict().parse(input::yaml("[no, true]")).unwrap(), [false, true]);
    assert_eq!(
        located(Vec::<f64>::parse(input::yaml("[.inf, .nan]"))),
        "[0]:invalid_number@1:2 [1]:invalid_number@1:8"
    );
}

#[test]
fn anchors_and_merge_keys_work() {
    let text = "a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {x: 0, <<: [*a, *b]}\nd: {<<: *a, y: &n 3, '<<': *n}\n---\n";
    let value = Value::parse(input::yaml(text)).unwrap();
    assert_eq!(value["c"], json!({"x": 0, "y": 1, "z": 2}));
    assert_eq!(value["d"], json!({"x": 1, "y": 3, "<<": 3}));
    // An inherited value is located where it is written.
    let text = "- &base {queue: a, threads: 9}\n- <<: *base\n  queue: b";
    assert_eq!(
        located(Vec::<Worker>::parse(input::yaml(text))),
        "[0].threads:too_big@1:29 [1].threads:too_big@1:29"
    );
}

#[test]
fn toml_has_dates_and_its_own_numbers() {
    #[derive(Schema, Debug)]
    #[allow(dead_code)]
    struct Typed {
        date: NaiveDate,
        #[schema(date_format = "%d.%m.%Y")]
        formatted: NaiveDate,
        time: NaiveTime,
        local: NaiveDateTime,
        instant: DateTime<Utc>,
        numbers: Vec<i64>,
        float: f64,
    }
    let text = "date = 2027-03-04\nformatted = 2027-03-04\ntime = 09:30\nlocal = 2027-03-04 09:30:00.5\n\
        instant = 2027-03-04t09:30:00+01:00\nnumbers = [+1_000, 0xff, 0o17, 0b11, -0]\nfloat = +1_0.5e0_1";
    assert_eq!(
        located(Typed::parser().strict().parse(input::toml(text))),
        "Typed { date: 2027-03-04, formatted: 2027-03-04, time: 09:30:00, local: 2027-03-04T09:30:00.500, \
         instant: 2027-03-04T08:30:00Z, numbers: [1000, 255, 15, 3, 0], float: 105.0 }"
    );
    assert_eq!(located(App::parse(input::toml("name = 1.10"))), "name:invalid_type@1:8");
}

#[test]
fn an_async_check_gets_a_location() {
    #[derive(Schema, Debug)]
    struct User {
        #[schema(refine(async |name| is_free(name).await))]
        name: String,
    }
    async fn is_free(name: &str) -> bool {
        name != "root"
    }
    let parser = User::parser();
    let result = crate::support::block_on(parser.parse_async(input::yaml(String::from("\nname: root"))));
    assert_eq!(located(result), "name:refine@2:7");
}

#[test]
fn text_of_several_lines_is_the_same_however_the_file_was_saved() {
    let expected = json!({"a": "x\ny\r\nz", "b": "x\ny"});
    for bytes in saved("a = \"\"\"\nx\ny\\r\\nz\"\"\"\nb = '''x\ny'''") {
        assert_eq!(Value::parse(input::toml(bytes)).as_ref(), Ok(&expected));
    }
    for bytes in saved("a: \"x\\ny\\r\\nz\"\nb: |-\n  x\n  y") {
        assert_eq!(Value::parse(input::yaml(bytes)).as_ref(), Ok(&expected));
    }
}
