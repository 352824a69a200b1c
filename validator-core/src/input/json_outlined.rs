//! Indexes only what a schema reads of a large JSON document. The rest is checked and counted.

use super::index::{END, Node, Token};
use super::json::Scanner;
use super::json_members::skip_members;
use super::json_syntax::{number, peek, skip_string, word};
use super::json_text::broken;
use crate::Issue;
use crate::model::outline::Outline;
use crate::model::spec::Spec;

/// Anything deeper is indexed whole, by a loop that takes no stack.
const DEEPEST: usize = 16;

fn names(spec: &Spec) -> impl Iterator<Item = &&str> {
    std::iter::once(&spec.name).chain(spec.aliases)
}

fn length_bit(name: &[u8]) -> u64 {
    1 << (name.len() % 64)
}

impl<'a> Scanner<'a, '_> {
    /// Indexes one value, and tells whether anything in it was left out.
    pub(super) fn outlined(
        &mut self,
        outline: Outline,
        key: &'a [u8],
        mut at: usize,
        depth: usize,
    ) -> Result<(usize, bool), Issue> {
        let bytes = self.body.bytes;
        let first = peek(bytes, &mut at);
        let mut inside = at + 1;
        let token = match (outline, first, peek(bytes, &mut inside)) {
            _ if depth >= DEEPEST.min(self.limits.depth) => None,
            (Outline::Record { fields, denies_unknown: false, .. }, b'{', b'"') => {
                fields.iter().all(|spec| !spec.has(Spec::UNNAMED)).then_some(Token::Object)
            }
            (Outline::List(_), b'[', b'{') => Some(Token::Array),
            _ => None,
        };
        let Some(token) = token else { return Ok((self.value(key, at, depth)?, false)) };
        let (parent, mut last, mut has_skipped) = (self.nodes.len(), END as usize, false);
        self.nodes.push(Node { key, ..Node::unlinked("", token) });
        self.containers += 1;
        self.limits.check_tree(self.values, self.containers)?;
        // Most members that no field reads can be told by the length of their name.
        let lengths = match outline {
            Outline::Record { fields, .. } => {
                fields.iter().flat_map(names).fold(0, |all, name| all | length_bit(name.as_bytes()))
            }
            _ => 0,
        };
        let mut seen = 0_u64;
        loop {
            let (child, mut name) = (self.nodes.len(), &[][..]);
            let member = match outline {
                // Rows are mostly alike. If the first has nothing to leave out, the others aren't searched.
                Outline::List(item) if has_skipped || child == parent + 1 => Some(item()),
                Outline::Record { fields, values, .. } => {
                    let skipped;
                    (at, skipped) =
                        if self.body.is_text() { skip_members(bytes, at + 1, lengths) } else { (at + 1, 0) };
                    (self.values, has_skipped) = (self.values + skipped, has_skipped || skipped > 0);
                    (name, at) = self.key(bytes, at).map_err(|at| broken(bytes, at))?;
                    let is_named = |spec: &Spec| names(spec).any(|own| own.as_bytes() == name);
                    let field = (lengths & length_bit(name) != 0).then(|| fields.iter().position(is_named));
                    let bit = field.flatten().map_or(0, |field| 1 << (field % 64));
                    (self.may_repeat, seen) = (self.may_repeat || seen & bit != 0, seen | bit);
                    let field = field.flatten().map(|field| values[field]());
                    // A name with an escape is kept, and so is any that may not be text, which `exact` refuses.
                    let is_plain = bytes.as_ptr_range().contains(&name.as_ptr()) && self.body.is_text();
                    field.or((!is_plain).then_some(Outline::Unknown))
                }
                _ => Some(Outline::Unknown),
            };
            at += usize::from(token == Token::Array);
            if let Some(outline) = member {
                let skipped;
                (at, skipped) = self.outlined(outline, name, at, depth + 1)?;
                has_skipped |= skipped;
                self.nodes[parent].detail += 1;
                if let Some(previous) = self.nodes.get_mut(std::mem::replace(&mut last, child)) {
                    previous.next = child as u32;
                }
            } else {
                (at, has_skipped) = (self.skip(bytes, at, depth + 1)?, true);
            }
            match peek(bytes, &mut at) {
                b',' => {}
                closer if closer == first + 2 => break,
                _ => return Err(broken(bytes, at)),
            }
        }
        self.nodes[parent].end = self.nodes.len() as u32;
        Ok((at + 1, has_skipped))
    }

    /// Checks and counts one value.
    #[inline(always)]
    fn skip(&mut self, bytes: &[u8], mut at: usize, depth: usize) -> Result<usize, Issue> {
        let end = match peek(bytes, &mut at) {
            b'"' => skip_string(bytes, at + 1),
            first @ (b'{' | b'[') => return self.skip_container(first, at, depth),
            first @ ..=b'9' => number(bytes, first, at),
            first => word(bytes, first, at).map(|(.., end)| end),
        };
        self.values += 1;
        end.map_err(|at| broken(bytes, at))
    }

    #[inline(never)]
    fn skip_container(&mut self, first: u8, mut at: usize, depth: usize) -> Result<usize, Issue> {
        let bytes = self.body.bytes;
        let mut inside = at + 1;
        if depth >= DEEPEST.min(self.limits.depth)
            || matches!(peek(bytes, &mut inside), b'-' | b'0'..=b'9' | b']' | b'}')
        {
            let kept = self.nodes.len();
            return self.value(&[], at, depth).inspect(|_| self.nodes.truncate(kept));
        }
        self.containers += 1;
        loop {
            at += 1;
            if first == b'{' {
                let skipped;
                (at, skipped) = skip_members(bytes, at, 0);
                self.values += skipped;
                let name = if peek(bytes, &mut at) == b'"' { skip_string(bytes, at + 1) } else { Err(at) };
                at = name.map_err(|at| broken(bytes, at))?;
                if peek(bytes, &mut at) != b':' {
                    return Err(broken(bytes, at));
                }
                at += 1;
            }
            at = self.skip(bytes, at, depth + 1)?;
            match peek(bytes, &mut at) {
                b',' => {}
                closer if closer == first + 2 => return Ok(at + 1),
                _ => return Err(broken(bytes, at)),
            }
        }
    }
}
