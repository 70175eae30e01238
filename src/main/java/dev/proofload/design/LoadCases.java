package dev.proofload.design;

import dev.proofload.fields.Declaration;
import dev.proofload.fields.Member;
import dev.proofload.text.Node;
import java.util.LinkedHashMap;
import java.util.Objects;

/** Merges a load case into its element. */
public final class LoadCases {
    private LoadCases() {}

    /** Blocks are merged, anything else is replaced, and one of several alternatives drops the others. */
    public static Node.Mapping merge(Node.Mapping element, Node.Mapping changes, Declaration declaration) {
        var merged = new LinkedHashMap<>(element.entries());
        changes.entries().keySet().forEach(field -> declaration.rivalsOf(field).forEach(merged::remove));
        changes.entries().forEach((field, value) -> {
            Member member = declaration.members().get(field);
            boolean blocks = member != null && member.hasBlock();
            if (blocks && value instanceof Node.Mapping inner && merged.get(field) instanceof Node.Mapping outer) {
                merged.put(
                        field,
                        merge(outer, inner, Objects.requireNonNull(member).block()));
            } else {
                merged.put(field, value);
            }
        });
        return new Node.Mapping(merged, element.location());
    }
}
