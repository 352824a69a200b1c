//! [`FormData`] as an input, and to and from a urlencoded body.

use super::dialect::Dialect;
use super::index::{Index, Token};
use super::scan::Buffers;
use super::urlencoded::{Pairs, encode};
use super::{Input, Request};
use crate::{FormData, Issue};

impl FormData {
    /// Decodes a body as the WHATWG urlencoded parser does.
    ///
    /// Bytes that aren't UTF-8 show as U+FFFD, and parsing such a value still gives `invalid_text`.
    #[must_use]
    pub fn decode(bytes: impl AsRef<[u8]>) -> Self {
        let mut form = Self::new();
        let mut buffers = Buffers::new();
        let mut pairs = Pairs::new(bytes.as_ref(), buffers.arena());
        while let Some((name, value)) = pairs.pair() {
            form.push_bytes(name, value.map_or_else(|bytes| bytes, |(text, _)| text.as_bytes()));
        }
        form
    }

    /// The form as a body or query string. Bytes that weren't UTF-8 are written as they came.
    #[inline]
    #[must_use]
    pub fn to_urlencoded(&self) -> String {
        encode(self.raw_pairs(), 32 * self.len())
    }
}

impl Input for FormData {
    #[inline]
    fn index(&self, request: &Request<'_>, read: &mut dyn FnMut(Index<'_>)) -> Result<(), Issue> {
        let limits = request.limits;
        limits.check_bytes(self.iter().map(|(name, value)| name.len() + value.len()).sum())?;
        let mut index = Index::new(Dialect::FORM, self.len().min(limits.values));
        for ((name, value), (_, text)) in self.raw_pairs().zip(self) {
            let token = match value.len() == text.len() && value == text.as_bytes() {
                true => Token::of_text(text),
                false => Token::Broken,
            };
            index.push(name, (text, token), limits)?;
        }
        read(index.closed());
        Ok(())
    }
}
