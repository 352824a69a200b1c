//! What the describers know of a schema beyond its public description.

pub use crate::engine::offers::{Offer, offers, offers_async};
use crate::engine::parser::Parser;
use crate::model::condition::Condition;
pub use crate::model::rule::{Inside, RuleKind};
pub use crate::model::spec::WidgetKind;
use crate::model::spec::{Choice, Spec};
use crate::{Description, Field, FormData, Locale, Rule, Variant};

pub trait DescriptionFacts {
    /// Tells a derived type from any other. Empty for the rest.
    fn id(&self) -> &'static str;
    /// What a built-in type is beyond its kind, such as `ipv4`; `custom` for a `parse_with`.
    fn format(&self) -> &'static str;
    /// The range of an integer type.
    fn bounds(&self) -> Option<(i128, u128)>;
    /// The length of an array.
    fn length(&self) -> Option<usize>;
    fn is_set(&self) -> bool;
    fn deny_unknown(&self) -> bool;
    /// Whether the type says `exact`.
    fn is_exact(&self) -> bool;
    /// The attributes inside the newtypes that this is wrapped in, the outermost first.
    fn wrappers(&self) -> &[Field];
    /// The names of its fields on the wire, through `flatten`.
    fn names(&self) -> Vec<&'static str>;
    /// The field that `path` starts with, or the flattened one that has it, and the path in there.
    fn find<'p>(&self, path: &'p [u8]) -> Option<(&Field, &'p [u8])>;
}

impl DescriptionFacts for Description {
    fn id(&self) -> &'static str {
        self.id
    }

    fn format(&self) -> &'static str {
        self.format
    }

    fn bounds(&self) -> Option<(i128, u128)> {
        self.bounds
    }

    fn length(&self) -> Option<usize> {
        self.length
    }

    fn is_set(&self) -> bool {
        self.is_set
    }

    fn deny_unknown(&self) -> bool {
        self.deny_unknown
    }

    fn is_exact(&self) -> bool {
        self.is_exact
    }

    fn wrappers(&self) -> &[Field] {
        &self.wrappers
    }

    fn names(&self) -> Vec<&'static str> {
        Self::names(self)
    }

    fn find<'p>(&self, path: &'p [u8]) -> Option<(&Field, &'p [u8])> {
        Self::find(self, path)
    }
}

pub trait FieldFacts {
    fn spec(&self) -> &'static Spec;
    /// Its default as a form, with paths that start inside the field.
    fn default_form(&self) -> Option<FormData>;
    /// This field, then the insides of its newtypes.
    fn layers(&self) -> impl Iterator<Item = &Field>;
}

impl FieldFacts for Field {
    fn spec(&self) -> &'static Spec {
        self.spec
    }

    fn default_form(&self) -> Option<FormData> {
        Self::default_form(self)
    }

    fn layers(&self) -> impl Iterator<Item = &Field> {
        Self::layers(self)
    }
}

pub trait VariantFacts {
    fn choice(&self) -> &'static Choice;
}

impl VariantFacts for Variant {
    fn choice(&self) -> &'static Choice {
        self.choice
    }
}

pub trait RuleFacts {
    fn kind(&self) -> RuleKind;
    /// What it is about, from the field or type that lists it.
    fn steps(&self) -> &[Inside];
    /// The `when`s that it lies in, the outermost first, and whether in their `then`.
    fn branches(&self) -> &[(&'static Condition, bool)];
    /// The other fields of a relation, from the struct that declares it.
    fn peers(&self) -> &[Vec<Inside>];
}

impl RuleFacts for Rule {
    fn kind(&self) -> RuleKind {
        self.kind
    }

    fn steps(&self) -> &[Inside] {
        &self.target
    }

    fn branches(&self) -> &[(&'static Condition, bool)] {
        &self.branches
    }

    fn peers(&self) -> &[Vec<Inside>] {
        &self.peers
    }
}

pub fn locale_of<T, Missing, Given>(parser: &Parser<T, Missing, Given>) -> Option<&Locale> {
    parser.settings.locale.as_ref()
}

pub fn has_time_zone<T, Missing, Given>(parser: &Parser<T, Missing, Given>) -> bool {
    parser.settings.zone.is_some()
}

/// The parser's limits on the number of values and on their depth.
pub fn limits_of<T, Missing, Given>(parser: &Parser<T, Missing, Given>) -> (usize, usize) {
    (parser.settings.limits.values, parser.settings.limits.depth)
}
