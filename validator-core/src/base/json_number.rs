//! Numbers in JSON's syntax, checked and read eight digits at a time.

use super::swar::chunk_at;

const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);

/// Each of these is a float exactly.
const POWERS_OF_TEN: [f64; 23] = [
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18,
    1e19, 1e20, 1e21, 1e22,
];

/// How many of a word's first bytes are digits.
#[inline(always)]
fn leading_digits(word: u64) -> usize {
    let values = word ^ ZEROS;
    let too_big =
        (values.wrapping_add(u64::from_le_bytes([0x76; 8])) | values) & u64::from_le_bytes([0x80; 8]);
    too_big.trailing_zeros() as usize / 8
}

/// The position after the digits that start at `at`.
#[cfg(feature = "json")]
#[inline(always)]
pub(crate) fn skip_digits(bytes: &[u8], mut at: usize) -> usize {
    while let Some(word) = chunk_at(bytes, at) {
        let count = leading_digits(u64::from_le_bytes(*word));
        at += count;
        if count < 8 {
            return at;
        }
    }
    while bytes.get(at).is_some_and(u8::is_ascii_digit) {
        at += 1;
    }
    at
}

/// Appends the digits at `at` to `sum`, which may wrap, and gives the position after them.
#[inline(always)]
fn add_digits(bytes: &[u8], mut at: usize, sum: &mut u64) -> usize {
    const SCALES: [u64; 9] = [1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000];
    while let Some(word) = chunk_at(bytes, at).copied().map(u64::from_le_bytes) {
        let count = leading_digits(word);
        // Neighbours are joined three times: into pairs, fours and all eight.
        let digits = (word ^ ZEROS).checked_shl(64 - 8 * count as u32).unwrap_or(0);
        let pairs = (digits.wrapping_mul(10 << 8 | 1) >> 8) & 0x00FF_00FF_00FF_00FF;
        let fours = (pairs.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_FFFF_0000_FFFF;
        *sum = sum.wrapping_mul(SCALES[count]).wrapping_add(fours.wrapping_mul(10_000 << 32 | 1) >> 32);
        at += count;
        if count < 8 {
            return at;
        }
    }
    add_few_digits(bytes, at, sum)
}

#[inline(always)]
fn add_few_digits(bytes: &[u8], mut at: usize, sum: &mut u64) -> usize {
    while let Some(digit @ b'0'..=b'9') = bytes.get(at) {
        (*sum, at) = (sum.wrapping_mul(10).wrapping_add(u64::from(digit - b'0')), at + 1);
    }
    at
}

/// A number of at most eight digits with no sign or exponent, as most are: the digits, and in the last four
/// bits one more than how many stand after the point. The scanner keeps it, so that they are read only once.
#[derive(Clone, Copy)]
pub(crate) struct Short(pub(crate) u32);

impl Short {
    /// Reads the number that `bytes` start with if it is such a one, and gives its length too.
    #[cfg(feature = "json")]
    #[inline(always)]
    pub(crate) fn read(bytes: &[u8; 9]) -> Option<(Self, usize)> {
        let mut digits = 0;
        let point = add_few_digits(bytes, 0, &mut digits);
        let end =
            if *bytes.get(point)? == b'.' { add_few_digits(bytes, point + 1, &mut digits) } else { point };
        let is_valid = point > 0 && (point == 1 || bytes[0] != b'0') && end != point + 1;
        let scale = (end - point).max(1) as u32;
        (is_valid && bytes.get(end)? | 0x20 != b'e').then_some((Self((digits as u32) << 4 | scale), end))
    }
}

/// A number type that has a quick way to read most JSON numbers. Where that gives a value, it is the
/// correctly rounded one, and the one that serde_json gives.
pub(crate) trait QuickNumber: Sized {
    /// Reads the valid JSON number that `bytes` start with, and gives its length too.
    fn read_quickly(bytes: &[u8]) -> Option<(Self, usize)>;

    fn of_short(short: Short) -> Option<Self>;
}

impl QuickNumber for f64 {
    /// The digits and the power of ten are both floats exactly, so one division rounds correctly.
    #[inline(always)]
    fn read_quickly(bytes: &[u8]) -> Option<(Self, usize)> {
        let (sign, mut digits) = (usize::from(*bytes.first()? == b'-'), 0);
        let point = add_few_digits(bytes, sign, &mut digits);
        let end =
            if bytes.get(point) == Some(&b'.') { add_digits(bytes, point + 1, &mut digits) } else { point };
        if end > 19 || digits > 1 << 53 || bytes.get(end).is_some_and(|byte| byte | 0x20 == b'e') {
            return None;
        }
        let size = digits as i64 as Self / POWERS_OF_TEN[(end - point).saturating_sub(1)];
        Some((Self::from_bits(size.to_bits() | (sign as u64) << 63), end))
    }

    #[inline(always)]
    fn of_short(Short(short): Short) -> Option<Self> {
        Some(Self::from(short >> 4) / POWERS_OF_TEN[(short & 15).checked_sub(1)? as usize])
    }
}

impl QuickNumber for f32 {
    #[inline(always)]
    fn read_quickly(bytes: &[u8]) -> Option<(Self, usize)> {
        f64::read_quickly(bytes).and_then(|(wide, length)| Some((narrowed(wide)?, length)))
    }

    #[inline(always)]
    fn of_short(short: Short) -> Option<Self> {
        narrowed(f64::of_short(short)?)
    }
}

/// Rounding twice is only wrong if the first rounding lands halfway between two `f32`s.
#[inline(always)]
fn narrowed(wide: f64) -> Option<f32> {
    (wide.to_bits() & ((1 << 29) - 1) != 1 << 28).then_some(wide as f32)
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl QuickNumber for $integer {
            #[inline]
            fn read_quickly(bytes: &[u8]) -> Option<(Self, usize)> {
                read_integer(bytes).and_then(|(value, length)| Some((value.try_into().ok()?, length)))
            }

            #[inline]
            fn of_short(Short(short): Short) -> Option<Self> {
                (short >> 4).try_into().ok().filter(|_| short & 15 == 1)
            }
        }
    )*};
}
integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

#[inline]
fn read_integer(bytes: &[u8]) -> Option<(i64, usize)> {
    let (is_negative, mut size) = (*bytes.first()? == b'-', 0);
    let end = add_few_digits(bytes, usize::from(is_negative), &mut size);
    let is_plain =
        end <= 18 && !matches!(bytes.get(end), Some(b'.' | b'e' | b'E')) && !(is_negative && size == 0);
    is_plain.then(|| (if is_negative { -(size as i64) } else { size as i64 }, end))
}
