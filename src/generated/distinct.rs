//! Finds, at compile time, two fields that have one name on the wire through `flatten`.

use crate::__private::Keys;

/// The first of its own names that `other` has at any depth.
const fn own_in(keys: &Keys, other: &Keys) -> Option<&'static str> {
    let mut field = 0;
    while field < keys.fields.len() {
        let (spec, mut spelling) = (&keys.fields[field], 0);
        while let Some(name) = spec.spelling(spelling) {
            if other.has(name) {
                return Some(name);
            }
            spelling += 1;
        }
        field += 1;
    }
    None
}

const fn shared_with(keys: &Keys, other: &Keys) -> Option<&'static str> {
    let (mut found, mut position) = (own_in(keys, other), 0);
    while let (None, Some(part)) = (found, keys.part(position)) {
        found = shared_with(part, other);
        position += 1;
    }
    found
}

/// Fails the build if the part at `position` repeats a name of a field or an earlier part.
#[inline]
#[track_caller]
pub const fn assert_distinct(keys: &Keys, position: usize) {
    let Some(part) = keys.part(position) else {
        return;
    };
    let (mut found, mut earlier) = (own_in(keys, part), 0);
    while found.is_none() && earlier < position && earlier < keys.flattened.len() {
        found = shared_with(keys.flattened[earlier], part);
        earlier += 1;
    }
    if let Some(name) = found {
        let mut message = [0; 512];
        let mut length = append(&mut message, 0, "two fields have the name `");
        length = append(&mut message, length, name);
        length = append(&mut message, length, "` on the wire; rename one of them");
        match std::str::from_utf8(message.split_at(length).0) {
            Ok(message) => panic!("{}", message),
            Err(_) => panic!("two fields have one name on the wire; rename one of them"),
        }
    }
}

const fn append(buffer: &mut [u8], mut length: usize, text: &str) -> usize {
    let mut rest = text.as_bytes();
    while let ([byte, tail @ ..], true) = (rest, length < buffer.len()) {
        buffer[length] = *byte;
        (rest, length) = (tail, length + 1);
    }
    length
}
