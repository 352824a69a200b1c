//! What the readers of form bodies and JSON share: the input, and a place for decoded text.

use crate::base::swar::{below, word_at};

#[inline(always)]
pub(super) fn has_control(bytes: &[u8]) -> bool {
    crate::base::swar::any(bytes, |word| below(word, b'\r' + 1))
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

/// An input that was checked for UTF-8 once, as a whole.
#[derive(Clone, Copy)]
pub(super) struct Body<'a> {
    pub(super) bytes: &'a [u8],
    text: Option<&'a str>,
}

impl<'a> Body<'a> {
    #[inline]
    pub(super) fn new(bytes: &'a [u8]) -> Self {
        let text = std::str::from_utf8(bytes).ok();
        Self { bytes, text }
    }

    #[cfg(feature = "json")]
    #[inline(always)]
    pub(super) fn is_text(&self) -> bool {
        self.text.is_some()
    }

    #[inline(always)]
    pub(super) fn text(&self, start: usize, end: usize) -> Option<&'a str> {
        match self.text {
            Some(text) => text.get(start..end),
            None => std::str::from_utf8(&self.bytes[start..end]).ok(),
        }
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
    /// Room for `rest` bytes, and for a word to be copied past their end.
    #[inline]
    pub(super) fn room(&mut self, rest: usize) -> &mut [u8] {
        if self.free.len() < rest + 8
            && let Some(heap) = self.heap.take()
        {
            *heap = vec![0; rest + 8];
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

/// Copies bytes up to the first that `marks` marks, through `change`, and moves both positions past them.
#[inline(always)]
pub(super) fn copy_until(
    (bytes, at): (&[u8], &mut usize),
    (out, length): (&mut [u8], &mut usize),
    marks: impl Fn(u64) -> u64,
    change: impl Fn(u64) -> u64,
) {
    while let Some(word) = word_at(bytes, *at).copied().map(u64::from_le_bytes) {
        out[*length..*length + 8].copy_from_slice(&change(word).to_le_bytes());
        if marks(word) != 0 {
            let plain = marks(word).trailing_zeros() as usize / 8;
            (*at, *length) = (*at + plain, *length + plain);
            return;
        }
        (*at, *length) = (*at + 8, *length + 8);
    }
    while let Some(byte) = bytes.get(*at).copied().map(u64::from).filter(|byte| marks(*byte) & 0x80 == 0) {
        out[*length] = change(byte) as u8;
        (*at, *length) = (*at + 1, *length + 1);
    }
}
