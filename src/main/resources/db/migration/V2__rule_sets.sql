CREATE TABLE rule_set (
    digest TEXT PRIMARY KEY
);

CREATE TABLE rule_file (
    digest TEXT PRIMARY KEY,
    content BYTEA NOT NULL
);

CREATE TABLE rule_set_file (
    rule_set TEXT NOT NULL REFERENCES rule_set,
    path TEXT NOT NULL,
    file TEXT NOT NULL REFERENCES rule_file,
    PRIMARY KEY (rule_set, path)
);

-- The last row is the pointer to the active rule set.
CREATE TABLE rule_activation (
    id BIGINT PRIMARY KEY,
    rule_set TEXT NOT NULL REFERENCES rule_set,
    installed TEXT NOT NULL REFERENCES rule_set,
    at BIGINT NOT NULL,
    who TEXT NOT NULL,
    reason TEXT NOT NULL
);
