//! The response to a request that has issues.

use std::error::Error;
use std::fmt;

use formwork_core::private::transport::refusal;

use crate::{Errors, Issue};

/// Why a request was turned down. As a response it is `application/problem+json` (RFC 9457), with
/// the issues under `"errors"`.
///
/// A handler can return issues of its own in the same shape: it converts from [`Errors`] and [`Issue`].
#[derive(Clone, Debug)]
pub struct Rejection {
    errors: Errors,
    /// Its language came from `Accept-Language`, which caches must be told.
    varies: bool,
}

impl Rejection {
    pub(super) fn new(errors: Errors, varies: bool) -> Self {
        Self { errors, varies }
    }

    /// The status: 422 for issues, 400 for `malformed`, 413 for `limit`, 415 for
    /// `unsupported_media_type`, and 500 for `internal`.
    #[must_use]
    pub fn status(&self) -> u16 {
        refusal::status(&self.errors)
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
        let vary = self.varies.then_some(("vary", "accept-language"));
        [("content-type", "application/problem+json")].into_iter().chain(vary)
    }

    pub(crate) fn body(&self) -> String {
        let status = self.status();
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
        Self::new(errors, false)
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
