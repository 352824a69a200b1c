//! What each single-value type reads and writes.

#[cfg(feature = "chrono")]
mod date_formats;
#[cfg(feature = "chrono")]
mod dates;
#[cfg(all(feature = "chrono", feature = "json"))]
mod durations;
mod generated;
#[cfg(any(feature = "time", feature = "jiff"))]
mod libraries;
mod numbers;
mod text;

use std::fmt::Debug;

use formwork::{Errors, Issue, Locale};

/// Asserts that each text is read as a value that is written as given, and that reads back.
macro_rules! reads {
    ($type:ty: $($text:expr => $written:expr),+ $(,)?) => {$({
        let value = formwork::parse_value::<$type>($text).expect($text);
        assert_eq!(formwork::format_value(&value), $written);
        assert_eq!(formwork::parse_value::<$type>($written), Ok(value));
    })+};
}
use reads;

/// Asserts that each text gets one issue, with this code and these words in its message.
macro_rules! refuses {
    ($type:ty, $code:literal, $words:literal: $($text:expr),+ $(,)?) => {$({
        let issue = super::only(formwork::parse_value::<$type>($text));
        assert_eq!(issue.code(), $code, "{:?}", $text);
        assert!(issue.message().contains($words), "{:?}: {issue}", $text);
    })+};
}
use refuses;

#[track_caller]
fn only<T: Debug>(result: Result<T, Errors>) -> Issue {
    let mut issues: Vec<Issue> = result.unwrap_err().into_iter().collect();
    assert_eq!(issues.len(), 1, "{issues:?}");
    issues.remove(0)
}

/// German conventions, with English messages.
fn day_first() -> Locale {
    let numbers = Locale::builder("en").decimal_sign(',').grouping('.', 3, 3);
    numbers.date_pattern("dd.MM.y").build().unwrap()
}
