//! `Slot`: the result of reading one value, which is absent, valid or invalid.

use super::codec::{Absentable, Codec, Refs};
use super::cx::Cx;
use super::value_ref::{ContentsRef, ValueRef};
use crate::input::dialect::Dialect;
use crate::input::index::Chain;
use crate::model::path::Path;
use crate::model::spec::Spec;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum State {
    /// It has parsed and passed its own rules.
    Valid,
    /// It, or a part of it, has an issue.
    Invalid,
    /// An integer past its type's range.
    TooBig,
    TooSmall,
    /// Nothing was sent, and what that means is still to be decided.
    Absent,
    /// Nothing was sent, and that was reported.
    Missing,
    /// What it would be depends on a field that is invalid.
    Unknown,
    /// A set or map whose items are yet to be collected.
    Open,
    /// It waits for async checks.
    Pending,
    /// A field that a patch leaves alone, or one behind a `None`.
    Skipped,
}

pub(crate) enum Contents<C: Codec> {
    Value(C::Value),
    Draft(Box<C::Draft>),
    Nothing,
}

/// A value, or what is left of it.
pub struct Slot<C: Codec> {
    pub(crate) contents: Contents<C>,
    pub(crate) state: State,
    /// It came from the input, not from a default.
    pub(crate) sent: bool,
}

impl<C: Codec> Slot<C> {
    pub const ABSENT: Self = Self::empty(State::Absent);

    #[inline]
    pub fn valid(value: C::Value) -> Self {
        Self { contents: Contents::Value(value), state: State::Valid, sent: true }
    }

    #[inline]
    pub fn unsent(value: C::Value) -> Self {
        Self { contents: Contents::Value(value), state: State::Valid, sent: false }
    }

    #[inline]
    pub const fn empty(state: State) -> Self {
        Self {
            contents: Contents::Nothing,
            state,
            sent: matches!(state, State::Invalid | State::TooBig | State::TooSmall),
        }
    }

    pub fn draft(draft: Box<C::Draft>, state: State) -> Self {
        Self { contents: Contents::Draft(draft), state, sent: true }
    }

    #[inline]
    pub fn is_valid(&self) -> bool {
        self.state == State::Valid
    }

    #[inline]
    pub fn is_absent(&self) -> bool {
        self.state == State::Absent
    }

    /// Whether a patch can be built from it.
    #[inline]
    pub fn is_valid_or_skipped(&self) -> bool {
        matches!(self.state, State::Valid | State::Skipped)
    }

    #[inline]
    pub fn into_value(self) -> Option<C::Value> {
        match self.contents {
            Contents::Value(value) => Some(value),
            _ => None,
        }
    }

    /// The value of a slot that [`is_valid`](Self::is_valid).
    #[inline]
    pub fn take(self) -> C::Value {
        match self.contents {
            Contents::Value(value) => value,
            _ => unreachable!("a valid slot holds a value"),
        }
    }

    #[inline]
    pub fn value_ref(&self) -> ValueRef<'_, C> {
        let contents = match &self.contents {
            Contents::Value(value) => ContentsRef::Value(value, &[]),
            Contents::Draft(draft) => ContentsRef::Draft(&**draft),
            Contents::Nothing => ContentsRef::Nothing,
        };
        ValueRef { contents, state: self.state, sent: self.sent }
    }

    /// The slot of a codec that wraps this one.
    #[inline]
    pub fn map<D: Codec<Draft = C::Draft>>(self, wrap: impl FnOnce(C::Value) -> D::Value) -> Slot<D> {
        self.wrap(wrap, |draft| draft)
    }

    #[inline]
    pub fn wrap<D: Codec>(
        self,
        value: impl FnOnce(C::Value) -> D::Value,
        draft: impl FnOnce(Box<C::Draft>) -> Box<D::Draft>,
    ) -> Slot<D> {
        let contents = match self.contents {
            Contents::Value(contents) => Contents::Value(value(contents)),
            Contents::Draft(contents) => Contents::Draft(draft(contents)),
            Contents::Nothing => Contents::Nothing,
        };
        Slot { contents, state: self.state, sent: self.sent }
    }

    /// The slot of the enum that this variant is of. Only its value is kept.
    pub fn variant<D: Codec<Value = C::Value>>(self) -> Slot<D> {
        let contents = match self.contents {
            Contents::Value(value) => Contents::Value(value),
            _ => Contents::Nothing,
        };
        Slot { contents, state: self.state, sent: self.sent }
    }

    /// The slot of an ignored field with no default: what a form that leaves it out gives.
    pub fn ignored(cx: &mut Cx<'_>, at: &Path<'_>, context: Refs<'_, C>) -> Self
    where
        C: Absentable,
    {
        cx.in_dialect(Dialect::FORM, |cx| C::absent(cx, at, context)).sent_if(false)
    }

    /// Marks it invalid if `failed`.
    pub fn unless(mut self, failed: bool) -> Self {
        if failed && self.state == State::Valid {
            self.state = State::Invalid;
        }
        self
    }

    #[inline]
    pub fn sent_if(mut self, sent: bool) -> Self {
        self.sent = sent;
        self
    }

    /// Decides what absence means, where there is no default.
    #[inline]
    pub fn fill(&mut self, cx: &mut Cx<'_>, at: &Path<'_>, context: Refs<'_, C>) {
        if self.is_absent() {
            // An assignment would drop in place, which keeps the slot out of registers.
            drop(std::mem::replace(self, C::absent(cx, at, context).sent_if(false)));
        }
    }

    /// Marks it invalid if there have been issues since `failures`.
    #[inline]
    pub fn judge(&mut self, cx: &Cx<'_>, failures: usize) {
        if cx.failures() != failures && self.state == State::Valid {
            self.state = State::Invalid;
        }
    }

    /// Collects the items of a set or map, once the rules about items have seen them.
    #[inline]
    pub fn seal(&mut self, cx: &mut Cx<'_>, at: &Path<'_>) {
        if self.state == State::Open
            && let Contents::Draft(draft) = std::mem::replace(&mut self.contents, Contents::Nothing)
        {
            *self = C::seal(draft, cx, &at.without(Spec::OPEN)).sent_if(self.sent);
        }
    }

    /// Drops a value that turned out to be ignored, and its issues.
    pub fn retract(&mut self, cx: &mut Cx<'_>, at: &Path<'_>) {
        cx.report.retract(at);
        *self = Self::ABSENT;
    }

    /// The slot of a newtype around this one, which isn't valid.
    pub fn enclosed<D: Codec>(self, draft: impl FnOnce(Self) -> D::Draft) -> Slot<D> {
        let (state, sent) = (self.state, self.sent);
        Slot::draft(Box::new(draft(self)), state).sent_if(sent)
    }
}

/// How a field of a patch was mentioned, when it has no value.
#[derive(Clone, Copy)]
pub enum Sent {
    Nothing,
    Blank,
    /// `tags[]=`
    EmptyList,
}

impl Cx<'_> {
    /// What a list, map or unit that wasn't sent is: `empty`, though serde requires it.
    #[inline]
    pub(crate) fn empty_unless_exact<C: Codec>(&mut self, at: &Path<'_>, empty: C::Value) -> Slot<C> {
        if self.dialect.is_exact && !at.is_flattened() {
            self.missing(at);
            return Slot::empty(State::Missing);
        }
        Slot::unsent(empty)
    }

    /// To be asked before the chain is read.
    pub fn sent(&self, chain: Chain) -> Sent {
        match self.walk(chain).next() {
            None => Sent::Nothing,
            Some(node) if !self.dialect.is_tree && self.node(node).key == b"[]" => Sent::EmptyList,
            Some(_) => Sent::Blank,
        }
    }
}
