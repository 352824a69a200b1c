//! The value of a `pattern` attribute. The browser matches it against the whole text, before the
//! parser has trimmed that.

use regex_syntax::hir::ClassUnicode;

use super::classes::between;
use super::tree::{Branch, Node};
use super::{Target, translate};

/// White space. JavaScript's `\s` lacks U+0085.
const SPACE: &str = r"[\s\x85]";
const ANYTHING: &str = r"[\s\S]*";

/// The characters that can't be seen. Whether the parser trims one depends on what is beside it, so
/// text that has any is left to the parser, which can also say what is wrong with it.
const INVISIBLE: &str = r"[\p{DI}\u2800]";

/// The attribute for a field with these regexes. If `is_padded` the parser trims the text first, and
/// if `may_be_spaces` it accepts text that is blank.
pub(in crate::describers) fn attribute<'a>(
    regexes: impl Iterator<Item = &'a str>,
    is_padded: bool,
    may_be_spaces: bool,
) -> Option<String> {
    let target = if is_padded { Target::TrimmedHtml } else { Target::Html };
    let patterns = regexes.filter_map(|regex| translate(regex, target));
    let mut all = patterns.reduce(|one, other| format!("(?=(?:{one})$)(?:{other})"))?;
    if may_be_spaces {
        all += &format!("|{SPACE}*");
    }
    if is_padded {
        all += &format!("|{ANYTHING}{INVISIBLE}{ANYTHING}");
    }
    Some(all)
}

/// Turns a search into a match of the whole text. Anchors are understood only at the ends of a branch.
pub(super) fn whole_match(branches: &[Branch<'_>], is_padded: bool) -> Option<String> {
    let spell = |branch: &Branch<'_>| {
        let ([mut first, mut last], mut body) = ([(); 2].map(|()| ClassUnicode::empty()), String::new());
        let may_be_empty = edge(branch.body, false, &mut first);
        edge(branch.body, true, &mut last);
        branch.body.iter().for_each(|node| body += &node.to_string());
        // Where the body could match the padding too, a lookaround keeps the engine from trying every split.
        let before = match (branch.is_at_start, is_padded) {
            (false, _) => ANYTHING.to_owned(),
            (true, false) => String::new(),
            (true, true) if may_be_empty || has_space(&first) => format!("{SPACE}*(?!{SPACE})"),
            (true, true) => format!("{SPACE}*"),
        };
        let after = match (branch.is_at_end, is_padded) {
            (false, _) => ANYTHING.to_owned(),
            (true, false) => String::new(),
            (true, true) if has_space(&last) || (may_be_empty && !branch.is_at_start) => {
                format!("(?<!{SPACE}){SPACE}*")
            }
            (true, true) => format!("{SPACE}*"),
        };
        (!branch.has_inner_anchor()).then(|| before + &body + &after)
    };
    Some(branches.iter().map(spell).collect::<Option<Vec<_>>>()?.join("|"))
}

fn has_space(set: &ClassUnicode) -> bool {
    ('\t'..='\u{3000}').filter(|c| c.is_whitespace()).chain(['\u{feff}']).any(|space| {
        let mut common = between(space, space);
        common.intersect(set);
        !common.ranges().is_empty()
    })
}

/// Adds the characters that a sequence can start with, or end with, and says whether it can be empty.
fn edge(nodes: &[Node], is_end: bool, found: &mut ClassUnicode) -> bool {
    let one = |node, found: &mut ClassUnicode| edge(std::slice::from_ref(node), is_end, found);
    (0..nodes.len()).map(|n| &nodes[if is_end { nodes.len() - 1 - n } else { n }]).all(|node| match node {
        Node::Char { set, .. } => {
            found.union(set);
            false
        }
        Node::Start | Node::End => true,
        Node::Sequence(nodes) => edge(nodes, is_end, found),
        Node::Either(nodes) => nodes.iter().filter(|node| one(node, found)).count() > 0,
        Node::Group { inner, .. } => one(inner, found),
        Node::Repeat { inner, min, .. } => one(inner, found) || *min == 0,
    })
}
