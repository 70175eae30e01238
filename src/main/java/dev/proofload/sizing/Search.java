package dev.proofload.sizing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Tries a spread of values, then halves every gap that may hide a change of verdict. Verdicts are not monotonic, so
 * that is not only a gap between a pass and a failure: a narrow passing range may lie between two different failures,
 * and either may hide at a turning point of the utilization.
 */
final class Search {
    /** A gap of 50% closes in 13 halvings; the rest is for gaps that only show once others have closed. */
    private static final int MOST_ROUNDS = 80;

    /** Less than this is rounding noise on a utilization that does not depend on the field. */
    private static final double TURN = 1e-7;

    private final Lattice lattice;
    private final Function<BigDecimal, Trial> check;
    private final NavigableMap<BigDecimal, Trial> trials = new TreeMap<>();

    Search(Lattice lattice, Function<BigDecimal, Trial> check) {
        this.lattice = lattice;
        this.check = check;
        tryAll(lattice.spread());
    }

    /** Every trial so far, without the obstacles of these keys. */
    NavigableMap<BigDecimal, Trial> trials(Set<String> ignored) {
        var seen = new TreeMap<BigDecimal, Trial>();
        trials.forEach((number, trial) -> seen.put(number, trial.without(ignored)));
        return seen;
    }

    void refine(Set<String> ignored) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<BigDecimal> numbers = List.copyOf(trials.keySet());
            List<Trial> seen = List.copyOf(trials(ignored).values());
            var next = new ArrayList<BigDecimal>();
            for (int i = 1; i < numbers.size(); i++) {
                BigDecimal middle = differ(seen.get(i - 1), seen.get(i)) || turns(seen, i - 1) || turns(seen, i)
                        ? lattice.between(numbers.get(i - 1), numbers.get(i))
                        : null;
                if (middle != null) {
                    next.add(middle);
                }
            }
            if (next.isEmpty()) {
                return;
            }
            tryAll(next);
        }
    }

    private static boolean differ(Trial one, Trial other) {
        return !(one.passes() && other.passes()) && Collections.disjoint(one.causes(), other.causes());
    }

    /** Whether the utilization peaks at a trial that passes, or dips at one that does not. */
    private static boolean turns(List<Trial> seen, int index) {
        if (index == 0 || index == seen.size() - 1 || !seen.get(index).valid()) {
            return false;
        }
        Trial trial = seen.get(index);
        double sense = trial.passes() ? 1 : -1;
        double overBefore = sense * (trial.highest() - seen.get(index - 1).highest());
        double overAfter = sense * (trial.highest() - seen.get(index + 1).highest());
        return Math.min(overBefore, overAfter) >= 0 && Math.max(overBefore, overAfter) > TURN * trial.highest();
    }

    private void tryAll(Collection<BigDecimal> numbers) {
        List<BigDecimal> ordered = List.copyOf(numbers);
        List<Trial> results = ordered.parallelStream().map(check).toList();
        for (int i = 0; i < ordered.size(); i++) {
            trials.put(ordered.get(i), results.get(i));
        }
    }
}
