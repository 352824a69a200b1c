//! Takes in a request's query or body, within the limits.

use bytes::Bytes;
use formwork_core::private::input::{Describe, Index};
use formwork_core::private::{self, transport};
use futures_util::{Stream, StreamExt, stream};

use super::charset::{self, Charset};
use super::head::Source;
use super::params::Params;
use super::{Request, refusal};
use crate::html::ROW_BUTTON;
use crate::{FormData, Input, Issue, input};

const URLENCODED: &str = "application/x-www-form-urlencoded";
#[cfg(feature = "multipart")]
const MULTIPART: &str = "multipart/form-data";
const TYPES: &[&str] = &[
    URLENCODED,
    #[cfg(feature = "multipart")]
    MULTIPART,
    "application/json",
];

/// A framework's body, with its errors as issues.
pub(crate) trait Body: Stream<Item = Result<Bytes, Issue>> + Unpin {}
impl<S: Stream<Item = Result<Bytes, Issue>> + Unpin> Body for S {}

/// All that a schema is parsed from.
pub(crate) enum Content {
    /// In UTF-8.
    Urlencoded(Vec<u8>),
    /// A form that is in another charset, or has a name that isn't for the schema.
    Decoded(FormData),
    Json(Vec<u8>),
    #[cfg(feature = "multipart")]
    Multipart(input::Multipart),
    #[cfg_attr(
        not(any(feature = "axum", feature = "actix")),
        allow(dead_code, reason = "only extractors read these")
    )]
    Params(Params),
}

impl Content {
    /// The query or the body, by the request's method. Only with `is_optional` can it be `None`.
    pub(super) async fn receive(
        request: &Request,
        mut body: impl Body,
        describe: Describe,
        is_optional: bool,
    ) -> Result<Option<Self>, Issue> {
        let (head, mut first) = (&request.head, None);
        let has_body = match head.source {
            Source::Query => false,
            Source::Body if !is_optional => true,
            _ if head.length.is_some_and(|length| length > 0) => true,
            // HTTP/2 needs no header to say that a body follows, so only the stream can tell.
            _ => {
                first = first_bytes(&mut body).await;
                first.is_some()
            }
        };
        if has_body {
            Self::body(request, stream::iter(first).chain(body), describe).await.map(Some)
        } else if is_optional && (head.source == Source::Body || head.query.is_empty()) {
            Ok(None)
        } else {
            Self::query(request, describe).map(Some)
        }
    }

    pub(super) fn query(request: &Request, describe: Describe) -> Result<Self, Issue> {
        request.config.check_bytes(request.head.query.len() as u64)?;
        Self::form(request, request.head.query.clone().into(), None, describe)
    }

    async fn body(request: &Request, body: impl Body, describe: Describe) -> Result<Self, Issue> {
        if request.head.is_compressed {
            return Err(refusal::unsupported_coding());
        }
        let label = request.head.content_type.get("charset");
        match request.head.content_type.value.as_str() {
            URLENCODED => {
                let declared = Charset::of_form(label)?;
                Self::form(request, collect(request, body).await?, declared, describe)
            }
            #[cfg(feature = "multipart")]
            MULTIPART => super::multipart::receive(request, body, describe).await.map(Self::Multipart),
            name if charset::is_json(name) => Self::json(request, collect(request, body).await?, label),
            _ => Err(refusal::unsupported_type(TYPES)),
        }
    }

    fn json(request: &Request, bytes: Vec<u8>, label: Option<&[u8]>) -> Result<Self, Issue> {
        let charset = Charset::of(label).transpose().unwrap_or_else(|| request.config.fallback_charset());
        // The JSON reader knows UTF-16 by itself: by a byte-order mark, or a zero byte in the first character.
        let is_read_as_sent = matches!(charset, Ok(charset) if charset == Charset::Utf8 || charset.is_wide())
            || matches!(bytes[..], [0xFE, 0xFF, ..] | [0xFF, 0xFE, ..] | [0, ..] | [_, 0, ..])
            || charset::is_utf8_json(&bytes);
        Ok(Self::Json(if is_read_as_sent { bytes } else { charset?.decode(&bytes).into_owned() }))
    }

    fn form(
        request: &Request,
        bytes: Vec<u8>,
        declared: Option<Charset>,
        describe: Describe,
    ) -> Result<Self, Issue> {
        let pairs = || bytes.split(|byte| *byte == b'&').filter(|pair| !pair.is_empty());
        let is_reserved =
            |pair: &[u8]| [charset::FIELD, ROW_BUTTON].iter().any(|name| pair.starts_with(name.as_bytes()));
        let fallback = || request.config.fallback_charset();
        if !pairs().any(is_reserved) && declared.map_or_else(fallback, Ok)? == Charset::Utf8 {
            return Ok(Self::Urlencoded(bytes));
        }
        transport::check_values(&request.config.options, pairs().count())?;
        let sent = decode(&bytes);
        let charset = match declared {
            Some(charset) => charset,
            None => {
                Charset::of_form(sent.get(charset::FIELD).map(str::as_bytes))?.map_or_else(fallback, Ok)?
            }
        };
        let (mut form, mut known) = (FormData::new(), None);
        for (name, value) in transport::raw_pairs(&sent) {
            if !charset::is_marker(name, describe, &mut known) && !request.ignores(name) {
                transport::push_raw(&mut form, &charset.decode(name), &charset.decode(value));
            }
        }
        Ok(Self::Decoded(form))
    }

    /// Whether the form was sent by a button that adds, removes or moves a row.
    pub(super) fn has_row_button(&self) -> bool {
        match self {
            Self::Decoded(form) => form.get(ROW_BUTTON).is_some(),
            #[cfg(feature = "multipart")]
            Self::Multipart(form) => form.form.get(ROW_BUTTON).is_some(),
            Self::Urlencoded(_) | Self::Json(_) | Self::Params(_) => false,
        }
    }

    /// What was typed. After a row button each file leaves its name, with a blank value, since a row
    /// may have nothing else.
    pub(super) fn into_form(self) -> FormData {
        match self {
            Self::Urlencoded(bytes) => decode(&bytes),
            Self::Decoded(form) => form,
            Self::Json(_) | Self::Params(_) => FormData::new(),
            #[cfg(feature = "multipart")]
            Self::Multipart(ref multipart) => {
                let (sent, files, keeps_files) =
                    (&multipart.form, &multipart.positions, self.has_row_button());
                let mut form = FormData::new();
                for (position, (name, value)) in transport::raw_pairs(sent).enumerate() {
                    if keeps_files || files.binary_search(&position).is_err() {
                        transport::push_raw(&mut form, name, value);
                    }
                }
                form
            }
        }
    }
}

impl Input for Content {
    fn index(
        &self,
        request: &private::input::Request<'_>,
        read: &mut dyn FnMut(Index<'_>),
    ) -> Result<(), Issue> {
        match self {
            Self::Urlencoded(bytes) => input::urlencoded(bytes).index(request, read),
            Self::Decoded(form) => form.index(request, read),
            Self::Json(bytes) => input::json(bytes).index(request, read),
            #[cfg(feature = "multipart")]
            Self::Multipart(form) => form.index(request, read),
            Self::Params(params) => params.index(request, read),
        }
    }
}

/// Gives the names that `input::urlencoded` reads.
fn decode(bytes: &[u8]) -> FormData {
    FormData::decode(bytes.strip_prefix(b"?").unwrap_or(bytes))
}

/// The first chunk that isn't empty, or the error that came in its place.
async fn first_bytes(body: &mut impl Body) -> Option<Result<Bytes, Issue>> {
    loop {
        match body.next().await {
            Some(Ok(chunk)) if chunk.is_empty() => {}
            first => return first,
        }
    }
}

/// Memory is taken as bytes arrive, never on the word of `Content-Length`.
async fn collect(request: &Request, mut body: impl Body) -> Result<Vec<u8>, Issue> {
    request.config.check_bytes(request.head.length.unwrap_or(0))?;
    let mut bytes = Vec::new();
    while let Some(chunk) = body.next().await.transpose()? {
        request.config.check_bytes(bytes.len() as u64 + chunk.len() as u64)?;
        bytes.extend_from_slice(&chunk);
    }
    Ok(bytes)
}
