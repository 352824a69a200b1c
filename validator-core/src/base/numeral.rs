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
