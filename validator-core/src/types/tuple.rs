//! Tuples, which are lists whose items each have a type of their own; and `()` and `PhantomData`.

use std::marker::PhantomData;

use crate::engine::codec::{Codec, Shape};
use crate::engine::cx::Cx;
use crate::engine::describe::describe_field;
use crate::engine::needs::{Immediate, Unmarked, Within};
use crate::engine::slot::{Slot, State};
use crate::engine::value_ref::{ValueRef, Verdict};
use crate::engine::writer::Writer;
use crate::input::index::Chain;
use crate::issue::templates::EXPECTED_NOTHING;
use crate::model::path::Path;
use crate::model::spec::Spec;
use crate::{Description, Kind, Schema};

/// What a tuple can hold: a type with no context and no async check.
pub trait Element: Codec<Value = Self, Needs: Within<()>, Timing: Unmarked> {}

impl<C: Codec<Value = C, Needs: Within<()>, Timing: Unmarked>> Element for C {}

fn read_element<C: Element>(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>) -> Slot<C> {
    let mut slot = C::read(cx, chain, at, C::Needs::pick(()));
    slot.fill(cx, at, C::Needs::pick(()));
    slot
}

macro_rules! tuple {
    ($length:literal: $($position:tt $element:ident)+) => {
        impl<$($element: Element),+> Codec for ($($element,)+) {
            type Value = Self;
            type Draft = ();
            type Needs = ();
            type Timing = Immediate;
            const SHAPE: Shape = Shape::List;

            fn read(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>, (): ()) -> Slot<Self> {
                let mut chains = [Chain::EMPTY; $length];
                if let Err(state) = cx.tuple_chains(chain, at, &mut chains) {
                    return Slot::empty(state);
                }
                let slots = ($(read_element::<$element>(cx, chains[$position], &at.element($position)),)+);
                match $(slots.$position.is_valid())&&+ {
                    true => Slot::valid(($(slots.$position.take(),)+)),
                    false => Slot::empty(State::Invalid),
                }
            }

            fn check(tuple: ValueRef<'_, Self>, cx: &mut Cx<'_>, at: &Path<'_>, (): ()) -> Verdict {
                let Some(value) = tuple.value() else { return Verdict::GOOD };
                Verdict::of([$(
                    ValueRef::<$element>::of(&value.$position).check(cx, &at.element($position), $element::Needs::pick(()))
                ),+])
            }

            fn write(value: &Self, writer: &mut Writer<'_>, at: &Path<'_>) {
                $($element::write(&value.$position, writer, &at.element($position));)+
            }

            fn description() -> Description {
                static SPECS: [Spec; $length] = [$(Spec::new(stringify!($position), stringify!($position), $position + 1, 0)),+];
                let mut description = Description::of(Kind::List).with_item(|| Description::of(Kind::Any));
                description.length = Some($length);
                description.fields = vec![$(describe_field(&SPECS[$position], $element::description, None)),+];
                description
            }
        }

        impl<$($element: Element),+> Schema for ($($element,)+) {}
    };
}
tuple!(1: 0 A);
tuple!(2: 0 A 1 B);
tuple!(3: 0 A 1 B 2 C);
tuple!(4: 0 A 1 B 2 C 3 D);
tuple!(5: 0 A 1 B 2 C 3 D 4 E);
tuple!(6: 0 A 1 B 2 C 3 D 4 E 5 F);
tuple!(7: 0 A 1 B 2 C 3 D 4 E 5 F 6 G);
tuple!(8: 0 A 1 B 2 C 3 D 4 E 5 F 6 G 7 H);
tuple!(9: 0 A 1 B 2 C 3 D 4 E 5 F 6 G 7 H 8 I);
tuple!(10: 0 A 1 B 2 C 3 D 4 E 5 F 6 G 7 H 8 I 9 J);
tuple!(11: 0 A 1 B 2 C 3 D 4 E 5 F 6 G 7 H 8 I 9 J 10 K);
tuple!(12: 0 A 1 B 2 C 3 D 4 E 5 F 6 G 7 H 8 I 9 J 10 K 11 L);

macro_rules! unit {
    ([$($generics:tt)*] $type:ty, $value:expr) => {
        impl<$($generics)*> Codec for $type {
            type Value = Self;
            type Draft = ();
            type Needs = ();
            type Timing = Immediate;
            const SHAPE: Shape = Shape::Single;

            #[inline]
            fn read(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>, (): ()) -> Slot<Self> {
                if cx.is_null(chain) || cx.is_buffered_unit(chain, false) {
                    Slot::unsent($value)
                } else if chain.is_empty() || (!cx.dialect().is_exact && cx.is_blank(chain)) {
                    Slot::ABSENT
                } else {
                    Slot::empty(cx.unreadable(at, EXPECTED_NOTHING.issue()))
                }
            }

            #[inline]
            fn absent(cx: &mut Cx<'_>, at: &Path<'_>, (): ()) -> Slot<Self> {
                cx.empty_unless_exact(at, $value)
            }

            #[inline]
            fn write(_: &Self, writer: &mut Writer<'_>, at: &Path<'_>) {
                writer.empty(at, "null");
            }

            #[inline]
            fn description() -> Description {
                let mut description = Description::of(Kind::Any);
                (description.optional, description.format) = (true, "unit");
                description
            }
        }

        impl<$($generics)*> Schema for $type {}
    };
}
unit!([](), ());
unit!([T: ?Sized] PhantomData<T>, PhantomData);
