//! The languages of the pages. formwork brings its own messages; these are the application's.

use formwork::{Locale, LocaleError};

/// A language's tag, its own name, and the direction of its script.
pub const LANGUAGES: [(&str, &str, &str); 3] =
    [("en", "English", "ltr"), ("de", "Deutsch", "ltr"), ("ar", "العربية", "rtl")];

pub fn all() -> Result<[Locale; 3], LocaleError> {
    let german = TEXTS.iter().map(|[english, german, _]| (*english, *german));
    let arabic = TEXTS.iter().map(|[english, _, arabic]| (*english, *arabic));
    Ok([
        Locale::new("en")?,
        with_catalogue("de")?.with_translations(german),
        with_catalogue("ar")?.with_translations(arabic),
    ])
}

/// The WebAssembly module has no messages of its own, so the locale that it is sent carries them.
fn with_catalogue(tag: &str) -> Result<Locale, LocaleError> {
    Locale::new(tag)?.with_messages(Locale::built_in_messages(tag).unwrap_or_default())
}

/// English, German and Arabic.
const TEXTS: &[[&str; 3]] = &[
    ["Events", "Veranstaltungen", "الفعاليات"],
    ["New event", "Neue Veranstaltung", "فعالية جديدة"],
    ["Edit event", "Veranstaltung bearbeiten", "تعديل الفعالية"],
    ["There are no events yet.", "Es gibt noch keine Veranstaltungen.", "لا توجد فعاليات بعد."],
    ["Edit", "Bearbeiten", "تعديل"],
    ["Save event", "Speichern", "حفظ الفعالية"],
    ["Cancel", "Abbrechen", "إلغاء"],
    ["Unlisted", "Nicht gelistet", "غير مدرجة"],
    ["Name", "Name", "الاسم"],
    ["Web address", "Webadresse", "عنوان الصفحة"],
    [
        "Lower-case letters, digits and hyphens.",
        "Kleinbuchstaben, Ziffern und Bindestriche.",
        "حروف لاتينية صغيرة وأرقام وشرطات.",
    ],
    ["First day", "Erster Tag", "اليوم الأول"],
    ["Last day", "Letzter Tag", "اليوم الأخير"],
    ["Format", "Format", "طريقة الحضور"],
    ["In person", "Vor Ort", "حضوريًا"],
    ["Online", "Online", "عبر الإنترنت"],
    ["Venue", "Ort", "المكان"],
    ["Link", "Link", "الرابط"],
    ["Category", "Kategorie", "الفئة"],
    ["Music", "Musik", "موسيقى"],
    ["Food & drink", "Essen & Trinken", "طعام وشراب"],
    ["Talks", "Vorträge", "محاضرات"],
    ["Sport", "Sport", "رياضة"],
    ["Contact address", "Kontaktadresse", "البريد الإلكتروني للتواصل"],
    ["Capacity", "Kapazität", "السعة"],
    ["Tickets", "Tickets", "التذاكر"],
    ["Ticket", "Ticket", "التذكرة"],
    ["Add a ticket", "Ticket hinzufügen", "إضافة تذكرة"],
    ["Price in €", "Preis in €", "السعر باليورو"],
    ["Seats", "Plätze", "المقاعد"],
    ["Perks", "Extras", "المزايا"],
    ["Perk", "Extra", "الميزة"],
    ["Add a perk", "Extra hinzufügen", "إضافة ميزة"],
    ["Description", "Beschreibung", "الوصف"],
    ["Poster", "Plakat", "الملصق"],
    ["PNG or JPEG, up to 1 MB.", "PNG oder JPEG, bis 1 MB.", "صورة PNG أو JPEG حتى 1 ميغابايت."],
    ["Show in the public calendar", "Im öffentlichen Kalender zeigen", "عرض في التقويم العام"],
    ["must look like summer-fair-2", "muss aussehen wie sommerfest-2", "يجب أن يكون مثل summer-fair-2"],
    ["is taken by another event", "gehört schon einer anderen Veranstaltung", "تستخدمه فعالية أخرى"],
    [
        "is taken by another event on that day",
        "gehört an diesem Tag schon einer anderen Veranstaltung",
        "تستخدمه فعالية أخرى في اليوم نفسه",
    ],
    ["must not be before the first day", "darf nicht vor dem ersten Tag liegen", "يجب ألا يسبق اليوم الأول"],
    ["must have at least one row", "brauchen mindestens eine Zeile", "يجب إدخال تذكرة واحدة على الأقل"],
    [
        "have more seats than the event",
        "haben mehr Plätze als die Veranstaltung",
        "مقاعدها أكثر من سعة الفعالية",
    ],
    [
        "This event no longer exists.",
        "Diese Veranstaltung gibt es nicht mehr.",
        "لم تعد هذه الفعالية موجودة.",
    ],
];
