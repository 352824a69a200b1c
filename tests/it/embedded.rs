//! `flag`, and `json` on a field.

use std::collections::BTreeMap;

use formwork::{FormData, Limits, Schema};

use crate::support::{env, form, forms, issues, json, outcome, table};

#[test]
fn a_flag_is_true_for_anything_but_a_word_for_false() {
    #[derive(Schema, Debug)]
    struct View {
        #[schema(flag)]
        pretty: bool,
        #[schema(flag)]
        preview: Option<bool>,
    }
    let pair = |view: Result<View, _>| outcome(view.map(|view| (view.pretty, view.preview)));
    let cases = [
        ("", "(false, None)"),
        ("pretty&preview=Preview", "(true, Some(true))"),
        ("pretty=OFF&preview=0", "(false, Some(false))"),
        ("pretty=false&pretty=&preview.x=3&preview.y=0", "(true, Some(true))"),
    ];
    table(&cases, |body| pair(form(body)));
    forms::<View>(&cases.map(|(body, _)| (body, "")));
    assert_eq!(pair(env("PREVIEW=")), "(false, Some(true))");
    assert_eq!(pair(json(r#"{"pretty":true,"preview":null}"#)), "(true, None)");
}

#[derive(Schema, Debug, PartialEq)]
struct Hook {
    token: String,
    #[schema(json)]
    payload: Payload,
    #[schema(json, length(max = 2))]
    ids: Option<Vec<u8>>,
}

#[derive(Schema, Debug, PartialEq)]
struct Payload {
    user: User,
    rows: Vec<Vec<f64>>,
    labels: BTreeMap<String, Option<bool>>,
}

#[derive(Schema, Debug, PartialEq)]
struct User {
    #[schema(range(min = 1))]
    id: u32,
    name: Option<String>,
}

const PAYLOAD: &str =
    r#"{"user":{"id":7,"name":"a \"b\""},"rows":[[],[1.5,2]],"labels":{"a.b":null,"c":true}}"#;

#[test]
fn a_json_field_is_read_and_written_as_json() {
    let sent: FormData = [("token", "t"), ("payload", PAYLOAD), ("ids", "[]")].into_iter().collect();
    let hook = Hook::parse(&sent).unwrap();
    assert_eq!((hook.payload.user.id, &hook.ids), (7, &Some(vec![])));
    assert_eq!(hook.format(), sent);
    assert_eq!(env(&format!("TOKEN=t;PAYLOAD={PAYLOAD};IDS=[]")).as_ref(), Ok(&hook));
    assert_eq!(json(&format!(r#"{{"token":"t","payload":{PAYLOAD},"ids":[]}}"#)), Ok(hook));
}

#[test]
fn issues_inside_keep_their_paths_and_codes() {
    forms::<Hook>(&[
        (
            r#"payload={"user":{"id":0},"rows":[["x"]]}&ids=[1,2,3]"#,
            "token:required payload.user.id:too_small payload.rows[0][0]:invalid_number ids:too_long",
        ),
        (r#"token=t&payload={"user":&ids=1"#, "payload:malformed ids:invalid_type"),
        (r#"token=t&payload={"user":{"id":1}}&ids="#, ""),
    ]);
    let parser = Hook::parser().limits(Limits::default().values(5));
    assert_eq!(issues(parser.parse([("token", "t"), ("payload", PAYLOAD)])), ":limit");
}

#[cfg(feature = "multipart")]
#[test]
fn a_file_part_can_hold_the_json() {
    let file = formwork::Upload::new("blob", "application/json", PAYLOAD);
    let hook = Hook::parse(formwork::input::multipart().text("token", "t").file("payload", file)).unwrap();
    assert_eq!(hook.payload.user.id, 7);
}
