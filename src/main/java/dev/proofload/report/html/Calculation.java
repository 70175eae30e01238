package dev.proofload.report.html;

import dev.proofload.check.Installation;
import dev.proofload.report.Phrases;
import dev.proofload.report.ReportOptions;
import dev.proofload.report.markup.Markup;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Status;
import dev.proofload.result.Verdict;
import dev.proofload.text.Location;
import dev.proofload.text.Node;
import dev.proofload.text.Problem;
import dev.proofload.units.UnitSystem;
import java.util.List;
import java.util.Objects;

/** The calculation package of one design, as the markup that the HTML and PDF reports share. */
public final class Calculation {
    private final ReportOptions options;
    private final Sources sources;

    public Calculation(ReportOptions options) {
        this.options = options;
        this.sources = new Sources(options.rules());
    }

    /** The position is the design's in its run, from 1. */
    public String of(DesignResult design, long position) {
        Outline outline = Outline.of(design, position);
        var out = new Markup().open("div.sheet", "id", outline.anchor());
        masthead(
                "Design calculation",
                Phrases.name(design),
                Objects.toString(design.title(), ""),
                design.verdict(),
                Phrases.hasWaivers(design),
                out);
        out.element("p.finding", conclusion(design));
        particulars(design, out);
        if (design.verdict() == Verdict.INVALID) {
            errors(design.errors(), out);
            digests(design, out);
        } else {
            new SummarySection(design, outline, options.units(), out).write();
            new ElementSections(design, outline, options.units(), out).write();
            new NotCheckedSection(design, outline, sources, options.units(), out).write();
            signatures(design, outline, out);
        }
        return out.close().toString();
    }

    static void masthead(String sort, String name, String title, Verdict verdict, boolean waivers, Markup out) {
        out.open("table.masthead").open("tr").open("td").element("p.sort", sort);
        out.open("h1")
                .element("bdi", name)
                .close()
                .open("p.title")
                .element("bdi", title)
                .close()
                .close();
        out.open("td.verdict").open("div.stamp." + Marks.tone(verdict)).text(verdict.name());
        if (waivers) {
            out.element("div.qualifier", "with waivers");
        }
        out.close().close().close().close();
    }

    private static String conclusion(DesignResult design) {
        long waived =
                design.allFindings().filter(finding -> finding.waiver() != null).count();
        long failed = count(design, Status.FAIL);
        long unanswered = count(design, Status.INCOMPLETE);
        long warnings = count(design, Status.WARN);
        String opening =
                switch (design.verdict()) {
                    case PASS ->
                        waived == 0
                                ? "Every mandatory requirement that was checked holds."
                                : "The design passes with waivers.";
                    case FAIL -> "The design fails.";
                    case INCOMPLETE -> "The design has not passed: not every check could be answered.";
                    case INVALID -> "The design could not be read, and nothing in it was checked.";
                };
        return design.verdict() == Verdict.INVALID
                ? opening
                : opening + " " + Phrases.count(design.allFindings().count(), "check") + ": "
                        + count(design, Status.PASS) + " passed"
                        + (failed == 0 ? "" : ", " + failed + " failed")
                        + (unanswered == 0 ? "" : ", " + unanswered + " incomplete")
                        + (warnings == 0 ? "" : ", " + Phrases.count(warnings, "warning"))
                        + (waived == 0 ? "" : ", " + waived + " waived") + ".";
    }

    private static long count(DesignResult design, Status status) {
        return design.allFindings()
                .filter(finding -> finding.status() == status && finding.waiver() == null)
                .count();
    }

    private void particulars(DesignResult design, Markup out) {
        out.open("table.particulars");
        if (design.verdict() != Verdict.INVALID) {
            List<String> standards = Sources.standards(design, true);
            out.open("tr").element("th", "Standards").open("td").text(standards.isEmpty() ? "None applied" : "");
            standards.forEach(standard -> out.element("div", sources.title(standard)));
            out.close().close();
            row("Units", options.units() == UnitSystem.SI ? "SI" : "US customary", out);
        }
        Location location = design.location();
        if (location != null) {
            row("Input", location.file(), out);
        }
        Node metadata = design.metadata();
        if (metadata != null) {
            Pairs.of(metadata)
                    .entries()
                    .forEach(entry ->
                            row(("metadata." + entry.getKey()).replaceFirst("\\.$", ""), entry.getValue(), out));
        }
        out.close();
    }

    private static void errors(List<Problem> errors, Markup out) {
        out.element("h2", "Errors in the input").open("ul.errors");
        errors.forEach(error -> Marks.message("li", error.toString(), out));
        out.close();
    }

    private void signatures(DesignResult design, Outline outline, Markup out) {
        out.open("div.together").element("h2", outline.signatures() + "\u2003Record and signatures");
        digests(design, out);
        out.open("table.signatures").open("tr").element("th.role", "");
        out.element("th", "Name")
                .element("th", "Signature")
                .element("th.date", "Date")
                .close();
        for (String role : List.of("Prepared by", "Checked by", "Approved by")) {
            out.open("tr.signer")
                    .element("th", role)
                    .element("td", "")
                    .element("td", "")
                    .element("td", "")
                    .close();
        }
        out.close().close();
    }

    private void digests(DesignResult design, Markup out) {
        out.open("table.particulars.record");
        row("Design", Phrases.name(design), out);
        row("Verdict", design.verdict().name(), out);
        row("Input digest", design.inputDigest(), out);
        row("Rules digest", options.ruleSetDigest(), out);
        row("Engine", "Proofload " + Installation.VERSION, out);
        out.close();
    }

    static void row(String name, String value, Markup out) {
        out.open("tr").element("th", name).element("td", value).close();
    }
}
