//! Dates in a locale's order, words and calendar.

use std::fmt::Write;

use super::calendar::{self, Calendar};
use super::text::{self, Word, split_digits};
use super::{LocaleBuilder, conventions, languages};

/// Year, month and day.
pub(crate) type Date = (i32, u8, u8);

/// What may stand between the parts of a date, in any locale.
pub(super) const SEPARATORS: [char; 8] = ['.', '/', '-', ' ', ',', '،', '⹁', '–'];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Order {
    DayMonthYear,
    MonthDayYear,
    YearMonthDay,
    YearDayMonth,
}

/// Why text that is spelled as a date isn't one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Misfit {
    /// The date falls on another day of the week than the text names.
    Weekday,
    /// The locale's other calendar has no such day.
    Day,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Meaning {
    Month(u8),
    /// A month or the era of the locale's other calendar.
    OtherMonth(u8),
    OtherEra,
    /// It marks a number as the day, as the `th` of `4th` does.
    Ordinal,
    Nothing,
}

#[derive(Clone, Debug)]
pub(super) struct Dates {
    pattern: String,
    order: Order,
    words: Vec<(Word, Meaning)>,
    /// These are kept apart, since one may also name a month: Spanish `mar` is Tuesday and March.
    weekdays: Vec<(Word, usize)>,
    calendar: Option<Calendar>,
}

impl Dates {
    #[inline]
    pub(super) fn new(settings: &LocaleBuilder) -> Result<Self, &'static str> {
        let pattern = &settings.date_pattern;
        const WRONG: &str = "the date pattern must be `d` or `dd`, `M` or `MM`, and `y`, with the \
                             year first or last and `.`, `/`, `-` or spaces between them";
        let fields = pattern.split(SEPARATORS).filter(|field| !field.is_empty());
        let order = match fields.collect::<Vec<_>>()[..] {
            ["d" | "dd", "M" | "MM", "y" | "yyyy"] => Order::DayMonthYear,
            ["M" | "MM", "d" | "dd", "y" | "yyyy"] => Order::MonthDayYear,
            ["y" | "yyyy", "M" | "MM", "d" | "dd"] => Order::YearMonthDay,
            ["y" | "yyyy", "d" | "dd", "M" | "MM"] => Order::YearDayMonth,
            _ => return Err(WRONG),
        };
        if pattern.starts_with(SEPARATORS) || pattern.trim_end_matches('.').ends_with(SEPARATORS) {
            return Err(WRONG);
        }
        if order == Order::YearDayMonth && pattern.split('-').count() == 3 {
            return Err("dates in the pattern `y-d-M` can't be told from the machine form");
        }

        let word = |text: &str| Word::new(text).ok_or("a date's word must be more than a number");
        let mut words: Vec<(Word, Meaning)> = Vec::new();
        for (names, month) in settings.months.iter().zip(1..=12) {
            for name in names {
                let word = Word::new(name).ok_or("a month's name must be more than a number")?;
                for word in [word.zero_padded(), Some(word)].into_iter().flatten() {
                    match words.iter().find(|(known, _)| *known == word) {
                        None => words.push((word, Meaning::Month(month))),
                        Some((_, known)) if *known == Meaning::Month(month) => {}
                        Some(_) => return Err("two months must not share a name"),
                    }
                }
            }
        }
        let other_months = settings.other_months.iter().zip((1..=12).map(Meaning::OtherMonth));
        let others = [(&settings.date_words, Meaning::Nothing), (&settings.other_eras, Meaning::OtherEra)];
        for (texts, meaning) in other_months.chain(others) {
            for text in texts {
                words.push((word(text)?, meaning));
            }
        }
        for text in languages::words(&settings.tag, "ordinal") {
            words.push((word(text)?, Meaning::Ordinal));
        }
        let mut weekdays = Vec::new();
        for (weekday, names) in settings.weekdays.iter().enumerate() {
            for name in names {
                weekdays.push((word(name)?, weekday));
            }
        }
        Ok(Self {
            pattern: pattern.replace("yyyy", "y"),
            order,
            words,
            weekdays,
            calendar: settings.calendar,
        })
    }

    /// An ISO date is always Gregorian, but only one in ASCII digits is that: `۱۴۰۵-۰۳-۰۴` is Persian.
    #[inline]
    pub(super) fn fold(&self, text: &str) -> Option<String> {
        let folded = conventions::fold(text)?;
        let looks_iso = self.calendar.is_some() && folded.get(..10).and_then(machine).is_some();
        let is_iso = || text.contains(&folded[..10]);
        Some(if looks_iso && !is_iso() { folded.replacen('-', "/", 2) } else { folded })
    }

    /// Reads folded text. The day is at most 31, but the month may not have it.
    #[inline]
    pub(super) fn read(&self, text: &str) -> Option<Result<Date, Misfit>> {
        if let Some(date) = machine(text) {
            return is_plausible(date).then_some(Ok(date));
        }
        self.spelled(text).or_else(|| self.with_weekday(text))
    }

    /// Reads what is left without the name of a weekday, wherever that stands, and checks the two.
    #[inline]
    fn with_weekday(&self, text: &str) -> Option<Result<Date, Misfit>> {
        let is_gap = |c: char| SEPARATORS.contains(&c) || "()".contains(c);
        let mut reading = None;
        for (at, _) in text.char_indices() {
            for (name, weekday) in &self.weekdays {
                let Some(after) = name.strip(&text[at..]) else { continue };
                let rest = [text[..at].trim_end_matches(is_gap), after.trim_start_matches(is_gap)].join(" ");
                let rest = rest.trim_ascii();
                match machine(rest).filter(|date| is_plausible(*date)).map(Ok).or_else(|| self.spelled(rest))
                {
                    Some(Ok(date)) if calendar::weekday(date) != *weekday => {
                        reading = Some(Err(Misfit::Weekday))
                    }
                    None => {}
                    fitting => return fitting,
                }
            }
        }
        reading
    }

    #[inline]
    fn spelled(&self, text: &str) -> Option<Result<Date, Misfit>> {
        // A leading `-` would be the sign of a year, and a trailing one that of an offset.
        if text.starts_with(SEPARATORS) || text.trim_end_matches('.').ends_with(SEPARATORS) {
            return None;
        }
        let mut numbers = Vec::with_capacity(3);
        let mut named = None;
        let (mut has_ordinal, mut is_gregorian, mut is_other) = (false, false, false);
        let mut rest = text;
        while !rest.is_empty() {
            if let Some((meaning, after)) = text::longest(&self.words, rest) {
                if let Meaning::Month(month) | Meaning::OtherMonth(month) = meaning
                    && named.replace(month).is_some()
                {
                    return None;
                }
                has_ordinal |= meaning == Meaning::Ordinal;
                // The Buddhist calendar has the same months.
                is_gregorian |=
                    matches!(meaning, Meaning::Month(_)) && self.calendar != Some(Calendar::Buddhist);
                is_other |= matches!(meaning, Meaning::OtherMonth(_) | Meaning::OtherEra);
                rest = after;
            } else {
                let number;
                (number, rest) = split_digits(rest);
                numbers.push(Some(number).filter(|number| !number.is_empty())?);
            }
            rest = rest.trim_start_matches(SEPARATORS);
        }
        // Among three numbers, the locale's order could take the day that it marks for the month.
        if has_ordinal && named.is_none() {
            return None;
        }

        let (year, month, day) = match (named, &numbers[..], self.order) {
            (Some(month), &[year, day], _) if year.len() == 4 => (year, month, day),
            (Some(month), &[day, year], _) => (year, month, day),
            (None, &[year, day, month], Order::YearDayMonth) => (year, small(month)?, day),
            (None, &[year, month, day], _) if year.len() == 4 => (year, small(month)?, day),
            (None, &[day, month, year], Order::DayMonthYear)
            | (None, &[month, day, year], Order::MonthDayYear) => (year, small(month)?, day),
            _ => return None,
        };
        let year = year.parse().ok().filter(|_| year.len() == 4)?;
        let date = Some((year, month, small(day)?)).filter(|date| is_plausible(*date))?;
        match self.calendar.filter(|calendar| calendar.has_year(year) && !is_gregorian) {
            Some(calendar) => Some(calendar.to_gregorian(date).ok_or(Misfit::Day)),
            None => (!is_other).then_some(Ok(date)),
        }
    }

    #[inline]
    pub(super) fn write(&self, (year, month, day): Date) -> String {
        // In a locale's order a year has four digits, so that a slip of the finger is caught.
        // A year that looks like one of the locale's other calendar would be read in that.
        if !(0..=9999).contains(&year) || self.calendar.is_some_and(|calendar| calendar.has_year(year)) {
            let sign = if year < 0 { "-" } else { "" };
            return format!("{sign}{:04}-{month:02}-{day:02}", year.unsigned_abs());
        }
        let mut written = String::with_capacity(12);
        for piece in self.pattern.split_inclusive(SEPARATORS) {
            let field = piece.trim_end_matches(SEPARATORS);
            let width = field.len();
            let _ = match field {
                "y" => write!(written, "{year:04}"),
                "M" | "MM" => write!(written, "{month:0width$}"),
                "d" | "dd" => write!(written, "{day:0width$}"),
                _ => Ok(()),
            };
            written.push_str(&piece[width..]);
        }
        written
    }
}

#[inline]
fn is_plausible((_, month, day): Date) -> bool {
    (1..=12).contains(&month) && (1..=31).contains(&day)
}

/// Exactly what `<input type=date>` sends, or that with a sign.
#[inline]
pub(super) fn machine(text: &str) -> Option<Date> {
    let (rest, day) = text.rsplit_once('-')?;
    let (year, month) = rest.rsplit_once('-')?;
    let digits = year.trim_start_matches(['+', '-']).len();
    if digits < 4 || month.len() != 2 || day.len() != 2 {
        return None;
    }
    Some((year.parse().ok()?, small(month)?, small(day)?))
}

/// A number of one or two digits.
#[inline]
pub(super) fn small(text: &str) -> Option<u8> {
    let fits = text.len() <= 2 && split_digits(text).1.is_empty();
    text.parse().ok().filter(|_| fits)
}
