package dev.proofload.input.tabular;

import dev.proofload.design.ElementKind;
import dev.proofload.fields.Member;
import dev.proofload.kinds.Kinds;
import dev.proofload.text.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one heading says: whose value the column holds, and in which unit. */
final class Column {
    private static final int DEEPEST_METADATA = 10;
    private static final Pattern WITH_UNIT = Pattern.compile("([^\\[(]+)(?:\\[(.*)]|\\((.*)\\))");
    private static final Pattern METADATA =
            Pattern.compile("metadata ?[. _] ?([^\\[]+)(?:\\[(.*)])?", Pattern.CASE_INSENSITIVE);
    private static final Pattern LOCAL_MATERIAL =
            Pattern.compile("materials\\.(.+)\\.([^.]+)", Pattern.CASE_INSENSITIVE);
    private static final Pattern STANDARD = Pattern.compile("standards\\.?([1-9]\\d?)");
    private static final Set<String> NO_UNIT = Set.of("-", "–", "1");

    /** What a column's cells belong to. */
    enum Role {
        /** The design's name, revision or title. */
        LABEL,
        /** The design's standards or one of its own materials. */
        SHARED,
        METADATA,
        ID,
        KIND,
        LOAD_CASE,
        /** A field of the row's kind. */
        FIELD
    }

    final String heading;
    final String name;
    final Role role;

    /** Empty if the heading has none. */
    final String unit;

    /** For every role but {@code FIELD}, whose target depends on the row's kind. */
    final Target target;

    private final Map<String, Target> targetsByKind = new HashMap<>();
    private final boolean numeric;

    private record Meaning(Role role, Target target) {
        Meaning(Role role, Step... path) {
            this(role, new Target(List.of(path), false));
        }
    }

    Column(String typed) {
        heading = typed.replaceAll("\\s+", " ");
        Matcher metadata = METADATA.matcher(heading);
        Matcher parts = WITH_UNIT.matcher(heading);
        Meaning meaning;
        if (metadata.matches()) {
            name = metadata.group(1).strip();
            unit = unit(metadata.group(2));
            Step[] path = Stream.of(name.split("\\.", DEEPEST_METADATA))
                    .map(Step::field)
                    .toArray(Step[]::new);
            meaning = new Meaning(Role.METADATA, path);
        } else {
            name = parts.matches() ? parts.group(1).strip() : heading;
            unit = parts.matches() ? unit(parts.group(parts.group(2) == null ? 3 : 2)) : "";
            meaning = meaning(name, unit);
        }
        role = meaning.role();
        target = meaning.target();
        if (role == Role.FIELD) {
            String folded = Spelling.fold(name);
            Kinds.all()
                    .forEach((kindName, kind) -> Optional.ofNullable(Target.in(kind, folded))
                            .ifPresent(found -> targetsByKind.put(kindName, found)));
        }
        numeric = target.numeric() || targetsByKind.values().stream().anyMatch(Target::numeric);
    }

    private static String unit(@Nullable String typed) {
        return typed == null || NO_UNIT.contains(typed.strip()) ? "" : typed.strip();
    }

    private static Meaning meaning(String name, String unit) {
        Matcher material = LOCAL_MATERIAL.matcher(name);
        Target property = material.matches() ? Target.inMaterial(Spelling.fold(material.group(2))) : null;
        if (property != null) {
            return new Meaning(Role.SHARED, property.under(Step.field("materials"), Step.field(material.group(1))));
        }
        // With a unit, `ID (mm)` is an inside diameter and not the element's name.
        String folded = unit.isEmpty() ? Spelling.fold(name) : "";
        Matcher standard = STANDARD.matcher(folded);
        if (standard.matches()) {
            return new Meaning(Role.SHARED, Step.field("standards"), new Step(standard.group(1), true));
        }
        return switch (folded) {
            case "design", "revision", "title" -> new Meaning(Role.LABEL, Step.field(folded));
            case "standards" -> new Meaning(Role.SHARED, Step.field(folded));
            case "id" -> new Meaning(Role.ID, Step.field(folded));
            case "kind" -> new Meaning(Role.KIND, Step.field(folded));
            case "loadcase" -> new Meaning(Role.LOAD_CASE, Step.field("loadCase"));
            default -> new Meaning(Role.FIELD);
        };
    }

    boolean namesDesign() {
        return role == Role.LABEL && target.path().get(0).name().equals("design");
    }

    /** Whether it takes numbers in any kind. */
    boolean numeric() {
        return numeric;
    }

    /** Whether it says something about an element of any kind. */
    boolean describesElement() {
        return role == Role.ID || role == Role.KIND || role == Role.LOAD_CASE || !targetsByKind.isEmpty();
    }

    @Nullable
    Target targetIn(ElementKind kind) {
        return targetsByKind.get(kind.name());
    }

    /** The end of a message for a kind that has no such field. */
    String remedyIn(ElementKind kind) {
        Target property = Target.in(kind, "material." + Spelling.fold(name));
        if (property != null) {
            return "did you mean `" + Step.join(property.path()) + "`?";
        }
        if (!targetsByKind.isEmpty()) {
            return "empty the cell, as the column is for other kinds";
        }
        List<String> known = Stream.concat(
                        Stream.of("design", "revision", "title", "standards", "loadCase"),
                        kind.allFields().stream()
                                .filter(member -> !member.hasBlock() || member.sort() == Member.Sort.NAMED)
                                .map(member -> member.path().replace(".N.", ".1.")))
                .toList();
        String nearest = Spelling.nearest(name, known);
        return nearest != null
                ? "did you mean `" + nearest + "`?"
                : "see `proofload kinds " + kind.name() + "`, or head a column of notes "
                        + Spelling.quote("metadata." + name);
    }
}
