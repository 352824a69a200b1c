//! The words that a program adds to a locale: its own catalogues and translations.

use super::Locale;
#[cfg(any(feature = "fluent", feature = "json"))]
use super::LocaleError;
#[cfg(feature = "fluent")]
use super::catalogue::Catalogue;

#[derive(Clone, Default)]
pub(crate) struct Texts {
    pub(super) translations: Translations,
    /// Kept in a build without Fluent too, so that a stored locale passes through it whole.
    pub(super) sources: Vec<String>,
    #[cfg(feature = "fluent")]
    pub(crate) catalogue: Option<Catalogue>,
}

/// Texts and their translations, sorted by text. A `BTreeMap` would add much to a WebAssembly module.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Translations(pub(super) Vec<(String, String)>);

impl Translations {
    #[inline]
    fn position(&self, text: &str) -> Result<usize, usize> {
        self.0.binary_search_by(|(known, _)| known.as_str().cmp(text))
    }

    #[inline]
    pub(super) fn get(&self, text: &str) -> Option<&str> {
        Some(&self.0[self.position(text).ok()?].1)
    }

    #[inline]
    pub(super) fn insert(&mut self, text: String, translation: String) {
        match self.position(&text) {
            Ok(at) => self.0[at].1 = translation,
            Err(at) => self.0.insert(at, (text, translation)),
        }
    }
}

impl PartialEq for Texts {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.translations == other.translations && self.sources == other.sources
    }
}

impl Locale {
    /// Adds translations of your own texts: a field's `label`, a rule's `message`, or what a check
    /// returns. Each is found by its exact text, and `{name}` in a message is still a parameter.
    ///
    /// ```
    /// let german = formwork::Locale::builder("de").build()?.with_translations([
    ///     ("Start", "Beginn"),
    ///     ("must not be before the start", "darf nicht vor dem Beginn liegen"),
    /// ]);
    /// assert_eq!(german.translate("Start"), "Beginn");
    /// # Ok::<(), formwork::LocaleError>(())
    /// ```
    #[inline]
    #[must_use]
    pub fn with_translations(
        mut self,
        pairs: impl IntoIterator<Item = (impl Into<String>, impl Into<String>)>,
    ) -> Self {
        let pairs = pairs.into_iter();
        self.edit_texts(|texts| {
            pairs.for_each(|(from, to)| texts.translations.insert(from.into(), to.into()))
        });
        self
    }

    /// A label or other text as [`with_translations`](Self::with_translations) gave it, or else as
    /// it is.
    #[inline]
    #[must_use]
    pub fn translate<'a>(&'a self, text: &'a str) -> &'a str {
        self.0.translation(text).unwrap_or(text)
    }

    /// Adds a [Fluent](https://projectfluent.org) catalogue, which comes before the built-in one
    /// and before those added earlier. It can reword built-in messages, add a language, and
    /// translate codes of your own. An issue's parameters are its variables.
    ///
    /// ```
    /// use formwork::{Errors, Issue, Locale};
    ///
    /// let german = Locale::builder("de").decimal_sign(',').build()?;
    /// let german = german.with_messages("too_heavy = darf höchstens { $max } kg wiegen")?;
    /// let errors = Errors::from(Issue::new("too_heavy").with_param("max", 2.5));
    /// assert_eq!(errors.localized(&german).to_string(), "darf höchstens 2,5 kg wiegen");
    /// # Ok::<(), formwork::LocaleError>(())
    /// ```
    ///
    /// # Errors
    /// The text is not valid Fluent.
    #[cfg(feature = "fluent")]
    pub fn with_messages(mut self, fluent: impl Into<String>) -> Result<Self, LocaleError> {
        self.add_catalogue(fluent.into())?;
        Ok(self)
    }

    #[inline]
    #[cfg(any(feature = "fluent", feature = "json"))]
    pub(super) fn add_catalogue(&mut self, source: String) -> Result<(), LocaleError> {
        #[cfg(feature = "fluent")]
        let catalogue = Catalogue::new(self.texts().catalogue.as_ref(), &source)?;
        self.edit_texts(|texts| {
            #[cfg(feature = "fluent")]
            texts.catalogue.replace(catalogue);
            texts.sources.push(source);
        });
        Ok(())
    }
}
