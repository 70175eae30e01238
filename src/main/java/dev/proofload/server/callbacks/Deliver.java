package dev.proofload.server.callbacks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.proofload.check.Installation;
import dev.proofload.server.jobs.Job;
import dev.proofload.server.store.Columns;
import dev.proofload.server.store.Database;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Sends one event to one endpoint, until it answers 2xx. */
@Singleton
class Deliver implements Job {
    static final String NAME = "deliver-callback";

    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final String ALGORITHM = "HmacSHA256";

    private final Database database;
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .connectTimeout(PATIENCE)
            .build();

    private record Letter(String url, String secret, String body) {}

    Deliver(Database database) {
        this.database = database;
    }

    @Override
    public String name() {
        return NAME;
    }

    /** From 2 s, doubling to at most 6 h: about three days in all. */
    @Override
    public List<Duration> pauses() {
        return IntStream.rangeClosed(1, 24)
                .mapToObj(step -> Duration.ofSeconds(
                        Math.min(1L << step, Duration.ofHours(6).toSeconds())))
                .toList();
    }

    @Override
    public void run(String id) {
        Optional<Letter> letter = database.read(handle -> handle.select(
                        "SELECT e.url, e.secret, d.body FROM delivery d JOIN endpoint e ON e.id = d.endpoint WHERE d.message = ? AND d.state = 'PENDING'",
                        id)
                .map((row, context) -> new Letter(row.getString("url"), row.getString("secret"), row.getString("body")))
                .findOne());
        if (letter.isEmpty()) {
            return;
        }
        Delivery.Attempt attempt = send(id, letter.get());
        boolean taken = attempt.status() != null && attempt.status() / 100 == 2;
        database.change(handle -> {
            handle.execute(
                    "INSERT INTO delivery_attempt (message, at, status, error) VALUES (?, ?, ?, ?)",
                    id,
                    attempt.at().toEpochMilli(),
                    attempt.status(),
                    attempt.error());
            if (taken) {
                handle.execute("UPDATE delivery SET state = 'DELIVERED' WHERE message = ?", id);
            }
        });
        if (!taken) {
            throw new TryAgain();
        }
    }

    @Override
    public void giveUp(String id) {
        database.change(handle ->
                handle.execute("UPDATE delivery SET state = 'FAILED' WHERE message = ? AND state = 'PENDING'", id));
    }

    private Delivery.Attempt send(String id, Letter letter) {
        Instant now = Columns.now();
        String timestamp = Long.toString(now.getEpochSecond());
        HttpRequest request = HttpRequest.newBuilder(URI.create(letter.url()))
                .timeout(PATIENCE)
                .header("Content-Type", "application/json")
                .header("User-Agent", "Proofload/" + Installation.VERSION)
                .header("webhook-id", id)
                .header("webhook-timestamp", timestamp)
                .header("webhook-signature", "v1," + sign(id + "." + timestamp + "." + letter.body(), letter.secret()))
                .POST(HttpRequest.BodyPublishers.ofString(letter.body()))
                .build();
        try {
            // The body is not waited for: a receiver could drag it out for ever.
            HttpResponse<InputStream> response = client.send(request, HttpResponse.BodyHandlers.ofInputStream());
            response.body().close();
            return new Delivery.Attempt(now, response.statusCode(), null);
        } catch (HttpTimeoutException e) {
            return new Delivery.Attempt(now, null, "no answer within " + PATIENCE.toSeconds() + " s");
        } catch (IOException e) {
            return new Delivery.Attempt(now, null, Objects.requireNonNullElse(e.getMessage(), "no connection"));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new TryAgain();
        }
    }

    private static String sign(String content, String secret) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(
                    Base64.getDecoder().decode(secret.substring(Endpoints.SECRET_PREFIX.length())), ALGORITHM));
            return Base64.getEncoder().encodeToString(mac.doFinal(content.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java platform has " + ALGORITHM, e);
        }
    }
}
