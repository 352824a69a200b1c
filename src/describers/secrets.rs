//! Keeps `secret` fields out of a form that will be shown again.

use std::collections::{HashMap, HashSet};

use crate::__private::Spec;
use crate::__private::describe::{DescriptionFacts, FieldFacts};
use crate::__private::key;
use crate::describe::{Field, Variant};
use crate::{Description, FormData, Kind};

/// How many flattened types and variants can lie around one name. An enum can hold itself.
const DEEPEST: usize = 64;

/// The form, but for each value that some variant of `schema` would read into a secret.
#[must_use]
pub fn without_secrets(form: FormData, schema: &Description) -> FormData {
    if !has_secret(schema, &mut Vec::new()) {
        return form;
    }
    let (mut kept, mut types) = (FormData::new(), HashMap::new());
    for (name, value) in
        crate::__private::transport::raw_pairs(&form).filter(|(name, _)| !is_secret(schema, name, &mut types))
    {
        crate::__private::transport::push_raw(&mut kept, name, value);
    }
    kept
}

fn says_secret(spec: &Spec) -> bool {
    spec.has(Spec::SECRET) || spec.each.into_iter().chain(spec.keys).any(says_secret)
}

fn is_wrapped_in_secret(value: &Description) -> bool {
    value.wrappers().iter().any(|inside| says_secret(inside.spec()))
}

fn has_secret(value: &Description, seen: &mut Vec<&'static str>) -> bool {
    if !value.id().is_empty() && seen.contains(&value.id()) {
        return false;
    }
    seen.push(value.id());
    let variants = value.variants().iter().filter_map(Variant::value);
    let mut inside =
        value.fields().iter().map(Field::value).chain(variants).chain(value.item()).chain(value.key());
    is_wrapped_in_secret(value)
        || value.fields().iter().any(|field| says_secret(field.spec()))
        || inside.any(|inside| has_secret(inside, seen))
}

/// Follows every reading of a name at once, so that nested variants cost no more than their number.
///
/// `types` has one description of each type. A recursive type would make another at every level.
fn is_secret<'d>(
    schema: &'d Description,
    name: &[u8],
    types: &mut HashMap<&'static str, &'d Description>,
) -> bool {
    let mut open = vec![(schema, name, 0)];
    let mut seen = HashSet::new();
    while let Some((value, rest, depth)) = open.pop() {
        if !value.id().is_empty() && !seen.insert((value.id(), rest.len())) {
            continue;
        }
        let value = if value.id().is_empty() { value } else { *types.entry(value.id()).or_insert(value) };
        if depth > DEEPEST || is_wrapped_in_secret(value) || value.key().is_some_and(is_wrapped_in_secret) {
            return true;
        }
        for field in value.fields() {
            let rests: Vec<&[u8]> =
                if field.is_flattened() { vec![rest] } else { after(field, rest).collect() };
            if !rests.is_empty() && says_secret(field.spec()) {
                return true;
            }
            let depth = if field.is_flattened() { depth + 1 } else { 0 };
            open.extend(rests.into_iter().map(|rest| (field.value(), rest, depth)));
        }
        open.extend(
            value.variants().iter().filter_map(Variant::value).map(|inside| (inside, rest, depth + 1)),
        );
        if let Some(item) = value.item().filter(|item| !rest.is_empty() || item.kind() != Kind::List) {
            open.push((item, key::split(rest).1, if rest.is_empty() { depth + 1 } else { 0 }));
        }
    }
    false
}

/// What is left of `path` after each name of the field that it starts with.
fn after<'p>(field: &Field, path: &'p [u8]) -> impl Iterator<Item = &'p [u8]> {
    let (step, rest) = key::split(path);
    field.spec().aliases.iter().chain([&field.spec().name]).filter_map(move |name| {
        let dotted = path.strip_prefix(b".").unwrap_or(path).strip_prefix(name.as_bytes());
        dotted.filter(|rest| key::is_boundary(rest)).or((step.raw == name.as_bytes()).then_some(rest))
    })
}
