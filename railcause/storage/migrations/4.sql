-- Format 4: the store holds train-miles.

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
