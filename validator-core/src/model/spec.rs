//! What a field's attributes say, as static data.

use crate::value::DateFormat;

/// Gives the text of a number without its symbol.
type DropSymbol = fn(&str, crate::Kind) -> Result<String, crate::Issue>;

/// The static facts of a field, of the inside of a newtype, or of an `each(...)` or `keys(...)`.
#[derive(Debug)]
pub struct Spec {
    /// On the wire.
    pub name: &'static str,
    /// In Rust.
    pub ident: &'static str,
    /// Where its issues sort among its siblings'. A tag is 0.
    pub position: u32,
    pub flags: u32,
    pub aliases: &'static [&'static str],
    pub label: Option<&'static str>,
    pub doc: Option<&'static str>,
    /// Codes and their wording.
    pub messages: &'static [(&'static str, &'static str)],
    pub cleaners: &'static [fn(&str) -> String],
    pub split: Option<&'static str>,
    pub date_format: Option<&'static DateFormat>,
    /// Drops what may stand before or after a number. Only a field with `symbol` links that code.
    pub symbols: Option<DropSymbol>,
    pub widget: Option<WidgetKind>,
    pub each: Option<&'static Spec>,
    pub keys: Option<&'static Spec>,
}

impl Spec {
    pub const VERBATIM: u32 = 1;
    pub const SECRET: u32 = 1 << 1;
    pub const UNLOCALIZED: u32 = 1 << 2;
    /// A struct's `verbatim`, which doesn't reach into the structs inside it.
    pub const SHALLOW_VERBATIM: u32 = 1 << 3;
    pub const CLEANS: u32 = 1 << 4;
    pub const DATE_FORMAT: u32 = 1 << 5;
    pub const SPLIT: u32 = 1 << 6;
    /// Rules want the items of a set or map as they were sent, before they are collected.
    pub const OPEN: u32 = 1 << 7;
    /// It adds nothing to a path.
    pub const UNNAMED: u32 = 1 << 8;
    pub const FLATTEN: u32 = 1 << 9;
    pub const NO_FORMAT: u32 = 1 << 10;
    /// It has a default whatever the other fields are.
    pub const DEFAULT: u32 = 1 << 11;
    /// It is in a `partial` view.
    pub const PATCH: u32 = 1 << 12;
    /// Rules look at the items of a set after they are collected.
    pub const TRACED: u32 = 1 << 15;
    /// A `bool` that says `flag`.
    pub const FLAG: u32 = 1 << 16;
    /// In a flat input, its text is a JSON document.
    pub const JSON: u32 = 1 << 17;
    /// It has [`symbols`](Self::symbols).
    pub const SYMBOLS: u32 = 1 << 18;
    /// It is in a `partial(deep)` view.
    pub const MERGED: u32 = 1 << 22;
    /// On a path only: a check that `check_fields` asked for reads this value.
    pub(crate) const NEEDED: u32 = 1 << 13;
    /// On a path only: it isn't the whole input.
    pub(crate) const NESTED: u32 = 1 << 14;

    pub const ANY_VERBATIM: u32 = Self::VERBATIM | Self::SHALLOW_VERBATIM;

    pub const fn new(name: &'static str, ident: &'static str, position: u32, flags: u32) -> Self {
        Self {
            name,
            ident,
            position,
            flags,
            aliases: &[],
            label: None,
            doc: None,
            messages: &[],
            cleaners: &[],
            split: None,
            date_format: None,
            symbols: None,
            widget: None,
            each: None,
            keys: None,
        }
    }

    #[inline]
    pub const fn has(&self, flags: u32) -> bool {
        self.flags & flags != 0
    }

    /// It is the content of an internally tagged variant: no other field without a name can be flattened.
    #[must_use]
    pub fn is_beside_tag(&self) -> bool {
        self.has(Self::FLATTEN) && self.ident == "__0"
    }
}

/// Names the flags that describers ask about.
macro_rules! accessors {
    ($($(#[$meta:meta])* $name:ident = $flag:ident,)*) => {
        impl Spec {$(
            $(#[$meta])*
            pub const fn $name(&self) -> bool {
                self.has(Self::$flag)
            }
        )*}
    };
}
accessors! {
    /// The field says `verbatim`, which holds for all that is inside it.
    is_verbatim = VERBATIM,
    /// Its struct says `verbatim`, which doesn't reach into nested structs.
    is_shallow_verbatim = SHALLOW_VERBATIM,
    is_secret = SECRET,
    is_unlocalized = UNLOCALIZED,
    /// Rules see other text than was sent: `lowercase`, `uppercase`, `nfc`, `nfkc` or `clean`.
    is_cleaned = CLEANS,
    has_date_format = DATE_FORMAT,
    is_unnamed = UNNAMED,
    is_flattened = FLATTEN,
    is_never_formatted = NO_FORMAT,
    has_default = DEFAULT,
    is_patch = PATCH,
    is_merged = MERGED,
    is_flag = FLAG,
    is_json = JSON,
    has_symbols = SYMBOLS,
}

/// The input that `widget = "…"` asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WidgetKind {
    Radios,
    Select,
    Checkboxes,
    Textarea,
    Hidden,
}

/// The spec of a step that has no attributes and adds nothing to a path.
pub(crate) static PLAIN: Spec = Spec::new("", "", 0, Spec::UNNAMED);

/// A variant of an enum.
#[derive(Debug)]
pub struct Choice {
    /// Its name on the wire, or its tag as text.
    pub name: &'static str,
    pub ident: &'static str,
    pub aliases: &'static [&'static str],
    pub label: Option<&'static str>,
    pub doc: Option<&'static str>,
    /// Text, or for a tag also integer or bool.
    pub kind: crate::Kind,
    /// Compares in any letter case. Only names beyond ASCII link Unicode's tables for that.
    pub is_like: fn(&str, &str) -> bool,
}
