//! Plain HTML. Every text goes through [`Escaped`].

use std::fmt::{Display, Formatter, Result};

use super::buttons::RowAction;
use super::{Button, Field, Form, ROW_BUTTON, Summary, Widget};

/// Text that is safe between tags and in a quoted attribute.
struct Escaped<'a>(&'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let mut rest = self.0;
        while let Some(position) = rest.find(['&', '<', '>', '"', '\'']) {
            f.write_str(&rest[..position])?;
            f.write_str(match rest.as_bytes()[position] {
                b'&' => "&amp;",
                b'<' => "&lt;",
                b'>' => "&gt;",
                b'"' => "&quot;",
                _ => "&#39;",
            })?;
            rest = &rest[position + 1..];
        }
        f.write_str(rest)
    }
}

fn attribute(f: &mut Formatter<'_>, (name, value): (&str, &str)) -> Result {
    match value {
        "" => write!(f, " {}", Escaped(name)),
        _ => write!(f, " {}=\"{}\"", Escaped(name), Escaped(value)),
    }
}

struct Attributes<'a>(&'a Field);

impl Display for Attributes<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        self.0.attributes().try_for_each(|pair| attribute(f, pair))
    }
}

/// Enter in a text input presses the first submit button of the form, which mustn't be a row's.
const DEFAULT_BUTTON: &str = r#"<button type="submit" hidden></button>"#;

/// The inputs of a field.
pub(super) struct Control<'a>(pub(super) &'a Field);

impl Display for Control<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let field = self.0;
        let (name, id, value) = (Escaped(&field.name), Escaped(&field.id), Escaped(&field.value));
        let attributes = Attributes(field);
        if field.has_row_buttons() {
            f.write_str(DEFAULT_BUTTON)?;
        }
        if let Some((name, value)) = field.hidden() {
            write!(f, r#"<input type="hidden" name="{}" value="{value}">"#, Escaped(name))?;
        }
        match field.widget {
            Widget::Hidden if !field.is_hidden_input() => {
                field.fields.iter().try_for_each(|one| Self(one).fmt(f))
            }
            Widget::Input | Widget::Checkbox | Widget::Hidden if field.value.is_empty() => {
                write!(f, r#"<input name="{name}" id="{id}"{attributes}>"#)
            }
            Widget::Input | Widget::Checkbox | Widget::Hidden => {
                write!(f, r#"<input name="{name}" id="{id}" value="{value}"{attributes}>"#)
            }
            // Browsers drop the first line break, which mustn't be the value's.
            Widget::Textarea => {
                write!(f, "<textarea name=\"{name}\" id=\"{id}\"{attributes}>\n{value}</textarea>")
            }
            Widget::Select => {
                write!(f, r#"<select name="{name}" id="{id}"{attributes}>"#)?;
                for choice in &field.choices {
                    let (value, label) = (Escaped(&choice.value), Escaped(&choice.label));
                    let selected = if choice.selected { " selected" } else { "" };
                    write!(f, r#"<option value="{value}"{selected}>{label}</option>"#)?;
                }
                f.write_str("</select>")
            }
            Widget::Checkboxes => boxes(f, field, "checkbox"),
            Widget::Radios => boxes(f, field, "radio"),
            Widget::Group | Widget::List => field.fields.iter().try_for_each(|field| writeln!(f, "{field}")),
        }
    }
}

/// A labelled checkbox or radio button for each choice.
fn boxes(f: &mut Formatter<'_>, field: &Field, kind: &str) -> Result {
    let name = Escaped(&field.name);
    // Of radio buttons, the ticked one is where the Tab key stops.
    let ticked = field.choices.iter().position(|choice| choice.selected && field.widget == Widget::Radios);
    for (position, choice) in field.choices.iter().enumerate() {
        write!(f, r#"<label><input type="{kind}" name="{name}" value="{}""#, Escaped(&choice.value))?;
        if let (0, Some(id)) = (position, &field.first_choice_id) {
            attribute(f, ("id", id))?;
        }
        f.write_str(if choice.selected { " checked" } else { "" })?;
        let takes_focus = position == ticked.unwrap_or(0);
        let mut own = field.attributes().filter(|(name, _)| takes_focus || *name != "autofocus");
        own.try_for_each(|pair| attribute(f, pair))?;
        write!(f, "> {}</label>", Escaped(&choice.label))?;
    }
    Ok(())
}

impl Widget {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Input => "input",
            Self::Textarea => "textarea",
            Self::Checkbox => "checkbox",
            Self::Select => "select",
            Self::Checkboxes => "checkboxes",
            Self::Group => "group",
            Self::List => "list",
            Self::Radios => "radios",
            Self::Hidden => "hidden",
        }
    }
}

impl Field {
    /// Whether it is a list that has a button, or whose rows have.
    fn has_row_buttons(&self) -> bool {
        let has = |field: &Self, is_add| field.buttons.iter().any(|b| (b.action == RowAction::Add) == is_add);
        has(self, true) || self.fields.iter().any(|row| has(row, false))
    }

    /// Writes the tag of the element around the field, but for its closing `>`. A group's own
    /// attributes go there too, and replace those of the same name.
    fn open(&self, f: &mut Formatter<'_>, tag: &str) -> Result {
        let own = || self.attributes().filter(|_| self.is_group());
        let given = |wanted: &str| own().find(|(name, _)| name.eq_ignore_ascii_case(wanted));
        // Style sheets often have a class `hidden` that would hide the issues too.
        let widget = if self.widget == Widget::Hidden { "hidden-input" } else { self.widget.name() };
        write!(f, r#"<{tag} class="field {widget}"#)?;
        if let Some((_, class)) = given("class") {
            write!(f, " {}", Escaped(class))?;
        }
        f.write_str("\"")?;
        for (name, value) in self.data_attributes().filter(|(name, _)| given(name).is_none()) {
            write!(f, r#" {name}="{}""#, Escaped(&value))?;
        }
        if tag == "fieldset" {
            write!(f, r#" id="{}""#, Escaped(&self.id))?;
        }
        own().filter(|(name, _)| !name.eq_ignore_ascii_case("class")).try_for_each(|pair| attribute(f, pair))
    }
}

impl Display for Field {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let (id, label, control) = (Escaped(&self.id), Escaped(&self.label), Control(self));
        let is_hidden = self.widget == Widget::Hidden;
        if is_hidden && self.issues.is_empty() && self.buttons.is_empty() {
            return control.fmt(f);
        }
        let tag = if self.is_group() || self.is_choice_group() { "fieldset" } else { "div" };
        self.open(f, tag)?;
        match self.widget {
            Widget::Group | Widget::List => write!(f, "><legend>{label}</legend>\n{control}")?,
            Widget::Checkboxes | Widget::Radios => write!(f, "><legend>{label}</legend>{control}")?,
            Widget::Checkbox => write!(f, r#">{control}<label for="{id}">{label}</label>"#)?,
            Widget::Hidden => write!(f, ">{control}")?,
            Widget::Input | Widget::Textarea | Widget::Select => {
                write!(f, r#"><label for="{id}">{label}</label>{control}"#)?;
            }
        }
        if let Some(hint) = &self.hint {
            write!(f, r#"<p class="hint" id="{id}--hint">{}</p>"#, Escaped(hint))?;
        }
        if !self.issues.is_empty() {
            write!(f, r#"<ul class="issues" id="{id}--issues">"#)?;
            // A hidden field has no label on the page to say what its issues are about.
            let subject = if is_hidden { format!("{label}: ") } else { String::new() };
            for issue in &self.issues {
                write!(f, "<li>{subject}{}</li>", Escaped(issue.message()))?;
            }
            f.write_str("</ul>")?;
        }
        if !self.buttons.is_empty() {
            f.write_str(r#"<div class="row-buttons">"#)?;
            self.buttons.iter().try_for_each(|button| button.fmt(f))?;
            f.write_str("</div>")?;
        }
        write!(f, "</{tag}>")
    }
}

impl Display for Button {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        write!(f, r#"<button name="{ROW_BUTTON}" value="{}""#, Escaped(&self.value))?;
        self.attributes().try_for_each(|pair| attribute(f, pair))?;
        write!(f, ">{}</button>", Escaped(&self.label))
    }
}

impl Display for Summary {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let heading = Escaped(&self.heading);
        write!(
            f,
            r#"<div class="issue-summary" role="alert" tabindex="-1" autofocus><h2>{heading}</h2><ul>"#
        )?;
        self.items().try_for_each(|(id, text)| match id {
            Some(id) => write!(f, r##"<li><a href="#{}">{}</a></li>"##, Escaped(id), Escaped(text)),
            None => write!(f, "<li>{}</li>", Escaped(text)),
        })?;
        f.write_str("</ul></div>")
    }
}

impl Display for Form {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        if let Some(summary) = &self.summary {
            writeln!(f, "{summary}")?;
        } else if !self.issues.is_empty() {
            f.write_str(r#"<div role="alert"><ul class="issues">"#)?;
            self.issues.iter().try_for_each(|issue| write!(f, "<li>{}</li>", Escaped(&issue.to_string())))?;
            f.write_str("</ul></div>\n")?;
        }
        self.fields.iter().try_for_each(|field| writeln!(f, "{field}"))
    }
}
