-- A file of format 1. Later versions must open it whole, so this dump is never edited.
PRAGMA application_id = 1330794055;
PRAGMA user_version = 1;
CREATE TABLE conversations (id INTEGER PRIMARY KEY AUTOINCREMENT, started REAL NOT NULL);
INSERT INTO conversations VALUES (1, 1700000000.0);
CREATE TABLE messages (
    id INTEGER PRIMARY KEY, conversation INTEGER NOT NULL, sent REAL NOT NULL,
    question TEXT NOT NULL, folded TEXT NOT NULL, text TEXT NOT NULL, answer TEXT NOT NULL);
INSERT INTO messages VALUES (1, 1, 1700000001.0, 'Nut für Welle 58', 'nut für welle 58
nutgrund 63,3', 'Nutgrund 63,3', '{"language": "de"}');
CREATE INDEX messages_by_conversation ON messages (conversation, id, sent);
CREATE TABLE inputs (id INTEGER PRIMARY KEY AUTOINCREMENT, text TEXT NOT NULL);
INSERT INTO inputs VALUES (1, 'Nut für Welle 58');
CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);
INSERT INTO settings VALUES ('language', 'de'), ('book', 'katalog');
CREATE TABLE progress (topic TEXT PRIMARY KEY, state TEXT NOT NULL);
INSERT INTO progress VALUES ('squeeze', '{"right": 3}');
CREATE TABLE stock (
    article TEXT NOT NULL, ring_id REAL NOT NULL, cord REAL NOT NULL, material TEXT, hardness REAL, quantity REAL);
INSERT INTO stock VALUES ('A-1', 58.0, 3.5, 'NBR', 70.0, 12.0), ('A-2', 24.99, 3.53, NULL, NULL, NULL);
CREATE INDEX stock_by_size ON stock (ring_id, cord);
