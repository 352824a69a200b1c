//! The language of a request's messages.

use std::cmp::Reverse;

use crate::__private::locale::{Preferences, is_in_range, language, neutral, speaking};
use crate::Locale;

/// A locale with the language that `accept_language` prefers, and the numbers and dates of
/// `reading`: a message must spell an example or a bound as the form is read.
///
/// The language is one of `offered` or `reading`'s, or with `built_in` any that has a catalogue.
pub(crate) fn spoken_locale(
    accept_language: &str,
    reading: &Locale,
    offered: &[Locale],
    built_in: bool,
) -> Locale {
    let preferences = Preferences::of(accept_language);
    let allowed = |locale: &&Locale| preferences.allows(locale.tag());
    let in_language_of = |locale: &Locale| speaking(reading, locale.tag(), locale);
    let built_in = |tag: &str| (built_in && is_built_in(tag)).then(|| speaking(reading, tag, neutral()));
    let found = preferences.wanted().find_map(|range| {
        let own = offered.iter().chain([reading]).filter(allowed);
        let alike = own.filter(|locale| language(locale.tag()).eq_ignore_ascii_case(language(range)));
        alike
            .min_by_key(|locale| Reverse(closeness(range, locale.tag())))
            .map(in_language_of)
            .or_else(|| built_in(range))
    });
    let chosen = Some(reading).filter(|reading| *reading != neutral());
    let default = || chosen.into_iter().chain(offered).find(allowed).map(in_language_of);
    let last_resort = || {
        let refused = chosen.or(offered.first())?;
        built_in("en").filter(|_| preferences.allows("en")).or_else(|| Some(in_language_of(refused)))
    };
    found.or_else(default).or_else(last_resort).unwrap_or_else(|| reading.clone())
}

/// RFC 4647's lookup takes the longest tag that the range starts with. Other tags of the language come
/// after those, by how many subtags they share with it.
fn closeness(range: &str, tag: &str) -> (bool, usize) {
    let pairs = range.split('-').zip(tag.split('-'));
    (is_in_range(range, tag), pairs.take_while(|(one, other)| one.eq_ignore_ascii_case(other)).count())
}

fn is_built_in(tag: &str) -> bool {
    #[cfg(feature = "messages")]
    if Locale::built_in_messages(tag).is_some() {
        return true;
    }
    is_in_range(tag, "en")
}
