//! The fields and variants of a description.

use std::fmt;

use super::description::{Description, Lazy};
use super::rule::Rule;
use super::spec::{Choice, Spec};
use crate::{FormData, Kind};

/// A field of a struct or a variant.
pub struct Field {
    pub(crate) spec: &'static Spec,
    pub(crate) value: Lazy,
    pub(crate) rules: Vec<Rule>,
    pub(crate) default: Option<fn() -> FormData>,
}

impl Field {
    /// Its name on the wire.
    #[inline]
    #[must_use]
    pub fn name(&self) -> &str {
        self.spec.name
    }

    /// Its name in Rust.
    #[inline]
    #[must_use]
    pub fn ident(&self) -> &str {
        self.spec.ident
    }

    /// Its other names on the wire.
    #[inline]
    #[must_use]
    pub fn aliases(&self) -> &[&str] {
        self.spec.aliases
    }

    /// Its `label`.
    #[inline]
    #[must_use]
    pub fn label(&self) -> Option<&str> {
        self.spec.label
    }

    /// Its doc comment.
    #[inline]
    #[must_use]
    pub fn doc(&self) -> Option<&str> {
        self.spec.doc
    }

    /// What it reads. For a converted field that is the type of its `from`.
    #[inline]
    #[must_use]
    pub fn value(&self) -> &Description {
        self.value.get()
    }

    /// The rules about it or something inside it, in the order in which they run. Its type's own
    /// are in [`value`](Self::value).
    #[inline]
    #[must_use]
    pub fn rules(&self) -> &[Rule] {
        &self.rules
    }

    /// Whether its fields stand among its parent's.
    #[inline]
    #[must_use]
    pub fn is_flattened(&self) -> bool {
        self.spec.has(Spec::FLATTEN)
    }

    /// Whether it, or the inside of its newtype, says `secret`.
    #[inline]
    #[must_use]
    pub fn is_secret(&self) -> bool {
        self.layers().any(|field| field.spec.has(Spec::SECRET))
    }

    /// Whether it has a default, whatever the other fields are.
    #[inline]
    #[must_use]
    pub fn has_default(&self) -> bool {
        self.layers().any(|field| field.spec.has(Spec::DEFAULT))
    }

    /// Whether leaving it out of a form is always a `required` issue at this field.
    #[inline]
    #[must_use]
    pub fn is_required(&self) -> bool {
        let value = self.value();
        let has_empty_form = match value.kind() {
            Kind::List => value.length.is_none_or(|length| length == 0),
            kind => matches!(kind, Kind::Bool | Kind::Map | Kind::Struct | Kind::Tagged),
        };
        let is_relieved = |rule: &Rule| rule.target.is_empty() && matches!(rule.name(), "default" | "ignore");
        let may_lack = value.optional || has_empty_form || self.has_default();
        !(may_lack || self.spec.has(Spec::PATCH | Spec::FLATTEN) || self.rules.iter().any(is_relieved))
    }

    /// Its default as a form, with paths that start inside the field. It is evaluated now, unless it
    /// needs a context or other fields.
    #[inline]
    pub(crate) fn default_form(&self) -> Option<FormData> {
        let field = self.layers().find(|field| field.spec.has(Spec::DEFAULT))?;
        field.default.map(|default| default())
    }

    /// This, then the insides of its newtypes.
    #[inline]
    pub(crate) fn layers(&self) -> impl Iterator<Item = &Self> {
        std::iter::once(self).chain(&self.value().wrappers)
    }
}

impl fmt::Debug for Field {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Field")
            .field("name", &self.name())
            .field("kind", &self.value().kind())
            .field("rules", &self.rules)
            .finish_non_exhaustive()
    }
}

/// A variant of an enum.
pub struct Variant {
    pub(crate) choice: &'static Choice,
    pub(crate) value: Option<Lazy>,
}

impl Variant {
    /// Its name on the wire, or its tag as text.
    #[inline]
    #[must_use]
    pub fn name(&self) -> &str {
        self.choice.name
    }

    /// Its name in Rust.
    #[inline]
    #[must_use]
    pub fn ident(&self) -> &str {
        self.choice.ident
    }

    /// Its other names on the wire.
    #[inline]
    #[must_use]
    pub fn aliases(&self) -> &[&str] {
        self.choice.aliases
    }

    /// Its `label`.
    #[inline]
    #[must_use]
    pub fn label(&self) -> Option<&str> {
        self.choice.label
    }

    /// Its doc comment.
    #[inline]
    #[must_use]
    pub fn doc(&self) -> Option<&str> {
        self.choice.doc
    }

    /// What it holds. A variant that is only a name has nothing; in a tagged enum it is an empty struct.
    /// Content that is sent under a key of its own is described as a struct with that one field.
    #[inline]
    #[must_use]
    pub fn value(&self) -> Option<&Description> {
        self.value.as_ref().map(Lazy::get)
    }
}

impl fmt::Debug for Variant {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Variant").field("name", &self.name()).finish_non_exhaustive()
    }
}
