//! The same schemas, through schemars.

use std::borrow::Cow;
use std::cell::RefCell;
use std::marker::PhantomData;
use std::rc::Rc;

use schemars::consts::meta_schemas::OPENAPI3;
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde_json::Value;

use super::identity::fingerprint;
use super::openapi30::downgrade;
use super::{Builder, Definition, Mode, link};
use crate::__private::Codec;
use crate::__private::describe::DescriptionFacts;
use crate::describers::ecmascript::Target;

/// Implements schemars' `JsonSchema` with what [`json_schema`](super::json_schema) says of `T`.
///
/// Give it to a tool that takes a `JsonSchema`, or name it in `#[schemars(with = "…")]`. The types
/// inside `T` become the generator's definitions, so its settings decide where a `$ref` points.
///
/// ```
/// use formwork::{AsJsonSchema, Schema};
/// use schemars::generate::SchemaSettings;
///
/// #[derive(Schema)]
/// struct Booking {
///     guests: u8,
/// }
///
/// let mut generator = SchemaSettings::openapi3().into_generator();
/// let booking = generator.subschema_for::<AsJsonSchema<Booking>>();
/// assert_eq!(booking.as_value()["$ref"], "#/components/schemas/Booking");
/// ```
pub struct AsJsonSchema<T>(PhantomData<fn() -> T>);

impl<T: Codec<Value = T>> JsonSchema for AsJsonSchema<T> {
    fn inline_schema() -> bool {
        let description = T::description();
        description.is_optional() || !super::value::is_defined(&description)
    }

    fn schema_name() -> Cow<'static, str> {
        let description = T::description();
        description.name().map_or_else(|| format!("{:?}", description.kind()), String::from).into()
    }

    fn schema_id() -> Cow<'static, str> {
        let description = T::description();
        let name = if Self::inline_schema() { std::any::type_name::<T>() } else { description.id() };
        id(name, fingerprint(&description), Mode::default())
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let is_openapi = generator.settings().definitions_path.contains("components/schemas");
        let mut builder = Builder::new(if is_openapi { Target::OpenApi } else { Target::JsonSchema });
        let (root, _) = builder.root(&T::description());
        resolve(root, &builder.definitions.into(), generator)
    }
}

/// The type may implement `JsonSchema` itself, and mean something else by it.
fn id(type_name: &str, fingerprint: u64, mode: Mode) -> Cow<'static, str> {
    format!("formwork::AsJsonSchema<{type_name}> {fingerprint} {mode:?}").into()
}

fn resolve(mut schema: Value, definitions: &Rc<[Definition]>, generator: &mut SchemaGenerator) -> Schema {
    if generator.settings().meta_schema.as_deref() == Some(OPENAPI3) {
        downgrade(&mut schema);
    }
    link(&mut schema, &mut |position| {
        let outer = CURRENT.replace(Some((Rc::clone(definitions), position)));
        let reference = generator.subschema_for::<Current>();
        CURRENT.set(outer);
        reference.to_value()
    });
    schema.try_into().unwrap_or_default()
}

thread_local! {
    static CURRENT: RefCell<Option<(Rc<[Definition]>, usize)>> = const { RefCell::new(None) };
}

/// The definition in `CURRENT`. A generator names, shares and inlines definitions only when it is
/// given a type, and a description's inner types are values.
struct Current;

impl Current {
    fn with<R: Default>(read: impl FnOnce(&Definition, &Rc<[Definition]>) -> R) -> R {
        let current = CURRENT.with_borrow(Clone::clone);
        current.map(|(definitions, position)| read(&definitions[position], &definitions)).unwrap_or_default()
    }
}

impl JsonSchema for Current {
    fn schema_name() -> Cow<'static, str> {
        Self::with(|definition, _| definition.name.clone().into())
    }

    fn schema_id() -> Cow<'static, str> {
        Self::with(|definition, _| id(definition.id, definition.fingerprint, definition.mode))
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        Self::with(|definition, definitions| resolve(definition.schema.clone(), definitions, generator))
    }
}
