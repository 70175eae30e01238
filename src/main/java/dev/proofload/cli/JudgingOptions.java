package dev.proofload.cli;

import dev.proofload.units.UnitSystem;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options of every command that judges designs. */
final class JudgingOptions {
    @Option(
            names = "--require",
            split = ",",
            paramLabel = "PACK",
            description = "Packs to apply whatever a design's standards say.")
    List<String> required = new ArrayList<>();

    @Option(names = "--units", description = "si (the default) or us.")
    UnitSystem units = UnitSystem.SI;
}
