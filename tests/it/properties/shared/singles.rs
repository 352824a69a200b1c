//! Every single-value type, as the one field of a form.

use std::net::{IpAddr, SocketAddr};
use std::num::NonZero;
use std::time::Duration;

use chrono::{DateTime, FixedOffset, NaiveDate, NaiveDateTime, NaiveTime, Utc};
use fastrand::Rng;
use formwork::{Locale, Parser, Schema};

use super::generate;
use super::laws::{self, Lawful};

#[derive(Schema, Debug, PartialEq)]
struct One<T> {
    value: T,
}

#[derive(Schema, Debug, PartialEq)]
struct Dotted(#[schema(date_format = "%d.%m.%Y")] NaiveDate);

#[derive(Schema, Debug, PartialEq)]
struct Worded(#[schema(date_format = "%a %e %B %Y %I:%M %p")] NaiveDateTime);

#[derive(Schema, Debug, PartialEq)]
struct Packed(#[schema(date_format = "%Y%j%H%M%S%.f%z")] DateTime<FixedOffset>);

#[derive(Schema, Debug, PartialEq)]
struct Unix(#[schema(date_format = "%s")] DateTime<Utc>);

#[derive(Schema, Debug, PartialEq)]
struct Machine(#[schema(unlocalized, multiple_of = 0.25)] f64);

#[derive(Schema, Debug, PartialEq)]
struct Price(#[schema(symbol("€", "EUR", "Rs", "%"))] f64);

pub struct Single {
    pub check: fn(&str, Option<&Locale>) -> bool,
    /// The text as the type writes it, if it parses.
    rewrite: fn(&str, Option<&Locale>) -> Option<String>,
    text: fn(&mut Rng) -> String,
}

impl Single {
    const fn of<T: Lawful>(text: fn(&mut Rng) -> String) -> Self {
        Self { check: check::<T>, rewrite: rewrite::<T>, text }
    }

    pub fn sample(&self, rng: &mut Rng, locale: Option<&Locale>) -> String {
        let text = (self.text)(rng);
        (self.rewrite)(&text, locale).filter(|_| rng.bool()).unwrap_or(text)
    }
}

fn check<T: Lawful>(text: &str, locale: Option<&Locale>) -> bool {
    let zone = FixedOffset::west_opt(9000).unwrap();
    let zoned = locale.into_iter().fold(One::<T>::parser().time_zone(zone), Parser::locale);
    let form = [("value", text)];
    laws::formats_back(&zoned, zoned.parse(&form[..]));
    laws::pairs::<One<T>>(&form, locale)
}

fn rewrite<T: Lawful>(text: &str, locale: Option<&Locale>) -> Option<String> {
    let value = One::<T>::parse(&[("value", text)][..]).ok()?;
    let parser = locale.into_iter().fold(One::<T>::parser(), Parser::locale);
    parser.format(&value).get("value").map(String::from)
}

pub const ALL: &[Single] = &[
    Single::of::<u8>(integer),
    Single::of::<i64>(integer),
    Single::of::<u128>(integer),
    Single::of::<i128>(integer),
    Single::of::<NonZero<i16>>(integer),
    Single::of::<f32>(number),
    Single::of::<f64>(number),
    Single::of::<Machine>(integer),
    Single::of::<Price>(price),
    Single::of::<Duration>(duration),
    Single::of::<bool>(|rng| generate::one(rng, &["on", "NO", "1", "False", "y", "2"]).into()),
    Single::of::<char>(|rng| rng.char(..).into()),
    Single::of::<IpAddr>(|rng| generate::one(rng, &["::1", "10.0.0.1", "::ffff:1.2.3.4", "1.2.3"]).into()),
    Single::of::<SocketAddr>(|rng| generate::one(rng, &["[::1%3]:80", "10.0.0.1:0", "10.0.0.1"]).into()),
    Single::of::<NaiveDate>(date),
    Single::of::<NaiveTime>(time),
    Single::of::<NaiveDateTime>(date_time),
    Single::of::<DateTime<Utc>>(instant),
    Single::of::<DateTime<FixedOffset>>(instant),
    Single::of::<Dotted>(date),
    Single::of::<Worded>(date_time),
    Single::of::<Packed>(instant),
    Single::of::<Unix>(instant),
    #[cfg(feature = "decimal")]
    Single::of::<rust_decimal::Decimal>(number),
    #[cfg(feature = "uuid")]
    Single::of::<uuid::Uuid>(|rng| format!("{:032x}", rng.u128(..))),
    #[cfg(feature = "url")]
    Single::of::<url::Url>(|rng| format!("https://example.com/{}?{}", rng.char(..), rng.char(..))),
    #[cfg(feature = "time")]
    Single::of::<time::Date>(date),
    #[cfg(feature = "time")]
    Single::of::<time::Time>(time),
    #[cfg(feature = "time")]
    Single::of::<time::PrimitiveDateTime>(date_time),
    #[cfg(feature = "time")]
    Single::of::<time::OffsetDateTime>(instant),
    #[cfg(feature = "time")]
    Single::of::<time::UtcDateTime>(instant),
    #[cfg(feature = "jiff")]
    Single::of::<jiff::civil::Date>(date),
    #[cfg(feature = "jiff")]
    Single::of::<jiff::civil::Time>(time),
    #[cfg(feature = "jiff")]
    Single::of::<jiff::civil::DateTime>(date_time),
    #[cfg(feature = "jiff")]
    Single::of::<jiff::Timestamp>(instant),
    #[cfg(feature = "jiff")]
    Single::of::<jiff::ZonedDateTime>(instant),
];

fn integer(rng: &mut Rng) -> String {
    let digits = if rng.u8(..4) > 0 { rng.u128(..256) } else { rng.u128(..) >> rng.u32(..128) };
    let sign = generate::one(rng, &["", "", "", "", "+", "-", "00"]);
    format!("{sign}{digits}{}", generate::one(rng, &["", "", "", "", ".0", "e1", "0E-1"]))
}

fn number(rng: &mut Rng) -> String {
    match rng.u8(..4) {
        0 => integer(rng),
        1 => format!("{:e}", f64::from_bits(rng.u64(..))),
        _ => format!("{}.{:03}", rng.i32(-2000..2000), rng.u32(..2000)),
    }
}

fn price(rng: &mut Rng) -> String {
    let symbol = generate::one(rng, &["€", "EUR", "Rs", "%", "$"]);
    generate::one(rng, &["s#", "s #", "-s#", "#s", "#\u{a0}s", "#"])
        .replace('s', symbol)
        .replace('#', &number(rng))
}

fn duration(rng: &mut Rng) -> String {
    let forms = ["#s", "#h #m", "#m#s#ms", "#.5 hours", "#w, #days", "#µs #ns", "PT#M", "P#DT#H#.25S", "#"];
    let parts = generate::one(rng, &forms).split('#').enumerate();
    let mut amount =
        |position| if position == 0 { String::new() } else { (rng.u64(..) >> rng.u32(8..64)).to_string() };
    parts.map(|(position, part)| amount(position) + part).collect()
}

fn date(rng: &mut Rng) -> String {
    let year = if rng.bool() { rng.u32(1900..2100) } else { rng.u32(..10_000) };
    let (month, day, dash) = (rng.u8(1..=12), rng.u8(1..=31), generate::one(rng, &["-", "-", "/", "."]));
    match rng.u8(..8) {
        0 => format!("-{year:06}-{month:02}-{day:02}"),
        1 => format!("{year:04}{dash}{month}{dash}{day}"),
        _ => format!("{year:04}{dash}{month:02}{dash}{day:02}"),
    }
}

fn time(rng: &mut Rng) -> String {
    let seconds = generate::one(rng, &["", "", ":00", ":59", ":07.25", ":30.000000001", ":60"]);
    format!("{:02}:{:02}{seconds}", rng.u8(..24), rng.u8(..60))
}

fn date_time(rng: &mut Rng) -> String {
    format!("{}{}{}", date(rng), generate::one(rng, &["T", " "]), time(rng))
}

fn instant(rng: &mut Rng) -> String {
    date_time(rng) + generate::one(rng, &["Z", "+01:00", "-0930", " 14:00", "+23:59", "-00:00", ""])
}
