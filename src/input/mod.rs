//! What a parser reads: forms, JSON and the environment. [`Input`] lists them all.

pub use formwork_core::FormData;
pub use formwork_core::input::{Env, Input, Urlencoded, env, env_from, urlencoded};
#[cfg(feature = "json")]
pub use formwork_core::input::{Json, json};
#[cfg(feature = "multipart")]
pub use formwork_core::input::{Multipart, multipart};

#[cfg(feature = "json")]
#[allow(unused_imports)]
pub use crate::serde_bridge::input::*;
