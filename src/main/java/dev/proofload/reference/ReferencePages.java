package dev.proofload.reference;

import dev.proofload.check.Checker;
import dev.proofload.design.ElementKind;
import dev.proofload.design.Material;
import dev.proofload.fields.Choices;
import dev.proofload.kinds.Kinds;
import dev.proofload.rules.FactType;
import dev.proofload.rules.RuleInfo;
import dev.proofload.rules.RuleSet;
import dev.proofload.rules.source.Pack;
import dev.proofload.rules.source.RuleText;
import dev.proofload.text.Spelling;
import dev.proofload.units.UnitSystem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The reference part of the manual, by path. */
public final class ReferencePages {
    private static final String GENERATED =
            "Written by `proofload reference`; edit the declarations and the rules instead.";

    private final Checker checker;
    private final RuleSet rules;
    private final Collection<RuleInfo> catalogue;

    private ReferencePages(Checker checker) {
        this.checker = checker;
        rules = checker.rules();
        catalogue = rules.catalogue().values();
    }

    public static SortedMap<String, String> of(Checker checker) {
        var writer = new ReferencePages(checker);
        var pages = new TreeMap<String, String>();
        Kinds.all()
                .values()
                .forEach(kind -> pages.put(pathOf(kind), writer.kind(kind).markdown()));
        checker.rules()
                .packs()
                .packs()
                .values()
                .forEach(pack -> pages.put(pathOf(pack), writer.pack(pack).markdown()));
        pages.put("README.md", writer.index().markdown());
        pages.put("materials.md", writer.materials().markdown());
        pages.put("facts.md", writer.facts().markdown());
        pages.put("unconfirmed.md", writer.unconfirmed().markdown());
        return pages;
    }

    private static String pathOf(ElementKind kind) {
        return "kinds/" + kind.name() + ".md";
    }

    private static String pathOf(Pack pack) {
        return "packs/" + pack.name() + ".md";
    }

    private Page index() {
        var kinds = new LinkedHashMap<String, String>();
        Kinds.all().values().forEach(kind -> kinds.put(pathOf(kind), kind.about()));
        var packs = new LinkedHashMap<String, String>();
        rules.packs()
                .packs()
                .values()
                .forEach(pack -> packs.put(pathOf(pack), pack.title() + " (" + Choices.name(pack.use()) + ")"));
        return new Page("Reference")
                .paragraph(GENERATED)
                .links(new TreeMap<>(Map.of(
                        "materials.md", "Properties, and the library",
                        "facts.md", "What a rule can match",
                        "unconfirmed.md", "Constants that were not seen in a source")))
                .heading(2, "Kinds")
                .links(kinds)
                .heading(2, "Packs")
                .links(packs);
    }

    private Page kind(ElementKind kind) {
        var reference = new KindReference(kind, rules);
        Page page = new Page(kind.name())
                .paragraph(kind.about() + ". Rules match it as " + Spelling.series(reference.factNames(), "or") + ".")
                .paragraph(GENERATED)
                .heading(2, "Fields")
                .table(KindReference.FIELD_HEADINGS, named(reference.fields()))
                .heading(2, "Values")
                .table(KindReference.VALUE_HEADINGS, named(reference.values()));
        List<List<String>> hidden = reference.ruleOnlyValues();
        return hidden.isEmpty()
                ? page
                : page.heading(2, "For rules only").table(KindReference.VALUE_HEADINGS, named(hidden));
    }

    private Page materials() {
        var rows = new ArrayList<List<String>>();
        KindReference.addFields(Material.DECLARATION, rules.packs().tables(), rows);
        return new Page("Materials")
                .paragraph(GENERATED)
                .table(KindReference.FIELD_HEADINGS, named(rows))
                .heading(2, "Library")
                .paragraph("Each name's properties and source are in `standards/method/materials.csv`.")
                .paragraph(String.join(", ", checker.materials().names()) + ".");
    }

    private Page facts() {
        Page page = new Page("Facts").paragraph(GENERATED).heading(2, "Groups of kinds");
        List<FactType> elements = Objects.requireNonNull(rules.facts().get("Element"));
        var groups = new ArrayList<List<String>>();
        rules.facts().forEach((name, types) -> {
            if (elements.containsAll(types) && !types.get(0).name().equals(name)) {
                groups.add(List.of(
                        name,
                        types.equals(elements)
                                ? "every kind"
                                : types.stream().map(FactType::name).collect(Collectors.joining(", "))));
            }
        });
        page.table(List.of("pattern", "matches"), named(groups))
                .heading(2, "Every element")
                .table(KindReference.VALUE_HEADINGS, slots(elements.get(0), true));
        for (String name : List.of("Part", "Finding", "Design", "Vessel", "VesselLoadCase")) {
            page.heading(2, name)
                    .table(
                            KindReference.VALUE_HEADINGS,
                            slots(
                                    Objects.requireNonNull(rules.facts().get(name))
                                            .get(0),
                                    false));
        }
        return page;
    }

    private static List<List<String>> slots(FactType type, boolean onlyAlways) {
        return named(type.slots().entrySet().stream()
                .filter(slot -> !slot.getKey().contains(".")
                        && (!onlyAlways || slot.getValue().source() == FactType.Source.ALWAYS))
                .map(slot -> List.of(
                        slot.getKey(),
                        KindReference.unitsOf(slot.getValue().type()),
                        slot.getValue().about()))
                .toList());
    }

    private Page pack(Pack pack) {
        String editions = pack.editions().isEmpty()
                ? ""
                : " Editions, the default first: " + String.join(", ", pack.editions()) + ".";
        Page page = new Page(pack.name())
                .paragraph(pack.title() + ". Use: " + Choices.name(pack.use()) + "." + editions)
                .paragraph(GENERATED)
                .list(pack.notes());
        if (!pack.omits().isEmpty()) {
            page.heading(2, "Not covered").list(pack.omits());
        }
        page.heading(2, "Rules");
        for (RuleInfo rule : catalogue.stream()
                .filter(each -> each.citation().pack().equals(pack.name()))
                .toList()) {
            page.heading(3, rule.id())
                    .paragraph(rule.citation().title() + ". " + rule.citation().clause() + "; "
                            + Choices.name(rule.purpose()) + ".");
            if (!rule.variants().isEmpty()) {
                page.code(rule.variants().stream()
                        .map(variant -> summary(variant, rule))
                        .collect(Collectors.joining("\n\n")));
            }
        }
        return page;
    }

    /** Where a variant applies, and its arithmetic. */
    private static String summary(RuleInfo.Variant variant, RuleInfo rule) {
        var lines = new StringJoiner("\n");
        String heading = Stream.of(
                        variant.text().name().substring(rule.id().length()).strip(),
                        variant.clause().equals(rule.citation().clause()) ? "" : variant.clause(),
                        variant.editions().isEmpty() ? "" : String.join(", ", variant.editions()) + " only",
                        variant.unconfirmed().isEmpty() ? "" : "unconfirmed: " + variant.unconfirmed())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
        if (!heading.isEmpty()) {
            lines.add("// " + heading);
        }
        for (RuleText.Match pattern : variant.text().patterns()) {
            lines.add((pattern.mode() == RuleText.Mode.EACH ? "when " : Choices.name(pattern.mode()) + " ")
                    + pattern.type()
                    + pattern.constraints().stream()
                            .map(each -> each.text().replaceAll("\\s+", " "))
                            .collect(Collectors.joining(", ", "(", ")")));
        }
        variant.formulas()
                .forEach(formula -> lines.add("  " + (formula.symbol().isEmpty() ? "" : formula.symbol() + " = ")
                        + formula.shown().text(UnitSystem.SI)));
        return lines.toString();
    }

    private Page unconfirmed() {
        List<List<String>> inRules = catalogue.stream()
                .flatMap(rule -> rule.variants().stream()
                        .filter(variant -> !variant.unconfirmed().isEmpty())
                        .map(variant -> List.of(rule.id(), variant.unconfirmed())))
                .toList();
        Predicate<String> says = text -> text.toLowerCase(Locale.ROOT).contains("unconfirmed");
        List<List<String>> inTables = rules.packs().tables().byName().values().stream()
                .map(table -> List.of(
                        table.name(),
                        table.rows().stream()
                                .filter(row -> says.test(row.typed().getOrDefault("source", "")))
                                .map(row -> row.typed().values().iterator().next())
                                .distinct()
                                .collect(Collectors.joining(", "))))
                .filter(row -> !row.get(1).isEmpty())
                .toList();
        return new Page("Unconfirmed constants")
                .paragraph("These were not seen in a source. Check them against the standard before relying on them.")
                .paragraph(GENERATED)
                .table(List.of("rule", "what"), named(inRules))
                .table(List.of("table", "rows"), named(inTables))
                .list(rules.packs().packs().values().stream()
                        .flatMap(pack ->
                                pack.notes().stream().filter(says).map(note -> "`" + pack.name() + "`: " + note))
                        .toList());
    }

    /** Sets each row's first cell as code. */
    private static List<List<String>> named(List<List<String>> rows) {
        return rows.stream()
                .map(row -> Stream.concat(
                                Stream.of("`" + row.get(0) + "`"), row.stream().skip(1))
                        .toList())
                .toList();
    }
}
