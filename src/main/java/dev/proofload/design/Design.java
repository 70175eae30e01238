package dev.proofload.design;

import dev.proofload.text.Location;
import dev.proofload.text.Node;
import dev.proofload.text.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A design as far as it could be read.
 *
 * @param standards the packs that it names, as typed; absent if it leaves them to the default
 * @param elements those that are valid, one for each load case
 */
public record Design(
        String name,
        @Nullable String revision,
        @Nullable String title,
        @Nullable List<Node.Scalar> standards,
        List<Element> elements,
        @Nullable Node metadata,
        String inputDigest,
        @Nullable Location location,
        List<Problem> problems) {}
