//! Email addresses as `<input type=email>` takes them, and the host names in them.

use formwork_core::private::invisible::is_invisible;

const LOCAL: u8 = 1;
const LABEL: u8 = 2;

/// Where each byte may stand: before the `@`, or in a label of a domain.
static CLASSES: [u8; 256] = {
    let mut classes = [0; 256];
    let mut byte = 0_u8;
    while byte < 128 {
        classes[byte as usize] = match byte {
            b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'-' => LOCAL | LABEL,
            b'!' | b'#'..=b'\'' | b'*' | b'+' | b'.' | b'/' | b'=' | b'?' => LOCAL,
            b'^'..=b'`' | b'{'..=b'~' => LOCAL,
            _ => 0,
        };
        byte += 1;
    }
    classes
};

/// Splits after the leading bytes of a class.
#[inline]
fn span(bytes: &[u8], class: u8) -> (&[u8], &[u8]) {
    let outside = |&byte: &u8| CLASSES[usize::from(byte)] & class == 0;
    bytes.split_at(bytes.iter().position(outside).unwrap_or(bytes.len()))
}

/// How many labels a domain has: none if it isn't valid.
#[inline]
fn labels(mut domain: &[u8]) -> usize {
    let mut count = 0;
    loop {
        let (label, rest) = span(domain, LABEL);
        if label.len() > 63 || matches!(label, [] | [b'-', ..] | [.., b'-']) {
            return 0;
        }
        count += 1;
        match rest {
            [] => return count,
            [b'.', rest @ ..] => domain = rest,
            _ => return 0,
        }
    }
}

fn email_labels(text: &str) -> usize {
    match span(text.as_bytes(), LOCAL) {
        ([_, ..], [b'@', domain @ ..]) => labels(domain),
        _ => 0,
    }
}

#[inline]
pub(crate) fn is_email(text: &str) -> bool {
    email_labels(text) > 0
}

#[inline]
pub(crate) fn is_dotted_email(text: &str) -> bool {
    email_labels(text) > 1
}

/// The address with an `a` for each character beyond ASCII that may stand where it does, so that the
/// same grammar can judge an international address: RFC 6531's names, and domains in any script.
pub(crate) fn as_ascii_email(text: &str, marks: super::Marks) -> String {
    let (mut in_domain, mut last) = (false, '.');
    let stand_in = |c: char| {
        let continues = !matches!(std::mem::replace(&mut last, c), '.' | '@');
        // IDNA allows these few signs inside a word, as in Catalan's `l·l`.
        let is_inner = super::is_mark(c, marks) || "\u{b7}\u{375}\u{5f3}\u{5f4}\u{f0b}\u{30fb}".contains(c);
        let is_hidden = c.is_whitespace() || c.is_control() || is_invisible(c);
        in_domain |= c == '@';
        let fits = (is_inner && continues) || (!is_hidden && (c.is_alphanumeric() || !in_domain));
        if fits && !c.is_ascii() { 'a' } else { c }
    };
    text.chars().map(stand_in).collect()
}

/// A host name of RFC 1123. An international one must be in its `xn--` form.
pub(crate) fn is_hostname(text: &str) -> bool {
    text.len() <= 253 && labels(text.as_bytes()) > 0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_table_agrees_with_the_grammar() {
        let label = "[a-zA-Z0-9]([a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?";
        let grammar = format!(r"^[a-zA-Z0-9.!#$%&'*+/=?^_`{{|}}~-]+@{label}(\.{label})*$");
        let grammar = regex::Regex::new(&grammar).unwrap();
        let mut random = fastrand::Rng::with_seed(4);
        let mut text = |letters: &str, longest| -> String {
            (0..random.usize(..=longest))
                .filter_map(|_| random.choice(letters.bytes()))
                .map(char::from)
                .collect()
        };
        let texts = (0..20_000)
            .map(|_| format!("{}@{}", text("aZ.+@", 3), text("ab1.-_", 7)))
            .chain(('\0'..='ÿ').flat_map(|c| [format!("{c}@a"), format!("a@a{c}a")]))
            .chain((62..66).map(|len| format!("a@{}.b", "a".repeat(len))));
        for text in texts {
            assert_eq!(is_email(&text), grammar.is_match(&text), "{text}");
        }
    }
}
