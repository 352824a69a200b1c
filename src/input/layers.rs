//! Several inputs as one, where the later ones win.

use std::fmt;

use super::tree::shape::Shape;
use super::tree::{Merged, NodeId, Origin, Tree, Value};
use crate::__private::input::{Describe, Described, Dialect, Index, Request};
use crate::{Input, Issue};

/// Inputs that are merged before they are parsed. See [`layers`].
#[derive(Default)]
#[must_use]
pub struct Layers<'a>(Vec<Box<dyn Layer + Send + Sync + 'a>>);

/// Merges inputs: defaults, then a file, then the environment, say.
///
/// Later layers win, member by member, and a list is replaced as a whole. Rules run once, on the merged
/// value. An issue names the layer that gave the value: by its [location](Issue::location) in a file, or
/// by having a variable's name as its path.
///
/// ```
/// use formwork::{Schema, input};
///
/// #[derive(Schema, Debug)]
/// struct Server {
///     host: String,
///     port: u16,
/// }
///
/// let defaults = input::env_from([("HOST", "localhost"), ("PORT", "80")]);
/// let variables = input::env_from([("APP_PORT", "8080")]).prefix("APP_");
/// let server = Server::parse(input::layers().with(defaults).with(variables))?;
/// assert_eq!((&*server.host, server.port), ("localhost", 8080));
/// # Ok::<(), formwork::Errors>(())
/// ```
#[inline]
pub fn layers<'a>() -> Layers<'a> {
    Layers::default()
}

impl<'a> Layers<'a> {
    /// Adds a layer, which wins over those before it.
    pub fn with(mut self, layer: impl Layer + Send + Sync + 'a) -> Self {
        self.0.push(Box::new(layer));
        self
    }
}

/// Values are left out: they are often secrets.
impl fmt::Debug for Layers<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Layers").field("len", &self.0.len()).finish_non_exhaustive()
    }
}

/// An input that can be one of several [`layers`]: TOML, YAML, JSON, a `serde_json::Value`, what serde
/// reads, the environment, or other layers. Each can be owned or borrowed. The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` can't be a layer",
    note = "say what the text is: `input::toml(text)`, `input::yaml(text)`, `input::json(text)`"
)]
pub trait Layer {
    /// Adds its values to `tree`, and gives their root. Users can't name a tree, which seals the trait.
    #[doc(hidden)]
    fn load(&self, tree: &mut Tree, request: &Request<'_>) -> Result<NodeId, Issue>;
}

impl<L: Layer> Layer for &L {
    fn load(&self, tree: &mut Tree, request: &Request<'_>) -> Result<NodeId, Issue> {
        (**self).load(tree, request)
    }
}

impl Layer for Layers<'_> {
    #[inline]
    fn load(&self, tree: &mut Tree, request: &Request<'_>) -> Result<NodeId, Issue> {
        let (schema, mut merged) = (tree.schema.clone(), None::<Merged>);
        for layer in &self.0 {
            let root = layer.load(tree, request)?;
            match &mut merged {
                _ if tree.nodes[root].value.is_null() => {}
                None => merged = Some(Merged::of(root)),
                Some(earlier) if is_misshapen(tree, earlier.node) => {}
                Some(earlier) => _ = tree.lay(earlier, root, &Shape::of(&schema))?,
            }
        }
        match merged {
            Some(merged) => tree.close(merged),
            None => tree.add(Value::Table(Vec::new()), Origin::Unknown),
        }
    }
}

/// Whether a whole layer is no table though the schema is one, as when TOML is read as YAML. It is kept
/// to be reported, since a later layer would hide that none of its settings were read.
#[inline]
fn is_misshapen(tree: &Tree, root: NodeId) -> bool {
    use crate::Kind::{Map, Struct, Tagged};
    matches!(tree.schema.kind(), Struct | Tagged | Map) && !matches!(tree.nodes[root].value, Value::Table(_))
}

/// [`Input::index`] for an input that is read through a tree.
#[inline]
pub(super) fn index(
    layer: &dyn Layer,
    request: &Request<'_>,
    read: &mut dyn FnMut(Index<'_>),
) -> Result<(), Issue> {
    let mut tree = Tree::new(request)?;
    let root = layer.load(&mut tree, request)?;
    tree.index(root, Dialect::UNTYPED_TREE, read)
}

/// [`Layer::load`] for an input that builds the index of a tree by itself.
#[cfg(feature = "json")]
#[inline]
pub(crate) fn load_index(
    input: &dyn Input,
    tree: &mut Tree,
    request: &Request<'_>,
    variable: Option<&str>,
) -> Result<NodeId, Issue> {
    let mut root = None;
    input.index(request, &mut |mut index| root = Some(tree.copy(&mut index, &mut || None, variable)))?;
    root.unwrap_or_else(|| Err(Issue::internal("the input gave no index")))
}

impl Input for Layers<'_> {
    #[inline]
    fn index(&self, request: &Request<'_>, read: &mut dyn FnMut(Index<'_>)) -> Result<(), Issue> {
        index(self, request, read)
    }

    fn describer<C: Described>() -> Option<Describe> {
        Some(C::describe_type)
    }
}
