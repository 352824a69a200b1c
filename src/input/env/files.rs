//! `X_FILE`: a variable that names the file which holds `X`.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};
use std::ffi::OsStr;
use std::io::Read;

use super::picker::{Picks, StepKind, Variables};
use crate::__private::input as private;
use crate::__private::templates::{INVALID_TEXT, UNREADABLE_FILE, VARIABLE_AND_FILE};
use crate::input::tree::source::decode;
use crate::{Issue, Limits};

pub(super) struct File<'e> {
    /// `X_FILE`.
    pub(super) variable: &'e str,
    path: &'e OsStr,
    /// `X`, if that is set too.
    rival: Option<&'e str>,
}

/// Replaces each `X_FILE` with a stand-in for `X`, and gives the files by that name. None is opened until
/// the schema is known to read it.
#[inline]
pub(super) fn stand_in<'e>(
    variables: &mut Variables<'e>,
    prefix: &str,
    pick: &dyn Fn(&Variables<'_>) -> Result<Picks, Issue>,
) -> Result<HashMap<&'e str, File<'e>>, Issue> {
    let is_field = |steps: &[super::Step]| steps.last().is_some_and(|step| step.kind == StepKind::Field);
    let of_fields: HashSet<_> =
        pick(variables)?.into_values().filter(|(steps, _)| is_field(steps)).map(|(_, name)| name).collect();
    let mut files = HashMap::new();
    for (variable, path) in variables.clone() {
        let name = variable.strip_suffix("_FILE").filter(|name| name.len() > prefix.len());
        let Some(name) = name.filter(|_| !of_fields.contains(variable)) else { continue };
        variables.remove(variable);
        // Container tools pass a variable that isn't set as an empty one.
        if !path.is_empty() {
            // A struct's variable is only picked if it looks like JSON, as the file may be.
            let rival =
                variables.insert(name, OsStr::new("{")).filter(|value| !value.is_empty()).map(|_| name);
            files.insert(name, File { variable, path, rival });
        }
    }
    Ok(files)
}

/// The variable that issues name, and the text or why there is none.
type Contents<'e> = (&'e str, Result<Cow<'e, str>, Issue>);

impl<'e> File<'e> {
    /// `used` is how many bytes the input has so far. The error is the limit on them.
    #[inline]
    pub(super) fn read(&self, limits: &Limits, used: usize) -> Result<Contents<'e>, Issue> {
        if let Some(name) = self.rival {
            return Ok((name, Err(VARIABLE_AND_FILE.issue().with_param("variable", self.variable))));
        }
        let (room, mut bytes) = (private::max_bytes(limits).saturating_sub(used) as u64, Vec::new());
        let read = std::fs::File::open(self.path)
            .and_then(|file| file.take(room.saturating_add(1)).read_to_end(&mut bytes));
        // The message leaves the path out: someone may have put the secret itself there.
        if let Err(error) = read {
            return Ok((
                self.variable,
                Err(UNREADABLE_FILE.issue().with_param("cause", error.kind().to_string())),
            ));
        }
        private::check_bytes(limits, used + bytes.len())
            .map_err(|issue| issue.at(self.variable.to_owned()))?;
        // Without a byte-order mark, a NUL is no sign of UTF-16 here: the file may be a binary key.
        let is_binary = bytes.iter().take(2).any(|byte| *byte == 0);
        let (text, broken) = decode(&bytes);
        let line = text.strip_suffix("\r\n").or_else(|| text.strip_suffix('\n')).unwrap_or(&text);
        Ok((
            self.variable,
            if is_binary || broken.is_some() {
                Err(INVALID_TEXT.issue())
            } else {
                Ok(line.to_owned().into())
            },
        ))
    }
}
