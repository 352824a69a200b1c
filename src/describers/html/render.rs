//! Plain HTML. Every text goes through [`Escaped`].

use std::fmt::{Display, Formatter, Result};

use super::{Field, Form, Widget};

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

struct Attributes<'a>(&'a Field);

impl Display for Attributes<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        self.0.attributes().try_for_each(|(name, value)| match value {
            "" => write!(f, " {}", Escaped(name)),
            _ => write!(f, " {}=\"{}\"", Escaped(name), Escaped(value)),
        })
    }
}

/// The inputs of a field.
pub(super) struct Control<'a>(pub(super) &'a Field);

impl Display for Control<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let field = self.0;
        let (name, id, value) = (Escaped(&field.name), Escaped(&field.id), Escaped(&field.value));
        let attributes = Attributes(field);
        if let Some((name, value)) = field.hidden() {
            write!(f, r#"<input type="hidden" name="{}" value="{value}">"#, Escaped(name))?;
        }
        match field.widget {
            Widget::Input | Widget::Checkbox if field.value.is_empty() => {
                write!(f, r#"<input name="{name}" id="{id}"{attributes}>"#)
            }
            Widget::Input | Widget::Checkbox => {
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
            Widget::Checkboxes => field.choices.iter().try_for_each(|choice| {
                let (value, label) = (Escaped(&choice.value), Escaped(&choice.label));
                let checked = if choice.selected { " checked" } else { "" };
                write!(f, r#"<label><input type="checkbox" name="{name}" value="{value}""#)?;
                write!(f, "{checked}{attributes}> {label}</label>")
            }),
            Widget::Group | Widget::List => field.fields.iter().try_for_each(|field| writeln!(f, "{field}")),
        }
    }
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
        }
    }
}

impl Display for Field {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let (id, label, control) = (Escaped(&self.id), Escaped(&self.label), Control(self));
        let is_fieldset = self.is_group() || self.widget == Widget::Checkboxes;
        let tag = if is_fieldset { "fieldset" } else { "div" };
        write!(f, r#"<{tag} class="field {}" data-name="{}""#, self.widget.name(), Escaped(&self.name))?;
        if !self.variants.is_empty() {
            write!(f, r#" data-variants="{}""#, Escaped(&self.variants.join(" ")))?;
        }
        match self.widget {
            Widget::Group | Widget::List => {
                write!(f, " id=\"{id}\"{}><legend>{label}</legend>\n{control}", Attributes(self))?;
            }
            Widget::Checkboxes => write!(f, r#" id="{id}"><legend>{label}</legend>{control}"#)?,
            Widget::Checkbox => write!(f, r#">{control}<label for="{id}">{label}</label>"#)?,
            _ => write!(f, r#"><label for="{id}">{label}</label>{control}"#)?,
        }
        if let Some(hint) = &self.hint {
            write!(f, r#"<p class="hint" id="{id}--hint">{}</p>"#, Escaped(hint))?;
        }
        if !self.issues.is_empty() {
            write!(f, r#"<ul class="issues" id="{id}--issues">"#)?;
            self.issues.iter().try_for_each(|issue| write!(f, "<li>{}</li>", Escaped(issue.message())))?;
            f.write_str("</ul>")?;
        }
        write!(f, "</{tag}>")
    }
}

impl Display for Form {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        if !self.issues.is_empty() {
            f.write_str(r#"<div role="alert"><ul class="issues">"#)?;
            self.issues.iter().try_for_each(|issue| write!(f, "<li>{}</li>", Escaped(&issue.to_string())))?;
            f.write_str("</ul></div>\n")?;
        }
        self.fields.iter().try_for_each(|field| writeln!(f, "{field}"))
    }
}
