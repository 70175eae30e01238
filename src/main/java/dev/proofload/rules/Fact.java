package dev.proofload.rules;

import dev.proofload.analysis.Analysed;
import dev.proofload.fields.Declaration;
import dev.proofload.fields.Member;
import dev.proofload.fields.Named;
import dev.proofload.formula.Unknown;
import dev.proofload.text.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What Drools matches: an element in one load case, a piece of one, a finding, a vessel or the design. */
public final class Fact {
    static final String METADATA = "metadata.";

    final FactType type;
    final DesignRun run;
    final @Nullable Fact owner;
    final Map<String, Object> values = new HashMap<>();

    /** Its place among the design's facts, which settles ties. */
    final int position;

    /** The element and load case that it is or belongs to, if any. */
    final @Nullable Analysed analysed;

    /** What rules have derived and found for it. */
    final Ledger ledger = new Ledger(this);

    /** The elements of an assembly. */
    final List<Fact> members = new ArrayList<>(0);

    /** The stage of the rules that may match it now; below 0 until it is inserted. */
    int stage = -1;

    Fact(FactType type, DesignRun run, @Nullable Fact owner, @Nullable Analysed analysed) {
        this.type = type;
        this.run = run;
        this.owner = owner;
        this.analysed = analysed;
        this.position = run.add(this);
    }

    /** The element that it belongs to, or else itself. */
    Fact root() {
        return owner != null && owner.analysed != null ? owner : this;
    }

    Object get(String name) {
        for (Fact fact = this; fact != null; fact = fact.owner) {
            Object value = fact.values.get(name);
            if (value != null) {
                return value;
            }
            FactType.Slot slot = fact.type.slot(name);
            if (slot != null) {
                return fact.missing(name, slot);
            }
        }
        return Unknown.needing("`" + name + "`, which no rule in force derives here");
    }

    /** Names the inputs that the user would have to add. */
    private Unknown missing(String name, FactType.Slot slot) {
        Unknown inputs = null;
        for (String need : slot.needs()) {
            inputs = Unknown.among(inputs, need.equals(name) ? null : get(need));
        }
        if (inputs != null) {
            return inputs;
        }
        int dot = name.lastIndexOf('.');
        return dot > 0 && values.get(name.substring(0, dot)) instanceof Named block
                ? Unknown.field(block.origin() + name.substring(dot))
                : Unknown.field(name);
    }

    /** An element's own metadata comes before the design's. */
    Object metadata(String key) {
        Node node = analysed == null ? null : find(analysed.element().typed().get("metadata"), key);
        node = node == null ? find(run.design().metadata(), key) : node;
        return node instanceof Node.Scalar scalar && scalar.form() != Node.Form.EMPTY
                ? scalar.text()
                : Unknown.field(METADATA + key);
    }

    private static @Nullable Node find(@Nullable Node metadata, String key) {
        return metadata instanceof Node.Mapping mapping ? mapping.find(key) : null;
    }

    boolean given(String field) {
        return analysed != null && analysed.element().typed().find(field) != null;
    }

    String text(String name) {
        return get(name) instanceof String text ? text : "";
    }

    /** Takes over a record's members, and returns the name of one that is NaN or infinite, if any is. */
    @Nullable
    String absorb(Declaration declaration, Record record) {
        var broken = new ArrayList<String>(0);
        declaration.visit(record, (member, value) -> {
            if (isFinite(value)) {
                values.put(member.path(), Member.plain(value));
            } else {
                broken.add(member.path());
            }
        });
        return broken.isEmpty() ? null : broken.get(0);
    }

    static boolean isFinite(@Nullable Object value) {
        return value instanceof Double number
                ? Double.isFinite(number)
                : !(value instanceof List<?> list) || list.stream().allMatch(Fact::isFinite);
    }
}
