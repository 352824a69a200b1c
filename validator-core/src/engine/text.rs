//! From the nodes of a single value to its one, clean text.

use std::borrow::Cow;

use super::cx::Cx;
use super::slot::State;
use crate::Issue;
use crate::base::json_number::QuickNumber;
use crate::base::numeral::Numeral;
use crate::base::{invisible, key};
use crate::input::dialect::Dialect;
use crate::input::index::{Chain, END, Node, Token};
use crate::issue::templates;
use crate::issue::templates::{
    DUPLICATE, EXPECTED_BOOL, EXPECTED_NUMBER, EXPECTED_SINGLE, EXPECTED_TEXT, INVALID_TEXT, Template,
};
use crate::model::path::Path;
use crate::model::spec::Spec;
use crate::{Kind, Notation, Value};

/// What a single value takes from JSON, and whether `verbatim` means anything to it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Expected {
    /// A string, kept exactly if the field says so.
    Text,
    /// A string, always trimmed.
    Word,
    Number,
    /// A number that serde has as a string, so that `exact` accepts both.
    #[cfg_attr(not(feature = "decimal"), allow(dead_code))]
    Decimal,
    Bool,
    /// Any string, number or bool.
    Scalar,
}

impl Expected {
    pub(crate) const fn of(kind: Kind) -> Self {
        match kind {
            Kind::Text => Self::Text,
            Kind::Integer | Kind::Number => Self::Number,
            Kind::Bool => Self::Bool,
            Kind::Any => Self::Scalar,
            _ => Self::Word,
        }
    }
}

/// Whether two texts spell the same value.
pub(crate) type Same<'a> = &'a dyn Fn(&str, &str, &Notation<'_>) -> bool;

pub(crate) fn same<T: Value>(one: &str, other: &str, notation: &Notation<'_>) -> bool {
    let read = |text| T::from_text(text, notation).ok();
    read(one).is_some_and(|one| read(other).is_some_and(|other| one.is_written_like(&other, notation)))
}

pub(crate) fn never_same(_: &str, _: &str, _: &Notation<'_>) -> bool {
    false
}

/// Drops each CR before an LF.
fn with_line_feeds(text: &str) -> String {
    let mut result = String::with_capacity(text.len());
    for line in text.split_inclusive('\n') {
        match line.strip_suffix('\n') {
            Some(line) => result.extend([line.trim_end_matches('\r'), "\n"]),
            None => result.push_str(line),
        }
    }
    result
}

fn trimmed(text: Cow<'_, str>) -> Cow<'_, str> {
    match text {
        Cow::Borrowed(text) => invisible::trim(text).into(),
        Cow::Owned(text) if invisible::trim(&text).len() == text.len() => text.into(),
        Cow::Owned(text) => invisible::trim(&text).to_owned().into(),
    }
}

/// Rewords the issue of a text that `passes` without its invisible characters. The code stays.
#[cold]
#[must_use]
pub fn explain_invisible(mut issue: Issue, text: &str, passes: &dyn Fn(&str) -> bool) -> Issue {
    if issue.0.failure.is_none() && invisible::removed(text).is_some_and(|visible| passes(&visible)) {
        (issue.0.template, issue.0.wording) = (Some(&templates::INVISIBLE), None);
        issue.set_locale(None);
    }
    issue
}

/// The message for a string where a bare number is needed. It only blames the quotes if they are the cause.
#[cold]
fn quoted_number(text: &str) -> &'static Template {
    if Numeral::read(text.trim()).is_some() { &EXPECTED_NUMBER } else { &templates::NOT_A_NUMBER }
}

/// Whether a form's node is what HTML's `dirname` attribute adds beside a text: `comment.dir=ltr`.
fn is_direction(node: &Node<'_>) -> bool {
    matches!(node.text, "ltr" | "rtl") && !key::starts_with_row(node.key)
}

impl<'a> Cx<'a> {
    /// The text of the usual case: one value, with nothing to trim, clean or refuse.
    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    pub(crate) fn plain_text(&self, chain: Chain, at: &Path<'_>, expected: Expected) -> Option<&'a str> {
        let node = self.nodes.get(chain.head as usize)?;
        let fits = match node.token {
            Token::Text => {
                self.dialect.coerces
                    || !matches!(expected, Expected::Number | Expected::Decimal | Expected::Bool)
            }
            Token::Number => matches!(expected, Expected::Number | Expected::Decimal),
            Token::Bool => expected == Expected::Bool,
            _ => false,
        };
        if !fits || node.next != END || !(node.key.is_empty() || self.dialect.is_tree) {
            return None;
        }
        let bytes = node.text.as_bytes();
        let is_trim = bytes.first()?.is_ascii_graphic() && bytes.last()?.is_ascii_graphic();
        (is_trim && !at.has(Spec::CLEANS)).then_some(node.text)
    }

    /// The value of a lone number that the scanner has read, if it fits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn short_number<T: QuickNumber>(&self, chain: Chain, at: &Path<'_>) -> Option<T> {
        let is_plain = cfg!(feature = "json") && !at.has(Spec::CLEANS | Spec::DATE_FORMAT | Spec::SYMBOLS);
        T::of_short(self.nodes.get(chain.head as usize).filter(|node| is_plain && node.next == END)?.short()?)
    }

    /// The text in any case. Where there is none, an issue was reported or the value is absent.
    #[inline(never)]
    pub(crate) fn text(
        &mut self,
        chain: Chain,
        at: &Path<'_>,
        expected: Expected,
        same: Same<'_>,
    ) -> Result<Cow<'a, str>, State> {
        // An input or cell that was left empty is common, and needs none of the cleaning below.
        let is_left_empty = |node: &Node<'_>| {
            node.token == Token::Text && node.text.is_empty() && node.next == END && node.key.is_empty()
        };
        let keeps_blank = self.dialect.is_exact || at.has(Spec::ANY_VERBATIM);
        if chain.is_empty() || (!keeps_blank && is_left_empty(self.node(chain.head))) {
            return Err(State::Absent);
        }
        match self.pick(chain, at, expected, same) {
            Ok(text) => {
                self.note_stray_keys(chain, at);
                text.ok_or(State::Absent)
            }
            Err(template) => Err(self.unreadable(at, template.issue())),
        }
    }

    fn pick(
        &self,
        chain: Chain,
        at: &Path<'_>,
        expected: Expected,
        same: Same<'_>,
    ) -> Result<Option<Cow<'a, str>>, &'static Template> {
        let mut picked: Option<Cow<'a, str>> = None;
        let (notation, mut differ) = (self.notation(at), false);
        let nodes = || self.walk(chain).map(|node| self.node(node));
        let is_inside = |node: &&Node<'_>| !self.dialect.is_tree && !node.key.is_empty();
        if self.dialect.is_exact && nodes().nth(1).is_some() {
            return Err(&templates::REPEATED_NAME);
        }
        // Beside `comment`, the `comment.dir` that HTML's `dirname` adds is merely an unknown key. Beside
        // a number, any other key may change what it means, as `weight.unit` would.
        let has_own_key = nodes().any(|node| !is_inside(&node));
        let is_text = !matches!(expected, Expected::Number | Expected::Decimal | Expected::Bool);
        let is_unknown =
            |key| !key::starts_with_row(key) && !self.is_field_of_variant(at, &key::split(key).0.text());
        let is_stray =
            |node: &Node<'a>| has_own_key && (is_direction(node) || (is_text && is_unknown(node.key)));
        if nodes().filter(is_inside).any(|node| !node.is_blank() && !is_stray(node)) {
            return Err(&EXPECTED_SINGLE);
        }
        for node in nodes().filter(|node| !is_inside(node)) {
            let Some(text) = self.clean(node, at, expected)? else {
                continue;
            };
            picked = Some(match picked {
                Some(first) if text.is_empty() || first == text => first,
                // A hidden `false` and a ticked box come in either order. An unreadable text wins,
                // so that it is reported.
                Some(first) if expected == Expected::Bool && !self.dialect.is_tree => {
                    let weight = |text: &str| bool::from_text(text, &notation).map_or(2, u8::from);
                    if weight(&text) > weight(&first) { text } else { first }
                }
                Some(first) if !first.is_empty() => {
                    differ = differ || !same(&first, &text, &notation);
                    // The shorter is kept, so that comparing stays linear.
                    if text.len() < first.len() { text } else { first }
                }
                _ => text,
            });
        }
        if differ { Err(&DUPLICATE) } else { Ok(picked) }
    }

    /// Whether a flat input sent a value under the field's own key, and under longer keys nothing but
    /// blanks and the direction of that text.
    #[inline]
    #[cfg(feature = "json")]
    pub fn has_only_own_key(&self, chain: Chain) -> bool {
        let nodes = || self.walk(chain).map(|node| self.node(node));
        nodes().any(|node| node.key.is_empty())
            && nodes().all(|node| node.key.is_empty() || node.is_blank() || is_direction(node))
    }

    /// Whether a node says that a box is ticked: it is neither blank nor a word for false.
    pub(super) fn is_ticked(&self, node: &Node<'_>) -> bool {
        !node.is_blank() && bool::from_text(node.text, &self.notation(&Path::ROOT)) != Ok(false)
    }

    /// Reads a `bool` that says `flag`: any value but a word for false makes it true. There is none if
    /// the input has a type of its own for it.
    pub(crate) fn flag(&self, chain: Chain, at: &Path<'_>) -> Option<bool> {
        let notation = self.notation(at);
        let is_set = |node: &Node<'a>| match self.resolve(node, Expected::Bool) {
            (Token::Null | Token::Bool | Token::Object | Token::Array, _) => None,
            (_, text) => Some(bool::from_text(invisible::trim(&text), &notation) != Ok(false)),
        };
        let any = self.walk(chain).try_fold(false, |any, node| Some(any | is_set(self.node(node))?));
        any.filter(|_| self.dialect.coerces && !chain.is_empty())
    }

    /// The token and text of a node, to a field that expects this. Only an untyped scalar depends on that.
    pub(crate) fn resolve(&self, node: &Node<'a>, expected: Expected) -> (Token, Cow<'a, str>) {
        let Some(extras) = self.extras.as_ref().filter(|_| node.token == Token::Untyped) else {
            return (node.token, node.text.into());
        };
        let as_written = (Token::of_text(node.text), node.text.into());
        match (node.meaning(&extras.input), expected) {
            (_, Expected::Text | Expected::Word) if self.dialect.retypes => as_written,
            ((Token::Number | Token::Bool, _), Expected::Scalar) if self.dialect.retypes => as_written,
            ((token, text), _) => (token, text.to_owned().into()),
        }
    }

    /// The token and text of a node, to a field that takes any value.
    #[cfg(feature = "json")]
    pub(crate) fn meaning(&self, node: u32) -> (Token, Cow<'a, str>) {
        match (self.node(node), &self.extras) {
            (node @ Node { token: Token::Made, .. }, Some(extras)) => {
                (Token::Text, node.made_text(&extras.input).to_owned().into())
            }
            (node, _) => self.resolve(node, Expected::Number),
        }
    }

    /// The text of one node, or `None` if it is blank.
    pub(crate) fn clean(
        &self,
        node: &Node<'a>,
        at: &Path<'_>,
        expected: Expected,
    ) -> Result<Option<Cow<'a, str>>, &'static Template> {
        let keeps = matches!(expected, Expected::Text | Expected::Scalar);
        let Dialect { is_exact, coerces, quotes_scalars, blank_is_any_shape, .. } = self.dialect;
        let verbatim = is_exact || (keeps && at.has(Spec::ANY_VERBATIM));
        let needs_bare = !(coerces || quotes_scalars || (blank_is_any_shape && node.is_blank()));
        let (token, mut text) = self.resolve(node, expected);
        match (token, expected) {
            (Token::Null, _) if is_exact => return Err(&templates::UNEXPECTED_NULL),
            (Token::Null, _) => return Ok(None),
            #[cfg(feature = "multipart")]
            (Token::File, _) => return Err(&crate::issue::templates::UNEXPECTED_FILE),
            (Token::Broken, _) => return Err(&INVALID_TEXT),
            (Token::Odd, _) if !is_exact && text.contains('\0') => return Err(&INVALID_TEXT),
            (Token::Odd, _) if self.dialect.sends_crlf && !verbatim && text.contains('\r') => {
                text = with_line_feeds(&text).into();
            }
            (Token::Made, _) => {
                text =
                    self.extras.as_ref().map_or("", |extras| node.made_text(&extras.input)).to_owned().into();
            }
            (Token::Text | Token::Odd, Expected::Number) if needs_bare => return Err(quoted_number(&text)),
            (Token::Text | Token::Odd, Expected::Bool) if needs_bare => {
                return Err(if matches!(&*text, "true" | "false") {
                    &EXPECTED_BOOL
                } else {
                    &templates::NOT_A_BOOL
                });
            }
            (Token::Number, Expected::Bool) if !coerces => return Err(&templates::NOT_A_BOOL),
            (Token::Text | Token::Odd, Expected::Decimal) if needs_bare && !is_exact => {
                return Err(quoted_number(&text));
            }
            (Token::Bool, Expected::Number | Expected::Decimal) => return Err(&templates::NOT_A_NUMBER),
            (Token::Number | Token::Bool, Expected::Text | Expected::Word) => return Err(&EXPECTED_TEXT),
            (Token::Object | Token::Array, _) => return Err(&EXPECTED_SINGLE),
            _ => {}
        }
        if verbatim {
            return Ok(Some(at.clean(text)));
        }
        let trim = |text| if keeps && at.has(Spec::SECRET) { text } else { trimmed(text) };
        let text = trim(text);
        let text = if text.is_empty() { text } else { trim(at.clean(text)) };
        Ok(Some(text).filter(|text| !text.is_empty()))
    }
}
