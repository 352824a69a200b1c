//! A default as JSON. It is known as a form, and its description says what each text is.

use serde_json::{Map, Number, Value};

use crate::__private::describe::{DescriptionFacts, FieldFacts, VariantFacts};
use crate::__private::key;
use crate::describe::{Field, Variant};
use crate::{Description, Kind};

/// What is left of a key, and its text.
type Pair<'a> = (&'a [u8], &'a str);
type Pairs<'a> = [Pair<'a>];

/// The field's default, unless two evaluations of it differ.
#[inline]
pub(super) fn of(field: &Field) -> Option<Value> {
    let evaluate = || {
        let form = field.default_form()?;
        let pairs: Vec<_> = form.iter().map(|(key, text)| (key.as_bytes(), text)).collect();
        convert(field.value(), &pairs, None)
    };
    evaluate().filter(|first| evaluate().as_ref() == Some(first))
}

/// The text of a single value, as JSON carries it.
#[inline]
pub(super) fn single(kind: Kind, text: &str) -> Option<Value> {
    let whole =
        || text.parse::<i64>().map(Value::from).or_else(|_| text.parse::<u64>().map(Value::from)).ok();
    match kind {
        Kind::Bool => text.parse().ok().map(Value::Bool),
        Kind::Integer => whole(),
        Kind::Number => whole().or_else(|| Number::from_f64(text.parse().ok()?).map(Value::Number)),
        Kind::Time | Kind::DateTime | Kind::Instant => Some(with_seconds(text).into()),
        Kind::Text | Kind::Date | Kind::Choice => Some(text.into()),
        _ => None,
    }
}

/// A form leaves out zero seconds, and RFC 3339 doesn't.
#[inline]
fn with_seconds(text: &str) -> String {
    match text.find(':').and_then(|colon| text.split_at_checked(colon + 3)) {
        Some((minutes, rest)) if !rest.starts_with(':') => format!("{minutes}:00{rest}"),
        _ => text.into(),
    }
}

#[inline]
pub(super) fn tag(variant: &Variant) -> Value {
    single(variant.choice().kind, variant.name()).unwrap_or_else(|| variant.name().into())
}

#[inline]
fn convert(description: &Description, pairs: &Pairs<'_>, split: Option<&str>) -> Option<Value> {
    if description.is_optional() && pairs.iter().all(|(key, text)| key.is_empty() && text.is_empty()) {
        return Some(Value::Null);
    }
    let split = split.or_else(|| description.wrappers().iter().find_map(|inner| inner.spec().split));
    match (description.kind(), pairs) {
        (Kind::List, [([], text)]) if split.is_some() => {
            let pieces = text.split(split?).filter(|piece| !piece.is_empty());
            pieces.map(|piece| convert(description.item()?, &[(&[], piece)], None)).collect()
        }
        (Kind::List, _) if !description.fields().is_empty() => {
            let items = members(pairs);
            let typed = description.fields().iter().zip(&items);
            let tuple = typed.map(|(field, (_, item))| convert(field.value(), item, field.spec().split));
            tuple.collect::<Option<_>>().filter(|_| items.len() == description.fields().len())
        }
        (Kind::List, _) => {
            members(pairs).iter().map(|(_, item)| convert(description.item()?, item, None)).collect()
        }
        (Kind::Map, _) => {
            let entry = |(name, item): (_, Vec<_>)| Some((name, convert(description.item()?, &item, None)?));
            members(pairs).into_iter().map(entry).collect()
        }
        (Kind::Struct | Kind::Tagged, _) => group(description, pairs).map(Value::Object),
        (Kind::Untagged, _) => description.variants().iter().find_map(|variant| match variant.value() {
            // A list would take any one text, and may hold this very enum.
            Some(list) if list.kind() == Kind::List && matches!(pairs, [([], _)]) => None,
            Some(_) if description.format() == "external" && !is_under(variant.name(), pairs) => None,
            Some(value) => convert(value, pairs, None),
            None => matches!(pairs, [([], text)] if *text == variant.name()).then(|| variant.name().into()),
        }),
        (kind, [([], text)]) => single(kind, text),
        _ => None,
    }
}

#[inline]
fn is_under(name: &str, pairs: &Pairs<'_>) -> bool {
    pairs.iter().any(|(key, _)| key::split(key).0.text() == name)
}

/// The pairs by the first step of their keys. Each pair with no key stands alone.
#[inline]
fn members<'a>(pairs: &Pairs<'a>) -> Vec<(String, Vec<Pair<'a>>)> {
    let runs = pairs
        .chunk_by(|(one, _), (other, _)| !one.is_empty() && key::split(one).0.raw == key::split(other).0.raw);
    let inside = |run: &Pairs<'a>| run.iter().map(|(key, text)| (key::split(key).1, *text)).collect();
    runs.map(|run| (key::split(run[0].0).0.text().into(), inside(run))).collect()
}

#[inline]
fn group(description: &Description, pairs: &Pairs<'_>) -> Option<Map<String, Value>> {
    let under = |name: &str| -> Vec<_> {
        pairs.iter().filter_map(|(key, text)| Some((key::strip_name(key, name)?, *text))).collect()
    };
    if let Some(field) = description.tag_field() {
        let (_, name) = *under(field.name()).first()?;
        let variant = description.variants().iter().find(|variant| variant.name() == name)?;
        let mut members = group(variant.value()?, pairs)?;
        members.insert(field.name().into(), tag(variant));
        return Some(members);
    }
    if description.kind() != Kind::Struct || pairs.iter().any(|(key, _)| key.is_empty()) {
        return None;
    }
    let mut members = Map::new();
    for field in description.fields() {
        if field.is_flattened() {
            members.extend(group(field.value(), pairs)?);
        } else {
            members.insert(
                field.name().into(),
                convert(field.value(), &under(field.name()), field.spec().split)?,
            );
        }
    }
    Some(members)
}
