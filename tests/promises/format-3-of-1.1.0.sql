-- A store as release 1.1.0 made it: two samples, an invented TSB report, an invented ICC report in two copies, two
-- invented FRA rows, and six corrections.
-- Never change this file.
PRAGMA application_id = 1380010316;
PRAGMA user_version = 3;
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
CREATE TABLE former_ids (
    former TEXT PRIMARY KEY,
    accident TEXT NOT NULL
) WITHOUT ROWID;
CREATE TABLE reader (edition INTEGER NOT NULL);
INSERT INTO revisions VALUES (1,'7C01BDAFF4C5C12D');
INSERT INTO revisions VALUES (2,'FDE55240AF76AA2E');
INSERT INTO revisions VALUES (3,'730AB7D5391E637B');
INSERT INTO revisions VALUES (4,'51950BEB37424269');
INSERT INTO revisions VALUES (5,'32CFE12BF5214A7B');
INSERT INTO revisions VALUES (6,'217FC8337B9F6535');
INSERT INTO revisions VALUES (7,'355AD61A2E3020E2');
INSERT INTO revisions VALUES (8,'CF3344F536B93D92');
INSERT INTO revisions VALUES (9,'573E8947EC161113');
INSERT INTO revisions VALUES (10,'1B5C5A64717255FA');
INSERT INTO revisions VALUES (11,'487E89245F4199FD');
INSERT INTO revisions VALUES (12,'A1B17704F2E5E786');
INSERT INTO revisions VALUES (13,'D354DE332E77967C');
INSERT INTO revisions VALUES (14,'178E27BB2E783ED9');
INSERT INTO sources VALUES (1,'icc-2499','upload:1941-grand-trunk.txt','f4d6219ac04c0a81d71c200f526e89836540215408ec19ab552393b4ee32d93a',2499,'1941-05-05','RETELLING: this is a retelling written for railcause, not the Commission''s text.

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
','{"id":"icc-2499","file":"1941-grand-trunk.txt","source":"icc","retelling":true,"number":2499,"incident_key":null,"date":"1941-05-05","time":"00:11","place":"Grand Trunk","county":null,"state":"IN","kind":"derailment","killed":0,"injured":1,"damage":null,"weather":"clear","operation":"Interlocking","track":"Double; tangent; falling 0.38 percent eastward","cause":"The interlocking signals called for No. 44 to slow down and stop, and the derailment was caused by failure to obey those signals","country":"US","reference":null,"railroads":[{"name":"Pennsylvania Railroad"}],"trains":[{"number":"44","railroad":"Pennsylvania Railroad","service":"passenger","direction":"east","engines":["5392","5364"],"consist":"15 cars","speed":"6-12 m. p. h."}],"signals":[{"name":"4288","function":"approach","type":"position-light","railroad":"Pennsylvania Railroad","aspects":[{"aspect":"45 degrees","indication":"Slow at once to half the authorized speed; be ready to stop at the next signal.","name":"Approach-Signal"}],"evidence":[{"quote":"An eastbound train meets approach signal 4288 first, 9,536 feet before derail 22, and then home signal 5, only 27 feet before it.","start":1223,"end":1352,"section":"location","page":null},{"quote":"4288\t45 degrees\tSlow at once to half the authorized speed; be ready to stop at the next signal.\tApproach-Signal","start":1417,"end":1528,"section":"location","page":null}]},{"name":"5","function":"home","type":"position-light","railroad":"Pennsylvania Railroad","aspects":[{"aspect":"Horizontal","indication":"Stop.","name":"Stop-Signal"}],"evidence":[{"quote":"An eastbound train meets approach signal 4288 first, 9,536 feet before derail 22, and then home signal 5, only 27 feet before it.","start":1223,"end":1352,"section":"location","page":null},{"quote":"5\tHorizontal\tStop.\tStop-Signal","start":1529,"end":1559,"section":"location","page":null}]}],"observations":[{"signal":"5","shown":"stop","by":"report","evidence":[{"quote":"It went by signal 4288 at about 70 miles per hour, overran signal 5, which displayed stop, and ran off the open derail at 6 to 12 miles per hour.","start":2114,"end":2259,"section":"description","page":null}],"witness":null,"train":"44","name":"Stop-signal","hedge":null},{"signal":"4288","shown":"proceed","by":"witness","evidence":[{"quote":"Engineman Bandt, on the leading engine, said that signal 4288 displayed proceed, with every light burning, until he passed it.","start":2447,"end":2573,"section":"evidence","page":null}],"witness":"p1","train":"44","name":null,"hedge":null},{"signal":"4288","shown":"proceed","by":"witness","evidence":[{"quote":"Fireman Wells, with him, said that signal 4288 displayed proceed when he called it from about 3/4 mile away.","start":2787,"end":2895,"section":"evidence","page":null}],"witness":"p2","train":"44","name":null,"hedge":null},{"signal":"4288","shown":"proceed","by":"witness","evidence":[{"quote":"Engineman Carrier, on the second engine, also said that signal 4288 displayed proceed with no light missing.","start":2931,"end":3039,"section":"evidence","page":null}],"witness":"p3","train":"44","name":null,"hedge":null}],"installations":[{"kind":"interlocking","name":null,"type":"electro-mechanical","evidence":[{"quote":"The Grand Trunk Western (G. T. W.) crosses it and runs the electro-mechanical interlocking that guards the crossing.","start":960,"end":1076,"section":"location","page":null}]},{"kind":"derail","name":"22","type":null,"evidence":[{"quote":"An eastbound train meets approach signal 4288 first, 9,536 feet before derail 22, and then home signal 5, only 27 feet before it.","start":1223,"end":1352,"section":"location","page":null}]}],"safeguards":[{"kind":"block-signals","state":"present","evidence":[{"quote":"The Fort Wayne Division has two tracks here, worked under automatic block signals, and allows passenger trains 80 miles per hour.","start":830,"end":959,"section":"location","page":null}]},{"kind":"switch-locking","state":"present","evidence":[{"quote":"The whole plant is equipped with electric switch locking.","start":1077,"end":1134,"section":"location","page":null}]},{"kind":"approach-locking","state":"present","evidence":[{"quote":"Pennsylvania routes also have approach locking, and G. T. W. routes have time locking.","start":1135,"end":1221,"section":"location","page":null}]},{"kind":"time-locking","state":"present","evidence":[{"quote":"Pennsylvania routes also have approach locking, and G. T. W. routes have time locking.","start":1135,"end":1221,"section":"location","page":null}]}],"rules":[{"id":"r1","number":"27","railroad":"Pennsylvania Railroad","text":"A position-light signal that has lost lights does not count as imperfectly displayed so long as it can still be read correctly.","standard":"imperfect-signal","violated":null,"evidence":[{"quote":"27. A position-light signal that has lost lights does not count as imperfectly displayed so long as it can still be read correctly.","start":1640,"end":1771,"section":"location","page":null}],"book":null,"breach":null},{"id":"r2","number":"34","railroad":"Pennsylvania Railroad","text":"Engineman and fireman must name to each other, on sight, the indication of any fixed signal that affects their train.","standard":"calling-signals","violated":null,"evidence":[{"quote":"34. Engineman and fireman must name to each other, on sight, the indication of any fixed signal that affects their train.","start":1773,"end":1894,"section":"location","page":null}],"book":null,"breach":null},{"id":"r3","number":"D1102","railroad":"Pennsylvania Railroad","text":"Signals are called by their rule-book names, with the word \"Signal\" left off.","standard":null,"violated":null,"evidence":[{"quote":"D1102. Signals are called by their rule-book names, with the word \"Signal\" left off.","start":1896,"end":1980,"section":"location","page":null}],"book":null,"breach":null}],"people":[{"id":"p1","role":"engineer","name":"Bandt","title":"Engineman","train":"44","injury":null,"statements":[{"quote":"Engineman Bandt, on the leading engine, said that signal 4288 displayed proceed, with every light burning, until he passed it.","start":2447,"end":2573,"section":"evidence","page":null},{"quote":"Alarmed at seeing a G. T. W. train near the crossing, he made a 15-pound reduction, then went to emergency when the home signal came into view at stop.","start":2574,"end":2725,"section":"evidence","page":null},{"quote":"He said the brakes had been tested and had worked properly.","start":2726,"end":2785,"section":"evidence","page":null}]},{"id":"p2","role":"fireman","name":"Wells","title":"Fireman","train":"44","injury":null,"statements":[{"quote":"Fireman Wells, with him, said that signal 4288 displayed proceed when he called it from about 3/4 mile away.","start":2787,"end":2895,"section":"evidence","page":null},{"quote":"He then turned to firing by hand.","start":2896,"end":2929,"section":"evidence","page":null}]},{"id":"p3","role":"engineer","name":"Carrier","title":"Engineman","train":"44","injury":null,"statements":[{"quote":"Engineman Carrier, on the second engine, also said that signal 4288 displayed proceed with no light missing.","start":2931,"end":3039,"section":"evidence","page":null},{"quote":"An injector took his attention for a moment, but he looked again before the signal was reached.","start":3040,"end":3135,"section":"evidence","page":null}]},{"id":"p4","role":"fireman","name":"Crosby","title":"Fireman","train":null,"injury":null,"statements":[{"quote":"Fireman Crosby said that smoke on his side kept him from seeing that signal.","start":3136,"end":3212,"section":"evidence","page":null}]},{"id":"p5","role":"conductor","name":"Eme","title":"Conductor","train":"44","injury":null,"statements":[{"quote":"Conductor Eme said that he noticed only an emergency application, and that the brakes passed a later test at Hobart.","start":3214,"end":3330,"section":"evidence","page":null}]},{"id":"p6","role":"brakeman","name":"Alford","title":"Front Brakeman","train":"44","injury":null,"statements":[{"quote":"Front Brakeman Alford recalled unusually hard braking.","start":3331,"end":3385,"section":"evidence","page":null},{"quote":"Flagman Romary had nothing material to add.","start":3386,"end":3429,"section":"evidence","page":null}]},{"id":"p7","role":"flagman","name":"Romary","title":"Flagman","train":"44","injury":null,"statements":[]},{"id":"p8","role":"engineer","name":"Rook","title":"Engineman","train":null,"injury":null,"statements":[{"quote":"Engineman Rook and Fireman Page, of G. T. W. No. 6, said that both of their signals were green before they reached them.","start":3431,"end":3551,"section":"evidence","page":null}]},{"id":"p9","role":"fireman","name":"Page","title":"Fireman","train":null,"injury":null,"statements":[{"quote":"Engineman Rook and Fireman Page, of G. T. W. No. 6, said that both of their signals were green before they reached them.","start":3431,"end":3551,"section":"evidence","page":null}]},{"id":"p10","role":"leverman","name":"Blum","title":"Leverman","train":null,"injury":null,"statements":[{"quote":"Leverman Blum said that the route had stayed lined for the G. T. W. since a freight went through at 11:56 p. m.","start":3553,"end":3664,"section":"evidence","page":null},{"quote":"No. 6 cleared at 12:11 a. m., and he had only begun to set up the route for No. 44 when it derailed.","start":3665,"end":3765,"section":"evidence","page":null}]},{"id":"p11","role":"signal-maintainer","name":"Holst","title":"Signal Maintainer","train":null,"injury":null,"statements":[{"quote":"Signal Maintainer Holst, Assistant Signal Supervisor Burns and Signal Maintainer Warner each found the levers normal and signal 5 at stop.","start":3767,"end":3905,"section":"evidence","page":null}]},{"id":"p12","role":"officer","name":"Burns","title":"Assistant Signal Supervisor","train":null,"injury":null,"statements":[]},{"id":"p13","role":"signal-maintainer","name":"Warner","title":"Signal Maintainer","train":null,"injury":null,"statements":[]},{"id":"p14","role":"officer","name":"Marquardt","title":"Inspector","train":null,"injury":null,"statements":[{"quote":"Inspector Marquardt found a broken filament in the bottom lamp of signal 4288''s approach aspect.","start":3906,"end":4002,"section":"evidence","page":null}]},{"id":"p15","role":"officer","name":"McFarland","title":"Supervisor","train":null,"injury":null,"statements":[{"quote":"Supervisor McFarland said that a freight crew passing at 10:35 p. m. had reported that lamp out, and that his tests of the locking, relays and wiring showed no fault.","start":4003,"end":4169,"section":"evidence","page":null}]},{"id":"p16","role":"officer","name":"McMaken","title":"Foreman","train":null,"injury":null,"statements":[{"quote":"Foreman McMaken believed that signal 4288 displayed approach.","start":4170,"end":4231,"section":"evidence","page":null}]}],"recommendations":[],"findings":[],"factors":[{"id":"f1","mode":"signal-not-obeyed","broader":["signal-observance"],"role":"primary","basis":"found","evidence":[{"quote":"The interlocking signals called for No. 44 to slow down and stop, and the derailment was caused by failure to obey those signals.","start":5537,"end":5666,"section":"cause","page":null}],"people":[],"signals":["5"],"rules":[],"trains":["44"],"code":null,"finding":null,"railroads":["Pennsylvania Railroad"],"method":"cue","confidence":null,"words":[]},{"id":"f2","mode":"misread-aspect","broader":["signal-observance"],"role":"contributing","basis":"probable","evidence":[{"quote":"With that lamp dark the row had two lights in place of three and was much shorter, and the three men who reported seeing it probably misread the approach aspect as proceed.","start":5137,"end":5309,"section":"discussion","page":null}],"people":[],"signals":[],"rules":[],"trains":["44"],"code":null,"finding":null,"railroads":["Pennsylvania Railroad"],"method":"cue","confidence":null,"words":[]},{"id":"f3","mode":"signal-lamp-out","broader":["signal-apparatus"],"role":"contributing","basis":"probable","evidence":[{"quote":"One lamp in the approach aspect of signal 4288 was burned out, although the rules still let a crew accept that aspect.","start":5018,"end":5136,"section":"discussion","page":null}],"people":[],"signals":["4288"],"rules":[],"trains":[],"code":null,"finding":null,"railroads":["Pennsylvania Railroad"],"method":"cue","confidence":null,"words":[]},{"id":"f4","mode":"false-clear","broader":["signal-apparatus"],"role":"ruled-out","basis":"found","evidence":[{"quote":"The tests found nothing that could have made signal 4288 display a false proceed while the G. T. W. had the route.","start":4759,"end":4873,"section":"discussion","page":null},{"quote":"The Commission''s inspectors joined in testing the apparatus, and signal 4288 worked correctly through 56 hours of watching.","start":4571,"end":4694,"section":"discussion","page":null}],"people":[],"signals":["4288"],"rules":[],"trains":[],"code":null,"finding":null,"railroads":[],"method":"cue","confidence":null,"words":[]}],"links":[{"from":"f3","to":"f2","support":"rule","evidence":[],"rule":"An aspect with a lamp out is easier to misread or to miss."},{"from":"f2","to":"f1","support":"rule","evidence":[],"rule":"A crew that takes an aspect for a more permissive one does not obey the one displayed."}],"warnings":[],"corrections":[],"suggestions":[],"speed":null,"highest_speed":null,"track_type":null,"track_class":null,"tons":null,"cars_derailed":null,"hazardous_cars":null,"cars_releasing":null,"evacuated":null,"engineer_hours":null,"conductor_hours":null,"signalled":null,"train_control":null,"remote_control":null,"light":null,"temperature":null,"positive_alcohol_tests":null,"positive_drug_tests":null,"milepost":null,"subdivision":null,"latitude":null,"longitude":null}');
INSERT INTO sources VALUES (2,'raib-2009-09','upload:2008-tackley.txt','df21893d504413e146227b8808631210c309d938a31e07261056d167f7b8819d',NULL,'2008-03-31','RETELLING: this is a retelling written for railcause, not the Branch''s text.

Rail Accident Investigation Branch
Report 09/2009
Rail Accident Report
Fatal accident at Tackley station level crossing, Oxfordshire
31 March 2008

Summary

At about 15:16 hrs on 31 March 2008, an express on its way to Bournemouth struck and killed a pedestrian on the level
crossing at the station. Network Rail was responsible for the crossing.

Conclusions

Immediate cause

1 The pedestrian walked onto the crossing just as the train reached it.

Causal factors

2 One of the following accounts for her doing so:
a. she assumed that the late express was the stopping train that she had come to catch; or
b. she did not hear the train until she was already crossing (Recommendation 1).

3 A badly placed fence restricted the sighting of trains from one side of the crossing (Recommendation 2).

Underlying factors

4 The local authorities had turned down plans to replace the crossing while that was still affordable.

Recommendations

5 The following recommendations are made:
1 Network Rail should look into warning lights for this crossing that also tell of a second train.
2 Network Rail should control the fencing at unprotected crossings, so that it does not spoil the view.
','{"id":"raib-2009-09","file":"2008-tackley.txt","source":"raib","retelling":true,"number":null,"incident_key":null,"date":"2008-03-31","time":"15:16","place":"Tackley","county":null,"state":null,"kind":"highway crossing","killed":1,"injured":null,"damage":null,"weather":null,"operation":null,"track":null,"cause":"The pedestrian walked onto the crossing just as the train reached it.","country":"GB","reference":"09/2009","railroads":[{"name":"Network Rail"}],"trains":[],"signals":[],"observations":[],"installations":[],"safeguards":[],"rules":[],"people":[],"recommendations":[{"text":"Network Rail should look into warning lights for this crossing that also tell of a second train.","evidence":[{"quote":"Network Rail should look into warning lights for this crossing that also tell of a second train.","start":1061,"end":1157,"section":"recommendation","page":null}],"modes":["highway-vehicle"],"number":"1"},{"text":"Network Rail should control the fencing at unprotected crossings, so that it does not spoil the view.","evidence":[{"quote":"Network Rail should control the fencing at unprotected crossings, so that it does not spoil the view.","start":1160,"end":1261,"section":"recommendation","page":null}],"modes":["crossing-deficiency"],"number":"2"}],"findings":[{"id":"n1","level":"immediate","text":"The pedestrian walked onto the crossing just as the train reached it.","evidence":[{"quote":"The pedestrian walked onto the crossing just as the train reached it.","start":458,"end":527,"section":"findings","page":null}],"parent":null},{"id":"n2","level":"causal","text":"One of the following accounts for her doing so:","evidence":[{"quote":"One of the following accounts for her doing so:","start":547,"end":594,"section":"findings","page":null}],"parent":null},{"id":"n3","level":"causal","text":"she assumed that the late express was the stopping train that she had come to catch","evidence":[{"quote":"she assumed that the late express was the stopping train that she had come to catch; or","start":598,"end":685,"section":"findings","page":null}],"parent":"n2"},{"id":"n4","level":"causal","text":"she did not hear the train until she was already crossing (Recommendation 1).","evidence":[{"quote":"she did not hear the train until she was already crossing (Recommendation 1).","start":689,"end":766,"section":"findings","page":null}],"parent":"n2"},{"id":"n5","level":"causal","text":"A badly placed fence restricted the sighting of trains from one side of the crossing (Recommendation 2).","evidence":[{"quote":"A badly placed fence restricted the sighting of trains from one side of the crossing (Recommendation 2).","start":770,"end":874,"section":"findings","page":null}],"parent":null},{"id":"n6","level":"underlying","text":"The local authorities had turned down plans to replace the crossing while that was still affordable.","evidence":[{"quote":"The local authorities had turned down plans to replace the crossing while that was still affordable.","start":898,"end":998,"section":"findings","page":null}],"parent":null}],"factors":[{"id":"f1","mode":"highway-vehicle","broader":["outside-influence"],"role":"primary","basis":"found","evidence":[{"quote":"The pedestrian walked onto the crossing just as the train reached it.","start":458,"end":527,"section":"findings","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null,"finding":"n1","railroads":[],"method":"cue","confidence":0.99,"words":["pedestrian","crossing","onto","walked"]},{"id":"f2","mode":"mistaken-assumption","broader":["judgement"],"role":"contributing","basis":"possible","evidence":[{"quote":"she assumed that the late express was the stopping train that she had come to catch; or","start":598,"end":685,"section":"findings","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null,"finding":"n3","railroads":[],"method":"cue","confidence":0.94,"words":["assumed","she","that","come"]},{"id":"f3","mode":"highway-vehicle","broader":["outside-influence"],"role":"contributing","basis":"possible","evidence":[{"quote":"she did not hear the train until she was already crossing (Recommendation 1).","start":689,"end":766,"section":"findings","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null,"finding":"n4","railroads":[],"method":"model","confidence":0.9,"words":["she","crossing","hear"]},{"id":"f4","mode":"crossing-deficiency","broader":["public-interface"],"role":"contributing","basis":"found","evidence":[{"quote":"A badly placed fence restricted the sighting of trains from one side of the crossing (Recommendation 2).","start":770,"end":874,"section":"findings","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null,"finding":"n5","railroads":[],"method":"cue","confidence":0.94,"words":["crossing","sighting","restricted","side"]}],"links":[],"warnings":[],"corrections":[],"suggestions":[],"speed":null,"highest_speed":null,"track_type":null,"track_class":null,"tons":null,"cars_derailed":null,"hazardous_cars":null,"cars_releasing":null,"evacuated":null,"engineer_hours":null,"conductor_hours":null,"signalled":null,"train_control":null,"remote_control":null,"light":null,"temperature":null,"positive_alcohol_tests":null,"positive_drug_tests":null,"milepost":null,"subdivision":null,"latitude":null,"longitude":null}');
INSERT INTO sources VALUES (3,'tsb-R09M0901','upload:tarnwick.txt','2cdaaa972e7a0c220edd471fc22e5310903218775e734f27f1e9b02ab6619884',NULL,'2009-03-03','Railway Investigation Report R09M0901

Main-track collision
Canadian National
Freight train 411
Mile 12.5, Alder Subdivision
Near Tarnwick, New Brunswick

3 March 2009

Summary

On 3 March 2009, at about 0515 Atlantic Standard Time, freight train 411 passed Signal 125, which was displaying a Stop indication, and struck the side of train 302. There were no injuries.

Factual information

The crew of train 411 consisted of a locomotive engineer and a conductor. The locomotive engineer had 12 years of experience, and had been on duty for 9 hours. Signal 125 displayed a Stop indication. A broken wheel had derailed a car here in 1998.

Findings as to causes and contributing factors

1. The locomotive engineer of train 411 was fatigued, and as a result he did not see the approach signal.
2. Train 411 passed Signal 125 at Stop by 300 feet and struck train 302.
3. The crew did not call the signals to each other, contrary to Rule 34 of the Canadian Rail Operating Rules.

Findings as to risk

Without a rule that limits hours of duty, crews may work while fatigued.

Safety action

None was taken.
','{"id":"tsb-R09M0901","file":"tarnwick.txt","source":"tsb","retelling":false,"number":null,"incident_key":null,"date":"2009-03-03","time":"05:15","place":"Tarnwick","county":null,"state":"NB","kind":"side collision","killed":0,"injured":0,"damage":null,"weather":null,"operation":null,"track":null,"cause":"The locomotive engineer of train 411 was fatigued, and as a result he did not see the approach signal.","country":"CA","reference":"R09M0901","railroads":[{"name":"Canadian National Railway"}],"trains":[],"signals":[{"name":"125","function":null,"type":null,"railroad":null,"aspects":[],"evidence":[{"quote":"Train 411 passed Signal 125 at Stop by 300 feet and struck train 302.","start":796,"end":865,"section":"findings","page":null}]}],"observations":[],"installations":[],"safeguards":[],"rules":[{"id":"r1","number":"34","railroad":null,"text":null,"standard":null,"violated":true,"evidence":[{"quote":"The crew did not call the signals to each other, contrary to Rule 34 of the Canadian Rail Operating Rules.","start":869,"end":975,"section":"findings","page":null}],"book":"CROR","breach":"stated"}],"people":[{"id":"p1","role":"engineer","name":null,"title":"locomotive engineer","train":null,"injury":null,"statements":[]}],"recommendations":[],"findings":[{"id":"n1","level":"causal","text":"The locomotive engineer of train 411 was fatigued, and as a result he did not see the approach signal.","evidence":[{"quote":"The locomotive engineer of train 411 was fatigued, and as a result he did not see the approach signal.","start":690,"end":792,"section":"findings","page":null}],"parent":null},{"id":"n2","level":"causal","text":"Train 411 passed Signal 125 at Stop by 300 feet and struck train 302.","evidence":[{"quote":"Train 411 passed Signal 125 at Stop by 300 feet and struck train 302.","start":796,"end":865,"section":"findings","page":null}],"parent":null},{"id":"n3","level":"causal","text":"The crew did not call the signals to each other, contrary to Rule 34 of the Canadian Rail Operating Rules.","evidence":[{"quote":"The crew did not call the signals to each other, contrary to Rule 34 of the Canadian Rail Operating Rules.","start":869,"end":975,"section":"findings","page":null}],"parent":null},{"id":"n4","level":"risk","text":"Without a rule that limits hours of duty, crews may work while fatigued.","evidence":[{"quote":"Without a rule that limits hours of duty, crews may work while fatigued.","start":998,"end":1070,"section":"findings","page":null}],"parent":null}],"factors":[{"id":"f1","mode":"fatigue","broader":["impairment","crew-alertness"],"role":"contributing","basis":"found","evidence":[{"quote":"The locomotive engineer of train 411 was fatigued, and as a result he did not see the approach signal.","start":690,"end":792,"section":"findings","page":null}],"people":["p1"],"signals":[],"rules":[],"trains":[],"code":null,"finding":"n1","railroads":[],"method":"cue","confidence":0.84,"words":["fatigued"]},{"id":"f2","mode":"signal-not-obeyed","broader":["signal-observance"],"role":"contributing","basis":"found","evidence":[{"quote":"The locomotive engineer of train 411 was fatigued, and as a result he did not see the approach signal.","start":690,"end":792,"section":"findings","page":null}],"people":["p1"],"signals":[],"rules":[],"trains":[],"code":null,"finding":"n1","railroads":[],"method":"cue","confidence":0.83,"words":["signal","engineer","approach"]},{"id":"f3","mode":"signal-not-obeyed","broader":["signal-observance"],"role":"contributing","basis":"found","evidence":[{"quote":"Train 411 passed Signal 125 at Stop by 300 feet and struck train 302.","start":796,"end":865,"section":"findings","page":null}],"people":[],"signals":["125"],"rules":[],"trains":[],"code":null,"finding":"n2","railroads":[],"method":"cue","confidence":0.98,"words":["signal","passed","stop","signal at"]},{"id":"f4","mode":"rule-not-followed","broader":["judgement"],"role":"contributing","basis":"found","evidence":[{"quote":"The crew did not call the signals to each other, contrary to Rule 34 of the Canadian Rail Operating Rules.","start":869,"end":975,"section":"findings","page":null}],"people":[],"signals":[],"rules":["r1"],"trains":[],"code":null,"finding":"n3","railroads":[],"method":"cue","confidence":0.95,"words":["contrary","rule","rules","crew"]},{"id":"f5","mode":"communication-failure","broader":["movement-authority"],"role":"contributing","basis":"found","evidence":[{"quote":"The crew did not call the signals to each other, contrary to Rule 34 of the Canadian Rail Operating Rules.","start":869,"end":975,"section":"findings","page":null}],"people":[],"signals":[],"rules":["r1"],"trains":[],"code":null,"finding":"n3","railroads":[],"method":"cue","confidence":0.8,"words":["call","crew","other","operating"]},{"id":"f6","mode":"fatigue","broader":["impairment","crew-alertness"],"role":"noted","basis":"found","evidence":[{"quote":"Without a rule that limits hours of duty, crews may work while fatigued.","start":998,"end":1070,"section":"findings","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null,"finding":"n4","railroads":[],"method":"cue","confidence":0.97,"words":["fatigued","hours","duty"]},{"id":"f7","mode":"inadequate-procedure","broader":["organisation"],"role":"noted","basis":"found","evidence":[{"quote":"Without a rule that limits hours of duty, crews may work while fatigued.","start":998,"end":1070,"section":"findings","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null,"finding":"n4","railroads":[],"method":"cue","confidence":0.92,"words":["rule","crews","limits","work"]}],"links":[],"warnings":[],"corrections":[],"suggestions":[],"speed":null,"highest_speed":null,"track_type":null,"track_class":null,"tons":null,"cars_derailed":null,"hazardous_cars":null,"cars_releasing":null,"evacuated":null,"engineer_hours":null,"conductor_hours":null,"signalled":null,"train_control":null,"remote_control":null,"light":null,"temperature":null,"positive_alcohol_tests":null,"positive_drug_tests":null,"milepost":null,"subdivision":null,"latitude":null,"longitude":null}');
INSERT INTO sources VALUES (4,'icc-8101','upload:first.txt','113a983f843e528c3a7cf2a22da18657a25a0d46f36ad30194e0d2721c919945',8101,'1951-03-09','INTERSTATE COMMERCE COMMISSION
INVESTIGATION NO. 8101

SUMMARY

Railroad: Erie
Date: March 9, 1951
Location: Tarnwick, Ohio
Kind of accident: Derailment
Train involved: Passenger
Train number: 17
Weather: Clear
Time: 4:10 p. m.
Casualties: 6 injured

On March 9, 1951, there was a derailment of a passenger train on the Erie Railroad at Tarnwick, Ohio, which resulted
in the injury of 6 passengers.

Description of Accident

No. 17, a west-bound passenger train, left the rails a mile short of Tarnwick.

Discussion

The train was on time.

Cause

It is found that this accident was caused by a broken rail.

Dated at Washington, D. C.
','{"id":"icc-8101","file":"first.txt","source":"icc","retelling":false,"number":8101,"incident_key":null,"date":"1951-03-09","time":"16:10","place":"Tarnwick","county":null,"state":"OH","kind":"derailment","killed":0,"injured":6,"damage":null,"weather":"clear","operation":null,"track":null,"cause":"A broken rail","country":"US","reference":null,"railroads":[{"name":"Erie Railroad"}],"trains":[{"number":"17","railroad":"Erie Railroad","service":"passenger","direction":"west","engines":[],"consist":null,"speed":null}],"signals":[],"observations":[],"installations":[],"safeguards":[],"rules":[],"people":[],"recommendations":[],"findings":[],"factors":[{"id":"f1","mode":"broken-rail","broader":["track-and-structures"],"role":"primary","basis":"found","evidence":[{"quote":"It is found that this accident was caused by a broken rail.","start":548,"end":607,"section":"cause","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null,"finding":null,"railroads":["Erie Railroad"],"method":"cue","confidence":null,"words":[]}],"links":[],"warnings":[],"corrections":[],"suggestions":[],"speed":null,"highest_speed":null,"track_type":null,"track_class":null,"tons":null,"cars_derailed":null,"hazardous_cars":null,"cars_releasing":null,"evacuated":null,"engineer_hours":null,"conductor_hours":null,"signalled":null,"train_control":null,"remote_control":null,"light":null,"temperature":null,"positive_alcohol_tests":null,"positive_drug_tests":null,"milepost":null,"subdivision":null,"latitude":null,"longitude":null}');
INSERT INTO sources VALUES (5,'icc-8101','upload:second.txt','4198924419660ccf3444a4714b6d153666e678794f3ca219e4671be34e37bd88',8101,'1951-03-09','INTERSTATE COMMERCE COMMISSION
INVESTIGATION NO. 8101

SUMMARY

Railroad: Erie
Date: March 9, 1951
Location: Tarnwick, Ohio
Kind of accident: Derailment
Train involved: Passenger
Train number: 17
Weather: Clear
Time: 4:10 p. m.
Casualties: 6 injured

On March 9, 1951, there was a derailment of a passenger train on the Erie Railroad at Tarnwick, Ohio, which resulted
in the injury of 6 passengers.

Description of Accident

No. 17, a west-bound passenger train, left the rails a mile short of Tarnwick.

Discussion

The train was on time, and the track had been patrolled on the day before the accident by the section foreman.

Cause

It is found that this accident was caused by a broken rail.

Dated at Washington, D. C.
','{"id":"icc-8101","file":"second.txt","source":"icc","retelling":false,"number":8101,"incident_key":null,"date":"1951-03-09","time":"16:10","place":"Tarnwick","county":null,"state":"OH","kind":"derailment","killed":0,"injured":6,"damage":null,"weather":"clear","operation":null,"track":null,"cause":"A broken rail","country":"US","reference":null,"railroads":[{"name":"Erie Railroad"}],"trains":[{"number":"17","railroad":"Erie Railroad","service":"passenger","direction":"west","engines":[],"consist":null,"speed":null}],"signals":[],"observations":[],"installations":[],"safeguards":[],"rules":[],"people":[{"id":"p1","role":"track-worker","name":null,"title":"section foreman","train":null,"injury":null,"statements":[]}],"recommendations":[],"findings":[],"factors":[{"id":"f1","mode":"broken-rail","broader":["track-and-structures"],"role":"primary","basis":"found","evidence":[{"quote":"It is found that this accident was caused by a broken rail.","start":636,"end":695,"section":"cause","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null,"finding":null,"railroads":["Erie Railroad"],"method":"cue","confidence":null,"words":[]}],"links":[],"warnings":[],"corrections":[],"suggestions":[],"speed":null,"highest_speed":null,"track_type":null,"track_class":null,"tons":null,"cars_derailed":null,"hazardous_cars":null,"cars_releasing":null,"evacuated":null,"engineer_hours":null,"conductor_hours":null,"signalled":null,"train_control":null,"remote_control":null,"light":null,"temperature":null,"positive_alcohol_tests":null,"positive_drug_tests":null,"milepost":null,"subdivision":null,"latitude":null,"longitude":null}');
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES ('sources',5);
INSERT INTO fra_rows VALUES ('fra-UP42-201503','UP 42 2015-03-04','invented.csv','0e7490d530a723ebedaade224147c502f158a912b21cd9fe1c6f67d090dd0746',X'5B7B227261696C726F6164223A225550222C226E756D626572223A2230303432222C22747261636B5F7261696C726F6164223A225550222C22747261636B5F6E756D626572223A2230303432222C22747261636B5F6D6F6E7468223A223033222C226A6F696E74223A2231222C2279656172223A2232303135222C226D6F6E7468223A223033222C22646179223A223034222C22686F7572223A223132222C226D696E757465223A2235222C2268616C665F646179223A22414D222C226B696E64223A223031222C2273746174696F6E223A224D494C4C42524F4F4B222C22636F756E7479223A224D434C45414E222C227374617465223A223137222C2277656174686572223A2234222C22747261696E223A2259313031222C2265717569706D656E74223A2237222C227370656564223A22303036222C226B696C6C6564223A2231222C22696E6A75726564223A2232222C2264616D616765223A223135303030222C226163636964656E745F6361757365223A2254313130222C226361757365223A2254313130222C22636F6E747269627574696E67223A2248373032222C226E61727261746976655F6C656E677468223A22313131222C226E6172726174697665223A5B225448452059415244204A4F42204154204D494C4C42524F4F4B205741532050554C4C494E472054454E204C4F414453204F5554204F462054484520475241494E2053505552205748454E20544845205241494C20524F4C4C454420554E44455220544845222C225448495244204341522E225D7D2C7B227261696C726F6164223A224341222C226E756D626572223A2237222C22747261636B5F7261696C726F6164223A225550222C22747261636B5F6E756D626572223A2230303432222C22747261636B5F6D6F6E7468223A223033222C226A6F696E74223A2232222C2279656172223A2232303135222C226D6F6E7468223A223033222C22646179223A223034222C22686F7572223A223132222C226D696E757465223A2235222C2268616C665F646179223A22414D222C226B696E64223A223031222C2273746174696F6E223A224D494C4C42524F4F4B222C22636F756E7479223A224D434C45414E222C227374617465223A223137222C2277656174686572223A2234222C22747261696E223A224C32222C2265717569706D656E74223A2237222C227370656564223A22303036222C226B696C6C6564223A2231222C22696E6A75726564223A2232222C2264616D616765223A223135303030222C226163636964656E745F6361757365223A2254313130222C226361757365223A2245353343222C226E61727261746976655F6C656E677468223A223138222C226E6172726174697665223A5B22412042454152494E472052414E20484F542E225D7D5D');
INSERT INTO fra_files VALUES ('0e7490d530a723ebedaade224147c502f158a912b21cd9fe1c6f67d090dd0746');
INSERT INTO corrections VALUES (1,'26b370a9','tsb-R09M0901','2027-01-02T10:21:03Z','{"id":"26b370a9","accident":"tsb-R09M0901","action":"confirm","time":"2027-01-02T10:21:03Z","note":"Checked.","mode":"fatigue","quote":"The locomotive engineer of train 411 was fatigued, and as a result he did not see the approach signal.","role":"contributing","of_finding":true,"date":"2009-03-03","place":"Tarnwick"}',NULL);
INSERT INTO corrections VALUES (2,'b865fb37','tsb-R09M0901','2027-01-02T10:21:04Z','{"id":"b865fb37","accident":"tsb-R09M0901","action":"set","time":"2027-01-02T10:21:04Z","field":"weather","value":"sleet","date":"2009-03-03","place":"Tarnwick"}',NULL);
INSERT INTO corrections VALUES (3,'60d49463','icc-2499','2027-01-02T10:21:04Z','{"id":"60d49463","accident":"icc-2499","action":"reject","time":"2027-01-02T10:21:04Z","mode":"misread-aspect","quote":"With that lamp dark the row had two lights in place of three and was much shorter, and the three men who reported seeing it probably misread the approach aspect as proceed.","role":"contributing","date":"1941-05-05","place":"Grand Trunk"}',NULL);
INSERT INTO corrections VALUES (4,'b4fd242f','fra-UP42-201503','2027-01-02T10:21:04Z','{"id":"b4fd242f","accident":"fra-UP42-201503","action":"reclassify","time":"2027-01-02T10:21:04Z","mode":"switch-misaligned","quote":"Contributing cause code H702 [in railcause''s words: Switch lined wrongly]","role":"contributing","new_mode":"excessive-speed","date":"2015-03-04","place":"Millbrook"}',NULL);
INSERT INTO corrections VALUES (5,'53081501','icc-8101','2027-01-02T10:21:04Z','{"id":"53081501","accident":"icc-8101","action":"add","time":"2027-01-02T10:21:04Z","mode":"track-geometry","quote":"the track had been patrolled","role":"contributing","date":"1951-03-09","place":"Tarnwick"}',NULL);
INSERT INTO corrections VALUES (6,'739216ec','icc-8101','2027-01-02T10:21:04Z','{"id":"739216ec","accident":"icc-8101","action":"set","time":"2027-01-02T10:21:04Z","field":"killed","value":"9","date":"1951-03-09","place":"Tarnwick","undone":"2027-01-02T10:21:04Z"}',NULL);
INSERT INTO accidents VALUES (1,'icc-2499','icc','{"id":"icc-2499","file":"1941-grand-trunk.txt","source":"icc","retelling":true,"number":2499,"incident_key":null,"date":"1941-05-05","time":"00:11","place":"Grand Trunk","county":null,"state":"IN","kind":"derailment","killed":0,"injured":1,"damage":null,"weather":"clear","operation":"Interlocking","track":"Double; tangent; falling 0.38 percent eastward","cause":"The interlocking signals called for No. 44 to slow down and stop, and the derailment was caused by failure to obey those signals","country":"US","reference":null,"railroads":[{"name":"Pennsylvania Railroad"}],"trains":[{"number":"44","railroad":"Pennsylvania Railroad","service":"passenger","direction":"east","engines":["5392","5364"],"consist":"15 cars","speed":"6-12 m. p. h."}],"signals":[{"name":"4288","function":"approach","type":"position-light","railroad":"Pennsylvania Railroad","aspects":[{"aspect":"45 degrees","indication":"Slow at once to half the authorized speed; be ready to stop at the next signal.","name":"Approach-Signal"}],"evidence":[{"quote":"An eastbound train meets approach signal 4288 first, 9,536 feet before derail 22, and then home signal 5, only 27 feet before it.","start":1223,"end":1352,"section":"location","page":null},{"quote":"4288\t45 degrees\tSlow at once to half the authorized speed; be ready to stop at the next signal.\tApproach-Signal","start":1417,"end":1528,"section":"location","page":null}]},{"name":"5","function":"home","type":"position-light","railroad":"Pennsylvania Railroad","aspects":[{"aspect":"Horizontal","indication":"Stop.","name":"Stop-Signal"}],"evidence":[{"quote":"An eastbound train meets approach signal 4288 first, 9,536 feet before derail 22, and then home signal 5, only 27 feet before it.","start":1223,"end":1352,"section":"location","page":null},{"quote":"5\tHorizontal\tStop.\tStop-Signal","start":1529,"end":1559,"section":"location","page":null}]}],"observations":[{"signal":"5","shown":"stop","by":"report","evidence":[{"quote":"It went by signal 4288 at about 70 miles per hour, overran signal 5, which displayed stop, and ran off the open derail at 6 to 12 miles per hour.","start":2114,"end":2259,"section":"description","page":null}],"witness":null,"train":"44","name":"Stop-signal","hedge":null},{"signal":"4288","shown":"proceed","by":"witness","evidence":[{"quote":"Engineman Bandt, on the leading engine, said that signal 4288 displayed proceed, with every light burning, until he passed it.","start":2447,"end":2573,"section":"evidence","page":null}],"witness":"p1","train":"44","name":null,"hedge":null},{"signal":"4288","shown":"proceed","by":"witness","evidence":[{"quote":"Fireman Wells, with him, said that signal 4288 displayed proceed when he called it from about 3/4 mile away.","start":2787,"end":2895,"section":"evidence","page":null}],"witness":"p2","train":"44","name":null,"hedge":null},{"signal":"4288","shown":"proceed","by":"witness","evidence":[{"quote":"Engineman Carrier, on the second engine, also said that signal 4288 displayed proceed with no light missing.","start":2931,"end":3039,"section":"evidence","page":null}],"witness":"p3","train":"44","name":null,"hedge":null}],"installations":[{"kind":"interlocking","name":null,"type":"electro-mechanical","evidence":[{"quote":"The Grand Trunk Western (G. T. W.) crosses it and runs the electro-mechanical interlocking that guards the crossing.","start":960,"end":1076,"section":"location","page":null}]},{"kind":"derail","name":"22","type":null,"evidence":[{"quote":"An eastbound train meets approach signal 4288 first, 9,536 feet before derail 22, and then home signal 5, only 27 feet before it.","start":1223,"end":1352,"section":"location","page":null}]}],"safeguards":[{"kind":"block-signals","state":"present","evidence":[{"quote":"The Fort Wayne Division has two tracks here, worked under automatic block signals, and allows passenger trains 80 miles per hour.","start":830,"end":959,"section":"location","page":null}]},{"kind":"switch-locking","state":"present","evidence":[{"quote":"The whole plant is equipped with electric switch locking.","start":1077,"end":1134,"section":"location","page":null}]},{"kind":"approach-locking","state":"present","evidence":[{"quote":"Pennsylvania routes also have approach locking, and G. T. W. routes have time locking.","start":1135,"end":1221,"section":"location","page":null}]},{"kind":"time-locking","state":"present","evidence":[{"quote":"Pennsylvania routes also have approach locking, and G. T. W. routes have time locking.","start":1135,"end":1221,"section":"location","page":null}]}],"rules":[{"id":"r1","number":"27","railroad":"Pennsylvania Railroad","text":"A position-light signal that has lost lights does not count as imperfectly displayed so long as it can still be read correctly.","standard":"imperfect-signal","violated":null,"evidence":[{"quote":"27. A position-light signal that has lost lights does not count as imperfectly displayed so long as it can still be read correctly.","start":1640,"end":1771,"section":"location","page":null}],"book":null,"breach":null},{"id":"r2","number":"34","railroad":"Pennsylvania Railroad","text":"Engineman and fireman must name to each other, on sight, the indication of any fixed signal that affects their train.","standard":"calling-signals","violated":null,"evidence":[{"quote":"34. Engineman and fireman must name to each other, on sight, the indication of any fixed signal that affects their train.","start":1773,"end":1894,"section":"location","page":null}],"book":null,"breach":null},{"id":"r3","number":"D1102","railroad":"Pennsylvania Railroad","text":"Signals are called by their rule-book names, with the word \"Signal\" left off.","standard":null,"violated":null,"evidence":[{"quote":"D1102. Signals are called by their rule-book names, with the word \"Signal\" left off.","start":1896,"end":1980,"section":"location","page":null}],"book":null,"breach":null}],"people":[{"id":"p1","role":"engineer","name":"Bandt","title":"Engineman","train":"44","injury":null,"statements":[{"quote":"Engineman Bandt, on the leading engine, said that signal 4288 displayed proceed, with every light burning, until he passed it.","start":2447,"end":2573,"section":"evidence","page":null},{"quote":"Alarmed at seeing a G. T. W. train near the crossing, he made a 15-pound reduction, then went to emergency when the home signal came into view at stop.","start":2574,"end":2725,"section":"evidence","page":null},{"quote":"He said the brakes had been tested and had worked properly.","start":2726,"end":2785,"section":"evidence","page":null}]},{"id":"p2","role":"fireman","name":"Wells","title":"Fireman","train":"44","injury":null,"statements":[{"quote":"Fireman Wells, with him, said that signal 4288 displayed proceed when he called it from about 3/4 mile away.","start":2787,"end":2895,"section":"evidence","page":null},{"quote":"He then turned to firing by hand.","start":2896,"end":2929,"section":"evidence","page":null}]},{"id":"p3","role":"engineer","name":"Carrier","title":"Engineman","train":"44","injury":null,"statements":[{"quote":"Engineman Carrier, on the second engine, also said that signal 4288 displayed proceed with no light missing.","start":2931,"end":3039,"section":"evidence","page":null},{"quote":"An injector took his attention for a moment, but he looked again before the signal was reached.","start":3040,"end":3135,"section":"evidence","page":null}]},{"id":"p4","role":"fireman","name":"Crosby","title":"Fireman","train":null,"injury":null,"statements":[{"quote":"Fireman Crosby said that smoke on his side kept him from seeing that signal.","start":3136,"end":3212,"section":"evidence","page":null}]},{"id":"p5","role":"conductor","name":"Eme","title":"Conductor","train":"44","injury":null,"statements":[{"quote":"Conductor Eme said that he noticed only an emergency application, and that the brakes passed a later test at Hobart.","start":3214,"end":3330,"section":"evidence","page":null}]},{"id":"p6","role":"brakeman","name":"Alford","title":"Front Brakeman","train":"44","injury":null,"statements":[{"quote":"Front Brakeman Alford recalled unusually hard braking.","start":3331,"end":3385,"section":"evidence","page":null},{"quote":"Flagman Romary had nothing material to add.","start":3386,"end":3429,"section":"evidence","page":null}]},{"id":"p7","role":"flagman","name":"Romary","title":"Flagman","train":"44","injury":null,"statements":[]},{"id":"p8","role":"engineer","name":"Rook","title":"Engineman","train":null,"injury":null,"statements":[{"quote":"Engineman Rook and Fireman Page, of G. T. W. No. 6, said that both of their signals were green before they reached them.","start":3431,"end":3551,"section":"evidence","page":null}]},{"id":"p9","role":"fireman","name":"Page","title":"Fireman","train":null,"injury":null,"statements":[{"quote":"Engineman Rook and Fireman Page, of G. T. W. No. 6, said that both of their signals were green before they reached them.","start":3431,"end":3551,"section":"evidence","page":null}]},{"id":"p10","role":"leverman","name":"Blum","title":"Leverman","train":null,"injury":null,"statements":[{"quote":"Leverman Blum said that the route had stayed lined for the G. T. W. since a freight went through at 11:56 p. m.","start":3553,"end":3664,"section":"evidence","page":null},{"quote":"No. 6 cleared at 12:11 a. m., and he had only begun to set up the route for No. 44 when it derailed.","start":3665,"end":3765,"section":"evidence","page":null}]},{"id":"p11","role":"signal-maintainer","name":"Holst","title":"Signal Maintainer","train":null,"injury":null,"statements":[{"quote":"Signal Maintainer Holst, Assistant Signal Supervisor Burns and Signal Maintainer Warner each found the levers normal and signal 5 at stop.","start":3767,"end":3905,"section":"evidence","page":null}]},{"id":"p12","role":"officer","name":"Burns","title":"Assistant Signal Supervisor","train":null,"injury":null,"statements":[]},{"id":"p13","role":"signal-maintainer","name":"Warner","title":"Signal Maintainer","train":null,"injury":null,"statements":[]},{"id":"p14","role":"officer","name":"Marquardt","title":"Inspector","train":null,"injury":null,"statements":[{"quote":"Inspector Marquardt found a broken filament in the bottom lamp of signal 4288''s approach aspect.","start":3906,"end":4002,"section":"evidence","page":null}]},{"id":"p15","role":"officer","name":"McFarland","title":"Supervisor","train":null,"injury":null,"statements":[{"quote":"Supervisor McFarland said that a freight crew passing at 10:35 p. m. had reported that lamp out, and that his tests of the locking, relays and wiring showed no fault.","start":4003,"end":4169,"section":"evidence","page":null}]},{"id":"p16","role":"officer","name":"McMaken","title":"Foreman","train":null,"injury":null,"statements":[{"quote":"Foreman McMaken believed that signal 4288 displayed approach.","start":4170,"end":4231,"section":"evidence","page":null}]}],"recommendations":[],"findings":[],"factors":[{"id":"f1","mode":"signal-not-obeyed","broader":["signal-observance"],"role":"primary","basis":"found","evidence":[{"quote":"The interlocking signals called for No. 44 to slow down and stop, and the derailment was caused by failure to obey those signals.","start":5537,"end":5666,"section":"cause","page":null}],"people":[],"signals":["5"],"rules":[],"trains":["44"],"code":null,"finding":null,"railroads":["Pennsylvania Railroad"],"method":"cue","confidence":null,"words":[]},{"id":"f2","mode":"misread-aspect","broader":["signal-observance"],"role":"rejected","basis":"corrected","evidence":[{"quote":"With that lamp dark the row had two lights in place of three and was much shorter, and the three men who reported seeing it probably misread the approach aspect as proceed.","start":5137,"end":5309,"section":"discussion","page":null}],"people":[],"signals":[],"rules":[],"trains":["44"],"code":null,"finding":null,"railroads":["Pennsylvania Railroad"],"method":"cue","confidence":null,"words":[]},{"id":"f3","mode":"signal-lamp-out","broader":["signal-apparatus"],"role":"contributing","basis":"probable","evidence":[{"quote":"One lamp in the approach aspect of signal 4288 was burned out, although the rules still let a crew accept that aspect.","start":5018,"end":5136,"section":"discussion","page":null}],"people":[],"signals":["4288"],"rules":[],"trains":[],"code":null,"finding":null,"railroads":["Pennsylvania Railroad"],"method":"cue","confidence":null,"words":[]},{"id":"f4","mode":"false-clear","broader":["signal-apparatus"],"role":"ruled-out","basis":"found","evidence":[{"quote":"The tests found nothing that could have made signal 4288 display a false proceed while the G. T. W. had the route.","start":4759,"end":4873,"section":"discussion","page":null},{"quote":"The Commission''s inspectors joined in testing the apparatus, and signal 4288 worked correctly through 56 hours of watching.","start":4571,"end":4694,"section":"discussion","page":null}],"people":[],"signals":["4288"],"rules":[],"trains":[],"code":null,"finding":null,"railroads":[],"method":"cue","confidence":null,"words":[]}],"links":[],"warnings":[],"corrections":[{"id":"60d49463","change":"rejected “Misread aspect”","time":"2027-01-02T10:21:04Z","note":"","factor":"f2"}],"suggestions":[],"speed":null,"highest_speed":null,"track_type":null,"track_class":null,"tons":null,"cars_derailed":null,"hazardous_cars":null,"cars_releasing":null,"evacuated":null,"engineer_hours":null,"conductor_hours":null,"signalled":null,"train_control":null,"remote_control":null,"light":null,"temperature":null,"positive_alcohol_tests":null,"positive_drug_tests":null,"milepost":null,"subdivision":null,"latitude":null,"longitude":null}','RETELLING: this is a retelling written for railcause, not the Commission''s text.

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
INSERT INTO accidents VALUES (2,'raib-2009-09','raib','{"id":"raib-2009-09","file":"2008-tackley.txt","source":"raib","retelling":true,"number":null,"incident_key":null,"date":"2008-03-31","time":"15:16","place":"Tackley","county":null,"state":null,"kind":"highway crossing","killed":1,"injured":null,"damage":null,"weather":null,"operation":null,"track":null,"cause":"The pedestrian walked onto the crossing just as the train reached it.","country":"GB","reference":"09/2009","railroads":[{"name":"Network Rail"}],"trains":[],"signals":[],"observations":[],"installations":[],"safeguards":[],"rules":[],"people":[],"recommendations":[{"text":"Network Rail should look into warning lights for this crossing that also tell of a second train.","evidence":[{"quote":"Network Rail should look into warning lights for this crossing that also tell of a second train.","start":1061,"end":1157,"section":"recommendation","page":null}],"modes":["highway-vehicle"],"number":"1"},{"text":"Network Rail should control the fencing at unprotected crossings, so that it does not spoil the view.","evidence":[{"quote":"Network Rail should control the fencing at unprotected crossings, so that it does not spoil the view.","start":1160,"end":1261,"section":"recommendation","page":null}],"modes":["crossing-deficiency"],"number":"2"}],"findings":[{"id":"n1","level":"immediate","text":"The pedestrian walked onto the crossing just as the train reached it.","evidence":[{"quote":"The pedestrian walked onto the crossing just as the train reached it.","start":458,"end":527,"section":"findings","page":null}],"parent":null},{"id":"n2","level":"causal","text":"One of the following accounts for her doing so:","evidence":[{"quote":"One of the following accounts for her doing so:","start":547,"end":594,"section":"findings","page":null}],"parent":null},{"id":"n3","level":"causal","text":"she assumed that the late express was the stopping train that she had come to catch","evidence":[{"quote":"she assumed that the late express was the stopping train that she had come to catch; or","start":598,"end":685,"section":"findings","page":null}],"parent":"n2"},{"id":"n4","level":"causal","text":"she did not hear the train until she was already crossing (Recommendation 1).","evidence":[{"quote":"she did not hear the train until she was already crossing (Recommendation 1).","start":689,"end":766,"section":"findings","page":null}],"parent":"n2"},{"id":"n5","level":"causal","text":"A badly placed fence restricted the sighting of trains from one side of the crossing (Recommendation 2).","evidence":[{"quote":"A badly placed fence restricted the sighting of trains from one side of the crossing (Recommendation 2).","start":770,"end":874,"section":"findings","page":null}],"parent":null},{"id":"n6","level":"underlying","text":"The local authorities had turned down plans to replace the crossing while that was still affordable.","evidence":[{"quote":"The local authorities had turned down plans to replace the crossing while that was still affordable.","start":898,"end":998,"section":"findings","page":null}],"parent":null}],"factors":[{"id":"f1","mode":"highway-vehicle","broader":["outside-influence"],"role":"primary","basis":"found","evidence":[{"quote":"The pedestrian walked onto the crossing just as the train reached it.","start":458,"end":527,"section":"findings","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null,"finding":"n1","railroads":[],"method":"cue","confidence":0.99,"words":["pedestrian","crossing","onto","walked"]},{"id":"f2","mode":"mistaken-assumption","broader":["judgement"],"role":"contributing","basis":"possible","evidence":[{"quote":"she assumed that the late express was the stopping train that she had come to catch; or","start":598,"end":685,"section":"findings","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null,"finding":"n3","railroads":[],"method":"cue","confidence":0.94,"words":["assumed","she","that","come"]},{"id":"f3","mode":"highway-vehicle","broader":["outside-influence"],"role":"contributing","basis":"possible","evidence":[{"quote":"she did not hear the train until she was already crossing (Recommendation 1).","start":689,"end":766,"section":"findings","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null,"finding":"n4","railroads":[],"method":"model","confidence":0.9,"words":["she","crossing","hear"]},{"id":"f4","mode":"crossing-deficiency","broader":["public-interface"],"role":"contributing","basis":"found","evidence":[{"quote":"A badly placed fence restricted the sighting of trains from one side of the crossing (Recommendation 2).","start":770,"end":874,"section":"findings","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null,"finding":"n5","railroads":[],"method":"cue","confidence":0.94,"words":["crossing","sighting","restricted","side"]}],"links":[],"warnings":[],"corrections":[],"suggestions":[],"speed":null,"highest_speed":null,"track_type":null,"track_class":null,"tons":null,"cars_derailed":null,"hazardous_cars":null,"cars_releasing":null,"evacuated":null,"engineer_hours":null,"conductor_hours":null,"signalled":null,"train_control":null,"remote_control":null,"light":null,"temperature":null,"positive_alcohol_tests":null,"positive_drug_tests":null,"milepost":null,"subdivision":null,"latitude":null,"longitude":null}','RETELLING: this is a retelling written for railcause, not the Branch''s text.

Rail Accident Investigation Branch
Report 09/2009
Rail Accident Report
Fatal accident at Tackley station level crossing, Oxfordshire
31 March 2008

Summary

At about 15:16 hrs on 31 March 2008, an express on its way to Bournemouth struck and killed a pedestrian on the level
crossing at the station. Network Rail was responsible for the crossing.

Conclusions

Immediate cause

1 The pedestrian walked onto the crossing just as the train reached it.

Causal factors

2 One of the following accounts for her doing so:
a. she assumed that the late express was the stopping train that she had come to catch; or
b. she did not hear the train until she was already crossing (Recommendation 1).

3 A badly placed fence restricted the sighting of trains from one side of the crossing (Recommendation 2).

Underlying factors

4 The local authorities had turned down plans to replace the crossing while that was still affordable.

Recommendations

5 The following recommendations are made:
1 Network Rail should look into warning lights for this crossing that also tell of a second train.
2 Network Rail should control the fencing at unprotected crossings, so that it does not spoil the view.
');
INSERT INTO accidents VALUES (3,'tsb-R09M0901','tsb','{"id":"tsb-R09M0901","file":"tarnwick.txt","source":"tsb","retelling":false,"number":null,"incident_key":null,"date":"2009-03-03","time":"05:15","place":"Tarnwick","county":null,"state":"NB","kind":"side collision","killed":0,"injured":0,"damage":null,"weather":"sleet","operation":null,"track":null,"cause":"The locomotive engineer of train 411 was fatigued, and as a result he did not see the approach signal.","country":"CA","reference":"R09M0901","railroads":[{"name":"Canadian National Railway"}],"trains":[],"signals":[{"name":"125","function":null,"type":null,"railroad":null,"aspects":[],"evidence":[{"quote":"Train 411 passed Signal 125 at Stop by 300 feet and struck train 302.","start":796,"end":865,"section":"findings","page":null}]}],"observations":[],"installations":[],"safeguards":[],"rules":[{"id":"r1","number":"34","railroad":null,"text":null,"standard":null,"violated":true,"evidence":[{"quote":"The crew did not call the signals to each other, contrary to Rule 34 of the Canadian Rail Operating Rules.","start":869,"end":975,"section":"findings","page":null}],"book":"CROR","breach":"stated"}],"people":[{"id":"p1","role":"engineer","name":null,"title":"locomotive engineer","train":null,"injury":null,"statements":[]}],"recommendations":[],"findings":[{"id":"n1","level":"causal","text":"The locomotive engineer of train 411 was fatigued, and as a result he did not see the approach signal.","evidence":[{"quote":"The locomotive engineer of train 411 was fatigued, and as a result he did not see the approach signal.","start":690,"end":792,"section":"findings","page":null}],"parent":null},{"id":"n2","level":"causal","text":"Train 411 passed Signal 125 at Stop by 300 feet and struck train 302.","evidence":[{"quote":"Train 411 passed Signal 125 at Stop by 300 feet and struck train 302.","start":796,"end":865,"section":"findings","page":null}],"parent":null},{"id":"n3","level":"causal","text":"The crew did not call the signals to each other, contrary to Rule 34 of the Canadian Rail Operating Rules.","evidence":[{"quote":"The crew did not call the signals to each other, contrary to Rule 34 of the Canadian Rail Operating Rules.","start":869,"end":975,"section":"findings","page":null}],"parent":null},{"id":"n4","level":"risk","text":"Without a rule that limits hours of duty, crews may work while fatigued.","evidence":[{"quote":"Without a rule that limits hours of duty, crews may work while fatigued.","start":998,"end":1070,"section":"findings","page":null}],"parent":null}],"factors":[{"id":"f1","mode":"fatigue","broader":["impairment","crew-alertness"],"role":"contributing","basis":"found","evidence":[{"quote":"The locomotive engineer of train 411 was fatigued, and as a result he did not see the approach signal.","start":690,"end":792,"section":"findings","page":null}],"people":["p1"],"signals":[],"rules":[],"trains":[],"code":null,"finding":"n1","railroads":[],"method":"cue","confidence":0.84,"words":["fatigued"]},{"id":"f2","mode":"signal-not-obeyed","broader":["signal-observance"],"role":"contributing","basis":"found","evidence":[{"quote":"The locomotive engineer of train 411 was fatigued, and as a result he did not see the approach signal.","start":690,"end":792,"section":"findings","page":null}],"people":["p1"],"signals":[],"rules":[],"trains":[],"code":null,"finding":"n1","railroads":[],"method":"cue","confidence":0.83,"words":["signal","engineer","approach"]},{"id":"f3","mode":"signal-not-obeyed","broader":["signal-observance"],"role":"contributing","basis":"found","evidence":[{"quote":"Train 411 passed Signal 125 at Stop by 300 feet and struck train 302.","start":796,"end":865,"section":"findings","page":null}],"people":[],"signals":["125"],"rules":[],"trains":[],"code":null,"finding":"n2","railroads":[],"method":"cue","confidence":0.98,"words":["signal","passed","stop","signal at"]},{"id":"f4","mode":"rule-not-followed","broader":["judgement"],"role":"contributing","basis":"found","evidence":[{"quote":"The crew did not call the signals to each other, contrary to Rule 34 of the Canadian Rail Operating Rules.","start":869,"end":975,"section":"findings","page":null}],"people":[],"signals":[],"rules":["r1"],"trains":[],"code":null,"finding":"n3","railroads":[],"method":"cue","confidence":0.95,"words":["contrary","rule","rules","crew"]},{"id":"f5","mode":"communication-failure","broader":["movement-authority"],"role":"contributing","basis":"found","evidence":[{"quote":"The crew did not call the signals to each other, contrary to Rule 34 of the Canadian Rail Operating Rules.","start":869,"end":975,"section":"findings","page":null}],"people":[],"signals":[],"rules":["r1"],"trains":[],"code":null,"finding":"n3","railroads":[],"method":"cue","confidence":0.8,"words":["call","crew","other","operating"]},{"id":"f6","mode":"fatigue","broader":["impairment","crew-alertness"],"role":"noted","basis":"found","evidence":[{"quote":"Without a rule that limits hours of duty, crews may work while fatigued.","start":998,"end":1070,"section":"findings","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null,"finding":"n4","railroads":[],"method":"cue","confidence":0.97,"words":["fatigued","hours","duty"]},{"id":"f7","mode":"inadequate-procedure","broader":["organisation"],"role":"noted","basis":"found","evidence":[{"quote":"Without a rule that limits hours of duty, crews may work while fatigued.","start":998,"end":1070,"section":"findings","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null,"finding":"n4","railroads":[],"method":"cue","confidence":0.92,"words":["rule","crews","limits","work"]}],"links":[],"warnings":[],"corrections":[{"id":"26b370a9","change":"confirmed “Fatigue”","time":"2027-01-02T10:21:03Z","note":"Checked.","factor":"f1"},{"id":"b865fb37","change":"set weather to sleet","time":"2027-01-02T10:21:04Z","note":"","factor":null}],"suggestions":[],"speed":null,"highest_speed":null,"track_type":null,"track_class":null,"tons":null,"cars_derailed":null,"hazardous_cars":null,"cars_releasing":null,"evacuated":null,"engineer_hours":null,"conductor_hours":null,"signalled":null,"train_control":null,"remote_control":null,"light":null,"temperature":null,"positive_alcohol_tests":null,"positive_drug_tests":null,"milepost":null,"subdivision":null,"latitude":null,"longitude":null}','Railway Investigation Report R09M0901

Main-track collision
Canadian National
Freight train 411
Mile 12.5, Alder Subdivision
Near Tarnwick, New Brunswick

3 March 2009

Summary

On 3 March 2009, at about 0515 Atlantic Standard Time, freight train 411 passed Signal 125, which was displaying a Stop indication, and struck the side of train 302. There were no injuries.

Factual information

The crew of train 411 consisted of a locomotive engineer and a conductor. The locomotive engineer had 12 years of experience, and had been on duty for 9 hours. Signal 125 displayed a Stop indication. A broken wheel had derailed a car here in 1998.

Findings as to causes and contributing factors

1. The locomotive engineer of train 411 was fatigued, and as a result he did not see the approach signal.
2. Train 411 passed Signal 125 at Stop by 300 feet and struck train 302.
3. The crew did not call the signals to each other, contrary to Rule 34 of the Canadian Rail Operating Rules.

Findings as to risk

Without a rule that limits hours of duty, crews may work while fatigued.

Safety action

None was taken.
');
INSERT INTO accidents VALUES (4,'icc-8101','icc','{"id":"icc-8101","file":"second.txt","source":"icc","retelling":false,"number":8101,"incident_key":null,"date":"1951-03-09","time":"16:10","place":"Tarnwick","county":null,"state":"OH","kind":"derailment","killed":0,"injured":6,"damage":null,"weather":"clear","operation":null,"track":null,"cause":"A broken rail","country":"US","reference":null,"railroads":[{"name":"Erie Railroad"}],"trains":[{"number":"17","railroad":"Erie Railroad","service":"passenger","direction":"west","engines":[],"consist":null,"speed":null}],"signals":[],"observations":[],"installations":[],"safeguards":[],"rules":[],"people":[{"id":"p1","role":"track-worker","name":null,"title":"section foreman","train":null,"injury":null,"statements":[]}],"recommendations":[],"findings":[],"factors":[{"id":"f1","mode":"broken-rail","broader":["track-and-structures"],"role":"primary","basis":"found","evidence":[{"quote":"It is found that this accident was caused by a broken rail.","start":636,"end":695,"section":"cause","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null,"finding":null,"railroads":["Erie Railroad"],"method":"cue","confidence":null,"words":[]},{"id":"c53081501","mode":"track-geometry","broader":["track-and-structures"],"role":"contributing","basis":"corrected","evidence":[{"quote":"the track had been patrolled","start":544,"end":572,"section":null,"page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":null,"finding":null,"railroads":["Erie Railroad"],"method":"user","confidence":null,"words":[]}],"links":[],"warnings":[],"corrections":[{"id":"53081501","change":"added “Track geometry” (contributing)","time":"2027-01-02T10:21:04Z","note":"","factor":"c53081501"}],"suggestions":[],"speed":null,"highest_speed":null,"track_type":null,"track_class":null,"tons":null,"cars_derailed":null,"hazardous_cars":null,"cars_releasing":null,"evacuated":null,"engineer_hours":null,"conductor_hours":null,"signalled":null,"train_control":null,"remote_control":null,"light":null,"temperature":null,"positive_alcohol_tests":null,"positive_drug_tests":null,"milepost":null,"subdivision":null,"latitude":null,"longitude":null}','INTERSTATE COMMERCE COMMISSION
INVESTIGATION NO. 8101

SUMMARY

Railroad: Erie
Date: March 9, 1951
Location: Tarnwick, Ohio
Kind of accident: Derailment
Train involved: Passenger
Train number: 17
Weather: Clear
Time: 4:10 p. m.
Casualties: 6 injured

On March 9, 1951, there was a derailment of a passenger train on the Erie Railroad at Tarnwick, Ohio, which resulted
in the injury of 6 passengers.

Description of Accident

No. 17, a west-bound passenger train, left the rails a mile short of Tarnwick.

Discussion

The train was on time, and the track had been patrolled on the day before the accident by the section foreman.

Cause

It is found that this accident was caused by a broken rail.

Dated at Washington, D. C.
');
INSERT INTO accidents VALUES (5,'fra-UP42-201503','fra','{"id":"fra-UP42-201503","file":"invented.csv","source":"fra","retelling":false,"number":null,"incident_key":"UP0042201503","date":"2015-03-04","time":"00:05","place":"Millbrook","county":"McLean","state":"IL","kind":"derailment","killed":1,"injured":2,"damage":15000,"weather":"fog","operation":null,"track":null,"cause":"T110: Gauge wide from bad ties","country":"US","reference":null,"railroads":[{"name":"Union Pacific Railroad"},{"name":"Chesapeake and Albemarle Railroad"}],"trains":[{"number":"Y101","railroad":"Union Pacific Railroad","service":"yard","direction":null,"engines":[],"consist":null,"speed":"6 mph"},{"number":"L2","railroad":"Chesapeake and Albemarle Railroad","service":"yard","direction":null,"engines":[],"consist":null,"speed":"6 mph"}],"signals":[],"observations":[],"installations":[],"safeguards":[],"rules":[],"people":[],"recommendations":[],"findings":[],"factors":[{"id":"f1","mode":"track-geometry","broader":["track-and-structures"],"role":"primary","basis":"coded","evidence":[{"quote":"Primary cause code T110 [in railcause''s words: Gauge wide from bad ties]","start":133,"end":205,"section":"coded","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":"T110","finding":null,"railroads":[],"method":"code","confidence":null,"words":[]},{"id":"f2","mode":"excessive-speed","broader":["speed-and-handling"],"role":"contributing","basis":"corrected","evidence":[{"quote":"Contributing cause code H702 [in railcause''s words: Switch lined wrongly]","start":206,"end":279,"section":"coded","page":null}],"people":[],"signals":[],"rules":[],"trains":[],"code":"H702","finding":null,"railroads":[],"method":"user","confidence":null,"words":[]}],"links":[],"warnings":["another report by CA gives cause E53C (Roller bearing ran hot (car)), which is not counted"],"corrections":[{"id":"b4fd242f","change":"reclassified “Switch wrongly lined” as “Excessive speed” (contributing)","time":"2027-01-02T10:21:04Z","note":"","factor":"f2"}],"suggestions":[],"speed":6,"highest_speed":null,"track_type":null,"track_class":null,"tons":null,"cars_derailed":null,"hazardous_cars":null,"cars_releasing":null,"evacuated":null,"engineer_hours":null,"conductor_hours":null,"signalled":null,"train_control":null,"remote_control":null,"light":null,"temperature":null,"positive_alcohol_tests":null,"positive_drug_tests":null,"milepost":null,"subdivision":null,"latitude":null,"longitude":null}','FRA Form 54, incident key UP0042201503
2015-03-04, Millbrook, McLean, IL, Union Pacific Railroad, Chesapeake and Albemarle Railroad

Primary cause code T110 [in railcause''s words: Gauge wide from bad ties]
Contributing cause code H702 [in railcause''s words: Switch lined wrongly]
Not counted, from another report by CA: code E53C [in railcause''s words: Roller bearing ran hot (car)]

Narrative by UP:
THE YARD JOB AT MILLBROOK WAS PULLING TEN LOADS OUT OF THE GRAIN SPUR WHEN THE RAIL ROLLED UNDER THE THIRD CAR.

Narrative by CA:
A BEARING RAN HOT.
');
INSERT INTO tallies VALUES ('fra',1);
INSERT INTO tallies VALUES ('icc',2);
INSERT INTO tallies VALUES ('raib',1);
INSERT INTO tallies VALUES ('tsb',1);
DELETE FROM search_data;
INSERT INTO search_data VALUES (1,X'058C4F');
INSERT INTO search_data VALUES (10,X'000000000106070006010102020101030101040101050101060101');
INSERT INTO search_data VALUES (137438953473,X'00000E7902303001024A020234350104866C0101310102560201300104853D020131010E5282083F81600B020132010E4013822720816902013501083C821672020136010487690203393431010A21094187050101320106865815020130010482590201320104814E0202343301048659030239390102140201370106815534010133010A836B8220100201340104821F0201350104853E02013801024B020139010486190101340104836C0203323838011E81471D8100493D2081322A1E341F35020134011036821382467781540201350104816301013501122009416F2674823A500201320104860B020233360104814A04013401023A03023932010239020136010884748138010136010C3F82378160280102373001088263837F010238300104811301013901048149010161012A05501981208110210C502A3B112C13810F0E052D2F0204626F7574010C8262810A822E0205636365707401048701040269640108191882180202646401048447020566666563740104823102046761696E0104841202046C61726D010483320304666F72640104843C03036C6F77010481100302736F010881358249030674686F7567680104867A02016E010E8141810981412803016401327E13131B1832243020115D5B1C37190B290A2611256F0643040301690104822D0207707061726174750104862304036C69630104842F0405726F616368011681371032833F2A1E1F61300201720108815A2C34030472616E6701048568020173010E5E813707850C0F0304706563740110815F8356814212200304736973740104851202017401261A5A760D680C14421D6C3C0A2A1C3607774C32030474656E740104840B02057574686F720104816B04046F6D61740104810C02037761690108836E8218010562616E64740104831F03027265010486320201650106816D310302656E010E835582298143090303666F72010C814C0D823E4A030367756E0104850303046C6965760104855502046C6F636B0104810D0302756D0104846002036F6F6B0104823B0302746801088159827E0403746F6D0104852C020472616B65010C8353620F821406036D616E0104843B03046F6B656E01048528020375726E010C832D816A81650301740108840F8227020179010E8238288118836B010163010487670203616C6C010C82378132836A03026D65010683044903016E0104821A03017201083D8217330404726965720104837703067375616C746901025503027573010858867513020668696361676F0104825402066972637569740106861427030274650104820302046C656172010A4F824C816202036F6D650104866704046D657263010210050369737301080C07860D040470616E6901021803076E647563746F720104842604047369737401023B030572726563740104872D08026C690108821E840C0303756C64010685794804026E740104821203037665720104861102037265770108853A814803046F73626901048419050173010A811E0D82150101640104876602043131303201048234020361726B010487070302746501062587400204656772650104816403047261696C0114303F628127821E60817003067363726970740104824302066973637573730104855B0404706C616901128215583F3D20815A6D03037669730104810502026F6501048210030375626C0102470302776E0104875501046561636801088226827603077374626F756E6401088142810905047761726401024D02056C656374720104813007016F0104812302016D010484270303657267010A83466A82320305706C6F796501027C02046E67696E01123782192F14185A83430604656D616E010C822071115A540204717569700104812E0204766572690104832B030269640104831D01066661696C7572010659870703026C6C010249040173010486460303756C74010485520203656574010C814B0D8506150207696C616D656E7401048529030272650108837383470503626F780104872705036D616E01128222813B3F3582691104027374010481480301780104822E02066C61676D616E0104844102026F7201100884065E235981720404656D616E01048553040174010481030303756E64010A851B0D81180203726565010487450404696768740106846F4C03026F6D010C83693B823F4804026E740108843A83070101670114811B21817E811A1E7A6A02046976656E0104857D02046C61726501048724020472616E6401081B114B27030365656E0104845A0204756172640104812701016801024302016101088106810903016401168354066D241E42721E3F3103026C660104816903026E6401048375030272640104843F03027665011081360A843F476C1B0201650112832F1015180B231C58030261640104830203027265010681097F020169010E840A16812C817103016D0106835E4503046E6465720104872B02056F626172740104843903026C640104856A040273740104851103026D65010C8151817A831E030672697A6F6E7401048178030275720110811681521583343A010B696D706572666563746C690104821402016E011878822282146D0D320F151F3303016401061D114B0402696301086281004D03066A6563746F720104840804027572010657823C060169010279030773706563746F72010685247C040574727563740104820203077465726C6F636B010A451D47862A0602737401020F04016F0108834C831E030676657374696701021204036F6C76010232020173010A04812B843C020174011A811F3B4345382139812782112601046A6F696E0104861F0203756E650104876801046B657074010484200203696E6401022D01046C616D70010C852D19812D190303746572010484360203656164010A827E2684110302667401068241140301740104867E03037665720104851D06036D616E0104845F0204696768740112815C3007811F5B830903026B650104865503026E6501088467814A02046F6361740104295604016B010C8132080A840E03026E670104821703026F6B01048411030273740104820E01016D0112411582093E81610A4402036164650108833E8305030169010A1F0941864504056E7461696E010685100A03077271756172647401048525030474657269010484450208636661726C616E640104853503056D616B656E010485540205656368616E01048124030265740104814403016E01048718030474686F6401027F0203696C650110811481521578827603036E75740106860A10030573726561640104871E0401730104840602056F6D656E740104840E020375636801048713030273740104822301046E616D6501088161451A02036561720104833A0302656401048657030278740104817302016F011A13823581404F281549303A811C0304726D616C0104851E030174010A0A8209836B04016801088444817B040269630104842B0205756D6265720104350501046F6265690104876002016601202E54812E1A0A361E81330B5A1E644A1D030166010682422F02016E011C1E480C0F812F2F351A5A2782534A0301630104816703026C69010A8154825A58020370656E01088271827E0401720106443F7E0204746865720104822702027574010885458136020676657272616E01048267010170010C42821A821D4C02036167650104844C0307726170687261730104820503027373010C8330810681090503656E67010A333A28813B020B656E6E73796C76616E6961010816104E45030172010E8115815215836C040463656E7401024C02046C6163650104870E04026E740108812C843C02046F7369740106815B3004047369626C010487290303756E64010483410206726F6261626C01088610810F04026365010E83293D2082475E04057065726C690104835A01087261696C636175730102090504726F61640106170E5003016E0108826E831C02046561636801068417480401640108821D85130501690104816E030363616C0104843D0304647563740104834203036C61690104854D0403656173010486070304706F727401088542815A03047175697201026303027374010483060403756C74010277030374656C0104020602056F6D6172690104844203026F6B0104844903027574011281340B832926581C59030177010487090203756C65010A817E3E844403016E01048121010173010C0D830382256E0203616964011483242F10201F102D1057020565636F6E64010C830C70821410030165010A833471827A030174010685055C0204686F72740104863806026572010487140401770104855002036964650104841F03036768740104822904036E616C014A612F3A0E0D031804071226080D210B402619201812353906060B112A1907341F261156071603026E630104846D02036C6F77010A5B810C857102046D6F6B650104841C02016F0104821603026D650104862E02047065656401063E813003026F7401048633020374616901048466030365656C010482510303696C6C0108821B846403046F6B65720104873B040170011681700B0374658156506D7D0206756D6D617269010622827B03087065727669736F72010685142202057769746368010481310101740114811C21817E811A1E7A6A0204616B656E0104860303056E67656E740102480203657374010E83566381145A1C0302787401020E0203686174012881266826773D201F0B070A2510570E06116A460503016501780B0C49051215170D0804420A0C062C16340C05060A04181C0F0C291D20330820171122140606080E100B060B091A1107180F0C0F100B090C0C10060F0401690104845C050172010A823209822004016D0104845E04016E010E815081752F821404027265010668854F03016901020303036F7365010487610303726565010687100904046F75676801088471813A08036F75740104874A0201690104830A03026D65010C5071811983320501740104820102016F01225A227009385212422F564067175F6D0F0E03026F6B0104840902047261636B010446440402696E011831052B112833721A70825849030369616C01048653030375636B0104827F04026E6B01081C114B27020375726E0104837104060806070C0C09070C0807070807080A0707060707160D070E07080607090B0A08071A0E0B0A080B0A0A0A090A0C0C1E070D0914090A0C100A180A0B0A0B0B08080D0D090A0A08090A090E090A0D090C070D0907090A0B0A0C0D080D09090B090D090B0A0A08090B0A0A070A09090A120C0C11090808080C0F090B07070C0A110E0A0A080D0707090D0D0A091008070C0E0A070C090B0C0A0F0A0A0C090A0609100808080E0E08090C080A0B08080C0C0E1111080A0C09060E0B1007090B080A120A090A080E090C0907090911080A0A0B0808080E0B0A0C0D0A0E0B0B0807090F0A0B070B09080C090808120A0A09080B0A150813070B0B080A0A0C0B090D0C0C130C090A0A0B0A090E0D0B0D0B090B0907090A09090C090808090B080F070C070B110F0A080A080709092C080C0A07080B0809090B0A100D0F0B0F0A0A0E071B41070A070C0906090A0C09070C0716080A1209090A');
INSERT INTO search_data VALUES (137438953474,X'0000013D043074776F010C8107814884400105756E6465720104810B030374696C0104832E03037573750104843E0201700104850603057269676874010483070104766965770108834D831E0101770114811D21817E811A1E7A6A02016101186982290581058222431D232A0304726E65720104851903087368696E67746F6E0104876503037463680108862D811C0302796E01048104020665617468657201064E824E03026C6C0104835C03026E74010A825D69812E03027265010484590305737465726E0104811A020368656E010A83472081290303696368010676817604026C650106860D3D03016F0104871904026C650104812B02036972650106854F63030274680116812F81106F3528815B812A02036F72640104823F04016B0110810A8251825081100303756C6401048742020672697474656E010207040D0B0909070B0C0F110A0E0B080D080B080B0C0A0907080A11090D09');
INSERT INTO search_data VALUES (274877906945,X'000004450330303902021401013102064B3A2F02013502022702013602022801013202065A3D2F02033030380204230C040139020215010133020481040201310204210C010134020481180101350204812A010161020A05352E233C0204626F7574020226020463636964020610090504046F756E7402025F020566666F72640204812802066C7265616469020481000302736F0204813C02016E02022E0301640202360201720204812E020173020253030373756D020266020174020A1B0C1B810D02057574686F720204811B010162020276020461646C6902048106020A6F75726E656D6F757468020234020572616E636802040C08010563617463680202740302757302024A0502616C02025802036F6D6502027203056E636C7573020248040474726F6C020481460204726F737302121F200C0C3214121913010364696402027802016F0202620301650204814F0302776E0204811E01076578707265737302042F3D0106666163746F7202045940030374616C0202190203656E63020681084202056F6C6C6F7702045E500301720208083F1D5A0203726F6D0204810E01036861640204712D020365617202027A0301720202610201720202290106696D6D65646902024902036E746F020481350306766573746967020211020173020204020174020631287901046A75737402025201046B696C6C02023701046C61746502026902046576656C02041E200204696768740204813702046F63616C0204811A03026F6B0204813401046D6164650204812F03037263680204220C01076E6574776F726B020641721402026F7402060A715901026F6602085C32072F02016E020A2A080C23360302746F02024F020172020275020978666F726473686972020220010A7065646573747269616E0204391602046C6163650204810704016E0204811F01047261696C020A0F092E72140504636175730202090204656163680202560307636F6D6D656E64020A81021417060304706C61630204812104036F727402041307030573706F6E730202440405747269637402048109030374656C0204020601017302020D020565636F6E6402048140020268650208650D090903046F756C64020681331402036964650204811003036768740204810B02016F0204636B0204706F696C020481510206746174696F6E02041D250303696C6C0204812703026F7002026D03047275636B0202350206756D6D61726902022401077461636B6C656902021C0203656C6C0204813D0302787402020E0203686174020A670A38181403016502240B3206090806060B0D0611110A090B0B1E0D030169020603813802016F020633422F02047261696E020A551B101336020375726E0204811D0107756E6465726C6902048116030770726F746563740204814A030374696C02027D01047669657702048153010277610208432A162903016902023203026C6B02024E0302726E02048136020468696C6502048124020672697474656E0202070407080606080906070707070A090B090B0C0806060706080A0B060A0F0B0A0707080A0A11080607080D0C080A0B0909090806060B090B06080909090A0A0A080A090E090A0A07060E100A070D0909100A090A0B09060B0A0B0909070A0C0907090B0C09070C1708080D090D0D080A0A0607080A');
INSERT INTO search_data VALUES (412316860417,X'0000040505303035313503022101013103027202013203040F4203013503062A3431020339393803026A01013203048106020330303903041907010133030617077B020230300304810F0301320304375F020134030481230103343131030A0D1C1D381201013503021001013903025901016103102E190617050719340204626F757403022002056374696F6E0304813C02046C64657203021102026E64030C31190D1E0E1802077070726F6163680304810402017303066C123102017403041F6F03046C616E7403022201046265656E0302550205726F6B656E0302620307756E737769636B0302160201790304810E010463616C6C0304811A03066E616469616E030609811F0301720302670302757303026E02056F6C6C697303020803076E647563746F7203024A0404736973740302430405747261726903048120060469627574030270020372657703063F5A21010664657261696C03026502026964030681001A030573706C616903042D320203757469030457600104656163680304811E02046E67696E030647082A020578706572690302520106666163746F72030271050375616C03023C03047469677503047A420203656574030481100203696E6403046B4102026F72030258020672656967687403040B1C010368616403064E081202016503027F0302726503026802036F757203045A5B0102696E0302690303646963030430320304666F726D03023D03046A75726903023B030676657374696703020301056C696D69740304813202066F636F6D6F74030646082A01036D61690304813704016E0302060303726368030418070203696C6503020E01066E6174696F6E03020A020365617203021303017703021502016F03023A03026E650304813D030174030681011A01026F66030E350D060F27301202016E03041B3D0203706572030481280204746865720304811F0104706173730304286301087230396D30393031030205020361696C030481270503776169030202020565706F7274030204030473756C7403027E020369736B0304812D0203756C6503088122090901067361666574690304813B020265650304810202036964650302340304676E616C030A29342C0714020774616E6461726403022303026F7003062F323003047275636B0304326202077562646976697303021203056D6D61726903021A010574616B656E0304813F0306726E7769636B0302140203686174030481310301650310330D0F2A1215070C040272650302380203696D6503022402016F03086D32060D02047261636B0302070402696E030E0C1C120D38120E0102776103062C4F47020365726503023902046865656C030263030369636803022B04026C650304813902066974686F75740304812E02036F726B030481380104796561720302500409060708080709080807070C06060D090B090C0D080709090A0C070A0D06070A0C090B090A0B090B090A0B0A0B080A0909070C0A060709070909090B0B0D090609080B08060608080D07090A0A0D09080A09090B0C08080D0C090A0C0A0B0B090D070809090D09080908080C09');
INSERT INTO search_data VALUES (549755813889,X'000002410330313004022002013704041B2C020339353104040E1D01013404021F0101360404241D01043831303104020701013904040D1D010161040A2C05190A17020463636964040614311E020174040436330105626F756E640402480205726F6B656E04026402017904026201016304026A0207617375616C7469040223030275730404590A02046C65617204021D02066F6D6D6572630402030503697373040204010164040269020361746504040B5D0205657261696C0404151A03067363726970740402410206697363757373040253010365726904040A2C0105666F756E6404025C0102696E04023B03036A757204022506016904023D03057465727374040202030676657374696704020504036F6C7604021702017304025B02017404025A01046B696E6404021201046C65667404024B02046F63617404020F01016D04022202046172636804040C1D0203696C6504024F01026E6F040406400205756D62657204021A01026F66040A131D120611020368696F0404112902016E0406260E270101700402210206617373656E670408181A120B01047261696C04044D1A0504726F61640404092E02056573756C7404023A010573686F72740402500206756D6D61726904020801087461726E7769636B040610291D020368617404025D0301650408330B120A0402726504022A03016904025E0203696D6504041E3C02047261696E040A16051A1B0D0102776104062B2D0C03087368696E67746F6E040268020665617468657204021C0302737404024702046869636804023904070709060709070A0B070A0A06060C08090B0806090B0B0B090A0708060A0B080606090909060A08080A0B0908060E0A0A0A0A0B0F08090706090D090D0B07');
INSERT INTO search_data VALUES (687194767361,X'000002920330313004032002013704051B2C020339353104050E1D01013404031F0101360405241D01043831303104030701013904050D1D010161040B2C05190A2702046363696404091431230D02026E640402590201740405364301046265656E04025D0303666F7204026202046F756E640403480205726F6B656E0403740201790405650F01016304037A0207617375616C7469040323030275730405690A02046C65617204031D02066F6D6D6572630403030503697373040304010164040379020261690402610302746504050B6D0205657261696C0405151A03067363726970740403410206697363757373040353010365726904050A2C0107666F72656D616E0402680303756E6404036C010368616404025C0102696E04033B03036A757204032506016904033D03057465727374040302030676657374696704030504036F6C7604031702017304036B02017404036A01046B696E6404031201046C65667404034B02046F63617404030F01016D04032202046172636804050C1D0203696C6504034F01026E6F040506400205756D62657204031A01026F66040B131D120611020368696F0405112902016E0409260E270A0101700403210206617373656E670409181A120B030474726F6C04025E01047261696C04054D2A0504726F61640405092E02056573756C7404033A010773656374696F6E0402670204686F72740403500206756D6D61726904030801087461726E7769636B040710291D020368617404036D0301650411330B120A080805050402726504032A03016904036E0203696D6504051E3C02047261636B04025B0402696E040B16051A1B0D0102776104072B2D1C03087368696E67746F6E040378020665617468657204031C0302737404034702046869636804033904070709060709070A0C07070908090A07060C08090B080607080B0B0B090C08080708060A0B080606090909060A08080A0B0909060E090A0A0A0C090B0F080D070609090B090D0B07');
INSERT INTO search_data VALUES (824633720833,X'000002500330303305020902013405020A0104323031350502080102353405020401016105025B02076C62656D61726C05021302026E6405021203036F74680502300201740502450103626164050220020365617205043B23020179050632101B010263610504332903017205043E1B030275730504160F0208686573617065616B05021102036F64650506170F1203076E7472696275740502220303756E7405022E0104653533630502350104666F726D0502030202726105020203026F6D05041F1201046761756705021D02047261696E05024E01046837303205022502026F7405043D230102696C05020D02016E0506190F12030363696405020501036A6F6205024401036B656905020601046C696E6505022B02036F616405024A01066D636C65616E05020C0208696C6C62726F6F6B05040B3D01046E61727205043F1B02026F7405022D01026F6605024C0202757405024B0105706163696605020F020672696D6172690502150203756C6C05024801047261696C05025205046361757305061A0F120504726F61640504100603016E05043C23020565706F727405023102036F6C6C0502530502657205023A01017305061B0F12020370757205024F0205776974636805022A0104743131300502180202656E050249020268650508420D060603036972640502560201690502210105756E6465720502540303696F6E05020E020170050241030A3030343232303135303305020701027761050247020368656E050250020369646505021E02036F726405061C0F120206726F6E676C6905022C0104796172640502430407060907060C0708060809080807080D0A0C080909070809090908070808080809080B0E0A0707070A0B08090B0A070A080708080A09070A08060A08060F0708080A0B');
DELETE FROM search_idx;
INSERT INTO search_idx VALUES (1,X'',2);
INSERT INTO search_idx VALUES (1,X'307477',4);
INSERT INTO search_idx VALUES (2,X'',2);
INSERT INTO search_idx VALUES (3,X'',2);
INSERT INTO search_idx VALUES (4,X'',2);
INSERT INTO search_idx VALUES (5,X'',2);
INSERT INTO search_idx VALUES (6,X'',2);
DELETE FROM search_docsize;
INSERT INTO search_docsize VALUES (1,X'8769');
INSERT INTO search_docsize VALUES (2,X'8152');
INSERT INTO search_docsize VALUES (3,X'813E');
INSERT INTO search_docsize VALUES (4,X'79');
INSERT INTO search_docsize VALUES (5,X'5D');
DELETE FROM search_config;
INSERT INTO search_config VALUES ('version',4);
INSERT INTO changes VALUES ('raib-2009-09',3);
INSERT INTO changes VALUES ('tsb-R09M0901',9);
INSERT INTO changes VALUES ('icc-2499',10);
INSERT INTO changes VALUES ('fra-UP42-201503',11);
INSERT INTO changes VALUES ('icc-8101',14);
INSERT INTO reader VALUES (2);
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
