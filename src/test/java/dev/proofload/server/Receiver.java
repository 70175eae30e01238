package dev.proofload.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.standardwebhooks.Webhook;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Another system's callback endpoint, on loopback. It is down until it is started. */
public final class Receiver implements AutoCloseable {
    private final int port;
    private final JsonNode registration;
    private final List<Call> calls = new CopyOnWriteArrayList<>();
    private @Nullable HttpServer http;

    /** What arrived. */
    public record Call(String path, Map<String, List<String>> headers, String body) {}

    public Receiver(Api admin, String... events) throws IOException {
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        registration = admin.post(
                        "/api/v1/endpoints",
                        Map.of("url", "http://127.0.0.1:" + port + "/hook", "events", List.of(events)))
                .expect(201)
                .json();
    }

    /** Answers with these statuses in turn, and then with 204. */
    public Receiver start(int... statuses) throws IOException {
        http = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        http.createContext("/", exchange -> {
            var headers = new HashMap<String, List<String>>();
            exchange.getRequestHeaders().forEach((name, values) -> headers.put(name.toLowerCase(Locale.ROOT), values));
            int turn = calls.size();
            calls.add(new Call(
                    exchange.getRequestURI().getPath(),
                    headers,
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
            exchange.getResponseHeaders().add("Location", "/elsewhere");
            exchange.sendResponseHeaders(turn < statuses.length ? statuses[turn] : 204, -1);
            exchange.close();
        });
        http.start();
        return this;
    }

    public String route() {
        return "/api/v1/endpoints/" + registration.at("/endpoint/id");
    }

    public List<Call> calls() {
        return calls;
    }

    /** Waits for an event whose body holds this text, and has the reference library verify it. */
    public JsonNode event(String type, String text) throws Exception {
        Call call = await().atMost(Api.PATIENCE)
                .until(
                        () -> calls.stream()
                                .filter(one -> one.body().contains('"' + type + '"')
                                        && one.body().contains(text))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
        new Webhook(registration.get("secret").asText())
                .verify(call.body(), java.net.http.HttpHeaders.of(call.headers(), (name, value) -> true));
        return Api.JSON.readTree(call.body()).get("data");
    }

    @Override
    public void close() {
        if (http != null) {
            http.stop(0);
        }
    }
}
