package dev.proofload.sizing;

import dev.proofload.design.ElementKind;
import dev.proofload.design.LoadCases;
import dev.proofload.kinds.Kinds;
import dev.proofload.text.Document;
import dev.proofload.text.Node;
import dev.proofload.text.ProblemException;
import dev.proofload.text.Spelling;
import dev.proofload.units.Measure;
import dev.proofload.units.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes copies of a design with one field of one element changed, in every load case or in the one that was named. A
 * load that acts in opposite senses in two load cases goes on doing so, since the reversed one may be what governs.
 */
final class Variants {
    private static final String ELEMENTS = "elements";
    private static final String LOAD_CASES = "loadCases";
    private static final List<String> IDENTITY = List.of("id", "kind");

    private final Document document;
    private final Node.Mapping element;
    private final Variable variable;
    private final Unit unit;

    /** Each load case merged with the element; without load cases, the element alone. */
    private final List<Node.Mapping> cases = new ArrayList<>();

    private final List<Node.Mapping> varied;
    private final @Nullable Double given;

    Variants(Document document, Node.Mapping element, Question question) {
        this.document = document;
        this.element = element;
        ElementKind kind = Objects.requireNonNull(kindOf(element));
        variable = Variable.of(kind, question.field());
        unit = variable.member().measure().unit(question.units());
        if (element.get(LOAD_CASES) instanceof Node.Sequence list) {
            Node.Mapping shared = element.without(List.of(LOAD_CASES));
            mappings(list).forEach(each -> cases.add(LoadCases.merge(shared, each, kind.fields())));
        } else {
            cases.add(element);
        }
        varied = chosen(question.loadCase()).stream()
                .filter(each -> variable.setIn(each, "0") != null)
                .toList();
        if (varied.isEmpty()) {
            String holder = variable.path().replaceFirst("\\.[^.]*$", "");
            throw ProblemException.usage("--vary: the element has no " + Spelling.quote(holder) + "; add it first");
        }
        given = varied.stream()
                .map(variable::valueIn)
                .filter(Objects::nonNull)
                .max(Comparator.comparingDouble(Math::abs))
                .orElse(null);
    }

    static List<Node.Mapping> elementsOf(Document document) {
        return document.root() instanceof Node.Mapping root && root.get(ELEMENTS) instanceof Node.Sequence list
                ? mappings(list)
                : List.of();
    }

    static @Nullable ElementKind kindOf(Node.Mapping element) {
        String name = Objects.toString(element.text("kind"), "");
        return Kinds.all().get(name.strip().toLowerCase(Locale.ROOT).replace(' ', '-'));
    }

    private static List<Node.Mapping> mappings(Node.Sequence list) {
        return list.items().stream()
                .filter(Node.Mapping.class::isInstance)
                .map(Node.Mapping.class::cast)
                .toList();
    }

    private List<Node.Mapping> chosen(@Nullable String loadCase) {
        if (loadCase == null) {
            return cases;
        }
        List<String> names = element.get(LOAD_CASES) == null
                ? List.of()
                : cases.stream()
                        .map(each -> Objects.toString(each.text("name"), ""))
                        .toList();
        if (!names.contains(loadCase)) {
            throw ProblemException.usage("--load-case: the element has no load case " + Spelling.quote(loadCase) + "; "
                    + Spelling.remedy(loadCase, names));
        }
        return List.of(cases.get(names.indexOf(loadCase)));
    }

    Variable variable() {
        return variable;
    }

    /** The value in the file, in coherent SI; of several, the one furthest from zero. */
    @Nullable
    Double given() {
        return given;
    }

    /** What the reader must know about how the field was varied. */
    List<String> notes() {
        var notes = new ArrayList<String>();
        if (varied.stream().map(variable::valueIn).distinct().count() > 1) {
            notes.add("The load cases differ in `" + variable.path() + "`; the value was put into each of them"
                    + (varied.stream().anyMatch(this::reversed) ? ", keeping the sign that it has there" : "")
                    + ". Use --load-case to vary it in one alone.");
        }
        String block = variable.path().replaceFirst("[^.]*$", "");
        if (!block.isEmpty() && variable.member().measure() == Measure.LENGTH) {
            List<String> fixed = List.of("area", "ix", "iy", "sx", "sy", "zx", "zy", "rx", "ry", "j", "cw").stream()
                    .filter(name -> varied.stream().anyMatch(each -> each.find(block + name) != null))
                    .filter(name -> !variable.path().equals(block + name))
                    .toList();
            if (!fixed.isEmpty()) {
                notes.add("The section gives " + Spelling.series(fixed, "and") + ", which did not follow `"
                        + variable.path() + "`. Remove them to size the shape itself.");
            }
        }
        return notes;
    }

    private boolean reversed(Node.Mapping fields) {
        Double own = variable.valueIn(fields);
        return own != null && given != null && own * given < 0;
    }

    /** The design with the field at this number of the unit in which results are shown. */
    Document at(BigDecimal number) {
        var changed = new ArrayList<Node.Mapping>();
        for (Node.Mapping each : cases) {
            String text = (reversed(each) ? number.negate() : number).toPlainString() + " " + unit.symbol();
            changed.add(varied.contains(each) ? Objects.requireNonNull(variable.setIn(each, text.strip())) : each);
        }
        Node.Mapping replacement =
                element.get(LOAD_CASES) instanceof Node.Sequence ? spelledOut(changed) : changed.get(0);
        var root = (Node.Mapping) Objects.requireNonNull(document.root());
        var list = (Node.Sequence) Objects.requireNonNull(root.get(ELEMENTS));
        List<Node> elements = list.items().stream()
                .map(item -> item.equals(element) ? replacement : item)
                .toList();
        return new Document(
                document.name(),
                root.with(ELEMENTS, new Node.Sequence(elements, list.location())),
                document.problems());
    }

    /** An element whose load cases each hold all their fields. */
    private Node.Mapping spelledOut(List<Node.Mapping> loadCases) {
        List<String> fields = element.entries().keySet().stream()
                .filter(field -> !IDENTITY.contains(field))
                .toList();
        List<Node> items =
                loadCases.stream().<Node>map(each -> each.without(IDENTITY)).toList();
        return element.without(fields).with(LOAD_CASES, new Node.Sequence(items, element.location()));
    }
}
