-- Store format 1.

CREATE TABLE store (
    uuid TEXT NOT NULL,        -- ties an index to the file that it was built from
    revision INTEGER NOT NULL  -- rises with every change
);

-- Every distinct text that was ingested. Several may tell of one accident.
CREATE TABLE sources (
    sequence INTEGER PRIMARY KEY AUTOINCREMENT,
    accident TEXT NOT NULL,
    origin TEXT NOT NULL,
    file_digest TEXT NOT NULL,
    text TEXT NOT NULL,
    record TEXT NOT NULL       -- JSON: what the reader made of this text
);
CREATE INDEX sources_by_accident ON sources (accident);
CREATE INDEX sources_by_file ON sources (file_digest);

-- What is shown and counted for each accident, derived from its sources.
CREATE TABLE accidents (
    serial INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    source TEXT NOT NULL,
    number INTEGER,
    date TEXT,
    record TEXT NOT NULL,
    text TEXT NOT NULL
);
CREATE INDEX accidents_by_number ON accidents (number);
CREATE INDEX accidents_by_date ON accidents (source, date);

-- The revision at which each accident last changed or was removed: what an index needs to catch up.
CREATE TABLE changes (
    accident TEXT PRIMARY KEY,
    revision INTEGER NOT NULL
) WITHOUT ROWID;
CREATE INDEX changes_by_revision ON changes (revision);
