package dev.proofload.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.proofload.check.Installation;
import dev.proofload.fields.Choices;
import dev.proofload.result.Citation;
import dev.proofload.result.DesignResult;
import dev.proofload.result.ElementResult;
import dev.proofload.result.Finding;
import dev.proofload.result.Margin;
import dev.proofload.result.Status;
import dev.proofload.result.Step;
import dev.proofload.result.Summary;
import dev.proofload.result.Verdict;
import dev.proofload.result.Waiver;
import dev.proofload.text.JsonDocuments;
import dev.proofload.text.Location;
import dev.proofload.text.Node;
import dev.proofload.text.Problem;
import dev.proofload.units.Datum;
import dev.proofload.units.Digits;
import dev.proofload.units.Quantity;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the members of the JSON result. */
public final class ResultJson {
    public static final int FORMAT_VERSION = 1;

    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();
    private static final SerializedString VALUE = new SerializedString("value");
    private static final SerializedString UNIT = new SerializedString("unit");
    private static final double LARGEST_WHOLE = 1e15;

    private final JsonGenerator json;
    private final ReportOptions options;

    public ResultJson(JsonGenerator json, ReportOptions options) {
        this.json = json;
        this.options = options;
    }

    public static JsonGenerator generator(OutputStream out) throws IOException {
        return JSON.createGenerator(out);
    }

    public void header() throws IOException {
        json.writeNumberField("formatVersion", FORMAT_VERSION);
        json.writeStringField("engine", Installation.VERSION);
        json.writeObjectFieldStart("ruleSet");
        json.writeStringField("digest", options.ruleSetDigest());
        json.writeEndObject();
    }

    public void summary(Summary summary) throws IOException {
        json.writeStringField("verdict", summary.verdict().name());
        json.writeObjectFieldStart("summary");
        json.writeNumberField("designs", summary.designs());
        for (Verdict verdict : Verdict.values()) {
            json.writeNumberField(verdict.name().toLowerCase(Locale.ROOT), summary.designs(verdict));
        }
        json.writeNumberField("elements", summary.elements());
        json.writeObjectFieldStart("findings");
        for (Status status : Status.values()) {
            json.writeNumberField(status.name().toLowerCase(Locale.ROOT), summary.findings(status));
        }
        json.writeEndObject();
        json.writeNumberField("waived", summary.waived());
        json.writeEndObject();
    }

    public void design(DesignResult design) throws IOException {
        json.writeStringField("design", design.design());
        optional("revision", design.revision());
        optional("title", design.title());
        json.writeStringField("inputDigest", design.inputDigest());
        texts("standards", design.standards());
        json.writeStringField("verdict", design.verdict().name());
        objects("errors", design.errors(), this::problem);
        objects("findings", design.findings(), this::finding);
        objects("elements", design.elements(), this::element);
        metadata(design.metadata());
    }

    public void problem(Problem problem) throws IOException {
        json.writeStringField("code", problem.code());
        json.writeStringField("message", problem.message());
        json.writeStringField("path", problem.path());
        Location location = problem.location();
        if (location != null) {
            json.writeStringField("file", location.file());
            if (location.line() > 0) {
                json.writeNumberField("line", location.line());
            }
            optional("cell", location.cell());
        }
    }

    private void element(ElementResult element) throws IOException {
        json.writeStringField("id", element.id());
        json.writeStringField("kind", element.kind());
        optional("loadCase", element.loadCase());
        json.writeStringField("verdict", element.verdict().name());
        data("defaults", element.defaults());
        data("values", element.values());
        objects("findings", element.findings(), this::finding);
        if (options.explain()) {
            objects("derivations", element.background().derivations(), derivation -> {
                citation(derivation.citation());
                working(derivation.working().get());
            });
        }
        metadata(element.background().input().get("metadata"));
    }

    public void finding(Finding finding) throws IOException {
        citation(finding.citation());
        json.writeStringField("status", finding.status().name());
        Margin margin = finding.margin();
        if (margin != null) {
            datum("demand", margin.demand());
            datum("capacity", margin.capacity());
        }
        optional("utilization", finding.utilization());
        json.writeStringField("message", finding.message().in(options.units()));
        Finding.Subject subject = finding.subject();
        if (subject != null) {
            texts("elements", subject.elements());
            optional("loadCase", subject.loadCase());
            data("values", subject.values());
        }
        Waiver waiver = finding.waiver();
        if (waiver != null) {
            json.writeObjectFieldStart("waiver");
            json.writeStringField("who", waiver.who());
            json.writeStringField("why", waiver.why());
            optional("until", waiver.until() == null ? null : waiver.until().toString());
            optional("maxUtilization", waiver.maxUtilization());
            json.writeEndObject();
        }
        if (options.explain()) {
            working(finding.working().get());
        }
    }

    private void citation(Citation citation) throws IOException {
        json.writeStringField("rule", citation.rule());
        json.writeStringField("clause", citation.clause());
        json.writeStringField("title", citation.title());
    }

    private void working(List<Step> steps) throws IOException {
        objects("working", steps, step -> {
            json.writeStringField("role", Choices.name(step.role()));
            optional("symbol", step.symbol().isEmpty() ? null : step.symbol());
            json.writeStringField("formula", step.formula().text(options.units()));
            json.writeStringField("numbers", step.numbers().text(options.units()));
            if (step.result() != null) {
                datum("result", step.result());
            }
        });
    }

    private void data(String name, Map<String, Datum> data) throws IOException {
        json.writeObjectFieldStart(name);
        for (Map.Entry<String, Datum> entry : data.entrySet()) {
            datum(entry.getKey(), entry.getValue());
        }
        json.writeEndObject();
    }

    public void datum(String name, Datum datum) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeFieldName(VALUE);
        if (datum instanceof Quantity quantity) {
            number(quantity.in(options.units()));
            String unit = quantity.unit(options.units()).symbol();
            if (!unit.isEmpty()) {
                json.writeFieldName(UNIT);
                json.writeString(unit);
            }
        } else if (datum instanceof Datum.Flag flag) {
            json.writeBoolean(flag.flag());
        } else {
            json.writeString(datum.format(options.units()));
        }
        json.writeEndObject();
    }

    private void number(double number) throws IOException {
        if (number == Math.rint(number) && Math.abs(number) < LARGEST_WHOLE) {
            json.writeNumber((long) number);
        } else {
            json.writeNumber(number);
        }
    }

    private void metadata(@Nullable Node metadata) throws IOException {
        if (metadata != null) {
            json.writeFieldName("metadata");
            JsonDocuments.write(metadata, json);
        }
    }

    private void optional(String name, @Nullable String text) throws IOException {
        if (text != null) {
            json.writeStringField(name, text);
        }
    }

    private void optional(String name, @Nullable Double number) throws IOException {
        if (number != null) {
            json.writeNumberField(name, Digits.clean(number));
        }
    }

    private void texts(String name, List<String> texts) throws IOException {
        json.writeFieldName(name);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    public <T> void objects(String name, List<T> items, Members<T> members) throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            members.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Writes the members of one object. */
    public interface Members<T> {
        void write(T item) throws IOException;
    }
}
