//! Types that implement [`Value`].

use std::borrow::Cow;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use std::num::NonZero;
use std::path::PathBuf;
use std::rc::Rc;
use std::sync::Arc;

use super::exact;
use super::write_numbers::Quick;
use crate::Param;
use crate::base::invisible;
use crate::base::json_number::QuickNumber;
use crate::base::swar;
use crate::engine::codec::{Absentable, Codec, Shape};
use crate::engine::cx::Cx;
use crate::engine::needs::Immediate;
use crate::engine::slot::{Slot, State};
use crate::engine::text::{Expected, explain_invisible, same};
use crate::engine::value_ref::{ValueRef, Verdict};
use crate::engine::writer::Writer;
use crate::input::dialect::Dialect;
use crate::input::index::{Chain, Token};
use crate::issue::templates::INVALID_TEXT;
use crate::model::outline::Outline;
use crate::model::path::Path;
use crate::model::spec::Spec;
use crate::{Description, Issue, Kind, Notation, Schema, Value};

/// [`Codec::read`] for a user's own [`Value`].
#[inline]
pub fn read_value<T: Value + Codec<Value = T>>(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>) -> Slot<T> {
    read(cx, chain, at, Expected::of(T::KIND), exact::as_usual)
}

/// Reads a single value. `exact` reads its text as serde would.
#[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
pub(super) fn read<T: Value + Codec<Value = T>>(
    cx: &mut Cx<'_>,
    chain: Chain,
    at: &Path<'_>,
    expected: Expected,
    exact: impl Fn(&str, Dialect, &Notation<'_>) -> Result<T, Issue>,
) -> Slot<T> {
    let is_local = || cx.is_local() || (expected == Expected::Bool && cx.settings().language().is_some());
    match cx.plain_text(chain, at, expected) {
        Some(text) if !is_local() && !at.has(Spec::DATE_FORMAT | Spec::SYMBOLS) => {
            let parsed = match cx.dialect().is_exact {
                true if expected != Expected::Text => {
                    exact(text, spelling(cx, chain, expected), &Notation::default())
                }
                _ => T::from_text(text, &Notation::default()),
            };
            keep(cx, parsed, text, at, expected)
        }
        _ if chain.is_empty() => Slot::ABSENT,
        _ => read_unusual(cx, chain, at, expected, exact),
    }
}

/// The dialect of one value. serde reads a decimal in quotes otherwise than one without.
#[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
fn spelling(cx: &Cx<'_>, chain: Chain, expected: Expected) -> Dialect {
    let is_quoted = expected == Expected::Decimal && cx.node(chain.head).token != Token::Number;
    Dialect { quotes_scalars: is_quoted || cx.dialect().quotes_scalars, ..cx.dialect() }
}

/// The slow path of [`read`], for text that is repeated, needs cleaning, or is in a locale.
#[inline(never)]
fn read_unusual<T: Value + Codec<Value = T>>(
    cx: &mut Cx<'_>,
    chain: Chain,
    at: &Path<'_>,
    expected: Expected,
    exact: impl Fn(&str, Dialect, &Notation<'_>) -> Result<T, Issue>,
) -> Slot<T> {
    let plain = cx.plain_text(chain, at, expected).map(Cow::Borrowed);
    let text = match plain.map_or_else(|| cx.text(chain, at, expected, &same::<T>), Ok) {
        Ok(text) => text,
        Err(state) => return Slot::empty(state),
    };
    let has_symbols = matches!(T::KIND, Kind::Integer | Kind::Number) && at.has(Spec::SYMBOLS);
    let text = match has_symbols.then(|| without_symbol(&text, at, T::KIND)).flatten() {
        Some(Ok(number)) => number.into(),
        Some(Err(issue)) => return Slot::empty(cx.report_parse_error(at, issue)),
        None => text,
    };
    let (dialect, notation) = (spelling(cx, chain, expected), cx.notation(at));
    let parsed = match dialect.is_exact && !at.has(Spec::DATE_FORMAT) {
        true => exact(&text, dialect, &notation),
        false => T::from_text(&text, &notation),
    };
    keep(cx, parsed, &text, at, expected)
}

/// Makes the slot for what the type made of `text`.
#[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
fn keep<T: Value + Codec<Value = T>>(
    cx: &mut Cx<'_>,
    parsed: Result<T, Issue>,
    text: &str,
    at: &Path<'_>,
    expected: Expected,
) -> Slot<T> {
    match parsed {
        Ok(value) => {
            cx.note_read(text.is_empty() || (expected == Expected::Bool && !T::is_present(&value)));
            Slot::valid(value)
        }
        Err(issue) => Slot::empty(report_unreadable(cx, at, (issue, text), |text, notation| {
            T::from_text(text, notation).is_ok()
        })),
    }
}

/// Reports text that its type refused. `reads` tells whether it would take the text without invisible characters.
#[cold]
#[inline(never)]
fn report_unreadable(
    cx: &mut Cx<'_>,
    at: &Path<'_>,
    (issue, text): (Issue, &str),
    reads: fn(&str, &Notation<'_>) -> bool,
) -> State {
    let issue = explain_invisible(issue, text, &|text| reads(text, &cx.notation(at)));
    cx.report_parse_error(at, issue)
}

fn without_symbol(text: &str, at: &Path<'_>, kind: Kind) -> Option<Result<String, Issue>> {
    Some(at.specs().find_map(|spec| spec.symbols)?(text, kind))
}

/// Reads a `bool` that says `flag`.
#[inline(never)]
fn read_flag<T: Value + Codec<Value = T>>(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>) -> Slot<T> {
    let Some(is_set) = cx.flag(chain, at) else {
        return read_unusual(cx, chain, at, Expected::Bool, exact::as_usual);
    };
    let text = if is_set { "true" } else { "false" };
    keep(cx, T::from_text(text, &Notation::default()), text, at, Expected::Bool)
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
    // A type of the user's may write more than a number.
    let is_bare = match T::KIND {
        Kind::Integer | Kind::Number => {
            writer.is_document()
                && matches!(Param::number(text.clone()), Param::Integer(_) | Param::Number(_))
        }
        Kind::Bool => text == "true" || text == "false",
        _ => false,
    };
    if is_bare { writer.bare(at, text) } else { writer.text(at, text) }
}

/// `Codec::description` for a [`Value`].
#[must_use]
pub fn describe_value<T: Value>() -> Description {
    let mut description = Description::of(T::KIND);
    description.bounds = T::BOUNDS;
    description
}

/// Implements `Codec` for types that implement [`Value`]. After the types come what they expect of JSON, how they
/// are read under `exact`, how they are written, their format in a description, and any further methods,
/// which may follow a quicker way to read a short number.
macro_rules! singles {
    ($($type:ty),* => $expected:expr, $exact:expr, $write:expr, $format:expr, $more:tt) => {$(singles!(@one [] $type, [], $expected, $exact, $write, $format, $more);)*};
    (@one [$($generics:tt)*] $type:ty, [$($bounds:tt)*], $expected:expr, $exact:expr, $write:expr, $format:expr, {$(short = $short:expr;)? $(#[$attribute:meta] $($more:tt)*)?}) => {
        impl<$($generics)*> Codec for $type where $($bounds)* {
            type Value = Self;
            type Draft = ();
            type Needs = ();
            type Timing = Immediate;
            const SHAPE: Shape = Shape::Single;

            #[cfg_attr(any(debug_assertions, target_family = "wasm"), inline)]
            #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
            fn read(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>, (): ()) -> Slot<Self> {
                if matches!($expected, Expected::Bool) && at.has(Spec::FLAG) {
                    return read_flag(cx, chain, at);
                }
                $(if let Some(number) = $short(cx, chain, at) {
                    cx.note_read(false);
                    return Slot::valid(number);
                })?
                read(cx, chain, at, $expected, $exact)
            }

            #[inline]
            fn write(value: &Self, writer: &mut Writer<'_>, at: &Path<'_>) {
                $write(value, writer, at);
            }

            #[inline]
            fn description() -> Description {
                let mut description = describe_value::<Self>();
                description.format = $format;
                description
            }

            $(#[$attribute] $($more)*)?
        }

        impl<$($generics)*> Schema for $type where $($bounds)* {}
    };
}

singles!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize => Expected::Number, exact::integer, Quick::write_to, "", {
    short = |cx: &Cx<'_>, chain, at| cx.short_number(chain, at).filter(|_| Self::BITS < 128);

    #[inline]
    fn read_number(bytes: &[u8]) -> Option<(Self, usize)> {
        // Whether `exact` accepts 128 bits depends on the place.
        Self::read_quickly(bytes).filter(|_| Self::BITS < 128)
    }
});
singles!(NonZero<u8>, NonZero<u16>, NonZero<u32>, NonZero<u64>, NonZero<u128>, NonZero<usize> => Expected::Number, exact::integer, write_value, "non-zero", {});
singles!(NonZero<i8>, NonZero<i16>, NonZero<i32>, NonZero<i64>, NonZero<i128>, NonZero<isize> => Expected::Number, exact::integer, write_value, "non-zero", {});
singles!(char => Expected::Text, exact::as_usual, write_value, "char", {});
singles!(IpAddr => Expected::Word, exact::as_usual, write_value, "ip", {});
singles!(Ipv4Addr => Expected::Word, exact::as_usual, write_value, "ipv4", {});
singles!(Ipv6Addr => Expected::Word, exact::as_usual, write_value, "ipv6", {});
singles!(SocketAddr, SocketAddrV4, SocketAddrV6 => Expected::Word, exact::as_usual, write_value, "socket", {});

singles!(f32, f64 => Expected::Number, exact::float, Quick::write_to, "", {
    short = Cx::short_number;

    #[inline(always)]
    fn read_number(bytes: &[u8]) -> Option<(Self, usize)> {
        Self::read_quickly(bytes)
    }

    #[inline]
    fn check(number: ValueRef<'_, Self>, cx: &mut Cx<'_>, at: &Path<'_>, (): ()) -> Verdict {
        if number.value().is_none_or(|value| value.is_finite()) { Verdict::GOOD } else { not_finite(cx, at) }
    }
});

singles!(String, Box<str>, Arc<str>, Rc<str>, Cow<'static, str> => Expected::Text, exact::as_usual, write_str, "", {
    #[inline]
    fn check(part: ValueRef<'_, Self>, cx: &mut Cx<'_>, at: &Path<'_>, (): ()) -> Verdict {
        check_text(part.value().map(|text| &**text), cx, at)
    }

    #[inline]
    fn is_present(value: &Self) -> bool {
        !invisible::is_blank(value)
    }
});

singles!(PathBuf => Expected::Text, exact::as_usual, write_value, "", {
    #[inline]
    fn check(part: ValueRef<'_, Self>, cx: &mut Cx<'_>, at: &Path<'_>, (): ()) -> Verdict {
        check_text(part.value().map(|path| path.to_string_lossy()).as_deref(), cx, at)
    }
});

singles!(bool => Expected::Bool, exact::as_usual, write_value, "", {
    /// A box that isn't ticked sends nothing.
    #[inline]
    fn absent(cx: &mut Cx<'_>, at: &Path<'_>, (): ()) -> Slot<Self> {
        if cx.dialect().missing_is_false || (at.has(Spec::FLAG) && !cx.dialect().is_exact) {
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

    #[inline]
    fn outline() -> Outline {
        Outline::Bool
    }
});
impl Absentable for bool {}

#[cfg(feature = "chrono")]
singles!(chrono::NaiveDate, chrono::NaiveTime, chrono::NaiveDateTime => Expected::Word, exact::from_str, write_value, "", {});
#[cfg(feature = "chrono")]
singles!(@one [Z: chrono::TimeZone] chrono::DateTime<Z>, [Self: Value + std::str::FromStr], Expected::Word, exact::from_str, write_value, "", {});
#[cfg(feature = "time")]
singles!(time::Date, time::Time, time::PrimitiveDateTime, time::OffsetDateTime, time::UtcDateTime => Expected::Word, exact::as_usual, write_value, "", {});
#[cfg(feature = "jiff")]
singles!(
    jiff::civil::Date, jiff::civil::Time, jiff::civil::DateTime, jiff::Timestamp, jiff::ZonedDateTime
    => Expected::Word, exact::from_str, write_value, "", {}
);
#[cfg(feature = "decimal")]
singles!(rust_decimal::Decimal => Expected::Decimal, exact::decimal, write_value, "decimal", {});
#[cfg(feature = "uuid")]
singles!(uuid::Uuid => Expected::Word, exact::as_usual, write_value, "uuid", {});
#[cfg(feature = "url")]
singles!(url::Url => Expected::Word, exact::from_str, write_value, "url", {});

/// Text that was built in code is held to what parsing would let through.
#[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
pub(super) fn check_text(text: Option<&str>, cx: &mut Cx<'_>, at: &Path<'_>) -> Verdict {
    let is_plain = |bytes: &[u8]| {
        bytes.first().is_some_and(u8::is_ascii_graphic) && !swar::any(bytes, |word| swar::below(word, 1))
    };
    match text {
        Some(text) if !is_plain(text.as_bytes()) => check_unusual_text(text, cx, at),
        _ => Verdict::GOOD,
    }
}

#[inline(never)]
fn check_unusual_text(text: &str, cx: &mut Cx<'_>, at: &Path<'_>) -> Verdict {
    let is_blank = text.is_empty() || (!at.has(Spec::SECRET) && invisible::is_blank(text));
    if cx.dialect().is_exact {
        return Verdict::GOOD;
    } else if text.contains('\0') {
        cx.fail(at, INVALID_TEXT.issue());
    } else if is_blank && !at.has(Spec::ANY_VERBATIM) {
        cx.missing(at);
    } else {
        return Verdict::GOOD;
    }
    Verdict::bad()
}

#[cold]
fn not_finite(cx: &mut Cx<'_>, at: &Path<'_>) -> Verdict {
    f64::from_text("NaN", &cx.notation(at)).err().into_iter().for_each(|issue| cx.fail(at, issue));
    Verdict::bad()
}

#[inline]
fn write_str(text: &str, writer: &mut Writer<'_>, at: &Path<'_>) {
    writer.scalar(at, text, false);
}
