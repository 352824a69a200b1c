//! Enums that aren't objects with a tag among their members: names, and untagged and externally tagged ones.

use serde_json::{Map, Value, json};

use super::algebra::{and, annotate, any, anything};
use super::{Builder, defaults};
use crate::__private::describe::DescriptionFacts;
use crate::describe::Variant;
use crate::{Description, Kind};

/// A variant's name or tag, then its aliases.
#[inline]
pub(super) fn spellings(variant: &Variant) -> impl Iterator<Item = Value> {
    std::iter::once(defaults::tag(variant)).chain(variant.aliases().iter().map(|alias| (*alias).into()))
}

#[inline]
pub(super) fn one_of(choices: Vec<Value>) -> Value {
    match &choices[..] {
        [only] => json!({"const": only}),
        _ => json!({"enum": choices}),
    }
}

/// The variant that takes every unknown name.
pub(super) fn other(description: &Description) -> Option<&Variant> {
    crate::__private::other_variant(description)
}

/// The names that pick a variant.
#[inline]
pub(super) fn names_of(variant: &Variant, owner: &Description) -> Value {
    if other(owner).is_none_or(|other| other.ident() != variant.ident()) {
        return one_of(spellings(variant).collect());
    }
    let known = owner.variants().iter().filter(|known| known.ident() != variant.ident());
    let known: Vec<Value> = known.flat_map(spellings).collect();
    let is_text = defaults::tag(variant).is_string();
    let name = if is_text { json!({"type": "string"}) } else { anything() };
    if known.is_empty() { name } else { and(name, json!({"not": {"enum": known}})) }
}

/// An enum whose variants are only names.
#[inline]
pub(super) fn choice(description: &Description) -> Value {
    let variants = description.variants();
    let choices: Vec<Value> = variants.iter().flat_map(spellings).collect();
    let mut schema = json!({});
    annotate(&mut schema, "type", choices.iter().all(Value::is_string).then_some("string"));
    // With an `other` variant the list is open, and the known names are still worth showing.
    match other(description) {
        Some(_) => schema["anyOf"] = json!([{"enum": choices}, {}]),
        None => schema["enum"] = choices.into(),
    }
    let docs = variants.iter().filter_map(|variant| Some((variant.name().into(), variant.doc()?.into())));
    annotate(&mut schema, "x-enumDescriptions", Some(Map::from_iter(docs)).filter(|docs| !docs.is_empty()));
    schema
}

/// An object that has a member under one of the variant's names.
#[inline]
pub(super) fn keyed(variant: &Variant, owner: &Description) -> Value {
    match other(owner).is_some_and(|other| other.ident() == variant.ident()) {
        true => json!({"minProperties": 1, "propertyNames": names_of(variant, owner)}),
        false => any(spellings(variant).map(|name| json!({"required": [name]}))),
    }
}

impl Builder {
    /// An untagged or externally tagged enum.
    #[inline]
    pub(super) fn union(&mut self, description: &Description) -> Value {
        let is_external = description.format() == "external";
        any(description.variants().iter().map(|variant| {
            let mut schema =
                if is_external { self.external(variant, description) } else { self.untagged(variant) };
            annotate(&mut schema, "title", variant.label());
            annotate(&mut schema, "description", variant.doc());
            schema
        }))
    }

    #[inline]
    fn untagged(&mut self, variant: &Variant) -> Value {
        match variant.value() {
            // Fields in braces have no type of their own to be defined as.
            Some(value) if value.kind() == Kind::Struct && value.name() == Some(variant.ident()) => {
                self.inline(value, &[])
            }
            Some(value) if self.mode.is_exact && value.is_optional() => {
                let schema = self.value(value, &[]);
                self.with_null(schema, true)
            }
            Some(value) => self.value(value, &[]),
            None if self.mode.is_exact => json!({"type": "null"}),
            None => one_of(spellings(variant).collect()),
        }
    }

    #[inline]
    fn external(&mut self, variant: &Variant, owner: &Description) -> Value {
        let mut object = and(json!({"type": "object"}), keyed(variant, owner));
        // A deep patch may remove the stored variant's member beside it.
        annotate(&mut object, "maxProperties", Some(1).filter(|_| !self.mode.is_merged));
        match variant.value().and_then(|value| Some((value, value.fields().first()?))) {
            Some((value, content)) => and(object, self.field(value, content)),
            None => any([
                names_of(variant, owner),
                and(object, json!({"additionalProperties": {"type": "null"}})),
            ]),
        }
    }
}
