//! Where an issue sorts: by field, depth first, a parent before its children.

use crate::issue::order::IssueOrder;
use crate::model::path::{Path, Step};
use crate::model::spec::Spec;

impl IssueOrder {
    /// Makes it that of a field right in the root.
    #[inline]
    pub(crate) fn set_outermost(&mut self, spec: &Spec) {
        self.first = [spec.position.saturating_add(1), 0, 0, 0];
        self.rest.clear();
    }

    pub(crate) fn of(at: &Path<'_>) -> Self {
        // An issue at a flattened struct is at its parent, so it comes before that one's fields.
        let named = at.ancestors().find(|path| path.spec().is_none() || path.is_named());
        let mut order = Self::default();
        if let Some(named) = named {
            order.extend(named);
        }
        order
    }

    /// Adds the steps of a path, and says how many there are.
    fn extend(&mut self, at: &Path<'_>) -> usize {
        let length = at.parent.map_or(0, |parent| self.extend(parent));
        let position = match at.step {
            Step::Field(spec) if at.is_named() || spec.has(Spec::FLATTEN) => spec.position,
            Step::Field(_) => return length,
            Step::Item(position) => position,
            Step::Key(key) => key.position,
        };
        match self.first.get_mut(length) {
            Some(step) => *step = position.saturating_add(1),
            None => self.rest.push(position),
        }
        length + 1
    }

    /// Whether it is at or under `parent`. For a flattened field, that is among its fields.
    #[inline]
    pub(crate) fn is_under(&self, parent: &Path<'_>) -> bool {
        let mut start = Self::default();
        start.extend(parent);
        let mut first = start.first.iter().zip(self.first);
        first.all(|(wanted, own)| *wanted == 0 || *wanted == own) && self.rest.starts_with(&start.rest)
    }
}
