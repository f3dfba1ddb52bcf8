-- A format-1 store: three samples, an invented FRA accident and six corrections. Never change this file.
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
CREATE INDEX sources_by_accident ON sources (accident);
CREATE INDEX sources_by_file ON sources (file_digest);
CREATE INDEX sources_by_number ON sources (number) WHERE number IS NOT NULL;
CREATE INDEX sources_by_date ON sources (date) WHERE date IS NOT NULL;
CREATE TABLE fra_rows (
    accident TEXT NOT NULL UNIQUE,
    lead TEXT NOT NULL,        -- the lead report's railroad, number and date, which outlast a change of key
    file TEXT NOT NULL,        -- the name of the file that last changed them
    digests TEXT NOT NULL,     -- of every file that has told of the accident, separated by spaces
    rows BLOB NOT NULL         -- JSON, those of the latest ingest first
);
CREATE INDEX fra_rows_by_lead ON fra_rows (lead);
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
CREATE INDEX corrections_by_accident ON corrections (accident);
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
CREATE TABLE changes (
    accident TEXT PRIMARY KEY,
    revision INTEGER NOT NULL
) WITHOUT ROWID;
CREATE INDEX changes_by_revision ON changes (revision);
INSERT INTO revisions VALUES (1, 'E643792658DD2B8E');
INSERT INTO revisions VALUES (2, '51B6F058AF872491');
INSERT INTO revisions VALUES (3, 'C54BAB4EC8EDB436');
INSERT INTO revisions VALUES (4, '01998AF6B8025A65');
INSERT INTO revisions VALUES (5, '6DABB1EFE13A0B0C');
INSERT INTO revisions VALUES (6, 'FDC8A8C87E9858C3');
INSERT INTO revisions VALUES (7, 'E783969F79D98E6D');
INSERT INTO revisions VALUES (8, '7EE4FFC17EF81AD7');
INSERT INTO revisions VALUES (9, '4C5F936CAEE4637E');
INSERT INTO revisions VALUES (10, '547A70EB6BBFA3D8');
INSERT INTO revisions VALUES (11, '8B54350F64EA5A6F');
INSERT INTO revisions VALUES (12, 'C292B7EE496C768D');
INSERT INTO sources VALUES (1, 'icc-2499', 'upload:1941-grand-trunk.txt', 'f4d6219ac04c0a81d71c200f526e89836540215408ec19ab552393b4ee32d93a', 2499, '1941-05-05', 'RETELLING: this is a retelling written for railcause, not the Commission''s text.

INTERSTATE COMMERCE COMMISSION

INVESTIGATION NO. 2499
THE PENNSYLVANIA RAILROAD COMPANY
ACCIDENT AT GRAND TRUNK, IND., ON MAY 5, 1941

SUMMARY

Railroad: Pennsylvania
Date: May 5, 1941
Location: Grand Trunk, Ind.
Kind of accident: Derailment
Train involved: Passenger
Train number: 44
Engine numbers: 5392-5364
Consist: 15 cars
Speed: 6-12 m. p. h.
Operation: Interlocking
Track: Double; tangent; falling 0.38 percent eastward
Weather: Clear
Time: 12:11 a. m.
Casualties: 1 injured
Cause: Failure to slow the train as the interlocking signal indications required

On May 5, 1941, there was a passenger-train derailment on the Pennsylvania Railroad at Grand Trunk, Ind., which resulted in injury to one employee.

Location and Method of Operation

The Fort Wayne Division has two tracks here, worked under automatic block signals, and allows passenger trains 80 miles per hour. The Grand Trunk Western (G. T. W.) crosses it and runs the electro-mechanical interlocking that guards the crossing. The whole plant is equipped with electric switch locking. Pennsylvania routes also have approach locking, and G. T. W. routes have time locking.

An eastbound train meets approach signal 4288 first, 9,536 feet before derail 22, and then home signal 5, only 27 feet before it. Both are position-light signals.

Signal	Aspect	Indication	Name
4288	45 degrees	Slow at once to half the authorized speed; be ready to stop at the next signal.	Approach-Signal
5	Horizontal	Stop.	Stop-Signal

The operating rules and the timetable instruction cited are paraphrased here:

27. A position-light signal that has lost lights does not count as imperfectly displayed so long as it can still be read correctly.

34. Engineman and fireman must name to each other, on sight, the indication of any fixed signal that affects their train.

D1102. Signals are called by their rule-book names, with the word "Signal" left off.

Description of Accident

No. 44, an eastbound passenger train of two engines and 15 steel cars, left Chicago on time at 11:20 p. m. It went by signal 4288 at about 70 miles per hour, overran signal 5, which displayed stop, and ran off the open derail at 6 to 12 miles per hour. The engines and the leading truck of the head car came to rest upright on the ties. The second engine''s engineman was injured. It was 12:11 a. m., in clear weather.

Summary of Evidence

Engineman Bandt, on the leading engine, said that signal 4288 displayed proceed, with every light burning, until he passed it. Alarmed at seeing a G. T. W. train near the crossing, he made a 15-pound reduction, then went to emergency when the home signal came into view at stop. He said the brakes had been tested and had worked properly.

Fireman Wells, with him, said that signal 4288 displayed proceed when he called it from about 3/4 mile away. He then turned to firing by hand.

Engineman Carrier, on the second engine, also said that signal 4288 displayed proceed with no light missing. An injector took his attention for a moment, but he looked again before the signal was reached. Fireman Crosby said that smoke on his side kept him from seeing that signal.

Conductor Eme said that he noticed only an emergency application, and that the brakes passed a later test at Hobart. Front Brakeman Alford recalled unusually hard braking. Flagman Romary had nothing material to add.

Engineman Rook and Fireman Page, of G. T. W. No. 6, said that both of their signals were green before they reached them.

Leverman Blum said that the route had stayed lined for the G. T. W. since a freight went through at 11:56 p. m. No. 6 cleared at 12:11 a. m., and he had only begun to set up the route for No. 44 when it derailed.

Signal Maintainer Holst, Assistant Signal Supervisor Burns and Signal Maintainer Warner each found the levers normal and signal 5 at stop. Inspector Marquardt found a broken filament in the bottom lamp of signal 4288''s approach aspect. Supervisor McFarland said that a freight crew passing at 10:35 p. m. had reported that lamp out, and that his tests of the locking, relays and wiring showed no fault. Foreman McMaken believed that signal 4288 displayed approach.

Discussion

With the route set for the G. T. W., the plant is arranged to hold the derail open, signal 5 at stop and signal 4288 at approach. The route could not have been given to No. 44 and then taken away: the time release ran 3 minutes 52 seconds, while the train probably covered the approach circuit in about 3 minutes 39 seconds.

The Commission''s inspectors joined in testing the apparatus, and signal 4288 worked correctly through 56 hours of watching. Some line wires had bare spots, but there was no short circuit. The tests found nothing that could have made signal 4288 display a false proceed while the G. T. W. had the route. In a braking trial, a like train needed 2,243 feet to stop in emergency from 70 miles per hour; the home signal comes into view at 2,045 feet.

One lamp in the approach aspect of signal 4288 was burned out, although the rules still let a crew accept that aspect. With that lamp dark the row had two lights in place of three and was much shorter, and the three men who reported seeing it probably misread the approach aspect as proceed. Glare from the firebox may possibly have hindered a correct reading, as the leading fireman was at work on his fire. Had the stoker engine been in front, its fireman would have been free to watch the signal throughout.

Cause

The interlocking signals called for No. 44 to slow down and stop, and the derailment was caused by failure to obey those signals.

Dated at Washington, D. C., June 16, 1941.
', '{"id":"icc-2499","file":"1941-grand-trunk.txt","source":"icc","retelling":true,"number":2499,"incident_key":null,"date":"1941-05-05","time":"00:11","place":"Grand Trunk","county":null,"state":"IN","kind":"derailment","killed":0,"injured":1,"damage":null,"weather":"clear","operation":"Interlocking","track":"Double; tangent; falling 0.38 percent eastward","cause":"The interlocking signals called for No. 44 to slow down and stop, and the derailment was caused by failure to obey those signals","railroads":[{"name":"Pennsylvania Railroad"}],"trains":[{"number":"44","railroad":"Pennsylvania Railroad","service":"passenger","direction":"east","engines":["5392","5364"],"consist":"15 cars","speed":"6-12 m. p. h."}],"signals":[{"name":"4288","function":"approach","type":"position-light","railroad":"Pennsylvania Railroad","aspects":[{"aspect":"45 degrees","indication":"Slow at once to half the authorized speed; be ready to stop at the next signal.","name":"Approach-Signal"}],"evidence":[{"quote":"An eastbound train meets approach signal 4288 first, 9,536 feet before derail 22, and then home signal 5, only 27 feet before it.","start":1223,"end":1352,"section":"location","page":null},{"quote":"4288\t45 degrees\tSlow at once to half the authorized speed; be ready to stop at the next signal.\tApproach-Signal","start":1417,"end":1528,"section":"location","page":null}]},{"name":"5","function":"home","type":"position-light","railroad":"Pennsylvania Railroad","aspects":[{"aspect":"Horizontal","indication":"Stop.","name":"Stop-Signal"}],"evidence":[{"quote":"An eastbound train meets approach signal 4288 first, 9,536 feet before derail 22, and then home signal 5, only 27 feet before it.","start":1223,"end":1352,"section":"location","page":null},{"quote":"5\tHorizontal\tStop.\tStop-Signal","start":1529,"end":1559,"section":"location","page":null}]}],"observations":[{"signal":"5","shown":"stop","by":"report","evidence":[{"quote":"It went by signal 4288 at about 70 miles per hour, overran signal 5, which displayed stop, and ran off the open derail at 6 to 12 miles per hour.","start":2114,"end":2259,"section":"description","page":null}],"witness":null,"train":"44"},{"signal":"4288","shown":"proceed","by":"witness","evidence":[{"quote":"Engineman Bandt, on the leading engine, said that signal 4288 displayed proceed, with every light burning, until he passed it.","start":2447,"end":2573,"section":"evidence","page":null}],"witness":"p1","train":"44"},{"signal":"4288","shown":"proceed","by":"witness","evidence":[{"quote":"Fireman Wells, with him, said that signal 4288 displayed proceed when he called it from about 3/4 mile away.","start":2787,"end":2895,"section":"evidence","page":null}],"witness":"p2","train":"44"},{"signal":"4288","shown":"proceed","by":"witness","evidence":[{"quote":"Engineman Carrier, on the second engine, also said that signal 4288 displayed proceed with no light missing.","start":2931,"end":3039,"section":"evidence","page":null}],"witness":"p3","train":"44"}],"installations":[{"kind":"interlocking","name":null,"type":"electro-mechanical","evidence":[{"quote":"The Grand Trunk Western (G. T. W.) crosses it and runs the electro-mechanical interlocking that guards the crossing.","start":960,"end":1076,"section":"location","page":null}]},{"kind":"derail","name":"22","type":null,"evidence":[{"quote":"An eastbound train meets approach signal 4288 first, 9,536 feet before derail 22, and then home signal 5, only 27 feet before it.","start":1223,"end":1352,"section":"location","page":null}]}],"safeguards":[{"kind":"block-signals","state":"present","evidence":[{"quote":"The Fort Wayne Division has two tracks here, worked under automatic block signals, and allows passenger trains 80 miles per hour.","start":830,"end":959,"section":"location","page":null}]},{"kind":"switch-locking","state":"present","evidence":[{"quote":"The whole plant is equipped with electric switch locking.","start":1077,"end":1134,"section":"location","page":null}]},{"kind":"approach-locking","state":"present","evidence":[{"quote":"Pennsylvania routes also have approach locking, and G. T. W. routes have time locking.","start":1135,"end":1221,"section":"location","page":null}]},{"kind":"time-locking","state":"present","evidence":[{"quote":"Pennsylvania routes also have approach locking, and G. T. W. routes have time locking.","start":1135,"end":1221,"section":"location","page":null}]}],"rules":[{"id":"r1","number":"27","railroad":"Pennsylvania Railroad","text":"A position-light signal that has lost lights does not count as imperfectly displayed so long as it can still be read correctly.","standard":"imperfect-signal","violated":false,"evidence":[{"quote":"27. A position-light signal that has lost lights does not count as imperfectly displayed so long as it can still be read correctly.","start":1640,"end":1771,"section":"location","page":null}]},{"id":"r2","number":"34","railroad":"Pennsylvania Railroad","text":"Engineman and fireman must name to each other, on sight, the indication of any fixed signal that affects their train.","standard":"calling-signals","violated":false,"evidence":[{"quote":"34. Engineman and fireman must name to each other, on sight, the indication of any fixed signal that affects their train.","start":1773,"end":1894,"section":"location","page":null}]},{"id":"r3","number":"D1102","railroad":"Pennsylvania Railroad","text":"Signals are called by their rule-book names, with the word \"Signal\" left off.","standard":null,"violated":false,"evidence":[{"quote":"D1102. Signals are called by their rule-book names, with the word \"Signal\" left off.","start":1896,"end":1980,"section":"location","page":null}]}],"people":[{"id":"p1","role":"engineer","name":"Bandt","title":"Engineman","train":"44","injury":null,"statements":[{"quote":"Engineman Bandt, on the leading engine, said that signal 4288 displayed proceed, with every light burning, until he passed it.","start":2447,"end":2573,"section":"evidence","page":null},{"quote":"Alarmed at seeing a G. T. W. train near the crossing, he made a 15-pound reduction, then went to emergency when the home signal came into view at stop.","start":2574,"end":2725,"section":"evidence","page":null},{"quote":"He said the brakes had been tested and had worked properly.","start":2726,"end":2785,"section":"evidence","page":null}]},{"id":"p2","role":"fireman","name":"Wells","title":"Fireman","train":"44","injury":null,"statements":[{"quote":"Fireman Wells, with him, said that signal 4288 displayed proceed when he called it from about 3/4 mile away.","start":2787,"end":2895,"section":"evidence","page":null},{"quote":"He then turned to firing by hand.","start":2896,"end":2929,"section":"evidence","page":null}]},{"id":"p3","role":"engineer","name":"Carrier","title":"Engineman","train":"44","injury":null,"statements":[{"quote":"Engineman Carrier, on the second engine, also said that signal 4288 displayed proceed with no light missing.","start":2931,"end":3039,"section":"evidence","page":null},{"quote":"An injector took his attention for a moment, but he looked again before the signal was reached.","start":3040,"end":3135,"section":"evidence","page":null}]},{"id":"p4","role":"fireman","name":"Crosby","title":"Fireman","train":null,"injury":null,"statements":[{"quote":"Fireman Crosby said that smoke on his side kept him from seeing that signal.","start":3136,"end":3212,"section":"evidence","page":null}]},{"id":"p5","role":"conductor","name":"Eme","title":"Conductor","train":"44","injury":null,"statements":[{"quote":"Conductor Eme said that he noticed only an emergency application, and that the brakes passed a later test at Hobart.","start":3214,"end":3330,"section":"evidence","page":null}]},{"id":"p6","role":"brakeman","name":"Alford","title":"Front Brakeman","train":"44","injury":null,"statements":[{"quote":"Front Brakeman Alford recalled unusually hard braking.","start":3331,"end":3385,"section":"evidence","page":null},{"quote":"Flagman Romary had nothing material to add.","start":3386,"end":3429,"section":"evidence","page":null}]},{"id":"p7","role":"flagman","name":"Romary","title":"Flagman","train":"44","injury":null,"statements":[]},{"id":"p8","role":"engineer","name":"Rook","title":"Engineman","train":null,"injury":null,"statements":[{"quote":"Engineman Rook and Fireman Page, of G. T. W. No. 6, said that both of their signals were green before they reached them.","start":3431,"end":3551,"section":"evidence","page":null}]},{"id":"p9","role":"fireman","name":"Page","title":"Fireman","train":null,"injury":null,"statements":[{"quote":"Engineman Rook and Fireman Page, of G. T. W. No. 6, said that both of their signals were green before they reached them.","start":3431,"end":3551,"section":"evidence","page":null}]},{"id":"p10","role":"leverman","name":"Blum","title":"Leverman","train":null,"injury":null,"statements":[{"quote":"Leverman Blum said that the route had stayed lined for the G. T. W. since a freight went through at 11:56 p. m.","start":3553,"end":3664,"section":"evidence","page":null},{"quote":"No. 6 cleared at 12:11 a. m., and he had only begun to set up the route for No. 44 when it derailed.","start":3665,"end":3765,"section":"evidence","page":null}]},{"id":"p11","role":"signal-maintainer","name":"Holst","title":"Signal Maintainer","train":null,"injury":null,"statements":[{"quote":"Signal Maintainer Holst, Assistant Signal Supervisor Burns and Signal Maintainer Warner each found the levers normal and signal 5 at stop.","start":3767,"end":3905,"section":"evidence","page":null}]},{"id":"p12","role":"officer","name":"Burns","title":"Assistant Signal Supervisor","train":null,"injury":null,"statements":[]},{"id":"p13","role":"signal-maintainer","name":"Warner","title":"Signal Maintainer","train":null,"injury":null,"statements":[]},{"id":"p14","role":"officer","name":"Marquardt","title":"Inspector","train":null,"injury":null,"statements":[{"quote":"Inspector Marquardt found a broken filament in the bottom lamp of signal 4288''s approach aspect.","start":3906,"end":4002,"section":"evidence","page":null}]},{"id":"p15","role":"officer","name":"McFarland","title":"Supervisor","train":null,"injury":null,"statements":[{"quote":"Supervisor McFarland said that a freight crew passing at 10:35 p. m. had reported that lamp out, and that his tests of the locking, relays and wiring showed no fault.","start":4003,"end":4169,"section":"evidence","page":null}]},{"id":"p16","role":"officer","name":"McMaken","title":"Foreman","train":null,"injury":null,"statements":[{"quote":"Foreman McMaken believed that signal 4288 displayed approach.","start":4170,"end":4231,"section":"evidence","page":null}]}],"recommendations":[],"factors":[{"id":"f1","mode":"signal-not-obeyed","broader":["signal-observance"],"role":"primary","basis":"found","evidence":[{"quote":"The interlocking signals called for No. 44 to slow down and stop, and the derailment was caused by failure to obey those signals.","start":5537,"end":5666,"section":"cause","page":null}],"people":[],"signals":[],"rules":[],"trains":["44"],"code":null},{"id":"f2","mode":"signal-lamp-out","broader":["signal-apparatus"],"role":"contributing","basis":"found","evidence":[{"quote":"One lamp in the approach aspect of signal 4288 was burned out, although the rules still let a crew accept that aspect.","start":5018,"end":5136,"section":"discussion","page":null}],"people":[],"signals":["4288"],"rules":[],"trains":[],"code":null},{"id":"f3","mode":"misread-aspect","broader":["signal-observance"],"role":"contributing","basis":"probable","evidence":[{"quote":"With that lamp dark the row had two lights in place of three and was much shorter, and the three men who reported seeing it probably misread the approach aspect as proceed.","start":5137,"end":5309,"section":"discussion","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null},{"id":"f4","mode":"false-clear","broader":["signal-apparatus"],"role":"ruled-out","basis":"found","evidence":[{"quote":"The tests found nothing that could have made signal 4288 display a false proceed while the G. T. W. had the route.","start":4759,"end":4873,"section":"discussion","page":null},{"quote":"The Commission''s inspectors joined in testing the apparatus, and signal 4288 worked correctly through 56 hours of watching.","start":4571,"end":4694,"section":"discussion","page":null}],"people":[],"signals":["4288"],"rules":[],"trains":[],"code":null}],"links":[{"from":"f2","to":"f3","support":"rule","evidence":[],"rule":"An aspect with a lamp out is easier to misread or to miss."},{"from":"f3","to":"f1","support":"rule","evidence":[],"rule":"A crew that takes an aspect for a more permissive one does not obey the one displayed."}],"warnings":[],"corrections":[]}');
INSERT INTO sources VALUES (2, 'icc-3171', 'upload:1948-levis.txt', '838c5b97fef186111118017d2a4f0e2b5628bb284ed23d863dd50ba8a0257a57', 3171, '1948-03-07', 'RETELLING: this is a retelling written for railcause, not the Commission''s text.

INTERSTATE COMMERCE COMMISSION

INVESTIGATION NO. 3171
CHICAGO, SAINT PAUL, MINNEAPOLIS AND OMAHA RAILWAY COMPANY
ACCIDENT AT LEVIS, WIS., ON MARCH 7, 1948

SUMMARY

Railroad: Chicago, Saint Paul, Minneapolis and Omaha
Date: March 7, 1948
Location: Levis, Wis.
Kind of accident: Side collision
Trains involved: Passenger : Baggage-express
Train numbers: 511 : Extra 515 West
Engine numbers: 510 : 515
Consists: 7 cars : 5 cars
Estimated speeds: 3 m. p. h. : 55 m. p. h.
Operation: Timetable, train orders and automatic block signals
Tracks: Double; tangent; falling 0.308 percent westward
Weather: Clear
Time: 1:30 a. m.
Casualties: 4 injured
Cause: Crossing over without adequate protection
Recommendation: Electric switch locking for hand-thrown main-track switches under automatic block signals

On March 7, 1948, there was a side collision of a baggage-express train with a passenger train on the Chicago, Saint Paul, Minneapolis and Omaha Railway at Levis, Wis., which resulted in injury to four employees.

Location and Method of Operation

At Levis a single track from Black River Falls joins the eastward main of the Eastern Division. Just west of the junction a crossover leads to the westward main. All three switches are thrown by hand, and each has a switch indicator. The indicator at the east end of the crossover goes to stop for any westbound train within 3.19 miles.

Westbound trains pass automatic signal 1441 at 1.94 miles from the scene and automatic signal 1423 at 631 feet. Both are semaphores. Opening either crossover switch sets signal 1423 to stop-and-proceed and makes signal 1441 warn of it.

Signal	Aspect	Indication	Name
1441	Green-over-red	Proceed.	Clear
1423	Red	Stop, then go on under Rule 510.	Stop-and-proceed
Switch indicator	45 degrees	Proceed, at medium speed or less.	Clear-medium
Switch indicator	Horizontal	Stop.	Stop

The operating rules cited are paraphrased here:

11. Stop for a burning fusee, put it out, and go on at restricted speed.

35. At night a flagman carries red and white lights, torpedoes and fusees.

73. Regular trains rank above extras.

85. Before leaving a junction, a train must know that those due, of equal or higher standing, have arrived or gone.

83a. A detoured train needs a train order to take up its schedule again.

98. Come up to a junction ready to stop, unless switches, signals and track are all right for the move.

99. The flagman of a stopped train that could be overtaken goes back at once, far enough to protect it fully, and uses torpedoes and, if needed, fusees.

510. On double track, a train stopped by a block signal that does not clear may go on at restricted speed.

513. A crossover move begins only with both switches open, and they stay open until it is over.

514. A switch indicator does not excuse a crew from protecting its train.

514a. With the indicator at stop, a main-track switch may be opened only under Rule 99 protection.

515a. A train that enters a block between signals needs protection and runs at restricted speed.

Description of Accident

No. 511, a westbound passenger train with engine 510 and seven cars, came back from Black River Falls and halted short of the junction at 1:27 a. m. It then pulled into the crossover at about 3 miles per hour. Extra 515 West, with engine 515 and five cars, hit its engine at about 55 miles per hour where the crossover fouls the westward main. It was about 1:30 a. m., in clear weather.

Both engines overturned, and every car of the extra left the rails. The engineer and the fireman of each train were injured.

Discussion

The flagman of No. 511 left a red fusee on the westward main some 450 feet east of the scene, then threw the junction switch and the east crossover switch. He said that both switch indicators displayed proceed-at-medium-speed until he did so. He had noticed the glow of a distant headlight, but supposed that the train had not reached signal 1441 and that the block signals would stop it. Seeing it come on, he signaled his engineer to go slowly, but No. 511 kept moving.

The front brakeman said that he had not yet reached the west crossover switch when his train entered the crossover. That switch was afterward found normal. The engineer and the fireman said that every switch was lined before they started, and the engineer said that the brakeman closed the west one at the last moment. The engineer also said that steam leaking behind the tender hid the extra from him.

Extra 515 West was making about 60 miles per hour, with both enginemen watching ahead. Signal 1441 displayed proceed, and at first so did signal 1423. From about 700 feet away they saw signal 1423 change to stop-and-proceed, and at the same moment saw the fusee and a lantern swinging them down. Emergency braking took off little speed.

The rules called for No. 511 to send flag protection out far enough to halt a westbound train before the crossover. Its crew said that they had protected the move in the way that was customary practice.

Had things gone as that crew described, signal 1441 would have been showing a warning for a minute or more before the extra reached it. Later tests of the signals, indicators and circuits turned up no defect. The late change of signal 1423 makes it apparent that the east switch was opened with the extra close at hand, when its indicator should have been at stop. Had these switches been equipped with electric switch locking, they could not have been opened with a train so near.

Cause

The collision was caused by crossing over from one main track to the other without adequate protection.

Recommendation

The Commission recommends that this carrier fit electric switch locking to its hand-thrown main-track switches wherever automatic block signals are in use.

Dated at Washington, D. C., May 11, 1948.
', '{"id":"icc-3171","file":"1948-levis.txt","source":"icc","retelling":true,"number":3171,"incident_key":null,"date":"1948-03-07","time":"01:30","place":"Levis","county":null,"state":"WI","kind":"side collision","killed":0,"injured":4,"damage":null,"weather":"clear","operation":"Timetable, train orders and automatic block signals","track":"Double; tangent; falling 0.308 percent westward","cause":"Crossing over from one main track to the other without adequate protection","railroads":[{"name":"Chicago, St. Paul, Minneapolis and Omaha Railway"}],"trains":[{"number":"511","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","service":"passenger","direction":"west","engines":["510"],"consist":"7 cars","speed":"3 m. p. h."},{"number":"Extra 515 West","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","service":"baggage-express","direction":"west","engines":["515"],"consist":"5 cars","speed":"55 m. p. h."}],"signals":[{"name":"1441","function":"block","type":"semaphore","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","aspects":[{"aspect":"Green-over-red","indication":"Proceed.","name":"Clear"}],"evidence":[{"quote":"Westbound trains pass automatic signal 1441 at 1.94 miles from the scene and automatic signal 1423 at 631 feet.","start":1467,"end":1578,"section":"location","page":null},{"quote":"1441\tGreen-over-red\tProceed.\tClear","start":1734,"end":1768,"section":"location","page":null}]},{"name":"1423","function":"block","type":"semaphore","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","aspects":[{"aspect":"Red","indication":"Stop, then go on under Rule 510.","name":"Stop-and-proceed"}],"evidence":[{"quote":"Westbound trains pass automatic signal 1441 at 1.94 miles from the scene and automatic signal 1423 at 631 feet.","start":1467,"end":1578,"section":"location","page":null},{"quote":"1423\tRed\tStop, then go on under Rule 510.\tStop-and-proceed","start":1769,"end":1827,"section":"location","page":null}]},{"name":"switch indicator","function":"switch-indicator","type":"semaphore","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","aspects":[{"aspect":"45 degrees","indication":"Proceed, at medium speed or less.","name":"Clear-medium"},{"aspect":"Horizontal","indication":"Stop.","name":"Stop"}],"evidence":[{"quote":"All three switches are thrown by hand, and each has a switch indicator.","start":1291,"end":1362,"section":"location","page":null},{"quote":"Switch indicator\t45 degrees\tProceed, at medium speed or less.\tClear-medium","start":1828,"end":1902,"section":"location","page":null},{"quote":"Switch indicator\tHorizontal\tStop.\tStop","start":1903,"end":1941,"section":"location","page":null}]}],"observations":[{"signal":"switch indicator","shown":"slow-clear","by":"witness","evidence":[{"quote":"He said that both switch indicators displayed proceed-at-medium-speed until he did so.","start":3816,"end":3902,"section":"discussion","page":null}],"witness":"p1","train":"511"},{"signal":"1441","shown":"proceed","by":"report","evidence":[{"quote":"Signal 1441 displayed proceed, and at first so did signal 1423.","start":4624,"end":4687,"section":"discussion","page":null}],"witness":null,"train":"Extra 515 West"}],"installations":[{"kind":"switch","name":"crossover switch","type":null,"evidence":[{"quote":"Opening either crossover switch sets signal 1423 to stop-and-proceed and makes signal 1441 warn of it.","start":1600,"end":1702,"section":"location","page":null}]}],"safeguards":[{"kind":"switch-locking","state":"absent","evidence":[{"quote":"Had these switches been equipped with electric switch locking, they could not have been opened with a train so near.","start":5444,"end":5560,"section":"discussion","page":null}]},{"kind":"switch-locking","state":"recommended","evidence":[{"quote":"The Commission recommends that this carrier fit electric switch locking to its hand-thrown main-track switches wherever automatic block signals are in use.","start":5690,"end":5845,"section":"recommendation","page":null}]}],"rules":[{"id":"r1","number":"11","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","text":"Stop for a burning fusee, put it out, and go on at restricted speed.","standard":"fusees","violated":false,"evidence":[{"quote":"11. Stop for a burning fusee, put it out, and go on at restricted speed.","start":1992,"end":2064,"section":"location","page":null}]},{"id":"r2","number":"35","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","text":"At night a flagman carries red and white lights, torpedoes and fusees.","standard":"flagging-signals","violated":false,"evidence":[{"quote":"35. At night a flagman carries red and white lights, torpedoes and fusees.","start":2066,"end":2140,"section":"location","page":null}]},{"id":"r3","number":"73","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","text":"Regular trains rank above extras.","standard":"superiority","violated":false,"evidence":[{"quote":"73. Regular trains rank above extras.","start":2142,"end":2179,"section":"location","page":null}]},{"id":"r4","number":"85","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","text":"Before leaving a junction, a train must know that those due, of equal or higher standing, have arrived or gone.","standard":"train-register","violated":false,"evidence":[{"quote":"85. Before leaving a junction, a train must know that those due, of equal or higher standing, have arrived or gone.","start":2181,"end":2296,"section":"location","page":null}]},{"id":"r5","number":"83a","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","text":"A detoured train needs a train order to take up its schedule again.","standard":"train-orders","violated":false,"evidence":[{"quote":"83a. A detoured train needs a train order to take up its schedule again.","start":2298,"end":2370,"section":"location","page":null}]},{"id":"r6","number":"98","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","text":"Come up to a junction ready to stop, unless switches, signals and track are all right for the move.","standard":"approaching-junctions","violated":false,"evidence":[{"quote":"98. Come up to a junction ready to stop, unless switches, signals and track are all right for the move.","start":2372,"end":2475,"section":"location","page":null}]},{"id":"r7","number":"99","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","text":"The flagman of a stopped train that could be overtaken goes back at once, far enough to protect it fully, and uses torpedoes and, if needed, fusees.","standard":"flag-protection","violated":false,"evidence":[{"quote":"99. The flagman of a stopped train that could be overtaken goes back at once, far enough to protect it fully, and uses torpedoes and, if needed, fusees.","start":2477,"end":2629,"section":"location","page":null}]},{"id":"r8","number":"510","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","text":"On double track, a train stopped by a block signal that does not clear may go on at restricted speed.","standard":"automatic-block","violated":false,"evidence":[{"quote":"510. On double track, a train stopped by a block signal that does not clear may go on at restricted speed.","start":2631,"end":2737,"section":"location","page":null},{"quote":"Clear\n1423\tRed\tStop, then go on under Rule 510.","start":1763,"end":1810,"section":"location","page":null}]},{"id":"r9","number":"513","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","text":"A crossover move begins only with both switches open, and they stay open until it is over.","standard":"handling-switches","violated":false,"evidence":[{"quote":"513. A crossover move begins only with both switches open, and they stay open until it is over.","start":2739,"end":2834,"section":"location","page":null}]},{"id":"r10","number":"514","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","text":"A switch indicator does not excuse a crew from protecting its train.","standard":"handling-switches","violated":false,"evidence":[{"quote":"514. A switch indicator does not excuse a crew from protecting its train.","start":2836,"end":2909,"section":"location","page":null}]},{"id":"r11","number":"514a","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","text":"With the indicator at stop, a main-track switch may be opened only under Rule 99 protection.","standard":"handling-switches","violated":false,"evidence":[{"quote":"514a. With the indicator at stop, a main-track switch may be opened only under Rule 99 protection.","start":2911,"end":3009,"section":"location","page":null}]},{"id":"r12","number":"515a","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","text":"A train that enters a block between signals needs protection and runs at restricted speed.","standard":"automatic-block","violated":false,"evidence":[{"quote":"515a. A train that enters a block between signals needs protection and runs at restricted speed.","start":3011,"end":3107,"section":"location","page":null}]}],"people":[{"id":"p1","role":"flagman","name":null,"title":"flagman","train":"511","injury":null,"statements":[{"quote":"He said that both switch indicators displayed proceed-at-medium-speed until he did so.","start":3816,"end":3902,"section":"discussion","page":null},{"quote":"He had noticed the glow of a distant headlight, but supposed that the train had not reached signal 1441 and that the block signals would stop it.","start":3903,"end":4048,"section":"discussion","page":null}]},{"id":"p2","role":"fireman","name":null,"title":"fireman","train":"511","injury":"injured","statements":[]},{"id":"p3","role":"fireman","name":null,"title":"fireman","train":"Extra 515 West","injury":"injured","statements":[]},{"id":"p4","role":"brakeman","name":null,"title":"front brakeman","train":"511","injury":null,"statements":[{"quote":"The front brakeman said that he had not yet reached the west crossover switch when his train entered the crossover.","start":4133,"end":4248,"section":"discussion","page":null}]},{"id":"p5","role":"engineer","name":null,"title":"engineer","train":"511","injury":"injured","statements":[{"quote":"The engineer and the fireman said that every switch was lined before they started, and the engineer said that the brakeman closed the west one at the last moment.","start":4289,"end":4451,"section":"discussion","page":null},{"quote":"The engineer also said that steam leaking behind the tender hid the extra from him.","start":4452,"end":4535,"section":"discussion","page":null}]},{"id":"p6","role":"engineer","name":null,"title":"engineer","train":"Extra 515 West","injury":"injured","statements":[]}],"recommendations":[{"text":"The Commission recommends that this carrier fit electric switch locking to its hand-thrown main-track switches wherever automatic block signals are in use.","evidence":[{"quote":"The Commission recommends that this carrier fit electric switch locking to its hand-thrown main-track switches wherever automatic block signals are in use.","start":5690,"end":5845,"section":"recommendation","page":null}],"modes":["missing-switch-locking"]}],"factors":[{"id":"f1","mode":"inadequate-protection","broader":["movement-authority"],"role":"primary","basis":"found","evidence":[{"quote":"The collision was caused by crossing over from one main track to the other without adequate protection.","start":5569,"end":5672,"section":"cause","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null},{"id":"f2","mode":"customary-violation","broader":["management"],"role":"contributing","basis":"inferred","evidence":[{"quote":"Its crew said that they had protected the move in the way that was customary practice.","start":4991,"end":5077,"section":"discussion","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null},{"id":"f3","mode":"missing-switch-locking","broader":["switch-locking"],"role":"contributing","basis":"found","evidence":[{"quote":"Had these switches been equipped with electric switch locking, they could not have been opened with a train so near.","start":5444,"end":5560,"section":"discussion","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null},{"id":"f4","mode":"restricted-visibility","broader":["outside-influence"],"role":"contributing","basis":"claimed","evidence":[{"quote":"The engineer also said that steam leaking behind the tender hid the extra from him.","start":4452,"end":4535,"section":"discussion","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null}],"links":[{"from":"f3","to":"f1","support":"rule","evidence":[],"rule":"Without electric locking a crew can open a main-track switch in the face of a train."},{"from":"f2","to":"f1","support":"rule","evidence":[],"rule":"A rule that is broken by custom is broken on the day of the accident too."}],"warnings":[],"corrections":[]}');
INSERT INTO sources VALUES (3, 'icc-3397', 'upload:1951-willow-lake.txt', '75d64a67d2fbfd76ed9f46c66c7dda86892da8ad69843bf098b66acc2f0518fd', 3397, '1951-03-22', 'RETELLING: this is a retelling written for railcause, not the Commission''s text.

INTERSTATE COMMERCE COMMISSION

REPORT NO. 3397
GREAT NORTHERN RAILWAY COMPANY
ACCIDENT NEAR WILLOW LAKE, S. DAK., ON MARCH 22, 1951

SUMMARY

Railroad: Great Northern
Date: March 22, 1951
Location: Willow Lake, S. Dak.
Kind of accident: Derailment
Train involved: Passenger
Train number: 186
Engine number: 1477
Consist: 2 cars
Speed: 25 m. p. h.
Operation: Timetable and train orders
Track: Single; tangent; rising 0.59 percent eastward
Weather: Clear
Time: 3:43 p. m.
Casualties: 2 killed
Cause: Broken rail

On March 22, 1951, a passenger train was derailed near Willow Lake, S. Dak., on the Great Northern Railway. Two employees in train service were killed.

Location and Method of Operation

This part of the Willmar Division has one track and no block system. The train left the rails 4.03 miles east of Willow Lake station, where a long stretch of straight track crosses a fill.

Cause

A broken rail caused the derailment.

Dated at Washington, D. C., June 6, 1951.
', '{"id":"icc-3397","file":"1951-willow-lake.txt","source":"icc","retelling":true,"number":3397,"incident_key":null,"date":"1951-03-22","time":"15:43","place":"Willow Lake","county":null,"state":"SD","kind":"derailment","killed":2,"injured":0,"damage":null,"weather":"clear","operation":"Timetable and train orders","track":"Single; tangent; rising 0.59 percent eastward","cause":"A broken rail caused the derailment","railroads":[{"name":"Great Northern Railway"}],"trains":[{"number":"186","railroad":"Great Northern Railway","service":"passenger","direction":null,"engines":["1477"],"consist":"2 cars","speed":"25 m. p. h."}],"signals":[],"observations":[],"installations":[],"safeguards":[{"kind":"block-signals","state":"absent","evidence":[{"quote":"This part of the Willmar Division has one track and no block system.","start":781,"end":849,"section":"location","page":null}]}],"rules":[],"people":[],"recommendations":[],"factors":[{"id":"f1","mode":"broken-rail","broader":["track-and-structures"],"role":"primary","basis":"found","evidence":[{"quote":"A broken rail caused the derailment.","start":978,"end":1014,"section":"cause","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null}],"links":[],"warnings":[],"corrections":[]}');
INSERT INTO fra_rows VALUES ('fra-UP42-201503', 'UP 42 2015-03-04', 'invented.csv', '0e7490d530a723ebedaade224147c502f158a912b21cd9fe1c6f67d090dd0746', X'5B7B227261696C726F6164223A225550222C226E756D626572223A2230303432222C22747261636B5F7261696C726F6164223A225550222C22747261636B5F6E756D626572223A2230303432222C22747261636B5F6D6F6E7468223A223033222C226A6F696E74223A2231222C2279656172223A2232303135222C226D6F6E7468223A223033222C22646179223A223034222C22686F7572223A223132222C226D696E757465223A2235222C2268616C665F646179223A22414D222C226B696E64223A223031222C2273746174696F6E223A224D494C4C42524F4F4B222C22636F756E7479223A224D434C45414E222C227374617465223A223137222C2277656174686572223A2234222C22747261696E223A2259313031222C2265717569706D656E74223A2237222C227370656564223A22303036222C226B696C6C6564223A2231222C22696E6A75726564223A2232222C2264616D616765223A223135303030222C226163636964656E745F6361757365223A2254313130222C226361757365223A2254313130222C22636F6E747269627574696E67223A2248373032222C226E61727261746976655F6C656E677468223A22313131222C226E6172726174697665223A5B225448452059415244204A4F42204154204D494C4C42524F4F4B205741532050554C4C494E472054454E204C4F414453204F5554204F462054484520475241494E2053505552205748454E20544845205241494C20524F4C4C454420554E44455220544845222C225448495244204341522E225D7D2C7B227261696C726F6164223A224341222C226E756D626572223A2237222C22747261636B5F7261696C726F6164223A225550222C22747261636B5F6E756D626572223A2230303432222C22747261636B5F6D6F6E7468223A223033222C226A6F696E74223A2232222C2279656172223A2232303135222C226D6F6E7468223A223033222C22646179223A223034222C22686F7572223A223132222C226D696E757465223A2235222C2268616C665F646179223A22414D222C226B696E64223A223031222C2273746174696F6E223A224D494C4C42524F4F4B222C22636F756E7479223A224D434C45414E222C227374617465223A223137222C2277656174686572223A2234222C22747261696E223A224C32222C2265717569706D656E74223A2237222C227370656564223A22303036222C226B696C6C6564223A2231222C22696E6A75726564223A2232222C2264616D616765223A223135303030222C226163636964656E745F6361757365223A2254313130222C226361757365223A2245353343222C226E61727261746976655F6C656E677468223A223138222C226E6172726174697665223A5B22412042454152494E472052414E20484F542E225D7D5D');
INSERT INTO fra_files VALUES ('0e7490d530a723ebedaade224147c502f158a912b21cd9fe1c6f67d090dd0746');
INSERT INTO corrections VALUES (1, '2dde89b8', 'icc-2499', '2026-12-20T02:52:38Z', '{"id":"2dde89b8","accident":"icc-2499","action":"confirm","time":"2026-12-20T02:52:38Z","note":"Checked.","mode":"misread-aspect","quote":"With that lamp dark the row had two lights in place of three and was much shorter, and the three men who reported seeing it probably misread the approach aspect as proceed.","role":"contributing","date":"1941-05-05","place":"Grand Trunk"}', NULL);
INSERT INTO corrections VALUES (2, '7b27d162', 'icc-3171', '2026-12-20T02:52:39Z', '{"id":"7b27d162","accident":"icc-3171","action":"reject","time":"2026-12-20T02:52:39Z","mode":"customary-violation","quote":"Its crew said that they had protected the move in the way that was customary practice.","role":"contributing","date":"1948-03-07","place":"Levis"}', NULL);
INSERT INTO corrections VALUES (3, '0202cffb', 'icc-3171', '2026-12-20T02:52:39Z', '{"id":"0202cffb","accident":"icc-3171","action":"reclassify","time":"2026-12-20T02:52:39Z","mode":"missing-switch-locking","quote":"Had these switches been equipped with electric switch locking, they could not have been opened with a train so near.","role":"primary","new_mode":"missing-switch-locking","date":"1948-03-07","place":"Levis"}', NULL);
INSERT INTO corrections VALUES (4, '66b2c9c6', 'icc-3397', '2026-12-20T02:52:39Z', '{"id":"66b2c9c6","accident":"icc-3397","action":"add","time":"2026-12-20T02:52:39Z","mode":"restricted-visibility","quote":"Clear","role":"ruled-out","date":"1951-03-22","place":"Willow Lake"}', NULL);
INSERT INTO corrections VALUES (5, '9767a60b', 'fra-UP42-201503', '2026-12-20T02:52:39Z', '{"id":"9767a60b","accident":"fra-UP42-201503","action":"set","time":"2026-12-20T02:52:39Z","field":"injured","value":"3","date":"2015-03-04","place":"Millbrook"}', NULL);
INSERT INTO corrections VALUES (6, 'ee6fbecd', 'icc-3397', '2026-12-20T02:52:39Z', '{"id":"ee6fbecd","accident":"icc-3397","action":"set","time":"2026-12-20T02:52:39Z","field":"killed","value":"9","date":"1951-03-22","place":"Willow Lake","undone":"2026-12-20T02:52:39Z"}', NULL);
INSERT INTO accidents VALUES (1, 'icc-2499', 'icc', '{"id":"icc-2499","file":"1941-grand-trunk.txt","source":"icc","retelling":true,"number":2499,"incident_key":null,"date":"1941-05-05","time":"00:11","place":"Grand Trunk","county":null,"state":"IN","kind":"derailment","killed":0,"injured":1,"damage":null,"weather":"clear","operation":"Interlocking","track":"Double; tangent; falling 0.38 percent eastward","cause":"The interlocking signals called for No. 44 to slow down and stop, and the derailment was caused by failure to obey those signals","railroads":[{"name":"Pennsylvania Railroad"}],"trains":[{"number":"44","railroad":"Pennsylvania Railroad","service":"passenger","direction":"east","engines":["5392","5364"],"consist":"15 cars","speed":"6-12 m. p. h."}],"signals":[{"name":"4288","function":"approach","type":"position-light","railroad":"Pennsylvania Railroad","aspects":[{"aspect":"45 degrees","indication":"Slow at once to half the authorized speed; be ready to stop at the next signal.","name":"Approach-Signal"}],"evidence":[{"quote":"An eastbound train meets approach signal 4288 first, 9,536 feet before derail 22, and then home signal 5, only 27 feet before it.","start":1223,"end":1352,"section":"location","page":null},{"quote":"4288\t45 degrees\tSlow at once to half the authorized speed; be ready to stop at the next signal.\tApproach-Signal","start":1417,"end":1528,"section":"location","page":null}]},{"name":"5","function":"home","type":"position-light","railroad":"Pennsylvania Railroad","aspects":[{"aspect":"Horizontal","indication":"Stop.","name":"Stop-Signal"}],"evidence":[{"quote":"An eastbound train meets approach signal 4288 first, 9,536 feet before derail 22, and then home signal 5, only 27 feet before it.","start":1223,"end":1352,"section":"location","page":null},{"quote":"5\tHorizontal\tStop.\tStop-Signal","start":1529,"end":1559,"section":"location","page":null}]}],"observations":[{"signal":"5","shown":"stop","by":"report","evidence":[{"quote":"It went by signal 4288 at about 70 miles per hour, overran signal 5, which displayed stop, and ran off the open derail at 6 to 12 miles per hour.","start":2114,"end":2259,"section":"description","page":null}],"witness":null,"train":"44"},{"signal":"4288","shown":"proceed","by":"witness","evidence":[{"quote":"Engineman Bandt, on the leading engine, said that signal 4288 displayed proceed, with every light burning, until he passed it.","start":2447,"end":2573,"section":"evidence","page":null}],"witness":"p1","train":"44"},{"signal":"4288","shown":"proceed","by":"witness","evidence":[{"quote":"Fireman Wells, with him, said that signal 4288 displayed proceed when he called it from about 3/4 mile away.","start":2787,"end":2895,"section":"evidence","page":null}],"witness":"p2","train":"44"},{"signal":"4288","shown":"proceed","by":"witness","evidence":[{"quote":"Engineman Carrier, on the second engine, also said that signal 4288 displayed proceed with no light missing.","start":2931,"end":3039,"section":"evidence","page":null}],"witness":"p3","train":"44"}],"installations":[{"kind":"interlocking","name":null,"type":"electro-mechanical","evidence":[{"quote":"The Grand Trunk Western (G. T. W.) crosses it and runs the electro-mechanical interlocking that guards the crossing.","start":960,"end":1076,"section":"location","page":null}]},{"kind":"derail","name":"22","type":null,"evidence":[{"quote":"An eastbound train meets approach signal 4288 first, 9,536 feet before derail 22, and then home signal 5, only 27 feet before it.","start":1223,"end":1352,"section":"location","page":null}]}],"safeguards":[{"kind":"block-signals","state":"present","evidence":[{"quote":"The Fort Wayne Division has two tracks here, worked under automatic block signals, and allows passenger trains 80 miles per hour.","start":830,"end":959,"section":"location","page":null}]},{"kind":"switch-locking","state":"present","evidence":[{"quote":"The whole plant is equipped with electric switch locking.","start":1077,"end":1134,"section":"location","page":null}]},{"kind":"approach-locking","state":"present","evidence":[{"quote":"Pennsylvania routes also have approach locking, and G. T. W. routes have time locking.","start":1135,"end":1221,"section":"location","page":null}]},{"kind":"time-locking","state":"present","evidence":[{"quote":"Pennsylvania routes also have approach locking, and G. T. W. routes have time locking.","start":1135,"end":1221,"section":"location","page":null}]}],"rules":[{"id":"r1","number":"27","railroad":"Pennsylvania Railroad","text":"A position-light signal that has lost lights does not count as imperfectly displayed so long as it can still be read correctly.","standard":"imperfect-signal","violated":false,"evidence":[{"quote":"27. A position-light signal that has lost lights does not count as imperfectly displayed so long as it can still be read correctly.","start":1640,"end":1771,"section":"location","page":null}]},{"id":"r2","number":"34","railroad":"Pennsylvania Railroad","text":"Engineman and fireman must name to each other, on sight, the indication of any fixed signal that affects their train.","standard":"calling-signals","violated":false,"evidence":[{"quote":"34. Engineman and fireman must name to each other, on sight, the indication of any fixed signal that affects their train.","start":1773,"end":1894,"section":"location","page":null}]},{"id":"r3","number":"D1102","railroad":"Pennsylvania Railroad","text":"Signals are called by their rule-book names, with the word \"Signal\" left off.","standard":null,"violated":false,"evidence":[{"quote":"D1102. Signals are called by their rule-book names, with the word \"Signal\" left off.","start":1896,"end":1980,"section":"location","page":null}]}],"people":[{"id":"p1","role":"engineer","name":"Bandt","title":"Engineman","train":"44","injury":null,"statements":[{"quote":"Engineman Bandt, on the leading engine, said that signal 4288 displayed proceed, with every light burning, until he passed it.","start":2447,"end":2573,"section":"evidence","page":null},{"quote":"Alarmed at seeing a G. T. W. train near the crossing, he made a 15-pound reduction, then went to emergency when the home signal came into view at stop.","start":2574,"end":2725,"section":"evidence","page":null},{"quote":"He said the brakes had been tested and had worked properly.","start":2726,"end":2785,"section":"evidence","page":null}]},{"id":"p2","role":"fireman","name":"Wells","title":"Fireman","train":"44","injury":null,"statements":[{"quote":"Fireman Wells, with him, said that signal 4288 displayed proceed when he called it from about 3/4 mile away.","start":2787,"end":2895,"section":"evidence","page":null},{"quote":"He then turned to firing by hand.","start":2896,"end":2929,"section":"evidence","page":null}]},{"id":"p3","role":"engineer","name":"Carrier","title":"Engineman","train":"44","injury":null,"statements":[{"quote":"Engineman Carrier, on the second engine, also said that signal 4288 displayed proceed with no light missing.","start":2931,"end":3039,"section":"evidence","page":null},{"quote":"An injector took his attention for a moment, but he looked again before the signal was reached.","start":3040,"end":3135,"section":"evidence","page":null}]},{"id":"p4","role":"fireman","name":"Crosby","title":"Fireman","train":null,"injury":null,"statements":[{"quote":"Fireman Crosby said that smoke on his side kept him from seeing that signal.","start":3136,"end":3212,"section":"evidence","page":null}]},{"id":"p5","role":"conductor","name":"Eme","title":"Conductor","train":"44","injury":null,"statements":[{"quote":"Conductor Eme said that he noticed only an emergency application, and that the brakes passed a later test at Hobart.","start":3214,"end":3330,"section":"evidence","page":null}]},{"id":"p6","role":"brakeman","name":"Alford","title":"Front Brakeman","train":"44","injury":null,"statements":[{"quote":"Front Brakeman Alford recalled unusually hard braking.","start":3331,"end":3385,"section":"evidence","page":null},{"quote":"Flagman Romary had nothing material to add.","start":3386,"end":3429,"section":"evidence","page":null}]},{"id":"p7","role":"flagman","name":"Romary","title":"Flagman","train":"44","injury":null,"statements":[]},{"id":"p8","role":"engineer","name":"Rook","title":"Engineman","train":null,"injury":null,"statements":[{"quote":"Engineman Rook and Fireman Page, of G. T. W. No. 6, said that both of their signals were green before they reached them.","start":3431,"end":3551,"section":"evidence","page":null}]},{"id":"p9","role":"fireman","name":"Page","title":"Fireman","train":null,"injury":null,"statements":[{"quote":"Engineman Rook and Fireman Page, of G. T. W. No. 6, said that both of their signals were green before they reached them.","start":3431,"end":3551,"section":"evidence","page":null}]},{"id":"p10","role":"leverman","name":"Blum","title":"Leverman","train":null,"injury":null,"statements":[{"quote":"Leverman Blum said that the route had stayed lined for the G. T. W. since a freight went through at 11:56 p. m.","start":3553,"end":3664,"section":"evidence","page":null},{"quote":"No. 6 cleared at 12:11 a. m., and he had only begun to set up the route for No. 44 when it derailed.","start":3665,"end":3765,"section":"evidence","page":null}]},{"id":"p11","role":"signal-maintainer","name":"Holst","title":"Signal Maintainer","train":null,"injury":null,"statements":[{"quote":"Signal Maintainer Holst, Assistant Signal Supervisor Burns and Signal Maintainer Warner each found the levers normal and signal 5 at stop.","start":3767,"end":3905,"section":"evidence","page":null}]},{"id":"p12","role":"officer","name":"Burns","title":"Assistant Signal Supervisor","train":null,"injury":null,"statements":[]},{"id":"p13","role":"signal-maintainer","name":"Warner","title":"Signal Maintainer","train":null,"injury":null,"statements":[]},{"id":"p14","role":"officer","name":"Marquardt","title":"Inspector","train":null,"injury":null,"statements":[{"quote":"Inspector Marquardt found a broken filament in the bottom lamp of signal 4288''s approach aspect.","start":3906,"end":4002,"section":"evidence","page":null}]},{"id":"p15","role":"officer","name":"McFarland","title":"Supervisor","train":null,"injury":null,"statements":[{"quote":"Supervisor McFarland said that a freight crew passing at 10:35 p. m. had reported that lamp out, and that his tests of the locking, relays and wiring showed no fault.","start":4003,"end":4169,"section":"evidence","page":null}]},{"id":"p16","role":"officer","name":"McMaken","title":"Foreman","train":null,"injury":null,"statements":[{"quote":"Foreman McMaken believed that signal 4288 displayed approach.","start":4170,"end":4231,"section":"evidence","page":null}]}],"recommendations":[],"factors":[{"id":"f1","mode":"signal-not-obeyed","broader":["signal-observance"],"role":"primary","basis":"found","evidence":[{"quote":"The interlocking signals called for No. 44 to slow down and stop, and the derailment was caused by failure to obey those signals.","start":5537,"end":5666,"section":"cause","page":null}],"people":[],"signals":[],"rules":[],"trains":["44"],"code":null},{"id":"f2","mode":"signal-lamp-out","broader":["signal-apparatus"],"role":"contributing","basis":"found","evidence":[{"quote":"One lamp in the approach aspect of signal 4288 was burned out, although the rules still let a crew accept that aspect.","start":5018,"end":5136,"section":"discussion","page":null}],"people":[],"signals":["4288"],"rules":[],"trains":[],"code":null},{"id":"f3","mode":"misread-aspect","broader":["signal-observance"],"role":"contributing","basis":"probable","evidence":[{"quote":"With that lamp dark the row had two lights in place of three and was much shorter, and the three men who reported seeing it probably misread the approach aspect as proceed.","start":5137,"end":5309,"section":"discussion","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null},{"id":"f4","mode":"false-clear","broader":["signal-apparatus"],"role":"ruled-out","basis":"found","evidence":[{"quote":"The tests found nothing that could have made signal 4288 display a false proceed while the G. T. W. had the route.","start":4759,"end":4873,"section":"discussion","page":null},{"quote":"The Commission''s inspectors joined in testing the apparatus, and signal 4288 worked correctly through 56 hours of watching.","start":4571,"end":4694,"section":"discussion","page":null}],"people":[],"signals":["4288"],"rules":[],"trains":[],"code":null}],"links":[{"from":"f2","to":"f3","support":"rule","evidence":[],"rule":"An aspect with a lamp out is easier to misread or to miss."},{"from":"f3","to":"f1","support":"rule","evidence":[],"rule":"A crew that takes an aspect for a more permissive one does not obey the one displayed."}],"warnings":[],"corrections":[{"id":"2dde89b8","change":"confirmed “Misread aspect”","time":"2026-12-20T02:52:38Z","note":"Checked.","factor":"f3"}]}', 'RETELLING: this is a retelling written for railcause, not the Commission''s text.

INTERSTATE COMMERCE COMMISSION

INVESTIGATION NO. 2499
THE PENNSYLVANIA RAILROAD COMPANY
ACCIDENT AT GRAND TRUNK, IND., ON MAY 5, 1941

SUMMARY

Railroad: Pennsylvania
Date: May 5, 1941
Location: Grand Trunk, Ind.
Kind of accident: Derailment
Train involved: Passenger
Train number: 44
Engine numbers: 5392-5364
Consist: 15 cars
Speed: 6-12 m. p. h.
Operation: Interlocking
Track: Double; tangent; falling 0.38 percent eastward
Weather: Clear
Time: 12:11 a. m.
Casualties: 1 injured
Cause: Failure to slow the train as the interlocking signal indications required

On May 5, 1941, there was a passenger-train derailment on the Pennsylvania Railroad at Grand Trunk, Ind., which resulted in injury to one employee.

Location and Method of Operation

The Fort Wayne Division has two tracks here, worked under automatic block signals, and allows passenger trains 80 miles per hour. The Grand Trunk Western (G. T. W.) crosses it and runs the electro-mechanical interlocking that guards the crossing. The whole plant is equipped with electric switch locking. Pennsylvania routes also have approach locking, and G. T. W. routes have time locking.

An eastbound train meets approach signal 4288 first, 9,536 feet before derail 22, and then home signal 5, only 27 feet before it. Both are position-light signals.

Signal	Aspect	Indication	Name
4288	45 degrees	Slow at once to half the authorized speed; be ready to stop at the next signal.	Approach-Signal
5	Horizontal	Stop.	Stop-Signal

The operating rules and the timetable instruction cited are paraphrased here:

27. A position-light signal that has lost lights does not count as imperfectly displayed so long as it can still be read correctly.

34. Engineman and fireman must name to each other, on sight, the indication of any fixed signal that affects their train.

D1102. Signals are called by their rule-book names, with the word "Signal" left off.

Description of Accident

No. 44, an eastbound passenger train of two engines and 15 steel cars, left Chicago on time at 11:20 p. m. It went by signal 4288 at about 70 miles per hour, overran signal 5, which displayed stop, and ran off the open derail at 6 to 12 miles per hour. The engines and the leading truck of the head car came to rest upright on the ties. The second engine''s engineman was injured. It was 12:11 a. m., in clear weather.

Summary of Evidence

Engineman Bandt, on the leading engine, said that signal 4288 displayed proceed, with every light burning, until he passed it. Alarmed at seeing a G. T. W. train near the crossing, he made a 15-pound reduction, then went to emergency when the home signal came into view at stop. He said the brakes had been tested and had worked properly.

Fireman Wells, with him, said that signal 4288 displayed proceed when he called it from about 3/4 mile away. He then turned to firing by hand.

Engineman Carrier, on the second engine, also said that signal 4288 displayed proceed with no light missing. An injector took his attention for a moment, but he looked again before the signal was reached. Fireman Crosby said that smoke on his side kept him from seeing that signal.

Conductor Eme said that he noticed only an emergency application, and that the brakes passed a later test at Hobart. Front Brakeman Alford recalled unusually hard braking. Flagman Romary had nothing material to add.

Engineman Rook and Fireman Page, of G. T. W. No. 6, said that both of their signals were green before they reached them.

Leverman Blum said that the route had stayed lined for the G. T. W. since a freight went through at 11:56 p. m. No. 6 cleared at 12:11 a. m., and he had only begun to set up the route for No. 44 when it derailed.

Signal Maintainer Holst, Assistant Signal Supervisor Burns and Signal Maintainer Warner each found the levers normal and signal 5 at stop. Inspector Marquardt found a broken filament in the bottom lamp of signal 4288''s approach aspect. Supervisor McFarland said that a freight crew passing at 10:35 p. m. had reported that lamp out, and that his tests of the locking, relays and wiring showed no fault. Foreman McMaken believed that signal 4288 displayed approach.

Discussion

With the route set for the G. T. W., the plant is arranged to hold the derail open, signal 5 at stop and signal 4288 at approach. The route could not have been given to No. 44 and then taken away: the time release ran 3 minutes 52 seconds, while the train probably covered the approach circuit in about 3 minutes 39 seconds.

The Commission''s inspectors joined in testing the apparatus, and signal 4288 worked correctly through 56 hours of watching. Some line wires had bare spots, but there was no short circuit. The tests found nothing that could have made signal 4288 display a false proceed while the G. T. W. had the route. In a braking trial, a like train needed 2,243 feet to stop in emergency from 70 miles per hour; the home signal comes into view at 2,045 feet.

One lamp in the approach aspect of signal 4288 was burned out, although the rules still let a crew accept that aspect. With that lamp dark the row had two lights in place of three and was much shorter, and the three men who reported seeing it probably misread the approach aspect as proceed. Glare from the firebox may possibly have hindered a correct reading, as the leading fireman was at work on his fire. Had the stoker engine been in front, its fireman would have been free to watch the signal throughout.

Cause

The interlocking signals called for No. 44 to slow down and stop, and the derailment was caused by failure to obey those signals.

Dated at Washington, D. C., June 16, 1941.
');
INSERT INTO accidents VALUES (2, 'icc-3171', 'icc', '{"id":"icc-3171","file":"1948-levis.txt","source":"icc","retelling":true,"number":3171,"incident_key":null,"date":"1948-03-07","time":"01:30","place":"Levis","county":null,"state":"WI","kind":"side collision","killed":0,"injured":4,"damage":null,"weather":"clear","operation":"Timetable, train orders and automatic block signals","track":"Double; tangent; falling 0.308 percent westward","cause":"Crossing over from one main track to the other without adequate protection","railroads":[{"name":"Chicago, St. Paul, Minneapolis and Omaha Railway"}],"trains":[{"number":"511","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","service":"passenger","direction":"west","engines":["510"],"consist":"7 cars","speed":"3 m. p. h."},{"number":"Extra 515 West","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","service":"baggage-express","direction":"west","engines":["515"],"consist":"5 cars","speed":"55 m. p. h."}],"signals":[{"name":"1441","function":"block","type":"semaphore","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","aspects":[{"aspect":"Green-over-red","indication":"Proceed.","name":"Clear"}],"evidence":[{"quote":"Westbound trains pass automatic signal 1441 at 1.94 miles from the scene and automatic signal 1423 at 631 feet.","start":1467,"end":1578,"section":"location","page":null},{"quote":"1441\tGreen-over-red\tProceed.\tClear","start":1734,"end":1768,"section":"location","page":null}]},{"name":"1423","function":"block","type":"semaphore","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","aspects":[{"aspect":"Red","indication":"Stop, then go on under Rule 510.","name":"Stop-and-proceed"}],"evidence":[{"quote":"Westbound trains pass automatic signal 1441 at 1.94 miles from the scene and automatic signal 1423 at 631 feet.","start":1467,"end":1578,"section":"location","page":null},{"quote":"1423\tRed\tStop, then go on under Rule 510.\tStop-and-proceed","start":1769,"end":1827,"section":"location","page":null}]},{"name":"switch indicator","function":"switch-indicator","type":"semaphore","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","aspects":[{"aspect":"45 degrees","indication":"Proceed, at medium speed or less.","name":"Clear-medium"},{"aspect":"Horizontal","indication":"Stop.","name":"Stop"}],"evidence":[{"quote":"All three switches are thrown by hand, and each has a switch indicator.","start":1291,"end":1362,"section":"location","page":null},{"quote":"Switch indicator\t45 degrees\tProceed, at medium speed or less.\tClear-medium","start":1828,"end":1902,"section":"location","page":null},{"quote":"Switch indicator\tHorizontal\tStop.\tStop","start":1903,"end":1941,"section":"location","page":null}]}],"observations":[{"signal":"switch indicator","shown":"slow-clear","by":"witness","evidence":[{"quote":"He said that both switch indicators displayed proceed-at-medium-speed until he did so.","start":3816,"end":3902,"section":"discussion","page":null}],"witness":"p1","train":"511"},{"signal":"1441","shown":"proceed","by":"report","evidence":[{"quote":"Signal 1441 displayed proceed, and at first so did signal 1423.","start":4624,"end":4687,"section":"discussion","page":null}],"witness":null,"train":"Extra 515 West"}],"installations":[{"kind":"switch","name":"crossover switch","type":null,"evidence":[{"quote":"Opening either crossover switch sets signal 1423 to stop-and-proceed and makes signal 1441 warn of it.","start":1600,"end":1702,"section":"location","page":null}]}],"safeguards":[{"kind":"switch-locking","state":"absent","evidence":[{"quote":"Had these switches been equipped with electric switch locking, they could not have been opened with a train so near.","start":5444,"end":5560,"section":"discussion","page":null}]},{"kind":"switch-locking","state":"recommended","evidence":[{"quote":"The Commission recommends that this carrier fit electric switch locking to its hand-thrown main-track switches wherever automatic block signals are in use.","start":5690,"end":5845,"section":"recommendation","page":null}]}],"rules":[{"id":"r1","number":"11","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","text":"Stop for a burning fusee, put it out, and go on at restricted speed.","standard":"fusees","violated":false,"evidence":[{"quote":"11. Stop for a burning fusee, put it out, and go on at restricted speed.","start":1992,"end":2064,"section":"location","page":null}]},{"id":"r2","number":"35","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","text":"At night a flagman carries red and white lights, torpedoes and fusees.","standard":"flagging-signals","violated":false,"evidence":[{"quote":"35. At night a flagman carries red and white lights, torpedoes and fusees.","start":2066,"end":2140,"section":"location","page":null}]},{"id":"r3","number":"73","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","text":"Regular trains rank above extras.","standard":"superiority","violated":false,"evidence":[{"quote":"73. Regular trains rank above extras.","start":2142,"end":2179,"section":"location","page":null}]},{"id":"r4","number":"85","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","text":"Before leaving a junction, a train must know that those due, of equal or higher standing, have arrived or gone.","standard":"train-register","violated":false,"evidence":[{"quote":"85. Before leaving a junction, a train must know that those due, of equal or higher standing, have arrived or gone.","start":2181,"end":2296,"section":"location","page":null}]},{"id":"r5","number":"83a","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","text":"A detoured train needs a train order to take up its schedule again.","standard":"train-orders","violated":false,"evidence":[{"quote":"83a. A detoured train needs a train order to take up its schedule again.","start":2298,"end":2370,"section":"location","page":null}]},{"id":"r6","number":"98","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","text":"Come up to a junction ready to stop, unless switches, signals and track are all right for the move.","standard":"approaching-junctions","violated":false,"evidence":[{"quote":"98. Come up to a junction ready to stop, unless switches, signals and track are all right for the move.","start":2372,"end":2475,"section":"location","page":null}]},{"id":"r7","number":"99","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","text":"The flagman of a stopped train that could be overtaken goes back at once, far enough to protect it fully, and uses torpedoes and, if needed, fusees.","standard":"flag-protection","violated":false,"evidence":[{"quote":"99. The flagman of a stopped train that could be overtaken goes back at once, far enough to protect it fully, and uses torpedoes and, if needed, fusees.","start":2477,"end":2629,"section":"location","page":null}]},{"id":"r8","number":"510","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","text":"On double track, a train stopped by a block signal that does not clear may go on at restricted speed.","standard":"automatic-block","violated":false,"evidence":[{"quote":"510. On double track, a train stopped by a block signal that does not clear may go on at restricted speed.","start":2631,"end":2737,"section":"location","page":null},{"quote":"Clear\n1423\tRed\tStop, then go on under Rule 510.","start":1763,"end":1810,"section":"location","page":null}]},{"id":"r9","number":"513","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","text":"A crossover move begins only with both switches open, and they stay open until it is over.","standard":"handling-switches","violated":false,"evidence":[{"quote":"513. A crossover move begins only with both switches open, and they stay open until it is over.","start":2739,"end":2834,"section":"location","page":null}]},{"id":"r10","number":"514","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","text":"A switch indicator does not excuse a crew from protecting its train.","standard":"handling-switches","violated":false,"evidence":[{"quote":"514. A switch indicator does not excuse a crew from protecting its train.","start":2836,"end":2909,"section":"location","page":null}]},{"id":"r11","number":"514a","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","text":"With the indicator at stop, a main-track switch may be opened only under Rule 99 protection.","standard":"handling-switches","violated":false,"evidence":[{"quote":"514a. With the indicator at stop, a main-track switch may be opened only under Rule 99 protection.","start":2911,"end":3009,"section":"location","page":null}]},{"id":"r12","number":"515a","railroad":"Chicago, St. Paul, Minneapolis and Omaha Railway","text":"A train that enters a block between signals needs protection and runs at restricted speed.","standard":"automatic-block","violated":false,"evidence":[{"quote":"515a. A train that enters a block between signals needs protection and runs at restricted speed.","start":3011,"end":3107,"section":"location","page":null}]}],"people":[{"id":"p1","role":"flagman","name":null,"title":"flagman","train":"511","injury":null,"statements":[{"quote":"He said that both switch indicators displayed proceed-at-medium-speed until he did so.","start":3816,"end":3902,"section":"discussion","page":null},{"quote":"He had noticed the glow of a distant headlight, but supposed that the train had not reached signal 1441 and that the block signals would stop it.","start":3903,"end":4048,"section":"discussion","page":null}]},{"id":"p2","role":"fireman","name":null,"title":"fireman","train":"511","injury":"injured","statements":[]},{"id":"p3","role":"fireman","name":null,"title":"fireman","train":"Extra 515 West","injury":"injured","statements":[]},{"id":"p4","role":"brakeman","name":null,"title":"front brakeman","train":"511","injury":null,"statements":[{"quote":"The front brakeman said that he had not yet reached the west crossover switch when his train entered the crossover.","start":4133,"end":4248,"section":"discussion","page":null}]},{"id":"p5","role":"engineer","name":null,"title":"engineer","train":"511","injury":"injured","statements":[{"quote":"The engineer and the fireman said that every switch was lined before they started, and the engineer said that the brakeman closed the west one at the last moment.","start":4289,"end":4451,"section":"discussion","page":null},{"quote":"The engineer also said that steam leaking behind the tender hid the extra from him.","start":4452,"end":4535,"section":"discussion","page":null}]},{"id":"p6","role":"engineer","name":null,"title":"engineer","train":"Extra 515 West","injury":"injured","statements":[]}],"recommendations":[{"text":"The Commission recommends that this carrier fit electric switch locking to its hand-thrown main-track switches wherever automatic block signals are in use.","evidence":[{"quote":"The Commission recommends that this carrier fit electric switch locking to its hand-thrown main-track switches wherever automatic block signals are in use.","start":5690,"end":5845,"section":"recommendation","page":null}],"modes":["missing-switch-locking"]}],"factors":[{"id":"f1","mode":"inadequate-protection","broader":["movement-authority"],"role":"primary","basis":"found","evidence":[{"quote":"The collision was caused by crossing over from one main track to the other without adequate protection.","start":5569,"end":5672,"section":"cause","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null},{"id":"f2","mode":"customary-violation","broader":["management"],"role":"rejected","basis":"corrected","evidence":[{"quote":"Its crew said that they had protected the move in the way that was customary practice.","start":4991,"end":5077,"section":"discussion","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null},{"id":"f3","mode":"missing-switch-locking","broader":["switch-locking"],"role":"primary","basis":"corrected","evidence":[{"quote":"Had these switches been equipped with electric switch locking, they could not have been opened with a train so near.","start":5444,"end":5560,"section":"discussion","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null},{"id":"f4","mode":"restricted-visibility","broader":["outside-influence"],"role":"contributing","basis":"claimed","evidence":[{"quote":"The engineer also said that steam leaking behind the tender hid the extra from him.","start":4452,"end":4535,"section":"discussion","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null}],"links":[{"from":"f3","to":"f1","support":"rule","evidence":[],"rule":"Without electric locking a crew can open a main-track switch in the face of a train."}],"warnings":[],"corrections":[{"id":"7b27d162","change":"rejected “Customary violation”","time":"2026-12-20T02:52:39Z","note":"","factor":"f2"},{"id":"0202cffb","change":"reclassified “Missing switch locking” as “Missing switch locking” (primary)","time":"2026-12-20T02:52:39Z","note":"","factor":"f3"}]}', 'RETELLING: this is a retelling written for railcause, not the Commission''s text.

INTERSTATE COMMERCE COMMISSION

INVESTIGATION NO. 3171
CHICAGO, SAINT PAUL, MINNEAPOLIS AND OMAHA RAILWAY COMPANY
ACCIDENT AT LEVIS, WIS., ON MARCH 7, 1948

SUMMARY

Railroad: Chicago, Saint Paul, Minneapolis and Omaha
Date: March 7, 1948
Location: Levis, Wis.
Kind of accident: Side collision
Trains involved: Passenger : Baggage-express
Train numbers: 511 : Extra 515 West
Engine numbers: 510 : 515
Consists: 7 cars : 5 cars
Estimated speeds: 3 m. p. h. : 55 m. p. h.
Operation: Timetable, train orders and automatic block signals
Tracks: Double; tangent; falling 0.308 percent westward
Weather: Clear
Time: 1:30 a. m.
Casualties: 4 injured
Cause: Crossing over without adequate protection
Recommendation: Electric switch locking for hand-thrown main-track switches under automatic block signals

On March 7, 1948, there was a side collision of a baggage-express train with a passenger train on the Chicago, Saint Paul, Minneapolis and Omaha Railway at Levis, Wis., which resulted in injury to four employees.

Location and Method of Operation

At Levis a single track from Black River Falls joins the eastward main of the Eastern Division. Just west of the junction a crossover leads to the westward main. All three switches are thrown by hand, and each has a switch indicator. The indicator at the east end of the crossover goes to stop for any westbound train within 3.19 miles.

Westbound trains pass automatic signal 1441 at 1.94 miles from the scene and automatic signal 1423 at 631 feet. Both are semaphores. Opening either crossover switch sets signal 1423 to stop-and-proceed and makes signal 1441 warn of it.

Signal	Aspect	Indication	Name
1441	Green-over-red	Proceed.	Clear
1423	Red	Stop, then go on under Rule 510.	Stop-and-proceed
Switch indicator	45 degrees	Proceed, at medium speed or less.	Clear-medium
Switch indicator	Horizontal	Stop.	Stop

The operating rules cited are paraphrased here:

11. Stop for a burning fusee, put it out, and go on at restricted speed.

35. At night a flagman carries red and white lights, torpedoes and fusees.

73. Regular trains rank above extras.

85. Before leaving a junction, a train must know that those due, of equal or higher standing, have arrived or gone.

83a. A detoured train needs a train order to take up its schedule again.

98. Come up to a junction ready to stop, unless switches, signals and track are all right for the move.

99. The flagman of a stopped train that could be overtaken goes back at once, far enough to protect it fully, and uses torpedoes and, if needed, fusees.

510. On double track, a train stopped by a block signal that does not clear may go on at restricted speed.

513. A crossover move begins only with both switches open, and they stay open until it is over.

514. A switch indicator does not excuse a crew from protecting its train.

514a. With the indicator at stop, a main-track switch may be opened only under Rule 99 protection.

515a. A train that enters a block between signals needs protection and runs at restricted speed.

Description of Accident

No. 511, a westbound passenger train with engine 510 and seven cars, came back from Black River Falls and halted short of the junction at 1:27 a. m. It then pulled into the crossover at about 3 miles per hour. Extra 515 West, with engine 515 and five cars, hit its engine at about 55 miles per hour where the crossover fouls the westward main. It was about 1:30 a. m., in clear weather.

Both engines overturned, and every car of the extra left the rails. The engineer and the fireman of each train were injured.

Discussion

The flagman of No. 511 left a red fusee on the westward main some 450 feet east of the scene, then threw the junction switch and the east crossover switch. He said that both switch indicators displayed proceed-at-medium-speed until he did so. He had noticed the glow of a distant headlight, but supposed that the train had not reached signal 1441 and that the block signals would stop it. Seeing it come on, he signaled his engineer to go slowly, but No. 511 kept moving.

The front brakeman said that he had not yet reached the west crossover switch when his train entered the crossover. That switch was afterward found normal. The engineer and the fireman said that every switch was lined before they started, and the engineer said that the brakeman closed the west one at the last moment. The engineer also said that steam leaking behind the tender hid the extra from him.

Extra 515 West was making about 60 miles per hour, with both enginemen watching ahead. Signal 1441 displayed proceed, and at first so did signal 1423. From about 700 feet away they saw signal 1423 change to stop-and-proceed, and at the same moment saw the fusee and a lantern swinging them down. Emergency braking took off little speed.

The rules called for No. 511 to send flag protection out far enough to halt a westbound train before the crossover. Its crew said that they had protected the move in the way that was customary practice.

Had things gone as that crew described, signal 1441 would have been showing a warning for a minute or more before the extra reached it. Later tests of the signals, indicators and circuits turned up no defect. The late change of signal 1423 makes it apparent that the east switch was opened with the extra close at hand, when its indicator should have been at stop. Had these switches been equipped with electric switch locking, they could not have been opened with a train so near.

Cause

The collision was caused by crossing over from one main track to the other without adequate protection.

Recommendation

The Commission recommends that this carrier fit electric switch locking to its hand-thrown main-track switches wherever automatic block signals are in use.

Dated at Washington, D. C., May 11, 1948.
');
INSERT INTO accidents VALUES (3, 'icc-3397', 'icc', '{"id":"icc-3397","file":"1951-willow-lake.txt","source":"icc","retelling":true,"number":3397,"incident_key":null,"date":"1951-03-22","time":"15:43","place":"Willow Lake","county":null,"state":"SD","kind":"derailment","killed":2,"injured":0,"damage":null,"weather":"clear","operation":"Timetable and train orders","track":"Single; tangent; rising 0.59 percent eastward","cause":"A broken rail caused the derailment","railroads":[{"name":"Great Northern Railway"}],"trains":[{"number":"186","railroad":"Great Northern Railway","service":"passenger","direction":null,"engines":["1477"],"consist":"2 cars","speed":"25 m. p. h."}],"signals":[],"observations":[],"installations":[],"safeguards":[{"kind":"block-signals","state":"absent","evidence":[{"quote":"This part of the Willmar Division has one track and no block system.","start":781,"end":849,"section":"location","page":null}]}],"rules":[],"people":[],"recommendations":[],"factors":[{"id":"f1","mode":"broken-rail","broader":["track-and-structures"],"role":"primary","basis":"found","evidence":[{"quote":"A broken rail caused the derailment.","start":978,"end":1014,"section":"cause","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null},{"id":"c66b2c9c6","mode":"restricted-visibility","broader":["outside-influence"],"role":"ruled-out","basis":"corrected","evidence":[{"quote":"Clear","start":530,"end":535,"section":null,"page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null}],"links":[],"warnings":[],"corrections":[{"id":"66b2c9c6","change":"added “Restricted visibility” (ruled out)","time":"2026-12-20T02:52:39Z","note":"","factor":"c66b2c9c6"}]}', 'RETELLING: this is a retelling written for railcause, not the Commission''s text.

INTERSTATE COMMERCE COMMISSION

REPORT NO. 3397
GREAT NORTHERN RAILWAY COMPANY
ACCIDENT NEAR WILLOW LAKE, S. DAK., ON MARCH 22, 1951

SUMMARY

Railroad: Great Northern
Date: March 22, 1951
Location: Willow Lake, S. Dak.
Kind of accident: Derailment
Train involved: Passenger
Train number: 186
Engine number: 1477
Consist: 2 cars
Speed: 25 m. p. h.
Operation: Timetable and train orders
Track: Single; tangent; rising 0.59 percent eastward
Weather: Clear
Time: 3:43 p. m.
Casualties: 2 killed
Cause: Broken rail

On March 22, 1951, a passenger train was derailed near Willow Lake, S. Dak., on the Great Northern Railway. Two employees in train service were killed.

Location and Method of Operation

This part of the Willmar Division has one track and no block system. The train left the rails 4.03 miles east of Willow Lake station, where a long stretch of straight track crosses a fill.

Cause

A broken rail caused the derailment.

Dated at Washington, D. C., June 6, 1951.
');
INSERT INTO accidents VALUES (4, 'fra-UP42-201503', 'fra', '{"id":"fra-UP42-201503","file":"invented.csv","source":"fra","retelling":false,"number":null,"incident_key":"UP0042201503","date":"2015-03-04","time":"00:05","place":"Millbrook","county":"McLean","state":"IL","kind":"derailment","killed":1,"injured":3,"damage":15000,"weather":"fog","operation":null,"track":null,"cause":"T110: Gauge wide from bad ties","railroads":[{"name":"Union Pacific Railroad"},{"name":"Chesapeake and Albemarle Railroad"}],"trains":[{"number":"Y101","railroad":"Union Pacific Railroad","service":"yard","direction":null,"engines":[],"consist":null,"speed":"6 mph"},{"number":"L2","railroad":"Chesapeake and Albemarle Railroad","service":"yard","direction":null,"engines":[],"consist":null,"speed":"6 mph"}],"signals":[],"observations":[],"installations":[],"safeguards":[],"rules":[],"people":[],"recommendations":[],"factors":[{"id":"f1","mode":"track-geometry","broader":["track-and-structures"],"role":"primary","basis":"coded","evidence":[{"quote":"Primary cause T110: Gauge wide from bad ties","start":40,"end":84,"section":"coded","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":"T110"},{"id":"f2","mode":"switch-misaligned","broader":["switch-operation"],"role":"contributing","basis":"coded","evidence":[{"quote":"Contributing cause H702: Switch lined wrongly","start":85,"end":130,"section":"coded","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":"H702"}],"links":[],"warnings":["another report by CA gives cause E53C (Roller bearing ran hot (car)), which is not counted"],"corrections":[{"id":"9767a60b","change":"set injured to 3","time":"2026-12-20T02:52:39Z","note":"","factor":null}]}', 'FRA Form 54, incident key UP0042201503

Primary cause T110: Gauge wide from bad ties
Contributing cause H702: Switch lined wrongly
Not counted, from another report by CA, E53C: Roller bearing ran hot (car)

Narrative by UP:
THE YARD JOB AT MILLBROOK WAS PULLING TEN LOADS OUT OF THE GRAIN SPUR WHEN THE RAIL ROLLED UNDER THE THIRD CAR.

Narrative by CA:
A BEARING RAN HOT.
');
INSERT INTO changes VALUES ('icc-2499', 6);
INSERT INTO changes VALUES ('icc-3171', 8);
INSERT INTO changes VALUES ('fra-UP42-201503', 10);
INSERT INTO changes VALUES ('icc-3397', 12);
COMMIT;
