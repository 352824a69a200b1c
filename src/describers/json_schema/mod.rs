//! A description as JSON Schema, draft 2020-12. What can't be said is left out, so that the schema
//! errs toward accepting.

mod absent;
mod algebra;
#[cfg(feature = "utoipa")]
pub(super) mod components;
mod defaults;
mod group;
mod identity;
#[cfg(feature = "schemars")]
mod openapi30;
mod relations;
mod rules;
#[cfg(feature = "schemars")]
mod schemars;
mod value;
mod variants;

use std::cell::RefCell;
use std::fmt::Write;

use serde_json::{Map, Value, json};

#[cfg(feature = "schemars")]
pub use self::schemars::AsJsonSchema;
use super::ecmascript::Target;
use crate::__private::Codec;
use crate::__private::describe::DescriptionFacts;
use crate::{Description, Kind};

/// The JSON Schema (draft 2020-12) of what a `strict()` parser of `T` takes from JSON. For a
/// type that says `exact`, it is that of what `exact` takes.
///
/// ```
/// use formwork::Schema;
/// use serde_json::json;
///
/// #[derive(Schema)]
/// struct Booking {
///     #[schema(range(min = 1, max = 8))]
///     guests: u8,
/// }
///
/// let schema = formwork::json_schema::<Booking>();
/// assert_eq!(schema["required"], json!(["guests"]));
/// assert_eq!(schema["properties"]["guests"], json!({"type": "integer", "minimum": 1, "maximum": 8}));
/// ```
#[must_use]
pub fn json_schema<T: Codec<Value = T>>() -> Value {
    standalone(Builder::new(Target::JsonSchema), &T::description())
}

/// Stands for `$ref` until the definitions have their places. No name or text can hold a NUL.
const LINK: &str = "\0ref";

/// What a type inherits from those around it. It has a definition for each that it is met in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Mode {
    is_exact: bool,
    /// It is inside a deep patch, which merges it member by member.
    is_merged: bool,
}

struct Builder {
    target: Target,
    mode: Mode,
    /// It only finds out whether `exact` changes a type's schema.
    is_trial: bool,
    definitions: Vec<Definition>,
    /// The definitions that this pass has come to.
    visited: Vec<usize>,
    /// The definitions that are being tried, and on which values.
    trying: RefCell<Vec<(usize, Value)>>,
}

struct Definition {
    id: &'static str,
    fingerprint: u64,
    /// As far as it changes this type's schema.
    mode: Mode,
    name: String,
    /// `false` until it has first been built.
    schema: Value,
}

/// A rule whose bound changes from call to call makes a recursive type seem new at each level.
const MAX_NAMESAKES: usize = 16;

impl Builder {
    #[inline]
    fn new(target: Target) -> Self {
        let (definitions, visited, trying) = Default::default();
        Self { target, mode: Mode::default(), is_trial: false, definitions, visited, trying }
    }

    /// Runs `build` in the mode that holds inside this type.
    fn within<R>(&mut self, description: &Description, build: impl FnOnce(&mut Self) -> R) -> R {
        let outer = self.mode;
        self.mode.is_exact |= description.is_exact();
        let has_members = matches!(description.kind(), Kind::Struct | Kind::Map | Kind::Tagged);
        self.mode.is_merged &= has_members || description.format() == "external";
        let result = build(self);
        self.mode = outer;
        result
    }

    /// Whether being inside an `exact` type gives this one another schema than it has by itself.
    #[inline]
    fn is_changed_by_exact(&self, description: &Description) -> bool {
        let trial = |is_exact| {
            let mode = Mode { is_exact, ..self.mode };
            standalone(Self { mode, is_trial: true, ..Self::new(self.target) }, description)
        };
        !description.is_exact() && (self.is_trial || trial(true) != trial(false))
    }

    /// A link to the definition of a derived type, which is built once in a pass.
    #[inline]
    fn define(&mut self, description: &Description) -> Value {
        let (id, fingerprint) = (description.id(), identity::fingerprint(description));
        let is_exact = self.mode.is_exact && self.is_changed_by_exact(description);
        let mode = Mode { is_exact, ..self.mode };
        let namesakes =
            || self.definitions.iter().enumerate().filter(|(_, it)| it.id == id && it.mode == mode);
        let known =
            namesakes().find(|(_, it)| it.fingerprint == fingerprint).or(namesakes().nth(MAX_NAMESAKES));
        let position = known.map(|(position, _)| position).unwrap_or_else(|| {
            let name = description.name().unwrap_or_default().into();
            self.definitions.push(Definition { id, fingerprint, mode, name, schema: false.into() });
            self.definitions.len() - 1
        });
        if !self.visited.contains(&position) {
            self.visited.push(position);
            self.definitions[position].schema = self.inline(description, &[]);
        }
        json!({ LINK: position })
    }

    /// Whether a type may be absent inside itself is only known once it has been built.
    fn twice(&mut self, build: impl Fn(&mut Self) -> Value) -> Value {
        build(self);
        self.visited.clear();
        build(self)
    }

    /// The schema of a whole input, and the position of its definition if it is one.
    #[inline]
    fn root(&mut self, description: &Description) -> (Value, Option<usize>) {
        let schema = self.twice(|builder| builder.value(description, &[]));
        match (linked(&schema), description.is_optional()) {
            (_, true) => (self.with_null(schema, true), None),
            (Some(position), _) => (self.definitions[position].schema.clone(), Some(position)),
            (None, _) => (schema, None),
        }
    }
}

#[inline]
fn linked(schema: &Value) -> Option<usize> {
    schema.get(LINK)?.as_u64()?.try_into().ok()
}

/// Puts what `resolve` gives for a definition in the place of each link to it.
#[inline]
fn link(schema: &mut Value, resolve: &mut dyn FnMut(usize) -> Value) {
    let position = linked(schema);
    match schema {
        Value::Array(items) => items.iter_mut().for_each(|item| link(item, resolve)),
        Value::Object(members) => {
            members.remove(LINK);
            members.values_mut().for_each(|member| link(member, resolve));
        }
        _ => {}
    }
    if let Some(position) = position {
        *schema = algebra::and(resolve(position), schema.take());
    }
}

#[inline]
fn standalone(mut builder: Builder, description: &Description) -> Value {
    let (mut root, own) = builder.root(description);
    let names = distinct(builder.definitions.iter().map(|definition| definition.name.clone()));
    let mut resolve = |position: usize| match Some(position) == own {
        true => json!({"$ref": "#"}),
        false => json!({"$ref": format!("#/$defs/{}", fragment(&names[position]))}),
    };
    link(&mut root, &mut resolve);
    let mut definitions = Map::new();
    for (position, mut definition) in builder.definitions.into_iter().enumerate() {
        if Some(position) != own {
            link(&mut definition.schema, &mut resolve);
            definitions.insert(names[position].clone(), definition.schema);
        }
    }
    let mut schema = json!({"$schema": "https://json-schema.org/draft/2020-12/schema"});
    algebra::annotate(&mut schema, "title", description.name());
    schema = algebra::and(schema, root);
    algebra::annotate(&mut schema, "$defs", Some(definitions).filter(|all| !all.is_empty()));
    schema
}

/// The same names, with a number after each that was taken already.
fn distinct(wanted: impl Iterator<Item = String>) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    for name in wanted {
        let numbered = (2..).map(|number| format!("{name}{number}"));
        names.extend(std::iter::once(name.clone()).chain(numbered).find(|name| !names.contains(name)));
    }
    names
}

/// A Rust name, as part of a URI.
#[inline]
fn fragment(name: &str) -> String {
    name.bytes().fold(String::new(), |mut fragment, byte| {
        match byte.is_ascii() {
            true => fragment.push(byte.into()),
            false => _ = write!(fragment, "%{byte:02X}"),
        }
        fragment
    })
}
