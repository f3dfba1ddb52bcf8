-- Format 3: the store knows which edition of the reader made its oldest record. Those before format 3 count as 1.

CREATE TABLE reader (edition INTEGER NOT NULL);
INSERT INTO reader VALUES (1);
