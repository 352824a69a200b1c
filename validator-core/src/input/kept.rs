//! A part of an input that outlives the call which read it, as the nested parts of a deep patch do.

use super::dialect::Dialect;
use super::index::{Chain, END, Index, IndexExtras, KeyOrder, Node, Token};

/// Some values of an input, with their own copies of its text.
#[derive(Clone)]
pub(crate) struct Kept {
    /// Each node's key and text, and the rest of it.
    nodes: Vec<(Box<[u8]>, Box<str>, Node<'static>)>,
    root: Chain,
    extras: IndexExtras,
    pub(crate) source: Box<str>,
}

/// Copies the values at `roots`, for an index in which they will start at `offset`. In a tree, the
/// members of objects that are `null` can be left out, except inside an array.
pub(crate) fn copy_values<'a>(
    (nodes, dialect): (&[Node<'a>], Dialect),
    roots: impl Iterator<Item = u32>,
    keeps_nulls: bool,
    offset: u32,
) -> (Vec<Node<'a>>, Chain) {
    let (mut copies, mut chain) = (Vec::<Node<'a>>::new(), Chain::EMPTY);
    for root in roots {
        let (end, mut array_end) = (if dialect.is_tree { nodes[root as usize].end } else { root + 1 }, 0);
        let mut kept: Vec<u32> = (root..end).collect();
        kept.retain(|position| {
            let node = &nodes[*position as usize];
            array_end = if node.token == Token::Array { node.end.max(array_end) } else { array_end };
            keeps_nulls || node.token != Token::Null || *position < array_end
        });
        let start = offset + copies.len() as u32;
        match chain.is_empty() {
            _ if kept.is_empty() => continue,
            true => chain.head = start,
            false => copies[(chain.tail - offset) as usize].next = start,
        }
        chain.tail = start;
        copies.extend(kept.iter().map(|position| {
            let node = nodes[*position as usize];
            let end = start + kept.partition_point(|other| *other < node.end) as u32;
            Node { next: END, end: if dialect.is_tree { end } else { node.end }, ..node }
        }));
    }
    (copies, chain)
}

impl Kept {
    /// Takes over what [`copy_values`] gave. `from` are the extras of the input.
    #[inline]
    pub(crate) fn new((copies, root): (Vec<Node<'_>>, Chain), from: &IndexExtras) -> Self {
        fn add<T>(all: &mut Vec<T>, one: T) -> u32 {
            all.push(one);
            all.len() as u32 - 1
        }
        let mut extras = IndexExtras { is_copy: true, ..IndexExtras::default() };
        let own = |Node { key, text, next, end, detail, token }| {
            let detail = match token {
                Token::Made => add(&mut extras.made, from.made[detail as usize].clone()),
                Token::Untyped => add(&mut extras.meanings, from.meanings[detail as usize].clone()),
                #[cfg(feature = "multipart")]
                Token::File => add(&mut extras.files, from.files[detail as usize].clone()),
                _ => detail,
            };
            (Box::from(key), Box::from(text), Node { key: &[], text: "", next, end, detail, token })
        };
        Self { nodes: copies.into_iter().map(own).collect(), root, extras, source: "".into() }
    }

    #[inline]
    pub(crate) fn index(&self, dialect: Dialect, order: KeyOrder) -> Index<'_> {
        let nodes = self.nodes.iter().map(|(key, text, node)| Node { key, text, ..*node }).collect();
        let (source, extras) = (self.source.as_bytes(), Some(Box::new(self.extras.clone())));
        Index { nodes, root: self.root, order, source, extras, ..Index::new(dialect, 0) }
    }
}
