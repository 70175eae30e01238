package dev.proofload.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Summary;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** One design object a line, each naming the engine and the rule set. */
final class JsonLinesReport implements Report {
    /** A larger design is written as a stream in its turn, so that its text is never held whole. */
    private static final int MOST_PREPARED_ELEMENTS = 1000;

    private static final int USUAL_BYTES_OF_ELEMENT = 3000;

    private final OutputStream out;
    private final ReportOptions options;

    JsonLinesReport(OutputStream out, ReportOptions options) {
        this.out = out;
        this.options = options;
    }

    @Override
    public void add(DesignResult design) throws IOException {
        write(design, out);
    }

    @Override
    public Prepared prepare(DesignResult design) throws IOException {
        if (design.elements().size() > MOST_PREPARED_ELEMENTS) {
            return Report.super.prepare(design);
        }
        var line = new ByteArrayOutputStream(
                USUAL_BYTES_OF_ELEMENT * design.elements().size());
        write(design, line);
        return () -> line.writeTo(out);
    }

    private void write(DesignResult design, OutputStream target) throws IOException {
        try (JsonGenerator json = ResultJson.generator(target)
                .disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM)
                .disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT)) {
            var members = new ResultJson(json, options);
            json.writeStartObject();
            members.header();
            members.design(design);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    @Override
    public void finish(Summary summary) throws IOException {
        out.flush();
    }
}
