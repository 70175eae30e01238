package dev.proofload.input.tabular;

import dev.proofload.input.grid.UnreadableFile;
import dev.proofload.text.Document;
import dev.proofload.text.Problem;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Gathers each design's rows, wherever they stand in the file, and lets it go once the last has come. */
final class DesignGrouper implements Consumer<DataRow> {
    private static final int MOST_ROWS = 100_000;
    private static final long MOST_HELD_BYTES = 128 << 20;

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
        long bytes;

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
        if (group.rows.isEmpty() || group.size <= MOST_ROWS) {
            long weight = row.weight();
            group.rows.add(row);
            group.bytes += weight;
            heldBytes += weight;
        }
        if (inOrder) {
            inOrder = heldBytes <= MOST_HELD_BYTES / 4;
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
        sink.accept(group.size <= MOST_ROWS ? assembler.assemble(group.rows) : tooLarge(group));
    }

    private Document tooLarge(Group group) {
        DataRow first = group.rows.get(0);
        String message = "the design has " + group.size + " rows, and the limit is " + MOST_ROWS
                + "; divide them into designs with a `design` column, since one design is checked as a whole";
        return Document.broken(assembler.nameOf(first), Problem.at(first.row().location(), "too-large", message));
    }
}
