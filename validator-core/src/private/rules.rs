//! The rules, for generated code.

pub use crate::rules::Overrides;
pub use crate::rules::among::*;
pub use crate::rules::file::{media_type, size};
pub use crate::rules::length::*;
pub use crate::rules::number::*;
pub use crate::rules::outcome::*;
pub use crate::rules::range::*;
pub use crate::rules::relations::*;
pub use crate::rules::show::*;
pub use crate::rules::text::*;
pub use crate::rules::unique::*;
pub use crate::rules::when::*;
