//! Follows an issue's path through a tree, to the file or variable that gave the value.

use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::{Arc, OnceLock};

use super::{Key, NodeId, Origin, Tree, Value, push_step};
use crate::__private::input::{Locate, located};
use crate::__private::templates::REPEATED_KEY;
use crate::Issue;
use crate::input::env::names::push_variable_name;

pub(in crate::input) struct Locator {
    tree: Arc<Tree>,
    root: NodeId,
    refusals: HashMap<NodeId, Issue>,
    issues: Vec<Issue>,
    /// For each node, the positions of its members in the order of their names, once an issue needs them.
    sorted: OnceLock<Vec<OnceLock<Vec<usize>>>>,
}

/// As far as a path leads.
struct Reached {
    node: NodeId,
    key: Key,
    /// For each step that was taken, whether it was into a list.
    rows: Vec<bool>,
}

impl Locator {
    #[inline]
    pub(in crate::input) fn new(tree: Arc<Tree>, root: NodeId, refusals: HashMap<NodeId, Issue>) -> Self {
        let repeated = tree.repeated_keys.iter();
        let repeated = repeated
            .map(|(path, key)| located(REPEATED_KEY.issue().at(path.clone()), tree.location(*key, None)));
        let issues = repeated.chain(tree.unknown_variables.iter().cloned()).collect();
        Self { tree, root, refusals, issues, sorted: OnceLock::new() }
    }

    #[inline]
    fn follow(&self, path: &[Cow<'_, str>]) -> Reached {
        let nodes = &self.tree.nodes;
        let mut reached = Reached { node: self.root, key: Key::Unknown, rows: Vec::new() };
        let mut tag = nodes[self.root].tag.as_deref();
        for step in path {
            let value = &nodes[reached.node].value;
            if tag.take().is_none_or(|tag| !tag.eq_ignore_ascii_case(step)) {
                let Some(child) = self.child(reached.node, step) else { break };
                (reached.node, reached.key) = child;
                tag = nodes[reached.node].tag.as_deref();
            }
            reached.rows.push(matches!(value, Value::List(_)));
        }
        reached
    }

    /// Of two members with one name, the later.
    #[inline]
    fn child(&self, node: NodeId, name: &str) -> Option<(NodeId, Key)> {
        let members = match &self.tree.nodes[node].value {
            Value::List(items) => return Some((*items.get(name.parse::<usize>().ok()?)?, Key::Unknown)),
            Value::Table(members) => members,
            _ => return None,
        };
        let sorted = self.sorted.get_or_init(|| vec![OnceLock::new(); self.tree.nodes.len()])[node]
            .get_or_init(|| {
                let mut positions: Vec<usize> = (0..members.len()).collect();
                positions.sort_by_key(|position| &members[*position].name);
                positions
            });
        let last = sorted.partition_point(|position| &*members[*position].name <= name).checked_sub(1);
        let found = last.map(|last| &members[sorted[last]]).filter(|member| &*member.name == name);
        // A variant's name is accepted in any letter case, and the path has it as it is declared.
        let only =
            || members.first().filter(|only| members.len() == 1 && only.name.eq_ignore_ascii_case(name));
        found.or_else(only).map(|member| (member.value, member.key))
    }
}

impl Locate for Locator {
    /// A value that is missing is located at the innermost table that is there.
    #[inline]
    fn locate(&self, path: &[Cow<'_, str>], issue: &mut Issue) {
        let Reached { node: id, key, rows } = self.follow(path);
        let (node, missing) = (&self.tree.nodes[id], &path[rows.len()..]);
        let is_about_key = missing.is_empty() && issue.code() == "unknown_field";
        let mut placed = match self.refusals.get(&id) {
            Some(refusal) if !is_about_key => refusal.clone().at(issue.path().to_owned()),
            _ => issue.clone(),
        };
        let key = match key {
            Key::File(span) => Some(span),
            _ => None,
        };
        match &node.origin {
            Origin::Unknown => {}
            Origin::File(value) => {
                placed =
                    located(placed, self.tree.location(key.filter(|_| is_about_key).unwrap_or(*value), key));
            }
            Origin::Variable(name, depth) => {
                let mut spelled = name.to_string();
                // The pieces of a text have no names of their own.
                let end = if matches!(node.value, Value::Table(_)) { path.len() } else { rows.len() };
                for (position, step) in
                    path.iter().enumerate().take(end).skip(rows.len().saturating_sub(*depth))
                {
                    push_step(&mut spelled, step, rows.get(position) == Some(&true));
                }
                placed = placed.at(spelled);
            }
            Origin::Variables(_) if path.is_empty() => {}
            Origin::Variables(stem) => {
                let mut spelled = stem.clone();
                for step in missing {
                    push_variable_name(&mut spelled, step);
                    spelled.push('_');
                }
                spelled.pop();
                placed = placed.at(spelled);
            }
        }
        *issue = placed;
    }

    #[inline]
    fn issues(&self) -> &[Issue] {
        &self.issues
    }
}
