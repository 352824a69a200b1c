//! Fields with a `date_format`.

use chrono::{DateTime, FixedOffset, NaiveDate, NaiveTime};
use fastrand::Rng;
use formwork::{Errors, Schema};

use super::only;

type Instant = DateTime<FixedOffset>;

/// How one field is read and written.
struct Format<T> {
    read: fn(&str) -> Result<T, Errors>,
    write: fn(T) -> String,
}

macro_rules! format_of {
    ($type:ty $(, $format:literal)?) => {{
        #[derive(Schema)]
        struct Form {
            $(#[schema(date_format = $format)])?
            value: $type,
        }
        Format::<$type> {
            read: |text| Form::parse([("value", text)]).map(|form| form.value),
            write: |value| Form { value }.format().get("value").unwrap().to_owned(),
        }
    }};
}

#[test]
fn a_format_reads_what_it_writes() {
    let instant: Instant = "2027-03-04T15:05:06.120+05:30".parse().unwrap();
    for (format, text) in [
        (format_of!(Instant, "%d.%m.%Y %T%.f%:z"), "04.03.2027 15:05:06.120+05:30"),
        (format_of!(Instant, "%-m/%-d/%Y %-I:%M:%S.%3f %p %z"), "3/4/2027 3:05:06.120 PM +0530"),
        (format_of!(Instant, "%a, %e %b %Y %R:%S%.6f %z"), "Thu,  4 Mar 2027 15:05:06.120000 +0530"),
        (
            format_of!(Instant, "%A %B %d %Y %H%M%S %f %z %%"),
            "Thursday March 04 2027 150506 120000000 +0530 %",
        ),
        (format_of!(Instant, "%Y年%j（%T%.f）%z"), "2027年063（15:05:06.120）+0530"),
        (format_of!(Instant, "%s%.f %z"), "1804152906.120 +0530"),
        // The format would lose the seconds.
        (format_of!(Instant, "%F %R %z"), "2027-03-04T15:05:06.120+05:30"),
    ] {
        assert_eq!((format.write)(instant), text);
        assert_eq!((format.read)(text), Ok(instant));
    }
}

#[test]
fn a_format_guesses_nothing() {
    for (format, text, words) in [
        (format_of!(NaiveDate, "%d.%m.%Y"), "04.03.27", "four-digit year"),
        (format_of!(NaiveDate, "%d.%m.%Y"), "04.03.202", "must be a date, such as 24.12.2031"),
        (format_of!(NaiveDate, "%d.%m.%Y"), "31.04.2027", "not a day"),
        (format_of!(NaiveDate, "%d.%m.%Y"), "04/03/2027", "must be a date,"),
        (format_of!(NaiveDate, "%Y-%d-%m"), "2027-03-13", "not a day"),
        (format_of!(NaiveDate, "%Y%m%d"), "2027111", "must be a date,"),
        (format_of!(NaiveDate, "%Y %j"), "2027 366", "not a day"),
        (format_of!(NaiveDate, "%a %F"), "Fri 2027-03-04", "day of the week"),
        (format_of!(NaiveDate, "%H:%M"), "15:45", "could not be checked"),
    ] {
        let issue = only((format.read)(text));
        assert!(issue.message().contains(words), "{text}: {issue}");
    }
}

#[test]
fn the_half_of_the_day_agrees_with_the_hour() {
    let (of_24, of_12) = (format_of!(NaiveTime, "%H:%M %p"), format_of!(NaiveTime, "%I:%M %p"));
    let both = format_of!(NaiveTime, "%H:%M (%I %p)");
    for (format, text, hour) in [
        (&of_24, "12:30 AM", Some(0)),
        (&of_24, "00:30 AM", Some(0)),
        (&of_24, "09:30 am", Some(9)),
        (&of_24, "12:30 PM", Some(12)),
        (&of_24, "15:30 PM", Some(15)),
        (&of_24, "１５：３０ ＰＭ", Some(15)),
        (&of_24, "15:30 AM", None),
        (&of_24, "03:30 PM", Some(15)),
        (&of_24, "00:30 PM", None),
        (&of_12, "12:30 AM", Some(0)),
        (&of_12, "12:30 PM", Some(12)),
        (&of_12, "13:30 PM", None),
        (&of_12, "00:30 AM", None),
        (&both, "15:30 (03 PM)", Some(15)),
        (&both, "15:30 (04 PM)", None),
        (&both, "15:30 (03 AM)", None),
    ] {
        assert_eq!(
            (format.read)(text).ok(),
            hour.and_then(|hour| NaiveTime::from_hms_opt(hour, 30, 0)),
            "{text}"
        );
    }
}

#[test]
fn parts_that_disagree_are_an_issue() {
    let (twice, unix) = (format_of!(NaiveDate, "%F (%d %b)"), format_of!(Instant, "%s %F"));
    assert!((twice.read)("2027-03-04 (04 Mar)").is_ok() && (unix.read)("1804152906 2027-03-04").is_ok());
    assert!((twice.read)("2027-03-04 (05 Mar)").is_err() && (twice.read)("2027-03-04 (04 Apr)").is_err());
    assert!((unix.read)("1804152906 2027-03-05").is_err());
}

#[test]
fn every_instant_reads_back_and_no_damaged_one_panics() {
    let mut rng = Rng::with_seed(7);
    let formats = [
        format_of!(Instant, "%d.%m.%Y %T%.f %z"),
        format_of!(Instant, "%b %e %Y %r"),
        format_of!(Instant, "%s"),
        format_of!(Instant, "%Y%j%H"),
        format_of!(Instant),
    ];
    for _ in 0..10_000 {
        let nano = rng.choice([0, 500_000_000, 1_000, 999_999_999]).unwrap();
        let offset = FixedOffset::east_opt(rng.choice([0, 3_600, -34_200, 86_399, -1]).unwrap()).unwrap();
        let instant =
            DateTime::from_timestamp(rng.i64(..) >> rng.u32(22..34), nano).unwrap().with_timezone(&offset);
        let Format { read, write } = rng.choice(&formats).unwrap();
        let text = write(instant);
        assert_eq!(read(&text), Ok(instant), "{text}");

        let (head, tail) = text.split_at(rng.usize(..text.len()));
        let slip = rng.choice(["", "9", "9999999", "−", "é", " ", ":", "Z"]).unwrap();
        if let Ok(instant) = read(&[head, slip, &tail[1..]].concat()) {
            assert_eq!(read(&write(instant)), Ok(instant));
        }
    }
}
