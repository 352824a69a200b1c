//! Holds a long document to the limits before it is parsed.
//!
//! The parser builds the whole document first, at a kilobyte or so for each table. Counting tokens takes
//! no memory. The count errs on the low side, since the exact one follows when the document is loaded.

use toml_parser::Source;
use toml_parser::lexer::TokenKind;

use crate::__private::input as private;
use crate::{Issue, Limits};

/// A shorter document costs little, whatever is in it.
const LONG: usize = 64 << 10;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Open {
    Table,
    /// An array of nothing but numbers so far, which the default limit on values leaves out.
    Batch,
    Array,
}

#[derive(Clone, Copy, Default)]
enum Expected {
    #[default]
    Key,
    Value,
    Separator,
}

#[derive(Default)]
struct Count<'t> {
    values: usize,
    containers: usize,
    open: Vec<Open>,
    expected: Expected,
    /// The parts of the dotted key that is being read, and of the last ones. What they share is one table.
    key: Vec<&'t str>,
    last_key: Vec<&'t str>,
    last_header: Vec<&'t str>,
}

pub(super) fn check(text: &str, limits: &Limits) -> Result<(), Issue> {
    if text.len() < LONG {
        return Ok(());
    }
    let (mut count, mut previous) = (Count::default(), TokenKind::Newline);
    for token in Source::new(text).lex() {
        let (kind, span) = (token.kind(), token.span());
        if matches!(kind, TokenKind::Whitespace | TokenKind::Comment | TokenKind::Dot | TokenKind::Eof) {
            continue;
        }
        let is_empty = matches!(
            (std::mem::replace(&mut previous, kind), kind),
            (TokenKind::LeftSquareBracket, TokenKind::RightSquareBracket)
                | (TokenKind::LeftCurlyBracket, TokenKind::RightCurlyBracket)
        );
        count.values += usize::from(is_empty);
        count.token(kind, text.get(span.start()..span.end()).unwrap_or_default(), limits);
        private::check_tree(limits, count.values, count.containers)?;
        private::check_depth(limits, count.open.len() + count.key.len())?;
    }
    Ok(())
}

impl<'t> Count<'t> {
    fn token(&mut self, kind: TokenKind, text: &'t str, limits: &Limits) {
        match (self.expected, kind) {
            (_, TokenKind::Newline) if self.open.is_empty() => {
                self.key.clear();
                self.expected = Expected::Key;
            }
            (_, TokenKind::Newline) | (Expected::Key, TokenKind::LeftSquareBracket) => {}
            (_, TokenKind::Comma) => {
                let is_member = self.open.last() == Some(&Open::Table);
                self.expected = if is_member { Expected::Key } else { Expected::Value };
            }
            (Expected::Key, TokenKind::Equals) => {
                self.key.pop();
                self.containers += new_parts(&mut self.key, &mut self.last_key);
                self.expected = Expected::Value;
            }
            (Expected::Key, TokenKind::RightSquareBracket) if self.open.is_empty() => {
                self.containers += new_parts(&mut self.key, &mut self.last_header).max(1);
                self.last_key.clear();
                self.expected = Expected::Separator;
            }
            (_, TokenKind::RightSquareBracket | TokenKind::RightCurlyBracket) => {
                self.open.pop();
                self.expected = Expected::Separator;
            }
            (Expected::Key, _) => self.key.push(text),
            (Expected::Value, _) => self.value(kind, text, limits),
            (Expected::Separator, _) => {}
        }
    }

    fn value(&mut self, kind: TokenKind, text: &str, limits: &Limits) {
        self.expected = Expected::Separator;
        if let Some(parent @ Open::Batch) = self.open.last_mut() {
            let is_number = text.starts_with(|c: char| c.is_ascii_digit() || "+-in".contains(c));
            if is_number && !private::counts_batches(limits) {
                return;
            }
            (*parent, self.containers) = (Open::Array, self.containers + 1);
        }
        match kind {
            TokenKind::LeftSquareBracket => {
                self.open.push(Open::Batch);
                self.expected = Expected::Value;
            }
            TokenKind::LeftCurlyBracket => {
                self.open.push(Open::Table);
                self.last_key.clear();
                (self.expected, self.containers) = (Expected::Key, self.containers + 1);
            }
            _ => self.values += 1,
        }
    }
}

/// How many parts of `key` follow those that it shares with the `last`, which it then replaces.
fn new_parts<'t>(key: &mut Vec<&'t str>, last: &mut Vec<&'t str>) -> usize {
    let shared = key.iter().zip(&*last).take_while(|(one, other)| one == other).count();
    std::mem::swap(key, last);
    key.clear();
    last.len() - shared
}
