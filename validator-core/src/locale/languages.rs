//! The built-in catalogues. Each is parsed when its first message is read.

use std::sync::OnceLock;

use super::catalogue::Catalogue;

pub(crate) struct Language {
    pub(crate) tag: &'static str,
    pub(crate) source: &'static str,
    parsed: OnceLock<Option<Catalogue>>,
}

macro_rules! languages {
    ($($tag:literal)*) => {[$(Language {
        tag: $tag,
        source: include_str!(concat!("../../locales/", $tag, ".ftl")),
        parsed: OnceLock::new(),
    }),*]};
}

/// English comes from the templates. `en.ftl` repeats them, for translators to start from.
pub(crate) static LANGUAGES: [Language; 16] =
    languages!("ar" "de" "es" "fr" "hi" "it" "ja" "ko" "nl" "pl" "pt" "ru" "tr" "uk" "zh" "zh-Hant");

pub(crate) fn find(tag: &str) -> Option<&'static Catalogue> {
    let mut subtags = tag.split('-').take_while(|subtag| subtag.len() > 1);
    let mut name = subtags.next()?;
    let is_traditional = |script_or_region: &str| {
        let all = ["Hant", "TW", "HK", "MO"];
        all.iter().any(|one| one.eq_ignore_ascii_case(script_or_region))
    };
    if name.eq_ignore_ascii_case("zh") && subtags.next().is_some_and(is_traditional) {
        name = "zh-Hant";
    }
    let language = LANGUAGES.iter().find(|l| l.tag.eq_ignore_ascii_case(name))?;
    let parse = || Catalogue::new(language.tag, None, language.source).ok();
    language.parsed.get_or_init(parse).as_ref()
}
