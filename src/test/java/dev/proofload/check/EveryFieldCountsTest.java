package dev.proofload.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.Fixtures;
import dev.proofload.fields.Declaration;
import dev.proofload.fields.Member;
import dev.proofload.kinds.Kinds;
import dev.proofload.result.ElementResult;
import dev.proofload.text.Node;
import dev.proofload.units.Quantities;
import dev.proofload.units.UnitSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A field that is accepted and ignored could hide a load or a limit. So each must be able to change some result. */
class EveryFieldCountsTest {
    private static final List<Double> FACTORS = List.of(1.1, 0.8, 8.0, 0.05);
    private static final List<Double> NUMBERS = List.of(0.02, 0.004, 0.3, 2.0, 0.9, 40.0, 1e-6, 600.0, 3e4, 5e7, 1e-9);

    /** A catalogue's row may be pasted whole beside any shape, so its properties need only count in some kind. */
    private static final Pattern CATALOGUE =
            Pattern.compile(".*section\\.(area|i[xy]|s[xy]|z[xy]|r[xy]|j|cw|shearArea|torsionModulus|filletRadius)");

    /**
     * Codes carry their own margins. `vessel` counts only beside other elements, and a contact's `geometry` only with
     * other sizes, as their own cases show. Shapes outside a kind's method are INCOMPLETE whatever their size.
     */
    private static final Map<String, List<String>> WITHOUT_EFFECT = Map.of(
            "contact",
            List.of("geometry"),
            "shaft",
            List.of(
                    "section.shape",
                    "section.width",
                    "section.depth",
                    "section.flangeWidth",
                    "section.flangeThickness",
                    "section.webThickness"),
            "curved-beam",
            List.of("section.outsideDiameter", "section.insideDiameter"),
            "ring",
            List.of("section.outsideDiameter", "section.insideDiameter"),
            "vessel-shell",
            List.of("designFactor", "vessel"),
            "vessel-head",
            List.of("designFactor", "vessel"),
            "nozzle",
            List.of("designFactor", "vessel"),
            "pipe",
            List.of("designFactor"),
            "steel-member",
            List.of("designFactor"),
            "timber-column",
            List.of("designFactor"));

    static Set<String> kinds() {
        return Kinds.all().keySet();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void eachFieldOfAKindChangesSomeResult(String kind) {
        List<Samples.Sample> samples = Samples.of(kind);
        Stream<String> idle = Kinds.all().get(kind).allFields().stream()
                .filter(member -> !member.hasBlock() || member.sort() == Member.Sort.NAMED)
                .filter(member -> !CATALOGUE.matcher(member.path()).matches() && !isProperty(member))
                .filter(member -> !WITHOUT_EFFECT.getOrDefault(kind, List.of()).contains(member.path()))
                .filter(member -> !counts(member, donors(member, samples)))
                .map(Member::path);
        assertThat(idle).isEmpty();
    }

    @Test
    void eachPropertyOfASectionOrAMaterialChangesSomeResult() {
        var idle = new TreeSet<String>();
        // `basis` is there for the reader of a report, and for companies' rules.
        var proven = new HashSet<>(Set.of("basis"));
        for (String kind : List.of("steel-member", "bar", "beam", "weld", "vessel-shell", "crack", "press-fit")) {
            for (Member member : Kinds.all().get(kind).allFields()) {
                if ((isProperty(member) || CATALOGUE.matcher(member.path()).matches())
                        && !proven.contains(member.name())) {
                    (counts(member, Samples.of(kind)) ? proven : idle).add(member.name());
                }
            }
        }
        idle.removeAll(proven);
        assertThat(idle).isEmpty();
    }

    private static boolean isProperty(Member member) {
        return member.path().matches("(.*[mM]aterial)\\..*");
    }

    /** Welds and steel members share the fatigue block, and a beam's segments the section, so one set of samples serves. */
    private static List<Samples.Sample> donors(Member member, List<Samples.Sample> samples) {
        if (member.path().startsWith("fatigue.")) {
            return Stream.concat(Samples.of("weld").stream(), Samples.of("steel-member").stream())
                    .toList();
        }
        if (member.path().startsWith("segments.N.section.")) {
            return withSectionsStating(member, samples).stream()
                    .map(EveryFieldCountsTest::stepped)
                    .toList();
        }
        return member.path().startsWith("section.") ? withSectionsStating(member, samples) : samples;
    }

    /** Adds samples whose section is borrowed from another kind, so that each shape is tried in each kind. */
    private static List<Samples.Sample> withSectionsStating(Member member, List<Samples.Sample> samples) {
        Stream<Samples.Sample> borrowed = Samples.ALL.stream()
                .filter(sample -> sample.element().find("section." + member.name()) != null)
                .map(sample -> (Node.Mapping) sample.element().get("section"))
                .collect(Collectors.toMap(
                        section -> section.text("shape"),
                        section -> section,
                        (one, other) -> other.get("area") == null ? other : one,
                        TreeMap::new))
                .values()
                .stream()
                .flatMap(section -> samples.stream()
                        .filter(sample -> sample.element().get("section") != null)
                        .map(sample -> sample.with(sample.element().with("section", section)))
                        .filter(sample -> sample.check().errors().isEmpty())
                        .limit(2));
        return Stream.concat(samples.stream(), borrowed).toList();
    }

    private static Samples.Sample stepped(Samples.Sample beam) {
        Node.Mapping element = beam.element();
        if (element.get("section") == null) {
            return beam;
        }
        Node segment = new Node.Mapping(
                Map.of("length", element.get("length"), "section", element.get("section")), Samples.NOWHERE);
        return beam.with(element.without(List.of("length", "section"))
                .with("segments", new Node.Sequence(List.of(segment), Samples.NOWHERE)));
    }

    /** Samples that state the field are tried first. A change that only makes the input invalid does not count. */
    private static boolean counts(Member member, List<Samples.Sample> samples) {
        var candidates = new ArrayList<Map.Entry<Samples.Sample, String>>();
        for (Samples.Sample sample : samples) {
            Stream.of("1", "2", "3")
                    .map(index -> member.path().replace(".N.", "." + index + "."))
                    .distinct()
                    .forEach(path -> {
                        if (!path.contains(".")
                                || sample.element().find(path.substring(0, path.lastIndexOf('.')))
                                        instanceof Node.Mapping) {
                            candidates.add(Map.entry(sample, path));
                        }
                    });
        }
        candidates.sort(Comparator.comparing(each -> each.getKey().element().find(each.getValue()) == null));
        return candidates.stream().anyMatch(each -> {
            Samples.Sample sample = each.getKey();
            return others(member, sample.element().find(each.getValue())).stream()
                    .map(text -> sample.with((Node.Mapping)
                            set(sample.element(), sample.kind().fields(), each.getValue(), Samples.scalar(text))))
                    .map(changed -> outcome(changed, member))
                    .anyMatch(outcome -> !outcome.isEmpty() && !outcome.equals(outcome(sample, member)));
        });
    }

    private static List<String> others(Member member, Node stated) {
        List<String> choices = member.choices(Fixtures.CHECKER.rules().packs().tables());
        return switch (member.sort()) {
            case NUMBER ->
                (stated instanceof Node.Scalar number
                                        && Quantities.parse(
                                                        number.text(),
                                                        member.measure().dimension())
                                                != 0
                                ? FACTORS.stream()
                                        .map(factor -> factor
                                                * Quantities.parse(
                                                        number.text(),
                                                        member.measure().dimension()))
                                : NUMBERS.stream())
                        .map(value -> Samples.typed(value, member.measure(), UnitSystem.SI))
                        .toList();
            case WHOLE_NUMBER -> List.of("3", "4");
            case FLAG -> List.of("true", "false");
            case NAMED -> List.of("A48-30", "6061-T6", "SA-240-304");
            default -> choices.isEmpty() ? List.of("E90", "M14", "H7/r6", "6", "160", "aluminum", "SA-106-B") : choices;
        };
    }

    private static Node set(Node node, Declaration declaration, String path, Node value) {
        String[] steps = path.split("\\.", 2);
        if (node instanceof Node.Sequence list) {
            var items = new ArrayList<>(list.items());
            int index = Integer.parseInt(steps[0]) - 1;
            items.set(index, set(items.get(index), declaration, steps[1], value));
            return new Node.Sequence(items, Samples.NOWHERE);
        }
        var mapping = (Node.Mapping) node;
        if (steps.length == 1) {
            return mapping.without(declaration.rivalsOf(path)).with(path, value);
        }
        return mapping.with(
                steps[0],
                set(mapping.get(steps[0]), declaration.members().get(steps[0]).block(), steps[1], value));
    }

    /** Values and findings; empty for invalid input. A value that only echoes the field is no effect. */
    private static List<Object> outcome(Samples.Sample sample, Member member) {
        var outcome = new ArrayList<>();
        for (ElementResult element : sample.check().elements()) {
            var values = new HashMap<>(element.values());
            values.remove(member.path());
            outcome.add(values);
            element.findings()
                    .forEach(finding -> outcome.add(Arrays.asList(finding.rule(), finding.status(), finding.margin())));
        }
        return outcome;
    }
}
