//! Fields and types that are converted from a raw value, which is read in their place.

use super::conditions::ConditionResult;
use crate::__private::{Codec, Cx, Path, Refs, Sent, Slot, State, Verdict};
use crate::Issue;

/// Decides what absence means for the raw value of a field of codec `D`.
pub fn fill_raw<D: Codec, C: Codec>(
    raw: &mut Slot<C>,
    cx: &mut Cx<'_>,
    patch: Option<Sent>,
    at: &Path<'_>,
    context: Refs<'_, C>,
) {
    match patch {
        // The field is `None`, and there is nothing to convert.
        None | Some(Sent::Blank | Sent::EmptyList) if D::OPTIONAL && !C::OPTIONAL => {}
        Some(sent) => super::fill_patch(raw, cx, sent, at, context),
        None => raw.fill(cx, at, context),
    }
}

/// The slot of a field whose conversion from `raw` can't run.
pub fn unconverted<D: Codec, C: Codec>(
    raw: &Slot<C>,
    cx: &mut Cx<'_>,
    at: &Path<'_>,
    why: ConditionResult,
) -> Slot<D> {
    let is_none = raw.is_absent() || (raw.is_valid() && why == ConditionResult::Skipped);
    let slot = match (raw.value_ref().state(), D::none()) {
        (_, Some(none)) if is_none => Slot::unsent(none),
        _ if is_none => {
            cx.missing(at);
            Slot::empty(State::Missing)
        }
        (State::Valid, _) => Slot::empty(State::Unknown),
        (state @ (State::Missing | State::Unknown | State::Skipped), _) => Slot::empty(state),
        _ => Slot::empty(State::Invalid),
    };
    slot.sent_if(raw.value_ref().is_present())
}

/// Makes a value of `C` from the `raw` one that was read in its place, at `raw_at`, and runs its rules.
pub fn convert_type<R: Codec, C: Codec>(
    cx: &mut Cx<'_>,
    mut raw: Slot<R>,
    (at, raw_at): (&Path<'_>, &Path<'_>),
    context: Refs<'_, C>,
    convert: impl FnOnce(R::Value) -> Result<C::Value, Issue>,
) -> (Slot<C>, Verdict) {
    raw.seal(cx, raw_at);
    let sent = raw.value_ref().is_sent();
    if !raw.is_valid() {
        return (Slot::empty(raw.value_ref().state()).sent_if(sent), Verdict::GOOD);
    }
    let slot = cx.converted::<C>(convert(raw.take()), raw_at);
    let verdict = slot.value_ref().check(cx, at, context);
    (slot.unless(!verdict.is_good()).sent_if(sent), verdict)
}
