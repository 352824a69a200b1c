//! One rule and its arguments.

use proc_macro2::Ident;
use quote::quote;
use syn::spanned::Spanned;
use syn::{Expr, Lit, LitStr, parse_quote_spanned};

use super::check::{Scope, chain, is_lowercase};
use super::item::{Arguments, Item};
use super::text_rule as text;
use crate::gather::Gather;
use crate::mistakes::{mistake, unknown};
use crate::model::{Bound, Check, FieldPath, Limit, PlainRule, Relation, Step, Test, TextRule, Unit, Unwrap};
use crate::tokens::{self, is_above};

/// Declares each rule's name once: for the lists of what can stand where, and as a variant that
/// [`tests`] must handle.
macro_rules! names {
    ($($(#[$meta:meta])* $list:ident { $($name:ident = $key:literal,)* })*) => {
        #[derive(Clone, Copy, PartialEq, Eq)]
        pub(super) enum Name {
            $($($name,)*)*
        }

        impl Name {
            pub(super) fn of(key: &str) -> Option<Self> {
                match key {
                    $($($key => Some(Self::$name),)*)*
                    _ => None,
                }
            }
        }

        $($(#[$meta])* pub(super) const $list: &[&str] = &[$($key),*];)*
    };
}
names! {
    /// The rules about a value.
    VALUE_RULES {
        Length = "length",
        Range = "range",
        MultipleOf = "multiple_of",
        OneOf = "one_of",
        NoneOf = "none_of",
        Choices = "choices",
        Accepted = "accepted",
        Equals = "equals",
        Pattern = "pattern",
        Contains = "contains",
        StartsWith = "starts_with",
        EndsWith = "ends_with",
        Ascii = "ascii",
        Alphanumeric = "alphanumeric",
        Email = "email",
        Url = "url",
        Uuid = "uuid",
        Ip = "ip",
        Ipv4 = "ipv4",
        Ipv6 = "ipv6",
        Hostname = "hostname",
        CreditCard = "credit_card",
        Phone = "phone",
        Unique = "unique",
        UniqueBy = "unique_by",
        Size = "size",
        MediaType = "media_type",
    }
    CHECKS {
        Refine = "refine",
    }
    FIELD_RELATIONS {
        With = "with",
        Without = "without",
    }
    STRUCT_RELATIONS {
        AllOrNone = "all_or_none",
        AtLeastOne = "at_least_one",
        AtMostOne = "at_most_one",
        ExactlyOne = "exactly_one",
        NotAll = "not_all",
    }
    /// The relations that only stand in a branch of `when`.
    BRANCH_RELATIONS {
        Required = "required",
        Forbidden = "forbidden",
    }
}

impl Name {
    /// Its named arguments, besides `message` and `code`.
    fn arguments(self) -> &'static [&'static str] {
        match self {
            Self::Length => &["min", "max", "equal", "unit"],
            Self::Range => &["min", "max", "gt", "lt"],
            Self::Size => &["min", "max"],
            Self::Url => &["schemes"],
            Self::Phone => &["region"],
            Self::Pattern => &["with"],
            Self::Refine => &["at"],
            _ => &[],
        }
    }

    /// Whether a field may have it several times, with other arguments.
    pub(super) fn may_repeat(self) -> bool {
        matches!(
            self,
            Self::Refine
                | Self::Pattern
                | Self::Contains
                | Self::With
                | Self::Without
                | Self::UniqueBy
                | Self::NoneOf
        )
    }
}

/// What a rule tests: `range` is a test for each bound.
pub(super) fn tests(
    name: Name,
    item: &Item,
    arguments: &Arguments,
    scope: &Scope<'_>,
) -> syn::Result<Vec<Test>> {
    let key = item.key();
    arguments.only(item, name.arguments())?;
    let one = |example: &str| match &arguments.plain[..] {
        [only] => Ok(only),
        [_, second, ..] => {
            mistake(second, format!("`{key}` takes one argument, besides `message` and `code`"))
        }
        [] => item.usage(example),
    };
    let none = |example: &str| match arguments.plain.first() {
        Some(first) => mistake(first, format!("unexpected argument; write `{key}{example}`")),
        None => Ok(()),
    };
    let bare = |rule| none("").map(|()| Test::Text(rule));
    let plain = |rule| bare(TextRule::Plain(rule));
    let part = || substring(one(" = \"…\"")?, scope);
    let listed = || match arguments.plain.is_empty() {
        true => item.usage("(a, b)"),
        false => arguments.plain.iter().map(|value| scope.expression(value, false)).gather(),
    };
    let related = |relation| related(relation, item, arguments, scope);
    let test = match name {
        Name::Range => return none("(min = …, max = …)").and_then(|()| range(item, arguments, scope)),
        Name::Length => none("(min = …, max = …)").and_then(|()| length(item, arguments, scope))?,
        Name::Size => none("(min = …, max = …)").and_then(|()| size(item, arguments, scope))?,
        Name::MediaType => media_types(item, arguments)?,
        Name::MultipleOf => {
            let step = one(" = 0.01")?;
            if tokens::float(step).is_some_and(|step| step <= 0.0) {
                return mistake(step, "the step of `multiple_of` must be greater than zero");
            }
            Test::MultipleOf(scope.expression(step, false)?)
        }
        Name::OneOf => Test::OneOf(listed()?),
        Name::NoneOf => Test::NoneOf(listed()?),
        Name::Choices => Test::Choices(choices(one("(|a_context| …)")?, scope)?),
        Name::Accepted => none("").map(|()| Test::Accepted)?,
        Name::Equals => Test::Equals(scope.place(one(" = other_field")?)?),
        Name::Pattern => Test::Text(match arguments.value("with")? {
            Some(regex) => none("(with = A_STATIC)").and_then(|()| text::shared_pattern(regex, scope))?,
            None => text::pattern(one(" = \"…\"")?)?,
        }),
        Name::Contains => Test::Text(TextRule::Contains(part()?)),
        Name::StartsWith => Test::Text(TextRule::StartsWith(part()?)),
        Name::EndsWith => Test::Text(TextRule::EndsWith(part()?)),
        Name::Email => Test::Text(text::email(arguments)?),
        Name::Url => Test::Text(none("(schemes(\"https\"))").and_then(|()| text::url(arguments))?),
        Name::Phone => Test::Text(none("(region = \"DE\")").and_then(|()| text::phone(arguments))?),
        Name::Ascii => plain(PlainRule::Ascii)?,
        Name::Alphanumeric => bare(TextRule::Alphanumeric)?,
        Name::Uuid => plain(PlainRule::Uuid)?,
        Name::Ip => plain(PlainRule::Ip)?,
        Name::Ipv4 => plain(PlainRule::Ipv4)?,
        Name::Ipv6 => plain(PlainRule::Ipv6)?,
        Name::Hostname => plain(PlainRule::Hostname)?,
        Name::CreditCard => plain(PlainRule::CreditCard)?,
        Name::Unique => none("").map(|()| Test::Unique(Vec::new()))?,
        Name::UniqueBy => Test::Unique(row_field(one(" = a_field")?)?),
        Name::Refine => {
            let targets: Vec<Expr> =
                arguments.get("at").map(|at| at.list("a_field")).transpose()?.unwrap_or_default();
            Test::Refine(scope.check(one("(|a_field| …)")?)?, places(&targets, scope)?)
        }
        Name::Required => related(Relation::Required)?,
        Name::Forbidden => related(Relation::Forbidden)?,
        Name::With => related(Relation::With)?,
        Name::Without => related(Relation::Without)?,
        Name::AllOrNone => related(Relation::AllOrNone)?,
        Name::AtLeastOne => related(Relation::AtLeastOne)?,
        Name::AtMostOne => related(Relation::AtMostOne)?,
        Name::ExactlyOne => related(Relation::ExactlyOne)?,
        Name::NotAll => related(Relation::NotAll)?,
    };
    Ok(vec![test])
}

fn related(relation: Relation, item: &Item, arguments: &Arguments, scope: &Scope<'_>) -> syn::Result<Test> {
    let peers = match (relation, &arguments.plain[..], scope.carrier) {
        (Relation::Required | Relation::Forbidden, [], Some(carrier)) => {
            vec![FieldPath::of(&Ident::new_raw(&tokens::name(carrier), item.span()))]
        }
        (_, [] | [_], _) if STRUCT_RELATIONS.contains(&&*item.key()) => {
            return item.usage("(a_field, another_field)");
        }
        (_, [], _) => return item.usage("(a_field)"),
        (_, names, _) => places(names, scope)?,
    };
    Ok(Test::Relation(relation, peers))
}

/// The argument of `contains`, `starts_with` or `ends_with`, where a `char` stands for its text.
fn substring(part: &Expr, scope: &Scope<'_>) -> syn::Result<Check> {
    match tokens::literal(part) {
        Some(Lit::Char(c)) => {
            let text = LitStr::new(&c.value().to_string(), c.span());
            scope.expression(&parse_quote_spanned!(c.span()=> #text), false)
        }
        _ => scope.expression(part, false),
    }
}

/// The check of `choices`. It isn't given the value, so a function is called with nothing, and a
/// constant, an array or something inside a context or field is the list itself.
fn choices(expr: &Expr, scope: &Scope<'_>) -> syn::Result<Check> {
    let span = tokens::here(expr.span());
    let (inner, awaited) = match tokens::bare(expr) {
        Expr::Await(awaited) => (tokens::bare(&awaited.base), Some(quote!(.await))),
        other => (other, None),
    };
    let mut named = scope.expression(inner, true)?;
    let body = match inner {
        Expr::Closure(_) => return scope.check(expr),
        Expr::Call(_) | Expr::MethodCall(_) => match scope.check(expr)? {
            // `check` takes a call that names nothing to return a function, and passes it the value.
            check
                if named.bindings.is_empty()
                    && matches!(&check.bindings[..], [only] if only.unwrap == Unwrap::Peel) =>
            {
                expr.clone()
            }
            check => return Ok(check),
        },
        // A function often has the name of the field that it gives the values for.
        Expr::Path(path) if !named.has_context() => {
            named.bindings.clear();
            match path.path.segments.last() {
                Some(last) if is_lowercase(&last.ident) => parse_quote_spanned!(span=> #inner() #awaited),
                _ => parse_quote_spanned!(span=> #inner.iter()),
            }
        }
        // The list can't be moved out of what the check borrows.
        Expr::Field(_) | Expr::Index(_) => parse_quote_spanned!(span=> #inner.iter()),
        _ => expr.clone(),
    };
    Ok(Check { body, is_async: awaited.is_some(), ..named })
}

fn places(names: &[Expr], scope: &Scope<'_>) -> syn::Result<Vec<FieldPath>> {
    let spelled = |name: &Expr| quote!(#name).to_string();
    let place = |(position, name): (usize, &Expr)| match names[..position]
        .iter()
        .any(|earlier| spelled(earlier) == spelled(name))
    {
        true => mistake(name, "this field is named twice; keep one"),
        false => scope.place(name),
    };
    names.iter().enumerate().map(place).gather()
}

fn row_field(expr: &Expr) -> syn::Result<Vec<Ident>> {
    let fields = chain(expr).and_then(|(root, steps)| {
        let inner = steps.into_iter().map(|step| match step {
            Step::Field(field) => Some(field),
            Step::Rows(_) => None,
        });
        std::iter::once(Some(root.clone())).chain(inner).gather()
    });
    fields.map_or_else(|| mistake(expr, "expected the name of a field of the items, such as `sku`"), Ok)
}

fn exclusive(arguments: &Arguments, pairs: &[(&str, &str)]) -> syn::Result<()> {
    match pairs.iter().find_map(|(one, other)| arguments.get(one).zip(arguments.get(other))) {
        Some((one, other)) => {
            mistake(&other.name, format!("`{}` contradicts `{}`; keep one", other.key(), one.key()))
        }
        None => Ok(()),
    }
}

fn ordered(arguments: &Arguments, lows: &[&str], highs: &[&str]) -> syn::Result<()> {
    for (low, high) in lows.iter().flat_map(|low| highs.iter().map(move |high| (*low, *high))) {
        if let Some((least, most)) = arguments.value(low)?.zip(arguments.value(high)?)
            && is_above(least, most, (low, high) != ("min", "max"))
        {
            let relation = if is_above(least, most, false) { "greater than" } else { "equal to" };
            return mistake(
                least,
                format!("`{low}` is {relation} `{high}`, so no value can pass; swap or change them"),
            );
        }
    }
    Ok(())
}

fn range(item: &Item, arguments: &Arguments, scope: &Scope<'_>) -> syn::Result<Vec<Test>> {
    exclusive(arguments, &[("min", "gt"), ("max", "lt")])?;
    ordered(arguments, &["min", "gt"], &["max", "lt"])?;
    let mut tests = Vec::new();
    for bound in Bound::ALL {
        tests.extend(match arguments.value(bound.key())? {
            Some(limit) if scope.is_place(limit) => {
                Some(Test::Range(bound, Limit::Field(scope.place(limit)?)))
            }
            Some(limit) => Some(Test::Range(bound, Limit::Value(scope.expression(limit, true)?))),
            None => None,
        });
    }
    if tests.is_empty() { item.usage("(min = …, max = …)") } else { Ok(tests) }
}

fn length(item: &Item, arguments: &Arguments, scope: &Scope<'_>) -> syn::Result<Test> {
    exclusive(arguments, &[("min", "equal"), ("max", "equal")])?;
    ordered(arguments, &["min"], &["max"])?;
    let bound = |key| match arguments.value(key)? {
        Some(bound) if tokens::number(bound).is_some_and(|(digits, _)| digits.parse::<usize>().is_err()) => {
            mistake(bound, "a length is a whole number that isn't negative")
        }
        bound => bound.map(|bound| scope.expression(bound, false)).transpose(),
    };
    let bounds = [bound("min")?, bound("max")?, bound("equal")?];
    if bounds.iter().all(Option::is_none) {
        return item.usage("(min = …, max = …)");
    }
    let unit = arguments.get("unit").map(Item::string).transpose()?;
    let unit = unit.map(|unit| match &*unit.value() {
        "chars" | "characters" => Ok((Unit::Characters, unit.span())),
        "bytes" => Ok((Unit::Bytes, unit.span())),
        "utf16" => Ok((Unit::Utf16, unit.span())),
        "graphemes" => Ok((Unit::Graphemes, unit.span())),
        other => mistake(&unit, unknown("unit", other, &["chars", "bytes", "utf16", "graphemes"])),
    });
    Ok(Test::Length(Box::new(bounds), unit.transpose()?))
}

fn size(item: &Item, arguments: &Arguments, scope: &Scope<'_>) -> syn::Result<Test> {
    ordered(arguments, &["min"], &["max"])?;
    let bound = |key| match arguments.value(key)? {
        Some(bound) if tokens::number(bound).is_some_and(|(digits, _)| digits.parse::<u64>().is_err()) => {
            mistake(bound, "a size is a whole number of bytes that isn't negative")
        }
        bound => bound.map(|bound| scope.expression(bound, false)).transpose(),
    };
    match [bound("min")?, bound("max")?] {
        [None, None] => item.usage("(min = …, max = …)"),
        bounds => Ok(Test::Size(Box::new(bounds))),
    }
}

fn media_types(item: &Item, arguments: &Arguments) -> syn::Result<Test> {
    let (sniffs, types): (Vec<&Expr>, Vec<_>) = arguments
        .plain
        .iter()
        .partition(|argument| tokens::ident(argument).is_some_and(|name| name == "sniff"));
    if types.is_empty() {
        return item.usage("(\"image/png\", \"image/*\")");
    }
    let types = types.into_iter().map(media_type).gather::<Result<_, _>>()?;
    Ok(Test::MediaType { types, sniff: !sniffs.is_empty() })
}

fn media_type(expr: &Expr) -> syn::Result<LitStr> {
    let is_name = |name: &str| !name.is_empty() && !name.contains([' ', '/', ';', ',']);
    let is_whole = |text: &&LitStr| {
        text.value().split_once('/').is_some_and(|(kind, subtype)| is_name(kind) && is_name(subtype))
    };
    match tokens::string(expr).filter(is_whole) {
        Some(text) => Ok(text.clone()),
        None => mistake(expr, "expected one media type in quotes, such as `\"image/png\"` or `\"image/*\"`"),
    }
}
