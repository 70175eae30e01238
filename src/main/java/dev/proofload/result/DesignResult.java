package dev.proofload.result;

import dev.proofload.text.Location;
import dev.proofload.text.Node;
import dev.proofload.text.Problem;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The result for one design. With errors it has no elements and no findings.
 *
 * @param standards the packs in force besides {@code method}, each with its edition
 * @param findings those about several elements, or about the design as a whole
 */
public record DesignResult(
        String design,
        @Nullable String revision,
        @Nullable String title,
        String inputDigest,
        @Nullable Location location,
        List<String> standards,
        List<Problem> errors,
        List<Finding> findings,
        List<ElementResult> elements,
        @Nullable Node metadata) {

    public Verdict verdict() {
        if (!errors.isEmpty() || elements.isEmpty()) {
            return Verdict.INVALID;
        }
        Verdict verdict = Verdict.of(findings);
        for (ElementResult element : elements) {
            verdict = verdict.worse(element.verdict());
        }
        return verdict;
    }

    /** The elements' findings, then the design's own. */
    public Stream<Finding> allFindings() {
        return Stream.concat(elements.stream().flatMap(element -> element.findings().stream()), findings.stream());
    }

    public DesignResult with(List<Finding> ownFindings, List<ElementResult> elementResults) {
        return new DesignResult(
                design,
                revision,
                title,
                inputDigest,
                location,
                standards,
                errors,
                ownFindings,
                elementResults,
                metadata);
    }
}
