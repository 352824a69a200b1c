//! The schema of a type.

use serde_json::{Value, json};

use super::Builder;
use super::absent::Absent;
use super::algebra::{and, annotate, anything};
use super::variants::choice;
use crate::__private::Spec;
use crate::__private::describe::{DescriptionFacts, FieldFacts};
use crate::{Description, Kind};

/// Whether serde reads it, so that nothing is known of what it accepts.
pub(super) fn is_read_by_serde(description: &Description) -> bool {
    matches!(description.format(), "serde" | "serde-with")
}

/// Whether rules see what the user's function returned, and not what was sent.
pub(super) fn is_opaque(description: &Description) -> bool {
    description.format() == "custom" || is_read_by_serde(description)
}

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
        self.within(description, |builder| match is_defined(description) {
            true => builder.define(description),
            false => builder.inline(description, specs),
        })
    }

    /// The same with no link, even for a type that could be defined.
    #[inline]
    pub(super) fn inline(&mut self, description: &Description, outer: &[&Spec]) -> Value {
        let inner = description.wrappers().iter().map(|inner| inner.spec());
        let specs: Vec<&Spec> = outer.iter().copied().chain(inner).collect();
        let mut schema = match description.kind() {
            Kind::Struct if description.format() == "unit" && self.mode.is_exact => json!({"type": "null"}),
            Kind::Struct | Kind::Tagged => self.object(description),
            Kind::Untagged => self.union(description),
            Kind::List if !description.fields().is_empty() => self.tuple(description),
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
            _ => single(description, specs.iter().any(|spec| spec.has_date_format()), self.mode.is_exact),
        };
        schema = self.ruled(schema, description, description.rules(), &specs);
        annotate(&mut schema, "description", description.doc());
        schema
    }

    #[inline]
    fn tuple(&mut self, description: &Description) -> Value {
        let fields = description.fields();
        let mut items = Vec::new();
        for field in fields {
            let schema = self.field_value(field);
            let (takes_null, notes) = (self.leeway(field, &schema, true).null, self.notes(field, &schema));
            items.push(and(self.with_null(schema, takes_null), notes));
        }
        let needed = fields.iter().rposition(|field| !field.has_default()).map_or(0, |last| last + 1);
        json!({"type": "array", "prefixItems": items, "minItems": needed, "maxItems": fields.len()})
    }

    /// An item of a list, or a value of a map.
    #[inline]
    pub(super) fn item(&mut self, list: &Description, specs: &[&Spec]) -> Value {
        let Some(item) = list.item() else { return anything() };
        let specs: Vec<&Spec> = specs.iter().flat_map(|spec| spec.each.into_iter().chain([*spec])).collect();
        let schema = self.value(item, &specs);
        let takes_null = match self.mode {
            mode if mode.is_merged || item.kind() == Kind::Any => true,
            mode if mode.is_exact => item.is_optional() || self.holds(&schema, &Value::Null),
            _ if item.is_exact() && self.holds(&schema, &Value::Null) => true,
            mode => self.fits(&Absent::of_type(item, mode), &schema, true),
        };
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
            _ if is_opaque(key) => return None,
            _ => self.inline(key, &[]),
        };
        Some(schema).filter(|schema| *schema != json!({"type": "string"}))
    }
}

#[inline]
fn single(description: &Description, has_date_format: bool, is_exact: bool) -> Value {
    let text = |format: &str| json!({"type": "string", "format": format});
    match (description.kind(), description.format()) {
        (Kind::Any, "unit") => json!({"type": "null"}),
        (Kind::Any, _) => anything(),
        (_, "custom") => json!({"type": ["string", "number", "boolean"]}),
        (_, "duration") => duration(is_exact),
        (Kind::Bool, _) => json!({"type": "boolean"}),
        (_, "decimal") if is_exact => json!({"type": ["number", "string"]}),
        (Kind::Number, _) => json!({"type": "number"}),
        (Kind::Integer, _) => integer(description),
        (Kind::Choice, _) => choice(description),
        (Kind::File, _) => text("binary"),
        (Kind::Date, _) if !has_date_format => text("date"),
        (Kind::Time, _) if !has_date_format => text("time-local"),
        (Kind::DateTime, _) if !has_date_format => text("date-time-local"),
        (Kind::Instant, _) if !has_date_format => text("date-time"),
        (_, "char") => json!({"type": "string", "minLength": 1, "maxLength": 1}),
        (_, name) => and(json!({"type": "string"}), format(name).unwrap_or_else(anything)),
    }
}

/// JSON Schema's format `duration` is ISO 8601's alone, and `30s` is accepted too.
#[inline]
fn duration(is_exact: bool) -> Value {
    let whole = |max: u64| json!({"type": "integer", "minimum": 0, "maximum": max});
    let fields = json!({
        "type": "object",
        "properties": {"secs": whole(u64::MAX), "nanos": whole(u32::MAX.into())},
        "required": ["secs", "nanos"],
        "additionalProperties": false,
    });
    if is_exact { fields } else { json!({"anyOf": [{"type": "string"}, fields]}) }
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
