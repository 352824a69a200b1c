//! What the engine asks of a locale.

use std::borrow::Cow;

use super::date::Date;
use super::time::Time;
use super::{Data, datetime, show, text};
use crate::Param;

/// No date or time is longer, in bytes. The bound keeps the time to read one constant.
const LONGEST_DATE: usize = 400;

/// It is a trait object, so that a program that makes no locale links none of this.
#[allow(missing_docs, private_interfaces, reason = "only the facade sees it, and it has no use for `data`")]
pub trait Conventions: Send + Sync {
    fn data(&self) -> &Data;

    /// The machine form of a number that is spelled in the locale or in the machine form.
    /// `machine_first` says which wins where both readings exist.
    fn read_number<'t>(&self, text: &'t str, machine_first: bool) -> Option<Cow<'t, str>>;

    /// Reads the locale's spellings and year-first ones. The caller checks that the month has the day.
    #[cfg_attr(not(any(feature = "chrono", feature = "time", feature = "jiff")), allow(dead_code))]
    fn read_date(&self, text: &str) -> Option<Date>;

    fn read_time(&self, text: &str) -> Option<Time>;

    /// Reads a date and a time that have no offset.
    fn read_datetime(&self, text: &str) -> Option<(Date, Time)>;

    fn write_number(&self, machine: &str) -> String;

    fn write_date(&self, date: Date) -> String;

    fn write_time(&self, time: Time) -> String;

    #[inline]
    fn write_datetime(&self, date: Date, time: Time) -> String {
        format!("{} {}", self.write_date(date), self.write_time(time))
    }

    /// A parameter of a message. Numbers are grouped, and digits are the locale's. The locale reads
    /// what this gives.
    fn show(&self, param: &Param) -> String;

    fn translation(&self, text: &str) -> Option<&str>;
}

impl Conventions for Data {
    #[inline]
    fn data(&self) -> &Data {
        self
    }

    #[inline]
    fn read_number<'t>(&self, text: &'t str, machine_first: bool) -> Option<Cow<'t, str>> {
        self.settings.numbers.read(text, machine_first)
    }

    #[inline]
    fn read_date(&self, text: &str) -> Option<Date> {
        self.dates.read(&fold(text)?)
    }

    #[inline]
    fn read_time(&self, text: &str) -> Option<Time> {
        self.times.read(&fold(text)?)
    }

    #[inline]
    fn read_datetime(&self, text: &str) -> Option<(Date, Time)> {
        datetime::read(&self.dates, &self.times, &fold(text)?)
    }

    #[inline]
    fn write_number(&self, machine: &str) -> String {
        self.settings.numbers.write(machine)
    }

    #[inline]
    fn write_date(&self, date: Date) -> String {
        self.dates.write(date)
    }

    #[inline]
    fn write_time(&self, time: Time) -> String {
        self.times.write(time, self.settings.numbers.decimal)
    }

    #[inline]
    fn show(&self, param: &Param) -> String {
        show::localized(self, param).unwrap_or_else(|| param.to_string())
    }

    #[inline]
    fn translation(&self, text: &str) -> Option<&str> {
        self.texts.translations.get(text).map(String::as_str)
    }
}

#[inline]
fn fold(text: &str) -> Option<String> {
    text::fold(Some(text).filter(|text| text.len() <= LONGEST_DATE)?)
}
