//! Uploaded files.

mod field;

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, Read, Seek};
use std::path::Path;
use std::sync::Arc;
use std::{fmt, fs};

use tempfile::TempPath;

use crate::__private::invisible::changes_direction;

/// What a file is called when its client gave no name that is left after cleaning.
const UNNAMED: &str = "file";
/// The longest name that common file systems take, in bytes.
const LONGEST_NAME: usize = 255;

/// A file from a multipart form. It can be a field, in an `Option`, or the item of a list.
///
/// A small file is held in memory. A large one is in a temporary file, which is removed when the
/// last clone is dropped. [`bytes`](Self::bytes), [`reader`](Self::reader) and [`save`](Self::save)
/// block on the disk as `std::fs` does.
///
/// ```
/// use formwork::{Schema, Upload, input};
///
/// #[derive(Schema)]
/// struct Letter {
///     attachment: Upload,
/// }
///
/// let file = Upload::new(r"C:\notes\todo.txt", "text/plain", "buy milk");
/// let letter = Letter::parse(input::multipart().file("attachment", file))?;
/// assert_eq!(letter.attachment.file_name(), "todo.txt");
/// assert_eq!(*letter.attachment.bytes()?, *b"buy milk");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Upload(Arc<Details>);

struct Details {
    /// The cleaned folders, each followed by `/`, then the file's name.
    relative_path: String,
    media_type: String,
    size: u64,
    content: Content,
}

enum Content {
    Memory(Vec<u8>),
    Spooled(TempPath),
}

impl Content {
    fn bytes(&self) -> io::Result<Cow<'_, [u8]>> {
        match self {
            Self::Memory(bytes) => Ok(bytes.into()),
            Self::Spooled(path) => fs::read(path).map(Cow::Owned),
        }
    }
}

trait Source: BufRead + Seek + Send {}
impl<T: BufRead + Seek + Send> Source for T {}

impl Upload {
    /// A file in memory, for a value that is built in code. The name and type are cleaned as a
    /// client's are.
    #[must_use]
    pub fn new(file_name: &str, media_type: &str, content: impl Into<Vec<u8>>) -> Self {
        let content = content.into();
        Self::of(file_name, media_type, content.len() as u64, Content::Memory(content))
    }

    fn of(file_name: &str, media_type: &str, size: u64, content: Content) -> Self {
        let (relative_path, media_type) = (clean_path(file_name), essence(media_type));
        Self(Arc::new(Details { relative_path, media_type, size, content }))
    }

    /// The name that the client gave, without folders, a drive or control characters. It is never
    /// empty, `.` or `..`. It is still the client's choice: show it, and store the file under a name
    /// of your own.
    #[must_use]
    pub fn file_name(&self) -> &str {
        self.relative_path().rsplit('/').next().unwrap_or_default()
    }

    /// The name with the folders that the client put before it, such as `photos/2027/a.png` from an
    /// `<input webkitdirectory>`. Each folder is cleaned as the name is, and followed by `/`. It is
    /// never absolute, and has no drive, `.` or `..`.
    #[must_use]
    pub fn relative_path(&self) -> &str {
        &self.0.relative_path
    }

    /// The type that the client declared, in lower case and without parameters, or else
    /// `application/octet-stream`. The content is not looked at.
    #[must_use]
    pub fn media_type(&self) -> &str {
        &self.0.media_type
    }

    /// Its size in bytes.
    #[must_use]
    pub fn size(&self) -> u64 {
        self.0.size
    }

    /// The temporary file, if the content isn't in memory.
    #[must_use]
    pub fn temp_path(&self) -> Option<&Path> {
        match &self.0.content {
            Content::Memory(_) => None,
            Content::Spooled(path) => Some(path),
        }
    }

    /// The whole content.
    ///
    /// # Errors
    /// The temporary file can't be read.
    pub fn bytes(&self) -> io::Result<Cow<'_, [u8]>> {
        self.0.content.bytes()
    }

    /// Reads the content from its start.
    ///
    /// # Errors
    /// The temporary file can't be opened.
    pub fn reader(&self) -> io::Result<impl BufRead + Seek + Send> {
        Ok::<Box<dyn Source + '_>, _>(match &self.0.content {
            Content::Memory(bytes) => Box::new(Cursor::new(bytes)),
            Content::Spooled(path) => Box::new(BufReader::new(File::open(path)?)),
        })
    }

    /// Writes the content to a file at `path`, replacing any that is there.
    ///
    /// # Errors
    /// That file can't be written, or the temporary file can't be read.
    pub fn save(&self, path: impl AsRef<Path>) -> io::Result<()> {
        match &self.0.content {
            Content::Memory(bytes) => fs::write(path, bytes),
            // `fs::copy` would pass on the temporary file's permissions.
            Content::Spooled(spooled) => {
                io::copy(&mut File::open(spooled)?, &mut File::create(path)?).map(drop)
            }
        }
    }

    fn has_content_of(&self, other: &Self) -> io::Result<bool> {
        let (mut own, mut other, mut theirs) = (self.reader()?, other.reader()?, [0; 4096]);
        loop {
            let ours = own.fill_buf()?;
            let length = ours.len().min(theirs.len());
            other.read_exact(&mut theirs[..length])?;
            if length == 0 || ours[..length] != theirs[..length] {
                return Ok(length == 0);
            }
            own.consume(length);
        }
    }
}

/// An upload whose content is in a temporary file.
pub fn spooled(file_name: &str, media_type: &str, size: u64, path: TempPath) -> Upload {
    Upload::of(file_name, media_type, size, Content::Spooled(path))
}

/// Two files are equal if their names, types and contents are.
impl PartialEq for Upload {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
            || (self.file_name() == other.file_name()
                && self.media_type() == other.media_type()
                && self.size() == other.size()
                && self.has_content_of(other).unwrap_or(false))
    }
}

impl Eq for Upload {}

impl std::hash::Hash for Upload {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        (self.file_name(), self.media_type(), self.size()).hash(state);
    }
}

impl fmt::Debug for Upload {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Upload")
            .field("file_name", &self.file_name())
            .field("media_type", &self.media_type())
            .field("size", &self.size())
            .finish_non_exhaustive()
    }
}

fn clean_path(sent: &str) -> String {
    let mut names = sent.split(['/', '\\']).map(clean_name);
    let file = names.next_back().flatten().unwrap_or_else(|| UNNAMED.into());
    names.flatten().chain([file]).collect::<Vec<_>>().join("/")
}

/// One name of a path without what is unsafe in it, or `None` if that leaves no name.
fn clean_name(sent: &str) -> Option<String> {
    // A change of direction can make `gpj.exe` look like `exe.jpg`.
    let name = sent.replace(|c: char| c.is_control() || changes_direction(c), "");
    // The end is kept, since it has the extension.
    let mut starts = name.char_indices().map(|(start, _)| start);
    let mut name = name[starts.find(|start| name.len() - start <= LONGEST_NAME).unwrap_or(0)..].trim();
    while matches!(name.as_bytes(), [drive, b':', ..] if drive.is_ascii_alphabetic()) {
        // Before a space, as in `Q: and A.txt`, the letter is a word. Only Windows would take it for a drive.
        if name[2..].starts_with(char::is_whitespace) && name[2..].chars().any(|c| c != '.' && c != ' ') {
            return Some(if cfg!(windows) { name.replacen(':', "", 1) } else { name.into() });
        }
        name = name[2..].trim_start();
    }
    name.chars().any(|c| c != '.' && c != ' ').then(|| name.into())
}

fn essence(sent: &str) -> String {
    let essence = sent.split(';').next().unwrap_or_default().trim();
    let is_name = |name: &str| {
        (1..=127).contains(&name.len())
            && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"!#$&-^_.+".contains(&byte))
    };
    match essence.split_once('/') {
        Some((kind, subtype)) if is_name(kind) && is_name(subtype) => essence.to_ascii_lowercase(),
        _ => "application/octet-stream".into(),
    }
}
