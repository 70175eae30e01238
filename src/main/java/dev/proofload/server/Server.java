package dev.proofload.server;

import dev.proofload.check.Installation;
import dev.proofload.result.Verdict;
import dev.proofload.text.ProblemException;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.util.Map;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jboss.logging.Logger;

/** Starts Quarkus and serves until the process is told to stop. */
public final class Server implements QuarkusApplication {
    /** The properties are those of {@link Settings} and of Quarkus. The process ends when the server does. */
    public static void serve(Map<String, String> properties) {
        if (Server.class.getResource("/io/quarkus/runner/ApplicationImpl.class") == null) {
            throw ProblemException.usage("this build holds no server; start it with `./proofload serve`");
        }
        properties.forEach(System::setProperty);
        Quarkus.run(
                Server.class, (status, fault) -> System.exit(fault == null ? status : Verdict.INVALID.exitStatus()));
    }

    @Override
    public int run(String... arguments) {
        var config = ConfigProvider.getConfig();
        boolean secure = config.getOptionalValue("quarkus.http.ssl.certificate.files", String.class)
                .isPresent();
        Logger.getLogger(Server.class)
                .infof(
                        "Proofload %s listens on %s://%s:%s",
                        Installation.VERSION,
                        secure ? "https" : "http",
                        config.getValue("quarkus.http.host", String.class),
                        config.getValue(secure ? "quarkus.http.ssl-port" : "quarkus.http.port", String.class));
        Quarkus.waitForExit();
        return 0;
    }
}
