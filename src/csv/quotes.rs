//! Tells rows that a stray quote has run together from a cell that really has several lines.
//!
//! Both are well-formed CSV, so this goes by how the lines look when their quotes are ignored.

/// The lines of a text that aren't empty.
pub(super) fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split(['\n', '\r']).filter(|line| !line.is_empty())
}

/// Whether a line has at least `width` cells. One with quoted delimiters seems to have more.
pub(super) fn is_row(line: &str, delimiter: u8, width: usize) -> bool {
    shape(line, delimiter).len() >= width
}

/// Whether two lines have `width` cells, whatever is between them. With `must_be_alike`, they must also have their
/// numbers in much the same columns.
pub(super) fn has_rows<'a>(
    lines: impl Iterator<Item = &'a str>,
    delimiter: u8,
    width: usize,
    must_be_alike: bool,
) -> bool {
    let mut previous: Option<Vec<Option<bool>>> = None;
    for line in lines {
        // In a table of one column, every line would look like a row.
        let shape = Some(shape(line, delimiter)).filter(|shape| shape.len() == width && width > 1);
        if let (Some(one), Some(other)) = (&previous, &shape) {
            let differing = one.iter().zip(other).filter(|pair| matches!(pair, (Some(a), Some(b)) if a != b));
            if !must_be_alike || differing.count() <= width / 4 {
                return true;
            }
        }
        previous = shape.or(previous);
    }
    false
}

/// For each cell, whether it starts like a number. That is unknown for an empty cell and for one with a
/// quote. A delimiter before a space is taken for punctuation, and starts no cell.
fn shape(line: &str, delimiter: u8) -> Vec<Option<bool>> {
    let cells = line.split(char::from(delimiter)).enumerate();
    let cells = cells.filter(|(position, cell)| *position == 0 || !cell.starts_with(' '));
    let is_number = |cell: &str| cell.trim_start_matches('-').starts_with(|c: char| c.is_ascii_digit());
    cells.map(|(_, cell)| (!cell.is_empty() && !cell.contains('"')).then(|| is_number(cell))).collect()
}
