//! Keeps text that starts like a formula from being run by a spreadsheet.
//!
//! The writer puts an apostrophe before such text, and the reader takes one away. Text that already has
//! apostrophes before a formula gets one more, so that every text comes back as it was.

/// Whether the writer puts an apostrophe before this text.
pub(super) fn needs_apostrophe(text: &str) -> bool {
    let text = text.trim_start_matches('\'');
    text.starts_with(['\t', '\r', '\n'])
        || text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
}

/// Whether the text is a negative number and no more, which a spreadsheet should see as a number.
pub(super) fn is_negative_number(text: &str) -> bool {
    let is_digits = |part: &str| {
        part.contains(char::is_numeric)
            && part.chars().all(|c| c.is_numeric() || ".,٫'’ \u{a0}\u{202f}".contains(c))
    };
    text.strip_prefix('-').is_some_and(|number| match number.split_once(['e', 'E']) {
        Some((digits, exponent)) => is_digits(digits) && exponent.parse::<i32>().is_ok(),
        None => is_digits(number),
    })
}

/// The text that a cell stands for: without the writer's apostrophe, or the `="…"` in which banks wrap
/// digits to keep their leading zeros.
pub(super) fn unwrapped(cell: &str) -> &str {
    match cell.as_bytes() {
        [b'\'', ..] if needs_apostrophe(cell) => &cell[1..],
        [b'=', b'"', inside @ .., b'"'] if !inside.contains(&b'"') => &cell[2..cell.len() - 1],
        _ => cell,
    }
}
