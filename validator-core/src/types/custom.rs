//! Fields that are read or written by the user's functions.

use std::borrow::Cow;
use std::marker::PhantomData;

use crate::Param;
use crate::engine::codec::{Codec, Refs, Shape};
use crate::engine::cx::Cx;
use crate::engine::items::{ItemIter, Items};
use crate::engine::needs::Immediate;
use crate::engine::settings::Settings;
use crate::engine::slot::Slot;
use crate::engine::text::{Expected, explain_invisible, never_same};
use crate::engine::value_ref::{ValueRef, Verdict};
use crate::engine::writer::Writer;
use crate::input::index::Chain;
use crate::issue::Wording;
use crate::issue::templates::INVALID_VALUE;
use crate::model::path::Path;
use crate::model::spec::Spec;
use crate::rules::length::{Length, Unit};
use crate::rules::number::{LiteralOf, Number};
use crate::rules::text::Text;
use crate::{Description, Issue, Kind, Locale};

/// The `parse_with` and `format_with` of field `N` of a struct.
pub trait CustomFns<V, const N: usize> {
    /// A converted field has none: it is read as its raw type.
    fn parse(_: &str, _: &Locale) -> Result<V, Issue> {
        Err(INVALID_VALUE.issue())
    }

    fn format(_: &V, _: &Locale) -> Option<String> {
        None
    }
}

/// Stands in for a type that can't be parsed, so that this is reported only once.
impl<V> CustomFns<V, 0> for () {}

/// The codec of a value `V` that the functions `H` read from text, and write.
pub struct Custom<V, H, const N: usize>(PhantomData<fn() -> (V, H)>);

impl<V, H: CustomFns<V, N>, const N: usize> Codec for Custom<V, H, N> {
    type Value = V;
    type Draft = ();
    type Needs = ();
    type Timing = Immediate;
    const SHAPE: Shape = Shape::Single;

    fn read(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>, (): ()) -> Slot<Self> {
        let text = match cx.plain_text(chain, at, Expected::Scalar) {
            Some(text) => text.into(),
            None => match cx.text(chain, at, Expected::Scalar, &never_same) {
                Ok(text) => text,
                Err(state) => return Slot::empty(state),
            },
        };
        cx.note_read(text.is_empty());
        let locale = cx.notation(at).locale().unwrap_or(Locale::neutral());
        let parses = |text: &str| H::parse(text, locale).is_ok();
        let parsed = H::parse(&text, locale).map_err(|issue| explain_invisible(issue, &text, &parses));
        cx.converted(parsed, at)
    }

    fn write(value: &V, writer: &mut Writer<'_>, at: &Path<'_>) {
        if let Some(text) = H::format(value, writer.locale(at)) {
            writer.text(at, text);
        }
    }

    fn description() -> Description {
        let mut description = Description::of(Kind::Text);
        description.format = "custom";
        description
    }
}

impl<V, H: CustomFns<V, N>, const N: usize> Custom<V, H, N> {
    /// Rules see the value as if its type had been read in the usual way.
    pub(crate) fn native(part: ValueRef<'_, Self>) -> ValueRef<'_, V>
    where
        V: Codec<Value = V>,
    {
        part.recast()
    }
}

#[diagnostic::do_not_recommend]
impl<V: Items<Value = V>, H: CustomFns<V, N>, const N: usize> Items for Custom<V, H, N> {
    type Item = V::Item;

    fn items<'a>(part: ValueRef<'a, Self>, settings: &Settings, at: &Path<'_>) -> ItemIter<'a, V::Item>
    where
        Self: 'a,
    {
        V::items(Self::native(part), settings, at)
    }
}

impl<V: AsRef<str>, H: CustomFns<V, N>, const N: usize> Text for Custom<V, H, N> {
    fn text(value: &V) -> Cow<'_, str> {
        value.as_ref().into()
    }
}

impl<V: Length<Value = V>, H: CustomFns<V, N>, const N: usize> Length for Custom<V, H, N> {
    fn length(part: ValueRef<'_, Self>, unit: Unit) -> Option<(usize, Unit)> {
        V::length(Self::native(part), unit)
    }
}

impl<V: Number<Value = V>, H: CustomFns<V, N>, const N: usize> Number for Custom<V, H, N> {
    type Plain = V::Plain;
    type Whole = V::Whole;
    type Fraction = V::Fraction;

    fn plain(value: &V) -> V::Plain {
        V::plain(value)
    }

    fn whole(literal: V::Whole) -> V::Plain {
        V::whole(literal)
    }

    fn fraction(literal: V::Fraction, text: &str) -> V::Plain {
        V::fraction(literal, text)
    }

    fn param(literal: LiteralOf<Self>) -> Param {
        V::param(literal)
    }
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
    let sent = raw.sent;
    if !raw.is_valid() {
        return (Slot::empty(raw.state).sent_if(sent), Verdict::GOOD);
    }
    let slot = cx.converted::<C>(convert(raw.take()), raw_at);
    let verdict = slot.value_ref().check(cx, at, context);
    (slot.unless(!verdict.is_good()).sent_if(sent), verdict)
}

/// The path at which a value is checked that user code has made, and so may have left blank.
pub fn may_be_blank<'a>(at: &Path<'a>) -> Path<'a> {
    Path { flags: at.flags | Spec::SHALLOW_VERBATIM, ..*at }
}

/// The issue for an error of user code, with that error's text.
#[cold]
pub fn invalid_value(text: String) -> Issue {
    INVALID_VALUE.issue().worded(Wording::Plain(text))
}
