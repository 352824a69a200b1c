//! The response to a request that has issues.

use std::error::Error;
use std::fmt;

use serde_json::json;

use super::precognition::Messages;
use super::{Request, refusal};
use crate::{Errors, Issue};

/// Why a request was turned down. As a response it is `application/problem+json` (RFC 9457), with
/// the issues under `"errors"`.
///
/// A handler can return issues of its own in the same shape: it converts from [`Errors`] and [`Issue`].
///
/// The answer to a [Precognition](super::Config::precognition) request is a rejection too, whether
/// or not it has issues, since that is what keeps a handler from running.
#[derive(Clone, Debug)]
pub struct Rejection {
    errors: Errors,
    /// The request's headers that the response depends on, which caches must be told.
    vary: Option<&'static str>,
    is_compressed: bool,
    /// Only for a Precognition request.
    precognition: Option<Messages>,
}

impl Rejection {
    pub(super) fn new(request: &Request, errors: Errors, precognition: Option<Messages>) -> Self {
        let vary = match (request.config.negotiates(), request.config.answers_precognition) {
            (true, true) => Some("accept-language, Precognition"),
            (true, false) => Some("accept-language"),
            (false, true) => Some("Precognition"),
            (false, false) => None,
        };
        Self { errors, vary, is_compressed: request.head.is_compressed, precognition }
    }

    /// The status: 422 for issues, 400 for `malformed`, 413 for `limit`, 415 for
    /// `unsupported_media_type`, and 500 for `internal`. A Precognition request with no issue gets 204.
    #[must_use]
    pub fn status(&self) -> u16 {
        if self.is_precognition() && self.errors.is_empty() { 204 } else { refusal::status(&self.errors) }
    }

    /// Whether this is the answer to a Precognition request. A handler that takes rejections, to give
    /// them a shape of its own, should return such a one unchanged.
    #[must_use]
    pub fn is_precognition(&self) -> bool {
        self.precognition.is_some()
    }

    /// The issues.
    #[must_use]
    pub fn errors(&self) -> &Errors {
        &self.errors
    }

    /// Takes the issues.
    #[must_use]
    pub fn into_errors(self) -> Errors {
        self.errors
    }

    pub(super) fn is_unreadable(&self) -> bool {
        matches!(self.status(), 400 | 413 | 415)
    }

    pub(crate) fn headers(&self) -> impl Iterator<Item = (&'static str, &'static str)> {
        let status = self.status();
        let content_type = match status {
            204 => None,
            422 if self.is_precognition() => Some("application/json"),
            _ => Some("application/problem+json"),
        };
        let headers = [
            ("content-type", content_type),
            ("vary", self.vary),
            // This is how a client learns that it was the compression that was refused (RFC 9110, section 12.5.3).
            ("accept-encoding", (status == 415 && self.is_compressed).then_some("identity")),
            ("precognition", self.is_precognition().then_some("true")),
            ("precognition-success", (status == 204).then_some("true")),
        ];
        headers.into_iter().filter_map(|(name, value)| Some((name, value?)))
    }

    pub(crate) fn body(&self) -> String {
        let status = self.status();
        match (status, &self.precognition) {
            (204, _) => return String::new(),
            (422, Some(messages)) => {
                let message = self.errors.iter().next().map(Issue::to_string);
                return json!({"message": message, "errors": messages, "issues": self.errors}).to_string();
            }
            _ => {}
        }
        let title = match status {
            400 => "Bad Request",
            413 => "Content Too Large",
            415 => "Unsupported Media Type",
            500 => "Internal Server Error",
            _ => "Unprocessable Content",
        };
        let errors = serde_json::to_string(&self.errors).expect("issues have only text for keys");
        format!(r#"{{"type":"about:blank","title":"{title}","status":{status},"errors":{errors}}}"#)
    }
}

impl From<Errors> for Rejection {
    fn from(errors: Errors) -> Self {
        Self { errors, vary: None, is_compressed: false, precognition: None }
    }
}

impl From<Issue> for Rejection {
    fn from(issue: Issue) -> Self {
        Errors::from(issue).into()
    }
}

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.errors.fmt(f)
    }
}

impl Error for Rejection {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        self.errors.source()
    }
}
