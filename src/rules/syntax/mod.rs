//! Whether text is in a well-known format.

mod email;
mod url;

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};

pub(crate) use self::email::{as_ascii_email, is_dotted_email, is_email, is_hostname};
pub(crate) use self::url::url_scheme;

/// The sorted ranges of the combining marks and joiners that can continue a word. The standard library
/// has no such table, so the derive writes one out where a rule needs it.
pub type Marks = &'static [(char, char)];

fn is_mark(c: char, marks: Marks) -> bool {
    marks.get(marks.partition_point(|(_, last)| *last < c)).is_some_and(|(first, _)| *first <= c)
}

/// Letters and digits of any script, with the marks and joiners that follow them.
#[inline]
pub(crate) fn is_word(text: &str, marks: Marks) -> bool {
    text.char_indices().all(|(at, c)| c.is_alphanumeric() || (at > 0 && is_mark(c, marks)))
}

/// Hexadecimal digits in groups of 8, 4, 4, 4 and 12, of any version.
#[inline]
pub(crate) fn is_uuid(text: &str) -> bool {
    text.len() == 36
        && text.bytes().enumerate().all(|(at, byte)| match at {
            8 | 13 | 18 | 23 => byte == b'-',
            _ => byte.is_ascii_hexdigit(),
        })
}

pub(crate) fn is_ip(text: &str) -> bool {
    text.parse::<IpAddr>().is_ok()
}

pub(crate) fn is_ipv4(text: &str) -> bool {
    text.parse::<Ipv4Addr>().is_ok()
}

pub(crate) fn is_ipv6(text: &str) -> bool {
    text.parse::<Ipv6Addr>().is_ok()
}

/// 12 to 19 digits that pass the Luhn check, perhaps grouped by spaces or hyphens.
#[inline]
pub(crate) fn is_credit_card(text: &str) -> bool {
    let (mut count, mut sum) = (0, 0);
    for group in text.rsplit([' ', '-']) {
        if group.is_empty() {
            return false;
        }
        for byte in group.bytes().rev() {
            if !byte.is_ascii_digit() || count == 19 {
                return false;
            }
            let weighted = u32::from(byte - b'0') << (count % 2);
            sum += weighted / 10 + weighted % 10;
            count += 1;
        }
    }
    count >= 12 && sum > 0 && sum % 10 == 0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn card_numbers() {
        for text in ["4111111111111111", "4111 1111 1111 1111", "3782-822463-10005"] {
            assert!(is_credit_card(text), "{text}");
        }
        for text in ["", "18", "4111111111111112", "0000000000000000", "-4111111111111111"] {
            assert!(!is_credit_card(text), "{text}");
        }
    }
}
