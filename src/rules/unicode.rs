//! `nfc`, `nfkc` and graphemes, which need the tables of the `unicode` feature.

use formwork_core::private::Unit;
#[cfg(feature = "unicode")]
use {unicode_normalization::UnicodeNormalization, unicode_segmentation::UnicodeSegmentation};

/// Generated code calls these on `()`, so that a missing feature is one error in our own words.
#[diagnostic::on_unimplemented(
    message = "`nfc`, `nfkc` and `unit = \"graphemes\"` need formwork's `unicode` feature",
    label = "needs a feature",
    note = "add `features = [\"unicode\"]` to formwork in Cargo.toml"
)]
pub trait UnicodeFeature {
    const GRAPHEMES: Unit;

    fn nfc(text: &str) -> String;
    fn nfkc(text: &str) -> String;
}

#[cfg(feature = "unicode")]
impl UnicodeFeature for () {
    const GRAPHEMES: Unit = Unit::Graphemes(|text| text.graphemes(true).count());

    fn nfc(text: &str) -> String {
        if text.is_ascii() { text.into() } else { text.nfc().collect() }
    }

    fn nfkc(text: &str) -> String {
        if text.is_ascii() { text.into() } else { text.nfkc().collect() }
    }
}
