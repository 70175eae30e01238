package dev.proofload.rules;

import dev.proofload.analysis.Analysed;
import dev.proofload.design.Design;
import dev.proofload.result.Finding;
import dev.proofload.text.Problem;
import dev.proofload.units.Datum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.FactHandle;

/** One design's facts in one Drools session. */
final class DesignRun {
    private final Design design;
    private final Selection selection;
    private final Vocabulary vocabulary;
    private final List<Fact> facts = new ArrayList<>();
    private final List<ElementFacts> elements = new ArrayList<>();
    private final Map<List<Fact>, Ledger> joint = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();

    private int stage;

    DesignRun(Design design, List<Analysed> analysed, Selection selection, Vocabulary vocabulary) {
        this.design = design;
        this.selection = selection;
        this.vocabulary = vocabulary;
        var whole = new Fact(vocabulary.design, this, null, null);
        whole.values.put("design", design.name());
        Optional.ofNullable(design.revision()).ifPresent(revision -> whole.values.put("revision", revision));
        Optional.ofNullable(design.title()).ifPresent(title -> whole.values.put("title", title));
        analysed.forEach(element -> elements.add(new ElementFacts(element, whole, vocabulary)));
        Vessels.assemble(elements.stream().map(ElementFacts::fact).toList(), whole, vocabulary);
    }

    int add(Fact fact) {
        facts.add(fact);
        return facts.size() - 1;
    }

    int stage() {
        return stage;
    }

    Design design() {
        return design;
    }

    Selection selection() {
        return selection;
    }

    Ledger jointLedger(List<Fact> about) {
        return joint.computeIfAbsent(about, key -> new Ledger(key.get(0)));
    }

    void reject(Fact fact, String field, String message) {
        problems.add(Objects.requireNonNull(fact.analysed).element().problem(field, message));
    }

    /**
     * Each stage shows Drools the facts with all that earlier stages derived, and fires the rules that chain on it.
     *
     * @param stages for each stage, the types of fact that its rules match
     */
    void fire(KieSession session, List<Set<FactType>> stages) {
        var handles = new HashMap<Fact, FactHandle>();
        boolean findingsAdded = false;
        for (stage = 0; stage < stages.size(); stage++) {
            Set<FactType> wanted = stages.get(stage);
            if (!findingsAdded && wanted.contains(vocabulary.finding)) {
                elements.forEach(element -> element.addFindingFacts(vocabulary.finding));
                findingsAdded = true;
            }
            boolean changed = false;
            for (Fact fact : facts) {
                if (wanted.contains(fact.type)
                        && (fact.analysed == null || fact.analysed.failure().isEmpty())) {
                    fact.stage = stage;
                    FactHandle handle = handles.get(fact);
                    if (handle == null) {
                        handles.put(fact, session.insert(fact));
                    } else {
                        session.update(handle, fact);
                    }
                    changed = true;
                }
            }
            if (changed) {
                session.fireAllRules();
            }
        }
    }

    RuleSet.Outcome outcome() {
        var findings = new ArrayList<Finding>();
        facts.stream()
                .filter(fact -> fact.analysed == null)
                .forEach(fact -> addOwn(findings, fact.ledger, fact.members));
        joint.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(Comparator.comparing(DesignRun::positions, Arrays::compare)))
                .forEach(entry -> addOwn(findings, entry.getValue(), entry.getKey()));
        return new RuleSet.Outcome(
                elements.stream().map(ElementFacts::result).toList(),
                findings,
                problems.stream().distinct().toList());
    }

    private static int[] positions(List<Fact> about) {
        return about.stream().mapToInt(fact -> fact.position).toArray();
    }

    private static void addOwn(List<Finding> findings, Ledger ledger, List<Fact> about) {
        List<Finding> found = ledger.findings();
        if (found.isEmpty()) {
            return;
        }
        List<Fact> involved =
                about.stream().filter(fact -> fact.analysed != null).toList();
        List<String> loadCases = involved.stream()
                .map(fact -> fact.text("loadCase"))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        var values = new LinkedHashMap<String, Datum>();
        ledger.addPublished(values, values);
        var subject = new Finding.Subject(
                involved.stream().map(fact -> fact.text("id")).distinct().toList(),
                loadCases.size() == 1 ? loadCases.get(0) : null,
                values);
        found.forEach(finding -> findings.add(finding.about(subject)));
    }
}
