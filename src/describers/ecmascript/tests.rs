//! How patterns are spelled. `tests/it/json_schema/conformance` runs them in a real engine.

use super::{Target, translate};

fn json(regex: &str) -> Option<String> {
    translate(regex, Target::JsonSchema)
}

#[test]
fn what_both_syntaxes_share_is_kept() {
    for regex in [r"^[A-Z]{2,3}-[0-9]+$", r"(?:a|b)\.[^\]\-x]\x41\p{Lu}", "[(?{]", "^[a-z_.-]+$", r"(^|,)a\n"]
    {
        assert_eq!(json(regex).as_deref(), Some(regex));
    }
}

#[test]
fn other_spellings_are_changed() {
    for (regex, expected) in [
        (r"\A(?P<n>\pL)\-\#]}a{1, 2}?\z", r"^(\p{L})-#\]\}a{1,2}$"),
        (r"^\d.\S\x{41}[]a]$", r"^\p{Nd}[^\n]\P{White_Space}A[\]a]$"),
        ("^[a-z]++$", "^[a-z]+$"),
        ("^a{2}{3}$", "^(?:a{2}){3}$"),
        (r"^[^\W_]$", r"^[^\x00-\x2F\x3A-\x40\x5B-\x60\x7B-\x7F]$"),
    ] {
        assert_eq!(json(regex).as_deref(), Some(expected));
    }
}

#[test]
fn openapi_gets_no_properties() {
    assert_eq!(translate(r"^\d+$", Target::OpenApi).as_deref(), Some(r"^[^\x00-\x2F\x3A-\x7F]+$"));
}

#[test]
fn what_would_mean_something_else_is_left_out() {
    for regex in ["(?i)a", "[[:alpha:]]", "[a-z&&b]", r"\p{Greek}", r"\<a", r"\b{start}", r"\ba", "^*"] {
        assert_eq!(json(regex), None, "{regex}");
    }
}

#[test]
fn a_pattern_that_takes_linear_time_is_written_as_it_is() {
    for regex in [
        "^[a-z0-9]+(-[a-z0-9]+)*$",
        r"^([a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?\.)+[a-z]{2,63}$",
        r"^((25[0-5]|2[0-4][0-9]|1?[0-9]?[0-9])\.){3}(25[0-5]|2[0-4][0-9]|1?[0-9]?[0-9])$",
        "^([^/]*/)*[a-z]+$",
        "^[a-z]{1,5000}$",
        "(^a+$)|(^b+$)",
        "[a-z]+",
        "[0-9]{5}",
    ] {
        assert_eq!(json(regex).as_deref(), Some(regex));
    }
}

#[test]
fn one_that_takes_polynomial_time_checks_only_short_texts() {
    assert_eq!(json("[a-z]+@").as_deref(), Some(r"^[\s\S]{1000}|[a-z]+@"));
    assert_eq!(json("^[a-z]*a[a-z]*b[a-z]*c$").as_deref(), Some(r"^[\s\S]{200}|^[a-z]*a[a-z]*b[a-z]*c$"));
}

#[test]
fn one_that_could_take_longer_is_left_out() {
    let optional = format!("^{}a{{40}}$", "a?".repeat(40));
    for regex in [
        r"^(.*/)*[a-z]+\.txt$",
        "^(a+)+$",
        "^(a|aa)+$",
        "^(a|a){1,50}$",
        r"^(\w+\s?)*$",
        r"^(\d|[0-9])+$",
        "^(a*)*$",
        "^(a*b?)*$",
        "^(|){40}a$",
        "^.*.*.*.*.*x$",
        "(a+)+b",
        &optional,
    ] {
        assert_eq!(json(regex), None, "{regex}");
    }
}
