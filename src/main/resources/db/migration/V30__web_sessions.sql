-- A browser that is signed in. One opened with a token ends with it; one opened by OIDC has no token.
CREATE TABLE web_session (
    secret_hash TEXT PRIMARY KEY,
    token BIGINT REFERENCES token,
    name TEXT NOT NULL,
    roles TEXT NOT NULL,
    via TEXT NOT NULL,
    expires_at BIGINT NOT NULL
);
