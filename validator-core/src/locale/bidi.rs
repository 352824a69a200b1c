//! Keeps values in order inside right-to-left text, where `2031-12-24` would show as `24-12-2031`
//! and `-5` as `5-`.

use super::languages::language;
use super::text::digit;

/// Whether a message in this language runs from right to left. One that fell back to English doesn't.
#[inline]
pub(super) fn is_right_to_left(tag: &str, message: &str) -> bool {
    let mut languages = "ar ars ckb dv fa he ks lrc mzn nqo ps sd syr ug ur yi".split(' ');
    message.contains(is_right_to_left_letter) && languages.any(|it| it.eq_ignore_ascii_case(language(tag)))
}

#[inline]
fn is_right_to_left_letter(c: char) -> bool {
    matches!(c, '\u{590}'..='\u{8FF}' | '\u{FB1D}'..='\u{FDFF}' | '\u{FE70}'..='\u{FEFC}')
        && c.is_alphabetic()
}

/// Puts Unicode's isolates around a value, unless it would stay in order without them.
#[inline]
pub(super) fn isolated(value: &str) -> String {
    if value.contains(is_right_to_left_letter) {
        let word =
            |word: &str| if word.contains(is_right_to_left_letter) { word.into() } else { isolated(word) };
        return value.split(' ').map(word).collect::<Vec<String>>().join(" ");
    }
    let is_digits = |part: &str| !part.is_empty() && part.chars().all(|c| digit(c).is_some());
    let is_number = value.split(['.', ',', ':', '/', '\u{66B}', '\u{66C}']).all(is_digits);
    let is_words = value.starts_with(char::is_alphabetic) && value.ends_with(char::is_alphanumeric);
    if is_number || is_words || value.is_empty() { value.into() } else { format!("\u{2068}{value}\u{2069}") }
}
