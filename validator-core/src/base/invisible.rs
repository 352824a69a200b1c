//! Characters that can't be seen, which come along when text is pasted.

/// Whether it sets the direction of the text around it: alone, or as half of a pair.
#[inline]
#[must_use]
pub fn is_direction_mark(c: char) -> bool {
    matches!(c, '\u{61C}' | '\u{200E}' | '\u{200F}') || changes_direction(c)
}

/// Whether it starts or ends a stretch of text with a direction of its own.
#[inline]
#[must_use]
pub fn changes_direction(c: char) -> bool {
    opens_pair(c) || closes_pair(c)
}

#[inline]
fn opens_pair(c: char) -> bool {
    matches!(c, '\u{202A}' | '\u{202B}' | '\u{202D}' | '\u{202E}' | '\u{2066}'..='\u{2068}')
}

#[inline]
fn closes_pair(c: char) -> bool {
    matches!(c, '\u{202C}' | '\u{2069}')
}

/// Whether it means nothing at either end of a text. Joiners, variation selectors and tags aren't
/// among these: they belong to the letter or emoji before them.
fn is_padding(c: char) -> bool {
    c.is_whitespace() || is_direction_mark(c) || matches!(c, '\u{200B}' | '\u{2060}' | '\u{FEFF}')
}

/// Whether it shows nothing by itself: Unicode's default-ignorable characters, the blank Braille pattern
/// and the blank note head.
#[must_use]
pub fn is_invisible(c: char) -> bool {
    matches!(
        u32::from(c),
        0xAD | 0x34F | 0x61C | 0x115F | 0x1160 | 0x17B4 | 0x17B5 | 0x180B..=0x180F | 0x200B..=0x200F
            | 0x202A..=0x202E | 0x2060..=0x206F | 0x2800 | 0x3164 | 0xFE00..=0xFE0F | 0xFEFF | 0xFFA0
            | 0xFFF0..=0xFFF8 | 0x1BCA0..=0x1BCA3 | 0x1D159 | 0x1D173..=0x1D17A | 0xE0000..=0xE0FFF
    )
}

/// Whether there is nothing to see in the text.
#[inline]
#[must_use]
pub fn is_blank(text: &str) -> bool {
    !text.as_bytes().first().is_some_and(u8::is_ascii_graphic) && shows_nothing(text)
}

fn shows_nothing(text: &str) -> bool {
    text.chars().all(|c| c.is_whitespace() || is_invisible(c))
}

/// The text without the white space, zero-width spaces, byte-order marks and direction marks at its
/// ends. Half of a pair stays if its other half is inside. Blank text gives `""`.
#[must_use]
pub fn trim(text: &str) -> &str {
    if is_blank(text) {
        return &text[..0];
    }
    let inner =
        text.len() - text.trim_start_matches(is_padding).len()..text.trim_end_matches(is_padding).len();
    if inner.len() == text.len() || text.is_ascii() {
        return &text[inner];
    }
    let (mut kept, mut open) = (inner.clone(), Vec::new());
    for (position, c) in text.char_indices() {
        if opens_pair(c) {
            open.push(position);
        } else if closes_pair(c)
            && let Some(opener) = open.pop()
            && (inner.contains(&opener) || inner.contains(&position))
        {
            kept = kept.start.min(opener)..kept.end.max(position + c.len_utf8());
        }
    }
    &text[kept]
}

/// The text without its invisible characters, if it has any.
#[must_use]
pub fn removed(text: &str) -> Option<String> {
    (!super::swar::is_ascii(text) && text.contains(is_invisible))
        .then(|| text.chars().filter(|c| !is_invisible(*c)).collect())
}
