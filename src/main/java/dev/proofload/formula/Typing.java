package dev.proofload.formula;

import dev.proofload.text.BadValue;
import dev.proofload.text.Spelling;
import dev.proofload.units.Dimension;
import dev.proofload.units.Measure;
import dev.proofload.units.Quantities;
import dev.proofload.units.Quantity;
import dev.proofload.units.UnitSystem;
import java.util.List;
import java.util.Set;

/** The dimension checks. What does not fit throws {@link BadValue}. */
public final class Typing {
    private Typing() {}

    static Term operation(Operator operator, Term left, Term right) {
        return switch (operator) {
            case AND, OR -> new Operation(operator, flag(left), flag(right), Type.FLAG);
            case PLUS, MINUS -> sum(operator, number(left), number(right));
            case TIMES, DIVIDE -> {
                Dimension other = factor(right).type().dimension().power(operator == Operator.TIMES ? 1 : -1);
                Type type = Type.of(factor(left).type().dimension().times(other));
                yield new Operation(operator, factor(left), factor(right), type);
            }
            case POWER -> power(factor(left), expect(right, Type.NUMBER));
            default -> comparison(operator, left, right);
        };
    }

    /** A value that no unit can show would load, and then break the report. */
    static void checkUnit(Term term) {
        try {
            for (UnitSystem system : UnitSystem.values()) {
                term.type().dimension().unit(system);
            }
        } catch (BadValue e) {
            throw new BadValue(quote(term) + " has no sensible unit; divide by a unit before taking powers");
        }
    }

    private static Term sum(Operator operator, Term left, Term right) {
        Type difference = Type.of(Measure.TEMPERATURE_DIFFERENCE);
        boolean fromReading = left.type().dimension().reading();
        if (fromReading && right.type().dimension().equals(difference.dimension())) {
            return new Operation(operator, left, right, left.type());
        }
        Type type = common(operator == Operator.PLUS ? "add" : "subtract", List.of(left, right));
        if (fromReading && operator == Operator.PLUS) {
            throw new BadValue("cannot add two temperatures; write a difference, such as `10 deltaC`");
        }
        return new Operation(operator, left, right, fromReading ? difference : type);
    }

    private static Term power(Term base, Term exponent) {
        Dimension dimension = base.type().dimension();
        if (!dimension.equals(Dimension.NONE)) {
            Double constant = exponent.constant();
            if (constant == null) {
                throw new BadValue(describe(base) + " needs a constant exponent; divide it by a unit first");
            }
            dimension = dimension.power(constant);
        }
        return new Operation(Operator.POWER, base, exponent, Type.of(dimension));
    }

    private static Term comparison(Operator operator, Term left, Term right) {
        boolean equality = operator == Operator.EQUAL || operator == Operator.UNEQUAL;
        if (equality && right.type().sort() == Type.Sort.NULL) {
            return new Operation(operator, left, right, Type.FLAG);
        }
        List<Term> sides = equality ? alike(List.of(left, right)) : List.of(number(left), number(right));
        if (common("compare", sides).sort() == Type.Sort.BLOCK) {
            throw new BadValue(describe(left) + " can only be compared with null; name one of its fields");
        }
        checkChoice(sides.get(0), sides.get(1));
        checkChoice(sides.get(1), sides.get(0));
        return new Operation(operator, sides.get(0), sides.get(1), Type.FLAG);
    }

    /** A misspelt choice would never match, and its rule would be silent. */
    private static void checkChoice(Term term, Term other) {
        Set<String> choices = term.type().choices();
        if (other instanceof Term.Constant constant
                && constant.value() instanceof String text
                && !(term instanceof Term.Constant)
                && !choices.isEmpty()
                && !choices.contains(text)) {
            throw new BadValue(
                    quote(term) + " is never " + Spelling.quote(text) + "; " + Spelling.remedy(text, choices));
        }
    }

    /** Quoted quantities become numbers where another term is one, or where all are quoted quantities. */
    static List<Term> alike(List<Term> terms) {
        return terms.stream().anyMatch(term -> term.type().numeric())
                        || terms.stream().allMatch(Typing::hasUnit)
                ? terms.stream().map(Typing::unquote).toList()
                : terms;
    }

    private static boolean hasUnit(Term term) {
        try {
            return !unquote(term).type().dimension().equals(Dimension.NONE);
        } catch (BadValue plainText) {
            return false;
        }
    }

    static Type common(String verb, List<Term> terms) {
        Type type = terms.get(0).type();
        for (Term term : terms) {
            Type both = type.or(term.type());
            if (both == null || both.sort() == Type.Sort.NULL) {
                throw new BadValue("cannot " + verb + " " + describe(terms.get(0)) + " and " + describe(term)
                        + "; check the formula, and give each constant its unit");
            }
            type = both;
        }
        return type;
    }

    /** A DRL constraint cannot hold a unit, so it quotes the quantity: {@code thickness > "1/2 in"}. */
    private static Term unquote(Term term) {
        if (term instanceof Term.Constant constant && constant.value() instanceof String text) {
            Quantity quantity = Quantities.parse(text);
            return new Term.Constant(quantity.value(), Type.of(quantity.dimension()), text);
        }
        return term;
    }

    static Term number(Term term) {
        Term number = unquote(term);
        if (!number.type().numeric()) {
            throw new BadValue("a number is needed in place of " + describe(term));
        }
        return number;
    }

    static Term factor(Term term) {
        Term number = number(term);
        if (number.type().dimension().reading()) {
            throw new BadValue(
                    describe(term) + " cannot be scaled; subtract another from it, or use number(..., 'degF')");
        }
        return number;
    }

    public static Term flag(Term term) {
        return expect(term, Type.FLAG);
    }

    /** The term, which must suit this type. */
    public static Term expect(Term term, Type type) {
        Term actual = type.numeric() ? unquote(term) : term;
        if (type.or(actual.type()) == null) {
            throw new BadValue(type.describe() + " is needed in place of " + describe(actual));
        }
        return actual;
    }

    /** A name of a table, a column or a unit, which must be known when the rule loads. */
    static String written(Term term) {
        if (term instanceof Term.Constant constant && constant.value() instanceof String text) {
            return text;
        }
        throw new BadValue("a name in quotes is needed in place of " + quote(term));
    }

    private static String quote(Term term) {
        return Spelling.quote(term.show(View.WRITTEN).text(UnitSystem.SI));
    }

    private static String describe(Term term) {
        return quote(term) + " (" + term.type().describe() + ")";
    }
}
