//! JSON text, read into the index in one pass with no recursion.
//!
//! serde_json would pass numbers through a float, drop repeated keys and cost a tree.

use super::dialect::Dialect;
use super::index::{Chain, END, Index, Node, Token};
use super::json_members::plain_members;
use super::json_syntax::{STRING, number, numbers, peek, unescape, word};
use super::json_text::{broken, to_utf8};
use super::scan::{self, Arena, Body, Buffers};
use super::{Input, Request};
use crate::base::swar::chunk_at;
use crate::model::outline::Outliner;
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
        index(self.0.as_ref(), request.limits, (request.is_exact, request.outline), read)
    }

    fn skips_unread(&self) -> bool {
        true
    }
}

/// In a smaller document, looking for members to leave out costs more than it saves.
const LARGE: usize = 2048;

/// Indexes a document. If `is_exact` it must be UTF-8 with no byte-order mark, as serde_json demands.
/// With an `outline`, members that it doesn't name are checked and counted but may get no node.
pub(crate) fn index(
    sent: &[u8],
    limits: &Limits,
    (is_exact, outline): (bool, Option<Outliner>),
    read: &mut dyn FnMut(Index<'_>),
) -> Result<(), Issue> {
    limits.check_bytes(sent.len())?;
    let bytes = if is_exact { sent.into() } else { to_utf8(sent)? };
    let outline = outline.filter(|_| bytes.len() > LARGE);
    let mut buffers = Buffers::new();
    let mut scanner = Scanner {
        body: Body::new(&bytes),
        arena: buffers.arena(),
        nodes: Vec::with_capacity(if outline.is_some() || bytes.len() <= 512 {
            20
        } else {
            (bytes.len() / 10).min(1024)
        }),
        limits,
        values: 0,
        containers: 0,
        may_repeat: false,
    };
    let mut at = match outline {
        Some(outline) => scanner.outlined(outline(), &[], 0, 0)?.0,
        None => scanner.value(&[], 0, 0)?,
    };
    limits.check_tree(scanner.values, scanner.containers)?;
    peek(&bytes, &mut at);
    if at < bytes.len() {
        return Err(broken(&bytes, at));
    }
    if scanner.may_repeat {
        return index(sent, limits, (is_exact, None), read);
    }
    let (nodes, values) = (scanner.nodes, scanner.values);
    read(Index { nodes, values, root: Chain::one(0), source: &bytes, ..Index::new(Dialect::JSON_TEXT, 0) });
    Ok(())
}

/// Its methods take a position and give the next.
pub(super) struct Scanner<'a, 'l> {
    pub(super) body: Body<'a>,
    arena: Arena<'a>,
    pub(super) nodes: Vec<Node<'a>>,
    pub(super) limits: &'l Limits,
    /// How many of each count against the limit so far.
    pub(super) values: usize,
    pub(super) containers: usize,
    /// A field may have been sent twice. Its values are compared whole, so nothing can be left out.
    pub(super) may_repeat: bool,
}

impl<'a> Scanner<'a, '_> {
    /// Indexes all of one value, which lies in `depth` containers. While a container is open, its
    /// `end` is its parent.
    pub(super) fn value(
        &mut self,
        mut key: &'a [u8],
        mut at: usize,
        mut depth: usize,
    ) -> Result<usize, Issue> {
        let (bytes, mut nodes) = (self.body.bytes, std::mem::take(&mut self.nodes));
        let broken = |at| broken(bytes, at);
        let (mut open, mut closer) = (END, 0);
        'values: loop {
            let mut last = nodes.len();
            'value: {
                if closer == b'}' {
                    let (is_whole, rows);
                    let mut object = (open, 0);
                    ((at, is_whole), (open, rows)) =
                        (plain_members(self.body.text, &mut nodes, &mut object, at), object);
                    (self.values, self.containers) =
                        (self.values + nodes.len() - last - rows, self.containers + rows);
                    last = nodes.len() - usize::from(is_whole);
                    if is_whole {
                        break 'value;
                    }
                    (key, at) = self.key(bytes, at).map_err(broken)?;
                }
                let first = peek(bytes, &mut at);
                if last == nodes.capacity() {
                    self.grow(&mut nodes, at)?;
                }
                let mut node =
                    Node { key, text: "", next: END, end: last as u32 + 1, detail: 0, token: Token::Array };
                key = &[];
                if first | 0x20 != b'{' {
                    (node.text, node.token, at) = self.scalar(first, at).map_err(broken)?;
                    nodes.push(node);
                    self.values += 1;
                } else if depth >= self.limits.depth {
                    return Err(self.limits.too_deep());
                } else if first == b'['
                    && let Some(batch) = self.batch(at + 1)
                {
                    (node.text, node.detail, at) = batch;
                    nodes.push(node);
                } else {
                    let token = if first == b'{' { Token::Object } else { Token::Array };
                    (open, closer, depth, at, node.end) = (last as u32, first + 2, depth + 1, at + 1, open);
                    let is_empty = peek(bytes, &mut at) == closer;
                    nodes.push(Node { token, detail: u32::from(!is_empty), ..node });
                    self.containers += 1;
                    if !is_empty {
                        continue 'values;
                    }
                    self.values += 1;
                }
            }
            loop {
                if open == END {
                    self.nodes = nodes;
                    return Ok(at);
                }
                let (byte, count) = (peek(bytes, &mut at), nodes.len() as u32);
                if byte == b',' {
                    nodes[last].next = count;
                    if closer == b']' {
                        nodes[open as usize].detail += 1;
                    }
                    break at += 1;
                }
                if byte != closer {
                    return Err(broken(at));
                }
                (last, depth, at) = (open as usize, depth - 1, at + 1);
                open = std::mem::replace(&mut nodes[last].end, count);
                let is_member = nodes.get(open as usize).is_some_and(|parent| parent.token == Token::Object);
                closer = if is_member { b'}' } else { b']' };
            }
        }
    }

    /// The limit on values is checked here and at the end, which bounds the index at twice its size.
    #[cold]
    fn grow(&self, nodes: &mut Vec<Node<'a>>, at: usize) -> Result<(), Issue> {
        self.limits.check_tree(self.values, self.containers)?;
        // The rest of the document is likely to be as dense as the part that has been read.
        let (length, rest) = (nodes.len(), self.body.bytes.len().saturating_sub(at));
        let likely = (length as u64 * rest as u64 / at.max(1) as u64).min(16 * length as u64) as usize;
        let allowed = self.limits.values.saturating_sub(length);
        nodes.reserve_exact((likely + length / 2).min(allowed).max(length / 2).max(128));
        Ok(())
    }

    /// If only numbers follow, up to a `]`: their text, their count, and the position after the array.
    #[inline(always)]
    pub(super) fn batch(&mut self, mut start: usize) -> Option<(&'a str, u32, usize)> {
        let bytes = self.body.bytes;
        let (end, count, after) =
            matches!(peek(bytes, &mut start), b'-' | b'0'..=b'9').then(|| numbers(bytes, start))??;
        if self.limits.counts_batches {
            (self.values, self.containers) = (self.values + count as usize, self.containers + 1);
        }
        Some((self.body.text(start, end)?, count, after))
    }

    #[inline(always)]
    pub(super) fn key(&mut self, bytes: &'a [u8], mut at: usize) -> Result<(&'a [u8], usize), usize> {
        if peek(bytes, &mut at) != b'"' {
            return Err(at);
        }
        let end = STRING.find(bytes, at + 1);
        if chunk_at(bytes, end) == Some(b"\":") {
            return Ok((&bytes[at + 1..end], end + 2));
        }
        let (key, mut at) = match bytes.get(end) {
            Some(b'"') => (&bytes[at + 1..end], end + 1),
            _ => self.unescape(at + 1)?,
        };
        if peek(bytes, &mut at) == b':' { Ok((key, at + 1)) } else { Err(at) }
    }

    #[inline(always)]
    fn scalar(&mut self, first: u8, at: usize) -> Result<(&'a str, Token, usize), usize> {
        let (body, bytes) = (self.body, self.body.bytes);
        if first == b'"' {
            let end = STRING.find(bytes, at + 1);
            let (text, end) = match bytes.get(end) {
                Some(b'"') => (body.text(at + 1, end).map(|text| (text, Token::Text)), end + 1),
                _ => {
                    let (decoded, end) = self.unescape(at + 1)?;
                    (scan::as_text(decoded).map(|text| (text, Token::of_text(text))), end)
                }
            };
            let (text, token) = text.unwrap_or(("", Token::Broken));
            return Ok((text, token, end));
        }
        match first {
            ..=b'9' => number(bytes, first, at)
                .map(|end| (body.text(at, end).unwrap_or_default(), Token::Number, end)),
            _ => word(bytes, first, at),
        }
    }

    #[inline(never)]
    fn unescape(&mut self, mut at: usize) -> Result<(&'a [u8], usize), usize> {
        let bytes = self.body.bytes;
        let (out, mut length) = (self.arena.room(bytes.len() - at), 0);
        loop {
            STRING.copy_until((bytes, &mut at), (out, &mut length), |byte| byte);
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
