package dev.proofload.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.net.http.HttpRequest;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A server's OpenAPI description, to hold its answers against. */
final class Description {
    private final JsonNode api;
    private final Map<JsonNode, JsonSchema> schemas = new ConcurrentHashMap<>();

    Description(JsonNode api) {
        this.api = api;
    }

    void verify(Api.Reply reply) {
        HttpRequest request = reply.response().request();
        JsonNode responses = operation(request).path("responses");
        JsonNode response = reply.status() >= 400 && !responses.has("" + reply.status())
                ? api.at("/components/responses/Problem")
                : resolved(responses.path("" + reply.status()));
        assertThat(response.isMissingNode())
                .as("%s answered %d, which is not described", request, reply.status())
                .isFalse();
        if (reply.response().body().length == 0 && reply.status() < 400) {
            return;
        }
        String type = reply.header("Content-Type").replaceFirst(";.*", "");
        assertThat(response.path("content").fieldNames())
                .toIterable()
                .as("the types of %s %d", request, reply.status())
                .contains(type);
        JsonNode schema = response.path("content").path(type).path("schema");
        if (type.matches("application/(problem\\+)?json") && schema.isObject()) {
            assertThat(schemas.computeIfAbsent(schema, this::compile).validate(reply.json()))
                    .as("the answer to %s", request)
                    .isEmpty();
        }
    }

    /** A path without parameters outranks one with. */
    private JsonNode operation(HttpRequest request) {
        String path = request.uri().getRawPath();
        JsonNode paths = api.get("paths");
        JsonNode item = paths.has(path)
                ? paths.get(path)
                : paths.properties().stream()
                        .filter(entry -> path.matches(entry.getKey().replaceAll("\\{[^}]*}", ".+")))
                        .max(Comparator.comparingInt(entry -> entry.getKey().length()))
                        .map(Map.Entry::getValue)
                        .orElse(MissingNode.getInstance());
        return item.path(request.method().toLowerCase(Locale.ROOT));
    }

    private JsonNode resolved(JsonNode node) {
        return node.has("$ref") ? api.at(node.get("$ref").asText().substring(1)) : node;
    }

    private JsonSchema compile(JsonNode schema) {
        ObjectNode whole = schema.deepCopy();
        whole.set("$defs", api.at("/components/schemas"));
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(whole.toString().replace("#/components/schemas/", "#/$defs/"));
    }
}
