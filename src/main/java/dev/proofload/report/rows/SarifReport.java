package dev.proofload.report.rows;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import dev.proofload.check.Installation;
import dev.proofload.report.Phrases;
import dev.proofload.report.Report;
import dev.proofload.report.ReportOptions;
import dev.proofload.report.ResultJson;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Finding;
import dev.proofload.result.Status;
import dev.proofload.result.Summary;
import dev.proofload.result.Verdict;
import dev.proofload.result.Waiver;
import dev.proofload.text.Digest;
import dev.proofload.text.Location;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** SARIF 2.1.0. Passes are left out, as code-scanning tools show every result as an alert. */
public final class SarifReport implements Report {
    private static final String SCHEMA =
            "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

    private final JsonGenerator json;
    private final ResultJson members;
    private final ReportOptions options;
    private final Map<String, String> ruleTitles = new TreeMap<>();

    public SarifReport(OutputStream out, ReportOptions options) throws IOException {
        this.options = options;
        json = ResultJson.generator(out)
                .setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
        members = new ResultJson(json, options);
        json.writeStartObject();
        json.writeStringField("$schema", SCHEMA);
        json.writeStringField("version", "2.1.0");
        json.writeArrayFieldStart("runs");
        json.writeStartObject();
        json.writeArrayFieldStart("results");
    }

    @Override
    public void add(DesignResult design) throws IOException {
        for (Entry entry : Entry.of(design, options.units())) {
            if (!entry.status().equals(Status.PASS.name())) {
                ruleTitles.putIfAbsent(entry.rule(), entry.title());
                result(entry);
            }
        }
    }

    private void result(Entry entry) throws IOException {
        String name = Phrases.name(entry.design()) + (entry.subject().isEmpty() ? "" : ", " + entry.subject());
        Waiver waiver = entry.waiver();
        json.writeStartObject();
        json.writeStringField("ruleId", entry.rule());
        json.writeStringField("level", level(entry));
        message(
                "message",
                entry.status() + ": " + name + ": " + entry.message()
                        + (waiver == null ? "" : " " + Phrases.waiver(waiver)));
        if (entry.location() != null) {
            members.objects("locations", List.of(entry.location()), this::location);
        }
        // Without the line or the revision, so that an alert stays the same one as its file is edited.
        json.writeObjectFieldStart("partialFingerprints");
        json.writeStringField(
                "finding/v1",
                new Digest()
                        .add(entry.design().design())
                        .add(entry.subject())
                        .add(entry.rule())
                        .hex());
        json.writeEndObject();
        members.objects("suppressions", waiver == null ? List.<Waiver>of() : List.of(waiver), granted -> {
            json.writeStringField("kind", "external");
            json.writeStringField("justification", Phrases.waiver(granted));
        });
        json.writeObjectFieldStart("properties");
        json.writeStringField("design", entry.design().design());
        json.writeStringField("inputDigest", entry.design().inputDigest());
        Finding finding = entry.finding();
        if (finding == null) {
            json.writeStringField("status", entry.status());
        } else {
            members.finding(finding);
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    /** Some tools ignore suppressions, so the level itself follows the verdict. */
    private static String level(Entry entry) {
        return entry.verdict() != Verdict.PASS ? "error" : entry.waiver() == null ? "warning" : "note";
    }

    private void location(Location location) throws IOException {
        json.writeObjectFieldStart("physicalLocation");
        json.writeObjectFieldStart("artifactLocation");
        json.writeStringField("uri", uri(location.file()));
        json.writeEndObject();
        if (location.line() > 0) {
            json.writeObjectFieldStart("region");
            json.writeNumberField("startLine", location.line());
            json.writeEndObject();
        }
        json.writeEndObject();
        if (location.cell() != null) {
            message("message", location.cell());
        }
    }

    private static String uri(String file) {
        String path = URLEncoder.encode(file.replace(File.separatorChar, '/'), StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
        return new File(file).isAbsolute()
                ? "file:///" + path.replaceFirst("^/", "").replace("%3A", ":")
                : path.replaceFirst("^(\\./)+", "");
    }

    /** In SARIF's plain text, braces mark an argument and {@code [text](target)} is a link. */
    private void message(String name, String text) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeStringField("text", text.replace("{", "{{").replace("}", "}}").replace("](", "] ("));
        json.writeEndObject();
    }

    @Override
    public void finish(Summary summary) throws IOException {
        for (DesignResult standIn : Entry.standInIfEmpty(summary)) {
            add(standIn);
        }
        json.writeEndArray();
        json.writeObjectFieldStart("tool");
        json.writeObjectFieldStart("driver");
        json.writeStringField("name", "Proofload");
        json.writeStringField("version", Installation.VERSION);
        members.objects("rules", List.copyOf(ruleTitles.entrySet()), rule -> {
            json.writeStringField("id", rule.getKey());
            message("shortDescription", rule.getValue());
        });
        json.writeEndObject();
        json.writeEndObject();
        members.objects("invocations", List.of(summary.verdict()), verdict -> {
            json.writeBooleanField("executionSuccessful", verdict != Verdict.INVALID);
            json.writeNumberField("exitCode", verdict.exitStatus());
        });
        json.writeObjectFieldStart("properties");
        members.header();
        members.summary(summary);
        json.writeEndObject();
        json.writeEndObject();
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
        json.close();
    }
}
