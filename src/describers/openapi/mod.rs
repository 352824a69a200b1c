//! utoipa's `ToSchema` and `IntoParams`, from a description.

mod convert;

use std::borrow::Cow;

use utoipa::openapi::path::{Parameter, ParameterIn, ParameterStyle};
use utoipa::openapi::{RefOr, Required, Schema};

use super::json_schema::components::{Components, Param, component_name};
use crate::{Description, Kind};

/// The impls of `#[formwork(utoipa)]`, from the generics, the type and the bounds, each in brackets.
///
/// utoipa implements `PartialSchema` for each `ComposeSchema`, and demands the latter of a type that
/// stands in a `Vec`, an `Option` or a generic type.
#[doc(hidden)]
#[macro_export]
macro_rules! __formwork_impl_utoipa {
    ([$($generics:tt)*] [$type:ty] [$($bounds:tt)*]) => {
        #[automatically_derived]
        impl<$($generics)*> $crate::__private::utoipa::__dev::ComposeSchema for $type where $($bounds)* {
            fn compose(
                _: $crate::__private::Vec<$crate::__private::utoipa::openapi::RefOr<$crate::__private::utoipa::openapi::Schema>>,
            ) -> $crate::__private::utoipa::openapi::RefOr<$crate::__private::utoipa::openapi::Schema> {
                $crate::__private::openapi_schema(&<Self as $crate::__private::Codec>::description())
            }
        }

        #[automatically_derived]
        impl<$($generics)*> $crate::__private::utoipa::ToSchema for $type where $($bounds)* {
            fn name() -> $crate::__private::Cow<'static, $crate::__private::str> {
                $crate::__private::openapi_name::<Self>()
            }

            fn schemas(
                schemas: &mut $crate::__private::Vec<(
                    $crate::__private::String,
                    $crate::__private::utoipa::openapi::RefOr<$crate::__private::utoipa::openapi::Schema>,
                )>,
            ) {
                schemas.extend($crate::__private::openapi_components(&<Self as $crate::__private::Codec>::description()));
            }
        }
    };
    ([$($generics:tt)*] [$type:ty] [$($bounds:tt)*] params) => {
        $crate::__formwork_impl_utoipa!([$($generics)*] [$type] [$($bounds)*]);

        #[automatically_derived]
        impl<$($generics)*> $crate::__private::utoipa::IntoParams for $type where $($bounds)* {
            fn into_params(
                place: impl ::core::ops::Fn() -> $crate::__private::Option<$crate::__private::utoipa::openapi::path::ParameterIn>,
            ) -> $crate::__private::Vec<$crate::__private::utoipa::openapi::path::Parameter> {
                $crate::__private::openapi_params(&<Self as $crate::__private::Codec>::description(), place())
            }
        }
    };
}

/// The name of a type's component. utoipa appends those of its generic arguments.
#[must_use]
pub fn openapi_name<T>() -> Cow<'static, str> {
    let path = std::any::type_name::<T>();
    component_name(path.split_once('<').map_or(path, |(path, _)| path)).into()
}

/// The schema of a type, with a `$ref` for each type inside it.
#[must_use]
pub fn openapi_schema(description: &Description) -> RefOr<Schema> {
    convert::schema(Components::of(description).root)
}

/// The components that its `$ref`s point to.
#[must_use]
pub fn openapi_components(description: &Description) -> Vec<(String, RefOr<Schema>)> {
    let named = Components::of(description).named.into_iter();
    named.map(|(name, schema)| (name, convert::schema(schema))).collect()
}

/// A struct's fields as parameters: of the query, unless utoipa knows another place.
#[must_use]
pub fn openapi_params(description: &Description, place: Option<ParameterIn>) -> Vec<Parameter> {
    let place = place.unwrap_or(ParameterIn::Query);
    let parameter = |param: Param<'_>| {
        let name = param.field.name();
        let mut parameter = Parameter::new(if place == ParameterIn::Header {
            name.replace('_', "-")
        } else {
            name.to_owned()
        });
        let is_required = param.is_required || place == ParameterIn::Path;
        parameter.parameter_in = place.clone();
        parameter.required = if is_required { Required::True } else { Required::False };
        parameter.description = param.field.doc().map(Into::into);
        (parameter.style, parameter.explode) = style(&param).filter(|_| place == ParameterIn::Query).unzip();
        parameter.schema = Some(convert::schema(param.schema));
        parameter
    };
    Param::all(description).into_iter().map(parameter).collect()
}

/// How a query spells a value that has parts, and whether each part has a key of its own.
fn style(param: &Param<'_>) -> Option<(ParameterStyle, bool)> {
    match (param.field.value().kind(), param.separator) {
        (Kind::Map, _) if param.field.is_flattened() => Some((ParameterStyle::Form, true)),
        (Kind::Struct | Kind::Map | Kind::Tagged, _) => Some((ParameterStyle::DeepObject, true)),
        (Kind::List, Some(",")) => Some((ParameterStyle::Form, false)),
        (Kind::List, Some(" ")) => Some((ParameterStyle::SpaceDelimited, false)),
        (Kind::List, Some("|")) => Some((ParameterStyle::PipeDelimited, false)),
        _ => None,
    }
}
