//! `view(Name, …)`.

use proc_macro2::Ident;

use super::item::{Body, Given, Item};
use crate::gather::Gather;
use crate::mistakes::{Mistakes, mistake, unknown};
use crate::model::{Record, View};
use crate::tokens::name;

const KNOWN: &[&str] = &["pick", "omit", "require", "partial", "relaxed", "derive"];

pub(super) fn read(item: &Item, record: &Record, mistakes: &Mistakes) -> syn::Result<View> {
    let items: Vec<Item> = item.list("Name, omit(a_field)")?;
    let Some((first, items)) = items
        .split_first()
        .filter(|(first, _)| matches!(first.body, Body::Flag) && !KNOWN.contains(&&*first.key()))
    else {
        return item.usage("(Name, omit(a_field))");
    };
    let mut view = View {
        ident: first.name.clone(),
        pick: None,
        omit: Vec::new(),
        require: Vec::new(),
        derives: Vec::new(),
        is_partial: false,
        is_deep: false,
        is_relaxed: false,
    };
    let known: Vec<String> =
        record.fields.iter().chain(&record.skipped).map(|field| name(&field.ident)).gather();
    let fields = |item: &Item| -> syn::Result<Vec<Ident>> {
        let (fields, strangers): (Vec<Ident>, _) =
            item.list("a_field")?.into_iter().partition(|field| known.contains(&name(field)));
        strangers.iter().for_each(|field| mistakes.at(field, unknown("field", &name(field), &known)));
        Ok(fields)
    };
    let (mut given, before) = (Given::default(), mistakes.count());
    for item in items {
        let mut read = || {
            if item.name != "derive" {
                given.once(item)?;
            }
            match &*item.key() {
                "pick" => view.pick = Some(fields(item)?),
                "omit" => view.omit = fields(item)?,
                "require" => view.require = fields(item)?,
                "derive" => view.derives.extend(item.list("Debug")?),
                "partial" => {
                    view.is_partial = true;
                    view.is_deep = is_deep(item)?;
                }
                "relaxed" => view.is_relaxed = item.flag()?,
                other => return mistake(&item.name, unknown("`view` argument", other, KNOWN)),
            }
            Ok(())
        };
        mistakes.keep(read());
    }
    for derive in view.derives.extract_if(.., |derive| view.is_deep && is_serdes(derive)) {
        let message = "serde's derives can't tell a `null` from a member that is left out, so they don't fit a deep patch; remove this, and for `Deserialize` write `#[schema(deserialize)]` on the model";
        mistakes.at(derive, message);
    }
    given.exclusive(&[("pick", "omit")], mistakes);
    // What a misspelt name would cost the rules isn't a mistake of its own.
    view.is_relaxed |= mistakes.count() > before;
    Ok(view)
}

fn is_deep(partial: &Item) -> syn::Result<bool> {
    match &partial.body {
        Body::Flag => Ok(false),
        Body::List(inside) if inside.to_string() == "deep" => Ok(true),
        _ => {
            mistake(&partial.name, "write `partial`, or `partial(deep)` to merge nested structs and maps too")
        }
    }
}

fn is_serdes(derive: &syn::Path) -> bool {
    derive.segments.last().is_some_and(|last| last.ident == "Serialize" || last.ident == "Deserialize")
}
