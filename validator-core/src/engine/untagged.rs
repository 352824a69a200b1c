//! Untagged enums: the variants are tried in turn on the same nodes.

use std::collections::{HashMap, HashSet};

use super::codec::Codec;
use super::cx::Cx;
use super::record::Unclaimed;
use super::slot::{Slot, State};
use super::watch::{Usage, Watched};
use crate::base::key;
use crate::input::dialect::{Buffer, Dialect};
use crate::issue::FailedVariants;
use crate::issue::templates::{NO_VARIANT, expected_phrase};
use crate::model::keys::Keys;
use crate::model::outline::Outliner;
use crate::model::path::Path;
use crate::model::spec::Spec;
use crate::{Description, Issue, Kind};

/// What a call knows of its untagged enums.
#[derive(Default)]
pub(super) struct Trials {
    /// Remembering each decision keeps the time for nested untagged enums from being exponential.
    decided: HashMap<Attempt, Decision>,
    /// The innermost enum that is being tried, and what its variant has done so far.
    pub(super) watch: Option<(Watched, Usage)>,
}

/// An enum, and the nodes that it was tried on.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Attempt {
    id: &'static str,
    head: u32,
    nodes: usize,
    key_bytes: usize,
    /// A key and the pieces of a split text get nodes that are used again for others.
    text: usize,
    flags: u32,
    dialect: Dialect,
}

#[derive(Clone, Copy)]
enum Decision {
    /// This variant fits, in this dialect.
    Fits(usize, Dialect),
    /// None fits. There is a bit for each that was plainly meant.
    Fails(u64),
}

type ReadVariant<'r, C> = &'r mut dyn FnMut(&mut Cx<'_>, usize, &mut Unclaimed) -> Slot<C>;

/// Reads the first of `count` variants that fits. `read` reads one from the members that it is given.
///
/// If `flat`, the chain is the parent's members. Otherwise it is the value.
pub fn untagged<C: Codec>(
    cx: &mut Cx<'_>,
    (rest, flat): (&mut Unclaimed, bool),
    at: &Path<'_>,
    count: usize,
    read: ReadVariant<'_, C>,
) -> Slot<C> {
    let is_blank = !cx.dialect.is_exact && at.has(Spec::NESTED) && cx.is_blank(rest.chain);
    if !flat
        && (rest.chain.is_empty() || (is_blank && (cx.dialect.blank_is_any_shape || cx.is_null(rest.chain))))
    {
        return Slot::ABSENT;
    }
    let mut slot = Slot::ABSENT;
    let mut read = |cx: &mut Cx<'_>, variant, rest: &mut Unclaimed| {
        slot = read(cx, variant, rest);
        slot.state
    };
    let choice = Enum {
        id: std::any::type_name::<C>(),
        keys: C::KEYS,
        describe: C::description,
        outline: C::outline,
        count,
        flat,
    };
    let fitted = cx.buffering((rest.chain, Buffer::Shared), at, |cx| match flat && cx.dialect.is_exact {
        true => cx.without_consuming(rest, |cx, rest| choice.pick(cx, rest, at, &mut read)),
        false => choice.pick(cx, rest, at, &mut read),
    });
    rest.undecided |= !fitted;
    if fitted { slot } else { Slot::empty(State::Invalid) }
}

/// An untagged enum with its type erased, so that the search is compiled once.
struct Enum {
    id: &'static str,
    keys: &'static Keys,
    describe: fn() -> Description,
    outline: Outliner,
    count: usize,
    flat: bool,
}

type Try<'r> = &'r mut dyn FnMut(&mut Cx<'_>, usize, &mut Unclaimed) -> State;

impl Enum {
    /// Whether a variant fits, which is then the last that was read. Otherwise that is reported.
    #[inline]
    fn pick<'a>(&self, cx: &mut Cx<'a>, rest: &mut Unclaimed, at: &Path<'_>, read: Try<'_>) -> bool {
        if cx.descend().is_err() {
            return false;
        }
        let saved = cx.save(rest.chain);
        let (dialect, was_muted, start) = (cx.dialect, cx.report.muted, cx.checkpoint());
        let rewind = |cx: &mut Cx<'a>, rest: &mut Unclaimed| {
            cx.restore(start);
            rest.chain = cx.rewind(&saved);
        };
        let attempt = Attempt {
            id: self.id,
            head: rest.chain.head,
            nodes: saved.0.len(),
            key_bytes: saved.0.iter().map(|(_, key)| key.len()).sum(),
            text: saved.0.first().map_or(0, |(node, _)| cx.node(*node).identity()),
            flags: at.flags,
            dialect,
        };
        // Until this is decided it counts as failed. Otherwise `enum E { List(Vec<E>), … }` would wrap one
        // text in lists without end.
        let known = cx.extras().trials.decided.insert(attempt, Decision::Fails(0));
        let outer = cx.extras().trials.watch;
        let watched = Watched { depth: at.depth(), keys: self.keys, outline: self.outline, group: rest.keys };
        let mut is_filled = !self.flat || (known.is_some() && !cx.is_blank(rest.chain));
        let is_blank_string =
            !self.flat && !dialect.is_exact && at.has(Spec::NESTED) && cx.is_blank(rest.chain);
        let mut scores = vec![Score::default(); self.count];
        for (variant, tried_dialect) in self.candidates(known, dialect) {
            let mut tried = *rest;
            (cx.report.blank, cx.report.muted) = (true, true);
            cx.extras().trials.watch = Some((watched, Usage::default()));
            let state = cx.in_dialect(tried_dialect, |cx| read(cx, variant, &mut tried));
            if self.flat {
                cx.watch_leftovers(tried.chain, at, &Keys::NONE);
            }
            let watch = std::mem::replace(&mut cx.extras().trials.watch, outer);
            let usage = watch.map(|(_, usage)| usage).unwrap_or_default();
            is_filled |= !cx.report.blank;
            cx.report.muted = was_muted;
            cx.report.blank &= start.is_blank;
            // A variant that leaves a `false` unread is only taken in the second, lenient round.
            let loses_a_value = !dialect.is_exact && usage.loses_a_value(tried_dialect != dialect);
            // Under `strict`, a blank string gets this far, and is absent to a variant that takes text.
            let is_value = state != State::Absent || is_blank_string;
            if cx.failures() == start.report.count && is_value && !loses_a_value {
                cx.extras().trials.decided.insert(attempt, Decision::Fits(variant, tried_dialect));
                cx.watch_variant(at, usage);
                *rest = tried;
                return true;
            }
            if cx.failures() != start.report.count {
                let is_read =
                    !cx.has_misread_since(start) || matches!(state, State::TooBig | State::TooSmall);
                let is_readable = is_read && !loses_a_value;
                scores[variant] =
                    Score { is_readable, taken: usage.taken, is_single: is_readable && !usage.is_list };
            }
            rewind(cx, rest);
            if cx.is_aborted() {
                return false;
            }
        }
        // The trials kept no issues, so the variants that were meant are read once more to get theirs.
        let meant = if let Some(Decision::Fails(meant)) = known { meant } else { plainly_meant(&scores) };
        let mut causes = Vec::new();
        for variant in (0..self.count.min(64)).filter(|variant| meant >> variant & 1 == 1 && !was_muted) {
            let aside = cx.report.aside();
            let report = std::mem::replace(&mut cx.report, aside);
            read(cx, variant, &mut { *rest });
            let aside = std::mem::replace(&mut cx.report, report);
            causes.extend(Some(cx.report.take_aside(aside)).filter(|issues| !issues.is_empty()));
            rewind(cx, rest);
        }
        cx.extras().trials.decided.insert(attempt, Decision::Fails(meant));
        cx.report.lacking += 1;
        cx.report.blank &= !is_filled;
        let path = if causes.is_empty() { "".into() } else { cx.report.spell(at) };
        cx.report.push_unread(at, || self.issue(&path, causes));
        false
    }

    /// A variant that fits with no leniency comes before one that needs some.
    #[inline]
    fn candidates(&self, known: Option<Decision>, dialect: Dialect) -> Vec<(usize, Dialect)> {
        let each = |dialect| (0..self.count).map(move |variant| (variant, dialect));
        match known {
            Some(Decision::Fits(variant, dialect)) => vec![(variant, dialect)],
            Some(Decision::Fails(_)) => Vec::new(),
            None if dialect == dialect.literal() => each(dialect).collect(),
            None => each(dialect.literal()).chain(each(dialect)).collect(),
        }
    }

    /// The one issue of an enum at `path`. `causes` has the issues of each variant that was plainly meant.
    #[inline]
    fn issue(&self, path: &str, mut causes: Vec<Vec<Issue>>) -> Issue {
        for cause in causes.iter_mut().flatten() {
            let inside = cause.path().strip_prefix(path).filter(|inside| key::is_boundary(inside.as_bytes()));
            if let Some(inside) = inside {
                cause.0.path = inside.trim_start_matches('.').to_owned().into();
            }
        }
        let (mut phrases, mut seen) = (Vec::new(), HashSet::new());
        add_phrases(&(self.describe)(), &mut phrases, 0);
        let (phrase_ids, english): (_, Vec<_>) =
            phrases.into_iter().filter(|it| seen.insert(it.clone())).unzip();
        let mut issue = NO_VARIANT.issue().with_param("expected", english);
        issue.0.variants = Some(Box::new(FailedVariants { phrase_ids, causes }));
        issue
    }
}

/// How near a variant came to fitting. A greater score is nearer.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Score {
    /// It could be read, and only broke a rule.
    is_readable: bool,
    /// How many of the members that were sent it has a field for.
    taken: usize,
    /// A form's single text is more likely meant for a single value than for a list of one.
    is_single: bool,
}

/// A bit for each variant that was plainly meant: those that only broke a rule, or else the one that has
/// fields for more of what was sent than any other.
#[inline]
fn plainly_meant(scores: &[Score]) -> u64 {
    let Some(best) = scores.iter().max().filter(|best| best.is_readable || best.taken > 0) else { return 0 };
    let meant = scores.iter().take(64).rev().fold(0_u64, |bits, score| bits << 1 | u64::from(score == best));
    if best.is_readable || meant.count_ones() == 1 { meant } else { 0 }
}

/// Lists what would have fitted: each phrase's id in a catalogue, if it has one, and its English.
#[inline]
fn add_phrases(description: &Description, phrases: &mut Vec<(Option<&'static str>, String)>, depth: usize) {
    let phrase = match description.kind() {
        Kind::Untagged | Kind::Choice if depth < 8 => {
            for variant in description.variants() {
                match variant.value() {
                    Some(value) => add_phrases(value, phrases, depth + 1),
                    None => phrases.push((None, format!("“{}”", variant.name()))),
                }
            }
            return;
        }
        Kind::Struct | Kind::Tagged if !description.names().is_empty() => {
            (None, format!("{{{}}}", description.names().join(", ")))
        }
        kind => (Some(expected_phrase(kind).0), expected_phrase(kind).1.into()),
    };
    phrases.push(phrase);
}
