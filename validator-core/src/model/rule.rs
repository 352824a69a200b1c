//! A rule, as data.

use std::fmt;

use super::spec::Spec;
use crate::Params;
use crate::model::condition::Condition;

/// One step from a value to something inside it.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs, reason = "only the describers see it")]
pub enum Inside {
    Field(&'static Spec),
    Each,
    Keys,
}

/// A rule or a check.
#[derive(Clone)]
pub struct Rule {
    pub(crate) name: &'static str,
    pub(crate) params: Params,
    /// What it is about, from the field or type that lists it.
    pub(crate) target: Vec<Inside>,
    /// The `when`s that it lies in, the outermost first, and whether in their `then`.
    pub(crate) branches: Vec<(&'static Condition, bool)>,
    /// The other fields of a relation, from the struct that declares it.
    pub(crate) peers: Vec<Vec<Inside>>,
}

impl Rule {
    /// Its name in the attribute: `length`, `email`, `refine`. A `range` is a rule for each bound.
    #[inline]
    #[must_use]
    pub fn name(&self) -> &str {
        self.name
    }

    /// Its arguments, such as `min`, as far as they are known without an input or a context.
    #[inline]
    #[must_use]
    pub fn params(&self) -> &Params {
        &self.params
    }

    /// What it is about: `""` for the value itself, `[..]` for each item, `[key]` for each key,
    /// `city` or `[..].sku` for a field inside.
    #[inline]
    #[must_use]
    pub fn target(&self) -> String {
        spell(&self.target)
    }

    /// Whether it is in a branch of a `when`.
    #[inline]
    #[must_use]
    pub fn is_conditional(&self) -> bool {
        !self.branches.is_empty()
    }
}

#[inline]
pub(crate) fn spell(steps: &[Inside]) -> String {
    let mut path = String::new();
    for step in steps {
        match step {
            Inside::Field(spec) if spec.has(Spec::UNNAMED) => {}
            Inside::Field(spec) => crate::base::key::push_name(&mut path, spec.name),
            Inside::Each => path.push_str("[..]"),
            Inside::Keys => path.push_str("[key]"),
        }
    }
    path
}

impl fmt::Debug for Rule {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Rule")
            .field("name", &self.name)
            .field("params", &self.params)
            .field("target", &self.target())
            .field("conditional", &self.is_conditional())
            .finish()
    }
}
