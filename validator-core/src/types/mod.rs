//! A [`Codec`](crate::engine::codec::Codec) for each kind of type.

#[cfg(feature = "json")]
mod any;
pub(crate) mod custom;
mod list;
mod map;
pub(crate) mod single;
#[cfg(feature = "multipart")]
mod upload;
mod wrappers;
