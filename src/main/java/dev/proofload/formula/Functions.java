package dev.proofload.formula;

import dev.proofload.text.BadValue;
import dev.proofload.text.Spelling;
import dev.proofload.units.Dimension;
import dev.proofload.units.Measure;
import dev.proofload.units.Quantities;
import dev.proofload.units.Slack;
import dev.proofload.units.Unit;
import dev.proofload.units.UnitSystem;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.hipparchus.special.Erf;

/** The functions of the formula language, other than table lookups. */
final class Functions {
    private static final Type ANGLE = Type.of(Measure.ANGLE);
    private static final Map<String, BiFunction<String, List<Term>, Term>> ALL = new TreeMap<>();

    static {
        numeric("exp", Type.NUMBER, Type.NUMBER, Math::exp);
        numeric("ln", Type.NUMBER, Type.NUMBER, Math::log);
        numeric("floor", Type.NUMBER, Type.NUMBER, x -> Math.floor(x + Slack.RELATIVE * Math.abs(x)));
        numeric("sin", ANGLE, Type.NUMBER, Math::sin);
        numeric("cos", ANGLE, Type.NUMBER, Math::cos);
        numeric("tan", ANGLE, Type.NUMBER, Math::tan);
        numeric("atan", Type.NUMBER, ANGLE, Math::atan);
        numeric("normalQuantile", Type.NUMBER, Type.NUMBER, p -> Math.sqrt(2) * Erf.erfInv(2 * p - 1));
        ALL.put("abs", (name, given) -> {
            Term x = Typing.factor(count(name, given, 1).get(0));
            return unary(name, List.of(x), x.type(), Math::abs);
        });
        ALL.put("sqrt", (name, given) -> {
            Term x = Typing.factor(count(name, given, 1).get(0));
            return unary(name, List.of(x), Type.of(x.type().dimension().power(0.5)), Math::sqrt);
        });
        ALL.put("min", (name, given) -> extreme(name, given, Math::min));
        ALL.put("max", (name, given) -> extreme(name, given, Math::max));
        ALL.put("if", Functions::choice);
        ALL.put("orElse", Functions::firstKnown);
        ALL.put("number", Functions::inUnit);
        ALL.put("quantity", Functions::fromText);
        textual("sameName", String::equals);
        textual("startsWith", String::startsWith);
        textual("contains", String::contains);
    }

    private Functions() {}

    static Set<String> names() {
        return ALL.keySet();
    }

    static Term call(String name, List<Term> arguments) {
        return Objects.requireNonNull(ALL.get(name)).apply(name, arguments);
    }

    static List<Term> count(String name, List<Term> arguments, int wanted) {
        if (arguments.size() != wanted) {
            throw new BadValue("`" + name + "` takes " + wanted + (wanted == 1 ? " argument" : " arguments") + ", not "
                    + arguments.size());
        }
        return arguments;
    }

    private static void numeric(String function, Type from, Type to, DoubleUnaryOperator body) {
        ALL.put(
                function,
                (name, given) ->
                        unary(name, List.of(Typing.expect(count(name, given, 1).get(0), from)), to, body));
    }

    /** Works on the first argument. */
    private static Term unary(String name, List<Term> arguments, Type type, DoubleUnaryOperator body) {
        Term operand = arguments.get(0);
        return new FunctionCall(name, arguments, type, frame -> {
            Object value = operand.evaluate(frame);
            return value instanceof Double x ? (Object) body.applyAsDouble(x) : value;
        });
    }

    private static Term extreme(String name, List<Term> given, DoubleBinaryOperator pick) {
        List<Term> terms = given.stream().map(Typing::number).toList();
        return new FunctionCall(name, terms, Typing.common("compare", terms), frame -> {
            Object result = terms.get(0).evaluate(frame);
            for (int i = 1; i < terms.size(); i++) {
                Object next = terms.get(i).evaluate(frame);
                Unknown unknown = Unknown.among(result, next);
                result = unknown != null ? unknown : (Object) pick.applyAsDouble((Double) result, (Double) next);
            }
            return result;
        });
    }

    private static Term choice(String name, List<Term> given) {
        Term condition = Typing.flag(count(name, given, 3).get(0));
        List<Term> branches = Typing.alike(given.subList(1, 3));
        List<Term> terms = List.of(condition, branches.get(0), branches.get(1));
        return new FunctionCall(name, terms, Typing.common("choose between", branches), frame -> {
            Object holds = condition.evaluate(frame);
            return holds instanceof Boolean flag ? branches.get(flag ? 0 : 1).evaluate(frame) : holds;
        });
    }

    private static Term firstKnown(String name, List<Term> given) {
        List<Term> terms = Typing.alike(given);
        return new FunctionCall(name, terms, Typing.common("choose between", terms), frame -> {
            Object result = terms.get(0).evaluate(frame);
            for (int i = 1; i < terms.size() && result instanceof Unknown unknown; i++) {
                Object next = terms.get(i).evaluate(frame);
                result = next instanceof Unknown too ? unknown.orElse(too) : next;
            }
            return result;
        });
    }

    /** For empirical fits that want their input in a stated unit. */
    private static Term inUnit(String name, List<Term> given) {
        Term value = Typing.number(count(name, given, 2).get(0));
        Unit unit = Unit.parse(Typing.written(given.get(1)), value.type().dimension());
        Typing.expect(value, Type.of(unit.dimension()));
        return unary(name, List.of(value, given.get(1)), Type.NUMBER, unit::fromSi);
    }

    /** For metadata, which is text. */
    private static Term fromText(String name, List<Term> given) {
        Term text = Typing.expect(count(name, given, 2).get(0), Type.TEXT);
        Dimension dimension = Unit.parse(Typing.written(given.get(1))).dimension();
        return new FunctionCall(name, given, Type.of(dimension), frame -> {
            Object value = text.evaluate(frame);
            try {
                return value instanceof String typed ? (Object) Quantities.parse(typed, dimension) : value;
            } catch (BadValue e) {
                return Unknown.needing(
                        "a readable `" + text.show(View.WRITTEN).text(UnitSystem.SI) + "` (" + e.reason() + ")");
            }
        });
    }

    /** These ignore case, spaces and hyphens, as names of materials do. */
    private static void textual(String function, BiPredicate<String, String> test) {
        ALL.put(function, (name, given) -> {
            count(name, given, 2).forEach(term -> Typing.expect(term, Type.TEXT));
            Function<Frame, Object> first = folded(given.get(0));
            Function<Frame, Object> second = folded(given.get(1));
            return new FunctionCall(name, given, Type.FLAG, frame -> {
                Object text = first.apply(frame);
                Object piece = second.apply(frame);
                Unknown unknown = Unknown.among(text, piece);
                return unknown != null ? unknown : (Object) test.test((String) text, (String) piece);
            });
        });
    }

    private static Function<Frame, Object> folded(Term text) {
        if (text instanceof Term.Constant constant && constant.value() instanceof String written) {
            String folded = Spelling.fold(written);
            return frame -> folded;
        }
        return frame -> {
            Object value = text.evaluate(frame);
            return value instanceof String known ? Spelling.fold(known) : value;
        };
    }
}
