//! Which branch of a `when` applies.

use crate::__private::State;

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

    /// Whether the `then` branch applies, or if `then` is false the `otherwise` branch.
    #[inline]
    #[must_use]
    pub fn picks(self, then: bool) -> bool {
        self == Self::of(then)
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
