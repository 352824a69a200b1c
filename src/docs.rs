//! The manual. Start with the [`guide`].
//!
//! A page is here when the features that its examples use are on.

/// Makes a module of each page under `docs/`, so that its examples are tests too.
macro_rules! pages {
    ($($(#[$gate:meta])* $module:ident = $page:literal;)*) => {
        // Pages link to each other by labels. A label's first definition counts, so these replace
        // the pages' own, which point at Markdown files.
        macro_rules! links {
            () => { concat!($("[", $page, "]: ../", stringify!($module), "/index.html\n",)* "\n") };
        }
        $(
            $(#[$gate])*
            #[cfg_attr(not(doctest), doc = links!())]
            #[doc = include_str!(concat!("../docs/", $page, ".md"))]
            pub mod $module {}
        )*
    };
}

pages! {
    guide = "guide";
    attributes = "attributes";
    #[cfg(feature = "chrono")]
    types = "types";
    #[cfg(feature = "json")]
    issues = "issues";
    #[cfg(feature = "json")]
    composition = "composition";
    #[cfg(all(feature = "locale", feature = "chrono"))]
    locales = "locales";
    #[cfg(all(feature = "axum", feature = "actix", feature = "multipart"))]
    web = "web";
    #[cfg(feature = "html")]
    html = "html";
    #[cfg(all(feature = "axum", feature = "multipart"))]
    recipes = "recipes";
    #[cfg(all(feature = "json", feature = "chrono"))]
    serde = "serde";
    #[cfg(all(feature = "csv", feature = "toml", feature = "yaml", feature = "report", feature = "locale"))]
    files = "files";
    wasm = "wasm";
    #[cfg(feature = "json")]
    json_schema = "json-schema";
    coming_from = "coming-from";
    performance = "performance";
    architecture = "architecture";
}

#[cfg(all(doctest, feature = "chrono"))]
#[doc = include_str!("../README.md")]
mod readme {}
