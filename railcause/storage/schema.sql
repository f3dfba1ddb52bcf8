-- Store format 1. The scripts in migrations/ make each later format of it, for new stores as for old ones.

-- One row for each change. The random token ties an index to the very state that it was built from, so that a
-- restored backup or a copy that has gone its own way is never served from the wrong index.
CREATE TABLE revisions (
    revision INTEGER PRIMARY KEY,
    token TEXT NOT NULL DEFAULT (hex(randomblob(8)))
);

-- Every distinct text that was ingested. Several may tell of one accident.
CREATE TABLE sources (
    sequence INTEGER PRIMARY KEY AUTOINCREMENT,
    accident TEXT NOT NULL,
    origin TEXT NOT NULL,      -- where it came from; a new text from the same place replaces it
    file_digest TEXT NOT NULL,
    number INTEGER,            -- number and date serve to find other copies of a report
    date TEXT,
    text TEXT NOT NULL,
    record TEXT NOT NULL       -- JSON: what the reader made of this text
);
CREATE INDEX sources_by_accident ON sources (accident);
CREATE INDEX sources_by_file ON sources (file_digest);
CREATE INDEX sources_by_number ON sources (number) WHERE number IS NOT NULL;
CREATE INDEX sources_by_date ON sources (date) WHERE date IS NOT NULL;

-- The Form 54 rows of each FRA accident, with the fields that are used as the files gave them.
CREATE TABLE fra_rows (
    accident TEXT NOT NULL UNIQUE,
    lead TEXT NOT NULL,        -- the lead report's railroad, number and date, which outlast a change of key
    file TEXT NOT NULL,        -- the name of the file that last changed them
    digests TEXT NOT NULL,     -- of every file that has told of the accident, separated by spaces
    rows BLOB NOT NULL         -- JSON, those of the latest ingest first
);
CREATE INDEX fra_rows_by_lead ON fra_rows (lead);

-- The tables that went in with no bad row, and so need not be read again...
CREATE TABLE fra_files (digest TEXT PRIMARY KEY) WITHOUT ROWID;

-- ...unless one of their accidents has since been changed by another table, or removed (successor '').
CREATE TABLE fra_superseded (
    digest TEXT NOT NULL,
    successor TEXT NOT NULL,
    PRIMARY KEY (digest, successor)
) WITHOUT ROWID;

-- Users' corrections. They outlive the accident that they are about.
CREATE TABLE corrections (
    sequence INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    accident TEXT NOT NULL,
    time TEXT NOT NULL,
    correction TEXT NOT NULL,  -- JSON
    problem TEXT               -- why it did not apply when the accident was last derived
);
CREATE INDEX corrections_by_accident ON corrections (accident);

-- What is shown and counted for each accident, derived from its sources and corrections.
CREATE TABLE accidents (
    serial INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    source TEXT NOT NULL,
    record TEXT NOT NULL,
    text TEXT NOT NULL
);

CREATE TABLE tallies (source TEXT PRIMARY KEY, accidents INTEGER NOT NULL) WITHOUT ROWID;
CREATE TRIGGER tally_added AFTER INSERT ON accidents BEGIN
    INSERT INTO tallies VALUES (new.source, 1) ON CONFLICT DO UPDATE SET accidents = accidents + 1;
END;
CREATE TRIGGER tally_removed AFTER DELETE ON accidents BEGIN
    UPDATE tallies SET accidents = accidents - 1 WHERE source = old.source;
END;

CREATE VIRTUAL TABLE search USING fts5 (text, content = accidents, content_rowid = serial, tokenize = porter);
CREATE TRIGGER search_added AFTER INSERT ON accidents BEGIN
    INSERT INTO search (rowid, text) VALUES (new.serial, new.text);
END;
CREATE TRIGGER search_removed AFTER DELETE ON accidents BEGIN
    INSERT INTO search (search, rowid, text) VALUES ('delete', old.serial, old.text);
END;
CREATE TRIGGER search_changed AFTER UPDATE ON accidents WHEN old.text != new.text BEGIN
    INSERT INTO search (search, rowid, text) VALUES ('delete', old.serial, old.text);
    INSERT INTO search (rowid, text) VALUES (new.serial, new.text);
END;

-- The revision at which each accident last changed or was removed: what an index needs to catch up.
CREATE TABLE changes (
    accident TEXT PRIMARY KEY,
    revision INTEGER NOT NULL
) WITHOUT ROWID;
CREATE INDEX changes_by_revision ON changes (revision);
