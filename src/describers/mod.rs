//! What is made from a schema's description.

#[cfg(any(feature = "html", feature = "json"))]
mod ecmascript;
#[cfg(feature = "html")]
pub mod html;
#[cfg(feature = "json")]
pub(crate) mod json_schema;
#[cfg(feature = "utoipa")]
mod openapi;
#[cfg(feature = "html")]
pub(crate) mod secrets;

/// What generated code calls.
pub mod generated {
    #[cfg(feature = "utoipa")]
    pub use utoipa;

    #[cfg(feature = "utoipa")]
    pub use super::openapi::{openapi_components, openapi_name, openapi_params, openapi_schema};
    pub use crate::__formwork_impl_utoipa as impl_utoipa;
}

/// Stands in for the impls of `#[formwork(utoipa)]` without their feature.
#[cfg(not(feature = "utoipa"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __formwork_impl_utoipa {
    ($($any:tt)*) => {
        ::core::compile_error!(
            "`#[formwork(utoipa)]` needs formwork's feature `utoipa`; add it in Cargo.toml"
        );
    };
}
