//! The types and time zones of chrono.

use std::sync::Arc;

use chrono::{
    DateTime, Datelike, FixedOffset, MappedLocalTime, NaiveDate, NaiveDateTime, NaiveTime, Offset, Timelike,
};

use super::{Date, Stamp, Time, value};
use crate::value::zone::{IntoTimeZone, LocalOffset, Rules, TimeZone};

value!(NaiveDate, Date, date, date, date_parts);
value!(NaiveTime, Time, time, time, time_parts);
value!(NaiveDateTime, DateTime, local, local, local_parts);
// chrono has this conversion for `Utc`, `FixedOffset` and `Local`. Naming `Local` would take its feature
// `clock`, which every program would then have to build.
value!(DateTime<Z>, Instant, instant, instant, instant_parts, Z where Z: chrono::TimeZone, Self: From<DateTime<FixedOffset>>);

#[inline]
fn date(date: Date) -> Option<NaiveDate> {
    NaiveDate::from_ymd_opt(date.year, date.month.into(), date.day.into())
}

fn time(time: Time) -> Option<NaiveTime> {
    let [hour, minute, second] = [time.hour, time.minute, time.second].map(u32::from);
    NaiveTime::from_hms_nano_opt(hour, minute, second, time.nano)
}

fn local(stamp: Stamp) -> Option<NaiveDateTime> {
    Some(date(stamp.date)?.and_time(time(stamp.time)?))
}

fn instant<T: From<DateTime<FixedOffset>>>(stamp: Stamp) -> Option<T> {
    let offset = FixedOffset::east_opt(stamp.offset?)?;
    local(stamp)?.and_local_timezone(offset).single().map(T::from)
}

fn date_parts(date: &impl Datelike) -> Date {
    Date { year: date.year(), month: date.month() as u8, day: date.day() as u8 }
}

fn time_parts(time: &impl Timelike) -> Time {
    Time {
        hour: time.hour() as u8,
        minute: time.minute() as u8,
        second: time.second() as u8,
        nano: time.nanosecond(),
    }
}

fn local_parts(local: &NaiveDateTime) -> Stamp {
    Stamp::local(date_parts(local), time_parts(local))
}

fn instant_parts<Z: chrono::TimeZone>(instant: &DateTime<Z>) -> Stamp {
    let nano = instant.timestamp_subsec_nanos();
    Stamp::from_unix(instant.timestamp(), nano, seconds_east(instant.offset()))
}

fn seconds_east(offset: &impl Offset) -> i32 {
    offset.fix().local_minus_utc()
}

struct Zone<Z>(Z);

impl<Z: chrono::TimeZone + Send + Sync + 'static> Rules for Zone<Z> {
    fn at_instant(&self, seconds: i64) -> Option<i32> {
        let utc = DateTime::from_timestamp(seconds, 0)?.naive_utc();
        Some(seconds_east(&self.0.offset_from_utc_datetime(&utc)))
    }

    fn at_local(&self, seconds: i64) -> Option<LocalOffset> {
        let local = DateTime::from_timestamp(seconds, 0)?.naive_utc();
        Some(match self.0.offset_from_local_datetime(&local) {
            MappedLocalTime::Single(offset) => LocalOffset::Single(seconds_east(&offset)),
            MappedLocalTime::Ambiguous(..) => LocalOffset::Repeated,
            MappedLocalTime::None => LocalOffset::Skipped,
        })
    }
}

impl<Z: chrono::TimeZone + Send + Sync + 'static> IntoTimeZone for Z {
    fn into_time_zone(self) -> TimeZone {
        TimeZone(Arc::new(Zone(self)))
    }
}
