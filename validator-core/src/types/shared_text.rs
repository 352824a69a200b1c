//! Text that is shared, or may be borrowed.

use std::borrow::Cow;
use std::rc::Rc;
use std::sync::Arc;

use crate::engine::value_ref::ValueRef;
use crate::rules::length::{Length, Unit, text_length};
use crate::rules::text::Text;

macro_rules! texts {
    ($($type:ty),*) => {$(
        impl Text for $type {
            #[inline]
            fn text(value: &Self) -> Cow<'_, str> {
                Cow::Borrowed(value)
            }
        }

        impl Length for $type {
            #[inline]
            fn length(text: ValueRef<'_, Self>, unit: Unit) -> Option<(usize, Unit)> {
                text_length(text, unit)
            }
        }
    )*};
}
texts!(Arc<str>, Rc<str>, Cow<'static, str>);
