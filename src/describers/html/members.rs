//! Finds the names in a group, and the values that belong to each.

use super::entries::Entry;
use super::schema::FieldSchema;
use super::walk::DEEPEST;
use crate::__private::describe::{FieldFacts, VariantFacts};
use crate::Kind;

/// A name in a group. Several variants may each have a field of that name.
pub(super) struct Member<'d, 'v> {
    pub(super) field: &'d crate::describe::Field,
    pub(super) schemas: Vec<FieldSchema<'d>>,
    /// The tags of the variants that have it.
    pub(super) variants: Vec<&'static str>,
    /// The name or alias that its values came under, which its issues have too.
    pub(super) sent: &'static str,
    pub(super) entries: Vec<Entry<'v>>,
}

#[derive(Default)]
pub(super) struct Members<'d, 'v> {
    pub(super) named: Vec<Member<'d, 'v>>,
    /// The maps, which take every other name.
    pub(super) maps: Vec<FieldSchema<'d>>,
}

impl<'d, 'v> Members<'d, 'v> {
    /// Adds the names and the maps of a group, through `flatten` and every variant.
    pub(super) fn collect(&mut self, group: &FieldSchema<'d>, variant: Option<&'static str>, depth: usize) {
        if depth > DEEPEST {
            return;
        }
        if matches!(group.kind(), Kind::Map | Kind::Any) {
            self.maps.push(group.clone());
        }
        for field in group.value.tag_field().into_iter().chain(group.value.fields()) {
            let schema = group.member(field);
            if field.is_flattened() {
                self.collect(&schema, variant, depth + 1);
                continue;
            }
            let position = self.named.iter().position(|member| member.field.name() == field.name());
            let position = position.unwrap_or_else(|| {
                let (schemas, variants, entries) = Default::default();
                self.named.push(Member { field, schemas, variants, sent: field.spec().name, entries });
                self.named.len() - 1
            });
            let member = &mut self.named[position];
            member.schemas.push(schema);
            member.variants.extend(variant.filter(|variant| !member.variants.contains(variant)));
        }
        for inner in group.value.variants() {
            let tag = if group.kind() == Kind::Tagged { Some(inner.choice().name) } else { variant };
            if let Some(value) = inner.value() {
                self.collect(&group.variant(value), tag, depth + 1);
            }
        }
    }

    /// Gives an entry to the member with the longest name that starts its key, if there is one.
    pub(super) fn take(&mut self, entry: Entry<'v>) -> bool {
        let spellings = self.named.iter().enumerate().flat_map(|(position, member)| {
            let specs = member.schemas.iter().filter_map(|schema| schema.field).map(|field| field.spec());
            specs.flat_map(|spec| spec.aliases.iter().chain([&spec.name])).map(move |name| (position, *name))
        });
        let found = spellings.filter_map(|(position, name)| Some((position, name, entry.under(name)?)));
        let Some((position, name, entry)) = found.min_by_key(|(.., entry)| entry.key.len()) else {
            return false;
        };
        let member = &mut self.named[position];
        if name != member.field.name() {
            member.sent = name;
        }
        member.entries.push(entry);
        true
    }
}
