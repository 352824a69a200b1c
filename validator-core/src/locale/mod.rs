//! How people in one place write numbers, dates and times.

pub(crate) mod accept_language;
mod bidi;
mod builder;
pub(crate) mod calendar;
#[cfg(feature = "fluent")]
pub(crate) mod catalogue;
#[cfg(feature = "locale")]
mod cldr;
mod conventions;
mod date;
mod datetime;
mod error;
pub(crate) mod languages;
mod number;
#[cfg(feature = "fluent")]
mod plural;
#[cfg(feature = "json")]
mod serialize;
mod show;
pub(crate) mod text;
mod texts;
mod time;

use std::borrow::Cow;
use std::fmt;
use std::sync::{Arc, OnceLock};

pub use builder::LocaleBuilder;
pub use conventions::Conventions;
use date::Dates;
pub(crate) use date::Misfit;
pub use error::LocaleError;
pub(crate) use show::unlocalized;
use texts::Texts;
use time::Times;

/// How people in one place write numbers, dates and times, and the language of their messages.
///
/// It is cheap to clone. The default reads and writes the machine form, with English messages.
#[derive(Clone)]
pub struct Locale(Arc<dyn Conventions>);

#[derive(Clone)]
pub(crate) struct Data {
    settings: LocaleBuilder,
    dates: Dates,
    times: Times,
    texts: Texts,
}

impl Locale {
    /// Starts a locale that is made by hand. The tag picks the language of its messages.
    #[inline]
    pub fn builder(tag: &str) -> LocaleBuilder {
        LocaleBuilder::new(tag)
    }

    /// The language tag, such as `de-CH`. That of the default locale is `und`.
    #[inline]
    #[must_use]
    pub fn tag(&self) -> &str {
        &self.settings().tag
    }

    /// What stands before a fraction.
    #[inline]
    #[must_use]
    pub fn decimal_sign(&self) -> char {
        self.settings().numbers.decimal
    }

    /// Reads a number as a field does, and gives its machine form for [`str::parse`]: `1234.5`
    /// for German `1.234,5`. There is none for other text, or if a group is in the wrong place.
    #[inline]
    #[must_use]
    pub fn parse_number<'t>(&self, text: &'t str) -> Option<Cow<'t, str>> {
        self.0.read_number(text, false)
    }

    /// Writes a number with the locale's decimal sign, so that
    /// [`parse_number`](Self::parse_number) reads it back.
    #[must_use]
    pub fn format_number(&self, number: impl fmt::Display) -> String {
        self.0.write_number(&number.to_string())
    }

    /// What a `parse_with` or `format_with` function is given when no locale applies.
    #[inline]
    pub(crate) fn neutral() -> &'static Self {
        static NEUTRAL: OnceLock<Locale> = OnceLock::new();
        NEUTRAL.get_or_init(|| Locale::builder("und").build().expect("the machine form is consistent"))
    }

    #[inline]
    pub(crate) fn conventions(&self) -> &dyn Conventions {
        &*self.0
    }

    #[inline]
    pub(crate) fn texts(&self) -> &Texts {
        &self.0.data().texts
    }

    fn edit_texts(&mut self, edit: impl FnOnce(&mut Texts)) {
        let mut data = self.0.data().clone();
        edit(&mut data.texts);
        self.0 = Arc::new(data);
    }

    #[inline]
    fn settings(&self) -> &LocaleBuilder {
        &self.0.data().settings
    }
}

impl Default for Locale {
    #[inline]
    fn default() -> Self {
        Self::neutral().clone()
    }
}

impl PartialEq for Locale {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.settings() == other.settings() && self.texts() == other.texts()
    }
}

impl Eq for Locale {}

impl fmt::Debug for Locale {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Locale").field(&self.tag()).finish()
    }
}

/// The numbers and dates of `reading`, with the language `tag` and the texts of `other`.
#[inline]
pub fn speaking(reading: &Locale, tag: &str, other: &Locale) -> Locale {
    let mut data = reading.0.data().clone();
    (data.settings.tag, data.texts) = (tag.into(), other.texts().clone());
    Locale(Arc::new(data))
}
