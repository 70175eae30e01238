package dev.proofload.result;

import dev.proofload.units.UnitSystem;

/** A message whose quantities are put into words only once the units are chosen. */
public interface Wording {
    String in(UnitSystem system);

    static Wording of(String text) {
        return system -> text;
    }
}
