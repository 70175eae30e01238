package dev.proofload.server.workbench.pages;

import dev.proofload.server.workbench.AffectedDesign;
import dev.proofload.server.workbench.AffectedDesigns;
import dev.proofload.server.workbench.Shift;
import java.util.ArrayList;
import java.util.Locale;

/** An impact in words. */
final class Phrases {
    private Phrases() {}

    static String count(long number, String thing) {
        return String.format(Locale.ROOT, "%,d %s%s", number, thing, number == 1 ? "" : "s");
    }

    static String name(AffectedDesign design) {
        return design.design() + (design.revision() == null ? "" : " rev " + design.revision());
    }

    static String tone(Shift shift) {
        return switch (shift) {
            case STOPS_PASSING -> "wb-stops";
            case STARTS_PASSING -> "wb-starts";
            case OTHER_VERDICT -> "wb-other";
            case SAME_VERDICT -> "wb-same";
        };
    }

    static String label(Shift shift) {
        return switch (shift) {
            case STOPS_PASSING -> "stop passing";
            case STARTS_PASSING -> "start passing";
            case OTHER_VERDICT -> "other verdict, not PASS";
            case SAME_VERDICT -> "same verdict, other figures";
        };
    }

    /** The gravest thing that the draft would do. */
    static String headline(long checked, AffectedDesigns.Tally tally) {
        AffectedDesigns.ShiftCount stops = tally.of(Shift.STOPS_PASSING);
        long starts = tally.of(Shift.STARTS_PASSING).designs();
        if (checked == 0) {
            return "There are no stored designs to check.";
        }
        var parts = new ArrayList<String>();
        if (stops.approved() > 0) {
            long others = stops.designs() - stops.approved();
            parts.add(count(stops.approved(), "approved design") + (others == 0 ? "" : " and " + count(others, "other"))
                    + " would stop passing.");
        } else if (stops.designs() > 0) {
            parts.add(count(stops.designs(), "design") + " would stop passing, none of them approved.");
        }
        if (starts > 0) {
            parts.add(count(starts, "design") + " would start passing.");
        }
        if (parts.isEmpty()) {
            return tally.flips() == 0
                    ? "No verdict would change."
                    : count(tally.flips(), "verdict") + " would change, but none to or from PASS.";
        }
        return String.join(" ", parts);
    }
}
