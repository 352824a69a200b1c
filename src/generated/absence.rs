//! What a derived struct, the content of a variant or the field of a patch is when nothing was sent for it.

use crate::__private::{Chain, Codec, Cx, Path, Refs, Sent, Shape, Slot, State, Unclaimed};

/// [`Codec::absent`] for a type with fields: each reports itself, unless under `exact`.
pub fn absent_group<C: Codec>(cx: &mut Cx<'_>, at: &Path<'_>, context: Refs<'_, C>) -> Slot<C> {
    if cx.dialect().is_exact && !at.is_flattened() {
        cx.missing(at);
        return Slot::empty(State::Missing);
    }
    C::read_flat(cx, &mut Unclaimed::of(Chain::EMPTY), at, context)
}

/// Reads the content of a variant that has been picked, and so can't be absent itself.
pub fn read_content<C: Codec>(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>, context: Refs<'_, C>) -> Slot<C> {
    let mut slot = C::read(cx, chain, at, context);
    slot.fill(cx, at, context);
    slot.sent_if(true)
}

/// [`Slot::fill`] in a patch, where a blank clears a field that can be cleared.
pub fn fill_patch<C: Codec>(
    slot: &mut Slot<C>,
    cx: &mut Cx<'_>,
    sent: Sent,
    at: &Path<'_>,
    context: Refs<'_, C>,
) {
    if !slot.is_absent() {
        return;
    }
    *slot = match (sent, C::none()) {
        (Sent::Nothing, _) => Slot::empty(State::Skipped),
        (_, Some(none)) => Slot::unsent(none),
        (Sent::EmptyList, None) if C::SHAPE == Shape::List => C::absent(cx, at, context),
        _ => {
            cx.missing(at);
            Slot::empty(State::Missing)
        }
    };
}
