//! `choices`, as a rule. The tests of `html` draw them.

use std::cell::Cell;
use std::collections::{BTreeMap, BTreeSet};

use formwork::{Issue, Schema, input};

use crate::support::{block_on, forms, issues, only, pause, table};

#[derive(Schema, Debug, Clone, Copy, PartialEq)]
enum Size {
    Small,
    Large,
}

const COLORS: &[(&str, &str)] = &[("red", "Red"), ("blue", "Blue")];

fn floors() -> impl Iterator<Item = (u8, String)> {
    (1..=3).map(|floor| (floor, format!("Floor {floor}")))
}

#[test]
fn a_list_can_be_a_constant_a_function_or_a_closure() {
    #[derive(Schema, Debug)]
    struct Pick {
        #[schema(choices(COLORS))]
        color: Option<String>,
        #[schema(choices(floors))]
        floor: Option<u8>,
        #[schema(choices(floors()))]
        floors: BTreeSet<u8>,
        #[schema(choices(|| [(Size::Small, "S")]))]
        size: Option<Size>,
        #[schema(choices([(1, "One"), (2, "Two")]))]
        counts: Vec<Option<u16>>,
        #[schema(each(choices(COLORS)))]
        palette: Vec<String>,
    }
    forms::<Pick>(&[
        ("", ""),
        ("color=red&floor=3&floors=2&floors=1&size=Small&counts=2&counts=&palette=blue", ""),
        ("color=Red&floor=4&size=Large", "color:one_of floor:one_of size:one_of"),
        ("floor=x", "floor:invalid_integer"),
        ("floors=9&floors=1&floors=0", "floors[0]:one_of floors[2]:one_of"),
        ("counts=x&counts=3&palette=pink", "counts[0]:invalid_integer counts[1]:one_of palette[0]:one_of"),
    ]);
    let issue = only(Pick::parse([("color", "pink")]));
    assert_eq!((issue.message(), issue.params().iter().count()), ("must be one of the allowed values", 0));
    assert_eq!(Pick::describe().fields()[0].rules()[0].name(), "choices");
}

struct Atlas {
    countries: BTreeMap<String, String>,
    cities: BTreeMap<String, Vec<(u32, String)>>,
    queries: Cell<usize>,
}

impl Atlas {
    fn new() -> Self {
        let countries = [("DE", "Germany"), ("FR", "France"), ("VA", "Vatican")];
        let cities = [("DE".into(), vec![(1, "Berlin".into())]), ("FR".into(), vec![(2, "Paris".into())])];
        let countries = countries.map(|(code, name)| (code.into(), name.into()));
        Self { countries: countries.into(), cities: cities.into(), queries: Cell::new(0) }
    }

    fn cities(&self, country: &str) -> Option<&Vec<(u32, String)>> {
        self.queries.set(self.queries.get() + 1);
        self.cities.get(country)
    }
}

#[derive(Schema, Debug)]
#[schema(context(atlas: Atlas), view(Move, partial))]
struct Address {
    #[schema(choices(atlas.countries))]
    country: String,
    #[schema(choices(atlas.cities(country), message = "is not in that country"))]
    city: Option<u32>,
    #[schema(when(country, is = "DE", then(choices(COLORS))))]
    bin: Option<String>,
}

#[test]
fn a_list_can_come_from_a_context_and_other_fields() {
    let atlas = Atlas::new();
    let parser = Address::parser().context(&atlas);
    let cases = [
        ("country=DE&city=1&bin=blue", ""),
        ("country=FR&city=1&bin=pink", "city:one_of"),
        ("country=VA&city=1", "city:one_of"),
        ("country=DE&bin=pink", "bin:one_of"),
        ("country=XX&city=1", "country:one_of"),
    ];
    table(&cases, |body| issues(parser.parse(input::urlencoded(body))));
    assert_eq!(atlas.queries.get(), 3, "it isn't asked without a city, or about an invalid country");

    let built = Address { country: "FR".into(), city: Some(1), bin: None };
    assert_eq!(only(parser.validate(&built)).message(), "is not in that country");

    let patches = Move::parser().context(&atlas);
    assert_eq!(issues(patches.parse([("country", "XX")])), "country:one_of");
    let (patch, home) = (patches.parse([("city", "2")]).unwrap(), parser.parse([("country", "DE")]).unwrap());
    assert_eq!(issues(patches.apply(patch, home)), "city:one_of");
}

struct Db {
    is_up: bool,
}

impl Db {
    async fn rooms(&self) -> Result<Vec<(u32, String)>, std::io::Error> {
        pause().await;
        self.is_up
            .then(|| vec![(7, "Attic".into())])
            .ok_or_else(|| std::io::Error::other("secret host is down"))
    }
}

#[test]
fn a_list_can_be_awaited_and_can_fail() {
    #[derive(Schema, Debug)]
    #[schema(context(db: Db))]
    struct Booking {
        #[schema(choices(db.rooms().await))]
        room: Option<u32>,
        #[schema(choices(async |db| db.rooms().await))]
        spares: Vec<u32>,
        #[schema(choices(|| Err::<[(u8, &str); 0], _>(Issue::new("closed"))))]
        table: Option<u8>,
    }
    let parse =
        |is_up, body| block_on(Booking::parser().context(&Db { is_up }).parse_async(input::urlencoded(body)));
    assert_eq!(issues(parse(true, "room=7&spares=7")), "");
    assert_eq!(
        issues(parse(true, "room=8&spares=7&spares=8&table=1")),
        "room:one_of spares[1]:one_of table:closed"
    );
    assert_eq!(issues(parse(false, "")), "");
    let failure = only(parse(false, "room=7"));
    assert!(failure.code() == "internal" && !failure.message().contains("host"), "{failure}");

    let built = Booking { room: Some(8), spares: Vec::new(), table: None };
    assert_eq!(
        issues(block_on(Booking::parser().context(&Db { is_up: true }).validate_async(&built))),
        "room:one_of"
    );
}
