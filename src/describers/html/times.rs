//! The inputs for dates and times, which hold the machine form whatever they show.

use super::Field;
use super::input::typed;
use super::schema::FieldSchema;
use super::settings::Settings;
use crate::__private::describe::RuleKind;
use crate::__private::locale::{conventions, days_in_month};
use crate::{Kind, Locale, Param};

type Date = (i32, u8, u8);
type Time = (u8, u8, u8, u32);

/// There is none if the browser would empty the input, or if the parser would misread it.
pub(super) fn input(settings: &Settings<'_>, schema: &FieldSchema<'_>, value: &str) -> Option<Field> {
    let (kind, locale) = (schema.kind(), settings.locale_at(schema));
    let swaps_day = |locale: &Locale| {
        conventions(locale).read_date("2001-02-03").is_some_and(|date| date != (2001, 2, 3))
    };
    if schema.flags.date_format || (kind != Kind::Time && locale.is_some_and(swaps_day)) {
        return None;
    }
    let name = match kind {
        Kind::Date => "date",
        Kind::Time => "time",
        // The input sends no offset.
        Kind::Instant if !settings.has_zone => return None,
        _ => "datetime-local",
    };
    let value = match value.trim() {
        "" => String::new(),
        value if is_machine_form(kind, value) => value.into(),
        value => delocalized(kind, value, locale?).filter(|value| is_machine_form(kind, value))?,
    };
    let mut field = typed(name, value);
    let bounds = |names: [&'static str; 2]| {
        let params =
            names.into_iter().flat_map(|name| schema.params(RuleKind::Range, name)).filter_map(Param::as_str);
        params.filter(|bound| kind != Kind::Instant && is_machine_form(kind, bound))
    };
    for (name, bound) in [("min", bounds(["min", "gt"]).max()), ("max", bounds(["max", "lt"]).min())] {
        if let Some(bound) = bound {
            field.set(name, bound);
        }
    }
    if kind != Kind::Date {
        // Without this, only whole minutes pass.
        field.set("step", "any");
    }
    Some(field)
}

fn delocalized(kind: Kind, text: &str, locale: &Locale) -> Option<String> {
    match kind {
        Kind::Date => conventions(locale).read_date(text).map(date),
        Kind::Time => conventions(locale).read_time(text).map(time),
        _ => conventions(locale)
            .read_datetime(text)
            .map(|(day, clock)| format!("{}T{}", date(day), time(clock))),
    }
}

fn date((year, month, day): Date) -> String {
    format!("{year:04}-{month:02}-{day:02}")
}

fn time((hour, minute, second, nano): Time) -> String {
    match (second, nano) {
        (0, 0) => format!("{hour:02}:{minute:02}"),
        (_, 0) => format!("{hour:02}:{minute:02}:{second:02}"),
        _ => format!("{hour:02}:{minute:02}:{second:02}.{nano:09}").trim_end_matches('0').into(),
    }
}

fn is_machine_form(kind: Kind, text: &str) -> bool {
    match kind {
        Kind::Date => is_date(text),
        Kind::Time => is_time(text),
        _ => text.split_once(['T', ' ']).is_some_and(|(date, time)| is_date(date) && is_time(time)),
    }
}

fn number(text: &str, digits: usize) -> Option<u32> {
    text.parse().ok().filter(|_| text.len() == digits && !text.starts_with('+'))
}

fn is_date(text: &str) -> bool {
    let [year, month, day] = text.splitn(3, '-').collect::<Vec<_>>()[..] else {
        return false;
    };
    let (Some(year @ 1..), Some(month @ 1..=12)) = (number(year, 4), number(month, 2)) else {
        return false;
    };
    let days = days_in_month(year.cast_signed(), month);
    number(day, 2).is_some_and(|day| (1..=days).contains(&day))
}

fn is_time(text: &str) -> bool {
    let is_below = |text, limit| number(text, 2).is_some_and(|number| number < limit);
    match text.splitn(3, ':').collect::<Vec<_>>()[..] {
        [hour, minute] => is_below(hour, 24) && is_below(minute, 60),
        [hour, minute, second] => {
            let (second, fraction) = second.split_once('.').unwrap_or((second, "0"));
            let is_millis = fraction.len() <= 3 && number(fraction, fraction.len()).is_some();
            is_below(hour, 24) && is_below(minute, 60) && is_below(second, 60) && is_millis
        }
        _ => false,
    }
}
