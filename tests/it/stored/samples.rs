//! The values behind the files in `v1/`. Release 0.1.0 (commit 7f4d275) wrote those files by running
//! [`errors`], [`locales`] and [`forms`], so neither the files nor these values may change.

use std::collections::BTreeMap;
use std::net::IpAddr;

use chrono::{DateTime, FixedOffset, NaiveDate, NaiveDateTime, NaiveTime, Utc};
use formwork::{Errors, Issue, Locale, Param, Schema, input};
use serde_json::{Value, json};

pub const TAGS: &str = "en en-GB en-IN en-u-hc-h23 ar ar-EG ar-SA bg bn cs de de-AT de-CH el es es-MX fa fa-AF fi \
                        fr fr-CA fr-CH he hi hu ja ko lt mr nb pl ps pt ru sr-Latn sv th tr vi zh zh-TW";

#[derive(Schema, Debug, PartialEq)]
pub struct Everything {
    text: String,
    letter: char,
    integer: i128,
    float: f64,
    tiny: f32,
    #[schema(unlocalized)]
    machine: f64,
    decimal: rust_decimal::Decimal,
    ticked: bool,
    date: NaiveDate,
    #[schema(date_format = "%d %b %Y %H:%M %p")]
    formatted: NaiveDateTime,
    time: NaiveTime,
    local: NaiveDateTime,
    fixed: DateTime<FixedOffset>,
    utc: DateTime<Utc>,
    of_time: time::OffsetDateTime,
    of_jiff: jiff::Timestamp,
    address: IpAddr,
    id: uuid::Uuid,
    link: url::Url,
    none: Option<u8>,
    size: Size,
    payment: Payment,
    rows: Vec<Row>,
    #[schema(split = ",")]
    tags: Vec<String>,
    prices: BTreeMap<String, f64>,
}

#[derive(Schema, Debug, PartialEq)]
enum Size {
    Small,
    Large,
}

#[derive(Schema, Debug, PartialEq)]
#[schema(tag = "kind")]
enum Payment {
    Cash,
    Invoice { due: NaiveDate },
}

#[derive(Schema, Debug, PartialEq)]
struct Row {
    amount: f64,
    done: bool,
}

/// Two values, built in code so that they don't depend on how text is read.
pub fn values() -> [Everything; 2] {
    let day = |year, month, day| NaiveDate::from_ymd_opt(year, month, day).unwrap();
    let value = |date: NaiveDate, time: NaiveTime, float: f64, is_first: bool| {
        let utc = date.and_time(time).and_utc();
        Everything {
            text: "Zoë & co\nline two".into(),
            letter: 'ß',
            integer: if is_first { 2500 } else { i128::MIN },
            float,
            tiny: 1.5e-7,
            machine: 2.125,
            decimal: rust_decimal::Decimal::new(if is_first { 2500 } else { -123_456_710 }, 3),
            ticked: is_first,
            date,
            formatted: date.and_hms_opt(if is_first { 12 } else { 0 }, 30, 0).unwrap(),
            time,
            local: date.and_time(time),
            fixed: utc.with_timezone(&FixedOffset::west_opt(12_600).unwrap()),
            utc,
            of_time: time::OffsetDateTime::from_unix_timestamp(utc.timestamp()).unwrap(),
            of_jiff: jiff::Timestamp::from_second(utc.timestamp()).unwrap(),
            address: IpAddr::from([0x2001, 0xdb8, 0, 0, 0, 0, 0, 1]),
            id: uuid::Uuid::from_u128(0x0123_4567_89ab_cdef),
            link: url::Url::parse("https://example.com/a?b=c").unwrap(),
            none: None,
            size: if is_first { Size::Small } else { Size::Large },
            payment: if is_first { Payment::Invoice { due: day(1999, 12, 31) } } else { Payment::Cash },
            rows: vec![Row { amount: 1.125, done: false }, Row { amount: 1234.5, done: true }],
            tags: vec!["a".into(), "b c".into()],
            prices: [("a.b".to_owned(), 0.5), ("2".to_owned(), 1000.0)].into(),
        }
    };
    [
        value(day(2027, 3, 4), NaiveTime::from_hms_opt(15, 45, 0).unwrap(), 2.125, true),
        value(day(987, 12, 1), NaiveTime::from_hms_milli_opt(0, 5, 6, 500).unwrap(), -1.5e21, false),
    ]
}

/// What `format()` writes, under the tag `""`, and what `format_in` writes in each locale.
pub fn forms() -> Value {
    let written = |tag: &str| {
        values().map(|value| match tag {
            "" => value.format().to_urlencoded(),
            _ => value.format_in(&Locale::new(tag).unwrap()).to_urlencoded(),
        })
    };
    [""].into_iter().chain(TAGS.split(' ')).map(|tag| (tag, json!(written(tag)))).collect()
}

#[derive(Schema, Debug)]
pub struct Typed {
    number: Option<f64>,
    date: Option<NaiveDate>,
    time: Option<NaiveTime>,
}

/// What a locale reads each of some texts as, in the machine form. Refused texts are left out.
pub fn readings(locale: &Locale) -> Value {
    let numbers = ["2.500", "2,500", "1 234,5", "1’234.5", "12,34,567", "١٢٫٥"].map(|text| ("number", text));
    let dates = ["4/3/2027", "4/3/2570", "1405/3/4", "4/3/1448", "4 mar 2027"].map(|text| ("date", text));
    let times = ["15.45", "3:45 pm", "15 h 45", "15時45"].map(|text| ("time", text));
    let read = |(field, text): (&str, &'static str)| {
        let typed = Typed::parser().locale(locale).parse([(field, text)]).ok()?;
        Some((text, json!(typed.format().get(field))))
    };
    numbers.into_iter().chain(dates).chain(times).filter_map(read).collect()
}

/// Each locale as it is stored, with how it reads.
pub fn locales() -> Value {
    let own =
        Locale::builder("de").decimal_sign(',').grouping('.', 3, 3).date_pattern("d.M.y").build().unwrap();
    let own =
        own.with_translations([("Name", "Vorname"), ("Age", "Alter")]).with_messages("required = fehlt");
    let all = TAGS.split(' ').map(|tag| Locale::new(tag).unwrap()).chain([Locale::default(), own.unwrap()]);
    all.map(|locale| json!({"locale": locale, "reads": readings(&locale)})).collect()
}

#[derive(Schema, Debug)]
#[schema(deny_unknown, at_least_one(phone, fax))]
struct Order {
    #[schema(length(min = 3), pattern = "^[a-z]+$")]
    name: String,
    #[schema(email)]
    email: String,
    #[schema(range(min = 0.5, max = 2.5))]
    weight: f64,
    count: u64,
    huge: i128,
    #[schema(range(min = NaiveDate::from_ymd_opt(2027, 1, 1).unwrap()))]
    start: NaiveDate,
    #[schema(range(gt = weight))]
    limit: Option<f64>,
    size: Size,
    #[schema(length(max = 1))]
    rows: Vec<Row>,
    phone: Option<String>,
    fax: Option<String>,
}

const CODES: &str = "required forbidden unknown_field duplicate invalid_text invalid_choice invalid_value \
                     invalid_type malformed limit internal invalid_integer invalid_number invalid_bool \
                     invalid_date invalid_time invalid_datetime accepted too_short too_long too_small too_big \
                     not_multiple mismatch not_unique one_of none_of pattern email url media_type \
                     unsupported_media_type";

/// Lists of issues in their JSON form: in English, and then in German.
pub fn errors() -> Value {
    let form = "name=A&email=x&weight=3&count=99999999999999999999&huge=1e40&start=2026-01-01&size=Huge\
                &rows[0].amount=1,5&rows[1].done=maybe&emial=1";
    let params = Issue::new("own")
        .with_message("{text} {list}")
        .with_param("text", "a \"b\"")
        .with_param("list", [1.5, 2.0])
        .with_param("flag", true)
        .with_param("exact", Param::Number("0.1234567890123456789".into()))
        .with_param("when", Param::DateTime("2027-03-04T15:45+01:00".into()))
        .at("rows[2].a");
    let lists = [
        Order::parse(input::urlencoded(form)).unwrap_err(),
        Order::parse(input::json(r#"{"name": 5, "rows": {}, "weight": 1, "limit": 0.5}"#)).unwrap_err(),
        Order::parse(input::json("{\n\"name\": \"a\",}")).unwrap_err(),
        Order::parse(input::env_from([("NAME", "ab"), ("WEIGHT", "x")])).unwrap_err(),
        params.into(),
    ];
    let by_code = CODES.split(' ').map(|code| Errors::from(Issue::new(code)));
    let german = Locale::new("de").unwrap();
    let in_german = lists.clone().map(|errors| errors.localized(&german));
    json!({"en": lists.into_iter().chain(by_code).collect::<Vec<_>>(), "de": in_german})
}
