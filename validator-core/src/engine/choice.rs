//! Picking a variant by name: unit enums, and the tags of tagged ones.

use super::cx::Cx;
use super::record::{Layout, Unclaimed};
use super::slot::State;
use super::text::Expected;
use crate::input::index::{Chain, Token};
use crate::issue::templates::INVALID_CHOICE;
use crate::model::path::Path;
use crate::model::spec::Choice;
use crate::{Issue, Kind, Notation, Param, Value};

#[inline]
fn exactly(text: &str, choices: &[Choice]) -> Option<usize> {
    let named = choices.iter().position(|choice| choice.name == text);
    named.or_else(|| choices.iter().position(|choice| choice.aliases.contains(&text)))
}

/// In another letter case or spelling, if only one fits.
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
    // No letter is four times as long in another case.
    text.len() <= 4 * name.len() && text.to_lowercase() == name.to_lowercase()
}

#[cold]
fn invalid(choices: &[Choice]) -> Issue {
    let names = choices.iter().map(|choice| Param::of_kind(choice.kind, choice.name.into()));
    INVALID_CHOICE.issue().with_param("choices", Param::List(names.collect()))
}

/// [`Value::from_text`] for a unit enum.
///
/// # Errors
/// `invalid_choice`.
pub fn choose(text: &str, choices: &[Choice]) -> Result<usize, Issue> {
    exactly(text, choices).or_else(|| loosely(text, choices)).ok_or_else(|| invalid(choices))
}

impl Cx<'_> {
    /// Reads which of `choices` was sent.
    ///
    /// # Errors
    /// Why there is none. Unless it is absent, that has been reported.
    #[inline]
    pub fn choice(&mut self, chain: Chain, at: &Path<'_>, choices: &[Choice]) -> Result<usize, State> {
        let plain = self.plain_text(chain, at, Expected::Word).and_then(|text| exactly(text, choices));
        match plain.filter(|position| choices[*position].kind == Kind::Text) {
            Some(position) => {
                self.note_read(false);
                Ok(position)
            }
            None => self.unusual_choice(chain, at, choices),
        }
    }

    #[inline(never)]
    fn unusual_choice(&mut self, chain: Chain, at: &Path<'_>, choices: &[Choice]) -> Result<usize, State> {
        let expected = match choices.iter().all(|choice| choice.kind == Kind::Bool) && !self.dialect.is_tree {
            true => Expected::Bool,
            false => Expected::Scalar,
        };
        let token =
            self.walk(chain).map(|node| self.node(node)).find(|node| !node.is_blank()).map(|node| node.token);
        let same = |one: &str, other: &str, _: &Notation<'_>| {
            choose(one, choices).is_ok_and(|one| choose(other, choices) == Ok(one))
        };
        let is_named = choices.iter().all(|choice| choice.kind == Kind::Text);
        let text = self.text(chain, at, if is_named { Expected::Word } else { expected }, &same)?;
        if text.is_empty() {
            return Err(State::Absent);
        }
        let fits = |position: &usize| match (choices[*position].kind, token) {
            (Kind::Integer, Some(Token::Number)) | (Kind::Bool, Some(Token::Bool)) => true,
            (Kind::Text, Some(Token::Number | Token::Bool)) => false,
            (Kind::Text, _) => self.dialect.coerces || exactly(&text, choices).is_some(),
            _ => self.dialect.coerces,
        };
        match choose(&text, choices).ok().filter(fits) {
            Some(position) => {
                self.note_read(choices[position].kind == Kind::Bool && choices[position].name == "false");
                Ok(position)
            }
            None => Err(self.unreadable(at, invalid(choices))),
        }
    }

    /// Takes the tag out of a group, and says which variant it picks.
    ///
    /// # Errors
    /// The state of the enum, whose issue has been reported.
    pub fn tag(
        &mut self,
        rest: &mut Unclaimed,
        at: &Path<'_>,
        layout: &Layout,
        choices: &[Choice],
    ) -> Result<usize, State> {
        let mut chains = [Chain::EMPTY];
        self.distribute(rest, at, layout, &mut chains);
        let at = at.field(&layout.fields[0]);
        let unticked = choices.iter().position(|choice| choice.kind == Kind::Bool && choice.name == "false");
        match (self.choice(chains[0], &at, choices), unticked) {
            (Ok(position), _) => Ok(position),
            (Err(State::Absent), Some(position)) if self.dialect.missing_is_false => Ok(position),
            (Err(state), _) => {
                rest.undecided = true;
                if state == State::Absent {
                    self.missing(&at);
                }
                Err(State::Invalid)
            }
        }
    }

    /// A group whose tag is missing was still filled in if one of its variants' fields was.
    pub fn note_filled_variant(&mut self, rest: &Unclaimed, keys: &crate::model::keys::Keys) {
        let is_filled = |node| {
            let node = self.node(node);
            let is_unticked = bool::from_text(node.text, &Notation::default()) == Ok(false);
            !node.is_blank() && !is_unticked && keys.has(&crate::base::key::split(node.key).0.text())
        };
        if self.walk(rest.chain).any(is_filled) {
            self.note_read(false);
        }
    }
}
