//! The error of making a locale.

/// Why a [`Locale`](crate::Locale) could not be made.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LocaleError {
    /// This text is not a language tag.
    #[error("{0:?} is not a language tag such as \"de-CH\"")]
    MalformedTag(String),
    /// CLDR has no data for this tag's language.
    #[error("there is no data for the locale {0:?}")]
    UnknownTag(String),
    /// The settings would make some text unreadable or ambiguous, for this reason.
    #[error("inconsistent locale: {0}")]
    Inconsistent(String),
    /// A catalogue is not valid Fluent.
    #[non_exhaustive]
    #[error("line {line} of the catalogue: {reason}")]
    Catalogue {
        /// The line of the first mistake, from 1.
        line: usize,
        /// What is wrong there.
        reason: String,
    },
}
