//! Two laws that hold for every schema and input, checked on seeded documents.
//!
//! The guide lists their exceptions, under "What is dropped" and "Differences between inputs".
#![cfg(all(
    feature = "chrono",
    feature = "csv",
    feature = "json",
    feature = "multipart",
    feature = "toml",
    feature = "yaml"
))]

mod document;
mod generate;
mod inputs;
mod schemas;

use document::{Document, Fate};
use formwork::{Errors, Issue};
use generate::Generator;
use inputs::{Family, Sent};
use schemas::Subject;
use serde_json::Value;

/// How many documents each schema gets. The variable `LAW_SEEDS` asks for more.
fn seeds() -> std::ops::Range<u64> {
    0..std::env::var("LAW_SEEDS").map_or(60, |count| count.parse().unwrap())
}

/// Runs `check` on documents for each schema, and reports the shortest breach of each.
///
/// `check` says whether the document parsed. Both outcomes must occur, or a law would go untested.
fn holds(
    is_rough: impl Fn(u64) -> bool,
    check: impl Fn(&Subject, &Document, &[Sent]) -> Result<bool, String>,
) {
    let mut breaches = Vec::new();
    for subject in schemas::subjects() {
        let (mut parsed, mut failures) = (0, Vec::new());
        for seed in seeds() {
            let mut generator = Generator::new(seed, is_rough(seed));
            let document = generator.root(&subject.description);
            match check(&subject, &document, &inputs::spellings(&document, seed)) {
                Ok(is_parsed) => parsed += u64::from(is_parsed),
                Err(failure) => failures.push(format!("{}, seed {seed}: {failure}", subject.name)),
            }
        }
        let is_one_sided = failures.is_empty() && !(seeds().end / 8..seeds().end).contains(&parsed);
        breaches.extend(is_one_sided.then(|| format!("{}: {parsed} documents parsed", subject.name)));
        breaches.extend(failures.into_iter().min_by_key(String::len));
    }
    assert!(breaches.is_empty(), "\n{}", breaches.join("\n\n"));
}

/// Each single value of a result, with the name of the field or the key that it is under.
fn values<'v>(value: &'v Value, name: &'v str, found: &mut Vec<(&'v str, String)>) {
    match value {
        Value::Object(members) => members.iter().for_each(|(name, member)| values(member, name, found)),
        Value::Array(items) => items.iter().for_each(|item| values(item, name, found)),
        Value::String(text) => found.push((name, text.clone())),
        other => found.push((name, other.to_string())),
    }
}

#[test]
fn nothing_that_was_sent_is_lost_silently() {
    holds(
        |seed| seed % 2 == 1,
        |subject, document, spellings| {
            let mut has_parsed = false;
            for sent in spellings {
                let Ok(result) = sent.parse(&subject.plain) else { continue };
                has_parsed |= sent.name == "JSON text";
                let mut found = Vec::new();
                values(&result, "", &mut found);
                for (name, text, fate) in document.values() {
                    if fate == Fate::Dropped || (fate == Fate::Misshapen && sent.picks_by_name()) {
                        continue;
                    }
                    // In a variable's name, the row numbers after a map's key become part of that key.
                    let is_its_name = |found: &str| {
                        found == name
                            || (sent.family == Family::Variables && found.starts_with(&format!("{name}_")))
                    };
                    let position = found.iter().position(|found| is_its_name(found.0) && found.1 == text);
                    found.swap_remove(
                        position.ok_or_else(|| format!("{sent}\n  loses {name}={text} in {result}"))?,
                    );
                }
            }
            Ok(has_parsed)
        },
    );
}

#[test]
fn a_box_an_alias_or_a_newtype_changes_nothing() {
    holds(
        |seed| seed % 2 == 1,
        |subject, _, spellings| {
            for sent in spellings {
                let plain = sent.parse(&subject.plain);
                for (wrapper, calls) in &subject.wrapped {
                    let wrapped = sent.parse(calls);
                    if wrapped != plain {
                        return Err(format!("{sent}\n  gives {plain:?}\n  but with {wrapper} {wrapped:?}"));
                    }
                }
            }
            Ok(spellings[0].parse(&subject.plain).is_ok())
        },
    );
}

/// The value, or each issue's path and code. A variable's name is compared with what the path would be called.
fn outcome(result: &Result<Value, Errors>, family: Family) -> String {
    let place = |issue: &Issue| match family {
        Family::Variables => {
            let path = issue.path().to_uppercase();
            let names =
                path.split(['.', '[', ']', '_']).filter(|name| !name.bytes().all(|b| b.is_ascii_digit()));
            names.collect::<Vec<_>>().join("_")
        }
        // An issue from a table names the field, even if its column has an alias.
        Family::Table => issue.path().replace("years", "age").replace(".title", ".note"),
        _ => issue.path().to_owned(),
    };
    match result {
        Ok(value) => value.to_string(),
        Err(errors) => errors.iter().map(|issue| format!("{}:{} ", place(issue), issue.code())).collect(),
    }
}

#[test]
fn every_input_gives_the_same_value_or_the_same_issues() {
    holds(
        |_| false,
        |subject, document, spellings| {
            let json = spellings[0].parse(&subject.plain);
            // A blank variable or cell doesn't always clear a patch's field.
            let clears = subject.name.ends_with("Patch") && document.has_blank_member();
            for sent in spellings[1..].iter().filter(|sent| !(clears && sent.picks_by_name())) {
                let result = sent.parse(&subject.plain);
                // A table is judged by its header first, and a missing column is an issue of the whole file.
                let lacks_column =
                    |errors: &Errors| errors.iter().all(|issue| issue.message().contains("column"));
                if sent.family == Family::Table && result.as_ref().is_err_and(lacks_column) {
                    continue;
                }
                let (expected, got) = (outcome(&json, sent.family), outcome(&result, sent.family));
                if got != expected {
                    return Err(format!("{}\n  gives {expected}\nbut {sent}\n  gives {got}", spellings[0]));
                }
            }
            Ok(json.is_ok())
        },
    );
}
