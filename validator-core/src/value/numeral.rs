//! Numbers as a notation writes them.

use std::borrow::Cow;

use super::Notation;
pub(super) use crate::base::numeral::Numeral;
use crate::locale::text::narrowed;

/// The text as it would be written in no locale. None if the locale can't read it.
pub(super) fn machine_form<'t>(text: &'t str, notation: &Notation<'_>) -> Option<Cow<'t, str>> {
    match notation.locale {
        Some(locale) => locale.conventions().read_number(text, notation.unlocalized),
        None => Some(narrowed(text)),
    }
}

/// A number in the machine form, as the notation writes it.
pub(super) fn localized(text: String, notation: &Notation<'_>) -> String {
    match notation.locale() {
        Some(locale) => locale.conventions().write_number(&text),
        None => text,
    }
}

/// Whether text that isn't a number would be one but for its separators.
pub(super) fn has_separators(text: &str) -> bool {
    let is_separator = |c: char| c.is_whitespace() || ",.'’_\u{66b}\u{66c}".contains(c);
    let text = narrowed(text);
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(&text);
    unsigned.contains(is_separator)
        && unsigned.contains(char::is_numeric)
        && unsigned.chars().all(|c| c.is_numeric() || is_separator(c))
}
