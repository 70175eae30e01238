package dev.proofload.formula;

import dev.proofload.units.Slack;

/** The binary operators, from the loosest binding to the tightest. */
public enum Operator {
    OR("||", 1),
    AND("&&", 2),
    EQUAL("==", 3),
    UNEQUAL("!=", 3),
    AT_MOST("<=", 3),
    AT_LEAST(">=", 3),
    BELOW("<", 3),
    ABOVE(">", 3),
    PLUS("+", 4),
    MINUS("-", 4),
    TIMES("*", 5),
    DIVIDE("/", 5),
    POWER("^", 6);

    private final String sign;
    private final int binding;

    Operator(String sign, int binding) {
        this.sign = sign;
        this.binding = binding;
    }

    public String sign() {
        return sign;
    }

    public int binding() {
        return binding;
    }

    public boolean compares() {
        return binding == EQUAL.binding;
    }

    double calculate(double left, double right) {
        return switch (this) {
            case PLUS -> left + right;
            case MINUS -> left - right;
            case TIMES -> left * right;
            case DIVIDE -> left / right;
            default -> Math.pow(left, right);
        };
    }

    boolean compare(double left, double right) {
        return switch (this) {
            case EQUAL -> Slack.equal(left, right);
            case UNEQUAL -> !Slack.equal(left, right);
            case AT_MOST -> Slack.atMost(left, right);
            case AT_LEAST -> Slack.atLeast(left, right);
            case BELOW -> Slack.below(left, right);
            default -> Slack.above(left, right);
        };
    }
}
