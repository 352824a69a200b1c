//! What a part's headers say.

use formwork_core::private::transport::refusal;
use multer::Field;

use super::spool::Stored;
use crate::Issue;
use crate::web::charset::Charset;
use crate::web::header::Header;

/// A part whose texts are still in their charset.
pub(super) enum Part {
    Text(PartHead, Vec<u8>),
    File(PartHead, Stored),
}

pub(super) struct PartHead {
    pub(super) name: Vec<u8>,
    /// With its charset, if it was given as `filename*`.
    file_name: Option<(Vec<u8>, Option<Charset>)>,
    pub(super) media_type: String,
    pub(super) charset: Option<Vec<u8>>,
}

impl PartHead {
    pub(super) fn of(field: &Field<'_>) -> Result<Self, Issue> {
        let header = |name| Header::parse(field.headers().get(name).map_or(&[], |value| value.as_bytes()));
        if !matches!(header("content-transfer-encoding").value.as_str(), "" | "7bit" | "8bit" | "binary") {
            return Err(refusal::unsupported_coding());
        }
        let (disposition, content_type) = (header("content-disposition"), header("content-type"));
        let plain = || disposition.get("filename").map(|name| (unescape(name), None));
        Ok(Self {
            name: unescape(disposition.get("name").ok_or_else(refusal::damaged)?),
            file_name: disposition.get("filename*").and_then(extended).or_else(plain),
            charset: content_type.get("charset").map(Vec::from),
            media_type: content_type.value,
        })
    }

    /// A file input with no file sends an empty name and no content, which is a blank text.
    pub(super) fn is_file(&self, has_content: bool) -> bool {
        self.file_name.as_ref().is_some_and(|(name, _)| has_content || !name.is_empty())
    }

    /// A name that can't be decoded shows U+FFFD, and doesn't spoil the file.
    pub(super) fn file_name(&self, form: Charset) -> String {
        let (name, own) = self.file_name.as_ref().map_or((&[][..], None), |(name, own)| (name, *own));
        String::from_utf8_lossy(&own.unwrap_or(form).decode(name)).into()
    }
}

/// Undoes the only three escapes that browsers make in a name.
fn unescape(mut name: &[u8]) -> Vec<u8> {
    let mut plain = Vec::with_capacity(name.len());
    loop {
        let byte;
        (byte, name) = match name {
            [] => return plain,
            [b'%', b'2', b'2', rest @ ..] => (b'"', rest),
            [b'%', b'0', b'D', rest @ ..] => (b'\r', rest),
            [b'%', b'0', b'A', rest @ ..] => (b'\n', rest),
            [byte, rest @ ..] => (*byte, rest),
        };
        plain.push(byte);
    }
}

/// Reads `UTF-8'en'na%C3%AFve.txt` (RFC 8187).
fn extended(value: &[u8]) -> Option<(Vec<u8>, Option<Charset>)> {
    let mut pieces = value.splitn(3, |byte| *byte == b'\'');
    let charset = Charset::of(pieces.next()).ok()?;
    Some((percent_encoding::percent_decode(pieces.nth(1)?).collect(), charset))
}
