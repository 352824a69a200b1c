//! From a regex of the regex crate to a `pattern` attribute: JavaScript's dialect with the `v` flag,
//! matched against the whole text before it is trimmed. Syntax that isn't known here gives none.

use std::fmt::Write;

/// What Rust trims. JavaScript's `\s` lacks U+0085.
const SPACES: &str = r"[\s\x85]*";
const ANYTHING: &str = r"[\s\S]*";
const WORD: &str = r"\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}";

pub(super) fn attribute<'a>(
    sources: impl Iterator<Item = &'a str>,
    is_padded: bool,
    may_be_spaces: bool,
) -> Option<String> {
    let padding = if is_padded { SPACES } else { "" };
    let patterns = sources.filter_map(|source| Reader(source).whole(padding));
    let all = patterns.reduce(|one, other| format!("(?=(?:{one})$)(?:{other})"))?;
    Some(if may_be_spaces { format!("{all}|{SPACES}") } else { all })
}

/// What is left of a regex.
struct Reader<'a>(&'a str);

/// A translated piece, and what tells whether repeating it could make a browser backtrack for ever.
#[derive(Default)]
struct Piece {
    text: String,
    varies: bool,
    has_fixed_literal: bool,
}

enum Atom {
    Literal(char),
    Class(String),
}

impl<'a> Reader<'a> {
    fn eat(&mut self, start: &str) -> bool {
        self.0.strip_prefix(start).map(|rest| self.0 = rest).is_some()
    }

    fn next(&mut self) -> Option<char> {
        let next = self.0.chars().next()?;
        self.0 = &self.0[next.len_utf8()..];
        Some(next)
    }

    /// Anchors are understood only at the ends of the outermost alternatives.
    fn whole(mut self, padding: &str) -> Option<String> {
        let mut out = String::new();
        loop {
            out += if self.eat("^") || self.eat(r"\A") { padding } else { ANYTHING };
            out += &self.sequence()?.text;
            out += if self.eat("$") || self.eat(r"\z") { padding } else { ANYTHING };
            if !self.eat("|") {
                return self.0.is_empty().then_some(out);
            }
            out.push('|');
        }
    }

    fn sequence(&mut self) -> Option<Piece> {
        let mut all = Piece::default();
        while !(self.0.is_empty() || self.0.starts_with(['|', ')', '$']) || self.0.starts_with(r"\z")) {
            let piece = self.piece()?;
            let count = self.count()?;
            if piece.varies && !piece.has_fixed_literal && !matches!(count, "" | "?") {
                return None;
            }
            all.text.extend([&piece.text, count]);
            all.varies |= piece.varies || count.contains(['?', '*', '+', ',']);
            all.has_fixed_literal |= piece.has_fixed_literal && count.is_empty();
        }
        Some(all)
    }

    fn piece(&mut self) -> Option<Piece> {
        let atom = match self.next()? {
            '(' => return self.group(),
            '[' => Atom::Class(self.class()?),
            '.' => Atom::Class(r"[^\n]".into()),
            '\\' => self.escape()?,
            '^' | '*' | '+' | '?' | '{' => return None,
            literal => Atom::Literal(literal),
        };
        Some(Piece {
            has_fixed_literal: matches!(atom, Atom::Literal(_)),
            text: spell(atom, false),
            varies: false,
        })
    }

    fn group(&mut self) -> Option<Piece> {
        if self.eat("?P<") || self.eat("?<") {
            self.0 = self.0.split_once('>')?.1;
        } else if !self.eat("?:") && self.0.starts_with('?') {
            return None;
        }
        let mut group = self.sequence()?;
        while self.eat("|") {
            let other = self.sequence()?;
            group.text.extend(["|", &other.text]);
            group.varies = true;
            group.has_fixed_literal &= other.has_fixed_literal;
        }
        self.eat(")").then(|| Piece { text: format!("(?:{})", group.text), ..group })
    }

    /// A repetition, or nothing. Laziness doesn't change what matches.
    fn count(&mut self) -> Option<&'a str> {
        let length = match self.0.chars().next() {
            Some('*' | '+' | '?') => 1,
            Some('{') => self.0.find('}')? + 1,
            _ => return Some(""),
        };
        let (count, rest) = self.0.split_at(length);
        self.0 = rest.strip_prefix('?').unwrap_or(rest);
        (!count.contains(char::is_whitespace) && !count.starts_with("{,")).then_some(count)
    }

    fn class(&mut self) -> Option<String> {
        let mut out = String::from(if self.eat("^") { "[^" } else { "[" });
        let mut is_first = true;
        while is_first || !self.eat("]") {
            let atom = self.member()?;
            let is_literal = matches!(atom, Atom::Literal(_));
            out += &spell(atom, true);
            if self.0.starts_with("--") {
                return None;
            }
            if !self.0.starts_with("-]") && self.eat("-") {
                let end = self.member().filter(|end| is_literal && matches!(end, Atom::Literal(_)))?;
                // The regex crate reads a leading `-` or `]` as itself, never as a range's start.
                if is_first && (out.ends_with(r"\-") || out.ends_with(r"\]")) {
                    return None;
                }
                out.extend(["-", &spell(end, true)]);
            }
            is_first = false;
        }
        Some(out + "]")
    }

    /// Nested classes and operations on sets aren't translated.
    fn member(&mut self) -> Option<Atom> {
        if ["[", "&&", "--", "~~"].iter().any(|start| self.0.starts_with(start)) {
            return None;
        }
        match self.next()? {
            '\\' => self.escape(),
            literal => Some(Atom::Literal(literal)),
        }
    }

    /// Rust's classes hold all of Unicode's digits and letters, JavaScript's only ASCII's.
    fn escape(&mut self) -> Option<Atom> {
        let class = match self.next()? {
            'd' => r"\p{Nd}".into(),
            'D' => r"\P{Nd}".into(),
            's' => r"\p{White_Space}".into(),
            'S' => r"\P{White_Space}".into(),
            'w' => format!("[{WORD}]"),
            'W' => format!("[^{WORD}]"),
            'p' => {
                let category = ["L", "Lu", "Ll", "M", "N", "Nd", "P", "S"];
                format!(r"\p{{{}}}", category.into_iter().find(|name| self.eat(&format!("{{{name}}}")))?)
            }
            't' => return Some(Atom::Literal('\t')),
            'n' => return Some(Atom::Literal('\n')),
            'r' => return Some(Atom::Literal('\r')),
            '<' | '>' => return None,
            other => return (other.is_ascii_punctuation() || other == ' ').then_some(Atom::Literal(other)),
        };
        Some(Atom::Class(class))
    }
}

/// The `v` flag refuses both a bare sign that might mean something and a needless backslash.
fn spell(atom: Atom, in_class: bool) -> String {
    let literal = match atom {
        Atom::Class(class) => return class,
        Atom::Literal(literal) => literal,
    };
    let mut out = String::new();
    if r"^$\.*+?()[]{}|/".contains(literal) || (in_class && "&-!#%,:;<=>@`~".contains(literal)) {
        out.extend(['\\', literal]);
    } else if literal.is_control() {
        _ = write!(out, r"\x{:02x}", u32::from(literal));
    } else {
        out.push(literal);
    }
    out
}
