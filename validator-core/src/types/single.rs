//! Types that implement [`Value`].

use std::borrow::Cow;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use std::num::NonZero;
use std::path::PathBuf;

use crate::engine::codec::{Absentable, Codec, Shape};
use crate::engine::cx::Cx;
use crate::engine::needs::Immediate;
use crate::engine::slot::{Slot, State};
use crate::engine::text::{Expected, same};
use crate::engine::value_ref::{ValueRef, Verdict};
use crate::engine::writer::Writer;
use crate::input::index::Chain;
use crate::issue::templates::INVALID_TEXT;
use crate::model::path::Path;
use crate::model::spec::Spec;
use crate::{Description, Issue, Kind, Notation, Schema, Value};

/// [`Codec::read`] for a user's own [`Value`].
#[inline]
pub fn read_value<T: Value + Codec<Value = T>>(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>) -> Slot<T> {
    read(cx, chain, at, Expected::of(T::KIND))
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn read<T: Value + Codec<Value = T>>(
    cx: &mut Cx<'_>,
    chain: Chain,
    at: &Path<'_>,
    expected: Expected,
) -> Slot<T> {
    match cx.plain_text(chain, at, expected) {
        Some(text) if !cx.is_local() && !at.has(Spec::DATE_FORMAT) => {
            keep(cx, T::from_text(text, &Notation::default()), at, expected, false)
        }
        _ if chain.is_empty() => Slot::ABSENT,
        _ => read_unusual(cx, chain, at, expected),
    }
}

#[inline(never)]
fn read_unusual<T: Value + Codec<Value = T>>(
    cx: &mut Cx<'_>,
    chain: Chain,
    at: &Path<'_>,
    expected: Expected,
) -> Slot<T> {
    let plain = cx.plain_text(chain, at, expected).map(Cow::Borrowed);
    match plain.map_or_else(|| cx.text(chain, at, expected, &same::<T>), Ok) {
        Ok(text) => keep(cx, T::from_text(&text, &cx.notation(at)), at, expected, text.is_empty()),
        Err(state) => Slot::empty(state),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn keep<T: Codec<Value = T>>(
    cx: &mut Cx<'_>,
    parsed: Result<T, Issue>,
    at: &Path<'_>,
    expected: Expected,
    is_empty: bool,
) -> Slot<T> {
    match parsed {
        Ok(value) => {
            cx.note_read(is_empty || (expected == Expected::Bool && !T::is_present(&value)));
            Slot::valid(value)
        }
        Err(issue) => Slot::empty(cx.report_parse_error(at, issue)),
    }
}

/// [`Codec::write`] for a [`Value`].
pub fn write_value<T: Value>(value: &T, writer: &mut Writer<'_>, at: &Path<'_>) {
    let mut text = value.to_text(&writer.notation(at));
    if writer.is_fingerprint && T::KIND == Kind::Number {
        // `1.50` is `1.5`, and `-0` is `0`.
        let has_fraction = text.contains('.') && !text.contains('e');
        let short = if has_fraction { text.trim_end_matches('0').trim_end_matches('.') } else { &text };
        text = if short == "-0" { "0" } else { short }.to_owned();
    }
    writer.text(at, text);
}

/// `Codec::description` for a [`Value`].
#[must_use]
pub fn describe_value<T: Value>() -> Description {
    let mut description = Description::of(T::KIND);
    description.bounds = T::BOUNDS;
    description
}

macro_rules! singles {
    ($($type:ty),* => $expected:expr, $format:expr, $more:tt) => {$(singles!(@one $type, $expected, $format, $more);)*};
    (@one $type:ty, $expected:expr, $format:expr, {$($more:tt)*}) => {
        impl Codec for $type {
            type Value = Self;
            type Draft = ();
            type Needs = ();
            type Timing = Immediate;
            const SHAPE: Shape = Shape::Single;

            #[inline]
            fn read(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>, (): ()) -> Slot<Self> {
                read(cx, chain, at, $expected)
            }

            #[inline]
            fn write(value: &Self, writer: &mut Writer<'_>, at: &Path<'_>) {
                write_value(value, writer, at);
            }

            #[inline]
            fn description() -> Description {
                let mut description = describe_value::<Self>();
                description.format = $format;
                description
            }

            $($more)*
        }

        impl Schema for $type {}
    };
}

singles!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize => Expected::Number, "", {});
singles!(NonZero<u8>, NonZero<u16>, NonZero<u32>, NonZero<u64>, NonZero<u128>, NonZero<usize> => Expected::Number, "non-zero", {});
singles!(NonZero<i8>, NonZero<i16>, NonZero<i32>, NonZero<i64>, NonZero<i128>, NonZero<isize> => Expected::Number, "non-zero", {});
singles!(char => Expected::Text, "char", {});
singles!(IpAddr => Expected::Word, "ip", {});
singles!(Ipv4Addr => Expected::Word, "ipv4", {});
singles!(Ipv6Addr => Expected::Word, "ipv6", {});
singles!(SocketAddr, SocketAddrV4, SocketAddrV6 => Expected::Word, "socket", {});

singles!(f32, f64 => Expected::Number, "", {
    fn check(part: ValueRef<'_, Self>, cx: &mut Cx<'_>, at: &Path<'_>, (): ()) -> Verdict {
        let (mut verdict, failures) = (Verdict::GOOD, cx.failures());
        if part.value().is_some_and(|value| !value.is_finite())
            && let Err(issue) = Self::from_text("NaN", &cx.notation(at))
        {
            cx.fail(at, issue);
        }
        verdict.judge(cx, failures);
        verdict
    }
});

singles!(String, Box<str> => Expected::Text, "", {
    fn check(part: ValueRef<'_, Self>, cx: &mut Cx<'_>, at: &Path<'_>, (): ()) -> Verdict {
        check_text(part.value().map(|text| &**text), cx, at)
    }

    #[inline]
    fn is_present(value: &Self) -> bool {
        !value.trim_start().is_empty()
    }
});

singles!(PathBuf => Expected::Text, "", {
    fn check(part: ValueRef<'_, Self>, cx: &mut Cx<'_>, at: &Path<'_>, (): ()) -> Verdict {
        check_text(part.value().map(|path| path.to_string_lossy()).as_deref(), cx, at)
    }
});

singles!(bool => Expected::Bool, "", {
    /// A box that isn't ticked sends nothing.
    #[inline]
    fn absent(cx: &mut Cx<'_>, at: &Path<'_>, (): ()) -> Slot<Self> {
        if cx.dialect().missing_is_false {
            return Slot::unsent(false);
        }
        cx.missing(at);
        Slot::empty(State::Missing)
    }

    #[inline]
    fn is_present(value: &Self) -> bool {
        *value
    }

    #[inline]
    fn is_some(_: &Self) -> bool {
        true
    }
});
impl Absentable for bool {}

#[cfg(feature = "chrono")]
singles!(
    chrono::NaiveDate, chrono::NaiveTime, chrono::NaiveDateTime, chrono::DateTime<chrono::Utc>,
    chrono::DateTime<chrono::FixedOffset> => Expected::Word, "", {}
);
#[cfg(feature = "time")]
singles!(time::Date, time::Time, time::PrimitiveDateTime, time::OffsetDateTime, time::UtcDateTime => Expected::Word, "", {});
#[cfg(feature = "jiff")]
singles!(
    jiff::civil::Date, jiff::civil::Time, jiff::civil::DateTime, jiff::Timestamp, jiff::ZonedDateTime
    => Expected::Word, "", {}
);
#[cfg(feature = "decimal")]
singles!(rust_decimal::Decimal => Expected::Number, "decimal", {});
#[cfg(feature = "uuid")]
singles!(uuid::Uuid => Expected::Word, "uuid", {});
#[cfg(feature = "url")]
singles!(url::Url => Expected::Word, "url", {});

/// Text that was built in code is held to what parsing would let through.
fn check_text(text: Option<&str>, cx: &mut Cx<'_>, at: &Path<'_>) -> Verdict {
    let (mut verdict, failures) = (Verdict::GOOD, cx.failures());
    match text {
        Some(text) if text.contains('\0') => cx.fail(at, INVALID_TEXT.issue()),
        Some(_) if at.has(Spec::ANY_VERBATIM) => {}
        Some(text) if text.is_empty() || (!at.has(Spec::SECRET) && text.trim_start().is_empty()) => {
            cx.missing(at);
        }
        _ => {}
    }
    verdict.judge(cx, failures);
    verdict
}
