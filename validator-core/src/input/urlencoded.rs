//! `application/x-www-form-urlencoded`, split and decoded in one pass.
//!
//! `form_urlencoded` scans each piece several times and repairs bad UTF-8 without a word.

use super::dialect::Dialect;
use super::index::{Index, Node, Token};
use super::scan::{self, Arena, Body, Buffers};
use super::{Input, Request};
use crate::base::stops::{HAS_VECTORS, Marks, Stops};
use crate::{Issue, Limits};

/// A form body or query string. See [`urlencoded`].
#[derive(Clone, Copy)]
pub struct Urlencoded<B>(B);

/// A form body or query string, as text or bytes. A leading `?` is skipped.
pub fn urlencoded<B: AsRef<[u8]>>(body: B) -> Urlencoded<B> {
    Urlencoded(body)
}

impl<B> std::fmt::Debug for Urlencoded<B> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Urlencoded").finish_non_exhaustive()
    }
}

impl<B: AsRef<[u8]>> Input for Urlencoded<B> {
    fn index(&self, request: &Request<'_>, read: &mut dyn FnMut(Index<'_>)) -> Result<(), Issue> {
        index(self.0.as_ref(), request, read)
    }
}

fn index(bytes: &[u8], request: &Request<'_>, read: &mut dyn FnMut(Index<'_>)) -> Result<(), Issue> {
    let limits = request.limits;
    limits.check_bytes(bytes.len())?;
    let capacity = match bytes.len() {
        0..=512 => 20,
        _ => limits.values.min(memchr::memchr_iter(b'&', bytes).count() + 1),
    };
    let mut buffers = Buffers::new();
    let mut index = Index::new(Dialect::FORM, capacity);
    let mut pairs = Pairs::new(bytes.strip_prefix(b"?").unwrap_or(bytes), buffers.arena());
    loop {
        if HAS_VECTORS && !std::mem::take(&mut pairs.escapes_keys) {
            pairs.at = plain_pairs(pairs.body.text, pairs.at, &mut index.nodes, limits);
        }
        let Some((key, value)) = pairs.pair() else { break };
        index.push(key, value.unwrap_or(("", Token::Broken)), limits)?;
    }
    read(index.closed());
    Ok(())
}

/// Indexes the pairs from `at` on that have no escape, with one search for all of them.
/// Gives the position after them. Any other pair, or one that may be past a limit, is left to [`Pairs`].
#[inline(never)]
fn plain_pairs<'a>(body: &'a str, mut at: usize, nodes: &mut Vec<Node<'a>>, limits: &Limits) -> usize {
    let bytes = body.as_bytes();
    at += usize::from(bytes.get(at) == Some(&b'&'));
    let (mut marks, stops) = (Marks::new(bytes, at), stops::<true>(b'+'));
    while let Some(equals) = marks.find(stops, at).filter(|equals| bytes.get(*equals) == Some(&b'='))
        && let Some(end) = marks.find(stops, equals + 1).filter(|end| bytes.get(*end) == Some(&b'&'))
        && let (Some(key), Some(text)) = (bytes.get(at..equals), body.get(equals + 1..end))
        && nodes.len() < nodes.capacity().min(limits.values)
        && key.len() <= limits.depth
    {
        nodes.push(Node { key, next: nodes.len() as u32 + 1, ..Node::unlinked(text, Token::Text) });
        at = end + 1;
    }
    at
}

/// Text, or the bytes that weren't UTF-8.
pub(super) type Decoded<'a> = Result<(&'a str, Token), &'a [u8]>;

pub(super) struct Pairs<'a> {
    body: Body<'a>,
    at: usize,
    arena: Arena<'a>,
    /// The current piece holds a control character.
    odd: bool,
    /// The last key had an escape, so the next is likely to.
    escapes_keys: bool,
}

/// The bytes up to `last`: control characters, `%`, `&` and a few harmless ones. In a key `=` too.
#[inline(always)]
const fn stops<const KEY: bool>(last: u8) -> Stops {
    Stops { flip: 0, last, also: if KEY { Some(b'=') } else { None } }
}

impl<'a> Pairs<'a> {
    #[inline]
    pub(super) fn new(bytes: &'a [u8], arena: Arena<'a>) -> Self {
        Self { body: Body::new(bytes), at: 0, arena, odd: false, escapes_keys: false }
    }

    #[inline(always)]
    pub(super) fn pair(&mut self) -> Option<(&'a [u8], Decoded<'a>)> {
        let bytes = self.body.bytes;
        while *bytes.get(self.at)? == b'&' {
            self.at += 1;
        }
        let start = self.at;
        let key = self.piece::<true>().unwrap_or_else(|| &bytes[start..self.at]);
        if bytes.get(self.at) != Some(&b'=') {
            return Some((key, Ok(("", Token::Text))));
        }
        self.at += 1;
        self.odd = false;
        let start = self.at;
        let text = match self.piece::<false>() {
            Some(decoded) => scan::as_text(decoded).ok_or(decoded),
            None => (self.body.text(start, self.at)).ok_or_else(|| &bytes[start..self.at]),
        };
        let token = if self.odd { Token::Odd } else { Token::Text };
        Some((key, text.map(|text| (text, token))))
    }

    /// Moves past a key or value, and gives its decoded bytes if it holds an escape.
    #[inline(always)]
    fn piece<const KEY: bool>(&mut self) -> Option<&'a [u8]> {
        let (bytes, start) = (self.body.bytes, self.at);
        loop {
            self.at = stops::<KEY>(b'+').find(bytes, self.at);
            match bytes.get(self.at) {
                None | Some(b'&' | b'=') => return None,
                Some(b'%' | b'+') if KEY => return Some(self.decode_key(start)),
                Some(b'%' | b'+') => return Some(self.decode_value(start)),
                Some(byte) => self.odd |= *byte <= b'\r',
            }
            self.at += 1;
        }
    }

    #[inline(never)]
    fn decode_key(&mut self, start: usize) -> &'a [u8] {
        let mut rest = &self.body.bytes[start..];
        let (out, mut length) = (self.arena.room(rest.len()), 0);
        // A browser escapes the brackets of keys. One search finds them all, and the runs between are copied whole.
        if let Some((window, out)) = rest.first_chunk::<66>().zip(out.first_chunk_mut::<66>()) {
            let (mut marks, mut from) = (stops::<true>(b'+').bits(window).unwrap_or(0), 0);
            while marks != 0 {
                let stop = marks.trailing_zeros() as usize;
                out[length % 32..][..32].copy_from_slice(&window[from % 32..][..32]);
                (length, from, marks) = (length + stop - from, stop, marks & (marks - 1));
                let [b'%', b'5', letter @ (b'B' | b'D'), ..] = window[stop..] else { break };
                (out[length], length, from) = (letter - b'B' + b'[', length + 1, stop + 3);
            }
            rest = &rest[from..];
        }
        for free in &mut out[length..] {
            (*free, rest) = match rest {
                [byte, tail @ ..] if *byte > b'+' && *byte != b'=' => (*byte, tail),
                [] | [b'&' | b'=', ..] => break,
                [b'+', tail @ ..] => (b' ', tail),
                [byte, tail @ ..] => scan::percent(rest).unwrap_or((*byte, tail)),
            };
            length += 1;
        }
        (self.at, self.escapes_keys) = (self.body.bytes.len() - rest.len(), true);
        self.arena.keep(length)
    }

    #[inline(never)]
    fn decode_value(&mut self, mut at: usize) -> &'a [u8] {
        let bytes = self.body.bytes;
        let out = self.arena.room(bytes.len() - at);
        let (mut length, mut odd) = (0, false);
        let spaced = |byte| if byte == b'+' { b' ' } else { byte };
        loop {
            stops::<false>(b'&').copy_until((bytes, &mut at), (out, &mut length), spaced);
            let (byte, rest) = match &bytes[at..] {
                [] | [b'&', ..] => break,
                rest @ [byte, tail @ ..] => scan::percent(rest).unwrap_or((*byte, tail)),
            };
            odd |= byte <= b'\r';
            (out[length], length, at) = (byte, length + 1, bytes.len() - rest.len());
        }
        (self.at, self.odd) = (at, odd);
        self.arena.keep(length)
    }
}

/// Writes names and values as the WHATWG serializer does. `size` is a guess at the length.
#[inline]
pub(super) fn encode<'a>(pairs: impl Iterator<Item = (&'a [u8], &'a [u8])>, size: usize) -> String {
    /// How each byte is written, and the length of that.
    static WRITTEN: ([[u8; 4]; 256], [u8; 256]) = {
        let (mut all, mut lengths, mut value, digits) = ([[0; 4]; 256], [0; 256], 0, b"0123456789ABCDEF");
        while value < 256 {
            (all[value], lengths[value]) = match value as u8 {
                b' ' => ([b'+'; 4], 1),
                byte @ (b'*' | b'-' | b'.' | b'_' | b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z') => {
                    ([byte; 4], 1)
                }
                _ => ([b'%', digits[value >> 4], digits[value & 15], 0], 3),
            };
            value += 1;
        }
        (all, lengths)
    };
    /// A position of eight bits can't leave the buffer, so writing to it needs no bounds check.
    #[inline(always)]
    fn write(bytes: &[u8], buffer: &mut [u8; 256 + 4], mut length: u8) -> u8 {
        for byte in bytes {
            buffer[usize::from(length)..][..4].copy_from_slice(&WRITTEN.0[usize::from(*byte)]);
            length += WRITTEN.1[usize::from(*byte)];
        }
        length
    }
    let (mut buffer, mut length, mut out) = ([0; 256 + 4], 0_u8, Vec::with_capacity(size));
    for (name, value) in pairs {
        let most = 3 * (name.len() + value.len()).min(100);
        if most + usize::from(length) > 253 {
            out.extend_from_slice(&buffer[..usize::from(std::mem::take(&mut length))]);
        }
        for (bytes, separator) in [(name, b'='), (value, b'&')] {
            if most <= 253 {
                length = write(bytes, &mut buffer, length);
            } else {
                for piece in bytes.chunks(80) {
                    let end = write(piece, &mut buffer, std::mem::take(&mut length));
                    out.extend_from_slice(&buffer[..usize::from(end)]);
                }
            }
            (buffer[usize::from(length)], length) = (separator, length + 1);
        }
    }
    // The last `&` is left out, and the rest is all ASCII.
    out.extend_from_slice(&buffer[..usize::from(length.saturating_sub(1))]);
    String::from_utf8(out).unwrap_or_default()
}
