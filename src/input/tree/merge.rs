//! Lays one value over another.

use std::collections::HashMap;

use super::shape::Shape;
use super::{Key, Member, NodeId, Origin, Tree, Value};
use crate::__private::input::{Scalar, push_variable_name};
use crate::Issue;

impl Tree {
    /// Two tables are merged member by member. Of any other two values the later one stands.
    #[inline]
    pub(in crate::input) fn merge(
        &mut self,
        earlier: NodeId,
        later: NodeId,
        shape: &Shape<'_>,
    ) -> Result<NodeId, Issue> {
        let (earlier, later) = (self.untag(earlier, shape)?, self.untag(later, shape)?);
        let (below, above) = (&self.nodes[earlier], &self.nodes[later]);
        let (old, new) = match (&below.value, &above.value) {
            _ if above.tag.is_some() && above.tag != below.tag => return Ok(later),
            (Value::Table(_), Value::Table(new))
                if new.is_empty() && matches!(below.origin, Origin::File(_)) =>
            {
                return Ok(earlier);
            }
            (Value::Table(old), Value::Table(new)) if above.tag == below.tag => (old.clone(), new.clone()),
            // A YAML section whose lines are all commented out.
            (Value::Table(_), Value::Untyped(text, Scalar::Null)) if text.is_empty() => return Ok(earlier),
            // A variable that names the variant which is already picked.
            (Value::Table(old), Value::Variable(name))
                if shape.is_variant(name)
                    && old.iter().any(|member| member.name.eq_ignore_ascii_case(name)) =>
            {
                return Ok(earlier);
            }
            _ => return Ok(later),
        };
        // A file is the best place to send someone whose table lacks a field.
        let origin = match (&below.origin, &above.origin) {
            (origin @ Origin::File(_), Origin::Unknown | Origin::Variable(..) | Origin::Variables(_))
            | (origin, Origin::Unknown)
            | (_, origin) => origin.clone(),
        };
        let tag = above.tag.clone();
        let members = self.merge_members(old, new, shape)?;
        let merged = self.add(Value::Table(members), origin)?;
        self.nodes[merged].tag = tag;
        Ok(merged)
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

    #[inline]
    fn merge_members(
        &mut self,
        mut old: Vec<Member>,
        new: Vec<Member>,
        shape: &Shape<'_>,
    ) -> Result<Vec<Member>, Issue> {
        let before = shape.picked(&|tag| self.text_of(&old, tag));
        let shape = shape.picked(&|tag| self.text_of(&new, tag).or_else(|| self.text_of(&old, tag)));
        let identity = |name: &str| shape.declared_name(name).unwrap_or(name).to_owned();
        // When the later layer picks another variant, what only the earlier variant has goes with it.
        let variant =
            new.iter().find(|member| shape.is_variant(&member.name)).map(|member| identity(&member.name));
        old.retain(|member| match shape.is_variant(&member.name) {
            true => variant.as_ref().is_none_or(|variant| *variant == identity(&member.name)),
            false => {
                before.declared_name(&member.name).is_none() || shape.declared_name(&member.name).is_some()
            }
        });

        let mut positions: HashMap<String, Vec<usize>> = HashMap::new();
        let mut spellings = HashMap::new();
        for (position, member) in old.iter().enumerate() {
            positions.entry(identity(&member.name)).or_default().push(position);
            let mut spelling = String::new();
            push_variable_name(&mut spelling, &member.name);
            // Where two keys have one spelling, a variable names neither.
            spellings.entry(spelling).and_modify(|name| *name = None).or_insert(Some(member.name.clone()));
        }
        let mut members: Vec<_> = old.into_iter().map(Some).collect();
        for mut member in new {
            if let (Key::Variable, Some(Some(name))) = (member.key, spellings.get(&*member.name)) {
                member.name = name.clone();
            }
            let Some(replaced) = positions.remove(&identity(&member.name)) else {
                members.push(Some(member));
                continue;
            };
            if let Some(earlier) = replaced.iter().filter_map(|position| members[*position].take()).last() {
                let is_same_type = before.child(&earlier.name).is_like(&shape.child(&member.name));
                if is_same_type {
                    member.value = self.merge(earlier.value, member.value, &shape.child(&member.name))?;
                }
                if member.value == earlier.value {
                    member = earlier;
                }
            }
            members[replaced[0]] = Some(member);
        }
        Ok(members.into_iter().flatten().collect())
    }
}
