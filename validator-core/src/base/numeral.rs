//! A decimal number as it was written: exact, and of any size.

/// A number in HTML's syntax, which may also start with `+` or end with `.`.
#[derive(Clone, Copy, Debug)]
pub struct Numeral<'a> {
    pub(crate) negative: bool,
    whole: &'a str,
    fraction: &'a str,
    exponent: i64,
}

/// Greater exponents are taken for this one. No text has enough digits to tell them apart.
const MAX_EXPONENT: i64 = 1 << 56;

impl<'a> Numeral<'a> {
    /// `None` for any other text.
    pub fn read(text: &'a str) -> Option<Self> {
        let (negative, rest) = sign(text);
        let (whole, rest) = digits(rest);
        let (fraction, rest) = rest.strip_prefix('.').map_or(("", rest), digits);
        let exponent = match rest {
            "" => 0,
            _ => exponent(rest.strip_prefix(['e', 'E'])?)?,
        };
        (!whole.is_empty() || !fraction.is_empty()).then_some(Self { negative, whole, fraction, exponent })
    }

    /// How many decimal places were written. It is negative for `1e3`.
    pub(crate) fn scale(&self) -> i64 {
        self.fraction.len() as i64 - self.exponent
    }

    /// The digits with no zeros at either end, and the power of ten to multiply them by. Zero has
    /// no digits and the power 0.
    pub fn significand(&self) -> (impl Iterator<Item = u8> + Clone + use<'a>, i64) {
        let written = self.whole.bytes().chain(self.fraction.bytes());
        let trailing = written.clone().rev().take_while(|&b| b == b'0').count();
        let kept = self.whole.len() + self.fraction.len() - trailing;
        let power = match kept {
            0 => 0,
            _ => trailing as i64 - self.scale(),
        };
        let digits = written.take(kept).map(|b| b - b'0');
        (digits.skip_while(|&digit| digit == 0), power)
    }

    /// The magnitude times `10^places`, if that is a whole number that fits.
    pub(crate) fn shifted(&self, places: i64) -> Option<u128> {
        let (mut digits, power) = self.significand();
        let magnitude =
            digits.try_fold(0_u128, |sum, digit| sum.checked_mul(10)?.checked_add(digit.into()))?;
        magnitude.checked_mul(10_u128.checked_pow(u32::try_from(power + places).ok()?)?)
    }

    /// The nearest float that has `precision` bits, and none below `2^least`. A tie goes to the even one.
    ///
    /// It is for WebAssembly, where the standard library's reader would add a table of 10 KB.
    #[inline]
    #[must_use]
    pub fn to_float(&self, precision: i64, least: i64) -> f64 {
        // No tie between two floats has more digits, so of the later ones it only matters that they exist.
        const KEPT: usize = 800;
        let ((digits, power), sign) = (self.significand(), if self.negative { -1.0 } else { 1.0 });
        let count = digits.clone().count();
        let point = count as i64 + power;
        if count == 0 || !(-330..=310).contains(&point) {
            return sign * if point > 0 { f64::INFINITY } else { 0.0 };
        }
        let mut all = vec![0; (-point).max(0) as usize];
        digits.take(KEPT).chain((count > KEPT).then_some(1)).for_each(|digit| all.push(u64::from(digit)));
        all.resize(all.len().max(point.max(0) as usize), 0);
        let (whole, fraction) = all.split_at_mut(point.max(0) as usize);

        // Dividing the whole part gives its bits from the last, and multiplying the fraction from the first.
        let divide = |rest: u64, digit: &mut u64| {
            let sum = rest * 10 + *digit;
            *digit = sum >> 32;
            sum & 0xFFFF_FFFF
        };
        let multiply = |carry: u64, digit: &mut u64| {
            let sum = (*digit << 32) + carry;
            *digit = sum % 10;
            sum / 10
        };
        let mut words = Vec::new();
        while whole.iter().any(|digit| *digit > 0) {
            words.push(whole.iter_mut().fold(0, divide));
        }
        let (mut bits, mut exponent) = (0_u128, 32 * words.len() as i64);
        while bits >> 64 == 0 {
            let word = words.pop().unwrap_or_else(|| fraction.iter_mut().rev().fold(0, multiply));
            (bits, exponent) = (bits << 32 | u128::from(word), exponent - 32);
        }
        bits |= u128::from(words.iter().chain(&*fraction).any(|rest| *rest > 0));
        let shift = (i64::from(bits.ilog2()) + 1 - precision).max(least - exponent).min(127);
        let rounded = ((bits + (1 << (shift - 1)) - 1 + (bits >> shift & 1)) >> shift) as u64;
        let factor = if exponent + shift < 0 { 0.5 } else { 2.0 };
        (0..(exponent + shift).abs()).fold(sign * rounded as f64, |value, _| value * factor)
    }

    pub(crate) fn is_whole(&self) -> bool {
        self.significand().1 >= 0
    }
}

fn sign(text: &str) -> (bool, &str) {
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    (text.starts_with('-'), unsigned)
}

fn digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

fn exponent(text: &str) -> Option<i64> {
    let (negative, unsigned) = sign(text);
    let (digits, rest) = digits(unsigned);
    let size = digits.bytes().fold(0, |sum, digit| MAX_EXPONENT.min(sum * 10 + i64::from(digit - b'0')));
    (!digits.is_empty() && rest.is_empty()).then_some(if negative { -size } else { size })
}
