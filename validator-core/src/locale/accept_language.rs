//! The language of a request's messages.

use crate::Locale;

/// Browsers send a handful of languages.
const MOST_TRIED: usize = 32;

/// A locale with the language that `accept_language` prefers, and the numbers and dates of
/// `reading`: a message must spell an example or a bound as the form is read.
///
/// The language is one of `offered` or `reading`'s, or with `built_in` any that has a catalogue.
#[must_use]
pub fn spoken_locale(accept_language: &str, reading: &Locale, offered: &[Locale], built_in: bool) -> Locale {
    let mut wanted: Vec<_> = accept_language.split(',').take(MOST_TRIED).filter_map(weighted).collect();
    wanted.sort_by(|(_, one), (_, other)| other.total_cmp(one));
    let own = || offered.iter().chain([reading]);
    let found = wanted.into_iter().find_map(|(tag, _)| {
        let exact = own().find(|locale| locale.tag().eq_ignore_ascii_case(tag));
        match exact.or_else(|| own().find(|locale| language(locale.tag()) == language(tag))) {
            Some(locale) => Some(reading.speaking(locale.tag(), locale)),
            None => (built_in && is_built_in(tag)).then(|| reading.speaking(tag, Locale::neutral())),
        }
    });
    let first = || offered.first().map(|locale| reading.speaking(locale.tag(), locale));
    found.or_else(|| first().filter(|_| reading == Locale::neutral())).unwrap_or_else(|| reading.clone())
}

fn weighted(entry: &str) -> Option<(&str, f32)> {
    let (tag, weight) = entry.split_once(';').unwrap_or((entry, "q=1"));
    let (tag, (name, quality)) = (tag.trim(), weight.split_once('=')?);
    let quality: f32 = quality.trim().parse().ok()?;
    let is_subtag =
        |part: &str| (1..=8).contains(&part.len()) && part.bytes().all(|b| b.is_ascii_alphanumeric());
    let is_wanted = name.trim().eq_ignore_ascii_case("q") && quality > 0.0 && quality <= 1.0;
    (is_wanted && tag.len() <= 64 && tag.split('-').all(is_subtag)).then_some((tag, quality))
}

/// What two tags must share for the readers of one to understand the other.
fn language(tag: &str) -> (String, bool) {
    let tag = tag.to_ascii_lowercase();
    let mut subtags = tag.split('-');
    let name = subtags.next().unwrap_or_default();
    (name.into(), name == "zh" && matches!(subtags.next(), Some("hant" | "tw" | "hk" | "mo")))
}

fn is_built_in(tag: &str) -> bool {
    #[cfg(feature = "messages")]
    if super::languages::find(tag).is_some() {
        return true;
    }
    language(tag).0 == "en"
}
