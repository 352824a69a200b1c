//! Tuple structs, markers, double options, and defaults.

use std::marker::PhantomData;
use std::sync::atomic::{AtomicU32, Ordering};

use formwork::{Kind, Schema, input};
use serde::Deserialize;

use super::rewritten;
use crate::support::{block_on, env, everywhere, form, issues, json, outcome};

#[test]
fn a_tuple_struct_is_a_list_with_rules_for_each_place() {
    #[derive(Schema, Debug, PartialEq)]
    struct Contact(#[schema(lowercase, email)] String, Option<u8>, #[schema(default = 3)] u8);
    #[derive(Schema, Debug)]
    struct Form {
        to: Contact,
    }
    everywhere::<Form>(&[
        ("'to':['A@b.c',1,2]", ""),
        ("'to':['a@b.c',null]", ""),
        ("'to':['a','x']", "to[0]:email to[1]:invalid_integer"),
        ("", "to:required"),
    ]);
    assert_eq!(issues(json::<Contact>(r#"["a@b.c"]"#)), ":too_short");
    assert_eq!(issues(json::<Contact>(r#"["a@b.c",1,2,3]"#)), ":too_long");
    assert_eq!(env::<Form>("TO=A@b.c,1").unwrap().to, Contact("a@b.c".into(), Some(1), 3));
    let description = Contact::describe();
    assert_eq!((description.kind(), description.fields()[0].rules()[0].name()), (Kind::List, "email"));
}

#[test]
fn transparent_passes_over_markers() {
    struct Unreadable;
    #[derive(Schema, Deserialize)]
    #[serde(transparent)]
    struct Id<T>(u8, PhantomData<T>);
    #[derive(Schema, Deserialize)]
    #[serde(transparent)]
    struct Cached {
        #[serde(default)]
        hits: u8,
        name: String,
    }
    assert_eq!(json::<Id<Unreadable>>("7").unwrap().0, 7);
    let cached = json::<Cached>(r#""a""#).unwrap();
    assert_eq!((cached.hits, &*cached.name), (0, "a"));
}

#[test]
fn a_field_may_have_an_empty_name() {
    #[derive(Schema, Deserialize, Debug)]
    struct Packages {
        #[serde(rename = "")]
        root: String,
    }
    #[derive(Schema, Debug)]
    struct Lock {
        packages: Packages,
    }
    let lock = json::<Lock>(r#"{"packages":{"":"app"}}"#).unwrap();
    assert_eq!(Lock::parse(lock.format()).unwrap().packages.root, "app");
    assert_eq!(rewritten::<Packages>("=app"), "=app");
}

#[test]
fn rules_apply_to_what_is_inside_two_options() {
    type Change<T> = Option<Option<T>>;
    #[derive(Schema, Debug)]
    #[schema(view(Patch, partial, derive(Debug)), view(Full, require(name), derive(Debug)))]
    #[allow(clippy::duplicated_attributes, reason = "both views derive `Debug`")]
    struct Update {
        #[schema(length(min = 2), refine(|name| name != &Some(Some("root".into()))))]
        name: Option<Option<String>>,
        #[schema(range(max = 9), refine(is_odd))]
        size: Change<u8>,
        #[schema(parse_with = str::parse, range(min = 1))]
        port: Change<u16>,
        #[schema(format_with = |n| format!("{n:02}"), when(size, is = 3, then(range(max = 5))))]
        hour: Option<Option<u8>>,
    }
    fn is_odd(n: &u8) -> bool {
        n % 2 == 1
    }
    let cases = [
        ("", ""),
        ("'name':null,'size':null,'port':null,'hour':null", ""),
        ("'name':'a','size':11,'port':0", "name:too_short size:too_big port:too_small"),
        ("'name':'root','size':2", "name:refine size:refine"),
        ("'size':3,'hour':6", "hour:too_big"),
    ];
    everywhere::<Update>(&cases);
    assert_eq!(rewritten::<Update>("port=80&hour=4&name="), "name=&port=80&hour=04");
    assert_eq!(issues(form::<Patch>("name=a&size=11")), "name:too_short size:too_big");
    assert_eq!(issues(form::<Full>("name=a")), "name:too_short");
}

#[test]
fn a_structs_default_is_evaluated_once() {
    static NEXT: AtomicU32 = AtomicU32::new(1);
    #[derive(Schema)]
    #[schema(default, view(Part, omit(name)))]
    struct Job {
        id: u32,
        name: String,
        root: u32,
        #[schema(skip)]
        trace: u32,
    }
    impl Default for Job {
        fn default() -> Self {
            let id = NEXT.fetch_add(1, Ordering::Relaxed);
            Self { id, name: id.to_string(), root: id, trace: id }
        }
    }
    #[derive(Schema)]
    #[schema(context(start: u32), default = Slow { id: start + NEXT.fetch_add(1, Ordering::Relaxed), ..Slow::fresh() })]
    struct Slow {
        #[schema(refine(async |id| *id > 0))]
        id: u32,
        one: u32,
        other: u32,
    }
    impl Slow {
        fn fresh() -> Self {
            let id = NEXT.fetch_add(1, Ordering::Relaxed);
            Self { id, one: id, other: id }
        }
    }
    let job = form::<Job>("").unwrap();
    assert_eq!((job.id, &*job.name, job.root, job.trace), (1, "1", 1, 1));
    let part = form::<Part>("id=9").unwrap();
    assert_eq!((part.id, part.root, part.trace), (9, 2, 2));
    let slow = block_on(Slow::parser().context(&100).parse_async(input::urlencoded(""))).unwrap();
    assert_eq!((slow.id, slow.one, slow.other), (103, 4, 4));
}

#[test]
fn an_alias_of_an_option_may_be_left_blank_when_it_is_converted() {
    #[derive(Schema)]
    struct Raw {
        from: u8,
        to: u8,
    }
    type Maybe = Option<u8>;
    #[derive(Schema, Debug)]
    struct Form {
        #[schema(from = Raw, convert(|plain| plain.to.checked_sub(plain.from).ok_or("is backwards")), no_format)]
        plain: Option<u8>,
        #[schema(from = Raw, convert(|aliased| aliased.to.checked_sub(aliased.from).ok_or("is backwards")), no_format)]
        aliased: Maybe,
    }
    assert_eq!(outcome(form::<Form>("plain.from=&aliased.from=")), "Form { plain: None, aliased: None }");
    assert_eq!(issues(form::<Form>("plain.from=1&aliased.from=1")), "plain.to:required aliased.to:required");
}
