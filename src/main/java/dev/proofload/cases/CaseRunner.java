package dev.proofload.cases;

import dev.proofload.check.Checker;
import dev.proofload.fields.Binder;
import dev.proofload.input.Inputs;
import dev.proofload.result.DesignResult;
import dev.proofload.rules.RuleInfo;
import dev.proofload.text.Document;
import dev.proofload.text.Location;
import dev.proofload.text.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Runs test cases against one rule set. */
public final class CaseRunner {
    private static final List<String> FIELDS = List.of("case", "source", "basis", "tolerance", "design", "expect");
    private static final List<String> BASES = List.of("published", "derived");

    private final Checker checker;
    private final Map<String, RuleInfo> rules;

    public CaseRunner(Checker checker) {
        this.checker = checker;
        this.rules = checker.rules().catalogue();
    }

    /** The cases of these files and folders. */
    public List<CaseResult> runAll(List<Path> places) {
        var results = new ArrayList<CaseResult>();
        for (Path place : places) {
            for (Path file : Files.isDirectory(place) ? Inputs.filesIn(place) : List.of(place)) {
                Inputs.read(file, document -> results.add(run(document)));
            }
        }
        return results;
    }

    public CaseResult run(Document document) {
        var errors = new Binder(checker.rules().packs().tables(), (node, path, binder) -> null);
        errors.problems().addAll(document.problems());
        if (!(document.root() instanceof Node.Mapping fields)) {
            Location location = document.root() == null
                    ? new Location(document.name(), 0)
                    : document.root().location();
            if (document.problems().isEmpty()) {
                errors.report(
                        "invalid-value",
                        "",
                        location,
                        "a case is a block with the fields " + String.join(", ", FIELDS));
            }
            return new CaseResult(document.name(), "", "", location, List.of(), errors.problems(), null);
        }
        errors.reportUnknown(fields, FIELDS, List.of(), "");
        String name = Objects.requireNonNullElse(fields.text("case"), document.name());
        String basis = Objects.requireNonNullElse(fields.text("basis"), "derived");
        if (!BASES.contains(basis)) {
            errors.report("invalid-value", "basis", fields.nearest("basis"), "the basis is `published` or `derived`");
        }
        Node design = fields.get("design");
        DesignResult checked = null;
        List<CaseResult.Comparison> comparisons = List.of();
        if (design == null) {
            errors.report("missing-field", "design", fields.location(), "`design` is missing; add the design to check");
        } else {
            checked = checker.check(new Document(name, design, List.of()));
            String tolerance = Objects.requireNonNullElse(fields.text("tolerance"), Figures.USUAL_TOLERANCE);
            comparisons = new Expectations(checked, checker.rules(), rules, tolerance, errors).compare(fields);
        }
        return new CaseResult(
                name,
                Objects.toString(fields.text("source"), ""),
                basis,
                fields.location(),
                comparisons,
                errors.problems(),
                checked);
    }
}
