-- Any change to this file, other than to a comment line, makes a stored read model rebuild itself.

CREATE TABLE about (layout TEXT NOT NULL, followed_at INTEGER NOT NULL);

CREATE TABLE offsets (
  topic_id TEXT NOT NULL, part INTEGER NOT NULL, next INTEGER NOT NULL,
  PRIMARY KEY (topic_id, part));

-- Each column called event is in today's schema, and compressed against its topic's dictionary.
CREATE TABLE dictionaries (topic TEXT PRIMARY KEY, content BLOB NOT NULL);

CREATE TABLE rules (version TEXT PRIMARY KEY, encoded BLOB NOT NULL);

-- The event is null where the company's reports, the rules and the language give it again.
CREATE TABLE assessments (
  company TEXT NOT NULL, period INTEGER NOT NULL, section TEXT NOT NULL, ratios BLOB NOT NULL, profile BLOB NOT NULL,
  report BLOB NOT NULL, rules TEXT NOT NULL, language TEXT NOT NULL, event BLOB,
  PRIMARY KEY (company, period));
CREATE INDEX peers ON assessments (period, section);

-- The number is the company's place in arrays in memory, and the version tells them which companies have changed.
-- The signals are those that its warnings left raised. The last two columns are its WorseningMark.
CREATE TABLE companies (
  number INTEGER PRIMARY KEY, company TEXT NOT NULL UNIQUE, version INTEGER NOT NULL DEFAULT 0, name_order BLOB, signals TEXT,
  worse_alert INTEGER NOT NULL DEFAULT 0, worse_warning INTEGER NOT NULL DEFAULT 0);
CREATE INDEX companies_by_version ON companies (version);

-- The scope is a period, or 0 for the company as it stands now. filed is 0 once all of its reports are withdrawn.
CREATE TABLE listings (
  company TEXT NOT NULL, scope INTEGER NOT NULL, number INTEGER NOT NULL, name TEXT, kved TEXT, section TEXT NOT NULL,
  period INTEGER NOT NULL, filed INTEGER NOT NULL, standing INTEGER NOT NULL, level INTEGER NOT NULL,
  verdict INTEGER NOT NULL, size INTEGER, priority REAL, priority_12m REAL, pp REAL, kp REAL, kz REAL,
  assets REAL, liabilities REAL, sales REAL, suspect_unit INTEGER NOT NULL, signals TEXT NOT NULL, search BLOB NOT NULL,
  debt_relief REAL, new_equity REAL,
  PRIMARY KEY (company, scope)) WITHOUT ROWID;
-- Covering indexes, so that a query is one scan. Names double an index's size, so search has its own.
CREATE INDEX watchlist ON listings (
  scope, priority DESC, company, number, filed, period, verdict, standing, level, size, section, liabilities, suspect_unit, signals);
CREATE INDEX search ON listings (
  scope, priority DESC, company, number, filed, period, verdict, standing, level, size, section, search, signals);

-- Companies that reported for a period and next for another (0 for none), by the verdict then in force and the period
-- that it was assessed for. Liabilities are hryvnias, as text, since a sum can pass 64 bits.
CREATE TABLE totals (
  next INTEGER NOT NULL, period INTEGER NOT NULL, assessed INTEGER NOT NULL, section TEXT NOT NULL,
  verdict INTEGER NOT NULL, companies INTEGER NOT NULL, liabilities TEXT NOT NULL, suspect_liabilities TEXT NOT NULL,
  PRIMARY KEY (next, period, assessed, section, verdict)) WITHOUT ROWID;

CREATE TABLE sectors (section TEXT PRIMARY KEY, event BLOB NOT NULL);

-- Alerts and warnings are never deleted, so their rowids only grow. Liabilities only sort, and are null if suspect.
CREATE TABLE alerts (
  at INTEGER NOT NULL, company TEXT NOT NULL, sequence INTEGER NOT NULL, number INTEGER NOT NULL, cause INTEGER NOT NULL,
  period INTEGER, section TEXT NOT NULL, standing INTEGER NOT NULL, priority REAL,
  previous INTEGER NOT NULL, kind TEXT NOT NULL, size INTEGER, liabilities REAL, event BLOB NOT NULL);
CREATE INDEX alerts_by_time ON alerts (at, company, sequence, period, section, standing, priority, kind, size, liabilities);
CREATE INDEX alerts_by_company ON alerts (company, sequence, at, period, section, standing, priority, kind, size, liabilities);

-- raised and cleared have a bit for each signal.
CREATE TABLE warnings (
  at INTEGER NOT NULL, company TEXT NOT NULL, sequence INTEGER NOT NULL, number INTEGER NOT NULL, cause INTEGER NOT NULL,
  period INTEGER, section TEXT NOT NULL, standing INTEGER NOT NULL, priority REAL,
  raised INTEGER NOT NULL, cleared INTEGER NOT NULL, event BLOB NOT NULL);
CREATE INDEX warnings_by_time ON warnings (at, company, sequence, period, section, standing, priority, raised, cleared);
CREATE INDEX warnings_by_company ON warnings (company, sequence, at, period, section, standing, priority, raised, cleared);

CREATE TABLE rejections (
  at INTEGER NOT NULL, reason TEXT NOT NULL, message TEXT NOT NULL, key TEXT,
  source_topic TEXT NOT NULL, source_partition INTEGER NOT NULL, source_offset INTEGER NOT NULL,
  rules_version TEXT NOT NULL, message_uk TEXT);
CREATE INDEX rejections_by_time ON rejections (at, source_offset, reason);
