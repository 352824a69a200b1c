//! A parser's settings: its locale, time zone, limits and modes.

use super::unknown::Deny;
use crate::input::dialect::Dialect;
use crate::model::path::Path;
use crate::model::spec::Spec;
use crate::value::DateFormat;
use crate::{Errors, Issue, Limits, Locale, Notation, TimeZone};

/// What a parser's setters say.
#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub(crate) limits: Limits,
    pub(crate) locale: Option<Locale>,
    /// The locale that the issues will be shown in, where a request asks for another than `locale`.
    pub(crate) language: Option<Locale>,
    pub(crate) zone: Option<TimeZone>,
    pub(crate) deny_unknown: Option<Deny>,
    pub(crate) strict: bool,
    pub(crate) exact: bool,
}

/// Those of the calls that have no parser.
pub(super) static DEFAULT: Settings = Settings {
    limits: Limits::DEFAULT,
    locale: None,
    language: None,
    zone: None,
    deny_unknown: None,
    strict: false,
    exact: false,
};

impl Settings {
    #[inline]
    pub(crate) fn notation(&self, at: &Path<'_>, localized: bool) -> Notation<'_> {
        Notation {
            locale: self.locale.as_ref().filter(|_| localized),
            language: self.language(),
            unlocalized: at.has(Spec::UNLOCALIZED),
            zone: self.zone.as_ref(),
            date_format: at.has(Spec::DATE_FORMAT).then(|| date_format(at)).flatten(),
        }
    }

    #[inline]
    pub(crate) fn language(&self) -> Option<&Locale> {
        self.language.as_ref().or(self.locale.as_ref())
    }

    /// How an input of this dialect is read under these settings.
    #[inline]
    pub(super) fn adjust(&self, dialect: Dialect) -> Dialect {
        match (self.exact, self.strict) {
            (true, _) => dialect.exact(),
            (false, true) => dialect.strict(),
            (false, false) => dialect,
        }
    }

    pub(crate) fn errors(&self, mut issues: Vec<Issue>) -> Errors {
        if let Some(locale) = &self.locale {
            issues.iter_mut().for_each(|issue| issue.set_locale(Some(locale)));
        }
        Errors::new(issues)
    }
}

#[inline(never)]
fn date_format(at: &Path<'_>) -> Option<&'static DateFormat> {
    at.specs().filter_map(|spec| spec.date_format).last()
}
