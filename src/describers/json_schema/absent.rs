//! What a member that is left out or `null` stands for, and saying things about a member.

use serde_json::{Map, Value, json};

use super::algebra::{and, annotate, any, is_anything};
use super::value::is_read_by_serde;
use super::{Builder, Mode, defaults};
use crate::__private::describe::{DescriptionFacts, FieldFacts, RuleFacts, RuleKind};
use crate::describe::{Field, Rule};
use crate::{Description, Kind};

pub(super) enum Absent {
    Required,
    None,
    /// Its default, or an empty list, map or struct.
    Value(Value),
    /// A default that isn't known here, or whatever a patch leaves alone.
    Unknown,
}

impl Absent {
    /// Of an item, or of a field by its type alone.
    #[inline]
    pub(super) fn of_type(description: &Description, mode: Mode) -> Self {
        match (description.wrappers().iter().find(|inner| inner.has_default()), description.kind()) {
            (Some(inner), _) => defaults::of(inner).map_or(Self::Unknown, Self::of_default),
            // serde demands the key of a field that has a `with`, even for an `Option`.
            _ if mode.is_exact && description.format() == "serde-with" => Self::Required,
            _ if description.is_optional() => Self::None,
            _ if mode.is_exact => Self::Required,
            (_, Kind::List) if !description.fields().is_empty() => Self::Required,
            (_, Kind::List) => Self::Value(json!([])),
            (_, Kind::Map | Kind::Struct) => Self::Value(json!({})),
            _ => Self::Required,
        }
    }

    #[inline]
    pub(super) fn of(field: &Field, mode: Mode) -> Self {
        if field.spec().is_patch() || mode.is_merged {
            Self::Unknown
        } else if field.has_default() {
            defaults::of(field).map_or(Self::Unknown, Self::of_default)
        } else if field.spec().is_flag() && !field.value().is_optional() && !mode.is_exact {
            Self::Value(false.into())
        } else {
            Self::of_type(field.value(), mode)
        }
    }

    #[inline]
    fn of_default(default: Value) -> Self {
        if default.is_null() { Self::None } else { Self::Value(default) }
    }
}

/// The `default`s or `ignore`s of a field that are in a `when`.
#[inline]
pub(super) fn conditional_defaults(field: &Field, kind: RuleKind) -> impl Iterator<Item = &Rule> {
    field.rules().iter().filter(move |rule| rule.steps().is_empty() && rule.kind() == kind)
}

/// Whether a member may be left out, and whether it may be `null`.
#[derive(Clone, Copy)]
pub(super) struct Leeway {
    pub(super) missing: bool,
    pub(super) null: bool,
}

impl Leeway {
    pub(super) const NONE: Self = Self { missing: false, null: false };
    pub(super) const FULL: Self = Self { missing: true, null: true };
}

impl Builder {
    /// Whether what absence stands for fits `schema`. A `None` does if `none_fits`.
    #[inline]
    pub(super) fn fits(&self, absent: &Absent, schema: &Value, none_fits: bool) -> bool {
        match absent {
            Absent::Required => false,
            Absent::None => none_fits,
            Absent::Value(value) => self.holds(schema, value),
            Absent::Unknown => true,
        }
    }

    #[inline]
    pub(super) fn leeway(&self, field: &Field, schema: &Value, none_fits: bool) -> Leeway {
        let missing = self.fits(&Absent::of(field, self.mode), schema, none_fits);
        let null = match field.value() {
            value if is_read_by_serde(value) => true,
            // In a deep patch, `null` removes the member.
            value if self.mode.is_merged => {
                field.has_default() || !matches!(Absent::of_type(value, self.mode), Absent::Required)
            }
            value if value.is_optional() => none_fits,
            // Under `exact`, `null` isn't absence. It is a value, which few types accept.
            value if self.mode.is_exact => {
                (matches!(value.kind(), Kind::Any | Kind::Untagged) || value.format() == "unit")
                    && self.holds(schema, &Value::Null)
            }
            value
                if value.is_exact() && value.kind() == Kind::Untagged && self.holds(schema, &Value::Null) =>
            {
                true
            }
            _ => missing && !field.spec().is_patch(),
        };
        Leeway { missing, null }
    }

    /// An object whose member for `field`, under any of its names, fits `schema`.
    #[inline]
    pub(super) fn member(&self, field: &Field, schema: Value, leeway: Leeway) -> Value {
        let names = || std::iter::once(field.name()).chain(field.aliases().iter().copied());
        let is_aliased = !field.aliases().is_empty();
        let property = self.with_null(
            schema,
            leeway.null || (is_aliased && !field.spec().is_patch() && !self.mode.is_exact),
        );
        let properties: Map<_, _> = names().map(|name| (name.into(), property.clone())).collect();
        let mut object = json!({});
        annotate(&mut object, "properties", Some(properties).filter(|_| !is_anything(&property)));
        let is_sent = |name: &str| match is_aliased && !leeway.null {
            true => json!({"required": [name], "properties": {name: {"not": {"type": "null"}}}}),
            false => json!({"required": [name]}),
        };
        if leeway.missing { object } else { and(object, any(names().map(is_sent))) }
    }
}
