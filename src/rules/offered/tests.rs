use std::task::{Context, Poll, Waker};

use formwork_core::private::describe::FieldFacts;

use super::{Offered, offered_async, offered_later};
use crate::{Description, FormData, Schema};

struct Db;

impl Db {
    fn countries(&self) -> [(&'static str, &'static str); 2] {
        [("DE", "Germany"), ("FR", "France")]
    }

    fn cities(&self, country: &str) -> [(u32, String); 1] {
        [(1, format!("Capital of {country}"))]
    }
}

#[derive(Schema)]
#[schema(crate = crate, context(db: Db))]
struct Stop {
    #[schema(choices(db.countries()))]
    country: String,
    #[schema(choices(db.cities(country)))]
    city: u32,
}

/// The pairs at `name` as `value=label`, where the field is the one at `place` in the description.
fn shown(offered: &Offered, name: &str, schema: &Description, place: &[&str]) -> Option<String> {
    let (last, groups) = place.split_last()?;
    let owner = groups.iter().fold(schema, |group, name| {
        let value = group.field(name).unwrap().value();
        value.item().or(value.variants().last().and_then(|variant| variant.value())).unwrap_or(value)
    });
    let pairs = offered.get(name, owner.field(last).unwrap().spec())?;
    Some(pairs.iter().map(|(value, label)| format!("{value}={label}")).collect::<Vec<_>>().join(" "))
}

#[test]
fn every_place_that_a_page_draws_has_its_pairs() {
    #[derive(Schema)]
    #[schema(crate = crate, tag = "by", context(db: Db))]
    enum Travel {
        Foot,
        Plane {
            #[schema(choices(db.countries()))]
            via: Vec<String>,
        },
    }

    #[derive(Schema)]
    #[schema(crate = crate, context(db: Db))]
    struct Trip {
        stops: Vec<Stop>,
        returns: bool,
        #[schema(when(returns, otherwise(ignore)))]
        home: Option<Stop>,
        travel: Travel,
    }
    let typed = FormData::decode("stops[4].country=FR&stops[6].country=XX&travel.by=Foot");
    let offered = offered_later(&Trip::parser().context(&Db)).with(&typed);
    let at = |name, place: &[&str]| shown(&offered, name, &Trip::describe(), place);
    for (name, place) in [
        ("stops[6].country", ["stops", "country"]),
        ("stops[7].country", ["stops", "country"]),
        ("home.country", ["home", "country"]),
        ("travel.via", ["travel", "via"]),
    ] {
        assert_eq!(at(name, &place).as_deref(), Some("DE=Germany FR=France"), "{name}");
    }
    assert_eq!(at("stops[4][city]", &["stops", "city"]).as_deref(), Some("1=Capital of FR"));
    assert_eq!(at("stops[6].city", &["stops", "city"]), None);

    let without_context = offered_later(&Trip::parser()).with(&typed);
    assert_eq!(shown(&without_context, "home.country", &Trip::describe(), &["home", "country"]), None);
}

#[test]
fn only_the_async_checks_of_choices_run() {
    async fn never(_: &String) -> bool {
        unreachable!("drawing a form runs no async `refine`")
    }

    #[derive(Schema)]
    #[schema(crate = crate, context(db: Db))]
    struct Signup {
        #[schema(refine(never(country).await))]
        country: String,
        #[schema(choices(db.cities(country)))]
        city: u32,
        #[schema(choices(async |db| db.countries()))]
        born: String,
    }
    let (parser, typed, schema) =
        (Signup::parser().context(&Db), FormData::decode("country=DE"), Signup::describe());
    let sync = offered_later(&parser).with(&typed);
    assert_eq!(shown(&sync, "city", &schema, &["city"]).as_deref(), Some("1=Capital of DE"));
    assert_eq!(shown(&sync, "born", &schema, &["born"]), None);

    fn sendable<F: Future + Send>(future: F) -> F {
        future
    }
    let future = std::pin::pin!(sendable(offered_async(&parser, &typed)));
    let Poll::Ready(all) = future.poll(&mut Context::from_waker(Waker::noop())) else {
        panic!("nothing waits")
    };
    assert_eq!(shown(&all, "born", &schema, &["born"]).as_deref(), Some("DE=Germany FR=France"));
}
