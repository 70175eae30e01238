package dev.proofload.rules;

import dev.proofload.formula.Type;
import dev.proofload.rules.source.RuleText;
import dev.proofload.text.BadValue;
import dev.proofload.text.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what a name means on a fact: a declared field or value, or a value that rules derive. */
final class Names {
    static final Pattern ASSIGNMENT =
            Pattern.compile("\\s*([A-Za-z_]\\w*+(?:\\.\\w++)*+)\\s*=(?!=)(.*)", Pattern.DOTALL);

    private final Map<FactType, Map<String, List<RuleText>>> producers = new HashMap<>();
    private final Map<String, Name> read = new HashMap<>();
    private final Vocabulary vocabulary;
    private final Function<RuleText, CompiledRule> compiler;

    /** A derived value's type is that of its formula, so its rules are compiled when it is first read. */
    Names(List<RuleText> rules, Vocabulary vocabulary, Function<RuleText, CompiledRule> compiler) {
        this.vocabulary = vocabulary;
        this.compiler = compiler;
        for (RuleText rule : rules) {
            for (RuleText.Call call : rule.calls()) {
                Verb verb = Verb.named(call.method());
                Matcher assignment = ASSIGNMENT.matcher(call.arguments().get(0));
                if (verb != null && verb.publishes() && assignment.matches()) {
                    targets(rule, verb)
                            .forEach(type -> producers
                                    .computeIfAbsent(type, key -> new LinkedHashMap<>())
                                    .computeIfAbsent(assignment.group(1).intern(), key -> new ArrayList<>())
                                    .add(rule));
                }
            }
        }
    }

    /** The facts that receive a rule's value: those of its first pattern or, for some verbs, their elements. */
    List<FactType> targets(RuleText rule, Verb verb) {
        List<FactType> first = rule.patterns().isEmpty()
                ? List.of()
                : vocabulary.patterns().getOrDefault(rule.patterns().get(0).type(), List.of());
        return first.stream()
                .flatMap(type ->
                        verb.onElement() && vocabulary.isDetail(type) ? type.owners().stream() : Stream.of(type))
                .toList();
    }

    List<RuleText> producers(FactType type, String name) {
        return producers.getOrDefault(type, Map.of()).getOrDefault(name, List.of());
    }

    /** Numbers a name that a formula reads. */
    Name number(String name) {
        return read.computeIfAbsent(name, text -> new Name(text, read.size()));
    }

    Map<String, Name> read() {
        return read;
    }

    Set<String> derivedOn(FactType type) {
        return producers.getOrDefault(type, Map.of()).keySet();
    }

    /** The name's type on these facts. Each rule that derives it is handed to the listener. */
    Type resolve(List<FactType> types, String name, Collection<String> symbols, Consumer<CompiledRule> listener) {
        var found = new ArrayList<Type>();
        types.forEach(type -> collect(type, name, found, listener));
        if (found.isEmpty()) {
            var known = new TreeSet<>(symbols);
            types.forEach(type -> addNames(type, known));
            String nearest = Spelling.nearest(name, known);
            throw new BadValue(Spelling.quote(name) + " is not a field of this fact, nor a symbol defined before it; "
                    + (nearest == null
                            ? "`proofload kinds KIND` lists the fields"
                            : "did you mean `" + nearest + "`?"));
        }
        Type result = found.get(0);
        for (Type other : found) {
            Type both = result.or(other);
            if (both == null) {
                throw new BadValue(Spelling.quote(name) + " is " + result.describe() + " in one place and "
                        + other.describe() + " in another; match one kind, or mend the rules that derive it");
            }
            result = both;
        }
        return result;
    }

    private void collect(FactType type, String name, List<Type> found, Consumer<CompiledRule> listener) {
        FactType.Slot slot = type.slot(name);
        if (slot != null) {
            found.add(slot.type());
        }
        for (RuleText text : producers(type, name)) {
            CompiledRule rule = compiler.apply(text);
            listener.accept(rule);
            if (slot == null) {
                found.add(published(rule, name).term().type());
            }
        }
        if (slot == null) {
            type.owners().forEach(owner -> collect(owner, name, found, listener));
        }
    }

    static Statement published(CompiledRule rule, String name) {
        return rule.statements().stream()
                .filter(statement ->
                        statement.verb().publishes() && statement.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private void addNames(FactType type, Set<String> known) {
        known.addAll(type.slots().keySet());
        known.addAll(derivedOn(type));
        type.owners().forEach(owner -> addNames(owner, known));
    }

    /** The type of a field that users give. */
    static Type requireField(List<FactType> types, String name) {
        var fields = new LinkedHashMap<String, Type>();
        types.stream()
                .flatMap(type -> Stream.concat(Stream.of(type), type.owners().stream()))
                .flatMap(type -> type.slots().entrySet().stream())
                .filter(slot -> slot.getValue().source() == FactType.Source.FIELD)
                .forEach(slot ->
                        fields.putIfAbsent(slot.getKey(), slot.getValue().type()));
        Type type = fields.get(name);
        if (type == null) {
            throw new BadValue(Spelling.quote(name) + " is not a field that users give; "
                    + Spelling.remedy(name, fields.keySet()));
        }
        return type;
    }
}
