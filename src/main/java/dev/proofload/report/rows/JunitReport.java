package dev.proofload.report.rows;

import dev.proofload.check.Installation;
import dev.proofload.report.Phrases;
import dev.proofload.report.Report;
import dev.proofload.report.ReportOptions;
import dev.proofload.report.markup.Markup;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Summary;
import dev.proofload.result.Waiver;
import dev.proofload.text.Location;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A suite for each design and a test for each entry. INCOMPLETE is an error, as a skipped test leaves a build green. */
public final class JunitReport implements Report {
    private final OutputStream out;
    private final ReportOptions options;

    public JunitReport(OutputStream out, ReportOptions options) throws IOException {
        this.out = out;
        this.options = options;
        write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"Proofload\">\n");
    }

    @Override
    public void add(DesignResult design) throws IOException {
        List<Entry> entries = Entry.of(design, options.units());
        var xml = new Markup()
                .open(
                        "testsuite",
                        "name",
                        Phrases.name(design),
                        "tests",
                        String.valueOf(entries.size()),
                        "failures",
                        count(entries, "failure"),
                        "errors",
                        count(entries, "error"),
                        "skipped",
                        count(entries, "skipped"),
                        "time",
                        "0")
                .raw("\n  ")
                .open("properties")
                .empty("property", "name", "verdict", "value", design.verdict().name())
                .empty("property", "name", "inputDigest", "value", design.inputDigest())
                .empty("property", "name", "ruleSetDigest", "value", options.ruleSetDigest())
                .empty("property", "name", "engine", "value", Installation.VERSION)
                .close();
        entries.forEach(entry -> testCase(entry, xml.raw("\n  ")));
        write(xml.raw("\n").close() + "\n");
    }

    private static void testCase(Entry entry, Markup xml) {
        String name = (entry.subject().isEmpty() ? "" : entry.subject() + ": ") + entry.rule();
        var attributes = new ArrayList<>(List.of("classname", Phrases.name(entry.design()), "name", name, "time", "0"));
        Location location = entry.location();
        if (location != null) {
            attributes.addAll(List.of("file", location.file()));
            attributes.addAll(location.line() > 0 ? List.of("line", String.valueOf(location.line())) : List.of());
        }
        xml.open("testcase", attributes.toArray(String[]::new));
        Waiver waiver = entry.waiver();
        String message = entry.status() + ": " + entry.message() + (waiver == null ? "" : " " + Phrases.waiver(waiver));
        String detail = (location == null ? "" : location + ": ") + entry.title() + "\n" + message;
        String outcome = outcome(entry);
        switch (outcome) {
            case "failure", "error" -> xml.element(outcome, detail, "type", entry.status(), "message", message);
            case "skipped" -> xml.empty(outcome, "message", message);
            default -> xml.element(outcome, message);
        }
        xml.close();
    }

    private static String outcome(Entry entry) {
        return switch (entry.verdict()) {
            case FAIL -> "failure";
            case INCOMPLETE, INVALID -> "error";
            case PASS -> entry.waiver() == null ? "system-out" : "skipped";
        };
    }

    private static String count(List<Entry> entries, String outcome) {
        return String.valueOf(
                entries.stream().filter(entry -> outcome(entry).equals(outcome)).count());
    }

    @Override
    public void finish(Summary summary) throws IOException {
        for (DesignResult standIn : Entry.standInIfEmpty(summary)) {
            add(standIn);
        }
        write("</testsuites>\n");
        out.flush();
    }

    private void write(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
