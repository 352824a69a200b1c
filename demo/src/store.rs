//! The events, in SQLite. Its queries are short enough to run on the server's one thread.

use std::path::Path;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use axum::extract::FromRef;
use event::{Categories, Directory, Event, Format, Ticket};
use formwork::{Errors, Issue, Upload};
use rusqlite::{Connection, Error, OptionalExtension, Result, Row, ffi, params};

#[derive(Clone)]
pub struct Store(Arc<Mutex<Connection>>);

impl Store {
    pub fn open(path: &Path) -> Result<Self> {
        let db = Connection::open(path)?;
        db.execute_batch(include_str!("tables.sql"))?;
        Ok(Self(Arc::new(Mutex::new(db))))
    }

    fn db(&self) -> MutexGuard<'_, Connection> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn categories(&self) -> Result<Vec<(u32, String)>> {
        let db = self.db();
        let mut query = db.prepare("SELECT id, name FROM categories ORDER BY id")?;
        query.query_map([], |row| row.try_into())?.collect()
    }

    /// All events, or the one with this id.
    pub fn events(&self, id: Option<u32>) -> Result<Vec<Event>> {
        let db = self.db();
        let mut query = db.prepare("SELECT * FROM events WHERE ?1 IS NULL OR id = ?1 ORDER BY id")?;
        query.query_map([id], |row| read_event(&db, row))?.collect()
    }

    pub fn find(&self, slug: &str) -> Result<Option<u32>> {
        self.db().query_row("SELECT id FROM events WHERE slug = ?1", [slug], |row| row.get(0)).optional()
    }

    pub fn save(&self, event: &Event) -> Result<(), Errors> {
        let poster = event.poster.as_ref().map(Upload::bytes).transpose().map_err(Issue::internal)?;
        write_event(&mut self.db(), event, poster.as_deref()).map_err(|error| issue(error).into())
    }
}

/// Turns a unique constraint's failure into an issue at its field. The schema checks the address
/// too, but another request may take it between that check and this write.
fn issue(error: Error) -> Issue {
    match &error {
        Error::SqliteFailure(code, Some(message))
            if code.extended_code.get() == ffi::SQLITE_CONSTRAINT_UNIQUE =>
        {
            if message.contains("events.slug") {
                Issue::new("taken").with_message("is taken by another event").at("slug")
            } else {
                Issue::new("taken").with_message("is taken by another event on that day").at("name")
            }
        }
        Error::QueryReturnedNoRows => Issue::new("gone").with_message("This event no longer exists."),
        _ => Issue::internal(error),
    }
}

fn write_event(db: &mut Connection, event: &Event, poster: Option<&[u8]>) -> Result<()> {
    let db = db.transaction()?;
    // A page can't be given a file to send again, so an edit without one keeps the old poster.
    let statement = match event.id {
        None => "INSERT INTO events VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14, ?15) RETURNING id",
        Some(_) => {
            "UPDATE events SET name = ?2, slug = ?3, first_day = ?4, last_day = ?5, is_online = ?6, venue = ?7,
                link = ?8, category = ?9, contact = ?10, capacity = ?11, description = ?12, listed = ?13,
                poster_type = coalesce(?14, poster_type), poster = coalesce(?15, poster)
             WHERE id = ?1 RETURNING id"
        }
    };
    let values = params![
        event.id,
        event.name,
        event.slug,
        event.start,
        event.end,
        matches!(event.format, Format::Online),
        event.venue,
        event.link,
        event.category,
        event.contact,
        event.capacity,
        event.description,
        event.listed,
        event.poster.as_ref().map(Upload::media_type),
        poster,
    ];
    let id: u32 = db.query_row(statement, values, |row| row.get(0))?;
    db.execute("DELETE FROM tickets WHERE event = ?1", [id])?;
    for Ticket { name, price, seats, perks } in &event.tickets {
        db.execute("INSERT INTO tickets VALUES (NULL, ?1, ?2, ?3, ?4)", params![id, name, price, seats])?;
        let ticket = db.last_insert_rowid();
        for perk in perks {
            db.execute("INSERT INTO perks VALUES (NULL, ?1, ?2)", params![ticket, perk])?;
        }
    }
    db.commit()
}

fn read_event(db: &Connection, row: &Row<'_>) -> Result<Event> {
    let id: u32 = row.get("id")?;
    let mut tickets = db.prepare("SELECT * FROM tickets WHERE event = ?1 ORDER BY id")?;
    let poster = row.get::<_, Option<String>>("poster_type")?.zip(row.get::<_, Option<Vec<u8>>>("poster")?);
    Ok(Event {
        id: Some(id),
        name: row.get("name")?,
        slug: row.get("slug")?,
        start: row.get("first_day")?,
        end: row.get("last_day")?,
        format: if row.get("is_online")? { Format::Online } else { Format::InPerson },
        venue: row.get("venue")?,
        link: row.get("link")?,
        category: row.get("category")?,
        contact: row.get("contact")?,
        capacity: row.get("capacity")?,
        tickets: tickets.query_map([id], |row| read_ticket(db, row))?.collect::<Result<_>>()?,
        description: row.get("description")?,
        poster: poster.map(|(media_type, content)| Upload::new("poster", &media_type, content)),
        listed: row.get("listed")?,
    })
}

fn read_ticket(db: &Connection, row: &Row<'_>) -> Result<Ticket> {
    let mut perks = db.prepare("SELECT name FROM perks WHERE ticket = ?1 ORDER BY id")?;
    Ok(Ticket {
        name: row.get("name")?,
        price: row.get("price")?,
        seats: row.get("seats")?,
        perks: perks.query_map([row.get::<_, i64>("id")?], |row| row.get(0))?.collect::<Result<_>>()?,
    })
}

// These two are how the extractor gets the schema's contexts.

impl FromRef<Store> for Directory {
    fn from_ref(store: &Store) -> Self {
        let store = store.clone();
        Self(Arc::new(move |slug| {
            let found = store.find(&slug).inspect_err(|error| eprintln!("error: {error}"));
            Box::pin(std::future::ready(found.ok().flatten()))
        }))
    }
}

impl FromRef<Store> for Categories {
    /// `FromRef` can't fail. Without categories, no event is accepted.
    fn from_ref(store: &Store) -> Self {
        Self(store.categories().inspect_err(|error| eprintln!("error: {error}")).unwrap_or_default())
    }
}
