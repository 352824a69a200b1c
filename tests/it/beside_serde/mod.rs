//! One derive on the types that people already have.
#![cfg(all(feature = "chrono", feature = "json", feature = "regex"))]

mod attribute_name;
mod conversions;
mod enums;
mod existing;
mod functions;
mod shapes;

use std::fmt::Debug;

use formwork::Schema;

use crate::support::{form, outcome, shown};

/// Parses a form, checks that its value formats back, and gives what was written.
#[track_caller]
fn rewritten<T: Schema + Debug>(body: &str) -> String {
    let value = form::<T>(body).unwrap();
    assert_eq!(outcome(T::parse(value.format())), format!("{value:?}"));
    shown(&value.format())
}
