package dev.proofload.rules;

import dev.proofload.formula.FormulaParser;
import dev.proofload.formula.Operation;
import dev.proofload.formula.Operator;
import dev.proofload.formula.Scope;
import dev.proofload.formula.Symbol;
import dev.proofload.formula.Term;
import dev.proofload.formula.Type;
import dev.proofload.formula.Typing;
import dev.proofload.formula.Unknown;
import dev.proofload.rules.source.RuleText;
import dev.proofload.tables.Table;
import dev.proofload.text.BadValue;
import dev.proofload.text.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The names that one rule's formulas can use, as its patterns and statements are read from top to bottom. */
final class RuleScope implements Scope {
    private static final Set<String> TESTS =
            Set.of("given", "missing", "inForce", "edition", "metadata", "sameLoadCase");
    private static final Set<String> RESERVED = Set.of("pi", "true", "false", "null", "in", "not", "row");

    private final RuleSetCompiler set;
    private final RuleText rule;
    private final List<List<FactType>> patterns = new ArrayList<>();
    private final Map<String, Integer> factNames = new HashMap<>();
    private final Map<String, Local> locals = new LinkedHashMap<>();
    private int current;
    private boolean inCondition;
    private boolean readsOthers;
    private int stage;

    /** A symbol of the rule's own; for one that stands for a field, that field and its pattern. */
    private record Local(Symbol symbol, int pattern, String field) {}

    RuleScope(RuleSetCompiler set, RuleText rule) {
        this.set = set;
        this.rule = rule;
    }

    /** From here on, bare names are fields of a new pattern. */
    int open(List<FactType> types, String factName) {
        current = patterns.size();
        patterns.add(types);
        if (!factName.isEmpty() && factNames.put(factName, current) != null) {
            throw new BadValue(Spelling.quote(factName) + " already names a fact of this rule; rename one");
        }
        return current;
    }

    /** What a {@code not}, {@code exists} or {@code accumulate} binds is not seen outside it. */
    void forget(int pattern) {
        factNames.values().removeIf(index -> index == pattern);
        locals.values().removeIf(local -> local.pattern == pattern);
    }

    /** From here on, bare names are fields of the first pattern. */
    void enterConsequence() {
        current = 0;
    }

    Term constraint(String formula) {
        inCondition = true;
        readsOthers = false;
        try {
            return Typing.flag(FormulaParser.parse(formula, this));
        } finally {
            inCondition = false;
        }
    }

    /** Whether the last constraint read a fact of an earlier pattern. */
    boolean readsOthers() {
        return readsOthers;
    }

    int stage() {
        return stage;
    }

    /** This rule runs after that one; a stage later, if its conditions read what that one gives. */
    void follow(CompiledRule earlier, boolean inConditions) {
        stage = Math.max(stage, earlier.stage() + (inConditions ? 1 : 0));
    }

    Symbol bind(String symbol, String field) {
        Symbol read = field(current, field, field);
        define(new Local(new Symbol(symbol, read.type(), read.reader()), current, field));
        return read;
    }

    void defineLocal(String symbol, Type type, int index) {
        Type known = type.sort() == Type.Sort.ZERO ? Type.NUMBER : type;
        define(new Local(new Symbol(symbol, known, frame -> ((RuleFrame) frame).locals[index]), -1, ""));
    }

    private void define(Local local) {
        String name = local.symbol.name();
        if (RESERVED.contains(name) || locals.put(name, local) != null) {
            throw new BadValue(Spelling.quote(name) + " already has a meaning in this rule; choose another symbol");
        }
    }

    @Override
    public Symbol symbol(String name) {
        Local local = locals.get(name);
        if (local != null && local.pattern >= 0) {
            return field(local.pattern, local.field, name);
        }
        if (local != null) {
            if (inCondition) {
                throw new BadValue("a total such as " + Spelling.quote(name) + " can be used only after `then`");
            }
            return local.symbol;
        }
        int dot = name.indexOf('.');
        Integer pattern = dot < 0 ? null : factNames.get(name.substring(0, dot));
        return pattern == null ? field(current, name, name) : field(pattern, name.substring(dot + 1), name);
    }

    private Symbol field(int pattern, String field, String shownAs) {
        readsOthers |= pattern != current;
        if (field.startsWith(Fact.METADATA)) {
            String key = field.substring(Fact.METADATA.length());
            return onFact(shownAs, Type.TEXT, pattern, fact -> fact.metadata(key));
        }
        Type type = set.names()
                .resolve(patterns.get(pattern), field, locals.keySet(), earlier -> follow(earlier, inCondition));
        Name name = set.names().number(field);
        Unknown underived = Name.underived(field);
        return new Symbol(shownAs, type, frame -> {
            Object value = ((RuleFrame) frame).facts[pattern].find(name);
            return value == null ? underived : value;
        });
    }

    private static Symbol onFact(String name, Type type, int pattern, Function<Fact, Object> reader) {
        return new Symbol(name, type, frame -> reader.apply(((RuleFrame) frame).facts[pattern]));
    }

    /** An index on {@code field == $first.field}, where neither side can be unknown. */
    Condition.@Nullable Key keyOf(Term constraint) {
        if (constraint instanceof Operation test
                && test.operator() == Operator.EQUAL
                && test.left() instanceof Term.Reference own
                && test.right() instanceof Term.Reference other) {
            String[] path = other.symbol().name().split("\\.", -1);
            String field = own.symbol().name();
            if (path.length == 2
                    && factNames.getOrDefault(path[0], -1) == 0
                    && !locals.containsKey(field)
                    && alwaysText(current, field)
                    && alwaysText(0, path[1])) {
                return new Condition.Key(field, path[1]);
            }
        }
        return null;
    }

    private boolean alwaysText(int pattern, String field) {
        return patterns.get(pattern).stream()
                .map(type -> type.slot(field))
                .allMatch(slot -> slot != null
                        && slot.source() == FactType.Source.ALWAYS
                        && slot.type().sort() == Type.Sort.TEXT);
    }

    @Override
    public Table table(String name) {
        return set.packs().tables().get(name);
    }

    @Override
    public Set<String> tests() {
        return TESTS;
    }

    @Override
    public Symbol test(String name, String argument) {
        String shown = name + "(" + argument + ")";
        return switch (name) {
            case "given" -> {
                Names.requireField(patterns.get(current), argument);
                yield onFact(shown, Type.FLAG, current, fact -> fact.given(argument));
            }
            case "missing" -> {
                Type type = Names.requireField(patterns.get(current), argument);
                yield new Symbol(shown, type, frame -> Unknown.field(argument));
            }
            case "inForce" -> {
                checkAmong("pack", argument, set.packs().packs().keySet());
                yield onFact(
                        shown,
                        Type.FLAG,
                        current,
                        fact -> fact.run.selection().editions().containsKey(argument));
            }
            case "edition" -> {
                checkAmong("edition", argument, set.packOf(rule).editions());
                String pack = rule.pack();
                yield onFact(
                        shown,
                        Type.FLAG,
                        current,
                        fact -> argument.equals(fact.run.selection().editions().get(pack)));
            }
            case "metadata" -> field(current, Fact.METADATA + argument, shown);
            default -> sameLoadCase(shown, argument);
        };
    }

    /** An element without load cases takes part in all of them. */
    private Symbol sameLoadCase(String shown, String factName) {
        checkAmong("fact", factName, factNames.keySet());
        int other = Objects.requireNonNull(factNames.get(factName));
        int own = current;
        readsOthers |= other != own;
        return new Symbol(shown, Type.FLAG, frame -> {
            String one = ((RuleFrame) frame).facts[own].text("loadCase");
            String another = ((RuleFrame) frame).facts[other].text("loadCase");
            return one.isEmpty() || another.isEmpty() || one.equals(another);
        });
    }

    private static void checkAmong(String what, String name, Collection<String> known) {
        if (!known.contains(name)) {
            throw new BadValue("unknown " + what + " " + Spelling.quote(name) + "; " + Spelling.remedy(name, known));
        }
    }
}
