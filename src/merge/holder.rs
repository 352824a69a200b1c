//! The field of a deep patch that stands for a nested struct, enum or map.

use std::fmt;
use std::marker::PhantomData;

use super::members::{fill_removed, merge_member};
use crate::__private::{
    Chain, Codec, Cx, Excerpt, Flatten, Immediate, Keys, Merging, Needs, Path, Refs, Shape, Slot, Spec,
    State, Unclaimed, ValueRef, Writer, written_by,
};
use crate::Description;

/// The changes that a `partial(deep)` view has for a nested struct, enum or map of type `T`.
///
/// They have been checked as far as that is possible without the stored value. The view's `apply` merges
/// them into it, and its `format` writes them. Two are equal if they set the same members to the same values.
///
/// ```
/// use formwork::Schema;
///
/// #[derive(Schema)]
/// struct Address {
///     city: String,
///     zip: String,
/// }
///
/// #[derive(Schema)]
/// #[schema(view(PersonPatch, partial(deep)))]
/// struct Person {
///     name: String,
///     home: Address,
/// }
///
/// let patch = PersonPatch::parse([("home.city", "Bern")])?;
/// let home: &Option<formwork::Merge<Address>> = &patch.home;
/// assert!(patch.name.is_none() && home.is_some());
/// # Ok::<(), formwork::Errors>(())
/// ```
pub struct Merge<T> {
    excerpt: Excerpt,
    /// The attributes of the field that it was read for.
    spec: Option<&'static Spec>,
    write: fn(&Excerpt, &mut Writer<'_>, &Path<'_>),
    stored: PhantomData<fn() -> T>,
}

impl<T> Merge<T> {
    fn written(&self, is_fingerprint: bool) -> Vec<(String, String)> {
        let at = self.spec.map_or(Path::ROOT, |spec| Path::ROOT.field(spec));
        let mut pairs = written_by(is_fingerprint, &|writer| (self.write)(&self.excerpt, writer, &at));
        // The sort is stable, so the items of a list keep their order.
        pairs.sort_by(|one, other| one.0.cmp(&other.0));
        pairs
    }
}

impl<T> Clone for Merge<T> {
    fn clone(&self) -> Self {
        Self { excerpt: self.excerpt.clone(), ..*self }
    }
}

/// Shows the changes as a form has them, and so without the `secret` ones.
impl<T> fmt::Debug for Merge<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.written(false)).finish()
    }
}

impl<T> PartialEq for Merge<T> {
    fn eq(&self, other: &Self) -> bool {
        self.written(true) == other.written(true)
    }
}

impl<T> Eq for Merge<T> {}

/// The codec of a [`Merge`] for a value of the codec `C`.
pub struct Merged<C>(PhantomData<fn() -> C>);

impl<C: Codec> Merged<C> {
    fn take(
        cx: &mut Cx<'_>,
        sent: &mut Unclaimed,
        is_flat: bool,
        at: &Path<'_>,
        context: Refs<'_, C>,
    ) -> Slot<Self> {
        let (failures, mut is_sent) = (cx.failures(), true);
        let excerpt = Excerpt::take(cx, sent, is_flat, &mut |merging| {
            is_sent = !is_flat || merging.has_member(C::KEYS);
            if is_sent {
                let mut slot = merge_member::<C>(merging, None, at, context);
                if !at.has(Spec::DEFAULT) {
                    fill_removed(&mut slot, merging.cx, at, context);
                }
            }
        });
        if !is_sent {
            return Slot::ABSENT;
        }
        cx.note_read(false);
        let mut slot =
            Slot::valid(Merge { excerpt, spec: at.spec(), write: Self::write_excerpt, stored: PhantomData });
        slot.judge(cx, failures);
        slot
    }

    fn write_excerpt(excerpt: &Excerpt, writer: &mut Writer<'_>, at: &Path<'_>) {
        let mut write = |merging: &mut Merging<'_, '_, '_>| {
            let mut slot = merge_member::<C>(merging, None, at, C::Needs::none());
            slot.seal(merging.cx, at);
            merging.write(&slot, at);
        };
        // The issues were reported when the patch was read.
        let _ = excerpt.replay(Some(writer), &mut write);
    }
}

impl<C: Codec> Codec for Merged<C> {
    type Value = Merge<C::Value>;
    type Draft = ();
    type Needs = C::Needs;
    type Timing = Immediate;

    const SHAPE: Shape = Shape::Mixed;
    const KEYS: &'static Keys = C::KEYS;

    fn read(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>, context: Refs<'_, C>) -> Slot<Self> {
        if chain.is_empty() {
            Slot::ABSENT
        } else {
            Self::take(cx, &mut Unclaimed::of(chain), false, at, context)
        }
    }

    fn read_flat(cx: &mut Cx<'_>, rest: &mut Unclaimed, at: &Path<'_>, context: Refs<'_, C>) -> Slot<Self> {
        Self::take(cx, rest, true, at, context)
    }

    fn write(merge: &Self::Value, writer: &mut Writer<'_>, at: &Path<'_>) {
        (merge.write)(&merge.excerpt, writer, at);
    }

    fn description() -> Description {
        C::description()
    }
}

#[diagnostic::do_not_recommend]
impl<C: Flatten> Flatten for Merged<C> {}

/// What a deep patch has for a field of type `T`: a new `T`, or a [`Merge`]. Where the type's spelling
/// doesn't tell which, generated code has to fit both.
pub trait Change<T>: Sized {
    /// A change that replaces the field. A `Merge` keeps the `null` that was sent, and has no need of one.
    fn replacing(value: T) -> Option<Self>;

    /// # Errors
    /// It is to be merged.
    fn replacement(self) -> Result<T, Excerpt>;
}

impl<T> Change<T> for T {
    fn replacing(value: T) -> Option<Self> {
        Some(value)
    }

    fn replacement(self) -> Result<T, Excerpt> {
        Ok(self)
    }
}

impl<T> Change<T> for Merge<T> {
    fn replacing(_: T) -> Option<Self> {
        None
    }

    fn replacement(self) -> Result<T, Excerpt> {
        Err(self.excerpt)
    }
}

/// Gives a field's own rules what they can judge. Of a [`Merge`] that is nothing, until it is applied.
pub struct Ruled<'a, C: Codec>(pub ValueRef<'a, C>);

impl<'a, C: Codec> Ruled<'a, Merged<C>> {
    #[must_use]
    pub fn unmerged(self) -> ValueRef<'a, C> {
        ValueRef::nothing(State::Skipped)
    }
}

pub trait Unmerged<'a, C: Codec> {
    fn unmerged(self) -> ValueRef<'a, C>;
}

impl<'a, C: Codec> Unmerged<'a, C> for Ruled<'a, C> {
    fn unmerged(self) -> ValueRef<'a, C> {
        self.0
    }
}
