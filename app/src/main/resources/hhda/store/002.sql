-- A column added here is null in the rows of format 1, so their seals still hold.

-- Aggregation

-- The edition of the rules that made a run. Null is edition 1.
ALTER TABLE run ADD COLUMN edition INTEGER;
-- The edition that was the latest when a trial was released, which decides the zero files that went with it.
ALTER TABLE run_release ADD COLUMN edition INTEGER;

-- What the checks before sending found in a run. "subject" tells findings of one check apart, and "figures" are what
-- an acceptance is given for.
CREATE TABLE run_finding (
    run INTEGER NOT NULL REFERENCES run,
    position INTEGER NOT NULL,
    check_name TEXT NOT NULL,
    subject TEXT NOT NULL,
    figures TEXT NOT NULL,
    wh INTEGER,
    message TEXT NOT NULL,
    gsp_group TEXT,
    supplier TEXT,
    collector TEXT,
    mpan INTEGER,
    file_id INTEGER,
    instruction_id INTEGER,
    added INTEGER NOT NULL,
    PRIMARY KEY (run, position)
) STRICT, WITHOUT ROWID;

-- A finding that an analyst has accepted for a Settlement Day. The row is retired when that is undone.
CREATE TABLE finding_acceptance (
    day INTEGER NOT NULL,
    check_name TEXT NOT NULL,
    subject TEXT NOT NULL,
    figures TEXT NOT NULL,
    added INTEGER NOT NULL,
    retired INTEGER,
    PRIMARY KEY (day, check_name, subject, figures, added)
) STRICT, WITHOUT ROWID;

-- Where the energy that a run received went. Runs of the first release have no row.
CREATE TABLE run_balance (
    run INTEGER PRIMARY KEY REFERENCES run,
    received_wh INTEGER NOT NULL,
    not_appointed_wh INTEGER NOT NULL,
    wrong_collector_wh INTEGER NOT NULL,
    other_direction_wh INTEGER NOT NULL,
    replaced_wh INTEGER NOT NULL,
    default_wh INTEGER NOT NULL,
    settled_wh INTEGER NOT NULL,
    excluded_wh INTEGER NOT NULL,
    added INTEGER NOT NULL
) STRICT;

-- A run's import energy without losses, by collector, which its totals do not give. Runs of the first release have no rows.
CREATE TABLE run_import (
    run INTEGER NOT NULL REFERENCES run,
    gsp_group TEXT NOT NULL,
    supplier TEXT NOT NULL,
    collector TEXT NOT NULL,
    measurement_class TEXT NOT NULL,
    actual_wh INTEGER NOT NULL,
    estimated_wh INTEGER NOT NULL,
    added INTEGER NOT NULL,
    PRIMARY KEY (run, gsp_group, supplier, collector, measurement_class)
) STRICT, WITHOUT ROWID;

-- Exchange

-- A loaded file that counts as never having come. The row is retired when the file is reinstated.
CREATE TABLE file_withdrawal (
    file_id INTEGER NOT NULL REFERENCES received_file,
    added INTEGER NOT NULL,
    retired INTEGER,
    PRIMARY KEY (file_id, added)
) STRICT, WITHOUT ROWID;

-- Consumption

CREATE INDEX consumption_file_id ON consumption_file (file_id);

-- The days that the file loaded at "entry" has values for. This is an index and holds no facts, so it is not sealed.
CREATE TABLE loaded_day (
    entry INTEGER NOT NULL,
    day INTEGER NOT NULL,
    PRIMARY KEY (entry, day)
) STRICT, WITHOUT ROWID;
INSERT INTO loaded_day SELECT added, day FROM consumption UNION SELECT added, day FROM disconnection;
CREATE INDEX loaded_day_by_day ON loaded_day (day);

-- Each Metering System's total and peak in one file's day, packed, so that a run can look back a fortnight cheaply.
-- This too is an index. Files that the first release loaded have none, and their values are read instead.
CREATE TABLE day_summary (
    day INTEGER NOT NULL,
    entry INTEGER NOT NULL,
    packed BLOB NOT NULL
) STRICT;
CREATE INDEX day_summary_by_day ON day_summary (day, entry);

-- Standing data

-- The MDD version that was stated for a table, or found in its name, its zip's or its folder's.
ALTER TABLE received_file ADD COLUMN mdd_version INTEGER;
-- For a row that a withdrawal or a reinstatement wrote, the ledger entry that loaded or keyed it.
ALTER TABLE standing ADD COLUMN origin INTEGER;
ALTER TABLE mdd_version ADD COLUMN retired INTEGER;

-- The last ledger entry that the first release made, or 0. It holds no facts, so it is not sealed.
CREATE TABLE first_release (
    last_entry INTEGER NOT NULL
) STRICT;
INSERT INTO first_release SELECT coalesce(max(entry), 0) FROM ledger;

-- Requests

CREATE INDEX request_file ON request (file_id);

-- An accepted request that an analyst ended, from its first day out of force. The row is retired when that is undone.
-- "last_request_id" is the latest request that was held at the time.
CREATE TABLE request_ending (
    request_id INTEGER NOT NULL REFERENCES request,
    from_day INTEGER NOT NULL,
    last_request_id INTEGER NOT NULL,
    added INTEGER NOT NULL,
    retired INTEGER,
    PRIMARY KEY (request_id, added)
) STRICT, WITHOUT ROWID;

-- Days that a D0393 lacked because they were archived. The rows are retired when it is sent whole.
CREATE TABLE history_gap (
    request_id INTEGER NOT NULL REFERENCES request,
    first_day INTEGER NOT NULL,
    last_day INTEGER NOT NULL,
    archive_name TEXT NOT NULL,
    added INTEGER NOT NULL,
    retired INTEGER,
    PRIMARY KEY (request_id, first_day, added)
) STRICT, WITHOUT ROWID;

-- Registration

-- An applied refresh that ended much of its distributor's portfolio. The row is retired when an analyst acknowledges it.
CREATE TABLE short_refresh (
    instruction_id INTEGER NOT NULL REFERENCES instruction,
    ended INTEGER NOT NULL,
    appointments INTEGER NOT NULL,
    added INTEGER NOT NULL,
    retired INTEGER,
    PRIMARY KEY (instruction_id, added)
) STRICT, WITHOUT ROWID;

-- Today

-- A Metering System's day that was refused from a collector's file that loaded. "mpan" is as sent, and may be invalid.
CREATE TABLE refused_day (
    file_id INTEGER NOT NULL REFERENCES received_file,
    line INTEGER NOT NULL,
    day INTEGER NOT NULL,
    mpan TEXT NOT NULL,
    quantity TEXT NOT NULL,
    added INTEGER NOT NULL,
    PRIMARY KEY (file_id, line, added)
) STRICT, WITHOUT ROWID;

-- Cases

-- Who owns a case, and whom it waits on. The days are those that it had at the time. Which cases there are follows
-- from runs and from the facts that they read, so only what analysts do is kept.
CREATE TABLE case_state (
    mpan INTEGER NOT NULL,
    check_name TEXT NOT NULL,
    first_day INTEGER NOT NULL,
    last_day INTEGER NOT NULL,
    owner TEXT,
    waiting_on TEXT,
    until_day INTEGER,
    added INTEGER NOT NULL,
    retired INTEGER,
    PRIMARY KEY (mpan, check_name, added)
) STRICT, WITHOUT ROWID;

-- Days of a case that were closed with a reason. The rows are retired when it is reopened.
CREATE TABLE case_closure (
    mpan INTEGER NOT NULL,
    check_name TEXT NOT NULL,
    first_day INTEGER NOT NULL,
    last_day INTEGER NOT NULL,
    added INTEGER NOT NULL,
    retired INTEGER,
    PRIMARY KEY (mpan, check_name, first_day, added)
) STRICT, WITHOUT ROWID;

-- A ledger entry that is part of a case's story.
CREATE TABLE case_event (
    mpan INTEGER NOT NULL,
    check_name TEXT NOT NULL,
    added INTEGER NOT NULL,
    PRIMARY KEY (mpan, check_name, added)
) STRICT, WITHOUT ROWID;
