package dev.proofload.formula;

import dev.proofload.tables.Table;
import dev.proofload.text.BadValue;
import dev.proofload.text.Limits;
import dev.proofload.text.Spelling;
import dev.proofload.units.Dimension;
import dev.proofload.units.Quantities;
import dev.proofload.units.Quantity;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses a formula and checks its names and dimensions in one pass. A fault throws {@link BadValue}. */
public final class FormulaParser {
    private static final int LONGEST = Limits.FORMULA_CHARACTERS;
    private static final int DEEPEST = Limits.FORMULA_NESTING;
    private static final List<String> LOOKUPS = List.of("lookup", "interpolate");
    private static final String ROW = "row.";

    private final Tokens tokens;
    private final Scope scope;
    private @Nullable Table table;
    private int depth;
    private int repeats;

    private FormulaParser(String formula, Scope scope) {
        this.tokens = new Tokens(formula);
        this.scope = scope;
    }

    public static Term parse(String formula, Scope scope) {
        if (formula.length() > LONGEST) {
            throw new BadValue("the formula is longer than " + LONGEST + " characters; split it with check.let");
        }
        var parser = new FormulaParser(formula, scope);
        Term term = parser.expression(0);
        if (parser.tokens.peek().sort() != Tokens.Sort.END) {
            throw new BadValue(
                    "expected an operator but found " + parser.tokens.peek().describe());
        }
        if (term.type().sort() == Type.Sort.NULL) {
            throw new BadValue("null can only follow `==` or `!=`");
        }
        return term;
    }

    /** Precedence climbing: takes operators that bind at least this tightly. */
    private Term expression(int binding) {
        if (++depth > DEEPEST) {
            throw new BadValue("the formula is nested more than " + DEEPEST + " deep; split it with check.let");
        }
        int start = tokens.position() + repeats;
        Term left = operand();
        while (true) {
            Typing.checkUnit(left);
            int size = tokens.position() + repeats - start;
            Operator operator = nextOperator(binding);
            if (operator != null) {
                int rightBinding = operator.binding() + (operator == Operator.POWER ? 0 : 1);
                left = Typing.operation(operator, left, expression(rightBinding));
            } else if (binding <= Operator.EQUAL.binding() && tokens.skip("in")) {
                left = membership(left, size);
            } else if (binding <= Operator.EQUAL.binding() && tokens.skip("not")) {
                tokens.expect("in");
                left = new Term.Negation(membership(left, size));
            } else {
                depth--;
                return left;
            }
        }
    }

    private @Nullable Operator nextOperator(int binding) {
        for (Operator operator : Operator.values()) {
            if (operator.binding() >= binding && tokens.skip(operator.sign())) {
                return operator;
            }
        }
        return null;
    }

    private Term membership(Term left, int size) {
        tokens.expect("(");
        List<Term> choices = arguments();
        // One `in` on top of another would double the formula each time.
        repeats += size * (choices.size() - 1);
        if (repeats > Limits.FORMULA_REPEATS) {
            throw new BadValue("`in` repeats too much of the formula; name its left side with check.let");
        }
        return choices.stream()
                .map(choice -> Typing.operation(Operator.EQUAL, left, choice))
                .reduce((one, other) -> Typing.operation(Operator.OR, one, other))
                .orElseThrow();
    }

    private Term operand() {
        if (tokens.skip("(")) {
            Term inner = expression(0);
            tokens.expect(")");
            return inner;
        }
        if (tokens.skip("!")) {
            return new Term.Negation(Typing.flag(expression(Operator.POWER.binding())));
        }
        if (tokens.skip("-")) {
            Term operand = expression(Operator.POWER.binding());
            // Minus 20 degF is a reading of its own, not the negative of one.
            return operand instanceof Term.Constant constant
                            && operand.type().dimension().reading()
                    ? number("-" + constant.written())
                    : new Term.Negation(Typing.factor(operand));
        }
        Tokens.Token token = tokens.take();
        return switch (token.sort()) {
            case NUMBER -> number(token.text());
            case TEXT -> new Term.Constant(token.text(), Type.oneOf(List.of(token.text())), "'" + token.text() + "'");
            case NAME -> tokens.skip("(") ? call(token.text()) : name(token.text());
            default -> throw new BadValue("expected a number or a name but found " + token.describe());
        };
    }

    private static Term number(String written) {
        Quantity quantity = Quantities.parse(written);
        boolean zero = quantity.value() == 0 && quantity.dimension().equals(Dimension.NONE);
        return new Term.Constant(quantity.value(), zero ? Type.ZERO : Type.of(quantity.dimension()), written);
    }

    private Term name(String name) {
        if (table != null && name.startsWith(ROW)) {
            return Lookup.Cell.of(table, name.substring(ROW.length()));
        }
        return switch (name) {
            case "true", "false" -> new Term.Constant(Boolean.parseBoolean(name), Type.FLAG, name);
            case "null" -> new Term.Constant(Unknown.needing("a value"), Type.NULL, name);
            case "pi" -> new Term.Constant(Math.PI, Type.NUMBER, name);
            default -> new Term.Reference(scope.symbol(name));
        };
    }

    private Term call(String function) {
        if (scope.tests().contains(function)) {
            Symbol test = scope.test(function, tokens.take().text());
            tokens.expect(")");
            return new Term.Reference(test);
        }
        if (LOOKUPS.contains(function)) {
            return lookup(function);
        }
        if (!Functions.names().contains(function)) {
            List<String> known = Stream.of(Functions.names(), LOOKUPS, scope.tests())
                    .flatMap(Collection::stream)
                    .sorted()
                    .toList();
            throw new BadValue(Spelling.quote(function) + " is not a function of the rule language; "
                    + Spelling.remedy(function, known));
        }
        return Functions.call(function, arguments());
    }

    private Term lookup(String function) {
        if (table != null) {
            throw new BadValue("a lookup cannot stand inside another; name the inner one with check.let");
        }
        Table source = scope.table(tokens.peek().text());
        table = source;
        List<Term> arguments = arguments(function.equals("lookup") ? 2 : 4, source);
        table = null;
        return Lookup.of(function, source, arguments);
    }

    private List<Term> arguments() {
        return arguments(0, table);
    }

    /** From the given position on, an argument may read the rows of a table. */
    private List<Term> arguments(int firstWithRows, @Nullable Table rows) {
        var arguments = new ArrayList<Term>();
        do {
            table = arguments.size() >= firstWithRows ? rows : null;
            arguments.add(expression(0));
        } while (tokens.skip(","));
        tokens.expect(")");
        return arguments;
    }
}
