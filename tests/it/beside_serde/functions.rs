//! Fields that serde reads: `with`, `deserialize_with`, `serde_as` and `#[schema(serde)]`.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::str::FromStr;
use std::time::Duration;

use formwork::Schema;
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::value::RawValue;
use serde_with::{DisplayFromStr, DurationSeconds, serde_as};

use super::rewritten;
use crate::support::{everywhere, form, issues, json, only, outcome};

mod cents {
    use serde::{Deserialize, Deserializer, Serializer};

    pub fn deserialize<'de, D: Deserializer<'de>>(source: D) -> Result<u32, D::Error> {
        let text = String::deserialize(source)?;
        text.replace('.', "").parse().map_err(|_| serde::de::Error::custom(format!("{text} is no price")))
    }

    pub fn serialize<S: Serializer>(cents: &u32, sink: S) -> Result<S::Ok, S::Error> {
        sink.collect_str(&format_args!("{}.{:02}", cents / 100, cents % 100))
    }
}

#[derive(Deserialize, Serialize, Debug, PartialEq)]
struct Foreign {
    n: u8,
}

#[test]
fn rules_see_what_the_function_made() {
    #[derive(Schema, Deserialize, Debug)]
    #[schema(view(Patch, partial, derive(Debug)))]
    struct Order {
        #[serde(with = "cents")]
        #[schema(range(min = 100))]
        price: u32,
        #[serde(default, with = "self::cents")]
        #[schema(range(max = price))]
        discount: u32,
        count: u8,
    }
    everywhere::<Order>(&[
        ("'price':'1.50','count':1", ""),
        ("'price':'0.50','count':1", "price:too_small"),
        ("'price':'1.50','discount':'2.00','count':1", "discount:too_big"),
        ("'price':'x'", "price:invalid_value count:required"),
        ("'count':1", "price:required"),
    ]);
    assert_eq!(only(form::<Order>("price=x&count=1")).message(), "x is no price");
    assert_eq!(rewritten::<Order>("price=150&count=1"), "price=1.50&discount=0.00&count=1");
    assert_eq!(rewritten::<Patch>("price=1.50"), "price=1.50");
}

#[test]
fn a_field_that_cannot_be_serialized_says_how_it_is_written() {
    #[derive(Debug)]
    struct Token(String);
    mod token {
        pub fn deserialize<'de, D: serde::Deserializer<'de>>(source: D) -> Result<String, D::Error> {
            let text: String = serde::Deserialize::deserialize(source)?;
            text.strip_prefix("t-")
                .map(Into::into)
                .ok_or_else(|| serde::de::Error::custom(format!("{text}?")))
        }
    }
    fn wrap<'de, D: Deserializer<'de>>(source: D) -> Result<Token, D::Error> {
        token::deserialize(source).map(Token)
    }
    #[derive(Schema, Deserialize, Debug)]
    struct Keys {
        #[serde(deserialize_with = "wrap")]
        #[schema(format_with = |token| format!("t-{}", token.0))]
        a: Token,
        #[serde(with = "token")]
        #[schema(secret)]
        b: String,
        #[serde(deserialize_with = "wrap", skip_serializing)]
        c: Token,
    }
    #[derive(Schema, Deserialize, Debug)]
    #[schema(no_format)]
    struct Incoming {
        #[serde(deserialize_with = "wrap")]
        a: Token,
    }
    let keys = form::<Keys>("a=t-1&b=t-2&c=t-3").unwrap();
    assert_eq!((keys.format().to_urlencoded(), &*keys.b, &*keys.c.0), ("a=t-1".into(), "2", "3"));
    assert_eq!(only(form::<Keys>("a=t-1&b=hunter2&c=t-3")).message(), "is not valid");
    let incoming = form::<Incoming>("a=t-1").unwrap();
    assert_eq!((incoming.format().len(), &*incoming.a.0), (0, "1"));
}

#[test]
fn a_secret_inside_what_serde_reads_is_neither_quoted_nor_written() {
    #[derive(Schema, Deserialize, Serialize, Debug)]
    struct Login {
        user: String,
        #[schema(secret)]
        password: String,
    }
    #[derive(Schema, Debug)]
    struct Proxy {
        port: u8,
        #[schema(serde)]
        logins: Vec<Login>,
    }
    let proxy = form::<Proxy>("port=1&logins[0].user=a&logins[0].password=b").unwrap();
    assert_eq!(proxy.format().to_urlencoded(), "port=1");
    let refused = json::<Proxy>(r#"{"port": 1, "logins": [{"user": "a", "password": 1234}]}"#);
    assert_eq!(only(refused).message(), "is not valid");
}

#[test]
fn serde_as_is_followed() {
    #[serde_as]
    #[derive(Schema, Deserialize, Serialize, Debug)]
    #[schema(view(Timed, require(timeout), derive(Debug)))]
    struct Job {
        #[serde_as(as = "Option<DurationSeconds<u64>>")]
        timeout: Option<Duration>,
        #[serde_as(as = "Vec<DisplayFromStr>")]
        #[schema(unique, each(range(min = 1)))]
        ports: Vec<u16>,
        #[serde(default, with = "serde_with::rust::double_option")]
        #[schema(length(min = 2))]
        note: Option<Option<String>>,
    }
    assert_eq!(
        issues(json::<Job>(r#"{"timeout":true,"ports":["0","2","2"],"note":"a"}"#)),
        "timeout:invalid_value ports[0]:too_small ports[2]:not_unique note:too_short"
    );
    assert_eq!(
        outcome(json::<Job>(r#"{"timeout":3,"note":null}"#)),
        "Job { timeout: Some(3s), ports: [], note: Some(None) }"
    );
    assert_eq!(form::<Timed>("timeout=3").unwrap().format().get("timeout"), Some("3"));
    assert_eq!(issues(form::<Timed>("timeout=")), "timeout:required");
}

#[test]
fn any_type_with_a_deserialize_will_do() {
    #[derive(Schema, Debug)]
    struct Form {
        #[schema(serde)]
        one: Foreign,
        #[schema(serde, length(max = 1))]
        some: Vec<Foreign>,
        #[schema(serde, length(max = 1))]
        named: BTreeMap<String, Foreign>,
    }
    #[derive(Schema)]
    struct Hook {
        #[schema(serde)]
        payload: Box<RawValue>,
    }
    let body = "one.n=1&some[0].n=2&named.7.n=3";
    assert_eq!(
        outcome(json::<Form>(r#"{"one":{"n":1},"some":[{"n":2}],"named":{"7":{"n":3}}}"#)),
        outcome(form::<Form>(body))
    );
    assert_eq!(rewritten::<Form>(body), body);
    assert_eq!(issues(form::<Form>("one.n=1&some[0].n=2&some[1].n=3")), "some:too_long");
    assert_eq!(json::<Hook>(r#"{"payload":{"a": 1.0}}"#).unwrap().payload.get(), r#"{"a": 1.0}"#);
}

#[test]
fn generic_fields_take_their_bounds_from_serde() {
    #[derive(Schema, Deserialize, Debug)]
    struct Envelope<T, N> {
        #[schema(serde)]
        body: Vec<T>,
        #[serde(with = "serde_with::As::<DisplayFromStr>", bound = "N: FromStr + Display, N::Err: Display")]
        number: N,
    }
    assert_eq!(rewritten::<Envelope<Foreign, u8>>("body[0].n=1&number=2"), "body[0].n=1&number=2");
}

#[test]
fn functions_stand_on_newtypes_variants_and_flattened_fields() {
    serde_with::with_prefix!(home "home_");
    #[derive(Schema, Deserialize, Debug)]
    struct Price(#[serde(with = "cents")] u32);
    #[derive(Schema, Deserialize, Debug)]
    enum Cost {
        #[serde(with = "cents")]
        Fixed(u32),
    }
    #[derive(Schema, Deserialize, Debug)]
    struct Form {
        #[schema(range(min = 100))]
        price: Price,
        cost: Cost,
        #[serde(flatten, with = "home")]
        home: Foreign,
    }
    let body = "price=1.00&cost.Fixed=2.00&home_n=3";
    assert_eq!(rewritten::<Form>(body), body);
}

#[test]
fn deserialize_goes_through_the_schema() {
    #[derive(Schema, Debug, PartialEq)]
    #[schema(deserialize, view(Patch, partial, derive(Debug)))]
    struct Page<T> {
        #[schema(range(min = 1))]
        number: u8,
        item: T,
    }
    assert_eq!(
        serde_json::from_str::<Page<u8>>(r#"{"number":1,"item":2}"#).unwrap(),
        Page { number: 1, item: 2 }
    );
    let error = serde_json::from_str::<Page<u8>>(r#"{"number":0}"#).unwrap_err().to_string();
    assert!(error.contains("number: must be at least 1") && error.contains("item: is required"), "{error}");
    assert!(serde_json::from_str::<Patch<u8>>(r#"{"number":0}"#).is_err());
}
