//! Which branch of a `when` applies.

use super::cx::Cx;
use super::slot::State;
use crate::model::condition::Condition;

/// What became of a condition.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ConditionResult {
    Yes,
    No,
    /// It reads through a `None`. Neither branch applies.
    Skipped,
    /// It reads a field that is invalid. Neither branch applies, but either might have.
    Unknown,
}

impl ConditionResult {
    #[inline]
    #[must_use]
    pub fn of(holds: bool) -> Self {
        if holds { Self::Yes } else { Self::No }
    }

    /// The result of a condition that can't run, from the states of what it reads.
    #[inline]
    #[must_use]
    pub fn unmet(states: &[State]) -> Self {
        if states.contains(&State::Skipped) { Self::Skipped } else { Self::Unknown }
    }

    /// Whether a branch applies that lies in these branches.
    #[inline]
    #[must_use]
    pub fn all(branches: &[(Self, bool)]) -> Self {
        branches.iter().fold(Self::Yes, |all, (result, then)| match (all, result) {
            (Self::No, _) => Self::No,
            (_, Self::Unknown) => Self::Unknown,
            _ if *result == Self::of(*then) => all,
            _ => Self::No,
        })
    }

    #[inline]
    #[must_use]
    pub fn is_yes(self) -> bool {
        self == Self::Yes
    }

    #[inline]
    #[must_use]
    pub fn is_unknown(self) -> bool {
        self == Self::Unknown
    }
}

impl Cx<'_> {
    /// Whether to run a branch. While describing every branch runs, and [`Self::leave`] ends it.
    #[inline]
    pub fn enter(&mut self, result: ConditionResult, then: bool, condition: &'static Condition) -> bool {
        match self.notes() {
            Some(notes) => notes.branches.push((condition, then)),
            None => return result == ConditionResult::of(then),
        }
        true
    }

    #[inline]
    pub fn leave(&mut self) {
        if let Some(notes) = self.notes() {
            notes.branches.pop();
        }
    }
}
