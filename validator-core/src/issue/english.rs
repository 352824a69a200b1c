//! Fills in English templates, which need no catalogue.

use crate::{Param, Params};

/// Replaces `{name}` and `{name|one|other}`. Braces around anything else stay.
pub(super) fn fill(pattern: &str, params: &Params, show: impl Fn(&str, &Param) -> String) -> String {
    let mut pieces = pattern.split('{');
    let mut message = String::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        let filled = piece.split_once('}').and_then(|(placeholder, rest)| {
            let mut parts = placeholder.split('|');
            let name = parts.next()?;
            let param = params.get(name)?;
            match (parts.next(), parts.next()) {
                (Some(one), Some(_)) if *param == Param::Integer(1) => message.push_str(one),
                (Some(_), Some(other)) => message.push_str(other),
                _ => message.push_str(&show(name, param)),
            }
            Some(rest)
        });
        if filled.is_none() {
            message.push('{');
        }
        message.push_str(filled.unwrap_or(piece));
    }
    message
}

/// The parameters that a pattern uses.
pub(super) fn params(pattern: &str) -> impl Iterator<Item = &str> {
    let placeholders = pattern.split('{').skip(1);
    placeholders.filter_map(|piece| piece.split(['|', '}']).next())
}
