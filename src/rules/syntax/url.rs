//! Absolute URLs, as the WHATWG URL Standard's parser takes them.
//!
//! That parser also repairs its input: it drops or escapes white space and control characters, and
//! takes any number of slashes before a host. A rule leaves the text as it is, so it refuses those.

use formwork_core::private::is_host_and_port;

use super::is_ipv6;

/// The standard's special schemes, but for `file`. They mean nothing without a host.
const WEB_SCHEMES: [&str; 5] = ["http", "https", "ws", "wss", "ftp"];

/// The scheme of a valid absolute URL, in the letter case in which it was written.
#[inline]
pub(crate) fn url_scheme(text: &str) -> Option<&str> {
    let (scheme, rest) = text.split_once(':')?;
    let in_scheme = |byte: u8| byte.is_ascii_alphanumeric() || matches!(byte, b'+' | b'-' | b'.');
    let is_web = WEB_SCHEMES.iter().any(|web| web.eq_ignore_ascii_case(scheme));
    let is_file = scheme.eq_ignore_ascii_case("file");
    let fits = match rest.strip_prefix("//") {
        Some(rest) => {
            let ends = |c| matches!(c, '/' | '?' | '#') || (c == '\\' && (is_web || is_file));
            let authority = rest.split(ends).next().unwrap_or_default();
            !rest.is_empty()
                && if is_file { is_file_host(authority) } else { is_authority(authority, is_web) }
        }
        None => !is_web && !rest.is_empty() && !is_host_and_port(text),
    };
    let is_valid = fits
        && scheme.starts_with(|c: char| c.is_ascii_alphabetic())
        && scheme.bytes().all(in_scheme)
        && !rest.contains(is_space_or_control);
    is_valid.then_some(scheme)
}

fn is_space_or_control(c: char) -> bool {
    c.is_whitespace() || c.is_control()
}

#[inline]
fn is_port(text: &str) -> bool {
    !text.starts_with('+') && text.parse::<u16>().is_ok()
}

#[inline]
fn is_authority(authority: &str, is_web: bool) -> bool {
    let address = authority.rsplit('@').next().unwrap_or_default();
    let (host, port) = match address.rsplit_once(':') {
        Some(parts) if !address.ends_with(']') => parts,
        _ => (address, ""),
    };
    let is_valid = if host.is_empty() { !is_web && authority.is_empty() } else { is_host(host, is_web) };
    is_valid && (port.is_empty() || is_port(port))
}

#[inline]
fn is_file_host(host: &str) -> bool {
    matches!(host.as_bytes(), [] | [b'a'..=b'z' | b'A'..=b'Z', b':' | b'|']) || is_host(host, true)
}

/// Only the host of a special scheme is a domain. That of any other is opaque.
#[inline]
fn is_host(host: &str, is_special: bool) -> bool {
    match host.strip_prefix('[') {
        Some(literal) => literal.strip_suffix(']').is_some_and(is_ipv6),
        None if is_special && host.contains('%') => {
            percent_decoded(host).is_some_and(|host| is_domain(&host))
        }
        None if is_special => is_domain(host),
        None => !host.contains(is_forbidden),
    }
}

fn is_forbidden(c: char) -> bool {
    matches!(c, '#' | '/' | ':' | '<' | '>' | '?' | '@' | '[' | '\\' | ']' | '^' | '|')
}

#[inline]
fn percent_decoded(host: &str) -> Option<String> {
    let mut pieces = host.split('%');
    let mut bytes = Vec::from(pieces.next()?);
    for piece in pieces {
        let (hex, rest) = piece.split_at_checked(2).filter(|(hex, _)| !hex.starts_with('+'))?;
        bytes.push(u8::from_str_radix(hex, 16).ok()?);
        bytes.extend(rest.bytes());
    }
    String::from_utf8(bytes).ok()
}

#[inline]
fn is_domain(host: &str) -> bool {
    if host.contains(|c| c == '%' || is_forbidden(c) || is_space_or_control(c)) {
        return false;
    }
    #[cfg(feature = "url")]
    if !host.is_ascii() || host.contains("--") {
        return formwork_core::private::is_idna_domain(host);
    }
    // Without IDNA's tables, refuse what is plainly no name: bidi controls, non-characters, only soft hyphens.
    let is_barred =
        |c| crate::__private::invisible::is_direction_mark(c) || matches!(c, '\u{fff0}'..='\u{ffff}');
    let name = host.strip_suffix('.').unwrap_or(host);
    let last = name.rsplit('.').next().unwrap_or_default();
    // A host that ends in a number is taken for an IPv4 address.
    match !last.is_empty() && (last.bytes().all(|byte| byte.is_ascii_digit()) || number(last).is_some()) {
        true => is_legacy_ipv4(name),
        false => !host.contains(is_barred) && host.contains(|c| c != '\u{ad}'),
    }
}

/// One to four numbers, of which the last fills all the remaining bytes.
#[inline]
fn is_legacy_ipv4(name: &str) -> bool {
    let count = name.split('.').count();
    let fits = |(position, part)| {
        let bytes = if position + 1 == count { 5 - count } else { 1 };
        number(part).is_some_and(|number| number < 1 << (8 * bytes))
    };
    count <= 4 && name.split('.').enumerate().all(fits)
}

/// A part of an IPv4 address: decimal, octal after `0`, or hexadecimal after `0x`.
#[inline]
fn number(part: &str) -> Option<u64> {
    let (digits, radix) = match part.as_bytes() {
        [] => return None,
        [b'0', b'x' | b'X', ..] => (&part[2..], 16),
        [b'0', ..] => (part, 8),
        _ => (part, 10),
    };
    let push =
        |sum: u64, c: char| Some(sum.saturating_mul(radix.into()).saturating_add(c.to_digit(radix)?.into()));
    digits.chars().try_fold(0, push)
}
