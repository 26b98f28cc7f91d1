-- Columns named *day hold days since 1970-01-01, and *_at milliseconds since then, in UTC.
-- "added" and "retired" are ledger entries. Setting "retired" is the only update that a fact ever gets.
-- Every table but the ledger has "added", and its first two columns other than "id" are those that best name a row.

CREATE TABLE ledger (
    entry INTEGER PRIMARY KEY,
    made_at INTEGER NOT NULL,
    user TEXT NOT NULL,
    action TEXT NOT NULL,
    detail TEXT NOT NULL,
    reason TEXT,
    source TEXT,
    file_id INTEGER,
    instruction_id INTEGER,
    mpan TEXT,
    run INTEGER,
    seal BLOB,
    hash TEXT NOT NULL
) STRICT;
CREATE INDEX ledger_file ON ledger (file_id) WHERE file_id IS NOT NULL;
CREATE INDEX ledger_instruction ON ledger (instruction_id) WHERE instruction_id IS NOT NULL;
CREATE INDEX ledger_mpan ON ledger (mpan) WHERE mpan IS NOT NULL;
CREATE INDEX ledger_user ON ledger (user);
CREATE INDEX ledger_action ON ledger (action);
CREATE INDEX ledger_source ON ledger (source) WHERE source IS NOT NULL;
CREATE TRIGGER ledger_no_update BEFORE UPDATE ON ledger BEGIN SELECT RAISE(ABORT, 'the ledger only grows'); END;
CREATE TRIGGER ledger_no_delete BEFORE DELETE ON ledger BEGIN SELECT RAISE(ABORT, 'the ledger only grows'); END;

CREATE TABLE identity (
    participant TEXT NOT NULL,
    market TEXT NOT NULL,
    added INTEGER NOT NULL
) STRICT;

CREATE TABLE user_role (
    user TEXT NOT NULL,
    role TEXT NOT NULL,
    added INTEGER NOT NULL,
    retired INTEGER,
    PRIMARY KEY (user, added)
) STRICT, WITHOUT ROWID;

-- Exchange

-- A file that came in a zip is the entry "member" of the stored file.
CREATE TABLE received_file (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    stored TEXT NOT NULL,
    member TEXT,
    sha256 TEXT NOT NULL,
    size INTEGER NOT NULL,
    flow TEXT,
    source TEXT,
    sequence INTEGER,
    is_instructions INTEGER NOT NULL,
    created_at INTEGER,
    delivered_at INTEGER NOT NULL,
    added INTEGER NOT NULL
) STRICT;
CREATE INDEX received_file_content ON received_file (sha256);
CREATE INDEX received_file_sequence ON received_file (is_instructions, source, sequence);

CREATE TABLE file_state (
    file_id INTEGER NOT NULL REFERENCES received_file,
    area TEXT NOT NULL CHECK (area IN ('RECEIPT', 'VALID', 'ERROR', 'CORRUPT')),
    note TEXT NOT NULL,
    is_duplicate INTEGER NOT NULL,
    processed_at INTEGER,
    added INTEGER NOT NULL,
    retired INTEGER,
    PRIMARY KEY (file_id, added)
) STRICT, WITHOUT ROWID;
CREATE INDEX file_state_area ON file_state (area, file_id) WHERE retired IS NULL;

CREATE TABLE file_finding (
    id INTEGER PRIMARY KEY,
    file_id INTEGER NOT NULL REFERENCES received_file,
    severity TEXT NOT NULL,
    kind TEXT NOT NULL,
    line INTEGER,
    mpan TEXT,
    message TEXT NOT NULL,
    added INTEGER NOT NULL,
    retired INTEGER
) STRICT;
CREATE INDEX file_finding_file ON file_finding (file_id);

CREATE TABLE source_state (
    source TEXT NOT NULL,
    is_enabled INTEGER NOT NULL,
    first_file INTEGER NOT NULL,
    first_instruction INTEGER NOT NULL,
    added INTEGER NOT NULL,
    retired INTEGER,
    PRIMARY KEY (source, added)
) STRICT, WITHOUT ROWID;

CREATE TABLE sent_file (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL UNIQUE,
    flow TEXT NOT NULL,
    recipient TEXT NOT NULL,
    label TEXT NOT NULL,
    version INTEGER NOT NULL,
    run INTEGER,
    stored TEXT NOT NULL,
    size INTEGER NOT NULL,
    extracted_at INTEGER NOT NULL,
    user TEXT NOT NULL,
    added INTEGER NOT NULL
) STRICT;
CREATE INDEX sent_file_run ON sent_file (run);
CREATE INDEX sent_file_version ON sent_file (flow, recipient, label);

CREATE TABLE sent_collection (
    sent_id INTEGER PRIMARY KEY REFERENCES sent_file,
    collected_at INTEGER NOT NULL,
    added INTEGER NOT NULL
) STRICT;

-- Standing data

CREATE TABLE setting (
    key TEXT NOT NULL,
    value TEXT NOT NULL,
    added INTEGER NOT NULL,
    retired INTEGER,
    PRIMARY KEY (key, added)
) STRICT, WITHOUT ROWID;

-- Every dated table of standing data. "key" joins its kind's key columns with "/", and "fields" the rest with U+001F.
CREATE TABLE standing (
    id INTEGER PRIMARY KEY,
    kind TEXT NOT NULL,
    key TEXT NOT NULL,
    from_day INTEGER,
    to_day INTEGER,
    fields TEXT NOT NULL,
    added INTEGER NOT NULL,
    retired INTEGER
) STRICT;
CREATE INDEX standing_key ON standing (kind, key);

CREATE TABLE mdd_version (
    kind TEXT NOT NULL,
    version INTEGER NOT NULL,
    added INTEGER NOT NULL
) STRICT;

-- One day's factors in thousandths, four bytes a period.
CREATE TABLE loss_profile (
    id INTEGER PRIMARY KEY,
    added INTEGER NOT NULL,
    factors BLOB NOT NULL UNIQUE
) STRICT;

-- One class in one file: a profile id for each day from first_day, four bytes each, and 0 where the file has none.
CREATE TABLE loss_series (
    id INTEGER PRIMARY KEY,
    distributor TEXT NOT NULL,
    class_id TEXT NOT NULL,
    first_day INTEGER NOT NULL,
    last_day INTEGER NOT NULL,
    created_at INTEGER NOT NULL,
    file_id INTEGER NOT NULL REFERENCES received_file,
    added INTEGER NOT NULL,
    profiles BLOB NOT NULL
) STRICT;
CREATE INDEX loss_series_class ON loss_series (distributor, class_id, last_day);

-- Registration

CREATE TABLE instruction (
    id INTEGER PRIMARY KEY,
    file_id INTEGER NOT NULL REFERENCES received_file,
    line INTEGER NOT NULL,
    source TEXT NOT NULL,
    number INTEGER NOT NULL,
    type_code TEXT NOT NULL,
    type TEXT,
    mpan TEXT,
    distributor TEXT,
    significant_day INTEGER NOT NULL,
    added INTEGER NOT NULL,
    UNIQUE (source, number)
) STRICT;
CREATE INDEX instruction_mpan ON instruction (mpan);
CREATE INDEX instruction_file ON instruction (file_id);
CREATE INDEX instruction_refresh ON instruction (distributor) WHERE distributor IS NOT NULL;

-- What an instruction says about one Metering System. A refresh has many.
CREATE TABLE instruction_part (
    instruction_id INTEGER NOT NULL,
    line INTEGER NOT NULL,
    mpan TEXT NOT NULL,
    body TEXT NOT NULL,
    added INTEGER NOT NULL,
    PRIMARY KEY (instruction_id, line)
) STRICT, WITHOUT ROWID;
CREATE INDEX instruction_part_mpan ON instruction_part (mpan);

-- "attempt" is the ledger entry of the latest processing attempt.
CREATE TABLE instruction_state (
    instruction_id INTEGER NOT NULL REFERENCES instruction,
    state TEXT NOT NULL,
    note TEXT,
    attempt INTEGER,
    attempted_at INTEGER,
    is_reprocess INTEGER NOT NULL,
    is_resend INTEGER NOT NULL,
    requested_at INTEGER,
    supplier TEXT,
    gsp_group TEXT,
    added INTEGER NOT NULL,
    retired INTEGER,
    PRIMARY KEY (instruction_id, added)
) STRICT, WITHOUT ROWID;
CREATE INDEX instruction_state_open ON instruction_state (state, instruction_id) WHERE retired IS NULL;

CREATE TABLE failure_reason (
    id INTEGER PRIMARY KEY,
    instruction_id INTEGER NOT NULL REFERENCES instruction,
    mpan TEXT,
    rule TEXT NOT NULL,
    code TEXT NOT NULL,
    sentence TEXT NOT NULL,
    relationship TEXT,
    added INTEGER NOT NULL
) STRICT;
CREATE INDEX failure_reason_attempt ON failure_reason (instruction_id, added);

CREATE TABLE reason_resolution (
    reason_id INTEGER NOT NULL REFERENCES failure_reason,
    resolution TEXT NOT NULL,
    added INTEGER NOT NULL,
    retired INTEGER,
    PRIMARY KEY (reason_id, added)
) STRICT, WITHOUT ROWID;

CREATE TABLE instruction_remark (
    id INTEGER PRIMARY KEY,
    instruction_id INTEGER NOT NULL REFERENCES instruction,
    mpan TEXT NOT NULL,
    remark TEXT NOT NULL,
    added INTEGER NOT NULL
) STRICT;
CREATE INDEX instruction_remark_instruction ON instruction_remark (instruction_id);

CREATE TABLE refresh_request (
    source TEXT NOT NULL,
    is_full INTEGER NOT NULL,
    requested_at INTEGER NOT NULL,
    added INTEGER PRIMARY KEY
) STRICT;

CREATE TABLE refresh_failure (
    instruction_id INTEGER NOT NULL REFERENCES instruction,
    mpan TEXT NOT NULL,
    state TEXT NOT NULL,
    requested_at INTEGER,
    added INTEGER NOT NULL,
    retired INTEGER,
    PRIMARY KEY (instruction_id, mpan, added)
) STRICT, WITHOUT ROWID;
CREATE INDEX refresh_failure_mpan ON refresh_failure (mpan);

-- "viewer" is the non half hourly collector whose view a row is in, and empty for the registration service's.
CREATE TABLE viewed_relationship (
    mpan INTEGER NOT NULL,
    added INTEGER NOT NULL,
    position INTEGER NOT NULL,
    type TEXT NOT NULL,
    registration_day INTEGER,
    from_day INTEGER NOT NULL,
    to_day INTEGER,
    value TEXT,
    viewer TEXT NOT NULL,
    retired INTEGER,
    PRIMARY KEY (mpan, added, position)
) STRICT, WITHOUT ROWID;

CREATE VIEW relationship AS
SELECT mpan, added, position, type, registration_day, from_day, to_day, value, retired FROM viewed_relationship WHERE viewer = '';

-- Days of our appointment on which no relationship changes. Worked out from the relationships, under the same entries.
CREATE TABLE span (
    mpan INTEGER NOT NULL,
    from_day INTEGER NOT NULL,
    added INTEGER NOT NULL,
    to_day INTEGER,
    registration_day INTEGER NOT NULL,
    supplier TEXT NOT NULL,
    collector TEXT NOT NULL,
    measurement_class TEXT NOT NULL,
    status TEXT NOT NULL,
    loss_class TEXT NOT NULL,
    gsp_group TEXT NOT NULL,
    is_after_energised INTEGER NOT NULL,
    retired INTEGER,
    PRIMARY KEY (mpan, from_day, added)
) STRICT, WITHOUT ROWID;

-- Consumption

CREATE TABLE consumption_file (
    added INTEGER PRIMARY KEY,
    file_id INTEGER NOT NULL REFERENCES received_file,
    collector TEXT NOT NULL,
    created_at INTEGER NOT NULL
) STRICT;

-- One version of one Metering System's day. Keyed by day first, so a run reads one range however much is held.
CREATE TABLE consumption (
    day INTEGER NOT NULL,
    mpan INTEGER NOT NULL,
    added INTEGER NOT NULL,
    line INTEGER NOT NULL,
    quantity TEXT NOT NULL,
    supplier TEXT NOT NULL,
    packed BLOB NOT NULL,
    PRIMARY KEY (day, mpan, added, line)
) STRICT, WITHOUT ROWID;

-- A Metering System's day in a demand control event: a collector's volumes or, with none, the SVAA's word that it was cut off.
CREATE TABLE disconnection (
    day INTEGER NOT NULL,
    mpan INTEGER NOT NULL,
    added INTEGER NOT NULL,
    line INTEGER NOT NULL,
    event TEXT NOT NULL,
    started_at INTEGER NOT NULL,
    ended_at INTEGER NOT NULL,
    quantity TEXT NOT NULL,
    supplier TEXT NOT NULL,
    packed BLOB,
    PRIMARY KEY (day, mpan, added, line)
) STRICT, WITHOUT ROWID;

-- Requests

CREATE TABLE request (
    id INTEGER PRIMARY KEY,
    kind TEXT NOT NULL,
    sender TEXT NOT NULL,
    file_id INTEGER NOT NULL REFERENCES received_file,
    file_number INTEGER,
    number INTEGER,
    mpan TEXT NOT NULL,
    registration_day INTEGER,
    from_day INTEGER NOT NULL,
    to_day INTEGER,
    value TEXT,
    services TEXT NOT NULL,
    added INTEGER NOT NULL
) STRICT;
CREATE INDEX request_mpan ON request (mpan);

CREATE TABLE request_decision (
    request_id INTEGER NOT NULL REFERENCES request,
    state TEXT NOT NULL,
    code TEXT,
    note TEXT NOT NULL,
    decided_at INTEGER NOT NULL,
    added INTEGER NOT NULL,
    retired INTEGER,
    PRIMARY KEY (request_id, added)
) STRICT, WITHOUT ROWID;
CREATE INDEX request_decision_state ON request_decision (state) WHERE retired IS NULL;

CREATE TABLE request_answer (
    request_id INTEGER NOT NULL REFERENCES request,
    sent_id INTEGER NOT NULL REFERENCES sent_file,
    added INTEGER NOT NULL,
    PRIMARY KEY (request_id, sent_id)
) STRICT, WITHOUT ROWID;

CREATE TABLE request_numbers (
    kind TEXT NOT NULL,
    sender TEXT NOT NULL,
    next_file INTEGER NOT NULL,
    next_instruction INTEGER NOT NULL,
    added INTEGER NOT NULL,
    retired INTEGER,
    PRIMARY KEY (kind, sender, added)
) STRICT, WITHOUT ROWID;

-- Aggregation

-- A run is computed from the ledger as it stood at "added".
CREATE TABLE run (
    number INTEGER PRIMARY KEY,
    day INTEGER NOT NULL,
    code TEXT NOT NULL,
    gsp_groups TEXT NOT NULL,
    is_trial INTEGER NOT NULL,
    started_at INTEGER NOT NULL,
    user TEXT NOT NULL,
    added INTEGER NOT NULL
) STRICT;
CREATE INDEX run_day ON run (day);

-- A run with no row here was cancelled or cut short.
CREATE TABLE run_result (
    run INTEGER PRIMARY KEY REFERENCES run,
    settled INTEGER NOT NULL,
    defaulted INTEGER NOT NULL,
    de_energised INTEGER NOT NULL,
    excluded INTEGER NOT NULL,
    exceptions INTEGER NOT NULL,
    default_wh INTEGER NOT NULL,
    added INTEGER NOT NULL
) STRICT;

-- A trial run whose files were sent later.
CREATE TABLE run_release (
    run INTEGER PRIMARY KEY REFERENCES run,
    added INTEGER NOT NULL
) STRICT;

-- For each period, a count of Metering Systems and the exact sum in milliwatt-hours, eight bytes each.
CREATE TABLE run_total (
    run INTEGER NOT NULL REFERENCES run,
    gsp_group TEXT NOT NULL,
    supplier TEXT NOT NULL,
    bm_unit TEXT,
    component_class INTEGER NOT NULL,
    loss_class TEXT,
    is_export INTEGER NOT NULL,
    is_estimated INTEGER NOT NULL,
    is_loss INTEGER NOT NULL,
    periods BLOB NOT NULL,
    added INTEGER NOT NULL
) STRICT;
CREATE INDEX run_total_run ON run_total (run);

CREATE TABLE run_exception (
    run INTEGER NOT NULL REFERENCES run,
    position INTEGER NOT NULL,
    mpan INTEGER NOT NULL,
    check_name TEXT NOT NULL,
    collector TEXT,
    supplier TEXT,
    other TEXT,
    gsp_group TEXT,
    added INTEGER NOT NULL,
    PRIMARY KEY (run, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE run_warning (
    run INTEGER NOT NULL REFERENCES run,
    position INTEGER NOT NULL,
    mpan INTEGER,
    message TEXT NOT NULL,
    added INTEGER NOT NULL,
    PRIMARY KEY (run, position)
) STRICT, WITHOUT ROWID;

-- Archives

-- Settlement Days whose data has left for a file. The row is retired when they are brought back.
CREATE TABLE archive (
    id INTEGER PRIMARY KEY,
    first_day INTEGER NOT NULL,
    last_day INTEGER NOT NULL,
    name TEXT NOT NULL,
    sha256 TEXT NOT NULL,
    added INTEGER NOT NULL,
    retired INTEGER
) STRICT;

-- The part of a ledger entry's seal that belongs to the rows which left.
CREATE TABLE archived_seal (
    archive_id INTEGER NOT NULL REFERENCES archive,
    entry INTEGER NOT NULL,
    seal BLOB NOT NULL,
    added INTEGER NOT NULL,
    PRIMARY KEY (archive_id, entry)
) STRICT, WITHOUT ROWID;

CREATE TABLE archived_file (
    archive_id INTEGER NOT NULL REFERENCES archive,
    stored TEXT NOT NULL,
    added INTEGER NOT NULL,
    PRIMARY KEY (archive_id, stored)
) STRICT, WITHOUT ROWID;
