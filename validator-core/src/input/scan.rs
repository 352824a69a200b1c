//! What the readers of form bodies and JSON share: the input, and a place for decoded text.

use crate::base::stops::{BLOCK, Stops};
use crate::base::swar::below;

#[inline(always)]
pub(super) fn has_control(bytes: &[u8]) -> bool {
    let found = Stops { flip: 0, last: b'\r', also: None }.any(bytes);
    found.unwrap_or_else(|| crate::base::swar::any(bytes, |word| below(word, b'\r' + 1)))
}

#[inline(always)]
pub(super) fn hex(digit: u8) -> Option<u8> {
    const VALUES: [u8; 256] = {
        let (mut values, mut value) = ([u8::MAX; 256], 0);
        while value < 16 {
            values[b"0123456789abcdef"[value] as usize] = value as u8;
            values[b"0123456789ABCDEF"[value] as usize] = value as u8;
            value += 1;
        }
        values
    };
    Some(VALUES[usize::from(digit)]).filter(|value| *value < 16)
}

/// The byte that `%XX` stands for, and what follows it.
#[inline(always)]
pub(super) fn percent(bytes: &[u8]) -> Option<(u8, &[u8])> {
    match bytes {
        [b'%', high, low, rest @ ..] => Some(((hex(*high)? << 4) | hex(*low)?, rest)),
        _ => None,
    }
}

#[inline(never)]
pub(super) fn as_text(bytes: &[u8]) -> Option<&str> {
    simdutf8::basic::from_utf8(bytes).ok()
}

/// An input that was checked for UTF-8 once, as a whole.
#[derive(Clone, Copy)]
pub(super) struct Body<'a> {
    pub(super) bytes: &'a [u8],
    /// The same bytes, or none if they aren't all UTF-8.
    pub(super) text: &'a str,
}

impl<'a> Body<'a> {
    #[inline]
    pub(super) fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, text: as_text(bytes).unwrap_or_default() }
    }

    #[cfg(feature = "json")]
    #[inline(always)]
    pub(super) fn is_text(&self) -> bool {
        self.text.len() == self.bytes.len()
    }

    #[inline(always)]
    pub(super) fn text(&self, start: usize, end: usize) -> Option<&'a str> {
        self.text.get(start..end).or_else(|| as_text(&self.bytes[start..end]))
    }
}

/// The memory of an [`Arena`]: the stack for a small input, else one block, if it is needed.
pub(super) struct Buffers([u8; 384], Vec<u8>);

impl Buffers {
    #[inline]
    pub(super) fn new() -> Self {
        Self([0; 384], Vec::new())
    }

    #[inline]
    pub(super) fn arena(&mut self) -> Arena<'_> {
        Arena { free: &mut self.0, heap: Some(&mut self.1) }
    }
}

/// Hands out decoded text. Decoding never lengthens it, so room for the rest of the input is enough.
pub(super) struct Arena<'a> {
    free: &'a mut [u8],
    heap: Option<&'a mut Vec<u8>>,
}

impl<'a> Arena<'a> {
    /// Room for `rest` bytes, and for a block to be copied past their end.
    #[inline]
    pub(super) fn room(&mut self, rest: usize) -> &mut [u8] {
        if self.free.len() < rest + BLOCK
            && let Some(heap) = self.heap.take()
        {
            *heap = vec![0; rest + BLOCK];
            self.free = heap;
        }
        self.free
    }

    /// Keeps what was written at the start of the room.
    #[inline]
    pub(super) fn keep(&mut self, length: usize) -> &'a [u8] {
        let (kept, free) = std::mem::take(&mut self.free).split_at_mut(length);
        self.free = free;
        kept
    }
}
