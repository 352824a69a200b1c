//! Times of day, on the 12-hour and the 24-hour clock.

use std::fmt::Write;
use std::ops::Range;

use super::date::small;
use super::text::{self, Word, split_digits};
use super::{LocaleBuilder, languages};

/// Hour, minute, second and nanosecond.
pub(crate) type Time = (u8, u8, u8, u32);

/// A named part of the day, such as `PM`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Period {
    pub(super) name: String,
    pub(super) hours: Range<u8>,
}

/// A set of the day's hours, a bit each.
type Hours = u32;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Meaning {
    Nothing,
    Second,
    Minute,
    Hour,
    Period(Hours),
}

#[derive(Clone, Debug)]
pub(super) struct Times {
    /// What stands between the hour and a period before it, if one does.
    period_before: Option<&'static str>,
    period_after: Option<&'static str>,
    hour_width: usize,
    separator: char,
    periods: Vec<Period>,
    words: Vec<(Word, Meaning)>,
}

impl Times {
    #[inline]
    pub(super) fn new(settings: &LocaleBuilder) -> Result<Self, &'static str> {
        let (pattern, periods) = (&settings.time_pattern, &settings.periods);
        const WRONG: &str = "the time pattern must be like `HH:mm`, `H.mm`, `h:mm a` or `ah:mm`";
        let (before, rest) = pattern.split_at(pattern.find(['h', 'H']).ok_or(WRONG)?);
        let (clock, after) = rest.split_once("mm").ok_or(WRONG)?;
        let (period_before, period_after) = match (before, after) {
            ("", "") => (None, None),
            ("a", "") => (Some(""), None),
            ("a ", "") => (Some(" "), None),
            ("", "a") => (None, Some("")),
            ("", " a") => (None, Some(" ")),
            _ => return Err(WRONG),
        };
        let has_period = period_before.or(period_after).is_some();
        let hour = clock.strip_suffix([':', '.']).ok_or(WRONG)?;
        if !matches!((hour, has_period), ("h" | "hh", true) | ("H" | "HH", false)) {
            return Err(WRONG);
        }
        let is_named = |hour| periods.iter().any(|period| period.hours.contains(&hour));
        if has_period && !(0..24).all(is_named) {
            return Err("a 12-hour time pattern needs a day period for every hour");
        }
        Ok(Self {
            period_before,
            period_after,
            hour_width: hour.len(),
            separator: if clock.ends_with('.') { '.' } else { ':' },
            periods: periods.clone(),
            words: vocabulary(settings)?,
        })
    }

    /// Reads folded text.
    #[inline]
    pub(super) fn read(&self, text: &str) -> Option<Time> {
        let (before, rest) = self.skip_words(text)?;
        let (hour, mut rest) = split_digits(rest);
        let hour = small(hour)?;

        // Minutes and seconds follow the same mark, since `12:30.45` may mean a fraction.
        let mark = rest.chars().next().filter(|c| [':', '.'].contains(c));
        let mut parts = [None; 2];
        let units = [(Meaning::Hour, Meaning::Minute), (Meaning::Minute, Meaning::Second)];
        for (part, (previous, unit)) in parts.iter_mut().zip(units) {
            let follows =
                |meaning| meaning == previous || (meaning, unit) == (Meaning::Nothing, Meaning::Second);
            let after = match mark {
                Some(mark) => rest.strip_prefix(mark),
                None => text::longest(&self.words, rest.trim_start())
                    .and_then(|(meaning, after)| follows(meaning).then(|| after.trim_start())),
            };
            let Some(after) = after else { break };
            // "Half" in Chinese, Japanese and Korean.
            if let (Some(after), None, Meaning::Minute) = (after.strip_prefix(['半', '반']), mark, unit) {
                (*part, rest) = (Some(30), after);
                break;
            }
            let (digits, after) = split_digits(after);
            let named = text::longest(&self.words, after.trim_start()).map(|(meaning, _)| meaning);
            // One digit is only clear before the name of its unit, as in `3時5分`.
            match (digits.len(), mark, named) {
                (2, None, Some(Meaning::Second)) if unit == Meaning::Minute => break,
                (2, ..) => {}
                (1, None, Some(named)) if named == unit => {}
                _ => break,
            }
            (*part, rest) = (Some(small(digits).filter(|n| *n < 60)?), after);
        }
        let [minute, second] = parts;

        let mut nanosecond = 0;
        if second.is_some()
            && let Some(after) = rest.strip_prefix(['.', ',', '\u{66B}'])
        {
            let digits;
            (digits, rest) = split_digits(after);
            let significant = digits.trim_end_matches('0');
            if digits.is_empty() || significant.len() > 9 {
                return None;
            }
            nanosecond = format!("{significant:0<9}").parse().ok()?;
        }

        let next = text::longest(&self.words, rest.trim_start());
        if minute.is_none() && matches!(next, Some((Meaning::Minute | Meaning::Second, _))) {
            return None;
        }
        let (after, rest) = self.skip_words(rest)?;
        let hour = match (before, after) {
            _ if !rest.is_empty() => None,
            (Meaning::Period(_), Meaning::Period(_)) => None,
            (Meaning::Period(hours), _) | (_, Meaning::Period(hours)) => {
                [hour % 12, hour % 12 + 12].into_iter().find(|on_24| hour <= 12 && hours & (1 << on_24) != 0)
            }
            // A bare number is no time.
            _ if minute.is_none() && after != Meaning::Hour => None,
            _ => Some(hour).filter(|hour| *hour < 24),
        }?;
        Some((hour, minute.unwrap_or(0), second.unwrap_or(0), nanosecond))
    }

    /// Skips spaces and words, and gives the most that one of them means. Two periods are too many.
    #[inline]
    fn skip_words<'t>(&self, text: &'t str) -> Option<(Meaning, &'t str)> {
        let mut rest = text.trim_start();
        let mut most = Meaning::Nothing;
        while let Some((meaning, after)) = text::longest(&self.words, rest) {
            if let (Meaning::Period(_), Meaning::Period(_)) = (most, meaning) {
                return None;
            }
            most = most.max(meaning);
            rest = after.strip_prefix('.').unwrap_or(after).trim_start();
        }
        Some((most, rest))
    }

    #[inline]
    pub(super) fn write(&self, (hour, minute, second, nanosecond): Time, decimal: char) -> String {
        let (width, separator) = (self.hour_width, self.separator);
        let period = self.periods.iter().find(|p| p.hours.contains(&hour));
        let period = period.map_or("", |period| &period.name);
        let shown = match self.period_before.or(self.period_after) {
            Some(_) => (hour + 11) % 12 + 1,
            None => hour,
        };

        let mut written = String::with_capacity(12);
        if let Some(gap) = self.period_before {
            written.extend([period, gap]);
        }
        let _ = write!(written, "{shown:0width$}{separator}{minute:02}");
        if second != 0 || nanosecond != 0 {
            let _ = write!(written, "{separator}{second:02}");
        }
        if nanosecond != 0 {
            written.push(if decimal == ',' { ',' } else { '.' });
            written.push_str(format!("{nanosecond:09}").trim_end_matches('0'));
        }
        if let Some(gap) = self.period_after {
            written.extend([gap, period]);
        }
        written
    }
}

#[inline]
fn vocabulary(settings: &LocaleBuilder) -> Result<Vec<(Word, Meaning)>, &'static str> {
    let word = |text: &str| {
        Word::new(text)
            .filter(|_| !text.contains(':'))
            .ok_or("a day period's name or a time's word must be more than a number, and hold no `:`")
    };
    let mut named: Vec<(Word, Hours)> = Vec::new();
    for Period { name, hours } in &settings.periods {
        if hours.is_empty() || hours.end > 24 {
            return Err("a day period's hours must be a range within 0..24");
        }
        let (name, hours) = (word(name)?, (1 << hours.end) - (1 << hours.start));
        match named.iter_mut().find(|(known, _)| *known == name) {
            Some((_, known)) => *known |= hours,
            None => named.push((name, hours)),
        }
    }
    if named.iter().any(|(_, hours)| hours & (hours >> 12) != 0) {
        return Err("a day period must not hold two hours that are twelve hours apart");
    }

    let mut words: Vec<_> = named.into_iter().map(|(w, h)| (w, Meaning::Period(h))).collect();
    for text in &settings.hour_words {
        words.push((word(text)?, Meaning::Hour));
    }
    for (unit, meaning) in [("hour", Meaning::Hour), ("minute", Meaning::Minute), ("second", Meaning::Second)]
    {
        for text in languages::words(&settings.tag, unit) {
            words.push((word(text)?, meaning));
        }
    }
    for text in &settings.time_words {
        words.push((word(text)?, Meaning::Nothing));
    }
    // These are typed in many languages. They come last, so a locale's own meaning wins.
    words.push((word("h")?, Meaning::Hour));
    words.push((word("am")?, Meaning::Period(0x000_FFF)));
    words.push((word("pm")?, Meaning::Period(0xFFF_000)));
    Ok(words)
}
