package dev.proofload.rules;

import dev.proofload.formula.FormulaParser;
import dev.proofload.formula.Frame;
import dev.proofload.formula.Scope;
import dev.proofload.formula.Term;
import dev.proofload.units.Datum;
import dev.proofload.units.UnitSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A rule's text, with formulas in braces whose values are put in. There is one more piece than there are terms. */
record Message(List<String> pieces, List<Term> terms) {
    static final Message NONE = new Message(List.of(""), List.of());

    private static final Pattern BRACES = Pattern.compile("\\{([^{}]*)}");

    static Message parse(String text, Scope scope) {
        var terms = new ArrayList<Term>();
        BRACES.matcher(text).results().forEach(found -> terms.add(FormulaParser.parse(found.group(1), scope)));
        return new Message(List.of(BRACES.split(text, -1)), terms);
    }

    String in(Frame frame, UnitSystem system) {
        var text = new StringBuilder(pieces.get(0));
        for (int i = 0; i < terms.size(); i++) {
            Datum value = terms.get(i).type().datum(terms.get(i).evaluate(frame));
            text.append(value == null ? "unknown" : value.format(system)).append(pieces.get(i + 1));
        }
        return text.toString();
    }
}
