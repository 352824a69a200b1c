//! The names of variables.

/// Appends a field's name as it stands in a variable's: `poolSize` and `pool-size` are `POOL_SIZE`.
#[inline]
pub(in crate::input) fn push_variable_name(variable: &mut String, name: &str) {
    let mut after_lowercase = false;
    for c in name.chars() {
        if after_lowercase && c.is_uppercase() {
            variable.push('_');
        }
        after_lowercase = c.is_lowercase() || (after_lowercase && c.is_numeric());
        match c.is_alphanumeric() {
            true => variable.extend(c.to_uppercase()),
            false => variable.push('_'),
        }
    }
}
