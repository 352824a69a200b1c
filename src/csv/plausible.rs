//! Judges whether decoded text reads like words.
//!
//! The detector always names an encoding, even from one letter, and even for a DOS code page that it
//! doesn't know. A wrong one gives words such as `caf‚`, `MŸller` or `Wroc³aw`.

use std::collections::BTreeSet;

use unicode_normalization::char::is_combining_mark;

/// The letters beyond ASCII of the languages that the Latin code pages are for.
#[rustfmt::skip]
const ALPHABETS: [&str; 16] = [
    // French, German and its northern neighbours, Spanish, Portuguese, Italian and Catalan, Danish, Icelandic.
    "àâæçéèêëîïôœùûüÿ", "äöüßåéõšž", "áéíóúñü", "áâãàçéêíóôõúü", "àèéìíòóùúïüç", "æøåéóòô", "áéíóúýþæöð",
    // Polish, Czech, Slovak, Hungarian, Croatian, Romanian, Turkish, Lithuanian, Latvian.
    "ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "čćđšž", "ăâîşţ", "âçğıîöşûü",
    "ąčęėįšųūž", "āčēģīķļņšūž",
];

/// A file's sample, as one encoding decodes it.
pub(super) struct Reading {
    pub(super) text: String,
    /// How many of its characters are beyond ASCII, and how many of those are out of place.
    count: usize,
    pub(super) odd: usize,
}

impl Reading {
    pub(super) fn new(text: String) -> Self {
        let has_icelandic_vowels = text.contains(['á', 'í', 'ó', 'ú', 'æ', 'Á', 'Í', 'Ó', 'Ú', 'Æ']);
        let is_misplaced = |&(before, c, after): &(char, char, char)| match c {
            // In Windows-1252, these stand where Turkish has `ğ`, `ş` and `ı`.
            'ð' | 'þ' | 'ý' | 'Ð' | 'Þ' | 'Ý' => {
                !has_icelandic_vowels && !text.contains(['č', 'ě', 'ř'])
            }
            _ => is_odd(before, c, after),
        };
        let foreign = text.split(|c| !is_latin(c)).filter(|word| !is_word(word));
        let odd = surroundings(&text).filter(is_misplaced).count() + foreign.flat_map(letters).count();
        Self { count: surroundings(&text).count(), odd, text }
    }

    pub(super) fn is_plausible(&self) -> bool {
        // Hebrew has no capitals to be out of place, so the few signs that it isn't Hebrew count for more.
        let is_hebrew = self.text.contains(|c| ('א'..='ת').contains(&c));
        self.odd * if is_hebrew { 25 } else { 5 } <= self.count
    }

    /// Whether it has clearly fewer oddities than `other`.
    pub(super) fn is_better_than(&self, other: &Self) -> bool {
        self.odd + other.count / 25 < other.odd
    }

    pub(super) fn is_latin(&self) -> bool {
        !self.text.chars().any(|c| c.is_alphabetic() && c >= '\u{370}')
    }

    /// How many different letters beyond ASCII it has.
    pub(super) fn variety(&self) -> usize {
        self.text.chars().filter(|c| !c.is_ascii() && c.is_alphabetic()).collect::<BTreeSet<_>>().len()
    }

    /// How many of its Latin letters are missing from the alphabet that has the most of them.
    pub(super) fn strays(&self) -> usize {
        let missing = |alphabet: &&str| letters(&self.text).filter(|c| !alphabet.contains(*c)).count();
        ALPHABETS.iter().map(missing).min().unwrap_or(0)
    }

    /// Whether nearly all of its letters are those of one language.
    pub(super) fn is_one_language(&self) -> bool {
        self.is_latin() && self.strays() * 20 <= letters(&self.text).count()
    }

    /// Whether this, in Windows-1252, differs from `other` only where it is surely right: in a symbol that
    /// stands apart from letters, as in `£5`, or in a spelling such as `naïve` or `œuf`.
    pub(super) fn is_surely_western(&self, other: &Self) -> bool {
        let theirs: BTreeSet<char> = other.text.chars().collect();
        surroundings(&self.text).filter(|(_, c, _)| !theirs.contains(c)).all(|(before, c, after)| match c {
            'µ' => !is_latin(before),
            'ï' => is_vowel(before),
            'ì' => !is_latin(after),
            'ê' => before != 'i' && matches!(after, 't' | 'm' | 'n' | 's'),
            'œ' | 'Œ' => matches!(after, 'u' | 'i'),
            '«' | '»' | '\u{a0}' => true,
            _ => !c.is_alphabetic() && [before, after].iter().all(|c| c.is_ascii() && !c.is_alphabetic()),
        })
    }
}

/// Each character beyond ASCII, between its neighbours.
fn surroundings(text: &str) -> impl Iterator<Item = (char, char, char)> {
    let (before, after) = (['\n'].into_iter().chain(text.chars()), text.chars().skip(1).chain(['\n']));
    let all = before.zip(text.chars()).zip(after).map(|((before, c), after)| (before, c, after));
    all.filter(|(_, c, _)| !c.is_ascii())
}

/// The Latin letters beyond ASCII, in lower case.
fn letters(text: &str) -> impl Iterator<Item = char> {
    let lowercase = |c: char| if c == 'İ' { 'ı' } else { c.to_lowercase().next().unwrap_or(c) };
    text.chars().filter(|c| !c.is_ascii() && is_latin(*c)).map(lowercase)
}

fn is_odd(before: char, c: char, after: char) -> bool {
    let is_in_word = is_spelled(before) && is_spelled(after) && !after.is_uppercase();
    let is_consonant = |c: char| c.is_ascii_alphabetic() && !is_vowel(c) && c != 'r';
    match c {
        '\u{80}'..='\u{9f}' | '\u{2500}'..='\u{259f}' | '\u{e000}'..='\u{f8ff}' | '\u{fffd}' => true,
        '‚' | '„' | '¡' | '¿' | '§' | '£' | '¨' | '¸' => is_spelled(before),
        'ƒ' | 'ˆ' | '†' | '‡' | '¤' | '¯' | '‰' => is_spelled(before) || is_spelled(after),
        'š' | 'ž' | 'ź' => is_consonant(before) && is_consonant(after),
        // In Windows-1252, these stand where Polish has `ń` and `ś`, and Czech `ě` and `ů`.
        'ñ' => !is_vowel(after),
        'œ' => !matches!(after, 'u' | 'i' | 'd' | 'l'),
        'ì' | 'ù' => is_latin(after),
        // These Hebrew letters have one form for the end of a word, and one for elsewhere.
        'ך' | 'ם' | 'ן' | 'ף' | 'ץ' => is_spelled(after),
        'כ' | 'מ' | 'נ' | 'צ' => is_spelled(before) && after.is_whitespace(),
        '’' | '‘' | '´' | '–' | '—' | '…' | '·' | '×' | '°' | '®' | '\u{a0}' | '\u{ad}' | '\u{200c}' => {
            false
        }
        _ if is_combining_mark(c) => !is_spelled(before) && !is_combining_mark(before),
        _ if c.is_uppercase() && before.is_lowercase() => true,
        _ if c.is_uppercase() && is_in_word && after.is_lowercase() => true,
        // An alphabet doesn't change within a word.
        _ if is_spelled(c) => c >= '\u{370}' && (is_latin(before) || is_latin(after)),
        _ => is_in_word && after.is_lowercase(),
    }
}

/// Whether one language has all the letters of a word in Latin script.
fn is_word(word: &str) -> bool {
    // Words of another script come out as nothing but accented letters.
    let has_plain_letter = word.chars().any(|c| c.is_ascii()) || word.chars().count() < 2;
    word.is_ascii()
        || (has_plain_letter && ALPHABETS.iter().any(|all| letters(word).all(|c| all.contains(c))))
}

/// Whether it is a letter of a script that puts spaces between words.
fn is_spelled(c: char) -> bool {
    c.is_alphabetic() && c < '\u{800}' && !matches!(c, 'ª' | 'º' | 'µ')
}

fn is_latin(c: char) -> bool {
    is_spelled(c) && c < '\u{250}'
}

fn is_vowel(c: char) -> bool {
    c.to_lowercase().any(|c| "aeiouyáéíóú".contains(c))
}
