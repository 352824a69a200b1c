//! One rule and its arguments.

use proc_macro2::Ident;
use quote::{quote, quote_spanned};
use syn::{Expr, Lit, LitStr};

use super::check::{Scope, chain};
use super::item::{Arguments, Item};
use crate::mistakes::{mistake, unknown};
use crate::model::{FieldPath, Limit, Step, Test};
use crate::tokens::{self, is_above};

/// The rules about a value.
pub(super) const VALUE_RULES: &[&str] = &[
    "length",
    "range",
    "multiple_of",
    "one_of",
    "none_of",
    "accepted",
    "equals",
    "pattern",
    "contains",
    "starts_with",
    "ends_with",
    "ascii",
    "alphanumeric",
    "email",
    "url",
    "uuid",
    "ip",
    "ipv4",
    "ipv6",
    "hostname",
    "credit_card",
    "unique",
    "unique_by",
    "size",
    "media_type",
];
pub(super) const FIELD_RELATIONS: &[&str] = &["with", "without"];
pub(super) const STRUCT_RELATIONS: &[&str] =
    &["all_or_none", "at_least_one", "at_most_one", "exactly_one", "not_all"];

/// What a rule tests: `range` is a test for each bound.
pub(super) fn tests(item: &Item, arguments: &Arguments, scope: &Scope<'_>) -> syn::Result<Vec<Test>> {
    let key = item.key();
    let known: &[&str] = match &*key {
        "length" => &["min", "max", "equal", "unit"],
        "range" => &["min", "max", "gt", "lt"],
        "size" => &["min", "max"],
        "url" => &["schemes"],
        "refine" => &["at"],
        _ => &[],
    };
    arguments.only(item, known)?;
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
    let test = match &*key {
        "range" => return none("(min = …, max = …)").and_then(|()| range(item, arguments, scope)),
        "length" => none("(min = …, max = …)").and_then(|()| length(item, arguments, scope))?,
        "size" => none("(min = …, max = …)").and_then(|()| size(item, arguments, scope))?,
        "media_type" if arguments.plain.is_empty() => return item.usage("(\"image/png\", \"image/*\")"),
        "media_type" => Test::MediaType(arguments.plain.iter().map(media_type).collect::<Result<_, _>>()?),
        "multiple_of" => {
            let step = one(" = 0.01")?;
            if tokens::float(step).is_some_and(|step| step <= 0.0) {
                return mistake(step, "the step of `multiple_of` must be greater than zero");
            }
            Test::MultipleOf(scope.expression(step, false)?)
        }
        "one_of" | "none_of" if arguments.plain.is_empty() => return item.usage("(a, b)"),
        "one_of" | "none_of" => Test::Among(
            arguments.plain.iter().map(|value| scope.expression(value, false)).collect::<Result<_, _>>()?,
        ),
        "accepted" => none("").map(|()| Test::Accepted)?,
        "equals" => Test::Equals(scope.place(one(" = other_field")?)?),
        "pattern" => {
            let source = one(" = \"…\"")?;
            let Some(source) = tokens::string(source) else {
                return mistake(source, "a pattern is a string in quotes, so that it can be checked now");
            };
            Test::Pattern(crate::pattern::compile(&source.value()).or_else(|error| mistake(source, error))?)
        }
        "contains" | "starts_with" | "ends_with" => {
            let part = match (one(" = \"…\"")?, arguments.plain.first().and_then(tokens::literal)) {
                (_, Some(Lit::Char(c))) => &Expr::Verbatim(quote::ToTokens::into_token_stream(LitStr::new(
                    &c.value().to_string(),
                    c.span(),
                ))),
                (part, _) => part,
            };
            Test::Part(scope.expression(part, false)?)
        }
        "email" => match &arguments.plain[..] {
            [] => Test::Text(quote!((false))),
            [dotted] if tokens::ident(dotted).is_some_and(|name| name == "dotted") => {
                Test::Text(quote!((true)))
            }
            [.., other] => return mistake(other, "unexpected argument; write `email` or `email(dotted)`"),
        },
        "url" => {
            none("(schemes(\"https\"))")?;
            let schemes: Vec<LitStr> = arguments
                .get("schemes")
                .map(|schemes| schemes.list("\"https\""))
                .transpose()?
                .unwrap_or_default();
            if let Some(scheme) = schemes.iter().find(|scheme| scheme.value().contains([':', '/'])) {
                return mistake(scheme, "write the scheme without its `://`");
            }
            Test::Text(quote!((&[#(#schemes),*])))
        }
        "unique" => none("").map(|()| Test::Unique(Vec::new()))?,
        "unique_by" => Test::Unique(row_field(one(" = a_field")?)?),
        "refine" => {
            let targets: Vec<Expr> =
                arguments.get("at").map(|at| at.list("a_field")).transpose()?.unwrap_or_default();
            Test::Refine(scope.check(one("(|a_field| …)")?)?, places(&targets, scope)?)
        }
        "required" | "forbidden" if scope.carrier.is_some() && arguments.plain.is_empty() => {
            let own = scope
                .carrier
                .map(|carrier| FieldPath::of(&Ident::new_raw(&tokens::name(carrier), item.span())));
            Test::Relation(relation(&key), own.into_iter().collect())
        }
        "required" | "forbidden" | "with" | "without" if arguments.plain.is_empty() => {
            return item.usage("(a_field)");
        }
        _ if STRUCT_RELATIONS.contains(&&*key) && arguments.plain.len() < 2 => {
            return item.usage("(a_field, another_field)");
        }
        _ if !relation(&key).is_empty() => Test::Relation(relation(&key), places(&arguments.plain, scope)?),
        _ => none("").map(|()| Test::Text(quote_spanned!(item.span()=>)))?,
    };
    Ok(vec![test])
}

fn relation(key: &str) -> &'static str {
    match key {
        "required" => "Required",
        "forbidden" => "Forbidden",
        "with" => "With",
        "without" => "Without",
        "all_or_none" => "AllOrNone",
        "at_least_one" => "AtLeastOne",
        "at_most_one" => "AtMostOne",
        "exactly_one" => "ExactlyOne",
        "not_all" => "NotAll",
        _ => "",
    }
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
    names.iter().enumerate().map(place).collect()
}

fn row_field(expr: &Expr) -> syn::Result<Vec<Ident>> {
    let fields = chain(expr).and_then(|(root, steps)| {
        let inner = steps.into_iter().map(|step| match step {
            Step::Field(field) => Some(field),
            Step::Rows(_) => None,
        });
        std::iter::once(Some(root.clone())).chain(inner).collect()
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
    for (key, bound) in [("min", "Min"), ("gt", "Gt"), ("max", "Max"), ("lt", "Lt")] {
        tests.extend(match arguments.value(key)? {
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
        "chars" | "characters" => Ok(Ident::new("Characters", unit.span())),
        "bytes" => Ok(Ident::new("Bytes", unit.span())),
        "utf16" => Ok(Ident::new("Utf16", unit.span())),
        other => mistake(&unit, unknown("unit", other, &["chars", "bytes", "utf16"])),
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
