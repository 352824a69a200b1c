//! JSON as an input, with locations once it has a name. It and what serde reads are layers too.

use std::collections::HashMap;
use std::fmt;
use std::sync::Arc;

use formwork_core::input as core_input;

use super::layers::{Layer, load_index};
use super::tree::source::Span;
use super::tree::{Locator, NodeId, Tree};
use crate::__private::input::{self as private, Describe, Described, Index, Request};
use crate::{Input, Issue};

/// A JSON document. See [`json`].
#[derive(Clone, Copy)]
pub struct Json<B>(B);

/// A JSON document, as text or bytes. It may start with a byte-order mark or be UTF-16.
pub fn json<B: AsRef<[u8]>>(document: B) -> Json<B> {
    Json(document)
}

impl<B> Json<B> {
    /// Names the file, and gives each issue its [location](Issue::location) in there.
    pub fn named(self, name: impl fmt::Display) -> NamedJson<B> {
        NamedJson { document: self.0, name: name.to_string().into() }
    }
}

impl<B> fmt::Debug for Json<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Json").finish_non_exhaustive()
    }
}

impl<B: AsRef<[u8]>> Input for Json<B> {
    #[inline]
    fn index(&self, request: &Request<'_>, read: &mut dyn FnMut(Index<'_>)) -> Result<(), Issue> {
        core_input::json(self.0.as_ref()).index(request, read)
    }

    fn skips_unread(&self) -> bool {
        true
    }
}

impl<B: AsRef<[u8]>> Layer for Json<B> {
    fn load(&self, tree: &mut Tree, request: &Request<'_>) -> Result<NodeId, Issue> {
        load_index(self, tree, request, None)
    }
}

impl Layer for serde_json::Value {
    #[inline]
    fn load(&self, tree: &mut Tree, request: &Request<'_>) -> Result<NodeId, Issue> {
        load_index(self, tree, request, None)
    }
}

impl<'de, D: serde_core::Deserializer<'de>> Layer for super::Serde<'de, D> {
    fn load(&self, tree: &mut Tree, request: &Request<'_>) -> Result<NodeId, Issue> {
        load_index(self, tree, request, None)
    }
}

/// A JSON document whose issues have locations. See [`Json::named`].
#[derive(Clone)]
#[must_use]
pub struct NamedJson<B> {
    document: B,
    name: Arc<str>,
}

impl<B> fmt::Debug for NamedJson<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("NamedJson").field("name", &self.name).finish_non_exhaustive()
    }
}

impl<B: AsRef<[u8]>> NamedJson<B> {
    /// Loads the document into `tree`, then hands that, the root and the document's own index to `then`.
    fn scan<R>(
        &self,
        tree: &mut Tree,
        request: &Request<'_>,
        then: &mut dyn FnMut(&mut Tree, NodeId, Index<'_>) -> Result<R, Issue>,
    ) -> Result<R, Issue> {
        let bytes = self.document.as_ref();
        let in_file = |issue| private::located(issue, private::location(Some(self.name.clone()), 1, 1));
        private::check_bytes(request.limits(), bytes.len()).map_err(in_file)?;
        let (source, _) = tree.add_source(Some(self.name.clone()), bytes);
        let (text, mut result) = (tree.sources[source].text.clone(), None);
        let scanned = json(bytes).index(request, &mut |mut index| {
            let mut at = 0;
            let mut spans =
                || next_token(text.as_bytes(), &mut at).map(|start| Span { source, start, end: at });
            result = Some(tree.copy(&mut index, &mut spans, None).map_err(in_file).and_then(|root| {
                tree.sources[source].root = Some(root);
                then(tree, root, index)
            }));
        });
        scanned.map_err(|issue| {
            let number = |name| usize::try_from(issue.params().get(name)?.as_i64()?).ok();
            let Some((line, column)) = number("line").zip(number("column")) else { return in_file(issue) };
            let start = tree.sources[source].offset(line, column);
            private::located(issue, tree.location(Span { source, start, end: start }, None))
        })?;
        result.unwrap_or_else(|| Err(Issue::internal("the input gave no index")))
    }
}

/// The start of the next key, scalar or opening bracket of a valid document. `at` moves past it.
#[inline]
fn next_token(bytes: &[u8], at: &mut usize) -> Option<usize> {
    let is_filler = |byte: &u8| b" \t\r\n,:]}".contains(byte);
    let start = *at + bytes.get(*at..)?.iter().position(|byte| !is_filler(byte))?;
    *at = start + 1;
    match bytes[start] {
        b'{' | b'[' => {}
        b'"' => {
            while *bytes.get(*at)? != b'"' {
                *at += 1 + usize::from(bytes[*at] == b'\\');
            }
            *at += 1;
        }
        _ => *at += bytes[*at..].iter().take_while(|byte| !is_filler(byte)).count(),
    }
    Some(start)
}

impl<B: AsRef<[u8]>> Input for NamedJson<B> {
    /// The engine gets the document's own index, so a name changes nothing but the locations.
    fn index(&self, request: &Request<'_>, read: &mut dyn FnMut(Index<'_>)) -> Result<(), Issue> {
        self.scan(&mut Tree::new(request)?, request, &mut |tree, root, mut index| {
            let tree = std::mem::replace(tree, Tree::new(request)?);
            index.locate_with(Arc::new(Locator::new(Arc::new(tree), root, HashMap::new())));
            read(index);
            Ok(())
        })
    }

    fn describer<C: Described>() -> Option<Describe> {
        Some(C::describe_type)
    }
}

impl<B: AsRef<[u8]>> Layer for NamedJson<B> {
    fn load(&self, tree: &mut Tree, request: &Request<'_>) -> Result<NodeId, Issue> {
        self.scan(tree, request, &mut |_, root, _| Ok(root))
    }
}
