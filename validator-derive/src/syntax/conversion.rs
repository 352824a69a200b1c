//! Types that are made from another value: serde's `from` and `try_from`, and our `serde`.

use syn::{Data, DeriveInput};

use super::Attributes;
use super::container::Container;
use super::serde::Items;
use crate::model::{Conversion, Origin, Writing};

pub(super) fn read(
    input: &DeriveInput,
    items: &Items,
    container: &Container<'_>,
    attributes: &Attributes<'_>,
) -> Option<Conversion> {
    let Some((origin, span)) = origin(input, items, attributes).filter(|_| !container.has("custom")) else {
        for name in ["format_with", "async"].iter().filter_map(|name| container.given.get(name)) {
            if !container.has("custom") || name == "async" {
                attributes.mistakes.at(name, format!("`{name}` belongs on a field"));
            }
        }
        return None;
    };
    let into = items.serde("into").and_then(|item| attributes.quoted(item));
    let writing = match (&container.format_with, into) {
        (Some(function), _) => Writing::FormatWith(function.clone()),
        _ if container.has("no_format") => Writing::Nothing,
        (_, Some(into)) if !matches!(origin, Origin::Deserialize) => Writing::Into(into),
        _ => Writing::Serialize,
    };
    Some(Conversion { origin, writing, is_async: container.has("async"), span })
}

fn origin(
    input: &DeriveInput,
    items: &Items,
    attributes: &Attributes<'_>,
) -> Option<(Origin, proc_macro2::Span)> {
    if let Some(item) = items.get("serde") {
        return Some((Origin::Deserialize, item.span()));
    }
    // A newtype whose field says how it is read has replaced serde's way.
    if let Data::Struct(data) = &input.data
        && data.fields.len() == 1
        && data.fields.iter().any(|field| attributes.has_reader(&field.attrs))
    {
        return None;
    }
    let raw = |name| items.serde(name).and_then(|item| Some((attributes.quoted(item)?, item.span())));
    let fallible = || raw("try_from").map(|(raw, span)| (Origin::TryFrom(raw), span));
    raw("from").map(|(raw, span)| (Origin::From(raw), span)).or_else(fallible)
}
