//! `phone`.

use formwork::__private::PhoneFeature;
use formwork::Schema;
use phonenumber::Mode;
use phonenumber::metadata::DATABASE;

use super::{judges, taker};
use crate::support::{only, param};

#[test]
fn a_number_needs_its_country_code_unless_a_region_is_named() {
    let abroad = [
        "+49 30 901820",
        "+49 (0)30 901820",
        "+1650-253-0000",
        "+1 (650) 253-0000 ext. 12",
        "+39 02 1234 5678",
        "＋８１ ３ １２３４ ５６７８",
    ];
    judges(taker!(phone), &abroad, &["030 901820", "+49 1", "+999 123456789", "+1 000 000 0000", "+", "x1"]);
    judges(taker!(phone(region = "DE")), &abroad, &["12", "0", "00"]);
    judges(taker!(phone(region = "DE")), &["030 901820", "030/901820", "0039 02 1234 5678"], &[]);
    judges(taker!(phone(region = "AR")), &["011 15-2345-6789"], &["011 15-2345"]);
    judges(
        taker!(phone(region = "RU")),
        &["8 800 555-35-35", "8 (912) 345-67-89"],
        &["8 800 555", "8 800 555-35-35-1"],
    );
}

#[test]
fn nothing_else_may_stand_beside_the_number() {
    judges(
        taker!(phone),
        &[],
        &["call +49 30 901820", "+49 30 901820 <b>", "+49 30 901820\n1", "49+30 901820"],
    );
}

#[test]
fn the_issue_says_what_is_missing() {
    #[derive(Schema, Debug)]
    struct Contact {
        #[schema(phone)]
        any: Option<String>,
        #[schema(phone(region = "DE"))]
        local: Option<String>,
    }
    let issue = only(Contact::parse([("any", "030 901820")]));
    assert!(issue.code() == "phone" && issue.message().contains("country code"), "{issue}");
    assert_eq!(param(&only(Contact::parse([("local", "1")])), "region"), "DE");
}

#[test]
fn libphonenumbers_examples_pass_as_they_are_written() {
    let (mut count, mut refused) = (0, Vec::new());
    for plan in DATABASE.iter().filter(|plan| plan.id() != "001") {
        let kinds = plan.descriptors();
        for example in [kinds.fixed_line(), kinds.mobile(), kinds.toll_free()]
            .into_iter()
            .flatten()
            .filter_map(|kind| kind.example())
        {
            let plain = format!("+{}{example}", plan.country_code());
            // The crate's parser, which spoils a few numbers, is only used to get them formatted.
            let parsed = phonenumber::parse(None, &plain).ok().filter(|number| number.to_string() == plain);
            let national = parsed.map(|number| number.format().mode(Mode::National).to_string());
            for (text, region) in
                [(plain, None), (national.unwrap_or_else(|| example.into()), Some(plan.id()))]
            {
                count += 1;
                refused.extend((!<()>::is_phone(&text, region)).then(|| format!("{text} in {}", plan.id())));
            }
        }
    }
    assert!(count > 1000 && refused.is_empty(), "{refused:?}");
}
