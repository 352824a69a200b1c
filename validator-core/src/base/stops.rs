//! Finds the next byte that a scanner must look at: with SSE2 16 bytes at a time, and elsewhere 8.

use super::swar;

pub(crate) const HAS_VECTORS: bool = cfg!(all(target_arch = "x86_64", target_feature = "sse2"));

/// How many bytes are looked at in one step.
pub(crate) const BLOCK: usize = if HAS_VECTORS { 16 } else { 8 };

/// A set of bytes: those that are at most `last` once the bits of `flip` are flipped, and one more.
#[derive(Clone, Copy)]
pub(crate) struct Stops {
    pub(crate) flip: u8,
    pub(crate) last: u8,
    pub(crate) also: Option<u8>,
}

impl Stops {
    #[inline(always)]
    fn has(self, byte: u8) -> bool {
        byte ^ self.flip <= self.last || Some(byte) == self.also
    }

    /// A bit for each byte of the set.
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    #[inline(always)]
    fn marks(self, block: &[u8; BLOCK]) -> u64 {
        use safe_arch::{cmp_eq_mask_i8_m128i as equal, m128i, min_u8_m128i, move_mask_i8_m128i};
        let (block, all) = (m128i::from(*block), |byte: u8| m128i::from([byte; BLOCK]));
        let flipped = block ^ all(self.flip);
        let low = equal(min_u8_m128i(flipped, all(self.last)), flipped);
        u64::from(move_mask_i8_m128i(self.also.map_or(low, |also| low | equal(block, all(also)))) as u32)
    }

    /// Eight bits for each byte, of which one is set for the first byte of the set.
    #[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
    #[inline(always)]
    fn marks(self, block: &[u8; BLOCK]) -> u64 {
        let word = u64::from_le_bytes(*block);
        let low = swar::below(word ^ u64::from_le_bytes([self.flip; 8]), self.last + 1);
        self.also.map_or(low, |also| low | swar::equal(word, also))
    }

    #[cfg(not(all(target_arch = "x86_64", target_feature = "avx2")))]
    #[inline(always)]
    fn marks_of_two(self, blocks: &[u8; 2 * BLOCK]) -> u64 {
        let blocks = blocks.as_chunks().0;
        self.marks(&blocks[0]) | self.marks(&blocks[1]) << BLOCK
    }

    #[cfg(all(target_arch = "x86_64", target_feature = "avx2"))]
    #[inline(always)]
    fn marks_of_two(self, blocks: &[u8; 2 * BLOCK]) -> u64 {
        use safe_arch::{cmp_eq_mask_i8_m256i as equal, m256i, min_u8_m256i, move_mask_i8_m256i};
        let (block, all) = (m256i::from(*blocks), |byte: u8| m256i::from([byte; 2 * BLOCK]));
        let flipped = block ^ all(self.flip);
        let low = equal(min_u8_m256i(flipped, all(self.last)), flipped);
        u64::from(move_mask_i8_m256i(self.also.map_or(low, |also| low | equal(block, all(also)))) as u32)
    }

    #[inline(always)]
    fn first(self, block: &[u8; BLOCK]) -> Option<usize> {
        let marks = self.marks(block);
        (marks != 0).then(|| marks.trailing_zeros() as usize / if HAS_VECTORS { 1 } else { 8 })
    }

    /// The position of the first such byte from `at` on, or the length.
    #[inline(always)]
    pub(crate) fn find(self, bytes: &[u8], mut at: usize) -> usize {
        while let Some(block) = swar::chunk_at(bytes, at) {
            match self.first(block) {
                Some(first) => return at + first,
                None => at += BLOCK,
            }
        }
        while bytes.get(at).is_some_and(|byte| !self.has(*byte)) {
            at += 1;
        }
        at
    }

    /// Whether there is such a byte, or none if there are too few bytes to tell quickly.
    #[inline(always)]
    pub(crate) fn any(self, bytes: &[u8]) -> Option<bool> {
        let last = self.marks(bytes.last_chunk().filter(|_| HAS_VECTORS)?);
        Some(bytes.as_chunks().0.iter().fold(last, |all, block| all | self.marks(block)) != 0)
    }

    /// A bit for each of the first 32 bytes, where there are vector instructions to find them with.
    #[inline(always)]
    pub(crate) fn bits(self, bytes: &[u8]) -> Option<u32> {
        bytes.first_chunk().filter(|_| HAS_VECTORS).map(|blocks| self.marks_of_two(blocks) as u32)
    }

    /// As [`find`](Self::find), for text that is often longer than a block: it takes two at a time.
    #[cfg(feature = "json")]
    #[inline(always)]
    pub(crate) fn find_far(self, bytes: &[u8], mut at: usize) -> usize {
        while HAS_VECTORS && let Some(blocks) = swar::chunk_at::<{ 2 * BLOCK }>(bytes, at) {
            match self.marks_of_two(blocks) {
                0 => at += 2 * BLOCK,
                marks => return at + marks.trailing_zeros() as usize,
            }
        }
        self.find(bytes, at)
    }

    /// Copies the bytes before the first such byte, through `change`, and moves both positions past them.
    /// `out` must have room for a block more.
    #[inline(always)]
    pub(crate) fn copy_until(
        self,
        (bytes, at): (&[u8], &mut usize),
        (out, length): (&mut [u8], &mut usize),
        change: impl Fn(u8) -> u8,
    ) {
        while let Some(block) = swar::chunk_at::<BLOCK>(bytes, *at) {
            out[*length..][..BLOCK].copy_from_slice(&block.map(&change));
            if let Some(plain) = self.first(block) {
                (*at, *length) = (*at + plain, *length + plain);
                return;
            }
            (*at, *length) = (*at + BLOCK, *length + BLOCK);
        }
        while let Some(byte) = bytes.get(*at).filter(|byte| !self.has(**byte)) {
            out[*length] = change(*byte);
            (*at, *length) = (*at + 1, *length + 1);
        }
    }
}

/// The stops of a text, found 64 bytes at a time. Unlike in a search from each position, looking
/// at a block doesn't wait for the last stop. Without vector instructions, or in a short text, it finds none.
pub(crate) struct Marks<'a> {
    bytes: &'a [u8],
    /// Where the block starts, and a bit for each stop in it.
    start: usize,
    bits: u64,
}

impl<'a> Marks<'a> {
    #[inline(always)]
    pub(crate) fn new(bytes: &'a [u8], from: usize) -> Self {
        Self { bytes, start: from.wrapping_sub(64), bits: 0 }
    }

    /// The first stop from `from` on. All calls must give the same set, and none may go back.
    #[inline(always)]
    pub(crate) fn find(&mut self, stops: Stops, mut from: usize) -> Option<usize> {
        loop {
            let offset = from.wrapping_sub(self.start);
            if offset < 64 {
                match self.bits >> offset {
                    0 => from = self.start + 64,
                    bits => return Some(from + bits.trailing_zeros() as usize),
                }
            }
            let block;
            (self.start, block) = match swar::chunk_at::<64>(self.bytes, self.start.wrapping_add(64)) {
                Some(next) => (self.start.wrapping_add(64), next),
                None if from < self.bytes.len() => {
                    (self.bytes.len().checked_sub(64)?, self.bytes.last_chunk()?)
                }
                None => return None,
            };
            self.bits = u64::from(stops.bits(block)?) | u64::from(stops.bits(&block[32..])?) << 32;
        }
    }
}
