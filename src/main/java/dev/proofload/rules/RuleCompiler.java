package dev.proofload.rules;

import dev.proofload.formula.FormulaParser;
import dev.proofload.formula.Symbol;
import dev.proofload.formula.Term;
import dev.proofload.formula.Type;
import dev.proofload.formula.Typing;
import dev.proofload.rules.source.Pack;
import dev.proofload.rules.source.RuleText;
import dev.proofload.text.BadValue;
import dev.proofload.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks one rule's patterns and statements, and turns them into terms. */
final class RuleCompiler {
    static final int MOST_PATTERNS = 4;

    private static final Pattern BINDING = Pattern.compile("\\s*([A-Za-z_$][\\w$]*)\\s*:(.*)", Pattern.DOTALL);
    private static final Term TRUE = new Term.Constant(true, Type.FLAG, "true");

    private final RuleSetCompiler set;
    private final RuleText rule;
    private final RuleScope scope;
    private final List<Condition> conditions = new ArrayList<>();
    private final List<CompiledRule.Binding> bindings = new ArrayList<>();
    private final List<Total> totals = new ArrayList<>();
    private final List<Statement> statements = new ArrayList<>();
    private int line;

    RuleCompiler(RuleSetCompiler set, RuleText rule) {
        this.set = set;
        this.rule = rule;
        this.scope = new RuleScope(set, rule);
        this.line = rule.line();
    }

    /** The line that was being read when {@link #compile} threw. */
    int line() {
        return line;
    }

    CompiledRule compile(int index) {
        Heading heading = set.headingOf(rule);
        checkOutline();
        boolean firstMatch = isFirstMatch(rule);
        if (firstMatch) {
            set.earlierVariants(rule).forEach(earlier -> scope.follow(earlier, false));
        }
        if (RuleSetCompiler.readsFindings(rule)) {
            set.rulesWithFindings().forEach(earlier -> scope.follow(earlier, true));
        }
        rule.patterns().forEach(this::pattern);
        scope.enterConsequence();
        rule.calls().forEach(this::call);
        return new CompiledRule(
                index,
                set.familyOf(rule),
                scope.stage(),
                rule,
                heading,
                conditions,
                bindings,
                totals,
                statements,
                firstMatch);
    }

    static boolean isFirstMatch(RuleText rule) {
        return Verb.any(rule, Verb::publishes) && !Verb.any(rule, verb -> verb.judges() || verb.gathers());
    }

    private void checkOutline() {
        if (rule.patterns().isEmpty() || rule.patterns().get(0).mode() != RuleText.Mode.EACH) {
            throw new BadValue("`when` must start with a plain pattern, such as VesselShell()");
        }
        if (rule.patterns().size() > MOST_PATTERNS) {
            throw new BadValue(
                    "a rule has at most " + MOST_PATTERNS + " patterns; derive a value in a rule of its own");
        }
        if (rule.calls().stream()
                .map(call -> Verb.named(call.method()))
                .allMatch(verb -> verb != null && (verb == Verb.LET || verb.describes()))) {
            throw new BadValue(
                    "the rule neither checks nor derives anything; add a call such as check.require(\"...\")");
        }
    }

    private void pattern(RuleText.Match pattern) {
        line = pattern.line();
        List<FactType> types = set.vocabulary().matching(pattern.type());
        int index = scope.open(types, pattern.binding());
        // Bindings come first, so that a constraint may use a symbol that is bound after it.
        var tests = new ArrayList<RuleText.Snippet>();
        for (RuleText.Snippet constraint : pattern.constraints()) {
            line = constraint.line();
            Matcher binding = BINDING.matcher(constraint.text());
            if (binding.matches()) {
                bind(binding.group(1), binding.group(2).strip(), pattern.mode());
            } else {
                tests.add(constraint);
            }
        }
        var own = new ArrayList<Term>();
        var joined = new ArrayList<Term>();
        for (RuleText.Snippet test : tests) {
            line = test.line();
            Term term = scope.constraint(test.text());
            (scope.readsOthers() ? joined : own).add(term);
        }
        Condition.Key key = joined.stream()
                .map(scope::keyOf)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        conditions.add(new Condition(pattern.mode(), pattern.type(), types, own, joined, key));
        pattern.totals().forEach(total -> total(total, index));
        if (pattern.mode() != RuleText.Mode.EACH) {
            scope.forget(index);
        }
    }

    private void bind(String symbol, String field, RuleText.Mode mode) {
        if (!field.matches("[\\w.]+")) {
            throw new BadValue(
                    "a symbol is bound to a field alone, as in `t : thickness`; put a test after a comma, and a formula in check.let");
        }
        Symbol read = scope.bind(symbol, field);
        if (mode == RuleText.Mode.EACH) {
            bindings.add(new CompiledRule.Binding(symbol, read));
        }
    }

    private void total(RuleText.Call call, int pattern) {
        line = call.line();
        String symbol = call.arguments().get(0);
        if (!Total.FUNCTIONS.contains(call.method()) || symbol.isEmpty()) {
            throw new BadValue(
                    "write a total as `name : function(formula)`; " + Spelling.remedy(call.method(), Total.FUNCTIONS));
        }
        Term term = FormulaParser.parse(
                call.method().equals("count") ? "1" : call.arguments().get(1), scope);
        if (!term.type().numeric()) {
            throw new BadValue(
                    "`" + call.method() + "` needs a number, not " + term.type().describe());
        }
        var total = new Total(call.method(), pattern, term, totals.size());
        totals.add(total);
        scope.defineLocal(symbol, total.type(), total.local());
    }

    private void call(RuleText.Call call) {
        line = call.line();
        Verb verb = Verb.of(call);
        if (rule.pack().equals(Pack.METHOD) && (verb.canFail() || verb == Verb.RECOMMEND || verb == Verb.PASS)) {
            throw new BadValue(
                    "a method rule speaks only when its limit is broken; use check.incomplete, check.warn or check.stop");
        }
        String first = call.arguments().get(0);
        Message second =
                call.arguments().size() > 1 ? Message.parse(call.arguments().get(1), scope) : Message.NONE;
        statements.add(
                switch (verb) {
                    case LET, DERIVE, ASSUME, REPORT, LEAST, GREATEST, SUM -> assignment(verb, first);
                    case REQUIRE, RECOMMEND ->
                        new Statement(verb, "", Typing.flag(FormulaParser.parse(first, scope)), second);
                    case REJECT -> {
                        Names.requireField(conditions.get(0).types(), first);
                        yield new Statement(verb, first, TRUE, second);
                    }
                    default -> new Statement(verb, "", TRUE, Message.parse(first, scope));
                });
    }

    private Statement assignment(Verb verb, String text) {
        Matcher assignment = Names.ASSIGNMENT.matcher(text);
        if (!assignment.matches()) {
            throw new BadValue("check." + verb.method() + " takes \"name = formula\"");
        }
        String name = assignment.group(1).intern();
        Term term = FormulaParser.parse(assignment.group(2), scope);
        if (term.type().sort() == Type.Sort.BLOCK
                || (verb.gathers() && !term.type().numeric())) {
            throw new BadValue(
                    "check." + verb.method() + " cannot take " + term.type().describe());
        }
        if (verb.publishes()) {
            term = checkTarget(verb, name, term);
        }
        if (!verb.gathers()) {
            scope.defineLocal(name, term.type(), totals.size() + statements.size());
        }
        return new Statement(verb, name, term, Message.NONE);
    }

    /** A rule may fill in a field that was left out, or add a value, but never replace what an analysis computed. */
    private Term checkTarget(Verb verb, String name, Term term) {
        List<FactType> targets = set.names().targets(rule, verb);
        if (verb == Verb.ASSUME) {
            Names.requireField(targets, name);
        }
        Term checked = term;
        for (FactType target : targets) {
            FactType.Slot slot = target.slot(name);
            if (slot != null && (slot.source() != FactType.Source.FIELD || verb.gathers())) {
                throw new BadValue(Spelling.quote(name) + " already belongs to " + target.name()
                        + "; derive a value of another name");
            }
            if (slot == null && verb == Verb.ASSUME) {
                throw new BadValue(
                        Spelling.quote(name) + " is not a field of " + target.name() + "; match the element itself");
            }
            if (slot != null && verb == Verb.DERIVE) {
                target.derivedFields.add(name);
            }
            checked = slot == null ? checked : Typing.expect(term, slot.type());
        }
        return checked;
    }
}
