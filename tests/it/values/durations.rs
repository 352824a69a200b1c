//! `Duration`, and `DateTime<Local>`.

use std::time::Duration;

use chrono::{DateTime, Local, Utc};
use formwork::{Locale, Schema, format_value, input, parse_value};

use super::{only, reads, refuses};

#[test]
fn units_and_iso_8601_are_read() {
    reads!(Duration:
        "30s" => "30s", "1h 30m" => "1h 30m", "1h30m" => "1h 30m", "90 min" => "1h 30m", "1.5h" => "1h 30m",
        "1 hour, 30 Minutes" => "1h 30m", "30m 1H" => "1h 30m", "2w" => "14d", "0s" => "0s", "３０ｓ" => "30s",
        "1500ms" => "1s 500ms", "5µs 1ns" => "5us 1ns", ".25s" => "250ms", "0.000000001s" => "1ns",
        "PT90M" => "1h 30m", "P1DT2H" => "1d 2h", "P2W" => "14d", "pt0,5s" => "500ms", "P0Y0M1DT0H" => "1d",
    );
}

#[test]
fn what_could_be_misread_is_an_issue() {
    refuses!(Duration, "invalid_value", "unit": "30", "0", "1.5", "1h 30", "PT30");
    refuses!(Duration, "invalid_value", "months or years": "1mo", "2 years", "P1M", "P1Y2D");
    refuses!(Duration, "invalid_value", "too long": "18446744073709551616s", "0.5ns", &format!("{}s", "9".repeat(50)));
    refuses!(Duration, "invalid_value", "length of time":
        "soon", "s", "-5s", "1h -5m", "1M", "1m 30m", "1:30", "1,5h", "1 2s", "1e3s", "5 parsecs", "P", "PT", "-PT1S");
}

#[test]
fn every_duration_reads_back() {
    let mut rng = fastrand::Rng::with_seed(8);
    let random = |_| Duration::new(rng.u64(..) >> rng.u32(..64), rng.u32(..1_000_000_000) * rng.u32(..2));
    for duration in (0..2_000).map(random).chain([Duration::MAX]) {
        assert_eq!(parse_value(&format_value(&duration)), Ok(duration));
    }
}

#[derive(Schema, serde::Deserialize, Debug, PartialEq)]
struct Job {
    #[schema(range(max = Duration::MAX))]
    timeout: Duration,
}

#[test]
fn serdes_own_form_means_what_it_means_to_serde() {
    for value in [
        r#"{"secs": 90, "nanos": 5}"#,
        r#"{"nanos": 4294967295, "secs": 0}"#,
        r#"{"secs": 0, "nanos": 4294967296}"#,
        r#"{"secs": 18446744073709551615, "nanos": 1000000000}"#,
        r#"{"secs": 90}"#,
        r#"{"secs": "90", "nanos": 0}"#,
        r#"{"secs": 1.0, "nanos": 0}"#,
        r#"{"secs": -1, "nanos": 0}"#,
        r#"{"secs": 1, "nanos": null}"#,
        r#"{"secs": 1, "nanos": 0, "secs": 1}"#,
        r#"{"secs": 1, "nanos": 0, "millis": 5}"#,
        "{}",
        "30",
        "true",
        "null",
    ] {
        let json = format!(r#"{{"timeout": {value}}}"#);
        let expected = serde_json::from_str::<Job>(&json).ok();
        assert_eq!(Job::parse(input::json(&json)).ok(), expected, "{value}");
        assert_eq!(Job::parser().exact().parse(input::json(&json)).ok(), expected, "{value}");
    }
    let text = r#"{"timeout": "30s"}"#;
    assert_eq!(Job::parser().strict().parse(input::json(text)), Ok(Job { timeout: Duration::from_secs(30) }));
    assert!(only(Job::parser().exact().parse(input::json(text))).message().contains("secs"));
    assert!(only(Job::parse(input::json(r#"{"timeout": 30}"#))).message().contains("unit"));
}

#[test]
fn a_bound_is_shown_as_it_is_typed_and_a_fraction_is_read_in_the_locale() {
    #[derive(Schema, Debug)]
    struct Pause {
        #[schema(range(min = Duration::from_millis(1500), max = Duration::from_secs(5400)))]
        length: Duration,
    }
    assert_eq!(only(Pause::parse([("length", "2h")])).message(), "must be at most 1h 30m");
    assert_eq!(only(Pause::parse([("length", "1s")])).message(), "must be at least 1s 500ms");

    let german = Locale::builder("de").decimal_sign(',').grouping('.', 3, 3).build().unwrap();
    let read = |text| Pause::parser().locale(&german).parse([("length", text)]).unwrap().length.as_millis();
    assert_eq!(["2,5s", "2.500s", "PT2.500S"].map(read), [2_500, 2_500_000, 2_500]);
}

#[test]
fn a_local_datetime_is_an_instant() {
    #[derive(Schema, Debug, PartialEq)]
    struct Log {
        #[schema(range(min = DateTime::<Local>::from(DateTime::UNIX_EPOCH)))]
        at: DateTime<Local>,
    }
    let log = Log::parse([("at", "2027-03-04T15:45+02:00")]).unwrap();
    assert_eq!(log.at.with_timezone(&Utc).to_string(), "2027-03-04 13:45:00 UTC");
    assert_eq!(Log::parse(log.format()).as_ref(), Ok(&log));
    assert_eq!(Log::parser().time_zone(Utc).parse([("at", "2027-03-04T13:45")]), Ok(log));
    // The server's own zone says nothing about where the text was typed.
    assert!(only(Log::parse([("at", "2027-03-04T15:45")])).message().contains("time zone"));
    assert_eq!(only(Log::parse([("at", "1969-03-04T15:45Z")])).code(), "too_small");
}
