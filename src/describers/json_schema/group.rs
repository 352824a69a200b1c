//! Structs and tagged enums, with whatever is flattened into them.

use serde_json::{Map, Value, json};

use super::Builder;
use super::absent::{Absent, Leeway, conditional_defaults};
use super::algebra::{all, and, annotate, any, anything, is_anything, not};
use super::variants::names_of;
use crate::__private::describe::{DescriptionFacts, FieldFacts, RuleFacts, RuleKind};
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
    let variants = description.variants().iter().flat_map(|variant| match variant.value() {
        Some(value) => names(value),
        None if description.format() == "external" => variant_names(variant),
        None => Vec::new(),
    });
    own.chain(variants).collect()
}

#[inline]
fn variant_names(variant: &Variant) -> Vec<&str> {
    std::iter::once(variant.name()).chain(variant.aliases().iter().copied()).collect()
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
    field.value().is_optional() || field.has_default() || field.spec().is_patch()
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
        let outer = self.mode;
        for field in description.fields() {
            self.mode.is_merged |= field.spec().is_merged();
            if field.is_flattened() {
                self.flatten(group, field.value(), Some(field));
            } else {
                group.names.extend(field_names(field));
                group.parts.push(self.field(description, field));
            }
        }
        self.mode = outer;
        if !self.mode.is_merged {
            group.parts.extend(self.relations(description));
        }
    }

    #[inline]
    fn flatten<'d>(&mut self, group: &mut Group<'d>, value: &'d Description, field: Option<&Field>) {
        let may_lack = value.is_optional() || field.is_some_and(may_lack);
        let may_lack = may_lack || (self.mode.is_merged && value.kind() != Kind::Struct);
        self.within(value, |builder| match value.kind() {
            Kind::Any => group.rest = Some(json!({"additionalProperties": true})),
            Kind::Map => {
                let map = json!({"additionalProperties": builder.item(value, &[])});
                let specs = Vec::from_iter(field.map(Field::spec));
                group.rest = Some(builder.ruled(map, value, field.map_or(&[], Field::rules), &specs));
            }
            Kind::Struct if !may_lack || builder.mode.is_merged => builder.gather(group, value),
            _ => group.forks.push((value, may_lack)),
        });
    }

    /// What a field's value must be, if it isn't absent.
    #[inline]
    pub(super) fn field_value(&mut self, field: &Field) -> Value {
        let schema = self.value(field.value(), &[field.spec()]);
        let specs: Vec<_> = field.layers().map(Field::spec).collect();
        self.within(field.value(), |builder| builder.ruled(schema, field.value(), field.rules(), &specs))
    }

    /// The annotations of a field whose value has this schema.
    #[inline]
    pub(super) fn notes(&self, field: &Field, schema: &Value) -> Value {
        let mut notes = anything();
        annotate(&mut notes, "title", field.label());
        annotate(&mut notes, "description", field.doc());
        annotate(&mut notes, "writeOnly", field.is_secret().then_some(true));
        if field.has_default() && !field.is_secret() && !field.spec().is_never_formatted() {
            let default = match Absent::of(field, self.mode) {
                Absent::None => Some(Value::Null),
                Absent::Value(default) => Some(default).filter(|default| self.holds(schema, default)),
                Absent::Required | Absent::Unknown => None,
            };
            annotate(&mut notes, "default", default);
        }
        notes
    }

    #[inline]
    pub(super) fn field(&mut self, owner: &Description, field: &Field) -> Value {
        let schema = self.field_value(field);
        let mut leeway = self.leeway(field, &schema, true);
        // A default is known as a form, whose spelling of it `exact` may not accept.
        leeway.missing |= self.mode.is_exact && field.has_default();
        let noted = properties(&field_names(field), &self.notes(field, &schema));
        let mut member = self.member(field, schema.clone(), leeway);
        if let Some(defaulted) = self.when_filled(owner, field, RuleKind::Default).filter(|_| !leeway.missing)
        {
            let needed = self.member(field, anything(), leeway);
            member = and(self.member(field, schema, Leeway::FULL), unless(defaulted, needed));
        }
        match self.when_filled(owner, field, RuleKind::Ignore) {
            Some(ignored) => and(noted, unless(ignored, member)),
            None => and(member, noted),
        }
    }

    /// When a field gets a `default` or is `ignore`d, if ever. A condition that can't be said may
    /// always hold.
    #[inline]
    pub(super) fn when_filled(&self, owner: &Description, field: &Field, kind: RuleKind) -> Option<Value> {
        conditional_defaults(field, kind).next()?;
        Some(any(conditional_defaults(field, kind)
            .map(|rule| self.branches(owner, rule.branches()).unwrap_or_else(anything))))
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
        let sent = self.within(fork, |builder| match fork.kind() {
            Kind::Struct => {
                builder.gather(&mut group, fork);
                builder.finish(group)
            }
            _ => builder.variants(fork, around),
        });
        if !may_lack {
            return sent;
        }
        let mut unsent = around.clone();
        // serde makes a flattened `Option` `None` whatever is wrong with it.
        let is_forgiving = self.mode.is_exact && fork.is_optional();
        unsent
            .parts
            .push(properties(&names(fork), &if is_forgiving { anything() } else { json!({"type": "null"}) }));
        any([sent, self.finish(unsent)])
    }

    #[inline]
    fn variants<'d>(&mut self, description: &'d Description, around: &Group<'d>) -> Value {
        let mut variants = Vec::new();
        for variant in description.variants() {
            let is_external = description.format() == "external";
            if variant.value().is_none() && !is_external && !self.mode.is_exact {
                continue;
            }
            let mut group = around.clone();
            group.is_closed |= description.deny_unknown();
            group.spare.extend(names(description));
            if let Some(tag) = description.tag_field() {
                group.names.extend(field_names(tag));
                group.parts.push(self.member(tag, names_of(variant, description), Leeway::NONE));
            }
            if is_external {
                group.names.extend(variant_names(variant));
                group.parts.push(any(variant_names(variant).iter().map(|name| json!({"required": [name]}))));
            }
            if let Some(value) = variant.value() {
                self.flatten(&mut group, value, None);
            }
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
