"""FRA Form 6180.54 tables: a file's sheets -> `table` of rows by accident -> `accident`."""
