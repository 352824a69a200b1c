//! What generated code needs around its calls to serde.

pub use formwork_core::private::input::Buffer;

use crate::__private::describe::{DescriptionFacts, FieldFacts};
use crate::__private::{Chain, Codec, Cx, Deny, Path, Shape, Spec, State, Unclaimed};
pub use crate::__with_serde as with_serde;
use crate::Description;

/// Keeps generated code that calls serde from failing in many places when the feature is off.
#[cfg(feature = "json")]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_serde {
    ($($items:tt)*) => { $($items)* };
}

#[cfg(not(feature = "json"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_serde {
    ($($items:tt)*) => {
        ::core::compile_error!(
            "reading through serde needs formwork's feature `json`; turn it on in Cargo.toml"
        );
    };
}

/// What is called for a `with` module that has no `serialize`, to say what to do about that.
pub mod unwritable {
    #[diagnostic::on_unimplemented(
        message = "this field can't be written back to a form",
        label = "this module has no `serialize`",
        note = "add one, or give the field `format_with = a_function`, or `no_format` to leave it out"
    )]
    pub trait HasSerialize {}

    pub fn serialize<T: HasSerialize + ?Sized, S, E>(_: &T, _: S) -> Result<(), E> {
        Ok(())
    }
}

/// serde lends its copy to a flattened map, and gives the members of a flattened struct or enum away.
#[must_use]
#[inline]
pub fn flattened_buffer<C: Codec>() -> Buffer {
    let is_map = matches!(C::SHAPE, Shape::Group) && C::KEYS.takes_any();
    if is_map { Buffer::Shared } else { Buffer::Owned }
}

/// Checks what was sent for `struct Unit;` under `exact`.
///
/// # Errors
/// It is a value, which has been reported.
pub fn read_unit(cx: &mut Cx<'_>, chain: Chain, at: &Path<'_>) -> Result<(), State> {
    if cx.is_buffered_unit(chain, true) { Ok(()) } else { cx.no_content(chain, at, false) }
}

/// To serde, a variant that holds `struct Unit;` has nothing beside its tag.
#[inline]
pub fn deny_beside_unit(cx: &Cx<'_>, rest: &mut Unclaimed, at: &Path<'_>) {
    if cx.dialect().is_exact && at.spec().is_some_and(Spec::is_beside_tag) {
        rest.deny = Deny::UNKNOWN;
    }
}

/// Whether a value of this description can hold a secret. A `Serialize` would write that out.
#[inline]
#[must_use]
pub fn holds_secret(description: &Description) -> bool {
    fn says_secret(spec: &Spec) -> bool {
        spec.has(Spec::SECRET) || spec.each.is_some_and(says_secret)
    }
    let (mut open, mut seen) = (vec![description], Vec::new());
    while let Some(value) = open.pop() {
        if value.fields().iter().chain(value.wrappers()).any(|field| says_secret(field.spec())) {
            return true;
        }
        if value.id().is_empty() || !seen.contains(&value.id()) {
            seen.push(value.id());
            let variants = value.variants().iter().filter_map(|variant| variant.value());
            open.extend(value.fields().iter().map(|field| field.value()).chain(variants).chain(value.item()));
        }
    }
    false
}
