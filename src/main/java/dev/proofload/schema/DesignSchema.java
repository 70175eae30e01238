package dev.proofload.schema;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.proofload.check.Checker;
import dev.proofload.design.CommonFields;
import dev.proofload.design.ElementKind;
import dev.proofload.design.Material;
import dev.proofload.kinds.Kinds;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * A JSON Schema for editors, in draft 7, which they all read. It offers and checks names and choices; units and ranges
 * are left to {@code check}.
 */
public final class DesignSchema {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private final Collection<ElementKind> kinds;
    private final FieldSchemas fields;
    private final List<String> packs;
    private final List<String> materials;

    private DesignSchema(Checker checker) {
        kinds = Kinds.all().values();
        fields = new FieldSchemas(checker.rules().packs().tables());
        materials = checker.materials().names();
        packs = checker.rules().packs().packs().values().stream()
                .flatMap(pack -> Stream.concat(
                        Stream.of(pack.name()), pack.editions().stream().map(edition -> pack.name() + "@" + edition)))
                .toList();
    }

    /** With the packs, materials and tables of this rule set. */
    public static ObjectNode of(Checker checker) {
        return new DesignSchema(checker).root();
    }

    private ObjectNode root() {
        ObjectNode root = JSON.objectNode()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "Proofload design file");
        root.putObject("if").put("type", "array");
        root.putObject("then").set("items", FieldSchemas.reference("design"));
        root.set("else", FieldSchemas.reference("design"));
        ObjectNode definitions = root.putObject("definitions");
        definitions.set("design", design());
        definitions.set(FieldSchemas.MATERIAL, material());
        definitions.set("element", element());
        kinds.forEach(kind -> definitions.set(kind.name(), kind(kind)));
        return root;
    }

    private ObjectNode design() {
        ObjectNode properties = JSON.objectNode();
        properties.set("design", FieldSchemas.text("Part or document number; default: the file's name"));
        properties.set("revision", FieldSchemas.text("The design's revision"));
        properties.set("title", FieldSchemas.text("The design's title"));
        ObjectNode standards =
                properties.putObject("standards").put("description", "Packs of rules; default: every default pack");
        standards.putArray("type").add("array").add("string");
        standards.set("items", suggesting(packs));
        properties
                .putObject("materials")
                .put("description", "Materials local to this design, by name")
                .put("type", "object")
                .set("additionalProperties", FieldSchemas.reference(FieldSchemas.MATERIAL));
        properties
                .putObject("elements")
                .put("description", "What is to be checked")
                .put("type", "array")
                .put("minItems", 1)
                .set("items", FieldSchemas.reference("element"));
        properties.set("metadata", metadata());
        ObjectNode design = FieldSchemas.closed(properties);
        design.putArray("required").add("elements");
        return design;
    }

    private static ObjectNode metadata() {
        return JSON.objectNode().put("description", "Free; returned untouched, and readable by rules");
    }

    /** Any name, with these offered. */
    private static ObjectNode suggesting(List<String> names) {
        ObjectNode name = JSON.objectNode();
        name.putArray("type").add("string").add("number");
        names.forEach(name.putArray("examples")::add);
        return name;
    }

    private ObjectNode material() {
        ObjectNode properties = JSON.objectNode();
        properties.set("base", suggesting(materials).put("description", "The material on which this one builds"));
        properties.setAll(fields.properties(Material.DECLARATION));
        ObjectNode material = JSON.objectNode();
        material.putArray("anyOf").add(suggesting(materials)).add(FieldSchemas.closed(properties));
        return material;
    }

    private ObjectNode element() {
        ObjectNode element = JSON.objectNode().put("type", "object");
        element.putArray("required").add("id").add("kind");
        ObjectNode properties = element.putObject("properties");
        properties.set("id", FieldSchemas.text("A name for the element, unique in its design"));
        ArrayNode names = properties
                .putObject("kind")
                .put("description", "What the element is")
                .putArray("enum");
        ArrayNode branches = element.putArray("allOf");
        for (ElementKind kind : kinds) {
            names.add(kind.name());
            ObjectNode branch = branches.addObject();
            ObjectNode condition = branch.putObject("if");
            condition.putArray("required").add("kind");
            condition.putObject("properties").putObject("kind").put("const", kind.name());
            branch.set("then", FieldSchemas.reference(kind.name()));
        }
        return element;
    }

    private ObjectNode kind(ElementKind kind) {
        ObjectNode properties = fields.properties(kind.fields());
        properties.setAll(fields.properties(CommonFields.DECLARATION));
        properties.set("metadata", metadata());
        ObjectNode loadCases = loadCases(kind, properties);
        properties.put("id", true).put("kind", true).set("loadCases", loadCases);
        ObjectNode schema = FieldSchemas.closed(properties).put("description", kind.about());
        // With load cases, a required field may stand in each of them instead.
        schema.putObject("if").putArray("required").add("loadCases");
        schema.set("else", FieldSchemas.requiring(kind.fields(), JSON.objectNode()));
        return schema;
    }

    private static ObjectNode loadCases(ElementKind kind, ObjectNode elementFields) {
        ObjectNode properties = JSON.objectNode();
        properties.set("name", FieldSchemas.text("A name for the load case"));
        elementFields
                .fieldNames()
                .forEachRemaining(
                        field -> properties.set(field, FieldSchemas.reference(kind.name() + "/properties/" + field)));
        ObjectNode loadCase = FieldSchemas.closed(properties);
        loadCase.putArray("required").add("name");
        return JSON.objectNode()
                .put("description", "Each replaces fields of the element, and is checked by itself")
                .put("type", "array")
                .put("minItems", 1)
                .set("items", loadCase);
    }
}
