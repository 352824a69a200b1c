//! Declared charsets: decoded with the feature `encoding`, and never garbled without it.

use formwork::Schema;

use super::client::{Call, Config, FORM, JSON, call, post};

#[derive(Schema, Debug, PartialEq)]
#[schema(deny_unknown)]
struct Note {
    text: String,
}

fn in_charset(content_type: &str, charset: &str, body: impl AsRef<[u8]>) -> Call {
    post(&format!("{content_type}; charset={charset}"), body)
}

/// Requests that aren't UTF-8, and what they say.
fn foreign() -> Vec<(Call, &'static str)> {
    vec![
        (in_charset(FORM, "ISO-8859-1", "text=caf%E9"), "café"),
        (in_charset(FORM, "\"windows-1252\"", b"text=\x80+5"), "€ 5"),
        // These bytes are valid UTF-8 too, of something else.
        (in_charset(FORM, "latin1", "text=%C3%A9"), "Ã©"),
        (in_charset(FORM, "latin1", "_charset_=utf-8&text=%E9"), "é"),
        (post(FORM, "text=%93%FA%96%7B&_charset_=Shift_JIS"), "日本"),
        (post(FORM, "_charset_=ISO-2022-JP&text=%1B%24BF%7CK%5C%1B%28B"), "日本"),
        (call("GET", "/?_charset_=koi8-r&text=%C4%C1", ""), "да"),
        (in_charset(JSON, "latin1", b"{\"text\": \"caf\xE9\"}"), "café"),
        #[cfg(feature = "multipart")]
        (super::client::multipart(&[("name=text", b"\xE4\xE0"), ("name=_charset_", b"windows-1251")]), "да"),
        #[cfg(feature = "multipart")]
        (
            super::client::multipart(&[
                ("name=_charset_", b"utf-8"),
                ("name=text\r\nContent-Type: text/plain; charset=UTF-16", b"\xFE\xFF\x65\xE5\x67\x2C"),
            ]),
            "日本",
        ),
    ]
}

#[cfg(feature = "encoding")]
#[tokio::test]
async fn a_declared_charset_is_decoded() {
    for (request, text) in foreign() {
        assert_eq!(request.valid().await, Ok(Note { text: text.into() }));
    }
    let (_, form, _) = in_charset(FORM, "latin1", "text=%E9&%E4=1").submitted::<Note>().await.unwrap();
    assert_eq!(form.iter().collect::<Vec<_>>(), [("text", "é"), ("ä", "1")]);
}

#[cfg(feature = "encoding")]
#[tokio::test]
async fn what_a_charset_lacks_is_an_issue() {
    let cut = in_charset(FORM, "Shift_JIS", "text=%93");
    assert_eq!(cut.refused::<Note>().await.summary(), "422 text: invalid_text");
    for request in [in_charset(FORM, "klingon", "text=a"), post(FORM, "_charset_=klingon&text=a")] {
        assert_eq!(request.refused::<Note>().await.summary(), "415 : unsupported_media_type");
    }
}

#[cfg(not(feature = "encoding"))]
#[tokio::test]
async fn text_that_would_need_decoding_is_an_issue() {
    for (request, text) in foreign() {
        assert_eq!(request.refused::<Note>().await.summary(), "422 text: invalid_text", "{text}");
    }
}

#[tokio::test]
async fn ascii_and_utf8_need_no_decoder() {
    for (request, text) in [
        (in_charset(FORM, "ISO-8859-1", "text=plain"), "plain"),
        (post(FORM, "_charset_=UTF-8&text=%C3%A9"), "é"),
        (post(FORM, "_charset_=&text=%C3%A9"), "é"),
        (
            in_charset(
                JSON,
                "utf-16",
                r#"{"text":"é"}"#.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>(),
            ),
            "é",
        ),
    ] {
        assert_eq!(request.valid().await, Ok(Note { text: text.into() }));
    }
    assert_eq!(post(FORM, "text=%E9").refused::<Note>().await.summary(), "422 text: invalid_text");
    assert_eq!(in_charset(FORM, "utf-16", "text=a").refused::<Note>().await.0, 415);
}

#[tokio::test]
async fn a_schema_can_read_the_charset_field() {
    #[derive(Schema, Debug, PartialEq)]
    struct Curious {
        #[schema(rename = "_charset_")]
        charset: String,
    }
    assert_eq!(post(FORM, "_charset_=UTF-8").valid().await, Ok(Curious { charset: "UTF-8".into() }));
}

#[tokio::test]
async fn json_that_is_valid_utf8_is_utf8() {
    let (json, expected) = (r#"{"text": "Zoë"}"#, Ok(Note { text: "Zoë".into() }));
    for charset in ["ISO-8859-1", "us-ascii", "Shift_JIS", "utf8mb4", "binary", "utf-16"] {
        assert_eq!(in_charset(JSON, charset, json).valid().await, expected, "{charset}");
        assert_eq!(in_charset("application/ld+json", charset, json).valid().await, expected, "{charset}");
    }
    assert_eq!(post(JSON, json).config(Config::new().default_charset("latin1")).valid().await, expected);
    #[cfg(feature = "multipart")]
    {
        let part = ("name=text\r\nContent-Type: application/json; charset=ISO-8859-1", r#""Zoë""#.as_bytes());
        assert_eq!(super::client::multipart(&[part]).valid().await, Ok(Note { text: r#""Zoë""#.into() }));
    }
}

#[cfg(feature = "encoding")]
#[tokio::test]
async fn the_default_charset_is_for_requests_that_declare_none() {
    let wide: Vec<u8> = "\u{FEFF}{\"text\":\"да\"}".encode_utf16().flat_map(u16::to_le_bytes).collect();
    for request in [
        post(FORM, "text=%E4%E0"),
        post(FORM, "_charset_=&text=%E4%E0"),
        call("GET", "/?text=%E4%E0", ""),
        post(JSON, b"{\"text\": \"\xE4\xE0\"}"),
        post(JSON, wide),
        in_charset(FORM, "utf-8", "text=да"),
        post(FORM, "text=%C4%C1&_charset_=koi8-r"),
        #[cfg(feature = "multipart")]
        super::client::multipart(&[("name=text", b"\xE4\xE0")]),
        #[cfg(feature = "multipart")]
        super::client::multipart(&[("name=text", "да".as_bytes()), ("name=_charset_", b"UTF-8")]),
    ] {
        let request = request.config(Config::new().default_charset("windows-1251"));
        assert_eq!(request.valid().await, Ok(Note { text: "да".into() }));
    }
    let mistyped = post(FORM, "text=a").config(Config::new().default_charset("windows1251x"));
    let refused = mistyped.refused::<Note>().await;
    assert_eq!(refused.0, 500);
    assert!(refused.1.failure().unwrap().to_string().contains("windows1251x"));
}
