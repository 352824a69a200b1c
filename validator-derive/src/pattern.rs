//! Checks a `pattern` and, where its DFA is small, compiles it to tables.

use std::collections::HashMap;

use regex_automata::hybrid::dfa::DFA;
use regex_automata::nfa::thompson::{self, WhichCaptures};
use regex_automata::util::start;
use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind, Look};
use regex_syntax::utf8::Utf8Sequences;

use crate::gather::Gather;

/// The regex crate's limit on a compiled pattern, in bytes.
const SIZE_LIMIT: usize = 10 << 20;
/// No pattern of this [`weight`] comes near that limit.
const SAFE_WEIGHT: usize = SIZE_LIMIT / 256;
/// Macros run unoptimized, so the work on a table is capped: by the pattern's weight, and by the
/// number of transitions. With no regex crate to fall back on, more is worth while.
const MAX_WEIGHT: usize = if cfg!(feature = "regex") { 600 } else { 5_000 };
const MAX_TRANSITIONS: usize = if cfg!(feature = "regex") { 4_000 } else { 40_000 };

/// How the runtime searches for a pattern.
#[derive(Clone, Debug)]
pub(crate) enum Matcher {
    Table(Table),
    /// The table holds for ASCII text, and the regex crate does the rest.
    AsciiTable(Table),
    Regex,
}

/// The fastest matcher for a pattern, or why there is none.
pub(crate) fn compile(source: &str) -> Result<Matcher, String> {
    let hir = regex_syntax::parse(source).map_err(|error| error.to_string())?;
    let ascii = for_ascii(&hir);
    // Unicode's big classes, such as `\d`, seldom fit a table, and finding that out is slow.
    let may_fit = cfg!(not(feature = "regex")) || weight(&hir) / 8 <= weight(&ascii);
    if may_fit && let Some(table) = Table::for_any_text(&hir) {
        return Ok(Matcher::Table(table));
    }
    check_size(&hir)?;
    if cfg!(not(feature = "regex")) {
        return Err("this pattern needs formwork's `regex` feature: turn that on, or simplify \
                    the pattern (`[0-9]` for `\\d`, `length` for a long repetition)"
            .to_owned());
    }
    Ok(Table::build(&ascii).map_or(Matcher::Regex, Matcher::AsciiTable))
}

/// The ranges of the combining marks and joiners that can continue a word. Enclosing marks and emoji
/// selectors are left out, since they turn a digit into a keycap; so are the marks that count as letters.
pub(crate) fn word_marks() -> Vec<(char, char)> {
    let class = regex_syntax::parse(r"[\p{Mn}\p{Mc}\u{200C}\u{200D}--\p{Alphabetic}\u{FE0E}\u{FE0F}]");
    match class.as_ref().map(Hir::kind) {
        Ok(HirKind::Class(Class::Unicode(class))) => {
            class.iter().map(|range| (range.start(), range.end())).gather()
        }
        _ => unreachable!("the class is valid, and has more than one character"),
    }
}

/// Roughly how many states the pattern's NFA has.
fn weight(hir: &Hir) -> usize {
    let inner = match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => 0,
        HirKind::Literal(literal) => literal.0.len(),
        HirKind::Class(Class::Bytes(class)) => class.ranges().len() / 8,
        HirKind::Class(Class::Unicode(class)) => {
            let wide = class.iter().filter(|range| !range.end().is_ascii());
            let sequences = wide.flat_map(|range| Utf8Sequences::new(range.start(), range.end()));
            class.ranges().len() / 8 + sequences.count()
        }
        HirKind::Capture(capture) => weight(&capture.sub),
        HirKind::Repetition(repetition) => {
            let copies = repetition.max.unwrap_or(repetition.min).max(1);
            weight(&repetition.sub).saturating_mul(copies as usize)
        }
        HirKind::Concat(parts) | HirKind::Alternation(parts) => {
            parts.iter().map(weight).fold(0, usize::saturating_add)
        }
    };
    inner.saturating_add(1)
}

/// Builds the two NFAs that the regex crate would, under its limit.
fn check_size(hir: &Hir) -> Result<(), String> {
    if weight(hir) <= SAFE_WEIGHT {
        return Ok(());
    }
    let forward = thompson::Config::new().nfa_size_limit(Some(SIZE_LIMIT));
    let reverse = forward.clone().which_captures(WhichCaptures::None).reverse(true);
    for config in [reverse, forward] {
        let built = thompson::Compiler::new().configure(config).build_from_hir(hir);
        built.map_err(|_| {
            format!(
                "the compiled regex exceeds the size limit of {SIZE_LIMIT} bytes: \
                 use `length` in place of a long repetition, or a smaller class"
            )
        })?;
    }
    Ok(())
}

/// A pattern that matches the same ASCII texts, without the bulk of Unicode's classes.
fn for_ascii(hir: &Hir) -> Hir {
    match hir.kind() {
        HirKind::Class(Class::Unicode(class)) => {
            let mut ascii = ClassUnicode::new([ClassUnicodeRange::new('\0', '\x7f')]);
            ascii.intersect(class);
            Hir::class(Class::Unicode(ascii))
        }
        HirKind::Look(look) => Hir::look(match look {
            Look::WordUnicode => Look::WordAscii,
            Look::WordUnicodeNegate => Look::WordAsciiNegate,
            Look::WordStartUnicode => Look::WordStartAscii,
            Look::WordEndUnicode => Look::WordEndAscii,
            Look::WordStartHalfUnicode => Look::WordStartHalfAscii,
            Look::WordEndHalfUnicode => Look::WordEndHalfAscii,
            other => *other,
        }),
        HirKind::Capture(capture) => for_ascii(&capture.sub),
        HirKind::Repetition(repetition) => Hir::repetition(repetition.with(for_ascii(&repetition.sub))),
        HirKind::Concat(parts) => Hir::concat(parts.iter().map(for_ascii).gather()),
        HirKind::Alternation(parts) => Hir::alternation(parts.iter().map(for_ascii).gather()),
        HirKind::Empty | HirKind::Literal(_) | HirKind::Class(Class::Bytes(_)) => hir.clone(),
    }
}

const FAILED: u8 = 0;
const MATCHED: u8 = 1;
const START: u8 = 2;

/// A DFA, laid out as the runtime reads it.
#[derive(Clone, Debug)]
pub(crate) struct Table {
    pub(crate) classes: Vec<u8>,
    pub(crate) next: Vec<u8>,
    pub(crate) accepts: Vec<u8>,
}

impl Table {
    fn for_any_text(hir: &Hir) -> Option<Self> {
        // A DFA over bytes could find an empty match inside a character, which doesn't count.
        let properties = hir.properties();
        let splits = properties.look_set().contains_word() && properties.minimum_len() == Some(0);
        if splits { None } else { Self::build(hir) }
    }

    /// Walks every state of the lazy DFA. None if there are too many.
    fn build(hir: &Hir) -> Option<Self> {
        if weight(hir) > MAX_WEIGHT {
            return None;
        }
        let config = thompson::Config::new().which_captures(WhichCaptures::None);
        let nfa = thompson::Compiler::new().configure(config).build_from_hir(hir).ok()?;
        // Clearing the cache would renumber the states.
        let config = DFA::config().minimum_cache_clear_count(Some(0));
        let dfa = DFA::builder().configure(config).build_from_nfa(nfa).ok()?;
        let mut cache = dfa.create_cache();

        let classes: Vec<u8> = (0..=255).map(|byte| dfa.byte_classes().get(byte)).gather();
        let mut samples: Vec<u8> = (0..=255).gather();
        samples.dedup_by_key(|byte| classes[usize::from(*byte)]);

        let start = dfa.start_state(&mut cache, &start::Config::new()).ok()?;
        let mut states = vec![start];
        let mut numbers = HashMap::from([(start, START)]);
        let mut columns = vec![vec![FAILED, MATCHED]; samples.len()];
        let mut accepts = vec![0, 1];
        while let Some(&state) = states.get(accepts.len() - usize::from(START)) {
            if states.len() * samples.len() > MAX_TRANSITIONS {
                return None;
            }
            for (&byte, column) in samples.iter().zip(&mut columns) {
                let next = dfa.next_state(&mut cache, state, byte).ok()?;
                column.push(match numbers.get(&next) {
                    _ if next.is_match() => MATCHED,
                    _ if next.is_dead() => FAILED,
                    Some(&number) => number,
                    None => {
                        let number = u8::try_from(states.len()).ok()?.checked_add(START)?;
                        numbers.insert(next, number);
                        states.push(next);
                        number
                    }
                });
            }
            let end = dfa.next_eoi_state(&mut cache, state).ok()?;
            accepts.push(end.is_match().into());
        }
        let next = columns.concat();
        Some(Self { classes, next, accepts })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The runtime's search.
    fn is_match(table: &Table, text: &str) -> bool {
        let end = text.bytes().fold(START, |state, byte| {
            let class = usize::from(table.classes[usize::from(byte)]);
            table.next[class * table.accepts.len() + usize::from(state)]
        });
        table.accepts[usize::from(end)] == 1
    }

    fn pick<'a>(seed: &mut u64, items: &[&'a str]) -> &'a str {
        *seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        items[(*seed >> 33) as usize % items.len()]
    }

    #[test]
    fn tables_agree_with_the_regex_crate() {
        let atoms = [
            "a",
            "b",
            "é",
            ".",
            "[a-k]",
            "[^a]",
            r"\d",
            r"\s",
            "(?i:k)",
            "(a|bb|)",
            "(a+1)",
            "^",
            "$",
            "(?m:^)",
            "(?m:$)",
            "(?Rm:$)",
            r"\b",
            r"\B",
            r"\<",
            r"(?-u:\b)",
            r"(?-u:\B)",
            "[a&&b]",
            "(?:)",
        ];
        let repeats = ["", "", "", "*", "+", "?", "{2}", "{1,3}", "*?", "|"];
        let letters = ["", "", "a", "a", "b", "K", "1", " ", "\n", "\r", "é", "٣", "\u{212a}", "💩"];
        let (seed, mut whole, mut ascii) = (&mut 1, 0, 0);
        for round in 0..400 {
            let pieces = (0..=round % 4).map(|_| [pick(seed, &atoms), pick(seed, &repeats)].concat());
            let source: String = pieces.collect();
            let source = if round % 3 == 0 { format!("^(?:{source})$") } else { source };
            let (regex, hir) = (regex::Regex::new(&source), regex_syntax::parse(&source));
            let (regex, hir) = (regex.unwrap(), hir.unwrap());
            let (for_any, for_ascii) = (Table::for_any_text(&hir), Table::build(&for_ascii(&hir)));
            whole += usize::from(for_any.is_some());
            ascii += usize::from(for_ascii.is_some());
            for length in 0..120 {
                let text: String = (0..length % 6).map(|_| pick(seed, &letters)).collect();
                let for_ascii = for_ascii.iter().filter(|_| text.is_ascii());
                for table in for_any.iter().chain(for_ascii) {
                    assert_eq!(is_match(table, &text), regex.is_match(&text), "{source} {text:?}");
                }
            }
        }
        assert!(whole > 200 && ascii > 390, "{whole} and {ascii} tables");
    }

    #[test]
    fn each_pattern_gets_the_fastest_matcher_that_fits() {
        let needs_regex = |name| {
            if cfg!(feature = "regex") { name } else { "`regex` feature" }
        };
        for (source, expected) in [
            ("^[a-z0-9_]{3,32}$", "Table("),
            ("^[A-Z]{3}-[0-9]{4}$", "Table("),
            (r"^\w{3,32}$", needs_regex("AsciiTable(")),
            (r"\bcat\b", needs_regex("AsciiTable(")),
            ("a[ab]{20}$", needs_regex("Regex")),
            ("(", "unclosed group"),
            ("(?=a)", "look-around"),
            (r"\w{1000}", "size limit"),
        ] {
            let outcome = compile(source).map_or_else(|error| error, |matcher| format!("{matcher:?}"));
            assert!(
                outcome.contains(expected) && outcome.starts_with("Ascii") == expected.starts_with("Ascii"),
                "{source}: {outcome}"
            );
        }
    }
}
