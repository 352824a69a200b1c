//! Yes and no, in English and in the words of a locale.

use super::{Kind, Notation, Value};
use crate::Issue;
use crate::issue::templates;

impl Value for bool {
    const KIND: Kind = Kind::Bool;

    #[inline]
    fn from_text(text: &str, notation: &Notation<'_>) -> Result<Self, Issue> {
        match text {
            "true" | "on" => Ok(true),
            "false" => Ok(false),
            _ => read_bool(text, notation),
        }
    }

    fn to_text(&self, _: &Notation<'_>) -> String {
        self.to_string()
    }
}

fn read_bool(text: &str, notation: &Notation<'_>) -> Result<bool, Issue> {
    let text = &*crate::locale::text::narrowed(text);
    let is_any = |words: [&str; 5]| words.iter().any(|word| word.eq_ignore_ascii_case(text));
    if is_any(["1", "true", "on", "yes", "y"]) {
        Ok(true)
    } else if is_any(["0", "false", "off", "no", "n"]) {
        Ok(false)
    } else {
        // The words of the locale that the input is read in, and those that its messages suggest.
        let mut locales = [notation.locale, notation.language].into_iter().flatten();
        locales
            .find_map(|locale| locale.conventions().read_bool(text))
            .ok_or_else(|| templates::INVALID_BOOL.issue())
    }
}
