//! Evens out the many ways to type the same character, and finds a locale's words in text.

use std::borrow::Cow;

use crate::base::invisible::is_direction_mark;

/// The zero of every run of ten decimal digits in Unicode 17.
const ZEROS: &[u32] = &[
    0x30, 0x660, 0x6F0, 0x7C0, 0x966, 0x9E6, 0xA66, 0xAE6, 0xB66, 0xBE6, 0xC66, 0xCE6, 0xD66, 0xDE6, 0xE50,
    0xED0, 0xF20, 0x1040, 0x1090, 0x17E0, 0x1810, 0x1946, 0x19D0, 0x1A80, 0x1A90, 0x1B50, 0x1BB0, 0x1C40,
    0x1C50, 0xA620, 0xA8D0, 0xA900, 0xA9D0, 0xA9F0, 0xAA50, 0xABF0, 0xFF10, 0x104A0, 0x10D30, 0x10D40,
    0x11066, 0x110F0, 0x11136, 0x111D0, 0x112F0, 0x11450, 0x114D0, 0x11650, 0x116C0, 0x116D0, 0x116DA,
    0x11730, 0x118E0, 0x11950, 0x11BF0, 0x11C50, 0x11D50, 0x11DA0, 0x11DE0, 0x11F50, 0x16130, 0x16A60,
    0x16AC0, 0x16B50, 0x16D70, 0x1CCF0, 0x1D7CE, 0x1D7D8, 0x1D7E2, 0x1D7EC, 0x1D7F6, 0x1E140, 0x1E2F0,
    0x1E4F0, 0x1E5F1, 0x1E950, 0x1FBF0,
];

/// The zero of a digit's script, and the digit in ASCII.
#[inline]
pub(super) fn digit(c: char) -> Option<(u32, char)> {
    let after = ZEROS.partition_point(|zero| *zero <= u32::from(c));
    let zero = ZEROS[after.checked_sub(1)?];
    Some((zero, char::from_digit(u32::from(c) - zero, 10)?))
}

/// Replaces ASCII digits with those that start at `zero`.
#[inline]
pub(super) fn with_digits(text: &str, zero: char) -> String {
    let shifted = |c: char| char::from_u32(u32::from(zero) + c.to_digit(10)?);
    text.chars().map(|c| shifted(c).unwrap_or(c)).collect()
}

/// The ASCII character that stands for every kind of space, apostrophe or minus sign, and for a
/// full-width form.
#[inline]
pub(super) fn plain(c: char) -> char {
    match c {
        '’' | '‘' | 'ʼ' | '´' | '`' | '′' => '\'',
        '‐' | '‑' => '-',
        _ if c.is_whitespace() => ' ',
        _ => narrow(c),
    }
}

/// The ASCII character for a full-width form or a minus sign, which mean the same in every locale.
#[inline]
pub fn narrow(c: char) -> char {
    match c {
        '−' | '﹣' => '-',
        '\u{3000}' => ' ',
        '！'..='～' => char::from_u32(u32::from(c) - 0xFEE0).unwrap_or(c),
        _ => c,
    }
}

/// The text in [`narrow`] characters.
#[inline]
pub fn narrowed(text: &str) -> Cow<'_, str> {
    if text.is_ascii() { text.into() } else { text.chars().map(narrow).collect() }
}

/// Text in [`plain`] characters and ASCII digits, without bidi marks or padding.
///
/// There is none if one run of digits mixes scripts: the Arabic zero looks like a decimal point.
#[inline]
pub(super) fn normalize(text: &str) -> Option<String> {
    let mut normal = String::with_capacity(text.len());
    let mut script = None;
    for c in text.chars().filter(|c| !is_direction_mark(*c)) {
        match digit(c) {
            Some((zero, _)) if script.is_some_and(|script| script != zero) => return None,
            Some((zero, ascii)) => {
                script = Some(zero);
                normal.push(ascii);
            }
            None => {
                script = None;
                normal.push(plain(c));
            }
        }
    }
    Some(normal.trim().to_owned())
}

/// [`normalize`]d text in one letter case. Turkish has two letters i, Greek has two sigmas, and
/// keyboards differ in the vowel marks and letter forms of the Arabic script.
#[inline]
pub(super) fn fold(text: &str) -> Option<String> {
    let normal = normalize(text)?;
    #[cfg(not(target_family = "wasm"))]
    let lower = normal.chars().flat_map(char::to_lowercase);
    #[cfg(target_family = "wasm")]
    let lower = normal.chars().map(lowercase);
    let folded = lower.filter_map(|c| match c {
        '\u{307}' | '\u{200B}'..='\u{200D}' => None,
        '\u{64B}'..='\u{655}' => None,
        'أ' | 'إ' | 'آ' => Some('ا'),
        'ی' | 'ى' => Some('ي'),
        'ک' => Some('ك'),
        'ı' => Some('i'),
        'ς' => Some('σ'),
        _ => Some(c),
    });
    Some(folded.collect())
}

/// What `to_lowercase` starts with. It is for WebAssembly, where that function's table would add 12 KB.
#[inline]
pub fn lowercase(c: char) -> char {
    let lower = |run: &str| {
        let mut run = run.chars().map(u32::from);
        let (first, last, lower) = (run.next()?, run.next()?, run.next()?);
        let offset = u32::from(c).checked_sub(first).filter(|offset| first + offset <= last)?;
        char::from_u32(lower + offset).filter(|_| lower != first + 1 || offset % 2 == 0)
    };
    let runs = if c.is_ascii() { "" } else { include_str!("../../locales/lowercase.txt") };
    runs.split_ascii_whitespace().find_map(lower).unwrap_or(c.to_ascii_lowercase())
}

/// Splits off the ASCII digits at the start.
#[inline]
pub(super) fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

/// A name or word of a locale. Letter case, dots and spaces don't count: `p. m.` is `PM`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Word(String);

impl Word {
    /// There is none for a bare number, which must never be taken for a word.
    #[inline]
    pub(super) fn new(text: &str) -> Option<Self> {
        let word = fold(text)?.replace(['.', ' '], "");
        word.contains(|c: char| !c.is_ascii_digit()).then_some(Self(word))
    }

    /// `03月` for `3月`.
    #[inline]
    pub(super) fn zero_padded(&self) -> Option<Self> {
        let (before, rest) = self.0.split_at(self.0.find(|c: char| c.is_ascii_digit())?);
        (split_digits(rest).0.len() == 1).then(|| Self(format!("{before}0{rest}")))
    }

    /// What follows the word, if folded `text` starts with it. A number is never cut or joined.
    #[inline]
    pub(super) fn strip<'t>(&self, text: &'t str) -> Option<&'t str> {
        let mut rest = text;
        let mut last: Option<char> = None;
        for c in self.0.chars() {
            if last.is_some_and(|last| !(last.is_ascii_digit() && c.is_ascii_digit())) {
                rest = rest.trim_start_matches(['.', ' ']);
            }
            rest = rest.strip_prefix(c)?;
            last = Some(c);
        }
        let cuts_number = last?.is_ascii_digit() && !split_digits(rest).0.is_empty();
        (!cuts_number).then_some(rest)
    }
}

/// The meaning of the longest word at the start of `text`, and what follows it. Of two equal
/// words the earlier wins.
pub(super) fn longest<'t, T: Copy>(words: &[(Word, T)], text: &'t str) -> Option<(T, &'t str)> {
    words
        .iter()
        .filter_map(|(word, meaning)| Some((*meaning, word.strip(text)?)))
        .min_by_key(|(_, rest)| rest.len())
}
