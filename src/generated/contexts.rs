//! Hands a struct's contexts down to its fields, and refuses a call that has none to give.

use std::marker::PhantomData;

use crate::__private::{Need, Needs};
use crate::{Errors, Patch, Schema};

/// A position in a list of contexts, as a type that the compiler infers: the first, or one further on.
pub struct Here;
pub struct Further<Index>(PhantomData<Index>);

/// Finds one context by its type.
#[diagnostic::on_unimplemented(
    message = "this field's type needs a context of type `{Wanted}`",
    label = "needs a `{Wanted}`",
    note = "repeat it on this struct, which passes it down: `#[schema(context(name: {Wanted}))]`"
)]
pub trait Find<Wanted: ?Sized, Index>: Needs {
    fn find<'c>(refs: Self::Refs<'c>) -> Option<&'c Wanted>;
}

impl<Head: ?Sized + 'static, Tail: Needs> Find<Head, Here> for Need<Head, Tail> {
    fn find<'c>(refs: Self::Refs<'c>) -> Option<&'c Head> {
        refs.0
    }
}

#[diagnostic::do_not_recommend]
impl<Wanted: ?Sized, Head: ?Sized + 'static, Tail: Find<Wanted, Index>, Index> Find<Wanted, Further<Index>>
    for Need<Head, Tail>
{
    fn find<'c>(refs: Self::Refs<'c>) -> Option<&'c Wanted> {
        Tail::find(refs.1)
    }
}

/// Picks what a field's type needs out of what its struct has.
pub trait Among<All: Needs, Indices>: Needs {
    fn pick<'c>(all: All::Refs<'c>) -> Self::Refs<'c>;
}

impl<All: Needs> Among<All, ()> for () {
    #[inline]
    fn pick<'c>(_: All::Refs<'c>) -> Self::Refs<'c> {}
}

impl<All: Find<Head, I>, Head: ?Sized + 'static, Tail: Among<All, Is>, I, Is> Among<All, (I, Is)>
    for Need<Head, Tail>
{
    fn pick<'c>(all: All::Refs<'c>) -> Self::Refs<'c> {
        (All::find(all), Tail::pick(all))
    }
}

/// A model that `patch.apply(value)` can check with no parser.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has checks that need a context or are async, which this call couldn't run",
    label = "a check couldn't run",
    note = "use `{Self}::parser().context(…).apply(patch, value)`, or `apply_async`"
)]
pub trait Validates: Sized {
    /// The value with the patch in it, if that is valid.
    fn patched(self, patch: impl Patch<Model = Self>) -> Result<Self, Errors>;
}

#[diagnostic::do_not_recommend]
impl<T: Schema> Validates for T {
    fn patched(self, patch: impl Patch<Model = Self>) -> Result<Self, Errors> {
        T::parser().apply(patch, self)
    }
}
