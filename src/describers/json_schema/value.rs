//! The schema of a type.

use serde_json::{Map, Value, json};

use super::absent::Absent;
use super::algebra::{and, annotate, any, anything};
use super::{Builder, defaults};
use crate::__private::Spec;
use crate::__private::describe::{DescriptionFacts, FieldFacts};
use crate::describe::Variant;
use crate::{Description, Kind};

/// Whether it goes in `$defs`: a derived type that holds other values, and so might hold itself.
#[inline]
pub(super) fn is_defined(description: &Description) -> bool {
    !description.id().is_empty()
        && matches!(description.kind(), Kind::List | Kind::Map | Kind::Struct | Kind::Tagged | Kind::Untagged)
}

impl Builder {
    /// What a value that isn't absent must be. `specs` are the attributes that it stands under.
    #[inline]
    pub(super) fn value(&mut self, description: &Description, specs: &[&Spec]) -> Value {
        match is_defined(description) {
            true => self.define(description, |builder, description| builder.inline(description, &[])),
            false => self.inline(description, specs),
        }
    }

    #[inline]
    fn inline(&mut self, description: &Description, outer: &[&Spec]) -> Value {
        let inner = description.wrappers().iter().map(|inner| inner.spec());
        let specs: Vec<&Spec> = outer.iter().copied().chain(inner).collect();
        let mut schema = match description.kind() {
            Kind::Struct | Kind::Tagged => self.object(description),
            Kind::Untagged => any(description.variants().iter().map(|variant| self.variant(variant))),
            Kind::List => {
                let mut schema = json!({"type": "array", "items": self.item(description, &specs)});
                annotate(&mut schema, "minItems", description.length());
                annotate(&mut schema, "maxItems", description.length());
                schema
            }
            Kind::Map => {
                let mut schema =
                    json!({"type": "object", "additionalProperties": self.item(description, &specs)});
                annotate(&mut schema, "propertyNames", description.key().and_then(|key| self.key(key)));
                schema
            }
            _ => single(description, specs.iter().any(|spec| spec.date_format.is_some())),
        };
        schema = self.ruled(schema, description, description.rules());
        annotate(&mut schema, "description", description.doc());
        schema
    }

    #[inline]
    fn variant(&mut self, variant: &Variant) -> Value {
        let mut schema = match variant.value() {
            // Fields in braces have no type of their own to be defined as.
            Some(value) if value.kind() == Kind::Struct && value.name() == Some(variant.ident()) => {
                self.inline(value, &[])
            }
            Some(value) => self.value(value, &[]),
            None => one_of(spellings(variant).collect()),
        };
        annotate(&mut schema, "title", variant.label());
        annotate(&mut schema, "description", variant.doc());
        schema
    }

    /// An item of a list, or a value of a map.
    #[inline]
    pub(super) fn item(&mut self, list: &Description, specs: &[&Spec]) -> Value {
        let Some(item) = list.item() else { return anything() };
        let specs: Vec<&Spec> = specs.iter().flat_map(|spec| spec.each.into_iter().chain([*spec])).collect();
        let schema = self.value(item, &specs);
        let takes_null = item.kind() == Kind::Any || self.fits(&Absent::of_type(item), &schema, true);
        self.with_null(schema, takes_null)
    }

    /// What the keys of a map must be, if more than text.
    #[inline]
    fn key(&mut self, key: &Description) -> Option<Value> {
        let schema = match key.kind() {
            Kind::Integer if key.bounds().is_some_and(|(min, _)| min >= 0) => json!({"pattern": "^[0-9]+$"}),
            Kind::Integer => json!({"pattern": "^-?[0-9]+$"}),
            Kind::Bool => json!({"enum": ["true", "false"]}),
            Kind::Number => return None,
            _ if key.format() == "custom" => return None,
            _ => self.inline(key, &[]),
        };
        Some(schema).filter(|schema| *schema != json!({"type": "string"}))
    }
}

/// A variant's name or tag, then its aliases.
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

#[inline]
fn single(description: &Description, has_date_format: bool) -> Value {
    let text = |format: &str| json!({"type": "string", "format": format});
    match (description.kind(), description.format()) {
        (Kind::Any, _) => anything(),
        (_, "custom") => json!({"type": ["string", "number", "boolean"]}),
        (Kind::Bool, _) => json!({"type": "boolean"}),
        (Kind::Number, _) => json!({"type": "number"}),
        (Kind::Integer, _) => integer(description),
        (Kind::Choice, _) => choice(description.variants()),
        (Kind::File, _) => text("binary"),
        (Kind::Date, _) if !has_date_format => text("date"),
        (Kind::Time, _) if !has_date_format => text("time-local"),
        (Kind::DateTime, _) if !has_date_format => text("date-time-local"),
        (Kind::Instant, _) if !has_date_format => text("date-time"),
        (_, "char") => json!({"type": "string", "minLength": 1, "maxLength": 1}),
        (_, name) => and(json!({"type": "string"}), format(name).unwrap_or_else(anything)),
    }
}

/// The format that a rule or a type of this name has.
#[inline]
pub(super) fn format(name: &str) -> Option<Value> {
    match name {
        "email" | "uuid" | "ipv4" | "ipv6" | "hostname" => Some(json!({"format": name})),
        "url" => Some(json!({"format": "uri"})),
        "ip" => Some(json!({"anyOf": [{"format": "ipv4"}, {"format": "ipv6"}]})),
        _ => None,
    }
}

#[inline]
fn integer(description: &Description) -> Value {
    let mut schema = json!({"type": "integer"});
    if let Some((min, max)) = description.bounds() {
        annotate(&mut schema, "minimum", i64::try_from(min).ok());
        annotate(&mut schema, "maximum", u64::try_from(max).ok());
        if description.format() == "non-zero" && min <= 0 {
            schema["not"] = json!({"const": 0});
        }
    }
    schema
}

#[inline]
fn choice(variants: &[Variant]) -> Value {
    let choices: Vec<Value> = variants.iter().flat_map(spellings).collect();
    let mut schema = json!({});
    annotate(&mut schema, "type", choices.iter().all(Value::is_string).then_some("string"));
    schema["enum"] = choices.into();
    let docs = variants.iter().filter_map(|variant| Some((variant.name().into(), variant.doc()?.into())));
    annotate(&mut schema, "x-enumDescriptions", Some(Map::from_iter(docs)).filter(|docs| !docs.is_empty()));
    schema
}
