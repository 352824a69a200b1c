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
    /// The same under a name that isn't UTF-8, which makes all of it unreadable.
    Misnamed(Container, usize),
}

impl Index<'_> {
    /// Each value of a tree in document order, with its name if it is a member of an object.
    #[inline]
    pub fn walk(&mut self) -> impl Iterator<Item = (Cow<'_, str>, Entry<'_>)> {
        self.unpack();
        self.nodes.iter().map(|node| {
            let (name, end) = (String::from_utf8_lossy(node.key), node.subtree_end() as usize);
            let is_misnamed = matches!(name, Cow::Owned(_));
            let container = if is_misnamed { Entry::Misnamed } else { Entry::Container };
            let entry = match node.token {
                Token::Object => container(Container::Object, end),
                Token::Array => container(Container::Array, end),
                _ if is_misnamed => Entry::Scalar(Scalar::Broken),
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
