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
    pub const fn part(&self, position: usize) -> Option<&'static Self> {
        match position.checked_sub(self.flattened.len()) {
            None => Some(self.flattened[position]),
            Some(variant) if variant < self.variants.len() => Some(self.variants[variant]),
            Some(_) => None,
        }
    }

    pub const fn has(&self, name: &str) -> bool {
        let mut position = 0;
        while position < self.fields.len() {
            let mut spelling = 0;
            while let Some(own) = self.fields[position].spelling(spelling) {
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
}

impl Spec {
    /// Its name on the wire, then each alias.
    pub const fn spelling(&self, spelling: usize) -> Option<&'static str> {
        match spelling {
            _ if self.has(Spec::UNNAMED) || spelling > self.aliases.len() => None,
            0 => Some(self.name),
            _ => Some(self.aliases[spelling - 1]),
        }
    }
}

const fn is_equal(one: &[u8], other: &[u8]) -> bool {
    let mut same = 0;
    while one.len() == other.len() && same < one.len() && one[same] == other[same] {
        same += 1;
    }
    same == one.len() && same == other.len()
}
