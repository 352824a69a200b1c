//! Finds the `secret` fields of a schema.

use crate::__private::Spec;
use crate::__private::describe::{DescriptionFacts, FieldFacts};
use crate::Description;
use crate::describe::{Field, Variant};

pub(crate) fn says_secret(spec: &Spec) -> bool {
    spec.has(Spec::SECRET) || spec.each.into_iter().chain(spec.keys).any(says_secret)
}

pub(crate) fn is_wrapped_in_secret(value: &Description) -> bool {
    value.wrappers().iter().any(|inside| says_secret(inside.spec()))
}

/// Whether anything in `value` is secret. `seen` has the types that have been searched.
pub(crate) fn has_secret(value: &Description, seen: &mut Vec<&'static str>) -> bool {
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
