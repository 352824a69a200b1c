//! Indexes the commonest parts of a document: members that are scalars with no escapes, and rows of them.
//!
//! Names and texts share one search, and nothing here makes a call, so all stays in registers. Any
//! other member, or a mistake, is left to the scanner.

use super::index::{END, Node, Token};
use super::json_syntax::{STRING, number, peek, word};
use crate::base::json_number::Short;
use crate::base::stops::Marks;
use crate::base::swar::chunk_at;

/// Indexes such members of an object from `at` on, while there is room. Gives the position after
/// them, and whether that is right after a value.
///
/// `open` is the object's node and a count. If it is an item of an array, this goes on to the next and counts that.
#[inline(never)]
pub(super) fn plain_members<'a>(
    json: &'a str,
    nodes: &mut Vec<Node<'a>>,
    open: &mut (u32, usize),
    mut at: usize,
) -> (usize, bool) {
    let (bytes, mut marks) = (json.as_bytes(), Marks::new(json.as_bytes(), at));
    while let Some(&first) = bytes.get(at) {
        if first != b'"' {
            if !matches!(first, b' ' | b'\n' | b'\r' | b'\t') {
                break;
            }
            at += 1;
            continue;
        }
        let end = nodes.len() as u32 + 1;
        let Some((node, after)) = member(json, &mut marks, at).filter(|_| nodes.len() < nodes.capacity())
        else {
            break;
        };
        let is_last = bytes.get(after) != Some(&b',');
        nodes.push(Node { next: if is_last { END } else { end }, end, ..node });
        at = if is_last { next_row(bytes, nodes, open, after) } else { after + 1 };
        if at == after {
            return (at, true);
        }
    }
    (at, false)
}

/// Checks such members from `at` on, up to the last of their object or one whose name has a length in `lengths`.
/// Gives the position of that one, and how many came before it.
#[inline(never)]
pub(super) fn skip_members(bytes: &[u8], mut at: usize, lengths: u64) -> (usize, usize) {
    let (mut count, mut marks) = (0, Marks::new(bytes, at));
    while peek(bytes, &mut at) == b'"'
        && let Some((name_end, start, first)) = name(bytes, &mut marks, at)
        && lengths >> ((name_end - at - 1) % 64) & 1 == 0
    {
        let end = match first {
            b'"' => text_end(bytes, &mut marks, start).map(|end| end + 1),
            ..=b'9' => number(bytes, first, start).ok(),
            _ => word(bytes, first, start).ok().map(|(.., end)| end),
        };
        let Some(comma) = end.filter(|end| bytes.get(*end) == Some(&b',')) else { break };
        (at, count) = (comma + 1, count + 1);
    }
    (at, count)
}

/// For the name that starts at `at`: where it ends, where its value starts, and the first byte of that.
#[inline(always)]
fn name(bytes: &[u8], marks: &mut Marks<'_>, at: usize) -> Option<(usize, usize, u8)> {
    let end = marks.find(STRING, at + 1)?;
    match chunk_at(bytes, end)? {
        [b'"', b':', b' ', first] => Some((end, end + 3, *first)),
        [b'"', b':', first, _] => Some((end, end + 2, *first)),
        _ => None,
    }
}

/// The position of the quote that closes the one at `start`, if no escape comes first.
#[inline(always)]
fn text_end(bytes: &[u8], marks: &mut Marks<'_>, start: usize) -> Option<usize> {
    marks.find(STRING, start + 1).filter(|end| bytes.get(*end) == Some(&b'"'))
}

/// The member that starts at `at`, and the position after it.
#[inline(always)]
fn member<'a>(json: &'a str, marks: &mut Marks<'_>, at: usize) -> Option<(Node<'a>, usize)> {
    let (bytes, mut detail) = (json.as_bytes(), 0);
    let (name_end, start, first) = name(bytes, marks, at)?;
    let key = bytes.get(at + 1..name_end)?;
    let (text, token, end) = match first {
        b'"' => {
            let end = text_end(bytes, marks, start)?;
            (json.get(start + 1..end)?, Token::Text, end + 1)
        }
        ..=b'9' => {
            let end;
            (detail, end) = match chunk_at(bytes, start).and_then(Short::read) {
                Some((short, length)) => (short.0, start + length),
                None => (0, number(bytes, first, start).ok()?),
            };
            (json.get(start..end)?, Token::Number, end)
        }
        b'{' | b'[' => return None,
        _ => word(bytes, first, start).ok()?,
    };
    Some((Node { key, text, next: END, end: 0, detail, token }, end))
}

/// If `},{"` follows in an array, closes one object, opens the next and gives the position of that quote.
#[inline(always)]
fn next_row(bytes: &[u8], nodes: &mut Vec<Node<'_>>, open: &mut (u32, usize), after: usize) -> usize {
    let mut at = after + 3;
    if chunk_at(bytes, after) != Some(b"},{\"") {
        at = after;
        for mark in *b"},{" {
            if peek(bytes, &mut at) != mark {
                return after;
            }
            at += 1;
        }
        if peek(bytes, &mut at) != b'"' {
            return after;
        }
    }
    let (count, has_room) = (nodes.len() as u32, nodes.len() < nodes.capacity());
    let array = nodes[open.0 as usize].end;
    match nodes.get_mut(array as usize) {
        Some(array) if array.token == Token::Array && has_room => array.detail += 1,
        _ => return after,
    }
    let row = &mut nodes[open.0 as usize];
    (row.end, row.next) = (count, count);
    nodes.push(Node { end: array, detail: 1, ..Node::unlinked("", Token::Object) });
    (open.0, open.1) = (count, open.1 + 1);
    at
}
