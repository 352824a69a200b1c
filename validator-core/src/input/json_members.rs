//! Indexes the commonest members of an object: scalars with no escapes, under short names.
//!
//! One search serves a name and its text, and nothing here makes a call, so all stays in registers. Any
//! other member, or a mistake, is left to the scanner.

use super::index::{END, Node, Token};
use super::json_syntax::{STRING, number, peek, word};
use crate::base::swar::chunk_at;

/// A value's text and token, and the position after it.
type Scalar<'a> = (&'a str, Token, usize);

/// Indexes such members from `at` on while there is room. Gives the position after them, and whether
/// the last has no comma after it.
#[inline(never)]
pub(super) fn plain_members<'a>(json: &'a str, nodes: &mut Vec<Node<'a>>, mut at: usize) -> (usize, bool) {
    while nodes.len() < nodes.capacity()
        && let Some((key, (text, token, mut after))) = plain_member(json, at)
    {
        let (is_last, end) = (peek(json.as_bytes(), &mut after) != b',', nodes.len() as u32 + 1);
        nodes.push(Node { key, text, next: if is_last { END } else { end }, end, detail: 0, token });
        if is_last {
            return (after, true);
        }
        at = after + 1;
    }
    (at, false)
}

#[inline(always)]
fn plain_member(json: &str, mut at: usize) -> Option<(&[u8], Scalar<'_>)> {
    let bytes = json.as_bytes();
    (peek(bytes, &mut at) == b'"').then_some(())?;
    let window = chunk_at::<34>(bytes, at + 1)?;
    let stops = STRING.bits(window)?;
    let (key, [b'"', b':', ..]) = window.split_at(stops.trailing_zeros() as usize) else { return None };
    let mut start = at + key.len() + 3;
    let value = match peek(bytes, &mut start) {
        b'"' => {
            let end = match stops.unbounded_shr((start - at).min(32) as u32) {
                0 => STRING.find(bytes, start + 1),
                later => start + 1 + later.trailing_zeros() as usize,
            };
            (bytes.get(end) == Some(&b'"')).then_some(())?;
            (json.get(start + 1..end)?, Token::Text, end + 1)
        }
        first @ ..=b'9' => {
            let end = number::<false>(bytes, first, start).ok()?;
            (json.get(start..end)?, Token::Number, end)
        }
        b'{' | b'[' => return None,
        first => word(bytes, first, start).ok()?,
    };
    Some((key, value))
}
