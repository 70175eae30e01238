package dev.proofload.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.proofload.report.markup.Markup;
import dev.proofload.server.store.Page;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateExtension;
import java.net.URLEncoder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** What any template can do with a value: {@code {submittedAt.shown}}, {@code {message.withCode}}. */
@TemplateExtension
public final class Display {
    private static final DateTimeFormatter MINUTE =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final int SHORT_DIGEST = 12;

    private Display() {}

    public static String shown(Instant time) {
        return MINUTE.format(time);
    }

    public static String grouped(Number count) {
        return String.format(Locale.ROOT, "%,d", count.longValue());
    }

    public static String counting(Number count, String noun) {
        return grouped(count) + " " + noun + (count.longValue() == 1 ? "" : "s");
    }

    /** For a query parameter. */
    public static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    public static String shortDigest(String digest) {
        String hex = digest.substring(digest.indexOf(':') + 1);
        return hex.substring(0, Math.min(hex.length(), SHORT_DIGEST));
    }

    /** A message with the names that it has in backticks as code. */
    public static RawString withCode(String message) {
        return new RawString(Markup.escape(message).replaceAll("`([^`]*)`", "<code>$1</code>"));
    }

    /** The class that colours a status, a verdict or a state. */
    public static String tone(Enum<?> status) {
        return status.name().toLowerCase(Locale.ROOT);
    }

    public static long first(Page<?> page) {
        return page.offset() + 1;
    }

    public static long last(Page<?> page) {
        return page.offset() + page.items().size();
    }

    public static long previousOffset(Page<?> page) {
        return Math.max(0, Math.min(page.offset() - page.limit(), lastOffset(page)));
    }

    public static long lastOffset(Page<?> page) {
        return Math.max(0, page.total() - 1) / page.limit() * page.limit();
    }

    public static String joined(List<String> names) {
        return String.join(", ", names);
    }

    /** Days are counted in UTC, as for waivers. */
    public static boolean past(LocalDate day) {
        return day.isBefore(LocalDate.now(ZoneOffset.UTC));
    }
}
