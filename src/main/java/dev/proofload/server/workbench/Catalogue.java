package dev.proofload.server.workbench;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.proofload.cases.CaseResult;
import dev.proofload.check.Checker;
import dev.proofload.rules.RuleInfo;
import dev.proofload.rules.source.Pack;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.rulesets.RuleSets;
import dev.proofload.server.workbench.exam.Examination;
import dev.proofload.text.Location;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A version's packs and rules, and the test cases that pin each rule down. */
@Singleton
public class Catalogue {
    private static final int MOST_HELD = 2;

    private final RuleSets ruleSets;
    private final Versions versions;
    private final Cache<String, Map<String, Set<RuleCase>>> casesByRule =
            Caffeine.newBuilder().maximumSize(MOST_HELD).executor(Runnable::run).build();

    /** A pack, with its rules in the order of its files. */
    public record PackRules(Pack pack, List<RuleInfo> rules) {}

    /** A test case as it concerns one rule: what it expects of it, or that it uses what the rule derives. */
    public record RuleCase(
            String name, String source, String basis, String expects, boolean passed, Location location) {}

    Catalogue(RuleSets ruleSets, Versions versions) {
        this.ruleSets = ruleSets;
        this.versions = versions;
    }

    public List<PackRules> packs(Version version) {
        Checker checker = ruleSets.checker(version.ruleSet());
        var rules = checker.rules().catalogue().values();
        return checker.rules().packs().packs().values().stream()
                .map(pack -> new PackRules(
                        pack,
                        rules.stream()
                                .filter(rule -> rule.citation().pack().equals(pack.name()))
                                .toList()))
                .toList();
    }

    public RuleInfo rule(Version version, String id) {
        RuleInfo rule = ruleSets.checker(version.ruleSet()).rules().catalogue().get(id);
        if (rule == null) {
            throw Refusal.notFound("rule " + id + " in version " + version.id());
        }
        return rule;
    }

    public List<RuleCase> cases(Version version, String rule) {
        return List.copyOf(
                casesByRule.get(version.files(), digest -> index(version)).getOrDefault(rule, Set.of()));
    }

    private Map<String, Set<RuleCase>> index(Version version) {
        var byRule = new HashMap<String, Set<RuleCase>>();
        for (CaseResult result : Examination.runCases(ruleSets.checker(version.ruleSet()), versions.files(version))) {
            var expected = new HashMap<String, Set<String>>();
            result.comparisons()
                    .forEach(each -> expected.computeIfAbsent(each.item(), rule -> new LinkedHashSet<>())
                            .add(each.expected()));
            if (result.checked() != null) {
                result.checked().elements().stream()
                        .flatMap(element -> element.background().derivations().stream())
                        .forEach(derivation ->
                                expected.putIfAbsent(derivation.citation().rule(), Set.of()));
            }
            expected.forEach((rule, statuses) -> byRule.computeIfAbsent(rule, id -> new LinkedHashSet<>())
                    .add(new RuleCase(
                            result.name(),
                            result.source(),
                            result.basis(),
                            String.join(", ", statuses),
                            result.passed(),
                            result.location())));
        }
        return byRule;
    }
}
