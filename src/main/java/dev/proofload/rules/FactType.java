package dev.proofload.rules;

import dev.proofload.fields.Declaration;
import dev.proofload.fields.Member;
import dev.proofload.formula.Type;
import dev.proofload.tables.Tables;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A sort of fact. A fact also shows the names of its owner: a part those of its element, and that the design's. */
public final class FactType {
    /** The fields that a rule derives where they are left out. */
    final Set<String> derivedFields = new LinkedHashSet<>();

    private final String name;
    private final int number;
    private final List<FactType> owners;
    private final Map<String, Slot> slots = new LinkedHashMap<>();

    /** Where a value comes from. */
    public enum Source {
        /** The user gives it, and a rule may fill it in if it is left out. */
        FIELD,
        /** An analysis or a material gives it, perhaps. */
        COMPUTED,
        /** Every such fact has it. */
        ALWAYS
    }

    /** A declared name. */
    public record Slot(Type type, Source source, String about, List<String> needs) {}

    FactType(String name, int number, List<FactType> owners) {
        this.number = number;
        this.name = name;
        this.owners = owners;
    }

    public String name() {
        return name;
    }

    /** Its place among all types, from 0. */
    int number() {
        return number;
    }

    public Map<String, Slot> slots() {
        return Collections.unmodifiableMap(slots);
    }

    List<FactType> owners() {
        return owners;
    }

    @Nullable
    Slot slot(String field) {
        return slots.get(field);
    }

    FactType always(String field, Type type, String about) {
        slots.put(field, new Slot(type, Source.ALWAYS, about, List.of()));
        return this;
    }

    FactType perhaps(String field, Type type, String about) {
        slots.put(field, new Slot(type, Source.COMPUTED, about, List.of()));
        return this;
    }

    FactType declare(Declaration declaration, Source source, Tables tables) {
        for (Member member : declaration.members().values()) {
            // A value may share a field's name: it is then that field, as given or as worked out.
            Slot field = slots.get(member.path());
            slots.put(
                    member.path(),
                    field == null
                            ? new Slot(typeOf(member, tables), source, member.about(), member.needs())
                            : new Slot(field.type, field.source, field.about, member.needs()));
            if (member.sort() == Member.Sort.BLOCK || member.sort() == Member.Sort.NAMED) {
                declare(member.block(), member.sort() == Member.Sort.NAMED ? Source.COMPUTED : source, tables);
            }
        }
        return this;
    }

    private static Type typeOf(Member member, Tables tables) {
        return switch (member.sort()) {
            case NUMBER, WHOLE_NUMBER -> Type.of(member.measure());
            case FLAG -> Type.FLAG;
            case TEXT, CHOICE -> Type.oneOf(member.choices(tables));
            default -> Type.BLOCK;
        };
    }
}
