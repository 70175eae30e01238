package dev.proofload.check;

import dev.proofload.Fixtures;
import dev.proofload.design.CommonFields;
import dev.proofload.design.ElementKind;
import dev.proofload.fields.Declaration;
import dev.proofload.fields.Member;
import dev.proofload.input.Inputs;
import dev.proofload.kinds.Kinds;
import dev.proofload.result.DesignResult;
import dev.proofload.text.Document;
import dev.proofload.text.Location;
import dev.proofload.text.Node;
import dev.proofload.units.Measure;
import dev.proofload.units.Quantities;
import dev.proofload.units.UnitSystem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** The elements of all worked examples, as material for property tests. */
final class Samples {
    static final Location NOWHERE = new Location("sample", 1);

    /** One element without load cases, in the design that it came from. */
    record Sample(ElementKind kind, Node.Mapping design, Node.Mapping element) {
        Sample with(Node.Mapping changed) {
            return new Sample(kind, design, changed);
        }

        Document document() {
            return new Document(
                    "sample", design.with("elements", new Node.Sequence(List.of(element), NOWHERE)), List.of());
        }

        DesignResult check() {
            return Fixtures.CHECKER.check(document());
        }
    }

    static final List<Sample> ALL = read();

    private Samples() {}

    private static List<Sample> read() {
        var samples = new ArrayList<Sample>();
        for (Path file : Inputs.filesIn(Fixtures.home().resolve("test-cases"))) {
            Inputs.read(file, testCase -> {
                var design = (Node.Mapping) ((Node.Mapping) testCase.root()).get("design");
                for (Node item : ((Node.Sequence) design.get("elements")).items()) {
                    Node.Mapping element = ((Node.Mapping) item).without(List.of("loadCases"));
                    samples.add(new Sample(Kinds.all().get(element.text("kind")), design, element));
                }
            });
        }
        return samples.stream()
                .filter(sample -> sample.check().errors().isEmpty())
                .toList();
    }

    static List<Sample> of(String kind) {
        return ALL.stream().filter(sample -> sample.kind().name().equals(kind)).toList();
    }

    static Node.Scalar scalar(String text) {
        return new Node.Scalar(text, Node.Form.TEXT, NOWHERE);
    }

    static String typed(double value, Measure measure, UnitSystem system) {
        return measure.unit(system).fromSi(value) + " " + measure.unit(system).symbol();
    }

    /** The element with each number that it states rewritten, at any depth. */
    static Sample rewrite(Sample sample, BiFunction<Member, Double, String> change) {
        return sample.with(
                rewrite(rewrite(sample.element(), sample.kind().fields(), change), CommonFields.DECLARATION, change));
    }

    private static Node.Mapping rewrite(
            Node.Mapping node, Declaration declaration, BiFunction<Member, Double, String> change) {
        Node.Mapping result = node;
        for (Member member : declaration.members().values()) {
            Node value = node.get(member.name());
            if (value instanceof Node.Scalar number && member.sort() == Member.Sort.NUMBER) {
                result = result.with(
                        member.name(),
                        scalar(change.apply(
                                member,
                                Quantities.parse(number.text(), member.measure().dimension()))));
            } else if (value instanceof Node.Mapping block) {
                result = result.with(member.name(), rewrite(block, member.block(), change));
            } else if (value instanceof Node.Sequence list) {
                List<Node> items = list.items().stream()
                        .<Node>map(item -> rewrite((Node.Mapping) item, member.block(), change))
                        .toList();
                result = result.with(member.name(), new Node.Sequence(items, NOWHERE));
            }
        }
        return result;
    }
}
