//! How requests are read.

#[cfg(feature = "multipart")]
use std::path::{Path, PathBuf};
use std::sync::Arc;

use formwork_core::private::transport::{self, Options};
use formwork_core::private::{Codec, describe, input};

use super::charset::Charset;
use crate::{IntoTimeZone, Issue, Limits, Locale, Parser};

/// How the extractors read requests. They work without one. It is cheap to clone.
///
/// Give it to axum as an `Extension` layer, and to actix-web as app data. In both, one that a
/// middleware puts among a request's extensions holds for that request. The functions for plain
/// `http` requests take it as an argument.
#[derive(Clone, Debug)]
#[must_use]
pub struct Config {
    pub(super) options: Options,
    /// The application has said how large a request may be.
    #[cfg_attr(not(feature = "axum"), allow(dead_code, reason = "only axum has a default to replace"))]
    pub(crate) has_limits: bool,
    languages: Option<Arc<[Locale]>>,
    built_in_languages: bool,
    default_charset: Option<Arc<str>>,
    pub(super) answers_precognition: bool,
    #[cfg(feature = "multipart")]
    pub(super) uploads: UploadLimits,
    #[cfg(feature = "multipart")]
    pub(super) temp_dir: Option<Arc<Path>>,
}

impl Default for Config {
    fn default() -> Self {
        Self::new()
    }
}

impl Config {
    /// The default limits, no locale and no time zone, and English messages.
    pub fn new() -> Self {
        Self {
            options: transport::parser(None, ()),
            has_limits: false,
            languages: None,
            built_in_languages: false,
            default_charset: None,
            answers_precognition: false,
            #[cfg(feature = "multipart")]
            uploads: UploadLimits::default(),
            #[cfg(feature = "multipart")]
            temp_dir: None,
        }
    }

    /// Replaces the default limits. In a multipart form, `bytes` counts all but the content of
    /// the files that an `Upload` field takes.
    pub fn limits(self, limits: Limits) -> Self {
        Self { options: self.options.limits(limits), has_limits: true, ..self }
    }

    /// Reads forms and queries in this locale, and gives messages in its language.
    pub fn locale(self, locale: &Locale) -> Self {
        Self { options: self.options.locale(locale), ..self }
    }

    /// Reads a date and time that has no offset in this zone.
    pub fn time_zone<Marker>(self, zone: impl IntoTimeZone<Marker>) -> Self {
        Self { options: self.options.time_zone(zone), ..self }
    }

    /// Takes JSON at its word, as [`Parser::strict`](crate::Parser::strict) does.
    pub fn strict(self) -> Self {
        Self { options: self.options.strict(), ..self }
    }

    /// Reads JSON as serde_json does, like [`Parser::exact`]. Forms and queries are read as without it.
    pub fn exact(self) -> Self {
        Self { options: self.options.exact(), ..self }
    }

    /// Reads a form or query that declares no charset in this one, such as `"windows-1252"`, and not
    /// in UTF-8. JSON is read in it only if it isn't valid UTF-8.
    ///
    /// Text outside ASCII needs the feature `encoding`. If no form can be in a charset of this name,
    /// a request that needs it fails with `internal`, and the failure names the label.
    pub fn default_charset(self, label: impl Into<String>) -> Self {
        Self { default_charset: Some(label.into().into()), ..self }
    }

    /// Answers requests that say `Precognition: true`, the live checks of Laravel's Precognition
    /// protocol, without running the handler: 204 if the fields named in `Precognition-Validate-Only`
    /// are valid, and otherwise 422. The answer is the extractor's [`Rejection`](super::Rejection).
    pub fn precognition(self) -> Self {
        Self { answers_precognition: true, ..self }
    }

    /// Reports every key that no field has as `unknown_field`.
    pub fn deny_unknown(self) -> Self {
        Self { options: self.options.deny_unknown(), ..self }
    }

    /// Gives messages in the built-in language that `Accept-Language` prefers. The header never
    /// changes how a number or a date is read.
    #[cfg(feature = "messages")]
    pub fn accept_language(self) -> Self {
        Self { built_in_languages: true, ..self }
    }

    /// Gives messages in the one of these locales that `Accept-Language` prefers, with the
    /// translations that it carries. If it wants none, the language is that of
    /// [`locale`](Self::locale), or else the first of these.
    pub fn accept_languages(self, locales: impl IntoIterator<Item = Locale>) -> Self {
        Self { languages: Some(locales.into_iter().collect()), ..self }
    }

    /// Replaces the default limits for files.
    #[cfg(feature = "multipart")]
    pub fn uploads(self, uploads: UploadLimits) -> Self {
        Self { uploads, has_limits: true, ..self }
    }

    /// Keeps large files in this folder, not in the system's temporary one.
    #[cfg(feature = "multipart")]
    pub fn temp_dir(self, folder: impl Into<PathBuf>) -> Self {
        Self { temp_dir: Some(folder.into().into()), ..self }
    }

    /// A parser with these settings, to draw the form that the extractors will read.
    pub fn parser<T: Codec>(&self) -> Parser<T, T::Needs> {
        transport::parser(Some(&self.options), ())
    }

    pub(super) fn check_bytes(&self, bytes: u64) -> Result<(), Issue> {
        input::check_bytes(transport::limits(&self.options), usize::try_from(bytes).unwrap_or(usize::MAX))
    }

    /// The charset of text that declares none.
    pub(super) fn fallback_charset(&self) -> Result<Charset, Issue> {
        let Some(label) = &self.default_charset else {
            return Ok(Charset::Utf8);
        };
        let charset = Charset::of_form(Some(label.as_bytes())).ok().flatten();
        charset.ok_or_else(|| Issue::internal(format!("`default_charset`: forms can't be read as {label:?}")))
    }

    pub(super) fn negotiates(&self) -> bool {
        self.built_in_languages || self.languages.is_some()
    }

    pub(super) fn spoken_locale(&self, accept_language: &str) -> Locale {
        let reading = describe::locale_of(&self.options).cloned().unwrap_or_default();
        if !self.negotiates() {
            return reading;
        }
        let offered = self.languages.as_deref().unwrap_or_default();
        crate::locale::spoken::spoken_locale(accept_language, &reading, offered, self.built_in_languages)
    }
}

/// How much a multipart request may upload. Past a limit, reading stops with a `limit` issue.
///
/// These protect the server. To tell people what fits a field, give it a `size` rule too.
#[cfg(feature = "multipart")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct UploadLimits {
    pub(super) file_bytes: u64,
    pub(super) total_bytes: u64,
    pub(super) files: usize,
    pub(super) memory_bytes: usize,
}

#[cfg(feature = "multipart")]
impl Default for UploadLimits {
    fn default() -> Self {
        Self { file_bytes: 16 << 20, total_bytes: 64 << 20, files: 100, memory_bytes: 256 << 10 }
    }
}

#[cfg(feature = "multipart")]
impl UploadLimits {
    /// The size of one file: 16 MiB by default.
    pub const fn file_bytes(mut self, max: u64) -> Self {
        self.file_bytes = max;
        self
    }

    /// The size of all files together: 64 MiB by default.
    pub const fn total_bytes(mut self, max: u64) -> Self {
        self.total_bytes = max;
        self
    }

    /// How many files there are: 100 by default.
    pub const fn files(mut self, max: usize) -> Self {
        self.files = max;
        self
    }

    /// The size up to which a file stays in memory: 256 KiB by default. A larger one goes to a
    /// temporary file.
    pub const fn memory_bytes(mut self, max: usize) -> Self {
        self.memory_bytes = max;
        self
    }
}
