//! A [`Codec`](crate::engine::codec::Codec) for each kind of type.

#[cfg(feature = "json")]
mod any;
mod duration;
mod exact;
mod list;
mod map;
#[cfg(feature = "secrecy")]
mod secret;
mod shared_text;
pub(crate) mod single;
mod tuple;
mod wrappers;
mod write_numbers;
