//! The condition of a `when`, as far as a describer can know it.

/// A condition, as far as it can be told without running it.
#[derive(Debug)]
pub struct Condition {
    /// The names in Rust that lead to the field. Empty for a closure or a call.
    pub field: &'static [&'static str],
    /// It holds if one of these does. `None` if the pattern is more than these can say.
    pub cases: Option<&'static [Case]>,
}

#[derive(Debug)]
pub enum Case {
    Text(&'static str),
    Number(&'static str),
    /// Both ends are included.
    Between(Option<&'static str>, Option<&'static str>),
    Bool(bool),
    /// The last name of a path: a variant, if the field's type has one of this name.
    Named(&'static str),
    None,
    Some,
}
