package dev.proofload.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Designs of one shell. By UG-27(c)(1) it needs 250 × 24 / (20,000 × 0.85 − 0.6 × 250) = 0.35608 in, so the walls here
 * have the utilizations 0.7122, 0.5697 and 1.1395.
 */
public final class Shells {
    public static final String PASSING = "1/2 in";
    public static final String THICKER = "5/8 in";
    public static final String FAILING = "5/16 in";
    public static final String RULE = "asme-viii-1/ug-27c1";

    private Shells() {}

    /** A name that no other test has. */
    public static String newName() {
        return "PV-" + UUID.randomUUID();
    }

    /** One line of JSON, so that several make JSON Lines. */
    public static String design(String name, String revision, String thickness) {
        ObjectNode design = Api.JSON.createObjectNode().put("design", name).put("revision", revision);
        design.putArray("standards").add("asme-viii-1");
        design.putArray("elements").add(shell("shell", thickness));
        return design + "\n";
    }

    /** One design of many passing shells. */
    public static String many(String name, int shells) {
        ObjectNode design = Api.JSON.createObjectNode().put("design", name).put("revision", "A");
        design.putArray("standards").add("asme-viii-1");
        ArrayNode elements = design.putArray("elements");
        IntStream.range(0, shells).forEach(i -> elements.add(shell("shell-" + i, PASSING)));
        return design + "\n";
    }

    public static ObjectNode shell(String id, String thickness) {
        ObjectNode shell = Api.JSON
                .createObjectNode()
                .put("id", id)
                .put("kind", "vessel-shell")
                .put("insideDiameter", "48 in")
                .put("thickness", thickness)
                .put("jointEfficiency", 0.85)
                .put("designPressure", "250 psi");
        shell.putObject("material").put("allowableStress", "20 ksi");
        return shell;
    }

    /** Designs named {@code prefix0} and on, of which every tenth fails, starting with the tenth. */
    public static String batch(String prefix, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> design(prefix + i, "A", i % 10 == 9 ? FAILING : PASSING))
                .collect(Collectors.joining());
    }

    /** A waiver of the failing wall, for the input that a gate's answer was about. */
    public static ObjectNode waiver(JsonNode gate) {
        return gate.<ObjectNode>deepCopy()
                .retain("design", "revision", "inputDigest")
                .put("element", "shell")
                .put("rule", RULE)
                .put("why", "A burst test shows the margin.")
                .put("until", "2999-12-31")
                .put("maxUtilization", 1.15);
    }
}
