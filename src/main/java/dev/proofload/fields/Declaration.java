package dev.proofload.fields;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields or values of one record type, as offered at one place. */
public final class Declaration {
    private final Constructor<?> constructor;
    private final List<Member> components;
    private final Map<String, Member> members = new LinkedHashMap<>();
    private final List<Options> alternatives = new ArrayList<>();

    /** Groups of fields of which at most one, or if required exactly one, is given. */
    public record Options(List<List<String>> groups, boolean required) {
        /** The fields of every group but the one that holds this field; none if no group holds it. */
        public List<String> rivalsOf(String field) {
            return groups.stream().noneMatch(group -> group.contains(field))
                    ? List.of()
                    : groups.stream()
                            .filter(group -> !group.contains(field))
                            .flatMap(List::stream)
                            .toList();
        }
    }

    Declaration(Class<?> type, String prefix, Set<String> with, Set<String> without) {
        RecordComponent[] declared = type.getRecordComponents();
        components = Stream.of(declared)
                .map(component -> new Member(component, prefix, with, without))
                .toList();
        try {
            constructor = type.getDeclaredConstructor(
                    Stream.of(declared).map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("every record has a canonical constructor", e);
        }
        for (Alternatives options : type.getAnnotationsByType(Alternatives.class)) {
            List<List<String>> groups = Stream.of(options.value())
                    .map(group -> List.of(group.split("\\+", -1)))
                    .toList();
            alternatives.add(new Options(groups, options.required()));
        }
        for (Member member : components) {
            if (member.sort() == Member.Sort.INLINE) {
                members.putAll(member.block().members);
                alternatives.addAll(member.block().alternatives);
            } else if (member.offered()) {
                members.put(member.name(), member);
            }
        }
    }

    public static Declaration of(Class<?> recordType) {
        return new Declaration(recordType, "", Set.of(), Set.of());
    }

    /** The members by name, those of inline records among them. */
    public Map<String, Member> members() {
        return Collections.unmodifiableMap(members);
    }

    /** The members at every depth, each block followed by its own. */
    public List<Member> allMembers() {
        var all = new ArrayList<Member>();
        for (Member member : members.values()) {
            all.add(member);
            if (member.hasBlock()) {
                all.addAll(member.block().allMembers());
            }
        }
        return all;
    }

    public List<Options> alternatives() {
        return Collections.unmodifiableList(alternatives);
    }

    /** The fields that cannot be given together with this one. */
    public List<String> rivalsOf(String field) {
        return alternatives.stream()
                .flatMap(options -> options.rivalsOf(field).stream())
                .toList();
    }

    /** Visits each member that has a value, at every depth but inside lists. */
    public void visit(Record record, BiConsumer<Member, Object> visitor) {
        for (Member member : components) {
            Object value = member.offered() ? member.of(record) : null;
            if (value == null) {
                continue;
            }
            if (member.sort() != Member.Sort.INLINE) {
                visitor.accept(member, value);
            }
            if (value instanceof Record inner) {
                member.block().visit(inner, visitor);
            }
        }
    }

    List<Member> components() {
        return components;
    }

    Record construct(@Nullable Object[] arguments) {
        try {
            return (Record) constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(constructor.getName(), e);
        }
    }
}
