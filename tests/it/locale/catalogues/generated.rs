//! The catalogues that are made from something else.

use std::collections::HashMap;
use std::fs;

use formwork::__private::templates::english_messages;

/// `en.ftl`: the templates in Fluent, with their doc comments as notes.
pub fn english() -> String {
    let mut text = "### English: every built-in message, for a translation to start from.\n\
                    ### It is generated from the library's templates. README.md says how, and how to translate.\n"
        .to_owned();
    let (notes, mut heading) = (notes(), "");
    for (id, english) in english_messages() {
        let (group, note) = notes.get(id).map_or(("Words that go into other messages", ""), |(g, n)| (g, n));
        if group != heading {
            text += &format!("\n## {group}\n\n");
            heading = group;
        }
        let pattern = pattern(english, "    ");
        let gap = if pattern.contains('\n') { "\n    " } else { " " };
        text += &format!("{note}{id} ={gap}{pattern}\n");
    }
    text
}

/// For each id, the first line of its file's documentation, and its own as a Fluent comment.
fn notes() -> HashMap<String, (String, String)> {
    let mut notes = HashMap::new();
    for entry in fs::read_dir("validator-core/src/issue/templates").unwrap() {
        let source = fs::read_to_string(entry.unwrap().path()).unwrap();
        let group = source.lines().next().unwrap().trim_start_matches("//! ").trim_end_matches('.');
        let mut note = String::new();
        for line in source.lines().map(str::trim) {
            if let Some(comment) = line.strip_prefix("///") {
                note += &format!("#{comment}\n");
                continue;
            }
            let note = std::mem::take(&mut note);
            if let Some((id, _)) = line.split_once(" = \"").and_then(|(_, rest)| rest.split_once("\":")) {
                notes.insert(id.replace("\" \"", "-"), (group.to_owned(), note));
            }
        }
    }
    notes
}

/// A template as a Fluent pattern. Each `{name|one|other}` makes two whole sentences.
fn pattern(english: &str, indent: &str) -> String {
    let placeholders = || english.split('{').skip(1).filter_map(|piece| Some(piece.split_once('}')?.0));
    let Some((count, _)) = placeholders().find_map(|placeholder| placeholder.split_once('|')) else {
        let variable = |text: String, name| text.replace(&format!("{{{name}}}"), &format!("{{ ${name} }}"));
        let text = placeholders().fold(english.to_owned(), variable);
        return if text.trim() == text { text } else { format!("{{ {text:?} }}") };
    };
    let form = |position: usize| {
        let agreeing = placeholders().filter(|placeholder| placeholder.starts_with(&format!("{count}|")));
        let word =
            |text: String, it: &str| text.replace(&format!("{{{it}}}"), it.split('|').nth(position).unwrap());
        pattern(&agreeing.fold(english.to_owned(), word), &format!("{indent}    "))
    };
    format!("{{ ${count} ->\n{indent}    [one] {}\n{indent}   *[other] {}\n{indent}}}", form(1), form(2))
}

/// `sr-Latn.ftl`. Each letter of Serbian's Cyrillic alphabet has one spelling in its Latin one.
pub fn serbian_in_latin(cyrillic: &str) -> String {
    let latin = "a b v g d đ e ž z i j k l lj m n nj o p r s t ć u f h c č dž š".split(' ');
    let letters: HashMap<char, &str> = "абвгдђежзијклљмнњопрстћуфхцчџш".chars().zip(latin).collect();
    let mut text =
        "### Serbian, in Latin letters. It is generated from sr.ftl: correct that file.\n".to_owned();
    for c in cyrillic.split_inclusive('\n').filter(|line| !line.starts_with("###")).flat_map(str::chars) {
        match letters.get(&c.to_lowercase().next().unwrap()) {
            Some(latin) if c.is_uppercase() => {
                text.extend(latin.chars().take(1).flat_map(char::to_uppercase).chain(latin.chars().skip(1)));
            }
            Some(latin) => text.push_str(latin),
            None => text.push(c),
        }
    }
    text
}
