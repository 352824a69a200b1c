//! String literals in the pattern of a `when`.

#[diagnostic::on_unimplemented(
    message = "a string can't match a `{Self}`",
    label = "this pattern is for text",
    note = "for an enum, write the variant's path"
)]
pub trait Spelled {
    fn spelled(&self) -> &str;
}

#[diagnostic::do_not_recommend]
impl<T: AsRef<str>> Spelled for T {
    fn spelled(&self) -> &str {
        self.as_ref()
    }
}

/// A string literal in a pattern.
#[inline]
pub fn is_text(value: &impl Spelled, text: &str) -> bool {
    value.spelled() == text
}
