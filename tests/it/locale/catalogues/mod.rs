//! The files under `validator-core/locales`, whose README says how to run these tests.
//!
//! The files are read when the tests run, so a translator needs no new build after an edit.

mod checks;
mod generated;
mod wordings;

use std::fs;

use formwork::__private::templates::english_messages;
use formwork::Locale;
use wordings::Catalogue;

const FOLDER: &str = "validator-core/locales";

fn source(tag: &str) -> String {
    fs::read_to_string(format!("{FOLDER}/{tag}.ftl")).unwrap_or_else(|error| panic!("{tag}.ftl: {error}"))
}

fn catalogue(tag: &str) -> Catalogue {
    wordings::parse(&source(tag)).unwrap_or_else(|mistake| panic!("{tag}.ftl: {mistake}"))
}

/// The tag of each translation's file.
pub fn all_tags() -> Vec<String> {
    let names = fs::read_dir(FOLDER).unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let mut tags: Vec<_> = names.filter_map(|name| Some(name.strip_suffix(".ftl")?.to_owned())).collect();
    tags.retain(|tag| tag != "en");
    tags.sort();
    tags
}

/// Those that the variable `CATALOGUES` lists, or else all.
fn tags() -> Vec<String> {
    std::env::var("CATALOGUES").map_or_else(|_| all_tags(), |list| list.split(',').map(Into::into).collect())
}

#[track_caller]
fn assert_none(mistakes: impl IntoIterator<Item = String>) {
    let mistakes: Vec<String> = mistakes.into_iter().collect();
    assert!(mistakes.is_empty(), "\n{}\n", mistakes.join("\n"));
}

#[test]
fn each_file_is_built_in() {
    let tags = all_tags();
    assert!(tags.len() >= 47);
    assert_none(tags.into_iter().filter(|tag| Locale::built_in_messages(tag).is_none()));
}

#[test]
fn each_translation_keeps_what_the_english_has() {
    let english = catalogue("en");
    assert_none(tags().iter().flat_map(|tag| checks::mistakes(tag, &english)));
}

#[test]
fn each_message_of_en_ftl_is_translated() {
    let english = catalogue("en");
    assert_none(tags().iter().filter_map(|tag| {
        let translated = catalogue(tag);
        let lacking: Vec<&str> =
            english.keys().filter(|id| !translated.contains_key(*id)).map(|id| &**id).collect();
        (!lacking.is_empty()).then(|| format!("{tag}.ftl lacks {}", lacking.join(" ")))
    }));
}

/// A message that a catalogue lacks is shown in English, so this only prints them.
#[test]
fn what_is_lacking() {
    let expected = wordings::parse(&generated::english()).unwrap();
    assert_eq!(expected.len(), english_messages().count());
    for tag in ["en".to_owned()].into_iter().chain(tags()) {
        let found = catalogue(&tag);
        let is_lacking = |id: &&String| found.get(*id).is_none_or(|it| tag == "en" && *it != expected[*id]);
        let lacking: Vec<&str> = expected.keys().filter(is_lacking).map(|id| &**id).collect();
        if !lacking.is_empty() {
            println!("{tag}.ftl lacks {}: {}", lacking.len(), lacking.join(" "));
        }
    }
}

/// `UPDATE=en` rewrites `en.ftl`, and `UPDATE=sr-Latn` that file.
#[test]
fn generated_files() {
    let latin = generated::serbian_in_latin(&source("sr"));
    match std::env::var("UPDATE").as_deref() {
        Ok("en") => fs::write(format!("{FOLDER}/en.ftl"), generated::english()).unwrap(),
        Ok("sr-Latn") => fs::write(format!("{FOLDER}/sr-Latn.ftl"), &latin).unwrap(),
        _ => {}
    }
    if tags().iter().any(|tag| tag.starts_with("sr")) {
        assert!(source("sr-Latn") == latin, "sr-Latn.ftl is behind sr.ftl: run this with UPDATE=sr-Latn");
        assert_none(latin.lines().filter(|line| line.contains(|c| ('Ѐ'..='ӿ').contains(&c))).map(Into::into));
    }
}
