//! CLDR's plural categories, by the rules in `locales/plurals.txt` and `locales/ordinals.txt`.

use super::languages;

/// The category, such as `few`, of a number in the machine form.
pub(super) fn category(tag: &str, number: &str, is_ordinal: bool) -> &'static str {
    let table = match is_ordinal {
        true => include_str!("../../locales/ordinals.txt"),
        false => include_str!("../../locales/plurals.txt"),
    };
    let unsigned = number.trim_start_matches('-');
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    let is_met = |condition: &str| {
        let mut all_hold = true;
        for relation in condition.split(' ') {
            match relation {
                "or" if all_hold => break,
                "or" => all_hold = true,
                _ => all_hold &= holds(relation, whole, fraction),
            }
        }
        all_hold
    };
    let rule = languages::row(table, tag).find(|(_, condition)| is_met(condition));
    rule.filter(|_| !number.contains(['e', 'E'])).map_or("other", |(category, _)| category)
}

/// Whether a relation such as `i%100!=12..14` is true of the number with these digits.
fn holds(relation: &str, whole: &str, fraction: &str) -> bool {
    let (left, ranges) = relation.split_once('=').unwrap_or_default();
    let (operand, modulus) = left.split_once('%').unwrap_or((left, ""));
    let operand = match operand.bytes().next() {
        // A rule's ranges hold only whole numbers, so a number with a fraction is in none.
        Some(b'n') if value(fraction) != 0 => return left.ends_with('!'),
        Some(b'v') => fraction.len() as u64,
        Some(b'f') => value(fraction),
        Some(b't') => value(fraction.trim_end_matches('0')),
        _ => value(whole),
    };
    let operand = operand.checked_rem(value(modulus)).unwrap_or(operand);
    let is_inside = |range: &str| {
        let (first, last) = range.split_once('.').unwrap_or((range, range));
        (value(first)..=value(last)).contains(&operand)
    };
    ranges.split(',').any(is_inside) != left.ends_with('!')
}

/// The number that the digits in `text` make. Rules tell huge numbers apart only by their last digits.
fn value(text: &str) -> u64 {
    const HUGE: u64 = 1_000_000_000_000;
    let digits = text.bytes().filter(u8::is_ascii_digit).map(|digit| u64::from(digit - b'0'));
    digits.fold(0, |sum, digit| (sum * 10 + digit).min(HUGE + (sum * 10 + digit) % HUGE))
}
