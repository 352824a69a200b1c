//! `phone`: whether a number is valid by libphonenumber's data.

/// Generated code calls this on `()`, so that a missing feature is one error in our own words.
#[diagnostic::on_unimplemented(
    message = "the rule `phone` needs formwork's `phone` feature",
    label = "needs a feature",
    note = "add `features = [\"phone\"]` to formwork in Cargo.toml"
)]
pub trait PhoneFeature {
    /// `region` is where a number without a country code is dialled.
    fn is_phone(text: &str, region: Option<&str>) -> bool;
}

/// This uses the phonenumber crate's data and not its parser, which strips a trunk prefix that is part
/// of the number (Russia's 8 800), and matches a plan's patterns against only the start of a number.
#[cfg(feature = "phone")]
mod enabled {
    use phonenumber::metadata::{DATABASE, Descriptor, Metadata};

    impl super::PhoneFeature for () {
        fn is_phone(text: &str, region: Option<&str>) -> bool {
            let Some(digits) = digits(without_extension(text)) else { return false };
            match (digits.strip_prefix('+'), region) {
                (Some(digits), _) => is_international(digits),
                (None, Some(region)) => is_dialled_in(region, &digits),
                (None, None) => false,
            }
        }
    }

    fn without_extension(text: &str) -> &str {
        let number = text.trim_end_matches(|c: char| c.is_ascii_digit());
        let extension = text.len() - number.len();
        let number = number.trim_end_matches([' ', '.', ':', '=']);
        let before = |word: &str| {
            let (before, end) = number.split_at_checked(number.len().checked_sub(word.len())?)?;
            end.eq_ignore_ascii_case(word).then(|| before.trim_end_matches([' ', ',', ';']))
        };
        let found = ["extension", "ext", "x", "#"].into_iter().find_map(before);
        found.filter(|_| (1..=9).contains(&extension)).unwrap_or(text)
    }

    /// The digits in ASCII, after a `+` if there is one. libphonenumber finds a number in any text
    /// around it, but the field keeps all of its text, so only punctuation may stand beside the digits.
    fn digits(text: &str) -> Option<String> {
        // ASCII, Arabic-Indic, Persian, Devanagari, Bengali, Thai and full-width digits.
        const ZEROS: [char; 7] = ['0', '\u{660}', '\u{6f0}', '\u{966}', '\u{9e6}', '\u{e50}', '\u{ff10}'];
        let mut digits = String::new();
        for c in text.chars() {
            let offset = |zero: char| char::from_digit(u32::from(c).checked_sub(zero.into())?, 10);
            match c {
                '+' | '＋' if digits.is_empty() => digits.push('+'),
                ' ' | '\u{a0}' | '\u{2009}' | '\u{202f}' | '\u{3000}' | '(' | ')' | '（' | '）' | '.'
                | '/' => {}
                '-' | '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{30fc}' | '\u{ff0d}' => {}
                _ => digits.push(ZEROS.into_iter().find_map(offset)?),
            }
        }
        // No number comes near this length, even with a prefix for dialling abroad.
        (digits.len() <= 32).then_some(digits)
    }

    /// Digits that start with a country code. No such code is the start of another.
    fn is_international(digits: &str) -> bool {
        let split = |length| {
            let (code, rest) = digits.split_at_checked(length).filter(|_| !digits.starts_with('0'))?;
            Some((DATABASE.by_code(&code.parse::<u16>().ok()?)?, rest))
        };
        (1..=3).find_map(split).is_some_and(|(plans, rest)| {
            let main = plans.iter().find(|plan| plan.is_main_country_for_code()).or(plans.first());
            main.is_some_and(|main| is_national(main, rest))
        })
    }

    fn is_dialled_in(region: &str, digits: &str) -> bool {
        let Some(plan) = DATABASE.by_id(region) else { return false };
        let exit = plan.international_prefix().and_then(|prefix| prefix.find(digits));
        match exit.filter(|exit| exit.start() == 0) {
            Some(exit) if is_international(&digits[exit.end()..]) => true,
            _ if digits.starts_with(&plan.country_code().to_string()) && is_international(digits) => true,
            _ => is_national(plan, digits),
        }
    }

    /// Whether a region under this plan's country code has the number, with or without its trunk prefix.
    fn is_national(plan: &Metadata, digits: &str) -> bool {
        let plans = DATABASE.by_code(&plan.country_code()).unwrap_or_default();
        let is_valid = |number: &str| plans.iter().any(|plan| has_number(plan, number));
        is_valid(digits) || without_trunk_prefix(plan, digits).is_some_and(|number| is_valid(&number))
    }

    fn without_trunk_prefix(plan: &Metadata, digits: &str) -> Option<String> {
        let Some(prefix) = plan.national_prefix_for_parsing() else {
            return digits.strip_prefix(plan.national_prefix()?).map(Into::into);
        };
        let groups = prefix.captures(digits)?;
        let end = groups.get(0).filter(|found| found.start() == 0)?.end();
        // A plan's rule for rewriting applies only if the last group of its prefix took part.
        Some(match plan.national_prefix_transform_rule().zip(groups.get(groups.len() - 1)) {
            Some((rule, _)) => prefix.replace(digits, rule).into_owned(),
            None => digits[end..].into(),
        })
    }

    fn has_number(plan: &Metadata, number: &str) -> bool {
        let all = plan.descriptors();
        let kinds = [
            all.fixed_line(),
            all.mobile(),
            all.toll_free(),
            all.premium_rate(),
            all.shared_cost(),
            all.personal_number(),
            all.voip(),
            all.pager(),
            all.uan(),
            all.voicemail(),
        ];
        kinds.into_iter().flatten().any(|kind| kind.is_match(number) && matches_whole(kind, number))
            && matches_whole(all.general(), number)
    }

    fn matches_whole(kind: &Descriptor, number: &str) -> bool {
        let (source, cache) = (format!("(?x)^(?:{})$", kind.national_number().as_str()), DATABASE.cache());
        let mut cache = cache.lock().unwrap_or_else(std::sync::PoisonError::into_inner);
        cache.compile(&source).is_ok_and(|whole| whole.is_match(number))
    }
}
