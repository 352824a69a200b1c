//! `Option` and `Box`.

use crate::Description;
use crate::engine::async_checks::{AsyncCodec, Defer, Job, Tasks, job};
use crate::engine::codec::{Absentable, Codec, Flatten, Nested, Refs, Shape};
use crate::engine::cx::Cx;
use crate::engine::items::{Each, Item, ItemIter, Items, Keyed};
use crate::engine::record::Unclaimed;
use crate::engine::settings::Settings;
use crate::engine::slot::{Slot, State};
use crate::engine::value_ref::{ValueRef, Verdict};
use crate::engine::writer::Writer;
use crate::input::index::{Chain, Token};
use crate::model::keys::Keys;
use crate::model::path::Path;
use crate::model::spec::Spec;

/// What both pass on to the codec inside.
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

        impl<C: AsyncCodec> AsyncCodec for $wrapper<C> {
            fn finish_async<'a, 'c: 'a>(draft: Box<C::Draft>, tasks: &'a Tasks, at: &'a Path<'a>, context: Refs<'c, C>) -> Job<'a, Slot<Self>> {
                let inner = C::finish_async(draft, tasks, at, context);
                job(async move { inner.await.map($wrap) })
            }

            fn check_async<'a, 'c: 'a>(part: ValueRef<'a, Self>, tasks: &'a Tasks, at: &'a Path<'a>, context: Refs<'c, C>) -> Job<'a> {
                Defer::<C>::NEW.check_async(part.unwrap($unwrap), tasks, at, context)
            }
        }
    };
}

wrapper!(Option, Some, Option::as_ref, {
    const OPTIONAL: bool = true;

    #[inline]
    fn read(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>, context: Refs<'_, C>) -> Slot<Self> {
        let is_null = |node| cx.node(node).token == Token::Null;
        if !chain.is_empty() && cx.walk(chain).any(is_null) && cx.is_blank(chain) {
            return Slot::unsent(None);
        }
        cx.optional::<C>(chain, at, context).map(Some)
    }

    fn read_flat(cx: &mut Cx<'_>, rest: &mut Unclaimed, at: &Path<'_>, context: Refs<'_, C>) -> Slot<Self> {
        cx.optional_flat::<C>(rest, at, context).map(Some)
    }

    #[inline]
    fn absent(_: &mut Cx<'_>, _: &Path<'_>, _: Refs<'_, C>) -> Slot<Self> {
        Slot::unsent(None)
    }

    fn check(part: ValueRef<'_, Self>, cx: &mut Cx<'_>, at: &Path<'_>, context: Refs<'_, C>) -> Verdict {
        // `Some("")` isn't what parsing gives, but nothing is missing either.
        let is_blank = C::SHAPE == Shape::Single && !part.is_present();
        let lenient = Path { flags: at.flags | if is_blank { Spec::SHALLOW_VERBATIM } else { 0 }, ..*at };
        part.some().check(cx, &lenient, context)
    }

    fn write(value: &Self::Value, writer: &mut Writer<'_>, at: &Path<'_>) {
        match value {
            Some(value) => C::write(value, writer, at),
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
    fn none() -> Option<Self::Value> {
        Some(None)
    }
});
impl<C: Codec> Absentable for Option<C> {}

wrapper!(Box, Box::new, |boxed| Some(&**boxed), {
    const OPTIONAL: bool = C::OPTIONAL;

    fn read(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>, context: Refs<'_, C>) -> Slot<Self> {
        match cx.descend() {
            Ok(()) => C::read(cx, chain, at, context).map(Box::new),
            Err(state) => Slot::empty(state),
        }
    }

    fn read_flat(cx: &mut Cx<'_>, rest: &mut Unclaimed, at: &Path<'_>, context: Refs<'_, C>) -> Slot<Self> {
        C::read_flat(cx, rest, at, context).map(Box::new)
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
            Ok(()) => C::absent(cx, at, context).map(Box::new),
            Err(state) => Slot::empty(state),
        }
    }

    fn check(part: ValueRef<'_, Self>, cx: &mut Cx<'_>, at: &Path<'_>, context: Refs<'_, C>) -> Verdict {
        part.unwrap::<C>(|boxed| Some(boxed)).check(cx, at, context)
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

    fn none() -> Option<Self::Value> {
        C::none().map(Box::new)
    }
});
impl<C: Absentable> Absentable for Box<C> {}
