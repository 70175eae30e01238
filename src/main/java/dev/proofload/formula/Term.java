package dev.proofload.formula;

import dev.proofload.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** A checked formula, or a part of one. The tree that is evaluated is the tree that is shown. */
public sealed interface Term
        permits Term.Constant, Term.Reference, Term.Negation, Operation, FunctionCall, Lookup, Lookup.Cell {
    Type type();

    /** A finite Double in SI, a Boolean, a String, a block or an {@link Unknown}. */
    Object evaluate(Frame frame);

    Shown show(View view);

    /** Whether it tests a number against a limit, which is worth showing, rather than a choice or what was given. */
    default boolean testsLimit() {
        return false;
    }

    /** The value if the formula alone fixes it, as an exponent of a length must be. */
    default @Nullable Double constant() {
        return null;
    }

    /** As {@link #evaluate}, but names the commonest terms, which spares the inner loop a call through the interface. */
    static Object valueOf(Term term, Frame frame) {
        if (term instanceof Reference reference) {
            return reference.evaluate(frame);
        } else if (term instanceof Constant constant) {
            return constant.value;
        }
        return term instanceof Operation operation ? operation.evaluate(frame) : term.evaluate(frame);
    }

    /** NaN and infinity never travel: they become unknown where they arise. */
    static Object finite(double value, Term origin) {
        return Double.isFinite(value)
                ? (Object) value
                : Unknown.needing(
                        "a finite value of `" + origin.show(View.WRITTEN).text(UnitSystem.SI) + "`");
    }

    /** A number, a text, a flag or null, as written. */
    record Constant(Object value, Type type, String written) implements Term {
        @Override
        public Object evaluate(Frame frame) {
            return value;
        }

        @Override
        public Shown show(View view) {
            return new Shown.Written(written);
        }

        @Override
        public @Nullable Double constant() {
            return value instanceof Double number ? number : null;
        }
    }

    /** A use of a symbol. */
    record Reference(Symbol symbol) implements Term {
        @Override
        public Type type() {
            return symbol.type();
        }

        @Override
        public Object evaluate(Frame frame) {
            return symbol.reader().apply(frame);
        }

        @Override
        public Shown show(View view) {
            Frame frame = view.frame();
            return frame == null || !view.numbers() || type().sort() == Type.Sort.BLOCK
                    ? new Shown.Name(symbol.name())
                    : new Shown.Value(type().datum(evaluate(frame)));
        }
    }

    /** The negative of a number, or the opposite of a flag. */
    record Negation(Term operand) implements Term {
        @Override
        public Type type() {
            return operand.type();
        }

        @Override
        public Object evaluate(Frame frame) {
            Object value = operand.evaluate(frame);
            if (value instanceof Double number) {
                return 0 - number;
            }
            return value instanceof Boolean flag ? (Object) !flag : value;
        }

        @Override
        public Shown show(View view) {
            return new Shown.Prefix(type().numeric() ? "-" : "!", operand.show(view));
        }

        @Override
        public boolean testsLimit() {
            return operand.testsLimit();
        }

        @Override
        public @Nullable Double constant() {
            Double value = operand.constant();
            return value == null ? null : -value;
        }
    }
}
