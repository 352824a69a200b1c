//! Fluent's selectors and references, against ICU4X and fluent-bundle.

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};
use formwork::{Errors, Issue, Locale, Param};
use icu_plurals::{PluralOperands, PluralRules};

fn say(locale: &Locale, id: &'static str, param: impl Into<Param>) -> String {
    let issue = Issue::new(id).with_message("none").with_param("n", param);
    Errors::from(issue).localized(locale).to_string()
}

#[test]
fn categories_are_those_of_cldr() {
    let variants =
        "[zero] Zero\n[one] One\n[two] Two\n[few] Few\n[many] Many\n*[other] Other\n}".replace('\n', "\n ");
    let fluent = format!(
        "cardinal = {{ $n ->\n {variants}\nordinal = {{ NUMBER($n, type: \"ordinal\") ->\n {variants}"
    );
    let whole =
        (0..=300).chain([800, 1000, 1001, 1011, 21_000, 100_000, 1_000_000, 1_100_000, 10_u64.pow(18)]);
    let whole: Vec<String> = whole.map(|count| count.to_string()).collect();
    let fractions =
        "0.0 0.1 0.5 0.11 1.0 1.1 1.00 1.5 2.0 2.2 3.14 10.1 11.0 21.0 21.21 -1 -2 1000000.0".split(' ');

    let mut tags: Vec<String> = super::round_trip::locales().iter().map(|it| it.tag().to_owned()).collect();
    tags.retain(|tag| !tag.contains('-'));
    tags.extend(["pt-PT", "pt-BR", "pt-AO", "sr-Latn", "de-AT", "zh-TW"].map(Into::into));
    let mut wrong = Vec::new();
    for tag in tags {
        let locale = Locale::builder(&tag).build().unwrap().with_messages(&*fluent).unwrap();
        let id = tag.trim_end_matches("-Latn").parse::<icu_locale::Locale>().unwrap();
        let cardinal = PluralRules::try_new_cardinal((&id).into()).unwrap();
        let ordinal = PluralRules::try_new_ordinal((&id).into()).unwrap();
        // CLDR has no rules for some languages, and those count as English does.
        let is_unknown = say(&locale, "cardinal", 1) == "One" && cardinal.categories().count() == 1;
        let cardinals = whole.iter().map(|it| &**it).chain(fractions.clone()).filter(|_| !is_unknown);
        let cases = cardinals.map(|number| ("cardinal", &cardinal, number));
        for (id, rules, number) in cases.chain(whole.iter().map(|number| ("ordinal", &ordinal, &**number))) {
            let expected = format!("{:?}", rules.category_for(operands(number)));
            if say(&locale, id, Param::Number(number.into())) != expected {
                wrong.push(format!("{tag}: the {id} {number} is {expected}"));
                break;
            }
        }
        assert!(!is_unknown || !super::catalogues::all_tags().contains(&tag), "{tag}");
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

fn operands(number: &str) -> PluralOperands {
    (&number.parse::<icu_decimal::input::Decimal>().unwrap()).into()
}

#[test]
fn built_in_messages_count_past_a_hundred() {
    let arabic = Locale::builder("ar").build().unwrap();
    let message = |max: u32| Errors::from(Issue::new("too_long").with_param("max", max)).localized(&arabic);
    for (max, like) in [(255, 55), (103, 3), (111, 11), (200, 100)] {
        let expected = message(like).to_string().replace(&like.to_string(), &max.to_string());
        assert_eq!(message(max).to_string(), expected);
    }
    assert_ne!(message(255).to_string().replace("255", "200"), message(200).to_string());
}

const FLUENT: &str = r#"
-brand = { $case ->
    [genitive] Acme's
   *[other] Acme
  }
    .gender = neuter
-greeting = hello { $name }
other = the other { $n }
    .hint = a hint
terms = { -brand }, { -brand(case: "genitive") } { -greeting(name: "you") } { -greeting } { $n }
agreement = { -brand.gender ->
    [neuter] it
   *[other] they
  }
references = { other }; { other.hint }
literals = { "{" }{ "\u00E9\"" } { 7 } {{ $n }}
exact = { $n ->
    [0] none at all
    [one] one
    [yes] the word
   *[other] many
  }
places = { NUMBER($n, minimumFractionDigits: 2) }
lines =
    first
      second
unknown = { $missing }
dangling = { nothing }
function = { UNKNOWN($n) }
circle = { circle }
"#;

#[test]
fn messages_are_filled_in_as_fluent_bundle_does_it() {
    let locale = Locale::builder("en").build().unwrap().with_messages(FLUENT).unwrap();
    let mut bundle = FluentBundle::new(vec!["en".parse().unwrap()]);
    bundle.set_use_isolating(false);
    bundle.add_builtins().unwrap();
    bundle.add_resource(FluentResource::try_new(FLUENT.into()).unwrap()).unwrap();

    let ids = FLUENT.lines().filter(|line| line.starts_with(char::is_alphabetic));
    for id in ids.filter_map(|line| line.split(' ').next()) {
        for text in
            ["0", "1", "1.0", "2.5", "yes"].into_iter().filter(|text| (id, *text) != ("places", "yes"))
        {
            let (mut errors, arguments) =
                (Vec::new(), FluentArgs::from_iter([("n", FluentValue::try_number(text))]));
            let pattern = bundle.get_message(id).unwrap().value().unwrap();
            let expected = bundle.format_pattern(pattern, Some(&arguments), &mut errors).replace('\n', "\\n");
            let param = if text == "yes" { text.into() } else { Param::Number(text.into()) };
            assert_eq!(
                say(&locale, id, param),
                if errors.is_empty() { &expected } else { "none" },
                "{id} {text}"
            );
        }
    }
}
