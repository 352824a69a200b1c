//! Text with no type is offered as whatever is asked for, and is written so that it reads back.

use std::collections::BTreeMap;
use std::fmt::Debug;

use formwork::Schema;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::{Id, Job, One, Record, Shape};
use crate::support::{env, form, issues, only, shown};

#[track_caller]
fn read<T: DeserializeOwned + Serialize>(body: &str) -> T {
    form::<One<T>>(body).unwrap_or_else(|errors| panic!("{errors}")).v
}

#[track_caller]
fn written<T: DeserializeOwned + Serialize + Debug + PartialEq>(v: T) -> String {
    let value = One { v };
    assert_eq!(One::parse(value.format()).as_ref(), Ok(&value), "{}", shown(&value.format()));
    shown(&value.format())
}

#[test]
fn text_is_what_is_asked_for() {
    assert_eq!(read::<Id>("v=+007+"), Id(7));
    assert_eq!(read::<String>("v=007"), "007");
    assert_eq!(read::<f32>("v=1.5"), 1.5);
    assert_eq!(read::<i128>("v=-170141183460469231731687303715884105728"), i128::MIN);
    assert!(read::<bool>("v=false&v=on"));
    assert_eq!(read::<Shape>("v=Dot"), Shape::Dot);
    assert_eq!(read::<Vec<u8>>("v=1"), [1]);
    assert_eq!(read::<Vec<u8>>("v=1&v=2"), [1, 2]);
    assert_eq!(read::<Vec<u8>>("v[10]=1&v[9]=2"), [2, 1]);
    assert_eq!(read::<Vec<u8>>("v=1&v=&v=2"), [1, 2]);
    assert_eq!(read::<Vec<Shape>>("v[new][Circle]=2"), [Shape::Circle(2.0)]);
    assert_eq!(read::<BTreeMap<u8, bool>>("v[3]=on"), [(3, true)].into());
    let record = Record { id: Id(1), name: "7".into(), on: true, tags: vec!["a".into()], note: None };
    assert_eq!(read::<Record>("v.id=1&v[name]=7&v.on=on&v.tags[]=a"), record);
}

#[test]
fn a_reader_that_accepts_anything_gets_text_and_then_what_that_looks_like() {
    assert_eq!(read::<Job>("v.kind=Say&v.text=12"), Job::Say { text: "12".into() });
    assert_eq!(read::<Job>("v.kind=Sleep&v.secs=12&v.deep=true"), Job::Sleep { secs: 12, deep: true });
}

#[test]
fn nothing_is_dropped_silently() {
    assert_eq!(only(form::<One<Id>>("v=abc")).message(), r#"invalid type: string "abc", expected u64"#);
    assert_eq!(issues(form::<One<u8>>("v=256")), "v:invalid_value");
    assert_eq!(issues(form::<One<u8>>("v=1.5")), "v:invalid_value");
    assert_eq!(issues(form::<One<Id>>("v=1&v=2")), "v:duplicate");
    assert_eq!(issues(form::<One<String>>("v=a&v.b=c")), "v:invalid_value");
    assert_eq!(issues(form::<One<String>>("v=%FF")), "v:invalid_text");
    assert_eq!(issues(form::<One<(u8, u8)>>("v=1&v=2&v=3")), "v:invalid_value");
    assert_eq!(issues(form::<One<(u8, u8)>>("v=&v=2&v=3")), "v:invalid_value");
    assert_eq!(issues(form::<One<Shape>>("v.Circle=1&v.Dot=x")), "v:invalid_value");
    assert_eq!(issues(form::<One<BTreeMap<String, u8>>>("v=1&v.a=2")), "v:invalid_type");
}

#[test]
fn a_type_that_wraps_itself_without_end_is_an_issue() {
    #[derive(Serialize, Deserialize, Debug)]
    struct Lists(Vec<Lists>);

    #[derive(Serialize, Deserialize, Debug)]
    struct Options(Option<Box<Options>>);

    // Whether the bound on depth or the one on the stack is met first depends on the build's frame sizes.
    assert!(matches!(&*issues(form::<One<Lists>>("v=a")), "v:invalid_value" | ":limit"));
    assert_eq!(issues(form::<One<Options>>("v=a")), ":limit");
}

#[test]
fn what_is_written_reads_back() {
    assert_eq!(written(Id(7)), "v=7");
    assert_eq!(written(None::<Id>), "v=");
    assert_eq!(written(Vec::<u8>::new()), "v=");
    assert_eq!(written(vec![Some(1), None]), "v[0]=1&v[1]=");
    assert_eq!(written(vec![String::new(), "a".into()]), "v[0]=&v[1]=a");
    assert_eq!(written(ByteBuf::from([1])), "v[0]=1");
    assert_eq!(written(Shape::Pair(1, "a".into())), "v.Pair[0]=1&v.Pair[1]=a");
    assert_eq!(written(Shape::Rect { w: 1, h: None }), "v.Rect.w=1&v.Rect.h=");
    assert_eq!(written(Job::Sleep { secs: 1, deep: false }), "v.kind=Sleep&v.secs=1&v.deep=false");
    assert_eq!(written(BTreeMap::from([("a.b]".to_owned(), 1)])), "v[a.b]]]=1");
    written(BTreeMap::from([(1, vec![Shape::Dot]), (2, vec![])]));
    written(Record { id: Id(1), name: String::new(), on: false, tags: Vec::new(), note: None });
}

#[cfg(feature = "locale")]
#[test]
fn numbers_are_local() {
    let german: formwork::Locale = formwork::Locale::new("de").unwrap();
    let parser = One::<Shape>::parser().locale(&german);
    let circle = parser.parse([("v.Circle", "1.234,5")]).unwrap();
    assert_eq!(circle.v, Shape::Circle(1234.5));
    assert_eq!(parser.parse(parser.format(&circle)), Ok(circle));
}

#[test]
fn variables_are_text_too() {
    assert_eq!(env::<One<Id>>("V=7").unwrap().v, Id(7));
    assert_eq!(env::<One<Vec<u8>>>("V=1, 2").unwrap().v, [1, 2]);
    assert_eq!(env::<One<Vec<String>>>(r#"V=["a,b"]"#).unwrap().v, ["a,b"]);
    assert_eq!(env::<One<Shape>>(r#"V={"Circle": 2}"#).unwrap().v, Shape::Circle(2.0));
    assert_eq!(env::<One<BTreeMap<String, u8>>>(r#"V={"a": 2}"#).unwrap().v, [("a".into(), 2)].into());
}

#[cfg(feature = "yaml")]
#[test]
fn a_yaml_scalar_is_what_is_asked_for() {
    fn read<T: DeserializeOwned + Serialize>(yaml: &str) -> Result<T, formwork::Errors> {
        One::<T>::parse(formwork::input::yaml(yaml)).map(|one| one.v)
    }

    assert_eq!(read("v: [1.10, no]"), Ok(vec!["1.10".to_owned(), "no".to_owned()]));
    assert_eq!(read("v: [1.10, no, 0x1F, ~]"), Ok((1.1, false, 31, None::<u8>)));
    assert_eq!(read("v: {kind: Say, text: 1.10}"), Ok(Job::Say { text: "1.10".into() }));
    assert_eq!(issues(read::<Id>("v: '7'")), "v:invalid_value");
}

#[test]
fn a_flattened_field_takes_its_own_names() {
    #[derive(Serialize, Deserialize, Debug, PartialEq)]
    struct Page {
        limit: u8,
    }

    #[derive(Schema, Debug, PartialEq)]
    #[schema(deny_unknown)]
    struct Search {
        text: String,
        #[schema(serde, flatten)]
        page: Page,
    }

    let search = form::<Search>("limit=5&text=a").unwrap();
    assert_eq!((shown(&search.format()), search.page), ("text=a&limit=5".into(), Page { limit: 5 }));
    assert_eq!(issues(form::<Search>("limit=5&text=a&other=1")), "other:unknown_field");
}
