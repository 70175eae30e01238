package dev.proofload.rules;

import dev.proofload.analysis.Analysed;
import dev.proofload.fields.Declaration;
import dev.proofload.fields.Member;
import dev.proofload.fields.Named;
import dev.proofload.formula.Unknown;
import dev.proofload.text.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What rules match: an element in one load case, a piece of one, a finding, a vessel or the design. */
final class Fact {
    static final String METADATA = "metadata.";
    static final Comparator<Fact> BY_POSITION = Comparator.comparingInt(fact -> fact.position);

    final FactType type;
    final DesignRun run;
    final @Nullable Fact owner;

    /** Its place among the design's facts, which settles ties. */
    final int position;

    /** The element and load case that it is or belongs to, if any. */
    final @Nullable Analysed analysed;

    /** What rules have derived and found for it. */
    final Ledger ledger = new Ledger(this);

    /** The elements of an assembly. */
    List<Fact> members = List.of();

    private final Layout layout;
    private final @Nullable Object[] values;

    Fact(FactType type, DesignRun run, @Nullable Fact owner, @Nullable Analysed analysed) {
        this.type = type;
        this.run = run;
        this.owner = owner;
        this.analysed = analysed;
        this.layout = run.layoutOf(type);
        this.values = new Object[layout.size()];
        this.position = run.add(this);
    }

    /** The element that it belongs to, or else itself. */
    Fact root() {
        return owner != null && owner.analysed != null ? owner : this;
    }

    Layout.Cell cell(String name) {
        return Objects.requireNonNull(layout.cell(name), name);
    }

    /** The value that this very fact holds, without its owners'. */
    @Nullable
    Object own(Layout.Cell cell) {
        return values[cell.index()];
    }

    void put(Layout.Cell cell, Object value) {
        values[cell.index()] = value;
    }

    /** A name without a cell, such as that of a list's item, is one that no rule can read. */
    void put(String name, Object value) {
        Layout.Cell cell = layout.cell(name);
        if (cell != null) {
            put(cell, value);
        }
    }

    /** Null where neither this fact nor an owner declares the name or has had it derived. */
    @Nullable
    Object find(Name name) {
        Object value = valueIn(layout.cell(name));
        return value != null || owner == null ? value : owner.find(name);
    }

    @Nullable
    Object find(String name) {
        Object value = valueIn(layout.cell(name));
        return value != null || owner == null ? value : owner.find(name);
    }

    Object get(String name) {
        Object value = find(name);
        return value == null ? Name.underived(name) : value;
    }

    private @Nullable Object valueIn(Layout.@Nullable Cell cell) {
        if (cell == null) {
            return null;
        }
        Object value = own(cell);
        FactType.Slot slot = cell.slot();
        return value != null || slot == null ? value : missing(cell, slot);
    }

    /** Names the inputs that the user would have to add. */
    private Unknown missing(Layout.Cell cell, FactType.Slot slot) {
        Unknown inputs = null;
        for (int i = 0; i < slot.needs().size(); i++) {
            String need = slot.needs().get(i);
            inputs = Unknown.among(inputs, need.equals(cell.name()) ? null : get(need));
        }
        if (inputs != null) {
            return inputs;
        }
        String blockName = cell.block();
        Layout.Cell blockCell = blockName == null ? null : layout.cell(blockName);
        return blockCell != null
                        && own(blockCell) instanceof Named block
                        && !block.origin().equals(blockCell.name())
                ? Unknown.field(
                        block.origin() + cell.name().substring(blockCell.name().length()))
                : cell.missing();
    }

    /** An element's own metadata comes before the design's. */
    Object metadata(String key) {
        Node node = analysed == null ? null : entry(analysed.element().typed().get("metadata"), key);
        node = node == null ? entry(run.design().metadata(), key) : node;
        return node instanceof Node.Scalar scalar && scalar.form() != Node.Form.EMPTY
                ? scalar.text()
                : Unknown.field(METADATA + key);
    }

    private static @Nullable Node entry(@Nullable Node metadata, String key) {
        return metadata instanceof Node.Mapping mapping ? mapping.find(key) : null;
    }

    boolean given(String field) {
        return analysed != null && analysed.element().typed().find(field) != null;
    }

    String text(String name) {
        return find(name) instanceof String text ? text : "";
    }

    /** Takes over a record's members, and returns the name of one that is NaN or infinite, if any is. */
    @Nullable
    String absorb(Declaration declaration, Record record) {
        var broken = new ArrayList<String>(0);
        declaration.visit(record, (member, value) -> {
            if (isFinite(value)) {
                put(member.path(), Member.plain(value));
            } else {
                broken.add(member.path());
            }
        });
        return broken.isEmpty() ? null : broken.get(0);
    }

    static boolean isFinite(@Nullable Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number);
        }
        return value instanceof String
                || value instanceof Record
                || !(value instanceof List<?> list)
                || list.stream().allMatch(Fact::isFinite);
    }
}
