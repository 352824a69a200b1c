//! The pages. formwork renders all that is inside the form, but for its last buttons.

use axum::response::Html;
use event::{Categories, Directory, Event};
use formwork::html::Form;
use formwork::{Errors, FormData, Locale, Schema};
use maud::{DOCTYPE, Markup, PreEscaped, html};

use crate::languages::LANGUAGES;

/// What checks a field when the user leaves it.
#[derive(Schema, Clone, Copy)]
pub enum Checks {
    Server,
    Module,
}

/// What the form's page needs beside its values.
pub struct EventPage {
    pub locale: Locale,
    pub checks: Checks,
    pub directory: Directory,
    pub categories: Categories,
}

impl EventPage {
    pub fn render(&self, values: &FormData, errors: Option<&Errors>) -> Html<String> {
        let locale = &self.locale;
        let parser = Event::parser().locale(locale).context(&self.directory).context(&self.categories);
        let form = Form::builder(&parser)
            .values(values)
            .errors(errors)
            .hints()
            .summary()
            .row_buttons()
            .row_labels("tickets", "Ticket", "Add a ticket")
            .row_labels("tickets[..].perks", "Perk", "Add a perk")
            .for_script()
            .attribute("contact", "autocomplete", "email")
            .build();
        let (title, path) = match values.get("id").and_then(|id| id.parse::<u32>().ok()) {
            Some(id) => ("Edit event", format!("/edit/{id}")),
            None => ("New event", "/new".into()),
        };
        let checks = match self.checks {
            Checks::Server => "server",
            Checks::Module => "/static/check.js",
        };
        let (tag, t) = (locale.tag(), |text| locale.translate(text));
        let content = html! {
            form.card method="post" action={ "/" (tag) "/save" } enctype="multipart/form-data" data-formwork=(checks) {
                (PreEscaped(form.to_string()))
                footer {
                    a href={ "/" (tag) } { (t("Cancel")) }
                    button.primary { (t("Save event")) }
                }
            }
            script type="module" src="/formwork.js" {}
        };
        page(locale, title, &path, &content)
    }
}

pub fn list(locale: &Locale, events: &[Event]) -> Html<String> {
    let (tag, t) = (locale.tag(), |text| locale.translate(text));
    let content = html! {
        .card {
            @for event in events {
                @let id = event.id.unwrap_or_default();
                @let shown = Event::parser().locale(locale).format(event);
                article {
                    @if event.poster.is_some() { img src={ "/posters/" (id) } alt=(t("Poster")); }
                    div {
                        h2 { (event.name) @if !event.listed { " " small { (t("Unlisted")) } } }
                        p {
                            (shown.get("start").unwrap_or_default()) " – " (shown.get("end").unwrap_or_default())
                            @if let Some(place) = event.venue.as_ref().or(event.link.as_ref()) { " · " (place) }
                        }
                        @for ticket in &event.tickets {
                            p { (ticket.seats) " × " (ticket.name) ", " (locale.format_number(format_args!("{:.2}", ticket.price))) " €" @for perk in &ticket.perks { " + " (perk) } }
                        }
                    }
                    a href={ "/" (tag) "/edit/" (id) } { (t("Edit")) }
                }
            }
            @if events.is_empty() { p.empty { (t("There are no events yet.")) } }
            footer { a.primary href={ "/" (tag) "/new" } { (t("New event")) } }
        }
    };
    page(locale, "Events", "", &content)
}

fn page(locale: &Locale, title: &str, path: &str, content: &Markup) -> Html<String> {
    let direction = LANGUAGES.iter().find(|(tag, ..)| *tag == locale.tag()).map(|(.., direction)| direction);
    let page = html! {
        (DOCTYPE)
        html lang=(locale.tag()) dir=[direction] {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                title { (locale.translate(title)) }
                link rel="icon" href="data:,";
                link rel="stylesheet" href="/static/style.css";
            }
            body {
                header {
                    h1 { (locale.translate(title)) }
                    nav {
                        @for (tag, name, _) in LANGUAGES {
                            a href={ "/" (tag) (path) } lang=(tag) aria-current=[(tag == locale.tag()).then_some("true")] { (name) }
                        }
                    }
                }
                main { (content) }
            }
        }
    };
    Html(page.into_string())
}
