//! Walking the items of a list or map, whole or half valid.

use super::codec::Codec;
use super::cx::Cx;
use super::settings::Settings;
use super::slot::{Slot, State};
use super::value_ref::{ContentsRef, ValueRef, Verdict};
use crate::model::path::{Key, Path};

#[diagnostic::on_unimplemented(
    message = "`{Self}` has no items",
    label = "`each`, `unique`, `unique_by`, `split` and `[..]` need a list, a set or a map"
)]
pub trait Items: Codec {
    type Item: Codec;

    /// In an order that is the same on every run.
    fn items<'a>(part: ValueRef<'a, Self>, settings: &Settings, at: &Path<'_>) -> ItemIter<'a, Self::Item>
    where
        Self: 'a;
}

#[diagnostic::on_unimplemented(message = "`{Self}` has no keys", label = "`keys` needs a map")]
pub trait Keyed: Codec {
    type Key: Codec;

    fn keys<'a>(part: ValueRef<'a, Self>, settings: &Settings, at: &Path<'_>) -> Vec<Item<'a, Self::Key>>
    where
        Self: 'a;
}

/// Swaps the codec of a list's items, for `each(parse_with = …)`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no items",
    label = "`each` needs a list, a set or a map"
)]
pub trait Each {
    type Item;
    type With<C>;
}

/// One item of a list, or one key or value of a map, with what its path needs.
pub struct Item<'a, C: Codec> {
    pub part: ValueRef<'a, C>,
    position: usize,
    key: Option<Key<'a>>,
    /// It is a map's key, which shares its path with the value.
    is_key: bool,
}

impl<'a, C: Codec> Item<'a, C> {
    #[inline]
    pub(crate) fn new(part: ValueRef<'a, C>, position: usize, key: Option<Key<'a>>) -> Self {
        Self { part, position, key, is_key: false }
    }

    #[inline]
    #[must_use]
    pub fn path<'p>(&'p self, list: &'p Path<'p>) -> Path<'p> {
        match &self.key {
            Some(key) => list.key(key),
            None => list.item(self.position),
        }
    }

    /// Remembers that it broke a rule, if there have been issues since `failures`.
    #[inline]
    pub fn judge(&self, cx: &mut Cx<'_>, at: &Path<'_>, failures: usize) {
        if cx.failures() != failures {
            cx.report.reject(at.id() ^ u64::from(self.is_key));
        }
    }

    /// Its part, invalid if it broke a rule.
    #[inline]
    #[must_use]
    pub fn judged(&self, cx: &Cx<'_>, at: &Path<'_>) -> ValueRef<'a, C> {
        let mut part = self.part;
        if cx.report.is_rejected(|| at.id() ^ u64::from(self.is_key)) {
            part.state = State::Invalid;
        }
        part
    }
}

/// The [`Item`]s of a list or a map, whether it is finished or still a draft.
pub struct ItemIter<'a, C: Codec>(usize, Remaining<'a, C>);

enum Remaining<'a, C: Codec> {
    Values(&'a [C::Value], &'a [Verdict]),
    Slots(&'a [Slot<C>]),
    Sorted(std::vec::IntoIter<Item<'a, C>>),
}

impl<'a, C: Codec> ItemIter<'a, C> {
    #[inline]
    pub(crate) fn of_values(values: &'a [C::Value], verdicts: &'a [Verdict]) -> Self {
        Self(0, Remaining::Values(values, verdicts))
    }

    pub(crate) fn of_slots(slots: &'a [Slot<C>]) -> Self {
        Self(0, Remaining::Slots(slots))
    }

    pub(crate) fn of_items(items: Vec<Item<'a, C>>) -> Self {
        Self(0, Remaining::Sorted(items.into_iter()))
    }
}

impl<'a, C: Codec> Iterator for ItemIter<'a, C> {
    type Item = Item<'a, C>;

    #[inline]
    fn next(&mut self) -> Option<Item<'a, C>> {
        let position = self.0;
        self.0 += 1;
        let part = match &mut self.1 {
            Remaining::Values(values, verdicts) => match verdicts.get(position) {
                Some(verdict) => ValueRef::of(values.get(position)?).judged(verdict),
                None => ValueRef::of(values.get(position)?),
            },
            Remaining::Slots(slots) => slots.get(position)?.value_ref(),
            Remaining::Sorted(items) => return items.next(),
        };
        Some(Item::new(part, position, None))
    }
}

impl Cx<'_> {
    /// The items for a rule to run on. While describing, one that stands for all.
    #[inline]
    pub fn items<'p, L: Items + 'p>(&self, list: ValueRef<'p, L>, at: &Path<'_>) -> ItemIter<'p, L::Item> {
        match list.contents {
            ContentsRef::Nothing if self.is_describing() => ItemIter::of_items(vec![phantom(None)]),
            _ => L::items(list, &self.settings, at),
        }
    }

    pub fn keys<'p, M: Keyed + 'p>(&self, map: ValueRef<'p, M>, at: &Path<'_>) -> Vec<Item<'p, M::Key>> {
        let mut keys = match self.is_describing() {
            true => vec![phantom(Some(Key::new("".into(), 0, true)))],
            false => M::keys(map, &self.settings, at),
        };
        keys.iter_mut().for_each(|key| key.is_key = true);
        keys
    }
}

fn phantom<C: Codec>(key: Option<Key<'_>>) -> Item<'_, C> {
    Item::new(ValueRef::nothing(State::Unknown), 0, key)
}
