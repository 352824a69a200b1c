//! A [`Codec`](crate::engine::codec::Codec) for each kind of type.

#[cfg(feature = "json")]
mod any;
pub(crate) mod custom;
mod exact;
mod list;
mod map;
#[cfg(feature = "secrecy")]
mod secret;
mod shared_text;
pub(crate) mod single;
mod time;
mod tuple;
#[cfg(feature = "multipart")]
mod upload;
mod wrappers;
mod writing;
