package dev.proofload.rules;

import dev.proofload.analysis.Analysed;
import dev.proofload.design.Design;
import dev.proofload.result.ElementResult;
import dev.proofload.result.Finding;
import dev.proofload.text.Headroom;
import dev.proofload.text.Problem;
import dev.proofload.units.Datum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** One design's facts, and what the rules make of them. */
final class DesignRun {
    /** Tells the designs of one session apart. */
    final Integer number;

    final JoinBudget joins = new JoinBudget();

    private final Design design;
    private final Selection selection;
    private final Engine engine;
    private final boolean[] inForce;
    private final List<Fact> facts = new ArrayList<>();
    private final List<ElementFacts> elements = new ArrayList<>();
    private final Map<List<Fact>, Ledger> joint = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private boolean findingsAdded;

    DesignRun(int number, RuleSet.Job job, Engine engine) {
        this.number = number;
        this.design = job.design();
        this.selection = job.selection();
        this.engine = engine;
        this.inForce = engine.inForce(selection);
        Vocabulary vocabulary = engine.vocabulary();
        var whole = new Fact(vocabulary.design, this, null, null);
        whole.put("design", design.name());
        Optional.ofNullable(design.revision()).ifPresent(revision -> whole.put("revision", revision));
        Optional.ofNullable(design.title()).ifPresent(title -> whole.put("title", title));
        for (Analysed element : job.elements()) {
            elements.add(new ElementFacts(element, whole, vocabulary));
            Headroom.keepAfter(elements.size());
        }
        Vessels.assemble(elements, whole, vocabulary);
    }

    int add(Fact fact) {
        facts.add(fact);
        return facts.size() - 1;
    }

    List<Fact> facts() {
        return facts;
    }

    Layout layoutOf(FactType type) {
        return engine.layoutOf(type);
    }

    boolean inForce(CompiledRule rule) {
        return inForce[rule.index()];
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

    /** Once, after every rule whose findings others can read. */
    void addFindingFacts() {
        if (!findingsAdded) {
            elements.forEach(element -> element.addFindingFacts(engine.vocabulary().finding));
            findingsAdded = true;
        }
    }

    RuleSet.Outcome outcome() {
        var findings = new ArrayList<Finding>();
        for (Fact fact : facts) {
            if (fact.analysed == null) {
                addOwn(findings, fact.ledger, fact.members);
            }
        }
        if (!joint.isEmpty()) {
            joint.entrySet().stream()
                    .sorted(Map.Entry.comparingByKey(Comparator.comparing(DesignRun::positions, Arrays::compare)))
                    .forEach(entry -> addOwn(findings, entry.getValue(), entry.getKey()));
        }
        var results = new ArrayList<ElementResult>(elements.size());
        for (ElementFacts element : elements) {
            results.add(element.result());
            Headroom.keepAfter(results.size());
        }
        return new RuleSet.Outcome(Collections.unmodifiableList(results), findings, problems);
    }

    private static int[] positions(List<Fact> about) {
        return about.stream().mapToInt(fact -> fact.position).toArray();
    }

    private static void addOwn(List<Finding> findings, Ledger ledger, List<Fact> about) {
        List<Finding> found = ledger.findings();
        if (found.isEmpty()) {
            return;
        }
        var ids = new LinkedHashSet<String>();
        var loadCases = new HashSet<String>();
        for (Fact fact : about) {
            if (fact.analysed != null) {
                ids.add(fact.text("id"));
                loadCases.add(fact.text("loadCase"));
            }
        }
        loadCases.remove("");
        var values = new LinkedHashMap<String, Datum>();
        ledger.addPublished(values, values);
        var subject = new Finding.Subject(
                List.copyOf(ids), loadCases.size() == 1 ? loadCases.iterator().next() : null, values);
        found.forEach(finding -> findings.add(finding.about(subject)));
    }
}
