//! Limits, by the bytes that are taken from the stream, and beside the frameworks' own extractors.

use std::collections::BTreeMap;
use std::io::Write;

use actix_web::body::MessageBody;
use actix_web::dev::{Decompress, Payload, ServiceRequest, ServiceResponse};
use actix_web::middleware::{Next, from_fn};
use actix_web::web::{self, PayloadConfig};
use actix_web::{App, FromRequest as _, HttpMessage, mime, test};
use axum::extract::{DefaultBodyLimit, FromRequest as _};
use axum::response::IntoResponse;
use formwork::axum::UploadLimits;
use formwork::{Limits, Schema, Upload};
use futures_util::StreamExt;
use serde::Deserialize;

use super::both::apps;
use super::client::{Call, Config, FORM, JSON, MULTIPART, call, multipart, multipart_body, post};

const CHUNK: usize = 100;

#[derive(Schema, Deserialize, Debug, PartialEq)]
struct Note {
    text: String,
}

/// A valid `Note` in each content type, of exactly `length` bytes.
fn notes(length: usize) -> [(&'static str, Vec<u8>); 3] {
    let of_length = |body: &dyn Fn(&str) -> Vec<u8>| body(&"a".repeat(length - body("").len()));
    [
        (FORM, of_length(&|text| format!("text={text}").into())),
        (JSON, of_length(&|text| format!(r#"{{"text":"{text}"}}"#).into())),
        // Nothing after the closing boundary is read, so the last line break is left off.
        (
            MULTIPART,
            of_length(&|text| multipart_body(&[("name=text", text.as_bytes())]).trim_ascii_end().into()),
        ),
    ]
}

/// The body with and without a `Content-Length`.
fn sendings(method: &'static str, content_type: &str, body: &[u8]) -> [Call; 2] {
    let chunked = || call(method, "/", body).header("content-type", content_type).in_chunks_of(CHUNK);
    [chunked(), chunked().header("content-length", &body.len().to_string())]
}

fn gzip(body: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(body).unwrap();
    encoder.finish().unwrap()
}

fn limited(bytes: usize) -> Config {
    Config::new().limits(Limits::default().bytes(bytes))
}

#[tokio::test]
async fn no_body_is_read_far_past_the_limit_on_bytes() {
    let large = vec![b'a'; 200_000];
    let others = [
        (MULTIPART, multipart_body(&[("name=text; filename=a", &large)])),
        (MULTIPART, multipart_body(&[("name=other; filename=a", &large)])),
        (MULTIPART, multipart_body(&[("name=other; filename=a", &large[..200]); 99])),
        (MULTIPART, large.clone()),
    ];
    for (content_type, body) in notes(200_000).into_iter().chain(others) {
        for request in ["POST", "DELETE"].into_iter().flat_map(|method| sendings(method, content_type, &body))
        {
            let request = request.config(limited(1024));
            assert_eq!(request.refused::<Note>().await.limit(), "bytes");
            assert!(request.pulled() <= 1024 + CHUNK, "{content_type}: {}", request.pulled());
        }
    }
}

#[derive(Schema, Debug, PartialEq)]
struct Scan(Upload);

#[derive(Schema, Debug, PartialEq)]
#[schema(untagged)]
enum Logo {
    Link(String),
    File(Upload),
}

#[derive(Schema, Debug, PartialEq)]
struct Claim {
    title: Option<String>,
    #[schema(alias = "photo", rename = "the.picture")]
    picture: Option<Box<Scan>>,
    scans: Vec<Scan>,
    named: BTreeMap<String, Upload>,
    logo: Option<Logo>,
    parts: Vec<Claim>,
}

#[tokio::test]
async fn only_a_file_that_a_field_takes_gets_the_limits_for_files() {
    let send = async |name: &str| {
        let request = multipart(&[(&format!("name=\"{name}\"; filename=a"), &[0; 5000])]);
        request.config(limited(1000)).valid::<Claim>().await
    };
    for name in [
        "the.picture",
        "photo",
        "scans",
        "scans[]",
        "scans[3]",
        "named[a.b]",
        "logo",
        "parts[0].parts[new][photo]",
    ] {
        assert!(send(name).await.is_ok(), "{name}");
    }
    for name in ["title", "other", "photo.inner", "parts[0].title", "scans[0].inner"] {
        assert_eq!(send(name).await.unwrap_err().limit(), "bytes", "{name}");
    }
}

#[tokio::test]
async fn a_file_that_no_field_takes_is_never_spooled() {
    // Spooling into this folder would fail with 500.
    let config = Config::new().uploads(UploadLimits::default().memory_bytes(0)).temp_dir("no/such/folder");
    let request = multipart(&[("name=text; filename=a", &[0; 5000]), ("name=other; filename=a", &[0; 5000])]);
    let refused = request.config(config.deny_unknown()).refused::<Note>().await;
    assert_eq!(refused.summary(), "422 text: invalid_type, other: unknown_field");
}

#[tokio::test]
async fn a_default_body_limit_means_what_it_means_to_axum() {
    let limited = |call: &Call| {
        let mut request = call.for_axum();
        DefaultBodyLimit::max(1000).apply(&mut request);
        request
    };
    for (length, status) in [(1000, 200), (1001, 413), (200_000, 413)] {
        for (content_type, body) in notes(length) {
            for call in sendings("POST", content_type, &body) {
                let ours = formwork::axum::Valid::<Note>::from_request(limited(&call), &()).await.map(drop);
                assert_eq!(ours.into_response().status(), status);
                assert!(call.pulled() <= 1000 + CHUNK);
                let theirs = match content_type {
                    JSON => {
                        axum::Json::<Note>::from_request(limited(&call), &()).await.map(drop).into_response()
                    }
                    FORM => {
                        axum::Form::<Note>::from_request(limited(&call), &()).await.map(drop).into_response()
                    }
                    _ => <bytes::Bytes as axum::extract::FromRequest<()>>::from_request(limited(&call), &())
                        .await
                        .map(drop)
                        .into_response(),
                };
                assert_eq!(theirs.status(), status);
            }
        }
    }
}

async fn actix_status<Extractor: actix_web::FromRequest>(call: &Call, config: &PayloadConfig) -> u16 {
    let request = call.actix_head().app_data(config.clone()).to_http_request();
    let extracted = Extractor::from_request(&request, &mut call.actix_payload()).await;
    extracted.map_or_else(|error| error.into().as_response_error().status_code().as_u16(), |_| 200)
}

type ActixValid = formwork::actix::Valid<Note>;

#[tokio::test]
async fn a_payload_config_means_what_it_means_to_actix() {
    let plain = PayloadConfig::new(10_000);
    for config in
        [plain.clone(), plain.clone().mimetype(mime::APPLICATION_JSON), plain.mimetype(mime::TEXT_PLAIN)]
    {
        for (content_type, body) in [10_000, 10_001, 500_000].into_iter().flat_map(notes) {
            for call in sendings("POST", content_type, &body) {
                let ours = actix_status::<ActixValid>(&call, &config).await;
                assert!(call.pulled() <= 11_250 + CHUNK, "{content_type}: {}", call.pulled());
                assert_eq!(
                    ours,
                    actix_status::<web::Bytes>(&call, &config).await,
                    "{content_type} {}",
                    body.len()
                );
            }
        }
        assert_eq!(actix_status::<ActixValid>(&call("DELETE", "/?text=a", ""), &config).await, 200);
    }
}

#[tokio::test]
async fn json_has_the_content_types_that_both_frameworks_take() {
    for content_type in [
        JSON,
        "application/json; charset=ISO-8859-1",
        "application/cloudevents+json",
        "text/plain",
        "application/xml",
    ] {
        let call = post(content_type, r#"{"text": "Zoë"}"#);
        let ours = call.valid::<Note>().await.ok();
        assert_eq!(ours, axum::Json::from_request(call.for_axum(), &()).await.ok().map(|json| json.0));
        let (request, mut payload) = call.for_actix();
        assert_eq!(ours, web::Json::from_request(&request, &mut payload).await.ok().map(|json| json.0));
    }
}

apps! {
    "/" => async |note: Valid<Note>| note.text.len().to_string(),
}

#[tokio::test]
async fn a_compressed_body_stays_unread_and_the_client_is_told_why() {
    for (content_type, body) in notes(1000) {
        for call in sendings("POST", content_type, &gzip(&body)) {
            let call = call.header("content-encoding", "gzip");
            let answer = apps().send(&Config::new(), &call).await;
            assert_eq!(
                (answer.status, answer.header("accept-encoding"), call.pulled()),
                (415, Some("identity"), 0)
            );
        }
    }
    assert_eq!(apps().send(&Config::new(), &post("text/plain", "a")).await.header("accept-encoding"), None);
}

/// The middleware of the manual.
async fn decompress(
    mut request: ServiceRequest,
    next: Next<impl MessageBody>,
) -> actix_web::Result<ServiceResponse<impl MessageBody>> {
    if request.headers().get("content-encoding").is_some_and(|coding| coding == "gzip") {
        let body = Decompress::from_headers(request.take_payload(), request.headers()).limit(100_000);
        request.set_payload(Payload::from(body.boxed_local()));
        request.headers_mut().remove("content-encoding");
        request.headers_mut().remove("content-length");
    }
    next.call(request).await
}

#[tokio::test]
async fn limits_hold_after_a_middleware_decompresses() {
    let ours = App::new().app_data(limited(10_000)).configure(apps().actix).wrap(from_fn(decompress));
    let theirs = App::new().app_data(web::JsonConfig::default().limit(10_000));
    let theirs = theirs.route("/", web::to(async |_: web::Json<Note>| ""));
    let (ours, theirs) = (test::init_service(ours).await, test::init_service(theirs).await);
    let request = |call: &Call| call.actix_head().to_request().replace_payload(call.actix_payload()).0;
    for (length, status) in [(10_000, 200), (10_001, 413), (1_000_000, 413)] {
        for (content_type, body) in notes(length) {
            for call in sendings("POST", content_type, &gzip(&body)) {
                let call = call.header("content-encoding", "gzip");
                assert_eq!(test::call_service(&ours, request(&call)).await.status(), status);
                assert!(call.pulled() <= 1000, "{}", call.pulled());
                if content_type == JSON {
                    assert_eq!(test::call_service(&theirs, request(&call)).await.status(), status);
                }
            }
        }
    }
}
