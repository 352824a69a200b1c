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

use ::axum::RequestExt;
use ::axum::extract::path::ErrorKind;
use ::axum::extract::rejection::PathRejection;
use ::axum::extract::{DefaultBodyLimit, FromRequest, FromRequestParts, OptionalFromRequest, Path, Request};
use ::axum::http::Extensions;
use ::axum::http::request::Parts;
use ::axum::response::{IntoResponse, Response};
use formwork_core::private::templates::INVALID_TEXT;
use formwork_core::private::{Codec, Supplies};

use super::http_types;
use crate::Issue;
#[cfg(feature = "multipart")]
pub use crate::web::UploadLimits;
use crate::web::parts::Part;
use crate::web::state::{AllCloned, FromState, SomeShared, Via};
use crate::web::{self, Content, Run};
pub use crate::web::{Config, Rejection};

web::extractors::valid!();
web::extractors::submitted!();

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
                request.parse(&content, T::Needs::from_state(state)).await.map(Self)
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
                request.submission(content, T::Needs::from_state(state)).await.map(Self::new)
            }
        }
    };
}
from_request!([] FromRequest<S>, T::Needs: AllCloned + FromState<S, <T::Needs as AllCloned>::Ways>);
from_request!([Ways] FromRequest<S, Via<Ways>>, T::Needs: SomeShared<S, Ways> + FromState<S, Ways>);

/// `Option<Valid<T>>` is `None` if the request has no body, nor a query that would be read in its place.
impl<T, S> OptionalFromRequest<S> for Valid<T>
where
    T: Codec<Timing: Run<T>> + Send,
    S: Send + Sync,
    T::Needs: AllCloned + FromState<S, <T::Needs as AllCloned>::Ways>,
{
    type Rejection = Rejection;

    async fn from_request(request: Request, state: &S) -> Result<Option<Self>, Rejection> {
        let (request, body) = split(request);
        let Some(content) = request.receive_optional::<T>(body).await? else {
            return Ok(None);
        };
        request.parse(&content, T::Needs::from_state(state)).await.map(Self).map(Some)
    }
}

/// Implements an extractor that leaves the body alone. `FromRequestParts` has no marker by which the
/// compiler could infer that a context is in an `Arc`, so with such a state it is a `FromRequest`.
macro_rules! from_request_parts {
    ($extractor:ident, $part:expr, $receive:ident) => {
        impl<T, S> FromRequestParts<S> for $extractor<T>
        where
            T: Codec<Timing: Run<T>> + Send,
            S: Send + Sync,
            T::Needs: AllCloned + FromState<S, <T::Needs as AllCloned>::Ways>,
        {
            type Rejection = Rejection;

            async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Self, Rejection> {
                let request = request(parts);
                let content = $receive::<T>(&request, parts).await?;
                parse_part(&request, &content, T::Needs::from_state(state), parts, $part).await.map(Self)
            }
        }

        impl<T, S, Ways> FromRequest<S, Via<Ways>> for $extractor<T>
        where
            T: Codec<Timing: Run<T>> + Send,
            S: Send + Sync,
            T::Needs: SomeShared<S, Ways> + FromState<S, Ways>,
        {
            type Rejection = Rejection;

            async fn from_request(whole: Request, state: &S) -> Result<Self, Rejection> {
                let (mut parts, _) = whole.into_parts();
                let request = request(&parts);
                let content = $receive::<T>(&request, &mut parts).await?;
                request.parse(&content, T::Needs::from_state(state)).await.map(Self)
            }
        }
    };
}
from_request_parts!(ValidQuery, Part::Query, query);
from_request_parts!(ValidPath, Part::PathOrHeaders, path);
from_request_parts!(ValidHeaders, Part::PathOrHeaders, headers);

async fn query<T: Codec>(request: &web::Request, _: &mut Parts) -> Result<Content, Rejection> {
    request.query::<T>()
}

async fn headers<T: Codec>(_: &web::Request, parts: &mut Parts) -> Result<Content, Rejection> {
    Ok(web::Request::headers::<T>(
        parts.headers.iter().map(|(name, value)| (name.as_str(), value.as_bytes())),
    ))
}

async fn path<T: Codec>(request: &web::Request, parts: &mut Parts) -> Result<Content, Rejection> {
    let rejection = match Path::<Vec<(String, String)>>::from_request_parts(parts, &()).await {
        Ok(Path(sent)) => {
            return request.path::<T>(sent.into_iter().map(|(name, value)| (name, Some(value))).collect());
        }
        Err(rejection) => rejection,
    };
    // axum keeps no parameter once one isn't UTF-8, so this is the only issue that can be found.
    if let PathRejection::FailedToDeserializePathParams(failed) = &rejection
        && let ErrorKind::InvalidUtf8InPathParam { key } = failed.kind()
    {
        return Err(request.refuse(INVALID_TEXT.issue().at(key.clone())));
    }
    Err(request.refuse(Issue::internal(rejection)))
}

/// A request's extensions as they were before [`parse_part`] closed its body to other extractors.
#[derive(Clone)]
struct BeforeClosing(Extensions);

async fn parse_part<T: Codec<Timing: Run<T>>>(
    request: &web::Request,
    content: &Content,
    given: impl Supplies<T::Needs>,
    parts: &mut Parts,
    part: Part,
) -> Result<T, Rejection> {
    let leaves_answer = request.asks_about_later_part::<T>(part);
    // If the handler takes the body with `Json` or `Form`, nothing will answer the Precognition
    // request. A limit of no bytes makes those fail, so that the handler still doesn't run.
    if leaves_answer && parts.extensions.get::<BeforeClosing>().is_none() {
        let mut closed = Request::new(());
        closed.extensions_mut().insert(BeforeClosing(parts.extensions.clone()));
        DefaultBodyLimit::max(0).apply(&mut closed);
        parts.extensions.extend(closed.into_parts().0.extensions);
    }
    request.parse_part(content, given, leaves_answer).await
}

fn request(parts: &Parts) -> web::Request {
    web::Request {
        config: parts.extensions.get::<Config>().cloned().unwrap_or_default(),
        head: http_types::head(parts),
    }
}

fn split(whole: Request) -> (web::Request, impl web::Body + Send) {
    let (mut parts, body) = whole.into_parts();
    let request = request(&parts);

    // Limits that the application chose replace axum's default, but not a `DefaultBodyLimit` layer.
    let mut limited = Request::new(body);
    if request.config.has_limits {
        DefaultBodyLimit::disable().apply(&mut limited);
    }
    let extensions = parts.extensions.remove().map_or(parts.extensions, |BeforeClosing(before)| before);
    limited.extensions_mut().extend(extensions);
    (request, http_types::chunks(limited.into_limited_body()))
}

/// The response has the rejection among its extensions, for a middleware that logs failures.
impl IntoResponse for Rejection {
    fn into_response(self) -> Response {
        self.into()
    }
}
