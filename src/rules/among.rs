//! `one_of`, `none_of` and `accepted`.

use formwork_core::private::templates::{ACCEPTED, NONE_OF, ONE_OF, ONE_OF_PLAIN};
use formwork_core::private::{Codec, Cx, Overrides, Path, RuleKind, ValueRef, explain_invisible};

use super::number::{LiteralOf, Number};
use super::number_fits::NumberFor;
use super::rule;
use super::text_fits::TextFor;
use crate::Param;

pub trait Listing {
    /// The values are the allowed ones, not the forbidden.
    const ALLOWS: bool;
}

impl Listing for rule::one_of {
    const ALLOWS: bool = true;
}

impl Listing for rule::none_of {
    const ALLOWS: bool = false;
}

#[inline]
fn judge<R: Listing>(
    cx: &mut Cx<'_>,
    at: &Path<'_>,
    found: Option<bool>,
    list: &dyn Fn() -> Option<Vec<Param>>,
    overrides: &Overrides,
) {
    match found {
        Some(found) if found == R::ALLOWS => {}
        Some(true) => cx.report_broken_rule(at, overrides, &|| NONE_OF.issue()),
        Some(false) => cx.report_broken_rule(at, overrides, &|| match list() {
            Some(list) => ONE_OF.issue().with_param("choices", list),
            None => ONE_OF_PLAIN.issue(),
        }),
        None => {
            let params = || Vec::from_iter(list().map(|list| ("choices", list.into())));
            cx.note(at, if R::ALLOWS { RuleKind::OneOf } else { RuleKind::NoneOf }, &params);
        }
    }
}

pub fn among_texts<R: Listing, C: TextFor<R>>(
    cx: &mut Cx<'_>,
    at: &Path<'_>,
    part: ValueRef<'_, C>,
    _: &R,
    texts: &[&str],
    overrides: &Overrides,
) {
    let text = part.valid().map(C::text_for);
    let found = text.as_deref().map(|text| texts.contains(&text));
    let is_listed = |text: &str| texts.contains(&text);
    if let (true, Some(false), Some(text)) = (R::ALLOWS, found, &text) {
        let issue =
            || explain_invisible(ONE_OF.issue().with_param("choices", texts.to_vec()), text, &is_listed);
        return cx.report_broken_rule(at, overrides, &issue);
    }
    judge::<R>(cx, at, found, &|| Some(texts.iter().map(|text| (*text).into()).collect()), overrides);
}

pub fn among_numbers<R: Listing, C: NumberFor<R>, const N: usize>(
    cx: &mut Cx<'_>,
    at: &Path<'_>,
    part: ValueRef<'_, C>,
    _: &R,
    literals: [LiteralOf<C::As>; N],
    overrides: &Overrides,
) {
    let numbers = literals.map(C::As::of_literal);
    let found = part.valid().map(|value| numbers.contains(&C::As::plain(value)));
    judge::<R>(cx, at, found, &|| Some(literals.map(C::As::param).into()), overrides);
}

#[diagnostic::on_unimplemented(
    message = "`one_of` and `none_of` can't compare a `{Self}` with a `{Other}`",
    label = "needs `PartialEq`",
    note = "list values of the field's type, and derive `PartialEq` for it"
)]
pub trait Listed<Other, Rule>: PartialEq<Other> {}
#[diagnostic::do_not_recommend]
impl<T: PartialEq<Other>, Other, Rule> Listed<Other, Rule> for T {}

pub fn among<R: Listing, C: Codec<Value: Listed<T, R>>, T>(
    cx: &mut Cx<'_>,
    at: &Path<'_>,
    part: ValueRef<'_, C>,
    _: &R,
    values: &[T],
    show: fn(&T) -> Option<Param>,
    overrides: &Overrides,
) {
    let found = part.valid().map(|value| values.iter().any(|listed| value == listed));
    judge::<R>(cx, at, found, &|| values.iter().map(show).collect(), overrides);
}

#[diagnostic::on_unimplemented(
    message = "the rule `accepted` is for a `bool`, and this is a `{Self}`",
    label = "doesn't fit a `{Self}`"
)]
pub trait Flag {
    fn is_set(&self) -> bool;
}

impl Flag for bool {
    #[inline]
    fn is_set(&self) -> bool {
        *self
    }
}

macro_rules! pointers {
    ($($pointer:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Flag> Flag for $pointer {
            fn is_set(&self) -> bool {
                T::is_set(self)
            }
        }
    )*};
}
pointers!(Box<T>, std::sync::Arc<T>, std::rc::Rc<T>);

#[inline]
pub fn accepted<C: Codec<Value: Flag>>(
    cx: &mut Cx<'_>,
    at: &Path<'_>,
    part: ValueRef<'_, C>,
    overrides: &Overrides,
) {
    match part.valid().map(Flag::is_set) {
        Some(true) => {}
        Some(false) => cx.report_broken_rule(at, overrides, &|| ACCEPTED.issue()),
        None => cx.mention(at, RuleKind::Accepted),
    }
}
