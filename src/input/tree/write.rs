//! Writes a tree to the engine's index.

use std::collections::HashMap;
use std::sync::Arc;

use super::shape::{Shape, is_opaque, variant_named};
use super::{Locator, NodeId, Tree, Value};
use crate::__private::input::{Builder, Container, Dialect, Index, Scalar};
use crate::__private::templates::UNSUPPORTED_TAG;
use crate::input::env::text;
use crate::{Issue, Kind};

impl Tree {
    /// Lends `read` the index of the value at `root`, with the origins of its issues.
    #[inline]
    pub(in crate::input) fn index(
        self,
        root: NodeId,
        dialect: Dialect,
        read: &mut dyn FnMut(Index<'_>),
    ) -> Result<(), Issue> {
        let tree = Arc::new(self);
        let mut writer =
            Writer { tree: &tree, builder: Builder::new(dialect, &tree.limits), refusals: HashMap::new() };
        writer.node(root, &Shape::of(&tree.schema))?;
        let locator = Arc::new(Locator::new(tree.clone(), root, writer.refusals));
        writer.builder.finish(&mut |mut index| {
            index.locate_with(locator.clone());
            read(index);
        })
    }
}

struct Writer<'t> {
    tree: &'t Tree,
    builder: Builder<'t>,
    refusals: HashMap<NodeId, Issue>,
}

impl Writer<'_> {
    #[inline]
    fn node(&mut self, id: NodeId, shape: &Shape<'_>) -> Result<(), Issue> {
        let node = &self.tree.nodes[id];
        let Some(tag) = node.tag.as_deref() else { return self.value(id, shape) };
        let mut types = shape.alternatives.iter();
        if !types.any(|value| {
            is_opaque(value) || (value.kind() != Kind::Tagged && variant_named(value, tag).is_some())
        }) {
            // `serde_json::Value` has no place for a tag. Any other type would lose `!env HOME` silently.
            return match shape.alternatives.is_empty() || shape.find(Kind::Any).is_some() {
                true => self.value(id, shape),
                false => self.refuse(id, UNSUPPORTED_TAG.issue()),
            };
        }
        // `!Variant value` is how serde's YAML crates write an enum.
        if node.value.is_null() {
            return self.builder.scalar(Scalar::Text(tag.into()));
        }
        self.builder.open(Container::Object)?;
        self.builder.key(tag);
        self.value(id, &shape.child(tag))?;
        self.builder.close();
        Ok(())
    }

    #[inline]
    fn value(&mut self, id: NodeId, shape: &Shape<'_>) -> Result<(), Issue> {
        let tree = self.tree;
        let is_only = |kind| shape.alternatives.iter().map(|value| value.kind()).eq([kind]);
        match &tree.nodes[id].value {
            Value::Scalar(Scalar::Text(text)) => return self.builder.scalar(Scalar::Text((&**text).into())),
            Value::Scalar(scalar) => return self.builder.scalar(scalar.clone()),
            // `yes` and `off` are no bools in YAML 1.2, but they are to a field that is one.
            Value::Untyped(text, Scalar::Text(_)) => {
                let value = is_only(Kind::Bool).then(|| text::as_bool(text)).flatten();
                return self.builder.scalar(value.map_or(Scalar::Text(text.into()), Scalar::Bool));
            }
            Value::Untyped(_, Scalar::Null) => return self.builder.scalar(Scalar::Null),
            Value::Untyped(text, meaning) => return self.builder.untyped(text, meaning.clone()),
            Value::Date(written, standard) => {
                let text = if is_only(Kind::Text) { written } else { standard };
                return self.builder.scalar(Scalar::Text(text.into()));
            }
            Value::Variable(text) => return text::write(text, shape, &mut self.builder),
            Value::Refused(issue) => return self.refuse(id, issue.clone()),
            Value::Table(members) => {
                let shape = shape.picked(&|tag| tree.text_of(members, tag));
                self.builder.open(Container::Object)?;
                for member in members {
                    self.builder.key(&*member.name);
                    self.node(member.value, &shape.child(&member.name))?;
                }
            }
            Value::List(items) => {
                let mut shapes = shape.items();
                self.builder.open(Container::Array)?;
                for (position, item) in items.iter().enumerate() {
                    self.node(*item, &shapes(position))?;
                }
            }
        }
        self.builder.close();
        Ok(())
    }

    /// No field accepts a broken scalar, and the locator puts `issue` in place of the one that it reports.
    #[inline]
    fn refuse(&mut self, id: NodeId, issue: Issue) -> Result<(), Issue> {
        self.refusals.insert(id, issue);
        self.builder.scalar(Scalar::Broken)
    }
}
