//! Where the nodes of a JSON document stand in its text. Few calls need that, so the scanner doesn't note it.

use std::ops::Range;

use super::index::Node;
use super::json_syntax::{peek, skip_string};

/// The bytes of each node that the scanner made of `document`.
#[inline]
pub(crate) fn spans(document: &[u8], nodes: &[Node<'_>]) -> Vec<Range<usize>> {
    let (mut spans, mut open, mut at): (Vec<Range<usize>>, Vec<usize>, usize) = (Vec::new(), Vec::new(), 0);
    loop {
        let (first, start) = (peek(document, &mut at), at);
        let node = nodes.get(spans.len());
        match first {
            0 => return spans,
            b'{' | b'[' if node.is_none_or(|node| node.batch().is_none()) => {
                open.push(spans.len());
                at += 1;
            }
            b',' | b':' | b']' | b'}' => {
                at += 1;
                match first {
                    // The string before it was a name, which is no node. The scanner may have left the member out.
                    b':' => {
                        let name =
                            spans.pop().map_or(&[][..], |name| &document[name.start + 1..name.end - 1]);
                        let is_inside = open
                            .last()
                            .is_some_and(|parent| spans.len() < nodes[*parent].subtree_end() as usize);
                        if !(is_inside && (nodes[spans.len()].key == name || name.contains(&b'\\'))) {
                            at = after_value(document, at);
                        }
                    }
                    b']' | b'}' => open.pop().into_iter().for_each(|container| spans[container].end = at),
                    _ => {}
                }
                continue;
            }
            b'"' => at = skip_string(document, at + 1).unwrap_or(document.len()),
            b'[' => at += memchr::memchr(b']', &document[at..]).map_or(1, |end| end + 1),
            _ => at += 1 + document[at + 1..].iter().take_while(|byte| !b",]} \t\r\n".contains(byte)).count(),
        }
        spans.push(start..at);
    }
}

/// The position of the comma or brace that follows a member's value.
#[inline]
fn after_value(document: &[u8], mut at: usize) -> usize {
    let mut depth = 0_usize;
    while let Some(byte) = document.get(at).filter(|byte| depth > 0 || !b",}".contains(byte)) {
        match byte {
            b'{' | b'[' => depth += 1,
            b'}' | b']' => depth -= 1,
            _ => {}
        }
        at = if *byte == b'"' { skip_string(document, at + 1).unwrap_or(document.len()) } else { at + 1 };
    }
    at
}
