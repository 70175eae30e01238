package dev.proofload.starter;

import dev.proofload.design.ElementKind;
import dev.proofload.fields.Declaration;
import dev.proofload.fields.Member;
import dev.proofload.reference.KindReference;
import dev.proofload.tables.Tables;
import dev.proofload.units.UnitSystem;
import java.util.List;

/**
 * What a starter file is to offer. Each element's {@code id} is left empty, so that no starter passes as it is.
 *
 * @param materials the names in the library
 */
public record Starter(List<ElementKind> kinds, Tables tables, List<String> materials, UnitSystem units) {
    String hint(Member member, Declaration parent) {
        return KindReference.summary(member, parent, tables);
    }

    /** Whether a field must be given, or belongs to the first of several alternatives of which one must. */
    static boolean isNeeded(Member member, Declaration parent) {
        return member.required()
                || parent.alternatives().stream()
                        .anyMatch(options ->
                                options.required() && options.groups().get(0).contains(member.name()));
    }
}
