//! Settings past each limit get one issue.

use formwork::{Limits, Schema, input};
use serde_json::Value;

use super::variables;
use crate::support::{only, param};

#[track_caller]
fn limit(limits: Limits, input: impl formwork::Input) -> String {
    let issue = only(Value::parser().limits(limits).parse(input));
    assert_eq!(issue.code(), "limit", "{issue}");
    param(&issue, "limit")
}

#[test]
fn aliases_that_multiply_a_small_file_meet_a_limit() {
    let level = |n: usize| format!("a{n}: &a{n} [{}]\n", format!("*a{}, ", n - 1).repeat(9));
    let levels: String = (1..25).map(level).collect();
    for (first, expected) in
        [("x".into(), "values"), ("[]".into(), "values"), ("1".into(), "values"), ("x".repeat(9000), "bytes")]
    {
        let text = format!("a0: &a0 {first}\n{levels}");
        assert_eq!(limit(Limits::default(), input::yaml(&text)), expected);
        assert_eq!(
            limit(Limits::default(), input::layers().with(input::yaml(&text)).with(input::yaml(&text))),
            expected
        );
    }
    let members: String = (0..1000).map(|n| format!("k{n}: 1, ")).collect();
    assert_eq!(
        limit(Limits::default(), input::yaml(format!("- &a {{{members}}}\n{}", "- <<: *a\n".repeat(5000)))),
        "values"
    );
    let chain: String = (1..1000).map(|n| format!("- &a{n} [*a{}]\n", n - 1)).collect();
    assert_eq!(limit(Limits::default(), input::yaml(format!("- &a0 x\n{chain}"))), "depth");
}

#[test]
fn deep_nesting_meets_a_limit_however_high_that_is() {
    for limits in [Limits::default(), Limits::default().depth(usize::MAX)] {
        for yaml in ["[".repeat(50_000), "- ".repeat(50_000), "{a: ".repeat(50_000)] {
            assert_eq!(limit(limits, input::yaml(yaml)), "depth");
        }
        let dotted = "a.".repeat(20_000);
        for toml in [format!("a = {}", "[".repeat(20_000)), format!("{dotted}a = 1"), format!("[{dotted}a]")]
        {
            assert_eq!(limit(limits, input::toml(toml)), "depth");
        }
        let json = "[".repeat(5000) + &"]".repeat(5000);
        assert_eq!(limit(limits, input::layers().with(input::json(&json))), "depth");
    }
}

#[test]
fn the_limits_on_bytes_and_values_hold() {
    let (bytes, values) = (Limits::default().bytes(20), Limits::default().values(2));
    assert_eq!(limit(bytes, input::toml("# a comment of more than twenty bytes")), "bytes");
    assert_eq!(limit(bytes, input::yaml("# a comment of more than twenty bytes")), "bytes");
    assert_eq!(
        limit(
            bytes,
            input::layers().with(input::yaml("a: some letters")).with(input::yaml("b: more letters"))
        ),
        "bytes"
    );
    assert_eq!(limit(values, input::toml("a = [1, 2, 3]")), "values");
    assert_eq!(limit(values, input::yaml("[a, b, c]")), "values");
    assert!(Value::parser().limits(values).parse(input::yaml("[a, b]")).is_ok());
}

#[test]
fn the_limit_on_issues_covers_repeated_keys_and_unknown_variables() {
    #[derive(Schema, Debug)]
    struct Empty {}
    let parser = Empty::parser().limits(Limits::default().issues(2));
    let codes = |errors: formwork::Errors| {
        errors.iter().map(|issue| issue.code().to_owned()).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(
        codes(parser.parse(input::yaml("a: 1\n".repeat(9))).unwrap_err()),
        "duplicate duplicate too_many_issues"
    );
    assert_eq!(
        codes(parser.parse(input::toml("a = 1\n".repeat(9))).unwrap_err()),
        "duplicate duplicate too_many_issues"
    );
    let errors = parser.parse(variables("A=1;B=1;C=1;D=1").deny_unknown()).unwrap_err();
    assert_eq!(codes(errors), "unknown_field unknown_field too_many_issues");
}

#[test]
fn columns_are_right_far_into_one_long_line() {
    let text = format!("[{}300]", "'é', ".repeat(20_000));
    let errors = Vec::<char>::parse(input::yaml(text)).unwrap_err();
    assert_eq!(errors.iter().map(|issue| issue.location().unwrap().column()).collect::<Vec<_>>(), [100_002]);
}
