//! What follows from the model: which fields a rule reads, and when it can run.

use proc_macro2::{Ident, Span};
use syn::Type;
use syn::spanned::Spanned;

use super::{
    Bound, Check, Cleaner, Condition, Field, FieldPath, Limit, Operand, Options, Record, Rule, Schema, Scope,
    Shape, Step, Test, TextRule,
};
use crate::gather::Gather;
use crate::tokens::name;

impl FieldPath {
    pub(crate) fn of(root: &Ident) -> Self {
        Self { root: root.clone(), steps: Vec::new() }
    }

    pub(crate) fn spelled(&self) -> String {
        let steps = self.steps.iter().map(|step| match step {
            Step::Field(field) => format!(".{}", name(field)),
            Step::Rows(_) => "[..]".into(),
        });
        name(&self.root) + &steps.gather::<String>()
    }
}

impl Check {
    /// Stands in for a conversion that was refused.
    pub(crate) fn refused(span: Span) -> Self {
        let body = syn::parse_quote!(__fw::unconvertible());
        Self { bindings: Vec::new(), body, closure: None, is_async: false, span }
    }

    pub(crate) fn places(&self) -> impl Iterator<Item = &FieldPath> {
        self.bindings.iter().filter_map(|binding| match &binding.operand {
            Operand::FieldPath(place) => Some(place),
            _ => None,
        })
    }

    pub(crate) fn has_subject(&self) -> bool {
        self.bindings.iter().any(|binding| matches!(binding.operand, Operand::Subject))
    }

    pub(crate) fn has_context(&self) -> bool {
        self.bindings.iter().any(|binding| matches!(binding.operand, Operand::Context(_)))
    }
}

impl Condition {
    pub(crate) fn places(&self) -> Vec<&FieldPath> {
        match self {
            Self::Is(place, _) => vec![place],
            Self::Holds(check) => check.places().gather(),
        }
    }
}

impl Scope {
    pub(crate) fn are_same(one: &[Self], other: &[Self]) -> bool {
        let is_same = |pair| match pair {
            (&Self::When(one, then), &Self::When(other, also)) => (one, then) == (other, also),
            (Self::Each(_), Self::Each(_)) | (Self::Keys(_), Self::Keys(_)) => true,
            _ => false,
        };
        one.len() == other.len() && one.iter().zip(other).all(is_same)
    }
}

impl Cleaner {
    pub(crate) fn span(&self) -> Span {
        match self {
            Self::Lowercase(span) | Self::Uppercase(span) | Self::Nfc(span) | Self::Nfkc(span) => *span,
            Self::Function(function) => function.span(),
        }
    }
}

impl Bound {
    pub(crate) const ALL: [Self; 4] = [Self::Min, Self::Gt, Self::Max, Self::Lt];

    /// Its name in the attribute.
    pub(crate) fn key(self) -> &'static str {
        match self {
            Self::Min => "min",
            Self::Gt => "gt",
            Self::Max => "max",
            Self::Lt => "lt",
        }
    }
}

impl TextRule {
    /// The user's expression, if it takes one.
    fn argument(&self) -> Option<&Check> {
        match self {
            Self::SharedPattern(check)
            | Self::Contains(check)
            | Self::StartsWith(check)
            | Self::EndsWith(check) => Some(check),
            Self::Plain(_)
            | Self::Alphanumeric
            | Self::Email { .. }
            | Self::Url(_)
            | Self::Phone(_)
            | Self::Pattern(..) => None,
        }
    }
}

impl Rule {
    /// All the user code in it.
    pub(crate) fn checks(&self) -> Vec<&Check> {
        match &self.test {
            Test::Text(rule) => rule.argument().into_iter().gather(),
            Test::Range(_, Limit::Value(check))
            | Test::MultipleOf(check)
            | Test::Choices(check)
            | Test::Refine(check, _) => vec![check],
            Test::Default(default) => vec![&default.value],
            Test::Length(bounds, _) => bounds.iter().flatten().gather(),
            Test::Size(bounds) => bounds.iter().flatten().gather(),
            Test::OneOf(values) | Test::NoneOf(values) => values.iter().gather(),
            Test::Range(_, Limit::Field(_))
            | Test::MediaType { .. }
            | Test::Accepted
            | Test::Equals(_)
            | Test::Unique(_)
            | Test::Relation(..)
            | Test::Ignore => Vec::new(),
        }
    }

    /// The check, where it is one that can read fields.
    pub(crate) fn reading_check(&mut self) -> Option<&mut Check> {
        match &mut self.test {
            Test::Range(_, Limit::Value(check)) | Test::Choices(check) | Test::Refine(check, _) => {
                Some(check)
            }
            Test::Default(default) => Some(&mut default.value),
            _ => None,
        }
    }

    /// The places whose values it needs, apart from those of its conditions.
    pub(crate) fn reads(&self) -> Vec<&FieldPath> {
        match &self.test {
            Test::Range(_, Limit::Field(place)) | Test::Equals(place) => vec![place],
            _ => self.checks().into_iter().flat_map(Check::places).gather(),
        }
    }

    /// The places, besides its carrier, where it can put an issue.
    pub(crate) fn targets(&self) -> &[FieldPath] {
        match &self.test {
            Test::Refine(_, places) | Test::Relation(_, places) => places,
            _ => &[],
        }
    }

    pub(crate) fn branches(&self) -> impl Iterator<Item = (usize, bool)> {
        self.scopes.iter().filter_map(|scope| match scope {
            Scope::When(condition, then) => Some((*condition, *then)),
            _ => None,
        })
    }

    pub(crate) fn is_async(&self) -> bool {
        self.checks().iter().any(|check| check.is_async)
    }

    pub(crate) fn is_on(&self, field: &Field) -> bool {
        self.carrier.as_ref() == Some(&field.ident)
    }

    /// It reads no other field, and reports at no other.
    pub(crate) fn is_alone(&self) -> bool {
        let is_carrier =
            |place: &&FieldPath| Some(&place.root) == self.carrier.as_ref() && place.steps.is_empty();
        let is_relation = matches!(self.test, Test::Relation(..));
        let reads = self.reads();
        let stays = self.targets().iter().all(|place| Some(&place.root) == self.carrier.as_ref());
        self.carrier.is_some()
            && !is_relation
            && self.branches().next().is_none()
            && reads.iter().all(is_carrier)
            && stays
    }

    /// It decides whether its field is valid.
    pub(crate) fn is_own(&self) -> bool {
        self.is_alone() && !self.is_async()
    }

    /// It is a function of the whole struct.
    pub(crate) fn is_whole(&self) -> bool {
        self.carrier.is_none() && self.checks().iter().any(|check| check.has_subject())
    }
}

impl Record {
    pub(crate) fn position(&self, ident: &Ident) -> Option<usize> {
        self.fields.iter().position(|field| name(&field.ident) == name(ident))
    }

    pub(crate) fn has_choices(&self) -> bool {
        self.rules.iter().any(|rule| matches!(rule.test, Test::Choices(_)))
    }

    pub(crate) fn is_async(&self) -> bool {
        self.rules.iter().any(Rule::is_async) || self.fields.iter().any(Field::waits)
    }

    /// The places that the conditions around a rule read.
    pub(crate) fn gated_by<'a>(&'a self, rule: &'a Rule) -> impl Iterator<Item = &'a FieldPath> {
        rule.branches().flat_map(|(condition, _)| self.conditions[condition].places())
    }

    /// The fields whose values a rule needs.
    pub(crate) fn needed_by(&self, rule: &Rule) -> Vec<usize> {
        let needs_carrier = !matches!(rule.test, Test::Relation(..) | Test::Default(_) | Test::Ignore)
            && (!matches!(rule.test, Test::Refine(..))
                || rule.scopes.iter().any(|scope| !matches!(scope, Scope::When(..))));
        let places = rule.reads().into_iter().chain(self.gated_by(rule)).map(|place| &place.root);
        self.positions(places.chain(rule.carrier.iter().filter(|_| needs_carrier)))
    }

    /// Every field that a rule has to do with.
    pub(crate) fn involved_in(&self, rule: &Rule) -> Vec<usize> {
        let places = rule.reads().into_iter().chain(self.gated_by(rule)).chain(rule.targets());
        self.positions(places.map(|place| &place.root).chain(&rule.carrier))
    }

    pub(crate) fn positions<'a>(&self, idents: impl Iterator<Item = &'a Ident>) -> Vec<usize> {
        let mut positions: Vec<usize> = idents.filter_map(|ident| self.position(ident)).gather();
        positions.sort_unstable();
        positions.dedup();
        positions
    }

    /// The branches that default or ignore a field.
    pub(crate) fn conditional_defaults<'a>(&'a self, field: &'a Field) -> impl Iterator<Item = &'a Rule> {
        self.rules
            .iter()
            .filter(|rule| rule.is_on(field) && matches!(rule.test, Test::Default(_) | Test::Ignore))
    }

    /// The fields that decide what a field is when it is absent, or whether it is read.
    pub(crate) fn filled_from(&self, field: &Field) -> Vec<usize> {
        let own = field.default.iter().flat_map(|default| default.value.places());
        let mut positions = self.positions(own.map(|place| &place.root));
        positions.extend(self.conditional_defaults(field).flat_map(|rule| self.needed_by(rule)));
        positions
    }

    /// The other fields that a field's conversion reads.
    pub(crate) fn converted_from(&self, field: &Field) -> Vec<usize> {
        let places = field.convert.iter().flat_map(|(_, check)| check.places());
        self.positions(places.map(|place| &place.root).filter(|root| **root != field.ident))
    }
}

impl Options {
    /// Whether the user's function reads it, or its items.
    pub(crate) fn is_hooked(&self) -> bool {
        self.parse_with.is_some() || self.each.as_deref().is_some_and(Self::is_hooked)
    }
}

impl Field {
    /// Its value is only there after async work.
    pub(crate) fn waits(&self) -> bool {
        self.is_async || self.convert.as_ref().is_some_and(|(_, check)| check.is_async)
    }

    /// The type that is read from the input.
    pub(crate) fn raw(&self) -> &Type {
        self.convert.as_ref().map_or(&self.ty, |(raw, _)| raw)
    }
}

impl Schema {
    pub(crate) fn records(&self) -> Vec<&Record> {
        match &self.shape {
            Shape::Struct(record) => vec![record],
            Shape::Enum(choice) => {
                choice.variants.iter().filter_map(|variant| variant.record.as_ref()).gather()
            }
            Shape::Custom => Vec::new(),
        }
    }
}
