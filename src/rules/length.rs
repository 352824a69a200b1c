//! `length`.

use formwork_core::private::templates::{self, Template};
use formwork_core::private::{Cx, Length, Overrides, Path, RuleKind, RuleParams, Unit, ValueRef};

use crate::Issue;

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

#[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
pub fn length<C: Length>(
    cx: &mut Cx<'_>,
    at: &Path<'_>,
    part: ValueRef<'_, C>,
    bounds: Lengths,
    overrides: &Overrides,
) {
    let is_graphemes = matches!(bounds.unit, Unit::Graphemes(_));
    // A character is one to four bytes, which mostly settles it without counting. A grapheme
    // has no greatest size.
    if let (None, Some((bytes, _))) = (bounds.equal, C::length(part, Unit::Bytes))
        && bytes.div_ceil(4) >= bounds.min.unwrap_or(0)
        && (!is_graphemes || bounds.min.is_none())
        && bytes <= bounds.max.unwrap_or(usize::MAX)
    {
        return;
    }
    let Some((length, unit)) = C::length(part, bounds.unit) else {
        let kind = if is_graphemes { RuleKind::Graphemes } else { RuleKind::Length };
        return cx.note(at, kind, &move || bounds.params());
    };
    let is_short = bounds.equal.or(bounds.min).is_some_and(|min| length < min);
    if is_short || bounds.equal.or(bounds.max).is_some_and(|max| length > max) {
        cx.note_lacking(!part.is_sent());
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
            Unit::Characters | Unit::Utf16 | Unit::Graphemes(_) => templates[0],
            Unit::Bytes => templates[1],
            Unit::Items => templates[2],
        };
        template.issue().with_param(name, bound.unwrap_or_default())
    }

    fn params(self) -> RuleParams {
        let mut params = match self.unit {
            Unit::Bytes => vec![("unit", "bytes".into())],
            Unit::Utf16 => vec![("unit", "utf16".into())],
            Unit::Graphemes(_) => vec![("unit", "graphemes".into())],
            Unit::Characters | Unit::Items => Vec::new(),
        };
        for (name, bound) in [("min", self.min), ("max", self.max), ("equal", self.equal)] {
            if let Some(bound) = bound {
                params.push((name, bound.into()));
            }
        }
        params
    }
}
