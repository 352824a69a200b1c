//! Inputs that a parser could take for something else without a word.

mod limits;
mod spellings;
mod variants;

use std::collections::BTreeMap;

use formwork::{Limits, Schema, input};
use serde_json::Value;

use crate::support::{env, form, issues, json, only, outcome, table};

#[derive(Schema, Debug, PartialEq)]
#[schema(untagged)]
enum Target {
    Batch { ids: Vec<u32>, dry_run: Option<bool> },
    One { id: u32 },
}

#[test]
fn no_variant_wins_by_leaving_another_ones_key_unread() {
    #[derive(Schema, Debug)]
    struct Flat {
        note: Option<String>,
        #[schema(flatten)]
        target: Target,
    }
    let cases = [
        (r#"{"id":7}"#, "One { id: 7 }"),
        (r#"{"id":7,"dry_run":true,"note":"a"}"#, "One { id: 7 }"),
        (r#"{"id":"x"}"#, ":invalid_value"),
        (r#"{"ids":[7],"id":null}"#, "Batch { ids: [7], dry_run: None }"),
        (r#"{"other":1}"#, "Batch { ids: [], dry_run: None }"),
    ];
    table(&cases, |text| outcome(json::<Target>(text)));
    table(&cases, |text| outcome(json::<Flat>(text).map(|flat| flat.target)));
    assert_eq!(form("id=7&ids="), Ok(Target::One { id: 7 }));
    assert_eq!(env("ID=7"), Ok(Target::One { id: 7 }));
    assert_eq!(json(r#"[{"id":7}]"#), Ok(vec![Target::One { id: 7 }]));
}

#[test]
fn the_message_says_what_is_wrong_with_the_variant_that_was_meant() {
    #[derive(Schema, Debug)]
    #[schema(untagged)]
    enum Kdf {
        Rounds {
            name: String,
            #[schema(range(min = 5000))]
            rounds: u32,
        },
        Memory {
            name: String,
            megabytes: u32,
        },
        Preset(u8),
    }
    let cases = [
        (r#"{"k":{"name":"a","rounds":1}}"#, "k: rounds: must be at least 5000"),
        (r#"{"k":{"megabytes":"x"}}"#, "k: name: is required; megabytes: must be a whole number"),
        (r#"{"k":300}"#, "k: must be at most 255"),
        (r#"{"k":{"name":"a"}}"#, "k: must be {name, rounds}, {name, megabytes} or a whole number"),
    ];
    table(&cases, |text| json::<BTreeMap<String, Kdf>>(text).unwrap_err().to_string());
}

#[test]
fn a_repeated_checkbox_or_list_stays_in_its_row() {
    #[derive(Schema, Debug)]
    struct Table {
        rows: Vec<Row>,
    }
    #[derive(Schema, Debug)]
    struct Row {
        id: Option<u8>,
        done: bool,
        tags: Vec<u8>,
    }
    let cases = [
        ("id=1 done=0 done=1 id=2 done=0", "[(Some(1), true, []), (Some(2), false, [])]"),
        ("done=0 id=1 done=1 done=0 id=2", "[(Some(1), false, []), (Some(2), true, [])]"),
        ("id=1 tags=7 tags=8 id=2", "[(Some(1), false, [7, 8]), (Some(2), false, [])]"),
        ("done=1 id=0 id=1", "[(Some(0), true, []), (Some(1), false, [])]"),
    ];
    table(&cases, |pairs| {
        let body: Vec<_> =
            pairs.split(' ').map(|pair| format!("rows[][{}", pair.replace('=', "]="))).collect();
        let rows = form::<Table>(&body.join("&")).map(|table| table.rows);
        outcome(rows.map(|rows| rows.into_iter().map(|row| (row.id, row.done, row.tags)).collect::<Vec<_>>()))
    });
}

#[derive(Schema, Debug)]
struct Post {
    comment: Option<String>,
    tags: Option<Vec<String>>,
    stars: Option<u8>,
    place: Option<Place>,
    labels: Option<BTreeMap<String, u8>>,
}

#[derive(Schema, Debug)]
struct Place {
    city: String,
}

#[test]
fn the_direction_of_a_text_is_an_unknown_key() {
    let body = "comment=Hello&comment.dir=ltr&tags=a&tags.dir=rtl&stars=3&stars.dir=ltr";
    let post = form::<Post>(body).unwrap();
    assert_eq!(
        (post.comment.unwrap(), post.tags.unwrap(), post.stars),
        ("Hello".into(), vec!["a".to_owned()], Some(3))
    );
    assert_eq!(form::<Post>("comment=&comment.dir=ltr").unwrap().comment, None);
    let denied = issues(Post::parser().deny_unknown().parse(input::urlencoded(body)));
    assert_eq!(denied, "comment.dir:unknown_field tags.dir:unknown_field stars.dir:unknown_field");
    for body in ["comment.text=Hello", "comment=a&comment[]=b"] {
        assert_eq!(issues(form::<Post>(body)), "comment:invalid_type");
    }
}

#[test]
fn a_blank_string_is_no_list_or_group_under_strict() {
    let strict = |text| issues(Post::parser().strict().parse(input::json(text)));
    let blanks = r#"{"tags":"","place":" ","labels":""}"#;
    assert_eq!(strict(blanks), "tags:invalid_type place:invalid_type labels:invalid_type");
    assert_eq!(strict(r#"{"comment":"","tags":null,"place":null}"#), "");
    assert_eq!(issues(json::<Post>(blanks)), "");
}

#[test]
fn a_field_inside_a_value_that_cannot_be_read_is_not_fine() {
    let check = |text, path| issues(Post::parser().check_fields(input::json(text), [path]));
    assert_eq!(check(r#"{"place":5,"stars":"x"}"#, "place.city"), "place:invalid_type");
    assert_eq!(check(r#"{"tags":{}}"#, "tags[0]"), "tags:invalid_type");
    assert_eq!(check("[]", "comment"), ":invalid_type");
    assert_eq!(check(r#"{"place":5}"#, "comment"), "");
}

#[test]
fn cleaned_pieces_are_json_values_too() {
    #[derive(Schema, Debug)]
    struct Tags {
        #[schema(split = ",", lowercase)]
        tags: Vec<Value>,
    }
    for tags in
        [json::<Tags>(r#"{"tags":"A,B"}"#), json(r#"{"tags":["A","B"]}"#), form("tags=A,B"), env("TAGS=A,B")]
    {
        assert_eq!(tags.unwrap().tags, ["a", "b"]);
    }
}

#[test]
fn a_wrong_json_type_is_not_blamed_on_quotes() {
    assert_eq!(only(json::<u8>("true")).message(), "must be a number");
    assert_eq!(only(bool::parser().strict().parse(input::json("1"))).message(), "must be true or false");
    assert_eq!(
        only(u8::parser().strict().parse(input::json("\"1\""))).message(),
        "must be a number, without quotes"
    );
}

#[test]
fn a_batch_of_numbers_is_bounded_by_bytes_unless_a_limit_is_set() {
    let vectors = vec![vec![0.5_f32; 1536]; 100];
    let (text, value) = (serde_json::to_string(&vectors).unwrap(), serde_json::to_value(&vectors).unwrap());
    assert_eq!(json::<Vec<Vec<f32>>>(&text).as_ref(), Ok(&vectors));
    assert_eq!(Vec::<Vec<f32>>::parse(&value).as_ref(), Ok(&vectors));
    assert_eq!(json::<Value>(&text).as_ref(), Ok(&value));
    let pairs = format!("[{}[1,2]]", "[1,2],".repeat(450_000));
    assert_eq!(json::<Vec<[u8; 2]>>(&pairs).unwrap().len(), 450_001);

    for (max, expected) in [(153_600, ""), (153_599, ":limit")] {
        let parser = Vec::<Vec<f32>>::parser().limits(Limits::default().values(max));
        assert_eq!(
            (&*issues(parser.parse(input::json(&text))), &*issues(parser.parse(&value))),
            (expected, expected)
        );
    }
    // Numbers where something else belongs get no such allowance.
    assert_eq!(issues(json::<Vec<Vec<Place>>>(&text)), ":limit");
    assert_eq!(issues(json::<Vec<u8>>("[1, 2.5 ,-1,\n3]")), "[1]:invalid_integer [2]:too_small");
}

#[test]
fn a_raised_depth_limit_holds_on_a_stack_of_one_mebibyte() {
    #[derive(Schema, Debug)]
    struct Tree {
        next: Option<Box<Tree>>,
        list: Vec<Tree>,
        size: Option<u8>,
    }
    let run = || {
        let limits = Limits::default().depth(usize::MAX);
        let nested = |open: &str, close: &str| format!("{}{{}}{}", open.repeat(50_000), close.repeat(50_000));
        for text in [nested(r#"{"size":"x","next":"#, "}"), nested(r#"{"list":["#, "]}")] {
            assert_eq!(issues(Tree::parser().limits(limits).parse(input::json(&text))), ":limit");
            assert_eq!(issues(Value::parser().limits(limits).parse(input::json(&text))), ":limit");
        }
        let key = "next.".repeat(50_000) + "size";
        assert_eq!(issues(Tree::parser().limits(limits).parse([(key, "1")])), ":limit");
    };
    std::thread::Builder::new().stack_size(1 << 20).spawn(run).unwrap().join().unwrap();
}
