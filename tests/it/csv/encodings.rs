//! Text is read in its encoding, or is an issue.

use encoding_rs::*;
use formwork::Locale;

use super::*;

const HEADER: &str = "sku,name,unit_price\n";

fn file_of(names: &[&str]) -> String {
    names.iter().fold(HEADER.to_owned(), |file, name| format!("{file}1,{name},2\n"))
}

fn rows_of(names: &[&str]) -> Vec<String> {
    names.iter().map(|name| format!("1|{name}|2")).collect()
}

/// More ASCII than is looked at to make a guess.
fn filler() -> Vec<u8> {
    format!("1,{},2\n", "a".repeat(1000)).repeat(300).into_bytes()
}

#[test]
fn utf_16_is_read_with_or_without_a_mark() {
    let names = ["Zoë", "東京都", "😀"];
    for mark in ["", "\u{feff}"] {
        let file = format!("{mark}{}", file_of(&names.repeat(3000)));
        for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
            assert_eq!(
                items(file.encode_utf16().flat_map(bytes).collect::<Vec<_>>()),
                rows_of(&names.repeat(3000))
            );
        }
    }
    let mut units: Vec<u16> = format!("\u{feff}{}", file_of(&["?", "b"])).encode_utf16().collect();
    *units.iter_mut().find(|unit| **unit == u16::from(b'?')).unwrap() = 0xD800;
    assert_eq!(
        items(units.into_iter().flat_map(u16::to_le_bytes).collect::<Vec<_>>()),
        ["2:2 name invalid_text", "1|b|2"]
    );
}

#[test]
fn legacy_encodings_are_recognized() {
    let cases: [(&Encoding, &[&str]); 12] = [
        (WINDOWS_1252, &["Crème brûlée", "Müller", "5 €"]),
        (WINDOWS_1250, &["Příliš žluťoučký kůň", "Dvořák", "Účetní zpráva"]),
        (WINDOWS_1250, &["Łódź", "Żółta książka", "Gdańsk", "Wrocław"]),
        (WINDOWS_1251, &["Москва", "Красная ручка", "Её", "Ні"]),
        (WINDOWS_1253, &["Αθήνα", "Κόκκινο μολύβι"]),
        (WINDOWS_1254, &["İstanbul", "Kırmızı kalem", "Ağaç şişe"]),
        (SHIFT_JIS, &["東京都", "ボールペン", "表計算ソフト"]),
        (EUC_JP, &["東京都", "ボールペン", "赤いえんぴつ"]),
        (ISO_2022_JP, &["東京都", "ボールペン"]),
        (GBK, &["北京市", "红色的铅笔", "女", "中华人民共和国"]),
        (BIG5, &["臺北市", "紅色的鉛筆", "電腦與網路"]),
        (EUC_KR, &["서울특별시", "빨간 연필", "대한민국"]),
    ];
    for (encoding, names) in cases {
        assert_eq!(items(encoding.encode(&file_of(names)).0), rows_of(names), "{}", encoding.name());
    }
}

#[test]
fn western_words_are_read_alone_or_mixed() {
    let words = "Café Müller Zoë José Straße Größe Ñandú España São Conceição Søren Åsa Malmö Ærø naïve crème \
        Agliè città Niccolò Perù façade Noël Île Forêt œuf Ångström Björk Jürgen François Ångel ÉCOLE MÜLLER €5 £5 \
        20°C 5µm m² ½ ©2027 Pen™ l’eau “so” a–b n°1 §3 ¿Qué? 1ª Àngel Èric Düsseldorf Zürich Genève Reykjavík lunedì requête";
    let (words, mut random) = (words.split(' ').collect::<Vec<_>>(), fastrand::Rng::with_seed(5));
    let mixed = (0..300).map(|round| random.choose_multiple(words.iter().copied(), 2 + round % 12));
    let files = words.iter().map(|word| vec!["Pen", word]).chain(mixed);
    let wrong: Vec<_> = files
        .map(|names| (items(WINDOWS_1252.encode(&file_of(&names)).0), names))
        .filter(|(rows, names)| *rows != rows_of(names))
        .collect();
    assert_eq!(wrong, []);
}

#[test]
fn a_few_letters_of_another_code_page_are_right_or_an_issue() {
    let cases: [(&Encoding, &str); 9] = [
        (WINDOWS_1250, "Dvořák Łódź Wrocław Gdańsk Kraków Žilina Příbram Čech Kováč Wałęsa Braşov"),
        (WINDOWS_1251, "Иван Москва чай Да Київ"),
        (WINDOWS_1253, "Αθήνα νερό"),
        (WINDOWS_1254, "İzmir Yılmaz Şahin Erdoğan"),
        (WINDOWS_1257, "Rīga Šiaulių"),
        (SHIFT_JIS, "東京 山田 ペン 茶"),
        (GBK, "北京 张三 铅笔"),
        (EUC_KR, "서울 연필"),
        (MACINTOSH, "Café Müller Crème Köln José Jürgen Bäcker"),
    ];
    let mut garbled = Vec::new();
    for (encoding, words) in cases {
        for word in words.split(' ') {
            let rows = items(encoding.encode(&file_of(&[word])).0);
            if rows != rows_of(&[word])
                && rows != ["file: 2:1 malformed"]
                && rows != ["2:2 name invalid_text"]
            {
                garbled.push((word, rows));
            }
        }
    }
    assert_eq!(garbled, []);
    // These are `Müller`, `Café` and `Bäcker` in the code page of DOS.
    let dos = [HEADER.as_bytes(), b"1,M\x81ller,2\n1,Caf\x82,2\n1,B\x84cker,2\n"].concat();
    assert!(file_errors::<Item>(dos).to_string().contains("encoding can't be told"));
}

#[test]
fn the_locale_and_the_names_of_columns_settle_a_guess() {
    #[derive(Schema, Debug)]
    struct Payment {
        #[schema(rename = "Měna")]
        currency: String,
    }
    let file = WINDOWS_1250.encode("Měna\nKč\n").0;
    assert_eq!(shown(Reader::new(&*file), &Payment::parser(), |payment| payment.currency), ["Kč"]);
    let czech = Item::parser().locale(&Locale::builder("cs").build().unwrap());
    let file = WINDOWS_1250.encode(&file_of(&["Kč"])).0.into_owned();
    assert_eq!(shown(Reader::new(&*file), &czech, |item| item.name), ["Kč"]);
}

#[test]
fn the_guess_waits_for_the_first_letter_that_needs_it() {
    for last in [&b"1,Caf\xE9,2\n"[..], "1,Café,2\n".as_bytes()] {
        let rows = items([HEADER.as_bytes(), &filler(), last].concat());
        assert_eq!((rows.len(), &*rows[300]), (301, "1|Café|2"));
    }
}

#[test]
fn an_encoding_that_proves_wrong_is_named() {
    let (utf8, legacy) = ("1,Café,2\n".as_bytes(), &b"1,Caf\xE9,2\n"[..]);
    for (first, second, encoding) in [(utf8, legacy, "UTF-8"), (legacy, utf8, "windows-1252")] {
        let file = [HEADER.as_bytes(), first, &filler(), second, first].concat();
        let rows = items(&file);
        assert_eq!([&rows[0], &rows[301], &rows[302]], ["1|Café|2", "303:2 name invalid_text", "1|Café|2"]);
        let errors = Reader::new(&*file).rows(&Item::parser()).unwrap().find_map(Result::err).unwrap();
        assert!(errors.to_string().contains(encoding), "{errors}");
    }
    let damaged = [HEADER.as_bytes(), utf8, b"\"1\"\"\",\"a\"\"\xFF\",x\n"].concat();
    assert_eq!(items(damaged), ["1|Café|2", "3:2 name invalid_text, 3:3 unit_price invalid_number"]);
}

#[test]
fn a_code_page_is_changed_only_if_the_rows_so_far_stay_right() {
    let czech =
        WINDOWS_1250.encode("1,Příliš žluťoučký kůň,2\n1,Účetní zpráva Dvořák,2\n1,ještě večeře,2\n").0;
    let rows = items([HEADER.as_bytes(), b"1,Caf\xE9,2\n", &filler(), &czech].concat());
    assert_eq!([&rows[0], &rows[301]], ["1|Café|2", "1|Příliš žluťoučký kůň|2"]);
    let rows = items([HEADER.as_bytes(), b"1,cr\xE8me,2\n", &filler(), &czech].concat());
    assert_eq!(rows[301..], ["303:1 malformed"]);
}
