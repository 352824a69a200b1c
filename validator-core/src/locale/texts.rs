//! The words that a program adds to a locale: its own catalogues and translations.

use std::collections::BTreeMap;

use super::Locale;
#[cfg(any(feature = "messages", feature = "json"))]
use super::LocaleError;
#[cfg(feature = "messages")]
use super::catalogue::Catalogue;

#[derive(Clone, Default)]
pub(crate) struct Texts {
    pub(super) translations: BTreeMap<String, String>,
    /// Kept in a build without Fluent too, so that a stored locale passes through it whole.
    pub(super) sources: Vec<String>,
    #[cfg(feature = "messages")]
    pub(crate) catalogue: Option<Catalogue>,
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
        let pairs = pairs.into_iter().map(|(from, to)| (from.into(), to.into()));
        self.edit_texts(|texts| texts.translations.extend(pairs));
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
    #[cfg(feature = "messages")]
    pub fn with_messages(mut self, fluent: impl Into<String>) -> Result<Self, LocaleError> {
        self.add_catalogue(fluent.into())?;
        Ok(self)
    }

    #[inline]
    #[cfg(any(feature = "messages", feature = "json"))]
    pub(super) fn add_catalogue(&mut self, source: String) -> Result<(), LocaleError> {
        #[cfg(feature = "messages")]
        let catalogue = Catalogue::new(self.tag(), self.texts().catalogue.as_ref(), &source)?;
        self.edit_texts(|texts| {
            #[cfg(feature = "messages")]
            texts.catalogue.replace(catalogue);
            texts.sources.push(source);
        });
        Ok(())
    }
}
