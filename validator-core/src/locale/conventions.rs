//! What the engine asks of a locale.

use std::borrow::Cow;

use super::date::{Date, Misfit};
use super::time::Time;
use super::{Data, bidi, datetime, languages, show, text};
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

    /// Reads the language's words for yes and no.
    fn read_bool(&self, text: &str) -> Option<bool>;

    /// Reads the locale's spellings and year-first ones. There is none for text that isn't spelled as a
    /// date. The caller checks that the Gregorian month has the day.
    fn try_date(&self, text: &str) -> Option<Result<Date, Misfit>>;

    /// The same for a date and a time that have no offset.
    fn try_datetime(&self, text: &str) -> Option<Result<(Date, Time), Misfit>>;

    fn read_time(&self, text: &str) -> Option<Time>;

    #[inline]
    fn read_date(&self, text: &str) -> Option<Date> {
        self.try_date(text)?.ok()
    }

    #[inline]
    fn read_datetime(&self, text: &str) -> Option<(Date, Time)> {
        self.try_datetime(text)?.ok()
    }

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

    /// Whether this message is in the locale's language, and that is written from right to left.
    #[inline]
    fn runs_right_to_left(&self, message: &str) -> bool {
        bidi::is_right_to_left(&self.data().settings.tag, message)
    }

    /// A value, so marked that it keeps its order inside such a message.
    #[inline]
    fn isolate(&self, value: &str) -> String {
        bidi::isolated(value)
    }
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
    fn read_bool(&self, text: &str) -> Option<bool> {
        let text = fold(text);
        let is = |meaning| languages::words(&self.settings.tag, meaning).any(|word| fold(word) == text);
        if is("yes") { Some(true) } else { is("no").then_some(false) }
    }

    #[inline]
    fn try_date(&self, text: &str) -> Option<Result<Date, Misfit>> {
        self.dates.read(&self.dates.fold(text)?)
    }

    #[inline]
    fn read_time(&self, text: &str) -> Option<Time> {
        self.times.read(&fold(text)?)
    }

    #[inline]
    fn try_datetime(&self, text: &str) -> Option<Result<(Date, Time), Misfit>> {
        datetime::read(&self.dates, &self.times, &self.dates.fold(text)?)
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
        self.texts.translations.get(text)
    }
}

#[inline]
pub(super) fn fold(text: &str) -> Option<String> {
    text::fold(Some(text).filter(|text| text.len() <= LONGEST_DATE)?)
}
