//! Types as they stand in services, with nothing added but the derive and some rules.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap, VecDeque};
use std::marker::PhantomData;
use std::rc::Rc;
use std::str::FromStr;
use std::sync::Arc;
use std::time::Duration;

use chrono::{DateTime, Local, Utc};
use formwork::{Schema, input};
use serde::{Deserialize, Serialize};
use serde_with::formats::CommaSeparator;
use serde_with::{
    DeserializeFromStr, DisplayFromStr, PickFirst, SerializeDisplay, StringWithSeparator, serde_as,
};

use super::rewritten;
use crate::support::{env, everywhere, form, issues, json, only, outcome};

#[cfg(feature = "utoipa")]
#[test]
fn utoipas_derives_keep_their_attributes() {
    use utoipa::PartialSchema;

    #[derive(Schema, Deserialize, Serialize, utoipa::ToSchema, utoipa::IntoParams, Debug)]
    #[serde(rename_all = "camelCase", expecting = "a pet")]
    #[schema(example = json!({"petName": "Rex"}))]
    #[formwork(view(NewPet, omit(id), derive(utoipa::ToSchema, Deserialize)))]
    struct Pet {
        #[schema(read_only, value_type = String)]
        id: u8,
        #[schema(min_length = 2, example = "Rex")]
        #[formwork(length(min = 2))]
        pet_name: String,
    }
    assert_eq!(issues(json::<Pet>(r#"{"id": 1, "petName": "R"}"#)), "petName:too_short");
    assert_eq!(serde_json::to_value(NewPet::schema()).unwrap()["properties"]["petName"]["minLength"], 2);
}

#[derive(
    Schema, DeserializeFromStr, SerializeDisplay, Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash,
)]
#[schema(serde)]
enum Currency {
    Euro,
    Other(String),
}

impl FromStr for Currency {
    type Err = &'static str;

    fn from_str(code: &str) -> Result<Self, Self::Err> {
        match code {
            "EUR" => Ok(Self::Euro),
            _ if code.len() == 3 => Ok(Self::Other(code.into())),
            _ => Err("is no currency"),
        }
    }
}

impl std::fmt::Display for Currency {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(if let Self::Other(code) = self { code } else { "EUR" })
    }
}

#[test]
fn a_type_that_serde_reads_stands_wherever_a_value_can() {
    #[derive(Schema, Debug)]
    #[schema(view(Patch, partial(deep), derive(Debug)))]
    struct Wallet {
        #[schema(default = Currency::Euro, none_of(Currency::Other("XXX".into())))]
        main: Currency,
        #[schema(when(main, is = Currency::Other(_), then(required)))]
        fallback: Option<Currency>,
        #[schema(unique)]
        accepted: Vec<Currency>,
        #[schema(each(range(min = 1)))]
        rates: BTreeMap<Currency, u8>,
    }
    everywhere::<Wallet>(&[
        ("'accepted':['EUR','USD'],'rates':{'USD':2}", ""),
        ("'main':'USD','accepted':['EUR','EUR']", "fallback:required accepted[1]:not_unique"),
        (
            "'main':'XXX','fallback':'E','rates':{'USD':0}",
            "main:none_of fallback:invalid_value rates[USD]:too_small",
        ),
    ]);
    assert_eq!(only(json::<Wallet>(r#"{"rates": {"E": 1}}"#)).message(), "is no currency");
    assert_eq!(rewritten::<Patch>("main=USD&fallback=&rates[USD]="), "main=USD&fallback=&rates[USD]=");
}

#[test]
fn helpers_of_other_crates_are_followed() {
    #[serde_as]
    #[serde_with::skip_serializing_none]
    #[derive(Schema, Deserialize, Serialize, Debug)]
    #[serde(rename_all(serialize = "kebab-case", deserialize = "snake_case"))]
    struct Event {
        #[serde(with = "chrono::serde::ts_seconds")]
        starts: DateTime<Utc>,
        #[serde(default, with = "chrono::serde::ts_seconds_option")]
        #[schema(range(gt = starts))]
        ends: Option<DateTime<Utc>>,
        #[serde_as(as = "PickFirst<(_, DisplayFromStr)>")]
        #[schema(multiple_of = 5, one_of(5, 10))]
        seats: u8,
        #[serde_as(as = "StringWithSeparator::<CommaSeparator, String>")]
        #[schema(lowercase, each(email))]
        guests: Vec<String>,
        #[serde(default, with = "serde_bytes")]
        #[schema(length(max = 2))]
        salt: Vec<u8>,
        #[serde_as(as = "serde_with::Seq<(_, _)>")]
        #[schema(keys(length(max = 2)))]
        rooms: HashMap<String, u8>,
    }
    everywhere::<Event>(&[
        ("'starts':1,'ends':2,'seats':'5','guests':'A@b.c,d@e.f'", ""),
        (
            "'starts':2,'ends':1,'seats':6,'guests':'a'",
            "ends:too_small seats:not_multiple seats:one_of guests[0]:email",
        ),
    ]);
    // Only serde knows the parts of such a field, so it has one variable.
    let events = [
        json::<Event>(r#"{"starts": "x", "seats": 5, "salt": [1, 2, 3], "rooms": [["abc", 1]]}"#),
        form("starts=x&seats=5&salt=abc&rooms[0][0]=abc&rooms[0][1]=1"),
    ];
    assert_eq!(events.map(issues), ["starts:invalid_value salt:too_long rooms[abc]:too_long"; 2]);
    assert_eq!(env::<Event>(r#"STARTS=1;SEATS=5;ROOMS=[["a",1]]"#).unwrap().rooms["a"], 1);
}

#[test]
fn generic_types_keep_their_own_bounds() {
    trait Resource {
        type Id;
    }
    #[derive(Debug)]
    struct User;
    impl Resource for User {
        type Id = u8;
    }
    #[derive(Schema, Deserialize, Debug)]
    #[serde(bound(deserialize = "R::Id: Deserialize<'de>, M: Deserialize<'de> + Default"))]
    struct Reference<'a, R: Resource, M = (), const N: usize = 2>
    where
        R::Id: Copy,
    {
        id: R::Id,
        #[serde(default)]
        meta: M,
        #[serde(skip)]
        kind: PhantomData<&'a R>,
    }
    #[derive(Schema, Deserialize, Debug)]
    #[serde(rename_all = "lowercase", rename_all_fields = "camelCase")]
    enum Reply<T, E> {
        Ok(T),
        Failed { last_error: Option<E> },
    }
    assert_eq!(json::<Reference<'_, User>>(r#"{"id": 7}"#).unwrap().id, 7);
    assert_eq!(
        outcome(json::<Reply<u8, String>>(r#"{"failed": {"lastError": "a"}}"#)),
        r#"Failed { last_error: Some("a") }"#
    );
}

#[test]
fn the_further_types_take_every_rule_that_fits() {
    #[derive(Schema, Debug, PartialEq)]
    struct Inner {
        #[schema(range(max = 5))]
        n: u8,
    }
    #[derive(Schema, Debug)]
    #[schema(view(Patch, partial, derive(Debug)), view(Deep, partial(deep), derive(Debug)))]
    #[allow(clippy::duplicated_attributes, reason = "both views derive `Debug`")]
    #[schema(at_most_one(queue, boxed))]
    struct All {
        #[schema(default = Duration::from_secs(5), range(min = Duration::from_secs(1), max = longest))]
        wait: Duration,
        longest: Option<Duration>,
        #[schema(range(min = DateTime::UNIX_EPOCH.with_timezone(&Local)))]
        at: Option<DateTime<Local>>,
        #[schema(lowercase, one_of("a", "b"), pattern = "^[a-z]$", default = "a")]
        name: Arc<str>,
        #[schema(equals = name)]
        again: Option<Arc<str>>,
        #[schema(when(name, is = "b", then(required)), starts_with = "x")]
        note: Option<Cow<'static, str>>,
        #[schema(refine(|Some(even)| even.is_none_or(|even| even.is_multiple_of(2))), when(name, is = "b", then(range(min = 2))))]
        even: Option<Option<u8>>,
        #[schema(split = ",", each(length(max = 1)), unique)]
        queue: VecDeque<Rc<str>>,
        #[schema(unique_by = n, length(max = 2))]
        boxed: Box<[Arc<Inner>]>,
        #[schema(length(max = 1), each(parse_with = str::parse))]
        listed: Arc<Vec<u8>>,
        #[schema(refine(|Some(span)| span.0 <= span.1))]
        span: Option<(u8, u8)>,
        #[schema(unique)]
        pairs: Vec<(String, Inner)>,
        #[schema(accepted)]
        terms: Option<Arc<bool>>,
    }
    everywhere::<All>(&[
        (
            "'wait':'1m 30s','longest':'PT90M','at':'2027-03-04T09:30Z','name':'B','again':'b','note':'x','even':2,'span':[1,2]",
            "",
        ),
        (
            "'wait':'2h','longest':'1h','at':'1969-01-01T00:00Z','again':'b'",
            "wait:too_big at:too_small again:mismatch",
        ),
        ("'name':'b','even':0,'terms':false", "note:required even:too_small terms:accepted"),
        ("'wait':30,'even':1,'span':[2,1]", "wait:invalid_value even:refine span:refine"),
        ("'boxed':[{'n':1},{'n':1}],'listed':[1,2]", "boxed[1].n:not_unique listed:too_long"),
        ("'pairs':[['a',{'n':6}]]", "pairs[0][1].n:too_big"),
    ]);
    assert_eq!(
        issues(form::<All>("queue=a,a&boxed[0].n=1")),
        "queue:at_most_one queue[1]:not_unique boxed:at_most_one"
    );
    assert_eq!(rewritten::<Patch>("wait=90s&even=&queue=a,b"), rewritten::<Deep>("wait=90s&even=&queue=a,b"));
}

#[cfg(feature = "secrecy")]
#[test]
fn a_secret_string_takes_the_rules_of_text() {
    use secrecy::SecretString;

    #[derive(Schema, Debug)]
    struct Login {
        #[schema(pattern = "[0-9]", none_of("1234"), default = "0")]
        password: SecretString,
        #[schema(equals = password)]
        again: Option<SecretString>,
        #[schema(unique)]
        codes: Vec<SecretString>,
    }
    assert_eq!(issues(form::<Login>("password=a1&again=a1")), "");
    assert_eq!(
        issues(form::<Login>("password=a1&again=a2&codes=a&codes=a")),
        "again:mismatch codes[1]:not_unique"
    );
    assert_eq!(issues(form::<Login>("password=1234")), "password:none_of");
    assert!(!formwork::json_schema::<Login>().to_string().contains("default"));

    fn read<'de, D: serde::Deserializer<'de>>(source: D) -> Result<SecretString, D::Error> {
        String::deserialize(source).map(Into::into)
    }
    #[derive(Schema, Debug)]
    #[schema(no_format)]
    struct Token {
        #[serde(deserialize_with = "read")]
        key: SecretString,
    }
    assert_eq!(secrecy::ExposeSecret::expose_secret(&form::<Token>("key=+a").unwrap().key), " a");
    assert!(Token::describe().fields()[0].is_secret());
}

#[test]
fn a_struct_says_how_its_fields_are_written_if_they_have_no_serialize() {
    #[derive(Deserialize, Debug)]
    struct Foreign(u8);
    #[derive(Schema, Deserialize, Debug)]
    #[schema(serde, format_with = |id| id.0.0.to_string())]
    struct Id(Foreign);
    #[derive(Schema, Debug)]
    struct Row {
        id: Id,
    }
    assert_eq!(rewritten::<Row>("id=7"), "id=7");
}

#[test]
fn exact_holds_for_what_serde_hands_over() {
    #[derive(Schema, Serialize, Debug, PartialEq)]
    #[schema(exact, deserialize)]
    enum Command {
        Say(String),
        Move { by: (i8, f32), fast: Option<bool> },
        Stop,
    }
    let commands = vec![Command::Say(" ".into()), Command::Move { by: (-1, 0.1), fast: None }, Command::Stop];
    let packed = rmp_serde::to_vec_named(&commands).unwrap();
    assert_eq!(rmp_serde::from_slice::<Vec<Command>>(&packed).unwrap(), commands);
    assert_eq!(Vec::parse(input::serde(&mut rmp_serde::Deserializer::new(&packed[..]))), Ok(commands));
}
