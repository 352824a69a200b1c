//! What a derived struct, or the content of a variant, is when nothing was sent for it.

use crate::__private::{Chain, Codec, Cx, Path, Refs, Slot, State, Unclaimed};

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
