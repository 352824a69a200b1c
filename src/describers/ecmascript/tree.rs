//! A regex as a tree whose leaves are already spelled in ECMAScript.

use std::fmt::{self, Display};

use regex_syntax::ast::parse::Parser;
use regex_syntax::ast::{AssertionKind, Ast, GroupKind, Repetition, RepetitionKind, RepetitionRange};
use regex_syntax::hir::ClassUnicode;

use super::{Target, classes};

pub(super) enum Node {
    /// One character out of a set.
    Char {
        spelling: String,
        set: ClassUnicode,
    },
    Start,
    End,
    Sequence(Vec<Node>),
    Either(Vec<Node>),
    Group {
        inner: Box<Node>,
        captures: bool,
    },
    Repeat {
        inner: Box<Node>,
        min: u32,
        max: Option<u32>,
    },
}

/// An outermost alternative, without the anchors at its ends.
pub(super) struct Branch<'n> {
    pub(super) is_at_start: bool,
    pub(super) body: &'n [Node],
    pub(super) is_at_end: bool,
}

impl Branch<'_> {
    #[inline]
    pub(super) fn has_inner_anchor(&self) -> bool {
        self.body.iter().any(Node::has_anchor)
    }
}

impl Node {
    /// `None` for flags, word boundaries and the classes that ECMAScript lacks.
    #[inline]
    pub(super) fn parse(regex: &str, target: Target) -> Option<Self> {
        Self::of(&Parser::new().parse(regex).ok()?, regex, target)
    }

    #[inline]
    fn of(ast: &Ast, regex: &str, target: Target) -> Option<Self> {
        let all = |asts: &[Ast]| asts.iter().map(|ast| Self::of(ast, regex, target)).collect::<Option<_>>();
        Some(match ast {
            Ast::Empty(_) => Self::Sequence(Vec::new()),
            Ast::Flags(_) => return None,
            Ast::Assertion(assertion) => match assertion.kind {
                AssertionKind::StartLine | AssertionKind::StartText => Self::Start,
                AssertionKind::EndLine | AssertionKind::EndText => Self::End,
                _ => return None,
            },
            Ast::Concat(concat) => Self::Sequence(all(&concat.asts)?),
            Ast::Alternation(alternation) => Self::Either(all(&alternation.asts)?),
            Ast::Group(group) => {
                let captures = match &group.kind {
                    GroupKind::NonCapturing(flags) if !flags.items.is_empty() => return None,
                    GroupKind::NonCapturing(_) => false,
                    GroupKind::CaptureIndex(_) | GroupKind::CaptureName { .. } => !target.is_html(),
                };
                Self::Group { inner: Box::new(Self::of(&group.ast, regex, target)?), captures }
            }
            Ast::Repetition(repetition) => Self::repeat(repetition, regex, target)?,
            Ast::Literal(_)
            | Ast::Dot(_)
            | Ast::ClassUnicode(_)
            | Ast::ClassPerl(_)
            | Ast::ClassBracketed(_) => {
                let (spelling, set) = classes::translate(ast, regex, target)?;
                Self::Char { spelling, set }
            }
        })
    }

    /// Laziness is dropped, since it doesn't change whether there is a match.
    #[inline]
    fn repeat(repetition: &Repetition, regex: &str, target: Target) -> Option<Self> {
        let (min, max) = match repetition.op.kind {
            RepetitionKind::ZeroOrOne => (0, Some(1)),
            RepetitionKind::ZeroOrMore => (0, None),
            RepetitionKind::OneOrMore => (1, None),
            RepetitionKind::Range(RepetitionRange::Exactly(count)) => (count, Some(count)),
            RepetitionKind::Range(RepetitionRange::AtLeast(min)) => (min, None),
            RepetitionKind::Range(RepetitionRange::Bounded(min, max)) => (min, Some(max)),
        };
        let is_plain = |min, max| min <= 1 && matches!(max, None | Some(1));
        Some(match Self::of(&repetition.ast, regex, target)? {
            Self::Start | Self::End => return None,
            // To the regex crate `a++` is `(a+)+`, which is `a+`. To ECMAScript it is an error.
            Self::Repeat { inner, min: least, max: most } if is_plain(min, max) && is_plain(least, most) => {
                Self::Repeat { inner, min: min * least, max: max.and(most) }
            }
            inner @ Self::Repeat { .. } => Self::Repeat {
                inner: Box::new(Self::Group { inner: Box::new(inner), captures: false }),
                min,
                max,
            },
            inner => Self::Repeat { inner: Box::new(inner), min, max },
        })
    }

    #[inline]
    pub(super) fn branches(&self) -> Vec<Branch<'_>> {
        let mut body = match self {
            Self::Either(all) => return all.iter().flat_map(Self::branches).collect(),
            Self::Group { inner, .. } if inner.has_anchor() => return inner.branches(),
            Self::Sequence(nodes) => &nodes[..],
            node => std::slice::from_ref(node),
        };
        let is_at_start = matches!(body, [Self::Start, ..]);
        body = &body[usize::from(is_at_start)..];
        let is_at_end = matches!(body, [.., Self::End]);
        vec![Branch { is_at_start, body: &body[..body.len() - usize::from(is_at_end)], is_at_end }]
    }

    #[inline]
    fn has_anchor(&self) -> bool {
        match self {
            Self::Char { .. } => false,
            Self::Start | Self::End => true,
            Self::Sequence(nodes) | Self::Either(nodes) => nodes.iter().any(Self::has_anchor),
            Self::Group { inner, .. } | Self::Repeat { inner, .. } => inner.has_anchor(),
        }
    }
}

impl Display for Node {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Char { spelling, .. } => f.write_str(spelling),
            Self::Start => f.write_str("^"),
            Self::End => f.write_str("$"),
            Self::Sequence(nodes) => nodes.iter().try_for_each(|node| node.fmt(f)),
            Self::Either(nodes) => {
                f.write_str(&nodes.iter().map(Self::to_string).collect::<Vec<_>>().join("|"))
            }
            Self::Group { inner, captures: true } => write!(f, "({inner})"),
            Self::Group { inner, captures: false } => write!(f, "(?:{inner})"),
            Self::Repeat { inner, min, max } => match (min, max) {
                (0, Some(1)) => write!(f, "{inner}?"),
                (0, None) => write!(f, "{inner}*"),
                (1, None) => write!(f, "{inner}+"),
                (_, None) => write!(f, "{inner}{{{min},}}"),
                (_, Some(max)) if min == max => write!(f, "{inner}{{{min}}}"),
                (_, Some(max)) => write!(f, "{inner}{{{min},{max}}}"),
            },
        }
    }
}
