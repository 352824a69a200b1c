//! A request's method, query and headers. Each framework has types of its own for them.

use super::header::Header;
use super::precognition::Precognition;

/// Where a method has its input.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Source {
    Query,
    /// An empty body is input too: a browser posts one for a form whose boxes are all unticked.
    Body,
    /// The body if there is one, and otherwise the query. Clients send `DELETE` in both ways.
    Either,
}

pub(crate) struct Head {
    pub(super) source: Source,
    pub(super) query: String,
    pub(super) content_type: Header,
    pub(crate) length: Option<u64>,
    pub(super) is_compressed: bool,
    pub(super) accept_language: String,
    pub(super) precognition: Option<Precognition>,
}

impl Head {
    /// `header` gives the values of the header of a name.
    pub(crate) fn new<'a, Values: Iterator<Item = &'a [u8]>>(
        method: &str,
        query: &str,
        header: impl Fn(&'static str) -> Values,
    ) -> Self {
        let texts = |name| header(name).filter_map(|value| str::from_utf8(value).ok());
        let is_coding = |name: &[u8]| !name.is_empty() && !name.eq_ignore_ascii_case(b"identity");
        let is_precognitive = texts("precognition").any(|value| value.trim().eq_ignore_ascii_case("true"));
        Self {
            source: match method {
                "GET" | "HEAD" => Source::Query,
                "POST" | "PUT" | "PATCH" => Source::Body,
                _ => Source::Either,
            },
            query: query.into(),
            content_type: Header::parse(header("content-type").next().unwrap_or_default()),
            length: texts("content-length").next().and_then(|length| length.parse().ok()),
            is_compressed: header("content-encoding").map(<[u8]>::trim_ascii).any(is_coding),
            accept_language: texts("accept-language").collect::<Vec<_>>().join(","),
            precognition: is_precognitive.then(|| Precognition::new(header("precognition-validate-only"))),
        }
    }

    #[cfg(feature = "actix")]
    pub(crate) fn may_have_body(&self) -> bool {
        self.source != Source::Query
    }
}
