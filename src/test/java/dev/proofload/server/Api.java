package dev.proofload.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A client of the REST API. Each answer is held against the server's own OpenAPI description. */
public final class Api {
    public static final ObjectMapper JSON = new ObjectMapper();
    public static final Duration PATIENCE = Duration.ofMinutes(3);

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Map<URI, Description> DESCRIPTIONS = new ConcurrentHashMap<>();

    private final URI server;
    private final @Nullable String token;

    /** An answer. */
    public record Reply(HttpResponse<byte[]> response) {
        public int status() {
            return response.statusCode();
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        public String text() {
            return new String(response.body(), UTF_8);
        }

        public JsonNode json() {
            try {
                return JSON.readTree(response.body());
            } catch (IOException e) {
                throw new AssertionError("not JSON: " + text(), e);
            }
        }

        public Reply expect(int status) {
            assertThat(status())
                    .as(() -> response.request() + " answered " + text())
                    .isEqualTo(status);
            return this;
        }

        /** The code of the problem document that must have come with this status. */
        public String refusal(int status) {
            assertThat(expect(status).header("Content-Type")).startsWith("application/problem+json");
            return json().path("code").asText();
        }
    }

    public Api(URI server, @Nullable String token) {
        this.server = server;
        this.token = token;
    }

    public URI server() {
        return server;
    }

    public @Nullable String token() {
        return token;
    }

    public Api with(@Nullable String otherToken) {
        return new Api(server, otherToken);
    }

    /** Issues a token, which takes an administrator, and returns a client that bears it. */
    public Api as(String holder, String... roles) {
        return with(post("/api/v1/tokens", Map.of("name", holder, "roles", List.of(roles)))
                .expect(201)
                .json()
                .get("secret")
                .asText());
    }

    /** The body of an answer that must be 200. */
    public JsonNode read(String path) {
        return get(path).expect(200).json();
    }

    public Reply get(String path, String... headers) {
        return send("GET", path, HttpRequest.BodyPublishers.noBody(), headers);
    }

    public Reply delete(String path) {
        return send("DELETE", path, HttpRequest.BodyPublishers.noBody());
    }

    /** Posts a map or a tree as JSON. */
    public Reply post(String path, Object json) {
        return upload(path, JSON.valueToTree(json).toString(), "Content-Type", "application/json");
    }

    public Reply upload(String path, String body, String... headers) {
        return send("POST", path, HttpRequest.BodyPublishers.ofString(body), headers);
    }

    /** Submits a design file, and returns the submission once it has ended. */
    public JsonNode submit(String file) {
        return ended(upload("/api/v1/submissions", file));
    }

    public JsonNode ended(Reply accepted) {
        String location = accepted.expect(202).header("Location");
        return await().atMost(PATIENCE)
                .pollInSameThread()
                .until(() -> read(location), submission -> submission.has("endedAt"));
    }

    public JsonNode gate(String design, String revision) {
        return read("/api/v1/gate?design=" + encoded(design) + "&revision=" + encoded(revision));
    }

    /** Decides on the input that a gate's answer was about. */
    public Reply decide(JsonNode gate, String outcome) {
        ObjectNode seen = gate.<ObjectNode>deepCopy().retain("design", "revision", "inputDigest", "ruleSet");
        return post("/api/v1/decisions", seen.put("outcome", outcome).put("comment", "Reviewed."));
    }

    public static String encoded(String value) {
        return URLEncoder.encode(value, UTF_8);
    }

    /** Headers are names and values in turn. */
    public Reply send(String method, String path, HttpRequest.BodyPublisher body, String... headers) {
        var request = HttpRequest.newBuilder(server.resolve(path))
                .method(method, body)
                .timeout(PATIENCE);
        if (headers.length > 0) {
            request.headers(headers);
        }
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        try {
            var reply = new Reply(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
            if (path.startsWith("/api/")) {
                DESCRIPTIONS
                        .computeIfAbsent(
                                server, uri -> new Description(with(null).read("/q/openapi?format=json")))
                        .verify(reply);
            }
            return reply;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
