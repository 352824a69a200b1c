//! What a parser reads: forms, JSON and the environment.

pub(crate) mod builder;
pub(crate) mod dialect;
pub(crate) mod env;
#[cfg(feature = "multipart")]
pub(crate) mod files;
mod form_data;
pub(crate) mod index;
#[cfg(feature = "json")]
pub(crate) mod json;
#[cfg(feature = "json")]
mod json_members;
#[cfg(feature = "json")]
mod json_outlined;
#[cfg(feature = "json")]
pub(crate) mod json_spans;
#[cfg(feature = "json")]
mod json_syntax;
#[cfg(feature = "json")]
mod json_text;
#[cfg(feature = "json")]
mod json_value;
pub(crate) mod kept;
mod pairs;
pub(crate) mod positions;
mod scan;
mod urlencoded;
pub(crate) mod walk;

#[cfg(feature = "json")]
pub use json::{Json, json};
pub(crate) use pairs::Lone;
pub use urlencoded::{Urlencoded, urlencoded};

use crate::model::description::Described;
use crate::model::outline::Outliner;
use crate::{Description, Issue, Limits};
use index::Index;

/// Something that can be parsed.
///
/// | input | how it is passed |
/// | --- | --- |
/// | a form map | a `HashMap` or `BTreeMap` of strings, or of string to `Vec` of strings; a `Vec`, slice or array of pairs; [`FormData`](crate::FormData) |
/// | a form body or query string | [`urlencoded`] |
/// | a form with files | `multipart` |
/// | JSON | `json`, or a `serde_json::Value` |
/// | another format that serde reads | `serde` |
/// | the environment | `env` or `env_from` |
/// | a settings file | `toml` or `yaml` |
/// | several of those, merged | `layers` |
///
/// Each can be owned or borrowed. The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an input that can be parsed",
    note = "pass a map or pairs of strings, or say what the text is: `input::urlencoded(body)`, `input::json(body)`"
)]
pub trait Input {
    /// Builds the index and lends it to `read`: it borrows from buffers on the stack.
    #[doc(hidden)]
    fn index(&self, request: &Request<'_>, read: &mut dyn FnMut(Index<'_>)) -> Result<(), Issue>;

    /// Whether it can leave out what the schema doesn't read. One that walks another's index must not.
    #[doc(hidden)]
    fn skips_unread(&self) -> bool {
        false
    }

    /// Only the environment needs the schema described, and naming that function has its code generated.
    #[doc(hidden)]
    #[must_use]
    fn describer<C: Described>() -> Option<Describe>
    where
        Self: Sized,
    {
        None
    }
}

/// Makes the description of the schema that is being read.
pub type Describe = fn() -> Description;

/// An input with its type erased, so that the engine is compiled once for all.
#[derive(Clone, Copy)]
pub(crate) struct Erased<'a>(&'a dyn Input, Option<Describe>);

impl<'a> Erased<'a> {
    #[inline]
    pub(crate) fn new<C: Described, I: Input>(input: &'a I) -> Self {
        Self(input, I::describer::<C>())
    }

    #[inline]
    pub(crate) fn index(
        self,
        limits: &Limits,
        (is_exact, outline): (bool, Option<Outliner>),
        read: &mut dyn FnMut(Index<'_>),
    ) -> Result<(), Issue> {
        let outline = outline.filter(|_| self.0.skips_unread());
        self.0.index(&Request { limits, is_exact, outline, describe: self.1 }, read)
    }
}

/// What an input is told about the call. Users can't name it, which seals [`Input`].
pub struct Request<'a> {
    pub(crate) limits: &'a Limits,
    #[cfg_attr(not(feature = "json"), allow(dead_code, reason = "only JSON asks"))]
    pub(crate) is_exact: bool,
    /// What the schema reads, if the rest may be left out.
    #[cfg_attr(not(feature = "json"), allow(dead_code, reason = "only JSON asks"))]
    pub(crate) outline: Option<Outliner>,
    describe: Option<Describe>,
}

impl Request<'_> {
    /// The limits that the input must keep to.
    pub fn limits(&self) -> &Limits {
        self.limits
    }

    /// The schema, for an input whose [`Input::describer`] asks for it.
    #[must_use]
    pub fn description(&self) -> Option<Description> {
        self.describe.map(|describe| describe())
    }
}

impl<T: Input> Input for &T {
    fn index(&self, request: &Request<'_>, read: &mut dyn FnMut(Index<'_>)) -> Result<(), Issue> {
        (**self).index(request, read)
    }

    fn skips_unread(&self) -> bool {
        (**self).skips_unread()
    }

    fn describer<C: Described>() -> Option<Describe> {
        T::describer::<C>()
    }
}

impl Input for &(dyn Input + '_) {
    fn index(&self, request: &Request<'_>, read: &mut dyn FnMut(Index<'_>)) -> Result<(), Issue> {
        (**self).index(request, read)
    }

    fn skips_unread(&self) -> bool {
        (**self).skips_unread()
    }

    fn describer<C: Described>() -> Option<Describe> {
        Some(C::describe_type)
    }
}
