//! Numbers and dates as JavaScript's `Intl` writes them.

use chrono::NaiveDate;
use formwork::{Errors, Issue, Locale};

use crate::locale::reader;

reader!(float: f64);
reader!(integer: i64);
reader!(date: NaiveDate);

/// The locale, text and value of each case.
fn cases(file: &str) -> Vec<[String; 3]> {
    let folder = std::env::var("FORMWORK_VECTORS").expect("FORMWORK_VECTORS names the test data");
    let text = std::fs::read_to_string(format!("{folder}/{file}")).unwrap();
    let case = |line: &str| {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        ["locale", "text", "value"].map(|name| case[name].as_str().unwrap().to_owned())
    };
    let cases: Vec<_> = text.lines().map(case).collect();
    assert!(!cases.is_empty());
    cases
}

#[test]
#[ignore = "needs FORMWORK_VECTORS"]
fn numbers() {
    for [tag, text, value] in cases("locale-numbers.jsonl") {
        assert_eq!(float(&tag, &text), Ok(value.parse().unwrap()), "{tag} {text}");
        assert_eq!(integer(&tag, &text).ok(), value.parse().ok(), "{tag} {text}");
    }
}

#[test]
#[ignore = "needs FORMWORK_VECTORS"]
fn dates() {
    for [tag, text, value] in cases("locale-dates.jsonl") {
        assert_eq!(date(&tag, &text), Ok(value.parse().unwrap()), "{tag} {text}");
    }
}

/// The lines that a script prints, each split at its tabs.
fn from_node(script: &str) -> Vec<Vec<String>> {
    const LANGUAGES: &str = "const letters = [...'abcdefghijklmnopqrstuvwxyz'];
        const longer = (tags) => tags.flatMap((tag) => letters.map((letter) => tag + letter));
        const tags = [...longer(letters), ...longer(longer(letters))];
        const print = (...cells) => console.log(cells.join('\\t'));";
    let output = std::process::Command::new("node").args(["-e", &format!("{LANGUAGES}{script}")]).output();
    let text = String::from_utf8(output.expect("node runs").stdout).unwrap();
    assert!(text.lines().count() > 100);
    text.lines().map(|line| line.split('\t').map(Into::into).collect()).collect()
}

#[test]
#[ignore = "needs node"]
fn full_dates_in_the_languages_that_have_messages() {
    let tags = crate::locale::catalogues::all_tags();
    let script = format!(
        "for (const tag of {tags:?}.concat('en', 'en-GB', 'fa-AF', 'ar-EG', 'ar-SA-u-ca-islamic-umalqura'))
            for (const dateStyle of ['full', 'long']) for (let month = 0; month < 12; month++) {{
                const date = new Date(Date.UTC(2027, month, 2 * month + 1));
                print(tag, date.toLocaleDateString(tag, {{ dateStyle, timeZone: 'UTC' }}), date.toISOString().slice(0, 10));
            }}"
    );
    let mut cases = from_node(&script);
    cases.retain(|case| date(&case[0], &case[1]) != Ok(case[2].parse().unwrap()));
    cases.dedup_by_key(|case| case[0].clone());
    assert!(cases.is_empty(), "{cases:?}");
}

/// ICU4X has no data for the smaller languages. CLDR 49 changed the rules of Tajik and Vietnamese.
#[test]
#[ignore = "needs node"]
fn plural_categories_in_every_language() {
    let script = "for (const tag of new Set(Intl.PluralRules.supportedLocalesOf(tags))) {
        const rules = new Intl.PluralRules(tag);
        print(tag, ...Array.from({ length: 125 }, (_, count) => rules.select(count)));
    }";
    let fluent =
        "own = { $n ->\n [zero] zero\n [one] one\n [two] two\n [few] few\n [many] many\n *[other] other\n }";
    let mut cases = from_node(script);
    cases.retain(|case| {
        let locale = Locale::builder(&case[0]).build().unwrap().with_messages(fluent).unwrap();
        let category =
            |n: usize| Errors::from(Issue::new("own").with_param("n", n)).localized(&locale).to_string();
        !["und", "tg", "vi"].contains(&&*case[0])
            && case[1..].iter().enumerate().any(|(n, expected)| category(n) != *expected)
    });
    assert!(cases.is_empty(), "{:?}", cases.iter().map(|case| &case[0]).collect::<Vec<_>>());
}
