//! Settings past each limit get one issue. Below the limits, inputs are so large that a cost which
//! grew with their square would keep the tests from ending.

use std::collections::BTreeMap;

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

fn numbered(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(line).collect()
}

/// Each text ends in a syntax error, which is only found by reading all of it.
#[test]
fn a_long_file_is_refused_before_it_is_parsed_whole() {
    let few = Limits::default().values(1000);
    for toml in [
        numbered(20_000, |n| format!("k{n} = 1\n")),
        numbered(20_000, |n| format!("[t{n}]\n")),
        numbered(900, |n| format!("k{n}{} = 1\n", ".part".repeat(25))),
        "[[rows]]\n".repeat(20_000),
        format!("a = [{}]\n", "1,".repeat(50_000)),
        format!("a = [{}]\n", "[],{},".repeat(20_000)),
    ] {
        assert_eq!(limit(few, input::toml(toml + "= =")), "values");
    }
    assert_eq!(limit(few, input::toml(format!("= =\na = {}", "[".repeat(100_000)))), "depth");
    for item in ["a,", "[],", "[[[[[[a]]]]]],", "{a: 1},"] {
        assert_eq!(limit(few, input::yaml(format!("[{} 'open", item.repeat(140_000)))), "values");
    }
}

#[test]
fn a_long_file_just_within_the_limit_is_read() {
    let row = |n| {
        format!("[a.b.c.d.e.t{n}] # a, b\nx.y.z = [{{ at = 2027-03-04 09:30:00.5 }},\n [], 'a,b', 1.5,]\n")
    };
    let toml = numbered(1000, row);
    assert!(Value::parser().limits(Limits::default().values(4000)).parse(input::toml(&toml)).is_ok());
    assert_eq!(limit(Limits::default().values(3999), input::toml(&toml)), "values");

    let numbers = format!("a = [{}]", "1,".repeat(101_000));
    assert_eq!(BTreeMap::<String, Vec<u8>>::parse(input::toml(numbers)).unwrap()["a"].len(), 101_000);
    let commas = ",".repeat(140_000);
    assert_eq!(Vec::<String>::parse(input::yaml(format!("['{commas}', a]"))).unwrap(), [&commas, "a"]);
}

#[test]
fn many_keys_have_their_issues_located() {
    let (count, parser) =
        (20_000, BTreeMap::<String, u8>::parser().limits(Limits::default().issues(usize::MAX)));
    let last = |result: Result<_, formwork::Errors>| {
        let errors = result.map(drop::<BTreeMap<_, _>>).unwrap_err();
        let places = errors.iter().map(|issue| issue.location().unwrap());
        (errors.len(), places.map(|at| (at.line(), at.column())).max().unwrap())
    };
    let toml = numbered(count, |n| format!("k{n:05} = 300\n"));
    assert_eq!(last(parser.parse(input::toml(toml))), (count, (count, 10)));
    let line = format!("{{{}}}", numbered(count, |n| format!("é{n:05}: 300, ")));
    assert_eq!(last(parser.parse(input::yaml(line))), (count, (1, count * 13 - 3)));
    assert_eq!(last(parser.parse(input::toml("a = 1\n".repeat(count)))), (count - 1, (count, 1)));
}

#[test]
fn many_layers_and_many_variables_are_merged() {
    let files = (0..10_000).map(|n| input::yaml(format!("ports: {{p{n}: 1, shared: {n}}}")));
    let variables = input::env_from((0..10_000).map(|n| (format!("PORTS_P{n}"), "2")));
    let layers = files.fold(input::layers(), input::Layers::with).with(variables);
    #[derive(Schema)]
    struct Open {
        ports: BTreeMap<String, u16>,
    }
    let ports = Open::parse(layers).unwrap().ports;
    assert_eq!((ports.len(), ports["p9999"], ports["shared"]), (10_001, 2, 9999));
}

#[derive(Schema, Debug)]
#[allow(dead_code)]
struct Nest {
    next: Option<Box<Nest>>,
    words: Vec<String>,
    #[schema(json)]
    any: Option<Value>,
}

#[track_caller]
fn nest_limit(limits: Limits, input: impl formwork::Input) -> String {
    let issue = only(Nest::parser().limits(limits).parse(input));
    assert_eq!(issue.code(), "limit", "{issue}");
    param(&issue, "limit")
}

#[test]
fn variables_meet_each_limit_alone_and_as_a_layer() {
    let small = Limits::default().bytes(200_000).values(100);
    let one = |name: &str, value: String| vec![(name.to_owned(), value)];
    let deep = format!("{}1{}", "{\"next\":".repeat(20_000), "}".repeat(20_000));
    let cases = [
        (one("WORDS", "a".repeat(200_001)), "bytes"),
        (one("WORDS", "a,".repeat(101)), "values"),
        (one("WORDS", format!("[{}]", "a,".repeat(101))), "values"),
        (one("ANY", format!("[{}0]", "null,".repeat(101))), "values"),
        ((0..101).map(|n| (format!("WORDS_{n}"), "a".into())).collect(), "values"),
        (one(&format!("{}WORDS", "NEXT_".repeat(20_000)), "a".into()), "depth"),
        (one("NEXT", deep.clone()), "depth"),
        (one("ANY", deep), "depth"),
    ];
    for (variables, expected) in cases {
        let variables = input::env_from(variables);
        let limits = if expected == "depth" { Limits::default() } else { small };
        for limits in [limits, limits.depth(usize::MAX)] {
            assert_eq!(nest_limit(limits, &variables), expected);
            assert_eq!(nest_limit(limits, input::layers().with(&variables)), expected);
        }
    }
}

#[test]
fn a_json_field_of_a_form_meets_each_limit() {
    let small = Limits::default().bytes(200_000).values(100);
    let deep = "[".repeat(50_000) + &"]".repeat(50_000);
    assert_eq!(nest_limit(small, [("any", format!("\"{}\"", "a".repeat(200_000)))]), "bytes");
    assert_eq!(nest_limit(small, [("any", format!("[{}0]", "0,".repeat(100)))]), "values");
    for limits in [Limits::default(), Limits::default().depth(usize::MAX)] {
        assert_eq!(nest_limit(limits, [("any", &deep)]), "depth");
    }
}

#[test]
fn a_deserializer_that_never_ends_is_stopped_at_each_limit() {
    use std::io::{Read, repeat};

    // MessagePack: an array of four thousand million items, and then one byte for ever.
    let endless = |byte| rmp_serde::Deserializer::new(b"\xDD\xFF\xFF\xFF\xFF".chain(repeat(byte)));
    let usual = Limits::default();
    for (byte, limits, expected) in [
        (0xC0, usual.values(1000), "values"),
        (0x90, usual.values(1000), "values"),
        (0x01, usual.bytes(10_000), "bytes"),
        (0x91, usual, "depth"),
        (0x91, usual.depth(usize::MAX), "depth"),
    ] {
        assert_eq!(limit(limits, input::serde(&mut endless(byte))), expected);
        assert_eq!(limit(limits, input::layers().with(input::serde(&mut endless(byte)))), expected);
    }
}
