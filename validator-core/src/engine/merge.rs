//! Deep patches, which are merged into a stored value as RFC 7396 says.
//!
//! What was sent for a nested struct or map is kept as an [`Excerpt`], and `Codec::merge` walks it with
//! the type: once to report its issues, and again to change a stored value or to write it to a form.

use std::borrow::Cow;

use super::codec::{Codec, Refs};
use super::cx::Cx;
use super::record::Unclaimed;
use super::settings::Settings;
use super::slot::{Slot, State};
use super::writer::Writer;
use crate::input::dialect::Dialect;
use crate::input::index::{KeyOrder, Token};
use crate::input::kept::{Kept, copy_values};
use crate::model::keys::Keys;
use crate::model::path::Path;
use crate::{Errors, Issue, Patch};

/// One walk through a deep patch.
pub struct Merging<'m, 'i, 'w> {
    pub cx: &'m mut Cx<'i>,
    /// What was sent for the value that the walk has come to.
    pub sent: Unclaimed,
    /// `sent` holds the members of the group that this value's own members stand among.
    pub is_flat: bool,
    /// Set if the walk writes the patch to a form.
    pub writer: Option<&'m mut Writer<'w>>,
    /// The walk starts at a model, and `sent` is for its field at this position.
    pub field: Option<usize>,
}

/// What was sent for one field of a deep patch, and how it is read.
#[derive(Clone)]
pub struct Excerpt(Box<(Kept, Dialect, KeyOrder, Settings)>, &'static Keys, bool);

impl Excerpt {
    /// Keeps a copy of `sent`, and then has `check` walk the original.
    #[inline]
    pub fn take(
        cx: &mut Cx<'_>,
        sent: &mut Unclaimed,
        is_flat: bool,
        check: &mut dyn FnMut(&mut Merging<'_, '_, '_>),
    ) -> Self {
        let copies = copy_values((&cx.nodes, cx.dialect), cx.walk(sent.chain), true, 0);
        #[cfg_attr(not(feature = "json"), allow(unused_mut))]
        let mut kept = Kept::new(copies, &cx.extras().input);
        #[cfg(feature = "json")]
        if !is_flat && cx.walk(sent.chain).count() == 1 {
            kept.source = cx.content_source(sent.chain).unwrap_or_default().into();
        }
        let excerpt = Self(Box::new((kept, cx.dialect, cx.order, cx.settings().clone())), sent.keys, is_flat);
        let outer = (cx.denies_unknown, std::mem::replace(&mut cx.extras().skips_async, true));
        let mut merging = Merging { cx, sent: *sent, is_flat, writer: None, field: None };
        check(&mut merging);
        *sent = merging.sent;
        (cx.denies_unknown, cx.extras().skips_async) = outer;
        excerpt
    }

    /// Has `walk` walk the copy.
    ///
    /// # Errors
    /// The issues that it reports.
    #[inline]
    pub fn replay(
        &self,
        writer: Option<&mut Writer<'_>>,
        walk: &mut dyn FnMut(&mut Merging<'_, '_, '_>),
    ) -> Result<(), Errors> {
        let (kept, dialect, order, settings) = &*self.0;
        let index = kept.index(*dialect, *order);
        let sent = Unclaimed { keys: self.1, ..Unclaimed::of(index.root) };
        let mut cx = Cx::new(index, Cow::Borrowed(settings));
        cx.extras().skips_async = true;
        walk(&mut Merging { cx: &mut cx, sent, is_flat: self.2, writer, field: None });
        cx.finish()
    }
}

/// Puts what a patch has into `value`. The rules of the merged value are yet to be run.
pub(super) fn patched<M: Codec<Value = M>, P: Patch<Model = M>>(
    patch: P,
    value: M,
    settings: &Settings,
    context: Refs<'_, M>,
) -> Result<M, Errors> {
    let (mut nested, mut issues) = (Vec::new(), Vec::new());
    let mut value = patch.merge(value, &mut nested);
    if P::IS_DEEP {
        for (position, excerpt) in nested {
            let merged = excerpt.replay(None, &mut |merging| {
                merging.field = Some(position);
                M::merge(merging, Some(&mut value), &Path::ROOT, context);
            });
            issues.extend(merged.err().into_iter().flatten());
        }
    }
    if issues.is_empty() { Ok(value) } else { Err(settings.errors(issues)) }
}

impl Merging<'_, '_, '_> {
    /// Reads a value that takes the place of the stored one.
    pub fn replace<C: Codec>(&mut self, at: &Path<'_>, context: Refs<'_, C>) -> Slot<C> {
        match self.is_flat {
            true => self.cx.optional_flat(&mut self.sent, at, context),
            false => self.cx.optional(self.sent.chain, at, context),
        }
    }

    /// Reads a value where nothing is stored that it could be merged into, so a `null` has nothing to remove.
    pub fn create<C: Codec>(&mut self, at: &Path<'_>, context: Refs<'_, C>) -> Slot<C> {
        let (cx, sent) = (&mut *self.cx, self.sent.chain);
        let is_null = |node| cx.node(node).token == Token::Null;
        if cx.dialect.is_tree && cx.walk(sent).any(|node| (node..cx.node(node).subtree_end()).any(is_null)) {
            let (copies, chain) =
                copy_values((&cx.nodes, cx.dialect), cx.walk(sent), false, cx.nodes.len() as u32);
            cx.nodes.extend(copies);
            self.sent.chain = chain;
        }
        self.replace(at, context)
    }

    /// The members that were sent for a type with these keys.
    ///
    /// # Errors
    /// A blank was sent, or what was sent has been reported.
    #[inline]
    pub fn open(&mut self, keys: &'static Keys, at: &Path<'_>) -> Result<Unclaimed, State> {
        self.cx.descend()?;
        match self.is_flat {
            true => Ok(self.sent),
            false => Ok(Unclaimed { keys, ..Unclaimed::of(self.cx.members(self.sent.chain, at)?) }),
        }
    }

    /// Leaves the members that nothing took to the group around them, or else reports them as that would.
    pub fn close(&mut self, rest: Unclaimed, is_flat: bool, at: &Path<'_>) {
        (self.sent, self.is_flat) = (rest, is_flat);
        if !is_flat && !rest.chain.is_empty() {
            self.cx.leftovers(rest, at);
        }
    }

    /// Merges a type that says `exact`.
    pub fn exactly<R>(&mut self, merge: impl FnOnce(&mut Self) -> R) -> R {
        let (outer, exact) = (self.cx.dialect, self.cx.dialect.exact());
        self.cx.dialect = exact;
        let result = merge(self);
        self.cx.dialect = outer;
        result
    }

    /// Whether any of the members that were sent is for a type with these keys.
    #[inline]
    #[must_use]
    pub fn has_member(&self, keys: &Keys) -> bool {
        let mut names = self.cx.walk(self.sent.chain).map(|node| self.cx.member_name(self.cx.node(node)));
        names.any(|name| keys.has(&name) || (keys.takes_any() && !self.sent.keys.reserves(&name)))
    }

    /// Whether a form has a blank for every one of these keys, which is how it clears an optional group.
    #[inline]
    pub(crate) fn is_blank_group(&self, keys: &Keys) -> bool {
        let (cx, chain) = (&*self.cx, self.sent.chain);
        let mut is_blank = !cx.dialect.is_tree && !self.is_flat && !keys.takes_any() && cx.is_blank(chain);
        keys.names(&mut |name| {
            is_blank = is_blank && cx.walk(chain).any(|node| cx.member_name(cx.node(node)) == name)
        });
        is_blank && !keys.fields.is_empty()
    }

    /// Writes a value that is replaced, or a blank for one that is removed, if this walk writes.
    pub fn write<C: Codec>(&mut self, slot: &Slot<C>, at: &Path<'_>) {
        let Some(writer) = &mut self.writer else { return };
        let start = writer.form.len();
        match slot.value_ref().value() {
            Some(value) if !C::is_none(value) => {
                writer.field(slot.value_ref(), at);
                writer.cleared::<C>(value, at, start);
            }
            None if !slot.is_absent() => {}
            _ => writer.null::<C>(at),
        }
    }

    /// The value that takes the place of the stored one, if there is one.
    pub fn replacement<C: Codec>(&mut self, slot: Slot<C>, at: &Path<'_>) -> Option<C::Value> {
        if !slot.is_valid_or_skipped() && self.cx.failures() == 0 {
            let why = "a deep patch can't run an async conversion, or change what is behind a shared pointer";
            self.cx.report_check(at, 0, Issue::internal(why));
        }
        slot.is_valid().then(|| slot.take())
    }
}
