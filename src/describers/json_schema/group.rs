//! Structs and tagged enums, with whatever is flattened into them.

use serde_json::{Map, Value, json};

use super::absent::{Absent, Leeway, reliefs};
use super::algebra::{all, and, annotate, any, anything, is_anything, not};
use super::value::{one_of, spellings};
use super::{Builder, defaults};
use crate::__private::Spec;
use crate::__private::describe::{DescriptionFacts, FieldFacts, RuleFacts};
use crate::describe::{Field, Variant};
use crate::{Description, Kind};

/// What some of an object's members must be.
#[derive(Clone, Default)]
struct Group<'d> {
    parts: Vec<Value>,
    /// The names of its fields, and of those around it.
    names: Vec<&'d str>,
    /// The names of the variants that weren't picked. These may be `null` in a closed object.
    spare: Vec<&'d str>,
    /// Flattened enums and `Option`s, whose members depend on what was sent, and whether each may be
    /// left out.
    forks: Vec<(&'d Description, bool)>,
    is_closed: bool,
    /// A flattened map, which takes the other members.
    rest: Option<Value>,
}

/// Every name that a group may have.
#[inline]
fn names(description: &Description) -> Vec<&str> {
    let own = description.tag_field().into_iter().chain(description.fields()).flat_map(field_names);
    own.chain(description.variants().iter().filter_map(Variant::value).flat_map(names)).collect()
}

#[inline]
fn field_names(field: &Field) -> Vec<&str> {
    match field.is_flattened() {
        true => names(field.value()),
        false => std::iter::once(field.name()).chain(field.aliases().iter().copied()).collect(),
    }
}

/// Whether a flattened field may have none of its members.
#[inline]
pub(super) fn may_lack(field: &Field) -> bool {
    field.value().is_optional() || field.has_default() || field.spec().has(Spec::PATCH)
}

#[inline]
fn properties(names: &[&str], schema: &Value) -> Value {
    json!({"properties": names.iter().map(|name| ((*name).into(), schema.clone())).collect::<Map<_, _>>()})
}

impl Builder {
    #[inline]
    pub(super) fn object(&mut self, description: &Description) -> Value {
        let mut group = Group { parts: vec![json!({"type": "object"})], ..Group::default() };
        match description.kind() {
            Kind::Struct => self.gather(&mut group, description),
            _ => return and(json!({"type": "object"}), self.variants(description, &Group::default())),
        }
        self.finish(group)
    }

    #[inline]
    fn gather<'d>(&mut self, group: &mut Group<'d>, description: &'d Description) {
        group.is_closed |= description.deny_unknown();
        for field in description.fields() {
            if field.is_flattened() {
                self.flatten(group, field.value(), Some(field));
            } else {
                group.names.extend(field_names(field));
                group.parts.push(self.field(description, field));
            }
        }
        group.parts.extend(self.relations(description));
    }

    #[inline]
    fn flatten<'d>(&mut self, group: &mut Group<'d>, value: &'d Description, field: Option<&Field>) {
        let may_lack = value.is_optional() || field.is_some_and(may_lack);
        match value.kind() {
            Kind::Any => group.rest = Some(json!({"additionalProperties": true})),
            Kind::Map => {
                let map = json!({"additionalProperties": self.item(value, &[])});
                group.rest = Some(self.ruled(map, value, field.map_or(&[], Field::rules)));
            }
            Kind::Struct if !may_lack => self.gather(group, value),
            _ => group.forks.push((value, may_lack)),
        }
    }

    #[inline]
    fn field(&mut self, owner: &Description, field: &Field) -> Value {
        let schema = self.value(field.value(), &[field.spec()]);
        let schema = self.ruled(schema, field.value(), field.rules());
        let leeway = self.leeway(field, &schema, true);
        let mut notes = anything();
        annotate(&mut notes, "title", field.label());
        annotate(&mut notes, "description", field.doc());
        annotate(&mut notes, "writeOnly", field.is_secret().then_some(true));
        let is_shown = !field.is_secret() && !field.spec().has(Spec::PATCH | Spec::NO_FORMAT);
        if is_shown && field.has_default() && !matches!(Absent::of(field), Absent::Unknown) {
            annotate(&mut notes, "default", defaults::of(field).filter(|_| leeway.missing));
        }
        let noted = properties(&field_names(field), &notes);
        let mut member = self.member(field, schema.clone(), leeway);
        if let Some(defaulted) = self.relief(owner, field, "default").filter(|_| !leeway.missing) {
            let needed = self.member(field, anything(), leeway);
            member = and(self.member(field, schema, Leeway::FULL), unless(defaulted, needed));
        }
        match self.relief(owner, field, "ignore") {
            Some(ignored) => and(noted, unless(ignored, member)),
            None => and(member, noted),
        }
    }

    /// When a field gets a `default` or is `ignore`d, if ever. A condition that can't be said may
    /// always hold.
    #[inline]
    pub(super) fn relief(&self, owner: &Description, field: &Field, name: &str) -> Option<Value> {
        reliefs(field, name).next()?;
        Some(any(
            reliefs(field, name).map(|rule| self.branches(owner, &rule.branches()).unwrap_or_else(anything))
        ))
    }

    #[inline]
    fn finish(&mut self, mut group: Group<'_>) -> Value {
        let (mut parts, forks) = (std::mem::take(&mut group.parts), std::mem::take(&mut group.forks));
        // Which names are unknown depends on the variant, so each variant says it.
        for (position, fork) in forks.iter().enumerate() {
            let mut around = group.clone();
            let others = forks.iter().enumerate().filter(|(other, _)| *other != position);
            around.names.extend(others.flat_map(|(_, other)| names(other.0)));
            parts.push(self.fork(*fork, &around));
        }
        let schema = all(parts);
        let others = match group.rest {
            _ if !forks.is_empty() => return schema,
            Some(map) => map["additionalProperties"].clone(),
            None if group.is_closed => false.into(),
            None => return schema,
        };
        let mut schema = and(schema, properties(&group.names, &anything()));
        if others == false {
            group.spare.retain(|name| !group.names.contains(name));
            schema = and(schema, properties(&group.spare, &json!({"type": "null"})));
        }
        schema["additionalProperties"] = others;
        schema
    }

    #[inline]
    fn fork<'d>(&mut self, (fork, may_lack): (&'d Description, bool), around: &Group<'d>) -> Value {
        let mut group = around.clone();
        let sent = match fork.kind() {
            Kind::Struct => {
                self.gather(&mut group, fork);
                self.finish(group)
            }
            _ => self.variants(fork, around),
        };
        if !may_lack {
            return sent;
        }
        let mut unsent = around.clone();
        unsent.parts.push(properties(&names(fork), &json!({"type": "null"})));
        any([sent, self.finish(unsent)])
    }

    #[inline]
    fn variants<'d>(&mut self, description: &'d Description, around: &Group<'d>) -> Value {
        let mut variants = Vec::new();
        for variant in description.variants() {
            let Some(value) = variant.value() else { continue };
            let mut group = around.clone();
            group.is_closed |= description.deny_unknown();
            group.spare.extend(names(description));
            if let Some(tag) = description.tag_field() {
                group.names.extend(field_names(tag));
                group.parts.push(self.member(tag, one_of(spellings(variant).collect()), Leeway::NONE));
            }
            self.flatten(&mut group, value, None);
            let mut schema = self.finish(group);
            annotate(&mut schema, "title", variant.label());
            annotate(&mut schema, "description", variant.doc());
            variants.push(schema);
        }
        match description.kind() {
            Kind::Tagged if !variants.is_empty() => json!({"oneOf": variants}),
            _ => any(variants),
        }
    }
}

#[inline]
pub(super) fn unless(condition: Value, schema: Value) -> Value {
    match is_anything(&condition) || is_anything(&schema) {
        true => anything(),
        false => json!({"allOf": [{"if": not(condition), "then": schema}]}),
    }
}
