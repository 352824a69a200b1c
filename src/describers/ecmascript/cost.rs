//! An upper bound on the steps that a backtracking engine takes, over every text.
//!
//! Such an engine tries, at worst, every way in which the regex can match every prefix of the text.
//! The regex is turned into an automaton with a state for each character in it (Glushkov's), and those
//! ways are counted. Texts that reach the same set of states are merged, keeping the highest count of
//! each state. If the counts stop growing, the time is linear. If not, they say how long a text can be.

use std::collections::{BTreeMap, BTreeSet};

use regex_syntax::hir::ClassUnicode;

use super::classes::between;
use super::tree::{Branch, Node};

/// The steps allowed for one text: a few milliseconds.
const STEPS: f64 = 8e6;
/// The steps allowed for each character, where the time is linear.
const STEPS_PER_CHAR: f64 = 1000.0;
/// The lengths that a check may be confined to. A regex that isn't cheap up to the last isn't worth writing.
const LENGTHS: [usize; 2] = [1000, 200];
/// Bounds on the analysis itself. A regex that needs more is taken to be dear.
const MAX_STATES: usize = 5000;
const MAX_WORK: usize = 3_000_000;
/// One character that is repeated more often than this is counted as if there were no bound.
const MAX_UNROLLED: u32 = 64;

/// For which texts a regex is cheap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Cheap {
    /// Those with fewer characters than this.
    Below(usize),
    Always,
}

/// `None` if a short text may be dear.
#[inline]
pub(super) fn of(branches: &[Branch<'_>]) -> Option<Cheap> {
    let steps = STEPS / branches.len() as f64;
    branches.iter().map(|branch| Automaton::of(branch)?.cost(steps)).min()?
}

/// States, each with the number of ways to get there.
type Ways = Vec<(usize, f64)>;

/// How a part of the regex is entered and left.
#[derive(Default)]
struct Part {
    first: Ways,
    last: Ways,
    /// In how many ways it matches no text.
    empty: f64,
}

impl Part {
    #[inline]
    fn nothing() -> Self {
        Self { empty: 1.0, ..Self::default() }
    }
}

#[inline]
fn times(ways: &Ways, factor: f64) -> impl Iterator<Item = (usize, f64)> {
    ways.iter().filter(move |_| factor > 0.0).map(move |(state, count)| (*state, count * factor))
}

#[derive(Default)]
struct State {
    /// Which of the automaton's sets its character is from.
    set: usize,
    next: Ways,
    /// In how many ways the regex can end here.
    ends: f64,
}

/// State 0 is the start.
#[derive(Default)]
struct Automaton {
    sets: Vec<ClassUnicode>,
    states: Vec<State>,
    /// Getting to the end of the regex is a match, whatever text follows.
    stops_at_end: bool,
    work: usize,
}

impl Automaton {
    #[inline]
    fn of(branch: &Branch<'_>) -> Option<Self> {
        let stops_at_end = !branch.is_at_end && !branch.has_inner_anchor();
        let mut automaton = Self { stops_at_end, ..Self::default() };
        let anything = between('\0', char::MAX);
        let mut whole = automaton.state(&anything)?;
        if !branch.is_at_start {
            let skipped = automaton.state(&anything)?;
            automaton.link(&skipped.last, &skipped.first)?;
            whole = automaton.then(whole, Part { empty: 1.0, ..skipped })?;
        }
        for (state, count) in automaton.sequence(whole, branch.body)?.last {
            automaton.states[state].ends += count;
        }
        Some(automaton)
    }

    fn spend(&mut self, work: usize) -> Option<()> {
        self.work += work;
        (self.work <= MAX_WORK).then_some(())
    }

    #[inline]
    fn state(&mut self, set: &ClassUnicode) -> Option<Part> {
        let set = self.sets.iter().position(|known| known == set).unwrap_or_else(|| {
            self.sets.push(set.clone());
            self.sets.len() - 1
        });
        let only = vec![(self.states.len(), 1.0)];
        self.states.push(State { set, ..State::default() });
        (self.states.len() <= MAX_STATES).then(|| Part { first: only.clone(), last: only, empty: 0.0 })
    }

    #[inline]
    fn link(&mut self, from: &Ways, to: &Ways) -> Option<()> {
        self.spend(1 + from.len() * to.len())?;
        from.iter().for_each(|(state, count)| self.states[*state].next.extend(times(to, *count)));
        Some(())
    }

    #[inline]
    fn then(&mut self, mut one: Part, mut other: Part) -> Option<Part> {
        self.link(&one.last, &other.first)?;
        one.first.extend(times(&other.first, one.empty));
        other.last.extend(times(&one.last, other.empty));
        Some(Part { first: one.first, last: other.last, empty: one.empty * other.empty })
    }

    #[inline]
    fn sequence(&mut self, start: Part, nodes: &[Node]) -> Option<Part> {
        nodes.iter().try_fold(start, |before, node| {
            let part = self.part(node)?;
            self.then(before, part)
        })
    }

    #[inline]
    fn part(&mut self, node: &Node) -> Option<Part> {
        match node {
            Node::Char { set, .. } => self.state(set),
            // Taking an anchor to hold everywhere only adds ways.
            Node::Start | Node::End => Some(Part::nothing()),
            Node::Sequence(nodes) => self.sequence(Part::nothing(), nodes),
            Node::Either(nodes) => nodes.iter().try_fold(Part::default(), |mut all, node| {
                let part = self.part(node)?;
                all.first.extend(part.first);
                all.last.extend(part.last);
                all.empty += part.empty;
                Some(all)
            }),
            Node::Group { inner, .. } => self.part(inner),
            Node::Repeat { inner, min, max } => self.repeat(inner, *min, *max),
        }
    }

    #[inline]
    fn repeat(&mut self, inner: &Node, min: u32, max: Option<u32>) -> Option<Part> {
        let is_long =
            matches!(inner, Node::Char { .. }) && max.is_some_and(|max| max > MAX_UNROLLED && max > min);
        let mut optional = Part::nothing();
        match max.filter(|_| !is_long) {
            // `a{0,3}` is `(a(a(a)?)?)?`.
            Some(max) => {
                for _ in min..max {
                    let once = self.part(inner)?;
                    optional = self.then(once, optional)?;
                    optional.empty += 1.0;
                }
            }
            // ECMAScript ends a loop at a turn that matches no text, but only after it has tried that turn.
            None => {
                optional = self.part(inner)?;
                self.link(&optional.last, &optional.first)?;
                optional.empty += 1.0;
                optional.last = times(&optional.last, optional.empty).collect();
            }
        }
        (0..min).try_fold(optional, |after, _| {
            let once = self.part(inner)?;
            self.then(once, after)
        })
    }

    /// The characters that the regex can tell apart, each as the list of the sets that have it.
    #[inline]
    fn alphabet(&self) -> Vec<Vec<bool>> {
        let ranges = self.sets.iter().flat_map(ClassUnicode::iter);
        let edges: BTreeSet<u32> =
            ranges.flat_map(|range| [range.start().into(), u32::from(range.end()) + 1]).collect();
        let has = |set: &ClassUnicode, code: u32| {
            let position = set.ranges().partition_point(|range| u32::from(range.end()) < code);
            set.ranges().get(position).is_some_and(|range| u32::from(range.start()) <= code)
        };
        let letters = edges.into_iter().map(|code| self.sets.iter().map(|set| has(set, code)).collect());
        letters.collect::<BTreeSet<_>>().into_iter().collect()
    }

    /// The ways after one more character, by state.
    #[inline]
    fn advance(&self, ways: &Ways, letter: &[bool]) -> Ways {
        let mut reached = BTreeMap::new();
        for (state, count) in ways {
            let taken = self.states[*state].next.iter().filter(|(next, _)| letter[self.states[*next].set]);
            taken.for_each(|(next, factor)| *reached.entry(*next).or_insert(0.0) += count * factor);
        }
        // The first way that gets to where the regex can end is never backed out of.
        let is_final = |state: usize| self.stops_at_end && self.states[state].ends > 0.0;
        reached.into_iter().map(|(state, count)| (state, if is_final(state) { 1.0 } else { count })).collect()
    }

    #[inline]
    fn cost(mut self, allowed: f64) -> Option<Cheap> {
        let alphabet = self.alphabet();
        let tries: Vec<f64> = self
            .states
            .iter()
            .map(|state| state.next.iter().fold(1.0 + state.ends, |sum, (_, n)| sum + n))
            .collect();
        let mut highest: BTreeMap<Vec<usize>, Ways> = BTreeMap::from([(vec![0], vec![(0, 1.0)])]);
        let (mut changed, mut peak, mut steps) = (vec![vec![(0, 1.0)]], 0.0_f64, 0.0);
        let mut cheap = None;
        for length in 0..=LENGTHS[0] {
            if changed.is_empty() && peak <= STEPS_PER_CHAR {
                return Some(Cheap::Always);
            }
            let weights =
                changed.iter().map(|ways| ways.iter().map(|(state, count)| count * tries[*state]).sum());
            peak = weights.fold(peak, f64::max);
            steps += peak;
            if steps > allowed {
                break;
            }
            if LENGTHS.contains(&length) {
                cheap = Some(Cheap::Below(length));
            }
            let mut grown = BTreeSet::new();
            for ways in &changed {
                let edges: usize = ways.iter().map(|(state, _)| 1 + self.states[*state].next.len()).sum();
                if self.spend(edges * alphabet.len()).is_none() {
                    return cheap;
                }
                for reached in alphabet.iter().map(|letter| self.advance(ways, letter)) {
                    let states: Vec<usize> = reached.iter().map(|(state, _)| *state).collect();
                    let known = highest
                        .entry(states.clone())
                        .or_insert_with(|| states.iter().map(|s| (*s, 0.0)).collect());
                    if known.iter().zip(&reached).any(|(old, new)| new.1 > old.1) {
                        known.iter_mut().zip(&reached).for_each(|(old, new)| old.1 = old.1.max(new.1));
                        grown.insert(states);
                    }
                }
            }
            changed = grown.iter().map(|states| highest[states].clone()).collect();
        }
        cheap
    }
}
