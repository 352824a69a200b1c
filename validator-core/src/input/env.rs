//! The index of environment variables, whose issues are named as variables are. The facade picks them.

use super::dialect::Dialect;
use super::index::{Index, KeyOrder, Token};
use crate::model::path::{Path, Step};
use crate::{Issue, Limits};

impl<'a> Index<'a> {
    /// An index of form keys and their texts. `None` stands for a value that isn't text.
    ///
    /// # Errors
    /// The input is past a limit.
    pub fn of_variables(
        pairs: impl ExactSizeIterator<Item = (&'a str, Option<&'a str>)>,
        limits: &Limits,
    ) -> Result<Self, Issue> {
        let mut index = Self::new(Dialect::VARIABLES, pairs.len());
        index.order = KeyOrder::ByKey;
        for (key, text) in pairs {
            let value = text.map_or(("", Token::Broken), |text| (text, Token::of_text(text)));
            index.push(key.as_bytes(), value, limits)?;
        }
        Ok(index.closed())
    }

    /// Has its issues name variables, and not paths.
    #[inline]
    pub fn named_by(mut self, naming: &'a Naming) -> Self {
        self.naming = Some(naming);
        self
    }
}

/// How a path becomes the name of a variable. It carries the code, which other inputs then don't link.
#[derive(Clone)]
pub struct Naming {
    prefix: String,
    push_name: PushName,
    variable: fn(&Path<'_>, Sent<'_, '_>, PushName) -> String,
}

/// What the client called a field or row, if not by its name or position.
type Sent<'a, 's> = &'a dyn Fn(&Path<'_>) -> Option<&'s str>;

/// Appends a field's name as it stands in a variable's.
type PushName = fn(&mut String, &str);

impl Naming {
    /// Names that start with `prefix`.
    #[inline]
    pub fn new(prefix: &str, push_name: PushName) -> Self {
        Self { prefix: prefix.into(), push_name, variable }
    }

    #[inline]
    pub(crate) fn spell(&self, at: &Path<'_>, sent: Sent<'_, '_>) -> String {
        let name = (self.variable)(at, sent, self.push_name);
        if name.is_empty() { name } else { self.prefix.clone() + &name }
    }
}

/// An item whose `sent` is blank has no name.
#[inline]
fn variable(at: &Path<'_>, sent: Sent<'_, '_>, push_name: PushName) -> String {
    let mut name = at.parent.map_or_else(String::new, |parent| variable(parent, sent, push_name));
    let label = sent(at);
    if label == Some("") || (at.spec().is_some() && !at.is_named()) {
        return name;
    }
    name.push_str(if name.is_empty() { "" } else { "_" });
    match at.step {
        Step::Field(spec) => push_name(&mut name, label.unwrap_or(spec.name)),
        Step::Item(position) => name += &label.map_or_else(|| position.to_string(), Into::into),
        Step::Key(key) => name += &key.text,
    }
    name
}
