//! What a part's headers say.

use formwork_core::private::templates::MALFORMED_PART_NAME;

use super::spool::Stored;
use crate::Issue;
use crate::web::charset::Charset;
use crate::web::header::Header;
use crate::web::refusal;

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
    /// It has a `Content-Transfer-Encoding` such as base64.
    pub(super) is_encoded: bool,
}

impl PartHead {
    pub(super) fn parse(block: &[u8]) -> Result<Self, Issue> {
        let headers = split_headers(block).ok_or_else(refusal::damaged)?;
        let header = |name: &str| {
            let last = headers.iter().rfind(|(own, _)| own.eq_ignore_ascii_case(name.as_bytes()));
            Header::parse(last.map_or(&[], |(_, value)| value))
        };
        let coding = header("content-transfer-encoding");
        let (disposition, content_type) = (header("content-disposition"), header("content-type"));
        let plain = || disposition.get("filename").map(|name| (unescape(name), None));
        Ok(Self {
            name: unescape(disposition.get("name").ok_or_else(|| MALFORMED_PART_NAME.issue())?),
            file_name: disposition.get("filename*").and_then(extended).or_else(plain),
            charset: content_type.get("charset").map(Vec::from),
            media_type: content_type.value,
            is_encoded: !matches!(coding.value.as_str(), "" | "7bit" | "8bit" | "binary"),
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

/// The name and value of each header. A value may hold any byte but a line break: browsers send the
/// control characters of a file's name as they are, which parsers of HTTP headers refuse.
fn split_headers(block: &[u8]) -> Option<Vec<(&[u8], Vec<u8>)>> {
    let mut headers: Vec<(&[u8], Vec<u8>)> = Vec::new();
    for line in block.split(|byte| *byte == b'\n').map(|line| line.strip_suffix(b"\r").unwrap_or(line)) {
        match line {
            [] => {}
            // A line that starts with white space continues the one before it.
            [b' ' | b'\t', ..] => headers.last_mut()?.1.extend_from_slice(line),
            _ => {
                let (name, value) = line.split_at(memchr::memchr(b':', line)?);
                if name.is_empty() || !name.iter().all(u8::is_ascii_graphic) {
                    return None;
                }
                headers.push((name, value[1..].to_vec()));
            }
        }
    }
    Some(headers)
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
