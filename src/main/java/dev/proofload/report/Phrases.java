package dev.proofload.report;

import dev.proofload.result.Citation;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Finding;
import dev.proofload.result.Waiver;
import dev.proofload.units.Digits;

/** Wording that several formats share. */
public final class Phrases {
    private Phrases() {}

    /** The design's number, with its revision if it has one. */
    public static String name(DesignResult design) {
        return design.design() + (design.revision() == null ? "" : " rev " + design.revision());
    }

    /** The edition of the rule's pack that the design was checked to; empty if the pack has none. */
    public static String edition(DesignResult design, Citation citation) {
        String prefix = citation.pack() + "@";
        return design.standards().stream()
                .filter(standard -> standard.startsWith(prefix))
                .map(standard -> standard.substring(prefix.length()))
                .findFirst()
                .orElse("");
    }

    /** The elements and load case of a design's own finding; empty if it concerns the design as a whole. */
    public static String subject(Finding finding) {
        Finding.Subject subject = finding.subject();
        return subject == null
                ? ""
                : String.join(", ", subject.elements())
                        + (subject.loadCase() == null ? "" : " [" + subject.loadCase() + "]");
    }

    public static boolean hasWaivers(DesignResult design) {
        return design.allFindings().anyMatch(finding -> finding.waiver() != null);
    }

    public static String waiver(Waiver waiver) {
        Double ceiling = waiver.maxUtilization();
        return "Waived by " + waiver.who() + (waiver.until() == null ? "" : " until " + waiver.until())
                + (ceiling == null ? "" : ", up to a utilization of " + Digits.format(ceiling)) + ": " + waiver.why();
    }

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
