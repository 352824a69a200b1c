//! What the bridge to serde needs of the runtime.

use crate::engine::codec::Codec;
#[cfg(feature = "json")]
pub use crate::engine::content::Content;
pub use crate::engine::items::{Item, ItemIter};
pub use crate::engine::settings::Settings;
use crate::engine::value_ref::{Optional, ValueRef};
use crate::{Description, Kind};

/// A codec other than `Option` whose value is one.
pub trait WrapsOption: Optional {}

impl<'a, C: WrapsOption> ValueRef<'a, C> {
    /// Rules apply to what is in the `Option`.
    #[must_use]
    pub fn peel(self) -> ValueRef<'a, C::Some> {
        C::some(self)
    }
}

/// The description of a value whose shape only serde knows.
#[must_use]
pub fn describe_opaque<C: Codec>(format: &'static str) -> Description {
    Description { format, optional: C::OPTIONAL, ..Description::of(Kind::Any) }
}

/// Whether the codec is that of a map.
#[must_use]
pub fn takes_any_key<C: Codec>() -> bool {
    C::KEYS.takes_any()
}
