CREATE TABLE decision (
    id BIGINT PRIMARY KEY,
    design TEXT NOT NULL,
    revision TEXT NOT NULL,
    outcome TEXT NOT NULL,
    input_digest TEXT NOT NULL,
    rule_set TEXT NOT NULL REFERENCES rule_set,
    required TEXT NOT NULL,
    submission TEXT NOT NULL REFERENCES submission (uuid),
    who TEXT NOT NULL,
    comment TEXT,
    at BIGINT NOT NULL,
    voided_by TEXT REFERENCES submission (uuid)
);
CREATE INDEX decision_revision ON decision (design, revision, id);

CREATE TABLE waiver (
    id BIGINT PRIMARY KEY,
    design TEXT NOT NULL,
    revision TEXT NOT NULL,
    input_digest TEXT NOT NULL,
    element TEXT,
    load_case TEXT,
    rule TEXT NOT NULL,
    who TEXT NOT NULL,
    why TEXT NOT NULL,
    last_day TEXT NOT NULL,
    max_utilization DOUBLE PRECISION,
    granted_at BIGINT NOT NULL,
    revoked_at BIGINT
);
CREATE INDEX waiver_revision ON waiver (design, revision);
