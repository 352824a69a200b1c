//! Absolute URLs: RFC 3986's syntax, and what browsers leave unescaped in their address bars.

use super::{is_ipv4, is_ipv6};

/// Schemes that mean nothing without a host.
const WEB_SCHEMES: [&str; 5] = ["http", "https", "ws", "wss", "ftp"];

/// The scheme of a valid absolute URL, in the letter case in which it was written.
pub(crate) fn url_scheme(text: &str) -> Option<&str> {
    let (scheme, rest) = text.split_once(':')?;
    let in_scheme = |c: char| c.is_ascii_alphanumeric() || matches!(c, '+' | '-' | '.');
    let is_web = WEB_SCHEMES.iter().any(|s| s.eq_ignore_ascii_case(scheme));
    let (location, query) = rest.split_at(rest.find(['?', '#']).unwrap_or(rest.len()));
    let path = match location.strip_prefix("//") {
        Some(rest) => {
            let (authority, path) = rest.split_at(rest.find('/').unwrap_or(rest.len()));
            (is_authority(authority, is_web) && !rest.is_empty()).then_some(path)?
        }
        None if is_web || rest.is_empty() || is_host_and_port(text) => return None,
        None => location,
    };
    let valid = scheme.starts_with(|c: char| c.is_ascii_alphabetic())
        && scheme.chars().all(in_scheme)
        && is_escaped(path, ":@/")
        && is_escaped(query, ":@/?#[]{}|^");
    valid.then_some(scheme)
}

/// Whether this is an address that lacks its scheme, like `example.com:8080/a`. The grammar alone
/// would take the host for one.
pub(crate) fn is_host_and_port(text: &str) -> bool {
    text.split_once(':').is_some_and(|(host, rest)| {
        let port = rest.split(['/', '?', '#']).next().unwrap_or_default();
        (host.contains('.') || host.eq_ignore_ascii_case("localhost")) && is_port(port)
    })
}

fn is_port(text: &str) -> bool {
    !text.starts_with('+') && text.parse::<u16>().is_ok()
}

fn is_authority(authority: &str, is_web: bool) -> bool {
    let (user, address) = authority.split_once('@').unwrap_or(("", authority));
    let (host, port) = match address.rsplit_once(':') {
        Some(parts) if !address.ends_with(']') => parts,
        _ => (address, ""),
    };
    let host_is_valid = match host.strip_prefix('[') {
        Some(literal) => literal.strip_suffix(']').is_some_and(is_ipv6),
        None if is_web => is_web_host(host),
        None => is_escaped(host, ""),
    };
    host_is_valid && is_escaped(user, ":") && (port.is_empty() || is_port(port))
}

fn is_web_host(host: &str) -> bool {
    let name = host.strip_suffix('.').unwrap_or(host);
    let in_label = |c: char| c.is_ascii_alphanumeric() || matches!(c, '-' | '_') || is_foreign(c);
    let is_label = |label: &str| !label.is_empty() && label.chars().all(in_label);
    // Browsers take a host that ends in a number for an IPv4 address.
    match name.rsplit('.').next() {
        Some(last) if last.bytes().all(|b| b.is_ascii_digit()) => is_ipv4(name),
        _ => name.split('.').all(is_label),
    }
}

/// Whether all that must be escaped in this part of a URL is, given what else the part allows.
fn is_escaped(part: &str, allowed: &str) -> bool {
    part.char_indices().all(|(at, c)| match c {
        '%' => (part.as_bytes().get(at + 1..at + 3)).is_some_and(|hex| hex.iter().all(u8::is_ascii_hexdigit)),
        'a'..='z' | 'A'..='Z' | '0'..='9' => true,
        _ => "-._~!$&'()*+,;=".contains(c) || allowed.contains(c) || is_foreign(c),
    })
}

/// A character beyond ASCII that may stand unescaped. Those that reorder text may not.
fn is_foreign(c: char) -> bool {
    let reorders = matches!(c, '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    !(c.is_ascii() || c.is_whitespace() || c.is_control() || reorders)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn valid_urls_give_their_scheme() {
        for text in [
            "https://example.com",
            "HTTP://user:p%40ss@example.com.:8080/a/b;c?d[]=1|2#/e",
            "https://münchen.example/wiki/Köln",
            "http://[2001:db8::1]:80/",
            "http://[2001:db8::1]",
            "http://192.0.2.1?a",
            "file:///etc/hosts",
            "postgres://app@db:5432/main",
            "mailto:name@example.com",
            "tel:112",
            "magnet:?xt=urn:a",
            "com.example.app:/callback",
        ] {
            assert_eq!(url_scheme(text), text.split(':').next(), "{text}");
        }
    }

    #[test]
    fn others_give_none() {
        for text in [
            "",
            "example.com",
            "example.com:8080/a",
            "localhost:3000",
            "//example.com",
            "://example.com",
            "1http://example.com",
            "mailto:",
            "app://",
            "http://",
            "http:example.com",
            "http:///a",
            "http://a..b",
            "http://a b",
            "http://a/b c",
            "http://a/\n",
            "http://a/%4",
            "http://a/<b>",
            "http://a\\@b",
            "http://a@b@c",
            "http://a:65536",
            "http://a:b",
            "http://[::g]",
            "http://999.0.0.1",
            "http://a/\u{202e}b",
        ] {
            assert_eq!(url_scheme(text), None, "{text}");
        }
    }
}
