//! Walks a description and the values together.
//!
//! The variants of an enum may give one name several meanings, and the page has one input for it.
//! So each step takes all the sites that share a place.

use std::collections::BTreeMap;

use super::entries::{self, Entry, Row};
use super::place::Place;
use super::site::Site;
use super::{Field, Form, FormBuilder, Widget, choices, input};
use crate::__private::Spec;
use crate::__private::describe::{DescriptionFacts, FieldFacts, VariantFacts};
use crate::__private::key;
use crate::{Issue, Kind};

/// Values that the parser has refused may nest without end.
const DEEPEST: usize = 64;

pub(super) fn form(builder: &FormBuilder<'_>) -> Form {
    let mut walk = Walk { builder, issues: BTreeMap::new(), types: Vec::new() };
    for (position, issue) in builder.errors.into_iter().flatten().enumerate() {
        walk.issues.insert((steps(issue.path()), position), issue);
    }
    let description = (builder.describe)();
    let values = builder.values.map_or_else(Vec::new, |values| entries::of(values, false));
    match walk.field(vec![Site::root(&description)], &Place::default(), &values) {
        Some(root) if root.is_group() => Form { fields: root.fields, issues: root.issues },
        root => Form { fields: root.into_iter().collect(), issues: walk.take_issues("") },
    }
}

fn steps(path: &str) -> Vec<Vec<u8>> {
    key::segments(path.as_bytes()).map(|segment| segment.raw.to_vec()).collect()
}

struct Walk<'a> {
    builder: &'a FormBuilder<'a>,
    /// Those that no field has taken yet, by path and position.
    issues: BTreeMap<(Vec<Vec<u8>>, usize), &'a Issue>,
    /// The derived types that the walk is in.
    types: Vec<&'static str>,
}

/// A name in a group.
struct Member<'d, 'v> {
    field: &'d crate::describe::Field,
    sites: Vec<Site<'d>>,
    variants: Vec<&'static str>,
    sent: &'static str,
    entries: Vec<Entry<'v>>,
}

impl Walk<'_> {
    fn field(&mut self, sites: Vec<Site<'_>>, place: &Place, entries: &[Entry<'_>]) -> Option<Field> {
        let first = sites.first()?;
        let has_fields = matches!(first.kind(), Kind::Struct | Kind::Tagged | Kind::Untagged | Kind::List);
        let is_again = has_fields && !first.value.id().is_empty() && self.types.contains(&first.value.id());
        // A type that holds itself goes on only as far as its values do.
        if place.depth > DEEPEST || (is_again && entries.is_empty()) {
            return None;
        }
        let described = first.field;
        // A default that was filled in would make a blank row count.
        let shows_default = entries.is_empty() && !first.in_optional && !first.has(Spec::PATCH);
        let default = described.filter(|_| shows_default).and_then(|field| field.default_form());
        let defaults = default.as_ref().map(|default| entries::of(default, true));

        let outer_types = self.types.len();
        self.types.extend(sites.iter().map(|site| site.value.id()));
        let sites = alternatives(sites);
        let is_secret = sites.iter().any(|site| site.has(Spec::SECRET));
        let entries = if is_secret { &[] } else { defaults.as_deref().unwrap_or(entries) };
        let mut field = self.widget(&sites, place, entries);
        self.types.truncate(outer_types);

        let doc = described.and_then(|field| field.doc()).filter(|_| self.builder.hints);
        field.hint = doc.map(|doc| self.builder.translate(&first_paragraph(doc)));
        Some(self.finish(field, place))
    }

    fn widget(&mut self, sites: &[Site<'_>], place: &Place, entries: &[Entry<'_>]) -> Field {
        if let [site] = sites
            && let Some(field) = self.whole_list(site, place, entries)
        {
            return field;
        }
        let is_nested = entries.len() > 1 || entries.iter().any(|entry| !entry.key.is_empty());
        let (mut groups, mut lists, mut singles) = (Vec::new(), Vec::new(), Vec::new());
        for site in sites {
            match site.kind() {
                Kind::Struct | Kind::Tagged | Kind::Map => groups.push(site),
                Kind::List => lists.push(site),
                Kind::Any if is_nested => lists.push(site),
                _ => singles.push(site),
            }
        }
        if groups.is_empty() && lists.is_empty() {
            return input::single(self.builder, &singles, place, entries);
        }
        let mut field = Field::new(if groups.is_empty() { Widget::List } else { Widget::Group });
        let mut rest = entries.to_vec();
        if !singles.is_empty() && entries.iter().filter(|entry| entry.key.is_empty()).count() < 2 {
            let single = input::single(self.builder, &singles, place, entries);
            rest.retain(|entry| !entry.key.is_empty());
            field.fields.push(Field { label: place.label.clone(), ..self.named(single, place) });
        }
        self.members(&groups, place, &mut rest, &mut field.fields);
        if !lists.is_empty() {
            self.rows(&lists, place, &rest, &mut field.fields);
        }
        field
    }

    /// A list that has one input, or one for each choice, in place of rows.
    fn whole_list(&self, site: &Site<'_>, place: &Place, entries: &[Entry<'_>]) -> Option<Field> {
        let is_list = site.kind() == Kind::List;
        let field = is_list.then(|| input::list(self.builder, site, place, entries))?;
        field.or_else(|| choices::checkboxes(self.builder, site, place, entries))
    }

    /// Adds the fields of some structs, enums and maps, and takes their values out of `rest`.
    fn members(
        &mut self,
        groups: &[&Site<'_>],
        place: &Place,
        rest: &mut Vec<Entry<'_>>,
        out: &mut Vec<Field>,
    ) {
        let (mut members, mut maps) = (Vec::new(), Vec::new());
        for group in groups {
            collect(group, None, &mut members, &mut maps, 0);
        }
        rest.retain(|entry| !distribute(*entry, &mut members));
        for member in members {
            let label = self.builder.label(member.field.label(), member.field.ident());
            let place = place.member(member.field.name(), member.sent, label);
            let field = self.field(member.sites, &place, &member.entries);
            out.extend(field.map(|field| Field { variants: member.variants, ..field }));
        }
        if !maps.is_empty() {
            for entry in entries::members(&std::mem::take(rest)) {
                let items = maps.iter().map(Site::item).collect();
                out.extend(self.field(items, &place.row(&entry.label, entry.label.clone()), &entry.entries));
            }
        }
    }

    fn rows(&mut self, lists: &[&Site<'_>], place: &Place, entries: &[Entry<'_>], out: &mut Vec<Field>) {
        let items: Vec<Site<'_>> = lists.iter().map(|list| list.item()).collect();
        let mut rows: Vec<Row<'_>> = entries::rows(entries);
        // Where a blank row is an item, adding one would change the value.
        let is_kept =
            |item: &Site<'_>| item.value.is_optional() || item.keeps_blank() || item.kind() == Kind::Any;
        let spare = if items.iter().any(is_kept) { 0 } else { self.builder.spare_rows };
        let lengths = if let [list] = lists { list.lengths(|_| true) } else { (0, None) };
        entries::pad(&mut rows, spare, lengths);
        for (position, row) in rows.iter().enumerate() {
            let label = format!("{} {}", place.label, position + 1).trim_start().into();
            out.extend(self.field(items.clone(), &place.row(&row.label, label), &row.entries));
        }
    }

    fn named(&self, mut field: Field, place: &Place) -> Field {
        field.name.clone_from(&place.name);
        field.id = place.id(self.builder.id_prefix) + if field.is_group() { "--group" } else { "" };
        field
    }

    fn finish(&mut self, field: Field, place: &Place) -> Field {
        let mut field = self.named(field, place);
        field.label.clone_from(&place.label);
        field.issues = self.take_issues(&place.sent);
        if !field.issues.is_empty() && !field.is_group() {
            field.set("aria-invalid", "true");
        }
        let parts = [(field.hint.is_some(), "hint"), (!field.issues.is_empty(), "issues")];
        let ids: Vec<_> =
            parts.iter().filter(|(has, _)| *has).map(|(_, part)| format!("{}--{part}", field.id)).collect();
        if !ids.is_empty() {
            field.set("aria-describedby", ids.join(" "));
        }
        for (_, name, value) in self.builder.attributes.iter().filter(|(path, ..)| place.is(path)) {
            field.set(name, *value);
        }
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

/// The sites without repeats, and with each untagged enum's variants in its place. The enum itself
/// stays, as a text, if a variant is only a name.
fn alternatives(mut pending: Vec<Site<'_>>) -> Vec<Site<'_>> {
    let mut sites: Vec<Site<'_>> = Vec::new();
    pending.reverse();
    while let Some(site) = pending.pop() {
        if sites.iter().any(|seen| seen.is_like(&site)) {
            continue;
        }
        if site.kind() == Kind::Untagged {
            let values = site.value.variants().iter().rev().filter_map(|variant| variant.value());
            pending.extend(values.map(|value| site.variant(value)));
        }
        sites.push(site);
    }
    let has_name = |site: &Site<'_>| site.value.variants().iter().any(|variant| variant.value().is_none());
    sites.retain(|site| site.kind() != Kind::Untagged || has_name(site));
    sites
}

/// Finds the names and the maps of a group, through `flatten` and every variant.
fn collect<'d>(
    group: &Site<'d>,
    variant: Option<&'static str>,
    members: &mut Vec<Member<'d, '_>>,
    maps: &mut Vec<Site<'d>>,
    depth: usize,
) {
    if depth > DEEPEST {
        return;
    }
    if matches!(group.kind(), Kind::Map | Kind::Any) {
        maps.push(group.clone());
    }
    for field in group.value.tag_field().into_iter().chain(group.value.fields()) {
        let site = group.member(field);
        if field.is_flattened() {
            collect(&site, variant, members, maps, depth + 1);
            continue;
        }
        let position = members.iter().position(|member| member.field.name() == field.name());
        let position = position.unwrap_or_else(|| {
            let sent = field.spec().name;
            members.push(Member {
                field,
                sites: Vec::new(),
                variants: Vec::new(),
                sent,
                entries: Vec::new(),
            });
            members.len() - 1
        });
        let member = &mut members[position];
        member.sites.push(site);
        member.variants.extend(variant.filter(|variant| !member.variants.contains(variant)));
    }
    for inner in group.value.variants() {
        let tag = if group.kind() == Kind::Tagged { Some(inner.choice().name) } else { variant };
        if let Some(value) = inner.value() {
            collect(&group.variant(value), tag, members, maps, depth + 1);
        }
    }
}

/// Gives an entry to the member with the longest name that starts its key, if there is one.
fn distribute<'v>(entry: Entry<'v>, members: &mut [Member<'_, 'v>]) -> bool {
    let spellings = members.iter().enumerate().flat_map(|(position, member)| {
        let specs = member.sites.iter().filter_map(|site| site.field).map(|field| field.spec());
        specs.flat_map(|spec| spec.aliases.iter().chain([&spec.name])).map(move |name| (position, *name))
    });
    let found = spellings.filter_map(|(position, name)| Some((position, name, entry.under(name)?)));
    let Some((position, name, entry)) = found.min_by_key(|(.., entry)| entry.key.len()) else {
        return false;
    };
    let member = &mut members[position];
    if name != member.field.name() {
        member.sent = name;
    }
    member.entries.push(entry);
    true
}

fn first_paragraph(doc: &str) -> String {
    let lines = doc.trim().lines().map(str::trim).take_while(|line| !line.is_empty());
    lines.collect::<Vec<_>>().join(" ")
}
