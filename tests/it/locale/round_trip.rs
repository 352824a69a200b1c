use std::ops::RangeInclusive;

use chrono::{DateTime, FixedOffset, NaiveDate, NaiveDateTime, NaiveTime};
use fastrand::Rng;
use formwork::{Locale, LocaleError, Schema};

#[derive(Schema, Debug, PartialEq)]
struct Sample {
    integer: i64,
    short: f64,
    any: f64,
    #[schema(unlocalized)]
    machine: f64,
    date: NaiveDate,
    time: NaiveTime,
    datetime: NaiveDateTime,
    instant: DateTime<FixedOffset>,
}

fn pairs(letters: RangeInclusive<char>) -> impl Iterator<Item = String> {
    let firsts = letters.clone();
    firsts.flat_map(move |a| letters.clone().map(move |b| format!("{a}{b}")))
}

/// Every language with a two-letter code, and many regions and scripts.
pub fn locales() -> Vec<Locale> {
    let regions = "AE AR AT BE BR CA CH CM DZ EG HK IN MA MX PA SA SG US ZA 419".split(' ');
    let regional =
        regions.flat_map(|r| ["ar", "de", "en", "es", "fr", "pt", "zh"].map(|l| format!("{l}-{r}")));
    let others = "ast blo brx ceb chr ckb fil kok mni nqo sat syr yue ff-Adlm sr-Latn uz-Cyrl";
    let tags = pairs('a'..='z').chain(regional).chain(others.split(' ').map(str::to_owned));
    let known = tags.filter_map(|tag| match Locale::new(&tag) {
        Err(LocaleError::UnknownTag(_)) => None,
        other => Some(other.unwrap_or_else(|error| panic!("{tag}: {error}"))),
    });
    let locales: Vec<Locale> = known.collect();
    assert!(locales.len() >= 280, "only {}", locales.len());
    locales
}

fn date(rng: &mut Rng) -> NaiveDate {
    let years = [1900..=2100, 1900..=2100, 1..=999, -20_000..=20_000];
    let years = rng.choice(years).unwrap();
    NaiveDate::from_yo_opt(rng.i32(years), rng.u32(1..=365)).unwrap()
}

fn time(rng: &mut Rng) -> NaiveTime {
    let fractions = [0, 0, rng.u32(..1000) * 1_000_000, rng.u32(..1_000_000_000)];
    let nano = rng.choice(fractions).unwrap();
    let second = rng.u32(..60) * rng.u32(..2);
    NaiveTime::from_hms_nano_opt(rng.u32(..24), rng.u32(..60), second, nano).unwrap()
}

fn sample(rng: &mut Rng) -> Sample {
    let offset = FixedOffset::east_opt(rng.i32(-48..=56) * 900).unwrap();
    let any = f64::from_bits(rng.u64(..));
    let instant = date(rng).and_time(time(rng));
    Sample {
        integer: rng.i64(..) >> rng.u32(..64),
        // Three decimals are what a group looks like.
        short: f64::from(rng.i32(-999_999..=999_999)) / 1000.0,
        any: if any.is_finite() { any } else { 2.5 },
        machine: f64::from(rng.i32(-999_999..=999_999)) / 1000.0,
        date: date(rng),
        time: time(rng),
        datetime: date(rng).and_time(time(rng)),
        instant: instant.and_local_timezone(offset).unwrap(),
    }
}

#[test]
fn every_locale_reads_what_it_writes() {
    let mut rng = Rng::with_seed(2027);
    for locale in locales() {
        let parser = Sample::parser().locale(&locale);
        for _ in 0..20 {
            let value = sample(&mut rng);
            let form = value.format_in(&locale);
            assert_eq!(parser.parse(&form), Ok(value), "{locale:?} {form:?}");
        }
    }
}

#[test]
fn every_locale_reads_what_date_and_time_inputs_send() {
    let mut rng = Rng::with_seed(4);
    for locale in locales() {
        let value = Sample {
            short: 3.8,
            any: 0.125,
            date: NaiveDate::from_ymd_opt(2027, 3, 4).unwrap(),
            ..sample(&mut rng)
        };
        let form = value.format();
        assert_eq!(Sample::parser().locale(&locale).parse(&form), Ok(value), "{locale:?}");
    }
}

#[test]
fn every_locale_reads_the_examples_in_its_messages() {
    #[derive(Schema, Debug)]
    struct Probe {
        value: Option<f64>,
        date: Option<NaiveDate>,
        time: Option<NaiveTime>,
        datetime: Option<NaiveDateTime>,
        instant: Option<DateTime<FixedOffset>>,
    }
    let ids = ["invalid_number", "invalid_date", "invalid_time", "invalid_datetime"];
    let only_examples = ids.map(|id| format!("{id} = {{ $example }}\n")).concat();
    let wrong = ["value", "date", "time", "datetime", "instant"].map(|name| (name, "x"));
    for locale in locales() {
        let parser = Probe::parser().locale(&locale.with_messages(&*only_examples).unwrap());
        let errors = parser.parse(wrong).unwrap_err();
        let examples: Vec<_> = errors.iter().map(|i| (i.path(), i.message())).collect();
        let probe = parser.parse(&examples).unwrap_or_else(|e| panic!("{examples:?}: {e}"));
        assert_eq!(probe.value, Some(1234.56), "{examples:?}");
        let expected = probe.date.zip(probe.time).map(|(date, time)| date.and_time(time));
        assert_eq!(probe.datetime, expected, "{examples:?}");
        assert_eq!(probe.instant.map(|at| at.naive_local()), expected, "{examples:?}");
    }
}

#[test]
fn every_locale_can_be_stored() {
    for locale in locales() {
        let stored = serde_json::to_string(&locale).unwrap();
        assert_eq!(serde_json::from_str::<Locale>(&stored).unwrap(), locale);
    }
}
