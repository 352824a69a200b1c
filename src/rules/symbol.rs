//! A currency sign or a unit beside a number.

use formwork_core::private::invisible::is_direction_mark;
use formwork_core::private::locale::narrowed;
use formwork_core::private::templates::{INTEGER_SYMBOL, NUMBER_SYMBOL};

use crate::{Issue, Kind};

/// The text of a number of this kind, without one of `symbols` before or after it. A sign may stand on
/// either side of a leading symbol. Text with no digits is left for the number's own reader to refuse.
#[inline]
pub fn without_symbol(text: &str, symbols: &[&str], kind: Kind) -> Result<String, Issue> {
    let is_gap = |c: char| c.is_whitespace() || is_direction_mark(c);
    let text = narrowed(text.trim_matches(is_gap));
    if !text.contains(char::is_numeric) {
        return Ok(text.into());
    }
    let (sign, unsigned) = text.split_at(usize::from(text.starts_with(['+', '-'])));
    let without = |symbol: &&str| {
        let (symbol, unsigned) = (narrowed(symbol), unsigned.trim_start_matches(is_gap));
        // The dot of `Rs.5` ends an abbreviation, and must not be taken for a decimal point.
        let is_cut = |rest: &&str| symbol.ends_with(char::is_alphabetic) && rest.starts_with('.');
        let rest = unsigned.strip_prefix(&*symbol).filter(|rest| !is_cut(rest));
        Some(rest.or_else(|| unsigned.strip_suffix(&*symbol))?.trim_matches(is_gap))
    };
    let number = symbols.iter().filter_map(without).min_by_key(|rest| rest.len()).unwrap_or(unsigned);

    let is_part = |c: char| c.is_numeric() || is_gap(c) || "+-.,\u{66B}".contains(c);
    if number.is_empty() || (number.starts_with(is_part) && number.ends_with(is_part)) {
        return Ok([sign, number].concat());
    }
    let template = if kind == Kind::Integer { &INTEGER_SYMBOL } else { &NUMBER_SYMBOL };
    Err(template.issue().with_param("symbols", symbols.to_vec()))
}
