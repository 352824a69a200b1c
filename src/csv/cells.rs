//! Where a cell's text is, and the fast scan of the cells that need no special care.

#[derive(Clone, Copy)]
pub(super) struct Cell {
    /// Its text, without the quotes around it.
    pub(super) start: usize,
    pub(super) end: usize,
    pub(super) is_quoted: bool,
    pub(super) storage: Storage,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Storage {
    /// In the file's text, with no control character and nothing to unwrap.
    Usual,
    InFile,
    /// It had doubled quotes, so its text was copied.
    Unescaped,
}

impl Cell {
    pub(super) const EMPTY: Self = Self { start: 0, end: 0, is_quoted: false, storage: Storage::Usual };
}

/// Adds [`Storage::Usual`] cells from `start` on, until there are `most` cells. Gives the end of the record,
/// or else the start of the cell that it stopped at.
#[inline]
pub(super) fn scan_usual(
    bytes: &[u8],
    mut start: usize,
    delimiter: u8,
    cells: &mut Vec<Cell>,
    most: usize,
) -> Result<usize, usize> {
    let mut breaks = Breaks::new(bytes, start, delimiter);
    while cells.len() < most {
        let Some(&first) = bytes.get(start) else { break };
        let mut cell = Cell { start, end: start, is_quoted: false, storage: Storage::Usual };
        let after = if matches!(first, b' ' | b'"' | b'\'' | b'=') {
            let Some(close) = closing_quote(bytes, start) else { break };
            (cell.start, cell.end, cell.is_quoted) = (start + 1, close, true);
            breaks = Breaks::new(bytes, close + 2, delimiter);
            close + 1
        } else {
            let Some(end) = breaks.next() else { break };
            cell.end = end;
            end
        };
        match bytes.get(after) {
            Some(next) if *next == delimiter => cells.push(cell),
            Some(b'\n' | b'\r') => {
                cells.push(cell);
                return Ok(after);
            }
            _ => break,
        }
        start = after + 1;
    }
    Err(start)
}

/// The next quote after the one at `open`, if the text between them is usual.
#[inline]
fn closing_quote(bytes: &[u8], open: usize) -> Option<usize> {
    if bytes[open] != b'"' || matches!(bytes.get(open + 1), Some(b'\'' | b'=')) {
        return None;
    }
    Breaks::new(bytes, open + 1, b'"').next().filter(|close| bytes[*close] == b'"')
}

/// The positions of a wanted byte and of the control characters up to CR, but for those in the last few
/// bytes. Cells are short, so looking at eight bytes at a time beats a call to `memchr` for each.
struct Breaks<'a> {
    bytes: &'a [u8],
    wanted: u64,
    /// The end of the last word that was read, and a top bit for each break in it that is yet to be given.
    end: usize,
    found: u64,
}

const ONES: u64 = u64::from_le_bytes([1; 8]);

impl<'a> Breaks<'a> {
    #[inline(always)]
    fn new(bytes: &'a [u8], start: usize, wanted: u8) -> Self {
        Self { bytes, wanted: ONES * u64::from(wanted), end: start, found: 0 }
    }

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        const LOW: u64 = ONES * 0x7F;
        // Sets the top bit of each byte that is at least `bound`. No carry passes between bytes.
        let at_least = |word: u64, bound: u64| ((word & LOW) + ONES * (0x80 - bound)) | word;
        while self.found == 0 {
            let word = u64::from_le_bytes(*self.bytes.get(self.end..)?.first_chunk()?);
            self.found = !((at_least(word ^ self.wanted, 1) & at_least(word, 0x0E)) | LOW);
            self.end += 8;
        }
        let position = self.end - 8 + self.found.trailing_zeros() as usize / 8;
        self.found &= self.found - 1;
        Some(position)
    }
}
