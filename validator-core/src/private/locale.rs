//! What the facade needs of a locale.

use crate::Locale;
pub use crate::locale::accept_language::Preferences;
pub use crate::locale::calendar::{days_in_month, weekday};
pub use crate::locale::languages::{is_in_range, language};
pub use crate::locale::text::{lowercase, narrow, narrowed};
pub use crate::locale::{Conventions, speaking};
pub use crate::value::DateFormat;
pub use crate::value::calendar::civil::{Date, Stamp, Time, offset_text};
pub use crate::value::calendar::machine::{Cursor, require};
pub use crate::value::calendar::refusal::Refusal;

/// How it reads and writes numbers, dates and times.
pub fn conventions(locale: &Locale) -> &dyn Conventions {
    locale.conventions()
}

/// The machine form, with English messages.
#[inline]
pub fn neutral() -> &'static Locale {
    Locale::neutral()
}
