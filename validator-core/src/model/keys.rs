//! The names that a struct or enum takes on the wire, through `flatten`.

use super::spec::Spec;

pub struct Keys {
    pub fields: &'static [Spec],
    pub flattened: &'static [&'static Keys],
    /// Only one of these applies at a time, so they may share names.
    pub variants: &'static [&'static Keys],
}

impl Keys {
    pub const NONE: Self = Self { fields: &[], flattened: &[], variants: &[] };

    /// Those of a map, which takes any name.
    pub(crate) const ANY: Self = Self { fields: &[Spec::new("*", "", 0, Spec::UNNAMED)], ..Self::NONE };

    pub fn takes_any(&self) -> bool {
        let is_any = matches!(self.fields, [spec] if spec.position == 0 && spec.has(Spec::UNNAMED));
        is_any || self.flattened.iter().chain(self.variants).any(|keys| keys.takes_any())
    }

    /// Whether a part that is read after a flattened map has this name, so that the map must leave it.
    #[inline]
    pub(crate) fn reserves(&self, name: &str) -> bool {
        let mut parts = self.flattened.iter().skip_while(|keys| !keys.takes_any());
        parts.next().is_some_and(|map| map.reserves(name))
            || parts.any(|later| later.has(name))
            || self.variants.iter().any(|variant| variant.reserves(name))
    }

    #[inline]
    pub(crate) fn names(&self, visit: &mut dyn FnMut(&'static str)) {
        for spec in self.fields.iter().filter(|spec| !spec.has(Spec::UNNAMED)) {
            visit(spec.name);
        }
        for keys in self.flattened.iter().chain(self.variants) {
            keys.names(visit);
        }
    }

    /// Its flattened parts, then its variants.
    const fn part(&self, position: usize) -> Option<&'static Self> {
        match position.checked_sub(self.flattened.len()) {
            None => Some(self.flattened[position]),
            Some(variant) if variant < self.variants.len() => Some(self.variants[variant]),
            Some(_) => None,
        }
    }

    /// The first of its own names that `other` has at any depth.
    const fn own_in(&self, other: &Self) -> Option<&'static str> {
        let mut field = 0;
        while field < self.fields.len() {
            let (spec, mut spelling) = (&self.fields[field], 0);
            while let Some(name) = name_or_alias(spec, spelling) {
                if other.has(name) {
                    return Some(name);
                }
                spelling += 1;
            }
            field += 1;
        }
        None
    }

    pub(crate) const fn has(&self, name: &str) -> bool {
        let mut position = 0;
        while position < self.fields.len() {
            let mut spelling = 0;
            while let Some(own) = name_or_alias(&self.fields[position], spelling) {
                if is_equal(own.as_bytes(), name.as_bytes()) {
                    return true;
                }
                spelling += 1;
            }
            position += 1;
        }
        position = 0;
        while let Some(part) = self.part(position) {
            if part.has(name) {
                return true;
            }
            position += 1;
        }
        false
    }

    const fn shared_with(&self, other: &Self) -> Option<&'static str> {
        let (mut found, mut position) = (self.own_in(other), 0);
        while let (None, Some(part)) = (found, self.part(position)) {
            found = part.shared_with(other);
            position += 1;
        }
        found
    }

    /// Fails the build if the part at `position` repeats a name of a field or an earlier part.
    #[inline]
    #[track_caller]
    pub const fn assert_distinct(&self, position: usize) {
        let Some(part) = self.part(position) else {
            return;
        };
        let (mut found, mut earlier) = (self.own_in(part), 0);
        while found.is_none() && earlier < position && earlier < self.flattened.len() {
            found = self.flattened[earlier].shared_with(part);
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
}

const fn name_or_alias(spec: &Spec, spelling: usize) -> Option<&'static str> {
    match spelling {
        _ if spec.has(Spec::UNNAMED) || spelling > spec.aliases.len() => None,
        0 => Some(spec.name),
        _ => Some(spec.aliases[spelling - 1]),
    }
}

const fn is_equal(one: &[u8], other: &[u8]) -> bool {
    let mut same = 0;
    while one.len() == other.len() && same < one.len() && one[same] == other[same] {
        same += 1;
    }
    same == one.len() && same == other.len()
}

const fn append(buffer: &mut [u8], mut length: usize, text: &str) -> usize {
    let mut rest = text.as_bytes();
    while let ([byte, tail @ ..], true) = (rest, length < buffer.len()) {
        buffer[length] = *byte;
        (rest, length) = (tail, length + 1);
    }
    length
}
