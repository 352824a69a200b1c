//! JSON as people save it: its encodings, and what to say when it is broken.

use std::borrow::Cow;

use crate::Issue;
use crate::issue::templates::{self as m, MALFORMED_ENCODING, Template};

#[inline]
pub(super) fn to_utf8(bytes: &[u8]) -> Result<Cow<'_, [u8]>, Issue> {
    let (units, unit): (_, fn([u8; 2]) -> u16) = match bytes {
        [0xEF, 0xBB, 0xBF, rest @ ..] => return Ok(rest.into()),
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, ..] | [_, 0, 0, 0, ..] => {
            return Err(malformed(&MALFORMED_ENCODING, &[]));
        }
        [0xFF, 0xFE, rest @ ..] => (rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => (rest, u16::from_be_bytes),
        [_, 0, ..] => (bytes, u16::from_le_bytes),
        [0, _, ..] => (bytes, u16::from_be_bytes),
        _ => return Ok(bytes.into()),
    };
    let (pairs, odd) = units.as_chunks();
    let mut text = String::with_capacity(pairs.len());
    for decoded in char::decode_utf16(pairs.iter().map(|pair| unit(*pair))) {
        text.push(decoded.map_err(|_| malformed(&MALFORMED_ENCODING, text.as_bytes()))?);
    }
    match odd.is_empty() {
        true => Ok(text.into_bytes().into()),
        false => Err(malformed(&MALFORMED_ENCODING, text.as_bytes())),
    }
}

/// An issue at the character that follows `before`.
#[cold]
fn malformed(template: &'static Template, before: &[u8]) -> Issue {
    let line = before.rsplit(|b| *b == b'\n').next().unwrap_or_default();
    let issue = template.issue();
    issue
        .with_param("line", memchr::memchr_iter(b'\n', before).count() + 1)
        .with_param("column", String::from_utf8_lossy(line).chars().count() + 1)
}

/// The issue for a document that goes wrong at `at`, with the likely cause.
#[cold]
pub(super) fn broken(bytes: &[u8], at: usize) -> Issue {
    let (before, after) = bytes.split_at(at.min(bytes.len()));
    let Some(chunk) = after.utf8_chunks().next() else {
        return malformed(&m::MALFORMED_END, before);
    };
    let Some(next) = chunk.valid().chars().next() else {
        return malformed(&MALFORMED_ENCODING, before);
    };
    let (mut in_text, mut is_escaped, mut open) = (false, false, Vec::new());
    for byte in before {
        match (in_text, byte) {
            _ if std::mem::take(&mut is_escaped) => {}
            (_, b'"') => in_text = !in_text,
            (true, b'\\') => is_escaped = true,
            (false, b'{' | b'[') => open.push(*byte),
            (false, b'}' | b']') => drop(open.pop()),
            _ => {}
        }
    }
    let (last, earlier) = before.trim_ascii_end().split_last().unwrap_or((&b':', &[]));
    let wants_name = open.last() == Some(&b'{') && matches!(last, b'{' | b',');
    let in_value = before.last().is_some_and(|byte| byte.is_ascii_alphanumeric() || b"+-.".contains(byte));
    let template = match next {
        _ if in_text => &m::MALFORMED_ESCAPE,
        '}' | ']' if *last == b',' => return malformed(&m::MALFORMED_COMMA, earlier),
        '/' | '#' => &m::MALFORMED_COMMENT,
        '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => &m::MALFORMED_SPACE,
        _ if next.is_control() || next.is_whitespace() => {
            if in_value && next.is_ascii_whitespace() {
                &m::MALFORMED_VALUE
            } else {
                &m::MALFORMED_SPACE
            }
        }
        '\'' | '‘' | '’' | '“' | '”' | '„' => &m::MALFORMED_QUOTES,
        _ if wants_name => &m::MALFORMED_QUOTES,
        _ if matches!(last, b':' | b',' | b'[') || (in_value && next != '"') => &m::MALFORMED_VALUE,
        _ if open.is_empty() => &m::MALFORMED_EXTRA,
        _ => &m::MALFORMED,
    };
    malformed(template, before)
}
