CREATE TABLE accounts (
    id       INTEGER PRIMARY KEY AUTOINCREMENT,
    person   INTEGER NOT NULL DEFAULT 0,  -- its own id, or that of the account it is linked to
    platform TEXT NOT NULL,
    user_id  TEXT NOT NULL,
    name     TEXT NOT NULL,
    inbox    TEXT NOT NULL DEFAULT '',    -- the private chat
    UNIQUE (platform, user_id)
);
CREATE INDEX accounts_by_person ON accounts (person);
CREATE TRIGGER accounts_own_person AFTER INSERT ON accounts WHEN new.person = 0
BEGIN
    UPDATE accounts SET person = new.id WHERE id = new.id;
END;

-- A scope is 'platform:group', or 'account:id' for a person's own. Linked accounts share one for series.
CREATE TABLE preferences (
    scope TEXT PRIMARY KEY,
    json  TEXT NOT NULL
) WITHOUT ROWID;

CREATE TABLE open_tables (
    code TEXT PRIMARY KEY,
    json TEXT NOT NULL
);

CREATE TABLE series (
    code       TEXT PRIMARY KEY,
    game       TEXT NOT NULL,
    rules      TEXT NOT NULL,
    league     TEXT NOT NULL,     -- official, house, points or computers
    games      INTEGER NOT NULL,  -- as planned
    started_at REAL NOT NULL,
    ended_at   REAL,
    ending     TEXT
) WITHOUT ROWID;

-- Where a series was played, and so who may look it up.
CREATE TABLE series_scopes (
    scope      TEXT NOT NULL,
    started_at REAL NOT NULL,
    series     TEXT NOT NULL REFERENCES series,
    PRIMARY KEY (scope, started_at, series)
) WITHOUT ROWID;

CREATE TABLE chairs (
    series  TEXT NOT NULL REFERENCES series,
    chair   INTEGER NOT NULL,
    name    TEXT NOT NULL,                  -- of whoever sat there last
    account INTEGER REFERENCES accounts,    -- likewise; null for a computer
    lot     INTEGER NOT NULL,
    PRIMARY KEY (series, chair)
) WITHOUT ROWID;

CREATE TABLE games (
    series      TEXT NOT NULL REFERENCES series,
    number      INTEGER NOT NULL,
    chairs      TEXT NOT NULL,  -- by seat
    terms       TEXT NOT NULL,
    deck        TEXT NOT NULL,
    salt        TEXT NOT NULL,
    moves       TEXT NOT NULL,  -- 'seat:move', separated by spaces
    marks       TEXT NOT NULL,
    dealt_at    REAL NOT NULL,
    finished_at REAL,
    result      TEXT,           -- kept, so that a later rule fix rewrites no list
    PRIMARY KEY (series, number)
);

CREATE VIEW list AS
SELECT games.series, games.number, chairs.name,
       json_extract(games.result, '$.contract') AS contract,
       seats.key IS json_extract(games.result, '$.declarer') AS declared,
       json_extract(games.result, '$.scores[' || seats.key || ']') AS score
FROM games, json_each(games.chairs) AS seats
JOIN chairs ON chairs.series = games.series AND chairs.chair = seats.value
WHERE games.result IS NOT NULL;

-- The messages that the bot still edits.
CREATE TABLE messages (
    slot        TEXT PRIMARY KEY,
    message_id  TEXT NOT NULL,
    fingerprint TEXT NOT NULL
) WITHOUT ROWID;

CREATE TABLE uptime (seconds REAL NOT NULL);
INSERT INTO uptime VALUES (0);
