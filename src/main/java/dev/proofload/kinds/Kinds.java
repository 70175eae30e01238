package dev.proofload.kinds;

import dev.proofload.analysis.Analysable;
import dev.proofload.analysis.pressure.VesselShell;
import dev.proofload.analysis.strength.StressPoint;
import dev.proofload.design.ElementKind;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Every element kind. A new one needs only its line here. */
public final class Kinds {
    private static final List<Class<? extends Analysable<?>>> RECORDS = List.of(VesselShell.class, StressPoint.class);

    private static final Map<String, ElementKind> BY_NAME = Collections.unmodifiableMap(RECORDS.stream()
            .map(ElementKind::of)
            .collect(Collectors.toMap(ElementKind::name, kind -> kind, (first, second) -> first, LinkedHashMap::new)));

    private Kinds() {}

    public static Map<String, ElementKind> all() {
        return BY_NAME;
    }
}
