package dev.proofload.server.web.results;

import dev.proofload.report.markup.Markup;
import dev.proofload.result.Status;
import dev.proofload.result.Verdict;
import dev.proofload.server.web.Display;
import dev.proofload.units.Digits;
import io.quarkus.qute.RawString;
import org.jspecify.annotations.Nullable;

/** A utilization as a bar and a figure. It is drawn as SVG because the content policy allows no inline widths. */
public final class Meter {
    private static final int WIDTH = 80;

    /** Where a utilization of 1 stands, which leaves room to show an excess. */
    private static final int LIMIT = 64;

    private Meter() {}

    /** What is incomplete gets no bar, as a short one would look like a pass. */
    public static RawString of(@Nullable Double utilization, @Nullable Enum<?> status) {
        if (utilization == null || status == null) {
            return new RawString("");
        }
        var out = new Markup().open("span.meter." + Display.tone(status));
        if (status != Status.INCOMPLETE && status != Verdict.INCOMPLETE) {
            long length = Math.round(Math.max(0, Math.min(WIDTH, utilization * LIMIT)));
            out.open("svg", "width", "" + WIDTH, "height", "12", "aria-hidden", "true")
                    .empty("path.track", "d", "M0 3h" + LIMIT + "v6H0z")
                    .empty("path.used", "d", "M0 3h" + length + "v6H0z")
                    .empty("path.limit", "d", "M" + LIMIT + " 0h1v12h-1z")
                    .close();
        }
        return new RawString(
                out.element("span", Digits.utilization(utilization)).close().toString());
    }
}
