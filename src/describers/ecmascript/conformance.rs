//! Translations in a real ECMAScript engine, which is the `node` on the `PATH`.

use std::io::Write;
use std::process::{Command, Stdio};

use fastrand::Rng;
use regex::Regex;
use serde_json::{Value, json};

use super::{Target, attribute, translate};

/// Patterns as people write them, good and bad.
const WRITTEN: &[&str] = &[
    r"^[a-z0-9_-]{3,16}$",
    r"^[a-z0-9]+(?:-[a-z0-9]+)*$",
    r"^\d{5}(-\d{4})?$",
    r"^\+?[\d\s()-]+$",
    r"^[A-Za-z ]+$",
    r"^[a-z]*$",
    r"^.+$",
    r"^\S.*\S$",
    r"^[^@]+@[^@]+\.[^@]+$",
    r"^.+@.+\..+$",
    r"^[\w.%+-]+@[\w.-]+\.\p{L}{2,}$",
    r"^#?([0-9a-f]{3}|[0-9a-f]{6})$",
    r"^[^\W\d]\w*$",
    r"^\w+( \w+)*$",
    r"^(\w+\s?)*$",
    r"^(.*/)*[a-z]+\.txt$",
    r"^(\d+,?)+$",
    r"^[a-z]++$",
    r"^([a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?\.)+[a-z]{2,63}$",
    r"\s+$",
    r"[a-z]+@",
    r"(^|,)a",
    r"^[]^&~/\\-]+$",
    r"^[a\&\&b!!#$%*+,.:;<=>?@^`|{}()]\t?\x{1F600}?$",
];

const CHARS: &[&str] = &[
    "a", "a", "b", "1", "٣", "é", "_", " ", " ", "\u{a0}", "\u{85}", "\u{feff}", "\u{200b}", "\u{2028}",
    "\n", "\r", "-", ".", "@", "/", ",", "&", "😀", "!",
];

fn random_regex(rng: &mut Rng, depth: u8) -> String {
    const ATOMS: &[&str] = &[
        "a", "a", "b", "1", " ", "-", "@", "/", r"\.", "😀", ".", r"\d", r"\D", r"\w", r"\W", r"\s", r"\S",
        r"\pL", r"\PN", "[ab]", "[^a]", "[a-z ]", r"[\d-]", r"[^\s@]", r"[\w.]", r"[\Wa]", "[&-/]",
    ];
    const COUNTS: &[&str] =
        &["", "", "", "", "?", "*", "+", "+", "*?", "++", "{2}", "{0,3}", "{2,}", "{1,90}"];
    let mut sequence = String::new();
    for _ in 0..rng.u8(1..4) {
        sequence += &match rng.u8(..if depth < 2 { 10 } else { 7 }) {
            ..7 => ATOMS[rng.usize(..ATOMS.len())].to_owned(),
            7 => format!("({}|{})", random_regex(rng, depth + 1), random_regex(rng, depth + 1)),
            _ => format!("(?:{})", random_regex(rng, depth + 1)),
        };
        sequence += COUNTS[rng.usize(..COUNTS.len())];
    }
    sequence
}

fn regexes(count: usize) -> Vec<String> {
    let mut rng = Rng::with_seed(1);
    let anchored = |n: usize| {
        let (start, end) = [("^", "$"), ("^", "$"), ("^", ""), ("", "$"), ("", "")][n % 5];
        format!("{start}{}{end}", random_regex(&mut rng, 0))
    };
    WRITTEN.iter().map(|regex| (*regex).to_owned()).chain((0..count).map(anchored)).collect()
}

/// Each translation of a regex, as the source and flag that its engine is given.
fn translations(regex: &str) -> Vec<(Target, String, &'static str)> {
    let html = |is_padded| attribute([regex].into_iter(), is_padded, false).map(|it| format!("^(?:{it})$"));
    let all = [
        (Target::JsonSchema, translate(regex, Target::JsonSchema), "u"),
        (Target::OpenApi, translate(regex, Target::OpenApi), "u"),
        (Target::Html, html(false), "v"),
        (Target::TrimmedHtml, html(true), "v"),
    ];
    all.into_iter().filter_map(|(target, source, flag)| Some((target, source?, flag))).collect()
}

fn node(job: &Value) -> Vec<Value> {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/oracles/engine.mjs");
    let mut node = Command::new("node");
    let mut node = node.arg(script).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().expect("node");
    node.stdin.take().unwrap().write_all(job.to_string().as_bytes()).unwrap();
    let output = node.wait_with_output().unwrap();
    assert!(output.status.success());
    serde_json::from_slice(&output.stdout).unwrap()
}

#[test]
#[ignore = "run by tests/oracles/run"]
fn a_translation_means_what_the_regex_means() {
    let mut rng = Rng::with_seed(2);
    let text = |_| (0..rng.u8(..6)).map(|_| CHARS[rng.usize(..CHARS.len())]).collect();
    let samples = ["ann@example.com", "12345-6789", "a/b.txt", "#a1b", "a-b", "ab cd", "]^&", "aaa", "1111"];
    let texts: Vec<String> = (0..400).map(text).chain(samples.map(String::from)).collect();
    let regexes = regexes(400);
    let cases: Vec<_> =
        regexes.iter().flat_map(|regex| translations(regex).into_iter().map(move |it| (regex, it))).collect();
    let patterns: Vec<_> = cases.iter().map(|(_, (_, source, flag))| json!([source, flag])).collect();
    let verdicts = node(&json!({"patterns": patterns, "texts": texts}));

    let mut matches = 0;
    for ((regex, (target, source, _)), verdicts) in cases.iter().zip(verdicts) {
        let ours = Regex::new(regex).unwrap();
        for (text, verdict) in texts.iter().zip(verdicts.as_str().unwrap().chars()) {
            let (seen, is_exact) = match target {
                Target::Html => (Some(text.clone()), true),
                Target::JsonSchema => (Some(text.clone()), text.is_ascii() || !regex.contains(r"\W")),
                Target::OpenApi => (Some(text.clone()), text.is_ascii()),
                Target::TrimmedHtml => {
                    (crate::parse_value(text).ok(), !text.contains(char::is_whitespace) && text.is_ascii())
                }
            };
            let Some(is_match) = seen.map(|seen| ours.is_match(&seen)) else { continue };
            let is_right = if is_exact { is_match == (verdict == '1') } else { !is_match || verdict == '1' };
            assert!(is_right, "{regex} as {source} for {target:?} says {verdict} to {text:?}");
            matches += usize::from(is_match);
        }
    }
    println!(
        "{} translations of {} regexes, on {} texts: {matches} matches",
        cases.len(),
        regexes.len(),
        texts.len()
    );
    assert!(cases.len() > regexes.len() * 2 && matches > 10_000);
}

#[test]
#[ignore = "run by tests/oracles/run"]
fn no_translation_takes_long() {
    let all = regexes(200).into_iter().flat_map(|regex| translations(&regex));
    let mut patterns: Vec<_> = all.map(|(_, source, flag)| json!([source, flag])).collect();
    // These show that the texts can tell: one takes exponential time, and one quadratic.
    patterns.extend([json!([r"^(.*/)*[a-z]+\.txt$", "u"]), json!(["[a-z]+@", "u"])]);
    let units = ["a", "b", "1", " ", "é", "@", ".", "-", "a/", "a.", "a ", "a-", "ab", "@.", "1,", "a1"];
    let job = json!({"patterns": patterns, "units": units, "lengths": [199, 999, 60_000]});
    let mut times: Vec<f64> = node(&job).iter().filter_map(Value::as_f64).collect();

    let limit = 250.0;
    assert!(times.drain(patterns.len() - 2..).all(|milliseconds| milliseconds > limit));
    let (worst, pattern) = times.iter().zip(&patterns).max_by(|one, other| one.0.total_cmp(other.0)).unwrap();
    println!("{} translations: the slowest took {worst} ms, and is {pattern}", times.len());
    assert!(*worst < limit, "{pattern} took {worst} ms");
}
