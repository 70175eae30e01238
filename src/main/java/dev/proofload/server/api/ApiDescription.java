package dev.proofload.server.api;

import dev.proofload.check.Installation;
import dev.proofload.report.ReportFormat;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;

/** Completes the OpenAPI description with what holds for every route, and with the formats that there are. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class ApiDescription implements OASFilter {
    @Override
    public Operation filterOperation(Operation operation) {
        var responses = operation.getResponses();
        List.of("400", "401", "403").forEach(responses::removeAPIResponse);
        responses.addAPIResponse("default", OASFactory.createAPIResponse().ref("Problem"));
        return operation;
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        api.getInfo().setVersion(Installation.VERSION);
        // Pages are for browsers, not part of the API.
        Set.copyOf(api.getPaths().getPathItems().keySet()).stream()
                .filter(path -> !path.startsWith("/api/"))
                .forEach(api.getPaths()::removePathItem);
        Content reports = Objects.requireNonNull(
                        api.getComponents().getResponses().get("Result"))
                .getContent();
        Stream.of(ReportFormat.values())
                .map(ReportFormat::mediaType)
                .filter(type -> !reports.hasMediaType(type))
                .forEach(type -> reports.addMediaType(type, OASFactory.createMediaType()));
    }
}
