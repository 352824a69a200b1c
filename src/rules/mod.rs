//! The built-in rules, and the checks that only the compiler runs. Generated code reaches them through
//! `__private`.
//!
//! Each rule is given a `ValueRef` and does nothing unless that is valid. While a schema is described no
//! value is valid, and a rule records its kind and parameters instead, so the same generated call both
//! checks and describes.

#![allow(missing_docs, reason = "only generated code sees it")]

mod among;
mod choices;
mod dfa;
mod file;
mod length;
mod multiple_of;
mod number;
mod number_fits;
mod option_fits;
mod outcome;
mod phone;
mod range;
mod refine;
mod relations;
#[cfg(feature = "secrecy")]
mod secrets;
mod show;
mod sniff;
mod symbol;
mod syntax;
mod text_fits;
mod text_rules;
mod unicode;
mod unique;
mod when;

pub use self::among::*;
pub use self::choices::{Chosen, Pairs, choices, needs_choices, note_choices};
pub use self::dfa::Pattern;
pub use self::file::{about_size, media_type, size};
pub use self::length::*;
pub use self::multiple_of::*;
pub use self::number::*;
pub use self::number_fits::NumberFor;
pub use self::option_fits::*;
pub use self::outcome::*;
pub use self::phone::PhoneFeature;
pub use self::range::*;
pub use self::refine::{Returned, refine};
pub use self::relations::*;
pub use self::show::Show;
pub use self::sniff::agrees_with_content;
pub use self::symbol::without_symbol;
pub use self::text_fits::TextFor;
pub use self::text_rules::{text, text_rule};
pub use self::unicode::UnicodeFeature;
pub use self::unique::*;
pub use self::when::is_text;

/// The general rules, named as in the attribute, since compile errors show these names.
#[allow(non_camel_case_types)]
pub mod rule {
    pub struct one_of;
    pub struct none_of;
    pub struct range;
    pub struct multiple_of;
    pub struct length;
}

/// The traits whose methods stand in where an inherent one doesn't apply.
pub mod rule_fallbacks {
    pub use super::choices::{OneValue as _, PlainPairs as _};
    pub use super::range::ByPartialEq as _;
    pub use super::refine::ByErrorText as _;
    pub use super::show::{ByDisplay as _, ByNothing as _};
    pub use super::unique::BySecret as _;
}
