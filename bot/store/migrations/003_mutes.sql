-- Written before someone is muted and deleted once that is undone, so that no crash leaves them muted.
CREATE TABLE mutes (
    place   TEXT NOT NULL,
    user_id TEXT NOT NULL,
    before  TEXT NOT NULL,  -- their rights, as the platform needs them to restore them
    PRIMARY KEY (place, user_id)
) WITHOUT ROWID;
