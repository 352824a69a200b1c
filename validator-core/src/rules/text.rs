//! The types that rules about text fit.

use std::borrow::Cow;

use crate::engine::codec::Codec;

/// A codec whose values are text.
pub trait Text: Codec {
    fn text(value: &Self::Value) -> Cow<'_, str>;
}

macro_rules! texts {
    ($($(#[$meta:meta])* $type:ty, $value:ident => $text:expr;)*) => {$(
        $(#[$meta])*
        impl Text for $type {
            #[inline]
            fn text($value: &Self) -> Cow<'_, str> {
                $text
            }
        }
    )*};
}
texts! {
    String, text => Cow::Borrowed(text);
    Box<str>, text => Cow::Borrowed(text);
    char, c => c.to_string().into();
    std::path::PathBuf, path => path.to_string_lossy();
    #[cfg(feature = "url")] url::Url, url => url.as_str().into();
}

impl<C: Text> Text for Box<C> {
    fn text(value: &Self::Value) -> Cow<'_, str> {
        C::text(value)
    }
}
