package dev.proofload.input.tabular;

import java.util.List;
import java.util.stream.Collectors;

/** One step of the path to a value: a field's name, or the number of a list's item. */
record Step(String name, boolean item) {
    /** The field of a material that names the one on which it builds. */
    static final Step BASE = field("base");

    static Step field(String name) {
        return new Step(name, false);
    }

    static String join(List<Step> path) {
        return path.stream().map(Step::name).collect(Collectors.joining("."));
    }
}
