//! What the facade needs of a locale.

use crate::Locale;
pub use crate::locale::Conventions;
pub use crate::locale::calendar::days_in_month;

/// How it reads and writes numbers, dates and times.
#[must_use]
pub fn conventions(locale: &Locale) -> &dyn Conventions {
    locale.conventions()
}

/// The machine form, with English messages.
#[must_use]
pub fn neutral() -> &'static Locale {
    Locale::neutral()
}
