"""FRA Form 6180.54 tables: file -> `sheets` -> `table` of rows by accident -> `accident`."""
