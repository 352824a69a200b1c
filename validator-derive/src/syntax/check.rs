//! A CHECK: user code that names the fields which it reads.

use proc_macro2::Ident;
use quote::{ToTokens, format_ident};
use syn::spanned::Spanned;
use syn::{Expr, ExprClosure, Pat, ReturnType, Type};

use crate::gather::Gather;
use crate::mistakes::{follow_on, mistake, unknown};
use crate::model::{Binding, Check, FieldPath, Operand, Step, Unwrap};
use crate::tokens::{self, bare, name};

/// The names that a check can use where it stands.
#[derive(Clone, Copy)]
pub(super) struct Scope<'a> {
    pub(super) fields: &'a [Ident],
    pub(super) skipped: &'a [Ident],
    pub(super) context: &'a [(Ident, Type)],
    pub(super) carrier: Option<&'a Ident>,
    /// In `each` or `keys`, where any other name is the item.
    pub(super) in_item: bool,
    /// The field has no name, so any will do.
    pub(super) is_unnamed: bool,
    /// A `context` was refused, so an unknown name is no mistake of its own.
    pub(super) lacks_context: bool,
}

impl Scope<'_> {
    fn field(&self, ident: &Ident) -> Option<Ident> {
        let field = self.fields.iter().find(|field| name(field) == name(ident) && !self.is_unnamed)?;
        let mut field = field.clone();
        field.set_span(ident.span());
        Some(field)
    }

    fn context(&self, ident: &Ident) -> Option<usize> {
        self.context.iter().position(|(context, _)| name(context) == name(ident))
    }

    fn unknown<T>(&self, ident: &Ident) -> syn::Result<T> {
        if self.lacks_context {
            return follow_on();
        }
        if self.skipped.contains(ident) {
            return mistake(ident, format!("`{}` says `skip`, so no rule can read it", name(ident)));
        }
        let known: Vec<String> =
            self.fields.iter().chain(self.context.iter().map(|(context, _)| context)).map(name).gather();
        mistake(ident, unknown("field", &name(ident), &known))
    }

    /// The value that the attribute is on.
    fn subject(&self, ident: &Ident) -> Operand {
        match self.carrier.filter(|_| !self.in_item) {
            Some(carrier) => {
                let mut root = carrier.clone();
                root.set_span(ident.span());
                Operand::FieldPath(FieldPath::of(&root))
            }
            None => Operand::Subject,
        }
    }

    fn operand(&self, ident: &Ident) -> syn::Result<Operand> {
        let is_item = self.in_item && self.carrier.is_some_and(|carrier| name(carrier) == name(ident));
        match (self.field(ident), self.context(ident)) {
            (Some(field), _) if !is_item => Ok(Operand::FieldPath(FieldPath::of(&field))),
            (_, Some(context)) => Ok(Operand::Context(context)),
            _ if self.in_item || self.is_unnamed => Ok(self.subject(ident)),
            _ => self.unknown(ident),
        }
    }

    /// A field, or something inside one.
    pub(super) fn place(&self, expr: &Expr) -> syn::Result<FieldPath> {
        let Some((root, steps)) = chain(expr) else {
            return mistake(expr, "expected the name of a field, such as `start` or `address.city`");
        };
        if let Some(Step::Rows(span)) = steps.iter().find(|step| matches!(step, Step::Rows(_))) {
            return Err(syn::Error::new(
                *span,
                "`[..]` can only stand in the arguments of a check; here, name one field",
            ));
        }
        self.field(root).map_or_else(|| self.unknown(root), |root| Ok(FieldPath { root, steps }))
    }

    /// Whether an expression is spelled like a place, and isn't a context's or a constant's.
    pub(super) fn is_place(&self, expr: &Expr) -> bool {
        chain(expr).is_some_and(|(root, _)| {
            self.field(root).is_some() || (is_lowercase(root) && self.context(root).is_none())
        })
    }

    /// A plain expression, which may use contexts and, if `reads_fields`, fields.
    pub(super) fn expression(&self, expr: &Expr, reads_fields: bool) -> syn::Result<Check> {
        let (mut variables, mut bindings) = (Vec::new(), Vec::new());
        tokens::variables(expr.to_token_stream(), &mut variables);
        for ident in variables {
            let operand = match (self.field(&ident), self.context(&ident)) {
                (Some(field), _) if reads_fields => Operand::FieldPath(FieldPath::of(&field)),
                (Some(_), _) if chain(expr).is_some() => {
                    return mistake(
                        &ident,
                        format!(
                            "this can't read the field `{}`; use `refine(…)` for a rule, or `default_from(…)` for a default",
                            name(&ident)
                        ),
                    );
                }
                (None, Some(context)) => Operand::Context(context),
                _ => continue,
            };
            bindings.push(binding(&ident, operand, Unwrap::No));
        }
        Ok(call(bindings, expr.clone(), false, expr))
    }

    pub(super) fn check(&self, expr: &Expr) -> syn::Result<Check> {
        let (inner, is_async) = match bare(expr) {
            Expr::Closure(closure) => return self.closure(closure),
            Expr::Await(awaited) => (bare(&awaited.base), true),
            other => (other, false),
        };
        let (mut body, mut bindings) = (inner.clone(), Vec::new());
        if matches!(inner, Expr::Call(_) | Expr::MethodCall(_) | Expr::Unary(_)) {
            self.bind_arguments(&mut body, &mut bindings)?;
        }
        let is_async = is_async || awaits(&body);
        if !matches!(inner, Expr::Path(_) | Expr::Call(_) | Expr::MethodCall(_) | Expr::Unary(_)) {
            return mistake(
                expr,
                "expected a function, a closure over fields such as `|start, end| …`, or a call such as `f(start, end)`",
            );
        }
        // A function, or a call that names nothing and so must return one, is given the value.
        if bindings.is_empty() {
            let argument = Ident::new("__argument", tokens::here(inner.span()));
            bindings.push(binding(&argument, self.subject(&argument), Unwrap::Peel));
            body = tokens::call(inner.clone(), Some(tokens::variable(&argument)));
        }
        if let Expr::Await(awaited) = bare(expr) {
            let mut awaited = awaited.clone();
            *awaited.base = body;
            body = Expr::Await(awaited);
        }
        Ok(call(bindings, body, is_async, expr))
    }

    /// Replaces each argument that names a field or a context.
    fn bind_arguments(&self, expr: &mut Expr, bindings: &mut Vec<Binding>) -> syn::Result<()> {
        if let Some((root, steps)) =
            chain(expr).filter(|(root, _)| is_lowercase(root) || self.field(root).is_some())
        {
            let argument = format_ident!("__argument{}", bindings.len(), span = tokens::here(expr.span()));
            let operand = match self.operand(root)? {
                Operand::FieldPath(place) => Operand::FieldPath(FieldPath { steps, ..place }),
                // What is inside a context or an item is reached as in any Rust.
                other => {
                    bindings.push(binding(root, other, Unwrap::No));
                    return Ok(());
                }
            };
            bindings.push(binding(&argument, operand, Unwrap::No));
            *expr = tokens::variable(&argument);
            return Ok(());
        }
        let inner: Vec<&mut Expr> = match expr {
            Expr::Call(call) => call.args.iter_mut().gather(),
            Expr::MethodCall(call) => std::iter::once(&mut *call.receiver).chain(&mut call.args).gather(),
            Expr::Unary(unary) => vec![&mut unary.expr],
            Expr::Reference(reference) => vec![&mut reference.expr],
            Expr::Await(awaited) => vec![&mut awaited.base],
            Expr::Binary(binary) => vec![&mut binary.left, &mut binary.right],
            Expr::Cast(cast) => vec![&mut cast.expr],
            Expr::Field(field) => vec![&mut field.base],
            Expr::Index(index) => vec![&mut index.expr, &mut index.index],
            Expr::Array(array) => array.elems.iter_mut().gather(),
            Expr::Tuple(tuple) => tuple.elems.iter_mut().gather(),
            Expr::Group(group) => vec![&mut group.expr],
            Expr::Paren(paren) => vec![&mut paren.expr],
            _ => Vec::new(),
        };
        inner.into_iter().try_for_each(|inner| self.bind_arguments(inner, bindings))
    }

    fn closure(&self, closure: &ExprClosure) -> syn::Result<Check> {
        let (mut bindings, mut errors) = (Vec::<Binding>::new(), Vec::new());
        for parameter in &closure.inputs {
            match self.parameter(parameter) {
                Ok(binding) => bindings.push(binding),
                Err(error) => errors.push(error),
            }
        }
        if let Some(errors) = errors.into_iter().reduce(|mut all, error| (all.combine(error), all).1) {
            return Err(errors);
        }
        let is_subject = |binding: &&Binding| matches!(binding.operand, Operand::Subject);
        if let Some(second) = bindings.iter().filter(is_subject).nth(1) {
            let name = tokens::bound_name(&second.pattern).cloned();
            return self.unknown(&name.unwrap_or_else(|| Ident::new("_", second.span)));
        }
        let (body, is_async) = match bare(&closure.body) {
            // `|name| async move { … }`
            Expr::Async(syn::ExprAsync { block, .. }) => {
                (Expr::Block(syn::ExprBlock { attrs: Vec::new(), label: None, block: block.clone() }), true)
            }
            body => (body.clone(), closure.asyncness.is_some() || awaits(body)),
        };
        let returns = match &closure.output {
            ReturnType::Type(_, ty) => Some((**ty).clone()),
            ReturnType::Default => None,
        };
        Ok(Check { closure: Some(returns), ..call(bindings, body, is_async, &closure.body) })
    }

    /// Says what a parameter's name is for, since in plain Rust any name would do.
    fn explained(&self, error: &syn::Error) -> syn::Error {
        let own = match self.carrier {
            _ if self.lacks_context => return error.clone(),
            Some(carrier) => format!("this field is `{}`", name(carrier)),
            None => "for the whole value, name a function such as `Self::check`".into(),
        };
        let hint = format!("a closure's parameters name fields, or the struct's `context(…)`; {own}");
        syn::Error::new(error.span(), format!("{error}\n{hint}"))
    }

    fn parameter(&self, parameter: &Pat) -> syn::Result<Binding> {
        match parameter {
            Pat::Type(typed) => {
                let binding = self.parameter(&typed.pat)?;
                let ty =
                    if binding.unwrap == Unwrap::Some { inside_some(&typed.ty) } else { (*typed.ty).clone() };
                Ok(Binding { ty: Some(ty), ..binding })
            }
            Pat::TupleStruct(some) if some.path.is_ident("Some") && some.elems.len() == 1 => {
                Ok(Binding { unwrap: Unwrap::Some, ..self.parameter(&some.elems[0])? })
            }
            Pat::Reference(reference) => {
                let (mut reference, binding) = (reference.clone(), self.parameter(&reference.pat)?);
                *reference.pat = binding.pattern;
                Ok(Binding { pattern: Pat::Reference(reference), ..binding })
            }
            Pat::Wild(wild) if self.in_item || self.is_unnamed => {
                let item = Ident::new("__item_value", tokens::here(wild.span()));
                Ok(binding(&item, self.subject(&item), Unwrap::No))
            }
            Pat::Ident(named) if named.subpat.is_none() => {
                let (ident, spelled) = (&named.ident, name(&named.ident));
                let mut known = self.fields.iter().chain(self.context.iter().map(|(context, _)| context));
                let unused = known.find(|known| spelled.strip_prefix('_') == Some(&name(known)));
                let operand = match (self.operand(ident), unused) {
                    (Err(_), Some(unused)) => self.operand(unused)?,
                    (operand, _) => operand.map_err(|error| self.explained(&error))?,
                };
                Ok(Binding { pattern: parameter.clone(), ..binding(ident, operand, Unwrap::No) })
            }
            _ => {
                mistake(parameter, "a parameter names the field that it reads: write `name` or `Some(name)`")
            }
        }
    }
}

fn binding(ident: &Ident, operand: Operand, unwrap: Unwrap) -> Binding {
    Binding {
        pattern: tokens::name_pattern(ident),
        ty: None,
        operand,
        unwrap,
        is_unwrapped: false,
        span: ident.span(),
    }
}

/// The type of `x` in `Some(x): &Option<T>`.
fn inside_some(declared: &Type) -> Type {
    match declared {
        Type::Reference(reference) => match tokens::option_of(&reference.elem) {
            Some(inner) => {
                Type::Reference(syn::TypeReference { elem: Box::new(inner.clone()), ..reference.clone() })
            }
            None => declared.clone(),
        },
        _ => tokens::option_of(declared).unwrap_or(declared).clone(),
    }
}

/// Whether it awaits, other than in a block that it drives itself.
fn awaits(body: &Expr) -> bool {
    let has = |word: &str| tokens::mentions(body, &|ident| ident == word);
    matches!(body, Expr::Await(_)) || (has("await") && !has("async"))
}

fn call(bindings: Vec<Binding>, body: Expr, is_async: bool, source: &Expr) -> Check {
    Check { bindings, body, closure: None, is_async, span: source.span() }
}

pub(super) fn is_lowercase(ident: &Ident) -> bool {
    !name(ident).starts_with(char::is_uppercase)
}

/// Takes `rows[..].geo.lat` apart.
pub(super) fn chain(expr: &Expr) -> Option<(&Ident, Vec<Step>)> {
    let (base, step) = match bare(expr) {
        Expr::Field(field) => match &field.member {
            syn::Member::Named(member) => (&field.base, Step::Field(member.clone())),
            syn::Member::Unnamed(_) => return None,
        },
        Expr::Index(index) => match bare(&index.index) {
            Expr::Range(range) if range.start.is_none() && range.end.is_none() => {
                (&index.expr, Step::Rows(range.span()))
            }
            _ => return None,
        },
        other => return Some((tokens::ident(other)?, Vec::new())),
    };
    let (root, mut steps) = chain(base)?;
    steps.push(step);
    Some((root, steps))
}
