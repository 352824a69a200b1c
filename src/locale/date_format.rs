//! A field's `date_format`, which means the same for every date library.

use crate::__private::locale::{
    Cursor, Date, DateFormat, Refusal, Stamp, Time, narrow, offset_text, require, weekday as weekday_of,
};
use crate::{Issue, Kind};

/// A format that the derive has checked.
#[inline]
pub const fn date_format(text: &'static str) -> DateFormat {
    DateFormat { text, read, write, unusable }
}

#[inline]
fn unusable(format: &str) -> Issue {
    Issue::internal(format!(
        "the date_format {format:?} has a specifier that formwork doesn't read, or lacks one that its \
         type needs: `%Y` for a date, `%H` or `%I` with `%p` for a time"
    ))
}

const MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];
const WEEKDAYS: [&str; 7] = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

#[derive(Clone, Copy)]
enum Item {
    Literal(char),
    /// What stands between the `%` and the letter, and the letter.
    Field(&'static str, char),
}

/// Visits the parts of a format, with its shorthands spelled out.
#[inline]
fn walk(mut format: &'static str, visit: &mut dyn FnMut(Item) -> Result<(), Refusal>) -> Result<(), Refusal> {
    while let Some(first) = format.chars().next() {
        format = &format[first.len_utf8()..];
        if first != '%' {
            visit(Item::Literal(first))?;
            continue;
        }
        let at = format.find(|c: char| c.is_ascii_alphabetic() || c == '%');
        let (flags, rest) = format.split_at(at.ok_or(Refusal::Format)?);
        let letter = char::from(rest.as_bytes()[0]);
        format = &rest[1..];
        match (flags, letter) {
            ("", '%') => visit(Item::Literal('%')),
            ("", 'F') => walk("%Y-%m-%d", visit),
            ("", 'R') => walk("%H:%M", visit),
            ("", 'T') => walk("%H:%M:%S", visit),
            ("", 'r') => walk("%I:%M:%S %p", visit),
            ("", 'h') => walk("%b", visit),
            ("" | "-" | "_" | "0", 'd' | 'e' | 'm' | 'j' | 'H' | 'k' | 'I' | 'l' | 'M' | 'S')
            | ("", 'Y' | 'b' | 'B' | 'a' | 'A' | 'p' | 'P' | 's')
            | ("" | "3" | "6" | "9" | "." | ".3" | ".6" | ".9", 'f')
            | ("" | ":", 'z') => visit(Item::Field(flags, letter)),
            _ => Err(Refusal::Format),
        }?;
    }
    Ok(())
}

/// Whether the format says enough for a value of this kind.
#[inline]
fn check(format: &'static str, kind: Kind) -> Result<(), Refusal> {
    let mut letters = 0_u128;
    walk(format, &mut |item| {
        if let Item::Field(_, letter) = item {
            letters |= 1 << u32::from(letter);
        }
        Ok(())
    })?;
    let has = |any: &str| any.bytes().any(|letter| letters & (1 << letter) != 0);
    let is_enough = has(if kind == Kind::Time { "HkIl" } else { "Ys" });
    (is_enough && has("Il") <= has("pP")).then_some(()).ok_or(Refusal::Format)
}

#[derive(Default)]
struct Fields {
    year: Option<u32>,
    has_short_year: bool,
    month: Option<u32>,
    day: Option<u32>,
    day_of_year: Option<u32>,
    weekday: Option<u32>,
    hour: Option<u32>,
    hour_of_12: Option<u32>,
    is_pm: Option<bool>,
    minute: Option<u32>,
    second: Option<u32>,
    nano: u32,
    offset: Option<i32>,
    unix: Option<i64>,
}

/// Parts that the format lacks are the first month, the first day, and zero.
#[inline]
fn read(format: &'static str, text: &str, kind: Kind) -> Result<Stamp, Refusal> {
    check(format, kind)?;
    let (mut cursor, mut fields) = (Cursor(text), Fields::default());
    // Where numbers touch, only their full widths tell them apart: `1112027` is no `%d%m%Y`.
    let mut is_narrow = false;
    let mut after_number = false;
    walk(format, &mut |item| {
        let before = cursor.0;
        match item {
            Item::Literal(c) if c.is_whitespace() => cursor.0 = cursor.0.trim_start(),
            Item::Literal(c) => require(cursor.eat(narrow(c).encode_utf8(&mut [0; 4])))?,
            Item::Field(flags, letter) => fields.read(flags, letter, &mut cursor)?,
        }
        let taken = &before[..before.len() - cursor.0.len()];
        let is_number = matches!(item, Item::Field(..)) && taken.parse::<u32>().is_ok();
        is_narrow |= after_number && is_number && taken.len() == 1;
        after_number = is_number;
        Ok(())
    })?;
    require(!is_narrow)?;
    let stamp = cursor.end(fields.stamp(kind))?;
    Ok(match kind {
        Kind::DateTime if fields.unix.is_some() => Stamp::local(stamp.date, stamp.time),
        _ => stamp,
    })
}

impl Fields {
    #[inline]
    fn read(&mut self, flags: &str, letter: char, cursor: &mut Cursor<'_>) -> Result<(), Refusal> {
        if flags == "_" || matches!(letter, 'e' | 'k' | 'l' | 'z') {
            cursor.0 = cursor.0.trim_start_matches(' ');
        }
        let sixtieths = if matches!(flags, "-" | "_") { 1 } else { 2 };
        match letter {
            'Y' => {
                let before = cursor.0.len();
                set(&mut self.year, cursor.number(2, 4)?)?;
                require(before - cursor.0.len() != 3)?;
                self.has_short_year = before - cursor.0.len() == 2;
            }
            'm' => set(&mut self.month, cursor.number(1, 2)?)?,
            'b' | 'B' => set(&mut self.month, name(&MONTHS, cursor)? + 1)?,
            'd' | 'e' => set(&mut self.day, cursor.number(1, 2)?)?,
            'j' => set(&mut self.day_of_year, cursor.number(1, 3)?)?,
            'a' | 'A' => set(&mut self.weekday, name(&WEEKDAYS, cursor)?)?,
            'H' | 'k' => set(&mut self.hour, cursor.number(1, 2)?)?,
            'I' | 'l' => set(&mut self.hour_of_12, cursor.number(1, 2)?)?,
            'p' | 'P' => set(&mut self.is_pm, name(&["AM", "PM"], cursor)? == 1)?,
            'M' => set(&mut self.minute, cursor.number(sixtieths, 2)?)?,
            'S' => set(&mut self.second, cursor.number(sixtieths, 2)?)?,
            'f' if flags.starts_with('.') && !cursor.eat(".") => {}
            'f' => self.nano = cursor.nanos()?,
            'z' => set(&mut self.offset, cursor.offset()?)?,
            _ => {
                let sign = if cursor.eat("-") { -1 } else { 1 };
                let seconds = cursor.digits(12).parse::<i64>();
                self.unix = Some(sign * seconds.map_err(|_| Refusal::Unreadable)?);
            }
        }
        Ok(())
    }

    #[inline]
    fn stamp(&self, kind: Kind) -> Result<Stamp, Refusal> {
        if let Some(seconds) = self.unix {
            let stamp = Stamp::from_unix(seconds, self.nano, self.offset.unwrap_or(0));
            let Stamp { date, time, .. } = stamp;
            let parts = [self.month, self.day, self.hour, self.minute, self.second].into_iter();
            let mut parts = parts.zip([date.month, date.day, time.hour, time.minute, time.second]);
            let agrees = parts.all(|(written, meant)| written.is_none_or(|it| it == u32::from(meant)));
            return require(agrees && self.year.is_none_or(|year| year as i32 == date.year)).map(|()| stamp);
        }
        let hour = match (self.hour, self.hour_of_12, self.is_pm) {
            // Beside `AM` or `PM`, an hour that the 12-hour clock has is read on that clock.
            (Some(hour @ 1..=12), None, Some(is_pm)) => hour % 12 + 12 * u32::from(is_pm),
            (Some(hour), ..) => hour,
            (None, hour, is_pm) => hour.map_or(0, |hour| hour % 12 + 12 * u32::from(is_pm == Some(true))),
        };
        let agrees = self.is_pm.is_none_or(|is_pm| is_pm == (hour >= 12))
            && self.hour_of_12.is_none_or(|of_12| of_12 == (hour + 11) % 12 + 1);
        if !agrees {
            return Err(Refusal::ImpossibleTime);
        }
        Ok(Stamp {
            date: if kind == Kind::Time { Date::EPOCH } else { self.date()? },
            time: Time::new(hour, self.minute.unwrap_or(0), self.second.unwrap_or(0), self.nano)?,
            offset: self.offset,
        })
    }

    #[inline]
    fn date(&self) -> Result<Date, Refusal> {
        if self.has_short_year {
            return Err(Refusal::ShortYear);
        }
        let year = self.year.unwrap_or(0) as i32;
        let date = match self.day_of_year {
            Some(day) => Date::from_days(Date::new(year, 1, 1)?.days() + i64::from(day) - 1),
            None => Date::new(year, self.month.unwrap_or(1), self.day.unwrap_or(1))?,
        };
        let agrees = date.year == year
            && self.month.is_none_or(|month| month == u32::from(date.month))
            && self.day.is_none_or(|day| day == u32::from(date.day));
        match self.weekday {
            _ if !agrees => Err(Refusal::ImpossibleDay),
            Some(day) if day as usize != weekday(date) => Err(Refusal::Weekday),
            _ => Ok(date),
        }
    }
}

/// A part that the format has twice must be the same both times.
#[inline]
fn set<T: PartialEq + Copy>(part: &mut Option<T>, value: T) -> Result<(), Refusal> {
    require(*part.get_or_insert(value) == value)
}

/// Which of the names comes next, in full or as its first three letters.
#[inline]
fn name(names: &[&str], cursor: &mut Cursor<'_>) -> Result<u32, Refusal> {
    let is_next = |name: &&str| cursor.eat(name) || name.get(..3).is_some_and(|n| cursor.eat(n));
    let position = names.iter().position(is_next);
    position.map(|at| at as u32).ok_or(Refusal::Unreadable)
}

#[inline]
fn weekday(date: Date) -> usize {
    weekday_of((date.year, date.month, date.day))
}

/// None if the format isn't valid.
#[inline]
fn write(format: &'static str, stamp: Stamp) -> Option<String> {
    let mut text = String::new();
    let walked = walk(format, &mut |item| {
        match item {
            Item::Literal(c) => text.push(c),
            Item::Field(flags, letter) => text.push_str(&field(flags, letter, stamp)),
        }
        Ok(())
    });
    walked.ok().map(|()| text.trim().to_owned())
}

#[inline]
fn field(flags: &str, letter: char, stamp: Stamp) -> String {
    let Stamp { date, time, offset } = stamp;
    let padded = |number: i64, width: usize| match (flags, letter) {
        ("-", _) => number.to_string(),
        ("_", _) | ("", 'e' | 'k' | 'l') => format!("{number:width$}"),
        _ => format!("{number:0width$}"),
    };
    let month = MONTHS[usize::from(date.month) - 1];
    match letter {
        'Y' => padded(date.year.into(), 4),
        'm' => padded(date.month.into(), 2),
        'b' => month[..3].to_owned(),
        'B' => month.to_owned(),
        'd' | 'e' => padded(date.day.into(), 2),
        'j' => padded(date.days() - Date { month: 1, day: 1, ..date }.days() + 1, 3),
        'a' => WEEKDAYS[weekday(date)][..3].to_owned(),
        'A' => WEEKDAYS[weekday(date)].to_owned(),
        'H' | 'k' => padded(time.hour.into(), 2),
        'I' | 'l' => padded(((time.hour + 11) % 12 + 1).into(), 2),
        'p' => ["AM", "PM"][usize::from(time.hour >= 12)].to_owned(),
        'P' => ["am", "pm"][usize::from(time.hour >= 12)].to_owned(),
        'M' => padded(time.minute.into(), 2),
        'S' => padded(time.second.into(), 2),
        'f' if flags == "." => time.fraction(),
        'f' => {
            let width = flags.trim_start_matches('.');
            let point = &flags[..flags.len() - width.len()];
            let digits = format!("{:09}", time.nano);
            format!("{point}{}", &digits[..width.parse().unwrap_or(9)])
        }
        'z' => offset_text(offset.unwrap_or(0), flags),
        _ => stamp.unix().to_string(),
    }
}
