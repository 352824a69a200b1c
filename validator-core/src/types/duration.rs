//! `Duration`, which is read from text such as `1h 30m`, or from the object that serde writes.

use std::time::Duration;

use super::exact;
use super::single::{describe_value, read, write_value};
use crate::engine::codec::{Codec, Shape};
use crate::engine::cx::Cx;
use crate::engine::needs::Immediate;
use crate::engine::slot::Slot;
use crate::engine::text::Expected;
use crate::engine::writer::Writer;
use crate::input::index::{Chain, Token};
use crate::issue::templates::{DURATION_FIELDS, DURATION_RANGE};
use crate::model::path::Path;
use crate::{Description, Issue, Schema};

impl Codec for Duration {
    type Value = Self;
    type Draft = ();
    type Needs = ();
    type Timing = Immediate;
    const SHAPE: Shape = Shape::Single;

    #[inline]
    fn read(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>, (): ()) -> Slot<Self> {
        if !cx.walk(chain).any(|node| cx.node(node).token == Token::Object) {
            // A number is taken as text, so that its issue can ask for the unit.
            return read(cx, chain, at, Expected::Scalar, |text, dialect, notation| match dialect.is_exact {
                true => Err(DURATION_FIELDS.issue()),
                false => exact::as_usual(text, dialect, notation),
            });
        }
        match cx.members(chain, at).map(|members| from_members(cx, members)) {
            Ok(Ok(duration)) => Slot::valid(duration),
            Ok(Err(issue)) => Slot::empty(cx.unreadable(at, issue)),
            Err(state) => Slot::empty(state),
        }
    }

    #[inline]
    fn write(value: &Self, writer: &mut Writer<'_>, at: &Path<'_>) {
        write_value(value, writer, at);
    }

    #[inline]
    fn description() -> Description {
        let mut description = describe_value::<Self>();
        description.format = "duration";
        description
    }
}

impl Schema for Duration {}

/// Reads serde's form, `{"secs": 90, "nanos": 0}`, as strictly as serde does.
#[inline]
fn from_members(cx: &Cx<'_>, members: Chain) -> Result<Duration, Issue> {
    let number = |name: &[u8]| {
        let node = cx.walk(members).map(|node| cx.node(node)).find(|node| node.key == name)?;
        let (token, text) = cx.resolve(node, Expected::Number);
        text.parse::<u64>().ok().filter(|_| token == Token::Number)
    };
    let (Some(secs), Some(nanos @ ..=0xFFFF_FFFF), 2) =
        (number(b"secs"), number(b"nanos"), cx.walk(members).count())
    else {
        return Err(DURATION_FIELDS.issue());
    };
    Duration::from_secs(secs).checked_add(Duration::from_nanos(nanos)).ok_or_else(|| DURATION_RANGE.issue())
}
