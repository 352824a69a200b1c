//! Headers of the form `value; name=parameter`: `Content-Type` and `Content-Disposition`.
//!
//! They are read as bytes, since a part's name is in the form's charset. The `mime` crate refuses
//! space before a `;`, and bytes that aren't UTF-8.

/// A value in lower case, and its parameters.
pub(super) struct Header {
    pub(super) value: String,
    parameters: Vec<(String, Vec<u8>)>,
}

impl Header {
    pub(super) fn parse(header: &[u8]) -> Self {
        let (value, mut rest) = until(header, b";");
        let mut parameters = Vec::new();
        while let [b';', parameter @ ..] = rest {
            let (name, after) = until(parameter, b"=;");
            rest = after;
            if let [b'=', text @ ..] = after {
                let value;
                (value, rest) = match text.trim_ascii_start() {
                    [b'"', quoted @ ..] => unquote(quoted),
                    plain => {
                        let (value, rest) = until(plain, b";");
                        (value.trim_ascii_end().to_vec(), rest)
                    }
                };
                parameters.push((token(name), value));
            }
        }
        Self { value: token(value), parameters }
    }

    pub(super) fn get(&self, name: &str) -> Option<&[u8]> {
        self.parameters.iter().find(|(own, _)| own == name).map(|(_, value)| &value[..])
    }
}

fn token(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes.trim_ascii()).to_ascii_lowercase()
}

fn until<'a>(bytes: &'a [u8], ends: &[u8]) -> (&'a [u8], &'a [u8]) {
    bytes.split_at(bytes.iter().position(|byte| ends.contains(byte)).unwrap_or(bytes.len()))
}

/// Reads up to the closing quote. Browsers send a backslash as it is, and other clients put one
/// before a quote: so it escapes only a quote that couldn't be the closing one.
fn unquote(mut rest: &[u8]) -> (Vec<u8>, &[u8]) {
    let mut value = Vec::new();
    loop {
        match rest {
            [b'\\', b'"', after @ ..] if !can_follow_value(after) => {
                value.push(b'"');
                rest = after;
            }
            [] | [b'"', ..] => return (value, until(rest, b";").1),
            [byte, after @ ..] => {
                value.push(*byte);
                rest = after;
            }
        }
    }
}

/// Whether `rest` is nothing, or more parameters. A quote that opens no value shows that it is neither.
fn can_follow_value(rest: &[u8]) -> bool {
    let (before_quote, from_quote) = until(rest, b"\"");
    let before_quote = before_quote.trim_ascii();
    let opens_value = before_quote.ends_with(b"=") && from_quote.len() > 1;
    rest.trim_ascii().is_empty() || (before_quote.starts_with(b";") && (from_quote.is_empty() || opens_value))
}
