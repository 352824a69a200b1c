//! Lays one value over another.

use std::collections::HashMap;
use std::sync::Arc;

use super::shape::Shape;
use super::{Key, Member, NodeId, Origin, Tree, Value};
use crate::__private::input::Scalar;
use crate::Issue;
use crate::input::env::names::push_variable_name;

/// A value with others laid over it. Its tables stay open, so that each layer costs only its own size.
pub(in crate::input) struct Merged {
    /// The value, or the first of the tables that `open` is made of.
    pub(in crate::input) node: NodeId,
    open: Option<Box<OpenTable>>,
}

struct OpenTable {
    origin: Origin,
    entries: Vec<Option<Entry>>,
    /// The positions of the entries with each declared name, whichever alias they have.
    positions: HashMap<String, Vec<usize>>,
    /// The name that each part of a variable's name stands for. Where two are spelled alike, it is neither.
    spellings: HashMap<String, Option<Arc<str>>>,
}

struct Entry {
    name: Arc<str>,
    key: Key,
    value: Merged,
}

impl Merged {
    #[inline]
    pub(in crate::input) fn of(node: NodeId) -> Self {
        Self { node, open: None }
    }
}

impl Entry {
    #[inline]
    fn of(member: &Member) -> Self {
        Self { name: member.name.clone(), key: member.key, value: Merged::of(member.value) }
    }
}

#[inline]
fn identity<'a>(name: &'a str, shape: &Shape<'a>) -> &'a str {
    shape.declared_name(name).unwrap_or(name)
}

impl OpenTable {
    #[inline]
    fn new(origin: Origin, entries: Vec<Option<Entry>>, shape: &Shape<'_>) -> Self {
        let mut table = Self { origin, entries, positions: HashMap::new(), spellings: HashMap::new() };
        (0..table.entries.len()).for_each(|position| table.note(position, shape));
        table
    }

    /// Lets later layers find the entry at this position.
    #[inline]
    fn note(&mut self, position: usize, shape: &Shape<'_>) {
        let Some(Entry { name, .. }) = &self.entries[position] else { return };
        self.positions.entry(identity(name, shape).into()).or_default().push(position);
        let mut spelling = String::new();
        push_variable_name(&mut spelling, name);
        self.spellings.entry(spelling).or_insert_with(|| Some(name.clone())).take_if(|other| other != name);
    }

    #[inline]
    fn text<'t>(&self, tree: &'t Tree, name: &str) -> Option<&'t str> {
        tree.text(self.entries[*self.positions.get(name)?.first()?].as_ref()?.value.node)
    }

    /// When a later layer picks another variant, what only the earlier variant has goes with it.
    #[inline]
    fn switch(&mut self, variant: Option<&str>, before: &Shape<'_>, shape: &Shape<'_>) {
        let stays = |name: &str| match shape.is_variant(name) {
            true => variant.is_none_or(|variant| variant == identity(name, shape)),
            false => before.declared_name(name).is_none() || shape.declared_name(name).is_some(),
        };
        self.entries.retain(|entry| entry.as_ref().is_some_and(|entry| stays(&entry.name)));
        *self = Self::new(self.origin.clone(), std::mem::take(&mut self.entries), shape);
    }
}

impl Tree {
    /// The value of `later` laid over `earlier`.
    #[inline]
    pub(in crate::input) fn merge(
        &mut self,
        earlier: NodeId,
        later: NodeId,
        shape: &Shape<'_>,
    ) -> Result<NodeId, Issue> {
        let mut merged = Merged::of(earlier);
        self.lay(&mut merged, later, shape)?;
        self.close(merged)
    }

    /// Two tables are merged member by member. Of any other two values the later one stands. Says whether
    /// the later one had any effect.
    #[inline]
    pub(in crate::input) fn lay(
        &mut self,
        merged: &mut Merged,
        later: NodeId,
        shape: &Shape<'_>,
    ) -> Result<bool, Issue> {
        if merged.open.is_none() {
            merged.node = self.untag(merged.node, shape)?;
        }
        let later = self.untag(later, shape)?;
        let (below, above) = (&self.nodes[merged.node], &self.nodes[later]);
        let origin = merged.open.as_ref().map_or(&below.origin, |table| &table.origin);
        let has_member = |old: &[Member], name: &str| match &merged.open {
            Some(table) => table.entries.iter().flatten().any(|entry| entry.name.eq_ignore_ascii_case(name)),
            None => old.iter().any(|member| member.name.eq_ignore_ascii_case(name)),
        };
        let tables = match (&below.value, &above.value) {
            _ if above.tag.is_some() && above.tag != below.tag => None,
            (Value::Table(_), Value::Table(new)) if new.is_empty() && matches!(origin, Origin::File(_)) => {
                return Ok(false);
            }
            (Value::Table(old), Value::Table(new)) if above.tag == below.tag => Some((old, new.clone())),
            // A YAML section whose lines are all commented out.
            (Value::Table(_), Value::Untyped(text, Scalar::Null)) if text.is_empty() => return Ok(false),
            // A variable that names the variant which is already picked.
            (Value::Table(old), Value::Variable(name)) if shape.is_variant(name) && has_member(old, name) => {
                return Ok(false);
            }
            _ => None,
        };
        let Some((old, new)) = tables else {
            *merged = Merged::of(later);
            return Ok(true);
        };
        // A file is the best place to send someone whose table lacks a field.
        let origin = match (origin, &above.origin) {
            (origin @ Origin::File(_), Origin::Unknown | Origin::Variable(..) | Origin::Variables(_))
            | (origin, Origin::Unknown)
            | (_, origin) => origin.clone(),
        };
        let table = merged.open.get_or_insert_with(|| {
            let entries = old.iter().map(|member| Some(Entry::of(member))).collect();
            Box::new(OpenTable::new(Origin::Unknown, entries, &shape.picked(&|tag| self.text_of(old, tag))))
        });
        table.origin = origin;
        self.lay_members(table, &new, shape)?;
        Ok(true)
    }

    #[inline]
    fn lay_members(&mut self, table: &mut OpenTable, new: &[Member], shape: &Shape<'_>) -> Result<(), Issue> {
        let before = shape.picked(&|tag| table.text(self, tag));
        let shape = shape.picked(&|tag| self.text_of(new, tag).or_else(|| table.text(self, tag)));
        let variant = new.iter().find(|member| shape.is_variant(&member.name));
        if variant.is_some() || !shape.has_same_parts(&before) {
            table.switch(variant.map(|member| identity(&member.name, &shape)), &before, &shape);
        }
        // These are noted last, so that a layer with two names for one field keeps both, to be reported.
        let mut placed = Vec::with_capacity(new.len());
        for member in new {
            let mut entry = Entry::of(member);
            if let (Key::Variable, Some(Some(name))) = (entry.key, table.spellings.get(&*entry.name)) {
                entry.name = name.clone();
            }
            let Some(replaced) = table.positions.remove(identity(&entry.name, &shape)) else {
                placed.push(table.entries.len());
                table.entries.push(Some(entry));
                continue;
            };
            let inside = shape.child(&entry.name);
            let earlier = replaced.iter().filter_map(|position| table.entries[*position].take()).last();
            if let Some(mut earlier) = earlier.filter(|earlier| before.child(&earlier.name).is_like(&inside))
            {
                match self.lay(&mut earlier.value, member.value, &inside)? {
                    true => entry.value = earlier.value,
                    false => entry = earlier,
                }
            }
            placed.push(replaced[0]);
            table.entries[replaced[0]] = Some(entry);
        }
        placed.into_iter().for_each(|position| table.note(position, &shape));
        Ok(())
    }

    /// Adds the tables that merging has made, and gives the value.
    #[inline]
    pub(in crate::input) fn close(&mut self, merged: Merged) -> Result<NodeId, Issue> {
        let Some(table) = merged.open else { return Ok(merged.node) };
        let mut members = Vec::with_capacity(table.entries.len());
        for Entry { name, key, value } in table.entries.into_iter().flatten() {
            members.push(Member { name, key, value: self.close(value)? });
        }
        let node = self.add(Value::Table(members), table.origin)?;
        self.nodes[node].tag = self.nodes[merged.node].tag.clone();
        Ok(node)
    }

    /// Turns YAML's `!Variant {..}` into `{Variant: {..}}`, as the other layers write it.
    #[inline]
    fn untag(&mut self, id: NodeId, shape: &Shape<'_>) -> Result<NodeId, Issue> {
        let node = &self.nodes[id];
        let variant = node.tag.as_deref().filter(|tag| shape.is_variant(tag));
        let (Some(variant), Value::Table(members)) = (variant, &node.value) else { return Ok(id) };
        let (name, origin) = (variant.into(), node.origin.clone());
        let value = self.add(Value::Table(members.clone()), origin.clone())?;
        self.add(Value::Table(vec![Member { name, key: Key::Unknown, value }]), origin)
    }
}
