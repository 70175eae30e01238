package dev.proofload.impact;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.proofload.report.ResultJson;
import dev.proofload.units.Digits;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes the members of a comparison's JSON object. */
public record ComparisonJson(JsonGenerator json, ResultJson members) {
    public void write(Comparison comparison) throws IOException {
        json.writeStringField("design", comparison.design());
        if (comparison.revision() != null) {
            json.writeStringField("revision", comparison.revision());
        }
        json.writeStringField("before", comparison.before().name());
        json.writeStringField("after", comparison.after().name());
        members.objects("findings", comparison.decisive(), this::change);
        members.objects("errors", comparison.errors(), members::problem);
    }

    private void change(Change change) throws IOException {
        json.writeStringField("element", change.element());
        if (change.loadCase() != null) {
            json.writeStringField("loadCase", change.loadCase());
        }
        json.writeStringField("rule", change.rule());
        json.writeStringField("clause", change.clause());
        json.writeStringField("title", change.title());
        side("before", change.before());
        side("after", change.after());
    }

    private void side(String name, Change.@Nullable Side side) throws IOException {
        if (side != null) {
            json.writeObjectFieldStart(name);
            json.writeStringField("status", side.status().name());
            if (side.utilization() != null) {
                json.writeNumberField("utilization", Digits.clean(side.utilization()));
            }
            json.writeStringField("message", side.message());
            json.writeEndObject();
        }
    }
}
