//! The bare shape of a schema, for decisions that are made before its values are read.

use std::borrow::Cow;

use super::spec::{Choice, Spec};
use crate::Kind;
use crate::base::key;

/// Gives the outline of a type. It is a function, since a type can hold itself.
pub type Outliner = fn() -> Outline;

/// Gives the outline of the value under a form key.
pub type OutlineAt<'a> = &'a dyn Fn(&[u8]) -> Option<Outline>;

/// How a type is laid out. Unlike a `Description` it costs nothing to make, and links no rule.
#[derive(Clone, Copy)]
pub enum Outline {
    /// Anything may be read.
    Unknown,
    Bool,
    List(Outliner),
    Map(Outliner),
    /// Named fields, with an outline for each.
    Record {
        fields: &'static [Spec],
        values: &'static [Outliner],
        denies_unknown: bool,
    },
    /// The variants of an enum.
    AnyOf(&'static [Outliner]),
}

impl Outline {
    /// An enum can hold itself with no name in between.
    const DEEPEST: usize = 8;

    /// The outline of an enum's tag, which may be a checkbox.
    #[must_use]
    pub fn of_tag(choices: &[Choice]) -> Self {
        if choices.iter().any(|choice| choice.kind == Kind::Bool) { Self::Bool } else { Self::Unknown }
    }

    /// The outline of the value under a form key.
    pub(crate) fn at(self, key: &[u8]) -> Option<Self> {
        key::segments(key).try_fold(self, |outline, segment| outline.member(segment.raw, 0))
    }

    /// Whether any variant of this enum has a struct or a map at `steps` that reads the member `name`.
    pub(crate) fn has_member(self, steps: &[Cow<'_, str>], name: &str) -> bool {
        let Self::AnyOf(variants) = self else { return false };
        let group = |variant: Self| {
            steps.iter().try_fold(variant, |outline, step| outline.member(step.as_bytes(), 0))
        };
        let mut groups = variants.iter().filter_map(|variant| group(variant()));
        groups.any(|group| !matches!(group, Self::List(_)) && group.member(name.as_bytes(), 0).is_some())
    }

    fn member(self, name: &[u8], depth: usize) -> Option<Self> {
        match self {
            _ if depth > Self::DEEPEST => None,
            Self::Unknown | Self::Bool => None,
            Self::List(item) | Self::Map(item) => Some(item()),
            Self::AnyOf(variants) => variants.iter().find_map(|variant| variant().member(name, depth + 1)),
            Self::Record { fields, values, .. } => {
                let is_named =
                    |spec: &Spec| spec.aliases.iter().chain([&spec.name]).any(|own| own.as_bytes() == name);
                let parts =
                    |flat| fields.iter().zip(values).filter(move |(spec, _)| spec.has(Spec::UNNAMED) == flat);
                let own = parts(false).find(|(spec, _)| is_named(spec)).map(|(_, value)| value());
                own.or_else(|| parts(true).find_map(|(_, value)| value().member(name, depth + 1)))
            }
        }
    }
}
