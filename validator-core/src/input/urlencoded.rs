//! `application/x-www-form-urlencoded`, split and decoded in one pass.
//!
//! `form_urlencoded` scans each piece several times and repairs bad UTF-8 without a word.

use super::dialect::Dialect;
use super::index::{Index, Token};
use super::scan::{self, Arena, Body, Buffers};
use super::{Input, Request};
use crate::Issue;
use crate::base::swar;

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
    while let Some((key, value)) = pairs.pair() {
        index.push(key, value.unwrap_or(("", Token::Broken)), limits)?;
    }
    read(index.closed());
    Ok(())
}

/// Text, or the bytes that weren't UTF-8.
pub(super) type Decoded<'a> = Result<(&'a str, Token), &'a [u8]>;

pub(super) struct Pairs<'a> {
    body: Body<'a>,
    at: usize,
    arena: Arena<'a>,
    /// The current piece holds a control character.
    odd: bool,
}

/// Marks the bytes up to `last`: control characters, `%`, `&` and a few harmless ones. In a key `=` too.
#[inline]
fn marks<const KEY: bool>(word: u64, last: u8) -> u64 {
    swar::below(word, last + 1) | if KEY { swar::equal(word, b'=') } else { 0 }
}

impl<'a> Pairs<'a> {
    #[inline]
    pub(super) fn new(bytes: &'a [u8], arena: Arena<'a>) -> Self {
        Self { body: Body::new(bytes), at: 0, arena, odd: false }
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
            Some(decoded) => std::str::from_utf8(decoded).map_err(|_| decoded),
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
            self.at = swar::find(bytes, self.at, |word| marks::<KEY>(word, b'+'));
            match bytes.get(self.at) {
                None | Some(b'&' | b'=') => return None,
                Some(b'%' | b'+') if KEY => return Some(self.decode_key(start)),
                Some(b'%' | b'+') => return Some(self.decode_value(start)),
                Some(byte) => self.odd |= *byte <= b'\r',
            }
            self.at += 1;
        }
    }

    /// A browser escapes the brackets of keys, which leaves runs too short to copy by words.
    #[inline(never)]
    fn decode_key(&mut self, start: usize) -> &'a [u8] {
        let mut rest = &self.body.bytes[start..];
        let (out, mut length) = (self.arena.room(rest.len()), 0);
        for free in out {
            (*free, rest) = match rest {
                [byte, tail @ ..] if *byte > b'+' && *byte != b'=' => (*byte, tail),
                [] | [b'&' | b'=', ..] => break,
                [b'+', tail @ ..] => (b' ', tail),
                [byte, tail @ ..] => scan::percent(rest).unwrap_or((*byte, tail)),
            };
            length += 1;
        }
        self.at = self.body.bytes.len() - rest.len();
        self.arena.keep(length)
    }

    #[inline(never)]
    fn decode_value(&mut self, mut at: usize) -> &'a [u8] {
        let bytes = self.body.bytes;
        let out = self.arena.room(bytes.len() - at);
        let (mut length, mut odd) = (0, false);
        let spaced = |word| swar::replace(word, b'+', b' ');
        loop {
            scan::copy_until((bytes, &mut at), (out, &mut length), |word| marks::<false>(word, b'&'), spaced);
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

/// Writes `bytes` at `at` as the WHATWG serializer does, and gives the position after them. There must be
/// room for three times as many, and one more.
#[inline]
pub(super) fn encode(bytes: &[u8], out: &mut [u8], mut at: usize) -> usize {
    /// How each byte is written, then the length of that.
    static WRITTEN: [[u8; 4]; 256] = {
        let (mut all, mut value, digits) = ([[0; 4]; 256], 0, b"0123456789ABCDEF");
        while value < 256 {
            all[value] = match value as u8 {
                b' ' => [b'+', 0, 0, 1],
                byte if byte.is_ascii_alphanumeric() || matches!(byte, b'*' | b'-' | b'.' | b'_') => {
                    [byte, 0, 0, 1]
                }
                _ => [b'%', digits[value >> 4], digits[value & 15], 3],
            };
            value += 1;
        }
        all
    };
    for byte in bytes {
        let written = &WRITTEN[usize::from(*byte)];
        out[at..at + 4].copy_from_slice(written);
        at += usize::from(written[3]);
    }
    at
}
