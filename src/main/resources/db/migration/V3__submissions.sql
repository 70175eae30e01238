CREATE TABLE submission (
    id BIGINT PRIMARY KEY,
    uuid TEXT NOT NULL UNIQUE,
    state TEXT NOT NULL,
    designs BIGINT NOT NULL DEFAULT 0,
    checked BIGINT NOT NULL DEFAULT 0,
    verdict TEXT,
    summary TEXT,
    error TEXT,
    reference TEXT,
    file TEXT NOT NULL,
    submitted_by TEXT NOT NULL,
    submitted_at BIGINT NOT NULL,
    ended_at BIGINT,
    rule_set TEXT NOT NULL REFERENCES rule_set,
    required TEXT NOT NULL,
    engine TEXT NOT NULL,
    idempotency_key TEXT,
    request_digest TEXT NOT NULL,
    UNIQUE (submitted_by, idempotency_key)
);
CREATE INDEX submission_state ON submission (state);
CREATE INDEX submission_reference ON submission (reference);

-- The file as it came, in compressed pieces.
CREATE TABLE submission_chunk (
    submission TEXT NOT NULL REFERENCES submission (uuid),
    position INTEGER NOT NULL,
    content BYTEA NOT NULL,
    PRIMARY KEY (submission, position)
);

-- A design without a revision has the empty one. The verdict is null until it is checked.
CREATE TABLE design (
    id BIGINT PRIMARY KEY,
    submission TEXT NOT NULL REFERENCES submission (uuid),
    name TEXT NOT NULL,
    revision TEXT NOT NULL,
    input_digest TEXT NOT NULL,
    title TEXT,
    verdict TEXT,
    elements BIGINT NOT NULL DEFAULT 0,
    utilization DOUBLE PRECISION
);
CREATE INDEX design_submission ON design (submission, id);
CREATE INDEX design_revision ON design (name, revision, id);

CREATE TABLE design_input (
    design BIGINT PRIMARY KEY REFERENCES design,
    document BYTEA NOT NULL
);

CREATE TABLE design_result (
    design BIGINT PRIMARY KEY REFERENCES design,
    findings_digest TEXT NOT NULL,
    json BYTEA NOT NULL
);

CREATE TABLE element (
    design BIGINT NOT NULL REFERENCES design,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    kind TEXT NOT NULL,
    load_case TEXT,
    verdict TEXT NOT NULL,
    rule TEXT NOT NULL,
    utilization DOUBLE PRECISION,
    PRIMARY KEY (design, position)
);

-- A run of designs that is still to be checked.
CREATE TABLE open_part (
    first_design BIGINT PRIMARY KEY,
    last_design BIGINT NOT NULL,
    submission TEXT NOT NULL REFERENCES submission (uuid)
);
