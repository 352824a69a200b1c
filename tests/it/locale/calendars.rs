//! Other calendars, weekdays and ordinals, and text of the wrong kind or width.

use chrono::{DateTime, NaiveDate, NaiveDateTime, NaiveTime, Utc};
use formwork::{Locale, Schema, parse_value};

use super::{locale, only, reader};

reader!(date: NaiveDate);
reader!(time: NaiveTime);
reader!(datetime: NaiveDateTime);

#[derive(Schema, Debug, PartialEq)]
struct Day {
    day: NaiveDate,
}

#[test]
fn a_year_of_the_locales_other_calendar_is_read_in_it() {
    for (tag, text, value) in [
        ("th", "4/3/2570", "2027-03-04"),
        ("th-TH", "๔ มี.ค. ๒๕๗๐", "2027-03-04"),
        ("th", "วันพฤหัสบดีที่ 4 มีนาคม พ.ศ. 2570", "2027-03-04"),
        ("th", "29/2/2567", "2024-02-29"),
        ("th", "4/3/2027", "2027-03-04"),
        ("th", "2570-03-04", "2570-03-04"),
        ("th-u-ca-gregory", "4/3/2570", "2570-03-04"),
        ("en-u-ca-buddhist", "3/4/2570", "2027-03-04"),
        ("de", "4.3.2570", "2570-03-04"),
        ("fa", "۱۴۰۵/۱۲/۱۳", "2027-03-04"),
        ("fa", "۱۴۰۵-۱۲-۱۳", "2027-03-04"),
        ("fa", "پنجشنبه ۱۳ اسفند ۱۴۰۵", "2027-03-04"),
        ("fa-AF", "۱۳ حوت ۱۴۰۵", "2027-03-04"),
        ("ps", "1405/12/13", "2027-03-04"),
        ("fa", "1403/12/30", "2025-03-20"),
        ("fa", "1405/2/31", "2026-05-21"),
        ("fa", "1405-12-13", "1405-12-13"),
        ("fa", "4 مارس 1405", "1405-03-04"),
        ("ar-SA", "٢٦/٩/١٤٤٨", "2027-03-05"),
        ("ar-SA", "26 رمضان 1448 هـ", "2027-03-05"),
        ("ar-AE", "26/9/1448", "2027-03-05"),
        ("ar-KW", "5/3/2027", "2027-03-05"),
        ("ar-EG", "26/9/1448", "1448-09-26"),
    ] {
        assert_eq!(date(tag, text), Ok(value.parse().unwrap()), "{tag} {text}");
    }
    assert_eq!(datetime("th", "4/3/2570 15:45"), Ok("2027-03-04T15:45:00".parse().unwrap()));
    assert_eq!(datetime("fa", "1405/12/13 15:45"), Ok("2027-03-04T15:45:00".parse().unwrap()));
    for (tag, text) in [
        ("th", "29/2/2568"),
        ("th", "4 มีนาคม พ.ศ. 2027"),
        ("fa", "1405/7/31"),
        ("fa", "1404/12/30"),
        ("fa", "13 اسفند 2027"),
    ] {
        assert_eq!(only(date(tag, text)).code(), "invalid_date", "{tag} {text}");
    }
}

#[test]
fn persian_dates_are_those_of_icu() {
    let parser = Day::parser().locale(&locale("fa"));
    for (year, month, day) in
        (1250..=1500).flat_map(|y| [(y, 1, 1), (y, 6, 31), (y, 7, 1), (y, 7, 31), (y, 12, 30)])
    {
        let expected = icu_calendar::Date::try_new_persian(year, month, day).ok().and_then(|date| {
            NaiveDate::from_num_days_from_ce_opt(date.to_rata_die().to_i64_date().try_into().unwrap())
        });
        let text = format!("{year}/{month}/{day}");
        assert_eq!(parser.parse([("day", &text)]).ok().map(|it| it.day), expected, "{text}");
    }
}

#[test]
fn a_gregorian_year_that_looks_like_another_is_written_in_the_iso_form() {
    for (tag, day) in [("th", "2570-03-04"), ("fa", "1405-03-04"), ("ar-SA", "1448-03-04")] {
        let value = Day { day: day.parse().unwrap() };
        assert_eq!(value.format_in(&locale(tag)).get("day"), Some(day));
        let bound = formwork::Issue::new("own").with_message("{max}");
        let bound = formwork::Errors::from(bound.with_param("max", formwork::Param::Date(day.into())));
        assert_eq!(bound.localized(&locale(tag)).to_string(), day);
    }
}

#[test]
fn a_stored_locale_takes_its_calendar_and_weekdays_along() {
    let stored = serde_json::to_value(locale("th")).unwrap();
    assert_eq!((&stored["version"], &stored["other_calendar"]), (&2.into(), &"buddhist".into()));
    let thai: Locale = serde_json::from_value(stored).unwrap();
    let read = Day::parser().locale(&thai).parse([("day", "วันพฤหัสบดี 4/3/2570")]);
    assert_eq!(read.unwrap().day.to_string(), "2027-03-04");
}

#[test]
fn weekdays_and_ordinals_are_read() {
    for (tag, text) in [
        ("en", "March 4th, 2027"),
        ("en", "Thursday, March 4, 2027"),
        ("en", "Thu 3/4/2027"),
        ("en", "Thu, 2027-03-04"),
        ("en-GB", "Thursday the 4th of March 2027"),
        ("de", "Donnerstag, den 4. März 2027"),
        ("de", "Do., 04.03.2027"),
        ("da", "torsdag den 4. marts 2027"),
        ("es", "jue, 4 mar 2027"),
        ("fi", "torstaina 4. maaliskuuta 2027"),
        ("fr", "jeudi 4 mars 2027"),
        ("hu", "2027. március 4., csütörtök"),
        ("ja", "2027年3月4日木曜日"),
        ("ja", "2027年3月4日（木）"),
        ("ko", "2027. 3. 4. (목)"),
        ("nl", "4de maart 2027"),
        ("pt", "quinta-feira, 4 de março de 2027"),
        ("ru", "четверг, 4-го марта 2027 г."),
        ("sv", "den 4:e mars 2027"),
        ("vi", "Thứ Năm, 4 tháng 3, 2027"),
        ("zh", "2027年3月4日星期四"),
        ("zh", "2027年3月4号"),
        ("es", "4 de marzo del 2027"),
        ("hu", "2027. március 4-én"),
        ("pl", "4 marca 2027 roku"),
        ("ru", "4 марта 2027 года"),
        ("uk", "4 березня 2027 року"),
    ] {
        assert_eq!(date(tag, text), Ok("2027-03-04".parse().unwrap()), "{tag} {text}");
    }
    assert_eq!(date("fr", "1er mars 2027"), Ok("2027-03-01".parse().unwrap()));
    assert_eq!(date("es", "mar, 2 mar 2027"), Ok("2027-03-02".parse().unwrap()));
    assert_eq!(only(date("en", "4th 3 2027")).code(), "invalid_date");
    let expected = Ok("2027-03-04T15:45:00".parse().unwrap());
    assert_eq!(datetime("en", "Thursday, March 4th, 2027 at 3:45 PM"), expected);
    assert_eq!(datetime("ja", "2027年3月4日(木) 午後3時45分"), expected);
}

#[test]
fn a_weekday_that_does_not_fit_is_an_issue() {
    let says_so = |issue: formwork::Issue| formwork::Errors::from(issue).localized(&locale("en")).to_string();
    for (tag, text) in [
        ("en", "Friday, March 4, 2027"),
        ("es", "mar, 4 mar 2027"),
        ("ja", "2027年3月4日(日)"),
        ("ja", "2027/3/4 日曜日"),
    ] {
        assert!(says_so(only(date(tag, text))).contains("day of the week"), "{text}");
    }
    assert!(says_so(only(datetime("de", "Freitag, 4.3.2027 15:45"))).contains("day of the week"));
}

/// ICU writes the fullest form of each date, in each locale's usual calendar.
#[test]
fn every_locale_reads_its_full_dates() {
    use icu_datetime::fieldsets::YMDE;
    use icu_datetime::options::YearStyle;

    let mut wrong = Vec::new();
    // ICU4X writes `YYYY` for the year in Kikuyu.
    for locale in super::round_trip::locales().into_iter().filter(|locale| locale.tag() != "ki") {
        let id: icu_locale::Locale = locale.tag().parse().unwrap();
        for fields in [YMDE::long(), YMDE::medium()] {
            let formatter = icu_datetime::DateTimeFormatter::try_new(
                (&id).into(),
                fields.with_year_style(YearStyle::Full),
            );
            let formatter = formatter.unwrap();
            for (month, day) in (1..=12).map(|month| (month, 2 * month + 1)) {
                let text =
                    formatter.format(&icu_calendar::Date::try_new_iso(2027, month, day).unwrap()).to_string();
                let read = Day::parser().locale(&locale).parse([("day", &text)]).map(|it| it.day);
                match read {
                    Ok(read) => assert_eq!(
                        Some(read),
                        NaiveDate::from_ymd_opt(2027, month.into(), day.into()),
                        "{id} {text}"
                    ),
                    Err(_) => wrong.push(format!("{id} {text}")),
                }
            }
        }
    }
    wrong.dedup_by(|one, other| one.split(' ').next() == other.split(' ').next());
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn units_of_time_are_read() {
    for (tag, text, value) in [
        ("ja", "午後3時45分", "15:45:00"),
        ("ja", "１５時５分６秒", "15:05:06"),
        ("ja", "午前0時半", "00:30:00"),
        ("zh", "下午3点45分", "15:45:00"),
        ("zh-TW", "晚上8點半", "20:30:00"),
        ("ko", "오후 3시 45분", "15:45:00"),
        ("fr", "15 h 5 min", "15:05:00"),
        ("th", "15 นาฬิกา 45 นาที", "15:45:00"),
        ("vi", "15 giờ 45 phút", "15:45:00"),
    ] {
        assert_eq!(time(tag, text), Ok(value.parse().unwrap()), "{tag} {text}");
    }
    for text in ["3時45秒", "午後45分", "午後3分", "3時5", "3時60分"] {
        assert_eq!(only(time("ja", text)).code(), "invalid_time", "{text}");
    }
}

#[test]
fn full_width_digits_and_signs_need_no_locale() {
    assert_eq!(["１２", "−5", "－５", "＋７"].map(parse_value::<i8>), [12, -5, -5, 7].map(Ok));
    assert_eq!(parse_value("−１．５ｅ３"), Ok(-1500.0));
    assert_eq!(parse_value("１"), Ok(true));
    assert!(only(parse_value::<f64>("１，２３４")).message().contains("separators"));
    assert_eq!(parse_value::<NaiveDate>("２０２７／０３／０４"), parse_value("2027-03-04"));
    assert_eq!(parse_value::<NaiveTime>("１５：４５"), parse_value("15:45"));
    assert_eq!(
        parse_value::<DateTime<Utc>>("２０２７年３月４日　１５：４５＋０９：００"),
        parse_value("2027-03-04T06:45Z")
    );
}

#[test]
fn a_value_of_another_kind_is_named() {
    for text in ["2027-03-04T15:45", "2027-03-04 15:45:00", "2027-03-04T00:00:00.000Z"] {
        assert!(only(parse_value::<NaiveDate>(text)).message().contains("no time of day"), "{text}");
        assert!(only(parse_value::<NaiveTime>(text)).message().contains("no date"), "{text}");
    }
    assert!(only(date("en", "3/4/2027 3:45 PM")).message().contains("no time of day"));
    assert!(only(parse_value::<NaiveTime>("15:45+01:00")).message().contains("time zone"));
    for text in ["2027-03-04", "15:45"] {
        assert!(
            only(parse_value::<NaiveDateTime>(text)).message().contains("both a date and a time"),
            "{text}"
        );
        assert!(
            only(parse_value::<DateTime<Utc>>(text)).message().contains("both a date and a time"),
            "{text}"
        );
    }
}
