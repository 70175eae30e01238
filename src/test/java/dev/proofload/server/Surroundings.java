package dev.proofload.server;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** A fresh store and an OIDC provider for the server under test. {@code -Dproofload.test.postgresql=true} picks the store. */
public final class Surroundings implements QuarkusTestResourceLifecycleManager {
    private Path data;
    private Provider provider;
    private @Nullable EmbeddedPostgres postgres;

    @Override
    public Map<String, String> start() {
        try {
            data = Files.createTempDirectory("proofload-test");
            provider = new Provider();
            var settings = new HashMap<>(Map.of(
                    "proofload.serve.data", data.toString(),
                    "quarkus.oidc.tenant-enabled", "true",
                    "quarkus.oidc.auth-server-url", provider.issuer()));
            if (Boolean.getBoolean("proofload.test.postgresql")) {
                postgres = EmbeddedPostgres.start();
                settings.put("proofload.serve.database", postgres.getJdbcUrl("postgres", "postgres"));
            }
            return settings;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void inject(TestInjector injector) {
        injector.injectIntoFields(provider, new TestInjector.MatchesType(Provider.class));
    }

    @Override
    public void stop() {
        provider.close();
        IOUtils.closeQuietly(postgres);
        FileUtils.deleteQuietly(data.toFile());
    }
}
