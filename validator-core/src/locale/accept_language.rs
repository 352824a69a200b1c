//! The `Accept-Language` header, and the language of a request's messages.

use std::cmp::Reverse;

use super::languages::{is_in_range, language};
use crate::Locale;

/// Browsers send a handful of languages. Each that is tried may cost a look-up in CLDR's data.
const MOST_TRIED: usize = 32;

/// The well-formed language ranges of a header with their weights, the most wanted first.
pub(super) struct Preferences<'a>(Vec<(&'a str, f32)>);

impl<'a> Preferences<'a> {
    #[inline]
    pub(super) fn of(header: &'a str) -> Self {
        let mut ranges: Vec<_> = header.split(',').filter_map(weighted).take(8 * MOST_TRIED).collect();
        ranges.sort_by(|(_, one), (_, other)| other.total_cmp(one));
        Self(ranges)
    }

    /// RFC 4647's lookup passes over `*`, which leaves the choice to the default.
    #[inline]
    pub(super) fn wanted(&self) -> impl Iterator<Item = &'a str> {
        let wanted = self.0.iter().filter(|(range, weight)| *weight > 0.0 && *range != "*");
        wanted.map(|(range, _)| *range).take(MOST_TRIED)
    }

    /// A tag is refused if the most specific range that holds it has `q=0`.
    #[inline]
    pub(super) fn allows(&self, tag: &str) -> bool {
        let holding = self.0.iter().filter(|(range, _)| is_in_range(tag, range));
        holding.max_by_key(|(range, _)| range.len()).is_none_or(|(_, weight)| *weight > 0.0)
    }
}

#[inline]
fn weighted(entry: &str) -> Option<(&str, f32)> {
    let (range, weight) = entry.split_once(';').unwrap_or((entry, "q=1"));
    let (range, (name, quality)) = (range.trim(), weight.split_once('=')?);
    let quality: f32 = quality.trim().parse().ok()?;
    let is_subtag =
        |part: &str| (1..=8).contains(&part.len()) && part.bytes().all(|b| b.is_ascii_alphanumeric());
    let is_weight = name.trim().eq_ignore_ascii_case("q") && (0.0..=1.0).contains(&quality);
    (is_weight && range.len() <= 128 && range.split(['-', '_']).all(is_subtag)).then_some((range, quality))
}

/// A locale with the language that `accept_language` prefers, and the numbers and dates of
/// `reading`: a message must spell an example or a bound as the form is read.
///
/// The language is one of `offered` or `reading`'s, or with `built_in` any that has a catalogue.
#[inline]
#[must_use]
pub fn spoken_locale(accept_language: &str, reading: &Locale, offered: &[Locale], built_in: bool) -> Locale {
    let preferences = Preferences::of(accept_language);
    let allowed = |locale: &&Locale| preferences.allows(locale.tag());
    let speaking = |locale: &Locale| reading.speaking(locale.tag(), locale);
    let built_in =
        |tag: &str| (built_in && is_built_in(tag)).then(|| reading.speaking(tag, Locale::neutral()));
    let found = preferences.wanted().find_map(|range| {
        let own = offered.iter().chain([reading]).filter(allowed);
        let alike = own.filter(|locale| language(locale.tag()).eq_ignore_ascii_case(language(range)));
        alike
            .min_by_key(|locale| Reverse(closeness(range, locale.tag())))
            .map(speaking)
            .or_else(|| built_in(range))
    });
    let chosen = Some(reading).filter(|reading| *reading != Locale::neutral());
    let default = || chosen.into_iter().chain(offered).find(allowed).map(speaking);
    let last_resort = || {
        let refused = chosen.or(offered.first())?;
        built_in("en").filter(|_| preferences.allows("en")).or_else(|| Some(speaking(refused)))
    };
    found.or_else(default).or_else(last_resort).unwrap_or_else(|| reading.clone())
}

/// RFC 4647's lookup takes the longest tag that the range starts with. Other tags of the language come
/// after those, by how many subtags they share with it.
#[inline]
fn closeness(range: &str, tag: &str) -> (bool, usize) {
    let pairs = range.split('-').zip(tag.split('-'));
    (is_in_range(range, tag), pairs.take_while(|(one, other)| one.eq_ignore_ascii_case(other)).count())
}

#[inline]
fn is_built_in(tag: &str) -> bool {
    #[cfg(feature = "messages")]
    if Locale::built_in_messages(tag).is_some() {
        return true;
    }
    is_in_range(tag, "en")
}
