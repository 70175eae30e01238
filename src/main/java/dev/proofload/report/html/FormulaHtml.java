package dev.proofload.report.html;

import dev.proofload.formula.Operator;
import dev.proofload.formula.Shown;
import dev.proofload.report.markup.Markup;
import dev.proofload.report.markup.Typography;
import dev.proofload.units.Datum;
import dev.proofload.units.Quantity;
import dev.proofload.units.UnitSystem;
import java.util.List;
import java.util.Set;

/**
 * Typesets a formula with the classes of {@link Stylesheets#FRAGMENTS}. The outermost divisions are stacked, and those
 * within a fraction or an exponent keep a slash. So a piece is one or two lines high, and its brackets are sized
 * without measuring it.
 */
public final class FormulaHtml {
    private static final Set<String> IN_WORDS = Set.of("if", "lookup", "interpolate", "given");

    private final Markup out;
    private final UnitSystem units;
    private final String times;

    /** A sign that is drawn to the height of what it encloses. */
    private enum Fence {
        OPEN("(", "M6 1 Q-2 16 6 31"),
        CLOSE(")", "M1 1 Q9 16 1 31"),
        BAR("|", "M3.5 1 L3.5 31");

        private final String sign;
        private final String outline;

        Fence(String sign, String outline) {
            this.sign = sign;
            this.outline = outline;
        }
    }

    private FormulaHtml(Markup out, UnitSystem units, String times) {
        this.out = out;
        this.units = units;
        this.times = times;
    }

    /** One {@code span}. */
    public static String of(Shown formula, UnitSystem units) {
        return of(formula, false, units);
    }

    /** As a link in a chain of equals signs, where a choice needs brackets. */
    static String ofLink(Shown formula, UnitSystem units) {
        return of(formula, formula instanceof Shown.Call call && call.function().equals("if"), units);
    }

    private static String of(Shown formula, boolean brackets, UnitSystem units) {
        var out = new Markup().open("span.math");
        var writer = new FormulaHtml(out, units, holdsValue(formula) ? " × " : "\u2009·\u2009");
        if (brackets) {
            writer.operand(formula, true, true);
        } else {
            writer.write(formula, true);
        }
        return out.close().toString();
    }

    private void write(Shown shown, boolean stack) {
        if (shown instanceof Shown.Name name) {
            Symbols.write(name.name(), out);
        } else if (shown instanceof Shown.Written written) {
            constant(written.text());
        } else if (shown instanceof Shown.Value value) {
            Datum datum = value.datum();
            out.text(datum == null ? "?" : Typography.datum(datum, units));
        } else if (shown instanceof Shown.Prefix prefix) {
            out.text(prefix.sign().equals("-") ? "−" : "not ");
            operand(prefix.operand(), prefix.brackets(), stack);
        } else if (shown instanceof Shown.Infix infix) {
            infix(infix, stack);
        } else {
            call((Shown.Call) shown, stack);
        }
    }

    private void constant(String text) {
        if (text.equals("pi")) {
            out.element("var", "π");
        } else if (text.matches("[-\\d.].*")) {
            out.text(Typography.unit(text).replace(' ', '\u00a0'));
        } else {
            out.element("span.math-word", text.replaceFirst("^'(.*)'$", "‘$1’"));
        }
    }

    private void infix(Shown.Infix infix, boolean stack) {
        Operator operator = infix.operator();
        if (operator.compares() && infix.right().equals(new Shown.Written("null"))) {
            operand(infix.left(), infix.bracketsLeft(), stack);
            out.element("span.math-word", operator == Operator.EQUAL ? " is not given" : " is given");
        } else if (operator == Operator.DIVIDE && stack) {
            out.open("span.math-fraction").open("span.math-over");
            write(infix.left(), false);
            out.close().open("span.math-under");
            write(infix.right(), false);
            out.close().close();
        } else if (operator == Operator.POWER) {
            boolean raisedBase = tall(infix.left(), stack);
            operand(infix.left(), infix.bracketsLeft() || hasPowerOfTen(infix.left()), stack);
            out.open(raisedBase ? "sup.math-high" : "sup");
            write(infix.right(), false);
            out.close();
        } else {
            // A reader could take a/b·c for a/(b·c).
            boolean slashed = !stack && operator.binding() == Operator.TIMES.binding() && divides(infix.left());
            operand(infix.left(), infix.bracketsLeft() || slashed, stack);
            out.text(sign(infix));
            boolean compound = operator == Operator.DIVIDE && hasPowerOfTen(infix.right());
            operand(infix.right(), infix.bracketsRight() || compound, stack);
        }
    }

    private String sign(Shown.Infix infix) {

        return switch (infix.operator()) {
            case OR -> " or ";
            case AND -> " and ";
            case EQUAL -> " = ";
            case UNEQUAL -> " ≠ ";
            case AT_MOST -> " ≤ ";
            case AT_LEAST -> " ≥ ";
            case MINUS -> " − ";
            case TIMES -> times;
            default -> " " + infix.operator().sign() + " ";
        };
    }

    private void operand(Shown shown, boolean brackets, boolean stack) {
        if (brackets || inWords(shown)) {
            enclose(List.of(shown), Fence.OPEN, Fence.CLOSE, stack);
        } else {
            write(shown, stack);
        }
    }

    private void call(Shown.Call call, boolean stack) {
        List<Shown> arguments = call.arguments();
        switch (call.function()) {
            case "sqrt" -> root(arguments.get(0), stack);
            case "abs" -> enclose(arguments, Fence.BAR, Fence.BAR, stack);
            case "given" -> out.element("span.math-word", "as given");
            case "if" -> {
                operand(arguments.get(1), false, stack);
                phrase(" if ", arguments.get(0), stack);
                out.element("span.math-word", ", otherwise ");
                write(arguments.get(2), stack);
            }
            case "lookup", "interpolate" -> lookup(call, stack);
            default -> {
                out.text(call.function());
                enclose(arguments, Fence.OPEN, Fence.CLOSE, stack);
            }
        }
    }

    /** The arguments are the table, the column, the axis and the place on it if interpolated, and any condition. */
    private void lookup(Shown.Call call, boolean stack) {
        List<Shown> arguments = call.arguments();
        out.element("span.math-word", "column ");
        write(arguments.get(1), stack);
        phrase(" of the table ", arguments.get(0), stack);
        int next = 2;
        if (call.function().equals("interpolate")) {
            phrase(", interpolated in ", arguments.get(next++), stack);
            phrase(" at ", arguments.get(next++), stack);
        }
        if (next < arguments.size()) {
            phrase(", where ", arguments.get(next), stack);
        }
    }

    private void phrase(String words, Shown shown, boolean stack) {
        out.element("span.math-word", words);
        operand(shown, false, stack);
    }

    private void root(Shown radicand, boolean stack) {
        boolean tall = tall(radicand, stack);
        out.open(tall ? "span.math-root.math-tall" : "span.math-root");
        drawn("svg", 9, tall ? 34 : 15, tall ? "M0 21 L2 19 L5 33 L8.8 0.4" : "M0 9 L2 8 L4.6 14 L8.8 0.4", "√");
        out.open("span.math-radicand");
        write(radicand, stack);
        out.close().close();
    }

    private void enclose(List<Shown> items, Fence before, Fence after, boolean stack) {
        boolean tall = items.stream().anyMatch(item -> tall(item, stack));
        if (tall) {
            out.open("span.math-fenced");
        }
        fence(before, tall);
        for (int i = 0; i < items.size(); i++) {
            out.text(i == 0 ? "" : ", ");
            if (items.size() > 1) {
                operand(items.get(i), false, stack);
            } else {
                write(items.get(i), stack);
            }
        }
        fence(after, tall);
        if (tall) {
            out.close();
        }
    }

    private void fence(Fence fence, boolean tall) {
        if (tall) {
            drawn("svg.math-fence", 7, 32, fence.outline, fence.sign);
        } else {
            out.text(fence.sign);
        }
    }

    private void drawn(String tag, int width, int height, String outline, String meaning) {
        String box = "0 0 " + width + " " + height;
        out.open(tag, "width", "" + width, "height", "" + height, "viewBox", box, "role", "img", "aria-label", meaning)
                .empty("path", "d", outline, "fill", "none", "stroke", "currentColor", "stroke-width", "0.9")
                .close();
    }

    private boolean hasPowerOfTen(Shown shown) {
        return shown instanceof Shown.Value value
                && value.datum() instanceof Quantity quantity
                && Typography.number(quantity.in(units)).contains("×");
    }

    private static boolean inWords(Shown shown) {
        return shown instanceof Shown.Call call && IN_WORDS.contains(call.function());
    }

    private static boolean divides(Shown shown) {
        return shown instanceof Shown.Infix infix
                && (infix.operator() == Operator.DIVIDE
                        || (infix.operator() == Operator.TIMES && divides(infix.right())));
    }

    private static boolean tall(Shown shown, boolean stack) {
        if (shown instanceof Shown.Infix infix && infix.operator() == Operator.POWER) {
            return tall(infix.left(), stack);
        }
        boolean fraction = shown instanceof Shown.Infix infix && infix.operator() == Operator.DIVIDE;
        return stack && (fraction || parts(shown).stream().anyMatch(part -> tall(part, true)));
    }

    private static boolean holdsValue(Shown shown) {
        return shown instanceof Shown.Value || parts(shown).stream().anyMatch(FormulaHtml::holdsValue);
    }

    private static List<Shown> parts(Shown shown) {
        if (shown instanceof Shown.Infix infix) {
            return List.of(infix.left(), infix.right());
        }
        if (shown instanceof Shown.Prefix prefix) {
            return List.of(prefix.operand());
        }
        return shown instanceof Shown.Call call ? call.arguments() : List.of();
    }
}
