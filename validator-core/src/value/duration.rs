//! Lengths of time, as `1h 30m` or in ISO 8601's `PT90M`.

use std::time::Duration;

use super::numeral::{self, Numeral};
use super::{Notation, Value};
use crate::Issue;
use crate::issue::templates::{DURATION_MONTHS, DURATION_RANGE, DURATION_UNIT, INVALID_DURATION};
use crate::locale::text::narrowed;

const SECOND: u128 = 1_000_000_000;

/// Each unit's nanoseconds and names, of which the first is written. Months and years have no length.
const UNITS: [(u128, &str); 9] = [
    (0, "y yr yrs year years mo mon month months"),
    (604_800 * SECOND, "w wk wks week weeks"),
    (86_400 * SECOND, "d day days"),
    (3_600 * SECOND, "h hr hrs hour hours"),
    (60 * SECOND, "m min mins minute minutes"),
    (SECOND, "s sec secs second seconds"),
    (1_000_000, "ms msec millis millisecond milliseconds"),
    (1_000, "us µs μs usec micros microsecond microseconds"),
    (1, "ns nsec nanos nanosecond nanoseconds"),
];

impl Value for Duration {
    #[inline]
    fn from_text(text: &str, notation: &Notation<'_>) -> Result<Self, Issue> {
        let text = narrowed(text.trim());
        let mut sum = Sum::default();
        match text.strip_prefix(['P', 'p']) {
            // ISO allows a decimal comma, and its spelling is the same in every locale.
            Some(iso) => {
                let iso = iso.to_ascii_lowercase().replace(',', ".");
                let (days, time) = iso.split_once('t').unwrap_or((&iso, ""));
                sum.add(&days.replace('m', "mo"), &Notation::default())?;
                sum.add(time, &Notation::default())?;
            }
            None => sum.add(&text, notation)?,
        }
        let seconds = u64::try_from(sum.nanos / SECOND).map_err(|_| DURATION_RANGE.issue())?;
        if sum.units == 0 { Err(unreadable()) } else { Ok(Self::new(seconds, (sum.nanos % SECOND) as u32)) }
    }

    #[inline]
    fn to_text(&self, _: &Notation<'_>) -> String {
        let (mut rest, mut parts) = (self.as_nanos(), Vec::new());
        for (length, names) in &UNITS[2..] {
            if rest >= *length {
                parts.push(format!("{}{}", rest / length, names.split(' ').next().unwrap_or_default()));
            }
            rest %= length;
        }
        if parts.is_empty() { "0s".to_owned() } else { parts.join(" ") }
    }
}

#[derive(Default)]
struct Sum {
    nanos: u128,
    /// A bit for each of the [`UNITS`] so far. One that comes twice is a slip, as in `1m 30m`.
    units: u16,
}

impl Sum {
    /// Adds each number and unit in the text.
    #[inline]
    fn add(&mut self, mut text: &str, notation: &Notation<'_>) -> Result<(), Issue> {
        while !text.is_empty() {
            let (number, rest) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
            let (name, rest) = rest.split_at(rest.find(|c: char| !c.is_alphabetic()).unwrap_or(rest.len()));
            text = rest.strip_prefix(", ").unwrap_or(rest).trim_start();

            let machine = numeral::machine_form(number.trim_end(), notation);
            let number = machine.as_deref().and_then(Numeral::read).filter(|number| !number.negative);
            let number = number.ok_or_else(unreadable)?;
            let is_named = |names: &str| names.split(' ').any(|known| known.eq_ignore_ascii_case(name));
            let unit = match UNITS.iter().position(|(_, names)| is_named(names)) {
                _ if name.is_empty() => return Err(DURATION_UNIT.issue().with_param("example", "30s")),
                // Other programs take a capital `M` for months.
                _ if name == "M" => return Err(unreadable()),
                Some(0) if number.shifted(0) != Some(0) => {
                    return Err(DURATION_MONTHS.issue().with_param("example", "30d"));
                }
                Some(unit) if self.units & (1 << unit) == 0 || unit == 0 => unit,
                _ => return Err(unreadable()),
            };
            self.units |= 1 << unit;
            let sum = nanos(&number, UNITS[unit].0).and_then(|nanos| self.nanos.checked_add(nanos));
            self.nanos = sum.ok_or_else(|| DURATION_RANGE.issue())?;
        }
        Ok(())
    }
}

/// There are none if they would have to be rounded, or don't fit.
#[inline]
fn nanos(number: &Numeral<'_>, unit: u128) -> Option<u128> {
    let places = (-number.significand().1).max(0);
    let divisor = 10_u128.checked_pow(places.try_into().ok()?)?;
    let scaled = number.shifted(places)?.checked_mul(unit)?;
    scaled.is_multiple_of(divisor).then_some(scaled / divisor)
}

#[inline]
fn unreadable() -> Issue {
    INVALID_DURATION.issue().with_param("example", "1h 30m")
}
