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
    #[inline(never)]
    #[must_use]
    pub fn issue(&'static self) -> Issue {
        Issue::of(self.code.into(), Some(self), |_| &INVALID_VALUE)
    }
}

/// Declares templates as `NAME = "code" "wording": "English";`, and a list of their codes and of them all.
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
        pub(crate) const $list: (&str, &[&$crate::issue::templates::Template]) = (concat!($($code, " "),*), &[$(&$name),*]);
    };
}
use templates;

#[inline]
pub(crate) fn all() -> impl Iterator<Item = &'static Template> {
    general().chain([WEB_CAUSES.1, SERDE.1, SETTINGS.1, TABLES.1, HTML.1].into_iter().flatten().copied())
}

/// Those that an issue of the program's own can take its message from. The others state a cause
/// that only the library can know of, such as that a file is damaged.
pub(crate) fn general() -> impl Iterator<Item = &'static Template> {
    [SHAPES.1, VALUES.1, RULES.1, WEB.1].into_iter().flatten().copied()
}

/// Unlike [`all`], this links no message that the program can't give.
pub(crate) fn is_built_in(code: &str) -> bool {
    let lists =
        const { [SHAPES.0, VALUES.0, RULES.0, WEB.0, WEB_CAUSES.0, SERDE.0, SETTINGS.0, TABLES.0, HTML.0] };
    lists.iter().any(|codes| codes.split_terminator(' ').any(|known| known == code))
}
