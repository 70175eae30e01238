package dev.proofload.result;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A reviewer's acceptance of a finding, from outside the design file. */
public record Waiver(
        String who,
        String why,
        @Nullable LocalDate until,
        @Nullable Double maxUtilization) {}
