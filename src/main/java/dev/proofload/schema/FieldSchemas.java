package dev.proofload.schema;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.proofload.fields.Declaration;
import dev.proofload.fields.Member;
import dev.proofload.reference.KindReference;
import dev.proofload.tables.Tables;
import dev.proofload.units.Measure;
import java.math.BigDecimal;
import java.util.List;

/** The schemas of declared fields. */
final class FieldSchemas {
    static final String MATERIAL = "material";

    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private final Tables tables;

    FieldSchemas(Tables tables) {
        this.tables = tables;
    }

    static ObjectNode reference(String definition) {
        return JSON.objectNode().put("$ref", "#/definitions/" + definition);
    }

    /** An editor takes a name such as {@code 1042} for a number. */
    static ObjectNode text(String description) {
        ObjectNode text = JSON.objectNode().put("description", description);
        text.putArray("type").add("string").add("number");
        return text;
    }

    static ObjectNode closed(ObjectNode properties) {
        return JSON.objectNode()
                .put("type", "object")
                .put("additionalProperties", false)
                .set("properties", properties);
    }

    static ObjectNode requiring(Declaration declaration, ObjectNode schema) {
        declaration.members().values().stream()
                .filter(Member::required)
                .forEach(member -> schema.withArrayProperty("required").add(member.name()));
        return schema;
    }

    ObjectNode properties(Declaration declaration) {
        ObjectNode properties = JSON.objectNode();
        declaration.members().forEach((name, member) -> properties.set(name, field(member, declaration)));
        return properties;
    }

    private ObjectNode field(Member member, Declaration parent) {
        ObjectNode field = JSON.objectNode().put("description", KindReference.summary(member, parent, tables));
        switch (member.sort()) {
            case NAMED -> field.putArray("allOf").add(reference(MATERIAL));
            // A load case merges into a block, so none of its fields is required; a list is replaced whole.
            case BLOCK -> field.setAll(closed(properties(member.block())));
            case LIST ->
                field.put("type", "array").set("items", requiring(member.block(), closed(properties(member.block()))));
            case FLAG -> field.putArray("enum").add(true).add(false).add("yes").add("no");
            case NUMBER, WHOLE_NUMBER -> number(member, field);
            default -> choices(member.choices(tables), field);
        }
        return field;
    }

    private static void number(Member member, ObjectNode field) {
        field.putArray("type").add("string").add("number");
        if (member.measure() != Measure.NUMBER) {
            // These bind only numbers: without a unit, nothing but 0 will do.
            field.put("minimum", 0).put("maximum", 0);
        }
    }

    private static void choices(List<String> choices, ObjectNode field) {
        if (choices.isEmpty()) {
            field.putArray("type").add("string").add("number");
            return;
        }
        ArrayNode allowed = field.putArray("enum");
        for (String choice : choices) {
            allowed.add(choice);
            if (choice.matches("\\d+(\\.\\d+)?")) {
                allowed.add(new BigDecimal(choice));
            }
        }
    }
}
