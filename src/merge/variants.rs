//! Merges a deep patch into a tagged enum: into the stored variant if the patch names that one, and
//! otherwise in its place.

use crate::__private::{Chain, Codec, External, Merging, Path, Refs, Slot, State, Unclaimed};

/// Merges the content of the variant at a position.
type MergeContent<'a, C> = &'a mut dyn FnMut(&mut Merging<'_, '_, '_>, usize) -> Slot<C>;

/// `stored` is the position of the stored variant. Unless `is_external`, the layout of `variants` has the
/// tag, and the content's key if there is one.
pub fn merge_variant<C: Codec>(
    merging: &mut Merging<'_, '_, '_>,
    (variants, is_external): (&External<'_>, bool),
    stored: Option<usize>,
    (at, context): (&Path<'_>, Refs<'_, C>),
    merge_content: MergeContent<'_, C>,
) -> Slot<C> {
    let (sent, is_flat, saved) = (merging.sent, merging.is_flat, merging.cx.save(merging.sent.chain));
    let mut rest = match if is_external { Ok(sent) } else { merging.open(variants.keys, at) } {
        Ok(rest) => rest,
        Err(state) => return Slot::empty(state),
    };
    let mut chains = vec![Chain::EMPTY; variants.choices.len()];
    let mut picked = None;
    // Where no variant can be picked, reading the value as a whole reports why.
    let _ = merging.cx.recovering(|cx| {
        picked = match is_external {
            true => cx.external_variant(&mut rest, at, variants, &mut chains).ok(),
            false => cx.tag(&mut rest, at, variants.layout, (variants.choices, variants.other)).ok(),
        };
        Ok::<(), ()>(())
    });
    // A form that only removes members of a variant has nothing but blanks to name it by.
    let mut keyed = chains.iter().copied().enumerate().filter(|(_, chain)| !chain.is_empty());
    let picked = picked.or(keyed.next().filter(|_| keyed.next().is_none() && !merging.cx.dialect().is_tree));
    let is_internal = !is_external && variants.layout.fields.len() == 1;
    let mergeable = picked.filter(|(variant, content)| {
        let has_content = is_internal || !(content.is_empty() || merging.cx.is_null(*content));
        variants.has_content[*variant] && has_content && stored.is_none_or(|stored| stored == *variant)
    });
    if let Some((variant, content)) = mergeable {
        (merging.sent, merging.is_flat) =
            (if is_internal { rest } else { Unclaimed::of(content) }, is_internal);
        let slot = merge_content(merging, variant);
        if !slot.is_absent() {
            if let Some(writer) =
                merging.writer.as_mut().filter(|_| !is_external && slot.value_ref().state() == State::Skipped)
            {
                writer.choice(&at.field(&variants.layout.fields[0]), &variants.choices[variant]);
            }
            if is_flat || !is_external {
                merging.close(if is_internal { merging.sent } else { rest }, is_flat, at);
            }
            return slot;
        }
    }
    (merging.sent, merging.is_flat) = (sent, is_flat);
    merging.sent.chain = merging.cx.rewind(&saved);
    let is_unit = picked.is_some_and(|(variant, _)| is_external && !variants.has_content[variant]);
    // In `{"Variant": null}` the `null` is the variant's content, and removes nothing.
    if is_unit { merging.replace(at, context) } else { merging.create(at, context) }
}
