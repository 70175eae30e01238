package dev.proofload.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.proofload.report.ReportFormat;
import dev.proofload.report.Terminal;
import dev.proofload.result.Verdict;
import dev.proofload.text.ProblemException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code proofload submit}. */
@Command(
        name = "submit",
        description = "Hand a design file to a server. With --wait, exit with its verdict.",
        sortOptions = false)
final class SubmitCommand implements Callable<Integer> {
    private static final Duration POLL = Duration.ofMillis(300);

    @Parameters(paramLabel = "FILE", description = "A design file.")
    Path file = Path.of("");

    @Option(names = "--server", required = true, paramLabel = "URL", description = "Such as http://127.0.0.1:8080.")
    @Nullable
    URI server;

    @Option(
            names = "--token-file",
            paramLabel = "FILE",
            description = "Holds the token. Default: the variable PROOFLOAD_TOKEN does.")
    @Nullable
    Path tokenFile;

    @Option(
            names = "--wait",
            description = "Print the result. Without this, status 0 means only that the file was stored.")
    boolean waits;

    @Option(names = "--reference", paramLabel = "TEXT", description = "Your own, such as a change order.")
    String reference = "";

    @Mixin
    JudgingOptions judging = new JudgingOptions();

    @Option(names = "--format", description = "Of the result: one of ${COMPLETION-CANDIDATES}. Default: text.")
    ReportFormat format = ReportFormat.TEXT;

    @Option(
            names = "--idempotency-key",
            paramLabel = "KEY",
            description = "Makes a second run with the same file store nothing new.")
    @Nullable
    String key;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Give up after this long. Default: 3600.")
    int timeout = 3600;

    private final Console console;

    SubmitCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        var client = new ServerClient(Objects.requireNonNull(server), token(), Duration.ofSeconds(timeout));
        try {
            String id = client.json(upload(client)).path("id").asText();
            if (!id.matches("[0-9a-f-]+")) {
                throw new ServerClient.NoAnswer(server + " gave no receipt; is it a Proofload server?");
            }
            if (!waits) {
                console.print(id);
                console.err().println("proofload: stored, not yet judged; --wait gives the verdict");
                return 0;
            }
            console.err().println("proofload: stored as submission " + id);
            Verdict verdict = verdict(client, id);
            try (InputStream result = client.send(
                    client.request("submissions/" + id + "/result?format=" + format + "&units=" + judging.units))) {
                result.transferTo(console.out());
            }
            return verdict.exitStatus();
        } catch (ServerClient.NoAnswer e) {
            console.err().println("proofload: " + Terminal.safe(String.valueOf(e.getMessage())));
            return Main.INTERNAL_ERROR;
        }
    }

    private String token() {
        try {
            return (tokenFile == null
                            ? Objects.toString(System.getenv("PROOFLOAD_TOKEN"), "")
                            : Files.readString(tokenFile))
                    .strip();
        } catch (IOException e) {
            throw ProblemException.of(String.valueOf(tokenFile), e);
        }
    }

    /** There is always a key, so that a retry after a lost answer stores nothing twice. */
    private HttpRequest.Builder upload(ServerClient client) throws FileNotFoundException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw ProblemException.usage(file + " is not a file that can be read; name one design file");
        }
        if (key != null && !key.matches("[ -~]+")) {
            throw ProblemException.usage("--idempotency-key takes only ASCII letters, digits and punctuation");
        }
        return client.request("submissions?file=" + encoded(String.valueOf(file.getFileName())) + "&reference="
                        + encoded(reference) + "&require=" + encoded(String.join(",", judging.required)))
                .header("Content-Type", "application/octet-stream")
                .header("Idempotency-Key", key == null ? UUID.randomUUID().toString() : key)
                .POST(HttpRequest.BodyPublishers.ofFile(file));
    }

    private static Verdict verdict(ServerClient client, String id) throws ServerClient.NoAnswer, InterruptedException {
        while (true) {
            JsonNode submission = client.json(client.request("submissions/" + id));
            String state = submission.path("state").asText();
            if (state.equals("DONE")) {
                return Verdict.valueOf(submission.path("verdict").asText());
            }
            if (state.equals("ERROR")) {
                throw new ServerClient.NoAnswer("the submission has no result: "
                        + submission.path("error").asText());
            }
            client.pause(POLL, "submission " + id + " is still " + state);
        }
    }

    private static String encoded(String value) {
        return URLEncoder.encode(value, UTF_8);
    }
}
