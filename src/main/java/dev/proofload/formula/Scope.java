package dev.proofload.formula;

import dev.proofload.tables.Table;
import java.util.Set;

/** The names and tables that a formula may use. What it does not know throws {@link BadValue}. */
public interface Scope {
    Symbol symbol(String name);

    Table table(String name);

    /** The tests that take a name instead of a value, such as {@code given(thickness)}. */
    Set<String> tests();

    Symbol test(String name, String argument);
}
