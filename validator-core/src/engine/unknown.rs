//! Reports the keys that no field has, under `deny_unknown`, each with the nearest name.

use std::collections::HashSet;

use super::cx::Cx;
use super::record::Unclaimed;
use crate::Issue;
use crate::base::key;
use crate::input::index::Chain;
use crate::issue::templates::{UNKNOWN_FIELD, UNKNOWN_FIELD_NEAR};
use crate::model::keys::Keys;
use crate::model::path::{Key, Path};
use crate::model::spec::Spec;

/// Says to report what no field took. It carries the code, which only a program that asks then links.
#[derive(Clone, Copy)]
pub struct Deny(pub(super) fn(&mut Cx<'_>, Unclaimed, &Path<'_>));

impl Deny {
    pub const UNKNOWN: Option<Self> = Some(Self(report));
}

impl std::fmt::Debug for Deny {
    #[inline]
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("Deny")
    }
}

#[inline]
fn report(cx: &mut Cx<'_>, rest: Unclaimed, at: &Path<'_>) {
    let keys = rest.keys;
    if (rest.undecided && keys.takes_any()) || cx.dialect.is_picked {
        return;
    }
    let is_nested_form = !cx.dialect.is_tree && at.has(Spec::NESTED);
    let chain = cx.ordered(rest.chain);
    let mut seen = HashSet::new();
    for node in cx.walk(chain).collect::<Vec<_>>() {
        let node = *cx.node(node);
        let name = cx.member_name(&node);
        // A form may hold the blank inputs of the variants that weren't picked.
        let is_spare = (rest.undecided || (node.is_blank() && !cx.dialect.is_exact)) && keys.has(&name);
        if is_spare || (is_nested_form && node.key.is_empty()) || !seen.insert(name.clone()) {
            continue;
        }
        cx.report.blank &= node.is_blank();
        // Unknown names sort after every field.
        let key = Key::new(name, (1 << 31) + seen.len(), false);
        cx.report.push(&at.key(&key), 0, || unknown(&key.text, keys));
    }
}

#[inline]
fn unknown(name: &str, keys: &Keys) -> Issue {
    let mut nearest: Option<(usize, &str)> = None;
    let simple = |name: &str| name.to_lowercase().replace(['_', '-'], "");
    if name.len() <= 128 {
        let typed = simple(name);
        let length = typed.chars().count();
        keys.names(&mut |known| {
            let allowed = (length / 3).max(usize::from(length > 1)) + usize::from(length == 5);
            let letters = known.chars().filter(|c| !matches!(c, '_' | '-')).count();
            if letters.abs_diff(length) > allowed {
                return;
            }
            let distance = strsim::osa_distance(&typed, &simple(known));
            if known != name && distance <= allowed && nearest.is_none_or(|(best, _)| distance < best) {
                nearest = Some((distance, known));
            }
        });
    }
    match nearest {
        Some((_, known)) => UNKNOWN_FIELD_NEAR.issue().with_param("suggestion", known),
        None => UNKNOWN_FIELD.issue(),
    }
}

impl Cx<'_> {
    /// Reports the keys that lie under a single value, such as `comment.dir`, if unknown keys are denied.
    #[inline]
    pub(super) fn note_stray_keys(&mut self, chain: Chain, at: &Path<'_>) {
        if self.dialect.is_tree
            || self.dialect.is_picked
            || !(self.denies_unknown || self.settings.deny_unknown.is_some())
        {
            return;
        }
        let strays = self
            .walk(chain)
            .map(|node| self.node(node))
            .filter(|node| !node.key.is_empty() && !node.is_blank());
        for name in strays.map(|node| key::split(node.key).0).collect::<Vec<_>>() {
            self.fail(&at.key(&Key::new(name.text(), usize::MAX, false)), UNKNOWN_FIELD.issue());
        }
    }
}
