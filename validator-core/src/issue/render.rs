//! Chooses the words for an issue, and fills in its parameters.

use super::english;
use super::templates::{INVALID_VALUE, NO_VARIANT, Template, all};
use crate::issue::{Details, Wording};
use crate::locale::unlocalized;
use crate::{Locale, Param, Params};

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

/// The id and the English of everything that a catalogue translates.
#[inline]
pub fn english_messages() -> impl Iterator<Item = (&'static str, &'static str)> {
    let templates = all().map(|template| (template.id, template.english));
    let lists = [("list-separator", ", "), ("list-or", "{others} or {last}")];
    templates.chain(PHRASES.map(|(english, id)| (id, english))).chain(lists)
}

/// The message of an issue: a catalogue's for a code of the program's own, else the program's
/// wording, else the built-in template from a catalogue, else that in English.
pub(crate) fn render(issue: &Details) -> String {
    let locale = issue.locale.as_ref();
    let template = issue.template.unwrap_or_else(|| (issue.fallback)(issue));
    let translated = Voice { locale, is_english: false, lists_alternatives: template.id == NO_VARIANT.id };
    let params = &issue.params;

    let has_catalogues = cfg!(feature = "messages") && locale.is_some();
    let is_own_code = has_catalogues && all().all(|known| known.code != issue.code);
    if is_own_code && let Some(message) = translated.say(&issue.code, params) {
        return message;
    }
    match &issue.wording {
        Some(Wording::Plain(text)) => translated.translate(text).to_owned(),
        Some(Wording::Pattern(pattern)) => translated.fill(translated.translate(pattern), params),
        None => translated.say(template.id, params).unwrap_or_else(|| {
            let english = Voice { is_english: true, ..translated };
            english.fill(template.english, params)
        }),
    }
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
        match (name, param) {
            (_, Param::List(items)) => self.list(name, items),
            ("other" | "fields", Param::Text(label)) => self.translate(label).to_owned(),
            ("expected", Param::Text(text)) if self.lists_alternatives => {
                let phrase = PHRASES.iter().find(|(english, _)| english == text);
                let translated = phrase.and_then(|(_, id)| self.say(id, &Params::default()));
                translated.unwrap_or_else(|| text.to_string())
            }
            _ => self.locale.map_or_else(|| unlocalized(param), |locale| locale.conventions().show(param)),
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
        let joined = self.say("list-or", &halves);
        joined.unwrap_or_else(|| self.fill("{others} or {last}", &halves))
    }
}

#[cfg(feature = "messages")]
fn from_catalogues(
    locale: &Locale,
    id: &str,
    params: &Params,
    show: &dyn Fn(&str, &Param) -> String,
) -> Option<String> {
    let format = |catalogue: &crate::locale::catalogue::Catalogue| catalogue.format(id, params, locale, show);
    let own = locale.texts().catalogue.as_ref().and_then(format);
    own.or_else(|| format(crate::locale::languages::find(locale.tag())?))
}

#[cfg(not(feature = "messages"))]
fn from_catalogues(_: &Locale, _: &str, _: &Params, _: &dyn Fn(&str, &Param) -> String) -> Option<String> {
    None
}
