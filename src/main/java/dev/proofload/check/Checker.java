package dev.proofload.check;

import dev.proofload.analysis.Analysed;
import dev.proofload.analysis.InvalidField;
import dev.proofload.design.Design;
import dev.proofload.design.DesignReader;
import dev.proofload.design.Element;
import dev.proofload.design.MaterialLibrary;
import dev.proofload.kinds.Kinds;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Finding;
import dev.proofload.rules.RuleSet;
import dev.proofload.rules.Selection;
import dev.proofload.rules.source.Pack;
import dev.proofload.rules.source.PackSet;
import dev.proofload.rules.source.RuleCache;
import dev.proofload.rules.source.RuleFiles;
import dev.proofload.text.BadValue;
import dev.proofload.text.Document;
import dev.proofload.text.Headroom;
import dev.proofload.text.Node;
import dev.proofload.text.Problem;
import dev.proofload.text.ProblemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks designs against one rule set. It is immutable, and safe to share between threads. */
public final class Checker {
    private static final RuleSet.Outcome NOTHING = new RuleSet.Outcome(List.of(), List.of(), List.of());

    private final RuleSet rules;
    private final MaterialLibrary library;
    private final DesignReader reader;
    private final List<Selection.Request> required;

    /** A design that is read and analysed, with the faults found so far. */
    private record Prepared(RuleSet.Job job, List<Problem> problems) {
        boolean hasElements() {
            return !job.elements().isEmpty();
        }
    }

    private Checker(RuleSet rules, MaterialLibrary library, List<Selection.Request> required) {
        this.rules = rules;
        this.library = library;
        this.reader = new DesignReader(Kinds.all(), rules.packs().tables(), library);
        this.required = required;
    }

    /** With the built-in packs, and on top of them those of each folder. Faulty rules throw {@link ProblemException}. */
    public static Checker load(List<Path> ruleFolders) {
        RuleFiles files = Installation.builtInRules();
        for (Path folder : ruleFolders) {
            files = files.overlaidBy(RuleFiles.read(folder, folder + "/"));
        }
        return of(files, RuleCache.usual());
    }

    /** With exactly these files. */
    public static Checker of(RuleFiles files, RuleCache cache) {
        PackSet packs = PackSet.read(files, cache);
        try {
            return new Checker(new RuleSet(packs, Kinds.all()), new MaterialLibrary(packs.tables()), List.of());
        } catch (BadValue missingTable) {
            throw new ProblemException(new Problem("table", missingTable.reason(), "", null));
        }
    }

    /** A checker that applies these packs too, whatever a design's {@code standards} says. */
    public Checker requiring(List<String> packs) {
        var requests = new ArrayList<>(required);
        try {
            packs.forEach(pack ->
                    requests.add(Selection.Request.parse(pack, rules.packs().packs())));
        } catch (BadValue e) {
            throw ProblemException.usage("required packs: " + e.reason());
        }
        return new Checker(rules, library, List.copyOf(requests));
    }

    public RuleSet rules() {
        return rules;
    }

    public MaterialLibrary materials() {
        return library;
    }

    /** Covers every rule and table. */
    public String digest() {
        return rules.packs().digest();
    }

    /** Never throws for bad input: that gives a result with errors. */
    public DesignResult check(Document document) {
        return checkAll(List.of(document)).get(0);
    }

    /** The same results as one by one, in order, but sooner where the designs are small. */
    public List<DesignResult> checkAll(List<Document> documents) {
        var prepared = new ArrayList<Prepared>(documents.size());
        var jobs = new ArrayList<RuleSet.Job>(documents.size());
        for (Document document : documents) {
            Prepared next = prepare(document);
            prepared.add(next);
            if (next.hasElements()) {
                jobs.add(next.job);
            }
        }
        Iterator<RuleSet.Outcome> outcomes = rules.fire(jobs).iterator();
        var results = new ArrayList<DesignResult>(prepared.size());
        for (Prepared each : prepared) {
            results.add(result(each, each.hasElements() ? outcomes.next() : NOTHING));
        }
        return results;
    }

    private Prepared prepare(Document document) {
        Design design = reader.read(document);
        var problems = new ArrayList<>(design.problems());
        Selection selection = Selection.of(rules.packs().packs().values(), named(design, problems), required);
        // The readable elements of a faulty design go on too, so that all its errors are reported at once.
        var analysed = new ArrayList<Analysed>();
        for (Element element : design.elements()) {
            try {
                analysed.add(Analysed.of(element, rules.packs().tables()));
                Headroom.keepAfter(analysed.size());
            } catch (InvalidField e) {
                problems.add(element.problem(e.field(), e.reason()));
            }
        }
        return new Prepared(new RuleSet.Job(design, analysed, selection), problems);
    }

    private DesignResult result(Prepared prepared, RuleSet.Outcome outcome) {
        Design design = prepared.job.design();
        List<Problem> problems = prepared.problems;
        problems.addAll(outcome.problems());
        boolean valid = problems.isEmpty();
        return new DesignResult(
                design.name(),
                design.revision(),
                design.title(),
                design.inputDigest(),
                design.location(),
                prepared.job.selection().standards(),
                valid
                        ? List.of()
                        : Problem.capped(problems.stream()
                                .distinct()
                                .sorted(Comparator.comparingInt(Checker::line))
                                .toList()),
                valid ? withIdlePacks(outcome) : List.of(),
                valid ? outcome.elements() : List.of(),
                design.metadata());
    }

    private static int line(Problem problem) {
        return problem.location() == null ? 0 : problem.location().line();
    }

    private @Nullable List<Selection.Request> named(Design design, List<Problem> problems) {
        if (design.standards() == null) {
            return null;
        }
        var requests = new LinkedHashMap<String, Selection.Request>();
        for (Node.Scalar name : design.standards()) {
            try {
                Selection.Request request =
                        Selection.Request.parse(name.text(), rules.packs().packs());
                Selection.Request before = requests.put(request.pack().name(), request);
                if (before != null && !before.editionOrDefault().equals(request.editionOrDefault())) {
                    throw new BadValue(request.pack().name() + " is named in two editions; keep one");
                }
            } catch (BadValue e) {
                problems.add(new Problem("unknown-pack", e.reason(), "standards", name.location()));
            }
        }
        return List.copyOf(requests.values());
    }

    /** A required pack that found nothing to check has not been passed. */
    private List<Finding> withIdlePacks(RuleSet.Outcome outcome) {
        if (required.isEmpty()) {
            return outcome.findings();
        }
        List<String> idle = required.stream()
                .map(request -> request.pack().name())
                .distinct()
                .filter(pack -> !pack.equals(Pack.METHOD)
                        && Stream.concat(
                                        outcome.findings().stream(),
                                        outcome.elements().stream().flatMap(element -> element.findings().stream()))
                                .noneMatch(finding -> finding.citation().pack().equals(pack)))
                .toList();
        if (idle.isEmpty()) {
            return outcome.findings();
        }
        Finding unchecked = Finding.incomplete(
                RuleSet.UNCHECKED,
                "Required, but with no rule that applies to this design: " + String.join(", ", idle) + ".");
        return Stream.concat(outcome.findings().stream(), Stream.of(unchecked)).toList();
    }
}
