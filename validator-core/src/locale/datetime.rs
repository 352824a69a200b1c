//! A date and a time in one text.

use super::date::{Date, Dates, Misfit};
use super::time::{Time, Times};

/// Reads folded text, by trying each place where the date could end. Nothing is read if two places
/// give different values.
#[inline]
pub(super) fn read(dates: &Dates, times: &Times, text: &str) -> Option<Result<(Date, Time), Misfit>> {
    let is_digit = |c: char| c.is_ascii_digit();
    let splits = || {
        let all = text.char_indices().map(|(at, _)| text.split_at(at));
        all.filter(|(left, right)| !(left.ends_with(is_digit) && right.starts_with(is_digit)))
    };

    let date_first = splits().filter_map(|(date, time)| {
        // In `4.3.2027.15.45` nothing shows where the date ends.
        if date.ends_with('.') && time.starts_with(is_digit) {
            return None;
        }
        let time = times.read(time)?;
        let before_t = date.strip_suffix('t').filter(|d| d.ends_with(is_digit));
        Some((dates.read(before_t.unwrap_or(without_joint(date)))?, time))
    });
    // Only a colon tells a leading time from the start of a date.
    let time_first = splits()
        .filter(|(time, _)| time.ends_with(' ') && time.contains(':'))
        .filter_map(|(time, date)| Some((times.read(without_joint(time))?, dates.read(date)?)))
        .map(|(time, date)| (date, time));

    let mut readings = date_first.chain(time_first);
    let (date, time) = readings.next()?;
    readings.all(|other| other == (date, time)).then(|| Ok((date?, time)))
}

/// Drops the punctuation that joins the two halves.
#[inline]
fn without_joint(text: &str) -> &str {
    let text = text.strip_suffix(" - ").unwrap_or(text);
    text.trim_end_matches([' ', ',', '،', '⹁'])
}
