//! What a failed parse returns.

#[cfg(feature = "json")]
mod deserialize;
mod english;
mod errors;
pub(crate) mod limits;
pub(crate) mod location;
pub(crate) mod order;
mod render;
#[cfg(feature = "json")]
mod serialize;
#[allow(missing_docs, reason = "the English text says what each is")]
pub mod templates;

use std::borrow::Cow;
use std::error::Error;
use std::fmt;
use std::sync::{Arc, OnceLock};

pub use errors::{Errors, Issues};
pub use location::Location;
use order::IssueOrder;
use templates::Template;

use crate::{Locale, Param, Params};

/// The error behind an [`Issue::internal`].
pub(crate) type Failure = Arc<dyn Error + Send + Sync>;

type Fallback = fn(&Details) -> &'static Template;

/// One thing that is wrong with the input: where, what, and how to say it.
///
/// ```
/// use formwork::Issue;
///
/// let issue = Issue::new("too_heavy")
///     .with_message("must weigh at most {max} kg")
///     .with_param("max", 40)
///     .at("weight");
/// assert_eq!(issue.to_string(), "weight: must weigh at most 40 kg");
/// ```
#[derive(Clone, thiserror::Error)]
#[error("{}{}{}", OneLine(self.path()), if self.path().is_empty() { "" } else { ": " }, OneLine(self.message()))]
pub struct Issue(pub(crate) Box<Details>);

#[derive(Clone)]
pub(crate) struct Details {
    pub(crate) path: Cow<'static, str>,
    pub(crate) code: Cow<'static, str>,
    pub(crate) params: Params,
    /// The built-in message. It stays when a rule's `code = "…"` replaces the code.
    pub(crate) template: Option<&'static Template>,
    /// Finds a template by the code, if there is none. Only [`Issue::new`] links them all.
    pub(crate) fallback: Fallback,
    /// The user's message, which comes before the built-in one.
    pub(crate) wording: Option<Wording>,
    pub(crate) label: Option<&'static str>,
    pub(crate) locale: Option<Locale>,
    pub(crate) failure: Option<Failure>,
    pub(crate) location: Option<Location>,
    /// Set if this is the issue of an untagged enum.
    pub(crate) variants: Option<Box<FailedVariants>>,
    pub(crate) order: IssueOrder,
    /// Orders the issues of one path, since async checks end in any order.
    pub(crate) rank: u16,
    /// Messages are rendered when first read: many callers only look at codes.
    rendered: OnceLock<String>,
}

/// Why no variant of an untagged enum fits.
#[derive(Clone)]
pub(crate) struct FailedVariants {
    /// For each item of the parameter `expected`, its id in a catalogue. Names of fields and variants have none.
    pub(crate) phrase_ids: Vec<Option<&'static str>>,
    /// The issues of each variant that was plainly meant.
    pub(crate) causes: Vec<Vec<Issue>>,
}

#[derive(Clone)]
pub(crate) enum Wording {
    /// Written by the programmer; `{name}` stands for a parameter.
    Pattern(Cow<'static, str>),
    /// An error's text. It may hold what was typed, so braces in it mean nothing.
    Plain(String),
}

impl Issue {
    /// An issue with this code, at the field whose check returns it.
    #[must_use]
    pub fn new(code: impl Into<Cow<'static, str>>) -> Self {
        Self::of(code.into(), None, render::fallback)
    }

    #[inline]
    pub(crate) fn of(
        code: Cow<'static, str>,
        template: Option<&'static Template>,
        fallback: Fallback,
    ) -> Self {
        // Allocating first lets the fields be written in place, and not copied from the stack.
        Self(Box::write(
            Box::new_uninit(),
            Details {
                path: Cow::Borrowed(""),
                code,
                params: Params::default(),
                template,
                fallback,
                wording: None,
                label: None,
                locale: None,
                failure: None,
                location: None,
                variants: None,
                order: IssueOrder::default(),
                rank: 0,
                rendered: OnceLock::new(),
            },
        ))
    }

    /// A check failed through no fault of the input: the database is down, say.
    ///
    /// [`Errors::failure`] gives `error` to the program. Its text is never part of a message and
    /// is never serialized.
    #[must_use]
    pub fn internal(error: impl Into<Box<dyn Error + Send + Sync>>) -> Self {
        let mut issue = templates::INTERNAL.issue();
        issue.0.failure = Some(Arc::from(error.into()));
        issue
    }

    /// Sets the message. `{name}` in it stands for the parameter of that name, if there is one.
    #[must_use]
    pub fn with_message(self, message: impl Into<Cow<'static, str>>) -> Self {
        self.worded(Wording::Pattern(message.into()))
    }

    /// Adds a parameter, or replaces the one of that name.
    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    #[must_use]
    pub fn with_param(mut self, name: impl Into<Cow<'static, str>>, value: impl Into<Param>) -> Self {
        self.0.params.set(name.into(), value.into());
        self.0.rendered.take();
        self
    }

    /// Places the issue at a field, or deeper (`"rows[2].qty"`).
    ///
    /// The path starts inside the value that carries the check if that has such a field or row,
    /// and otherwise at the struct around it. A field goes by its name in Rust or on the wire, a
    /// row by its position in the parsed list; the issue then has the names that the client sent.
    #[must_use]
    pub fn at(mut self, path: impl Into<Cow<'static, str>>) -> Self {
        self.0.path = path.into();
        self
    }

    /// Where the issue is, in the names that the client sent. The whole input is `""`.
    #[must_use]
    pub fn path(&self) -> &str {
        &self.0.path
    }

    /// What is wrong, for programs: `required`, `too_big`, or a code of your own.
    #[must_use]
    pub fn code(&self) -> &str {
        &self.0.code
    }

    /// What is wrong, for the person who filled in the form.
    #[must_use]
    pub fn message(&self) -> &str {
        self.0.rendered.get_or_init(|| render::render(&self.0))
    }

    /// The figures behind the message, such as `max`.
    #[must_use]
    pub fn params(&self) -> &Params {
        &self.0.params
    }

    /// The `label` of the field that the issue is at, if it has one, in the issue's locale.
    #[must_use]
    pub fn label(&self) -> Option<&str> {
        let label = self.0.label?;
        let locale = self.0.locale.as_ref();
        Some(locale.map_or(label, |locale| locale.translate(label)))
    }

    /// Where the issue is in its file, if the input was one.
    #[must_use]
    pub fn location(&self) -> Option<Location> {
        self.0.location.clone()
    }

    pub(crate) fn worded(mut self, wording: Wording) -> Self {
        self.0.wording = Some(wording);
        self.0.rendered.take();
        self
    }

    pub(crate) fn set_locale(&mut self, locale: Option<&Locale>) {
        self.0.locale = locale.cloned();
        self.0.rendered.take();
    }
}

/// Escapes control characters. A path can hold a key that the client chose, which must not forge a
/// line in a log.
struct OneLine<'a>(&'a str);

impl fmt::Display for OneLine<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|c| match c.is_control() {
            true => write!(f, "{}", c.escape_default()),
            false => fmt::Write::write_char(f, c),
        })
    }
}

impl fmt::Debug for Issue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Issue")
            .field("path", &self.path())
            .field("code", &self.code())
            .field("message", &self.message())
            .field("params", self.params())
            .finish()
    }
}

impl PartialEq for Issue {
    fn eq(&self, other: &Self) -> bool {
        self.path() == other.path()
            && self.code() == other.code()
            && self.params() == other.params()
            && self.message() == other.message()
    }
}

impl Eq for Issue {}
