//! Converts from and to the types of the `http` crates, for the adapters that are built on them.

use std::any::Any;
use std::error::Error;

use bytes::{Buf, Bytes};
use futures_util::StreamExt;
use http::request::Parts;
use http::{HeaderValue, Response, StatusCode};
use http_body::Body;
use http_body_util::{BodyDataStream, LengthLimitError};

use crate::Issue;
use crate::web::{self, Head, Rejection, refusal};

pub(super) fn head(parts: &Parts) -> Head {
    let header = |name| parts.headers.get_all(name).iter().map(HeaderValue::as_bytes);
    Head::new(parts.method.as_str(), parts.uri.query().unwrap_or_default(), header)
}

pub(super) fn chunks<B: Body<Error: 'static>>(body: B) -> impl web::Body {
    BodyDataStream::new(Box::pin(body)).map(|chunk| -> Result<Bytes, Issue> {
        match chunk {
            Ok(mut data) => Ok(data.copy_to_bytes(data.remaining())),
            Err(error) if is_length_limit(&error) => Err(refusal::body_too_large()),
            Err(_) => Err(refusal::damaged()),
        }
    })
}

/// Whether a body's error comes from `http_body_util::Limited`. A body may have any type of error,
/// so this looks for the types that carry that one.
fn is_length_limit(error: &dyn Any) -> bool {
    let cause = error.downcast_ref::<Box<dyn Error + Send + Sync>>().map(|error| &**error as &dyn Error);
    #[cfg(feature = "axum")]
    let cause = cause.or_else(|| error.downcast_ref::<::axum::Error>().map(|error| error as &dyn Error));
    std::iter::successors(cause, |error| (*error).source()).any(<dyn Error>::is::<LengthLimitError>)
}

/// The response has the rejection among its extensions, for a middleware that logs failures.
impl<B: From<String>> From<Rejection> for Response<B> {
    fn from(rejection: Rejection) -> Self {
        let mut response = Self::new(rejection.body().into());
        *response.status_mut() = StatusCode::from_u16(rejection.status()).unwrap_or(StatusCode::BAD_REQUEST);
        for (name, value) in rejection.headers() {
            response.headers_mut().insert(name, HeaderValue::from_static(value));
        }
        response.extensions_mut().insert(rejection);
        response
    }
}
