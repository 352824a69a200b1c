//! The pieces of JSON's grammar. Each function takes a position and gives the next, which keeps that in
//! a register. An error is the position of what is wrong.

use super::index::Token;
use super::scan;
use crate::base::json_number::skip_digits;
use crate::base::stops::Stops;

/// The bytes that end a run of plain text in a string. Flipping one bit swaps `"` and the space, so one
/// test finds it and the control characters.
pub(super) const STRING: Stops = Stops { flip: 2, last: b' ', also: Some(b'\\') };

/// Checks the rest of a string without decoding it.
#[inline(always)]
pub(super) fn skip_string(bytes: &[u8], mut at: usize) -> Result<usize, usize> {
    loop {
        at = STRING.find_far(bytes, at);
        if bytes.get(at) == Some(&b'"') {
            return Ok(at + 1);
        }
        at = match bytes.get(at..) {
            Some([b'\\', b'"' | b'\\' | b'/' | b'n' | b'r' | b't', ..]) => at + 2,
            Some([b'\\', escape @ ..]) => at + 1 + unescape(escape).ok_or(at + 1)?.1,
            _ => return Err(at),
        };
    }
}

/// Skips white space, and gives the byte after it or NUL.
#[inline(always)]
pub(super) fn peek(bytes: &[u8], at: &mut usize) -> u8 {
    loop {
        match bytes.get(*at) {
            Some(byte) if *byte > b' ' => return *byte,
            Some(b' ' | b'\n' | b'\r' | b'\t') => *at += 1,
            _ => return 0,
        }
    }
}

#[inline(always)]
fn digits(bytes: &[u8], start: usize) -> Result<usize, usize> {
    let end = skip_digits(bytes, start);
    if end > start { Ok(end) } else { Err(end) }
}

#[inline(always)]
pub(super) fn number(bytes: &[u8], first: u8, start: usize) -> Result<usize, usize> {
    let mut at = start + usize::from(first == b'-');
    at = if bytes.get(at) == Some(&b'0') { at + 1 } else { digits(bytes, at)? };
    if bytes.get(at) == Some(&b'.') {
        at = digits(bytes, at + 1)?;
    }
    if bytes.get(at).is_some_and(|byte| byte | 0x20 == b'e') {
        at = digits(bytes, at + 1 + usize::from(matches!(bytes.get(at + 1), Some(b'+' | b'-'))))?;
    }
    Ok(at)
}

/// If nothing but numbers stand from `at` to a `]`: the end of the last, their count, and the position
/// after the array.
#[inline(never)]
pub(super) fn numbers(bytes: &[u8], mut at: usize) -> Option<(usize, u32, usize)> {
    let mut count = 0_u32;
    loop {
        let first = peek(bytes, &mut at);
        let end = number(bytes, first, at).ok()?;
        (at, count) = (end, count.checked_add(1)?);
        match peek(bytes, &mut at) {
            b',' => at += 1,
            b']' => return Some((end, count, at + 1)),
            _ => return None,
        }
    }
}

/// `true`, `false` or `null`, by its first letter.
#[inline(always)]
pub(super) fn word(bytes: &[u8], first: u8, at: usize) -> Result<(&'static str, Token, usize), usize> {
    let rest = bytes.get(at..).unwrap_or_default();
    match rest {
        [b't', b'r', b'u', b'e', ..] => Ok(("true", Token::Bool, at + 4)),
        [b'f', b'a', b'l', b's', b'e', ..] => Ok(("false", Token::Bool, at + 5)),
        [b'n', b'u', b'l', b'l', ..] => Ok(("null", Token::Null, at + 4)),
        _ => {
            let meant =
                ["true", "false"].into_iter().find(|word| word.as_bytes()[0] == first).unwrap_or("null");
            Err(at + rest.iter().zip(meant.bytes()).take_while(|(sent, letter)| *sent == letter).count())
        }
    }
}

/// What the escape after a backslash stands for, and how long it is.
pub(super) fn unescape(escape: &[u8]) -> Option<(Option<char>, usize)> {
    let unit = |digits: &[u8]| {
        let mut digits = digits.get(..4)?.iter();
        digits.try_fold(0, |unit, b| Some((unit << 4) | u16::from(scan::hex(*b)?)))
    };
    let plain = match escape.first()? {
        b'u' => {
            let first = unit(&escape[1..])?;
            let second = escape[5..].strip_prefix(b"\\u").and_then(unit);
            let decoded = char::decode_utf16([first].into_iter().chain(second)).next()?.ok();
            return Some((decoded, decoded.map_or(5, |c| 6 * c.len_utf16() - 1)));
        }
        b'b' => '\u{8}',
        b'f' => '\u{c}',
        b'n' => '\n',
        b'r' => '\r',
        b't' => '\t',
        byte @ (b'"' | b'\\' | b'/') => char::from(*byte),
        _ => return None,
    };
    Some((Some(plain), 1))
}
