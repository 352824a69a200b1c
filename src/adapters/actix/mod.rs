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

mod payload;

use std::any::type_name;
use std::pin::Pin;

use actix_web::dev::Payload;
use actix_web::http::StatusCode;
use actix_web::http::header::HeaderValue;
use actix_web::web::Data;
use actix_web::{FromRequest, HttpMessage, HttpRequest, HttpResponse, ResponseError};
use formwork_core::private::{Codec, Need, Needs, Supplies};
use percent_encoding::percent_decode_str;

use crate::Issue;
#[cfg(feature = "multipart")]
pub use crate::web::UploadLimits;
use crate::web::parts::Part;
use crate::web::{self, Content, Head, Run};
pub use crate::web::{Config, Rejection};
use contexts::{Contexts, Given};

web::extractors::valid!();
web::extractors::submitted!();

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
            check_contexts::<T>(&http, &request)?;
            let content = payload::receive::<T>(&http, &request, payload).await?;
            request.parse(&content, Given(&http)).await.map(Self)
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
            check_contexts::<T>(&http, &request)?;
            let content = payload::receive::<T>(&http, &request, payload).await?;
            request.submission(content, Given(&http)).await.map(Self::new)
        })
    }
}

/// Implements an extractor that leaves the body alone.
macro_rules! from_request_head {
    ($extractor:ident, $part:expr, $receive:ident) => {
        impl<T> FromRequest for $extractor<T>
        where
            T: Codec<Timing: Run<T>, Needs: Contexts> + 'static,
            for<'r> Given<'r>: Supplies<T::Needs>,
        {
            type Error = Rejection;
            type Future = Extracting<Self>;

            fn from_request(http: &HttpRequest, _: &mut Payload) -> Self::Future {
                let (http, request) = (http.clone(), start(http, $part));
                Box::pin(async move {
                    check_contexts::<T>(&http, &request)?;
                    let content = $receive::<T>(&http, &request)?;
                    let leaves_answer = http.extensions().get::<Part>().is_some_and(|last| *last > $part);
                    request.parse_part(&content, Given(&http), leaves_answer).await.map(Self)
                })
            }
        }
    };
}
from_request_head!(ValidQuery, Part::Query, query);
from_request_head!(ValidPath, Part::PathOrHeaders, path);
from_request_head!(ValidHeaders, Part::PathOrHeaders, headers);

fn query<T: Codec>(_: &HttpRequest, request: &web::Request) -> Result<Content, Rejection> {
    request.query::<T>()
}

fn headers<T: Codec>(http: &HttpRequest, _: &web::Request) -> Result<Content, Rejection> {
    Ok(web::Request::headers::<T>(
        http.headers().iter().map(|(name, value)| (name.as_str(), value.as_bytes())),
    ))
}

/// The router has decoded every escape but those of `/`, `+` and `%`, and has put U+FFFD in place of
/// bytes that aren't UTF-8.
fn path<T: Codec>(http: &HttpRequest, request: &web::Request) -> Result<Content, Rejection> {
    const KEPT: [(&str, &str); 5] = [("%2F", "/"), ("%2f", "/"), ("%2B", "+"), ("%2b", "+"), ("%25", "%")];
    let is_repaired = percent_decode_str(http.uri().path()).decode_utf8().is_err();
    let decode = |value: &str| {
        let decoded =
            KEPT.iter().fold(value.to_owned(), |value, (escape, plain)| value.replace(escape, plain));
        Some(decoded).filter(|value| !(is_repaired && value.contains(char::REPLACEMENT_CHARACTER)))
    };
    request.path::<T>(http.match_info().iter().map(|(name, value)| (name.into(), decode(value))).collect())
}

/// Reads the head, and notes which part this extractor is for. actix-web makes the futures of all a
/// handler's extractors before it polls any, so each can see whether another will answer a
/// Precognition request.
fn start(http: &HttpRequest, part: Part) -> web::Request {
    let config = http.extensions().get::<Config>().or_else(|| Config::in_app_data(http)).cloned();
    let header = |name| http.headers().get_all(name).map(HeaderValue::as_bytes);
    let head = Head::new(http.method().as_str(), http.query_string(), header);
    if http.headers().contains_key("precognition") {
        let mut extensions = http.extensions_mut();
        let last = extensions.get::<Part>().map_or(part, |other| part.max(*other));
        extensions.insert(last);
    }
    web::Request { config: config.unwrap_or_default(), head }
}

fn split(http: &HttpRequest, payload: &mut Payload) -> (web::Request, Payload) {
    let request = start(http, Part::Body);
    let payload = if request.head.may_have_body() { payload.take() } else { Payload::None };
    (request, payload)
}

fn check_contexts<T: Codec<Needs: Contexts>>(
    http: &HttpRequest,
    request: &web::Request,
) -> Result<(), Rejection> {
    T::Needs::missing(http).map_or(Ok(()), |name| {
        let failure = format!("`{}` needs a `{name}` in the app data", type_name::<T>());
        Err(request.refuse(Issue::internal(failure)))
    })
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
