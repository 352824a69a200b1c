//! What generated code calls for custom fields, enums and descriptions.

pub use crate::engine::choice::{choose, is_like};
pub use crate::engine::describe::*;
pub use crate::engine::tagging::External;
pub use crate::engine::user_code::*;
