//! `rename_all`, which gives the names that serde gives.

use syn::LitStr;

use crate::gather::Gather;
use crate::mistakes::{mistake, unknown};
use crate::tokens::snake_case;

const CASES: [&str; 8] = [
    "lowercase",
    "UPPERCASE",
    "PascalCase",
    "camelCase",
    "snake_case",
    "SCREAMING_SNAKE_CASE",
    "kebab-case",
    "SCREAMING-KEBAB-CASE",
];

#[derive(Clone, Copy)]
pub(super) struct Case(&'static str);

impl Case {
    pub(super) fn read(name: &LitStr) -> syn::Result<Self> {
        match CASES.iter().find(|case| **case == name.value()) {
            Some(case) => Ok(Self(case)),
            None => mistake(name, unknown("case", &name.value(), &CASES)),
        }
    }

    /// Renames what is in snake case.
    pub(super) fn field(self, name: &str) -> String {
        match self.0 {
            "PascalCase" => name.split('_').map(|word| first(word, char::to_ascii_uppercase)).gather(),
            "camelCase" => first(&Self("PascalCase").field(name), char::to_ascii_lowercase),
            "UPPERCASE" | "SCREAMING_SNAKE_CASE" => name.to_ascii_uppercase(),
            "kebab-case" => name.replace('_', "-"),
            "SCREAMING-KEBAB-CASE" => name.to_ascii_uppercase().replace('_', "-"),
            _ => name.into(),
        }
    }

    /// Renames what is in Pascal case.
    pub(super) fn variant(self, name: &str) -> String {
        match self.0 {
            "lowercase" => name.to_ascii_lowercase(),
            "UPPERCASE" => name.to_ascii_uppercase(),
            "PascalCase" => name.into(),
            "camelCase" => first(name, char::to_ascii_lowercase),
            _ => self.field(&snake_case(name)),
        }
    }
}

fn first(word: &str, change: fn(&char) -> char) -> String {
    let mut letters = word.chars();
    letters.next().map(|letter| change(&letter)).into_iter().chain(letters).gather()
}
