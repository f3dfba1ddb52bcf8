-- Format 2: records may be those of boards, with findings.

-- The ids under which an earlier release stored a report that is now known to be another source's.
CREATE TABLE former_ids (
    former TEXT PRIMARY KEY,
    accident TEXT NOT NULL
) WITHOUT ROWID;

-- Rows of format 1 lack the conditions, so no table counts as known: ingesting it again adds them.
DELETE FROM fra_files;
DELETE FROM fra_superseded;
