//! Issues about a request as a whole.

use formwork_core::private::templates;
use formwork_core::private::transport;

use crate::{Errors, Issue};

pub(crate) fn damaged() -> Issue {
    templates::MALFORMED_BODY.issue()
}

/// The framework's own limit, whose size it doesn't tell.
pub(crate) fn body_too_large() -> Issue {
    templates::LIMIT_BODY.issue().with_param("limit", "body")
}

#[cfg(feature = "multipart")]
pub(crate) fn file_too_large(max: u64) -> Issue {
    crate::rules::about_size(&templates::LIMIT_FILE_BYTES, "max", max).with_param("limit", "file_bytes")
}

#[cfg(feature = "multipart")]
pub(crate) fn files_too_large(max: u64) -> Issue {
    crate::rules::about_size(&templates::LIMIT_TOTAL_BYTES, "max", max).with_param("limit", "total_bytes")
}

#[cfg(feature = "multipart")]
pub(crate) fn too_many_files(max: usize) -> Issue {
    templates::LIMIT_FILES.issue().with_param("max", max).with_param("limit", "files")
}

pub(crate) fn unsupported_type(types: &[&str]) -> Issue {
    templates::UNSUPPORTED_TYPE.issue().with_param("types", types.to_vec())
}

pub(crate) fn unsupported_charset() -> Issue {
    templates::UNSUPPORTED_CHARSET.issue()
}

pub(crate) fn unsupported_coding() -> Issue {
    templates::UNSUPPORTED_CODING.issue()
}

/// The HTTP status for some issues. A check of the user's may call its code `limit` too, so only
/// built-in issues count.
pub(crate) fn status(errors: &Errors) -> u16 {
    if errors.failure().is_some() {
        return 500;
    }
    let of_whole = |issue: &Issue| match transport::built_in_code(issue)? {
        "malformed" => Some(400),
        "limit" => Some(413),
        "unsupported_media_type" => Some(415),
        _ => None,
    };
    errors.iter().filter(|issue| issue.path().is_empty()).find_map(of_whole).unwrap_or(422)
}
