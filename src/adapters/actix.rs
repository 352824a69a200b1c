//! Extractors for [actix-web](https://docs.rs/actix-web).
//!
//! ```
//! use actix_web::{App, web};
//! use formwork::Schema;
//! use formwork::actix::Valid;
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
//! let app = App::new().route("/signup", web::post().to(signup));
//! ```
//!
//! A schema's context and a [`Config`] are app data, plain or in a `web::Data`.

use std::any::type_name;
use std::cell::Cell;
use std::pin::Pin;

use actix_web::dev::Payload;
use actix_web::error::PayloadError;
use actix_web::http::StatusCode;
use actix_web::http::header::HeaderValue;
use actix_web::web::{Bytes, Data, PayloadConfig};
use actix_web::{FromRequest, HttpMessage, HttpRequest, HttpResponse, ResponseError};
use formwork_core::private::transport::{Run, refusal};
use formwork_core::private::{Codec, Need, Needs, Supplies};
use futures_util::{Stream, TryStreamExt, stream};

use crate::Issue;
#[cfg(feature = "multipart")]
pub use crate::web::UploadLimits;
use crate::web::{self, Content, Head};
pub use crate::web::{Config, Rejection};
use contexts::{Contexts, Given};

web::extractors!();

/// A type that can be a schema's context. Every sized type is one.
///
/// For a trait object that is in a `web::Data`, write `impl AppData for dyn Trait {}`.
#[diagnostic::on_unimplemented(
    message = "the context `{Self}` can't be looked up in app data",
    note = "write `impl formwork::actix::AppData for {Self} {{}}`"
)]
pub trait AppData: 'static {
    /// Finds it in the app data of `request`.
    fn in_app_data(request: &HttpRequest) -> Option<&Self> {
        request.app_data::<Data<Self>>().map(Data::get_ref)
    }
}

impl<C: 'static> AppData for C {
    fn in_app_data(request: &HttpRequest) -> Option<&Self> {
        request.app_data::<Self>().or_else(|| request.app_data::<Data<Self>>().map(Data::get_ref))
    }
}

mod contexts {
    use super::{AppData, HttpRequest, Need, Needs, Supplies, type_name};

    pub struct Given<'r>(pub(super) &'r HttpRequest);

    pub trait Contexts: Needs {
        fn find(request: &HttpRequest) -> Self::Refs<'_>;

        /// The name of the first that the app lacks.
        fn missing(request: &HttpRequest) -> Option<&'static str>;
    }

    impl Contexts for () {
        fn find(_: &HttpRequest) {}

        fn missing(_: &HttpRequest) -> Option<&'static str> {
            None
        }
    }

    impl<C: AppData + ?Sized, Rest: Contexts> Contexts for Need<C, Rest> {
        fn find(request: &HttpRequest) -> Self::Refs<'_> {
            (C::in_app_data(request), Rest::find(request))
        }

        fn missing(request: &HttpRequest) -> Option<&'static str> {
            C::in_app_data(request).map_or(Some(type_name::<C>()), |_| Rest::missing(request))
        }
    }

    impl<C: AppData + ?Sized, Rest: Contexts> Supplies<Need<C, Rest>> for Given<'_> {
        fn refs(&self) -> (Option<&C>, Rest::Refs<'_>) {
            Need::<C, Rest>::find(self.0)
        }
    }
}

type Extracting<T> = Pin<Box<dyn Future<Output = Result<T, Rejection>>>>;

impl<T> FromRequest for Valid<T>
where
    T: Codec<Timing: Run<T>, Needs: Contexts> + 'static,
    for<'r> Given<'r>: Supplies<T::Needs>,
{
    type Error = Rejection;
    type Future = Extracting<Self>;

    fn from_request(http: &HttpRequest, payload: &mut Payload) -> Self::Future {
        let (http, (request, payload)) = (http.clone(), split(http, payload));
        Box::pin(async move {
            let content = receive::<T>(&http, &request, payload).await?;
            request.parse(&content, &Given(&http)).await.map(Self)
        })
    }
}

impl<T> FromRequest for Submitted<T>
where
    T: Codec<Timing: Run<T>, Needs: Contexts> + 'static,
    for<'r> Given<'r>: Supplies<T::Needs>,
{
    type Error = Rejection;
    type Future = Extracting<Self>;

    fn from_request(http: &HttpRequest, payload: &mut Payload) -> Self::Future {
        let (http, (request, payload)) = (http.clone(), split(http, payload));
        Box::pin(async move {
            let content = receive::<T>(&http, &request, payload).await?;
            let result = request.parse(&content, &Given(&http)).await;
            let (result, form, locale) = request.submitted(content, result)?;
            Ok(Self { result, form, locale })
        })
    }
}

fn split(http: &HttpRequest, payload: &mut Payload) -> (web::Request, Payload) {
    let config = http.extensions().get::<Config>().or_else(|| Config::in_app_data(http)).cloned();
    let header = |name| http.headers().get_all(name).map(HeaderValue::as_bytes);
    let head = Head::new(http.method().as_str(), http.query_string(), header);
    let payload = if head.has_body() { payload.take() } else { Payload::None };
    (web::Request { config: config.unwrap_or_default(), head }, payload)
}

async fn receive<T: Codec<Needs: Contexts>>(
    http: &HttpRequest,
    request: &web::Request,
    payload: Payload,
) -> Result<Content, Rejection> {
    if let Some(name) = T::Needs::missing(http) {
        let failure = format!("`{}` needs a `{name}` in the app data", type_name::<T>());
        return Err(request.refuse(Issue::internal(failure)));
    }
    let is_limited = request.head.has_body() && PayloadConfig::in_app_data(http).is_some();
    if is_limited && overflows(http, 0).await {
        return Err(request.refuse(refusal::body_too_large()));
    }
    let length = Cell::new(0_usize);
    let body = payload.inspect_ok(|chunk| length.set(length.get().saturating_add(chunk.len())));
    let content = request.receive::<T>(body.map_err(|error| issue(&error))).await?;
    if is_limited && request.head.length.is_none() && overflows(http, length.get()).await {
        return Err(request.refuse(refusal::body_too_large()));
    }
    Ok(content)
}

/// Whether the request's `Content-Length`, or a body of `length`, is more than the app's
/// `PayloadConfig` allows. Its limit is private, so the extractor that obeys it is asked.
async fn overflows(http: &HttpRequest, length: usize) -> bool {
    static FILLER: [u8; 4096] = [0; 4096];
    let piece = move |start: usize| Ok(Bytes::from_static(&FILLER[..FILLER.len().min(length - start)]));
    let filler: Pin<Box<dyn Stream<Item = Result<Bytes, PayloadError>>>> =
        Box::pin(stream::iter((0..length).step_by(FILLER.len()).map(piece)));
    let result = Bytes::from_request(http, &mut filler.into()).await;
    result.is_err_and(|error| matches!(error.as_error(), Some(PayloadError::Overflow)))
}

fn issue(error: &PayloadError) -> Issue {
    if matches!(error, PayloadError::Overflow) { refusal::body_too_large() } else { refusal::damaged() }
}

impl ResponseError for Rejection {
    fn status_code(&self) -> StatusCode {
        StatusCode::from_u16(self.status()).unwrap_or(StatusCode::BAD_REQUEST)
    }

    fn error_response(&self) -> HttpResponse {
        let mut response = HttpResponse::build(self.status_code());
        for header in self.headers() {
            response.insert_header(header);
        }
        response.body(self.body())
    }
}
