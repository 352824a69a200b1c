//! The rules that the runtime can do without: well-known formats, patterns, files and `choices`, and the
//! checks that only the compiler runs. Generated code reaches them through `__private`.

#![allow(missing_docs, reason = "only generated code sees it")]

mod choices;
mod dfa;
mod file;
#[cfg(feature = "html")]
#[allow(dead_code)]
pub(crate) mod offered;
mod option_fits;
mod phone;
mod refine;
mod show;
mod sniff;
mod syntax;
mod text_fits;
mod text_rules;
mod when;

pub use self::choices::{Chosen, Pairs, choices, needs_choices, note_choices};
pub use self::dfa::Pattern;
pub use self::file::{media_type, size};
pub use self::option_fits::*;
pub use self::phone::PhoneFeature;
pub use self::refine::{Returned, refine};
pub use self::show::Show;
pub use self::sniff::agrees_with_content;
pub use self::text_rules::{text, text_rule};
pub use self::when::is_text;

/// The traits whose methods stand in where an inherent one doesn't apply.
pub mod rule_fallbacks {
    pub use super::choices::{OneValue as _, PlainPairs as _};
    pub use super::refine::ByErrorText as _;
    pub use super::show::{ByDisplay as _, ByNothing as _};
}
