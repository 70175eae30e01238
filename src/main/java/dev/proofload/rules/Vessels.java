package dev.proofload.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Groups the elements that have a {@code vessel} field. Those that leave it out form one vessel. */
final class Vessels {
    private Vessels() {}

    static void assemble(List<Fact> elements, Fact design, Vocabulary vocabulary) {
        var vessels = new LinkedHashMap<String, List<Fact>>();
        for (Fact element : elements) {
            if (element.type.slot(Vocabulary.VESSEL_FIELD) != null) {
                vessels.computeIfAbsent(element.text(Vocabulary.VESSEL_FIELD), name -> new ArrayList<>())
                        .add(element);
            }
        }
        vessels.forEach((name, parts) -> {
            assembly(vocabulary.vessel, design, name, parts);
            Map<String, List<Fact>> byLoadCase = parts.stream()
                    .collect(Collectors.groupingBy(
                            part -> part.text("loadCase"), LinkedHashMap::new, Collectors.toList()));
            List<Fact> inEvery =
                    byLoadCase.size() > 1 ? Objects.requireNonNullElse(byLoadCase.remove(""), List.of()) : List.of();
            byLoadCase.forEach((loadCase, own) -> {
                List<Fact> members = Stream.concat(own.stream(), inEvery.stream())
                        .sorted(Comparator.comparingInt(fact -> fact.position))
                        .toList();
                assembly(vocabulary.vesselLoadCase, design, name, members)
                        .values
                        .put("loadCase", loadCase);
            });
        });
    }

    private static Fact assembly(FactType type, Fact design, String name, List<Fact> members) {
        var fact = new Fact(type, design.run, design, null);
        fact.members.addAll(members);
        fact.values.put(Vocabulary.VESSEL_FIELD, name);
        fact.values.put("partCount", (double)
                members.stream().map(member -> member.text("id")).distinct().count());
        return fact;
    }
}
