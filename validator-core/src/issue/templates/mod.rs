//! The built-in messages, in English.
//!
//! A new template works at once: a language whose catalogue lacks it falls back to this English.
//! `locales/README.md` says how to list and translate what is lacking.

mod html;
mod rules;
mod serde;
mod settings;
mod shapes;
mod tables;
mod values;
mod web;

pub use self::html::*;
pub use self::rules::*;
pub use self::shapes::*;
pub use self::values::*;
pub use self::web::*;
#[allow(unused_imports)]
pub use self::{serde::*, settings::*, tables::*};

pub use super::render::english_messages;
pub(crate) use super::render::expected_phrase;
use crate::Issue;

/// A built-in message. One code has several where the wording differs.
#[derive(Debug)]
pub struct Template {
    /// The code, then perhaps `-` and which wording this is.
    pub(crate) id: &'static str,
    pub(crate) code: &'static str,
    /// `{name}` is a parameter, and `{name|one|other}` the word that agrees with it.
    pub(crate) english: &'static str,
}

impl Template {
    #[cold]
    #[must_use]
    pub fn issue(&'static self) -> Issue {
        Issue::of(self.code.into(), Some(self), |_| &INVALID_VALUE)
    }
}

/// Declares templates as `NAME = "code" "wording": "English";`, and a list of them all.
macro_rules! templates {
    ($list:ident; $($(#[$meta:meta])* $name:ident = $code:literal $($wording:literal)?: $english:literal;)*) => {
        $(
            $(#[$meta])*
            pub static $name: $crate::issue::templates::Template = $crate::issue::templates::Template {
                id: concat!($code $(, "-", $wording)?),
                code: $code,
                english: $english,
            };
        )*
        pub(crate) static $list: &[&$crate::issue::templates::Template] = &[$(&$name),*];
    };
}
use templates;

pub(crate) fn all() -> impl Iterator<Item = &'static Template> {
    general().chain([WEB_CAUSES, SERDE, SETTINGS, TABLES, HTML].into_iter().flatten().copied())
}

/// The templates that may word an issue which user code made from a code alone. The others state a cause
/// that only the library can know of, such as that a file is damaged.
pub(crate) fn general() -> impl Iterator<Item = &'static Template> {
    [SHAPES, VALUES, RULES, WEB].into_iter().flatten().copied()
}
