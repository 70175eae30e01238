package dev.proofload.tables;

import dev.proofload.text.BadValue;
import dev.proofload.text.Spelling;
import java.util.SortedMap;

/** All tables of a rule set, by name. */
public record Tables(SortedMap<String, Table> byName) {
    public Table get(String name) {
        Table table = byName.get(name);
        if (table == null) {
            throw new BadValue("there is no table " + Spelling.quote(name) + " in standards/; "
                    + Spelling.remedy(name, byName.keySet()));
        }
        return table;
    }
}
