CREATE TABLE workbench_file (
    stamp TEXT PRIMARY KEY,
    content BYTEA NOT NULL
);

-- The manifest has a line for each file: its stamp, a space, its path.
CREATE TABLE workbench_file_set (
    digest TEXT PRIMARY KEY,
    manifest TEXT NOT NULL
);

CREATE TABLE workbench_version (
    id BIGINT PRIMARY KEY REFERENCES rule_activation,
    files TEXT NOT NULL REFERENCES workbench_file_set,
    built_in TEXT NOT NULL REFERENCES workbench_file_set,
    draft BIGINT,
    agreed_by TEXT,
    restores BIGINT REFERENCES workbench_version
);

-- Editors and notes have a line each.
CREATE TABLE workbench_draft (
    id BIGINT PRIMARY KEY,
    title TEXT NOT NULL,
    state TEXT NOT NULL,
    base BIGINT NOT NULL REFERENCES workbench_version,
    base_files TEXT NOT NULL REFERENCES workbench_file_set,
    files TEXT NOT NULL REFERENCES workbench_file_set,
    upgrade TEXT REFERENCES workbench_file_set,
    editors TEXT NOT NULL,
    changed_at BIGINT NOT NULL,
    notes TEXT NOT NULL,
    agreed_by TEXT,
    version BIGINT REFERENCES workbench_version
);

-- `reached` is the id of the last stored design that was checked.
CREATE TABLE workbench_impact (
    id BIGINT PRIMARY KEY,
    draft BIGINT NOT NULL REFERENCES workbench_draft,
    files TEXT NOT NULL REFERENCES workbench_file_set,
    against BIGINT NOT NULL REFERENCES workbench_version,
    state TEXT NOT NULL,
    designs BIGINT NOT NULL,
    checked BIGINT NOT NULL DEFAULT 0,
    approved BIGINT NOT NULL DEFAULT 0,
    reached BIGINT NOT NULL DEFAULT 0,
    started_at BIGINT NOT NULL,
    examination TEXT,
    error TEXT
);
CREATE INDEX workbench_impact_draft ON workbench_impact (draft, id);

-- Only designs that the draft judges differently. `priority` and `peak` order the list.
CREATE TABLE workbench_affected (
    impact BIGINT NOT NULL REFERENCES workbench_impact,
    design BIGINT NOT NULL,
    shift TEXT NOT NULL,
    approved BOOLEAN NOT NULL,
    priority INTEGER NOT NULL,
    peak DOUBLE PRECISION NOT NULL,
    details TEXT NOT NULL,
    PRIMARY KEY (impact, design)
);

CREATE TABLE workbench_affected_rule (
    impact BIGINT NOT NULL REFERENCES workbench_impact,
    rule TEXT NOT NULL,
    design BIGINT NOT NULL,
    title TEXT NOT NULL,
    flips INTEGER NOT NULL,
    PRIMARY KEY (impact, rule, design)
);
