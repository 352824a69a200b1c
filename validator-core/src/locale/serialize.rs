//! The stored form of a locale, which `docs/locales.md` describes.

use std::fmt;

use serde::de::{Error, IgnoredAny, MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::json;

use super::calendar::Calendar;
use super::number::Grouping;
use super::texts::Translations;
use super::time::Period;
use super::{Locale, LocaleBuilder};

/// Any change to the fields or to what they mean needs a new version, and the old ones stay read.
#[rustfmt::skip]
const FIELDS: [&str; 19] = [
    "version", "tag", "decimal_sign", "grouping", "zero_digit", "date_pattern", "month_names", "date_words",
    "time_pattern", "day_periods", "hour_words", "time_words", "translations", "messages",
    "money_signs", "weekday_names", "other_calendar", "other_month_names", "other_era_names",
];
/// How many of them version 1 has.
const FIRST_FIELDS: usize = 14;

impl Serialize for Locale {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let settings = self.settings();
        let numbers = settings.numbers;
        let grouping = numbers.grouping.map(|g| (g.separator, g.last, g.others));
        let periods = settings.periods.iter();
        let periods: Vec<_> = periods.map(|p| (&p.name, p.hours.start, p.hours.end)).collect();
        let calendar = settings.calendar.map(Calendar::name);
        let has_weekdays = settings.weekdays.iter().any(|names| !names.is_empty());
        let is_first = !has_weekdays && calendar.is_none() && numbers.money.is_none();
        #[rustfmt::skip]
        let values = [
            json!(if is_first { 1 } else { 2 }), json!(settings.tag), json!(numbers.decimal), json!(grouping),
            json!(numbers.zero), json!(settings.date_pattern), json!(settings.months), json!(settings.date_words),
            json!(settings.time_pattern), json!(periods), json!(settings.hour_words), json!(settings.time_words),
            self.texts().translations.0.iter().cloned().collect(),
            json!(self.texts().sources), json!(numbers.money), json!(settings.weekdays),
            json!(calendar), json!(settings.other_months), json!(settings.other_eras),
        ];
        let fields = FIELDS.iter().zip(values).take(if is_first { FIRST_FIELDS } else { FIELDS.len() });
        fields.map(|(name, value)| (*name, value)).collect::<serde_json::Value>().serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Locale {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let (settings, translations) = (LocaleBuilder::new(""), Translations::default());
        deserializer.deserialize_map(Stored { version: 1, settings, translations, sources: Vec::new() })
    }
}

/// What has been read so far. Going through `serde_json::Value` would add much to a WebAssembly module.
struct Stored {
    version: u64,
    settings: LocaleBuilder,
    translations: Translations,
    sources: Vec<String>,
}

impl<'de> Visitor<'de> for Stored {
    type Value = Locale;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a map")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Locale, A::Error> {
        let fail = |reason: String| A::Error::custom(reason);
        let mut names: Vec<String> = Vec::new();
        while let Some(name) = map.next_key::<String>()? {
            self.read(&name, &mut map).map_err(|error| fail(format!("the locale's `{name}`: {error}")))?;
            names.push(name);
        }
        let (fields, version) = match self.version {
            1 => (&FIELDS[..FIRST_FIELDS], ""),
            2 => (&FIELDS[..], "version 2 of "),
            other => return Err(fail(format!("can't read version {other} of a locale, only 1 and 2"))),
        };
        if let Some(field) = fields.iter().find(|field| !names.iter().any(|name| name == *field)) {
            return Err(fail(format!("{version}the locale lacks `{field}`")));
        }
        if let Some(name) = names.iter().find(|name| !fields.contains(&name.as_str())) {
            return Err(fail(format!("a locale has no field {name:?}")));
        }
        let mut locale = self.settings.build().map_err(A::Error::custom)?;
        locale.edit_texts(|texts| texts.translations = self.translations);
        for source in self.sources {
            locale.add_catalogue(source).map_err(A::Error::custom)?;
        }
        Ok(locale)
    }
}

impl Stored {
    fn read<'de, A: MapAccess<'de>>(&mut self, name: &str, map: &mut A) -> Result<(), A::Error> {
        fn lists<const N: usize, E: Error>(lists: Vec<Vec<String>>) -> Result<[Vec<String>; N], E> {
            lists.try_into().map_err(|_| E::custom(format!("expected {N} lists")))
        }
        let settings = &mut self.settings;
        match name {
            "version" => self.version = map.next_value()?,
            "tag" => settings.tag = map.next_value::<String>()?.replace('_', "-"),
            "decimal_sign" => settings.numbers.decimal = map.next_value()?,
            "grouping" => {
                let grouping = |(separator, last, others)| Grouping { separator, last, others };
                settings.numbers.grouping = map.next_value::<Option<_>>()?.map(grouping);
            }
            "zero_digit" => settings.numbers.zero = map.next_value()?,
            "date_pattern" => settings.date_pattern = map.next_value()?,
            "month_names" => settings.months = lists(map.next_value()?)?,
            "date_words" => settings.date_words = map.next_value()?,
            "time_pattern" => settings.time_pattern = map.next_value()?,
            "day_periods" => {
                let period = |(name, start, end)| Period { name, hours: start..end };
                settings.periods = map.next_value::<Vec<_>>()?.into_iter().map(period).collect();
            }
            "hour_words" => settings.hour_words = map.next_value()?,
            "time_words" => settings.time_words = map.next_value()?,
            "translations" => self.translations = map.next_value()?,
            "messages" => self.sources = map.next_value()?,
            "money_signs" => settings.numbers.money = map.next_value()?,
            "weekday_names" => settings.weekdays = lists(map.next_value()?)?,
            "other_calendar" => {
                let named = |name: String| Calendar::named(&name).ok_or_else(|| A::Error::custom("unknown"));
                settings.calendar = map.next_value::<Option<_>>()?.map(named).transpose()?;
            }
            "other_month_names" => settings.other_months = lists(map.next_value()?)?,
            "other_era_names" => settings.other_eras = map.next_value()?,
            _ => _ = map.next_value::<IgnoredAny>()?,
        }
        Ok(())
    }
}

impl<'de> Deserialize<'de> for Translations {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Self::default())
    }
}

impl<'de> Visitor<'de> for Translations {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a map")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some((text, translation)) = map.next_entry()? {
            self.insert(text, translation);
        }
        Ok(self)
    }
}
