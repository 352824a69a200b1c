//! Extractors for [axum](https://docs.rs/axum).
//!
//! ```
//! use axum::{Router, routing::post};
//! use formwork::Schema;
//! use formwork::axum::Valid;
//!
//! #[derive(Schema)]
//! struct Signup {
//!     #[schema(email)]
//!     email: String,
//! }
//!
//! async fn signup(Valid(signup): Valid<Signup>) -> String {
//!     format!("Welcome, {}", signup.email)
//! }
//!
//! let app: Router = Router::new().route("/signup", post(signup));
//! ```
//!
//! A schema's context of type `C` comes from the router's state, if `C` or `Arc<C>` is that state or
//! implements `FromRef` for it. A [`Config`] is an `Extension` layer.

use std::error::Error;

use ::axum::RequestExt;
use ::axum::body::Body;
use ::axum::extract::{DefaultBodyLimit, FromRequest, Request};
use ::axum::http::{HeaderValue, StatusCode};
use ::axum::response::{IntoResponse, Response};
use formwork_core::private::Codec;
use formwork_core::private::transport::{Run, refusal};
use futures_util::TryStreamExt;
use http_body_util::LengthLimitError;

use crate::Issue;
#[cfg(feature = "multipart")]
pub use crate::web::UploadLimits;
use crate::web::state::{AllCloned, FromState, SomeShared, Via};
use crate::web::{self, Head};
pub use crate::web::{Config, Rejection};

web::extractors!();

/// Implements `FromRequest` for each way in which the state can hold contexts. The usual marker
/// takes no parameter, and `Result<Valid<T>, _>` works with no other.
macro_rules! from_request {
    ([$($ways:ident)?] $trait:ty, $($bounds:tt)*) => {
        impl<T, S, $($ways)?> $trait for Valid<T>
        where
            T: Codec<Timing: Run<T>> + Send,
            S: Send + Sync,
            $($bounds)*
        {
            type Rejection = Rejection;

            async fn from_request(request: Request, state: &S) -> Result<Self, Rejection> {
                let (request, body) = split(request);
                let content = request.receive::<T>(body).await?;
                request.parse(&content, &T::Needs::from_state(state)).await.map(Self)
            }
        }

        impl<T, S, $($ways)?> $trait for Submitted<T>
        where
            T: Codec<Timing: Run<T>> + Send,
            S: Send + Sync,
            $($bounds)*
        {
            type Rejection = Rejection;

            async fn from_request(request: Request, state: &S) -> Result<Self, Rejection> {
                let (request, body) = split(request);
                let content = request.receive::<T>(body).await?;
                let result = request.parse(&content, &T::Needs::from_state(state)).await;
                let (result, form, locale) = request.submitted(content, result)?;
                Ok(Self { result, form, locale })
            }
        }
    };
}
from_request!([] FromRequest<S>, T::Needs: AllCloned + FromState<S, <T::Needs as AllCloned>::Ways>);
from_request!([Ways] FromRequest<S, Via<Ways>>, T::Needs: SomeShared<S, Ways> + FromState<S, Ways>);

fn split(request: Request) -> (web::Request, impl web::Body + Send) {
    let (parts, body) = request.into_parts();
    let config = parts.extensions.get::<Config>().cloned().unwrap_or_default();
    let header = |name| parts.headers.get_all(name).iter().map(HeaderValue::as_bytes);
    let head = Head::new(parts.method.as_str(), parts.uri.query().unwrap_or_default(), header);

    // Limits that the application chose replace axum's default, but not a `DefaultBodyLimit` layer.
    let mut limited = Request::new(body);
    if config.has_limits {
        DefaultBodyLimit::disable().apply(&mut limited);
    }
    limited.extensions_mut().extend(parts.extensions);
    (
        web::Request { config, head },
        limited.into_limited_body().into_data_stream().map_err(|error| issue(&error)),
    )
}

fn issue(error: &(dyn Error + 'static)) -> Issue {
    let mut causes = std::iter::successors(Some(error), |error| (*error).source());
    if causes.any(<dyn Error>::is::<LengthLimitError>) {
        refusal::body_too_large()
    } else {
        refusal::damaged()
    }
}

/// The response has the rejection among its extensions, for a middleware that logs failures.
impl IntoResponse for Rejection {
    fn into_response(self) -> Response {
        let mut response = Response::new(Body::from(self.body()));
        *response.status_mut() = StatusCode::from_u16(self.status()).unwrap_or(StatusCode::BAD_REQUEST);
        for (name, value) in self.headers() {
            response.headers_mut().insert(name, HeaderValue::from_static(value));
        }
        response.extensions_mut().insert(self);
        response
    }
}
