//! Yes and no, in the words of a language.

use super::Notation;

/// Reads the words of the locale that the input is read in, and those that its messages suggest.
#[cold]
pub(super) fn from_words(text: &str, notation: &Notation<'_>) -> Option<bool> {
    [notation.locale, notation.language].into_iter().find_map(|locale| locale?.conventions().read_bool(text))
}
