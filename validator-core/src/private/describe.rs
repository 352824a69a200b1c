//! What the describers know of a schema beyond its public description.

pub use crate::engine::offers::{Offer, offers, offers_async};
use crate::engine::parser::Parser;
use crate::model::condition::Condition;
pub use crate::model::rule::{Inside, RuleKind};
pub use crate::model::spec::WidgetKind;
use crate::model::spec::{Choice, Spec};
use crate::{Description, Field, FormData, Locale, Rule, Variant};

/// Declares a trait together with its one impl. Unlike inherent methods, its methods stay out of the public API.
macro_rules! facts {
    ($trait:ident for $type:ty {
        $($(#[$doc:meta])* fn $name:ident $(<$lifetime:lifetime>)? ($($parameters:tt)*) -> $result:ty $body:block)*
    }) => {
        pub trait $trait {
            $($(#[$doc])* fn $name $(<$lifetime>)? ($($parameters)*) -> $result;)*
        }

        impl $trait for $type {
            $(#[inline] fn $name $(<$lifetime>)? ($($parameters)*) -> $result $body)*
        }
    };
}

facts! {
    DescriptionFacts for Description {
        /// Tells a derived type from any other. Empty for the rest.
        fn id(&self) -> &'static str { self.id }
        /// What a built-in type is beyond its kind, such as `ipv4`; `custom` for a `parse_with`.
        fn format(&self) -> &'static str { self.format }
        /// The range of an integer type.
        fn bounds(&self) -> Option<(i128, u128)> { self.bounds }
        /// The length of an array.
        fn length(&self) -> Option<usize> { self.length }
        fn is_set(&self) -> bool { self.is_set }
        fn deny_unknown(&self) -> bool { self.deny_unknown }
        /// Whether the type says `exact`.
        fn is_exact(&self) -> bool { self.is_exact }
        /// The attributes inside the newtypes that this is wrapped in, the outermost first.
        fn wrappers(&self) -> &[Field] { &self.wrappers }
        /// The names of its fields on the wire, through `flatten`.
        fn names(&self) -> Vec<&'static str> { Self::names(self) }
        /// The field that `path` starts with, or the flattened one that has it, and the path in there.
        fn find<'p>(&self, path: &'p [u8]) -> Option<(&Field, &'p [u8])> { Self::find(self, path) }
    }
}

facts! {
    FieldFacts for Field {
        fn spec(&self) -> &'static Spec { self.spec }
        /// Its default as a form, with paths that start inside the field.
        fn default_form(&self) -> Option<FormData> { Self::default_form(self) }
        /// This field, then the insides of its newtypes.
        fn layers(&self) -> impl Iterator<Item = &Field> { Self::layers(self) }
    }
}

facts! {
    VariantFacts for Variant {
        fn choice(&self) -> &'static Choice { self.choice }
    }
}

facts! {
    RuleFacts for Rule {
        fn kind(&self) -> RuleKind { self.kind }
        /// What it is about, from the field or type that lists it.
        fn steps(&self) -> &[Inside] { &self.target }
        /// The `when`s that it lies in, the outermost first, and whether in their `then`.
        fn branches(&self) -> &[(&'static Condition, bool)] { &self.branches }
        /// The other fields of a relation, from the struct that declares it.
        fn peers(&self) -> &[Vec<Inside>] { &self.peers }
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

/// The description of a type of the facade that has no parts.
#[inline]
pub fn of_kind(kind: crate::Kind) -> Description {
    Description::of(kind)
}
