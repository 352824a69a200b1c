//! Issues for the terminal, each with its line.

mod mask;

use std::fmt;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};

pub(super) use self::mask::{Mask, excerpt};
use crate::__private::input::excerpt_of;
use crate::{Errors, Issue};

/// Issues as a compiler would print them. See [`report`].
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Report<'a> {
    errors: &'a Errors,
    is_colored: bool,
}

/// Shows each issue with its line of the settings file, and points at the value. Print it with `{}`.
///
/// It never shows the value of a `secret` field. If the schema has one, it also masks what it can't tell
/// from a secret: the values of unknown keys, comments, and most of a line with a syntax error.
///
/// An issue from a variable, a form or a CSV file has no line to show, and gets its message and location alone.
pub fn report(errors: &Errors) -> Report<'_> {
    Report { errors, is_colored: false }
}

impl Report<'_> {
    /// Whether to use ANSI colors, which suits a terminal and not a log. The default is not to.
    pub fn colored(mut self, is_colored: bool) -> Self {
        self.is_colored = is_colored;
        self
    }
}

impl fmt::Display for Report<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let renderer = if self.is_colored { Renderer::styled() } else { Renderer::plain() };
        for (position, issue) in self.errors.iter().enumerate() {
            f.write_str(if position == 0 { "" } else { "\n\n" })?;
            f.write_str(&render(issue, &renderer))?;
        }
        Ok(())
    }
}

fn render(issue: &Issue, renderer: &Renderer) -> String {
    let location = issue.location();
    let excerpt = location.as_ref().and_then(excerpt_of);
    let title = match excerpt {
        Some(excerpt) if excerpt.hides_path => issue.clone().at(mask::MASK).to_string(),
        _ => issue.to_string(),
    };
    let group = Group::with_title(Level::ERROR.primary_title(title));
    let Some(location) = &location else { return renderer.render(&[group]) };
    let (name, line, column) = (location.source().unwrap_or("<input>"), location.line(), location.column());
    let Some(excerpt) = excerpt else {
        return renderer.render(&[group.element(Origin::path(name).line(line).char_column(column))]);
    };
    let snippet = Snippet::source(&excerpt.text).path(name).line_start(line);
    let text = renderer
        .render(&[group.element(snippet.annotation(AnnotationKind::Primary.span(excerpt.span.clone())))]);
    // The renderer counts the column in the excerpt, which masks and cuts have changed. It is the end of
    // the second line.
    let mut lines: Vec<String> = text.splitn(3, '\n').map(Into::into).collect();
    if let Some(origin) = lines.get_mut(1) {
        *origin = format!("{}{column}", origin.trim_end_matches(|c: char| c.is_ascii_digit()));
    }
    lines.join("\n")
}
