//! What is wrong with a translation, as far as a program can tell.

use formwork::{Errors, Issue, Locale, Param, Schema};
use icu_plurals::PluralRules;
use unicode_bidi::{BidiInfo, Level};

use super::wordings::{Catalogue, Choice, Wording};

pub fn mistakes(tag: &str, english: &Catalogue) -> Vec<String> {
    let language: icu_locale::Locale = tag.split('-').next().unwrap().parse().unwrap();
    let rules = PluralRules::try_new_cardinal(language.into()).unwrap();
    let language = Language { tag, rules, locale: Locale::builder(tag).build().unwrap() };
    let mut mistakes = Vec::new();
    for (id, wordings) in super::catalogue(tag) {
        let Some(original) = english.get(&id).and_then(|wordings| wordings.last()) else {
            mistakes.push(format!("{tag}.ftl: en.ftl has no `{id}`"));
            continue;
        };
        for wording in &wordings {
            let found = [
                language.variables(original, wording),
                wording.choices.iter().find_map(|choice| language.plural_forms(choice)),
                left_in_english(original, wording),
                typed_text(original, wording),
                language.yes_and_no(&id, wording),
                language.order(wording),
            ];
            mistakes
                .extend(found.into_iter().flatten().map(|mistake| format!("{tag}.ftl: `{id}` {mistake}")));
        }
    }
    mistakes.sort();
    mistakes.dedup();
    mistakes
}

struct Language<'a> {
    tag: &'a str,
    rules: PluralRules,
    locale: Locale,
}

fn name(category: icu_plurals::PluralCategory) -> String {
    format!("{category:?}").to_lowercase()
}

impl Language<'_> {
    /// The counts up to 300 that are of a plural category.
    fn counts(&self, category: &str) -> usize {
        (0..=300_u32).filter(|count| name(self.rules.category_for(*count)) == category).count()
    }

    fn variables(&self, original: &Wording, wording: &Wording) -> Option<String> {
        let used = || wording.variables.iter().chain(wording.choices.iter().map(|choice| &choice.variable));
        if let Some(unknown) = used().find(|name| !original.variables.contains(name)) {
            return Some(format!("has ${unknown}, which the English lacks"));
        }
        // A form that is for one number alone may say it in words, as Arabic does for one and two.
        let is_one_number = |key: &str| key.parse::<u32>().is_ok() || self.counts(key) == 1;
        let is_implied =
            |name| wording.choices.iter().any(|it| it.variable == name && is_one_number(&it.key));
        let lost = original
            .variables
            .iter()
            .find(|name| !wording.variables.contains(name) && !is_implied(name.as_str()));
        lost.map(|name| format!("lacks ${name} in “{}”", wording.text))
    }

    fn plural_forms(&self, Choice { keys, .. }: &Choice) -> Option<String> {
        let categories: Vec<String> = self.rules.categories().map(name).collect();
        let default = keys.last().unwrap();
        let is_known = |key: &String| categories.contains(key) || key.parse::<u32>().is_ok();
        let has_all = categories.iter().all(|category| keys.contains(category));
        let fits = default == "other" && has_all && keys.iter().all(is_known);
        (!fits).then(|| format!("has the forms {keys:?}; the language has {categories:?}, with `*[other]`"))
    }

    /// What a message suggests for a `bool`, and what a form's two answers say, must be read as that.
    fn yes_and_no(&self, id: &str, wording: &Wording) -> Option<String> {
        #[derive(Schema)]
        struct Answer {
            value: Option<bool>,
        }
        let expected: &[bool] = match id {
            "invalid_bool" | "expected-bool" => &[true, false],
            "page_text-yes" => &[true],
            "page_text-no" => &[false],
            _ => return None,
        };
        // Chinese, Japanese, Korean and Thai don't put spaces around the words.
        let text = &wording.text;
        let words: Vec<&str> = match ["ja", "ko", "th", "zh"].iter().any(|tag| self.tag.starts_with(tag)) {
            true => {
                let ends = || text.char_indices().map(|(at, _)| at).chain([text.len()]);
                ends().flat_map(|start| ends().filter_map(move |end| text.get(start..end))).collect()
            }
            false => text.split(|c: char| " ,،\"«»“”„‘’\u{A0}".contains(c)).collect(),
        };
        let parser = Answer::parser().locale(&self.locale);
        let is_read = |value| {
            words.iter().any(|word| parser.parse([("value", word)]).is_ok_and(|it| it.value == Some(value)))
        };
        let unread = expected.iter().find(|value| !is_read(**value));
        unread.map(|value| format!("has no word that is read as {value}: see words.txt"))
    }

    /// Lays a right-to-left message out by Unicode's algorithm, and looks for each value in the result.
    fn order(&self, wording: &Wording) -> Option<String> {
        if !["ar", "fa", "he", "ur"].contains(&self.tag) || wording.text.is_ascii() {
            return None;
        }
        let values = [Param::from(-12.5), Param::Date("2031-12-24".into()), "1h 30m".into(), ".png".into()];
        values.iter().find_map(|value| {
            let issue = Issue::new("sample").with_message(wording.text.clone());
            let issue =
                wording.variables.iter().fold(issue, |it, name| it.with_param(name.clone(), value.clone()));
            let message = Errors::from(issue).localized(&self.locale).to_string();
            let layout = BidiInfo::new(&message, Some(Level::rtl()));
            let seen = layout.reorder_line(&layout.paragraphs[0], layout.paragraphs[0].range.clone());
            let text = value.to_string();
            if seen.matches(&text).count() < wording.variables.len() {
                return Some(format!("shows the value {text} out of order"));
            }
            let muddled = literals(&wording.text).find(|literal| !seen.contains(literal));
            muddled.map(|it| format!("shows {it} out of order: write {{ \"\\u2068\" }}{it}{{ \"\\u2069\" }}"))
        })
    }
}

/// The runs of ASCII that aren't variables, without the punctuation around them.
fn literals(text: &str) -> impl Iterator<Item = &str> {
    let outside = text.split('{').map(|piece| piece.split_once('}').map_or(piece, |(_, after)| after));
    let runs = outside.flat_map(|piece| piece.split(|c: char| !c.is_ascii_graphic()));
    runs.map(|run| run.trim_matches(|c: char| !c.is_alphanumeric())).filter(|run| !run.is_empty())
}

/// Addresses, keywords and the names of formats mean nothing to the parser in another spelling.
fn is_typed(literal: &str) -> bool {
    let keywords = ["true", "false", "null", "secs", "nanos", "JSON", "YAML", "CSV"];
    keywords.contains(&literal)
        || literal.contains("example.com")
        || literal.contains(|c: char| c.is_ascii_digit())
}

fn typed_text(original: &Wording, wording: &Wording) -> Option<String> {
    // The name before an `@` may be translated.
    let typed = literals(&original.text).filter(|literal| is_typed(literal));
    let lost = typed.map(|it| &it[it.find('@').unwrap_or(0)..]).find(|it| !wording.text.contains(it));
    let name = wording.text.split_once("@example.com").and_then(|(before, _)| before.chars().last());
    match name {
        Some(last) if !last.is_ascii_alphanumeric() => Some("suggests an address that isn't ASCII".into()),
        _ => lost.map(|literal| format!("must have {literal} as the English has it")),
    }
}

fn left_in_english(original: &Wording, wording: &Wording) -> Option<String> {
    let words = |text| literals(text).filter(|it| !is_typed(it)).collect::<Vec<_>>();
    let (english, translated) = (words(&original.text), words(&wording.text));
    // One word may be the same in two languages, as `No` and `text` are.
    let is_same = english.len() > 1 && english == translated;
    let shares_phrase = english.windows(3).any(|phrase| translated.windows(3).any(|it| it == phrase));
    (is_same || shares_phrase).then(|| "is left in English".into())
}
