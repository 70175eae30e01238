package dev.proofload.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.Fixtures;
import dev.proofload.result.DesignResult;
import dev.proofload.text.Document;
import dev.proofload.text.Node;
import dev.proofload.text.Problem;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What reading and checking some bytes gives. */
record Reading(List<Document> documents, List<Problem> notices) {
    static Reading of(byte[] bytes, @Nullable InputFormat format) {
        var reading = new Reading(new ArrayList<>(), new ArrayList<>());
        Inputs.read(
                new ByteArrayInputStream(bytes),
                "parts",
                "parts",
                format,
                reading.documents::add,
                reading.notices::add);
        return reading;
    }

    static Reading csv(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8), InputFormat.CSV);
    }

    List<DesignResult> results() {
        return documents.stream().map(Fixtures.CHECKER::check).toList();
    }

    DesignResult result() {
        assertThat(documents).hasSize(1);
        return results().get(0);
    }

    /** The text at a path of the first design, such as {@code elements.1.thickness}; null if there is none. */
    @Nullable
    String text(String path) {
        return documents.get(0).root() instanceof Node.Mapping root && root.find(path) instanceof Node.Scalar scalar
                ? scalar.text()
                : null;
    }

    /** Every error as the command line words it, a line each. */
    String errors() {
        return results().stream()
                .flatMap(result -> result.errors().stream())
                .map(Problem::toString)
                .collect(Collectors.joining("\n"));
    }
}
