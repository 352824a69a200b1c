//! What the text of one variable is to the field that reads it.

use std::net::Ipv6Addr;

use crate::__private::Spec;
use crate::__private::describe::{DescriptionFacts, VariantFacts};
use crate::__private::input::{Builder, Container, Scalar};
use crate::__private::invisible::trim;
use crate::input::tree::shape::{Shape, is_external, is_opaque, variant_named};
use crate::{Description, Issue, Kind, Notation, Value};

/// How a variable's text is written.
pub(super) enum Syntax<'t> {
    Plain,
    /// JSON. If it isn't valid it is an issue, unless the field can take it as text.
    Json {
        may_be_text: bool,
    },
    /// `[a, b]`, with these items.
    Brackets(Vec<&'t str>),
}

#[inline]
pub(super) fn syntax<'t>(text: &'t str, shape: &Shape<'_>) -> Syntax<'t> {
    let text = trim(text);
    if shape.has(Spec::JSON) && !text.is_empty() {
        return Syntax::Json { may_be_text: false };
    }
    let is_opaque = shape.alternatives.iter().any(|value| is_opaque(value));
    let may_be_text = is_opaque || shape.find(Kind::Text).is_some();
    let is_table = |value: &&Description| {
        matches!(value.kind(), Kind::Struct | Kind::Tagged | Kind::Map) || is_external(value)
    };
    if text.starts_with('{') && (is_opaque || shape.alternatives.iter().any(is_table)) {
        return Syntax::Json { may_be_text };
    }
    let Some(inside) = text.strip_prefix('[').filter(|_| is_opaque || shape.find(Kind::List).is_some())
    else {
        return Syntax::Plain;
    };
    let items =
        inside.strip_suffix(']').and_then(|inside| bracketed_items(inside, separator(shape).unwrap_or(",")));
    let (item, start) = (shape.child("0"), inside.trim_start());
    let is_nested = item.find(Kind::List).is_some() || item.alternatives.iter().any(is_table);
    // Without the `json` feature, a list of simple strings is still read.
    let is_string = start.starts_with('"') && (cfg!(feature = "json") || text.contains('\\'));
    if is_opaque || is_string || start.starts_with('{') || (is_nested && start.starts_with('[')) {
        return Syntax::Json { may_be_text };
    }
    let is_word = item.find(Kind::Text).is_some_and(|text| !text.format().starts_with("ip"));
    match items {
        _ if is_json(text) => Syntax::Json { may_be_text },
        Some(items) if !(is_word && items.len() == 1 && is_one_word(items[0])) => Syntax::Brackets(items),
        _ => Syntax::Plain,
    }
}

#[inline]
#[cfg_attr(not(feature = "json"), allow(unused_variables))]
fn is_json(text: &str) -> bool {
    #[cfg(feature = "json")]
    return serde_json::from_str::<serde_core::de::IgnoredAny>(text).is_ok();
    #[cfg(not(feature = "json"))]
    false
}

#[inline]
fn separator(shape: &Shape<'_>) -> Option<&'static str> {
    shape.specs.iter().find_map(|spec| spec.split)
}

/// The items between a pair of brackets. `None` if the first bracket closes earlier, as in `[::1],[::2]`.
#[inline]
fn bracketed_items<'t>(inside: &'t str, separator: &str) -> Option<Vec<&'t str>> {
    let (mut items, mut start, mut depth, mut quote) = (Vec::new(), 0, 0_usize, None);
    let mut is_at_start = true;
    for (offset, c) in inside.char_indices() {
        match (quote, c) {
            _ if offset < start => continue,
            (Some(open), _) => quote = (c != open).then_some(open),
            (None, '"' | '\'') if is_at_start => quote = Some(c),
            (None, '[') => depth += 1,
            (None, ']') => depth = depth.checked_sub(1)?,
            (None, _) if depth == 0 && inside[offset..].starts_with(separator) => {
                items.push(trim(&inside[start..offset]));
                (start, is_at_start) = (offset + separator.len(), true);
                continue;
            }
            _ => {}
        }
        is_at_start &= c.is_whitespace();
    }
    items.extend(Some(trim(&inside[start..])).filter(|last| !last.is_empty()));
    (depth == 0 && quote.is_none()).then_some(items)
}

/// Whether brackets around this text belong to it: `[::1]` is an address, and `[a-z]` a pattern.
#[inline]
fn is_one_word(inside: &str) -> bool {
    if inside.starts_with('^')
        || inside.split('%').next().is_some_and(|host| host.parse::<Ipv6Addr>().is_ok())
    {
        return true;
    }
    let (mut rest, mut has_range) = (inside.as_bytes(), false);
    loop {
        rest = match rest {
            [first, b'-', last, rest @ ..] if first.is_ascii_alphanumeric() && first < last => {
                has_range = true;
                rest
            }
            [mark, rest @ ..] if !mark.is_ascii_alphanumeric() && !matches!(mark, b'"' | b'\'') => rest,
            _ => return has_range && rest.is_empty(),
        };
    }
}

#[inline]
pub(super) fn unquoted(item: &str) -> Option<&str> {
    ['"', '\''].into_iter().find_map(|quote| item.strip_prefix(quote)?.strip_suffix(quote))
}

#[inline]
fn is_json_number(text: &str) -> bool {
    let digits = text.strip_prefix('-').unwrap_or(text).as_bytes();
    let is_plain = matches!(digits, [b'0'] | [b'0', b'.' | b'e' | b'E', ..] | [b'1'..=b'9', ..]);
    let has_fraction =
        text.split_once('.').is_none_or(|(_, rest)| rest.starts_with(|c: char| c.is_ascii_digit()));
    is_plain && has_fraction && f64::from_text(text, &Notation::default()).is_ok() && text.is_ascii()
}

#[inline]
pub(in crate::input) fn as_bool(text: &str) -> Option<bool> {
    bool::from_text(text, &Notation::default()).ok()
}

/// What `value` makes of the text, if it can take it. A list is given as [`Scalar::Null`].
#[inline]
fn meaning<'t>(text: &'t str, value: &Description) -> Option<Scalar<'t>> {
    let (notation, number) = (Notation::default(), || Scalar::Number(text.into()));
    let kind = match value.kind() {
        Kind::Choice => variant_named(value, text)?.choice().kind,
        Kind::Untagged => {
            variant_named(value, text).filter(|variant| variant.value().is_none()).map(|_| Kind::Text)?
        }
        kind => kind,
    };
    match kind {
        Kind::Integer => i128::from_text(text, &notation).ok().map(|_| number()),
        Kind::Number => f64::from_text(text, &notation).ok().map(|_| number()),
        Kind::Bool => as_bool(text).map(Scalar::Bool),
        Kind::List => Some(Scalar::Null),
        Kind::Any if is_opaque(value) && is_json_number(text) => Some(number()),
        Kind::Any if is_opaque(value) && matches!(text, "true" | "false") => {
            Some(Scalar::Bool(text == "true"))
        }
        Kind::Text if !value.format().is_empty() && text.contains(',') => None,
        Kind::Text | Kind::Any => Some(Scalar::Text(text.into())),
        _ => None,
    }
}

/// The pieces of a list that is written with commas. `None` stands for a blank one that is kept.
#[inline]
pub(super) fn pieces<'t>(
    text: &'t str,
    shape: &Shape<'_>,
) -> impl Iterator<Item = Option<&'t str>> + use<'t> {
    let separator = separator(shape);
    let keeps_blanks =
        separator.is_none() && shape.child("0").alternatives.first().is_some_and(|item| item.is_optional());
    let pieces =
        text.split(separator.unwrap_or(",")).map(|piece| Some(trim(piece)).filter(|piece| !piece.is_empty()));
    pieces.filter(move |piece| keeps_blanks || piece.is_some())
}

/// Adds a variable's text to an index, typed so that `strict` and `exact` take it as they take a form's.
#[inline]
pub(in crate::input) fn write<'t>(
    text: &'t str,
    shape: &Shape<'_>,
    builder: &mut Builder<'t>,
) -> Result<(), Issue> {
    let first = shape.alternatives.iter().find_map(|value| meaning(trim(text), value));
    // The engine cleans a `split` text before it splits it.
    if !matches!(first, Some(Scalar::Null)) || (shape.has(Spec::SPLIT) && shape.has(Spec::CLEANS)) {
        return write_single(text, shape, builder);
    }
    let mut shapes = shape.items();
    builder.open(Container::Array)?;
    for (position, piece) in pieces(text, shape).enumerate() {
        match piece {
            Some(piece) => write_single(piece, &shapes(position), builder)?,
            None => builder.scalar(Scalar::Null)?,
        }
    }
    builder.close();
    Ok(())
}

#[inline]
fn write_single<'t>(text: &'t str, shape: &Shape<'_>, builder: &mut Builder<'t>) -> Result<(), Issue> {
    let trimmed = trim(text);
    let written = if shape.has(Spec::ANY_VERBATIM | Spec::SECRET) { text } else { trimmed };
    // Text that no number type takes still goes to one as a number, to get that type's own issue.
    let is_numeric =
        || shape.alternatives.iter().all(|value| matches!(value.kind(), Kind::Integer | Kind::Number));
    let first = shape.alternatives.iter().find_map(|value| meaning(trimmed, value));
    match first.or_else(|| is_numeric().then(|| Scalar::Number(trimmed.into()))) {
        Some(meaning @ (Scalar::Number(_) | Scalar::Bool(_))) if !trimmed.is_empty() => {
            builder.untyped(written, meaning)
        }
        _ => builder.scalar(Scalar::Text(written.into())),
    }
}
