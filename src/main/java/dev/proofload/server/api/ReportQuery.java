package dev.proofload.server.api;

import dev.proofload.report.ReportFormat;
import dev.proofload.units.UnitSystem;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The parameters that choose a report. {@code format} outranks {@code Accept}. */
public class ReportQuery {
    @RestQuery
    @Nullable
    String format;

    @RestQuery
    @Nullable
    String units;

    @RestQuery
    boolean explain;

    public ReportChoice choice(HttpHeaders headers) {
        ReportFormat named = Given.choice("format", format, ReportFormat.class);
        return new ReportChoice(
                named == null ? accepted(headers.getAcceptableMediaTypes()) : named,
                Objects.requireNonNullElse(Given.choice("units", units, UnitSystem.class), UnitSystem.SI),
                explain);
    }

    /** Whoever takes anything gets JSON: Java's own HTTP client, which PLM systems use, lists HTML first unasked. */
    private static ReportFormat accepted(List<MediaType> types) {
        if (types.isEmpty() || types.stream().anyMatch(MediaType::isWildcardType)) {
            return ReportFormat.JSON;
        }
        return types.stream()
                .flatMap(type -> Stream.concat(Stream.of(ReportFormat.JSON), Stream.of(ReportFormat.values()))
                        .filter(candidate -> type.isCompatible(MediaType.valueOf(candidate.mediaType()))))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        406,
                        "not-acceptable",
                        "`Accept` must name one of "
                                + Stream.of(ReportFormat.values())
                                        .map(ReportFormat::mediaType)
                                        .distinct()
                                        .collect(Collectors.joining(", "))));
    }
}
