//! A borrowed look at a value that may be only partly valid: what rules and checks are given.

use super::codec::{Codec, Nested, Refs};
use super::cx::Cx;
use super::slot::State;
use super::writer::fingerprint;
use crate::Description;
use crate::model::path::Path;

/// Which parts of a value that was built in code are valid. A bad one has a verdict for its fields or
/// items, as far as the last of them that is bad.
#[derive(Default)]
#[allow(clippy::box_collection, reason = "a good verdict is then one word, and costs nothing to drop")]
pub struct Verdict(Option<Box<Vec<Verdict>>>);

impl Verdict {
    pub const GOOD: Self = Self(None);

    #[cold]
    pub(crate) fn bad() -> Self {
        Self(Some(Box::default()))
    }

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    pub fn of(inner: impl IntoIterator<Item = Self>) -> Self {
        let mut verdict = Self::GOOD;
        for (position, part) in inner.into_iter().enumerate() {
            if let Self(Some(bad)) = part {
                verdict.add(position, Self(Some(bad)));
            }
        }
        verdict
    }

    /// The same for the fields of a struct, with nothing left to drop if all are good.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn of_fields<const N: usize>(fields: [Self; N]) -> Self {
        if fields.iter().all(Self::is_good) {
            std::mem::forget(fields);
            return Self::GOOD;
        }
        Self::of(Vec::from(fields))
    }

    #[inline]
    #[cold]
    fn add(&mut self, position: usize, part: Self) {
        let inner = self.0.get_or_insert_default();
        inner.resize_with(position, Self::default);
        inner.push(part);
    }

    /// Marks it bad if there have been issues since `failures`.
    #[inline]
    pub fn judge(&mut self, cx: &Cx<'_>, failures: usize) {
        if cx.failures() != failures && self.is_good() {
            *self = Self::bad();
        }
    }

    #[inline]
    pub fn is_good(&self) -> bool {
        self.0.is_none()
    }
}

/// What a [`ValueRef`] points to: a value with the verdicts of its parts, the slots of an unfinished one, or nothing.
pub enum ContentsRef<'a, C: Codec> {
    Value(&'a C::Value, &'a [Verdict]),
    Draft(&'a C::Draft),
    Nothing,
}

/// A view of a slot or of a finished value. Rules take this, so the same generated code serves `parse`,
/// `validate` and `describe`.
pub struct ValueRef<'a, C: Codec> {
    pub contents: ContentsRef<'a, C>,
    pub(crate) state: State,
    pub(crate) sent: bool,
}

impl<C: Codec> Copy for ContentsRef<'_, C> {}
impl<C: Codec> Clone for ContentsRef<'_, C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C: Codec> Copy for ValueRef<'_, C> {}
impl<C: Codec> Clone for ValueRef<'_, C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<'a, C: Codec> ValueRef<'a, C> {
    #[inline]
    pub fn of(value: &'a C::Value) -> Self {
        Self { contents: ContentsRef::Value(value, &[]), state: State::Valid, sent: true }
    }

    #[inline]
    pub fn nothing(state: State) -> Self {
        Self { contents: ContentsRef::Nothing, state, sent: false }
    }

    /// The value, if it has passed its own rules.
    #[inline]
    pub fn valid(self) -> Option<&'a C::Value> {
        self.value().filter(|_| self.state == State::Valid)
    }

    #[inline]
    pub(crate) fn value(self) -> Option<&'a C::Value> {
        match self.contents {
            ContentsRef::Value(value, _) => Some(value),
            _ => None,
        }
    }

    #[inline]
    pub fn state(self) -> State {
        self.state
    }

    #[inline]
    pub fn is_sent(self) -> bool {
        self.sent
    }

    /// Whether it was sent and isn't blank, valid or not.
    #[inline]
    pub fn is_present(self) -> bool {
        self.sent && self.value().is_none_or(C::is_present)
    }

    /// Whether a field with `with` or `without` holds a default that would pass for filled in.
    pub fn is_default(self, default: &C::Value) -> bool {
        self.value()
            .is_some_and(|value| C::is_present(value) && fingerprint::<C>(value) == fingerprint::<C>(default))
    }

    /// Counts the value as left out, if `is_unsent`.
    pub fn unsent_if(self, is_unsent: bool) -> Self {
        Self { sent: self.sent && !is_unsent, ..self }
    }

    #[inline]
    pub fn judged(mut self, verdict: &'a Verdict) -> Self {
        if let (Some(inner), ContentsRef::Value(value, _)) = (&verdict.0, self.contents) {
            (self.contents, self.state) = (ContentsRef::Value(value, inner), State::Invalid);
        }
        self
    }

    /// Runs the rules of the value's type.
    #[inline]
    pub fn check(self, cx: &mut Cx<'_>, at: &Path<'_>, context: Refs<'_, C>) -> Verdict {
        match self.contents {
            ContentsRef::Value(..) => C::check(self, cx, at, context),
            _ => Verdict::GOOD,
        }
    }

    /// The field or item at `position` of the value that this holds.
    #[inline]
    pub fn inner<D: Codec>(self, position: usize, value: &'a D::Value) -> ValueRef<'a, D> {
        match self.contents {
            ContentsRef::Value(_, verdicts) if position < verdicts.len() => {
                ValueRef::of(value).judged(&verdicts[position])
            }
            _ => ValueRef::of(value),
        }
    }

    /// The same for a field of a patch.
    #[inline]
    pub fn patched<D: Codec>(self, position: usize, value: &'a Option<D::Value>) -> ValueRef<'a, D> {
        match value {
            Some(value) => self.inner(position, value),
            None => ValueRef::nothing(State::Skipped),
        }
    }

    /// A field of this, which holds nothing.
    #[inline]
    pub fn lacking<D: Codec>(self) -> ValueRef<'a, D> {
        ValueRef::nothing(match self.state {
            State::Skipped | State::Missing => self.state,
            _ => State::Unknown,
        })
    }

    /// The part inside an `Option` or `Box`.
    #[inline]
    pub fn unwrap<D: Codec<Draft = C::Draft>>(
        self,
        inner: impl FnOnce(&'a C::Value) -> Option<&'a D::Value>,
    ) -> ValueRef<'a, D> {
        let contents = match self.contents {
            ContentsRef::Value(value, verdicts) => match inner(value) {
                Some(value) => ContentsRef::Value(value, verdicts),
                None => return ValueRef::nothing(State::Skipped),
            },
            ContentsRef::Draft(draft) => ContentsRef::Draft(draft),
            ContentsRef::Nothing => ContentsRef::Nothing,
        };
        ValueRef { contents, state: self.state, sent: self.sent }
    }

    /// The same value, as another codec sees it: an enum as its variant.
    #[inline]
    pub fn recast<D: Codec<Value = C::Value>>(self) -> ValueRef<'a, D> {
        let contents = match self.contents {
            ContentsRef::Value(value, verdicts) => ContentsRef::Value(value, verdicts),
            _ => ContentsRef::Nothing,
        };
        ValueRef { contents, state: self.state, sent: self.sent }
    }

    #[inline]
    pub fn open(self) -> C::Fields<'a>
    where
        C: Nested + 'a,
    {
        C::fields(self)
    }

    pub fn describer(self) -> fn() -> Description {
        C::description
    }
}

impl<'a, C: Optional> ValueRef<'a, C> {
    /// Rules apply to what is in an `Option`. For other types the facade's `Peel` stands in.
    #[inline]
    pub fn peel(self) -> ValueRef<'a, C::Some> {
        C::some(self)
    }
}

impl<'a, C: Codec> ValueRef<'a, Option<C>> {
    #[inline]
    pub(crate) fn some(self) -> ValueRef<'a, C> {
        self.unwrap(Option::as_ref)
    }
}

#[diagnostic::on_unimplemented(
    message = "`Some(…)` doesn't fit this field, which is a `{Self}`",
    label = "not an `Option`",
    note = "name the field without `Some`"
)]
pub trait Optional: Codec {
    type Some: Codec;

    fn some(part: ValueRef<'_, Self>) -> ValueRef<'_, Self::Some>;
}

impl<C: Codec> Optional for Option<C> {
    type Some = C;

    #[inline]
    fn some(part: ValueRef<'_, Self>) -> ValueRef<'_, C> {
        part.some()
    }
}
