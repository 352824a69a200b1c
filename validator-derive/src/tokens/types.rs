//! What the spelling of a type tells. An alias hides that, so each caller has a fallback that
//! asks the compiler.

use quote::ToTokens;
use syn::{GenericArgument, Generics, PathArguments, Type};

use super::mentions;

/// The last name of a type's path, and its type arguments.
pub(crate) fn type_arguments(ty: &Type) -> Option<(String, Vec<&Type>)> {
    match ty {
        Type::Group(group) => type_arguments(&group.elem),
        Type::Paren(paren) => type_arguments(&paren.elem),
        Type::Path(path) if path.qself.is_none() => {
            let last = path.path.segments.last()?;
            let mut types = Vec::new();
            if let PathArguments::AngleBracketed(arguments) = &last.arguments {
                types.extend(arguments.args.iter().filter_map(|argument| match argument {
                    GenericArgument::Type(ty) => Some(ty),
                    _ => None,
                }));
            }
            Some((last.ident.to_string(), types))
        }
        _ => None,
    }
}

/// The same, with only the first argument.
pub(crate) fn type_name(ty: &Type) -> Option<(String, Option<&Type>)> {
    type_arguments(ty).map(|(name, arguments)| (name, arguments.first().copied()))
}

/// What is in a type that is spelled `Option<…>`.
pub(crate) fn option_of(ty: &Type) -> Option<&Type> {
    type_name(ty).and_then(|(name, inner)| inner.filter(|_| name == "Option"))
}

/// What is in a type that is spelled `Option<…>`, `Vec<…>` or `Box<…>`, unless that is a `str`.
pub(crate) fn wrapped(ty: &Type) -> Option<&Type> {
    let (name, arguments) = type_arguments(ty)?;
    let is_sized = |inner: &Type| {
        !matches!(inner, Type::Slice(_) | Type::TraitObject(_))
            && type_name(inner).is_none_or(|(name, _)| !matches!(&*name, "str" | "Path"))
    };
    match arguments[..] {
        [inner] if matches!(&*name, "Option" | "Vec" | "Box") && is_sized(inner) => Some(inner),
        _ => None,
    }
}

pub(crate) fn is_phantom(ty: &Type) -> bool {
    type_name(ty).is_some_and(|(name, _)| name == "PhantomData")
}

/// Whether two types are spelled alike.
pub(crate) fn is_same_type(one: &Type, other: &Type) -> bool {
    one.to_token_stream().to_string() == other.to_token_stream().to_string()
}

/// Whether it is spelled as a map.
pub(crate) fn is_map(ty: &Type) -> bool {
    type_name(ty).is_some_and(|(name, _)| matches!(&*name, "HashMap" | "BTreeMap" | "IndexMap"))
}

/// Whether it is spelled as a list, a set, an array or a tuple.
pub(crate) fn is_list(ty: &Type) -> bool {
    let is_named = |name: &str| matches!(name, "Vec" | "VecDeque" | "HashSet" | "BTreeSet" | "IndexSet");
    matches!(ty, Type::Array(_) | Type::Tuple(_)) || type_name(ty).is_some_and(|(name, _)| is_named(&name))
}

/// Whether it is an `Option<Option<T>>`, or could be an alias of one.
pub(crate) fn may_nest_options(ty: &Type) -> bool {
    let inner = option_of(ty).unwrap_or(ty);
    option_of(inner).is_some() || !(is_primitive(inner) || is_list(inner) || is_map(inner))
}

fn is_number_type(name: &str) -> bool {
    let bits = name.strip_prefix(['u', 'i', 'f']);
    matches!(bits, Some("8" | "16" | "32" | "64" | "128" | "size"))
}

/// A type that is surely readable and needs nothing. Saying so spares the compiler some work.
pub(crate) fn is_primitive(ty: &Type) -> bool {
    type_name(ty).is_some_and(|(name, inner)| match inner {
        Some(inner) => matches!(&*name, "Option" | "Vec") && is_primitive(inner),
        None => matches!(&*name, "String" | "bool" | "char") || is_number_type(&name),
    })
}

pub(crate) fn is_borrowed(ty: &Type) -> bool {
    match ty {
        Type::Group(group) => is_borrowed(&group.elem),
        Type::Reference(_) => true,
        _ => {
            type_name(ty).is_some_and(|(name, _)| name == "Cow") && !mentions(ty, &|ident| ident == "static")
        }
    }
}

pub(crate) fn is_generic(generics: &Generics, ty: &Type) -> bool {
    mentions(ty, &|ident| {
        generics.type_params().any(|param| param.ident == *ident)
            || generics.const_params().any(|param| param.ident == *ident)
            || generics.lifetimes().any(|param| param.lifetime.ident == *ident)
    })
}
