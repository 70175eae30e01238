package dev.proofload.fields;

import dev.proofload.text.Node;
import dev.proofload.text.Spelling;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a {@link Validated} record reports fields that do not fit together. Names are relative to that record. */
public final class Faults {
    private final Node.Mapping node;
    private final String prefix;
    private final Binder binder;
    private final int before;

    Faults(Node.Mapping node, String prefix, Binder binder) {
        this.node = node;
        this.prefix = prefix;
        this.binder = binder;
        this.before = binder.problems().size();
    }

    /** Whether this record is already at fault, so that tests which rest on its fields should be left out. */
    public boolean any() {
        return binder.problems().size() > before;
    }

    /** Whether the user wrote this field, as opposed to leaving it to its default. */
    public boolean given(String field) {
        return node.find(field) != null;
    }

    public void reject(String field, String message) {
        binder.report("invalid-value", prefix + field, node.nearest(field), message);
    }

    public void rejectIf(boolean wrong, String field, String message) {
        if (wrong) {
            reject(field, message);
        }
    }

    /** Requires fields in some case, which is named as in "for a tube". */
    public void need(String when, String... fields) {
        for (String field : fields) {
            if (!given(field)) {
                binder.report(
                        "missing-field",
                        prefix + field,
                        node.nearest(field),
                        "`" + field + "` is needed " + when + "; add it");
            }
        }
    }

    /** Keeps the defaults of fields that play no part here out of the result. */
    public void idle(String... fields) {
        for (String field : fields) {
            binder.defaults().remove(prefix + field);
        }
    }

    /** Refuses fields that would be ignored in some case, which is named as in "for a sphere". */
    public void forbid(String when, String... fields) {
        idle(fields);
        for (String field : fields) {
            if (given(field)) {
                binder.report(
                        "unused-field",
                        prefix + field,
                        node.nearest(field),
                        "`" + field + "` has no use " + when + "; remove it");
            }
        }
    }

    /** Of the fields that depend on a choice, needs some, allows others and forbids the rest. */
    public void select(String when, Collection<String> all, Collection<String> needed, Collection<String> allowed) {
        for (String field : all) {
            if (needed.contains(field)) {
                need(when, field);
            } else if (!allowed.contains(field)) {
                forbid(when, field);
            }
        }
    }

    public void needAny(String... fields) {
        if (Stream.of(fields).noneMatch(this::given)) {
            binder.report(
                    "missing-field",
                    prefix + fields[0],
                    node.nearest(fields[0]),
                    "give " + Spelling.series(List.of(fields), "or"));
        }
    }

    public void allOrNone(String... fields) {
        allOrNone(Arrays.asList(fields));
    }

    void allOrNone(List<String> fields) {
        String given = fields.size() > 1 ? firstGiven(fields) : null;
        if (given != null) {
            need("with `" + given + "`", fields.toArray(String[]::new));
        }
    }

    @Nullable
    String firstGiven(List<String> fields) {
        for (String field : fields) {
            if (given(field)) {
                return field;
            }
        }
        return null;
    }
}
