-- The games, and with them all points, are those of the ordinary series that `json` names.
CREATE TABLE tournaments (
    code      TEXT PRIMARY KEY,
    opened_at REAL NOT NULL,
    open      INTEGER NOT NULL DEFAULT 1,  -- until its last messages are out
    json      TEXT NOT NULL
);

-- The groups that have shown a tournament, and the accounts that have ever had a part in it.
CREATE TABLE tournament_scopes (
    scope      TEXT NOT NULL,
    tournament TEXT NOT NULL REFERENCES tournaments,
    PRIMARY KEY (scope, tournament)
) WITHOUT ROWID;
