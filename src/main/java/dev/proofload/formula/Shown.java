package dev.proofload.formula;

import dev.proofload.units.Datum;
import dev.proofload.units.Dimension;
import dev.proofload.units.Quantity;
import dev.proofload.units.UnitSystem;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A formula laid out for display, in symbols or with numbers put in. Each report format renders this tree. */
public sealed interface Shown {
    /** A symbol; what follows an underscore is a subscript. */
    record Name(String name) implements Shown {}

    /** A constant as the rule writes it. */
    record Written(String text) implements Shown {}

    /** A value that was put in; absent if unknown. */
    record Value(@Nullable Datum datum) implements Shown {}

    /** Two operands and their operator. */
    record Infix(Operator operator, Shown left, Shown right) implements Shown {
        /** Whether an operand needs brackets when all is set on one line. */
        public boolean bracketsLeft() {
            return binding(left) < operator.binding() + (operator == Operator.POWER ? 1 : 0);
        }

        public boolean bracketsRight() {
            boolean regroups = operator == Operator.MINUS || operator == Operator.DIVIDE;
            return binding(right) < operator.binding() + (regroups ? 1 : 0) || negative(right);
        }
    }

    /** A minus sign or a "not" before an operand. */
    record Prefix(String sign, Shown operand) implements Shown {
        public boolean brackets() {
            return binding(operand) <= Operator.PLUS.binding();
        }
    }

    /** A function and its arguments. */
    record Call(String function, List<Shown> arguments) implements Shown {}

    /** How tightly a piece holds together. A number with a unit is a product, and a negative one a sum. */
    private static int binding(Shown shown) {
        if (shown instanceof Infix infix) {
            return infix.operator.binding();
        }
        if (negative(shown)) {
            return Operator.PLUS.binding();
        }
        boolean product = (shown instanceof Value value
                        && value.datum instanceof Quantity quantity
                        && !quantity.dimension().equals(Dimension.NONE))
                || (shown instanceof Written written && written.text.matches("[\\d.].*[ /].*"));
        return product ? Operator.TIMES.binding() : Integer.MAX_VALUE;
    }

    private static boolean negative(Shown shown) {
        return (shown instanceof Prefix prefix && prefix.sign.equals("-"))
                || (shown instanceof Value value && value.datum instanceof Quantity quantity && quantity.value() < 0);
    }

    /** On one line, in the rule language's own notation. */
    default String text(UnitSystem system) {
        if (this instanceof Name name) {
            return name.name;
        } else if (this instanceof Written written) {
            return written.text;
        } else if (this instanceof Value value) {
            return value.datum == null ? "?" : value.datum.format(system);
        } else if (this instanceof Prefix prefix) {
            return prefix.sign + bracket(prefix.operand, prefix.brackets(), system);
        } else if (this instanceof Infix infix) {
            String sign = infix.operator == Operator.POWER ? "^" : " " + infix.operator.sign() + " ";
            return bracket(infix.left, infix.bracketsLeft(), system)
                    + sign
                    + bracket(infix.right, infix.bracketsRight(), system);
        }
        Call call = (Call) this;
        return call.arguments.stream()
                .map(argument -> argument.text(system))
                .collect(Collectors.joining(", ", call.function + "(", ")"));
    }

    private static String bracket(Shown shown, boolean needed, UnitSystem system) {
        return needed ? "(" + shown.text(system) + ")" : shown.text(system);
    }
}
