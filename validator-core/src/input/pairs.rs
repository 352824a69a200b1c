//! Forms that a framework has already decoded: maps and lists of pairs.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap};

use super::dialect::Dialect;
use super::index::{Index, KeyOrder, Node, Token, check_depth};
use super::{Input, Request};
use crate::Issue;

/// What a name stands for in a form map: a string or several.
pub trait Texts {
    fn texts(&self) -> impl Iterator<Item = &str>;
}

macro_rules! one_text {
    ($($text:ty),*) => {$(
        impl Texts for $text {
            #[inline]
            fn texts(&self) -> impl Iterator<Item = &str> {
                std::iter::once(&self[..])
            }
        }
    )*};
}
one_text!(str, String, Box<str>, Cow<'_, str>);

impl<T: Texts + ?Sized> Texts for &T {
    fn texts(&self) -> impl Iterator<Item = &str> {
        (**self).texts()
    }
}

impl<T: AsRef<str>> Texts for Vec<T> {
    fn texts(&self) -> impl Iterator<Item = &str> {
        self.iter().map(AsRef::as_ref)
    }
}

fn index<'a, K: AsRef<str> + 'a, V: Texts + 'a>(
    pairs: impl ExactSizeIterator<Item = (&'a K, &'a V)>,
    order: KeyOrder,
    request: &Request<'_>,
    read: &mut dyn FnMut(Index<'_>),
) -> Result<(), Issue> {
    let limits = request.limits;
    if pairs.len() > limits.values {
        return Err(limits.too_many_values());
    }
    let mut index = Index::new(Dialect::FORM, pairs.len());
    index.order = order;
    let (mut nodes, mut bytes) = (std::mem::take(&mut index.nodes), 0_usize);
    for (name, value) in pairs {
        let key = name.as_ref().as_bytes();
        for text in value.texts() {
            if nodes.len() >= limits.values {
                return Err(limits.too_many_values());
            }
            bytes = bytes.saturating_add(key.len() + text.len());
            nodes.push(Node {
                key,
                text,
                next: nodes.len() as u32 + 1,
                end: 0,
                detail: 0,
                token: Token::Text,
            });
        }
    }
    // One limit after the other, so that which is named doesn't depend on the order of a hash map.
    limits.check_bytes(bytes)?;
    for node in &mut nodes {
        check_depth(node.key, limits)?;
        node.token = Token::of_text(node.text);
        if let (Some(first), Some(last)) = (node.key.first(), node.key.last()) {
            node.end = u32::from_le_bytes([*last, *first, node.key.len() as u8, 0]);
        }
    }
    index.nodes = nodes;
    read(index.closed());
    Ok(())
}

macro_rules! inputs {
    ($([$($extra:tt)*] $form:ty, $order:ident, $pair:expr;)*) => {$(
        impl<K: AsRef<str>, V: Texts, $($extra)*> Input for $form {
            fn index(&self, request: &Request<'_>, read: &mut dyn FnMut(Index<'_>)) -> Result<(), Issue> {
                index::<K, V>(self.iter().map($pair), KeyOrder::$order, request, read)
            }
        }
    )*};
}
inputs! {
    [S] HashMap<K, V, S>, ByKey, |pair| pair;
    [] BTreeMap<K, V>, ByKey, |pair| pair;
    [] &[(K, V)], Sent, |(name, value)| (name, value);
    [] Vec<(K, V)>, Sent, |(name, value)| (name, value);
    [const N: usize] [(K, V); N], Sent, |(name, value)| (name, value);
}

/// One value with no name.
pub(crate) struct Lone<'a>(pub(crate) &'a str);

impl Input for Lone<'_> {
    #[inline]
    fn index(&self, request: &Request<'_>, read: &mut dyn FnMut(Index<'_>)) -> Result<(), Issue> {
        [("", self.0)].index(request, read)
    }
}
