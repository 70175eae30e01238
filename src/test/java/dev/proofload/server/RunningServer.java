package dev.proofload.server;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.http.TestHTTPResource;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;

/**
 * The base of each {@code @QuarkusTest}. They all share one server and its store, so each test names its own designs,
 * and puts back the active rules if it changes them. Tag a class "store" to have {@code mvn verify} run it on PostgreSQL too.
 */
@QuarkusTestResource(Surroundings.class)
public abstract class RunningServer {
    protected Api admin;
    protected Provider provider;

    @Inject
    protected Settings settings;

    @TestHTTPResource
    protected URI server;

    @BeforeEach
    protected void signIn() throws IOException {
        admin = new Api(
                server, Files.readString(settings.data().resolve("admin-token")).strip());
    }
}
