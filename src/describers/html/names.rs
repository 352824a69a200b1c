//! What a field is called: on the wire, in issues, in the page and to the user.

use std::fmt::Write;

use crate::__private::key;

#[derive(Clone, Default)]
pub(super) struct Names {
    /// The input's `name`.
    pub(super) name: String,
    /// The path of its issues, which has the aliases that the client used. For a row that a button
    /// has moved, it is where the row was.
    pub(super) sent: String,
    /// How much of `sent` is the path of the nearest field that has a name.
    named_length: usize,
    /// The path with `[..]` for each row.
    pub(super) general: String,
    pub(super) label: String,
    pub(super) depth: usize,
}

impl Names {
    pub(super) fn member(&self, name: &str, sent: &str, label: String) -> Self {
        let mut names = Self { label, depth: self.depth + 1, ..self.clone() };
        key::push_name(&mut names.name, name);
        key::push_name(&mut names.sent, sent);
        key::push_name(&mut names.general, name);
        names.named_length = names.sent.len();
        names
    }

    /// The path that was sent, without the rows at its end: that of the list, for one of its items.
    pub(super) fn sent_field(&self) -> &str {
        &self.sent[..self.named_length]
    }

    pub(super) fn row(&self, index: &str, sent_index: &str, label: String) -> Self {
        let mut names = Self { label, depth: self.depth + 1, ..self.clone() };
        key::push_bracket(&mut names.name, index);
        key::push_bracket(&mut names.sent, sent_index);
        names.general.push_str("[..]");
        names
    }

    pub(super) fn row_name(&self, index: &str) -> String {
        let mut name = self.name.clone();
        key::push_bracket(&mut name, index);
        name
    }

    /// The name of a value inside it. The keys of a default start with no dot.
    pub(super) fn name_with(&self, rest: &str) -> String {
        let dot = if self.name.is_empty() || key::is_boundary(rest.as_bytes()) { "" } else { "." };
        format!("{}{dot}{rest}", self.name)
    }

    pub(super) fn is(&self, path: &str) -> bool {
        key::is_same(path, &self.name) || key::is_same(path, &self.general)
    }

    /// Different names give different ids, and none holds a space or `--`.
    pub(super) fn id(&self, prefix: &str) -> String {
        let mut id = prefix.to_owned();
        for segment in key::segments(self.name.as_bytes()) {
            id.push_str(if id.is_empty() { "" } else { "-" });
            id.push_str(if segment.raw.is_empty() { "." } else { "" });
            for byte in segment.raw {
                match byte.is_ascii_alphanumeric() || *byte == b'_' {
                    true => id.push(char::from(*byte)),
                    false => _ = write!(id, ".{byte:02x}"),
                }
            }
        }
        id
    }
}

/// `party_size` and `PartySize` as "Party size". Capitals in a row stay: "USD".
pub(super) fn words(ident: &str) -> String {
    let letters: Vec<char> = ident.trim_matches('_').chars().collect();
    let mut words = String::new();
    for (position, letter) in letters.iter().enumerate() {
        let before = position.checked_sub(1).map(|before| letters[before]);
        let starts_word = letters.get(position + 1).is_some_and(|next| next.is_lowercase());
        match before {
            None => words.extend(letter.to_uppercase()),
            Some(_) if *letter == '_' => words.push(' '),
            Some(before) if letter.is_uppercase() && before != '_' && starts_word => {
                words.push(' ');
                words.extend(letter.to_lowercase());
            }
            Some(before) if letter.is_uppercase() && before.is_lowercase() => words.extend([' ', *letter]),
            Some(_) => words.push(*letter),
        }
    }
    words
}
