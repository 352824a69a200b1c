//! JSON text, read into the index in one pass with no recursion.
//!
//! serde_json would pass numbers through a float, drop repeated keys and cost a tree.

use super::dialect::Dialect;
use super::index::{Chain, END, Index, Node, Token};
use super::json_text::{broken, to_utf8};
use super::scan::{self, Arena, Body, Buffers};
use super::{Input, Request};
use crate::base::swar;
use crate::{Issue, Limits};

/// A JSON document. See [`json`].
#[derive(Clone, Copy)]
pub struct Json<B>(B);

/// A JSON document, as text or bytes. It may start with a byte-order mark or be UTF-16.
pub fn json<B: AsRef<[u8]>>(document: B) -> Json<B> {
    Json(document)
}

impl<B> std::fmt::Debug for Json<B> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Json").finish_non_exhaustive()
    }
}

impl<B: AsRef<[u8]>> Input for Json<B> {
    fn index(&self, request: &Request<'_>, read: &mut dyn FnMut(Index<'_>)) -> Result<(), Issue> {
        index(self.0.as_ref(), request.limits, request.is_exact, read)
    }
}

/// Indexes a document. If `is_exact` it must be UTF-8 with no byte-order mark, as serde_json demands.
pub(crate) fn index(
    bytes: &[u8],
    limits: &Limits,
    is_exact: bool,
    read: &mut dyn FnMut(Index<'_>),
) -> Result<(), Issue> {
    limits.check_bytes(bytes.len())?;
    let bytes = if is_exact { bytes.into() } else { to_utf8(bytes)? };
    let mut buffers = Buffers::new();
    let mut scanner = Scanner { body: Body::new(&bytes), arena: buffers.arena() };
    let capacity = match bytes.len() {
        0..=512 => 20,
        length => (length / 10).min(1024),
    };
    let mut index = Index::new(Dialect::JSON_TEXT, capacity);
    scanner.document(&mut index, limits)?;
    (index.root, index.source) = (Chain::one(0), &bytes);
    read(index);
    Ok(())
}

/// Its methods take a position and give the next, which keeps that in a register. The error is the
/// position of what is wrong.
struct Scanner<'a> {
    body: Body<'a>,
    arena: Arena<'a>,
}

#[inline(always)]
fn string_marks(word: u64) -> u64 {
    // Flipping this bit swaps `"` and the space, so one test finds it and the control characters.
    swar::below(word ^ u64::from_le_bytes([2; 8]), b' ' + 1) | swar::equal(word, b'\\')
}

/// Skips white space, and gives the byte after it or NUL.
#[inline(always)]
fn peek(bytes: &[u8], at: &mut usize) -> u8 {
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
    let mut at = start;
    while bytes.get(at).is_some_and(u8::is_ascii_digit) {
        at += 1;
    }
    if at > start { Ok(at) } else { Err(at) }
}

#[inline(always)]
fn number(bytes: &[u8], first: u8, start: usize) -> Result<usize, usize> {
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

#[inline(always)]
fn word(
    bytes: &[u8],
    at: usize,
    word: &'static str,
    token: Token,
) -> Result<(&'static str, Token, usize), usize> {
    let rest = bytes.get(at..).unwrap_or_default();
    match rest.starts_with(word.as_bytes()) {
        true => Ok((word, token, at + word.len())),
        false => Err(at + rest.iter().zip(word.bytes()).take_while(|(sent, letter)| *sent == letter).count()),
    }
}

impl<'a> Scanner<'a> {
    /// While a container is open, its `end` is its parent.
    fn document(&mut self, index: &mut Index<'a>, limits: &Limits) -> Result<(), Issue> {
        let (bytes, mut nodes) = (self.body.bytes, std::mem::take(&mut index.nodes));
        let broken = |at| broken(bytes, at);
        let (mut at, mut open, mut closer, mut depth, mut room) = (0, END, 0, 0, limits.values);
        let mut batches = 0;
        loop {
            let key;
            (key, at) = if closer == b'}' { self.key(at).map_err(broken)? } else { (&[][..], at) };
            let (first, mut last) = (peek(bytes, &mut at), nodes.len());
            if first == b'['
                && let Some((text, count, end)) = self.batch(at + 1)
            {
                if depth >= limits.depth {
                    return Err(limits.too_deep());
                }
                nodes.push(Node {
                    key,
                    text,
                    next: END,
                    end: last as u32 + 1,
                    detail: count,
                    token: Token::Array,
                });
                // One more value is counted below, as for a scalar.
                let counted = if limits.counts_batches { count as usize } else { 0 };
                room = (room + 1).checked_sub(counted).ok_or_else(|| limits.too_many_values())?;
                (at, batches) = (end, batches + 1);
            } else if first | 0x20 == b'{' {
                let token = if first == b'{' { Token::Object } else { Token::Array };
                nodes.push(Node { key, text: "", next: END, end: open, detail: 0, token });
                (open, closer, depth, at) = (last as u32, first + 2, depth + 1, at + 1);
                if depth > limits.depth {
                    return Err(limits.too_deep());
                }
                limits.check_tree(0, nodes.len() - batches)?;
                if peek(bytes, &mut at) != closer {
                    nodes[last].detail = u32::from(first == b'[');
                    continue;
                }
            } else {
                let (text, token);
                (text, token, at) = self.scalar(first, at).map_err(broken)?;
                nodes.push(Node { key, text, next: END, end: last as u32 + 1, detail: 0, token });
            }
            room = room.checked_sub(1).ok_or_else(|| limits.too_many_values())?;
            loop {
                let (byte, count) = (peek(bytes, &mut at), nodes.len() as u32);
                if byte == b',' && open != END {
                    nodes[last].next = count;
                    if closer == b']' {
                        nodes[open as usize].detail += 1;
                    }
                    break at += 1;
                }
                let Some(node) = nodes.get_mut(open as usize) else {
                    (index.nodes, index.values) = (nodes, limits.values - room);
                    return if at < bytes.len() { Err(broken(at)) } else { Ok(()) };
                };
                if byte != closer {
                    return Err(broken(at));
                }
                (last, open, depth, at) =
                    (open as usize, std::mem::replace(&mut node.end, count), depth - 1, at + 1);
                let is_member = nodes.get(open as usize).is_some_and(|parent| parent.token == Token::Object);
                closer = if is_member { b'}' } else { b']' };
            }
        }
    }

    /// If only numbers follow, up to a `]`: their text, their count, and the position after the array.
    #[inline(always)]
    fn batch(&self, mut at: usize) -> Option<(&'a str, u32, usize)> {
        matches!(peek(self.body.bytes, &mut at), b'-' | b'0'..=b'9').then(|| self.numbers(at))?
    }

    #[inline(never)]
    fn numbers(&self, start: usize) -> Option<(&'a str, u32, usize)> {
        let (bytes, mut at, mut count) = (self.body.bytes, start, 0_u32);
        loop {
            let first = peek(bytes, &mut at);
            let end = number(bytes, first, at).ok()?;
            (at, count) = (end, count.checked_add(1)?);
            match peek(bytes, &mut at) {
                b',' => at += 1,
                b']' => return Some((self.body.text(start, end)?, count, at + 1)),
                _ => return None,
            }
        }
    }

    #[inline(always)]
    fn key(&mut self, mut at: usize) -> Result<(&'a [u8], usize), usize> {
        let bytes = self.body.bytes;
        if peek(bytes, &mut at) != b'"' {
            return Err(at);
        }
        let end = swar::find(bytes, at + 1, string_marks);
        let (key, mut at) = match bytes.get(end) {
            Some(b'"') => (&bytes[at + 1..end], end + 1),
            _ => self.unescape(at + 1)?,
        };
        if peek(bytes, &mut at) == b':' { Ok((key, at + 1)) } else { Err(at) }
    }

    #[inline(always)]
    fn scalar(&mut self, first: u8, at: usize) -> Result<(&'a str, Token, usize), usize> {
        let bytes = self.body.bytes;
        if first == b'"' {
            let end = swar::find(bytes, at + 1, string_marks);
            let (text, end) = match bytes.get(end) {
                Some(b'"') => (self.body.text(at + 1, end).map(|text| (text, Token::Text)), end + 1),
                _ => {
                    let (decoded, end) = self.unescape(at + 1)?;
                    (std::str::from_utf8(decoded).ok().map(|text| (text, Token::of_text(text))), end)
                }
            };
            let (text, token) = text.unwrap_or(("", Token::Broken));
            return Ok((text, token, end));
        }
        match first {
            ..=b'9' => number(bytes, first, at)
                .map(|end| (self.body.text(at, end).unwrap_or_default(), Token::Number, end)),
            b't' => word(bytes, at, "true", Token::Bool),
            b'f' => word(bytes, at, "false", Token::Bool),
            _ => word(bytes, at, "null", Token::Null),
        }
    }

    #[inline(never)]
    fn unescape(&mut self, mut at: usize) -> Result<(&'a [u8], usize), usize> {
        let bytes = self.body.bytes;
        let (out, mut length) = (self.arena.room(bytes.len() - at), 0);
        loop {
            scan::copy_until((bytes, &mut at), (out, &mut length), string_marks, |word| word);
            let (decoded, source) = match &bytes[at..] {
                [b'"', ..] => return Ok((self.arena.keep(length), at + 1)),
                [b'\\', escape @ ..] => unescape(escape).ok_or(at + 1)?,
                _ => return Err(at),
            };
            match decoded {
                Some(c) => length += c.encode_utf8(&mut out[length..]).len(),
                // Half a surrogate pair is no text: leave a byte that UTF-8 never has.
                None => (out[length], length) = (0xFF, length + 1),
            }
            at += 1 + source;
        }
    }
}

/// What follows a backslash stands for, and how long it is.
fn unescape(escape: &[u8]) -> Option<(Option<char>, usize)> {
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
