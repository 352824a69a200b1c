//! Exact decimals, which are never rounded.

use rust_decimal::Decimal;

use super::numeral::{self, Numeral};
use super::{Kind, Notation, Value, float};
use crate::Issue;
use crate::issue::templates;

/// Any number of this many digits fits, and so many may follow the point.
const DIGITS: i64 = Decimal::MAX_SCALE as i64;

impl Value for Decimal {
    const KIND: Kind = Kind::Number;

    fn from_text(text: &str, notation: &Notation<'_>) -> Result<Self, Issue> {
        let machine = numeral::machine_form(text, notation);
        let Some(number) = machine.as_deref().and_then(Numeral::read) else {
            return Err(float::unreadable(text, notation));
        };
        // The scale that was written, less only such closing zeros as there is no room for.
        let fitted = (0..=number.scale().clamp(0, DIGITS)).rev().find_map(|scale| {
            let mantissa = i128::try_from(number.shifted(scale)?).ok()?;
            let mantissa = if number.negative { -mantissa } else { mantissa };
            Self::try_from_i128_with_scale(mantissa, scale as u32).ok()
        });
        fitted.ok_or_else(|| does_not_fit(&number))
    }

    fn to_text(&self, notation: &Notation<'_>) -> String {
        numeral::localized(self.to_string(), notation)
    }
}

#[cold]
fn does_not_fit(number: &Numeral<'_>) -> Issue {
    let (digits, power) = number.significand();
    let too_large = number.is_whole() || digits.count() as i64 + power > DIGITS + 1;
    let bound = Decimal::MAX.mantissa();
    let (template, name, figure) = match (too_large, number.negative) {
        (true, true) => (&templates::TOO_SMALL, "min", -bound),
        (true, false) => (&templates::TOO_BIG, "max", bound),
        (false, _) => (&templates::NUMBER_TOO_PRECISE, "digits", DIGITS.into()),
    };
    template.issue().with_param(name, figure)
}
