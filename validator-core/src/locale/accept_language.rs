//! Parses the `Accept-Language` header.

use super::languages::is_in_range;

/// Browsers send a handful of languages. Each that is tried may cost a look-up in CLDR's data.
const MOST_TRIED: usize = 32;

/// The well-formed language ranges of a header with their weights, the most wanted first.
pub struct Preferences<'a>(Vec<(&'a str, f32)>);

impl<'a> Preferences<'a> {
    /// Reads a header, passing over its malformed entries.
    #[inline]
    pub fn of(header: &'a str) -> Self {
        let mut ranges: Vec<_> = header.split(',').filter_map(weighted).take(8 * MOST_TRIED).collect();
        ranges.sort_by(|(_, one), (_, other)| other.total_cmp(one));
        Self(ranges)
    }

    /// RFC 4647's lookup passes over `*`, which leaves the choice to the default.
    #[inline]
    pub fn wanted(&self) -> impl Iterator<Item = &'a str> {
        let wanted = self.0.iter().filter(|(range, weight)| *weight > 0.0 && *range != "*");
        wanted.map(|(range, _)| *range).take(MOST_TRIED)
    }

    /// A tag is refused if the most specific range that holds it has `q=0`.
    #[inline]
    pub fn allows(&self, tag: &str) -> bool {
        let holding = self.0.iter().filter(|(range, _)| is_in_range(tag, range));
        holding.max_by_key(|(range, _)| range.len()).is_none_or(|(_, weight)| *weight > 0.0)
    }
}

#[inline]
fn weighted(entry: &str) -> Option<(&str, f32)> {
    let (range, weight) = entry.split_once(';').unwrap_or((entry, "q=1"));
    let (range, (name, quality)) = (range.trim(), weight.split_once('=')?);
    let quality: f32 = quality.trim().parse().ok()?;
    let is_subtag =
        |part: &str| (1..=8).contains(&part.len()) && part.bytes().all(|b| b.is_ascii_alphanumeric());
    let is_weight = name.trim().eq_ignore_ascii_case("q") && (0.0..=1.0).contains(&quality);
    (is_weight && range.len() <= 128 && range.split(['-', '_']).all(is_subtag)).then_some((range, quality))
}
