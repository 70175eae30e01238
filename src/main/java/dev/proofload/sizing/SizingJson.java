package dev.proofload.sizing;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.proofload.report.ReportOptions;
import dev.proofload.report.ResultJson;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes the members of a sizing's JSON object. */
public final class SizingJson {
    private final JsonGenerator json;
    private final Sizing sizing;
    private final ResultJson members;

    public SizingJson(JsonGenerator json, Sizing sizing, String ruleSetDigest) {
        this.json = json;
        this.sizing = sizing;
        this.members = new ResultJson(
                json, new ReportOptions(ruleSetDigest, sizing.question().units(), false, false));
    }

    public void write() throws IOException {
        members.header();
        json.writeStringField("design", sizing.design());
        json.writeStringField("element", sizing.question().element());
        json.writeStringField("field", sizing.question().field());
        if (sizing.given() != null) {
            members.datum("given", sizing.given());
        }
        json.writeStringField("verdictAsGiven", sizing.asGiven().name());
        Sizing.End limit = sizing.limit();
        if (limit != null) {
            members.datum("limit", limit.value());
            json.writeStringField("bound", limit.lower() ? "minimum" : "maximum");
            cause("governing", limit.obstacle());
        }
        json.writeStringField("message", new SizingText(sizing).headline());
        members.objects("ranges", sizing.ranges(), span -> {
            end("from", span.from());
            end("to", span.to());
        });
        Sizing.Miss closest = sizing.closest();
        if (closest != null) {
            members.datum("closest", closest.value());
            members.objects("obstacles", closest.obstacles(), this::obstacle);
        }
        members.objects("otherFindings", sizing.standing(), this::obstacle);
        json.writeFieldName("notes");
        json.writeArray(sizing.notes().toArray(String[]::new), 0, sizing.notes().size());
    }

    private void end(String name, Sizing.End end) throws IOException {
        if (!end.open()) {
            members.datum(name, end.value());
            cause(name, end.obstacle());
        }
    }

    private void cause(String prefix, @Nullable Obstacle obstacle) throws IOException {
        if (obstacle != null) {
            json.writeStringField(prefix + "Rule", obstacle.finding().rule());
            if (obstacle.loadCase() != null) {
                json.writeStringField(prefix + "LoadCase", obstacle.loadCase());
            }
        }
    }

    private void obstacle(Obstacle obstacle) throws IOException {
        if (obstacle.finding().subject() == null) {
            json.writeStringField("element", obstacle.element());
            if (obstacle.loadCase() != null) {
                json.writeStringField("loadCase", obstacle.loadCase());
            }
        }
        members.finding(obstacle.finding());
    }
}
