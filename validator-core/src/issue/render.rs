//! Chooses the words for an issue, and fills in its parameters.

use super::english;
use super::templates::{INVALID_VALUE, NO_VARIANT, Template, all};
use crate::issue::{Details, Wording};
#[cfg(feature = "fluent")]
use crate::locale::catalogue::{Catalogue, Show};
use crate::locale::unlocalized;
use crate::{Kind, Locale, Param, Params};

/// What the `expected` of [`NO_VARIANT`] holds in English, with each phrase's id in a catalogue.
const PHRASES: [(&str, &str); 10] = [
    ("text", "expected-text"),
    ("a whole number", "expected-integer"),
    ("a number", "expected-number"),
    ("yes or no", "expected-bool"),
    ("a date", "expected-date"),
    ("a time", "expected-time"),
    ("a date and time", "expected-datetime"),
    ("a file", "expected-file"),
    ("a list", "expected-list"),
    ("a group of named values", "expected-group"),
];

/// How [`NO_VARIANT`] names a kind of value. The English is stored in the issue's parameters.
#[inline]
pub(crate) fn expected_phrase(kind: Kind) -> &'static str {
    let position = match kind {
        Kind::Integer => 1,
        Kind::Number => 2,
        Kind::Bool => 3,
        Kind::Date => 4,
        Kind::Time => 5,
        Kind::DateTime | Kind::Instant => 6,
        Kind::File => 7,
        Kind::List => 8,
        Kind::Map | Kind::Struct | Kind::Tagged => 9,
        _ => 0,
    };
    PHRASES[position].0
}

/// The id and the English of everything that a catalogue translates.
#[inline]
pub fn english_messages() -> impl Iterator<Item = (&'static str, &'static str)> {
    let templates = all().map(|template| (template.id, template.english));
    let lists = [("list-separator", ", "), ("list-or", "{others} or {last}")];
    templates.chain(PHRASES.map(|(english, id)| (id, english))).chain(lists)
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
    let lists_alternatives = template.id == NO_VARIANT.id;
    let translated = Voice { locale, is_english: false, lists_alternatives, isolates };
    let params = &issue.params;

    let has_catalogues = cfg!(feature = "fluent") && locale.is_some();
    let is_own_code = has_catalogues && all().all(|known| known.code != issue.code);
    if is_own_code && let Some(message) = translated.say(&issue.code, params) {
        return message;
    }
    match &issue.wording {
        Some(Wording::Plain(text)) => translated.translate(text).to_owned(),
        Some(Wording::Pattern(pattern)) => translated.fill(translated.translate(pattern), params),
        None if !issue.causes.is_empty() => causes(issue),
        None => translated.say(template.id, params).unwrap_or_else(|| {
            let english = Voice { is_english: true, isolates: false, ..translated };
            english.fill(template.english, params)
        }),
    }
}

/// Each cause as `label: message`, in the locale of the issue that they explain.
fn causes(issue: &Details) -> String {
    let mut message = String::new();
    for cause in &issue.causes {
        let mut cause = cause.clone();
        cause.set_locale(issue.locale.as_ref());
        let name = if cause.path().is_empty() { "" } else { cause.label().unwrap_or(cause.path()) };
        let gaps = [if message.is_empty() { "" } else { "; " }, if name.is_empty() { "" } else { ": " }];
        message.extend([gaps[0], name, gaps[1], cause.message()]);
    }
    message
}

/// The template for an issue that user code made without a message.
pub(crate) fn fallback(issue: &Details) -> &'static Template {
    all()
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
    lists_alternatives: bool,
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
            ("expected", Param::Text(text)) if self.lists_alternatives => {
                let phrase = PHRASES.iter().find(|(english, _)| english == text);
                let translated = phrase.and_then(|(_, id)| self.say(id, &Params::default()));
                translated.unwrap_or_else(|| text.to_string())
            }
            _ => self.locale.map_or_else(|| unlocalized(param), |locale| locale.conventions().show(param)),
        };
        match self.locale {
            Some(locale) if self.isolates => locale.conventions().isolate(&shown),
            _ => shown,
        }
    }

    fn list(self, name: &str, params: &[Param]) -> String {
        let mut items: Vec<String> = params.iter().map(|item| self.show(name, item)).collect();
        // `1,5, 2,5` is hard to read.
        let mut shown = params.iter().zip(&items);
        let has_commas = shown
            .any(|(param, item)| matches!(param, Param::Integer(_) | Param::Number(_)) && item.contains(','));
        let separator = match has_commas {
            true => Some("; ".to_owned()),
            false => self.say("list-separator", &Params::default()),
        };
        let separator = separator.as_deref().unwrap_or(", ");

        let ends_with_or = self.lists_alternatives && name == "expected" && items.len() > 1;
        let Some(last) = items.pop_if(|_| ends_with_or) else {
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
