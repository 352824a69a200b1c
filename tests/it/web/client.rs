//! Sends one request to the extractors of every enabled framework, which must agree.

use std::fmt::Debug;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use bytes::Bytes;
#[cfg(not(feature = "axum"))]
pub use formwork::actix::{Config, Rejection};
#[cfg(feature = "axum")]
pub use formwork::axum::{Config, Rejection};
use formwork::{Errors, FormData, Locale, Schema};
use futures_util::{Stream, StreamExt, stream};

pub const FORM: &str = "application/x-www-form-urlencoded";
pub const JSON: &str = "application/json";

#[derive(Clone)]
pub struct Call {
    method: &'static str,
    uri: String,
    headers: Vec<(&'static str, String)>,
    body: Bytes,
    chunk: usize,
    breaks_off: bool,
    config: Option<Config>,
    pulled: Arc<AtomicUsize>,
}

/// A rejection's status and issues.
#[derive(Debug, PartialEq)]
pub struct Refused(pub u16, pub Errors);

impl Refused {
    /// Such as `422 age: too_small, name: required`.
    pub fn summary(&self) -> String {
        format!("{} {}", self.0, super::listed(&self.1).join(", "))
    }

    /// The name of the limit, for a 413 with nothing but that issue.
    pub fn limit(&self) -> String {
        assert_eq!(self.summary(), "413 : limit");
        self.1.iter().next().unwrap().params().get("limit").unwrap().to_string()
    }
}

impl From<Rejection> for Refused {
    fn from(rejection: Rejection) -> Self {
        Self(rejection.status(), rejection.into_errors())
    }
}

pub fn post(content_type: &str, body: impl AsRef<[u8]>) -> Call {
    call("POST", "/", body).header("content-type", content_type)
}

pub fn call(method: &'static str, uri: &str, body: impl AsRef<[u8]>) -> Call {
    Call {
        method,
        uri: uri.into(),
        headers: Vec::new(),
        body: Bytes::copy_from_slice(body.as_ref()),
        chunk: usize::MAX,
        breaks_off: false,
        config: None,
        pulled: Arc::default(),
    }
}

/// Runs an extractor of each framework and the function for plain `http` requests, and gives what they agree on.
macro_rules! extract {
    ($call:expr, $extractor:ident, $open:expr, $plain:expr) => {{
        let mut results = [
            #[cfg(feature = "axum")]
            {
                use axum::extract::FromRequest;
                let extracted = formwork::axum::$extractor::<T>::from_request($call.for_axum(), &()).await;
                extracted.map($open).map_err(Refused::from)
            },
            #[cfg(feature = "actix")]
            {
                use actix_web::FromRequest;
                let (request, mut payload) = $call.for_actix();
                let extracted = formwork::actix::$extractor::<T>::from_request(&request, &mut payload).await;
                extracted.map($open).map_err(Refused::from)
            },
            #[cfg(feature = "axum")]
            $plain.await.map($open).map_err(Refused::from),
        ]
        .into_iter();
        let first = results.next().unwrap();
        results.for_each(|other| assert_eq!(first, other, "the frameworks disagree"));
        first
    }};
}

impl Call {
    pub fn header(mut self, name: &'static str, value: &str) -> Self {
        self.headers.push((name, value.into()));
        self
    }

    pub fn config(self, config: Config) -> Self {
        Self { config: Some(config), ..self }
    }

    pub fn in_chunks_of(self, chunk: usize) -> Self {
        Self { chunk, ..self }
    }

    /// The connection fails after the body's bytes.
    pub fn breaking_off(self) -> Self {
        Self { breaks_off: true, ..self }
    }

    /// The most bytes of the body that an extractor has asked for.
    pub fn pulled(&self) -> usize {
        self.pulled.load(Ordering::Relaxed)
    }

    pub async fn valid<T: Schema + Debug + PartialEq + Send + 'static>(&self) -> Result<T, Refused> {
        extract!(self, Valid, |valid| valid.into_inner(), async {
            formwork::http::read::<T>(self.for_axum(), &self.config_or_default())
                .await
                .map(formwork::axum::Valid)
        })
    }

    pub async fn refused<T: Schema + Debug + PartialEq + Send + 'static>(&self) -> Refused {
        self.valid::<T>().await.unwrap_err()
    }

    pub async fn submitted<T: Schema + Debug + PartialEq + Send + 'static>(
        &self,
    ) -> Result<(Result<T, Errors>, FormData, Locale), Refused> {
        extract!(self, Submitted, |submitted| (submitted.result, submitted.form, submitted.locale), async {
            formwork::http::read_submitted::<T>(self.for_axum(), &self.config_or_default(), ()).await
        })
    }

    #[cfg(feature = "axum")]
    fn config_or_default(&self) -> Config {
        self.config.clone().unwrap_or_default()
    }

    fn stream(&self) -> impl Stream<Item = std::io::Result<Bytes>> + Send + use<> {
        let (Self { body, chunk, pulled, .. }, length) = (self.clone(), self.body.len());
        let chunks = stream::iter((0..length).step_by(chunk)).map(move |start| {
            let end = length.min(start.saturating_add(chunk));
            pulled.fetch_max(end, Ordering::Relaxed);
            Ok(body.slice(start..end))
        });
        chunks.chain(stream::iter(self.breaks_off.then(|| Err(std::io::ErrorKind::ConnectionReset.into()))))
    }

    #[cfg(feature = "axum")]
    pub fn for_axum(&self) -> axum::extract::Request {
        let mut request = axum::http::Request::builder().method(self.method).uri(&self.uri);
        for (name, value) in &self.headers {
            request = request.header(*name, value);
        }
        if let Some(config) = &self.config {
            request = request.extension(config.clone());
        }
        request.body(axum::body::Body::from_stream(self.stream())).unwrap()
    }

    #[cfg(feature = "actix")]
    pub fn actix_head(&self) -> actix_web::test::TestRequest {
        let mut request =
            actix_web::test::TestRequest::with_uri(&self.uri).method(self.method.parse().unwrap());
        for (name, value) in &self.headers {
            request = request.append_header((*name, value.as_str()));
        }
        request
    }

    #[cfg(feature = "actix")]
    pub fn actix_payload(&self) -> actix_web::dev::Payload {
        self.stream().map(|chunk| chunk.map_err(actix_web::error::PayloadError::Io)).boxed_local().into()
    }

    #[cfg(feature = "actix")]
    pub fn for_actix(&self) -> (actix_web::HttpRequest, actix_web::dev::Payload) {
        let request =
            self.config.clone().into_iter().fold(self.actix_head(), |head, config| head.app_data(config));
        (request.to_http_request(), self.actix_payload())
    }
}

/// A multipart body, from what follows `form-data; ` in each part's headers, and its content.
#[cfg(feature = "multipart")]
pub fn multipart_body(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let mut body = Vec::new();
    for (headers, content) in parts {
        body.extend(format!("--frontier\r\nContent-Disposition: form-data; {headers}\r\n\r\n").bytes());
        body.extend_from_slice(content);
        body.extend(b"\r\n");
    }
    body.extend(b"--frontier--\r\n");
    body
}

#[cfg(feature = "multipart")]
pub const MULTIPART: &str = "multipart/form-data; boundary=frontier";

#[cfg(feature = "multipart")]
pub fn multipart(parts: &[(&str, &[u8])]) -> Call {
    post(MULTIPART, multipart_body(parts))
}
