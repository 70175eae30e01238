package dev.proofload.server;

import dev.proofload.check.Installation;
import dev.proofload.text.ProblemException;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.smallrye.config.ConfigValidationException;
import java.net.BindException;
import java.net.UnknownHostException;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jboss.logging.Logger;

/** Starts Quarkus and serves until the process is told to stop. */
public final class Server implements QuarkusApplication {
    /** The properties are those of {@link Settings} and of Quarkus. What the operator must mend is a {@link ProblemException}. */
    public static void serve(Map<String, String> properties) {
        if (Server.class.getResource("/io/quarkus/runner/ApplicationImpl.class") == null) {
            throw ProblemException.usage("this build holds no server; start it with `./proofload serve`");
        }
        properties.forEach(System::setProperty);
        var failure = new AtomicReference<Throwable>();
        Quarkus.run(Server.class, (status, fault) -> failure.compareAndSet(null, fault));
        Throwable fault = failure.get();
        if (fault != null) {
            throw explained(fault);
        }
    }

    private static RuntimeException explained(Throwable fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof ProblemException known) {
                return known;
            }
            if (cause instanceof BindException || cause instanceof UnknownHostException) {
                return ProblemException.usage(
                        "cannot listen there (" + cause.getMessage() + "); choose another --port or --host");
            }
            if (cause instanceof io.quarkus.runtime.configuration.ConfigurationException
                    || cause instanceof ConfigValidationException) {
                return ProblemException.usage(String.valueOf(cause.getMessage()));
            }
        }
        return new IllegalStateException("the server did not start: " + fault, fault);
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
