//! `nfc`, `nfkc` and graphemes.

use std::collections::BTreeMap;

use formwork::Schema;

use super::{judges, taker};
use crate::support::issues;

#[test]
fn text_is_normalized_before_rules_count() {
    #[derive(Schema, Debug)]
    struct Names {
        #[schema(nfc, length(max = 3))]
        name: String,
        #[schema(nfkc, lowercase, ascii)]
        login: String,
        #[schema(each(nfc), unique)]
        tags: Vec<String>,
        #[schema(keys(nfkc))]
        scores: BTreeMap<String, u8>,
    }
    let names = Names::parse([("name", "Zoe\u{308}"), ("login", "Ｏﬃce²"), ("scores[Ａ]", "1")]).unwrap();
    assert_eq!((&*names.name, &*names.login, names.scores["A"]), ("Zoë", "office2", 1));
    let twice = [("name", "ﬃ"), ("login", "a"), ("tags", "é"), ("tags", "e\u{301}")];
    assert_eq!(issues(Names::parse(twice)), "tags[1]:not_unique");
}

#[test]
fn normalizing_and_a_change_of_case_both_hold_in_either_order() {
    #[derive(Schema, Debug, PartialEq)]
    struct Names {
        #[schema(lowercase, nfkc)]
        login: String,
        #[schema(nfc, lowercase)]
        name: String,
    }
    let names = Names::parse([("login", "𝐀™"), ("name", "J\u{30c}")]).unwrap();
    assert_eq!((&*names.login, &*names.name), ("atm", "ǰ"));
    assert_eq!(Names::parse(names.format()), Ok(names));
}

#[test]
fn graphemes_are_counted_as_people_count() {
    let (family, flag) = ("👨\u{200d}👩\u{200d}👧", "🇩🇪");
    judges(taker!(length(max = 1, unit = "graphemes")), &[family, flag, "e\u{301}", "a"], &["ab", "🇩🇪🇫🇷"]);
    judges(taker!(verbatim, length(min = 2, unit = "graphemes")), &["ab", "🇩🇪🇫🇷"], &[family, flag, "\r\n"]);
    judges(taker!(length(equal = 2, unit = "graphemes")), &["a🇩🇪"], &[flag, "abc"]);
    judges(taker!(length(max = 1, unit = "graphemes"), length(max = 8, unit = "bytes")), &[flag], &[family]);
}
