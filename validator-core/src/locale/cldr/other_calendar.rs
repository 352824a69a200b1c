//! The calendar that a locale uses beside the Gregorian, and the names of its months and era.

use icu_calendar::cal::Hijri;
use icu_calendar::cal::hijri::UmmAlQura;
use icu_calendar::{Date, Gregorian, RangeError};
use icu_datetime::fieldsets::YMD;
use icu_datetime::fieldsets::enums::{CompositeDateTimeFieldSet as Fields, DateFieldSet};
use icu_datetime::input::{DateTime, Time};
use icu_datetime::options::YearStyle;
use icu_datetime::parts::{ERA, MONTH, YEAR};
use icu_datetime::{DateTimeFormatterPreferences, FixedCalendarDateTimeFormatter as Formatter};
use icu_locale::LocaleExpander;
use icu_locale::extensions::unicode::key;

use super::calendar::{LENGTHS, add_name, add_words};
use super::parts::Parts;
use crate::LocaleBuilder;
use crate::locale::calendar::Calendar;

pub(super) fn describe(
    builder: &mut LocaleBuilder,
    id: &icu_locale::Locale,
    preferences: DateTimeFormatterPreferences,
) -> Option<()> {
    let mut likely = id.id.clone();
    LocaleExpander::new_common().maximize(&mut likely);
    let asked = id.extensions.unicode.keywords.get(&key!("ca"));
    builder.calendar = match (asked, likely.region.as_ref().map(|region| region.as_str())) {
        (Some(name), _) => Calendar::named(&name.to_string()),
        (None, Some("TH")) => Some(Calendar::Buddhist),
        (None, Some("AF" | "IR")) => Some(Calendar::Persian),
        (None, Some("AE" | "BH" | "KW" | "QA" | "SA")) => Some(Calendar::UmmAlQura),
        _ => None,
    };
    let Some(calendar) = builder.calendar else { return Some(()) };

    // Each calendar has a formatter of its own type. One for any calendar would link the data of them all.
    macro_rules! samples {
        ($year:literal, $new:expr, $length:expr) => {{
            let fields = YMD::for_length($length).with_year_style(YearStyle::WithEra);
            let formatter = Formatter::try_new(preferences, Fields::Date(DateFieldSet::YMD(fields))).ok()?;
            let date = |month| Some(DateTime { date: $new($year, month, 4).ok()?, time: Time::noon() });
            (1..=12).map(|month| Some(Parts::of(formatter.format(&date(month)?), YEAR))).collect()
        }};
    }
    for length in LENGTHS {
        let samples: Option<Vec<Parts>> = match calendar {
            Calendar::Buddhist => samples!(2570, Date::try_new_buddhist, length),
            Calendar::Persian => samples!(1405, Date::try_new_persian, length),
            Calendar::UmmAlQura => samples!(1448, umm_al_qura, length),
        };
        for (names, parts) in builder.other_months.iter_mut().zip(samples?) {
            add_name(names, parts.get(MONTH).filter(|_| calendar != Calendar::Buddhist));
            add_name(&mut builder.other_eras, parts.get(ERA));
            add_words(&mut builder.date_words, parts.literals());
        }
    }
    Some(())
}

fn umm_al_qura(year: i32, month: u8, day: u8) -> Result<Date<Hijri<UmmAlQura>>, RangeError> {
    Date::try_new_hijri_with_calendar(year, month, day, Hijri::new_umm_al_qura())
}

pub(in crate::locale) fn from_umm_al_qura((year, month, day): (i32, u8, u8)) -> Option<(i32, u8, u8)> {
    let date = umm_al_qura(year, month, day).ok()?.to_calendar(Gregorian);
    Some((date.year().extended_year(), date.month().ordinal, date.day_of_month().0))
}
