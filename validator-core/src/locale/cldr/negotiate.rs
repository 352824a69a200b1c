//! Picks one of CLDR's locales for an `Accept-Language` header.

use crate::Locale;
use crate::locale::accept_language::Preferences;

impl Locale {
    /// The locale that an `Accept-Language` header prefers most among those that CLDR has, or
    /// else English. Entries with `q=0`, and malformed ones, are passed over. A tag that CLDR
    /// lacks loses subtags from its end until it is known, as in the lookup of RFC 4647.
    ///
    /// ```
    /// let locale = formwork::Locale::negotiate("en;q=0.5, fr-CH, de;q=0.9");
    /// assert_eq!(locale.tag(), "fr-CH");
    /// ```
    #[must_use]
    pub fn negotiate(accept_language: &str) -> Self {
        let preferences = Preferences::of(accept_language);
        let tags = preferences.wanted().flat_map(|range| {
            std::iter::successors(Some(range), |tag| Some(tag.rsplit_once('-')?.0)).take(4)
        });
        let mut locales =
            tags.filter(|tag| preferences.allows(tag)).chain(["en"]).filter_map(|tag| Self::new(tag).ok());
        locales.find(|locale| locale != Self::neutral()).unwrap_or_default()
    }
}
