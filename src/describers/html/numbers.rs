//! `<input type=number>`.

use super::Field;
use super::input::typed;
use super::schema::FieldSchema;
use super::settings::Settings;
use crate::__private::describe::{DescriptionFacts, RuleKind};
use crate::rules::is_multiple;
use crate::{Kind, Param};

/// Browsers count in floats, which hold every integer up to this one.
const EXACT: u128 = 1 << 53;

/// There is none in a locale, where the browser's language would decide what a comma means, or if
/// the browser would empty the input because its value is no number, or refuse a `symbol`.
pub(super) fn input(settings: &Settings<'_>, schema: &FieldSchema<'_>, value: &str) -> Option<Field> {
    let value = value.trim();
    let is_plain = settings.locale_at(schema).is_none() && !schema.flags.symbols;
    if !is_plain || !(value.is_empty() || is_html_number(value)) {
        return None;
    }
    let Range { min, max, step } = range(schema);
    // Steps count from `min`, or else from the first value.
    let base = min.as_deref().unwrap_or(value);
    let step = step.filter(|step| base.is_empty() || is_multiple(base, step));
    let mut field = typed("number", value);
    for (name, bound) in [("min", min), ("max", max), ("step", step.or(Some("any".into())))] {
        if let Some(bound) = bound {
            field.set(name, bound);
        }
    }
    Some(field)
}

/// The `inputmode` of a number that is typed as text. A phone's keypads have no minus sign.
pub(super) fn keyboard(schema: &FieldSchema<'_>) -> Option<&'static str> {
    let mode = match schema.kind() {
        Kind::Integer => "numeric",
        Kind::Number => "decimal",
        _ => return None,
    };
    range(schema).min.filter(|min| !min.starts_with('-') && !schema.flags.cleaned).map(|_| mode)
}

#[derive(Default)]
struct Range {
    min: Option<String>,
    max: Option<String>,
    step: Option<String>,
}

fn range(schema: &FieldSchema<'_>) -> Range {
    match schema.kind() {
        _ if schema.is_unread => Range::default(),
        Kind::Integer => integers(schema),
        _ => fractions(schema),
    }
}

fn integers(schema: &FieldSchema<'_>) -> Range {
    let numbers = |rule, name, shift: i128| {
        schema.params(rule, name).filter_map(move |param| Some(i128::from(param.as_i64()?) + shift))
    };
    let is_exact = |number: &i128| number.unsigned_abs() <= EXACT;
    let step =
        numbers(RuleKind::MultipleOf, "multiple_of", 0).filter(|step| *step > 0).find(is_exact).unwrap_or(1);
    let (least, greatest) = schema.value.bounds().unzip();
    let min = numbers(RuleKind::Range, "min", 0).chain(numbers(RuleKind::Range, "gt", 1)).chain(least).max();
    let greatest = greatest.and_then(|greatest| i128::try_from(greatest).ok());
    let max =
        numbers(RuleKind::Range, "max", 0).chain(numbers(RuleKind::Range, "lt", -1)).chain(greatest).min();
    Range {
        min: min.filter(is_exact).map(|min| (min + (-min).rem_euclid(step)).to_string()),
        max: max.filter(is_exact).map(|max| max.to_string()),
        step: Some(step.to_string()),
    }
}

/// HTML has no open bounds, so `gt` and `lt` leave the bound itself to the server.
fn fractions(schema: &FieldSchema<'_>) -> Range {
    let bounds = |names: [&'static str; 2]| {
        let params = names.into_iter().flat_map(|name| schema.params(RuleKind::Range, name));
        params.filter_map(|param| Some((param.as_f64()?, param)))
    };
    let order = |one: &(f64, &Param), other: &(f64, &Param)| one.0.total_cmp(&other.0);
    let mut steps = schema.params(RuleKind::MultipleOf, "multiple_of");
    Range {
        min: bounds(["min", "gt"]).max_by(order).map(|(_, min)| min.to_string()),
        max: bounds(["max", "lt"]).min_by(order).map(|(_, max)| max.to_string()),
        step: steps.find(|step| step.as_f64().is_some_and(|step| step > 0.0)).map(Param::to_string),
    }
}

fn is_html_number(text: &str) -> bool {
    let mantissa = text.split(['e', 'E']).next().unwrap_or_default();
    text.parse().is_ok_and(f64::is_finite) && !text.starts_with('+') && !mantissa.ends_with('.')
}
