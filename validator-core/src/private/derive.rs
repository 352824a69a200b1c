//! What generated code calls for custom fields, enums and descriptions.

pub use crate::engine::choice::{choose, is_like};
pub use crate::engine::describe::*;
pub use crate::types::custom::*;

/// The traits whose methods stand in where an inherent one doesn't apply.
pub mod fallbacks {
    pub use crate::private::{
        ByText as _, Converted as _, Displayed as _, Peel as _, Ready as _, Unprobed as _,
    };
}
