//! How requests are read.

#[cfg(feature = "multipart")]
use std::path::{Path, PathBuf};
use std::sync::Arc;

use formwork_core::private::transport::{self, Options};

use crate::{IntoTimeZone, Limits, Locale};

/// How the extractors read requests. They work without one. It is cheap to clone.
///
/// Give it to axum as an `Extension` layer, and to actix-web as app data. In both, one that a
/// middleware puts among a request's extensions holds for that request.
#[derive(Clone, Debug)]
#[must_use]
pub struct Config {
    pub(super) options: Options,
    /// The application has said how large a request may be.
    #[cfg_attr(not(feature = "axum"), allow(dead_code, reason = "only axum has a default to replace"))]
    pub(crate) has_limits: bool,
    languages: Option<Arc<[Locale]>>,
    built_in_languages: bool,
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
            options: transport::options(),
            has_limits: false,
            languages: None,
            built_in_languages: false,
            #[cfg(feature = "multipart")]
            uploads: UploadLimits::default(),
            #[cfg(feature = "multipart")]
            temp_dir: None,
        }
    }

    /// Replaces the default limits. In a multipart form, `bytes` counts all but the files' content.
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

    pub(super) fn negotiates(&self) -> bool {
        self.built_in_languages || self.languages.is_some()
    }

    pub(super) fn spoken_locale(&self, accept_language: &str) -> Locale {
        let reading = transport::locale(&self.options).cloned().unwrap_or_default();
        if !self.negotiates() {
            return reading;
        }
        let offered = self.languages.as_deref().unwrap_or_default();
        transport::spoken_locale(accept_language, &reading, offered, self.built_in_languages)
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
