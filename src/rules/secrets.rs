//! `equals` and `unique` for `SecretString`, which has no `PartialEq`.

use std::hash::BuildHasher;

use formwork_core::private::{Cx, Overrides, Path, Text, ValueRef};
use secrecy::{ExposeSecret, SecretString};

use super::range::Equals;
use super::unique::{BySecret, Seen, Unique};

impl Equals<'_, SecretString> {
    pub fn check<C: Text>(
        self,
        cx: &mut Cx<'_>,
        at: &Path<'_>,
        part: ValueRef<'_, C>,
        overrides: &Overrides,
    ) {
        self.by(|value, other| C::text(value) == other.expose_secret(), cx, at, part, overrides);
    }
}

impl<'a> BySecret<'a, SecretString> for Unique<'a, SecretString> {
    fn check(self, cx: &mut Cx<'_>, at: &Path<'_>, seen: &mut Seen<'a, SecretString>, overrides: &Overrides) {
        let hashed = self.0.valid().map(|value| (value, seen.0.hasher().hash_one(value.expose_secret())));
        seen.check(cx, at, hashed, |one, other| one.expose_secret() == other.expose_secret(), overrides);
    }
}
