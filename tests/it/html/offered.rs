//! A form draws the pairs that the parser checks against: those of `choices`.

use std::cell::Cell;
use std::collections::{BTreeMap, BTreeSet};

use chrono::NaiveDate;
use formwork::html::{Form, FormBuilder, Widget};
use formwork::{FormData, Schema};

use super::choices::options;
use super::{Color, codes, german, shown, submit};
use crate::support::{block_on, pause};

#[derive(Default)]
struct Db {
    queries: Cell<usize>,
}

impl Db {
    fn countries(&self) -> [(&'static str, &'static str); 2] {
        self.queries.set(self.queries.get() + 1);
        [("DE", "Germany"), ("FR", "France")]
    }

    fn cities(&self, country: &str) -> [(u32, &'static str); 1] {
        [if country == "DE" { (1, "Bonn") } else { (2, "Lyon") }]
    }
}

const COUNTRIES: [&str; 3] = [":*", "DE:Germany", "FR:France"];
const SIZES: &[(u32, &str)] = &[(1, "Small"), (1000, "Large")];

#[derive(Schema, Debug, PartialEq)]
#[schema(context(db: Db))]
struct Stop {
    #[schema(alias = "land", choices(db.countries()))]
    country: String,
    #[schema(choices(db.cities(country)))]
    city: u32,
}

#[derive(Schema, Debug, PartialEq)]
#[schema(tag = "by", context(db: Db))]
enum Travel {
    Foot,
    Plane {
        #[schema(choices(db.countries()))]
        via: Vec<String>,
    },
}

#[derive(Schema, Debug, PartialEq)]
#[schema(context(db: Db))]
struct Trip {
    stops: Vec<Stop>,
    returns: bool,
    #[schema(when(returns, otherwise(ignore)))]
    home: Option<Stop>,
    travel: Travel,
}

fn trip(body: &str) -> Form {
    let (db, typed) = (Db::default(), FormData::decode(body));
    let parser = Trip::parser().context(&db);
    Form::builder(&parser)
        .values(&typed)
        .choices_from(&parser)
        .errors(parser.parse(&typed).err().as_ref())
        .row_buttons()
        .spare_rows(1)
        .build()
}

#[test]
fn every_place_that_a_page_draws_has_its_pairs() {
    let form = trip("stops[4][land]=FR&stops[6].country=XX&travel.by=Foot");
    assert_eq!(options(&form, "stops[4].country"), [":", "DE:Germany", "FR:France*"]);
    assert_eq!(options(&form, "stops[4].city"), [":*", "2:Lyon"]);
    assert_eq!(options(&form, "stops[6].country"), [":", "DE:Germany", "FR:France", "XX:XX*"]);
    assert_eq!(codes(&form, "stops[6].country"), ["one_of"]);
    assert_eq!(options(&form, "stops[6].city"), [":*"]);
    assert_eq!(options(&form, "stops[7].country"), COUNTRIES);
    assert_eq!(options(&form, "stops[7].city"), [":*"]);
    assert_eq!(options(&form, "home.country"), COUNTRIES);
    assert_eq!(options(&form, "travel.via"), COUNTRIES[1..]);
    assert_eq!(form.field("travel.via").unwrap().widget(), Widget::Checkboxes);
}

#[test]
fn a_row_takes_its_pairs_along() {
    let rows = "stops[0].country=DE&stops[0].city=1&stops[1].country=FR&stops[1].city=2";
    let moved = trip(&format!("{rows}&_formwork_row=up+stops[1]"));
    assert_eq!(options(&moved, "stops[0].city"), [":", "2:Lyon*"]);
    assert_eq!(options(&moved, "stops[1].city"), [":", "1:Bonn*"]);

    let added = trip(&format!("{rows}&_formwork_row=add+stops"));
    assert_eq!(options(&added, "stops[2].country"), COUNTRIES);
    assert_eq!(options(&added, "stops[2].city"), [":*"]);

    let changed = trip("stops[0].country=FR&stops[0].city=1&_formwork_row=redraw");
    assert_eq!(options(&changed, "stops[0].city"), [":*", "2:Lyon"]);
}

#[test]
fn a_select_that_waits_for_another_field_does_not_hold_the_form_back() {
    let db = Db::default();
    let parser = Stop::parser().context(&db);
    let required = |body| {
        let form = Form::builder(&parser).values(&FormData::decode(body)).choices_from(&parser).build();
        ["country", "city"].map(|name| form.field(name).unwrap().attribute("required").is_some())
    };
    assert_eq!(required(""), [true, false]);
    assert_eq!(required("country=DE"), [true, true]);
    assert_eq!(db.queries.get(), 4, "each form asks for a blank form, and for what was typed");

    let without_context = Form::builder(&Stop::parser()).build();
    assert_eq!(options(&without_context, "country"), [":*"]);
}

#[test]
fn a_builder_borrows_no_context_and_still_draws_its_pairs() {
    fn start<'a>() -> FormBuilder<'a> {
        Form::builder(&Trip::parser().context(&Db::default()))
    }
    fn shared<T: Send + Sync>(value: T) -> T {
        value
    }
    // The values are dropped before the builder.
    let mut builder = shared(start());
    let typed = FormData::decode("stops[0].country=FR&stops[0].city=2&_formwork_row=add+stops");
    builder = builder.values(&typed).row_buttons();
    let form = builder.build();
    assert_eq!(options(&form, "stops[0].country"), [":", "DE:Germany", "FR:France*"]);
    assert_eq!(options(&form, "stops[1].country"), COUNTRIES);
    assert_eq!(options(&form, "travel.via"), COUNTRIES[1..]);
    assert_eq!(options(&form, "stops[0].city"), [":", "2:2*"], "without `choices_from` the pick is kept");
}

#[test]
fn each_element_of_a_tuple_has_its_own_pairs() {
    #[derive(Schema)]
    struct Size(#[schema(choices(SIZES))] u32);
    #[derive(Schema)]
    struct Floor(#[schema(choices([(0, "Ground")]))] u32);
    #[derive(Schema)]
    struct Room {
        place: (Size, Floor, u32),
    }
    for body in ["", "place[0]=&place[1]=&place[2]=4"] {
        let form = Form::builder(&Room::parser()).values(&FormData::decode(body)).build();
        assert_eq!(options(&form, "place[0]"), [":*", "1:Small", "1000:Large"]);
        assert_eq!(options(&form, "place[1]"), [":*", "0:Ground"]);
        assert_eq!(form.field("place[2]").unwrap().widget(), Widget::Input);
    }
}

#[test]
fn each_kind_of_field_comes_back_from_its_choices() {
    #[derive(Schema, Debug, PartialEq)]
    struct Size(#[schema(choices(SIZES))] u32);

    #[derive(Schema, Debug, PartialEq)]
    struct Extra {
        #[schema(choices(SIZES))]
        flat: u32,
    }

    #[derive(Schema, Debug, PartialEq)]
    struct Order {
        wrapped: Size,
        all_wrapped: Vec<Size>,
        #[schema(choices(SIZES))]
        set: BTreeSet<u32>,
        #[schema(choices(SIZES), widget = "select")]
        maybe_list: Option<Vec<u32>>,
        #[schema(each(choices(SIZES)))]
        each: Vec<u32>,
        #[schema(each(choices(SIZES)))]
        map: BTreeMap<String, u32>,
        #[schema(choices(SIZES), split = ",")]
        split: Vec<u32>,
        pair: (Size, String),
        #[schema(flatten)]
        extra: Extra,
        #[schema(choices(SIZES), default = 1000, widget = "radios")]
        usual: u32,
        #[schema(choices([(true, "Paper"), (false, "Email")]), widget = "radios")]
        by_post: bool,
        #[schema(choices([(Color::Blue, "Only blue")]))]
        color: Color,
        #[schema(choices([(0.5, "Half"), (1.25, "More")]))]
        share: f64,
        #[schema(choices(|| NaiveDate::from_ymd_opt(2027, 3, 4).map(|day| [(day, "Thursday")])))]
        day: NaiveDate,
    }
    let body = "wrapped=1&all_wrapped=1000&set=1000&set=1&maybe_list=1&each=1000&each=1&map[a]=1&split=1,1000\
                &pair[0]=1000&pair[1]=x&flat=1&by_post=false&color=blue&share=0.5&day=2027-03-04";
    let order = Order::parse(FormData::decode(body)).unwrap();
    for parser in [Order::parser(), Order::parser().locale(&german())] {
        let form = Form::builder(&parser).values(&parser.format(&order)).build();
        assert_eq!(parser.parse(submit(form.fields())).as_ref(), Ok(&order), "{form}");
        let picked = |path| {
            let choices = form.field(path).unwrap().choices().iter();
            choices
                .filter(|choice| choice.is_selected())
                .map(|choice| choice.label())
                .collect::<Vec<_>>()
                .join(" ")
        };
        let paths =
            ["wrapped", "all_wrapped", "set", "maybe_list", "each", "map[a]", "split", "pair[0]", "flat"];
        let sizes = [
            "Small",
            "Large",
            "Small Large",
            "Small",
            "Large Small",
            "Small",
            "Small Large",
            "Large",
            "Small",
        ];
        assert_eq!(paths.map(picked), sizes);
        let paths = ["usual", "by_post", "color", "share", "day"];
        assert_eq!(paths.map(picked), ["Large", "Email", "Only blue", "Half", "Thursday"]);
    }

    let blank = Form::builder(&Order::parser()).build();
    for path in ["wrapped", "all_wrapped", "set", "maybe_list", "each", "split", "pair[0]", "flat"] {
        assert!(options(&blank, path).ends_with(&["1:Small".into(), "1000:Large".into()]), "{path}");
    }
    assert_eq!(options(&blank, "usual"), ["1:Small", "1000:Large*"]);
    assert_eq!(options(&shown!(Order, "by_post=on"), "by_post"), ["true:Paper*", "false:Email"]);
    assert_eq!(options(&Form::builder(&Size::parser()).build(), ""), [":*", "1:Small", "1000:Large"]);
}

#[test]
fn a_view_draws_the_choices_of_its_model() {
    #[derive(Schema)]
    #[schema(view(Change, partial))]
    struct Shirt {
        #[schema(choices(SIZES), widget = "radios")]
        size: u32,
        #[schema(choices(SIZES))]
        spares: Vec<u32>,
    }
    let form = Form::builder(&Change::parser()).build();
    assert_eq!(form.field("size").unwrap().widget(), Widget::Radios);
    assert_eq!(options(&form, "size"), ["1:Small", "1000:Large"]);
    assert_eq!(options(&form, "spares"), ["1:Small", "1000:Large"]);
}

#[test]
fn outside_its_when_a_field_takes_any_text() {
    #[derive(Schema, Debug)]
    struct Address {
        country: String,
        #[schema(when(country, is = "US", then(choices([("NV", "Nevada")]))))]
        state: Option<String>,
        #[schema(when(country, is = "US", then(choices(SIZES)), otherwise(ignore)))]
        mailbox: Option<u32>,
    }
    let (home, abroad) = (shown!(Address, "country=US"), shown!(Address, "country=DE&state=Hessen"));
    assert_eq!(options(&home, "state"), [":*", "NV:Nevada"]);
    assert_eq!(options(&home, "mailbox"), [":*", "1:Small", "1000:Large"]);
    assert_eq!(abroad.field("state").unwrap().attribute("type"), Some("text"));
    assert_eq!(abroad.field("mailbox").unwrap().widget(), Widget::Select);

    let form = Form::builder(&Address::parser()).for_script().build();
    assert!(form.field("state").unwrap().data_attributes().any(|(name, _)| name == "data-dependent"));
}

#[test]
fn values_and_labels_from_a_database_stay_text() {
    const HOSTILE: &str = r#""'></option><script>&amp;"#;
    const ESCAPED: &str = "&quot;&#39;&gt;&lt;/option&gt;&lt;script&gt;&amp;amp;";
    #[derive(Schema, Debug)]
    struct Pick {
        #[schema(choices([(HOSTILE, HOSTILE)]))]
        select: String,
        #[schema(choices([(HOSTILE, HOSTILE)]), widget = "radios")]
        radios: String,
        #[schema(choices([(HOSTILE, HOSTILE)]))]
        boxes: Vec<String>,
    }
    let typed = FormData::from_iter(["select", "radios", "boxes"].map(|name| (name, HOSTILE)));
    let form = Form::builder(&Pick::parser()).values(&typed).build();
    assert_eq!(submit(form.fields()), typed);
    let html = form.to_string();
    assert_eq!((html.matches(ESCAPED).count(), html.contains("<script")), (6, false), "{html}");
}

#[test]
fn async_choices_are_awaited_and_no_other_async_check() {
    async fn never(_: &str) -> bool {
        unreachable!("drawing a form runs no async `refine`")
    }
    async fn rooms(floor: &u8) -> [(u32, String); 1] {
        pause().await;
        [(7, format!("Room {floor}.7"))]
    }
    #[derive(Schema)]
    struct Booking {
        #[schema(refine(never(name).await))]
        name: String,
        #[schema(choices([(1, "First")]))]
        floor: u8,
        #[schema(choices(rooms(floor).await))]
        room: u32,
    }
    fn sendable<F: Future + Send>(future: F) -> F {
        future
    }
    let (parser, typed) = (Booking::parser(), FormData::decode("name=Ann&floor=1"));
    let builder = Form::builder(&parser).values(&typed);
    assert_eq!(options(&builder.build(), "room"), [":*"]);

    let form = block_on(sendable(builder.await_choices(&parser))).build();
    assert_eq!(options(&form, "floor"), [":", "1:First*"]);
    assert_eq!(options(&form, "room"), [":*", "7:Room 1.7"]);
}
