//! Compares names whatever their case, spacing, punctuation and Unicode normal form.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::__private::input::edit_distance;

/// A name reduced to what tells it from others: `Unit Price` and `unit_price` are both `unitprice`.
pub(super) struct Folded<'a> {
    pub(super) original: &'a str,
    pub(super) text: String,
    /// After each character that was kept, the length of `text` and the position in `original`.
    ends: Vec<(usize, usize)>,
}

impl<'a> Folded<'a> {
    pub(super) fn new(original: &'a str) -> Self {
        let (mut text, mut ends) = (String::new(), Vec::new());
        let (mut start, mut after_separator) = (0, false);
        // A letter is normalized together with its accents, since they can come in any order.
        let boundaries = original.char_indices().skip(1).filter(|(_, c)| !is_accent(*c)).map(|(at, _)| at);
        for end in boundaries.chain([original.len()]) {
            let before = text.len();
            // Going through capitals makes `ß` equal `ss`, and a dotless `ı` equal `i`.
            for c in original[start..end].nfkd().flat_map(char::to_uppercase).flat_map(char::to_lowercase) {
                if is_separator(c) {
                    after_separator = true;
                } else if !(c == '\u{307}' && text.ends_with('i')) {
                    // `Q1.1` is not `Q11`.
                    if after_separator && c.is_ascii_digit() && text.ends_with(|c: char| c.is_ascii_digit()) {
                        text.push('.');
                    }
                    text.push(c);
                    after_separator = false;
                }
            }
            ends.extend((text.len() > before).then_some((text.len(), end)));
            start = end;
        }
        Self { original, text, ends }
    }

    /// What is left of the original after the first `length` bytes of the folded text. There is nothing
    /// if that is in the middle of a character.
    pub(super) fn after(&self, length: usize) -> Option<&'a str> {
        let position = self.ends.binary_search_by_key(&length, |(folded, _)| *folded).ok()?;
        Some(&self.original[self.ends[position].1..])
    }
}

pub(super) fn fold(name: &str) -> String {
    Folded::new(name).text
}

fn is_accent(c: char) -> bool {
    !c.is_ascii() && is_combining_mark(c)
}

/// Symbols such as `%`, `#` and `€` are no separators: `Discount %` is another column than `Discount`.
pub(super) fn is_separator(c: char) -> bool {
    c.is_whitespace()
        || c.is_control()
        || matches!(
            c,
            '_' | '-' | '.' | ':' | '/' | '*' | '?' | '(' | ')' | '[' | ']' | '\'' | '"' | '‘' | '’'
        )
        || matches!(c, '\u{2010}'..='\u{2015}')
        || crate::__private::invisible::is_invisible(c)
}

/// How unlike two folded names are, from 0 to 100.
pub(super) fn difference(one: &str, other: &str) -> usize {
    const LONGEST: usize = 128;
    let longer = one.chars().count().max(other.chars().count());
    if longer > LONGEST || one.is_empty() || other.is_empty() {
        return 100;
    }
    let difference = edit_distance(one, other) * 100 / longer;
    // `Price per unit` is nearer to `price` than the number of its extra letters suggests.
    let is_part = one.len().min(other.len()) > 2 && (one.contains(other) || other.contains(one));
    if is_part { difference / 2 } else { difference }
}
