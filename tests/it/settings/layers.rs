//! Several inputs, merged.

use std::collections::BTreeMap;

use formwork::{Schema, input};
use serde_json::json;

use super::{located, variables};
use crate::support::table;

#[derive(Schema, Debug, PartialEq)]
#[schema(deny_unknown)]
struct Config {
    #[schema(alias = "database")]
    db: Db,
    hosts: Vec<String>,
    #[schema(default = false)]
    debug: bool,
    pools: BTreeMap<String, Db>,
    sink: Option<Sink>,
}

#[derive(Schema, Debug, PartialEq)]
struct Db {
    #[schema(alias = "dsn")]
    url: String,
    #[schema(default = 1, range(max = max))]
    min: u8,
    #[schema(default = 5)]
    max: u8,
}

#[derive(Schema, Debug, PartialEq)]
#[schema(tag = "kind", rename_all = "lowercase")]
enum Sink {
    File { path: String, to: String },
    Mail { to: Vec<String> },
}

fn db(url: &str, min: u8, max: u8) -> Db {
    Db { url: url.into(), min, max }
}

#[test]
fn later_layers_win_member_by_member_and_lists_are_replaced() {
    let defaults = json!({"db": {"url": "default", "min": 2}, "hosts": ["a", "b", "c"]});
    let layers = input::layers()
        .with(&defaults)
        .with(input::toml("[database]\ndsn = 'toml'\n[pools.eu-west]\nurl = 'eu'"))
        .with(input::yaml("db: {url: 1.10}\npools:\n  # us: {}\nhosts: [d, e]"))
        .with(input::yaml("# nothing"))
        .with(input::json(r#"{"db": {"max": 7}}"#))
        .with(variables("APP_HOSTS=f;APP_DEBUG=yes;APP_DB_MIN=;APP_POOLS_EU_WEST_MAX=9").prefix("APP_"));
    let pools = [("eu-west".into(), db("eu", 1, 9))].into();
    let expected = Config { db: db("1.10", 2, 7), hosts: vec!["f".into()], debug: true, pools, sink: None };
    assert_eq!(Config::parse(&layers).as_ref(), Ok(&expected));
    assert_eq!(Config::parser().strict().parse(&layers).as_ref(), Ok(&expected));
    assert_eq!(Config::parser().exact().parse(input::layers().with(layers)), Ok(expected));
}

#[test]
fn an_issue_names_the_layer_that_gave_the_value() {
    let cases = [
        ("||", "db.url:required@a.toml:1:1"),
        ("\n[db]\nmin = 1||DB_MAX=3", "db.url:required@a.toml:2:1"),
        ("||DB_MAX=3", "DB_URL:required"),
        ("db = {url = 'a', min = 9}|db: {max: 3}|", "db.min:too_big@a.toml:1:24"),
        ("db = {url = 'a', min = 'x'}|db: {min: 9}|", "db.min:too_big@b.yaml:1:11"),
        ("db = {url = 'a', min = 'x'}|db: {min: y}|DB_MIN=9;HOSTS=a\0", "DB_MIN:too_big HOSTS:invalid_text"),
        ("db.url = 'a'|db: {url: null}|", "db.url:required@b.yaml:1:11"),
        ("db.url = 'a'\nport = 1|debgu: 1|", "port:unknown_field@a.toml:2:1 debgu:unknown_field@b.yaml:1:1"),
        ("db.url = 'a'|db: {url: b, dsn: c}|", "db.url:duplicate@b.yaml:1:11"),
        ("db.url = 'a'|db: [|", ":malformed@b.yaml:1:6"),
        ("db.url = 'a'|debug = true|DB_MIN=1", ":invalid_type@b.yaml:1:1"),
        ("db.url = 'a'||POOLS_US_MIN=x", "POOLS_US_URL:required POOLS_US_MIN:invalid_integer"),
    ];
    table(&cases, |case| {
        let [toml, yaml, env] = case.split('|').collect::<Vec<_>>()[..] else { panic!("{case}") };
        let files =
            input::layers().with(input::toml(toml).named("a.toml")).with(input::yaml(yaml).named("b.yaml"));
        located(Config::parse(files.with(variables(env))))
    });
    assert_eq!(located(Config::parse(input::layers())), "db.url:required");
    let layers = input::layers()
        .with(variables("DB_URL=a;DB_MIN=x"))
        .with(input::json(r#"{"db": {"min": 9}}"#).named("c"));
    assert_eq!(located(Config::parse(layers)), "db.min:too_big@c:1:16");
}

#[test]
fn a_later_layer_may_pick_another_variant() {
    let cases = [
        ("SINK_TO=x,y", r#"Some(File { path: "p", to: "x,y" })"#),
        ("SINK_KIND=mail;SINK_TO=x,y", r#"Some(Mail { to: ["x", "y"] })"#),
    ];
    table(&cases, |env| {
        let file = input::yaml("db: {url: a}\nsink: {kind: file, path: p, to: t}");
        located(Config::parse(input::layers().with(file).with(variables(env))).map(|config| config.sink))
    });
}

#[test]
fn unknown_variables_are_reported_beside_the_issues_of_files() {
    let layers = input::layers()
        .with(input::toml("db.min = 1"))
        .with(variables("A_DB_ULR=a").prefix("A_").deny_unknown());
    assert_eq!(located(Config::parse(layers)), "db.url:required@1:1 A_DB_ULR:unknown_field");
}

#[test]
fn what_serde_reads_is_a_layer() {
    let packed = rmp_serde::to_vec(&json!({"db": {"dsn": "packed", "max": 9}, "hosts": ["a"]})).unwrap();
    let mut deserializer = rmp_serde::Deserializer::new(&packed[..]);
    let layers = input::layers().with(input::serde(&mut deserializer)).with(input::toml("db.min = 7"));
    assert_eq!(Config::parse(layers).unwrap().db, db("packed", 7, 9));
}

#[test]
fn layers_can_be_shared_with_another_thread() {
    let mut message = rmp_serde::Deserializer::new(&b"\x81\xa1a\x01"[..]);
    let path = std::path::Path::new("b.yaml");
    let layers =
        input::layers().with(input::serde(&mut message)).with(input::yaml("b: 300").named(path.display()));
    let parse = || located(std::collections::BTreeMap::<String, u8>::parse(&layers));
    assert_eq!(std::thread::scope(|scope| scope.spawn(parse).join().unwrap()), "b:too_big@b.yaml:1:4");
}

#[test]
fn a_name_that_is_not_text_is_an_issue_whatever_it_holds() {
    #[derive(Schema, Debug)]
    struct Extras {
        extra: BTreeMap<String, serde_json::Value>,
    }
    for value in ["1", "[1]", "[]", r#"{"a": [null]}"#] {
        for name in [&b"caf\xe9"[..], br"\ud800"] {
            let json = [br#"{"extra": {""#, name, b"\": ", value.as_bytes(), b"}}"].concat();
            let errors = Extras::parse(input::layers().with(input::json(&json))).unwrap_err();
            assert_eq!(
                errors.iter().map(|issue| issue.code()).collect::<Vec<_>>(),
                ["invalid_text"],
                "{value}"
            );
        }
    }
}
