//! `HashMap` and the other maps.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap, HashSet};
use std::hash::{BuildHasher, Hash};

use super::list::{check_items_async, judged, read_item, state_of, write_items};
use crate::engine::async_checks::{AsyncCodec, Defer, Job, Tasks, job};
use crate::engine::codec::{Absentable, Codec, Flatten, Refs, Shape};
use crate::engine::cx::Cx;
use crate::engine::items::{Each, Item, ItemIter, Items, Keyed};
use crate::engine::members::Member;
use crate::engine::merge::Merging;
use crate::engine::needs::{Unmarked, Within};
use crate::engine::record::{Unclaimed, read_group};
use crate::engine::rows::natural;
use crate::engine::settings::Settings;
use crate::engine::slot::{Slot, State};
use crate::engine::value_ref::{ContentsRef, ValueRef, Verdict};
use crate::engine::writer::{Writer, fingerprint, written};
use crate::input::index::Chain;
use crate::issue::templates::DUPLICATE_KEY;
use crate::model::keys::Keys;
use crate::model::outline::Outline;
use crate::model::path::{Key, Path};
use crate::model::spec::Spec;
use crate::rules::length::{Length, Unit};
use crate::{Description, Kind, Schema};

/// A single value with no context and no async check.
pub trait MapKey: Codec<Value = Self, Needs: Within<()>, Timing: Unmarked> {}
impl<K: Codec<Value = K, Needs: Within<()>, Timing: Unmarked>> MapKey for K {}

pub struct Entry<K: Codec, C: Codec> {
    sent: String,
    key: Slot<K>,
    value: Slot<C>,
}

trait Map: Items + Keyed<Key: MapKey> + Codec<Draft = Vec<Entry<Self::Key, Self::Item>>> {
    /// Its entries stay in the order in which they were sent. Otherwise they are read and written by name.
    const KEEPS_ORDER: bool = false;

    /// Tells `repeated` the position of each key that it has had before.
    fn collect(
        pairs: Vec<(Self::Key, <Self::Item as Codec>::Value)>,
        repeated: &mut dyn FnMut(usize),
    ) -> Self::Value;
}

fn read<M: Map>(cx: &mut Cx<'_>, rest: &mut Unclaimed, at: &Path<'_>, context: Refs<'_, M::Item>) -> Slot<M> {
    if let Err(state) = cx.descend() {
        return Slot::empty(state);
    }
    let (each, keys, mut members) = (at.each(), at.keys(), cx.all_members(&mut rest.chain, rest.keys));
    if M::KEEPS_ORDER {
        cx.sort_as_sent(&mut members);
    }
    let mut pairs = Vec::with_capacity(members.len());
    // Once a key or value isn't valid, or if rules will look at them, all are kept as slots.
    let mut slots = Vec::new();
    members.retain(|member| {
        let name = Key::new(Cow::Borrowed(&member.name), pairs.len() + slots.len(), true);
        let value = read_item::<M::Item>(cx, member.chain, &each.key(&name), context);
        if value.is_absent() {
            return false;
        }
        let key = cx.read_key::<M::Key>(member, &keys.key(&name), <M::Key as Codec>::Needs::pick(()));
        if key.is_valid() && value.is_valid() && slots.is_empty() && !at.has(Spec::OPEN) {
            pairs.push((key.take(), value.take()));
        } else {
            slots.extend(pairs.drain(..).map(|(key, value)| (Slot::valid(key), Slot::valid(value))));
            slots.push((key, value));
        }
        true
    });
    if members.is_empty() && (!cx.dialect().keeps_empty || at.has(Spec::FLATTEN)) {
        Slot::ABSENT
    } else if slots.is_empty() && !at.has(Spec::OPEN) {
        collect(pairs, &|position| &members[position].name, cx, at)
    } else {
        let entry =
            |(member, (key, value)): (Member<'_>, _)| Entry { sent: member.name.into_owned(), key, value };
        seal(Box::new(members.into_iter().zip(slots).map(entry).collect()), cx, at)
    }
}

fn collect<'s, M: Map>(
    pairs: Vec<(M::Key, <M::Item as Codec>::Value)>,
    sent: &dyn Fn(usize) -> &'s str,
    cx: &mut Cx<'_>,
    at: &Path<'_>,
) -> Slot<M> {
    let failures = cx.failures();
    let mut slot = Slot::valid(M::collect(pairs, &mut |position| {
        // To serde, the last value of a key wins.
        if !cx.dialect().is_exact {
            cx.fail(&at.key(&Key::new(sent(position).into(), position, true)), DUPLICATE_KEY.issue());
        }
    }));
    slot.judge(cx, failures);
    slot
}

#[allow(clippy::box_collection, reason = "every draft is boxed")]
fn seal<M: Map>(entries: Box<M::Draft>, cx: &mut Cx<'_>, at: &Path<'_>) -> Slot<M> {
    match state_of(entries.iter().flat_map(|entry| [entry.key.state, entry.value.state])) {
        State::Valid if at.has(Spec::OPEN) => return Slot::draft(entries, State::Open),
        State::Valid => {}
        State::Pending => return Slot::draft(entries, State::Pending),
        state => {
            let mut seen = HashSet::new();
            for (key, _, name) in drafted(&entries) {
                if !cx.dialect().is_exact
                    && key.valid().is_some_and(|key| !seen.insert(fingerprint::<M::Key>(key)))
                {
                    cx.fail(&at.key(&name), DUPLICATE_KEY.issue());
                }
            }
            return Slot::draft(entries, state);
        }
    }
    let (sent, pairs): (Vec<_>, _) =
        entries.into_iter().map(|entry| (entry.sent, (entry.key.take(), entry.value.take()))).unzip();
    collect(pairs, &|position| &sent[position], cx, at)
}

type Pair<'a, K, C> = (ValueRef<'a, K>, ValueRef<'a, C>, Key<'a>);

/// The keys and values of a map, in the order of its issues. A verdict alternates key and value.
fn pairs<'a, K: MapKey, C: Codec>(
    map: impl Iterator<Item = (&'a K, &'a C::Value)>,
    keeps_order: bool,
    verdicts: &'a [Verdict],
    settings: &Settings,
    at: &Path<'_>,
) -> Vec<Pair<'a, K, C>> {
    let mut keys = at.keys();
    keys.flags &= !Spec::NO_FORMAT;
    let mut named: Vec<_> =
        map.map(|(key, value)| (written::<K>(key, settings, &keys), key, value)).collect();
    if !keeps_order {
        named.sort_by(|one, other| natural(one.0.as_bytes()).cmp(&natural(other.0.as_bytes())));
    }
    let pair = |(position, (name, key, value)): (usize, (String, _, _))| {
        let (key, value) =
            (judged(key, verdicts.get(2 * position)), judged(value, verdicts.get(2 * position + 1)));
        (key, value, Key::new(name.into(), position, true))
    };
    named.into_iter().enumerate().map(pair).collect()
}

fn drafted<K: MapKey, C: Codec>(entries: &[Entry<K, C>]) -> Vec<Pair<'_, K, C>> {
    let entries = entries.iter().enumerate();
    entries
        .map(|(n, entry)| {
            (entry.key.value_ref(), entry.value.value_ref(), Key::new((&entry.sent).into(), n, true))
        })
        .collect()
}

fn finish_entries<'a, 'c: 'a, K: Codec, C: AsyncCodec>(
    entries: &'a mut [Entry<K, C>],
    tasks: &'a Tasks,
    at: &'a Path<'a>,
    context: Refs<'c, C>,
) -> Vec<Job<'a>> {
    let finish_async = |(position, entry): (usize, &'a mut Entry<K, C>)| {
        let (key, slot) = (Key::new((&entry.sent).into(), position, true), &mut entry.value);
        job(async move { Defer::NEW.finish_async(slot, tasks, &at.each().key(&key), context).await })
    };
    entries.iter_mut().enumerate().map(finish_async).collect()
}

/// Merges a deep patch into a map, whose entries `get` finds and `set` adds or removes.
fn merge<K: MapKey, C: Codec, M>(
    merging: &mut Merging<'_, '_, '_>,
    mut stored: Option<&mut M>,
    (at, context): (&Path<'_>, Refs<'_, C>),
    get: for<'m> fn(&'m mut M, &K) -> Option<&'m mut C::Value>,
    set: fn(&mut M, K, Option<C::Value>),
) -> Result<State, State> {
    let (is_flat, mut rest) = (merging.is_flat, merging.open(&Keys::ANY, at)?);
    let (each, keys, mut members) =
        (at.each(), at.keys(), merging.cx.all_members(&mut rest.chain, rest.keys));
    merging.cx.sort_as_sent(&mut members);
    for (position, member) in members.iter().enumerate() {
        let name = Key::new(Cow::Borrowed(&member.name), position, true);
        let (key, at) =
            (merging.cx.read_key::<K>(member, &keys.key(&name), K::Needs::pick(())), each.key(&name));
        (merging.sent, merging.is_flat) = (Unclaimed::of(member.chain), false);
        let is_null = merging.cx.is_null(member.chain);
        let mut slot = match stored.as_mut().zip(key.value_ref().valid()).map(|(map, key)| get(map, key)) {
            _ if is_null => Slot::ABSENT,
            Some(None) => merging.create(&at, context),
            entry => C::merge(merging, entry.flatten(), &at, context),
        };
        if !is_null && merging.cx.dialect().keeps_empty {
            slot.fill(merging.cx, &at, context);
        }
        slot.seal(merging.cx, &at);
        if let Some(key) = key.value_ref().valid().filter(|_| merging.writer.is_some()) {
            let name = Key::new(written::<K>(key, merging.cx.settings(), &keys).into(), position, true);
            merging.write(&slot, &each.key(&name));
        }
        if let Some((map, key)) = stored.as_mut().zip(key.into_value()) {
            if slot.is_absent() {
                set(map, key, None);
            } else if let Some(value) = merging.replacement(slot, &at) {
                set(map, key, Some(value));
            }
        }
    }
    merging.close(rest, is_flat, at);
    Ok(State::Skipped)
}

/// Implements the traits of a map, given its type as a codec and as a value.
macro_rules! map {
    ([$($generics:tt)*] $map:ty => $value:ty, $remove:ident, where [$($bounds:tt)*]) => {
        impl<$($generics)*> Codec for $map where $($bounds)* {
            type Value = $value;
            type Draft = Vec<Entry<K, C>>;
            type Needs = <C as Codec>::Needs;
            type Timing = <C as Codec>::Timing;
            const SHAPE: Shape = Shape::Group;
            const KEYS: &'static Keys = &Keys::ANY;

            #[inline]
            fn read(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>, context: Refs<'_, C>) -> Slot<Self> {
                read_group(cx, chain, at, context)
            }

            #[inline]
            fn read_flat(cx: &mut Cx<'_>, rest: &mut Unclaimed, at: &Path<'_>, context: Refs<'_, C>) -> Slot<Self> {
                cx.beside_tag(rest, at, |cx, rest| read(cx, rest, at, context))
            }

            #[inline]
            fn merge(merging: &mut Merging<'_, '_, '_>, stored: Option<&mut Self::Value>, at: &Path<'_>, context: Refs<'_, C>) -> Slot<Self> {
                let merged = merge::<K, C, _>(merging, stored, (at, context), |map, key| map.get_mut(key), |map, key, value| match value {
                    Some(value) => drop(map.insert(key, value)),
                    None => drop(map.$remove(&key)),
                });
                Slot::empty(merged.unwrap_or_else(|state| state))
            }

            fn absent(cx: &mut Cx<'_>, at: &Path<'_>, _: Refs<'_, C>) -> Slot<Self> {
                cx.empty_unless_exact(at, Default::default())
            }

            #[inline]
            fn check(part: ValueRef<'_, Self>, cx: &mut Cx<'_>, at: &Path<'_>, context: Refs<'_, C>) -> Verdict {
                let (each, keys) = (at.each(), at.keys());
                let pairs = map!(@pairs part, cx.settings(), at);
                Verdict::of(pairs.iter().flat_map(|(key, value, name)| {
                    [key.check(cx, &keys.key(name), <<K as Codec>::Needs as Within<()>>::pick(())), value.check(cx, &each.key(name), context)]
                }))
            }

            #[inline]
            fn write(value: &Self::Value, writer: &mut Writer<'_>, at: &Path<'_>) {
                write_items::<Self>(value, writer, at);
            }

            #[inline]
            fn description() -> Description {
                Description::of(Kind::Map).with_item(C::description).with_key(K::description)
            }

            fn outline() -> Outline {
                Outline::Map(<C as Codec>::outline)
            }

            fn is_present(value: &Self::Value) -> bool {
                !value.is_empty()
            }

            #[inline]
            fn seal(draft: Box<Self::Draft>, cx: &mut Cx<'_>, at: &Path<'_>) -> Slot<Self> {
                seal(draft, cx, at)
            }
        }

        impl<$($generics)*> Items for $map where $($bounds)* {
            type Item = C;

            #[inline]
            fn items<'a>(part: ValueRef<'a, Self>, settings: &Settings, at: &Path<'_>) -> ItemIter<'a, C> where Self: 'a {
                let pairs = map!(@pairs part, settings, at).into_iter();
                ItemIter::of_items(pairs.map(|(_, value, name)| Item::new(value, 0, Some(name))).collect())
            }
        }

        impl<$($generics)*> Keyed for $map where $($bounds)* {
            type Key = K;

            #[inline]
            fn keys<'a>(part: ValueRef<'a, Self>, settings: &Settings, at: &Path<'_>) -> Vec<Item<'a, K>> where Self: 'a {
                let pairs = map!(@pairs part, settings, at).into_iter();
                pairs.map(|(key, _, name)| Item::new(key, 0, Some(name))).collect()
            }
        }

        impl<$($generics)*> Length for $map where $($bounds)* {
            fn length(part: ValueRef<'_, Self>, _: Unit) -> Option<(usize, Unit)> {
                match part.contents {
                    ContentsRef::Value(map, _) => Some((map.len(), Unit::Items)),
                    ContentsRef::Draft(entries) => Some((entries.len(), Unit::Items)),
                    ContentsRef::Nothing => None,
                }
            }
        }


        impl<$($generics)*> Flatten for $map where $($bounds)* {}
        impl<$($generics)*> Absentable for $map where $($bounds)* {}
        impl<$($generics)*> Schema<<C as Codec>::Needs, <C as Codec>::Timing> for $map where C: Codec<Value = C>, $($bounds)* {}

    };
    (@pairs $part:expr, $settings:expr, $at:expr) => {
        match $part.contents {
            ContentsRef::Value(map, verdicts) => pairs::<K, C>(map.iter(), Self::KEEPS_ORDER, verdicts, $settings, $at),
            ContentsRef::Draft(entries) => drafted(entries),
            ContentsRef::Nothing => Vec::new(),
        }
    };
}

/// A map whose keys and values can be of any type.
macro_rules! generic_map {
    ($map:ident [$($hasher:ident)?] $remove:ident where $($bounds:tt)*) => {
        map!([K: MapKey, C: Codec, $($hasher)?] $map<K, C, $($hasher)?> => $map<K, C::Value, $($hasher)?>, $remove, where [$($bounds)*]);

        impl<K, C, $($hasher)?> Each for $map<K, C, $($hasher)?> {
            type Item = C;
            type With<D> = $map<K, D, $($hasher)?>;
        }

        impl<K: MapKey<Draft: Send + Sync> + Send + Sync + 'static, C: AsyncCodec, $($hasher: Send + Sync + 'static)?> AsyncCodec
            for $map<K, C, $($hasher)?> where $($bounds)*
        {
            fn finish_async<'a, 'c: 'a>(mut entries: Box<Self::Draft>, tasks: &'a Tasks, at: &'a Path<'a>, context: Refs<'c, C>) -> Job<'a, Slot<Self>> {
                job(async move {
                    tasks.join(finish_entries(&mut entries, tasks, at, context)).await;
                    seal(entries, &mut tasks.lock(), at)
                })
            }

            fn check_async<'a, 'c: 'a>(part: ValueRef<'a, Self>, tasks: &'a Tasks, at: &'a Path<'a>, context: Refs<'c, C>) -> Job<'a> {
                check_items_async(tasks.lock().items(part, at), tasks, at, context)
            }
        }
    };
}
generic_map!(BTreeMap [] remove where K: Ord);
generic_map!(HashMap [S] remove where K: Hash + Eq, S: BuildHasher + Default);

impl<K: MapKey + Ord, C: Codec> Map for BTreeMap<K, C> {
    fn collect(pairs: Vec<(K, C::Value)>, repeated: &mut dyn FnMut(usize)) -> Self::Value {
        // Keys that are in order need no searching.
        if pairs.is_sorted_by(|one, next| one.0 < next.0) {
            return pairs.into_iter().collect();
        }
        insert_each(BTreeMap::new(), pairs, BTreeMap::insert, repeated)
    }
}

impl<K: MapKey + Hash + Eq, C: Codec, S: BuildHasher + Default> Map for HashMap<K, C, S> {
    fn collect(pairs: Vec<(K, C::Value)>, repeated: &mut dyn FnMut(usize)) -> Self::Value {
        insert_each(
            HashMap::with_capacity_and_hasher(pairs.len(), S::default()),
            pairs,
            HashMap::insert,
            repeated,
        )
    }
}

#[cfg(feature = "indexmap")]
mod indexed {
    use indexmap::IndexMap;

    use super::*;

    generic_map!(IndexMap [S] shift_remove where K: Hash + Eq, S: BuildHasher + Default);

    impl<K: MapKey + Hash + Eq, C: Codec, S: BuildHasher + Default> Map for IndexMap<K, C, S> {
        const KEEPS_ORDER: bool = true;

        fn collect(pairs: Vec<(K, C::Value)>, repeated: &mut dyn FnMut(usize)) -> Self::Value {
            insert_each(IndexMap::default(), pairs, IndexMap::insert, repeated)
        }
    }
}

#[cfg(feature = "json")]
mod json {
    use super::*;

    type K = String;
    type C = serde_json::Value;

    map!([] serde_json::Map<K, C> => Self, remove, where []);

    impl Each for serde_json::Map<K, C> {
        type Item = C;
        type With<D> = Self;
    }

    impl Map for serde_json::Map<K, C> {
        /// It does under serde_json's `preserve_order`.
        const KEEPS_ORDER: bool = true;

        #[inline]
        fn collect(pairs: Vec<(K, C)>, repeated: &mut dyn FnMut(usize)) -> Self {
            insert_each(Self::new(), pairs, Self::insert, repeated)
        }
    }
}

fn insert_each<M, K, V>(
    mut map: M,
    pairs: Vec<(K, V)>,
    insert: impl Fn(&mut M, K, V) -> Option<V>,
    repeated: &mut dyn FnMut(usize),
) -> M {
    for (position, (key, value)) in pairs.into_iter().enumerate() {
        if insert(&mut map, key, value).is_some() {
            repeated(position);
        }
    }
    map
}
