package dev.proofload.rules;

import dev.proofload.formula.Unknown;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where the facts of one type keep each declared or derived value. */
final class Layout {
    private final Map<String, Cell> byText = new HashMap<>();
    private final @Nullable Cell[] byNumber;

    /**
     * The place of one value.
     *
     * @param slot absent for a value that only rules give
     * @param block the name before the last dot, if there is one
     * @param missing what a declared value is while it is not given
     */
    record Cell(
            int index,
            String name,
            FactType.@Nullable Slot slot,
            @Nullable String block,
            Unknown missing) {}

    Layout(FactType type, Collection<String> derived, Map<String, Name> names) {
        byNumber = new Cell[names.size()];
        var all = new LinkedHashSet<>(type.slots().keySet());
        all.addAll(derived);
        for (String name : all) {
            int dot = name.lastIndexOf('.');
            var cell = new Cell(
                    byText.size(), name, type.slot(name), dot > 0 ? name.substring(0, dot) : null, Unknown.field(name));
            byText.put(name, cell);
            Name read = names.get(name);
            if (read != null) {
                byNumber[read.number()] = cell;
            }
        }
    }

    int size() {
        return byText.size();
    }

    @Nullable
    Cell cell(Name name) {
        return byNumber[name.number()];
    }

    @Nullable
    Cell cell(String name) {
        return byText.get(name);
    }
}
