//! Reads in a notation: by the field's format, in the locale, or in the machine form.

use std::borrow::Cow;

use super::{Date, Refusal, Stamp, Time, machine};
use crate::base::invisible::is_direction_mark;
use crate::locale::text::narrowed;
use crate::value::zone::{LocalOffset, Rules};
use crate::{Kind, Locale, Notation};

#[inline]
pub(super) fn date(text: &str, notation: &Notation<'_>) -> Result<Date, Refusal> {
    match machine::plain_date(text) {
        Some(date) if notation.date_format.is_none() => Ok(date),
        _ => any_date(text, notation),
    }
}

#[cold]
#[inline(never)]
fn any_date(text: &str, notation: &Notation<'_>) -> Result<Date, Refusal> {
    let text = &*plain(text, notation);
    let by_format = by_format(text, Kind::Date, notation).map(|stamp| stamp.date);
    let date = or_else(by_format, || unformatted_date(text, notation));
    or_other_kind(date, || unformatted(text, notation).is_ok())
}

pub(super) fn time(text: &str, notation: &Notation<'_>) -> Result<Time, Refusal> {
    let text = &*plain(text, notation);
    let by_format = by_format(text, Kind::Time, notation).map(|stamp| stamp.time);
    let time = or_else(by_format, || unformatted_time(text, notation));
    let has_offset = || machine::split_offset(text).is_some_and(|(time, _)| machine::time(time).is_ok());
    or_other_kind(time, || unformatted(text, notation).is_ok() || has_offset())
}

/// A date and time that has no offset.
pub(super) fn local(text: &str, notation: &Notation<'_>) -> Result<Stamp, Refusal> {
    any_stamp(text, Kind::DateTime, notation).and_then(|stamp| match stamp.offset {
        None => Ok(stamp),
        Some(_) => Err(Refusal::HasOffset),
    })
}

/// A date and time with its offset, which the notation's time zone may supply.
pub(super) fn instant(text: &str, notation: &Notation<'_>) -> Result<Stamp, Refusal> {
    in_zone(stamp(text, notation)?, notation.zone.map(|zone| &*zone.0))
}

/// A date and time, and its offset if one was written.
pub(super) fn stamp(text: &str, notation: &Notation<'_>) -> Result<Stamp, Refusal> {
    any_stamp(text, Kind::Instant, notation)
}

fn any_stamp(text: &str, kind: Kind, notation: &Notation<'_>) -> Result<Stamp, Refusal> {
    let text = &*plain(text, notation);
    let stamp = or_else(by_format(text, kind, notation), || unformatted(text, notation));
    or_other_kind(stamp, || {
        unformatted_date(text, notation).is_ok() || unformatted_time(text, notation).is_ok()
    })
}

/// Full-width digits and signs are read everywhere. In a locale, so is an example that was copied from
/// a right-to-left message with its direction marks.
fn plain<'t>(text: &'t str, notation: &Notation<'_>) -> Cow<'t, str> {
    match narrowed(text) {
        Cow::Owned(mut text) if notation.locale.is_some() => {
            text.retain(|c| !is_direction_mark(c));
            text.into()
        }
        text => text,
    }
}

/// Says so, if unreadable text is a date or time of another kind than the field's.
fn or_other_kind<T>(reading: Result<T, Refusal>, is_other: impl FnOnce() -> bool) -> Result<T, Refusal> {
    match reading {
        Err(Refusal::Unreadable) if is_other() => Err(Refusal::OtherKind),
        _ => reading,
    }
}

/// Gives the zone's offset to a stamp that has none.
pub(super) fn in_zone(stamp: Stamp, zone: Option<&dyn Rules>) -> Result<Stamp, Refusal> {
    if stamp.offset.is_some() {
        return Ok(stamp);
    }
    match zone.ok_or(Refusal::NoOffset)?.at_local(stamp.unix()) {
        Some(LocalOffset::Single(offset)) => Ok(Stamp { offset: Some(offset), ..stamp }),
        Some(LocalOffset::Skipped) => Err(Refusal::Skipped),
        Some(LocalOffset::Repeated) => Err(Refusal::Repeated),
        None => Err(Refusal::Range),
    }
}

fn by_format(text: &str, kind: Kind, notation: &Notation<'_>) -> Result<Stamp, Refusal> {
    notation.date_format.map_or(Err(Refusal::Unreadable), |format| (format.read)(format.text, text, kind))
}

/// Tries another reading only if the text doesn't have the shape of the first: what is an
/// impossible day in one order must not become a day in another.
fn or_else<T>(first: Result<T, Refusal>, second: impl FnOnce() -> Result<T, Refusal>) -> Result<T, Refusal> {
    match first {
        Err(Refusal::Unreadable) => second(),
        Err(Refusal::ShortYear) => second().or(first),
        _ => first,
    }
}

fn unformatted_date(text: &str, notation: &Notation<'_>) -> Result<Date, Refusal> {
    let localized = |locale: &Locale| locale.conventions().try_date(text).map(|date| checked_date(date?));
    spelled(text, notation, machine::date(text), localized)
}

fn unformatted_time(text: &str, notation: &Notation<'_>) -> Result<Time, Refusal> {
    let localized = |locale: &Locale| locale.conventions().read_time(text).map(checked_time);
    spelled(text, notation, machine::time(text), localized)
}

fn unformatted(text: &str, notation: &Notation<'_>) -> Result<Stamp, Refusal> {
    let read = |text: &str| {
        spelled(text, notation, machine::local(text), |locale| {
            let reading = locale.conventions().try_datetime(text)?.map_err(Refusal::from);
            Some(reading.and_then(|(date, time)| Ok(Stamp::local(checked_date(date)?, checked_time(time)?))))
        })
    };
    or_else(read(text), || {
        let (rest, offset) = machine::split_offset(text).ok_or(Refusal::Unreadable)?;
        Ok(Stamp { offset: Some(offset), ..read(rest)? })
    })
}

/// Chooses between the machine form's reading and the locale's.
fn spelled<T>(
    text: &str,
    notation: &Notation<'_>,
    machine: Result<T, Refusal>,
    localized: impl FnOnce(&Locale) -> Option<Result<T, Refusal>>,
) -> Result<T, Refusal> {
    // Beside a `date_format`, a locale's order could give one text two meanings.
    let locale = notation.locale.filter(|_| notation.date_format.is_none());
    match (machine, locale) {
        (Ok(value), None) => Ok(value),
        (Ok(value), Some(_)) if notation.unlocalized => Ok(value),
        (Ok(value), Some(locale)) => match localized(locale) {
            // Only the machine form has signed years.
            Some(reading) if !text.starts_with(['+', '-']) => reading,
            _ => Ok(value),
        },
        (Err(Refusal::Order), None) if notation.date_format.is_some() => Err(Refusal::Unreadable),
        (Err(refusal), None) => Err(refusal),
        (Err(refusal), Some(locale)) => localized(locale).unwrap_or_else(|| {
            Err(match refusal {
                Refusal::Order if puts_year_last(locale) => Refusal::ImpossibleDay,
                Refusal::Order => Refusal::Unreadable,
                other => other,
            })
        }),
    }
}

fn puts_year_last(locale: &Locale) -> bool {
    locale.conventions().read_date("1/1/2000").is_some()
}

fn checked_date((year, month, day): (i32, u8, u8)) -> Result<Date, Refusal> {
    Date::new(year, month.into(), day.into())
}

fn checked_time((hour, minute, second, nano): (u8, u8, u8, u32)) -> Result<Time, Refusal> {
    Time::new(hour.into(), minute.into(), second.into(), nano)
}
