package dev.proofload.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.proofload.check.Installation;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged server as a process of its own, for tests named {@code *IT}. */
public final class ServerProcess implements AutoCloseable {
    private static final Pattern LISTENING = Pattern.compile("listens on (\\S+)\\R");

    private final Path data;
    private final Path log;
    private final Process process;

    public ServerProcess(Path data, String... options) throws IOException {
        this.data = data;
        log = Files.createTempFile(data.getParent(), "server", ".log");
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx256m",
                "-Dproofload.home=" + Installation.home(),
                "-Dproofload.serve.heartbeat=PT1S",
                "-jar",
                Installation.home()
                        .resolve("target/quarkus-app/quarkus-run.jar")
                        .toString(),
                "serve",
                "--port",
                "0",
                "--data",
                data.toString()));
        command.addAll(List.of(options));
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** Waits until it listens. */
    public URI address() throws IOException {
        await().atMost(Api.PATIENCE)
                .until(() -> !process.isAlive() || LISTENING.matcher(log()).find());
        Matcher address = LISTENING.matcher(log());
        assertThat(address.find()).as(log()).isTrue();
        return URI.create(address.group(1));
    }

    public Api admin() throws IOException {
        return new Api(address(), Files.readString(data.resolve("admin-token")).strip());
    }

    public String log() throws IOException {
        return Files.readString(log);
    }

    public int exitStatus() {
        await().atMost(Api.PATIENCE).until(() -> !process.isAlive());
        return process.exitValue();
    }

    /** As an operator would, with SIGTERM. */
    public void stop() {
        process.destroy();
        exitStatus();
    }

    /** With SIGKILL. */
    public void kill() {
        process.destroyForcibly();
        exitStatus();
    }

    @Override
    public void close() {
        kill();
    }
}
