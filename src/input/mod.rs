//! What a parser reads: forms, JSON, settings files and the environment. [`Input`] lists them all.

mod env;
#[cfg(any(feature = "toml", feature = "yaml"))]
mod file;
#[cfg(feature = "json")]
mod json;
mod layers;
#[cfg(feature = "multipart")]
mod multipart;
#[cfg(feature = "report")]
mod report;
#[cfg(feature = "toml")]
mod toml;
#[cfg_attr(not(feature = "json"), allow(dead_code, reason = "only documents have all kinds of node"))]
mod tree;
#[cfg(feature = "yaml")]
mod yaml;

pub use formwork_core::FormData;
pub use formwork_core::input::{Input, Urlencoded, urlencoded};

pub use self::env::{Env, env, env_from};
#[cfg(feature = "json")]
pub use self::json::{Json, NamedJson, json};
pub use self::layers::{Layer, Layers, layers};
#[cfg(feature = "multipart")]
pub use self::multipart::{Multipart, multipart};
#[cfg(feature = "report")]
pub use self::report::{Report, report};
#[cfg(feature = "toml")]
pub use self::toml::{Toml, toml};
#[cfg(feature = "yaml")]
pub use self::yaml::{Yaml, yaml};
#[cfg(feature = "json")]
pub use crate::serde_bridge::input::*;
