//! The decimal arithmetic behind `multiple_of`.

use formwork::__private::is_multiple;

#[test]
fn is_exact_at_any_size() {
    for (value, step, expected) in [
        ("0.07", "0.01", true),
        ("0.075", "0.01", false),
        ("-4.5", "1.50", true),
        ("0", "0", true),
        ("1", "0", false),
        ("10", "1e2", false),
        ("1e308", "0.123456789", false),
        ("1e999999999999999999999", "1024", true),
        ("1e999999999999999999999", "3", false),
        ("1e-999999999999999999999", "0.1", false),
        ("NaN", "1", false),
    ] {
        assert_eq!(is_multiple(value, step), expected, "{value} by {step}");
    }
}

#[test]
fn agrees_with_integer_arithmetic() {
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..2_000 {
        let step = (u128::from(random.u64(..)) << 30 >> random.u32(..90)) + 1;
        let value = step * random.u128(..10_000) + random.u128(..2);
        let found = is_multiple(&format!("{value}e-3"), &format!("{step}e-3"));
        assert_eq!(found, value.is_multiple_of(step), "{value} by {step}");
    }
}
