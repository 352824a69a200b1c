//! Dates and times of the Gregorian calendar, in no library's types.

use std::fmt;

use super::Refusal;
use crate::locale::calendar;

const DAY: i64 = 86_400;
const NANOS: u32 = 1_000_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Date {
    pub year: i32,
    pub month: u8,
    pub day: u8,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Time {
    pub hour: u8,
    pub minute: u8,
    pub second: u8,
    /// A billion or more in chrono's leap seconds, which are written but never read.
    pub nano: u32,
}

/// What a clock and a calendar show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stamp {
    pub date: Date,
    pub time: Time,
    /// Seconds east of UTC.
    pub offset: Option<i32>,
}

impl Date {
    pub const EPOCH: Self = Self { year: 1970, month: 1, day: 1 };

    /// The date, if the calendar has it. As in HTML, it has no year 0.
    #[inline]
    pub fn new(year: i32, month: u32, day: u32) -> Result<Self, Refusal> {
        match year {
            1.. => Self::proleptic(year, month, day),
            _ => Err(Refusal::ImpossibleDay),
        }
    }

    /// The same for ISO's signed years.
    #[inline]
    pub fn proleptic(year: i32, month: u32, day: u32) -> Result<Self, Refusal> {
        match (1..=calendar::days_in_month(year, month)).contains(&day) {
            true => Ok(Self { year, month: month as u8, day: day as u8 }),
            false => Err(Refusal::ImpossibleDay),
        }
    }

    /// Days since 1970.
    pub fn days(self) -> i64 {
        calendar::days((self.year, self.month, self.day))
    }

    #[inline]
    pub fn from_days(days: i64) -> Self {
        let (year, month, day) = calendar::from_days(days);
        Self { year, month, day }
    }
}

impl Time {
    pub fn new(hour: u32, minute: u32, second: u32, nano: u32) -> Result<Self, Refusal> {
        match hour < 24 && minute < 60 && second < 60 {
            true => Ok(Self { hour: hour as u8, minute: minute as u8, second: second as u8, nano }),
            false => Err(Refusal::ImpossibleTime),
        }
    }

    pub fn is_leap_second(self) -> bool {
        self.nano >= NANOS
    }

    /// The fraction of a second with its point, in 3, 6 or 9 digits. Empty if there is none.
    pub fn fraction(self) -> String {
        match self.nano % NANOS {
            0 => String::new(),
            nano if nano.is_multiple_of(1_000_000) => format!(".{:03}", nano / 1_000_000),
            nano if nano.is_multiple_of(1_000) => format!(".{:06}", nano / 1_000),
            nano => format!(".{nano:09}"),
        }
    }
}

impl Stamp {
    pub fn local(date: Date, time: Time) -> Self {
        Self { date, time, offset: None }
    }

    /// A Unix time, as clocks at this offset show it.
    #[inline]
    pub fn from_unix(seconds: i64, nano: u32, offset: i32) -> Self {
        let local = seconds + i64::from(offset);
        let of_day = local.rem_euclid(DAY);
        let [hour, minute, second] = [of_day / 3600, of_day / 60 % 60, of_day % 60].map(|n| n as u8);
        Self {
            date: Date::from_days(local.div_euclid(DAY)),
            time: Time { hour, minute, second, nano },
            offset: Some(offset),
        }
    }

    /// Whole seconds since 1970. With no offset, the time is taken to be in UTC.
    pub fn unix(self) -> i64 {
        let Time { hour, minute, second, .. } = self.time;
        let of_day = (i64::from(hour) * 60 + i64::from(minute)) * 60 + i64::from(second);
        self.date.days() * DAY + of_day - i64::from(self.offset.unwrap_or(0))
    }
}

/// An offset as `+01:00`, with seconds only if it has them.
pub fn offset_text(offset: i32, colon: &str) -> String {
    let (sign, size) = (if offset < 0 { '-' } else { '+' }, offset.unsigned_abs());
    let text = format!("{sign}{:02}{colon}{:02}", size / 3600, size / 60 % 60);
    match size % 60 {
        0 => text,
        seconds => format!("{text}{colon}{seconds:02}"),
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { year, month, day } = self;
        match year {
            1.. => write!(f, "{year:04}-{month:02}-{day:02}"),
            _ => write!(f, "{year:+07}-{month:02}-{day:02}"),
        }
    }
}

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02}:{:02}", self.hour, self.minute)?;
        if self.second != 0 || self.nano != 0 {
            let second = self.second + u8::from(self.is_leap_second());
            write!(f, ":{second:02}{}", self.fraction())?;
        }
        Ok(())
    }
}

impl fmt::Display for Stamp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}T{}", self.date, self.time)?;
        match self.offset {
            None => Ok(()),
            Some(0) => f.write_str("Z"),
            Some(offset) => f.write_str(&offset_text(offset, ":")),
        }
    }
}
