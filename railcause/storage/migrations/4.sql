-- Format 4: the store holds train-miles, and keeps each text and record once. Records and FRA rows are compressed as
-- they are written (packing.py), and those of earlier formats stay plain until a rebuild.

-- The copy of a report that is shown lends its text, and its record if no correction has changed that, to the row of
-- `accidents` with the serial `shown_as`. Its own column is then empty, and gets the value back before that row changes.
ALTER TABLE sources ADD COLUMN shown_as INTEGER;
CREATE INDEX sources_by_shown ON sources (shown_as) WHERE shown_as IS NOT NULL;
CREATE VIEW copies AS
    SELECT sequence, accident, number, date, iif(sources.text = '', accidents.text, sources.text) AS text,
           iif(sources.record = '', accidents.record, sources.record) AS record
    FROM sources LEFT JOIN accidents ON serial = shown_as;
CREATE TRIGGER return_before_change BEFORE UPDATE ON accidents BEGIN
    UPDATE sources SET text = old.text, record = iif(record = '', old.record, record), shown_as = NULL
    WHERE shown_as = old.serial;
END;
CREATE TRIGGER return_before_removal BEFORE DELETE ON accidents BEGIN
    UPDATE sources SET text = old.text, record = iif(record = '', old.record, record), shown_as = NULL
    WHERE shown_as = old.serial;
END;

-- FRA Form 55: one row for each month in which a railroad, known by its FRA code, reported any.
CREATE TABLE train_miles (
    railroad TEXT NOT NULL,
    year INTEGER NOT NULL,
    month INTEGER NOT NULL,
    miles INTEGER NOT NULL,
    PRIMARY KEY (railroad, year, month)
) WITHOUT ROWID;

-- Which of the tables in fra_files gave train-miles.
CREATE TABLE train_mile_files (digest TEXT PRIMARY KEY) WITHOUT ROWID;

-- Rows of earlier formats lack their web address, so no table counts as known: ingesting it again adds that.
DELETE FROM fra_files;
DELETE FROM fra_superseded;
