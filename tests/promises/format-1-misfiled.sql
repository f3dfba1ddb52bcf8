-- A store as release 1.0.0 made it: an invented TSB report, which it took for the ICC's, and one correction.
-- Never change this file.
PRAGMA application_id = 1380010316;
PRAGMA user_version = 1;
PRAGMA journal_mode = WAL;
BEGIN;
CREATE TABLE revisions (
    revision INTEGER PRIMARY KEY,
    token TEXT NOT NULL DEFAULT (hex(randomblob(8)))
);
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
CREATE TABLE fra_rows (
    accident TEXT NOT NULL UNIQUE,
    lead TEXT NOT NULL,        -- the lead report's railroad, number and date, which outlast a change of key
    file TEXT NOT NULL,        -- the name of the file that last changed them
    digests TEXT NOT NULL,     -- of every file that has told of the accident, separated by spaces
    rows BLOB NOT NULL         -- JSON, those of the latest ingest first
);
CREATE TABLE fra_files (digest TEXT PRIMARY KEY) WITHOUT ROWID;
CREATE TABLE fra_superseded (
    digest TEXT NOT NULL,
    successor TEXT NOT NULL,
    PRIMARY KEY (digest, successor)
) WITHOUT ROWID;
CREATE TABLE corrections (
    sequence INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    accident TEXT NOT NULL,
    time TEXT NOT NULL,
    correction TEXT NOT NULL,  -- JSON
    problem TEXT               -- why it did not apply when the accident was last derived
);
CREATE TABLE accidents (
    serial INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    source TEXT NOT NULL,
    record TEXT NOT NULL,
    text TEXT NOT NULL
);
CREATE TABLE tallies (source TEXT PRIMARY KEY, accidents INTEGER NOT NULL) WITHOUT ROWID;
CREATE VIRTUAL TABLE search USING fts5 (text, content = accidents, content_rowid = serial, tokenize = porter);
CREATE TABLE changes (
    accident TEXT PRIMARY KEY,
    revision INTEGER NOT NULL
) WITHOUT ROWID;
INSERT INTO revisions VALUES (1,'6C46BFB48D11F470');
INSERT INTO revisions VALUES (2,'68EF650A026EC285');
INSERT INTO revisions VALUES (3,'AFA099138CBDEDA4');
INSERT INTO sources VALUES (1,'icc-2009-03-03-tarnwick','upload:tarnwick.txt','8e4f1ee103c9bda9ce504dc78865933049a5130856403992ff47ac767226c0c5',NULL,'2009-03-03','Railway Investigation Report R09M0901

Main-track collision
Canadian National
Freight train 411
Mile 12.5, Alder Subdivision
Near Tarnwick, New Brunswick

3 March 2009

Summary

On 3 March 2009, at about 0515 Atlantic Standard Time, freight train 411 passed Signal 125, which was displaying a Stop indication, and struck the side of train 302. There were no injuries.

Factual information

The investigation of the accident began on the same day. The crew of train 411 consisted of a locomotive engineer and a conductor. The locomotive engineer had 12 years of experience, and had been on duty for 9 hours. Signal 125 displayed a Stop indication. A broken wheel had derailed a car here in 1998.

Findings as to causes and contributing factors

1. The locomotive engineer of train 411 was fatigued, and as a result he did not see the approach signal.
2. Train 411 passed Signal 125 at Stop by 300 feet and struck train 302.
3. The crew did not call the signals to each other, contrary to Rule 34 of the Canadian Rail Operating Rules.

Findings as to risk

Without a rule that limits hours of duty, crews may work while fatigued.

Safety action

None was taken.
','{"id":"icc-2009-03-03-tarnwick","file":"tarnwick.txt","source":"icc","retelling":false,"number":null,"incident_key":null,"date":"2009-03-03","time":null,"place":"Tarnwick","county":null,"state":"NB","kind":"side collision","killed":0,"injured":0,"damage":null,"weather":null,"operation":null,"track":null,"cause":null,"railroads":[],"trains":[{"number":"411","railroad":null,"service":"freight","direction":null,"engines":[],"consist":null,"speed":null},{"number":"302","railroad":null,"service":null,"direction":null,"engines":[],"consist":null,"speed":null}],"signals":[{"name":"125","function":null,"type":null,"railroad":null,"aspects":[],"evidence":[{"quote":"On 3 March 2009, at about 0515 Atlantic Standard Time, freight train 411 passed Signal 125, which was displaying a Stop indication, and struck the side of train 302.","start":178,"end":343,"section":"opening","page":null}]},{"name":"approach signal","function":"approach","type":null,"railroad":null,"aspects":[],"evidence":[{"quote":"The locomotive engineer of train 411 was fatigued, and as a result he did not see the approach signal.","start":747,"end":849,"section":"description","page":null}]}],"observations":[{"signal":"125","shown":"stop","by":"report","evidence":[{"quote":"On 3 March 2009, at about 0515 Atlantic Standard Time, freight train 411 passed Signal 125, which was displaying a Stop indication, and struck the side of train 302.","start":178,"end":343,"section":"opening","page":null}],"witness":null,"train":"411"},{"signal":"125","shown":"stop","by":"report","evidence":[{"quote":"Signal 125 displayed a Stop indication.","start":607,"end":646,"section":"description","page":null}],"witness":null,"train":"411"}],"installations":[],"safeguards":[],"rules":[{"id":"r1","number":"34","railroad":null,"text":null,"standard":"calling-signals","violated":true,"evidence":[{"quote":"3. The crew did not call the signals to each other, contrary to Rule 34 of the Canadian Rail Operating Rules.","start":923,"end":1032,"section":"description","page":null}]}],"people":[{"id":"p1","role":"engineer","name":null,"title":"locomotive engineer","train":"411","injury":null,"statements":[]}],"recommendations":[],"factors":[],"links":[],"warnings":["the text seems to be cut short: it ends before the findings","no stated cause found"],"corrections":[]}');
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES ('sources',1);
INSERT INTO corrections VALUES (1,'f9df04b0','icc-2009-03-03-tarnwick','2027-01-02T10:27:24Z','{"id":"f9df04b0","accident":"icc-2009-03-03-tarnwick","action":"set","time":"2027-01-02T10:27:24Z","note":"Checked.","field":"weather","value":"sleet","date":"2009-03-03","place":"Tarnwick"}',NULL);
INSERT INTO accidents VALUES (1,'icc-2009-03-03-tarnwick','icc','{"id":"icc-2009-03-03-tarnwick","file":"tarnwick.txt","source":"icc","retelling":false,"number":null,"incident_key":null,"date":"2009-03-03","time":null,"place":"Tarnwick","county":null,"state":"NB","kind":"side collision","killed":0,"injured":0,"damage":null,"weather":"sleet","operation":null,"track":null,"cause":null,"railroads":[],"trains":[{"number":"411","railroad":null,"service":"freight","direction":null,"engines":[],"consist":null,"speed":null},{"number":"302","railroad":null,"service":null,"direction":null,"engines":[],"consist":null,"speed":null}],"signals":[{"name":"125","function":null,"type":null,"railroad":null,"aspects":[],"evidence":[{"quote":"On 3 March 2009, at about 0515 Atlantic Standard Time, freight train 411 passed Signal 125, which was displaying a Stop indication, and struck the side of train 302.","start":178,"end":343,"section":"opening","page":null}]},{"name":"approach signal","function":"approach","type":null,"railroad":null,"aspects":[],"evidence":[{"quote":"The locomotive engineer of train 411 was fatigued, and as a result he did not see the approach signal.","start":747,"end":849,"section":"description","page":null}]}],"observations":[{"signal":"125","shown":"stop","by":"report","evidence":[{"quote":"On 3 March 2009, at about 0515 Atlantic Standard Time, freight train 411 passed Signal 125, which was displaying a Stop indication, and struck the side of train 302.","start":178,"end":343,"section":"opening","page":null}],"witness":null,"train":"411"},{"signal":"125","shown":"stop","by":"report","evidence":[{"quote":"Signal 125 displayed a Stop indication.","start":607,"end":646,"section":"description","page":null}],"witness":null,"train":"411"}],"installations":[],"safeguards":[],"rules":[{"id":"r1","number":"34","railroad":null,"text":null,"standard":"calling-signals","violated":true,"evidence":[{"quote":"3. The crew did not call the signals to each other, contrary to Rule 34 of the Canadian Rail Operating Rules.","start":923,"end":1032,"section":"description","page":null}]}],"people":[{"id":"p1","role":"engineer","name":null,"title":"locomotive engineer","train":"411","injury":null,"statements":[]}],"recommendations":[],"factors":[],"links":[],"warnings":["the text seems to be cut short: it ends before the findings","no stated cause found"],"corrections":[{"id":"f9df04b0","change":"set weather to sleet","time":"2027-01-02T10:27:24Z","note":"Checked.","factor":null}]}','Railway Investigation Report R09M0901

Main-track collision
Canadian National
Freight train 411
Mile 12.5, Alder Subdivision
Near Tarnwick, New Brunswick

3 March 2009

Summary

On 3 March 2009, at about 0515 Atlantic Standard Time, freight train 411 passed Signal 125, which was displaying a Stop indication, and struck the side of train 302. There were no injuries.

Factual information

The investigation of the accident began on the same day. The crew of train 411 consisted of a locomotive engineer and a conductor. The locomotive engineer had 12 years of experience, and had been on duty for 9 hours. Signal 125 displayed a Stop indication. A broken wheel had derailed a car here in 1998.

Findings as to causes and contributing factors

1. The locomotive engineer of train 411 was fatigued, and as a result he did not see the approach signal.
2. Train 411 passed Signal 125 at Stop by 300 feet and struck train 302.
3. The crew did not call the signals to each other, contrary to Rule 34 of the Canadian Rail Operating Rules.

Findings as to risk

Without a rule that limits hours of duty, crews may work while fatigued.

Safety action

None was taken.
');
INSERT INTO tallies VALUES ('icc',1);
DELETE FROM search_data;
INSERT INTO search_data VALUES (1,X'018148');
INSERT INTO search_data VALUES (10,X'000000000101010001010101');
INSERT INTO search_data VALUES (137438953473,X'0000042D05303035313501022101013101027C02013201040F4C03013501062A3E310203393938010274010132010481100203303039010419070101330108170781050202303001048119030132010437690201340104812D0103343131010A0D1C27381201013501021001013901026301016101102E230617050719340204626F7574010220020463636964010242030474696F6E0104814602046C64657201021102026E64010C31230D1E0E1802077070726F6163680104810E020173010676123102017401041F7903046C616E7401022201046265656E01025F030367616E0102430205726F6B656E01026C0307756E737769636B01021602017901048118010463616C6C0104812403066E616469616E01060981290301720102710302757301027802056F6C6C697301020803076E647563746F7201025404047369737401024D040574726172690104812A06046962757401027A02037265770106495A2101036461690102470205657261696C01026F020269640106810A1A030573706C616901042D3C0203757469010461600104656163680104812802046E67696E010651082A0205787065726901025C0106666163746F7201027B050375616C01023C030474696775010681044202036565740104811A0203696E640104754102026F72010262020672656967687401040B1C01036861640106580812020165010481090302726501027202036F75720104645B0102696E01027303036469630104303C0304666F726D01023D03046A75726901023B03067665737469670104033E01056C696D69740104813C02066F636F6D6F74010650082A01036D61690104814104016E0102060303726368010418070203696C6501020E01066E6174696F6E01020A020365617201021303017701021502016F01023A03026E65010481470301740106810B1A01026F660110350D0C060F27301202016E01061B2B1E020370657201048132020474686572010481290104706173730104286D01087230396D30393031010205020361696C010481310503776169010202020565706F7274010204030473756C7401048108020369736B010481370203756C650108812C090901067361666574690104814503026D65010246020265650104810C02036964650102340304676E616C010A293E2C0714020774616E6461726401022303026F7001062F3C3003047275636B0104326C02077562646976697301021203056D6D61726901021A010574616B656E010481490306726E7769636B01021402036861740104813B0301650116330D0506050F2A1215070C040272650102380203696D6501022402016F01087732060D02047261636B0102070402696E010E0C1C121738120E0102776101062C5947020365726501023902046865656C01026D030369636801022B04026C650104814302066974686F75740104813802036F726B0104814201047965617201025A0409060708080709090807070C06060D09090A090C0D08070909080A0C070A0D06070A0C090B090A080A090B090A0B0A0B080B0909070C0A070709070909090C0B0D090609080B08060608080E08090A0A0D09080A0A090B0C0708080D0C090A0C0A0B0B0910070809090D09080908080C09');
DELETE FROM search_idx;
INSERT INTO search_idx VALUES (1,X'',2);
DELETE FROM search_docsize;
INSERT INTO search_docsize VALUES (1,X'8148');
DELETE FROM search_config;
INSERT INTO search_config VALUES ('version',4);
INSERT INTO changes VALUES ('icc-2009-03-03-tarnwick',3);
CREATE INDEX sources_by_accident ON sources (accident);
CREATE INDEX sources_by_file ON sources (file_digest);
CREATE INDEX sources_by_number ON sources (number) WHERE number IS NOT NULL;
CREATE INDEX sources_by_date ON sources (date) WHERE date IS NOT NULL;
CREATE INDEX fra_rows_by_lead ON fra_rows (lead);
CREATE INDEX corrections_by_accident ON corrections (accident);
CREATE TRIGGER tally_added AFTER INSERT ON accidents BEGIN
    INSERT INTO tallies VALUES (new.source, 1) ON CONFLICT DO UPDATE SET accidents = accidents + 1;
END;
CREATE TRIGGER tally_removed AFTER DELETE ON accidents BEGIN
    UPDATE tallies SET accidents = accidents - 1 WHERE source = old.source;
END;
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
CREATE INDEX changes_by_revision ON changes (revision);
COMMIT;
