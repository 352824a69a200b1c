//! Untagged enums: the variants are tried in turn on the same nodes.

use std::collections::HashMap;

use super::codec::Codec;
use super::cx::Cx;
use super::record::Unclaimed;
use super::slot::{Slot, State};
use crate::base::key;
use crate::input::dialect::Dialect;
use crate::input::index::{Chain, Node};
use crate::issue::templates::{NO_VARIANT, expected_phrase};
use crate::model::keys::Keys;
use crate::model::path::Path;
use crate::model::spec::Spec;
use crate::{Description, Issue, Kind, Param};

/// What a call knows of its untagged enums.
#[derive(Default)]
pub(super) struct Trials {
    /// With these, nesting untagged enums isn't exponential.
    decided: HashMap<Attempt, Decision>,
    /// What the variant that is being tried has done so far.
    watch: Option<Watch>,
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
    /// None fits. One may plainly have been meant.
    Fails(Option<usize>),
}

/// How a variant treated the members of the enum's own value.
#[derive(Clone, Copy)]
struct Watch {
    /// The depth of that value, which tells it from those inside it.
    depth: usize,
    /// The names of all the variants.
    keys: &'static Keys,
    /// The names of the group that the enum is flattened into.
    group: &'static Keys,
    /// How many members that were sent it has a field for. A list counts as one.
    taken: usize,
    has_absent_field: bool,
    /// It left a member that another variant reads.
    leaves_known_key: bool,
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
    if !flat && (rest.chain.is_empty() || is_blank) {
        return Slot::ABSENT;
    }
    let mut slot = Slot::ABSENT;
    let mut read = |cx: &mut Cx<'_>, variant, rest: &mut Unclaimed| {
        slot = read(cx, variant, rest);
        slot.state
    };
    let choice =
        Enum { id: std::any::type_name::<C>(), keys: C::KEYS, describe: C::description, count, flat };
    let fitted = cx.buffering(|cx| match flat && cx.dialect.is_exact {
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
    count: usize,
    flat: bool,
}

type Try<'r> = &'r mut dyn FnMut(&mut Cx<'_>, usize, &mut Unclaimed) -> State;

impl Enum {
    /// Whether a variant fits, which is then the last that was read. Otherwise that is reported.
    fn pick<'a>(&self, cx: &mut Cx<'a>, rest: &mut Unclaimed, at: &Path<'_>, read: Try<'_>) -> bool {
        if cx.descend().is_err() {
            return false;
        }
        let nodes: Vec<(u32, &[u8])> = cx.walk(rest.chain).map(|node| (node, cx.node(node).key)).collect();
        let (dialect, was_muted, start) = (cx.dialect, cx.report.muted, cx.checkpoint());
        let rewind = |cx: &mut Cx<'a>, rest: &mut Unclaimed| {
            cx.restore(start);
            for (node, key) in &nodes {
                cx.nodes[*node as usize].key = key;
            }
            rest.chain = cx.link(nodes.iter().map(|(node, _)| *node));
        };
        let attempt = Attempt {
            id: self.id,
            head: rest.chain.head,
            nodes: nodes.len(),
            key_bytes: nodes.iter().map(|(_, key)| key.len()).sum(),
            text: nodes.first().map_or(0, |(node, _)| cx.node(*node).identity()),
            flags: at.flags,
            dialect,
        };
        // Until this is decided it fails, which ends `enum E { List(Vec<E>), … }` on one text.
        let known = cx.extras().trials.decided.insert(attempt, Decision::Fails(None));
        let outer = cx.extras().trials.watch;
        let mut is_filled = !self.flat || (known.is_some() && !cx.is_blank(rest.chain));
        let mut scores = vec![(false, 0); self.count];
        for (variant, tried_dialect) in self.candidates(known, dialect) {
            let mut tried = *rest;
            (cx.report.blank, cx.report.muted) = (true, true);
            let unwatched = Watch {
                depth: at.depth(),
                keys: self.keys,
                group: rest.keys,
                taken: 0,
                has_absent_field: false,
                leaves_known_key: false,
            };
            cx.extras().trials.watch = Some(unwatched);
            let state = cx.in_dialect(tried_dialect, |cx| read(cx, variant, &mut tried));
            if self.flat {
                cx.watch_leftovers(tried.chain, at);
            }
            let watch = std::mem::replace(&mut cx.extras().trials.watch, outer).unwrap_or(unwatched);
            is_filled |= !cx.report.blank;
            cx.report.muted = was_muted;
            cx.report.blank &= start.is_blank;
            let loses_a_value = watch.has_absent_field && watch.leaves_known_key && !dialect.is_exact;
            if cx.failures() == start.report.count && state != State::Absent && !loses_a_value {
                cx.extras().trials.decided.insert(attempt, Decision::Fits(variant, tried_dialect));
                cx.watch_variant(at, watch);
                *rest = tried;
                return true;
            }
            let is_readable =
                !cx.has_misread_since(start) || matches!(state, State::TooBig | State::TooSmall);
            if cx.failures() != start.report.count {
                scores[variant] = (is_readable && !loses_a_value, watch.taken);
            }
            rewind(cx, rest);
            if cx.is_aborted() {
                return false;
            }
        }
        let meant = if let Some(Decision::Fails(meant)) = known { meant } else { plainly_meant(&scores) };
        let mut causes = Vec::new();
        if let Some(variant) = meant.filter(|_| !was_muted) {
            let aside = cx.report.aside();
            let report = std::mem::replace(&mut cx.report, aside);
            read(cx, variant, &mut { *rest });
            let aside = std::mem::replace(&mut cx.report, report);
            causes = cx.report.take_aside(aside);
            let is_aborted = cx.is_aborted();
            rewind(cx, rest);
            cx.report.count += usize::from(is_aborted);
        }
        cx.extras().trials.decided.insert(attempt, Decision::Fails(meant));
        cx.report.lacking += 1;
        cx.report.blank &= !is_filled;
        let path = if causes.is_empty() { "".into() } else { cx.report.spell(at) };
        cx.report.push_unread(at, || self.issue(&path, causes));
        false
    }

    /// A variant that fits with no leniency comes before one that needs some.
    fn candidates(&self, known: Option<Decision>, dialect: Dialect) -> Vec<(usize, Dialect)> {
        let each = |dialect| (0..self.count).map(move |variant| (variant, dialect));
        match known {
            Some(Decision::Fits(variant, dialect)) => vec![(variant, dialect)],
            Some(Decision::Fails(_)) => Vec::new(),
            None if dialect == dialect.literal() => each(dialect).collect(),
            None => each(dialect.literal()).chain(each(dialect)).collect(),
        }
    }

    /// The one issue of an enum at `path`. Its message tells the `causes`, if there are any.
    fn issue(&self, path: &str, mut causes: Vec<Issue>) -> Issue {
        for cause in &mut causes {
            if let Some(inside) =
                cause.path().strip_prefix(path).filter(|inside| key::is_boundary(inside.as_bytes()))
            {
                cause.0.path = inside.trim_start_matches('.').to_owned().into();
            }
        }
        let mut issue = NO_VARIANT.issue().with_param("expected", expected(&(self.describe)()));
        issue.0.causes = causes;
        issue
    }
}

/// The one variant that could be read and only broke a rule, or else the one that has fields for more
/// of what was sent than any other.
fn plainly_meant(scores: &[(bool, usize)]) -> Option<usize> {
    let best = scores.iter().max().filter(|best| **best > (false, 0))?;
    let mut with_best = (0..scores.len()).filter(|variant| scores[*variant] == *best);
    with_best.next().filter(|_| with_best.next().is_none())
}

impl Cx<'_> {
    /// The watch on the variant that is being tried, if `at` is that enum's own value.
    fn watch(&mut self, at: &Path<'_>) -> Option<&mut Watch> {
        self.extras.as_mut()?.trials.watch.as_mut().filter(|watch| watch.depth == at.depth())
    }

    /// Notes which of a struct's fields were sent.
    #[inline(never)]
    pub(super) fn watch_fields(&mut self, at: &Path<'_>, fields: &[Spec], chains: &[Chain]) {
        if self.watch(at).is_none() {
            return;
        }
        for (_, chain) in fields.iter().zip(chains).filter(|(spec, _)| !spec.has(Spec::UNNAMED)) {
            let is_sent = !self.is_blank(*chain);
            if let Some(watch) = self.watch(at) {
                watch.taken += usize::from(is_sent);
                watch.has_absent_field |= !is_sent;
            }
        }
    }

    /// Notes that a list found its rows.
    #[inline(never)]
    pub(super) fn watch_list(&mut self, at: &Path<'_>) {
        if let Some(watch) = self.watch(at) {
            watch.taken += 1;
        }
    }

    /// Notes the members that no field took.
    #[inline(never)]
    pub(super) fn watch_leftovers(&mut self, chain: Chain, at: &Path<'_>) {
        let Some(&mut Watch { keys, group, .. }) = self.watch(at) else { return };
        let is_known = |node: &Node<'_>| {
            // A page that shows every variant sends a hidden `false` for the boxes of the others.
            let is_filled = !node.is_blank() && !(self.dialect.sends_unfilled && node.text == "false");
            let name = self.member_name(node);
            is_filled && (keys.has(&name) || (keys.takes_any() && !group.has(&name)))
        };
        let leaves_known_key = self.walk(chain).any(|node| is_known(self.node(node)));
        if let Some(watch) = self.watch(at) {
            watch.leaves_known_key |= leaves_known_key;
        }
    }

    /// Passes what a variant did on to an enum that this one is a variant of.
    fn watch_variant(&mut self, at: &Path<'_>, inner: Watch) {
        if let Some(watch) = self.watch(at) {
            watch.taken += inner.taken;
            watch.has_absent_field |= inner.has_absent_field;
        }
    }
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
        kind => expected_phrase(kind),
    };
    phrases.push(phrase.into());
}
