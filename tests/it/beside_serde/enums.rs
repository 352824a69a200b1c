//! Enums tagged externally and adjacently, `other`, and single untagged variants.

use formwork::{Kind, Schema, input};
use serde::Deserialize;

use super::rewritten;
use crate::support::{block_on, env, everywhere, form, issues, json, only, outcome, table};

#[derive(Schema, Debug, PartialEq)]
#[serde(rename_all = "lowercase")]
enum Shape {
    Point,
    #[serde(alias = "box")]
    Square(#[schema(range(min = 1))] u8),
    Line(u8, #[schema(range(max = 9))] u8),
    Circle {
        #[schema(range(min = 1))]
        radius: u8,
        #[schema(secret)]
        key: Option<String>,
    },
    Note(Option<String>),
}

#[derive(Schema, Debug)]
struct Drawing {
    shape: Shape,
    more: Vec<Shape>,
    spare: Option<Shape>,
}

#[test]
fn a_variants_content_is_under_its_name() {
    everywhere::<Drawing>(&[
        ("'shape':{'square':2}", ""),
        ("'shape':{'square':0}", "shape.square:too_small"),
        ("'shape':{'box':'x'}", "shape.box:invalid_integer"),
        ("'shape':{'line':[1,2]},'spare':{'note':'a'}", ""),
        ("'shape':{'line':['x',10]}", "shape.line[0]:invalid_integer shape.line[1]:too_big"),
        (
            "'shape':{'circle':{'radius':0}},'more':[{'square':0}]",
            "shape.circle.radius:too_small more[0].square:too_small",
        ),
        ("'shape':{'square':1,'note':'a'}", "shape:exactly_one"),
        ("", "shape:required"),
    ]);
}

#[test]
fn a_name_alone_picks_a_variant() {
    let shape = |text: &str| outcome(json::<Shape>(text));
    let cases = [
        (r#""point""#, "Point"),
        (r#"" POINT ""#, "Point"),
        (r#"{"point":null}"#, "Point"),
        (r#"{"point":1}"#, "point:invalid_type"),
        (r#""note""#, "Note(None)"),
        (r#""circle""#, "circle.radius:required"),
        (r#""oval""#, ":invalid_choice"),
        (r#"{"oval":1}"#, ":invalid_choice"),
        ("{}", ":exactly_one"),
    ];
    table(&cases, shape);
}

#[test]
fn a_form_may_hold_the_inputs_of_every_variant() {
    let page = "shape.square=x&shape.circle.radius=3&shape.note=&spare=&spare.square=";
    assert_eq!(rewritten::<Drawing>(&format!("shape=circle&{page}")), "shape.circle.radius=3&spare=");
    assert_eq!(issues(form::<Drawing>(&format!("shape=square&{page}"))), "shape.square:invalid_integer");
    assert_eq!(
        rewritten::<Drawing>("shape=point&more=note&more=point"),
        "shape=point&more[0].note=&more[0]=note&more[1]=point&spare="
    );
    assert_eq!(issues(form::<Drawing>("shape.oval=1")), "shape:invalid_choice");
    let strict = Drawing::parser().deny_unknown();
    assert_eq!(
        issues(strict.parse(input::urlencoded("shape.square=1&shape.oval=1"))),
        "shape.oval:unknown_field"
    );
}

#[test]
fn rules_and_secrets_hold_for_a_value_built_in_code() {
    let circle = Shape::Circle { radius: 0, key: Some("k".into()) };
    assert_eq!(issues(circle.validate()), "circle.radius:too_small");
    assert_eq!(circle.format().to_urlencoded(), "circle.radius=0");
    assert_eq!(issues(Shape::Line(1, 10).validate()), "line[1]:too_big");
}

#[test]
fn an_externally_tagged_enum_can_be_flattened() {
    #[derive(Schema, Debug)]
    struct Item {
        id: u8,
        #[serde(flatten)]
        shape: Shape,
    }
    #[derive(Schema, Debug)]
    struct Loose {
        #[serde(flatten)]
        shape: Option<Shape>,
    }
    everywhere::<Item>(&[("'id':1,'square':2", ""), ("'id':1,'square':0", "square:too_small")]);
    assert_eq!(
        only(form::<Item>("id=1")).message(),
        "fill in exactly one of: point, square, line, circle, note"
    );
    assert_eq!(json::<Item>(r#"{"id":1,"point":null}"#).unwrap().shape, Shape::Point);
    assert_eq!(outcome(form::<Loose>("square=&circle.radius=")), "Loose { shape: None }");
    assert_eq!(rewritten::<Loose>("point="), "point=");
}

#[derive(Schema, Debug, PartialEq)]
#[serde(tag = "kind", content = "data", rename_all = "lowercase")]
enum Message {
    Ping,
    Text(#[schema(length(max = 3))] String),
    Move(i8, i8),
    Login {
        name: String,
    },
    #[serde(other)]
    Unknown,
}

#[test]
fn content_stands_beside_its_tag() {
    everywhere::<Message>(&[
        ("'kind':'ping'", ""),
        ("'kind':'text','data':'abc'", ""),
        ("'kind':'text','data':'abcd'", "data:too_long"),
        ("'kind':'text'", "data:required"),
        ("'kind':'move','data':[1,-1]", ""),
        ("'kind':'login','data':{}", "data.name:required"),
        ("'kind':'newer','data':{'a':1}", ""),
        ("'data':'a'", "kind:required"),
    ]);
    assert_eq!(issues(json::<Message>(r#"{"kind":"ping","data":1}"#)), "data:invalid_type");
    assert_eq!(rewritten::<Message>("kind=move&data=1&data=2"), "kind=move&data[0]=1&data[1]=2");
    let description = Message::describe();
    let text = description.variants()[1].value().unwrap();
    assert_eq!((description.kind(), text.field("data").unwrap().value().kind()), (Kind::Tagged, Kind::Text));
}

#[test]
fn other_takes_unknown_names_but_not_a_missing_one() {
    #[derive(Schema, Debug, PartialEq)]
    enum Plan {
        Free,
        #[serde(other)]
        Unknown,
    }
    assert_eq!(formwork::parse_value("free"), Ok(Plan::Free));
    assert_eq!(formwork::parse_value("gold"), Ok(Plan::Unknown));
    assert_eq!(issues(formwork::parse_value::<Plan>("")), ":required");
    assert_eq!(issues(json::<Plan>("7")), ":invalid_type");
}

#[test]
fn untagged_variants_are_tried_last() {
    #[derive(Schema, Deserialize, Debug, PartialEq)]
    #[serde(rename_all = "lowercase")]
    enum Limit {
        None,
        Percent(u8),
        #[serde(untagged)]
        Count(u32),
        #[serde(untagged)]
        Named(#[schema(length(min = 2))] String),
    }
    #[derive(Schema, Debug)]
    struct Quota {
        limit: Limit,
    }
    everywhere::<Quota>(&[
        ("'limit':'none'", ""),
        ("'limit':{'percent':5}", ""),
        ("'limit':7", ""),
        ("'limit':'a'", "limit:invalid_value"),
    ]);
    assert_eq!(env::<Quota>("LIMIT=none").unwrap().limit, Limit::None);
    assert_eq!(form::<Quota>("limit=gold").unwrap().limit, Limit::Named("gold".into()));
    assert_eq!(issues(Limit::Named("a".into()).validate()), ":too_short");
}

#[test]
fn variants_have_async_checks_and_generics() {
    #[derive(Schema, Debug, PartialEq)]
    enum Owner<T> {
        Nobody,
        Team(T, #[schema(refine(async |name| name != "root"))] String),
        #[serde(untagged)]
        Id(#[schema(refine(async |id| *id > 0))] u8),
    }
    let parser = Owner::<u8>::parser();
    let parse = |text| outcome(block_on(parser.parse_async(input::json(text))));
    assert_eq!(parse(r#"{"Team":[1,"a"]}"#), r#"Team(1, "a")"#);
    assert_eq!(parse(r#"{"Team":[1,"root"]}"#), "Team[1]:refine");
    assert_eq!((parse("0"), parse(r#""Nobody""#)), (":refine".into(), "Nobody".into()));
    assert_eq!(issues(block_on(parser.validate_async(&Owner::Team(1, "root".into())))), "Team[1]:refine");
}

#[test]
fn a_variant_may_be_named_by_a_blank_or_twice() {
    #[derive(Schema, Deserialize, Debug, PartialEq)]
    #[serde(rename_all = "lowercase")]
    enum Level {
        #[serde(rename = "")]
        Unset,
        #[serde(alias = "info")]
        Info,
    }
    #[derive(Schema, Debug)]
    struct Log {
        level: Level,
        spare: Option<Level>,
    }
    everywhere::<Log>(&[("'level':''", ""), ("'level':'info','spare':''", ""), ("", "level:required")]);
    assert_eq!(outcome(form::<Log>("level=")), "Log { level: Unset, spare: None }");
}
