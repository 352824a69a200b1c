//! Parameters of messages, as a locale's prose has them.

use super::time::Time;
use super::{Conventions, Data, date, text};
use crate::Param;

/// How a message with no locale shows a parameter.
#[inline]
pub(crate) fn unlocalized(param: &Param) -> String {
    let parts = if let Param::DateTime(text) = param { datetime_parts(text) } else { None };
    match parts {
        Some((date, time, offset)) => with_offset(format!("{date} {time}"), offset),
        None => param.to_string(),
    }
}

#[inline]
pub(super) fn localized(locale: &Data, param: &Param) -> Option<String> {
    let numbers = locale.settings.numbers;
    // A date that had to be written in the ISO form is only read as one in ASCII digits.
    let digits =
        |written: String| match locale.settings.calendar.and(written.get(..10).and_then(date::machine)) {
            Some(_) => written,
            None => text::with_digits(&written, numbers.zero),
        };
    match param {
        Param::Integer(_) | Param::Number(_) => Some(numbers.display(&param.to_string())),
        Param::Date(text) => Some(digits(locale.write_date(date::machine(text)?))),
        Param::Time(text) => Some(digits(locale.write_time(machine_time(text)?))),
        // An offset is read in ASCII digits only.
        Param::DateTime(text) => {
            let (date, time, offset) = datetime_parts(text)?;
            Some(with_offset(
                digits(locale.write_datetime(date::machine(date)?, machine_time(time)?)),
                offset,
            ))
        }
        _ => None,
    }
}

#[inline]
fn machine_time(text: &str) -> Option<Time> {
    let mut parts = text.split([':', '.']);
    let mut next = || parts.next().map_or(Some(0), date::small);
    let (hour, minute, second) = (next()?, next()?, next()?);
    let fraction = parts.next().unwrap_or("0");
    let nanos = fraction.parse::<u32>().ok()? * 10_u32.pow(9_u32.checked_sub(fraction.len() as u32)?);
    (hour < 24 && minute < 60 && second < 60).then_some((hour, minute, second, nanos))
}

/// The date, the time and the offset, which may be empty.
#[inline]
fn datetime_parts(text: &str) -> Option<(&str, &str, &str)> {
    let (date, rest) = text.split_once('T')?;
    let (time, offset) = rest.split_at(rest.find(['Z', '+', '-']).unwrap_or(rest.len()));
    Some((date, time, offset))
}

#[inline]
fn with_offset(local: String, offset: &str) -> String {
    match offset {
        "" => local,
        "Z" => local + " UTC",
        _ => local + " " + offset,
    }
}
