//! Seeded texts, read by the fast paths and the general ones, against other readers.

use fastrand::Rng;
use formwork::__private::Numeral;
use formwork::{format_value, parse_value};

fn text(rng: &mut Rng, alphabet: &str, max_len: usize) -> String {
    (0..rng.usize(1..=max_len)).map(|_| char::from(*rng.choice(alphabet.as_bytes()).unwrap())).collect()
}

#[test]
fn integers_are_read_as_the_standard_library_reads_them() {
    let (mut rng, mut taken) = (Rng::with_seed(1), 0);
    for _ in 0..20_000 {
        let text = text(&mut rng, "00112233445566778899-+/:", 21);
        assert_eq!(parse_value::<i64>(&text).ok(), text.parse().ok(), "{text}");
        taken += usize::from(text.parse::<i64>().is_ok());
    }
    assert!(taken > 1_000);
}

#[test]
fn floats_are_read_as_the_standard_library_reads_them() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..30_000 {
        let text = text(&mut rng, "0011223344556677889999...-e", 18);
        let wide = text.parse::<f64>().ok().filter(|value| value.is_finite());
        assert_eq!(parse_value(&text).ok().map(f64::to_bits), wide.map(f64::to_bits), "{text}");
        let narrow = text.parse::<f32>().ok().filter(|value| value.is_finite());
        assert_eq!(parse_value(&text).ok().map(f32::to_bits), narrow.map(f32::to_bits), "{text}");
    }
}

#[test]
fn the_reader_of_floats_for_webassembly_agrees_with_the_standard_one() {
    let mut rng = Rng::with_seed(4);
    let long = |start: &str, end: &str| format!("{start}{}{end}", "0".repeat(1_000));
    let edges = ["+.5", "-5.", "5.E+3", "-0", "1e99999999999999999999", "2.4703282292062328e-324"];
    let mut texts = edges.map(String::from).to_vec();
    texts.extend([long("9007199254740993.", ""), long("9007199254740993.", "1"), long("0.", "1e1001")]);
    for _ in 0..10_000 {
        texts.push(text(&mut rng, "00112233445566778899..+-eE", 30));
        texts.push(format!("{:.*e}", rng.usize(..25), f64::from_bits(rng.u64(..))));
        // A tie between two `f32`s in all of its digits, and the numbers beside it.
        let low = rng.u32(..f32::MAX.to_bits()) >> rng.choice([0, 0, 10]).unwrap();
        let tie = f64::midpoint(f32::from_bits(low).into(), f32::from_bits(low + 1).into());
        texts.extend([tie, tie.next_up(), tie.next_down()].map(|value| format!("{value:.200e}")));
        // Odd numbers of 54 bits are ties between two `f64`s.
        texts.push((u128::from(rng.u64(1 << 53..1 << 54)) << rng.u32(..70)).to_string());
        texts.push(format!("{:.*e}", rng.usize(..25), f64::from_bits(rng.u64(..) >> rng.u32(11..64))));
    }
    let limits =
        ["1.7976931348623158e308", "1.7976931348623159e308", "2.4703282292062327e-324", "3.4028236e38"];
    texts.extend(limits.into_iter().chain(["1e-330", "1e-331", "9e309", "0e400"]).map(String::from));
    texts.retain(|text| text.parse::<f64>().is_ok() && !text.contains(['N', 'i']));
    assert!(texts.len() > 10_000);
    for text in texts {
        let numeral = Numeral::read(&text).unwrap();
        let (wide, narrow) = (numeral.to_float(53, -1074), numeral.to_float(24, -149) as f32);
        assert_eq!(Ok(wide.to_bits()), text.parse().map(f64::to_bits), "{text}");
        assert_eq!(Ok(narrow.to_bits()), text.parse().map(f32::to_bits), "{text}");
    }
}

#[test]
fn the_lower_case_for_webassembly_is_the_standard_one() {
    // The table is of Unicode 17, and an older Rust doesn't know its newest letters.
    let is_known = |c: &char| char::UNICODE_VERSION.0 == 17 || c.len_utf8() < 3;
    // Every alphabet that has cases lies below U+20000.
    for c in ('\0'..'\u{20000}')
        .filter(|c| c.is_lowercase() || c.is_uppercase() || c.len_utf8() < 3 || c.to_lowercase().ne([*c]))
        .filter(is_known)
    {
        assert_eq!(Some(formwork::__private::locale::lowercase(c)), c.to_lowercase().next(), "{c:?}");
    }
}

#[test]
fn every_finite_float_reads_back() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..10_000 {
        let (wide, narrow) = (f64::from_bits(rng.u64(..)), f32::from_bits(rng.u32(..)));
        if !(1e-6..1e21).contains(&wide.abs()) {
            assert_eq!(format_value(&wide), format!("{wide:e}"));
        }
        assert_eq!(parse_value(&format_value(&wide)).ok(), wide.is_finite().then_some(wide));
        assert_eq!(parse_value(&format_value(&narrow)).ok(), narrow.is_finite().then_some(narrow));
    }
}

#[cfg(feature = "chrono")]
#[test]
fn dates_and_day_numbers_are_those_of_chrono() {
    use chrono::{DateTime, NaiveDate};

    let mut rng = Rng::with_seed(6);
    for _ in 0..30_000 {
        let (year, month, day) = (rng.i32(1..2_500), rng.u32(..14), rng.u32(..33));
        let mut text = format!("{year:04}-{month:02}-{day:02}");
        assert_eq!(parse_value(&text).ok(), NaiveDate::from_ymd_opt(year, month, day), "{text}");
        let at = rng.usize(..10);
        text.replace_range(at..=at, rng.choice([":", "a"]).unwrap());
        assert!(parse_value::<NaiveDate>(&text).is_err(), "{text}");
    }
    // An instant is written by our own count of days since 1970.
    for days in (-95_000_000..95_000_000).step_by(9_973).chain((-800..150_000).step_by(7)) {
        let instant = DateTime::from_timestamp(days * 86_400, 0).unwrap();
        assert_eq!(format_value(&instant), format_value(&instant.date_naive()) + "T00:00Z");
    }
}
