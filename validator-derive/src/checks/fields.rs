//! Mistakes that the spelling of a field's type gives away. Left to the compiler, they would go
//! unnoticed or be reported many times.

use syn::Type;

use crate::gather::Gather;
use crate::mistakes::{Mistakes, nearest};
use crate::model::{Field, Record, Scope, Test};
use crate::tokens::{self, name};

/// The built-in codes of issues at a field.
const CODES: &str = "required forbidden accepted unknown_field duplicate invalid_integer invalid_number \
    invalid_bool invalid_date invalid_time invalid_datetime invalid_choice invalid_text invalid_type \
    invalid_value too_short too_long too_small too_big not_multiple mismatch not_unique one_of none_of pattern \
    contains starts_with ends_with ascii alphanumeric email url uuid ip ipv4 ipv6 hostname credit_card phone refine \
    at_least_one at_most_one exactly_one not_all media_type";

pub(super) fn check(record: &mut Record, mistakes: &Mistakes) {
    let has_own_codes =
        record.rules.iter().any(|rule| rule.code.is_some() || matches!(rule.test, Test::Refine(..)));
    for field in &mut record.fields {
        let (ty, options) = (tokens::option_of(field.raw()).unwrap_or(field.raw()), &field.options);
        let is_primitive = tokens::is_primitive(ty);
        if let Some(format) = options.date_format.as_ref().filter(|_| is_primitive) {
            let field = name(&field.ident);
            mistakes.at(
                format,
                format!("`date_format` is for dates and times; give `{field}` such a type, or remove it"),
            );
        }
        if is_primitive && !has_own_codes && !options.is_hooked() && field.convert.is_none() {
            check_codes(field, mistakes);
        }
        let is_single = is_primitive && tokens::type_name(ty).is_some_and(|(_, item)| item.is_none());
        if let Some(borrowed) = borrowed(ty).filter(|_| !options.is_hooked() && !field.is_unread) {
            mistakes
                .at(borrowed, "a field can't borrow from the input; make it an owned type, such as `String`");
            record.rules.retain(|rule| !rule.is_on(field));
            field.is_broken = true;
        } else if let Some(parse) =
            options.each.as_ref().and_then(|each| each.parse_with.as_ref()).filter(|_| is_single)
        {
            mistakes.at(
                parse,
                format!("`{}` has no items; write its `parse_with` outside `each`", name(&field.ident)),
            );
            record
                .rules
                .retain(|rule| !rule.is_on(field) || !matches!(rule.scopes[..], [Scope::Each(_), ..]));
            field.options.each = None;
        }
    }
}

fn borrowed(ty: &Type) -> Option<&Type> {
    match tokens::wrapped(ty) {
        Some(inner) => borrowed(inner),
        None => tokens::is_borrowed(ty).then_some(ty),
    }
}

/// A parent's check could give the field any code, so only one that looks misspelt is refused.
fn check_codes(field: &Field, mistakes: &Mistakes) {
    let known: Vec<&str> = CODES.split(' ').gather();
    for (code, _) in &field.options.messages {
        let typed = name(code);
        let instead = match &*typed {
            "length" => Some("too_short` or `too_long".into()),
            "range" => Some("too_small` or `too_big".into()),
            "equals" => Some("mismatch".into()),
            "multiple_of" => Some("not_multiple".into()),
            _ => nearest(&typed, &known).filter(|near| strsim::osa_distance(near, &typed) == 1),
        };
        if let Some(instead) = instead {
            mistakes.at(code, format!("unknown code `{typed}`; did you mean `{instead}`?"));
        }
    }
}
