//! What only generated code needs, and the engine doesn't: mostly traits that turn a mistake in a
//! schema into one clear compile error.

#![allow(missing_docs, reason = "it is exported only through a hidden module")]

mod absence;
mod arguments;
mod conditions;
mod contexts;
mod conversions;
mod custom;
mod distinct;
mod functions;
#[cfg(feature = "json")]
mod json_field;
mod probe;
mod serde;
mod values;
mod waiting;

pub use self::absence::*;
pub use self::arguments::*;
pub use self::conditions::*;
pub use self::contexts::*;
pub use self::conversions::*;
pub use self::custom::*;
pub use self::distinct::*;
pub use self::functions::*;
#[cfg(feature = "json")]
pub use self::json_field::*;
pub use self::probe::*;
pub use self::serde::*;
pub use self::values::*;
pub use self::waiting::*;

/// The traits whose methods stand in where an inherent one doesn't apply.
pub mod fallbacks {
    pub use crate::__private::{
        ByText as _, Converted as _, Displayed as _, Peel as _, Ready as _, Unprobed as _,
    };
}
