package dev.proofload.text;

import java.util.Locale;

/** The bounds on what users hand in. docs/limits.md states them, and a test keeps the two alike. */
public final class Limits {
    /** In one design, each load case counting as one. */
    public static final int ELEMENTS = 100_000;

    /** Single values, lists and blocks in one design. */
    public static final int DESIGN_VALUES = 10_000_000;

    /** In the names and values of one design, and in one line of a file. */
    public static final int DESIGN_CHARACTERS = 100_000_000;

    public static final int VALUE_CHARACTERS = 1_000_000;
    public static final int NAME_CHARACTERS = 1000;
    public static final int NESTING = 50;

    /** What aliases may add to a YAML document, beyond one value for each character that stands before them. */
    public static final int ALIASED_VALUES = 1_000_000;

    /** In a list inside an element, other than its load cases. */
    public static final int LIST_ITEMS = 1000;

    /** Reported for one design. */
    public static final int ERRORS = 1000;

    /** Of one design in a table: each element may have a row that its load cases share. */
    public static final int DESIGN_ROWS = 2 * ELEMENTS;

    public static final int ROW_CELLS = 16_384;
    public static final int ROW_CHARACTERS = 2_000_000;

    public static final int WORKBOOK_SHEETS = 2000;
    public static final int WORKBOOK_MERGES = 500_000;
    public static final int WORKBOOK_MB = 1024;

    /** For the parts that stay in memory: texts, styles and the list of sheets. */
    public static final int WORKBOOK_KEPT_MB = 32;

    /** Real workbooks expand 5 to 30 times. */
    public static final int WORKBOOK_TIMES = 200;

    public static final int WORKBOOK_ROW_MB = 2;

    /** Also of a unit by itself. */
    public static final int QUANTITY_CHARACTERS = 100;

    public static final int FORMULA_CHARACTERS = 2000;
    public static final int FORMULA_NESTING = 60;

    /** Numbers, names and signs that {@code in} repeats, as it compares its left side with each choice. */
    public static final int FORMULA_REPEATS = 10_000;

    /** Of brackets in a rule file. */
    public static final int RULE_NESTING = 40;

    /** Rules that each read what the one before derives. */
    public static final int RULE_CHAIN = 100;

    public static final int DECISION_ROWS = 10_000;
    public static final int DECISION_COLUMNS = 200;
    public static final int DECISION_MB = 16;

    /** The bytes that this JVM may use. */
    public static final long HEAP = Runtime.getRuntime().maxMemory();

    private Limits() {}

    public static String figure(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    public static ProblemException exceeded(Location location, String message) {
        return new ProblemException(Problem.at(location, "too-large", message));
    }

    /** The cause and the remedy, for something within the limits that the heap at hand cannot hold. */
    public static String beyondHeap(String what) {
        long megabytes = HEAP >> 20;
        return what + " needs more memory than the " + megabytes + " MB that Java may use; allow more, as with"
                + " PROOFLOAD_JAVA_OPTIONS=-Xmx" + (megabytes / 256 + 2) + "g, or split the design";
    }
}
