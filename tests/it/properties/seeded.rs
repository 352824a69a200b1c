use fastrand::Rng;

use super::shared::{self, Target, generate};

const RUNS: u64 = 2000;

/// Checks generated inputs, and a damaged copy of each.
fn holds(target: &Target, least_percent: u64) {
    holds_for(RUNS, target, least_percent);
}

fn holds_for(runs: u64, target: &Target, least_percent: u64) {
    let mut parsed = vec![(0, 0); target.schemas];
    for seed in 0..runs {
        let mut rng = Rng::with_seed(seed);
        let mut input = (target.generate)(&mut rng);
        let (good, all) = &mut parsed[usize::from(input[0]) % target.schemas];
        (*good, *all) = (*good + u64::from(check(target, &input)), *all + 1);
        generate::damage(&mut rng, &mut input);
        check(target, &input);
    }
    // A round trip is only tried on what parses, so a schema whose inputs never do is untested.
    let is_fair = |(good, all): &(u64, u64)| *good > 0 && good * 100 >= all * least_percent;
    assert!(parsed.iter().all(is_fair), "too few inputs parse; of each schema: {parsed:?}");
}

fn check(target: &Target, input: &[u8]) -> bool {
    std::panic::catch_unwind(|| (target.check)(input))
        .unwrap_or_else(|_| panic!("the input was b\"{}\"", input.escape_ascii()))
}

#[test]
fn urlencoded_bodies_decode_as_form_urlencoded_does_and_format_back() {
    holds(&shared::URLENCODED, 15);
}

#[test]
fn nested_keys_in_any_spelling_format_back() {
    holds(&shared::KEYS, 15);
}

#[test]
fn json_is_read_as_serde_json_does() {
    holds(&shared::JSON, 15);
}

#[test]
fn numbers_and_dates_format_back() {
    holds(&shared::VALUES, 15);
}

#[test]
fn what_is_read_in_a_locale_formats_back_in_it() {
    holds(&shared::LOCALES, 15);
}

#[test]
fn exact_reads_any_bytes_as_serde_json_does() {
    holds(&shared::EXACT, 15);
}

#[cfg(feature = "csv")]
#[test]
fn a_table_loses_no_text_and_reads_back() {
    holds(&shared::CSV, 15);
}

#[cfg(feature = "html")]
#[test]
fn a_row_button_does_what_it_says_and_no_more() {
    holds_for(RUNS / 4, &shared::ROWS, 10);
}

#[cfg(all(feature = "toml", feature = "yaml", feature = "report"))]
#[test]
fn layers_merge_as_trees_do_and_locate_their_issues() {
    holds(&shared::LAYERS, 10);
}
