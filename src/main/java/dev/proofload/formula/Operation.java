package dev.proofload.formula;

import org.jspecify.annotations.Nullable;

/** Two terms and an operator. Logic has three values: false and unknown is false, true or unknown is true. */
public record Operation(Operator operator, Term left, Term right, Type type) implements Term {
    @Override
    public Object evaluate(Frame frame) {
        Object one = Term.valueOf(left, frame);
        if (operator == Operator.AND || operator == Operator.OR) {
            return logic(one, frame);
        }
        if (testsPresence()) {
            return (one instanceof Unknown) == (operator == Operator.EQUAL);
        }
        Object other = Term.valueOf(right, frame);
        if (one instanceof Double a && other instanceof Double b) {
            return operator.compares() ? (Object) operator.compare(a, b) : Term.finite(operator.calculate(a, b), this);
        }
        Unknown unknown = Unknown.among(one, other);
        return unknown != null
                ? unknown
                : (Object) ((one instanceof String text ? text.equals(other) : one.equals(other))
                        == (operator == Operator.EQUAL));
    }

    private boolean testsPresence() {
        return right instanceof Term.Constant constant && constant.type().sort() == Type.Sort.NULL;
    }

    private Object logic(Object one, Frame frame) {
        Boolean decisive = operator == Operator.OR;
        if (decisive.equals(one)) {
            return decisive;
        }
        Object other = Term.valueOf(right, frame);
        Unknown unknown = Unknown.among(one, other);
        return unknown == null || decisive.equals(other) ? other : unknown;
    }

    @Override
    public Shown show(View view) {
        return new Shown.Infix(operator, left.show(testsPresence() ? View.WRITTEN : view), right.show(view));
    }

    @Override
    public boolean testsLimit() {
        return operator.compares() ? right.type().numeric() : left.testsLimit() || right.testsLimit();
    }

    @Override
    public @Nullable Double constant() {
        Double a = left.constant();
        Double b = right.constant();
        return a == null || b == null || !type.numeric() ? null : operator.calculate(a, b);
    }
}
