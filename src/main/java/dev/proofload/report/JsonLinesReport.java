package dev.proofload.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Summary;
import java.io.IOException;
import java.io.OutputStream;

/** One design object a line, each naming the engine and the rule set. */
final class JsonLinesReport implements Report {
    private final JsonGenerator json;
    private final ResultJson members;

    JsonLinesReport(OutputStream out, ReportOptions options) throws IOException {
        json = ResultJson.generator(out).setRootValueSeparator(null);
        members = new ResultJson(json, options);
    }

    @Override
    public void add(DesignResult design) throws IOException {
        json.writeStartObject();
        members.header();
        members.design(design);
        json.writeEndObject();
        json.writeRaw('\n');
    }

    @Override
    public void finish(Summary summary) throws IOException {
        json.close();
    }
}
