package dev.proofload.units;

/** Comparisons under which equality holds whatever units the two sides came in. NaN satisfies none of them. */
public final class Slack {
    public static final double RELATIVE = 1e-9;

    private Slack() {}

    public static boolean atMost(double value, double limit) {
        return value <= limit || equal(value, limit);
    }

    public static boolean atLeast(double value, double limit) {
        return atMost(limit, value);
    }

    public static boolean below(double value, double limit) {
        return value < limit && !equal(value, limit);
    }

    public static boolean above(double value, double limit) {
        return below(limit, value);
    }

    public static boolean within(double value, double least, double most) {
        return atLeast(value, least) && atMost(value, most);
    }

    public static boolean equal(double one, double other) {
        return one == other || Math.abs(one - other) <= RELATIVE * Math.min(Math.abs(one), Math.abs(other));
    }
}
