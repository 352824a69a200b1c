//! Scanning bytes eight at a time.
//!
//! Names and values are mostly too short for a call to `memchr` to pay.

const ONES: u64 = u64::from_le_bytes([1; 8]);

/// Marks the bytes below `limit`. Only the lowest mark is exact.
#[inline(always)]
pub(crate) fn below(word: u64, limit: u8) -> u64 {
    word.wrapping_sub(ONES * u64::from(limit)) & !word & (ONES << 7)
}

#[inline(always)]
pub(crate) fn equal(word: u64, byte: u8) -> u64 {
    below(word ^ (ONES * u64::from(byte)), 1)
}

/// [`slice::starts_with`], with no call for a short prefix.
#[inline(always)]
pub(crate) fn starts_like(bytes: &[u8], other: &[u8], length: usize) -> bool {
    match (bytes.first_chunk(), other.first_chunk()) {
        (Some(one), Some(other)) if length <= 8 => {
            (u64::from_le_bytes(*one) ^ u64::from_le_bytes(*other)).trailing_zeros() as usize >= 8 * length
        }
        _ => other.get(..length).is_some_and(|prefix| bytes.starts_with(prefix)),
    }
}

/// The position of the first byte from `at` on that `marks` marks, or the length.
#[inline(always)]
pub(crate) fn find(bytes: &[u8], mut at: usize, marks: impl Fn(u64) -> u64) -> usize {
    while let Some(chunk) = chunk_at(bytes, at) {
        let marked = marks(u64::from_le_bytes(*chunk));
        if marked != 0 {
            return at + marked.trailing_zeros() as usize / 8;
        }
        at += 8;
    }
    while bytes.get(at).is_some_and(|byte| marks(u64::from(*byte)) & 0x80 == 0) {
        at += 1;
    }
    at
}

#[inline(always)]
pub(crate) fn chunk_at<const N: usize>(bytes: &[u8], at: usize) -> Option<&[u8; N]> {
    // No position has the top bit set. Saying so spares the check that the sum doesn't overflow.
    let at = at & isize::MAX as usize;
    bytes.get(at..at + N)?.first_chunk()
}

/// Whether `marks` marks any byte. The last word overlaps the others, so there is no tail to loop over.
#[inline(always)]
pub(crate) fn any(bytes: &[u8], marks: impl Fn(u64) -> u64) -> bool {
    let word = |bytes: &[u8; 8]| marks(u64::from_le_bytes(*bytes));
    match *bytes {
        [] => false,
        [a] | [a, _] | [a, _, _] => {
            let (b, c) = (bytes[bytes.len() / 2], bytes[bytes.len() - 1]);
            marks(u64::from(u32::from_le_bytes([a, b, c, c]))) & 0x80_8080 != 0
        }
        [a, b, c, d, ..] if bytes.len() < 8 => {
            bytes.last_chunk().is_some_and(|&[e, f, g, h]| word(&[a, b, c, d, e, f, g, h]) != 0)
        }
        _ if bytes.len() <= 16 => {
            bytes.first_chunk().map_or(0, word) | bytes.last_chunk().map_or(0, word) != 0
        }
        _ => bytes.as_chunks().0.iter().chain(bytes.last_chunk()).any(|chunk| word(chunk) != 0),
    }
}

#[inline(always)]
pub(crate) fn is_ascii(text: &str) -> bool {
    !any(text.as_bytes(), |word| word & (ONES << 7))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::stops::Stops;

    #[test]
    fn words_agree_with_bytes() {
        for (length, position, byte) in
            (0..36).flat_map(|n| (0..n).flat_map(move |at| (0..=255).map(move |b| (n, at, b))))
        {
            for filler in [b'a', b'\x0e', 0x80, 0xff] {
                let mut bytes = vec![filler; length];
                bytes[position] = byte;
                let marks = |word| below(word, 0x0e) | equal(word, b'=');
                let first = bytes.iter().position(|b| *b < 0x0e || *b == b'=');
                assert_eq!(find(&bytes, 0, marks), first.unwrap_or(length), "{bytes:?}");
                assert_eq!(any(&bytes, marks), first.is_some(), "{bytes:?}");
                let stops = Stops { flip: 0, last: 0x0d, also: Some(b'=') };
                assert_eq!(stops.find(&bytes, 0), first.unwrap_or(length), "{bytes:?}");
                let plain = vec![filler; length];
                assert_eq!(starts_like(&bytes, &plain, length / 2), bytes.starts_with(&plain[..length / 2]));
                if let Ok(text) = std::str::from_utf8(&bytes) {
                    assert_eq!(is_ascii(text), text.is_ascii());
                }
            }
        }
    }
}
