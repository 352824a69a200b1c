//! `multiple_of`, in decimal arithmetic, where 0.07 is a multiple of 0.01.

use std::iter;

use formwork_core::private::templates::NOT_MULTIPLE;
use formwork_core::private::{Cx, Numeral, Overrides, Path, RuleKind, ValueRef, number_param};

use super::number::Number;
use super::number_fits::NumberFor;
use super::rule;
use crate::{Notation, Value};

/// `multiple_of`, with the step as the digits that were written.
pub fn multiple_of<C: NumberFor<rule::multiple_of>>(
    cx: &mut Cx<'_>,
    at: &Path<'_>,
    part: ValueRef<'_, C>,
    step: &str,
    overrides: &Overrides,
) {
    let step_param = || number_param(step);
    match part.valid().map(C::As::plain) {
        Some(value) if is_multiple(&value.to_text(&Notation::default()), step) => {}
        Some(_) => cx.report_broken_rule(at, overrides, &|| {
            NOT_MULTIPLE.issue().with_param("multiple_of", step_param())
        }),
        None => cx.note(at, RuleKind::MultipleOf, &|| vec![("multiple_of", step_param())]),
    }
}

/// The digits of a step that is an expression.
pub fn digits<N: Number<Value = N>>(step: &N) -> String {
    N::plain(step).to_text(&Notation::default())
}

/// Whether one decimal number is a whole multiple of another. The time taken depends on how many
/// digits they have, never on their exponents.
#[inline]
pub fn is_multiple(value: &str, step: &str) -> bool {
    let (Some(value), Some(step)) = (Numeral::read(value), Numeral::read(step)) else {
        return false;
    };
    let ((value, value_power), (step, step_power)) = (value.significand(), step.significand());
    let step_len = step.clone().count();
    if value.clone().next().is_none() {
        return true;
    }
    if step_len == 0 || value_power < step_power {
        return false;
    }
    // Zeros only add factors of 2 and 5, and the step has fewer than four of those a digit.
    let zeros = (value_power - step_power).min(4 * step_len as i64);
    let dividend = value.chain(iter::repeat_n(0, zeros as usize));
    if step_len > 18 {
        return divides_long(step, dividend);
    }
    let append = |sum: u64, digit: u8| sum * 10 + u64::from(digit);
    let divisor = step.fold(0, append);
    dividend.fold(0, |rest, digit| append(rest, digit) % divisor) == 0
}

/// Long division, on digits.
#[inline]
fn divides_long(divisor: impl Iterator<Item = u8>, dividend: impl Iterator<Item = u8>) -> bool {
    let divisor: Vec<u8> = iter::once(0).chain(divisor).collect();
    let mut rest = vec![0; divisor.len()];
    for digit in dividend {
        rest.remove(0);
        rest.push(digit);
        while rest >= divisor {
            let mut borrow = 0;
            for (digit, taken) in rest.iter_mut().zip(&divisor).rev() {
                let difference = *digit + 10 - taken - borrow;
                (*digit, borrow) = (difference % 10, 1 - difference / 10);
            }
        }
    }
    rest.iter().all(|&digit| digit == 0)
}
