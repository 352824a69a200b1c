//! `Codec`: how a type is read, checked, written and described.

use super::cx::Cx;
use super::merge::Merging;
use super::needs::Needs;
use super::record::Unclaimed;
use super::slot::{Slot, State};
use super::value_ref::{ValueRef, Verdict};
use super::writer::Writer;
use crate::Description;
use crate::input::index::Chain;
use crate::model::description::Described;
use crate::model::keys::Keys;
use crate::model::outline::Outline;
use crate::model::path::Path;

/// How a value is laid out in a form.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    Single,
    List,
    Group,
    /// Any of these.
    Mixed,
}

impl Shape {
    /// Whether a value can have named members, which a deep patch merges.
    #[must_use]
    pub const fn has_members(self) -> bool {
        matches!(self, Self::Group | Self::Mixed)
    }
}

/// The context that a codec's checks need, by reference.
pub type Refs<'c, C> = <<C as Codec>::Needs as Needs>::Refs<'c>;

/// Reads, checks, writes and describes values.
///
/// A type is usually its own codec. The exceptions are a `parse_with` field and an enum's variant.
#[diagnostic::on_unimplemented(
    message = "`{Self}` can't be parsed from input",
    label = "needs `parse_with`, or `#[derive(Schema)]` on the type",
    note = "give the field a parser, such as `#[schema(parse_with = str::parse)]`, or put `#[derive(Schema)]` on the type",
    note = "a type that has a `Deserialize` can be read through it: `#[schema(serde)]`",
    note = "some types need a feature of formwork: `chrono`, `decimal`, `uuid`, `url`, `time`, `jiff` or `json`"
)]
pub trait Codec: Sized {
    type Value;
    /// What is kept of a value that isn't whole, so that checks can read its valid parts.
    type Draft;
    type Needs: Needs;
    /// `Immediate`, or `Deferred` if it has async checks.
    type Timing;

    const SHAPE: Shape;
    /// It is an `Option`.
    const OPTIONAL: bool = false;
    /// The type says `exact`.
    const EXACT: bool = false;
    /// The `Spec` flags inside a newtype.
    const FLAGS: u32 = 0;
    /// The names that it takes when flattened.
    const KEYS: &'static Keys = &Keys::NONE;

    /// Reads what was sent. If that is nothing, the slot is absent and nothing is reported.
    fn read(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>, context: Refs<'_, Self>) -> Slot<Self>;

    /// Reads the JSON number that `bytes` start with, if this is a number type and that is quick. It gives
    /// the number's length too. A list of numbers is read through this, with no node for each.
    #[inline]
    #[must_use]
    fn read_number(_: &[u8]) -> Option<(Self::Value, usize)> {
        None
    }

    /// Takes its own fields out of those of the group at `at`.
    fn read_flat(cx: &mut Cx<'_>, _: &mut Unclaimed, at: &Path<'_>, _: Refs<'_, Self>) -> Slot<Self> {
        Slot::empty(cx.unreadable(at, crate::issue::templates::EXPECTED_SINGLE.issue()))
    }

    /// What it is when nothing was sent.
    #[inline]
    fn absent(cx: &mut Cx<'_>, at: &Path<'_>, _: Refs<'_, Self>) -> Slot<Self> {
        cx.missing(at);
        Slot::empty(State::Missing)
    }

    /// Merges a deep patch into the stored value, or with none only walks the patch. The slot is skipped
    /// if that is done, absent for a blank, and otherwise has what replaces the value.
    #[inline]
    fn merge(
        merging: &mut Merging<'_, '_, '_>,
        _: Option<&mut Self::Value>,
        at: &Path<'_>,
        context: Refs<'_, Self>,
    ) -> Slot<Self> {
        merging.replace(at, context)
    }

    /// Runs the rules on a value that was built in code; with no value, notes them for `describe`.
    fn check(_: ValueRef<'_, Self>, _: &mut Cx<'_>, _: &Path<'_>, _: Refs<'_, Self>) -> Verdict {
        Verdict::GOOD
    }

    fn write(value: &Self::Value, writer: &mut Writer<'_>, at: &Path<'_>);

    fn description() -> Description;

    /// Its layout, where more is known of that than its shape.
    #[inline]
    #[must_use]
    fn outline() -> Outline {
        Outline::Unknown
    }

    /// Whether relations count this value as filled in.
    #[inline]
    fn is_present(_: &Self::Value) -> bool {
        true
    }

    /// The same, inside an `Option`: `Some(false)` was filled in.
    #[inline]
    fn is_some(value: &Self::Value) -> bool {
        Self::is_present(value)
    }

    /// Collects the items of an open list or map.
    fn seal(draft: Box<Self::Draft>, _: &mut Cx<'_>, _: &Path<'_>) -> Slot<Self> {
        Slot::draft(draft, State::Invalid)
    }

    /// Whether it is the `None` of an `Option`.
    #[inline]
    fn is_none(_: &Self::Value) -> bool {
        false
    }

    /// `None`, for an `Option` or a wrapper around one.
    #[inline]
    #[must_use]
    fn none() -> Option<Self::Value> {
        None
    }
}

/// Whether a blank gives a `None` of this type: it is an `Option`, or a newtype around one.
#[inline]
pub fn has_none<C: Codec>() -> bool {
    C::OPTIONAL || C::none().is_some()
}

/// A codec whose fields can stand among its parent's.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no fields to flatten",
    label = "not a struct, an enum with fields or a map",
    note = "a flattened field, or the inside of a tagged variant, must have named fields"
)]
pub trait Flatten: Codec {}

/// A codec whose absence is a value.
#[diagnostic::on_unimplemented(
    message = "a field of type `{Self}` can't be absent; make it an `Option<{Self}>`",
    label = "this rule needs an `Option`, a list or a `bool`"
)]
pub trait Absentable: Codec {}

/// A codec with fields that a check can name.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no fields that a rule can name",
    label = "not a struct with `#[derive(Schema)]`"
)]
pub trait Nested: Codec {
    type Fields<'a>
    where
        Self: 'a;

    fn fields<'a>(part: ValueRef<'a, Self>) -> Self::Fields<'a>
    where
        Self: 'a;
}

impl<C: Codec> Described for C {
    fn describe_type() -> Description {
        C::description()
    }
}
