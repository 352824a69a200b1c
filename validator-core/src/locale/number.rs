//! Numbers, between a locale's spelling and the machine form.

use std::borrow::Cow;

use super::text::{self, split_digits};
use crate::base::invisible::is_direction_mark;

/// These two mean the same wherever they are typed.
const ARABIC_DECIMAL: char = '\u{66B}';
const ARABIC_GROUP: char = '\u{66C}';

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Numbers {
    pub(super) decimal: char,
    pub(super) grouping: Option<Grouping>,
    /// The zero of the digits that messages are written in.
    pub(super) zero: char,
    /// The decimal sign and the group separator of amounts of money, where they differ. Both spellings
    /// are read, and the ordinary one is written.
    pub(super) money: Option<(char, char)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Grouping {
    pub(super) separator: char,
    /// How many digits the group before the decimal sign has.
    pub(super) last: u8,
    pub(super) others: u8,
}

impl Numbers {
    pub(super) const MACHINE: Self = Self { decimal: '.', grouping: None, zero: '0', money: None };

    /// Refuses signs that could be taken for each other, or for part of a machine number.
    #[inline]
    pub(super) fn check(&self) -> Result<(), &'static str> {
        let is_sign = |c: char| {
            let c = text::plain(c);
            !(c.is_alphanumeric() || c.is_control() || is_direction_mark(c) || "+-".contains(c))
        };
        self.for_money().map_or(Ok(()), |money| money.check())?;
        let decimal = text::plain(self.decimal);
        if !is_sign(decimal) || [' ', ARABIC_GROUP].contains(&decimal) {
            return Err("the decimal sign must be a mark such as `.` or `,`");
        }
        if text::digit(self.zero).is_none_or(|(_, digit)| digit != '0') {
            return Err("the zero must be the digit zero of some script");
        }
        match self.grouping {
            Some(Grouping { separator, .. })
                if !is_sign(separator) || [decimal, ARABIC_DECIMAL].contains(&text::plain(separator)) =>
            {
                Err("the group separator must be a space or a mark other than the decimal sign")
            }
            Some(Grouping { last, others, .. }) if last.min(others) < 2 => {
                Err("a group must have at least two digits")
            }
            _ => Ok(()),
        }
    }

    #[inline]
    pub(super) fn read<'t>(&self, text: &'t str, machine_first: bool) -> Option<Cow<'t, str>> {
        if !text.is_empty() && split_digits(text).1.is_empty() {
            return Some(Cow::Borrowed(text));
        }
        let text = text::normalize(text)?;
        let (own, money, machine) = (Some(*self), self.for_money(), Some(Self::MACHINE));
        let spellings = if machine_first { [machine, own, money] } else { [own, money, machine] };
        spellings.iter().flatten().find_map(|spelling| spelling.reading(&text)).map(Cow::Owned)
    }

    #[inline]
    fn for_money(&self) -> Option<Self> {
        let (decimal, separator) = self.money?;
        let grouping = self.grouping.map(|grouping| Grouping { separator, ..grouping });
        Some(Self { decimal, grouping, money: None, ..*self })
    }

    #[inline]
    fn reading(&self, text: &str) -> Option<String> {
        let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
        let mut machine = String::with_capacity(text.len());
        machine.push_str(if text.starts_with('-') { "-" } else { "" });

        let (leading, mut rest) = split_digits(unsigned);
        machine.push_str(leading);
        let mut is_grouped = false;
        if let Some(grouping) = self.grouping {
            let own = text::plain(grouping.separator);
            // Where the apostrophe is usual, official texts group with a space.
            let separators = [own, if own == '\'' { ' ' } else { own }, ARABIC_GROUP];
            while let Some(after) = rest.strip_prefix(separators) {
                let group;
                (group, rest) = split_digits(after);
                let size = match rest.starts_with(separators) {
                    true => grouping.others,
                    false => grouping.last,
                };
                if group.len() != usize::from(size) {
                    return None;
                }
                machine.push_str(group);
                is_grouped = true;
            }
            let fits = (1..=usize::from(grouping.others)).contains(&leading.len());
            if is_grouped && (!fits || leading.starts_with('0')) {
                return None;
            }
        }

        let mut fraction = "";
        if let Some(after) = rest.strip_prefix([text::plain(self.decimal), ARABIC_DECIMAL]) {
            (fraction, rest) = split_digits(after);
        }
        if !fraction.is_empty() {
            machine.push_str(if leading.is_empty() { "0." } else { "." });
            machine.push_str(fraction);
        } else if leading.is_empty() {
            return None;
        }

        // Nobody groups digits before an exponent, so German `1.500e3` is a machine number.
        if !rest.is_empty() {
            let exponent = rest.strip_prefix(['e', 'E']).filter(|_| !is_grouped)?;
            let digits = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
            if digits.is_empty() || !split_digits(digits).1.is_empty() {
                return None;
            }
            machine.push_str(rest);
        }
        Some(machine)
    }

    #[inline]
    pub(super) fn write(&self, machine: &str) -> String {
        machine.replace('.', self.decimal.encode_utf8(&mut [0; 4]))
    }

    /// A number as prose has it: grouped, and in the locale's digits.
    #[inline]
    pub(super) fn display(&self, machine: &str) -> String {
        let unsigned = machine.trim_start_matches('-');
        let (whole, rest) = split_digits(unsigned);
        let may_be_year = whole.len() == 4 && rest.is_empty();
        let grouping = self.grouping.filter(|_| !may_be_year && !rest.contains(['e', 'E']));

        let mut shown = machine[..machine.len() - unsigned.len()].to_owned();
        for (position, digit) in whole.chars().enumerate() {
            if let Some(grouping) = grouping
                && position > 0
                && let Some(before_last) = (whole.len() - position).checked_sub(grouping.last.into())
                && before_last % usize::from(grouping.others) == 0
            {
                shown.push(grouping.separator);
            }
            shown.push(digit);
        }
        shown.push_str(&self.write(rest));
        text::with_digits(&shown, self.zero)
    }
}
