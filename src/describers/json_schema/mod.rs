//! A description as JSON Schema, draft 2020-12. What can't be said is left out, so that the schema
//! errs toward accepting.

mod absent;
mod algebra;
mod defaults;
mod group;
mod pattern;
mod relations;
mod rules;
#[cfg(feature = "schemars")]
mod schemars;
mod value;

use std::cell::RefCell;
use std::fmt::Write;

use serde_json::{Map, Value, json};

#[cfg(feature = "schemars")]
pub use self::schemars::AsJsonSchema;
use crate::__private::Codec;
use crate::__private::describe::DescriptionFacts;
use crate::Description;

/// The JSON Schema (draft 2020-12) of what a `strict()` parser of `T` takes from JSON.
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
    standalone(&T::description())
}

/// Stands for `$ref` until the definitions have their places. No name or text can hold a NUL.
const LINK: &str = "\0ref";

#[derive(Default)]
struct Builder {
    definitions: Vec<Definition>,
    /// The definitions that this pass has come to.
    visited: Vec<usize>,
    /// The definitions that are being tried, and on which values.
    trying: RefCell<Vec<(usize, Value)>>,
}

struct Definition {
    id: &'static str,
    name: String,
    /// `false` until it has first been built.
    schema: Value,
}

impl Builder {
    /// A link to the definition of a derived type, which `build` makes once in a pass.
    #[inline]
    fn define(&mut self, description: &Description, build: fn(&mut Self, &Description) -> Value) -> Value {
        let known = self.definitions.iter().position(|definition| definition.id == description.id());
        let position = known.unwrap_or_else(|| {
            let (position, name) = (self.definitions.len(), description.name().unwrap_or_default().into());
            self.definitions.push(Definition { id: description.id(), name, schema: false.into() });
            position
        });
        if !self.visited.contains(&position) {
            self.visited.push(position);
            self.definitions[position].schema = build(self, description);
        }
        json!({ LINK: position })
    }

    /// The schema of a whole input, and the position of its definition if it is one.
    #[inline]
    fn root(&mut self, description: &Description) -> (Value, Option<usize>) {
        // Whether a type may be absent inside itself is only known once it has been built.
        self.value(description, &[]);
        self.visited.clear();
        let schema = self.value(description, &[]);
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
fn standalone(description: &Description) -> Value {
    let mut builder = Builder::default();
    let (mut root, own) = builder.root(description);
    let mut names: Vec<String> = Vec::new();
    for Definition { name, .. } in &builder.definitions {
        let numbered = (2..).map(|number| format!("{name}{number}"));
        names.extend(std::iter::once(name.clone()).chain(numbered).find(|name| !names.contains(name)));
    }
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
