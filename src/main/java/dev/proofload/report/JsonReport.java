package dev.proofload.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Summary;
import java.io.IOException;
import java.io.OutputStream;

/** One JSON object for the whole run. The verdict comes last, so that designs can be written as they arrive. */
final class JsonReport implements Report {
    private final JsonGenerator json;
    private final ResultJson members;

    JsonReport(OutputStream out, ReportOptions options) throws IOException {
        var separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("")
                .withObjectEmptySeparator("");
        var indenter = new DefaultIndenter("  ", "\n");
        json = ResultJson.generator(out)
                .setPrettyPrinter(new DefaultPrettyPrinter(separators)
                        .withObjectIndenter(indenter)
                        .withArrayIndenter(indenter));
        members = new ResultJson(json, options);
        json.writeStartObject();
        members.header();
        json.writeArrayFieldStart("designs");
    }

    @Override
    public void add(DesignResult design) throws IOException {
        json.writeStartObject();
        members.design(design);
        json.writeEndObject();
    }

    @Override
    public void finish(Summary summary) throws IOException {
        json.writeEndArray();
        members.summary(summary);
        json.writeEndObject();
        json.writeRaw('\n');
        json.close();
    }
}
