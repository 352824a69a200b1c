//! What the engine asks of a locale.

use std::borrow::Cow;

use super::date::{Date, Misfit};
use super::time::Time;
use super::{Data, bidi, datetime, languages, show, text};
use crate::Param;

/// No date or time is longer, in bytes. The bound keeps the time to read one constant.
const LONGEST_DATE: usize = 400;

/// How a locale reads and writes. It is a trait object with one impl, so that a program that makes no locale links none of this.
#[allow(missing_docs, private_interfaces, reason = "only the facade sees it, and it has no use for `data`")]
pub trait Conventions: Send + Sync {
    fn data(&self) -> &Data;

    /// The machine form of a number that is spelled in the locale or in the machine form.
    /// `machine_first` says which wins where both readings exist.
    fn read_number<'t>(&self, text: &'t str, machine_first: bool) -> Option<Cow<'t, str>> {
        self.data().settings.numbers.read(text, machine_first)
    }

    /// Reads the language's words for yes and no.
    fn read_bool(&self, text: &str) -> Option<bool> {
        let text = fold(text);
        let is =
            |meaning| languages::words(&self.data().settings.tag, meaning).any(|word| fold(word) == text);
        if is("yes") { Some(true) } else { is("no").then_some(false) }
    }

    /// Reads the locale's spellings and year-first ones. There is none for text that isn't spelled as a
    /// date. The caller checks that the Gregorian month has the day.
    fn try_date(&self, text: &str) -> Option<Result<Date, Misfit>> {
        self.data().dates.read(&self.data().dates.fold(text)?)
    }

    /// The same for a date and a time that have no offset.
    fn try_datetime(&self, text: &str) -> Option<Result<(Date, Time), Misfit>> {
        datetime::read(&self.data().dates, &self.data().times, &self.data().dates.fold(text)?)
    }

    fn read_time(&self, text: &str) -> Option<Time> {
        self.data().times.read(&fold(text)?)
    }

    fn read_date(&self, text: &str) -> Option<Date> {
        self.try_date(text)?.ok()
    }

    fn read_datetime(&self, text: &str) -> Option<(Date, Time)> {
        self.try_datetime(text)?.ok()
    }

    fn write_number(&self, machine: &str) -> String {
        self.data().settings.numbers.write(machine)
    }

    fn write_date(&self, date: Date) -> String {
        self.data().dates.write(date)
    }

    fn write_time(&self, time: Time) -> String {
        self.data().times.write(time, self.data().settings.numbers.decimal)
    }

    fn write_datetime(&self, date: Date, time: Time) -> String {
        format!("{} {}", self.write_date(date), self.write_time(time))
    }

    /// A parameter of a message. Numbers are grouped, and digits are the locale's. The locale reads
    /// what this gives.
    fn show(&self, param: &Param) -> String {
        show::localized(self.data(), param).unwrap_or_else(|| param.to_string())
    }

    fn translation(&self, text: &str) -> Option<&str> {
        self.data().texts.translations.get(text)
    }

    /// Whether this message is in the locale's language, and that is written from right to left.
    fn runs_right_to_left(&self, message: &str) -> bool {
        bidi::is_right_to_left(&self.data().settings.tag, message)
    }

    /// A value, so marked that it keeps its order inside such a message.
    fn isolate(&self, value: &str) -> String {
        bidi::isolated(value)
    }
}

impl Conventions for Data {
    #[inline]
    fn data(&self) -> &Data {
        self
    }
}

#[inline]
pub(super) fn fold(text: &str) -> Option<String> {
    text::fold(Some(text).filter(|text| text.len() <= LONGEST_DATE)?)
}
