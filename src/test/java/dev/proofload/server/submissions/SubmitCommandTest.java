package dev.proofload.server.submissions;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.proofload.Fixtures;
import dev.proofload.server.Api;
import dev.proofload.server.RunningServer;
import dev.proofload.server.Shells;
import dev.proofload.server.access.Role;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@QuarkusTest
class SubmitCommandTest extends RunningServer {
    private final String name = Shells.newName();

    @Test
    void waitingExitsWithTheVerdict(@TempDir Path folder) throws IOException {
        Fixtures.Run passed = submit(folder, admin, Shells.PASSING, "--wait");
        assertThat(passed.status()).as(passed.err()).isZero();
        assertThat(passed.out()).contains(name, "PASS");
        assertThat(submit(folder, admin, Shells.FAILING, "--wait").status()).isEqualTo(1);
        assertThat(submit(folder, admin, "12", "--wait").status()).isEqualTo(2);
        assertThat(submit(folder, admin, Shells.PASSING, "--wait", "--require", "machine-design")
                        .status())
                .isEqualTo(3);
    }

    @Test
    void otherwiseItPrintsTheId(@TempDir Path folder) throws IOException {
        Fixtures.Run run = submit(folder, admin, Shells.PASSING, "--reference", "ECO 7 & 8");
        assertThat(admin.read("/api/v1/submissions/" + run.out().strip())
                        .get("reference")
                        .asText())
                .isEqualTo("ECO 7 & 8");
    }

    @Test
    void noAnswerIsNeverAVerdict(@TempDir Path folder) throws IOException {
        Fixtures.Run refused = submit(folder, admin.as("onlooker", Role.VIEWER), Shells.PASSING, "--wait");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("403", "roles");

        HttpServer gateway = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        gateway.createContext("/", exchange -> {
            exchange.getRequestBody().readAllBytes();
            exchange.sendResponseHeaders(503, -1);
            exchange.close();
        });
        gateway.start();
        try {
            var down = new Api(
                    URI.create("http://127.0.0.1:" + gateway.getAddress().getPort()), "token");
            Fixtures.Run run = submit(folder, down, Shells.PASSING, "--wait", "--timeout", "2");
            assertThat(run.status()).isEqualTo(4);
            assertThat(run.err()).contains("--timeout has passed");
        } finally {
            gateway.stop(0);
        }
    }

    private Fixtures.Run submit(Path folder, Api as, String thickness, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("shell.json"), Shells.design(name, "A", thickness));
        Path token = Files.writeString(folder.resolve("token"), as.token() + "\n");
        return Fixtures.run(Stream.concat(
                        Stream.of(
                                "submit",
                                file.toString(),
                                "--server",
                                as.server().toString(),
                                "--token-file",
                                token.toString()),
                        Stream.of(options))
                .toArray(String[]::new));
    }
}
