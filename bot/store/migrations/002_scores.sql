-- A stint is one player's time on a chair, from game `since` until the next stint there begins.
-- Its figures are counted anew from `games` in each transaction that changes the series' list.
CREATE TABLE stints (
    series       TEXT NOT NULL REFERENCES series,
    chair        INTEGER NOT NULL,
    since        INTEGER NOT NULL,             -- 1 for whoever sat there at the start
    account      INTEGER REFERENCES accounts,  -- null for a computer
    name         TEXT NOT NULL,
    games        INTEGER NOT NULL DEFAULT 0,   -- those in which they held cards
    score        INTEGER NOT NULL DEFAULT 0,   -- their part of what the series is ranked by
    partnered    INTEGER NOT NULL DEFAULT 0,
    partner_won  INTEGER NOT NULL DEFAULT 0,
    defended     INTEGER NOT NULL DEFAULT 0,
    defence_won  INTEGER NOT NULL DEFAULT 0,
    best_entry   INTEGER,
    best_game    INTEGER,
    place        INTEGER,                      -- the chair's, for its starter, once the series has ended
    PRIMARY KEY (series, chair, since)
) WITHOUT ROWID;
CREATE INDEX stints_by_account ON stints (account);

CREATE TABLE declarations (
    series   TEXT NOT NULL REFERENCES series,
    account  INTEGER NOT NULL REFERENCES accounts,
    contract TEXT NOT NULL,
    played   INTEGER NOT NULL,
    won      INTEGER NOT NULL,
    points   INTEGER NOT NULL,
    PRIMARY KEY (series, account, contract)
) WITHOUT ROWID;

-- Only a shortcut: the ratings after a scope's first `rated` series, valid while those give `digest`.
CREATE TABLE ratings (
    scope  TEXT NOT NULL,
    game   TEXT NOT NULL,
    league TEXT NOT NULL,
    rated  INTEGER NOT NULL,
    digest TEXT NOT NULL,
    json   TEXT NOT NULL,
    PRIMARY KEY (scope, game, league)
);

CREATE TABLE link_codes (
    account    INTEGER PRIMARY KEY REFERENCES accounts,
    digest     TEXT NOT NULL UNIQUE,
    expires_at REAL NOT NULL
);
