//! Chooses the words for an issue, and fills in its parameters.

use super::english;
use super::templates::{INVALID_VALUE, Template, all, general, is_built_in};
use crate::issue::{Details, Wording};
#[cfg(feature = "fluent")]
use crate::locale::catalogue::{Catalogue, Show};
use crate::locale::unlocalized;
use crate::{Issue, Kind, Locale, Param, Params};

/// How the issue of an untagged enum names a kind of value: the phrase's id in a catalogue, and its English.
#[inline]
pub(crate) fn expected_phrase(kind: Kind) -> (&'static str, &'static str) {
    match kind {
        Kind::Integer => ("expected-integer", "a whole number"),
        Kind::Number => ("expected-number", "a number"),
        Kind::Bool => ("expected-bool", "yes or no"),
        Kind::Date => ("expected-date", "a date"),
        Kind::Time => ("expected-time", "a time"),
        Kind::DateTime | Kind::Instant => ("expected-datetime", "a date and time"),
        Kind::File => ("expected-file", "a file"),
        Kind::List => ("expected-list", "a list"),
        Kind::Map | Kind::Struct | Kind::Tagged => ("expected-group", "a group of named values"),
        _ => ("expected-text", "text"),
    }
}

/// The id and the English of everything that a catalogue translates.
#[inline]
pub fn english_messages() -> impl Iterator<Item = (&'static str, &'static str)> {
    let templates = all().map(|template| (template.id, template.english));
    let lists = [("list-separator", ", "), ("list-or", "{others} or {last}")];
    use Kind::*;
    let kinds = [Text, Integer, Number, Bool, Date, Time, DateTime, File, List, Map];
    templates.chain(kinds.map(expected_phrase)).chain(lists)
}

/// The message of an issue, in its locale.
pub(crate) fn render(issue: &Details) -> String {
    let message = word(issue, false);
    match &issue.locale {
        Some(locale) if locale.conventions().runs_right_to_left(&message) => word(issue, true),
        _ => message,
    }
}

/// A catalogue's message for a code of the program's own, else the program's wording, else the issue's
/// causes, else the built-in template from a catalogue, else that in English.
fn word(issue: &Details, isolates: bool) -> String {
    let locale = issue.locale.as_ref();
    let template = issue.template.unwrap_or_else(|| (issue.fallback)(issue));
    let (phrase_ids, causes) =
        issue.variants.as_ref().map_or((&[][..], &[][..]), |it| (&it.phrase_ids, &it.causes));
    let translated = Voice { locale, is_english: false, phrase_ids, isolates };
    let params = &issue.params;

    let has_catalogues = cfg!(feature = "fluent") && locale.is_some();
    let is_own_code = has_catalogues && !is_built_in(&issue.code);
    if is_own_code && let Some(message) = translated.say(&issue.code, params) {
        return message;
    }
    match &issue.wording {
        Some(Wording::Plain(text)) => translated.translate(text).to_owned(),
        Some(Wording::Pattern(pattern)) => translated.fill(translated.translate(pattern), params),
        None if !causes.is_empty() => {
            let mut messages: Vec<_> = causes.iter().map(|issues| joined(issues, locale)).collect();
            messages.dedup();
            translated.alternatives(messages, "; ")
        }
        None => translated.say(template.id, params).unwrap_or_else(|| {
            let english = Voice { is_english: true, isolates: false, ..translated };
            english.fill(template.english, params)
        }),
    }
}

/// The issues of one variant, each as `label: message`.
fn joined(causes: &[Issue], locale: Option<&Locale>) -> String {
    let mut message = String::new();
    for cause in causes {
        let mut cause = cause.clone();
        cause.set_locale(locale);
        let name = if cause.path().is_empty() { "" } else { cause.label().unwrap_or(cause.path()) };
        let gaps = [if message.is_empty() { "" } else { "; " }, if name.is_empty() { "" } else { ": " }];
        message.extend([gaps[0], name, gaps[1], cause.message()]);
    }
    message
}

/// The template for an issue that user code made without a message.
#[inline]
pub(crate) fn fallback(issue: &Details) -> &'static Template {
    general()
        .filter(|template| template.code == issue.code)
        .find(|template| english::params(template.english).all(|n| issue.params.get(n).is_some()))
        .unwrap_or(&INVALID_VALUE)
}

/// How one message is put into words.
#[derive(Clone, Copy)]
struct Voice<'a> {
    locale: Option<&'a Locale>,
    /// No catalogue has the message, so the words in its lists must be English too.
    is_english: bool,
    /// Those of [`FailedVariants`](super::FailedVariants), for the issue of an untagged enum.
    phrase_ids: &'a [Option<&'static str>],
    /// The message runs from right to left, and its values must keep their own order.
    isolates: bool,
}

impl<'a> Voice<'a> {
    fn translate(self, text: &'a str) -> &'a str {
        self.locale.map_or(text, |locale| locale.translate(text))
    }

    fn fill(self, pattern: &str, params: &Params) -> String {
        english::fill(pattern, params, |name, param| self.show(name, param))
    }

    /// The message of this id, from the first of the locale's catalogues that can give it.
    fn say(self, id: &str, params: &Params) -> Option<String> {
        if self.is_english {
            return None;
        }
        let show = |name: &str, param: &Param| self.show(name, param);
        from_catalogues(self.locale?, id, params, &show)
    }

    fn show(self, name: &str, param: &Param) -> String {
        let shown = match (name, param) {
            (_, Param::List(items)) => return self.list(name, items),
            ("other" | "fields", Param::Text(label)) => self.translate(label).to_owned(),
            _ => self.locale.map_or_else(|| unlocalized(param), |locale| locale.conventions().show(param)),
        };
        match self.locale {
            Some(locale) if self.isolates => locale.conventions().isolate(&shown),
            _ => shown,
        }
    }

    fn list(self, name: &str, params: &[Param]) -> String {
        let phrase_ids = if name == "expected" { self.phrase_ids } else { &[] };
        let phrase = |position: usize| self.say((*phrase_ids.get(position)?)?, &Params::default());
        let item = |(position, param)| phrase(position).unwrap_or_else(|| self.show(name, param));
        let items: Vec<String> = params.iter().enumerate().map(item).collect();
        // Numbers with a decimal comma are parted by semicolons, since `1,5, 2,5` is hard to read.
        let mut shown = params.iter().zip(&items);
        let has_commas = shown
            .any(|(param, item)| matches!(param, Param::Integer(_) | Param::Number(_)) && item.contains(','));
        let separator = match has_commas {
            true => Some("; ".to_owned()),
            false => self.say("list-separator", &Params::default()),
        };
        let separator = separator.as_deref().unwrap_or(", ");

        if phrase_ids.is_empty() { items.join(separator) } else { self.alternatives(items, separator) }
    }

    /// Joins items as in `a, b or c`.
    fn alternatives(self, mut items: Vec<String>, separator: &str) -> String {
        let has_several = items.len() > 1;
        let Some(last) = items.pop_if(|_| has_several) else {
            return items.join(separator);
        };
        let mut halves = Params::default();
        halves.set("others".into(), items.join(separator).into());
        halves.set("last".into(), last.into());
        let joining = Self { isolates: false, ..self };
        joining.say("list-or", &halves).unwrap_or_else(|| joining.fill("{others} or {last}", &halves))
    }
}

#[cfg(feature = "fluent")]
fn from_catalogues(locale: &Locale, id: &str, params: &Params, show: Show<'_>) -> Option<String> {
    let format = |catalogue: &Catalogue| catalogue.format(id, params, locale.tag(), show);
    let message = locale.texts().catalogue.as_ref().and_then(format);
    #[cfg(feature = "messages")]
    let message = message.or_else(|| format(crate::locale::languages::find(locale.tag())?));
    message
}

#[cfg(not(feature = "fluent"))]
fn from_catalogues(_: &Locale, _: &str, _: &Params, _: &dyn Fn(&str, &Param) -> String) -> Option<String> {
    None
}
