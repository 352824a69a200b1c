//! Values that serde reads or writes.
//!
//! A field that serde reads has the codec [`codec::Serde`]. It hands what was sent to a `Deserialize`
//! through a [`deserializer`], and has a `Serialize` write to the form through a [`serializer`].
//! In the other direction, [`source`] makes an input of any `Deserializer`.

mod access;
mod codec;
mod compact;
mod deserializer;
mod error;
mod forward;
mod record;
mod recording;
mod scalar;
mod serializer;
mod source;

/// What generated code calls.
pub mod generated {
    pub use serde_core;

    pub use super::codec::{Serde, SerdeFns, deserialize_own, serialize_own};
    pub use super::deserializer::SentDeserializer;
    pub use super::error::SerdeError;
    pub use super::serializer::FormSerializer;
    pub use super::source::deserialize_checked;
}

/// The inputs.
pub mod input {
    pub use super::source::{Serde, serde};
}
