package dev.proofload.design;

import dev.proofload.text.Node;
import dev.proofload.text.Problem;
import dev.proofload.units.Datum;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One element in one load case, read and valid.
 *
 * @param input the kind's record
 * @param typed the fields as the user wrote them, with the load case merged in
 * @param defaults the declared defaults that were applied
 */
public record Element(
        String id,
        ElementKind kind,
        @Nullable String loadCase,
        Record input,
        CommonFields common,
        Node.Mapping typed,
        Map<String, Datum> defaults,
        Place place) {

    /** Where an element stands in its design, and the load case that was merged into it, if any. */
    public record Place(String path, String loadCasePath, Node.@Nullable Mapping loadCase) {
        /** Puts the element's or the load case's path before a problem's own. */
        Problem locate(Problem problem) {
            boolean inLoadCase = loadCase != null && loadCase.find(problem.path()) != null;
            String full = (inLoadCase ? loadCasePath : path) + (problem.path().isEmpty() ? "" : "." + problem.path());
            return new Problem(problem.code(), problem.message(), full, problem.location());
        }
    }

    /** An input error that only an analysis or a rule could see. */
    public Problem problem(String field, String message) {
        return place.locate(new Problem("invalid-value", message, field, typed.nearest(field)));
    }
}
