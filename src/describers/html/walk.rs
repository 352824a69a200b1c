//! Walks a description and the values together.
//!
//! The variants of an enum may give one name several meanings, and the page has one input for it.
//! So each step takes the schemas of all the fields that share a name.

use std::collections::BTreeMap;

use super::buttons::{Press, RowAction};
use super::conditions::Conditions;
use super::entries::{self, Entry};
use super::members::Members;
use super::names::Names;
use super::offered::Offered;
use super::schema::{FieldSchema, FromList};
use super::settings::{Settings, setting};
use super::{Field, Form, ROW_BUTTON, Summary, Widget};
use crate::__private::describe::{DescriptionFacts, FieldFacts, VariantFacts};
use crate::__private::key;
use crate::{Issue, Kind};

/// How deep the walk goes. Values that the parser has refused may nest without end.
pub(super) const DEEPEST: usize = 64;

pub(super) fn form(settings: &Settings<'_>, offered: &Offered) -> Form {
    let button = settings.values.and_then(|values| values.get(ROW_BUTTON));
    let press = button.and_then(Press::read);
    let mut form = lay_out(settings, offered, button.is_some(), press);
    if let Some(Press { action: RowAction::Add, path }) = press
        && !is_within_limits(&form, path, settings)
    {
        form = lay_out(settings, offered, true, None);
    }
    if settings.has_summary {
        form.summary = Summary::of(&mut form, settings);
    }
    form
}

/// Whether the parser would still take the form on, after a row was added to the list at `path`.
fn is_within_limits(form: &Form, path: &str, settings: &Settings<'_>) -> bool {
    let list = form.field(path).map_or(form.fields(), std::slice::from_ref);
    // The next press sends one more value: the button's.
    form.fields.iter().map(Field::count_values).sum::<usize>() < settings.max_values
        && list.iter().all(|field| field.depth() <= settings.max_depth.min(DEEPEST))
}

fn lay_out<'a>(
    settings: &'a Settings<'a>,
    offered: &'a Offered,
    is_redrawn: bool,
    press: Option<Press<'a>>,
) -> Form {
    let errors = settings.errors.filter(|_| !is_redrawn).into_iter().flatten();
    let issues = errors.enumerate().map(|(position, issue)| ((steps(issue.path()), position), issue));
    let mut walk = Walk {
        settings,
        offered,
        is_redrawn,
        press,
        issues: issues.collect(),
        types: Vec::new(),
        conditions: Conditions::default(),
    };
    let description = (settings.describe)();
    let mut values = settings.values.map_or_else(Vec::new, |values| entries::of(values, false));
    values.retain(|entry| entry.key != ROW_BUTTON.as_bytes());
    let (fields, issues) = match walk.field(vec![FieldSchema::root(&description)], &Names::default(), &values)
    {
        Some(root) if root.is_group() && root.buttons.is_empty() && root.hidden.is_none() => {
            (root.fields, root.issues)
        }
        root => (root.into_iter().collect(), walk.take_issues("")),
    };
    Form { fields, issues, summary: None }
}

fn steps(path: &str) -> Vec<Vec<u8>> {
    key::segments(path.as_bytes()).map(|segment| segment.raw.to_vec()).collect()
}

pub(super) struct Walk<'a> {
    pub(super) settings: &'a Settings<'a>,
    pub(super) offered: &'a Offered,
    /// A row button or the script sent the values, so they are shown again without being judged.
    pub(super) is_redrawn: bool,
    /// The button that was pressed, until its list is reached.
    pub(super) press: Option<Press<'a>>,
    /// Those that no field has taken yet, by path and position.
    issues: BTreeMap<(Vec<Vec<u8>>, usize), &'a Issue>,
    /// The derived types that the walk is in.
    types: Vec<&'static str>,
    conditions: Conditions,
}

impl Walk<'_> {
    pub(super) fn field(
        &mut self,
        schemas: Vec<FieldSchema<'_>>,
        names: &Names,
        entries: &[Entry<'_>],
    ) -> Option<Field> {
        let first = schemas.first()?;
        let has_fields = matches!(first.kind(), Kind::Struct | Kind::Tagged | Kind::Untagged | Kind::List);
        let is_again = has_fields && !first.value.id().is_empty() && self.types.contains(&first.value.id());
        // A type that holds itself goes on only as far as its values do.
        let is_at_end = names.depth > DEEPEST || (is_again && entries.is_empty());
        if is_at_end || schemas.iter().all(|schema| schema.value.format() == "unit") {
            return None;
        }
        let described = first.field;
        // A default that was filled in would make a blank row count. That of a `json` field is only
        // known as a form.
        let shows_default =
            entries.is_empty() && !(first.in_optional || first.flags.patch || first.flags.json);
        let default = described.filter(|_| shows_default).and_then(|field| field.default_form());
        let defaults = default.as_ref().map(|default| entries::of(default, true));

        let outer_types = self.types.len();
        self.types.extend(schemas.iter().map(|schema| schema.value.id()));
        let mut field = self.widget(schemas, names, defaults.as_deref().unwrap_or(entries));
        self.types.truncate(outer_types);

        let doc = described.and_then(|field| field.doc()).filter(|_| self.settings.has_hints);
        let doc = doc.filter(|_| field.widget != Widget::Hidden);
        field.hint = doc.map(|doc| self.settings.translate(&first_paragraph(doc)));
        Some(self.finish(field, names))
    }

    fn widget(&mut self, schemas: Vec<FieldSchema<'_>>, names: &Names, entries: &[Entry<'_>]) -> Field {
        let asked = setting(&self.settings.widgets, names).copied();
        let asked = asked.or_else(|| schemas.iter().find_map(FieldSchema::widget));
        if asked == Some(Widget::Hidden) {
            return self.hidden(&schemas, names, entries);
        }
        if schemas.iter().all(|schema| schema.flags.json) {
            return self.json(&schemas, entries);
        }
        let mut schemas = alternatives(schemas);
        let entries = if schemas.iter().any(|schema| schema.flags.secret) { &[] } else { entries };
        for schema in schemas.iter_mut().filter(|schema| schema.kind() == Kind::List) {
            schema.from_list = FromList { widget: asked, pairs: self.offered(schema, names) };
        }
        match &schemas[..] {
            [tuple] if tuple.is_tuple() => return self.tuple(tuple, names, entries),
            [list] if list.kind() == Kind::List => {
                if let Some(field) = self.whole_list(list, names, entries) {
                    return field;
                }
            }
            _ => {}
        }

        let is_nested = entries.len() > 1 || entries.iter().any(|entry| !entry.key.is_empty());
        let (mut groups, mut lists, mut singles) = (Vec::new(), Vec::new(), Vec::new());
        for schema in &schemas {
            match schema.kind() {
                Kind::Struct | Kind::Tagged | Kind::Map => groups.push(schema),
                Kind::List => lists.push(schema),
                Kind::Any if is_nested => lists.push(schema),
                _ => singles.push(schema),
            }
        }
        if groups.is_empty() && lists.is_empty() {
            return self.single(&singles, names, asked, entries);
        }
        let mut field = Field::new(if groups.is_empty() { Widget::List } else { Widget::Group });
        let mut rest = entries.to_vec();
        if !singles.is_empty() && entries.iter().filter(|entry| entry.key.is_empty()).count() < 2 {
            let single = self.single(&singles, names, asked, entries);
            rest.retain(|entry| !entry.key.is_empty());
            field.fields.push(Field { label: names.label.clone(), ..self.named(single, names) });
        }
        let external = schemas.first().filter(|schema| schema.is_external_enum());
        if let (Some(external), true) = (external, self.settings.is_for_script) {
            self.conditions.note_external(external, names);
        }
        self.members(&groups, names, &mut rest, &mut field.fields);
        for variant in external.iter().flat_map(|external| external.value.variants()) {
            let name = names.member(variant.name(), "", String::new()).name;
            let content = field.fields.iter_mut().filter(|field| field.path == name);
            content.for_each(|field| field.variants = vec![variant.choice().name]);
        }
        if !lists.is_empty() {
            self.rows(&lists, names, &rest, &mut field);
        }
        field
    }

    /// Adds the fields of some structs, enums and maps, and takes their values out of `rest`.
    fn members(
        &mut self,
        groups: &[&FieldSchema<'_>],
        names: &Names,
        rest: &mut Vec<Entry<'_>>,
        out: &mut Vec<Field>,
    ) {
        if let ([group], true) = (groups, self.settings.is_for_script) {
            self.conditions.note(group, names);
        }
        let mut members = Members::default();
        groups.iter().for_each(|group| members.collect(group, None, 0));
        rest.retain(|entry| !members.take(*entry));
        for member in members.named {
            let label = self.settings.label(member.field.label(), member.field.ident());
            let names = names.member(member.field.name(), member.sent, label);
            let field = self.field(member.schemas, &names, &member.entries);
            out.extend(field.map(|field| Field { variants: member.variants, ..field }));
        }
        if !members.maps.is_empty() {
            for entry in entries::members(&std::mem::take(rest)) {
                let items = members.maps.iter().map(FieldSchema::item).collect();
                let names = names.row(&entry.label, &entry.label, entry.label.clone());
                out.extend(self.field(items, &names, &entry.entries));
            }
        }
    }

    /// The last `id` that the builder was given for a field, or else one made from its name.
    pub(super) fn id(&self, names: &Names, widget: Widget) -> String {
        let given = self.attributes(names).filter(|(name, _)| name.eq_ignore_ascii_case("id")).last();
        let suffix = if matches!(widget, Widget::Group | Widget::List) { "--group" } else { "" };
        given.map_or_else(|| names.id(self.settings.id_prefix) + suffix, |(_, id)| id.into())
    }

    fn attributes(&self, names: &Names) -> impl Iterator<Item = (&'static str, &str)> {
        let own = self.settings.attributes.iter().filter(|(path, ..)| names.is(path));
        own.map(|(_, name, value)| (*name, *value))
    }

    fn named(&self, field: Field, names: &Names) -> Field {
        let suffix = if field.is_group() { "--group" } else { "" };
        let id = names.id(self.settings.id_prefix) + suffix;
        Field { name: names.name.clone(), path: names.name.clone(), id, ..field }
    }

    fn finish(&mut self, field: Field, names: &Names) -> Field {
        let mut field = Field { id: self.id(names, field.widget), ..self.named(field, names) };
        field.label.clone_from(&names.label);
        field.issues = self.take_issues(&names.sent);
        field.hide_when = self.conditions.take(&names.name).filter(|_| field.widget != Widget::Hidden);
        if field.widget != Widget::Hidden {
            if !field.issues.is_empty() && !field.is_group() {
                field.set("aria-invalid", "true");
            }
            let parts = [(field.hint.is_some(), "hint"), (!field.issues.is_empty(), "issues")];
            let parts = parts.iter().filter(|(has, _)| *has);
            let ids: Vec<_> = parts.map(|(_, part)| format!("{}--{part}", field.id)).collect();
            if !ids.is_empty() {
                field.set("aria-describedby", ids.join(" "));
            }
        }
        self.attributes(names).for_each(|(name, value)| field.replace(name, value));
        field
    }

    /// Takes the issues at or under a path, in their order.
    fn take_issues(&mut self, path: &str) -> Vec<Issue> {
        let path = steps(path);
        let from_here = self.issues.range((path.clone(), 0)..).map(|(key, _)| key);
        let mut keys: Vec<_> = from_here.take_while(|(steps, _)| steps.starts_with(&path)).cloned().collect();
        keys.sort_by_key(|(_, position)| *position);
        keys.iter().filter_map(|key| self.issues.remove(key)).cloned().collect()
    }
}

/// The schemas without repeats, and with each untagged enum's variants in its place. The enum itself
/// stays if a variant's name can be its value.
fn alternatives(mut pending: Vec<FieldSchema<'_>>) -> Vec<FieldSchema<'_>> {
    let mut schemas: Vec<FieldSchema<'_>> = Vec::new();
    pending.reverse();
    while let Some(schema) = pending.pop() {
        if schemas.iter().any(|seen| seen.is_like(&schema)) {
            continue;
        }
        if schema.kind() == Kind::Untagged {
            let values = schema.value.variants().iter().rev().filter_map(|variant| variant.value());
            pending.extend(values.map(|value| schema.variant(value)));
        }
        schemas.push(schema);
    }
    let has_name = |schema: &FieldSchema<'_>| schema.value.variants().iter().any(|v| v.value().is_none());
    schemas.retain(|schema| schema.kind() != Kind::Untagged || schema.is_external_enum() || has_name(schema));
    schemas
}

fn first_paragraph(doc: &str) -> String {
    let lines = doc.trim().lines().map(str::trim).take_while(|line| !line.is_empty());
    lines.collect::<Vec<_>>().join(" ")
}
