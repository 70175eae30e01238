package dev.proofload.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Groups the elements that have a {@code vessel} field. Those that leave it out form one vessel. */
final class Vessels {
    private Vessels() {}

    static void assemble(List<ElementFacts> elements, Fact design, Vocabulary vocabulary) {
        var vessels = new LinkedHashMap<String, List<Fact>>();
        for (ElementFacts element : elements) {
            if (element.fact().type.slot(Vocabulary.VESSEL_FIELD) != null) {
                add(vessels, element.fact(), Vocabulary.VESSEL_FIELD);
            }
        }
        vessels.forEach((name, parts) -> {
            assembly(vocabulary.vessel, design, name, parts);
            var byLoadCase = new LinkedHashMap<String, List<Fact>>();
            parts.forEach(part -> add(byLoadCase, part, "loadCase"));
            List<Fact> inEvery =
                    byLoadCase.size() > 1 ? Objects.requireNonNullElse(byLoadCase.remove(""), List.of()) : List.of();
            byLoadCase.forEach((loadCase, members) -> {
                members.addAll(inEvery);
                members.sort(Fact.BY_POSITION);
                assembly(vocabulary.vesselLoadCase, design, name, members).put("loadCase", loadCase);
            });
        });
    }

    private static void add(Map<String, List<Fact>> groups, Fact fact, String field) {
        groups.computeIfAbsent(fact.text(field), name -> new ArrayList<>()).add(fact);
    }

    private static Fact assembly(FactType type, Fact design, String name, List<Fact> members) {
        var ids = new HashSet<String>();
        members.forEach(member -> ids.add(member.text("id")));
        var fact = new Fact(type, design.run, design, null);
        fact.members = members;
        fact.put(Vocabulary.VESSEL_FIELD, name);
        fact.put("partCount", (double) ids.size());
        return fact;
    }
}
