//! Compile errors, collected so that they are reported together.

use std::cell::RefCell;
use std::fmt::Display;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use crate::gather::Gather;

#[derive(Default)]
pub(crate) struct Mistakes(RefCell<Vec<syn::Error>>);

impl Mistakes {
    pub(crate) fn at(&self, tokens: impl ToTokens, message: impl Display) {
        self.0.borrow_mut().push(syn::Error::new_spanned(tokens, message));
    }

    pub(crate) fn at_span(&self, span: proc_macro2::Span, message: impl Display) {
        self.0.borrow_mut().push(syn::Error::new(span, message));
    }

    /// The value, or `None` if there is an error, which is kept.
    pub(crate) fn keep<T>(&self, result: syn::Result<T>) -> Option<T> {
        result.map_err(|error| self.0.borrow_mut().push(error)).ok()
    }

    pub(crate) fn count(&self) -> usize {
        self.0.borrow().len()
    }

    /// Advice is written with `#[schema(…)]`, and shown with the `attribute` that the type uses.
    pub(crate) fn into_tokens(self, attribute: &str) -> TokenStream {
        let errors = self.0.into_inner().into_iter().flatten();
        let shown = errors.filter(|error| !error.to_string().is_empty());
        let shown = shown.map(|error| match error.to_string() {
            message if attribute != "schema" && message.contains("#[schema(") => {
                syn::Error::new(error.span(), message.replace("#[schema(", &format!("#[{attribute}(")))
            }
            _ => error,
        });
        // Directly in a module, one would make the compiler hold back that module's unresolved names.
        shown.map(|error| error.to_compile_error()).map(|error| quote!(const _: () = { #error };)).gather()
    }
}

/// A failure that an earlier mistake explains. It has no message, and isn't shown.
pub(crate) fn follow_on<T>() -> syn::Result<T> {
    Err(syn::Error::new(proc_macro2::Span::call_site(), ""))
}

pub(crate) fn mistake<T>(tokens: impl ToTokens, message: impl Display) -> syn::Result<T> {
    Err(syn::Error::new_spanned(tokens, message))
}

/// The known name that `typed` most likely stands for.
pub(crate) fn nearest<S: AsRef<str>>(typed: &str, known: &[S]) -> Option<String> {
    let lowercase = typed.to_lowercase();
    let distances = known
        .iter()
        .map(|name| (strsim::osa_distance(&lowercase, &name.as_ref().to_lowercase()), name.as_ref()));
    let (distance, name) = distances.min_by_key(|(distance, _)| *distance)?;
    (distance <= (typed.len().div_ceil(3)).max(1)).then(|| name.into())
}

/// "unknown `what` `typed`", with the nearest name, or with all if they are few.
pub(crate) fn unknown<S: AsRef<str>>(what: &str, typed: &str, known: &[S]) -> String {
    let listed: Vec<String> = known.iter().map(|name| format!("`{}`", name.as_ref())).gather();
    match nearest(typed, known) {
        Some(name) => format!("unknown {what} `{typed}`; did you mean `{name}`?"),
        None if (1..=12).contains(&known.len()) => {
            format!("unknown {what} `{typed}`; expected one of {}", listed.join(", "))
        }
        None => format!("unknown {what} `{typed}`"),
    }
}
