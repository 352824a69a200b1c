//! Words, email addresses and URLs.

use super::{judges, taker};

#[test]
fn marks_and_joiners_are_part_of_a_word() {
    judges(
        taker!(alphanumeric),
        &[
            "हिन्दी",
            "น้ำ",
            "தமிழ்",
            "ខ្មែរ",
            "မြန်မာ",
            "e\u{301}",
            "می\u{200c}خواهم",
            "ශ්\u{200d}රී",
            "葛\u{e0100}",
            "a1",
        ],
        &["\u{301}a", "\u{200d}a", "a b", "a_b", "a\u{200b}b", "1\u{fe0f}\u{20e3}", "👍", "a\u{202e}b"],
    );
}

#[test]
fn international_addresses_are_opt_in() {
    let foreign = [
        "zoë@example.com",
        "ann@münchen.de",
        "用户@例子.广告",
        "अजय@डाटा.भारत",
        "a@हिन्दी.in",
        "a@col·legi.cat",
    ];
    judges(taker!(email), &["ann@example.com"], &foreign);
    judges(taker!(email(international)), &foreign, &[]);
    judges(
        taker!(email(international)),
        &["ann@example.com", "zoë@localhost"],
        &[
            "zoë",
            "zoë@",
            "@ü.de",
            "ü@ü@ü",
            "z\u{a0}ë@a.de",
            "a@ü..de",
            "a@-ü.de",
            "a@\u{301}a.de",
            "a@例子。广告",
            "a\u{202e}b@c.de",
            "a@ü\u{200b}x.de",
            "a@ü/.de",
        ],
    );
    judges(taker!(email(international, dotted)), &["zoë@ü.de"], &["zoë@ü"]);
}

#[test]
fn urls_are_what_a_browser_takes_without_repair() {
    judges(
        taker!(verbatim, url),
        &[
            "https://example.com/img[1].png",
            "https://example.com/a|b^c{d}?100%#\"e\"",
            "HTTP://user:p%40ss@example.com.:8080/a/b;c?d[]=1|2#/e",
            "https://münchen.example/wiki/Köln",
            "http://[2001:db8::1]:80/",
            "http://192.0.2.1?a",
            "http://0x7f.1",
            "http://ex%61mple.com",
            "file:///etc/hosts",
            "postgres://app@db:5432/main",
            "mailto:name@example.com",
            "tel:112",
            "com.example.app:/callback",
        ],
        &[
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
            "http:/example.com",
            "http:///a",
            "http://a b",
            "http://a/b c",
            "http://a/\n",
            "http://a:65536",
            "http://a:b",
            "http://[::g]",
            "http://999.0.0.1",
            "http://a\u{202e}b/",
            "http://a%2Fb",
            "file://a:1/b",
        ],
    );
}

#[cfg(feature = "url")]
#[test]
fn the_url_feature_brings_idna() {
    judges(
        taker!(url),
        &["http://xn--mnchen-3ya.de/", "http://１９２.０.２.１/"],
        &["http://xn--a.com/", "http://a／b/"],
    );
}

#[cfg(feature = "url")]
#[test]
fn urls_agree_with_the_url_crate() {
    let pieces = [
        "a", "b", ".", ".", ":", "@", "/", "\\", "?", "#", "0", "1", "9", "0x", "256", "65536", "%", "%41",
        "%2e", "[", "]", "[::1]", "|", "^", "-", "+", "é", "xn--",
    ];
    let (takes, mut random, mut valid) = (taker!(verbatim, url), fastrand::Rng::with_seed(1), 0);
    for round in 0..20_000 {
        let rest: String = (0..random.usize(1..6)).map(|_| pieces[random.usize(..pieces.len())]).collect();
        let text = format!("{}://{rest}", ["http", "https", "file", "app"][round % 4]);
        // The crate skips further slashes, and departs from the standard on an `@` or a `\` after `app://`.
        let is_special = !text.starts_with("app");
        if !rest.starts_with(['/', '\\']) && (is_special || !rest.contains(['@', '\\'])) {
            assert_eq!(takes(&text), url::Url::parse(&text).is_ok(), "{text}");
            valid += usize::from(takes(&text));
        }
    }
    assert!(valid > 4_000, "{valid}");
}
