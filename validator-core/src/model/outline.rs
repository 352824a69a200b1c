//! The bare shape of a schema, for decisions that are made before its values are read.

use super::spec::Spec;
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

    /// The outline of the value under a form key.
    pub(crate) fn at(self, key: &[u8]) -> Option<Self> {
        key::segments(key).try_fold(self, |outline, segment| outline.member(segment.raw, 0))
    }

    fn member(self, name: &[u8], depth: usize) -> Option<Self> {
        match self {
            _ if depth > Self::DEEPEST => None,
            Self::Unknown | Self::Bool => None,
            Self::List(item) => Some(item()),
            Self::AnyOf(variants) => variants.iter().find_map(|variant| variant().member(name, depth + 1)),
            Self::Record { fields, values, .. } => fields.iter().zip(values).find_map(|(spec, value)| {
                if spec.has(Spec::UNNAMED) {
                    return value().member(name, depth + 1);
                }
                spec.aliases.iter().chain([&spec.name]).any(|own| own.as_bytes() == name).then(value)
            }),
        }
    }
}
