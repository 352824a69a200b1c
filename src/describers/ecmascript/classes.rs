//! Spells what matches one character. The regex crate's `\d`, `\w` and `\s` are Unicode's, and
//! ECMAScript's are not, so they are written as properties.

use regex_syntax::ast::{
    self, Ast, ClassPerl, ClassPerlKind, ClassSet, ClassSetItem, ClassUnicodeKind, HexLiteralKind, Literal,
    LiteralKind, SpecialLiteralKind,
};
use regex_syntax::hir::translate::Translator;
use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, HirKind};

use super::Target;

const SYNTAX: &str = r"^$\.*+?()[]{}|";
const WORD: &str = r"\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}";

/// The general categories, whose short names are spelled alike in both syntaxes.
const CATEGORIES: &str = "L Lu Ll Lt Lm Lo M Mn Mc Me N Nd Nl No P Pc Pd Ps Pe Pi Pf Po S Sm Sc Sk So \
                          Z Zs Zl Zp C Cc Cf Co Cn";

/// A pattern for this very text, under the `u` flag.
#[inline]
#[cfg(feature = "json")]
pub(in crate::describers) fn escape(text: &str) -> String {
    text.chars().flat_map(|c| SYNTAX.contains(c).then_some('\\').into_iter().chain([c])).collect()
}

/// The spelling of a literal, a dot or a class, and the characters which that spelling matches.
#[inline]
pub(super) fn translate(ast: &Ast, regex: &str, target: Target) -> Option<(String, ClassUnicode)> {
    let set = match Translator::new().translate(regex, ast).ok()?.into_kind() {
        HirKind::Class(Class::Unicode(set)) => set,
        HirKind::Literal(literal) => {
            let only = str::from_utf8(&literal.0).ok()?.chars().next()?;
            between(only, only)
        }
        _ => return None,
    };
    let mut speller = Speller { regex, target, out: String::new(), has_property: false, is_nested: false };
    match ast {
        Ast::Literal(literal) => speller.literal(literal, false),
        Ast::Dot(_) => speller.out += r"[^\n]",
        Ast::ClassPerl(class) => speller.perl(class, false),
        Ast::ClassUnicode(class) => speller.property(class)?,
        Ast::ClassBracketed(class) => speller.bracketed(class)?,
        _ => return None,
    }
    let is_unsayable = match target {
        Target::OpenApi => speller.has_property,
        Target::JsonSchema => speller.is_nested,
        Target::Html | Target::TrimmedHtml => false,
    };
    Some(if is_unsayable { by_ranges(set) } else { (speller.out, set) })
}

pub(super) fn between(first: char, last: char) -> ClassUnicode {
    ClassUnicode::new([ClassUnicodeRange::new(first, last)])
}

/// Spells a set as ranges. One that has too many is widened to every character beyond ASCII.
#[inline]
fn by_ranges(mut set: ClassUnicode) -> (String, ClassUnicode) {
    let listed = |set: &ClassUnicode| {
        let is_short = set.ranges().len() <= 12 || set.is_ascii();
        let spell = |c: char| match u32::from(c) {
            _ if c.is_ascii_alphanumeric() => c.to_string(),
            code @ ..=0xFF => format!(r"\x{code:02X}"),
            code => format!(r"\u{code:04X}"),
        };
        let range = |range: &ClassUnicodeRange| match (range.start(), range.end()) {
            (_, '\u{10000}'..) => None,
            (first, last) if first == last => Some(spell(first)),
            (first, last) => Some(format!("{}-{}", spell(first), spell(last))),
        };
        set.iter().map(range).collect::<Option<String>>().filter(|_| is_short)
    };
    let others = |set: &ClassUnicode| {
        let mut others = set.clone();
        others.negate();
        listed(&others).map(|list| if list.is_empty() { r"[\s\S]".to_owned() } else { format!("[^{list}]") })
    };
    let spelling = listed(&set).map(|list| format!("[{list}]")).or_else(|| others(&set));
    let spelling = spelling.unwrap_or_else(|| {
        set.union(&between('\u{80}', char::MAX));
        others(&set).unwrap_or_default()
    });
    (spelling, set)
}

struct Speller<'r> {
    regex: &'r str,
    target: Target,
    out: String,
    has_property: bool,
    /// It has a class inside a class, which only the `v` flag allows.
    is_nested: bool,
}

impl Speller<'_> {
    /// Both flags refuse a needless backslash, and `v` also a bare sign that might one day mean something.
    #[inline]
    fn literal(&mut self, literal: &Literal, in_class: bool) {
        let (c, span) = (literal.c, literal.span);
        let needs_backslash = match (self.target.is_html(), in_class) {
            (true, _) => SYNTAX.contains(c) || c == '/' || (in_class && "&-!#%,:;<=>@`~".contains(c)),
            (false, true) if literal.kind == LiteralKind::Verbatim => r"\[]".contains(c),
            (false, true) => SYNTAX.contains(c) || c == '-',
            (false, false) => SYNTAX.contains(c),
        };
        let is_shared_escape = match &literal.kind {
            LiteralKind::HexFixed(kind) => *kind != HexLiteralKind::UnicodeLong,
            LiteralKind::Special(kind) => {
                !matches!(kind, SpecialLiteralKind::Bell | SpecialLiteralKind::Space)
            }
            _ => false,
        };
        if is_shared_escape {
            self.out += &self.regex[span.start.offset..span.end.offset];
        } else if needs_backslash {
            self.out.extend(['\\', c]);
        } else if c.is_control() || (in_class && "&~".contains(c) && self.out.ends_with(c)) {
            // Validators that are built on the regex crate would read `&&` as an intersection.
            self.out += &format!(r"\x{:02x}", u32::from(c));
        } else {
            self.out.push(c);
        }
    }

    #[inline]
    fn perl(&mut self, class: &ClassPerl, in_class: bool) {
        let p = if class.negated { 'P' } else { 'p' };
        self.has_property = true;
        self.is_nested |= in_class && class.negated && class.kind == ClassPerlKind::Word;
        self.out += &match class.kind {
            ClassPerlKind::Digit => format!(r"\{p}{{Nd}}"),
            ClassPerlKind::Space => format!(r"\{p}{{White_Space}}"),
            ClassPerlKind::Word if class.negated => format!("[^{WORD}]"),
            ClassPerlKind::Word if in_class => WORD.to_owned(),
            ClassPerlKind::Word => format!("[{WORD}]"),
        };
    }

    #[inline]
    fn property(&mut self, class: &ast::ClassUnicode) -> Option<()> {
        let name = match &class.kind {
            ClassUnicodeKind::OneLetter(letter) => letter.to_string(),
            ClassUnicodeKind::Named(name) => name.clone(),
            ClassUnicodeKind::NamedValue { .. } => return None,
        };
        CATEGORIES.split(' ').chain(["Alphabetic"]).find(|known| *known == name)?;
        self.has_property = true;
        self.out += &format!(r"\{}{{{name}}}", if class.negated { 'P' } else { 'p' });
        Some(())
    }

    /// Nested classes, POSIX classes and operations on sets aren't translated.
    #[inline]
    fn bracketed(&mut self, class: &ast::ClassBracketed) -> Option<()> {
        let items = match &class.kind {
            ClassSet::Item(ClassSetItem::Union(union)) => &union.items[..],
            ClassSet::Item(item) => std::slice::from_ref(item),
            ClassSet::BinaryOp(_) => return None,
        };
        self.out += if class.negated { "[^" } else { "[" };
        for (position, item) in items.iter().enumerate() {
            let is_at_edge = position == 0 || position + 1 == items.len();
            match item {
                ClassSetItem::Literal(literal) if literal.c == '-' && !is_at_edge => self.out += r"\-",
                ClassSetItem::Literal(literal) => self.literal(literal, true),
                ClassSetItem::Range(range) => {
                    self.range_end(&range.start);
                    self.out.push('-');
                    self.range_end(&range.end);
                }
                ClassSetItem::Perl(class) => self.perl(class, true),
                ClassSetItem::Unicode(class) => self.property(class)?,
                _ => return None,
            }
        }
        self.out.push(']');
        Some(())
    }

    #[inline]
    fn range_end(&mut self, end: &Literal) {
        if end.c == '-' { self.out += r"\-" } else { self.literal(end, true) }
    }
}
