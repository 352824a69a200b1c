//! A `pattern` rule's regex, as the derive compiled it.

#[cfg(feature = "regex")]
use std::sync::OnceLock;

#[cfg(feature = "regex")]
use formwork_core::private::regex;

/// A regex that was checked at compile time.
#[derive(Debug)]
pub struct Pattern {
    source: &'static str,
    matcher: Matcher,
}

#[derive(Debug)]
enum Matcher {
    Table(Table),
    /// The table, if there is one, holds only for ASCII text.
    #[cfg(feature = "regex")]
    Regex(Option<Table>, OnceLock<Option<regex::Regex>>),
}

/// A DFA. State 0 has failed, state 1 has matched, and a search starts in state 2.
#[derive(Debug)]
struct Table {
    classes: &'static [u8; 256],
    /// The next state, at `class * states + state`: the product doesn't wait for the last step.
    next: &'static [u8],
    /// For each state, 1 if the text may end there.
    accepts: &'static [u8],
}

impl Table {
    #[inline]
    fn is_match(&self, text: &str) -> bool {
        let mut state = 2;
        for byte in text.bytes() {
            let class = usize::from(self.classes[usize::from(byte)]);
            state = usize::from(self.next[class * self.accepts.len()..][state]);
            if state < 2 {
                break;
            }
        }
        self.accepts[state] == 1
    }
}

impl Pattern {
    /// A pattern whose table decides for any text.
    pub const fn table(
        source: &'static str,
        classes: &'static [u8; 256],
        next: &'static [u8],
        accepts: &'static [u8],
    ) -> Self {
        let matcher = Matcher::Table(Table { classes, next, accepts });
        Self { source, matcher }
    }

    /// A pattern whose table decides for ASCII text, and the regex crate for the rest.
    #[cfg(feature = "regex")]
    pub const fn ascii_table(
        source: &'static str,
        classes: &'static [u8; 256],
        next: &'static [u8],
        accepts: &'static [u8],
    ) -> Self {
        let matcher = Matcher::Regex(Some(Table { classes, next, accepts }), OnceLock::new());
        Self { source, matcher }
    }

    /// A pattern that the regex crate compiles when it is first used.
    #[cfg(feature = "regex")]
    pub const fn regex(source: &'static str) -> Self {
        let matcher = Matcher::Regex(None, OnceLock::new());
        Self { source, matcher }
    }

    /// Whether the regex matches anywhere in the text.
    #[inline]
    pub fn is_match(&self, text: &str) -> bool {
        match &self.matcher {
            Matcher::Table(table) => table.is_match(text),
            #[cfg(feature = "regex")]
            Matcher::Regex(Some(table), _) if text.is_ascii() => table.is_match(text),
            #[cfg(feature = "regex")]
            Matcher::Regex(_, regex) => search(self.source, regex, text),
        }
    }

    /// The regex as it was written.
    pub fn source(&self) -> &'static str {
        self.source
    }
}

#[cfg(feature = "regex")]
fn search(source: &str, regex: &OnceLock<Option<regex::Regex>>, text: &str) -> bool {
    // The derive has checked the syntax and the size, but sizes differ between host and target.
    let compile = || regex::RegexBuilder::new(source).size_limit(usize::MAX).build().ok();
    regex.get_or_init(compile).as_ref().is_some_and(|regex| regex.is_match(text))
}
