//! What a scalar means in YAML 1.2's core schema.

use crate::__private::input::Scalar;

/// The meaning of a scalar with no quotes. Text is given as an empty [`Scalar::Text`].
pub(super) fn meaning(text: &str) -> Scalar<'static> {
    match text {
        "" | "~" | "null" | "Null" | "NULL" => Scalar::Null,
        "true" | "True" | "TRUE" => Scalar::Bool(true),
        "false" | "False" | "FALSE" => Scalar::Bool(false),
        _ => number(text).map_or(Scalar::Text("".into()), |number| Scalar::Number(number.into())),
    }
}

/// A number in JSON's syntax, or `inf` or `nan`, which no field accepts.
fn number(text: &str) -> Option<String> {
    for (prefix, radix) in [("0x", 16), ("0o", 8)] {
        if let Some(digits) = text.strip_prefix(prefix).filter(|digits| !digits.starts_with('+')) {
            return Some(u128::from_str_radix(digits, radix).ok()?.to_string());
        }
    }
    let (sign, unsigned) = match text.strip_prefix('-') {
        Some(unsigned) => ("-", unsigned),
        None => ("", text.strip_prefix('+').unwrap_or(text)),
    };
    match unsigned {
        ".inf" | ".Inf" | ".INF" => return Some(format!("{sign}inf")),
        ".nan" | ".NaN" | ".NAN" if unsigned == text => return Some("nan".into()),
        _ => {}
    }
    let (mantissa, exponent) = unsigned.split_at(unsigned.find(['e', 'E']).unwrap_or(unsigned.len()));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let power = exponent.get(1..).map_or("0", |power| power.strip_prefix(['+', '-']).unwrap_or(power));
    let has_digits = !(power.is_empty() || (whole.is_empty() && fraction.is_empty()));
    if !has_digits
        || ![whole, fraction, power].iter().all(|part| part.bytes().all(|byte| byte.is_ascii_digit()))
    {
        return None;
    }
    let [whole, fraction] =
        [whole.trim_start_matches('0'), fraction].map(|digits| if digits.is_empty() { "0" } else { digits });
    Some(match mantissa.contains('.') {
        true => format!("{sign}{whole}.{fraction}{exponent}"),
        false => format!("{sign}{whole}{exponent}"),
    })
}
