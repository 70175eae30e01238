package dev.proofload.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The stylesheets on the class path. */
public final class Stylesheets {
    /** The resource that styles formulas, workings and plots. All its classes start with math, working or plot. */
    public static final String FRAGMENTS = "/dev/proofload/report/html/fragments.css";

    private Stylesheets() {}

    /** What styles a {@link Calculation} in any medium. */
    public static String calculation() {
        return read("calculation.css") + read(FRAGMENTS);
    }

    public static String read(String resource) {
        try (InputStream in = Objects.requireNonNull(Stylesheets.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
