//! The arithmetic of the Gregorian calendar, and other calendars' dates as Gregorian ones.

use super::date::Date;

/// How many days a month of the Gregorian calendar has: none, if it isn't from 1 to 12.
#[inline]
pub fn days_in_month(year: i32, month: u32) -> u32 {
    match month {
        1 | 3 | 5 | 7 | 8 | 10 | 12 => 31,
        4 | 6 | 9 | 11 => 30,
        2 if year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) => 29,
        2 => 28,
        _ => 0,
    }
}

/// Days since 1970. Years are counted from March, which puts the leap day last.
#[inline]
pub(crate) fn days((year, month, day): Date) -> i64 {
    let year = i64::from(year) - i64::from(month < 3);
    let month = (i64::from(month) + 9) % 12;
    let leap_days = year.div_euclid(4) - year.div_euclid(100) + year.div_euclid(400);
    year * 365 + leap_days + (153 * month + 2) / 5 + i64::from(day) - 719_469
}

#[inline]
pub(crate) fn from_days(since_1970: i64) -> Date {
    let march = |year: i32| days((year, 3, 1));
    // By the mean length of a year, which is at most one out.
    let guess = 1970 + (since_1970 * 400).div_euclid(146_097) as i32;
    let year = guess + 1 - (-1..=1).filter(|step| march(guess + step) > since_1970).count() as i32;
    let day_of_year = since_1970 - march(year);
    let month = (5 * day_of_year + 2) / 153;
    let day = day_of_year - (153 * month + 2) / 5 + 1;
    (year + i32::from(month >= 10), ((month + 2) % 12 + 1) as u8, day as u8)
}

/// The day of the week, from 0 for Monday.
#[inline]
pub fn weekday(date: Date) -> usize {
    (days(date) + 3).rem_euclid(7) as usize
}

/// A calendar that a locale uses beside the Gregorian.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Calendar {
    Buddhist,
    Persian,
    UmmAlQura,
}

#[allow(dead_code, reason = "only CLDR's locales and stored ones have names of calendars")]
impl Calendar {
    /// Its name in CLDR.
    #[inline]
    pub(super) fn name(self) -> &'static str {
        ["buddhist", "persian", "islamic-umalqura"][self as usize]
    }

    #[inline]
    pub(super) fn named(name: &str) -> Option<Self> {
        [Self::Buddhist, Self::Persian, Self::UmmAlQura].into_iter().find(|known| known.name() == name)
    }

    /// Whether a year is within about a century and a half of today in this calendar, and so centuries
    /// from today in the Gregorian.
    #[inline]
    pub(super) fn has_year(self, year: i32) -> bool {
        match self {
            Self::Buddhist => (2400..=2700).contains(&year),
            Self::Persian => (1250..=1500).contains(&year),
            Self::UmmAlQura => (1300..=1550).contains(&year),
        }
    }

    /// There is none for a day that this calendar lacks.
    #[inline]
    pub(super) fn to_gregorian(self, (year, month, day): Date) -> Option<Date> {
        match self {
            Self::Buddhist => Some((year - 543, month, day)),
            Self::Persian => {
                // Eight years in each 33 are leap years. Six months of 31 days come before those of 30.
                let new_year = |year: i32| i64::from(365 * (year - 1) + (8 * year + 21) / 33) - 492_268;
                let before = i64::from(month - 1);
                let days = new_year(year) + 30 * before + before.min(6) + i64::from(day) - 1;
                ((day <= 30 || month <= 6) && days < new_year(year + 1)).then(|| from_days(days))
            }
            #[cfg(feature = "locale")]
            Self::UmmAlQura => super::cldr::from_umm_al_qura((year, month, day)),
            // Its months follow a table that only ICU has. Refusing is better than the wrong century.
            #[cfg(not(feature = "locale"))]
            Self::UmmAlQura => None,
        }
    }
}
