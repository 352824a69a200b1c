//! The grammar of form keys and issue paths.
//!
//! ```text
//! key     = first more*
//! first   = name | bracket
//! more    = "." name | bracket
//! name    = any bytes but "." and "["
//! bracket = "[" (any byte but "]", or "]]" for one "]")* "]"
//! ```
//!
//! A bracket that isn't closed, or is followed by anything but `more`, is part of a name.

use std::borrow::Cow;

use super::swar;

/// One step of a key.
#[derive(Clone, Copy, Debug)]
pub struct Segment<'a> {
    /// Without its delimiters, but with `]]` still doubled.
    pub raw: &'a [u8],
    pub bracketed: bool,
}

impl<'a> Segment<'a> {
    pub fn text(self) -> Cow<'a, str> {
        let text =
            std::str::from_utf8(self.raw).map_or_else(|_| String::from_utf8_lossy(self.raw), Cow::Borrowed);
        match self.bracketed && text.contains(']') {
            true => text.replace("]]", "]").into(),
            false => text,
        }
    }
}

/// Whether a segment can end where `rest` starts.
#[inline]
pub fn is_boundary(rest: &[u8]) -> bool {
    matches!(rest.first(), None | Some(b'.' | b'['))
}

/// Splits the first segment off a key.
#[inline(always)]
pub fn split(key: &[u8]) -> (Segment<'_>, &[u8]) {
    let name = match key {
        [b'[', inside @ ..] => match split_bracket(inside) {
            Some(parts) => return parts,
            None => {
                return (Segment { raw: key, bracketed: false }, &[]);
            }
        },
        [b'.', name @ ..] => name,
        name => name,
    };
    let (raw, rest) =
        name.split_at(swar::find(name, 0, |word| swar::equal(word, b'.') | swar::equal(word, b'[')));
    (Segment { raw, bracketed: false }, rest)
}

#[inline]
fn split_bracket(inside: &[u8]) -> Option<(Segment<'_>, &[u8])> {
    let mut end = 0;
    loop {
        end += inside[end..].iter().position(|b| *b == b']')?;
        let rest = &inside[end + 1..];
        if rest.first() != Some(&b']') {
            let segment = Segment { raw: &inside[..end], bracketed: true };
            return is_boundary(rest).then_some((segment, rest));
        }
        end += 2;
    }
}

pub fn segments(mut key: &[u8]) -> impl Iterator<Item = Segment<'_>> {
    std::iter::from_fn(move || {
        (!key.is_empty()).then(|| {
            let (segment, rest) = split(key);
            key = rest;
            segment
        })
    })
}

pub fn push_name(path: &mut String, name: &str) {
    if !path.is_empty() {
        path.push('.');
    }
    path.push_str(name);
}

pub fn push_bracket(path: &mut String, key: &str) {
    path.push('[');
    for piece in key.split_inclusive(']') {
        path.push_str(piece);
        if piece.ends_with(']') {
            path.push(']');
        }
    }
    path.push(']');
}

/// Whether two paths are the same, however they are spelled.
pub fn is_same(one: &str, other: &str) -> bool {
    is_under(one, other) && is_under(other, one)
}

/// Whether `path` is `parent` or lies inside it.
pub fn is_under(path: &str, parent: &str) -> bool {
    let mut path = segments(path.as_bytes());
    segments(parent.as_bytes()).all(|step| path.next().is_some_and(|own| own.raw == step.raw))
}

/// A row number without its leading zeros.
pub fn without_zeros(mut number: &[u8]) -> &[u8] {
    while let [b'0', rest @ ..] = number {
        number = rest;
    }
    number
}

/// Whether a segment is a row number.
#[inline]
pub fn is_number(label: &[u8]) -> bool {
    !label.is_empty() && label.iter().all(u8::is_ascii_digit)
}

/// Whether a key starts with a row, as `[3]`, `[]` and no key at all do, and not with a field.
pub fn starts_with_row(key: &[u8]) -> bool {
    matches!(split(key).0.raw, name if name.is_empty() || is_number(name))
}

/// What is left of a key after a field's name, if the key starts with that. A name may hold dots and
/// brackets, so it can span several segments.
#[inline]
pub fn strip_name<'k>(key: &'k [u8], name: &str) -> Option<&'k [u8]> {
    let (first, rest) = split(key);
    let dotted = key.strip_prefix(b".").unwrap_or(key).strip_prefix(name.as_bytes());
    dotted.filter(|rest| is_boundary(rest)).or((first.raw == name.as_bytes()).then_some(rest))
}
