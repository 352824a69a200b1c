//! A schema as the components and the parameters of an OpenAPI 3.1 document.

use serde_json::{Value, json};

use super::absent::Absent;
use super::algebra::{and, anything};
use super::{Builder, Definition, distinct, link};
use crate::__private::describe::{DescriptionFacts, FieldFacts, RuleFacts, RuleKind};
use crate::describe::{Field, Variant};
use crate::describers::ecmascript::Target;
use crate::{Description, Kind};

pub(in crate::describers) struct Components {
    pub(in crate::describers) root: Value,
    /// Each definition that a `$ref` points to.
    pub(in crate::describers) named: Vec<(String, Value)>,
}

/// A type's path as utoipa would name it: `app::Page<app::User>` is `Page_User`. OpenAPI allows only
/// ASCII in a name, so other letters are written as their code points.
pub(in crate::describers) fn component_name(path: &str) -> String {
    let paths =
        path.split(|c: char| !(c.is_alphanumeric() || "_:{}".contains(c))).filter(|path| !path.is_empty());
    let names: Vec<&str> = paths.filter_map(|path| path.rsplit("::").next()).collect();
    let spell = |c: char| if c.is_ascii() { c.to_string() } else { format!("-{:X}-", u32::from(c)) };
    names.join("_").chars().map(spell).collect()
}

/// The types of a document are described one by one, so a name has to tell by itself which schema it has.
fn name_of(definition: &Definition) -> String {
    let arguments = definition.id.find('<').map_or("", |start| &definition.id[start..]);
    let suffix = match (definition.mode.is_merged, definition.mode.is_exact) {
        (true, true) => "ExactPatch",
        (true, false) => "MergePatch",
        (false, true) => "Exact",
        (false, false) => "",
    };
    component_name(&format!("{}{suffix}{arguments}", definition.name))
}

impl Components {
    pub(in crate::describers) fn of(description: &Description) -> Self {
        let mut builder = Builder::new(Target::OpenApi);
        let (mut root, _) = builder.root(description);
        let names = distinct(builder.definitions.iter().map(name_of));
        let mut used = vec![false; names.len()];
        let mut resolve = |position: usize| {
            used[position] = true;
            json!({"$ref": format!("#/components/schemas/{}", names[position])})
        };
        link(&mut root, &mut resolve);
        builder.definitions.iter_mut().for_each(|definition| link(&mut definition.schema, &mut resolve));
        let all = names.into_iter().zip(builder.definitions).zip(used);
        Self { root, named: all.filter(|(_, used)| *used).map(|((name, it), _)| (name, it.schema)).collect() }
    }
}

/// A field that is sent as a parameter.
pub(in crate::describers) struct Param<'d> {
    pub(in crate::describers) field: &'d Field,
    /// With no `$ref`, since utoipa collects no components from parameters, and with no `null`.
    pub(in crate::describers) schema: Value,
    pub(in crate::describers) is_required: bool,
    pub(in crate::describers) separator: Option<&'static str>,
}

impl<'d> Param<'d> {
    /// The fields of a struct, through `flatten`.
    pub(in crate::describers) fn all(description: &'d Description) -> Vec<Self> {
        let mut params = Vec::new();
        Self::gather(description, true, &mut params);
        params
    }

    fn gather(description: &'d Description, is_needed: bool, params: &mut Vec<Self>) {
        for field in description.tag_field().into_iter().chain(description.fields()) {
            if field.is_flattened() && !matches!(field.value().kind(), Kind::Map | Kind::Any) {
                Self::gather(field.value(), is_needed && !super::group::may_lack(field), params);
            } else if let Some(same) = params.iter_mut().find(|param| param.field.name() == field.name()) {
                // Two variants have a field of this name.
                same.schema = super::algebra::any([same.schema.take(), Self::of(field, false).schema]);
            } else {
                params.push(Self::of(field, is_needed));
            }
        }
        for value in description.variants().iter().filter_map(Variant::value) {
            Self::gather(value, false, params);
        }
    }

    fn of(field: &'d Field, is_needed: bool) -> Self {
        let mut builder = Builder::new(Target::OpenApi);
        let mut schema = builder.twice(|builder| builder.field_value(field));
        let may_lack = builder.fits(&Absent::of(field, builder.mode), &schema, true);
        let has_rule = |kind| field.rules().iter().any(|rule| rule.kind() == kind && rule.steps().is_empty());
        let may_be_filled = has_rule(RuleKind::Default) || has_rule(RuleKind::Ignore) || field.is_flattened();
        // In a query a missing `bool` is false.
        let is_checkbox = field.value().kind() == Kind::Bool && builder.holds(&schema, &json!(false));
        let mut notes = builder.notes(field, &schema);
        if let Some(notes) = notes.as_object_mut() {
            notes.retain(|keyword, value| keyword != "description" && !value.is_null());
        }
        inline(&mut schema, &builder.definitions, &mut Vec::new());
        let separator = field.layers().find_map(|layer| layer.spec().split);
        let is_required = is_needed && !(may_lack || may_be_filled || is_checkbox);
        let is_json =
            field.layers().any(|layer| layer.spec().is_json()) && field.value().format() != "custom";
        let schema = if is_json {
            json!({"type": "string", "contentMediaType": "application/json"})
        } else {
            and(schema, notes)
        };
        Self { field, schema, is_required, separator }
    }
}

/// Puts each definition in the place of its links. Inside itself, a definition accepts anything.
fn inline(schema: &mut Value, definitions: &[Definition], open: &mut Vec<usize>) {
    link(schema, &mut |position| {
        if open.contains(&position) {
            return anything();
        }
        let mut inner = definitions[position].schema.clone();
        open.push(position);
        inline(&mut inner, definitions, open);
        open.pop();
        inner
    });
}
