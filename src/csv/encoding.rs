//! Tells a file's encoding from its bytes.

use std::collections::BTreeSet;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    BIG5, EUC_JP, EUC_KR, Encoding, GBK, ISO_2022_JP, ISO_8859_2, KOI8_U, MACINTOSH, SHIFT_JIS, UTF_16BE,
    UTF_16LE, WINDOWS_874, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252, WINDOWS_1253, WINDOWS_1254,
    WINDOWS_1255, WINDOWS_1256, WINDOWS_1257, WINDOWS_1258,
};

use super::names::fold;
use super::plausible::Reading;
use crate::__private::templates::{CSV_NOT_TEXT, CSV_UNKNOWN_ENCODING};
use crate::{Issue, Locale};

/// How many bytes of words the first guess looks at, and how many each later look may add.
const FIRST_SAMPLE: usize = 16 << 10;
const LATER_SAMPLE: usize = 1 << 10;

/// The Latin code pages, which the detector mistakes for each other, and the Mac's, which it doesn't know.
static LATIN: [&Encoding; 6] =
    [WINDOWS_1252, WINDOWS_1250, WINDOWS_1254, WINDOWS_1257, ISO_8859_2, MACINTOSH];

/// The encoding that the start of a file declares, and the length of its byte-order mark.
pub(super) fn declared(start: &[u8]) -> Result<Option<(&'static Encoding, usize)>, Issue> {
    const SIGNATURES: [&[u8]; 6] =
        [b"PK\x03\x04", b"\xD0\xCF\x11\xE0", b"%PDF-", b"\x1F\x8B", b"\x89PNG", b"\xFF\xD8\xFF"];
    if SIGNATURES.iter().any(|signature| start.starts_with(signature)) {
        return Err(CSV_NOT_TEXT.issue());
    }
    if start.starts_with(b"\xFF\xFE\0\0") || start.starts_with(b"\0\0\xFE\xFF") {
        return Err(CSV_UNKNOWN_ENCODING.issue().with_param("encoding", "UTF-32"));
    }
    Ok(Encoding::for_bom(start))
}

/// Recognizes the encodings in which a byte below 128 needn't be ASCII, when there is no byte-order mark.
pub(super) fn not_ascii_based(start: &[u8]) -> Option<&'static Encoding> {
    if start.is_ascii() && memchr::memmem::find(start, b"\x1B$B").is_some() {
        return Some(ISO_2022_JP);
    }
    memchr::memchr(0, start)?;
    // In UTF-16, each of these has a zero beside it, whatever the script of the text.
    let is_common = |byte: u8| matches!(byte, b'\n' | b'\r' | b'\t' | b',' | b';' | b' ' | b'0'..=b'9');
    let all = start.iter().filter(|byte| is_common(**byte)).count();
    let beside_zero =
        |low: usize| start.chunks_exact(2).filter(|unit| is_common(unit[low]) && unit[1 - low] == 0).count();
    let (count, encoding) =
        std::cmp::max_by_key((beside_zero(0), UTF_16LE), (beside_zero(1), UTF_16BE), |c| c.0);
    (count * 2 > all).then_some(encoding)
}

/// Whether this is UTF-8, perhaps with some damage. Other encodings seldom form its sequences by chance.
pub(super) fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().bytes().filter(|byte| *byte >= 0xC0).count();
        invalid += usize::from(!chunk.invalid().is_empty());
    }
    valid >= invalid
}

/// Whether a cell of a file in a legacy encoding is in UTF-8, as happens when two files are joined.
///
/// Short words can be valid in both, such as Ukrainian `Ні` or Chinese `女`, and those don't count.
pub(super) fn is_stray_utf8(cell: &[u8], encoding: &'static Encoding, is_guess: bool) -> bool {
    let Ok(text) = std::str::from_utf8(cell) else { return false };
    let length = cell.iter().filter(|byte| !byte.is_ascii()).count();
    let is_western = || text.chars().all(|c| c < '\u{180}' || ('\u{2010}'..='\u{2122}').contains(&c));
    // In Cyrillic, two letters by themselves can be a word.
    let is_telling = is_guess && (length > 2 || cell.iter().any(u8::is_ascii_alphabetic));
    match encoding.is_single_byte() {
        true => length >= 6 || (length > 0 && (is_telling || encoding == WINDOWS_1252) && is_western()),
        false => length >= 9,
    }
}

/// Whether a byte ends a cell or a line. None of these is part of a character in any legacy encoding.
pub(super) fn is_break(byte: &u8) -> bool {
    matches!(byte, b'\n' | b'\r' | b'\t' | b',' | b';' | b'"')
}

/// Guesses among the legacy encodings, and looks again when the file shows bytes that are new.
pub(super) struct Guesser {
    /// The country domain whose encodings are expected, which is how the detector takes a hint.
    domain: Option<&'static str>,
    /// The schema's names that aren't ASCII, folded. The right encoding finds them in the header.
    names: Vec<String>,
    /// The file's cells that aren't ASCII. Each counts once, since repeating it proves nothing more.
    sample: BTreeSet<Vec<u8>>,
    seen: [bool; 256],
}

impl Guesser {
    pub(super) fn new(locale: Option<&Locale>, names: Vec<String>) -> Self {
        let domain = locale.and_then(|locale| domain(locale.tag()));
        Self { domain, names, sample: BTreeSet::new(), seen: [false; 256] }
    }

    /// Whether these lines have a byte that no guess has taken into account.
    pub(super) fn is_new(&self, lines: &[u8]) -> bool {
        lines.iter().any(|byte| !byte.is_ascii() && !self.seen[usize::from(*byte)])
    }

    /// The bytes beyond ASCII that the file has shown so far.
    pub(super) fn seen(&self) -> Vec<u8> {
        (0x80..=0xFF).filter(|byte| self.seen[usize::from(*byte)]).collect()
    }

    /// The encoding of these lines and all earlier ones, if it can be told.
    pub(super) fn guess(&mut self, lines: &[u8]) -> Option<&'static Encoding> {
        self.add(lines);
        let sample =
            self.sample.iter().flat_map(|cell| cell.iter().chain(b"\n")).copied().collect::<Vec<_>>();
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        detector.feed(&sample, true);
        let guess = |domain: Option<&str>| detector.guess(domain.map(str::as_bytes), Utf8Detection::Deny);
        let read = |encoding: &'static Encoding| {
            (encoding, Reading::new(encoding.decode_without_bom_handling(&sample).0.into_owned()))
        };
        let named = self.finding_names(&sample);
        let is_possible = |encoding: &&'static Encoding| named.is_empty() || named.contains(encoding);

        // With no locale, the guess must hold both for a reader who expects Windows-1252 and for one who
        // expects nothing.
        let detected = [guess(self.domain.or(Some(WESTERN))), guess(self.domain)];
        let mut detected: Vec<_> = detected.into_iter().filter(is_possible).map(read).collect();
        let mut rivals: Vec<_> = LATIN.iter().chain(&named).copied().filter(is_possible).map(read).collect();
        rivals.retain(|(_, rival)| rival.is_plausible());
        rivals.sort_by_key(|(_, rival)| rival.odd);
        detected.retain(|(encoding, reading)| {
            let is_mixed = *encoding != WINDOWS_1252 && !reading.is_one_language();
            let is_beaten = rivals.iter().any(|(_, rival)| {
                rival.is_better_than(reading)
                    || (is_mixed && rival.odd <= reading.odd && rival.is_one_language())
            });
            reading.is_plausible() && !(is_beaten && reading.is_latin())
        });
        let (encoding, reading) = match &detected[..] {
            [one, other] if one.1.text != other.1.text => settled(one, other)?,
            [one, ..] => one,
            [] => clear_winner(&rivals).filter(|(_, reading)| reading.variety() > 2 || !named.is_empty())?,
        };

        // One letter doesn't tell Croatian from Turkish, nor one short word Cyrillic from Greek.
        // Shift_JIS has bytes that are all its own.
        let has_enough = self.seen().len() >= if reading.is_latin() { 2 } else { 7 };
        let is_hinted = self.domain.is_some() || !named.is_empty();
        (has_enough || is_hinted || [WINDOWS_1252, SHIFT_JIS].contains(encoding)).then_some(*encoding)
    }

    fn add(&mut self, lines: &[u8]) {
        let mut room = if self.sample.is_empty() { FIRST_SAMPLE } else { LATER_SAMPLE };
        for cell in lines.split(is_break).filter(|cell| !cell.is_ascii()) {
            let is_wanted = room > 0 || self.is_new(cell);
            cell.iter().for_each(|byte| self.seen[usize::from(*byte)] = true);
            if !is_wanted || is_stray_utf8(cell, WINDOWS_1252, true) {
                continue;
            }
            let cell = excerpt(cell);
            if self.sample.insert(cell.to_vec()) {
                room = room.saturating_sub(cell.len());
            }
        }
    }

    /// The encodings in which the file has the most of the schema's names, if it has any.
    fn finding_names(&self, sample: &[u8]) -> Vec<&'static Encoding> {
        #[rustfmt::skip]
        let all = [
            WINDOWS_1252, WINDOWS_1250, WINDOWS_1251, WINDOWS_1253, WINDOWS_1254, WINDOWS_1255, WINDOWS_1256,
            WINDOWS_1257, WINDOWS_1258, WINDOWS_874, ISO_8859_2, KOI8_U, MACINTOSH, SHIFT_JIS, EUC_JP, EUC_KR, GBK, BIG5,
        ];
        if self.names.is_empty() {
            return Vec::new();
        }
        let found = all.map(|encoding| {
            let text = encoding.decode_without_bom_handling(sample).0;
            text.lines().filter(|cell| cell.len() < 256 && self.names.contains(&fold(cell))).count()
        });
        let most = found.into_iter().max().filter(|most| *most > 0);
        all.into_iter()
            .zip(found)
            .filter(|(_, count)| Some(*count) == most)
            .map(|(encoding, _)| encoding)
            .collect()
    }
}

type Candidate = (&'static Encoding, Reading);

/// The one of two readings that is clearly right, if either is.
fn settled<'a>(one: &'a Candidate, other: &'a Candidate) -> Option<&'a Candidate> {
    // A list of names can mix languages, and then a few of its letters can fit some other one by chance.
    let beats = |(_, reading): &Candidate, (_, rival): &Candidate| {
        reading.is_one_language() && reading.variety() > 3 && reading.strays() < rival.strays()
    };
    let is_western = one.0 == WINDOWS_1252;
    if (is_western && one.1.is_surely_western(&other.1)) || beats(one, other) {
        Some(one)
    } else if beats(other, one) {
        Some(other)
    } else {
        (is_western && one.1.odd <= other.1.odd && other.1.strays() > 0).then_some(one)
    }
}

/// The first of these, if it is better than each that reads differently.
fn clear_winner(sorted: &[Candidate]) -> Option<&Candidate> {
    let (best, others) = sorted.split_first()?;
    let is_beaten = |(_, other): &Candidate| {
        other.text == best.1.text
            || best.1.is_better_than(other)
            || (best.1.is_one_language() && !other.is_one_language())
    };
    others.iter().all(is_beaten).then_some(best)
}

/// The part of a long cell around its first byte beyond ASCII, cut where no character is split.
fn excerpt(cell: &[u8]) -> &[u8] {
    const LENGTH: usize = 256;
    let first = cell.iter().position(|byte| !byte.is_ascii()).unwrap_or(0);
    let cell = &cell[first.saturating_sub(LENGTH / 2)..];
    if cell.len() <= LENGTH {
        return cell;
    }
    // With no space or punctuation to cut at, an even number of bytes keeps double-byte characters whole.
    let even = first.min(LENGTH / 2) + 4 * LENGTH;
    let end =
        cell.iter().take(even).skip(LENGTH).position(|byte| *byte < b'0').map_or(even, |end| end + LENGTH);
    &cell[..end.min(cell.len())]
}

/// A domain of a country that uses Windows-1252.
const WESTERN: &str = "uk";

/// A country domain whose legacy encodings are those of this language.
fn domain(tag: &str) -> Option<&'static str> {
    let has = |parts: &[&str]| tag.split('-').any(|part| parts.contains(&part));
    Some(match tag.split('-').next()? {
        "cs" | "sk" | "hr" | "sl" | "bs" | "ro" => "cz",
        "sr" if has(&["Latn"]) => "cz",
        "pl" | "hu" => "pl",
        "ru" | "uk" | "be" | "bg" | "mk" | "sr" | "kk" => "ru",
        "el" => "gr",
        "tr" | "az" => "tr",
        "he" => "il",
        "ar" | "fa" | "ur" => "sa",
        "lt" | "lv" => "lt",
        "vi" => "vn",
        "th" => "th",
        "ja" => "jp",
        "ko" => "kr",
        "zh" if has(&["Hant", "TW", "HK", "MO"]) => "tw",
        "zh" => "cn",
        "is" | "fo" => "is",
        "de" | "fr" | "es" | "it" | "pt" | "nl" | "da" | "sv" | "nb" | "nn" | "no" | "fi" | "ca" => WESTERN,
        // English is used everywhere, so it says nothing about a file.
        _ => return None,
    })
}
