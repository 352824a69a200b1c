//! Rules about text, choices and files.
#![cfg(all(feature = "chrono", feature = "regex", feature = "json"))]

mod choices;
mod formats;
mod multiples;
mod options;
#[cfg(feature = "phone")]
mod phone;
mod shared;
#[cfg(feature = "multipart")]
mod sniff;
#[cfg(feature = "unicode")]
mod unicode;

/// Whether a `String` with these attributes takes a text.
macro_rules! taker {
    ($($attributes:tt)*) => {{
        #[derive(formwork::Schema)]
        struct One {
            #[schema($($attributes)*)]
            value: String,
        }
        |text: &str| <One as formwork::Schema>::parse([("value", text)]).is_ok()
    }};
}
use taker;

#[track_caller]
fn judges(takes: impl Fn(&str) -> bool, valid: &[&str], invalid: &[&str]) {
    let refused: Vec<_> = valid.iter().filter(|text| !takes(text)).collect();
    let taken: Vec<_> = invalid.iter().filter(|text| takes(text)).collect();
    assert!(refused.is_empty() && taken.is_empty(), "refused {refused:?}, took {taken:?}");
}
