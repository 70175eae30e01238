CREATE TABLE endpoint (
    id BIGINT PRIMARY KEY,
    url TEXT NOT NULL,
    events TEXT NOT NULL,
    secret TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    removed_at BIGINT
);

CREATE TABLE delivery (
    id BIGINT PRIMARY KEY,
    message TEXT NOT NULL UNIQUE,
    endpoint BIGINT NOT NULL REFERENCES endpoint,
    event TEXT NOT NULL,
    body TEXT NOT NULL,
    state TEXT NOT NULL,
    created_at BIGINT NOT NULL
);
CREATE INDEX delivery_endpoint ON delivery (endpoint, id);
CREATE INDEX delivery_state ON delivery (state);

CREATE TABLE delivery_attempt (
    message TEXT NOT NULL REFERENCES delivery (message),
    at BIGINT NOT NULL,
    status INTEGER,
    error TEXT
);
CREATE INDEX delivery_attempt_message ON delivery_attempt (message);
