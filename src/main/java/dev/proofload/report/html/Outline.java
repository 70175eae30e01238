package dev.proofload.report.html;

import dev.proofload.result.DesignResult;

/**
 * The numbers and anchors of a calculation's sections.
 *
 * @param position of the design in its run, from 1; anchors use it, as names may repeat
 */
record Outline(long position, int elements, boolean hasOwnFindings) {
    static Outline of(DesignResult design, long position) {
        return new Outline(
                position, design.elements().size(), !design.findings().isEmpty());
    }

    int summary() {
        return 1;
    }

    int element(int index) {
        return summary() + 1 + index;
    }

    int acrossElements() {
        return element(elements);
    }

    int notChecked() {
        return acrossElements() + (hasOwnFindings ? 1 : 0);
    }

    int signatures() {
        return notChecked() + 1;
    }

    String anchor() {
        return "d" + position;
    }

    String anchor(int section) {
        return anchor() + "-" + section;
    }
}
