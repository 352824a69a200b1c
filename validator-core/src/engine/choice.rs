//! Picking a variant by name: unit enums, and the tags of tagged ones.

use super::cx::Cx;
use super::record::{Layout, Unclaimed};
use super::slot::State;
use super::text::{Expected, explain_invisible};
use crate::input::dialect::Buffer;
use crate::input::index::{Chain, Token};
use crate::issue::templates::{EXPECTED_SINGLE, INVALID_CHOICE};
use crate::model::path::Path;
use crate::model::spec::Choice;
use crate::{Issue, Kind, Notation, Param, Value};

#[inline]
fn exactly(text: &str, choices: &[Choice]) -> Option<usize> {
    let named = choices.iter().position(|choice| choice.name == text);
    named.or_else(|| choices.iter().position(|choice| choice.aliases.contains(&text)))
}

/// The one variant that `text` names in another letter case or spelling. If several fit, none is taken.
#[cold]
fn loosely(text: &str, choices: &[Choice]) -> Option<usize> {
    let notation = Notation::default();
    let fits = |choice: &Choice| match choice.kind {
        Kind::Bool => bool::from_text(text, &notation).is_ok_and(|tag| tag.to_string() == choice.name),
        Kind::Integer => i128::from_text(text, &notation).is_ok_and(|tag| tag.to_string() == choice.name),
        _ => choice.aliases.iter().chain([&choice.name]).any(|name| (choice.is_like)(text, name)),
    };
    let mut fitting = choices.iter().enumerate().filter(|(_, choice)| fits(choice));
    fitting.next().filter(|_| fitting.next().is_none()).map(|(position, _)| position)
}

/// [`Choice::is_like`] for any text.
#[must_use]
pub fn is_like(text: &str, name: &str) -> bool {
    // Changing case never makes a letter four times as long, so longer text needn't be copied.
    text.len() <= 4 * name.len() && text.to_lowercase() == name.to_lowercase()
}

#[cold]
pub(super) fn invalid(choices: &[Choice]) -> Issue {
    let names = choices.iter().map(|choice| Param::of_kind(choice.kind, choice.name.into()));
    INVALID_CHOICE.issue().with_param("choices", Param::List(names.collect()))
}

/// [`Value::from_text`] for a unit enum.
///
/// # Errors
/// `invalid_choice`.
pub fn choose(text: &str, choices: &[Choice]) -> Result<usize, Issue> {
    find(text, choices).ok_or_else(|| invalid(choices))
}

fn find(text: &str, choices: &[Choice]) -> Option<usize> {
    exactly(text, choices).or_else(|| loosely(text, choices))
}

impl Cx<'_> {
    /// Reads which of `choices` was sent. `other` is the variant for any unknown name.
    ///
    /// # Errors
    /// Why there is none. Unless it is absent, that has been reported.
    #[inline]
    pub fn choice(
        &mut self,
        chain: Chain,
        at: &Path<'_>,
        choices: &[Choice],
        other: Option<usize>,
    ) -> Result<usize, State> {
        let plain = self.plain_text(chain, at, Expected::Word).and_then(|text| exactly(text, choices));
        match plain.filter(|position| choices[*position].kind == Kind::Text) {
            Some(position) => {
                self.note_read(false);
                Ok(position)
            }
            None => self.unusual_choice(chain, at, choices, other),
        }
    }

    #[inline(never)]
    fn unusual_choice(
        &mut self,
        chain: Chain,
        at: &Path<'_>,
        choices: &[Choice],
        other: Option<usize>,
    ) -> Result<usize, State> {
        if self.dialect.is_exact && self.is_object(chain) {
            return self.choice_as_key(chain, at, choices, other);
        }
        let has = |kind| choices.iter().any(|choice| choice.kind == kind);
        let expected = match (has(Kind::Text), has(Kind::Integer), has(Kind::Bool)) {
            (_, false, false) => Expected::Word,
            (false, false, true) if !self.dialect.is_tree => Expected::Bool,
            _ => Expected::Scalar,
        };
        let sent = || self.walk(chain).map(|node| self.node(node));
        let token = sent().find(|node| !node.is_blank()).map(|node| self.resolve(node, expected).0);
        let has_text =
            sent().any(|node| node.token != Token::Null && (self.dialect.is_tree || node.key.is_empty()));
        let same = |one: &str, other: &str, _: &Notation<'_>| {
            find(one, choices).is_some_and(|one| find(other, choices) == Some(one))
        };
        let text = match self.text(chain, at, expected, &same) {
            // A blank counts as not sent, unless it is a variant's name.
            Err(State::Absent) if has_text && exactly("", choices).is_some() => "".into(),
            text => text?,
        };
        if text.is_empty() && !self.dialect.is_exact && exactly("", choices).is_none() {
            return Err(State::Absent);
        }
        let fits = |position: &usize| match (choices[*position].kind, token) {
            (Kind::Integer, Some(Token::Number)) | (Kind::Bool, Some(Token::Bool)) => true,
            (Kind::Text, Some(Token::Number | Token::Bool)) => self.dialect.retypes,
            (Kind::Text, _) => self.dialect.coerces || exactly(&text, choices).is_some(),
            _ => self.dialect.coerces,
        };
        if let Some(position) = find(&text, choices).filter(fits).or(other) {
            let Choice { kind, name, .. } = choices[position];
            self.note_read(name.is_empty() || (kind == Kind::Bool && name == "false"));
            return Ok(position);
        }
        let issue = explain_invisible(invalid(choices), &text, &|text| find(text, choices).is_some());
        Err(self.unreadable(at, issue))
    }

    /// Whether the first value that was sent is an object.
    pub(super) fn is_object(&self, chain: Chain) -> bool {
        let mut sent = self.walk(chain).map(|node| self.node(node));
        sent.find(|node| !node.is_blank()).is_some_and(|node| node.token == Token::Object)
    }

    /// Reads `{"Variant": null}`, which serde accepts for `"Variant"`.
    fn choice_as_key(
        &mut self,
        chain: Chain,
        at: &Path<'_>,
        choices: &[Choice],
        other: Option<usize>,
    ) -> Result<usize, State> {
        let members = self.members(chain, at)?;
        let is_unit = self.walk(members).map(|node| self.node(node).token).eq([Token::Null])
            || self.is_buffered_unit(members, false);
        let name = is_unit.then(|| String::from_utf8_lossy(self.node(members.head).key));
        let position = name.and_then(|name| exactly(&name, choices).or(other));
        position.ok_or_else(|| self.unreadable(at, invalid(choices)))
    }

    /// Reads a tag that stands among the fields as serde does: never as a key, and where serde has
    /// buffered it, also as the variant's position.
    #[inline(never)]
    fn identifier(
        &mut self,
        chain: Chain,
        (at, is_buffered): (&Path<'_>, bool),
        choices: &[Choice],
        other: Option<usize>,
    ) -> Result<usize, State> {
        let is_named = choices.iter().all(|choice| choice.kind == Kind::Text);
        let number = self.plain_text(chain, at, Expected::Number).filter(|_| is_buffered && is_named);
        let position = number.and_then(|number| number.parse::<u64>().ok());
        match position.and_then(|position| {
            usize::try_from(position).ok().filter(|position| *position < choices.len()).or(other)
        }) {
            Some(position) => Ok(position),
            None if self.is_object(chain) => Err(self.unreadable(at, EXPECTED_SINGLE.issue())),
            None => self.choice(chain, at, choices, other),
        }
    }

    /// Takes the tag out of a group, and says which variant it picks. If `layout` has a second field,
    /// that is the content, whose chain is given too.
    ///
    /// # Errors
    /// The state of the enum, whose issue has been reported.
    #[inline]
    pub fn tag(
        &mut self,
        rest: &mut Unclaimed,
        at: &Path<'_>,
        layout: &Layout,
        (choices, other): (&[Choice], Option<usize>),
    ) -> Result<(usize, Chain), State> {
        let mut chains = [Chain::EMPTY; 2];
        self.distribute(rest, at, layout, &mut chains[..layout.fields.len()]);
        let is_buffered = self.dialect.buffer != Buffer::None || at.is_flattened();
        let ([tag, content], at) = (chains, at.field(&layout.fields[0]));
        let picked = match self.dialect.is_exact && layout.fields.len() == 1 {
            true => self.identifier(tag, (&at, is_buffered), choices, other),
            false => self.choice(tag, &at, choices, other),
        };
        let unticked =
            || choices.iter().position(|choice| choice.kind == Kind::Bool && choice.name == "false");
        let picked = match picked {
            Err(State::Absent) if self.dialect.missing_is_false => unticked().ok_or(State::Absent),
            picked => picked,
        };
        picked.map(|position| (position, content)).map_err(|state| {
            rest.undecided = true;
            if state == State::Absent {
                self.report.blank &= self.is_blank(content);
                self.missing(&at);
            }
            State::Invalid
        })
    }

    /// A group whose tag is missing was still filled in if one of its variants' fields was.
    pub fn note_filled_variant(&mut self, rest: &Unclaimed, keys: &crate::model::keys::Keys) {
        let is_filled = |node| {
            let node = self.node(node);
            self.is_ticked(node) && keys.has(&self.member_name(node))
        };
        if self.walk(rest.chain).any(is_filled) {
            self.note_read(false);
        }
    }
}
