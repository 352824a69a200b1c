//! Locales from CLDR's data, which ICU4X compiles in.

mod calendar;
mod negotiate;
mod other_calendar;
mod parts;

use std::collections::HashMap;
use std::sync::{LazyLock, PoisonError, RwLock};

use icu_decimal::DecimalFormatter;
use icu_decimal::input::Decimal;
use icu_decimal::parts::{DECIMAL, GROUP, INTEGER};
use icu_locale::LocaleCanonicalizer;

use super::{Locale, LocaleBuilder, LocaleError, text};
use crate::base::invisible::is_direction_mark;
pub(super) use other_calendar::from_umm_al_qura;
use parts::Parts;

/// A server asks for the same few locales on every request. Clients choose the tags, so the number
/// kept, and the length of each, has a bound.
static RECENT: LazyLock<RwLock<HashMap<String, Locale>>> = LazyLock::new(RwLock::default);
const MOST_RECENT: usize = 256;
const LONGEST_TAG: usize = 128;

impl Locale {
    /// The locale that CLDR describes for a language tag, such as `de-CH` or `pt_BR`.
    ///
    /// A region with no data of its own falls back as CLDR says: `es-CU` to `es-419`, then `es`.
    /// The extensions `-u-nu-` (digits), `-u-hc-` (clock) and `-u-ca-` (calendar) are honoured.
    /// Dates are always written in the Gregorian calendar.
    ///
    /// ```
    /// let swiss = formwork::Locale::new("de-CH")?;
    /// assert_eq!(swiss.parse_number("1’234.50").as_deref(), Some("1234.50"));
    /// # Ok::<(), formwork::LocaleError>(())
    /// ```
    ///
    /// # Errors
    /// The tag is malformed, or there is no data for its language in its script.
    pub fn new(tag: &str) -> Result<Self, LocaleError> {
        let recent = RECENT.read().unwrap_or_else(PoisonError::into_inner);
        if let Some(locale) = recent.get(tag) {
            return Ok(locale.clone());
        }
        drop(recent);

        let locale = resolve(tag)?;
        let mut recent = RECENT.write().unwrap_or_else(PoisonError::into_inner);
        if recent.len() == MOST_RECENT {
            recent.clear();
        }
        recent.insert(tag.to_owned(), locale.clone());
        Ok(locale)
    }
}

fn resolve(tag: &str) -> Result<Locale, LocaleError> {
    let mut id = Some(tag)
        .filter(|tag| tag.len() <= LONGEST_TAG)
        .and_then(|tag| icu_locale::Locale::try_from_str(&tag.replace('_', "-")).ok())
        .ok_or_else(|| LocaleError::MalformedTag(tag.to_owned()))?;
    LocaleCanonicalizer::new_common().canonicalize(&mut id);
    if id == icu_locale::Locale::UNKNOWN {
        return Ok(Locale::default());
    }
    calendar::describe(Locale::builder(&id.to_string()), &id)
        .and_then(|builder| numbers(builder, &id))
        .ok_or_else(|| LocaleError::UnknownTag(tag.to_owned()))?
        .build()
}

fn numbers(mut builder: LocaleBuilder, id: &icu_locale::Locale) -> Option<LocaleBuilder> {
    let formatter = DecimalFormatter::try_new(id.into(), Default::default()).ok()?;
    let mut sample = Decimal::from(100_000_000_005_u64);
    sample.multiply_pow10(-1);
    let parts = Parts::of(formatter.format(&sample), INTEGER);
    let sign = |part| parts.get(part)?.chars().find(|c| !is_direction_mark(*c));

    builder = builder.decimal_sign(sign(DECIMAL)?);
    let groups = parts.runs.iter().filter(|(name, _)| *name == INTEGER.value);
    let mut groups = groups.rev().map(|(_, digits)| digits);
    let last = groups.next()?;
    let size = |digits: &str| u8::try_from(digits.chars().count()).ok();
    if let (Some(separator), Some(other)) = (sign(GROUP), groups.next()) {
        builder = builder.grouping(separator, size(last)?, size(other)?);
    }
    // CLDR's `currencyGroup` and `currencyDecimal`, which ICU4X doesn't give.
    builder.numbers.money = match (id.id.language.as_str(), id.id.region.as_ref().map(|it| it.as_str())) {
        ("de", Some("AT")) => Some((',', '.')),
        ("fr", Some("CH")) => Some(('.', '\'')),
        _ => None,
    };
    // Han numerals are not decimal digits to Unicode.
    let zero = last.chars().last().filter(|c| text::digit(*c).is_some());
    Some(builder.zero_digit(zero.unwrap_or('0')))
}
