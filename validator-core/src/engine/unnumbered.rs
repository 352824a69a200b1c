//! Rows that have no index, as in `rows[][id]=1&rows[][qty]=2`: a new row starts when a key repeats.

use std::collections::{HashMap, HashSet};

use super::cx::Cx;
use crate::base::key;
use crate::input::index::{Chain, KeyOrder};
use crate::model::outline::{Outline, OutlineAt};

type Key<'a> = Vec<&'a [u8]>;

fn is_list(key: &[&[u8]]) -> bool {
    key.iter().any(|name| name.is_empty())
}

impl<'a> Cx<'a> {
    /// Sorts `nodes` into rows, whose keys start inside the item. It fails if a map has
    /// lost which rows its values belong to.
    #[inline]
    #[cold]
    pub(super) fn number_rows(&mut self, nodes: &[u32], item: OutlineAt<'_>) -> Option<Vec<Chain>> {
        let keys: Vec<Key<'a>> = nodes
            .iter()
            .map(|node| key::segments(self.node(*node).key).map(|segment| segment.raw).collect())
            .collect();
        let rows = match self.order {
            KeyOrder::Sent => self.rows_in_order(nodes, &keys, item),
            KeyOrder::ByKey => rows_by_key(&keys)?,
        };
        let mut chains = vec![Chain::EMPTY; rows.iter().max().map_or(0, |last| last + 1)];
        for (node, row) in nodes.iter().zip(rows) {
            chains[row].append(&mut self.nodes, Chain::one(*node));
        }
        Some(chains)
    }

    /// The row of each node.
    #[inline]
    fn rows_in_order(&self, nodes: &[u32], keys: &[Key<'a>], item: OutlineAt<'_>) -> Vec<usize> {
        // Rows of one field are nothing but repeats of its key.
        let has_several_fields = keys.iter().any(|key| *key != keys[0]);
        let (mut rows, mut row, mut seen, mut run) = (Vec::new(), 0, HashSet::new(), 0);
        let outline = |position: usize| item(self.node(nodes[position]).key);
        let has_fields = matches!(item(b""), Some(Outline::Record { .. } | Outline::AnyOf(_)));
        let mut first = 0;
        for (position, key) in keys.iter().enumerate() {
            run = if position > 0 && keys[position - 1] == *key { run + 1 } else { 1 };
            // The row started with another input that is always sent, so the next row will too.
            let is_anchored =
                || keys[first] != *key && !matches!(outline(first), Some(Outline::Bool | Outline::List(_)));
            let continues = || match outline(position) {
                Some(Outline::List(_)) => true,
                // A ticked box and its hidden `false`, in either order.
                Some(Outline::Bool) => {
                    let is_ticked = |position: usize| self.is_ticked(self.node(nodes[position]));
                    run == 2 && is_ticked(position - 1) != is_ticked(position)
                }
                // A key that no field reads, such as a checkbox that only a script looks at.
                None if has_fields => is_anchored(),
                // The hidden blank beside a group of radio buttons or a file input.
                _ => {
                    let is_blank = |position: usize| self.node(nodes[position]).is_blank();
                    run == 2 && is_blank(position - 1) != is_blank(position) && is_anchored()
                }
            };
            if !(is_list(key) || seen.insert(key) || (run > 1 && has_several_fields && continues())) {
                (row, seen, run, first) = (row + 1, HashSet::from([key]), 1, position);
            }
            rows.push(row);
        }
        rows
    }
}

/// A map has lost the order between keys, so a key's n-th value goes to the n-th row. That is only
/// certain if every key has a value for each row.
#[inline]
fn rows_by_key(keys: &[Key<'_>]) -> Option<Vec<usize>> {
    let mut counts: HashMap<&Key<'_>, usize> = HashMap::new();
    let mut rows = Vec::new();
    for key in keys {
        let seen = counts.entry(key).or_default();
        rows.push(if is_list(key) { 0 } else { *seen });
        *seen += 1;
    }
    let count = rows.iter().max().map_or(0, |last| last + 1);
    (count <= 1 || counts.iter().all(|(key, seen)| *seen == count && !is_list(key))).then_some(rows)
}
