//! The types that have a length.

use super::text::Text;
use crate::engine::codec::Codec;
use crate::engine::value_ref::ValueRef;

/// What a length counts.
#[derive(Clone, Copy)]
pub enum Unit {
    Characters,
    Bytes,
    Utf16,
    /// With the function that counts them, whose tables are in the facade.
    Graphemes(fn(&str) -> usize),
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

#[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
pub fn text_length<C: Text>(part: ValueRef<'_, C>, unit: Unit) -> Option<(usize, Unit)> {
    let text = C::text(part.valid()?);
    let length = match unit {
        Unit::Bytes => text.len(),
        // Even in ASCII two characters can be one grapheme: `\r\n`.
        Unit::Graphemes(count) => count(&text),
        _ if crate::base::swar::is_ascii(&text) => text.len(),
        _ => count(&text, unit),
    };
    Some((length, unit))
}

#[inline(never)]
fn count(text: &str, unit: Unit) -> usize {
    if matches!(unit, Unit::Utf16) { text.encode_utf16().count() } else { text.chars().count() }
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
