//! Each kind of type and field inside a deep patch.

use std::collections::HashMap;
use std::fmt::Debug;
use std::sync::Arc;

use formwork::{Limits, Schema, input};
use serde::Deserialize;

use crate::support::{block_on, form, forms, issues, json, outcome, table};

#[derive(Schema, Clone, Debug, PartialEq)]
struct Size {
    w: u8,
    h: Option<u8>,
}

#[derive(Schema, Debug)]
#[schema(view(Patch, partial(deep), derive(Debug)))]
struct Holder<T> {
    v: T,
}

/// Checks what each patch makes of the stored value. In JSON, `'` stands for `"`.
#[track_caller]
fn patches<T: Schema + Debug>(stored: &str, cases: &[(&str, &str)]) {
    let document = |value: &str| format!("{{'v': {value}}}").replace('\'', "\"");
    table(cases, |patch| {
        let stored = json::<Holder<T>>(&document(stored)).unwrap();
        outcome(
            json::<Patch<T>>(&document(patch)).and_then(|patch| patch.apply(stored)).map(|holder| holder.v),
        )
    });
}

#[test]
fn what_has_no_members_is_replaced() {
    patches::<u8>("1", &[("2", "2"), ("null", "v:required"), ("'x'", "v:invalid_integer")]);
    patches::<Vec<Size>>(
        "[{'w': 1, 'h': 1}]",
        &[("[{'w': 2}]", "[Size { w: 2, h: None }]"), ("[{'h': 2}]", "v[0].w:required")],
    );
}

#[test]
fn wrappers_change_nothing() {
    #[derive(Schema, Debug)]
    struct Frame(#[schema(refine(|size| size.w > 0))] Box<Size>);
    #[derive(Schema, Debug)]
    struct Sharing {
        size: Option<Arc<Size>>,
    }
    patches::<Frame>(
        "{'w': 1, 'h': 1}",
        &[("{'w': 2}", "Frame(Size { w: 2, h: Some(1) })"), ("{'w': 0}", "v:refine")],
    );

    let size = Arc::new(Size { w: 1, h: Some(1) });
    let patched = form::<Patch<Sharing>>("v.size.w=2")
        .unwrap()
        .apply(Holder { v: Sharing { size: Some(size.clone()) } });
    assert_eq!((patched.unwrap().v.size.as_deref(), size.w), (Some(&Size { w: 2, h: Some(1) }), 1));
    let in_map = Holder { v: HashMap::from([(1_u8, size.clone())]) };
    assert_eq!(issues(form::<Patch<_>>("v[1].w=2").unwrap().apply(in_map)), "v[1]:internal");
}

#[test]
fn the_variant_that_is_stored_is_merged_and_any_other_replaces_it() {
    #[derive(Schema, Debug)]
    #[schema(tag = "t")]
    enum Internal {
        Box(Size),
        Line { length: u8, dashed: Option<bool> },
        Dot,
    }
    #[derive(Schema, Debug)]
    #[schema(tag = "t", content = "c")]
    enum Adjacent {
        Box(Size),
        Count(u8),
    }
    #[derive(Schema, Debug)]
    enum External {
        Box(Size),
        Count(u8),
        Dot,
    }
    #[derive(Schema, Debug)]
    #[schema(untagged)]
    enum Untagged {
        Box(Size),
        Count(u8),
    }
    let merged = "Box(Size { w: 1, h: Some(2) })";
    patches::<Internal>(
        "{'t': 'Box', 'w': 1}",
        &[
            ("{'t': 'Box', 'h': 2}", merged),
            ("{'t': 'Line', 'length': 2, 'w': null}", "Line { length: 2, dashed: None }"),
            ("{'t': 'Line'}", "v.length:required"),
            ("{'t': 'Dot'}", "Dot"),
            ("{'t': 'Oval'}", "v.t:invalid_choice"),
            ("{'h': 2}", "v.t:required"),
        ],
    );
    patches::<Adjacent>(
        "{'t': 'Box', 'c': {'w': 1}}",
        &[
            ("{'t': 'Box', 'c': {'h': 2}}", merged),
            ("{'t': 'Count', 'c': 2}", "Count(2)"),
            ("{'t': 'Count'}", "v.c:required"),
        ],
    );
    patches::<External>(
        "{'Box': {'w': 1}}",
        &[
            ("{'Box': {'h': 2}}", merged),
            ("{'Count': 2}", "Count(2)"),
            ("{'Box': null, 'Count': 2}", "Count(2)"),
            ("'Dot'", "Dot"),
            ("{'Dot': null}", "Dot"),
        ],
    );
    patches::<Untagged>(
        "{'w': 1, 'h': 2}",
        &[("{'w': 3}", "Box(Size { w: 3, h: None })"), ("4", "Count(4)")],
    );
    forms::<Patch<Internal>>(&[("v.t=Line&v.dashed=", ""), ("v.t=Dot", "")]);
    forms::<Patch<Adjacent>>(&[("v.t=Box&v.c.h=1", ""), ("v.t=Count&v.c=1", "")]);
    forms::<Patch<External>>(&[("v.Box.h=", ""), ("v=Dot", ""), ("v.Count=1", "")]);
}

#[test]
fn flattened_fields_are_merged() {
    #[derive(Schema, Debug)]
    #[schema(view(Edit, partial(deep), derive(Debug)))]
    struct Item {
        id: u8,
        #[schema(flatten)]
        size: Option<Size>,
        #[schema(flatten)]
        rest: std::collections::BTreeMap<String, u8>,
    }
    let cases = [
        ("h=2&b=3", r#"Item { id: 1, size: Some(Size { w: 1, h: Some(2) }), rest: {"a": 1, "b": 3} }"#),
        ("id=2&a=", "Item { id: 2, size: Some(Size { w: 1, h: None }), rest: {} }"),
        ("w=&b=x", "w:required b:invalid_integer"),
    ];
    let stored = || form::<Item>("id=1&w=1&a=1").unwrap();
    table(&cases, |body| outcome(form::<Edit>(body).and_then(|edit| edit.apply(stored()))));
    assert_eq!(outcome(form::<Edit>("id=2")), "Edit { id: Some(2), size: None, rest: None }");
    forms::<Edit>(&[("h=2&b=3&a=", "")]);
    patches::<Item>(
        "{'id': 1}",
        &[("{'a': 2}", r#"Item { id: 1, size: None, rest: {"a": 2} }"#), ("{'h': 2}", "v.w:required")],
    );
}

#[test]
fn fields_keep_their_ways_of_being_read() {
    #[derive(Schema, Deserialize, Debug)]
    struct Timer {
        #[schema(skip, default = 9)]
        #[allow(dead_code, reason = "only `Debug` shows it")]
        runs: u8,
        scale: u8,
        #[schema(from = u8, default = 1, range(max = 9), convert(|ticks, scale| ticks.checked_mul(*scale).ok_or("overflows")), no_format)]
        ticks: u8,
        #[schema(parse_with = |text| u8::from_str_radix(text, 16), format_with = |n| format!("{n:x}"))]
        hex: Option<u8>,
        #[serde(with = "serde_with::As::<Option<serde_with::DisplayFromStr>>")]
        text: Option<u8>,
    }
    patches::<Timer>(
        "{'scale': 2, 'ticks': 2, 'hex': 'f', 'text': '1'}",
        &[
            ("{'scale': 3}", "Timer { runs: 9, scale: 3, ticks: 4, hex: Some(15), text: Some(1) }"),
            (
                "{'ticks': 3, 'hex': '10', 'text': null}",
                "Timer { runs: 9, scale: 2, ticks: 6, hex: Some(16), text: None }",
            ),
            (
                "{'ticks': null, 'hex': null}",
                "Timer { runs: 9, scale: 2, ticks: 2, hex: None, text: Some(1) }",
            ),
            ("{'ticks': 10, 'text': 1}", "v.ticks:too_big v.text:invalid_value"),
            ("{'ticks': 9, 'scale': 99}", "v.ticks:invalid_value"),
        ],
    );
    forms::<Patch<Timer>>(&[("v.hex=1f&v.text=2", "")]);
}

#[test]
fn a_view_may_require_alias_or_embed_what_it_merges() {
    type Maybe = Option<Size>;
    #[derive(Schema, Debug, PartialEq)]
    enum Level {
        Low,
        High,
    }
    #[derive(Schema, Debug)]
    struct Name(String);
    #[derive(Schema, Debug)]
    #[schema(view(Edit, partial(deep), require(a), derive(Debug)))]
    struct Model {
        a: Option<Size>,
        #[schema(json)]
        b: Maybe,
        #[schema(default = Level::High)]
        level: Level,
        #[schema(length(min = 2))]
        name: Name,
    }
    let stored = || form::<Model>("a.w=1&b.w=1&level=low&name=ab").unwrap();
    let edit = Edit::parse([("a.h", "2"), ("b", r#"{"h": 3}"#), ("level", "")]).unwrap();
    assert_eq!((&edit.level, edit.format().get("b")), (&Some(Level::High), Some(r#"{"h":3}"#)));
    let model = edit.apply(stored()).unwrap();
    assert_eq!((model.a, model.b), (Some(Size { w: 1, h: Some(2) }), Some(Size { w: 1, h: Some(3) })));
    assert_eq!(issues(json::<Edit>(r#"{"a": null, "name": "a"}"#)), "a.w:required name:too_short");
}

#[test]
fn contexts_are_passed_down_and_async_checks_run_on_the_merged_value() {
    #[derive(Schema, Debug)]
    #[schema(context(taken: String))]
    struct Account {
        #[schema(refine(async |name, taken| name != taken), length(max = taken.len()))]
        name: String,
        age: Option<u8>,
    }
    #[derive(Schema, Debug)]
    #[schema(context(taken: String), view(Edit, partial(deep)))]
    struct Team {
        #[schema(async)]
        accounts: HashMap<u8, Account>,
    }
    let taken = String::from("ann");
    let patched = |body: &str| {
        let team = Team { accounts: HashMap::from([(1, Account { name: "bo".into(), age: Some(3) })]) };
        let edit = block_on(Edit::parser().context(&taken).parse_async(input::urlencoded(body)))?;
        let team = block_on(Team::parser().context(&taken).apply_async(edit, team))?;
        Ok(team.format().to_urlencoded().replace("accounts", "").replace("%5B", "").replace("%5D", ""))
    };
    let cases = [
        ("accounts[1].name=al&accounts[2].name=cy", r#""1.name=al&1.age=3&2.name=cy&2.age=""#),
        ("accounts[1].name=ann&accounts[2].name=ann", "accounts[1].name:refine accounts[2].name:refine"),
        ("accounts[1].name=anna", "accounts[1].name:too_long"),
    ];
    table(&cases, |body| outcome(patched(body)));
}

#[test]
fn endless_nesting_is_an_issue() {
    #[derive(Schema, Debug)]
    #[schema(view(Edit, partial(deep)))]
    struct Node {
        next: Option<Box<Node>>,
    }
    let document = format!("{}null{}", r#"{"next":"#.repeat(9000), "}".repeat(9000));
    let parser = Edit::parser().limits(Limits::default().depth(usize::MAX));
    assert_eq!(issues(parser.parse(input::json(&document))), ":limit");
}
