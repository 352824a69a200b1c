//! `choices`: allowed values that user code gives at run time, with their labels.

use std::borrow::Borrow;
use std::error::Error;
use std::fmt::Display;

use formwork_core::private::templates::ONE_OF_PLAIN;
use formwork_core::private::{
    Codec, Cx, ItemIter, Items, Overrides, Path, RuleKind, Text, ValueRef, written_at,
};

use crate::Issue;

#[diagnostic::on_unimplemented(
    message = "a choice of this field can't be a `{Self}`",
    label = "must give `(value, label)` pairs",
    note = "a value has the type of the field or of its items, with `PartialEq`; for text it may be a `&str`",
    note = "a label is anything with `Display`"
)]
pub trait ChoicePair<C: Codec, How> {
    fn is(&self, value: &C::Value) -> bool;
    /// The value as a form holds it, and the label.
    fn spell(&self, cx: &Cx<'_>, at: &Path<'_>) -> (String, String);
}

/// The parameter `How` keeps these impls apart, and is inferred: only one of them fits a pair.
#[diagnostic::do_not_recommend]
impl<C: Codec<Value: PartialEq>, V: Borrow<C::Value>, L: Display> ChoicePair<C, ()> for (V, L) {
    fn is(&self, value: &C::Value) -> bool {
        self.0.borrow() == value
    }

    fn spell(&self, cx: &Cx<'_>, at: &Path<'_>) -> (String, String) {
        (written_at::<C>(self.0.borrow(), cx, at), self.1.to_string())
    }
}

macro_rules! text_pairs {
    ($($text:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<C: Text, L: Display> ChoicePair<C, char> for ($text, L) {
            fn is(&self, value: &C::Value) -> bool {
                self.0[..] == *C::text(value)
            }

            fn spell(&self, _: &Cx<'_>, _: &Path<'_>) -> (String, String) {
                (self.0.to_string(), self.1.to_string())
            }
        }
    )*};
}
text_pairs!(&str, &&str);

#[diagnostic::do_not_recommend]
impl<C: Codec, How, P: ChoicePair<C, How>> ChoicePair<C, (How,)> for &P {
    fn is(&self, value: &C::Value) -> bool {
        P::is(self, value)
    }

    fn spell(&self, cx: &Cx<'_>, at: &Path<'_>) -> (String, String) {
        P::spell(self, cx, at)
    }
}

/// What the check returned. Method lookup prefers the inherent `pairs`, then [`PlainPairs`]'s.
pub struct Pairs<R>(pub R);

impl<I: IntoIterator, E: Into<Box<dyn Error + Send + Sync>>> Pairs<Result<I, E>> {
    /// A check that can't get its list is the server's failure, unless it returns an `Issue`.
    pub fn pairs(self) -> Result<Vec<I::Item>, Issue> {
        let issue = |error: E| error.into().downcast().map_or_else(Issue::internal, |issue| *issue);
        self.0.map(Vec::from_iter).map_err(issue)
    }
}

impl<I: IntoIterator> Pairs<Option<I>> {
    pub fn pairs(self) -> Result<Vec<I::Item>, Issue> {
        Ok(self.0.into_iter().flatten().collect())
    }
}

pub trait PlainPairs<I> {
    fn pairs(self) -> Result<Vec<I::Item>, Issue>
    where
        I: IntoIterator;
}

impl<I> PlainPairs<I> for Pairs<I> {
    fn pairs(self) -> Result<Vec<I::Item>, Issue>
    where
        I: IntoIterator,
    {
        Ok(Vec::from_iter(self.0))
    }
}

/// The values to judge.
pub enum Picked<'a, C: Codec> {
    One(ValueRef<'a, C>),
    Items(ItemIter<'a, C>),
}

/// The field. A list has the inherent `picked`, and any other type [`OneValue`]'s.
pub struct Chosen<'a, C: Codec>(pub ValueRef<'a, C>);

impl<'a, C: Items + 'a> Chosen<'a, C> {
    pub fn picked(self, cx: &Cx<'_>, at: &Path<'_>) -> Picked<'a, C::Item> {
        Picked::Items(cx.items(self.0, at))
    }
}

pub trait OneValue<'a, C: Codec> {
    fn picked(self, cx: &Cx<'_>, at: &Path<'_>) -> Picked<'a, C>;
}

impl<'a, C: Codec> OneValue<'a, C> for Chosen<'a, C> {
    fn picked(self, _: &Cx<'_>, _: &Path<'_>) -> Picked<'a, C> {
        Picked::One(self.0)
    }
}

/// Lists the rule in a description. `varies` says that the pairs depend on other fields.
#[inline]
pub fn note_choices(cx: &mut Cx<'_>, at: &Path<'_>, varies: bool) {
    cx.note(at, RuleKind::Choices, &|| vec![("reads_fields", varies.into())]);
}

/// Whether the check must run. It may well ask a database, so it is skipped if there is nothing to judge.
pub fn needs_choices<C: Codec>(cx: &Cx<'_>, picked: Picked<'_, C>) -> bool {
    cx.is_listing()
        || match picked {
            Picked::One(value) => value.valid().is_some(),
            Picked::Items(mut items) => items.any(|item| item.part.valid().is_some()),
        }
}

/// Reports each value that isn't among the pairs, and returns the first issue. `peel` gives what is in
/// an item that is an `Option`.
pub fn choices<'a, C: Codec, D: Codec + 'a, How, P: ChoicePair<D, How>>(
    cx: &mut Cx<'_>,
    at: &Path<'_>,
    picked: Picked<'a, C>,
    peel: impl Fn(ValueRef<'a, C>) -> ValueRef<'a, D>,
    pairs: Result<Vec<P>, Issue>,
    (varies, overrides): (bool, &Overrides),
) -> Option<Issue> {
    let (pairs, each) = match pairs {
        Ok(pairs) => (pairs, at.each()),
        Err(issue) => {
            cx.report_check(at, 0, issue.clone());
            return Some(issue);
        }
    };
    if cx.is_listing() {
        let at = if matches!(picked, Picked::Items(_)) { &each } else { at };
        cx.offer(at, varies, pairs.iter().map(|pair| pair.spell(cx, at)).collect());
    }
    let mut is_refused = false;
    let mut judge = |value: ValueRef<'a, C>, at: &Path<'_>| {
        if peel(value).valid().is_some_and(|value| !pairs.iter().any(|pair| pair.is(value))) {
            cx.report_broken_rule(at, overrides, &|| ONE_OF_PLAIN.issue());
            is_refused = true;
        }
    };
    match picked {
        Picked::One(value) => judge(value, at),
        Picked::Items(items) => items.for_each(|item| judge(item.part, &item.path(&each))),
    }
    is_refused.then(|| ONE_OF_PLAIN.issue())
}
