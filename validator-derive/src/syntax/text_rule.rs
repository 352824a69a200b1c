//! The arguments of the rules about text.

use syn::{Expr, LitStr};

use super::check::Scope;
use super::item::{Arguments, Item};
use crate::mistakes::mistake;
use crate::model::TextRule;
use crate::tokens;

/// The regions that libphonenumber has a numbering plan for.
const REGIONS: &str = "\
    AC AD AE AF AG AI AL AM AO AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM BN BO BQ BR BS \
    BT BW BY BZ CA CC CD CF CG CH CI CK CL CM CN CO CR CU CV CW CX CY CZ DE DJ DK DM DO DZ EC EE EG \
    EH ER ES ET FI FJ FK FM FO FR GA GB GD GE GF GG GH GI GL GM GN GP GQ GR GT GU GW GY HK HN HR HT \
    HU ID IE IL IM IN IO IQ IR IS IT JE JM JO JP KE KG KH KI KM KN KP KR KW KY KZ LA LB LC LI LK LR \
    LS LT LU LV LY MA MC MD ME MF MG MH MK ML MM MN MO MP MQ MR MS MT MU MV MW MX MY MZ NA NC NE NF \
    NG NI NL NO NP NR NU NZ OM PA PE PF PG PH PK PL PM PR PS PT PW PY QA RE RO RS RU RW SA SB SC SD \
    SE SG SH SI SJ SK SL SM SN SO SR SS ST SV SX SY SZ TA TC TD TG TH TJ TK TL TM TN TO TR TT TV TW \
    TZ UA UG US UY UZ VA VC VE VG VI VN VU WF WS XK YE YT ZA ZM ZW";

pub(super) fn pattern(source: &Expr) -> syn::Result<TextRule> {
    let Some(literal) = tokens::string(source) else {
        return mistake(
            source,
            "a pattern is a string in quotes, so that it can be checked now; for a `static` regex, write `pattern(with = A_STATIC)`",
        );
    };
    let matcher = crate::pattern::compile(&literal.value()).or_else(|error| mistake(literal, error))?;
    Ok(TextRule::Pattern(literal.value(), matcher))
}

pub(super) fn shared_pattern(regex: &Expr, scope: &Scope<'_>) -> syn::Result<TextRule> {
    match tokens::string(regex) {
        Some(_) => mistake(regex, "`with` takes a `static` regex; for a string, write `pattern = \"…\"`"),
        None => scope.expression(regex, false).map(TextRule::SharedPattern),
    }
}

pub(super) fn email(arguments: &Arguments) -> syn::Result<TextRule> {
    let (mut dotted, mut international) = (false, false);
    for argument in &arguments.plain {
        match tokens::ident(argument).map(tokens::name).as_deref() {
            Some("dotted") if !dotted => dotted = true,
            Some("international") if !international => international = true,
            _ => {
                return mistake(argument, "unexpected argument; `email` takes `dotted` and `international`");
            }
        }
    }
    Ok(TextRule::Email { dotted, international })
}

pub(super) fn url(arguments: &Arguments) -> syn::Result<TextRule> {
    let schemes = arguments.get("schemes").map(|schemes| schemes.list::<LitStr>("\"https\""));
    let schemes = schemes.transpose()?.unwrap_or_default();
    match schemes.iter().find(|scheme| scheme.value().contains([':', '/'])) {
        Some(scheme) => mistake(scheme, "write the scheme without its `://`"),
        None => Ok(TextRule::Url(schemes)),
    }
}

pub(super) fn phone(arguments: &Arguments) -> syn::Result<TextRule> {
    let region = arguments.get("region").map(Item::string).transpose()?;
    match region.as_ref().filter(|region| !REGIONS.split(' ').any(|known| known == region.value())) {
        Some(unknown) => mistake(
            unknown,
            "unknown region; write a country's two-letter ISO 3166 code in capitals, such as `\"DE\"` or `\"GB\"`",
        ),
        None => Ok(TextRule::Phone(region)),
    }
}
