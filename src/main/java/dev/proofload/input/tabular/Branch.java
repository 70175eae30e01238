package dev.proofload.input.tabular;

import dev.proofload.text.Location;
import dev.proofload.text.Node;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds a block of fields from values that each come with their path. */
final class Branch {
    private final Location location;
    private final Map<Step, Branch> branches = new LinkedHashMap<>();
    private Node.@Nullable Scalar value;

    Branch(Location location) {
        this.location = location;
    }

    /** Returns what is already in that place, if anything is, and then leaves it there. */
    @Nullable
    Node put(List<Step> path, Node.Scalar scalar) {
        Branch branch = this;
        for (Step step : path) {
            if (branch.value != null) {
                return branch.value;
            }
            branch = branch.branches.computeIfAbsent(step, key -> new Branch(scalar.location()));
        }
        if (branch.value != null || !branch.branches.isEmpty()) {
            return branch.node(false);
        }
        branch.value = scalar;
        return null;
    }

    boolean isEmpty() {
        return branches.isEmpty();
    }

    /**
     * The block.
     *
     * @param shortenMaterials a material that has nothing but its base becomes that name
     */
    Node.Mapping mapping(boolean shortenMaterials) {
        var entries = new LinkedHashMap<String, Node>();
        branches.forEach((step, branch) -> entries.put(step.name(), branch.node(shortenMaterials)));
        return new Node.Mapping(entries, location);
    }

    private Node node(boolean shortenMaterials) {
        if (value != null) {
            return value;
        }
        Branch base = branches.get(Step.BASE);
        if (shortenMaterials && base != null && branches.size() == 1) {
            return base.node(true);
        }
        if (!branches.keySet().iterator().next().item()) {
            return mapping(shortenMaterials);
        }
        // A row need not use every numbered column, so gaps close up.
        return new Node.Sequence(
                branches.entrySet().stream()
                        .sorted(Comparator.comparingInt(
                                item -> Integer.parseInt(item.getKey().name())))
                        .map(item -> item.getValue().node(shortenMaterials))
                        .toList(),
                location);
    }
}
