//! Pointers, more collections, tuples, units and `Option<Option<T>>`.

use std::borrow::Cow;
use std::collections::VecDeque;
use std::marker::PhantomData;
use std::rc::Rc;
use std::sync::Arc;

use formwork::Schema;

use crate::support::{everywhere, form, forms, issues, json, outcome, shown, table};

#[derive(Schema, Debug, PartialEq)]
struct Shared {
    #[schema(email)]
    text: Arc<str>,
    #[schema(length(max = 2), default = "ok")]
    code: Cow<'static, str>,
    #[schema(range(max = 5))]
    number: Option<Rc<u8>>,
    #[schema(length(max = 2), each(range(min = 1)), unique)]
    boxed: Box<[u8]>,
    #[schema(each(length(min = 2)))]
    queue: VecDeque<Arc<String>>,
}

#[test]
fn rules_see_through_pointers() {
    everywhere::<Shared>(&[
        ("'text':'a@b.co','code':'x','number':5,'boxed':[1,2],'queue':['ab']", ""),
        ("'text':'a','code':'xyz','number':6", "text:email code:too_long number:too_big"),
    ]);
    forms::<Shared>(&[(
        "text=a@b.co&boxed=0&boxed=2&boxed=2&queue=a",
        "boxed:too_long boxed[0]:too_small boxed[2]:not_unique queue[0]:too_short",
    )]);
}

#[derive(Schema, Debug, PartialEq)]
struct Tuples {
    pair: (Option<String>, u8, bool),
    spot: Option<(f64, f64)>,
    nothing: (),
    marker: PhantomData<fn()>,
}

#[test]
fn an_element_of_a_tuple_keeps_its_position() {
    let cases = [
        ("pair[1]=7", "((None, 7, false), None)"),
        ("pair=&pair=7&pair=on&spot[0]=&spot[1]=", "((None, 7, true), None)"),
        ("pair[2]=1&pair[1]=7&pair[0]=a&spot=1&spot=2.5", r#"((Some("a"), 7, true), Some((1.0, 2.5)))"#),
        ("pair[0]=a&spot[1]=x", "pair[1]:required spot[0]:required spot[1]:invalid_number"),
        ("pair[1]=7&pair[3]=1", "pair:too_long"),
        ("pair[1]=7&nothing=x", "nothing:invalid_type"),
        ("", "pair:required"),
    ];
    table(&cases, |body| outcome(form::<Tuples>(body).map(|all| (all.pair, all.spot))));
    forms::<Tuples>(&[("pair[1]=7&spot=1&spot=2", "")]);
    assert_eq!(json::<Tuples>(r#"{"pair":[null,7,true],"spot":[1,2]}"#).unwrap().spot, Some((1.0, 2.0)));
    assert_eq!(issues(json::<Tuples>(r#"{"pair":["a",7],"spot":[1,2,3]}"#)), "pair:too_short spot:too_long");
}

#[derive(Schema, Debug, PartialEq)]
struct Change {
    note: Option<Option<String>>,
    tags: Option<Option<Vec<u8>>>,
    size: Option<Option<Size>>,
}

#[derive(Schema, Debug, PartialEq)]
struct Size {
    width: u8,
}

#[test]
fn a_nested_option_tells_absent_from_cleared() {
    let (left, cleared) = (
        Change { note: None, tags: None, size: None },
        Change { note: Some(None), tags: Some(None), size: Some(None) },
    );
    assert_eq!(json("{}").as_ref(), Ok(&left));
    assert_eq!(json(r#"{"note":null,"tags":null,"size":null}"#).as_ref(), Ok(&cleared));
    assert_eq!(form("note=+&tags=&size.width=").as_ref(), Ok(&cleared));
    assert_eq!((&*shown(&left.format()), &*shown(&cleared.format())), ("", "note=&tags=&size="));
    forms::<Change>(&[
        ("", ""),
        ("note=&tags=&size=", ""),
        ("note=a&tags=1&size.width=2", ""),
        ("tags=x", "tags[0]:invalid_integer"),
    ]);
}

#[test]
fn a_json_map_takes_the_rules_of_a_map() {
    #[derive(Schema, Debug)]
    struct Extra {
        #[schema(length(max = 2), keys(length(max = 3)))]
        data: serde_json::Map<String, serde_json::Value>,
    }
    let extra = json::<Extra>(r#"{"data":{"a":null,"b":[1,2]}}"#).unwrap();
    assert_eq!(serde_json::Value::from(extra.data), serde_json::json!({"a": null, "b": [1, 2]}));
    assert_eq!(
        issues(json::<Extra>(r#"{"data":{"a":1,"b":2,"long":3}}"#)),
        "data:too_long data[long]:too_long"
    );
}

#[cfg(feature = "indexmap")]
#[test]
fn an_index_map_keeps_the_order_that_was_sent() {
    #[derive(Schema, Debug)]
    struct Steps {
        #[schema(each(range(max = 9)))]
        map: indexmap::IndexMap<String, u8>,
        set: indexmap::IndexSet<u8>,
    }
    let written = "map[z]=1&map[a]=2&map[m]=3&set=9&set=1";
    assert_eq!(shown(&form::<Steps>(written).unwrap().format()), written);
    assert_eq!(
        shown(&json::<Steps>(r#"{"map":{"z":1,"a":2,"m":3},"set":[9,1,9]}"#).unwrap().format()),
        written
    );
    assert_eq!(issues(form::<Steps>("map[z]=10&map[a]=x")), "map[z]:too_big map[a]:invalid_integer");
}

#[cfg(feature = "secrecy")]
#[test]
fn a_secret_string_is_secret() {
    use secrecy::{ExposeSecret, SecretString};

    #[derive(Schema, Debug)]
    struct Login {
        #[schema(length(min = 4))]
        password: SecretString,
        token: Option<SecretString>,
    }
    let login = form::<Login>("password=+ab+&token=").unwrap();
    assert_eq!((login.password.expose_secret(), login.token.is_none()), (" ab ", true));
    assert_eq!(shown(&login.format()), "");
    assert_eq!(issues(form::<Login>("password=abc")), "password:too_short");
    assert!(Login::describe().fields().iter().all(|field| field.is_secret()));
}
