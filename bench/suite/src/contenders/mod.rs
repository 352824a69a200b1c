//! The same models in each library, and the ways to parse them.
//!
//! Types and fields have the same names everywhere, so results are compared by their `Debug` text.
//! Each library counts lengths in its default unit: the inputs are ASCII, where all units agree.

#![allow(dead_code, reason = "some fields are read only through `Debug`")]

mod serde_models;
pub mod with_formwork;
#[cfg(feature = "rocket")]
pub mod with_rocket;
pub mod with_serde;

use std::collections::HashMap;
use std::fmt::Debug;
use std::sync::LazyLock;

use regex::Regex;

use crate::job::Job;

pub type FormMap = HashMap<String, String>;

static USERNAME: LazyLock<Regex> = LazyLock::new(|| regex("^[a-z0-9_]+$"));
static SKU: LazyLock<Regex> = LazyLock::new(|| regex("^[A-Z]{3}-[0-9]{5}$"));

fn regex(pattern: &str) -> Regex {
    Regex::new(pattern).expect("the pattern is valid")
}

/// One library's way to do a row's work.
pub struct Contender {
    pub name: String,
    pub job: Job<Outcome>,
}

/// A result in a form that can be compared across libraries.
#[derive(Debug, PartialEq)]
pub enum Outcome {
    /// The value's `Debug` text.
    Valid(String),
    /// The sorted paths of the broken rules.
    Invalid(Vec<String>),
    /// The deserializer's error.
    Unreadable(String),
}

impl Outcome {
    fn invalid(paths: impl IntoIterator<Item = String>) -> Self {
        let mut paths: Vec<String> = paths.into_iter().collect();
        paths.sort();
        Self::Invalid(paths)
    }
}

impl Contender {
    fn new<I: ?Sized, T: Debug, E>(
        name: impl Into<String>,
        input: &'static I,
        parse: impl Fn(&'static I) -> Result<T, E> + Clone + 'static,
        describe: impl Fn(E) -> Outcome + 'static,
    ) -> Self {
        let inspect = move |result| match result {
            Ok(value) => Outcome::Valid(format!("{value:?}")),
            Err(error) => describe(error),
        };
        Self { name: name.into(), job: Job::new(input, parse, inspect) }
    }
}
