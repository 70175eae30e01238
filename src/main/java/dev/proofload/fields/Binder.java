package dev.proofload.fields;

import dev.proofload.tables.Tables;
import dev.proofload.text.BadValue;
import dev.proofload.text.Limits;
import dev.proofload.text.Location;
import dev.proofload.text.Node;
import dev.proofload.text.Problem;
import dev.proofload.text.Spelling;
import dev.proofload.units.Datum;
import dev.proofload.units.Measure;
import dev.proofload.units.Quantities;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fills declared records from what a user wrote, and collects everything that is wrong on the way. */
public final class Binder {
    private static final Set<String> YES = Set.of("true", "yes");
    private static final Set<String> NO = Set.of("false", "no");

    private final Tables tables;
    private final Named.Source named;
    private final List<Problem> problems = new ArrayList<>();
    private final Map<String, Datum> defaults = new LinkedHashMap<>();
    private int failures;

    public Binder(Tables tables, Named.Source named) {
        this.tables = tables;
        this.named = named;
    }

    public List<Problem> problems() {
        return problems;
    }

    /** The declared defaults that were applied, by path. */
    public Map<String, Datum> defaults() {
        return defaults;
    }

    public void report(String code, String path, Location location, String message) {
        failures++;
        problems.add(new Problem(code, message, path, location));
    }

    /**
     * The record, or null if anything in it is wrong.
     *
     * @param prefix what stands before a field's name in a path
     * @param others fields of the same block that someone else reads
     */
    public @Nullable Record bind(Declaration declaration, Node.Mapping node, String prefix, Collection<String> others) {
        int before = failures;
        Set<String> misspelt = reportUnknown(node, declaration.members().keySet(), others, prefix);
        int unknown = failures - before;
        declaration.alternatives().forEach(options -> checkAlternatives(options, node, prefix, misspelt));
        Record record = fill(declaration, node, prefix, misspelt, failures - before > unknown || !misspelt.isEmpty());
        return failures == before ? record : null;
    }

    /** Reports each key that is not known, and returns the names that they were probably meant to be. */
    public Set<String> reportUnknown(
            Node.Mapping node, Collection<String> known, Collection<String> others, String prefix) {
        Set<String> meant = new HashSet<>();
        node.entries().forEach((key, value) -> {
            if (!known.contains(key) && !others.contains(key) && !flooded()) {
                List<String> all =
                        Stream.concat(known.stream(), others.stream()).toList();
                Optional.ofNullable(Spelling.nearest(key, all)).ifPresent(meant::add);
                String message = "unknown field " + Spelling.quote(key) + "; " + Spelling.remedy(key, all);
                report("unknown-field", prefix + key, value.location(), message);
            }
        });
        return meant;
    }

    /** More have been found than are reported, and this binder has failed whatever follows. */
    private boolean flooded() {
        return problems.size() > Limits.ERRORS;
    }

    private void checkAlternatives(
            Declaration.Options options, Node.Mapping node, String prefix, Set<String> misspelt) {
        var faults = new Faults(node, prefix, this);
        var chosen = new ArrayList<String>();
        for (List<String> group : options.groups()) {
            String given = faults.firstGiven(group);
            if (given != null) {
                chosen.add(given);
            }
        }
        if (chosen.size() > 1) {
            String message = Spelling.series(chosen, "and") + " are alternatives; give only one";
            report("conflicting-fields", prefix + chosen.get(1), node.nearest(chosen.get(1)), message);
        } else if (chosen.isEmpty() && options.required()) {
            String[] firsts =
                    options.groups().stream().map(group -> group.get(0)).toArray(String[]::new);
            if (Stream.of(firsts).noneMatch(misspelt::contains)) {
                faults.needAny(firsts);
            }
        } else {
            options.groups().forEach(faults::allOrNone);
        }
    }

    private @Nullable Record fill(
            Declaration declaration, Node.Mapping node, String prefix, Set<String> misspelt, boolean spoilt) {
        int before = failures;
        List<Member> components = declaration.components();
        @Nullable Object[] arguments = new Object[components.size()];
        for (int i = 0; i < arguments.length; i++) {
            Member member = components.get(i);
            arguments[i] = switch (member.sort()) {
                case INLINE -> fill(member.block(), node, prefix, misspelt, spoilt);
                case HIDDEN -> null;
                default -> field(member, node, prefix, misspelt);
            };
        }
        if (spoilt || failures > before) {
            return null;
        }
        Record record = declaration.construct(arguments);
        if (record instanceof Validated validated) {
            validated.validate(new Faults(node, prefix, this));
        }
        return record;
    }

    private @Nullable Object field(Member member, Node.Mapping parent, String prefix, Set<String> misspelt) {
        String path = prefix.isEmpty() ? member.name() : prefix + member.name();
        Node node = member.offered() ? parent.get(member.name()) : null;
        if (node != null) {
            return value(member, node, path);
        }
        if (!member.orElse().isEmpty()) {
            Member.Default fallback = defaultOf(member);
            if (member.offered()) {
                defaults.put(path, fallback.datum());
            }
            return fallback.value();
        }
        if (member.required() && !misspelt.contains(member.name())) {
            String about = member.about().substring(0, 1).toLowerCase(Locale.ROOT)
                    + member.about().substring(1);
            report(
                    "missing-field",
                    path,
                    parent.location(),
                    "`" + member.name() + "` is missing (" + about + "); add it");
        }
        return null;
    }

    /** One that names a table's row is read each time, as the tables differ from one rule set to the next. */
    private Member.Default defaultOf(Member member) {
        Member.Default known = member.readDefault;
        if (known == null) {
            Object value = scalar(member, member.orElse());
            known = new Member.Default(value, Datum.of(Member.plain(value), member.measure()));
            if (member.sort() != Member.Sort.TEXT) {
                member.readDefault = known;
            }
        }
        return known;
    }

    private @Nullable Object value(Member member, Node node, String path) {
        if (node instanceof Node.Scalar scalar && scalar.form() == Node.Form.EMPTY) {
            report(
                    "invalid-value",
                    path,
                    node.location(),
                    "`" + member.name() + "` is empty; give a value or remove it");
            return null;
        }
        return switch (member.sort()) {
            case NAMED -> {
                Record block = named.resolve(node, path, this);
                failures += block == null ? 1 : 0;
                yield block;
            }
            case BLOCK -> block(member, node, path);
            case LIST -> list(member, node, path);
            default -> single(member, node, path);
        };
    }

    private @Nullable Record block(Member member, Node node, String path) {
        if (node instanceof Node.Mapping mapping) {
            return bind(member.block(), mapping, path + ".", List.of());
        }
        String first = member.block().members().keySet().iterator().next();
        report(
                "invalid-value",
                path,
                node.location(),
                "a block of fields is needed here, such as {" + first + ": ...}");
        return null;
    }

    private @Nullable List<Record> list(Member member, Node node, String path) {
        if (!(node instanceof Node.Sequence list)) {
            report("invalid-value", path, node.location(), "a list is needed here, such as [{...}, {...}]");
            return null;
        }
        var items = new ArrayList<Record>();
        for (int i = 0; i < list.items().size(); i++) {
            Optional.ofNullable(block(member, list.items().get(i), path + "." + (i + 1)))
                    .ifPresent(items::add);
        }
        return List.copyOf(items);
    }

    private @Nullable Object single(Member member, Node node, String path) {
        try {
            if (node instanceof Node.Scalar scalar) {
                return scalar(member, scalar.text().strip());
            }
            throw new BadValue("a single value is needed here, not a list or a block");
        } catch (BadValue e) {
            report("invalid-value", path, node.location(), e.reason());
            return null;
        }
    }

    private Object scalar(Member member, String text) {
        return switch (member.sort()) {
            case NUMBER -> number(member, text);
            case WHOLE_NUMBER -> whole(number(member, text), text);
            case FLAG -> flag(text);
            default -> {
                String choice = choose(member, text);
                yield Objects.<Object>requireNonNullElse(member.choice(choice), choice);
            }
        };
    }

    private static double number(Member member, String text) {
        double number = Quantities.parse(text, member.measure().dimension());
        if (!member.range().holds(number)) {
            boolean percent = member.measure() == Measure.NUMBER
                    && member.range().most() <= 1
                    && member.range().holds(number / 100);
            throw new BadValue(Spelling.quote(text) + " is out of range; it must be "
                    + member.range().describe()
                    + (percent && !text.endsWith("%") ? "; did you mean `" + text + "%`?" : ""));
        }
        return number;
    }

    private static int whole(double number, String text) {
        if (number != (int) number) {
            throw new BadValue(Spelling.quote(text) + " must be a whole number");
        }
        return (int) number;
    }

    private static boolean flag(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw new BadValue(Spelling.quote(text) + " must be true or false");
        }
        return YES.contains(word);
    }

    private String choose(Member member, String text) {
        List<String> choices = member.choices(tables);
        if (choices.isEmpty() || choices.contains(text)) {
            return text;
        }
        // Programs that export tables write the choice 1 as 1.0.
        String folded = Spelling.fold(text.replaceFirst("^(\\d+)\\.0$", "$1"));
        return choices.stream()
                .filter(choice -> Spelling.fold(choice).equals(folded))
                .findFirst()
                .orElseThrow(() ->
                        new BadValue("unknown choice " + Spelling.quote(text) + "; " + Spelling.remedy(text, choices)));
    }
}
