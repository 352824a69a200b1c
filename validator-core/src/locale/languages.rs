//! Which language a tag stands for, and what is built in for each: a catalogue, and rows of tables.

#[cfg(feature = "messages")]
use std::sync::OnceLock;

#[cfg(feature = "messages")]
use super::catalogue::Catalogue;

/// Tags whose readers need another script than their first subtag implies, and old or wider names.
#[rustfmt::skip]
const ALIASES: [(&str, &str); 15] = [
    ("zh-Hant", "zh-Hant"), ("zh-TW", "zh-Hant"), ("zh-HK", "zh-Hant"), ("zh-MO", "zh-Hant"),
    ("sr-Latn", "sr-Latn"), ("sr-ME", "sr-Latn"), ("sr-RO", "sr-Latn"), ("sr-TR", "sr-Latn"), ("sh", "sr-Latn"),
    ("no", "nb"), ("nn", "nb"), ("iw", "he"), ("in", "id"), ("tl", "fil"), ("mo", "ro"),
];

/// Whether `range` is the tag, or its first subtags.
#[inline]
pub const fn is_in_range(tag: &str, range: &str) -> bool {
    let (tag, range, mut at) = (tag.as_bytes(), range.as_bytes(), 0);
    while at < tag.len() && at < range.len() {
        if !tag[at].eq_ignore_ascii_case(&range[at]) && !matches!((tag[at], range[at]), (b'_', b'-')) {
            return false;
        }
        at += 1;
    }
    at == range.len() && (at == tag.len() || matches!(tag[at], b'-' | b'_'))
}

/// What two tags must share, in any letter case, for the readers of one to understand the other.
#[inline]
pub const fn language(tag: &str) -> &str {
    let mut at = 0;
    while at < ALIASES.len() {
        if is_in_range(tag, ALIASES[at].0) {
            return ALIASES[at].1;
        }
        at += 1;
    }
    at = 0;
    while at < tag.len() && !matches!(tag.as_bytes()[at], b'-' | b'_') {
        at += 1;
    }
    tag.split_at(at).0
}

/// The name and the rest of each cell, in the tag's row of a table under `locales/`.
#[inline]
pub(super) fn row(table: &'static str, tag: &str) -> impl Iterator<Item = (&'static str, &'static str)> {
    let language = language(tag);
    let fits = |range: &str| range == "*" || is_in_range(tag, range) || is_in_range(language, range);
    let mut rows = table.split('\n').filter(|row| !row.starts_with('#')).map(|row| row.split('|'));
    let cells = rows.find_map(|mut cells| cells.next()?.split(' ').any(fits).then_some(cells));
    cells.into_iter().flatten().filter_map(|cell| cell.trim_ascii().split_once(' '))
}

/// The language's words of one meaning, from `words.txt`.
#[inline]
pub(super) fn words(tag: &str, meaning: &str) -> std::str::SplitAsciiWhitespace<'static> {
    let cell = row(include_str!("../../locales/words.txt"), tag).find(|(name, _)| *name == meaning);
    cell.map_or("", |(_, words)| words).split_ascii_whitespace()
}

/// English comes from the templates. `en.ftl` repeats them, for translators to start from.
#[cfg(feature = "fluent")]
const CATALOGUES: &[(&str, &str)] = {
    macro_rules! catalogues {
        ($($tag:literal)*) => { &[$(($tag, include_str!(concat!("../../locales/", $tag, ".ftl")))),*] };
    }
    catalogues!(
        "ar" "bg" "bn" "ca" "cs" "da" "de" "el" "es" "et" "fa" "fi" "fil" "fr" "he" "hi" "hr" "hu" "id" "it"
        "ja" "ko" "lt" "lv" "mr" "ms" "nb" "nl" "pl" "pt" "ro" "ru" "sk" "sl" "sr" "sr-Latn" "sv" "sw" "ta"
        "te" "th" "tr" "uk" "ur" "vi" "zh" "zh-Hant"
    )
};

#[cfg(feature = "fluent")]
const fn position(tag: &str) -> Option<usize> {
    let mut at = 0;
    while at < CATALOGUES.len() {
        if CATALOGUES[at].0.eq_ignore_ascii_case(language(tag)) {
            return Some(at);
        }
        at += 1;
    }
    None
}

#[cfg(feature = "fluent")]
impl super::Locale {
    /// The built-in catalogue of a tag's language, for [`with_messages`](Self::with_messages). English
    /// needs none.
    ///
    /// The feature `messages` links every catalogue and finds them by itself. With `fluent` alone, call
    /// this in a `const`: the program then holds that language and no other.
    ///
    /// ```
    /// use formwork::Locale;
    ///
    /// const GERMAN: &str = Locale::built_in_messages("de").unwrap();
    /// let german = Locale::builder("de").build()?.with_messages(GERMAN)?;
    /// # Ok::<(), formwork::LocaleError>(())
    /// ```
    #[must_use]
    pub const fn built_in_messages(tag: &str) -> Option<&'static str> {
        match position(tag) {
            Some(at) => Some(CATALOGUES[at].1),
            None => None,
        }
    }
}

/// The built-in catalogue of a tag. Each is parsed when it is first asked for.
#[cfg(feature = "messages")]
pub(crate) fn find(tag: &str) -> Option<&'static Catalogue> {
    static PARSED: [OnceLock<Option<Catalogue>>; CATALOGUES.len()] = [const { OnceLock::new() }; _];
    let at = position(tag)?;
    PARSED[at].get_or_init(|| Catalogue::new(None, CATALOGUES[at].1).ok()).as_ref()
}
