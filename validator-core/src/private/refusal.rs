//! Issues about a request as a whole.

use crate::issue::templates::{
    LIMIT_BODY, LIMIT_FILE_BYTES, LIMIT_FILES, LIMIT_TOTAL_BYTES, MALFORMED_BODY, UNSUPPORTED_CHARSET,
    UNSUPPORTED_CODING, UNSUPPORTED_TYPE, about_size,
};
use crate::{Errors, Issue};

#[must_use]
pub fn damaged() -> Issue {
    MALFORMED_BODY.issue()
}

/// The framework's own limit, whose size it doesn't tell.
#[must_use]
pub fn body_too_large() -> Issue {
    LIMIT_BODY.issue().with_param("limit", "body")
}

#[must_use]
pub fn file_too_large(max: u64) -> Issue {
    about_size(&LIMIT_FILE_BYTES, "max", max).with_param("limit", "file_bytes")
}

#[must_use]
pub fn files_too_large(max: u64) -> Issue {
    about_size(&LIMIT_TOTAL_BYTES, "max", max).with_param("limit", "total_bytes")
}

#[must_use]
pub fn too_many_files(max: usize) -> Issue {
    LIMIT_FILES.issue().with_param("max", max).with_param("limit", "files")
}

#[must_use]
pub fn unsupported_type(types: &[&str]) -> Issue {
    UNSUPPORTED_TYPE.issue().with_param("types", types.to_vec())
}

#[must_use]
pub fn unsupported_charset() -> Issue {
    UNSUPPORTED_CHARSET.issue()
}

#[must_use]
pub fn unsupported_coding() -> Issue {
    UNSUPPORTED_CODING.issue()
}

/// The HTTP status for some issues. A check of the user's may call its code `limit` too, so only
/// built-in issues count.
#[must_use]
pub fn status(errors: &Errors) -> u16 {
    if errors.failure().is_some() {
        return 500;
    }
    let of_whole = |issue: &Issue| match issue.0.template?.code {
        "malformed" => Some(400),
        "limit" => Some(413),
        "unsupported_media_type" => Some(415),
        _ => None,
    };
    errors.iter().filter(|issue| issue.path().is_empty()).find_map(of_whole).unwrap_or(422)
}
