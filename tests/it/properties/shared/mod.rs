//! Schemas, generators and properties. fuzz/lib.rs includes this module by its path.

#[cfg(feature = "html")]
mod buttons;
mod exact;
pub mod generate;
mod laws;
#[cfg(all(feature = "toml", feature = "yaml", feature = "report"))]
mod layers;
mod reference;
pub mod schemas;
mod singles;
#[cfg(feature = "csv")]
mod tables;
mod texts;

use std::sync::LazyLock;

use fastrand::Rng;
use formwork::{Description, Locale};

#[cfg(feature = "html")]
pub use buttons::ROWS;
pub use exact::EXACT;
use laws::Subject;
#[cfg(all(feature = "toml", feature = "yaml", feature = "report"))]
pub use layers::LAYERS;
#[cfg(feature = "csv")]
pub use tables::CSV;

/// One kind of input. An input's first byte picks the schema.
pub struct Target {
    /// How many schemas there are to pick from.
    pub schemas: usize,
    /// Panics if a property fails. Says whether the input parsed.
    pub check: fn(&[u8]) -> bool,
    /// Makes an input that is likely to parse.
    pub generate: fn(&mut Rng) -> Vec<u8>,
}

const GROUPS: &[Subject] = &[
    Subject::of::<schemas::Event>(),
    Subject::of::<schemas::Order>(),
    Subject::of::<schemas::Collections>(),
    Subject::of::<schemas::Maps>(),
    Subject::of::<schemas::Texts>(),
    Subject::of::<schemas::Tree>(),
    Subject::of::<schemas::Unions>(),
    Subject::of::<schemas::Payment>(),
    Subject::of::<schemas::Open<u8>>(),
    Subject::of::<schemas::Profile>(),
    Subject::of::<schemas::ProfilePatch>(),
    Subject::of::<schemas::Measures>(),
    Subject::of::<schemas::Batches>(),
];

/// A byte, then a urlencoded body.
pub static URLENCODED: Target = Target {
    schemas: GROUPS.len(),
    check: |input| {
        let Some((subject, body)) = pick(GROUPS, input) else { return false };
        reference::urlencoded(body);
        (subject.urlencoded)(body)
    },
    generate: |rng| {
        let (schema, description) = any(rng, GROUPS);
        let mut body = form_urlencoded::Serializer::new(String::new());
        [&[schema], body.extend_pairs(generate::form(rng, &description)).finish().as_bytes()].concat()
    },
};

/// A byte, then lines of `key=value` with no escapes.
pub static KEYS: Target = Target {
    schemas: GROUPS.len(),
    check: |input| {
        let Some((subject, lines)) = pick(GROUPS, input) else { return false };
        let lines = String::from_utf8_lossy(lines);
        (subject.environment)(&pairs(&lines));
        (subject.pairs)(&pairs(&lines), None)
    },
    generate: |rng| {
        let (schema, description) = any(rng, GROUPS);
        [&[schema], lines(generate::form(rng, &description)).as_bytes()].concat()
    },
};

/// A byte, then JSON.
pub static JSON: Target = Target {
    schemas: GROUPS.len(),
    check: |input| {
        let Some((subject, json)) = pick(GROUPS, input) else { return false };
        (subject.json)(json, reference::json(json).as_ref())
    },
    generate: |rng| {
        let (schema, description) = any(rng, GROUPS);
        let document = generate::document(rng, &description, 2);
        [&[schema], texts::json(rng, &document).as_bytes()].concat()
    },
};

/// A byte, then the text of one value.
pub static VALUES: Target = Target {
    schemas: singles::ALL.len(),
    check: |input| {
        let Some((single, text)) = pick(singles::ALL, input) else { return false };
        let text = String::from_utf8_lossy(text);
        reference::number(&text);
        reference::duration(&text);
        (single.check)(&text, None)
    },
    generate: |rng| {
        let schema = rng.usize(..singles::ALL.len());
        [&[schema as u8], singles::ALL[schema].sample(rng, None).as_bytes()].concat()
    },
};

/// A byte, a byte that picks the locale, then the text of one value or the lines of a form.
pub static LOCALES: Target = Target {
    schemas: singles::ALL.len() + GROUPS.len(),
    check: |input| {
        let [schema, rest @ ..] = input else { return false };
        let Some((locale, text)) = pick(&ALL_LOCALES, rest) else { return false };
        let (schema, text) = (usize::from(*schema) % LOCALES.schemas, String::from_utf8_lossy(text));
        #[cfg(feature = "locale")]
        if text.len() < 32 && schema == 0 {
            let named = Locale::new(&text).unwrap_or_else(|_| Locale::negotiate(&text));
            laws::pairs::<schemas::Measures>(&[("ratio", "1e-3"), ("day", "2027-03-04")], Some(&named));
        }
        match singles::ALL.get(schema) {
            Some(single) => (single.check)(&text, Some(locale)),
            None => (GROUPS[schema - singles::ALL.len()].pairs)(&pairs(&text), Some(locale)),
        }
    },
    generate: |rng| {
        let (schema, locale) = (rng.usize(..LOCALES.schemas), rng.usize(..ALL_LOCALES.len()));
        let text = match singles::ALL.get(schema) {
            Some(single) => single.sample(rng, Some(&ALL_LOCALES[locale])),
            None => lines(generate::form(rng, &(GROUPS[schema - singles::ALL.len()].describe)())),
        };
        [&[schema as u8, locale as u8], text.as_bytes()].concat()
    },
};

static ALL_LOCALES: LazyLock<Vec<Locale>> = LazyLock::new(|| {
    let by_hand =
        [Locale::default(), Locale::builder("de").decimal_sign(',').grouping('.', 3, 3).build().unwrap()];
    #[cfg(feature = "locale")]
    let by_hand = {
        let tags = "en en-GB en-IN en-CA de de-CH fr fr-CH es pt sv fi hu bg lv lt ru ky tr he ar ar-EG fa ps \
                    ur hi mr bn my ne th vi ja ko zh zh-Hant eu am";
        by_hand.into_iter().chain(tags.split(' ').map(|tag| Locale::new(tag).unwrap()))
    };
    Vec::from_iter(by_hand)
});

fn pick<'a, 'i, T>(among: &'a [T], input: &'i [u8]) -> Option<(&'a T, &'i [u8])> {
    let (first, rest) = input.split_first()?;
    Some((&among[usize::from(*first) % among.len()], rest))
}

fn any(rng: &mut Rng, among: &[Subject]) -> (u8, Description) {
    let schema = rng.usize(..among.len());
    (schema as u8, (among[schema].describe)())
}

fn pairs(lines: &str) -> Vec<(&str, &str)> {
    lines.split('\n').map(|line| line.split_once('=').unwrap_or((line, ""))).collect()
}

fn lines(pairs: Vec<(String, String)>) -> String {
    let lines = pairs.iter().map(|(key, value)| format!("{key}={}", value.replace('\n', " ")));
    lines.collect::<Vec<_>>().join("\n")
}
