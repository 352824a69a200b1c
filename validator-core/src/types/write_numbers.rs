//! Writes numbers straight into a form, with no `String` in between.

use super::single::write_value;
use crate::Value;
use crate::engine::writer::Writer;
use crate::model::path::Path;

/// A type that has a quick way to be written in no locale.
pub(super) trait Quick: Value {
    fn write_to(&self, writer: &mut Writer<'_>, at: &Path<'_>);
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl Quick for $integer {
            #[inline]
            fn write_to(&self, writer: &mut Writer<'_>, at: &Path<'_>) {
                match writer.is_plain() {
                    true => writer.scalar(at, itoa::Buffer::new().format(*self), true),
                    false => write_value(self, writer, at),
                }
            }
        }
    )*};
}
integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! floats {
    ($($float:ty)*) => {$(
        impl Quick for $float {
            #[inline]
            fn write_to(&self, writer: &mut Writer<'_>, at: &Path<'_>) {
                // In this range zmij writes no exponent. Its tables aren't worth their size in WebAssembly.
                #[cfg(not(target_family = "wasm"))]
                if writer.is_plain() && (1e-4..1e7).contains(&self.abs()) {
                    let mut buffer = zmij::Buffer::new();
                    let text = buffer.format_finite(*self);
                    return writer.scalar(at, text.strip_suffix(".0").unwrap_or(text), true);
                }
                write_value(self, writer, at);
            }
        }
    )*};
}
floats!(f32 f64);
