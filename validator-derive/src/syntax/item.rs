//! The grammar that all attributes share: `name`, `name = expr` and `name(…)`.

use proc_macro2::{Ident, Span, TokenStream};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{Attribute, Expr, LitStr, Meta, Token, Type, parenthesized, token};

use crate::gather::Gather;
use crate::mistakes::{Mistakes, mistake, unknown};
use crate::tokens;

pub(super) struct Item {
    pub(super) name: Ident,
    pub(super) body: Body,
    /// It was written in a `#[serde(…)]`.
    pub(super) is_serdes: bool,
}

pub(super) enum Body {
    Flag,
    Value(Expr),
    Type(Type),
    List(TokenStream),
}

impl Parse for Item {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let name = Ident::parse_any(input)
            .map_err(|error| syn::Error::new(error.span(), "expected the name of an attribute"))?;
        let body = if input.parse::<Option<Token![=]>>()?.is_some() {
            match name == "from" && !input.peek(LitStr) {
                true => Body::Type(input.parse()?),
                false => Body::Value(input.parse()?),
            }
        } else if input.peek(token::Paren) {
            let inside;
            parenthesized!(inside in input);
            Body::List(inside.parse()?)
        } else {
            Body::Flag
        };
        Ok(Self { name, body, is_serdes: false })
    }
}

pub(super) fn list<T: Parse>(tokens: TokenStream) -> syn::Result<Vec<T>> {
    Ok(Punctuated::<T, Token![,]>::parse_terminated.parse2(tokens)?.into_iter().gather())
}

/// The items of every attribute of this name. `own` is what `Self` stands for.
pub(super) fn items(attrs: &[Attribute], name: &str, own: &TokenStream, mistakes: &Mistakes) -> Vec<Item> {
    let read = |attr: &Attribute| match &attr.meta {
        Meta::List(meta) => list(tokens::without_self(meta.tokens.clone(), own)),
        Meta::Path(_) if name == "formwork" => Ok(Vec::new()),
        _ => mistake(attr, format!("write `#[{name}(…)]`")),
    };
    let attrs = attrs.iter().filter(|attr| attr.path().is_ident(name));
    // serde reports its own syntax errors.
    attrs
        .filter_map(|attr| if name == "serde" { read(attr).ok() } else { mistakes.keep(read(attr)) })
        .flatten()
        .gather()
}

pub(super) fn doc(attrs: &[Attribute]) -> Option<String> {
    let line = |attr: &Attribute| match &attr.meta {
        Meta::NameValue(meta) if meta.path.is_ident("doc") => tokens::string(&meta.value).map(LitStr::value),
        _ => None,
    };
    let lines: Vec<String> = attrs.iter().filter_map(line).gather();
    let lines: Vec<&str> = lines.iter().map(|line| line.strip_prefix(' ').unwrap_or(line)).gather();
    Some(lines.join("\n").trim().to_owned()).filter(|doc| !doc.is_empty())
}

impl Item {
    /// An item with no value, as if it had been written at `span`.
    pub(super) fn implied(name: &str, span: Span) -> Self {
        Self { name: Ident::new(name, span), body: Body::Flag, is_serdes: false }
    }

    pub(super) fn key(&self) -> String {
        tokens::name(&self.name)
    }

    pub(super) fn span(&self) -> Span {
        self.name.span()
    }

    /// A mistake that shows how the item is written: `usage` follows its name.
    pub(super) fn usage<T>(&self, usage: &str) -> syn::Result<T> {
        mistake(&self.name, format!("write `{}{usage}`", self.key()))
    }

    pub(super) fn flag(&self) -> syn::Result<bool> {
        match self.body {
            Body::Flag => Ok(true),
            _ => mistake(&self.name, format!("`{0}` takes no value; write just `{0}`", self.key())),
        }
    }

    pub(super) fn value(&self, example: &str) -> syn::Result<&Expr> {
        match &self.body {
            Body::Value(value) => Ok(value),
            _ => self.usage(&format!(" = {example}")),
        }
    }

    pub(super) fn string(&self) -> syn::Result<LitStr> {
        let value = self.value("\"…\"")?;
        tokens::string(value)
            .cloned()
            .map_or_else(|| mistake(value, format!("`{}` takes a string in quotes", self.key())), Ok)
    }

    pub(super) fn list<T: Parse>(&self, example: &str) -> syn::Result<Vec<T>> {
        match &self.body {
            Body::List(tokens) if !tokens.is_empty() => list(tokens.clone()),
            _ => self.usage(&format!("({example})")),
        }
    }

    /// Its arguments, in any of the three forms. `lists` are the names of those written `name(…)`.
    pub(super) fn arguments(&self, lists: &[&str]) -> syn::Result<Arguments> {
        let mut arguments = Arguments::default();
        let read = |input: ParseStream<'_>| {
            while !input.is_empty() {
                let name = input.fork().call(Ident::parse_any).ok();
                let is_list = input.peek2(token::Paren)
                    && name.as_ref().is_some_and(|name| lists.iter().any(|list| name == list));
                if is_list || (name.is_some() && input.peek2(Token![=]) && !input.peek2(Token![==])) {
                    arguments.named.push(input.parse()?);
                } else {
                    arguments.plain.push(input.parse()?);
                }
                if !input.is_empty() {
                    input.parse::<Token![,]>()?;
                }
            }
            Ok(())
        };
        match &self.body {
            Body::List(tokens) => read.parse2(tokens.clone())?,
            Body::Value(value) => arguments.plain.push(value.clone()),
            Body::Flag | Body::Type(_) => {}
        }
        Ok(arguments)
    }
}

#[derive(Default)]
pub(super) struct Arguments {
    pub(super) plain: Vec<Expr>,
    pub(super) named: Vec<Item>,
}

impl Arguments {
    /// Refuses the named arguments that aren't `known`, or are repeated.
    pub(super) fn only(&self, rule: &Item, known: &[&str]) -> syn::Result<()> {
        let known = [known, &["message", "code"]].concat();
        let mut all: Option<syn::Error> = None;
        for (position, item) in self.named.iter().enumerate() {
            let message = if !known.contains(&&*item.key()) {
                unknown(&format!("`{}` argument", rule.key()), &item.key(), &known)
            } else if self.named[..position].iter().any(|earlier| earlier.name == item.name) {
                repeated(item)
            } else {
                continue;
            };
            let error = syn::Error::new(item.span(), message);
            match &mut all {
                Some(all) => all.combine(error),
                None => all = Some(error),
            }
        }
        all.map_or(Ok(()), Err)
    }

    pub(super) fn get(&self, name: &str) -> Option<&Item> {
        self.named.iter().find(|item| item.name == name)
    }

    pub(super) fn value(&self, name: &str) -> syn::Result<Option<&Expr>> {
        self.get(name).map(|item| item.value("…")).transpose()
    }
}

pub(super) fn repeated(item: &Item) -> String {
    format!("`{}` is repeated; keep one", item.key())
}

/// Remembers which items were given, to refuse one that can't be given twice.
#[derive(Default)]
pub(super) struct Given(Vec<Ident>);

impl Given {
    pub(super) fn once(&mut self, item: &Item) -> syn::Result<()> {
        if self.get(&item.key()).is_some() {
            return mistake(&item.name, repeated(item));
        }
        self.0.push(item.name.clone());
        Ok(())
    }

    pub(super) fn get(&self, name: &str) -> Option<&Ident> {
        self.0.iter().find(|given| *given == name)
    }

    /// Reports the later of each pair of items that contradict each other.
    pub(super) fn exclusive(&self, pairs: &[(&str, &str)], mistakes: &Mistakes) {
        for (one, other) in pairs {
            let mut both = self.0.iter().filter(|given| given == one || given == other);
            if let (Some(first), Some(second)) = (both.next(), both.next()) {
                mistakes.at(second, format!("`{second}` contradicts `{first}`; keep one"));
            }
        }
    }
}
