//! Reads the index of a tree back, so that it can be merged with others.

use std::borrow::Cow;

use super::builder::{Container, Scalar};
use super::index::{Index, Token};

/// One value of a tree.
pub enum Entry<'a> {
    /// A value with nothing inside it.
    Scalar(Scalar<'a>),
    /// An object or array, and the position of the entry after its descendants.
    Container(Container, usize),
}

impl Index<'_> {
    /// Each value of a tree in document order, with its name if it is a member of an object.
    pub fn walk(&mut self) -> impl Iterator<Item = (Cow<'_, str>, Entry<'_>)> {
        self.unpack();
        self.nodes.iter().map(|node| {
            let (name, end) = (String::from_utf8_lossy(node.key), node.subtree_end() as usize);
            let entry = match node.token {
                Token::Object => Entry::Container(Container::Object, end),
                Token::Array => Entry::Container(Container::Array, end),
                _ if matches!(name, Cow::Owned(_)) => Entry::Scalar(Scalar::Broken),
                Token::Null => Entry::Scalar(Scalar::Null),
                Token::Bool => Entry::Scalar(Scalar::Bool(node.text == "true")),
                Token::Number => Entry::Scalar(Scalar::Number(node.text.into())),
                Token::Text | Token::Odd | Token::Untyped => Entry::Scalar(Scalar::Text(node.text.into())),
                _ => Entry::Scalar(Scalar::Broken),
            };
            (name, entry)
        })
    }
}
