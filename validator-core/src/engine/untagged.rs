//! Untagged enums: the variants are tried in turn on the same nodes.

use super::codec::Codec;
use super::cx::Cx;
use super::record::Unclaimed;
use super::slot::{Slot, State};
use crate::input::dialect::Dialect;
use crate::issue::templates::NO_VARIANT;
use crate::model::path::Path;
use crate::model::spec::Spec;
use crate::{Description, Kind, Param};

/// An enum, and the nodes that it was tried on.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Attempt {
    id: &'static str,
    head: u32,
    nodes: usize,
    key_bytes: usize,
    /// A key and the pieces of a split text get nodes that are used again for others.
    text: usize,
    flags: u32,
    dialect: Dialect,
}

/// Reads the first of `count` variants that fits. `read` reads one from the rest that it is given.
///
/// If `flat`, the chain is the parent's members. Otherwise it is the value.
pub fn untagged<C: Codec>(
    cx: &mut Cx<'_>,
    (rest, flat): (&mut Unclaimed, bool),
    at: &Path<'_>,
    count: usize,
    read: &mut dyn FnMut(&mut Cx<'_>, usize, &mut Unclaimed) -> Slot<C>,
) -> Slot<C> {
    if !flat && (rest.chain.is_empty() || (at.has(Spec::NESTED) && cx.is_blank(rest.chain))) {
        return Slot::ABSENT;
    }
    if let Err(state) = cx.descend() {
        return Slot::empty(state);
    }
    let nodes: Vec<(u32, &[u8])> = cx.walk(rest.chain).map(|node| (node, cx.node(node).key)).collect();
    let (dialect, was_muted, start) = (cx.dialect, cx.report.muted, cx.checkpoint());
    let attempt = Attempt {
        id: std::any::type_name::<C>(),
        head: rest.chain.head,
        nodes: nodes.len(),
        key_bytes: nodes.iter().map(|(_, key)| key.len()).sum(),
        text: nodes.first().map_or(0, |(node, _)| cx.node(*node).identity()),
        flags: at.flags,
        dialect,
    };
    let known = cx.extras().attempts.get(&attempt).copied();
    // A variant that fits with no leniency comes before one that needs some.
    let passes = [true, false].into_iter().filter(|is_literal| *is_literal || dialect != dialect.literal());
    let candidates: Vec<(usize, bool)> = match known {
        Some(known) => known.into_iter().collect(),
        None => passes.flat_map(|is_literal| (0..count).map(move |variant| (variant, is_literal))).collect(),
    };
    let mut is_filled = !flat || (known.is_some() && !cx.is_blank(rest.chain));
    for (variant, is_literal) in candidates {
        // Until this is decided it doesn't fit, which ends `enum E { List(Vec<E>), … }` on one text.
        cx.extras().attempts.insert(attempt, None);
        let mut tried = *rest;
        (cx.report.blank, cx.report.muted) = (true, true);
        let tried_dialect = if is_literal { dialect.literal() } else { dialect };
        let slot = cx.in_dialect(tried_dialect, |cx| read(cx, variant, &mut tried));
        is_filled |= !cx.report.blank;
        cx.report.muted = was_muted;
        cx.report.blank &= start.is_blank;
        if cx.failures() == start.report.count && !slot.is_absent() {
            cx.extras().attempts.insert(attempt, Some((variant, is_literal)));
            *rest = tried;
            return slot;
        }
        cx.restore(start);
        for (node, key) in &nodes {
            cx.nodes[*node as usize].key = key;
        }
        rest.chain = cx.link(nodes.iter().map(|(node, _)| *node));
        if cx.is_aborted() {
            break;
        }
    }
    rest.undecided = true;
    cx.report.lacking += 1;
    cx.report.blank &= !is_filled;
    cx.report.push(at, 0, || NO_VARIANT.issue().with_param("expected", expected(&C::description())));
    Slot::empty(State::Invalid)
}

/// What would have fitted, in words.
#[inline]
fn expected(description: &Description) -> Param {
    let mut phrases = Vec::new();
    add_phrases(description, &mut phrases, 0);
    let mut seen = std::collections::HashSet::new();
    phrases.retain(|phrase| seen.insert(phrase.clone()));
    phrases.into()
}

#[inline]
fn add_phrases(description: &Description, phrases: &mut Vec<String>, depth: usize) {
    let phrase = match description.kind() {
        Kind::Untagged | Kind::Choice if depth < 8 => {
            for variant in description.variants() {
                match variant.value() {
                    Some(value) => add_phrases(value, phrases, depth + 1),
                    None => phrases.push(format!("“{}”", variant.name())),
                }
            }
            return;
        }
        Kind::Struct | Kind::Tagged if !description.names().is_empty() => {
            return phrases.push(format!("{{{}}}", description.names().join(", ")));
        }
        Kind::Integer => "a whole number",
        Kind::Number => "a number",
        Kind::Bool => "yes or no",
        Kind::Date => "a date",
        Kind::Time => "a time",
        Kind::DateTime | Kind::Instant => "a date and time",
        Kind::File => "a file",
        Kind::List => "a list",
        Kind::Map | Kind::Struct | Kind::Tagged => "a group of named values",
        _ => "text",
    };
    phrases.push(phrase.into());
}
