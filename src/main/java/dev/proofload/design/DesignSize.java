package dev.proofload.design;

import dev.proofload.text.Allowance;
import dev.proofload.text.Document;
import dev.proofload.text.Limits;
import dev.proofload.text.Node;
import dev.proofload.text.Problem;
import dev.proofload.text.ProblemException;
import dev.proofload.text.Spelling;
import java.util.List;

/** Refuses a design that is too large to check, before any work is spent on it. */
final class DesignSize {
    /** The least that checking an element takes, so that nothing is refused which would fit. */
    private static final int BYTES_AN_ELEMENT = 4000;

    private long values;
    private long characters;

    private DesignSize() {}

    /** The document itself, or a broken one in its place. */
    static Document bounded(Document document) {
        return bounded(document, Limits.HEAP);
    }

    static Document bounded(Document document, long heap) {
        if (document.root() instanceof Node.Mapping root && root.get("elements") instanceof Node.Sequence elements) {
            try {
                countElements(elements, heap);
                measure(elements.items());
            } catch (ProblemException e) {
                String name = root.text("design");
                return new Document(name == null ? document.name() : name, null, e.problems());
            }
        }
        return document;
    }

    private static void countElements(Node.Sequence elements, long heap) {
        long count = 0;
        for (Node element : elements.items()) {
            count += Math.max(1, loadCases(element).size());
        }
        if (count > Limits.ELEMENTS || count * BYTES_AN_ELEMENT > heap) {
            String counted = Limits.figure(count) + " elements and load cases";
            throw Limits.exceeded(
                    elements.location(),
                    count > Limits.ELEMENTS
                            ? "the design has " + counted + ", and the limit is " + Limits.figure(Limits.ELEMENTS)
                                    + "; split it"
                            : Limits.beyondHeap("a design of " + counted));
        }
    }

    /** Each load case is read with all the fields of its element. */
    private static void measure(List<Node> elements) {
        var allowance = new Allowance("the design, with each element repeated for its load cases,");
        for (int i = 0; i < elements.size(); i++) {
            var shared = new DesignSize();
            var own = new DesignSize();
            List<Node> cases = loadCases(elements.get(i));
            shared.addFields(elements.get(i), i, true);
            for (Node loadCase : cases) {
                own.addFields(loadCase, i, true);
            }
            int times = Math.max(1, cases.size());
            allowance.add(
                    times * shared.values + own.values,
                    times * shared.characters + own.characters,
                    elements.get(i).location());
        }
    }

    private static List<Node> loadCases(Node element) {
        return element instanceof Node.Mapping fields && fields.get("loadCases") instanceof Node.Sequence cases
                ? cases.items()
                : List.of();
    }

    private void addFields(Node node, int element, boolean analysed) {
        if (node instanceof Node.Mapping fields) {
            for (var field : fields.entries().entrySet()) {
                String name = field.getKey();
                if (!name.equals("loadCases")) {
                    characters += name.length();
                    add(field.getValue(), name, element, analysed && !name.equals("metadata"));
                }
            }
        }
    }

    private void add(Node node, String name, int element, boolean analysed) {
        values++;
        if (node instanceof Node.Scalar scalar) {
            characters += scalar.text().length();
        } else if (node instanceof Node.Sequence list) {
            if (analysed && list.items().size() > Limits.LIST_ITEMS) {
                String message = Spelling.quote(name) + " has "
                        + Limits.figure(list.items().size()) + " items, and the limit is "
                        + Limits.figure(Limits.LIST_ITEMS) + "; combine some, or split the element";
                throw new ProblemException(
                        new Problem("too-large", message, "elements." + (element + 1), list.location()));
            }
            list.items().forEach(item -> add(item, name, element, analysed));
        } else {
            addFields(node, element, analysed);
        }
    }
}
