//! Takes in a request's query or body, within the limits.

use bytes::Bytes;
use formwork_core::private::transport::{self, refusal};
use futures_util::{Stream, StreamExt};

use super::Config;
use super::charset::{self, Charset};
use super::header::Header;
use crate::{Description, FormData, Input, Issue, input};

const URLENCODED: &str = "application/x-www-form-urlencoded";
#[cfg(feature = "multipart")]
const MULTIPART: &str = "multipart/form-data";
const JSON: &str = "application/json";
const TYPES: &[&str] = &[
    URLENCODED,
    #[cfg(feature = "multipart")]
    MULTIPART,
    JSON,
];

/// A framework's body, with its errors as issues.
pub(crate) trait Body: Stream<Item = Result<Bytes, Issue>> + Unpin {}
impl<S: Stream<Item = Result<Bytes, Issue>> + Unpin> Body for S {}

/// What matters of a request but its body. The frameworks have different types for it.
pub(crate) struct Head {
    /// Only for a method that has no body.
    query: Option<Vec<u8>>,
    content_type: Header,
    pub(crate) length: Option<u64>,
    is_compressed: bool,
    pub(super) accept_language: String,
}

impl Head {
    pub(crate) fn new<'a, Values: Iterator<Item = &'a [u8]>>(
        method: &str,
        query: &str,
        header: impl Fn(&'static str) -> Values,
    ) -> Self {
        let texts = |name| header(name).filter_map(|value| str::from_utf8(value).ok());
        let is_coding = |name: &str| !name.trim().is_empty() && !name.trim().eq_ignore_ascii_case("identity");
        Self {
            query: matches!(method, "GET" | "HEAD").then(|| query.into()),
            content_type: Header::parse(header("content-type").next().unwrap_or_default()),
            length: texts("content-length").next().and_then(|length| length.parse().ok()),
            is_compressed: texts("content-encoding").any(is_coding),
            accept_language: texts("accept-language").collect::<Vec<_>>().join(","),
        }
    }

    #[cfg(feature = "actix")]
    pub(crate) fn has_body(&self) -> bool {
        self.query.is_none()
    }
}

/// A whole query or body.
pub(crate) enum Content {
    /// In UTF-8.
    Urlencoded(Vec<u8>),
    /// A form that named its charset.
    Decoded(FormData),
    Json(Vec<u8>),
    #[cfg(feature = "multipart")]
    Multipart(input::Multipart),
}

impl Content {
    pub(super) async fn receive(
        head: &Head,
        body: impl Body,
        config: &Config,
        describe: fn() -> Description,
    ) -> Result<Self, Issue> {
        if let Some(query) = &head.query {
            transport::check_bytes(&config.options, query.len() as u64)?;
            return Self::form(query.clone(), None, config, describe);
        }
        if head.is_compressed {
            return Err(refusal::unsupported_coding());
        }
        let label = head.content_type.get("charset");
        match head.content_type.value.as_str() {
            URLENCODED => {
                let declared = Charset::of_form(label)?;
                Self::form(collect(head, body, config).await?, declared, config, describe)
            }
            #[cfg(feature = "multipart")]
            MULTIPART => {
                let form = super::multipart::receive(&head.content_type, body, config, describe);
                form.await.map(Self::Multipart)
            }
            name if name == JSON || (name.starts_with("application/") && name.ends_with("+json")) => {
                // The JSON reader knows UTF-16 by itself.
                let declared =
                    Charset::of(label)?.filter(|charset| *charset != Charset::Utf8 && !charset.is_wide());
                let bytes = collect(head, body, config).await?;
                Ok(Self::Json(declared.map(|charset| charset.decode(&bytes).into_owned()).unwrap_or(bytes)))
            }
            _ => Err(refusal::unsupported_type(TYPES)),
        }
    }

    fn form(
        bytes: Vec<u8>,
        declared: Option<Charset>,
        config: &Config,
        describe: fn() -> Description,
    ) -> Result<Self, Issue> {
        let pairs = || bytes.split(|byte| *byte == b'&').filter(|pair| !pair.is_empty());
        let has_marker = pairs().any(|pair| pair.starts_with(charset::FIELD.as_bytes()));
        if !has_marker && matches!(declared, None | Some(Charset::Utf8)) {
            return Ok(Self::Urlencoded(bytes));
        }
        transport::check_values(&config.options, pairs().count())?;
        let sent = decode(&bytes);
        let charset = match declared {
            Some(charset) => charset,
            None => Charset::of_form(sent.get(charset::FIELD).map(str::as_bytes))?.unwrap_or(Charset::Utf8),
        };
        let (mut form, mut known) = (FormData::new(), None);
        for (name, value) in transport::raw_pairs(&sent) {
            if !charset::is_marker(name, describe, &mut known) {
                transport::push_raw(&mut form, &charset.decode(name), &charset.decode(value));
            }
        }
        Ok(Self::Decoded(form))
    }

    pub(super) fn lend<R>(&self, read: impl FnOnce(&dyn Input) -> R) -> R {
        match self {
            Self::Urlencoded(bytes) => read(&input::urlencoded(bytes)),
            Self::Decoded(form) => read(form),
            Self::Json(bytes) => read(&input::json(bytes)),
            #[cfg(feature = "multipart")]
            Self::Multipart(form) => read(form),
        }
    }

    pub(super) fn into_form(self) -> FormData {
        match self {
            Self::Urlencoded(bytes) => decode(&bytes),
            Self::Decoded(form) => form,
            Self::Json(_) => FormData::new(),
            #[cfg(feature = "multipart")]
            Self::Multipart(form) => transport::texts(&form),
        }
    }
}

/// Gives the names that `input::urlencoded` reads.
fn decode(bytes: &[u8]) -> FormData {
    FormData::decode(bytes.strip_prefix(b"?").unwrap_or(bytes))
}

/// Memory is taken as bytes arrive, never on the word of `Content-Length`.
async fn collect(head: &Head, mut body: impl Body, config: &Config) -> Result<Vec<u8>, Issue> {
    transport::check_bytes(&config.options, head.length.unwrap_or(0))?;
    let mut bytes = Vec::new();
    while let Some(chunk) = body.next().await.transpose()? {
        transport::check_bytes(&config.options, bytes.len() as u64 + chunk.len() as u64)?;
        bytes.extend_from_slice(&chunk);
    }
    Ok(bytes)
}
