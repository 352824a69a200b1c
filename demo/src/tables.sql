PRAGMA foreign_keys = ON;

CREATE TABLE IF NOT EXISTS categories (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL
);
INSERT OR IGNORE INTO categories VALUES (1, 'Music'), (2, 'Food & drink'), (3, 'Talks'), (4, 'Sport');

CREATE TABLE IF NOT EXISTS events (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    slug TEXT NOT NULL UNIQUE,
    first_day TEXT NOT NULL,
    last_day TEXT NOT NULL,
    is_online INTEGER NOT NULL,
    venue TEXT,
    link TEXT,
    category INTEGER NOT NULL REFERENCES categories,
    contact TEXT NOT NULL,
    capacity INTEGER NOT NULL,
    description TEXT,
    listed INTEGER NOT NULL,
    poster_type TEXT,
    poster BLOB,
    UNIQUE (name, first_day)
);

CREATE TABLE IF NOT EXISTS tickets (
    id INTEGER PRIMARY KEY,
    event INTEGER NOT NULL REFERENCES events,
    name TEXT NOT NULL,
    price REAL NOT NULL,
    seats INTEGER NOT NULL
);

CREATE TABLE IF NOT EXISTS perks (
    id INTEGER PRIMARY KEY,
    ticket INTEGER NOT NULL REFERENCES tickets ON DELETE CASCADE,
    name TEXT NOT NULL
);
