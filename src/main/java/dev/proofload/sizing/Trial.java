package dev.proofload.sizing;

import dev.proofload.result.DesignResult;
import dev.proofload.result.ElementResult;
import dev.proofload.result.Finding;
import dev.proofload.result.Status;
import dev.proofload.result.Verdict;
import dev.proofload.text.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What one check of the whole design says about one value of the field.
 *
 * @param highest the highest utilization of the mandatory rules on the element
 */
record Trial(List<Problem> errors, List<Obstacle> obstacles, double highest) {
    static Trial of(DesignResult result, String id) {
        var all = new ArrayList<Obstacle>();
        for (ElementResult element : result.elements()) {
            boolean own = element.id().equals(id);
            element.findings()
                    .forEach(finding -> all.add(new Obstacle(element.id(), element.loadCase(), finding, own)));
        }
        for (Finding finding : result.findings()) {
            Finding.Subject subject = finding.subject();
            List<String> ids = subject == null ? List.of() : subject.elements();
            String loadCase = subject == null ? null : subject.loadCase();
            all.add(new Obstacle(String.join(", ", ids), loadCase, finding, ids.isEmpty() || ids.contains(id)));
        }
        double highest = all.stream()
                .filter(each -> each.own() && each.finding().citation().mandatory())
                .mapToDouble(each -> Objects.requireNonNullElse(each.finding().utilization(), 0.0))
                .max()
                .orElse(0);
        all.removeIf(each -> Verdict.of(List.of(each.finding())) == Verdict.PASS);
        return new Trial(result.errors(), List.copyOf(all), highest);
    }

    boolean valid() {
        return errors.isEmpty();
    }

    boolean passes() {
        return valid() && obstacles.isEmpty();
    }

    boolean elementPasses() {
        return valid() && obstacles.stream().noneMatch(Obstacle::own);
    }

    Trial without(Set<String> keys) {
        return new Trial(
                errors,
                obstacles.stream().filter(each -> !keys.contains(each.key())).toList(),
                highest);
    }

    /** Names for whatever stands in the way. */
    Set<String> causes() {
        return valid()
                ? obstacles.stream().map(Obstacle::key).collect(Collectors.toSet())
                : errors.stream().map(Problem::path).collect(Collectors.toSet());
    }

    @Nullable
    Obstacle gravest() {
        return obstacles.isEmpty() ? null : Collections.max(obstacles, Obstacle.GRAVITY);
    }

    boolean fails() {
        return obstacles.stream().anyMatch(each -> each.finding().status() == Status.FAIL);
    }

    boolean incomplete() {
        return obstacles.stream().anyMatch(each -> each.finding().status() == Status.INCOMPLETE);
    }
}
