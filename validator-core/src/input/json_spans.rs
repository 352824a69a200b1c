//! Where the nodes of a JSON document stand in its text. Few calls need that, so the scanner doesn't note it.

use std::ops::Range;

use super::index::Node;

/// The bytes of each node that the scanner made of `document`.
pub(crate) fn spans(document: &[u8], nodes: &[Node<'_>]) -> Vec<Range<usize>> {
    let (mut spans, mut open): (Vec<Range<usize>>, Vec<usize>) = (Vec::new(), Vec::new());
    let mut at = 0;
    let after =
        |at: usize, ends: fn(&u8) -> bool| at + document[at..].iter().take_while(|byte| !ends(byte)).count();
    while let Some(byte) = document.get(at) {
        let start = at;
        at = match byte {
            b'[' if nodes.get(spans.len()).is_some_and(|node| node.batch().is_some()) => {
                after(at, |byte| *byte == b']') + 1
            }
            b'[' | b'{' => {
                open.push(spans.len());
                at + 1
            }
            b'"' => after_string(document, at + 1),
            b'-' | b'0'..=b'9' | b'a'..=b'z' => after(at, |byte| *byte <= b' ' || b",]}".contains(byte)),
            _ => {
                at += 1;
                match byte {
                    // The string before it was a name, which is no node.
                    b':' => _ = spans.pop(),
                    b']' | b'}' => open.pop().into_iter().for_each(|container| spans[container].end = at),
                    _ => {}
                }
                continue;
            }
        };
        spans.push(start..at);
    }
    spans
}

fn after_string(document: &[u8], mut at: usize) -> usize {
    while let Some(byte) = document.get(at).filter(|byte| **byte != b'"') {
        at += 1 + usize::from(*byte == b'\\');
    }
    at + 1
}
