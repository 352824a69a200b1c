//! Which types `symbol`, `flag` and `widget` fit. All of this is settled by the compiler.

use std::marker::PhantomData;

use formwork_core::private::{Codec, Shape, ValueRef, WidgetKind};

use super::number::Number;
use crate::{Kind, Value};

#[diagnostic::on_unimplemented(
    message = "`symbol` is for a number, and this is a `{Self}`",
    label = "doesn't fit a `{Self}`",
    note = "for the items of a list, write `each(symbol(…))`"
)]
pub trait TakesSymbol: Codec {}
#[diagnostic::do_not_recommend]
impl<C: Number> TakesSymbol for C {}

#[diagnostic::on_unimplemented(
    message = "`flag` is for a `bool`, and this is a `{Self}`",
    label = "doesn't fit a `{Self}`",
    note = "make the field a `bool`; in a newtype, put `flag` on the `bool` inside"
)]
pub trait TakesFlag: Codec {}
impl TakesFlag for bool {}

pub fn assert_symbol<C: TakesSymbol>(_: ValueRef<'_, C>) {}
pub fn assert_flag<C: TakesFlag>(_: ValueRef<'_, C>) {}

/// What the compiler can tell of a type. An inherent constant hides [`Unknown`]'s where it applies.
pub struct Facts<T: ?Sized>(PhantomData<T>);

impl<T: Codec> Facts<T> {
    pub const SHAPE: Shape = T::SHAPE;
    pub const HAS_VARIANTS: bool = !T::KEYS.variants.is_empty();
}

impl<T: Value> Facts<T> {
    pub const KIND: Option<Kind> = Some(T::KIND);
}

pub trait Unknown {
    const SHAPE: Shape = Shape::Single;
    const HAS_VARIANTS: bool = false;
    const KIND: Option<Kind> = None;
}
impl<T: ?Sized> Unknown for Facts<T> {}

/// A field, as far as it bears on its widget.
pub struct Drawn {
    pub shape: Shape,
    /// The shape of the innermost item, or of the field if it has no items.
    pub item_shape: Shape,
    /// The kind of that item. It isn't known for a newtype, which may then have any widget of its shape.
    pub kind: Option<Kind>,
    pub has_variants: bool,
    /// It has `one_of` or `choices`.
    pub is_listed: bool,
    /// It is one text in a form, whatever its type: `split`, `json`, `parse_with`.
    pub is_one_text: bool,
}

impl Drawn {
    #[inline]
    #[must_use]
    pub const fn takes(&self, widget: WidgetKind) -> bool {
        let is_single = matches!(self.shape, Shape::Single);
        let is_list = matches!(self.shape, Shape::List);
        let is_flat = !matches!(self.item_shape, Shape::Group) && !matches!(self.kind, Some(Kind::File));
        let has_options = is_flat && (self.is_listed || matches!(self.kind, None | Some(Kind::Choice)));
        let picks_one = (is_single && (has_options || matches!(self.kind, Some(Kind::Bool))))
            || (self.is_one_text && self.is_listed && !is_list)
            || (self.has_variants && !is_list);
        match widget {
            WidgetKind::Radios => picks_one,
            WidgetKind::Select => picks_one || (is_list && has_options),
            WidgetKind::Checkboxes => is_list && has_options,
            WidgetKind::Textarea => {
                self.is_one_text || (is_single && matches!(self.kind, None | Some(Kind::Text)))
            }
            WidgetKind::Hidden => self.is_one_text || is_flat,
        }
    }
}

/// Whether a widget fits, as a type, so that each widget can have its own error.
pub struct Fits<const FITS: bool>;

macro_rules! widgets {
    ($($assert:ident, $name:ident, $message:tt, $note:tt;)*) => {$(
        #[diagnostic::on_unimplemented(message = $message, label = "doesn't fit this field", note = $note)]
        pub trait $name {}
        #[diagnostic::do_not_recommend]
        impl $name for Fits<true> {}

        pub fn $assert<F: $name>() {}
    )*};
}
widgets! {
    assert_radios, TakesRadios, "the widget `radios` is for one value out of a few",
        "it fits a `bool`, an enum, or a field with `one_of` or `choices`; a list takes `checkboxes`";
    assert_select, TakesSelect, "the widget `select` is for values out of a few",
        "it fits a `bool`, an enum, a field with `one_of` or `choices`, or a list of the last two";
    assert_checkboxes, TakesCheckboxes, "the widget `checkboxes` is for a list of values out of a few",
        "it fits a list or set of a unit enum, or one with `choices` or `each(one_of(…))`; one value takes `radios`";
    assert_textarea, TakesTextarea, "the widget `textarea` is for text",
        "it fits text, and a field with `split`, `json` or `parse_with`";
    assert_hidden, TakesHidden, "the widget `hidden` is for a single value, or a list of them",
        "for a struct, put it on each of its fields; a file can't be hidden";
}
