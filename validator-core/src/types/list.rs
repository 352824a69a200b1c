//! `Vec` and the other lists, arrays and sets.

use std::collections::{BTreeSet, HashMap, HashSet, VecDeque};
use std::hash::{BuildHasher, Hash};
use std::sync::Arc;

use crate::engine::async_checks::{AsyncCodec, Defer, Job, Tasks, job};
use crate::engine::codec::{Absentable, Codec, Refs, Shape, has_none};
use crate::engine::cx::Cx;
use crate::engine::items::{Each, Item, ItemIter, Items};
use crate::engine::rows::ItemKind;
use crate::engine::settings::Settings;
use crate::engine::slot::{Contents, Slot, State};
use crate::engine::value_ref::{ContentsRef, ValueRef, Verdict};
use crate::engine::writer::{Writer, fingerprint};
use crate::input::index::Chain;
use crate::issue::templates::{FEWER_ITEMS, MORE_ITEMS};
use crate::model::outline::Outline;
use crate::model::path::Path;
use crate::model::spec::Spec;
use crate::rules::length::{Length, Unit};
use crate::{Description, Issue, Kind, Schema};

/// What sets one sort of list apart.
trait List: Items<Draft = Vec<Slot<<Self as Items>::Item>>> {
    /// Collecting loses the order in which the items were sent.
    const IS_SET: bool = false;
    const LENGTH: Option<usize> = None;

    fn collect(items: Vec<<Self::Item as Codec>::Value>) -> Result<Self::Value, Issue>;
}

/// Reads one item or map value. In a text input a blank one is dropped, unless it is an `Option`.
#[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
pub(super) fn read_item<C: Codec>(
    cx: &mut Cx<'_>,
    chain: Chain,
    at: &Path<'_>,
    context: Refs<'_, C>,
) -> Slot<C> {
    let mut slot = cx.optional::<C>(chain, at, context);
    if slot.is_absent() && (cx.dialect().keeps_empty || has_none::<C>()) {
        cx.note_read(true);
        slot.fill(cx, at, context);
    }
    slot
}

/// The state of a list or map whose slots are these.
pub(super) fn state_of(states: impl Iterator<Item = State>) -> State {
    states.fold(State::Valid, |all, state| match (all, state) {
        (State::Pending, _) | (_, State::Pending) => State::Pending,
        (State::Valid, State::Valid) => State::Valid,
        _ => State::Invalid,
    })
}

fn read<L: List>(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>, context: Refs<'_, L::Item>) -> Slot<L> {
    let mut rows = match cx.gather(chain, at, ItemKind::of::<L::Item>()) {
        Ok(rows) => rows,
        Err(state) => return Slot::empty(state),
    };
    let cleaned = at.without(Spec::CLEANS);
    let each = [at.each(), cleaned.each()];
    let takes_batch = L::Item::SHAPE == Shape::Single && rows.batch.is_some() && !each[0].has(Spec::CLEANS);
    // A batch is free of the limit on values, and room for all of it is safe to take if its items are small.
    let is_small = takes_batch && size_of::<<L::Item as Codec>::Value>() <= 8;
    let most = if is_small { usize::MAX } else { cx.settings().limits.values };
    let mut values = Vec::with_capacity(rows.len().min(most));
    // Once an item isn't valid, all are kept as slots.
    let mut slots: Vec<Slot<L::Item>> = Vec::new();
    // The items of an array need no label, and leave nothing to undo.
    while let Some(chain) = cx.next_item(&mut rows) {
        let slot = read_item::<L::Item>(cx, chain, &each[0].item(values.len()), context);
        match slot {
            Slot { contents: Contents::Value(value), state: State::Valid, .. } => values.push(value),
            slot if slot.is_absent() => break,
            slot => {
                slots.extend(values.drain(..).map(Slot::valid));
                slots.push(slot);
                break;
            }
        }
    }
    loop {
        if takes_batch && slots.is_empty() {
            rows.take_numbers::<L::Item>(&mut values);
        }
        let Some(row) = cx.next_row(&mut rows) else { break };
        let position = values.len() + slots.len();
        let (at, start) = (each[usize::from(row.is_piece)].item(position), cx.checkpoint());
        cx.label(&row, position, &at);
        let slot = read_item::<L::Item>(cx, row.chain, &at, context);
        if slot.is_valid() && slots.is_empty() {
            values.push(slot.take());
        } else if slot.is_absent() {
            cx.restore(start);
        } else if rows.batch.is_some()
            && !slot.is_valid()
            && !cx.settings().limits.counts_batches
            && cx.count_value().is_err()
        {
            // A batch is free of the limit on values only as far as its items take numbers.
            cx.release(rows);
            return Slot::empty(State::Invalid);
        } else {
            slots.extend(values.drain(..).map(Slot::valid));
            slots.push(slot);
        }
    }
    cx.release(rows);
    if !slots.is_empty() {
        seal(Box::new(slots), cx, at)
    } else if values.is_empty() && !cx.dialect().keeps_empty {
        Slot::ABSENT
    } else {
        collect(values, cx, at)
    }
}

fn collect<L: List>(values: Vec<<L::Item as Codec>::Value>, cx: &mut Cx<'_>, at: &Path<'_>) -> Slot<L> {
    if L::IS_SET && at.has(Spec::OPEN) {
        return Slot::draft(Box::new(values.into_iter().map(Slot::valid).collect()), State::Open);
    }
    let is_traced = L::IS_SET && at.has(Spec::TRACED);
    let sent = is_traced.then(|| sent_labels::<L::Item>(&values, cx, at));
    match L::collect(values) {
        Ok(list) => {
            for item in
                sent.iter().flat_map(|_| L::items(ValueRef::of(&list), cx.settings(), at)).collect::<Vec<_>>()
            {
                let label = item.part.value().zip(sent.as_ref());
                if let Some(label) = label.and_then(|(value, sent)| sent.get(&fingerprint::<L::Item>(value)))
                {
                    cx.set_row_label(&item.path(at), label);
                }
            }
            Slot::valid(list)
        }
        Err(issue) => Slot::empty(cx.unreadable(at, issue)),
    }
}

#[allow(clippy::box_collection, reason = "every draft is boxed")]
fn seal<L: List>(slots: Box<L::Draft>, cx: &mut Cx<'_>, at: &Path<'_>) -> Slot<L> {
    match state_of(slots.iter().map(|slot| slot.state)) {
        State::Valid => collect(slots.into_iter().map(Slot::take).collect(), cx, at),
        state => {
            if let Some(length) = L::LENGTH.filter(|n| *n != slots.len() && state != State::Pending) {
                cx.fail(at, wrong_length(slots.len(), length));
            }
            Slot::draft(slots, state)
        }
    }
}

/// What the client called each item of a set, which is about to lose its order.
fn sent_labels<C: Codec>(
    values: &[C::Value],
    cx: &Cx<'_>,
    at: &Path<'_>,
) -> HashMap<Vec<(String, String)>, String> {
    let label = |position| cx.row_label(&at.item(position)).map_or_else(|| position.to_string(), Into::into);
    values
        .iter()
        .enumerate()
        .rev()
        .map(|(position, value)| (fingerprint::<C>(value), label(position)))
        .collect()
}

fn wrong_length(length: usize, wanted: usize) -> Issue {
    let template = if length < wanted { &FEWER_ITEMS } else { &MORE_ITEMS };
    template.issue().with_param("equal", wanted)
}

pub(super) fn check_items<L: Items>(
    list: ValueRef<'_, L>,
    cx: &mut Cx<'_>,
    at: &Path<'_>,
    context: Refs<'_, L::Item>,
) -> Verdict {
    let each = at.each();
    Verdict::of(L::items(list, cx.settings(), at).map(|item| item.part.check(cx, &item.path(&each), context)))
}

pub(super) fn check_items_async<'a, 'c: 'a, C: AsyncCodec>(
    items: ItemIter<'a, C>,
    tasks: &'a Tasks,
    at: &'a Path<'a>,
    context: Refs<'c, C>,
) -> Job<'a> {
    let check_async = |item: Item<'a, C>| {
        job(async move { Defer::NEW.check_async(item.part, tasks, &item.path(&at.each()), context).await })
    };
    job(tasks.join(items.map(check_async).collect()))
}

pub(super) fn write_items<L: Items>(list: &L::Value, writer: &mut Writer<'_>, at: &Path<'_>) {
    writer.items(ValueRef::<L>::of(list), at, &|writer, item, at| writer.field(item, at));
}

/// Implements the traits of a list. After the generics come its type as a codec, as a value and with another
/// codec `D` for its items; then its bounds, and those that only async checks need.
macro_rules! list {
    (
        [$($generics:tt)*] $list:ty => $value:ty, $with:ty, where [$($bounds:tt)*] [$($shared:tt)*];
        items($values:ident, $verdicts:ident, $settings:pat) = $items:expr;
        collect($collected:ident) = $collect:expr;
        $($members:tt)*
    ) => {
        impl<C: Codec, $($generics)*> List for $list where $($bounds)* {
            $($members)*

            #[inline]
            fn collect($collected: Vec<C::Value>) -> Result<Self::Value, Issue> {
                $collect
            }
        }

        impl<C: Codec, $($generics)*> Codec for $list where $($bounds)* {
            type Value = $value;
            type Draft = Vec<Slot<C>>;
            type Needs = C::Needs;
            type Timing = C::Timing;
            const SHAPE: Shape = Shape::List;

            #[inline]
            fn read(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>, context: Refs<'_, C>) -> Slot<Self> {
                read(cx, chain, at, context)
            }

            fn absent(cx: &mut Cx<'_>, at: &Path<'_>, _: Refs<'_, C>) -> Slot<Self> {
                let Ok(empty) = Self::collect(Vec::new()) else {
                    cx.missing(at);
                    return Slot::empty(State::Missing);
                };
                cx.empty_unless_exact(at, empty)
            }

            fn check(part: ValueRef<'_, Self>, cx: &mut Cx<'_>, at: &Path<'_>, context: Refs<'_, C>) -> Verdict {
                check_items(part, cx, at, context)
            }

            fn write(value: &$value, writer: &mut Writer<'_>, at: &Path<'_>) {
                write_items::<Self>(value, writer, at);
            }

            fn description() -> Description {
                let mut description = Description::of(Kind::List).with_item(C::description);
                (description.length, description.is_set) = (Self::LENGTH, Self::IS_SET);
                description
            }

            #[inline]
            fn outline() -> Outline {
                Outline::List(C::outline)
            }

            #[inline]
            fn is_present(value: &$value) -> bool {
                !value.is_empty()
            }

            fn seal(draft: Box<Self::Draft>, cx: &mut Cx<'_>, at: &Path<'_>) -> Slot<Self> {
                seal(draft, cx, at)
            }
        }

        impl<C: Codec, $($generics)*> Items for $list where $($bounds)* {
            type Item = C;

            #[inline]
            fn items<'a>(part: ValueRef<'a, Self>, $settings: &Settings, _: &Path<'_>) -> ItemIter<'a, C> where Self: 'a {
                match part.contents {
                    ContentsRef::Value($values, $verdicts) => $items,
                    ContentsRef::Draft(slots) => ItemIter::of_slots(slots),
                    ContentsRef::Nothing => ItemIter::of_slots(&[]),
                }
            }
        }

        impl<C: Codec, $($generics)*> Length for $list where $($bounds)* {
            #[inline]
            fn length(part: ValueRef<'_, Self>, _: Unit) -> Option<(usize, Unit)> {
                match part.contents {
                    ContentsRef::Value(list, _) => Some((list.len(), Unit::Items)),
                    ContentsRef::Draft(slots) => Some((slots.len(), Unit::Items)),
                    ContentsRef::Nothing => None,
                }
            }
        }

        impl<C, $($generics)*> Each for $list {
            type Item = C;
            type With<D> = $with;
        }

        impl<C: Codec<Value = C>, $($generics)*> Schema<C::Needs, C::Timing> for $list where $($bounds)* {}

        impl<C: AsyncCodec, $($generics)*> AsyncCodec for $list where $($bounds)* $($shared)* {
            fn finish_async<'a, 'c: 'a>(mut slots: Box<Self::Draft>, tasks: &'a Tasks, at: &'a Path<'a>, context: Refs<'c, C>) -> Job<'a, Slot<Self>> {
                job(async move {
                    tasks.join(finish_items(&mut slots, tasks, at, context)).await;
                    seal(slots, &mut tasks.lock(), at)
                })
            }

            fn check_async<'a, 'c: 'a>(part: ValueRef<'a, Self>, tasks: &'a Tasks, at: &'a Path<'a>, context: Refs<'c, C>) -> Job<'a> {
                check_items_async(tasks.lock().items(part, at), tasks, at, context)
            }
        }
    };
}

fn finish_items<'a, 'c: 'a, C: AsyncCodec>(
    slots: &'a mut [Slot<C>],
    tasks: &'a Tasks,
    at: &'a Path<'a>,
    context: Refs<'c, C>,
) -> Vec<Job<'a>> {
    let finish_async = |(position, slot): (usize, &'a mut Slot<C>)| {
        job(async move { Defer::NEW.finish_async(slot, tasks, &at.each().item(position), context).await })
    };
    slots.iter_mut().enumerate().map(finish_async).collect()
}

list! {
    [] Vec<C> => Vec<C::Value>, Vec<D>, where [] [];
    items(values, verdicts, _) = ItemIter::of_values(values, verdicts);
    collect(items) = Ok(items);
}

list! {
    [const N: usize] [C; N] => [C::Value; N], [D; N], where [] [];
    items(values, verdicts, _) = ItemIter::of_values(values, verdicts);
    collect(items) = items.try_into().map_err(|items: Vec<_>| wrong_length(items.len(), N));
    const LENGTH: Option<usize> = Some(N);
}

list! {
    [] BTreeSet<C> => BTreeSet<C::Value>, BTreeSet<D>, where [C::Value: Ord,] [];
    items(values, verdicts, _) = numbered(values.iter(), verdicts);
    collect(items) = Ok(items.into_iter().collect());
    const IS_SET: bool = true;
}

list! {
    [S] HashSet<C, S> => HashSet<C::Value, S>, HashSet<D, S>,
        where [C::Value: Hash + Eq, S: BuildHasher + Default,] [S: Send + Sync + 'static];
    items(values, verdicts, settings) = {
        let mut values: Vec<&C::Value> = values.iter().collect();
        values.sort_by_cached_key(|value| {
            let mut writer = Writer::new(settings);
            C::write(value, &mut writer, &Path::ROOT);
            writer.form.into_iter().collect::<Vec<_>>()
        });
        numbered(values.into_iter(), verdicts)
    };
    collect(items) = Ok(items.into_iter().collect());
    const IS_SET: bool = true;
}

list! {
    [] Box<[C]> => Box<[C::Value]>, Box<[D]>, where [] [];
    items(values, verdicts, _) = ItemIter::of_values(values, verdicts);
    collect(items) = Ok(items.into_iter().collect());
}

list! {
    [] Arc<[C]> => Arc<[C::Value]>, Arc<[D]>, where [] [];
    items(values, verdicts, _) = ItemIter::of_values(values, verdicts);
    collect(items) = Ok(items.into_iter().collect());
}

list! {
    [] VecDeque<C> => VecDeque<C::Value>, VecDeque<D>, where [] [];
    items(values, verdicts, _) = numbered(values.iter(), verdicts);
    collect(items) = Ok(items.into_iter().collect());
}

#[cfg(feature = "indexmap")]
list! {
    [S] indexmap::IndexSet<C, S> => indexmap::IndexSet<C::Value, S>, indexmap::IndexSet<D, S>, where [C::Value: Hash + Eq, S: BuildHasher + Default,] [S: Send + Sync + 'static];
    items(values, verdicts, _) = numbered(values.iter(), verdicts);
    collect(items) = Ok(items.into_iter().collect());
    const IS_SET: bool = true;
}

impl<C: Codec> Absentable for Vec<C> {}
impl<C: Codec> Absentable for Box<[C]> {}
impl<C: Codec> Absentable for Arc<[C]> {}
impl<C: Codec> Absentable for VecDeque<C> {}
#[cfg(feature = "indexmap")]
impl<C: Codec<Value: Hash + Eq>, S: BuildHasher + Default> Absentable for indexmap::IndexSet<C, S> {}
impl<C: Codec<Value: Ord>> Absentable for BTreeSet<C> {}
impl<C: Codec<Value: Hash + Eq>, S: BuildHasher + Default> Absentable for HashSet<C, S> {}

fn numbered<'a, C: Codec>(
    values: impl Iterator<Item = &'a C::Value>,
    verdicts: &'a [Verdict],
) -> ItemIter<'a, C> {
    let item = |(position, value)| Item::new(judged(value, verdicts.get(position)), position, None);
    ItemIter::of_items(values.enumerate().map(item).collect())
}

pub(super) fn judged<'a, C: Codec>(value: &'a C::Value, verdict: Option<&'a Verdict>) -> ValueRef<'a, C> {
    verdict.map_or(ValueRef::of(value), |verdict| ValueRef::of(value).judged(verdict))
}
