//! Finds what a schema would read a form's name into, without parsing the form.

use std::collections::{HashMap, HashSet};

use formwork_core::private::describe::{DescriptionFacts, FieldFacts};
use formwork_core::private::key;

use crate::describe::Field;
use crate::{Description, Kind};

/// How many flattened types and variants can lie around one name. An enum can hold itself.
const DEEPEST: usize = 64;

/// Something on the way from the schema to the value that a name stands for.
#[derive(Clone, Copy)]
pub(super) enum Visit<'d> {
    Field(&'d Field),
    Value {
        value: &'d Description,
        /// The name ends at this value.
        #[cfg_attr(not(feature = "multipart"), allow(dead_code, reason = "only parts are looked up by it"))]
        is_last: bool,
    },
    /// The search gave up on this reading.
    TooDeep,
}

pub(super) struct Lookup<'d> {
    schema: &'d Description,
    /// One description of each type. A recursive type would make another at every level.
    types: HashMap<&'static str, &'d Description>,
}

impl<'d> Lookup<'d> {
    pub(super) fn new(schema: &'d Description) -> Self {
        Self { schema, types: HashMap::new() }
    }

    /// Whether an `Upload` could have this name.
    #[cfg(feature = "multipart")]
    pub(super) fn takes_file(&mut self, name: &[u8]) -> bool {
        self.any(
            name,
            |visit| matches!(visit, Visit::Value { value, is_last: true } if value.kind() == Kind::File),
        )
    }

    /// Whether any field could read a value of this name.
    #[cfg(feature = "multipart")]
    pub(super) fn reads(&mut self, name: &[u8]) -> bool {
        self.any(name, |visit| match visit {
            Visit::Value { value, is_last } => is_last || value.kind() == Kind::Any,
            Visit::Field(_) => false,
            Visit::TooDeep => true,
        })
    }

    /// Whether `test` holds for anything on the way to `name`, in any variant. All readings are
    /// followed at once, so that nested variants cost no more than their number.
    pub(super) fn any(&mut self, name: &[u8], test: impl Fn(Visit<'d>) -> bool) -> bool {
        let mut open = vec![(self.schema, name, 0)];
        let mut seen = HashSet::new();
        while let Some((mut value, rest, depth)) = open.pop() {
            if test(Visit::Value { value, is_last: rest.is_empty() })
                || (depth > DEEPEST && test(Visit::TooDeep))
            {
                return true;
            }
            if depth > DEEPEST || (!value.id().is_empty() && !seen.insert((value.id(), rest.len()))) {
                continue;
            }
            if !value.id().is_empty() {
                value = self.types.entry(value.id()).or_insert(value);
            }
            for field in value.tag_field().into_iter().chain(value.fields()) {
                let (rests, depth) = match field.is_flattened() {
                    true => (vec![rest], depth + 1),
                    // A value that doesn't name its place in a tuple may land in any of them.
                    false if value.kind() == Kind::List && key::split(rest).0.raw.is_empty() => {
                        (vec![key::split(rest).1], depth + 1)
                    }
                    false => (after(field.spec().name, field.aliases(), rest), 0),
                };
                if !rests.is_empty() && test(Visit::Field(field)) {
                    return true;
                }
                open.extend(rests.into_iter().map(|rest| (field.value(), rest, depth)));
            }
            open.extend(
                value.variants().iter().filter_map(|variant| Some((variant.value()?, rest, depth + 1))),
            );
            if let Some(item) = value.item().filter(|item| !rest.is_empty() || item.kind() != Kind::List) {
                open.push((item, key::split(rest).1, if rest.is_empty() { depth + 1 } else { 0 }));
            }
        }
        false
    }
}

/// What is left of `path` after each of these names that it starts with.
fn after<'p>(name: &str, aliases: &[&str], path: &'p [u8]) -> Vec<&'p [u8]> {
    aliases.iter().chain([&name]).filter_map(|name| key::strip_name(path, name)).collect()
}
