//! Context and async, as types: a call that couldn't run a check doesn't compile.

use std::marker::PhantomData;

/// A list of the types of context that a schema declares: `()` or [`Need`].
pub trait Needs: 'static {
    /// Each is `None` only while a schema is described.
    type Refs<'c>: Copy + 'c;

    fn none<'c>() -> Self::Refs<'c>;
}

/// A context of type `Head`, then those of `Tail`.
pub struct Need<Head: ?Sized, Tail>(PhantomData<fn(&Head) -> Tail>);

impl Needs for () {
    type Refs<'c> = ();

    #[inline]
    fn none<'c>() -> Self::Refs<'c> {}
}

impl<Head: ?Sized + 'static, Tail: Needs> Needs for Need<Head, Tail> {
    type Refs<'c> = (Option<&'c Head>, Tail::Refs<'c>);

    fn none<'c>() -> Self::Refs<'c> {
        (None, Tail::none())
    }
}

/// Context that an async check can hold.
pub trait Shared: for<'c> Needs<Refs<'c>: Send + Sync> {}
impl Shared for () {}
impl<Head: ?Sized + Sync + 'static, Tail: Shared> Shared for Need<Head, Tail> {}

/// Picks the contexts of a type parameter or a map's key out of its struct's. It must need none or all,
/// since the compiler can't search a list for a type that is generic.
#[diagnostic::on_unimplemented(
    message = "a type parameter or map key needs a context that its struct doesn't declare",
    note = "it must need no context, or just the context of the struct"
)]
pub trait Within<All: Needs>: Needs {
    fn pick<'c>(all: All::Refs<'c>) -> Self::Refs<'c>;
}

impl<All: Needs> Within<All> for () {
    #[inline]
    fn pick<'c>(_: All::Refs<'c>) -> Self::Refs<'c> {}
}

impl<Head: ?Sized + 'static, Tail: Needs> Within<Self> for Need<Head, Tail> {
    fn pick<'c>(all: Self::Refs<'c>) -> Self::Refs<'c> {
        all
    }
}

/// The contexts given to a parser, in the order in which its schema declares them.
#[diagnostic::on_unimplemented(
    message = "this schema's checks need a context that the call doesn't give",
    label = "a check couldn't run",
    note = "use `parser().context(&value)`, once for each context, in the order in which the struct declares them"
)]
pub trait Supplies<Wanted: Needs> {
    fn refs(&self) -> Wanted::Refs<'_>;
}

impl<Given> Supplies<()> for Given {
    #[inline]
    fn refs(&self) {}
}

#[diagnostic::do_not_recommend]
impl<Head: ?Sized + 'static, Tail: Needs, Given: Supplies<Tail>> Supplies<Need<Head, Tail>>
    for (&Head, Given)
{
    fn refs(&self) -> (Option<&Head>, Tail::Refs<'_>) {
        (Some(self.0), self.1.refs())
    }
}

/// Adds a context at the end of those given.
pub trait Append<Last> {
    type Longer;

    fn append(self, last: Last) -> Self::Longer;
}

impl<Last> Append<Last> for () {
    type Longer = (Last, ());

    fn append(self, last: Last) -> Self::Longer {
        (last, ())
    }
}

impl<Head, Tail: Append<Last>, Last> Append<Last> for (Head, Tail) {
    type Longer = (Head, Tail::Longer);

    fn append(self, last: Last) -> Self::Longer {
        (self.0, self.1.append(last))
    }
}

/// A schema with no async check.
pub struct Immediate;
/// A schema with async checks.
pub struct Deferred;

#[diagnostic::on_unimplemented(
    message = "this schema has async checks, which this call couldn't run",
    label = "not an async call",
    note = "use the `_async` form of the call, such as `parser().parse_async(input).await`"
)]
pub trait Synchronous {}
impl Synchronous for Immediate {}

#[diagnostic::on_unimplemented(
    message = "this field's type has async checks",
    label = "they couldn't run",
    note = "mark the field `#[schema(async)]`"
)]
pub trait Unmarked {}
impl Unmarked for Immediate {}
