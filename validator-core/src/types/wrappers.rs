//! `Option`, and the pointers `Box`, `Arc` and `Rc`.

use std::borrow::Cow;
use std::rc::Rc;
use std::sync::Arc;

use crate::Description;
use crate::engine::async_checks::{AsyncCodec, Defer, Job, Tasks, job};
use crate::engine::codec::{Absentable, Codec, Flatten, Nested, Refs, Shape};
use crate::engine::cx::Cx;
use crate::engine::items::{Each, Item, ItemIter, Items, Keyed};
use crate::engine::merge::Merging;
use crate::engine::record::Unclaimed;
use crate::engine::settings::Settings;
use crate::engine::slot::{Slot, State};
use crate::engine::value_ref::{ValueRef, Verdict};
use crate::engine::writer::Writer;
use crate::input::index::Chain;
use crate::model::keys::Keys;
use crate::model::outline::Outline;
use crate::model::path::Path;
use crate::model::spec::Spec;
use crate::rules::length::{Length, Unit};
use crate::rules::text::Text;

/// What each passes on to the codec inside.
macro_rules! wrapper {
    ($wrapper:ident, $wrap:expr, $unwrap:expr, {$($codec:tt)*}) => {
        impl<C: Codec> Codec for $wrapper<C> {
            type Value = $wrapper<C::Value>;
            type Draft = C::Draft;
            type Needs = C::Needs;
            type Timing = C::Timing;
            const SHAPE: Shape = C::SHAPE;
            const FLAGS: u32 = C::FLAGS;
            const KEYS: &'static Keys = C::KEYS;

            fn seal(draft: Box<C::Draft>, cx: &mut Cx<'_>, at: &Path<'_>) -> Slot<Self> {
                C::seal(draft, cx, at).map($wrap)
            }

            #[inline]
            fn outline() -> Outline {
                C::outline()
            }

            $($codec)*
        }

        impl<C: Flatten> Flatten for $wrapper<C> {}

        #[diagnostic::do_not_recommend]
        impl<C: Nested> Nested for $wrapper<C> {
            type Fields<'a> = C::Fields<'a> where Self: 'a;

            #[inline]
            fn fields<'a>(part: ValueRef<'a, Self>) -> C::Fields<'a> where Self: 'a {
                C::fields(part.unwrap($unwrap))
            }
        }

        impl<C: Items> Items for $wrapper<C> {
            type Item = C::Item;

            #[inline]
            fn items<'a>(part: ValueRef<'a, Self>, settings: &Settings, at: &Path<'_>) -> ItemIter<'a, C::Item> where Self: 'a {
                C::items(part.unwrap($unwrap), settings, at)
            }
        }

        impl<C: Keyed> Keyed for $wrapper<C> {
            type Key = C::Key;

            fn keys<'a>(part: ValueRef<'a, Self>, settings: &Settings, at: &Path<'_>) -> Vec<Item<'a, C::Key>> where Self: 'a {
                C::keys(part.unwrap($unwrap), settings, at)
            }
        }

        impl<L: Each> Each for $wrapper<L> {
            type Item = L::Item;
            type With<C> = $wrapper<L::With<C>>;
        }
    };
}

wrapper!(Option, Some, Option::as_ref, {
    const OPTIONAL: bool = true;

    #[inline]
    fn read(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>, context: Refs<'_, C>) -> Slot<Self> {
        // In an `Option<Option<T>>` a blank or `null` is the inner `None`, though serde makes it the outer.
        let is_patch = C::OPTIONAL && !cx.dialect().is_exact && !chain.is_empty();
        if !is_patch && cx.is_null(chain) {
            return Slot::unsent(None);
        }
        let slot = cx.optional::<C>(chain, at, context);
        match C::none() {
            Some(none) if is_patch && slot.is_absent() => Slot::unsent(Some(none)),
            _ => slot.map(Some),
        }
    }

    fn read_flat(cx: &mut Cx<'_>, rest: &mut Unclaimed, at: &Path<'_>, context: Refs<'_, C>) -> Slot<Self> {
        match cx.dialect().is_exact {
            true => cx.readable_flat::<C>(rest, at, context).map(Some),
            false => cx.optional_flat::<C>(rest, at, context).map(Some),
        }
    }

    fn merge(
        merging: &mut Merging<'_, '_, '_>,
        stored: Option<&mut Self::Value>,
        at: &Path<'_>,
        context: Refs<'_, C>,
    ) -> Slot<Self> {
        match stored {
            _ if !C::SHAPE.has_members() => merging.replace(at, context),
            _ if merging.is_blank_group(C::KEYS) => Slot::ABSENT,
            Some(None) => merging.create(at, context),
            stored => C::merge(merging, stored.and_then(Option::as_mut), at, context).map(Some),
        }
    }

    #[inline]
    fn absent(_: &mut Cx<'_>, _: &Path<'_>, _: Refs<'_, C>) -> Slot<Self> {
        Slot::unsent(None)
    }

    #[inline]
    fn check(part: ValueRef<'_, Self>, cx: &mut Cx<'_>, at: &Path<'_>, context: Refs<'_, C>) -> Verdict {
        // `Some("")` isn't what parsing gives, but nothing is missing either.
        let is_blank = C::SHAPE == Shape::Single && !part.is_present();
        let lenient = Path { flags: at.flags | if is_blank { Spec::SHALLOW_VERBATIM } else { 0 }, ..*at };
        part.some().check(cx, &lenient, context)
    }

    fn write(value: &Self::Value, writer: &mut Writer<'_>, at: &Path<'_>) {
        match value {
            Some(value) if C::is_none(value) => writer.null::<C>(at),
            Some(value) => C::write(value, writer, at),
            None if C::OPTIONAL && at.is_field() => {}
            None => writer.none::<C>(at),
        }
    }

    fn description() -> Description {
        let mut description = C::description();
        description.optional = true;
        description
    }

    #[inline]
    fn is_present(value: &Self::Value) -> bool {
        value.as_ref().is_some_and(C::is_some)
    }

    #[inline]
    fn is_none(value: &Self::Value) -> bool {
        value.is_none()
    }

    #[inline]
    fn none() -> Option<Self::Value> {
        Some(None)
    }
});
impl<C: Codec> Absentable for Option<C> {}

macro_rules! pointer {
    ($pointer:ident, $unshared:expr) => {
        wrapper!($pointer, $pointer::new, |pointer| Some(&**pointer), {
            const OPTIONAL: bool = C::OPTIONAL;
            const EXACT: bool = C::EXACT;

            fn read(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>, context: Refs<'_, C>) -> Slot<Self> {
                match cx.descend() {
                    Ok(()) => C::read(cx, chain, at, context).map($pointer::new),
                    Err(state) => Slot::empty(state),
                }
            }

            fn read_flat(
                cx: &mut Cx<'_>,
                rest: &mut Unclaimed,
                at: &Path<'_>,
                context: Refs<'_, C>,
            ) -> Slot<Self> {
                C::read_flat(cx, rest, at, context).map($pointer::new)
            }

            fn merge(
                merging: &mut Merging<'_, '_, '_>,
                stored: Option<&mut Self::Value>,
                at: &Path<'_>,
                context: Refs<'_, C>,
            ) -> Slot<Self> {
                match stored.map($unshared) {
                    Some(None) if C::SHAPE.has_members() => Slot::empty(State::Unknown),
                    stored => C::merge(merging, stored.flatten(), at, context).map($pointer::new),
                }
            }

            /// A type that holds itself would report its fields without end.
            fn absent(cx: &mut Cx<'_>, at: &Path<'_>, context: Refs<'_, C>) -> Slot<Self> {
                let own = C::KEYS.fields.as_ptr_range();
                let mut specs = at.ancestors().filter_map(Path::spec);
                if !C::OPTIONAL && specs.any(|spec| own.contains(&std::ptr::from_ref(spec))) {
                    cx.missing(at);
                    return Slot::empty(State::Missing);
                }
                match cx.descend() {
                    Ok(()) => C::absent(cx, at, context).map($pointer::new),
                    Err(state) => Slot::empty(state),
                }
            }

            fn check(
                part: ValueRef<'_, Self>,
                cx: &mut Cx<'_>,
                at: &Path<'_>,
                context: Refs<'_, C>,
            ) -> Verdict {
                part.unwrap::<C>(|pointer| Some(pointer)).check(cx, at, context)
            }

            fn write(value: &Self::Value, writer: &mut Writer<'_>, at: &Path<'_>) {
                C::write(value, writer, at);
            }

            fn description() -> Description {
                C::description()
            }

            fn is_present(value: &Self::Value) -> bool {
                C::is_present(value)
            }

            fn is_some(value: &Self::Value) -> bool {
                C::is_some(value)
            }

            fn is_none(value: &Self::Value) -> bool {
                C::is_none(value)
            }

            fn none() -> Option<Self::Value> {
                C::none().map($pointer::new)
            }
        });
        impl<C: Absentable> Absentable for $pointer<C> {}
    };
}
pointer!(Box, |boxed| Some(&mut **boxed));
pointer!(Arc, Arc::get_mut);
pointer!(Rc, Rc::get_mut);

/// An `Rc` can't be sent between threads, so it can't hold a type with async checks.
macro_rules! sendable {
    ($wrapper:ident, $wrap:expr, $unwrap:expr) => {
        impl<C: AsyncCodec> AsyncCodec for $wrapper<C> {
            fn finish_async<'a, 'c: 'a>(
                draft: Box<C::Draft>,
                tasks: &'a Tasks,
                at: &'a Path<'a>,
                context: Refs<'c, C>,
            ) -> Job<'a, Slot<Self>> {
                let inner = C::finish_async(draft, tasks, at, context);
                job(async move { inner.await.map($wrap) })
            }

            fn check_async<'a, 'c: 'a>(
                part: ValueRef<'a, Self>,
                tasks: &'a Tasks,
                at: &'a Path<'a>,
                context: Refs<'c, C>,
            ) -> Job<'a> {
                Defer::<C>::NEW.check_async(part.unwrap($unwrap), tasks, at, context)
            }
        }
    };
}
sendable!(Option, Some, Option::as_ref);
sendable!(Box, Box::new, |pointer| Some(&**pointer));
sendable!(Arc, Arc::new, |pointer| Some(&**pointer));

/// Rules see through a shared pointer.
macro_rules! shared {
    ($($pointer:ident)*) => {$(
        impl<C: Text> Text for $pointer<C> {
            fn text(value: &Self::Value) -> Cow<'_, str> {
                C::text(value)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<C: Length> Length for $pointer<C> {
            fn length(pointer: ValueRef<'_, Self>, unit: Unit) -> Option<(usize, Unit)> {
                C::length(pointer.unwrap::<C>(|pointer| Some(&**pointer)), unit)
            }
        }
    )*};
}
shared!(Arc Rc);
