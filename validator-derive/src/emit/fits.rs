//! Has the compiler check that `symbol`, `flag` and `widget` fit the types that they stand on.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};
use syn::Type;

use super::at;
use super::codecs::{guarded, relocated};
use super::record::Emitter;
use super::rule::variant;
use crate::gather::Gather;
use crate::model::{Field, Options, Test, Widget};
use crate::tokens;

/// What is inside the `Option`s and pointers that a type is spelled with.
fn unwrapped(ty: &Type) -> &Type {
    match tokens::type_name(ty) {
        Some((name, Some(inner))) if matches!(&*name, "Option" | "Box" | "Arc" | "Rc") => {
            let is_sized = !matches!(inner, Type::Slice(_))
                && tokens::type_name(inner).is_none_or(|(name, _)| name != "str");
            if is_sized { unwrapped(inner) } else { ty }
        }
        _ => ty,
    }
}

/// The item of a type that is spelled as a list, a set or a map.
fn item(ty: &Type) -> Option<&Type> {
    if let Type::Array(array) = unwrapped(ty) {
        return Some(&array.elem);
    }
    let (name, arguments) = tokens::type_arguments(unwrapped(ty))?;
    match (&*name, &arguments[..]) {
        (_, [Type::Slice(slice)]) => Some(&slice.elem),
        ("Vec" | "VecDeque" | "BTreeSet" | "HashSet" | "IndexSet", [item, ..])
        | ("BTreeMap" | "HashMap" | "IndexMap", [_, item, ..]) => Some(item),
        _ => None,
    }
}

impl Emitter<'_> {
    /// A function that is never called, and only compiles if the options fit.
    pub(super) fn option_assertions(&self) -> TokenStream {
        let fields = self.record.fields.iter().filter(|field| !field.is_broken);
        let checks: TokenStream = fields.map(|field| self.fits(field, field.raw(), &field.options)).gather();
        if checks.is_empty() {
            return checks;
        }
        let ((parameters, _, clause), draft) = (self.target.generics.split_for_impl(), &self.draft);
        quote!(impl #parameters #draft #clause { fn __options_fit() { use __fw::Unknown as _; #checks } })
    }

    fn fits(&self, field: &Field, ty: &Type, options: &Options) -> TokenStream {
        // A constant can't ask about a type parameter, and users can't write our bounds.
        if self.target.is_generic(ty) {
            return TokenStream::new();
        }
        let value = |span: Span| {
            let codec = relocated(&guarded(unwrapped(ty)), span);
            at!(span=> __fw::ValueRef::<#codec>::nothing(__fw::State::Unknown).peel())
        };
        let mut checks = TokenStream::new();
        if let Some(span) = options.symbols.first().map(syn::LitStr::span) {
            let value = value(span);
            checks.extend(at!(span=> __fw::assert_symbol(#value);));
        }
        if let Some(span) = options.flag {
            let value = value(span);
            checks.extend(at!(span=> __fw::assert_flag(#value);));
        }
        checks
            .extend(options.widget.map(|(widget, span)| self.widget_fits(field, ty, options, widget, span)));
        if let Some((each, item)) = options.each.as_deref().zip(item(ty)) {
            checks.extend(self.fits(field, item, each));
        }
        checks
    }

    fn widget_fits(
        &self,
        field: &Field,
        ty: &Type,
        options: &Options,
        widget: Widget,
        span: Span,
    ) -> TokenStream {
        let mut rules = self.record.rules.iter().filter(|rule| rule.is_on(field));
        let is_listed = rules.any(|rule| matches!(rule.test, Test::OneOf(_) | Test::Choices(_)));
        let is_one_text = options.split.is_some() || options.json.is_some() || options.parse_with.is_some();
        let (outer, inner) =
            (unwrapped(ty), unwrapped(std::iter::successors(Some(ty), |ty| item(ty)).last().unwrap_or(ty)));
        // An upload is no `Value`, so only its name tells its kind.
        let kind = match tokens::type_name(inner).is_some_and(|(name, _)| name == "Upload") {
            true => quote!(__fw::Some(__fw::Kind::File)),
            false => quote!(__fw::Facts::<#inner>::KIND),
        };
        let drawn = quote!(__fw::Drawn {
            shape: __fw::Facts::<#outer>::SHAPE,
            item_shape: __fw::Facts::<#inner>::SHAPE,
            kind: #kind,
            has_variants: __fw::Facts::<#outer>::HAS_VARIANTS,
            is_listed: #is_listed,
            is_one_text: #is_one_text,
        });
        let kind = variant(widget);
        let assert = format_ident!("assert_{}", kind.to_string().to_lowercase(), span = tokens::here(span));
        at!(span=> __fw::#assert::<__fw::Fits<{ #drawn.takes(__fw::WidgetKind::#kind) }>>();)
    }
}
