//! What an input allows. The engine asks this, and never which input it is reading.

/// The capabilities and habits of one kind of input.
///
/// A new input picks one of the constants, and changes what differs:
/// `Dialect { uses_locale: false, ..Dialect::FORM }`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Dialect {
    /// Values nest in objects and arrays. Otherwise the input is flat, and nesting is spelled in its keys.
    pub is_tree: bool,
    /// An empty list or group is a value, and a blank item is a mistake. Otherwise they count as not sent.
    pub keeps_empty: bool,
    /// Numbers and dates are written in the parser's locale.
    pub uses_locale: bool,
    /// A `bool` that isn't there is false, as a checkbox that isn't ticked sends nothing.
    pub missing_is_false: bool,
    /// It sends values that nobody filled in, such as a hidden `false`. They don't make an optional
    /// group present.
    pub sends_unfilled: bool,
    /// A line break is sent as CR LF, whatever was typed.
    pub sends_crlf: bool,
    /// One text is a list, with commas between its items.
    pub splits_at_commas: bool,
    /// It holds only what was picked by the schema's names, so it has no unknown keys to report.
    pub is_picked: bool,
    /// A string is accepted for a number or a `bool`, and a variant's name in any letter case.
    pub coerces: bool,
    /// A blank string is accepted for a list or a group that is left out.
    pub blank_is_any_shape: bool,
    /// Numbers and bools stand in quotes, as the keys of a JSON object do.
    pub quotes_scalars: bool,
    /// A scalar with no quotes is accepted as text, though it looks like a number or a `bool`.
    pub retypes: bool,
    /// A row of a list may have a name in place of a number: `rows[new_1]`.
    pub names_rows: bool,
    /// `exact` applies to it.
    pub has_exact_mode: bool,
    /// Everything means what it means to serde: text is kept as sent, `""` is a value, a missing list
    /// is `required`, and `null` is accepted only where serde accepts it.
    pub is_exact: bool,
    /// Under `exact`: the copy that serde would read this value from.
    pub buffer: Buffer,
    /// Its numbers are digits that serde_json would round in its own way, which `exact` follows.
    pub has_unrounded_numbers: bool,
}

/// serde's copy of a value inside `flatten` or an enum. In one, a tag may be the index of a variant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Buffer {
    /// The value is read from the document itself.
    None,
    /// A copy that is read once. It also accepts `{}` for a unit.
    Owned,
    /// A copy that several readers see: the variants of an untagged enum, or flattened maps.
    Shared,
}

impl Dialect {
    /// An HTML form or a query string.
    pub const FORM: Self = Self {
        is_tree: false,
        keeps_empty: false,
        uses_locale: true,
        missing_is_false: true,
        sends_unfilled: true,
        sends_crlf: true,
        splits_at_commas: false,
        is_picked: false,
        coerces: true,
        blank_is_any_shape: true,
        quotes_scalars: false,
        retypes: false,
        names_rows: true,
        has_exact_mode: false,
        is_exact: false,
        buffer: Buffer::None,
        has_unrounded_numbers: false,
    };

    /// Environment variables.
    pub const VARIABLES: Self = Self {
        uses_locale: false,
        missing_is_false: false,
        sends_unfilled: false,
        sends_crlf: false,
        splits_at_commas: true,
        is_picked: true,
        ..Self::FORM
    };

    /// JSON, and what serde reads.
    pub const JSON: Self = Self {
        is_tree: true,
        keeps_empty: true,
        splits_at_commas: false,
        is_picked: false,
        has_exact_mode: true,
        ..Self::VARIABLES
    };

    /// A JSON document as text.
    #[cfg(feature = "json")]
    pub(super) const JSON_TEXT: Self = Self { has_unrounded_numbers: true, ..Self::JSON };

    /// A tree that holds [untyped](super::builder::Builder::untyped) scalars, as YAML does.
    pub const UNTYPED_TREE: Self = Self { retypes: true, ..Self::JSON };

    /// No input: a value that was built in code is being validated or described.
    pub(crate) const NONE: Self = Self { has_exact_mode: true, ..Self::FORM };

    /// Under `strict()`.
    #[inline]
    pub(crate) const fn strict(self) -> Self {
        if self.is_tree { Self { coerces: false, blank_is_any_shape: false, ..self } } else { self }
    }

    /// Under `exact`.
    #[inline]
    pub(crate) const fn exact(self) -> Self {
        if self.has_exact_mode {
            Self { is_exact: true, coerces: false, blank_is_any_shape: false, ..self }
        } else {
            self
        }
    }

    /// With no leniency, which is how the variants of an untagged enum are tried first.
    #[inline]
    pub(crate) const fn literal(self) -> Self {
        Self { coerces: self.coerces && !self.is_tree, retypes: false, names_rows: self.is_tree, ..self }
    }
}
