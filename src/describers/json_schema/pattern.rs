//! Patterns in ECMAScript's syntax, with its `u` flag.

const SYNTAX: &str = r"^$\.*+?()[]{}|";

#[inline]
pub(super) fn escape(text: &str) -> String {
    text.chars().flat_map(|c| SYNTAX.contains(c).then_some('\\').into_iter().chain([c])).collect()
}

/// A pattern for ASCII text in either letter case.
#[inline]
pub(super) fn any_case(text: &str) -> String {
    let either = |c: char| match c.is_ascii_alphabetic() {
        true => format!("[{}{}]", c.to_ascii_uppercase(), c.to_ascii_lowercase()),
        false => escape(&c.to_string()),
    };
    text.chars().map(either).collect()
}

/// A valid pattern of the regex crate, unless it has flags or classes that ECMAScript lacks.
#[inline]
pub(super) fn translate(source: &str) -> Option<String> {
    let (mut pattern, mut rest) = (String::new(), source);
    let (mut in_class, mut in_count) = (false, false);
    while let Some(c) = next(&mut rest) {
        match c {
            '\\' => pattern += &escaped(&mut rest, in_class)?,
            '[' if in_class || rest.starts_with(']') || rest.starts_with("^]") => return None,
            '&' | '-' | '~' if in_class && rest.starts_with(c) => return None,
            '(' if !in_class && (rest.starts_with("?P<") || rest.starts_with("?<")) => {
                rest = rest.split_once('>')?.1;
                pattern.push('(');
            }
            '(' if !in_class && rest.starts_with('?') && !rest.starts_with("?:") => return None,
            ']' | '}' if !(in_class || in_count) => pattern.extend(['\\', c]),
            ' ' if in_count => {}
            _ => {
                in_class = (in_class || c == '[') && c != ']';
                in_count = !in_class && (in_count || c == '{') && c != '}';
                pattern.push(c);
            }
        }
    }
    Some(pattern)
}

#[inline]
fn next(rest: &mut &str) -> Option<char> {
    let c = rest.chars().next()?;
    *rest = &rest[c.len_utf8()..];
    Some(c)
}

/// What follows a backslash.
#[inline]
fn escaped(rest: &mut &str, in_class: bool) -> Option<String> {
    let c = next(rest)?;
    Some(match c {
        'A' => "^".into(),
        'z' => "$".into(),
        'p' | 'P' => {
            let (name, after) =
                rest.strip_prefix('{').map_or(rest.split_at_checked(1), |name| name.split_once('}'))?;
            *rest = after;
            // Only the short names of general categories are spelled alike in both.
            let is_category = match name.as_bytes() {
                [major, minor @ ..] => b"LMNPSZC".contains(major) && matches!(minor, [] | [b'a'..=b'z']),
                [] => false,
            };
            is_category.then(|| format!("\\{c}{{{name}}}"))?
        }
        'x' | 'u' | 'b' if rest.starts_with('{') => return None,
        'd' | 'D' | 's' | 'S' | 'w' | 'W' | 'b' | 'B' | 'f' | 'n' | 'r' | 't' | 'v' | 'x' | 'u' => {
            format!("\\{c}")
        }
        '-' if in_class => r"\-".into(),
        _ if c.is_ascii_alphanumeric() || matches!(c, '<' | '>') => return None,
        _ => escape(&c.to_string()),
    })
}

#[cfg(test)]
mod tests {
    use super::translate;

    #[test]
    fn what_both_syntaxes_share_is_kept() {
        for pattern in [r"^[A-Z]{2,3}-\d+$", r"(?:a|b)\.[^\]\-x]\x41\p{Lu}", "[(?{]"] {
            assert_eq!(translate(pattern).as_deref(), Some(pattern));
        }
    }

    #[test]
    fn other_spellings_are_changed() {
        assert_eq!(translate(r"\A(?P<n>\pL)\-\#]}a{1, 2}\z").as_deref(), Some(r"^(\p{L})-#\]\}a{1,2}$"));
    }

    #[test]
    fn what_would_mean_something_else_is_left_out() {
        for pattern in
            ["(?i)a", "[[:alpha:]]", "[a-z&&b]", "[]a]", r"\p{Greek}", r"\x{41}", r"\<a", r"\b{start}"]
        {
            assert_eq!(translate(pattern), None, "{pattern}");
        }
    }
}
