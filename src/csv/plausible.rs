//! Judges whether decoded text reads like words.
//!
//! The detector always names an encoding, even from one letter, and even for a DOS or Mac code page that it
//! doesn't know. A wrong one gives words such as `caf‚`, `MŸller` or `Wroc³aw`.

use encoding_rs::{Encoding, WINDOWS_1252};

/// Whether at most a fifth of the characters beyond ASCII are out of place.
pub(super) fn is_plausible(text: &str, encoding: &'static Encoding) -> bool {
    let is_western = encoding == WINDOWS_1252;
    let has_icelandic_vowels = text.contains(['á', 'í', 'ó', 'ú', 'æ', 'Á', 'Í', 'Ó', 'Ú', 'Æ']);
    let is_misplaced = |(before, c, after): (char, char, char)| match c {
        // These are Polish `ń`, Czech `ě` and `ů`, and Turkish `ğ` and `ş`, in their own code pages.
        'ñ' if is_western => !is_vowel(after),
        'ì' | 'ù' if is_western => is_latin(after),
        'ð' | 'þ' | 'Ð' | 'Þ' if is_western => !has_icelandic_vowels,
        _ => is_odd(before, c, after),
    };
    let mut odd = surroundings(text).filter(|around| is_misplaced(*around)).count();
    if is_western {
        let foreign = text.split(|c| !is_latin(c)).filter(|word| !is_western_word(word));
        odd += foreign.flat_map(str::chars).filter(|c| !c.is_ascii()).count();
    }
    odd * 5 <= surroundings(text).count()
}

/// Whether the text in Windows-1252 differs from another reading only where that is surely right: in a
/// symbol that stands apart from letters, as in `£5`, or in a spelling such as `naïve` or `œuf`.
pub(super) fn is_surely_western(western: &str, other: &str) -> bool {
    surroundings(western).filter(|(_, c, _)| !other.contains(*c)).all(|(before, c, after)| match c {
        'µ' => !is_latin(before),
        'ï' => is_vowel(before),
        'œ' | 'Œ' => matches!(after, 'u' | 'i'),
        _ => {
            !c.is_alphabetic()
                && !is_latin(before)
                && !is_latin(after)
                && before.is_ascii()
                && after.is_ascii()
        }
    })
}

/// Each character beyond ASCII, between its neighbours.
fn surroundings(text: &str) -> impl Iterator<Item = (char, char, char)> {
    let (before, after) = (['\n'].into_iter().chain(text.chars()), text.chars().skip(1).chain(['\n']));
    before
        .zip(text.chars())
        .zip(after)
        .map(|((before, c), after)| (before, c, after))
        .filter(|(_, c, _)| !c.is_ascii())
}

fn is_odd(before: char, c: char, after: char) -> bool {
    let is_in_word = is_latin(before) && is_latin(after) && after.is_lowercase();
    let is_consonant = |c: char| c.is_ascii_alphabetic() && !is_vowel(c) && c != 'r';
    match c {
        '\u{80}'..='\u{9f}' | '\u{2500}'..='\u{259f}' | '\u{e000}'..='\u{f8ff}' | '\u{fffd}' => true,
        '‚' | '„' | 'ƒ' | 'ˆ' | '‡' | '¤' | '¸' | '¨' => is_latin(before),
        'š' | 'ž' | 'ź' | 'ś' => is_consonant(before) && is_consonant(after),
        '’' | '‘' | '´' | '–' | '—' | '…' | '·' | '×' | '°' | '®' | '™' | '\u{a0}' | '\u{ad}' => {
            false
        }
        '\u{300}'..='\u{36f}' => false,
        _ if c.is_uppercase() => is_in_word || (is_latin(before) && before.is_lowercase()),
        _ => is_in_word && !is_latin(c),
    }
}

/// Whether one of the languages of Windows-1252 has all the letters of a word.
fn is_western_word(word: &str) -> bool {
    const ALPHABETS: [&str; 7] =
        ["àâæçéèêëîïôœùûüÿ", "äöüßåéõ", "áéíóúñü", "áâãàçéêíóôõúü", "àèéìíòóùúïüç", "æøåéóòô", "áéíóúýþæöð"];
    let word = word.to_lowercase();
    let accented = || word.chars().filter(|c| !c.is_ascii() && !matches!(c, 'š' | 'ž'));
    // Words of another script come out as nothing but accented letters.
    let has_plain_letter = word.chars().any(|c| c.is_ascii()) || accented().count() < 2;
    has_plain_letter && ALPHABETS.iter().any(|alphabet| accented().all(|c| alphabet.contains(c)))
}

fn is_latin(c: char) -> bool {
    c.is_alphabetic() && c < '\u{250}' && !matches!(c, 'ª' | 'º' | 'µ')
}

fn is_vowel(c: char) -> bool {
    c.to_lowercase().any(|c| "aeiouyáéíóú".contains(c))
}
