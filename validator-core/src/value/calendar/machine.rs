//! Reads the spellings that need no locale: ISO's, and others that put the year first.

use super::{Date, Refusal, Stamp, Time};

/// Text that is read from the front.
pub struct Cursor<'a>(pub &'a str);

impl<'a> Cursor<'a> {
    /// Up to `max` ASCII digits.
    pub fn digits(&mut self, max: usize) -> &'a str {
        let count = self.0.bytes().take(max).take_while(u8::is_ascii_digit).count();
        let digits;
        (digits, self.0) = self.0.split_at(count);
        digits
    }

    /// A number of `min` to `max` digits, which is at most 9.
    pub fn number(&mut self, min: usize, max: usize) -> Result<u32, Refusal> {
        let digits = self.digits(max);
        require(digits.len() >= min).map(|()| number(digits))
    }

    /// Skips this text if it comes next, in any letter case.
    pub fn eat(&mut self, expected: &str) -> bool {
        match self.0.split_at_checked(expected.len()) {
            Some((found, rest)) if found.eq_ignore_ascii_case(expected) => self.0 = rest,
            _ => return false,
        }
        true
    }

    /// The digits after a second's point, as nanoseconds. Finer ones would be lost, so they must
    /// be zeros.
    pub fn nanos(&mut self) -> Result<u32, Refusal> {
        let digits = self.digits(9);
        require(!digits.is_empty() && self.digits(usize::MAX).bytes().all(|b| b == b'0'))?;
        Ok(number(digits) * 10_u32.pow(9 - digits.len() as u32))
    }

    /// `Z`, `UTC`, or a sign and hours, perhaps with minutes and seconds.
    pub fn offset(&mut self) -> Result<i32, Refusal> {
        if self.eat("Z") || self.eat("UTC") {
            return Ok(0);
        }
        let is_west = self.eat("-");
        // In a query string a `+` turns into a space. A bare number is too little to go by.
        let lost_sign = !is_west && !self.eat("+");
        let hours = self.number(2, 2)?;
        let colon = self.eat(":");
        let more = |cursor: &Self| cursor.0.starts_with(|c: char| c.is_ascii_digit());
        let (mut minutes, mut seconds) = (0, 0);
        if colon || lost_sign || more(self) {
            minutes = self.number(2, 2)?;
            if (colon && self.eat(":")) || (!colon && more(self)) {
                seconds = self.number(2, 2)?;
            }
        }
        require(hours < 24 && minutes < 60 && seconds < 60)?;
        let size = ((hours * 60 + minutes) * 60 + seconds) as i32;
        Ok(if is_west { -size } else { size })
    }

    /// The value, if the text ends here.
    pub fn end<T>(&self, value: Result<T, Refusal>) -> Result<T, Refusal> {
        require(self.0.is_empty()).and(value)
    }

    /// A date's three numbers, as they were written.
    fn date_parts(&mut self) -> Result<[&'a str; 3], Refusal> {
        let first = self.digits(8);
        if first.len() == 8 {
            return Ok([&first[..4], &first[4..6], &first[6..]]);
        }
        let marks = ["-", "/", ". ", ".", " ", "年"];
        let mark = marks.into_iter().find(|mark| self.eat(mark));
        let mark = mark.ok_or(Refusal::Unreadable)?;
        let second = self.digits(2);
        require(self.eat(if mark == "年" { "月" } else { mark }))?;
        let third = self.digits(4);
        require(!first.is_empty() && !second.is_empty() && !third.is_empty())?;
        match mark {
            "年" => require(self.eat("日"))?,
            "." | ". " => _ = self.eat("."),
            _ => {}
        }
        Ok([first, second, third])
    }

    /// The outer error is for text that is nothing like a date, the inner for a refused date.
    fn date(&mut self) -> Result<Result<Date, Refusal>, Refusal> {
        let is_negative = self.eat("-");
        let is_signed = is_negative || self.eat("+");
        let is_iso = self.0.trim_start_matches(|c: char| c.is_ascii_digit()).starts_with('-');
        let [first, month, last] = self.date_parts()?;
        let year = if is_negative { -1 } else { 1 } * number(first) as i32;
        let is_iso = is_iso && month.len() == 2;
        Ok(match (first.len(), last.len(), is_signed) {
            (4, 1 | 2, false) => Date::new(year, number(month), number(last)),
            (5 | 6, 2, false) if is_iso => Date::new(year, number(month), number(last)),
            (5 | 6, 2, true) if is_iso => Date::proleptic(year, number(month), number(last)),
            (1 | 2, 4, false) => Err(Refusal::Order),
            (1 | 2, 2, false) | (2, 1, false) => Err(Refusal::ShortYear),
            _ => Err(Refusal::Unreadable),
        })
    }
}

pub fn require(holds: bool) -> Result<(), Refusal> {
    holds.then_some(()).ok_or(Refusal::Unreadable)
}

fn number(digits: &str) -> u32 {
    digits.bytes().fold(0, |sum, digit| sum * 10 + u32::from(digit - b'0'))
}

/// Exactly `YYYY-MM-DD`, and a day of the calendar.
#[inline]
pub(super) fn plain_date(text: &str) -> Option<Date> {
    let &[y1, y2, y3, y4, b'-', m1, m2, b'-', d1, d2] = text.as_bytes() else {
        return None;
    };
    let pair = |tens: u8, ones: u8| {
        let (tens, ones) = (tens.wrapping_sub(b'0'), ones.wrapping_sub(b'0'));
        (tens < 10 && ones < 10).then(|| u32::from(tens * 10 + ones))
    };
    let year = pair(y1, y2)? * 100 + pair(y3, y4)?;
    Date::new(year as i32, pair(m1, m2)?, pair(d1, d2)?).ok()
}

pub(super) fn date(text: &str) -> Result<Date, Refusal> {
    let mut cursor = Cursor(text);
    let date = cursor.date()?;
    cursor.end(date)
}

pub(super) fn time(text: &str) -> Result<Time, Refusal> {
    let mut cursor = Cursor(text);
    let hour = cursor.number(1, 2)?;
    require(cursor.eat(":"))?;
    let minute = cursor.number(2, 2)?;
    let (mut second, mut nano) = (0, 0);
    if cursor.eat(":") {
        second = cursor.number(2, 2)?;
        if cursor.eat(".") || cursor.eat(",") {
            nano = cursor.nanos()?;
        }
    }
    cursor.end(Time::new(hour, minute, second, nano))
}

/// A date and a time with no offset.
pub(super) fn local(text: &str) -> Result<Stamp, Refusal> {
    let mut cursor = Cursor(text);
    let date = match text.get(..10).and_then(plain_date) {
        Some(date) => {
            cursor.0 = &text[10..];
            Ok(date)
        }
        None => cursor.date()?,
    };
    require(cursor.eat("T") || cursor.eat(" ") || cursor.eat(", "))?;
    let time = time(cursor.0.trim_start_matches(' '))?;
    Ok(Stamp::local(date?, time))
}

/// Splits off the end of the text, if that could be an offset.
pub(super) fn split_offset(text: &str) -> Option<(&str, i32)> {
    let start = match text.rfind(|c: char| !c.is_ascii_digit() && c != ':')? {
        at if text[at..].starts_with(['+', '-', 'Z', 'z']) => at,
        at if text[at..].starts_with(' ') => at + 1,
        _ => text.strip_suffix("UTC")?.len(),
    };
    let mut cursor = Cursor(&text[start..]);
    let offset = cursor.offset();
    Some((text[..start].trim_end_matches(' '), cursor.end(offset).ok()?))
}
