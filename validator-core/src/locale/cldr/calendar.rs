//! A locale's date order, month names, clock and words, from how ICU writes sample values.

use icu_calendar::Gregorian;
use icu_datetime::fieldsets::enums::{
    CalendarPeriodFieldSet, CompositeDateTimeFieldSet as Fields, DateAndTimeFieldSet, DateFieldSet,
    TimeFieldSet,
};
use icu_datetime::fieldsets::{E, M, T, YMD, YMDE};
use icu_datetime::input::{Date, DateTime, Time};
use icu_datetime::options::{Length, TimePrecision, YearStyle};
use icu_datetime::parts::{DAY, DAY_PERIOD, ERA, HOUR, MONTH, WEEKDAY, YEAR};
use icu_datetime::pattern::{DateTimePattern, FixedCalendarDateTimeNames};
use icu_datetime::preferences::{HourCycle, NumberingSystem};
use icu_datetime::{DateTimeFormatterPreferences, FixedCalendarDateTimeFormatter};
use icu_locale::extensions::unicode::value;
use writeable::TryWriteable;

use super::parts::{LITERAL, Parts};
use crate::LocaleBuilder;
use crate::base::invisible::is_direction_mark;
use crate::locale::date::SEPARATORS;
use crate::locale::text::{self, Word};

type Preferences = DateTimeFormatterPreferences;
type Formatter = FixedCalendarDateTimeFormatter<Gregorian, Fields>;

pub(super) const LENGTHS: [Length; 3] = [Length::Short, Length::Medium, Length::Long];

/// There is none for a locale that ICU has no data for.
pub(super) fn describe(mut builder: LocaleBuilder, id: &icu_locale::Locale) -> Option<LocaleBuilder> {
    let mut preferences = Preferences::from(id);
    preferences.numbering_system = NumberingSystem::try_from(&value!("latn")).ok();
    preferences.calendar_algorithm = None;

    // ICU gives an unknown language the root locale, whose months have no real names.
    let long = |preferences| Some(dates(preferences, ymd(Length::Long))?.swap_remove(0).runs);
    if long(preferences)? == long(Preferences::default())? {
        return None;
    }

    describe_times(&mut builder, preferences)?;
    builder = describe_periods(builder, preferences)?;
    describe_dates(&mut builder, preferences)?;
    describe_joints(&mut builder, preferences)?;
    describe_weekdays(&mut builder, preferences)?;
    super::other_calendar::describe(&mut builder, id, preferences)?;
    Some(builder)
}

fn ymd(length: Length) -> Fields {
    Fields::Date(DateFieldSet::YMD(YMD::for_length(length).with_year_style(YearStyle::Full)))
}

/// The fourth of each month.
fn dates(preferences: Preferences, fields: Fields) -> Option<Vec<Parts>> {
    let formatter = Formatter::try_new(preferences, fields).ok()?;
    (1..=12).map(|month| sample(&formatter, month, 9)).collect()
}

fn sample(formatter: &Formatter, month: u8, hour: u8) -> Option<Parts> {
    let date = Date::try_new_gregorian(2027, month, 4).ok()?;
    let time = Time::try_new(hour, 30, 45, 0).ok()?;
    Some(Parts::of(formatter.format(&DateTime { date, time }), YEAR))
}

fn describe_dates(builder: &mut LocaleBuilder, preferences: Preferences) -> Option<()> {
    let mut names: Vec<(usize, String)> = Vec::new();
    for length in LENGTHS {
        let samples = dates(preferences, ymd(length))?;
        if length == Length::Short {
            builder.date_pattern = date_pattern(&samples[0]);
        }
        for (month, parts) in samples.iter().enumerate() {
            add_words(&mut builder.date_words, parts.literals().chain(parts.get(ERA)));
            names.extend(parts.get(MONTH).map(|name| (month, name.to_owned())));
        }
        // A month on its own has another grammatical case, and keeps its suffix: `3月`.
        let alone =
            dates(preferences, Fields::CalendarPeriod(CalendarPeriodFieldSet::M(M::for_length(length))))?;
        let whole = |parts: Parts| parts.runs.into_iter().map(|(_, text)| text).collect();
        names.extend(alone.into_iter().map(whole).enumerate());
    }

    let words = |names: Vec<(usize, String)>| -> Vec<(usize, Word, String)> {
        let word = |(month, name): (usize, String)| Some((month, Word::new(&name)?, name));
        names.into_iter().filter_map(word).collect()
    };
    // People type `Sep` where CLDR has only `Sept`, and the other way round.
    let starts = names.iter().flat_map(|name| [(name, 3), (name, 4)]);
    let initials = starts.filter_map(|((month, name), length)| {
        let start = name.get(..length).filter(|s| s.bytes().all(|b| b.is_ascii_alphabetic()))?;
        let is_word = builder.date_words.iter().any(|w| w.eq_ignore_ascii_case(start));
        (!is_word).then(|| (*month, start.to_owned()))
    });
    let initials = words(initials.collect());
    let mut known = Vec::new();
    for names in [words(names), initials] {
        for (month, word, name) in &names {
            let is_shared = names.iter().any(|(m, w, _)| w == word && m != month);
            if !is_shared && !known.contains(word) {
                known.push(word.clone());
                builder.months[*month].push(name.clone());
            }
        }
    }
    Some(())
}

/// A weekday's name in a date may differ from its name alone, and may bring words such as Danish `den`.
fn describe_weekdays(builder: &mut LocaleBuilder, preferences: Preferences) -> Option<()> {
    for length in [Length::Medium, Length::Long] {
        let in_date = YMDE::for_length(length).with_year_style(YearStyle::Full);
        for fields in [DateFieldSet::YMDE(in_date), DateFieldSet::E(E::for_length(length))] {
            let formatter = Formatter::try_new(preferences, Fields::Date(fields)).ok()?;
            // March 2027 starts on a Monday.
            for (names, day) in builder.weekdays.iter_mut().zip(1..) {
                let date = Date::try_new_gregorian(2027, 3, day).ok()?;
                let parts = Parts::of(formatter.format(&DateTime { date, time: Time::noon() }), YEAR);
                add_name(names, parts.get(WEEKDAY));
                let literals = parts.literals().flat_map(|literal| literal.split(['(', ')']));
                add_words(&mut builder.date_words, literals);
            }
        }
    }
    Some(())
}

pub(super) fn add_name(names: &mut Vec<String>, name: Option<&str>) {
    let is_new = |word: Word| !names.iter().any(|known| Word::new(known).as_ref() == Some(&word));
    if let Some(name) = name.filter(|name| Word::new(name).is_some_and(is_new)) {
        names.push(name.to_owned());
    }
}

/// The order and separators of a numeric date, without its words.
fn date_pattern(sample: &Parts) -> String {
    let field = |(name, text): &(&str, String)| match (*name, text.len()) {
        (name, _) if name == YEAR.value => Some("y"),
        (name, 2) if name == MONTH.value => Some("MM"),
        (name, _) if name == MONTH.value => Some("M"),
        (name, 2) if name == DAY.value => Some("dd"),
        (name, _) if name == DAY.value => Some("d"),
        _ => None,
    };
    let fields: Vec<&str> = sample.runs.iter().filter_map(field).collect();
    let mut runs = sample.runs.iter().skip_while(|run| field(run).is_none());
    let between = runs.find(|(name, _)| *name == LITERAL);
    let between = between.and_then(|(_, literal)| text::fold(literal));
    let is_spaced = |literal: &str| literal.ends_with(char::is_whitespace);
    let separator = match between.as_deref() {
        Some(".") if sample.literals().next().is_some_and(is_spaced) => ". ",
        Some(".") => ".",
        // `y-dd-MM` would look like the machine form.
        Some("-") if !matches!(fields[..], ["y", "d" | "dd", _]) => "-",
        _ => "/",
    };
    let ends_with_dot = sample.runs.last().is_some_and(|(_, text)| text == ".");
    fields.join(separator) + if ends_with_dot { "." } else { "" }
}

fn clock(preferences: Preferences, precision: TimePrecision) -> Option<impl Fn(u8) -> Option<Parts>> {
    let fields = Fields::Time(TimeFieldSet::T(T::medium().with_time_precision(precision)));
    let formatter = Formatter::try_new(preferences, fields).ok()?;
    Some(move |hour| sample(&formatter, 3, hour))
}

fn describe_times(builder: &mut LocaleBuilder, preferences: Preferences) -> Option<()> {
    let sample = clock(preferences, TimePrecision::Minute)?(9)?;
    let is_padded = sample.get(HOUR)?.len() == 2;
    let separator = if sample.after(HOUR) == Some(".") { '.' } else { ':' };
    let hour = match (sample.get(DAY_PERIOD), is_padded) {
        (Some(_), true) => "hh",
        (Some(_), false) => "h",
        (None, true) => "HH",
        (None, false) => "H",
    };
    let (before, after) = match sample.position(DAY_PERIOD) {
        None => ("", ""),
        at if at > sample.position(HOUR) => ("", " a"),
        _ if sample.after(DAY_PERIOD).is_some() => ("a ", ""),
        _ => ("a", ""),
    };
    builder.time_pattern = format!("{before}{hour}{separator}mm{after}");

    for cycle in [HourCycle::H23, HourCycle::H12] {
        let mut preferences = preferences;
        preferences.hour_cycle = Some(cycle);
        for precision in [TimePrecision::Hour, TimePrecision::Minute, TimePrecision::Second] {
            let sample = clock(preferences, precision)?(9)?;
            add_words(&mut builder.hour_words, sample.after(HOUR));
            add_words(&mut builder.time_words, sample.literals());
        }
    }
    let hour_words = &builder.hour_words;
    builder.time_words.retain(|word| !hour_words.contains(word));
    Some(())
}

fn describe_periods(mut builder: LocaleBuilder, mut preferences: Preferences) -> Option<LocaleBuilder> {
    for pattern in ["a", "aaaa"] {
        let pattern: DateTimePattern = pattern.parse().ok()?;
        let mut names = FixedCalendarDateTimeNames::<Gregorian, TimeFieldSet>::try_new(preferences).ok()?;
        let formatter = names.include_for_pattern(&pattern).ok()?;
        for hours in [0..12, 12..24] {
            let time = Time::try_new(hours.start, 30, 0, 0).ok()?;
            let name = formatter.format(&time).try_write_to_string().ok()?.into_owned();
            if !builder.periods.iter().any(|period| period.name == name) {
                builder = builder.day_period(name, hours);
            }
        }
    }

    // Some clocks name finer parts of the day, such as the evening.
    preferences.hour_cycle = Some(HourCycle::H12);
    let sample = clock(preferences, TimePrecision::Minute)?;
    for hour in 0..24 {
        let parts = sample(hour)?;
        let name = parts.get(DAY_PERIOD)?;
        let mut named = builder.periods.iter_mut().filter(|period| period.name == name);
        match named.find(|period| (period.hours.start..=period.hours.end).contains(&hour)) {
            Some(period) => period.hours.end = period.hours.end.max(hour + 1),
            None => builder = builder.day_period(name, hour..hour + 1),
        }
    }
    Some(builder)
}

/// Adds the words that join a date and a time, such as `at`.
fn describe_joints(builder: &mut LocaleBuilder, preferences: Preferences) -> Option<()> {
    for length in LENGTHS {
        let fields = DateAndTimeFieldSet::YMDT(YMD::for_length(length).with_time_hm());
        let formatter = Formatter::try_new(preferences, Fields::DateTime(fields)).ok()?;
        let parts = sample(&formatter, 3, 9)?;
        let mut words = Vec::new();
        add_words(&mut words, parts.literals());
        words.retain(|word| !builder.hour_words.contains(word) && !builder.date_words.contains(word));
        // A word at the far end of the time has no date beside it.
        let outer = match parts.position(HOUR) < parts.position(DAY) {
            true => parts.runs.first(),
            false => parts.runs.last(),
        };
        let outer = outer.filter(|(name, _)| *name == LITERAL);
        add_words(&mut builder.time_words, outer.map(|(_, text)| &**text));
        builder.date_words.extend(words);
    }
    Some(())
}

pub(super) fn add_words<'a>(words: &mut Vec<String>, literals: impl IntoIterator<Item = &'a str>) {
    let is_gap = |c: char| c == ':' || SEPARATORS.contains(&text::plain(c)) || is_direction_mark(c);
    for word in literals.into_iter().flat_map(|literal| literal.split(is_gap)) {
        if Word::new(word).is_some() && !words.iter().any(|known| known == word) {
            words.push(word.to_owned());
        }
    }
}
