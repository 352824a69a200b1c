//! Plain `http` requests, from a hyper server on the loopback interface and from no runtime at all.

use std::convert::Infallible;
use std::net::SocketAddr;

use bytes::Bytes;
use formwork::http::{self as plain, Config};
use formwork::{Limits, Schema};
use futures_util::{FutureExt, stream};
use http::{Request, Response};
use http_body_util::{BodyExt, Full, Limited, StreamBody};
use hyper::body::{Body, Frame, Incoming};
use hyper_util::rt::TokioIo;
use tokio::net::{TcpListener, TcpStream};

struct Db(&'static str);

#[derive(Schema, Debug)]
#[schema(context(db: Db))]
struct Account {
    #[schema(refine(async |name, db| name != db.0, code = "taken"))]
    name: String,
}

async fn create(request: Request<Incoming>) -> Result<Response<Full<Bytes>>, Infallible> {
    let config = Config::new().limits(Limits::default().bytes(300)).precognition();
    Ok(match plain::read_with::<Account>(request, &config, &Db("root")).await {
        Ok(account) => Response::new(account.name.into()),
        Err(rejection) => rejection.into(),
    })
}

/// Starts a server for one connection.
async fn serve() -> SocketAddr {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let address = listener.local_addr().unwrap();
    tokio::spawn(async move {
        let connection = TokioIo::new(listener.accept().await.unwrap().0);
        hyper::server::conn::http1::Builder::new()
            .serve_connection(connection, hyper::service::service_fn(create))
            .await
    });
    address
}

/// The status, then the body or the first issue's code.
async fn send(request: Request<impl Body<Data = Bytes, Error = Infallible> + Send + 'static>) -> String {
    let stream = TokioIo::new(TcpStream::connect(serve().await).await.unwrap());
    let (mut sender, connection) = hyper::client::conn::http1::handshake(stream).await.unwrap();
    tokio::spawn(connection);
    let (parts, body) = sender.send_request(request).await.unwrap().into_parts();
    let body = body.collect().await.unwrap().to_bytes();
    let problem: serde_json::Value = serde_json::from_slice(&body).unwrap_or_default();
    let code = problem["errors"][0]["code"].as_str();
    assert_eq!(
        code.is_some(),
        parts.headers.get("content-type").is_some_and(|own| own == "application/problem+json")
    );
    format!("{} {}", parts.status.as_u16(), code.unwrap_or(&String::from_utf8_lossy(&body)))
}

fn post(content_type: &str) -> http::request::Builder {
    Request::post("/").header("content-type", content_type)
}

const FORM: &str = "application/x-www-form-urlencoded";

#[tokio::test]
async fn a_hyper_server_reads_each_kind_of_request() {
    for (head, body, expected) in [
        (post(FORM), "name=ada", "200 ada"),
        (post("application/json"), r#"{"name": "ada"}"#, "200 ada"),
        #[cfg(feature = "multipart")]
        (
            post("multipart/form-data; boundary=b"),
            "--b\r\nContent-Disposition: form-data; name=name\r\n\r\nada\r\n--b--",
            "200 ada",
        ),
        (Request::get("/?name=ada"), "", "200 ada"),
        (Request::delete("/?name=ada"), "", "200 ada"),
        (post(FORM), "name=root", "422 taken"),
        (post(FORM).header("precognition", "true"), "name=ada", "204 "),
        (post("application/json"), "{", "400 malformed"),
        (post("text/plain"), "ada", "415 unsupported_media_type"),
    ] {
        assert_eq!(send(head.body(Full::from(body)).unwrap()).await, expected);
    }
}

#[tokio::test]
async fn a_chunked_body_is_read_up_to_the_limit() {
    for (chunks, expected) in [(30, "200 ada"), (31, "413 limit")] {
        let frames = (0..chunks).map(|_| Ok(Frame::data(Bytes::from("name=ada&&"))));
        assert_eq!(send(post(FORM).body(StreamBody::new(stream::iter(frames))).unwrap()).await, expected);
    }
}

#[test]
fn any_body_is_read_without_a_runtime() {
    #[derive(Schema, Debug)]
    #[schema(context(db: Db, longest: usize))]
    struct Member {
        #[schema(refine(|name, db, longest| name != db.0 && name.len() <= *longest))]
        name: String,
    }
    fn read(body: impl Body<Error: 'static>) -> Result<String, u16> {
        let (request, config) = (post(FORM).body(body).unwrap(), Config::new());
        let member = plain::read_with::<Member>(request, &config, (&Db("root"), &4)).now_or_never().unwrap();
        member.map(|member| member.name).map_err(|rejection| rejection.status())
    }
    assert_eq!(read(String::from("name=ada")), Ok("ada".into()));
    assert_eq!(read(Full::new(&b"name=grace"[..])), Err(422));
    assert_eq!(read(Limited::new(String::from("name=ada"), 7)), Err(413));
    assert_eq!(read(StreamBody::new(stream::iter([Err::<Frame<Bytes>, _>(())]))), Err(400));
}
