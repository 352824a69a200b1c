//! Tells types apart. Their names don't: two types in two blocks of one function have the same
//! `type_name`, and so do those of two versions of a crate.

use std::hash::{DefaultHasher, Hash, Hasher};

use crate::__private::describe::{DescriptionFacts, FieldFacts};
use crate::describe::{Field, Rule, Variant};
use crate::{Description, Param};

/// A hash of all that a type and the types inside it say.
#[inline]
pub(super) fn fingerprint(description: &Description) -> u64 {
    let mut hasher = DefaultHasher::new();
    walk(description, &mut hasher, &mut Vec::new());
    hasher.finish()
}

#[inline]
fn fields(description: &Description) -> impl Iterator<Item = &Field> {
    description.tag_field().into_iter().chain(description.wrappers()).chain(description.fields())
}

#[inline]
fn inside(description: &Description) -> impl Iterator<Item = &Description> {
    let variants = description.variants().iter().filter_map(Variant::value);
    let own = description.fields().iter().map(Field::value);
    own.chain(variants).chain(description.item()).chain(description.key())
}

/// `seen` has the outlines of the derived types so far, which ends the walk through a recursive one.
#[inline]
fn walk(description: &Description, hasher: &mut DefaultHasher, seen: &mut Vec<u64>) {
    let outline = outline(description);
    outline.hash(hasher);
    if seen.contains(&outline) {
        return;
    }
    seen.extend((!description.id().is_empty()).then_some(outline));
    let rules = fields(description).flat_map(Field::rules).chain(description.rules());
    for (name, param) in rules.flat_map(|rule| rule.params().iter()) {
        // A date may be today's, and no schema says anything of it.
        if matches!(param, Param::Integer(_) | Param::Number(_) | Param::Text(_) | Param::List(_)) {
            (name, param.to_string()).hash(hasher);
        }
    }
    for inner in inside(description) {
        inner.is_optional().hash(hasher);
        walk(inner, hasher, seen);
    }
}

/// A hash of what a type says of itself, which is the same wherever and whenever it is described.
#[inline]
fn outline(description: &Description) -> u64 {
    let mut hasher = DefaultHasher::new();
    let plain = |it: &Description| (it.id(), it.kind(), it.format(), it.bounds(), it.length(), it.is_set());
    let rules = |rules: &[Rule]| -> Vec<_> {
        rules.iter().map(|rule| (rule.name().to_owned(), rule.target())).collect()
    };
    (plain(description), description.doc(), description.deny_unknown(), description.is_exact())
        .hash(&mut hasher);
    rules(description.rules()).hash(&mut hasher);
    for field in fields(description) {
        (field.name(), field.aliases(), field.doc(), field.spec().flags, rules(field.rules()))
            .hash(&mut hasher);
    }
    description.variants().iter().for_each(|variant| (variant.name(), variant.aliases()).hash(&mut hasher));
    inside(description).for_each(|inner| plain(inner).hash(&mut hasher));
    hasher.finish()
}
