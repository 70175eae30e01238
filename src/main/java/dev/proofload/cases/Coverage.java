package dev.proofload.cases;

import dev.proofload.rules.RuleInfo;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Which rules the passing cases pin down on both sides of their limit. Only what a case expects counts. */
public final class Coverage {
    private Coverage() {}

    /** For each rule that lacks a case, what is lacking. */
    public static Map<String, String> gaps(Collection<RuleInfo> rules, List<CaseResult> cases) {
        var expected = new HashMap<String, Set<String>>();
        var derived = new HashSet<String>();
        for (CaseResult result : cases.stream().filter(CaseResult::passed).toList()) {
            result.comparisons()
                    .forEach(each -> expected.computeIfAbsent(each.item(), key -> new HashSet<>())
                            .add(each.expected()));
            Objects.requireNonNull(result.checked()).elements().stream()
                    .flatMap(element -> element.background().derivations().stream())
                    .forEach(derivation -> derived.add(derivation.citation().rule()));
        }
        var gaps = new LinkedHashMap<String, String>();
        for (RuleInfo rule : rules) {
            String gap = rule.purpose() == RuleInfo.Purpose.DERIVATION
                    ? derived.contains(rule.id()) || onlyRejects(rule) ? "" : "no case uses it"
                    : gap(rule, expected.getOrDefault(rule.id(), Set.of()));
            if (!gap.isEmpty()) {
                gaps.put(rule.id(), gap);
            }
        }
        return gaps;
    }

    /** An input error carries no rule id, so a case cannot be traced to such a rule. */
    private static boolean onlyRejects(RuleInfo rule) {
        return rule.variants().stream()
                .flatMap(variant -> variant.text().calls().stream())
                .allMatch(
                        call -> call.method().equals("reject") || call.method().equals("let"));
    }

    private static String gap(RuleInfo rule, Set<String> expected) {
        if (expected.isEmpty()) {
            return "no case exercises it";
        }
        if (rule.purpose() == RuleInfo.Purpose.LIMIT) {
            if (!expected.contains("WARN") && !expected.contains("INCOMPLETE")) {
                return "no case in which it fires";
            }
            return expected.contains(Expectations.ABSENT) ? "" : "no case in which it is ABSENT";
        }
        if (!expected.contains("PASS")) {
            return "no passing case";
        }
        boolean canBreak = rule.variants().stream()
                .flatMap(variant -> variant.text().calls().stream())
                .anyMatch(
                        call -> List.of("require", "recommend", "fail", "warn").contains(call.method()));
        boolean limitIsItsCondition = rule.variants().stream()
                .allMatch(variant -> variant.text().annotations().containsKey("exemption"));
        String broken = !canBreak || limitIsItsCondition
                ? Expectations.ABSENT
                : rule.citation().mandatory() ? "FAIL" : "WARN";
        return expected.contains(broken) ? "" : "no case in which it is " + broken;
    }
}
