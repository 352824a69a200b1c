//! `range` and `equals`.

use formwork_core::private::templates::{self as m, Template};
use formwork_core::private::{Codec, Cx, Overrides, Path, RuleKind, State, ValueRef};

use super::number::{LiteralOf, Number};
use super::number_fits::NumberFor;
use super::rule;
use crate::{Issue, Param};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Bound {
    Min,
    Gt,
    Max,
    Lt,
}

impl Bound {
    #[inline]
    fn holds<T: PartialOrd>(self, value: &T, bound: &T) -> bool {
        match self {
            Self::Min => value >= bound,
            Self::Gt => value > bound,
            Self::Max => value <= bound,
            Self::Lt => value < bound,
        }
    }

    fn name(self) -> &'static str {
        ["min", "gt", "max", "lt"][self as usize]
    }

    /// An integer that overflows its type is past the field's own bound too.
    #[inline]
    fn is_overflowed(self, state: State) -> bool {
        matches!(
            (self, state),
            (Self::Min | Self::Gt, State::TooSmall) | (Self::Max | Self::Lt, State::TooBig)
        )
    }

    fn issue(self, bound: Option<Param>) -> Issue {
        let templates: [&'static Template; 4] = match &bound {
            Some(bound) if is_time(bound) => [&m::TOO_EARLY, &m::NOT_LATER, &m::TOO_LATE, &m::NOT_EARLIER],
            Some(_) => [&m::TOO_SMALL, &m::NOT_GREATER, &m::TOO_BIG, &m::NOT_LESS],
            None => [&m::TOO_SMALL_PLAIN, &m::TOO_SMALL_PLAIN, &m::TOO_BIG_PLAIN, &m::TOO_BIG_PLAIN],
        };
        bound
            .into_iter()
            .fold(templates[self as usize].issue(), |issue, bound| issue.with_param(self.name(), bound))
    }

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn check<T: PartialOrd>(
        self,
        cx: &mut Cx<'_>,
        at: &Path<'_>,
        (value, state): (Option<&T>, State),
        (bound, show): (&T, impl Fn() -> Option<Param>),
        overrides: &Overrides,
    ) {
        if !value.is_some_and(|value| self.holds(value, bound)) {
            self.unmet(cx, at, (value.is_some(), state), &move || show(), overrides);
        }
    }

    #[inline(never)]
    fn unmet(
        self,
        cx: &mut Cx<'_>,
        at: &Path<'_>,
        (is_valid, state): (bool, State),
        bound: &dyn Fn() -> Option<Param>,
        overrides: &Overrides,
    ) {
        match is_valid || self.is_overflowed(state) {
            true => cx.report_broken_rule(at, overrides, &|| self.issue(bound())),
            false => {
                cx.note(at, RuleKind::Range, &|| Vec::from_iter(bound().map(|bound| (self.name(), bound))))
            }
        }
    }
}

fn is_time(param: &Param) -> bool {
    matches!(param, Param::Date(_) | Param::Time(_) | Param::DateTime(_))
}

#[diagnostic::on_unimplemented(
    message = "the rule `range` is for ordered types, and `{Self}` isn't one",
    label = "needs `PartialOrd`"
)]
pub trait Ordered: PartialOrd {}
#[diagnostic::do_not_recommend]
impl<T: PartialOrd> Ordered for T {}

/// A bound that is a number literal.
#[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
pub fn range_number<C: NumberFor<rule::range>>(
    cx: &mut Cx<'_>,
    at: &Path<'_>,
    part: ValueRef<'_, C>,
    bound: Bound,
    literal: LiteralOf<C::As>,
    overrides: &Overrides,
) {
    let (value, limit) = (part.valid().map(C::As::plain), C::As::of_literal(literal));
    bound.check(
        cx,
        at,
        (value.as_ref(), part.state()),
        (&limit, move || Some(C::As::param(literal))),
        overrides,
    );
}

/// A bound that is an expression.
#[inline]
pub fn range<C: Codec<Value: Ordered>>(
    cx: &mut Cx<'_>,
    at: &Path<'_>,
    part: ValueRef<'_, C>,
    bound: Bound,
    limit: &C::Value,
    show: fn(&C::Value) -> Option<Param>,
    overrides: &Overrides,
) {
    bound.check(cx, at, (part.valid(), part.state()), (limit, || show(limit)), overrides);
}

/// A bound that is another field. Its value was submitted, so the issue names the field instead.
pub fn range_field<C: Codec<Value: Ordered>>(
    cx: &mut Cx<'_>,
    at: &Path<'_>,
    part: ValueRef<'_, C>,
    bound: Bound,
    (limit, other): (Option<&C::Value>, &Path<'_>),
    show: fn(&C::Value) -> Option<Param>,
    overrides: &Overrides,
) {
    let Some((value, limit)) = part.valid().zip(limit) else {
        return cx.note(at, RuleKind::Range, &|| {
            vec![(["min_field", "gt_field", "max_field", "lt_field"][bound as usize], name(other).into())]
        });
    };
    if !bound.holds(value, limit) {
        let title = cx.title(other);
        cx.report_broken_rule(at, overrides, &|| {
            let templates: [&'static Template; 4] = match show(limit).is_some_and(|limit| is_time(&limit)) {
                true => [&m::BEFORE_FIELD, &m::NOT_AFTER_FIELD, &m::AFTER_FIELD, &m::NOT_BEFORE_FIELD],
                false => [&m::BELOW_FIELD, &m::NOT_ABOVE_FIELD, &m::ABOVE_FIELD, &m::NOT_BELOW_FIELD],
            };
            templates[bound as usize].issue().with_param("other", title.clone())
        });
    }
}

#[diagnostic::on_unimplemented(
    message = "the rule `equals` can't compare a `{Self}` with a `{Other}`",
    label = "the fields differ in type",
    note = "give both fields one type, or compare them in a `refine(|a, b| …)`"
)]
pub trait Comparable<Other>: PartialEq<Other> {}
#[diagnostic::do_not_recommend]
impl<T: PartialEq<Other>, Other> Comparable<Other> for T {}

/// `equals`, with what is inside the other field. A secret has an inherent `check`, and all else [`ByPartialEq`]'s.
pub struct Equals<'a, D: Codec>(pub ValueRef<'a, D>, pub &'a Path<'a>);

impl<D: Codec> Equals<'_, D> {
    /// A value doesn't match a `None`.
    #[inline]
    pub(super) fn by<C: Codec>(
        self,
        is_same: impl Fn(&C::Value, &D::Value) -> bool,
        cx: &mut Cx<'_>,
        at: &Path<'_>,
        part: ValueRef<'_, C>,
        overrides: &Overrides,
    ) {
        let Self(other, there) = self;
        match (part.valid(), other.valid()) {
            (Some(value), Some(other)) if is_same(value, other) => {}
            (Some(_), None) if other.state() != State::Skipped => {}
            (Some(_), _) => mismatch(cx, at, there, overrides),
            (None, _) => cx.note(at, RuleKind::Equals, &|| vec![("field", name(there).into())]),
        }
    }
}

pub trait ByPartialEq<Other> {
    fn check<C: Codec<Value: Comparable<Other>>>(
        self,
        cx: &mut Cx<'_>,
        at: &Path<'_>,
        part: ValueRef<'_, C>,
        overrides: &Overrides,
    );
}

impl<D: Codec> ByPartialEq<D::Value> for Equals<'_, D> {
    #[inline]
    fn check<C: Codec<Value: Comparable<D::Value>>>(
        self,
        cx: &mut Cx<'_>,
        at: &Path<'_>,
        part: ValueRef<'_, C>,
        overrides: &Overrides,
    ) {
        self.by(|value, other| value == other, cx, at, part, overrides);
    }
}

#[cold]
fn mismatch(cx: &mut Cx<'_>, at: &Path<'_>, other: &Path<'_>, overrides: &Overrides) {
    let title = cx.title(other);
    cx.report_broken_rule(at, overrides, &|| m::MISMATCH.issue().with_param("other", title.clone()));
}

fn name(field: &Path<'_>) -> &'static str {
    field.spec().map_or("", |spec| spec.name)
}
