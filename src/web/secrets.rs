//! Keeps `secret` fields out of a form that will be shown again.

use formwork_core::private::Spec;
use formwork_core::private::describe::{DescriptionFacts, FieldFacts};
use formwork_core::private::transport::{push_raw, raw_pairs};

use super::lookup::{Lookup, Visit};
use crate::describe::Field;
use crate::describers::secrets::{has_secret, is_wrapped_in_secret, says_secret};
use crate::{Description, FormData};

/// The form, but for each value that some variant of `schema` would read into a secret. With
/// `keeps_names` the secret's name stays, with a blank value.
pub(super) fn without_secrets(form: FormData, schema: &Description, keeps_names: bool) -> FormData {
    if !has_secret(schema, &mut Vec::new()) {
        return form;
    }
    let (mut kept, mut lookup) = (FormData::new(), Lookup::new(schema));
    for (name, value) in raw_pairs(&form) {
        if !lookup.any(name, is_secret) {
            push_raw(&mut kept, name, value);
        } else if keeps_names {
            push_raw(&mut kept, name, b"");
        }
    }
    kept
}

fn is_secret(visit: Visit<'_>) -> bool {
    match visit {
        Visit::Field(field) => says_secret(field.spec()) || packs_secret(field),
        Visit::Value { value, .. } => {
            is_wrapped_in_secret(value)
                || value.key().is_some_and(is_wrapped_in_secret)
                || value.wrappers().iter().any(packs_secret)
        }
        Visit::TooDeep => true,
    }
}

/// Whether the field is sent as one text of JSON, and something inside it is secret.
fn packs_secret(field: &Field) -> bool {
    let mut specs = std::iter::successors(Some(field.spec()), |spec| spec.each);
    specs.any(|spec| spec.has(Spec::JSON)) && has_secret(field.value(), &mut Vec::new())
}
