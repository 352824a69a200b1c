//! `length`.

use super::Overrides;
use super::text::Text;

use crate::engine::codec::Codec;
use crate::engine::cx::Cx;
use crate::engine::value_ref::ValueRef;
use crate::issue::templates::{self, Template};
use crate::model::path::Path;
use crate::model::rule::RuleKind;
use crate::{Issue, Params};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unit {
    Characters,
    Bytes,
    Utf16,
    Graphemes,
    Items,
}

#[diagnostic::on_unimplemented(
    message = "the rule `length` is for text, lists and maps, and this is a `{Self}`",
    label = "doesn't fit a `{Self}`",
    note = "for a number or a date, write `range(…)`"
)]
pub trait Length: Codec {
    /// A list has a length whether or not its items are valid.
    fn length(part: ValueRef<'_, Self>, unit: Unit) -> Option<(usize, Unit)>;
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn text_length<C: Text>(part: ValueRef<'_, C>, unit: Unit) -> Option<(usize, Unit)> {
    let text = C::text(part.valid()?);
    let length = match unit {
        Unit::Bytes => text.len(),
        // Even in ASCII two characters can be one grapheme: `\r\n`.
        Unit::Graphemes => super::unicode::count_graphemes(&text),
        _ if crate::base::swar::is_ascii(&text) => text.len(),
        _ => count(&text, unit),
    };
    Some((length, unit))
}

#[inline(never)]
fn count(text: &str, unit: Unit) -> usize {
    if unit == Unit::Utf16 { text.encode_utf16().count() } else { text.chars().count() }
}

macro_rules! texts {
    ($($(#[$meta:meta])* $type:ty),*) => {$(
        $(#[$meta])*
        impl Length for $type {
            #[inline]
            fn length(part: ValueRef<'_, Self>, unit: Unit) -> Option<(usize, Unit)> {
                text_length(part, unit)
            }
        }
    )*};
}
texts!(
    String,
    Box<str>,
    std::path::PathBuf,
    #[cfg(feature = "url")]
    url::Url
);

#[diagnostic::do_not_recommend]
impl<C: Length> Length for Box<C> {
    fn length(part: ValueRef<'_, Self>, unit: Unit) -> Option<(usize, Unit)> {
        C::length(part.unwrap::<C>(|boxed| Some(&**boxed)), unit)
    }
}

/// A bound of `length` that is an expression.
#[diagnostic::on_unimplemented(
    message = "a length is a whole number, and this is a `{Self}`",
    label = "write a number, such as `3`"
)]
pub trait Size {
    fn size(self) -> usize;
}

macro_rules! sizes {
    ($($integer:ty)*) => {$(
        impl Size for $integer {
            #[inline]
            fn size(self) -> usize {
                usize::try_from(self.max(0)).unwrap_or(usize::MAX)
            }
        }
    )*};
}
sizes!(u8 u16 u32 u64 usize i32 i64);

#[diagnostic::do_not_recommend]
impl<T: Size + Copy> Size for &T {
    fn size(self) -> usize {
        (*self).size()
    }
}

#[derive(Clone, Copy)]
pub struct Lengths {
    pub min: Option<usize>,
    pub max: Option<usize>,
    pub equal: Option<usize>,
    pub unit: Unit,
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn length<C: Length>(
    cx: &mut Cx<'_>,
    at: &Path<'_>,
    part: ValueRef<'_, C>,
    bounds: Lengths,
    overrides: &Overrides,
) {
    // A character is one to four bytes, which mostly settles it without counting. A grapheme
    // has no greatest size.
    if let (None, Some((bytes, _))) = (bounds.equal, C::length(part, Unit::Bytes))
        && bytes.div_ceil(4) >= bounds.min.unwrap_or(0)
        && (bounds.unit != Unit::Graphemes || bounds.min.is_none())
        && bytes <= bounds.max.unwrap_or(usize::MAX)
    {
        return;
    }
    let Some((length, unit)) = C::length(part, bounds.unit) else {
        let kind = if bounds.unit == Unit::Graphemes { RuleKind::Graphemes } else { RuleKind::Length };
        return cx.note(at, kind, &move || bounds.params());
    };
    let is_short = bounds.equal.or(bounds.min).is_some_and(|min| length < min);
    if is_short || bounds.equal.or(bounds.max).is_some_and(|max| length > max) {
        cx.note_lacking(!part.sent);
        cx.report_broken_rule(at, overrides, &move || bounds.issue(is_short, unit));
    }
}

impl Lengths {
    fn issue(self, is_short: bool, unit: Unit) -> Issue {
        use templates as m;
        let (templates, name, bound): ([&'static Template; 3], _, _) = match (self.equal, is_short) {
            (Some(_), true) => {
                ([&m::FEWER_CHARACTERS, &m::FEWER_BYTES, &m::FEWER_ITEMS], "equal", self.equal)
            }
            (Some(_), false) => ([&m::MORE_CHARACTERS, &m::MORE_BYTES, &m::MORE_ITEMS], "equal", self.equal),
            (None, true) => ([&m::MIN_CHARACTERS, &m::MIN_BYTES, &m::MIN_ITEMS], "min", self.min),
            (None, false) => ([&m::MAX_CHARACTERS, &m::MAX_BYTES, &m::MAX_ITEMS], "max", self.max),
        };
        let template = match unit {
            Unit::Characters | Unit::Utf16 | Unit::Graphemes => templates[0],
            Unit::Bytes => templates[1],
            Unit::Items => templates[2],
        };
        template.issue().with_param(name, bound.unwrap_or_default())
    }

    fn params(self) -> Params {
        let mut params = match self.unit {
            Unit::Bytes => Params::one("unit", "bytes"),
            Unit::Utf16 => Params::one("unit", "utf16"),
            Unit::Graphemes => Params::one("unit", "graphemes"),
            Unit::Characters | Unit::Items => Params::default(),
        };
        for (name, bound) in [("min", self.min), ("max", self.max), ("equal", self.equal)] {
            if let Some(bound) = bound {
                params.set(name.into(), bound.into());
            }
        }
        params
    }
}
