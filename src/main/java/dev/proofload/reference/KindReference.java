package dev.proofload.reference;

import dev.proofload.design.CommonFields;
import dev.proofload.design.ElementKind;
import dev.proofload.fields.Declaration;
import dev.proofload.fields.Member;
import dev.proofload.formula.Type;
import dev.proofload.result.Citation;
import dev.proofload.rules.RuleSet;
import dev.proofload.tables.Tables;
import dev.proofload.units.Measure;
import dev.proofload.units.UnitSystem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One kind's fields and values as rows of text. */
public record KindReference(ElementKind kind, RuleSet rules) {
    public static final List<String> FIELD_HEADINGS = List.of("field", "takes", "default", "meaning");
    public static final List<String> VALUE_HEADINGS = List.of("value", "unit", "meaning");

    private static final int MOST_CHOICES = 24;

    /** The names under which rules match it. */
    public List<String> factNames() {
        return Stream.concat(
                        Stream.of(kind.type().getSimpleName()),
                        Stream.of(kind.declared().groups()))
                .toList();
    }

    public List<List<String>> fields() {
        var rows = new ArrayList<List<String>>();
        addFields(kind.fields(), rules.packs().tables(), rows);
        addFields(CommonFields.DECLARATION, rules.packs().tables(), rows);
        return rows;
    }

    /** A material's properties are the same everywhere, so they are left to a table of their own. */
    public static void addFields(Declaration declaration, Tables tables, List<List<String>> rows) {
        for (Member member : declaration.members().values()) {
            rows.add(List.of(member.path(), takes(member, tables), fallback(member, declaration), member.about()));
            if (member.hasBlock() && member.sort() != Member.Sort.NAMED) {
                addFields(member.block(), tables, rows);
            }
        }
    }

    /** In one line, what a field means and takes, and what holds if it is left out. */
    public static String summary(Member member, Declaration parent, Tables tables) {
        String fallback = fallback(member, parent);
        boolean isDefault =
                !member.orElse().isEmpty() || !member.computedDefault().isEmpty();
        String takes =
                switch (member.sort()) {
                    case NAMED -> "a name from `proofload kinds material`, or its properties";
                    case BLOCK, LIST -> "";
                    default -> takes(member, tables);
                };
        String details = Stream.of(takes, isDefault ? "default " + fallback : fallback)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
        return member.about() + (details.isEmpty() ? "" : " [" + details + "]");
    }

    /** In words, what a field accepts. */
    public static String takes(Member member, Tables tables) {
        List<String> choices = member.choices(tables);
        String range = member.range().describe();
        return switch (member.sort()) {
            case NUMBER ->
                member.measure().label() + units(member.measure(), " (", ")") + (range.isEmpty() ? "" : ", " + range);
            case WHOLE_NUMBER -> "whole number" + (range.isEmpty() ? "" : ", " + range);
            case FLAG -> "true, false";
            case NAMED -> "material";
            case BLOCK -> "block";
            case LIST -> "list";
            default ->
                choices.isEmpty()
                        ? "text"
                        : choices.stream().limit(MOST_CHOICES).collect(Collectors.joining(", "))
                                + (choices.size() > MOST_CHOICES ? ", ..." : "");
        };
    }

    /** In words, what holds where a field is left out. */
    public static String fallback(Member member, Declaration declaration) {
        String rivals = String.join(" or ", declaration.rivalsOf(member.name()));
        boolean needed = member.required()
                || declaration.alternatives().stream()
                        .anyMatch(options -> options.required()
                                && !options.rivalsOf(member.name()).isEmpty());
        if (needed) {
            return rivals.isEmpty() ? "required" : "required, or " + rivals;
        }
        String fallback = member.orElse() + member.computedDefault();
        return rivals.isEmpty() ? fallback : (fallback.isEmpty() ? "" : fallback + "; ") + "not with " + rivals;
    }

    /** What results report: from the analysis, then from rules. */
    public List<List<String>> values() {
        var rows = new LinkedHashMap<String, List<String>>();
        for (Member member : kind.values().allMembers()) {
            if (member.reported() && !member.hasBlock()) {
                String name = member.path() + (member.sort() == Member.Sort.SERIES ? "1, 2, ..." : "");
                rows.put(name, List.of(name, units(member.measure(), "", ""), member.about()));
            }
        }
        for (RuleSet.Derived derived : rules.derivedOn(kind.type().getSimpleName())) {
            if (!derived.isDefault()) {
                String from =
                        derived.rules().stream().map(Citation::rule).distinct().collect(Collectors.joining(", "));
                rows.putIfAbsent(
                        derived.name(), List.of(derived.name(), unitsOf(derived.type()), "Derived by " + from));
            }
        }
        return List.copyOf(rows.values());
    }

    /** What only rules see: further values, and those of the kind's own sorts of fact. */
    public List<List<String>> ruleOnlyValues() {
        var rows = new ArrayList<List<String>>();
        kind.values().allMembers().stream()
                .filter(member -> !member.reported() && !member.hasBlock())
                .forEach(member -> rows.add(List.of(member.path(), units(member.measure(), "", ""), member.about())));
        for (Class<?> detail : kind.declared().details()) {
            Declaration.of(detail)
                    .members()
                    .values()
                    .forEach(member -> rows.add(List.of(
                            detail.getSimpleName() + ": " + member.path(),
                            units(member.measure(), "", ""),
                            member.about())));
        }
        return rows;
    }

    public static String unitsOf(Type type) {
        Measure measure = type.measure();
        return measure == null ? type.dimension().unit(UnitSystem.SI).symbol() : units(measure, "", "");
    }

    private static String units(Measure measure, String before, String after) {
        return measure == Measure.NUMBER
                ? ""
                : Stream.of(UnitSystem.values())
                        .map(system -> measure.unit(system).symbol())
                        .distinct()
                        .collect(Collectors.joining(", ", before, after));
    }
}
