//! The codec of a field that serde reads, and what absence, `null` and a blank mean to it.

use std::cell::Cell;
use std::marker::PhantomData;

use formwork_core::private::serde::{Content, describe_opaque};
use serde_core::de::{Deserialize, Deserializer};
use serde_core::ser::{Serialize, Serializer};

use super::deserializer::{Reading, SentDeserializer, Source};
use super::error::SerdeError;
use super::serializer::FormSerializer;
use crate::__private::templates::INVALID_VALUE;
use crate::__private::{
    Chain, Codec, Cx, Displayed, Keys, Path, Reason, Refs, Shape, Slot, Spec, State, Unclaimed, ValueRef,
    Verdict, Writer, describe_field, holds_secret,
};
use crate::{Description, Kind};

/// The functions that read and write field `N` of a struct.
pub trait SerdeFns<V, const N: usize> {
    /// `read` is the type's own `Deserialize`, which serde also asks what a missing key means.
    const IS_OWN: bool = false;

    /// Reads a value that was sent.
    fn read(deserializer: SentDeserializer<'_, '_>) -> Result<V, SerdeError>;

    /// Writes it to a form. A field that is never written needs no `Serialize`.
    fn write(_: &V, _: FormSerializer<'_, '_>) -> Result<(), SerdeError> {
        Ok(())
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` can't be read by serde",
    label = "it doesn't implement `Deserialize`",
    note = "derive `Deserialize` for it, or remove `#[schema(serde)]`"
)]
pub trait ReadBySerde<'de>: Deserialize<'de> {}

#[diagnostic::do_not_recommend]
impl<'de, T: Deserialize<'de>> ReadBySerde<'de> for T {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` can't be written back to a form",
    label = "it doesn't implement `Serialize`",
    note = "derive `Serialize` for it, add `format_with = a_function`, or add `no_format` to leave the field out"
)]
pub trait WrittenBySerde: Serialize {}

#[diagnostic::do_not_recommend]
impl<T: Serialize + ?Sized> WrittenBySerde for T {}

/// `T::deserialize`, with a compile error that says what to do if there is none.
pub fn deserialize_own<'de, T: ReadBySerde<'de>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<T, D::Error> {
    T::deserialize(deserializer)
}

/// `T::serialize`, with a compile error that says what to do if there is none.
pub fn serialize_own<T: WrittenBySerde + ?Sized, S: Serializer>(
    value: &T,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    value.serialize(serializer)
}

/// Reads and writes through the functions `H`. Rules see the value as the codec `C` has it.
pub struct Serde<C, H, const N: usize>(PhantomData<fn() -> (C, H)>);

/// Lets text be blank when the rules of a type are run: the function that made it decided that.
static MAY_BE_BLANK: Spec = Spec::new("", "", 0, Spec::UNNAMED | Spec::SHALLOW_VERBATIM);

/// A type that is `secret` without saying so stays so when serde reads it.
static SECRET: Spec = Spec::new("", "", 0, Spec::UNNAMED | Spec::SECRET);

impl<C: Codec, H: SerdeFns<C::Value, N>, const N: usize> Serde<C, H, N> {
    const IS_SECRET: bool = C::FLAGS & Spec::SECRET != 0;

    /// Runs the user's function on the value that `rest` holds, or on its members if `is_flat`.
    ///
    /// Text with no type is first offered as text to a reader that accepts anything, as serde's
    /// untagged and internally tagged enums do. If that fails, it is offered as what it looks like.
    fn attempt(
        cx: &mut Cx<'_>,
        rest: &mut Unclaimed,
        is_flat: bool,
        at: &Path<'_>,
    ) -> Result<C::Value, SerdeError> {
        let dialect = cx.dialect();
        let saved = (!dialect.is_tree || dialect.retypes).then(|| cx.save(rest.chain));
        let (inside, failures) = (at.each(), cx.failures());
        let read = |cx: &mut Cx<'_>, rest: &mut Unclaimed, reading: &Reading<'_>| {
            let source = if is_flat { Source::Flattened(rest) } else { Source::Sent(rest.chain) };
            cx.recovering(|cx| H::read(SentDeserializer::new(cx, source, at, reading)))
        };
        let mut reading = Reading { inside: &inside, is_retry: false, was_ambiguous: Cell::new(false) };
        match (read(cx, rest, &reading), saved) {
            (Err(error), Some(saved)) if reading.was_ambiguous.get() && cx.failures() == failures => {
                (rest.chain, reading.is_retry) = (cx.rewind(&saved), true);
                read(cx, rest, &reading).map_err(|_| error)
            }
            (result, _) => result,
        }
    }

    /// Reports serde's error unless the engine has reported its own, or runs the type's rules.
    fn finish(
        result: Result<C::Value, SerdeError>,
        failures: usize,
        cx: &mut Cx<'_>,
        at: &Path<'_>,
        context: Refs<'_, C>,
    ) -> Slot<Self> {
        if cx.failures() != failures {
            return Slot::empty(State::Invalid);
        }
        if let Ok(value) = &result {
            Self::check(ValueRef::of(value), cx, at, context);
        }
        // serde's errors quote what was sent.
        let issue = |error: SerdeError| match holds_secret(&C::description()) {
            true => INVALID_VALUE.issue(),
            false => Reason(error).issue(),
        };
        let mut slot = cx.converted(result.map_err(issue), at);
        slot.judge(cx, failures);
        slot
    }

    /// Reads `null`, or text with nothing in it. Outside `exact` these count as not sent, unless the
    /// function has a meaning of its own for them.
    fn read_blank(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>, context: Refs<'_, C>) -> Slot<Self> {
        let (failures, is_tree) = (cx.failures(), cx.dialect().is_tree);
        let is_null = is_tree && matches!(cx.content(chain, at, Kind::Any), Ok(Content::Null));
        let result = match is_tree.then(|| Self::attempt(cx, &mut Unclaimed::of(chain), false, at)) {
            Some(result) if result.is_ok() || is_null || !C::OPTIONAL => result,
            _ => Self::offer(cx, Source::Missing, at),
        };
        match result {
            Ok(value) if is_null || C::is_present(&value) || (C::OPTIONAL && !C::is_none(&value)) => {
                Self::finish(Ok(value), failures, cx, at, context).sent_if(!is_null && is_tree)
            }
            _ if cx.failures() != failures => Slot::empty(State::Invalid),
            _ => Slot::ABSENT,
        }
    }

    /// Runs the user's function on something that stands for no value.
    fn offer(cx: &mut Cx<'_>, source: Source<'_, 'static>, at: &Path<'_>) -> Result<C::Value, SerdeError> {
        let reading = Reading { inside: at, is_retry: false, was_ambiguous: Cell::new(false) };
        H::read(SentDeserializer::new(cx, source, at, &reading))
    }
}

impl<C: Codec, H: SerdeFns<C::Value, N>, const N: usize> Codec for Serde<C, H, N> {
    type Value = C::Value;
    type Draft = C::Draft;
    type Needs = C::Needs;
    type Timing = C::Timing;
    const SHAPE: Shape = Shape::Mixed;
    const OPTIONAL: bool = C::OPTIONAL;
    const FLAGS: u32 = C::FLAGS & Spec::SECRET;
    const KEYS: &'static Keys = serde_json::Value::KEYS;

    fn read(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>, context: Refs<'_, C>) -> Slot<Self> {
        let secret = at.field(&SECRET);
        let at = if Self::IS_SECRET { &secret } else { at };
        let Some(is_blank) = cx.blankness(chain) else {
            return Slot::ABSENT;
        };
        let chain = match cx.sole(chain, at) {
            Ok(chain) => chain,
            Err(state) => return Slot::empty(state),
        };
        if is_blank && !cx.dialect().is_exact {
            return Self::read_blank(cx, chain, at, context);
        }
        cx.note_read(false);
        let failures = cx.failures();
        let result = Self::attempt(cx, &mut Unclaimed::of(chain), false, at);
        Self::finish(result, failures, cx, at, context)
    }

    fn read_flat(cx: &mut Cx<'_>, rest: &mut Unclaimed, at: &Path<'_>, context: Refs<'_, C>) -> Slot<Self> {
        let (failures, is_filled) = (cx.failures(), cx.blankness(rest.chain) == Some(false));
        let result = Self::attempt(cx, rest, true, at);
        if is_filled {
            cx.note_read(false);
        }
        match result {
            // serde makes a flattened `Option` `None` whatever is wrong with it.
            Err(_) if C::OPTIONAL && cx.dialect().is_exact && cx.failures() == failures => {
                C::none().map_or(Slot::ABSENT, Slot::unsent)
            }
            result => Self::finish(result, failures, cx, at, context),
        }
    }

    fn absent(cx: &mut Cx<'_>, at: &Path<'_>, context: Refs<'_, C>) -> Slot<Self> {
        let (is_exact, failures) = (cx.dialect().is_exact, cx.failures());
        let source = if is_exact { Source::Missing } else { Source::Empty };
        if H::IS_OWN
            && let Ok(value) = Self::offer(cx, source, at)
        {
            return Self::finish(Ok(value), failures, cx, at, context).sent_if(false);
        }
        // A struct would report each of its fields, though the function may read it from one text.
        let has_fields =
            matches!(C::SHAPE, Shape::Group | Shape::Mixed) && !C::OPTIONAL && !C::KEYS.takes_any();
        if is_exact || has_fields {
            cx.missing(at);
            return Slot::empty(State::Missing);
        }
        C::absent(cx, at, context).map(|value| value)
    }

    fn check(part: ValueRef<'_, Self>, cx: &mut Cx<'_>, at: &Path<'_>, context: Refs<'_, C>) -> Verdict {
        Self::native(part).check(cx, &at.field(&MAY_BE_BLANK), context)
    }

    fn write(value: &C::Value, writer: &mut Writer<'_>, at: &Path<'_>) {
        if holds_secret(&C::description()) {
            return;
        }
        // `format` can't fail, so a value that refuses to be serialized is written as far as it got.
        let _ = H::write(value, FormSerializer::new(writer, at));
    }

    fn description() -> Description {
        let secret = Self::IS_SECRET.then(|| describe_field(&SECRET, serde_json::Value::description, None));
        describe_opaque::<Self>(if H::IS_OWN { "serde" } else { "serde-with" }, Vec::from_iter(secret))
    }

    fn is_present(value: &C::Value) -> bool {
        C::is_present(value)
    }

    fn is_some(value: &C::Value) -> bool {
        C::is_some(value)
    }

    fn is_none(value: &C::Value) -> bool {
        C::is_none(value)
    }

    fn none() -> Option<C::Value> {
        C::none()
    }
}
