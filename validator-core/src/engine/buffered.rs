//! Inside `flatten` and most enums, serde reads from a copy of the document. `exact` follows what that changes.

use super::cx::Cx;
use super::record::Layout;
use crate::input::dialect::{Buffer, Dialect};
use crate::input::index::{Chain, Node, Token};
use crate::issue::templates::{INVALID_TEXT, NUMBER_TOO_LARGE, Template};
use crate::model::path::Path;

impl Cx<'_> {
    /// Runs `read` on values that serde would copy, and so would refuse even if nothing reads them.
    #[inline]
    pub fn buffering<R>(
        &mut self,
        (sent, buffer): (Chain, Buffer),
        at: &Path<'_>,
        read: impl FnOnce(&mut Self) -> R,
    ) -> R {
        let buffer = if self.dialect.is_exact { buffer } else { Buffer::None };
        let flaw = (self.dialect.buffer == Buffer::None && buffer != Buffer::None).then(|| self.flaw(sent));
        let failures = self.failures();
        let result = self.in_dialect(Dialect { buffer, ..self.dialect }, read);
        if let Some(flaw) = flaw.flatten().filter(|_| self.failures() == failures) {
            self.unreadable(at, flaw.issue());
        }
        result
    }

    #[inline(never)]
    fn flaw(&self, sent: Chain) -> Option<&'static Template> {
        let flaw = |node: &Node<'_>| match node.token {
            _ if node.token == Token::Broken || str::from_utf8(node.key).is_err() => Some(&INVALID_TEXT),
            Token::Number if is_too_large(node.text) => Some(&NUMBER_TOO_LARGE),
            _ => node.batch()?.any(is_too_large).then_some(&NUMBER_TOO_LARGE),
        };
        let mut nodes = self.walk(sent).flat_map(|node| node..self.node(node).subtree_end());
        nodes.find_map(|node| flaw(self.node(node))).filter(|_| self.dialect.has_unrounded_numbers)
    }

    /// Where serde reads the content of an adjacently tagged enum: from a copy, if it comes before the tag.
    #[must_use]
    pub fn content_buffer(&self, members: Chain, layout: &Layout) -> Buffer {
        let mut fields = self.walk(members).map(|node| (layout.find)(self.node(node).key));
        let is_early = self.dialect.is_exact && fields.find(|field| *field != usize::MAX) == Some(1);
        if is_early { Buffer::Owned } else { self.dialect.buffer }
    }

    /// Whether this is `{}` in a copy that accepts it for a unit, or with `or_list`, `[]`.
    #[must_use]
    pub fn is_buffered_unit(&self, chain: Chain, or_list: bool) -> bool {
        let is_empty = |node: u32| {
            let Node { token, text, .. } = *self.node(node);
            let fits = token == Token::Object || (or_list && token == Token::Array && text.is_empty());
            fits && self.node(node).subtree_end() == node + 1
        };
        self.dialect.buffer == Buffer::Owned && self.walk(chain).map(is_empty).eq([true])
    }
}

/// With its feature `arbitrary_precision`, serde_json copies any number.
fn is_too_large(number: &str) -> bool {
    let is_infinite =
        (number.len() > 300 || number.contains(['e', 'E'])) && number.parse().is_ok_and(f64::is_infinite);
    #[cfg(feature = "json")]
    let is_infinite = is_infinite && number.parse::<serde_json::Number>().is_err();
    is_infinite
}
