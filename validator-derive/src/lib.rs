//! The derive macro of formwork. Depend on that crate instead.
//!
//! It is a small compiler: `syntax` reads attributes into the `model`, `checks` looks at the model
//! as a whole, `plan` orders the work and narrows the model to its views, and `emit` writes code.
//! A mistake is reported and left out of the model, and the rest
//! is still emitted, so that the compiler finds the other mistakes and no new ones.

mod checks;
mod emit;
mod gather;
mod manifest;
mod mistakes;
mod model;
mod pattern;
mod plan;
mod syntax;
mod tokens;

use proc_macro::TokenStream;

use crate::gather::Gather;

/// Makes a struct or enum a schema: it can then be parsed, validated, formatted and described.
///
/// The attributes are listed in the module `formwork::docs::attributes`.
#[proc_macro_derive(Schema, attributes(schema, formwork, serde))]
pub fn derive_schema(input: TokenStream) -> TokenStream {
    let input = syn::parse_macro_input!(input as syn::DeriveInput);
    let attribute = syntax::attribute_name(&input);
    let mistakes = mistakes::Mistakes::default();
    let mut code = proc_macro2::TokenStream::new();
    if let Some(mut schema) = syntax::read(&input, attribute, &mistakes) {
        checks::check(&mut schema, &mistakes);
        code.extend(emit::schema(&schema));
        for view in &schema.views {
            let narrowed = plan::narrow(&schema, view, &mistakes);
            code.extend(emit::view(&schema, view, narrowed));
        }
    }
    mistakes.into_tokens(attribute).into_iter().chain(code).gather::<proc_macro2::TokenStream>().into()
}
