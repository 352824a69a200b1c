//! Settings files, layers and locations.
#![cfg(all(feature = "chrono", feature = "regex", feature = "json"))]

#[cfg(all(feature = "toml", feature = "yaml"))]
mod files;
#[cfg(all(feature = "toml", feature = "yaml"))]
mod layers;
#[cfg(all(feature = "toml", feature = "yaml"))]
mod limits;
#[cfg(all(feature = "toml", feature = "yaml", feature = "report"))]
mod report;
mod stored;
mod variables;

use std::fmt::Debug;

use formwork::{Errors, Issue};

/// The value as `Debug` shows it, or the issues as `path:code@location`.
fn located<T: Debug>(result: Result<T, Errors>) -> String {
    let show = |issue: &Issue| {
        let location = issue.location().map(|location| format!("@{location}")).unwrap_or_default();
        format!("{}:{}{location}", issue.path(), issue.code())
    };
    result.map_or_else(
        |errors| errors.iter().map(show).collect::<Vec<_>>().join(" "),
        |value| format!("{value:?}"),
    )
}

/// Variables written as `A=1;B=2`.
fn variables(text: &str) -> formwork::input::Env {
    formwork::input::env_from(text.split(';').filter_map(|pair| pair.split_once('=')))
}
