package dev.proofload.server.workbench.pages;

import dev.proofload.fields.Choices;
import dev.proofload.server.store.Page;
import dev.proofload.server.workbench.AffectedDesign;
import dev.proofload.server.workbench.AffectedDesigns;
import dev.proofload.server.workbench.Impact;
import dev.proofload.server.workbench.Shift;
import java.util.List;

/**
 * What a finished impact run found, for its page.
 *
 * @param charted the designs of the chart, which may be fewer than the list has
 * @param overtaken designs have been submitted since
 */
public record ImpactView(
        Impact impact,
        AffectedDesigns.Tally tally,
        Page<AffectedDesign> listed,
        List<AffectedDesign> charted,
        boolean overtaken) {

    /** A count that also filters the list. */
    public record Tile(String key, String label, String tone, long designs, long approved) {}

    /** A design of the list, with the first few of its findings. */
    public record DesignRow(AffectedDesign design) {
        private static final int MOST_SHOWN = 3;

        public String name() {
            return Phrases.name(design);
        }

        public boolean flips() {
            return design.shift() != Shift.SAME_VERDICT;
        }

        public List<ChangeRow> findings() {
            return ChangeRow.of(
                    design.findings().stream().limit(flips() ? MOST_SHOWN : 1).toList());
        }

        public int more() {
            return design.findings().size() + design.moreFindings() - findings().size();
        }
    }

    public String headline() {
        return Phrases.headline(impact.checked(), tally);
    }

    public String tone() {
        return tally.shifts().stream()
                .filter(count -> count.designs() > 0)
                .findFirst()
                .map(count -> Phrases.tone(count.shift()))
                .orElse(Phrases.tone(Shift.SAME_VERDICT));
    }

    public List<Tile> tiles() {
        return tally.shifts().stream()
                .filter(count -> count.shift() != Shift.OTHER_VERDICT || count.designs() > 0)
                .map(count -> new Tile(
                        Choices.name(count.shift()),
                        Phrases.label(count.shift()),
                        count.designs() == 0 ? "wb-none" : Phrases.tone(count.shift()),
                        count.designs(),
                        count.approved()))
                .toList();
    }

    public long unaffected() {
        return impact.checked() - tally.affected();
    }

    public boolean loosens() {
        return tally.of(Shift.STARTS_PASSING).designs() > 0;
    }

    public String chart() {
        return SlopeChart.of(charted);
    }

    public List<DesignRow> rows() {
        return listed.items().stream().map(DesignRow::new).toList();
    }
}
