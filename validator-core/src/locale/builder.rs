//! A locale's settings, and the checks that make a [`Locale`] of them.

use std::ops::Range;
use std::sync::Arc;

use super::calendar::Calendar;
use super::date::Dates;
use super::number::{Grouping, Numbers};
use super::time::{Period, Times};
use super::{Data, Locale, LocaleError};

/// Makes a [`Locale`] by hand, with no CLDR data. What isn't set is as in the machine form.
///
/// ```
/// use formwork::Locale;
///
/// let german = Locale::builder("de")
///     .decimal_sign(',')
///     .grouping('.', 3, 3)
///     .date_pattern("dd.MM.y")
///     .build()?;
/// assert_eq!(german.parse_number("1.234,5").as_deref(), Some("1234.5"));
/// # Ok::<(), formwork::LocaleError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct LocaleBuilder {
    pub(super) tag: String,
    pub(super) numbers: Numbers,
    pub(super) date_pattern: String,
    pub(super) months: [Vec<String>; 12],
    pub(super) date_words: Vec<String>,
    pub(super) time_pattern: String,
    pub(super) periods: Vec<Period>,
    pub(super) hour_words: Vec<String>,
    pub(super) time_words: Vec<String>,
    /// The names of each day of the week, from Monday.
    pub(super) weekdays: [Vec<String>; 7],
    /// The calendar beside the Gregorian, and its names.
    pub(super) calendar: Option<Calendar>,
    pub(super) other_months: [Vec<String>; 12],
    pub(super) other_eras: Vec<String>,
}

impl LocaleBuilder {
    #[inline]
    pub(super) fn new(tag: &str) -> Self {
        Self {
            tag: tag.replace('_', "-"),
            numbers: Numbers::MACHINE,
            date_pattern: "y-MM-dd".to_owned(),
            months: Default::default(),
            date_words: Vec::new(),
            time_pattern: "HH:mm".to_owned(),
            periods: Vec::new(),
            hour_words: Vec::new(),
            time_words: Vec::new(),
            weekdays: Default::default(),
            calendar: None,
            other_months: Default::default(),
            other_eras: Vec::new(),
        }
    }

    /// Sets what stands before a fraction.
    #[inline]
    pub fn decimal_sign(mut self, sign: char) -> Self {
        self.numbers.decimal = sign;
        self
    }

    /// Lets digits be grouped: `last` of them before the decimal sign, and `others` in each
    /// earlier group. `12,34,567` is `grouping(',', 3, 2)`.
    #[inline]
    pub fn grouping(mut self, separator: char, last: u8, others: u8) -> Self {
        self.numbers.grouping = Some(Grouping { separator, last, others });
        self
    }

    /// Sets the digits that messages use, by their zero. Those of every script are always read.
    #[inline]
    pub fn zero_digit(mut self, zero: char) -> Self {
        self.numbers.zero = zero;
        self
    }

    /// Sets the order in which dates are read, and how they are written: `d` or `dd`, `M` or `MM`,
    /// and `y`, between separators, as in `M/d/y` or `y. MM. dd.`.
    pub fn date_pattern(mut self, pattern: impl Into<String>) -> Self {
        self.date_pattern = pattern.into();
        self
    }

    /// Adds a name for each month, from January. Call it again for abbreviations and other forms.
    #[inline]
    pub fn month_names(mut self, names: [&str; 12]) -> Self {
        for (known, name) in self.months.iter_mut().zip(names) {
            known.push(name.to_owned());
        }
        self
    }

    /// Adds words that may stand in a date or between it and a time, such as `de` or `at`.
    pub fn date_words(mut self, words: impl IntoIterator<Item: Into<String>>) -> Self {
        self.date_words.extend(words.into_iter().map(Into::into));
        self
    }

    /// Sets how times are written: `H` or `HH`, then `:mm` or `.mm`; or the same with `h` or `hh`,
    /// and `a` for the [day period](Self::day_period) before or after, as in `h:mm a`. Seconds are
    /// added where a time has them. Both clocks are always read.
    pub fn time_pattern(mut self, pattern: impl Into<String>) -> Self {
        self.time_pattern = pattern.into();
        self
    }

    /// Adds a name for some hours of the day: `day_period("PM", 12..24)`. An hour is written with
    /// the first period that holds it.
    pub fn day_period(mut self, name: impl Into<String>, hours: Range<u8>) -> Self {
        let name = name.into();
        self.periods.push(Period { name, hours });
        self
    }

    /// Adds words that mark a number as the hour, such as the `h` of `15 h` and `15 h 45`.
    pub fn hour_words(mut self, words: impl IntoIterator<Item: Into<String>>) -> Self {
        self.hour_words.extend(words.into_iter().map(Into::into));
        self
    }

    /// Adds other words that may stand in a time, such as `min`.
    pub fn time_words(mut self, words: impl IntoIterator<Item: Into<String>>) -> Self {
        self.time_words.extend(words.into_iter().map(Into::into));
        self
    }

    /// Makes the locale.
    ///
    /// # Errors
    /// The tag is malformed, or the settings could lead to a misreading: the decimal sign is also
    /// the group separator, say, or two months share a name.
    #[inline]
    pub fn build(self) -> Result<Locale, LocaleError> {
        if !is_tag(&self.tag) {
            return Err(LocaleError::MalformedTag(self.tag));
        }
        let inconsistent = |reason: &str| LocaleError::Inconsistent(reason.to_owned());
        self.numbers.check().map_err(inconsistent)?;
        let dates = Dates::new(&self);
        let times = Times::new(&self);
        let locale = Locale(Arc::new(Data {
            dates: dates.map_err(inconsistent)?,
            times: times.map_err(inconsistent)?,
            settings: self,
            texts: Default::default(),
        }));
        match reads_what_it_writes(&locale) {
            true => Ok(locale),
            false => Err(inconsistent("its words would hide a part of a date or time")),
        }
    }
}

#[inline]
fn is_tag(tag: &str) -> bool {
    let language = tag.split('-').next().unwrap_or_default();
    let is_subtag = |s: &str| (1..=8).contains(&s.len()) && s.bytes().all(|b| b.is_ascii_alphanumeric());
    tag.split('-').all(is_subtag) && language.len() >= 2 && language.bytes().all(|b| b.is_ascii_alphabetic())
}

/// Words can clash in more ways than are worth a rule each, so each period is tried.
#[inline]
fn reads_what_it_writes(locale: &Locale) -> bool {
    let starts_period =
        |hour: &u8| locale.settings().periods.iter().any(|period| period.hours.start == *hour);
    (0..23).filter(starts_period).chain([23]).all(|hour| {
        let value = ((2027, 3, 4), (hour, 5, 6, 700_000_000));
        locale.conventions().read_datetime(&locale.conventions().write_datetime(value.0, value.1))
            == Some(value)
    })
}
