//! Text in a declared charset.

use std::borrow::Cow;

use super::refusal;
use crate::{Description, Issue};

/// The field that a browser fills in with the name of the form's charset.
pub(super) const FIELD: &str = "_charset_";

/// No UTF-8 holds this byte, so a text with it gives `invalid_text`.
const UNREADABLE: u8 = 0xFF;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Charset {
    Utf8,
    #[cfg(feature = "encoding")]
    Other(&'static encoding_rs::Encoding),
    /// Nothing but its ASCII can be read.
    #[cfg(not(feature = "encoding"))]
    Other,
    /// UTF-16, of which nothing can be read.
    #[cfg(not(feature = "encoding"))]
    Wide,
}

impl Charset {
    /// The charset that a label names. A blank one names none, nor do those that `file --mime` gives
    /// to content that it doesn't recognize.
    pub(super) fn of(label: Option<&[u8]>) -> Result<Option<Self>, Issue> {
        let names_none = |label: &[u8]| {
            ["", "binary", "unknown-8bit"].iter().any(|none| label.eq_ignore_ascii_case(none.as_bytes()))
        };
        let label = label.map(<[u8]>::trim_ascii).filter(|label| !names_none(label));
        label.map(|label| Self::named(label).ok_or_else(refusal::unsupported_charset)).transpose()
    }

    /// The same for a whole form, whose delimiters are ASCII.
    pub(super) fn of_form(label: Option<&[u8]>) -> Result<Option<Self>, Issue> {
        match Self::of(label)? {
            Some(charset) if charset.is_wide() => Err(refusal::unsupported_charset()),
            charset => Ok(charset),
        }
    }

    #[cfg(feature = "encoding")]
    fn named(label: &[u8]) -> Option<Self> {
        let encoding = encoding_rs::Encoding::for_label_no_replacement(label)?;
        Some(if encoding == encoding_rs::UTF_8 { Self::Utf8 } else { Self::Other(encoding) })
    }

    #[cfg(not(feature = "encoding"))]
    fn named(label: &[u8]) -> Option<Self> {
        Some(match &label.to_ascii_lowercase()[..] {
            b"utf-8" | b"utf8" | b"unicode-1-1-utf-8" => Self::Utf8,
            b"utf-16" | b"utf-16le" | b"utf-16be" | b"unicode" | b"ucs-2" => Self::Wide,
            b"utf-7" => return None,
            _ => Self::Other,
        })
    }

    pub(super) fn is_wide(self) -> bool {
        #[cfg(feature = "encoding")]
        return [encoding_rs::UTF_16LE, encoding_rs::UTF_16BE].map(Self::Other).contains(&self);
        #[cfg(not(feature = "encoding"))]
        return self == Self::Wide;
    }

    /// The text as UTF-8. If it can't be decoded, the result isn't valid UTF-8.
    pub(super) fn decode(self, bytes: &[u8]) -> Cow<'_, [u8]> {
        match self {
            Self::Utf8 => bytes.into(),
            #[cfg(feature = "encoding")]
            Self::Other(encoding) => {
                // Only in UTF-16 is a byte-order mark more than text.
                let marked = encoding_rs::Encoding::for_bom(bytes).filter(|_| self.is_wide());
                let (encoding, mark) = marked.unwrap_or((encoding, 0));
                match encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]) {
                    Some(Cow::Borrowed(text)) => text.as_bytes().into(),
                    Some(Cow::Owned(text)) => text.into_bytes().into(),
                    None => spoiled(bytes).into(),
                }
            }
            #[cfg(not(feature = "encoding"))]
            Self::Other if bytes.iter().all(is_plain) => bytes.into(),
            #[cfg(not(feature = "encoding"))]
            _ if bytes.is_empty() => bytes.into(),
            #[cfg(not(feature = "encoding"))]
            _ => spoiled(bytes).into(),
        }
    }
}

/// Whether this media type, in lower case and without parameters, is JSON.
pub(super) fn is_json(media_type: &str) -> bool {
    media_type == "application/json"
        || (media_type.starts_with("application/") && media_type.ends_with("+json"))
}

/// Whether JSON is UTF-8 whatever its label says. JSON has no `charset` parameter (RFC 8259,
/// section 11), and several HTTP clients add a wrong one by themselves.
pub(super) fn is_utf8_json(bytes: &[u8]) -> bool {
    // JSON can't hold a bare escape character, so text with one is ISO-2022-JP.
    str::from_utf8(bytes).is_ok() && memchr::memchr(0x1B, bytes).is_none()
}

/// After an escape, ISO-2022-JP spells other characters in ASCII.
fn is_plain(byte: &u8) -> bool {
    byte.is_ascii() && *byte != 0x1B
}

/// Keeps the ASCII, so that the form can be shown again. The rest might pass for UTF-8.
fn spoiled(bytes: &[u8]) -> Vec<u8> {
    let kept = bytes.iter().map(|byte| if is_plain(byte) { *byte } else { UNREADABLE });
    kept.chain(bytes.iter().all(is_plain).then_some(UNREADABLE)).collect()
}

/// Whether this name only tells the charset, and so isn't an unknown field.
pub(super) fn is_marker(name: &[u8], describe: fn() -> Description, known: &mut Option<bool>) -> bool {
    name == FIELD.as_bytes() && *known.get_or_insert_with(|| describe().field(FIELD).is_none())
}
