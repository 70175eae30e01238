package dev.proofload.report;

import dev.proofload.units.UnitSystem;

/**
 * What every report needs to know.
 *
 * @param explain add the working and the defaults used, where the format would leave them out
 */
public record ReportOptions(String ruleSetDigest, UnitSystem units, boolean explain, boolean colour) {}
