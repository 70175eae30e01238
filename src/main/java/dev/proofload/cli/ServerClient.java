package dev.proofload.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.proofload.text.ProblemException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Calls a Proofload server, and waits out a full queue or a restart until a deadline. */
final class ServerClient {
    private static final Set<Integer> PASSING_TROUBLE = Set.of(429, 502, 503, 504);
    private static final Duration PAUSE = Duration.ofSeconds(1);
    private static final int ATTEMPTS_TO_REACH = 3;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final String server;
    private final String token;
    private final Instant deadline;
    private boolean reached;

    /** No verdict could be had, through no fault of the input. */
    static final class NoAnswer extends Exception {
        private static final long serialVersionUID = 1L;

        NoAnswer(String reason) {
            super(reason);
        }
    }

    ServerClient(URI server, String token, Duration patience) {
        if (!String.valueOf(server.getScheme()).matches("https?") || server.getHost() == null) {
            throw ProblemException.usage("--server takes an address such as http://127.0.0.1:8080");
        }
        if (!token.matches("[!-~]+")) {
            throw ProblemException.usage("give one token in PROOFLOAD_TOKEN, or in the file that --token-file names");
        }
        this.server = server.toString().replaceFirst("/+$", "");
        this.token = token;
        this.deadline = Instant.now().plus(patience);
    }

    HttpRequest.Builder request(String route) {
        return HttpRequest.newBuilder(URI.create(server + "/api/v1/" + route))
                .header("Authorization", "Bearer " + token);
    }

    JsonNode json(HttpRequest.Builder request) throws NoAnswer, InterruptedException {
        try (InputStream body = send(request)) {
            return JSON.readTree(body);
        } catch (IOException e) {
            throw new NoAnswer("the answer of " + server + " could not be read; is it a Proofload server?");
        }
    }

    /** The request must be safe to repeat. One that the server refuses throws {@link ProblemException}. */
    InputStream send(HttpRequest.Builder request) throws NoAnswer, InterruptedException {
        for (int attempt = 1; ; attempt++) {
            String trouble;
            Duration pause = PAUSE;
            try {
                Duration left = Collections.max(List.of(PAUSE, Duration.between(Instant.now(), deadline)));
                HttpResponse<InputStream> response =
                        http.send(request.timeout(left).build(), HttpResponse.BodyHandlers.ofInputStream());
                reached = true;
                int status = response.statusCode();
                if (status / 100 == 2) {
                    return response.body();
                }
                trouble = server + " answered " + status + detail(response);
                if (!PASSING_TROUBLE.contains(status)) {
                    if (status / 100 == 4) {
                        throw ProblemException.usage(trouble);
                    }
                    throw new NoAnswer(trouble);
                }
                pause = response.headers()
                        .firstValue("Retry-After")
                        .filter(seconds -> seconds.matches("[1-9]\\d{0,3}"))
                        .map(seconds -> Duration.ofSeconds(Long.parseLong(seconds)))
                        .orElse(PAUSE);
            } catch (IOException e) {
                trouble = server + " cannot be reached (" + Objects.requireNonNullElse(e.getMessage(), "no connection")
                        + "); check --server";
                if (!reached && attempt == ATTEMPTS_TO_REACH) {
                    throw new NoAnswer(trouble);
                }
            }
            pause(pause, trouble);
        }
    }

    /** Gives up with this reason if the pause would pass the deadline. */
    void pause(Duration pause, String reason) throws NoAnswer, InterruptedException {
        if (Instant.now().plus(pause).isAfter(deadline)) {
            throw new NoAnswer("--timeout has passed: " + reason);
        }
        Thread.sleep(pause.toMillis());
    }

    private static String detail(HttpResponse<InputStream> refusal) {
        try (InputStream body = refusal.body()) {
            JsonNode problem = JSON.readTree(body);
            return problem.has("detail") ? ": " + problem.get("detail").asText() : "";
        } catch (IOException notOurs) {
            return "";
        }
    }
}
