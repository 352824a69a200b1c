//! Writes in a notation. A value that the notation can't hold exactly gets the machine form.

use super::civil::offset_text;
use super::{Date, Stamp, Time, read};
use crate::{Locale, Notation};

#[inline]
pub(super) fn date(date: Date, notation: &Notation<'_>) -> String {
    let localized = |locale: &Locale| locale.conventions().write_date(date_parts(date));
    spelled(Stamp::local(date, Time::default()), notation, localized)
        .filter(|text| read::date(text, notation) == Ok(date))
        .unwrap_or_else(|| date.to_string())
}

#[inline]
pub(super) fn time(time: Time, notation: &Notation<'_>) -> String {
    let localized = |locale: &Locale| locale.conventions().write_time(time_parts(time));
    spelled(Stamp::local(Date::EPOCH, time), notation, localized)
        .filter(|text| read::time(text, notation) == Ok(time))
        .unwrap_or_else(|| time.to_string())
}

#[inline]
pub(super) fn local(stamp: Stamp, notation: &Notation<'_>) -> String {
    spelled(stamp, notation, |locale| localized(stamp, locale))
        .filter(|text| read::local(text, notation) == Ok(stamp))
        .unwrap_or_else(|| stamp.to_string())
}

/// In a time zone this is what its clocks show, with the offset only where they show it twice.
#[inline]
pub(super) fn instant(stamp: Stamp, notation: &Notation<'_>) -> String {
    let zone = notation.zone.map(|zone| &*zone.0);
    let (seconds, nano) = (stamp.unix(), stamp.time.nano);
    let exact = match zone.and_then(|zone| zone.at_instant(seconds)) {
        Some(offset) => Stamp::from_unix(seconds, nano, offset),
        None => stamp,
    };
    let shown = Some(Stamp::local(exact.date, exact.time))
        .filter(|&bare| read::in_zone(bare, zone) == Ok(exact))
        .unwrap_or(exact);
    let is_same = |back: Stamp| (back.unix(), back.time.nano) == (seconds, nano);
    spelled(exact, notation, |locale| localized(shown, locale))
        .filter(|text| read::instant(text, notation).is_ok_and(is_same))
        .unwrap_or_else(|| shown.to_string())
}

/// The text in the field's format or else in the locale, if there is either.
fn spelled(
    stamp: Stamp,
    notation: &Notation<'_>,
    localized: impl FnOnce(&Locale) -> String,
) -> Option<String> {
    match notation.date_format {
        Some(format) => (format.write)(format.text, stamp),
        None => notation.locale().map(localized),
    }
}

fn localized(stamp: Stamp, locale: &Locale) -> String {
    let text = locale.conventions().write_datetime(date_parts(stamp.date), time_parts(stamp.time));
    match stamp.offset {
        Some(offset) => format!("{text} {}", offset_text(offset, ":")),
        None => text,
    }
}

fn date_parts(date: Date) -> (i32, u8, u8) {
    (date.year, date.month, date.day)
}

fn time_parts(time: Time) -> (u8, u8, u8, u32) {
    (time.hour, time.minute, time.second, time.nano)
}
