use super::{Refusal, Stamp, read, write};
use crate::Notation;
use crate::base::seeded::Seeded;
use crate::value::DateFormat;

fn formatted(format: &'static str) -> Notation<'static> {
    Notation { date_format: Some(Box::leak(Box::new(DateFormat::new(format)))), ..Notation::default() }
}

#[test]
fn a_format_reads_what_it_writes() {
    let stamp = read::instant("2027-03-04T15:05:06.120+05:30", &Notation::default()).unwrap();
    for (format, text) in [
        ("%d.%m.%Y %T%.f%:z", "04.03.2027 15:05:06.120+05:30"),
        ("%-m/%-d/%Y %-I:%M:%S.%3f %p %z", "3/4/2027 3:05:06.120 PM +0530"),
        ("%a, %e %b %Y %R:%S%.6f %z", "Thu,  4 Mar 2027 15:05:06.120000 +0530"),
        ("%A %B %d %Y %H%M%S %f %z %%", "Thursday March 04 2027 150506 120000000 +0530 %"),
        ("%Y年%j %T%.f %z", "2027年063 15:05:06.120 +0530"),
        ("%s%.f %z", "1804152906.120 +0530"),
        // The format would lose the seconds.
        ("%F %R %z", "2027-03-04T15:05:06.120+05:30"),
    ] {
        assert_eq!(write::instant(stamp, &formatted(format)), text);
        assert_eq!(read::instant(text, &formatted(format)), Ok(stamp), "{format}");
    }
}

#[test]
fn a_format_guesses_nothing() {
    for (format, text, refusal) in [
        ("%d.%m.%Y", "04.03.27", Refusal::ShortYear),
        ("%d.%m.%Y", "04.03.202", Refusal::Unreadable),
        ("%d.%m.%Y", "31.04.2027", Refusal::ImpossibleDay),
        ("%d.%m.%Y", "04/03/2027", Refusal::Unreadable),
        ("%Y-%d-%m", "2027-03-13", Refusal::ImpossibleDay),
        ("%Y%m%d", "2027111", Refusal::Unreadable),
        ("%Y %j", "2027 366", Refusal::ImpossibleDay),
        ("%a %F", "Fri 2027-03-04", Refusal::ImpossibleDay),
        ("%d.%m.%y", "04.03.27", Refusal::Format),
        ("%d.%m.", "04.03.", Refusal::Format),
        ("%F %", "2027-03-04", Refusal::Format),
    ] {
        assert_eq!(read::date(text, &formatted(format)), Err(refusal), "{format} {text}");
    }
}

#[test]
fn every_instant_reads_back_and_no_damaged_one_panics() {
    let mut random = Seeded(7);
    let formats = ["%d.%m.%Y %T%.f %z", "%b %e %Y %r", "%s", "%Y%j%H"];
    let mut notations = formats.map(formatted).to_vec();
    notations.push(Notation::default());
    for _ in 0..10_000 {
        let seconds = random.bits() as i64 >> (22 + random.below(12));
        let nano = [0, 500_000_000, 1_000, 999_999_999][random.below(4)];
        let offset = [0, 3_600, -34_200, 86_399, -1][random.below(5)];
        let stamp = Stamp::from_unix(seconds, nano, offset);
        let notation = &notations[random.below(notations.len())];
        let text = write::instant(stamp, notation);
        let back = read::instant(&text, notation).map(|back| (back.unix(), back.time.nano));
        assert_eq!(back, Ok((seconds, nano)), "{text}");

        let (head, tail) = text.split_at(random.below(text.len()));
        let slip = ["", "9", "9999999", "−", "é", " ", ":", "Z"][random.below(8)];
        if let Ok(stamp) = read::instant(&[head, slip, &tail[1..]].concat(), notation) {
            let back = read::instant(&write::instant(stamp, notation), notation);
            assert_eq!(back.map(Stamp::unix), Ok(stamp.unix()));
        }
    }
}
