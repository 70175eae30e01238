package dev.proofload.input.tabular;

import dev.proofload.input.grid.Cell;
import dev.proofload.input.grid.Row;
import dev.proofload.input.grid.UnreadableFile;
import dev.proofload.text.Allowance;
import dev.proofload.text.Document;
import dev.proofload.text.Limits;
import dev.proofload.text.Problem;
import dev.proofload.text.ProblemException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gathers each design's rows, wherever they stand in the file, and lets it go once the last has come. */
final class DesignGrouper implements Consumer<DataRow> {
    private static final long MOST_HELD_BYTES = Limits.HEAP / 2;

    /** Not a share of the heap, so that the order of results does not depend on it. */
    private static final long MOST_HELD_IN_ORDER = 32 << 20;

    private final RowCounts counts;
    private final DesignAssembler assembler;
    private final Consumer<Document> sink;
    private final Map<String, Group> open = new LinkedHashMap<>();
    private long heldBytes;

    /** Designs leave in the order of their first rows, until those that wait their turn take too much memory. */
    private boolean inOrder = true;

    private static final class Group {
        final List<DataRow> rows = new ArrayList<>(1);
        final int slot;
        final int size;
        final Allowance allowance = new Allowance("the design");
        long bytes;

        /** Stands in for a design that is too large, whose rows are dropped. */
        @Nullable
        Document refused;

        Group(int slot, int size) {
            this.slot = slot;
            this.size = size;
        }
    }

    DesignGrouper(RowCounts counts, DesignAssembler assembler, Consumer<Document> sink) {
        this.counts = counts;
        this.assembler = assembler;
        this.sink = sink;
    }

    @Override
    public void accept(DataRow row) {
        Group group = open.computeIfAbsent(row.design(), design -> {
            int slot = counts.slot(design);
            return new Group(slot, counts.left(slot));
        });
        counts.take(group.slot);
        if (group.refused == null) {
            hold(group, row);
        }
        if (inOrder) {
            inOrder = heldBytes <= MOST_HELD_IN_ORDER;
            releaseFinished(inOrder);
        } else if (counts.left(group.slot) == 0) {
            open.remove(row.design());
            release(group);
        }
        if (heldBytes > MOST_HELD_BYTES) {
            throw new UnreadableFile(Problem.at(
                    row.row().location(),
                    "too-large",
                    "too many rows are waiting for the rest of their designs, so reading stopped here;"
                            + " sort the rows by `design`, or divide them into smaller designs"));
        }
    }

    private void hold(Group group, DataRow row) {
        long weight = row.weight();
        group.rows.add(row);
        group.bytes += weight;
        heldBytes += weight;
        try {
            count(group, row.row());
        } catch (ProblemException tooLarge) {
            group.refused = new Document(assembler.nameOf(group.rows.get(0)), null, tooLarge.problems());
            group.rows.clear();
            heldBytes -= group.bytes;
            group.bytes = 0;
        }
    }

    private static void count(Group group, Row row) {
        if (group.size > Limits.DESIGN_ROWS) {
            throw Limits.exceeded(
                    row.location(),
                    "the design has " + Limits.figure(group.size) + " rows, and the limit is "
                            + Limits.figure(Limits.DESIGN_ROWS)
                            + "; divide them into designs with a `design` column, since one design is checked as a whole");
        }
        long characters = 0;
        for (Cell cell : row.cells()) {
            characters += cell.text().length();
        }
        if (!group.allowance.admits(row.cells().size(), characters)) {
            throw group.allowance.refusal(row.location());
        }
    }

    void finish() {
        releaseFinished(false);
    }

    private void releaseFinished(boolean stopAtUnfinished) {
        for (Iterator<Group> groups = open.values().iterator(); groups.hasNext(); ) {
            Group group = groups.next();
            if (counts.left(group.slot) == 0) {
                groups.remove();
                release(group);
            } else if (stopAtUnfinished) {
                return;
            }
        }
    }

    private void release(Group group) {
        heldBytes -= group.bytes;
        sink.accept(group.refused == null ? assembler.assemble(group.rows) : group.refused);
    }
}
