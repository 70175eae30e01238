package dev.proofload.formula;

import org.jspecify.annotations.Nullable;

/** Two terms and an operator. Logic has three values: false and unknown is false, true or unknown is true. */
public record Operation(Operator operator, Term left, Term right, Type type) implements Term {
    @Override
    public Object evaluate(Frame frame) {
        Object one = left.evaluate(frame);
        if (operator == Operator.AND || operator == Operator.OR) {
            return logic(one, frame);
        }
        if (right.type().sort() == Type.Sort.NULL) {
            return (one instanceof Unknown) == (operator == Operator.EQUAL);
        }
        Object other = right.evaluate(frame);
        if (one instanceof Double a && other instanceof Double b) {
            return operator.compares() ? (Object) operator.compare(a, b) : Term.finite(operator.calculate(a, b), this);
        }
        Unknown unknown = Unknown.among(one, other);
        return unknown != null ? unknown : (Object) (one.equals(other) == (operator == Operator.EQUAL));
    }

    private Object logic(Object one, Frame frame) {
        Boolean decisive = operator == Operator.OR;
        if (decisive.equals(one)) {
            return decisive;
        }
        Object other = right.evaluate(frame);
        Unknown unknown = Unknown.among(one, other);
        return unknown == null || decisive.equals(other) ? other : unknown;
    }

    @Override
    public Shown show(View view) {
        boolean presence = right.type().sort() == Type.Sort.NULL;
        return new Shown.Infix(operator, left.show(presence ? View.WRITTEN : view), right.show(view));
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
