//! The built-in catalogues against the English templates.

use std::collections::BTreeSet;

use super::english;
use super::render::PHRASES;
use super::templates::all;
use crate::locale::catalogue::Catalogue;
use crate::locale::languages::LANGUAGES;
use crate::{Locale, Param, Params};

const ENGLISH: &str = include_str!("../../locales/en.ftl");

/// Every id that a catalogue needs, with its English.
fn expected() -> Vec<(&'static str, &'static str)> {
    let templates = all().map(|template| (template.id, template.english));
    let phrases = PHRASES.map(|(english, id)| (id, english));
    let lists = [("list-separator", ", "), ("list-or", "{others} or {last}")];
    templates.chain(phrases).chain(lists).collect()
}

fn sources() -> impl Iterator<Item = (&'static str, &'static str)> {
    let translated = LANGUAGES.iter().map(|language| (language.tag, language.source));
    translated.chain([("en", ENGLISH)])
}

/// The parameters of a pattern, counting up from `first`.
fn params(english: &'static str, first: i128) -> Params {
    let names: BTreeSet<&str> = english::params(english).collect();
    let mut params = Params::default();
    for (name, step) in names.into_iter().zip(0..) {
        params.set(name.into(), Param::Integer(first + step * 7777));
    }
    params
}

fn format(catalogue: &Catalogue, id: &str, params: &Params) -> Option<String> {
    catalogue.format(id, params, Locale::neutral(), &|_, param| param.to_string())
}

#[test]
fn each_catalogue_has_each_id_once_and_no_other() {
    let mut mistakes = Vec::new();
    for (tag, source) in sources() {
        let entries = source.lines().filter(|line| line.starts_with(char::is_alphabetic));
        let mut ids: Vec<&str> = entries.filter_map(|line| line.split(' ').next()).collect();
        for (id, english) in expected() {
            match ids.iter().position(|known| *known == id) {
                Some(position) => drop(ids.remove(position)),
                None => mistakes.push(format!("{tag}.ftl lacks `{id}`: {english}")),
            }
        }
        mistakes.extend(ids.iter().map(|id| format!("{tag}.ftl has a spare `{id}`")));
    }
    assert!(mistakes.is_empty(), "\n{}", mistakes.join("\n"));
}

#[test]
fn each_plural_form_shows_each_parameter_and_needs_no_other() {
    for (tag, source) in sources() {
        let catalogue = Catalogue::new(tag, None, source).unwrap_or_else(|e| panic!("{tag}: {e}"));
        for (id, english) in expected() {
            for count in [0, 1, 2, 3, 5, 11, 21, 22, 100, 1_000_000] {
                let params = params(english, count);
                let message = format(&catalogue, id, &params)
                    .unwrap_or_else(|| panic!("{tag}.ftl can't format `{id}`"));
                // Arabic says one and two of a thing without a numeral.
                let is_implied = |param: &Param| {
                    tag == "ar" && english.contains('|') && matches!(param, Param::Integer(1 | 2))
                };
                for (name, param) in params.iter().filter(|(_, param)| !is_implied(param)) {
                    let shows = message.contains(&param.to_string());
                    assert!(shows, "`{id}` in {tag}.ftl lacks `{name}`: {message}");
                }
            }
        }
    }
}

#[test]
fn the_english_catalogue_says_what_the_templates_say() {
    let catalogue = Catalogue::new("en", None, ENGLISH).unwrap();
    for (id, english) in expected() {
        for params in [params(english, 1), params(english, 2)] {
            let filled = english::fill(english, &params, |_, param| param.to_string());
            assert_eq!(format(&catalogue, id, &params), Some(filled), "{id}");
        }
    }
}
