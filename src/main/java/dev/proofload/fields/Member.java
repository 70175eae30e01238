package dev.proofload.fields;

import dev.proofload.tables.Tables;
import dev.proofload.units.Datum;
import dev.proofload.units.Measure;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One component of a declared record, with what its annotations say. */
public final class Member {
    /** What a member holds. */
    public enum Sort {
        NUMBER,
        WHOLE_NUMBER,
        FLAG,
        TEXT,
        CHOICE,
        /** A block that may be given by name. */
        NAMED,
        BLOCK,
        INLINE,
        LIST,
        /** Computed numbers, reported as {@code name1}, {@code name2} and so on. */
        SERIES,
        /** Not annotated, so unseen by users and rules. */
        HIDDEN
    }

    private static final Object[] NO_ARGUMENTS = {};

    private final Method accessor;
    private final String path;
    private final @Nullable Field field;
    private final @Nullable Computed computed;
    private final Sort sort;
    private final Measure measure;
    private final Range range;
    private final boolean offered;
    private final boolean required;
    private final Map<String, Enum<?>> choices = new LinkedHashMap<>();
    private final @Nullable Declaration block;
    private final String name;
    private final String orElse;
    private final String table;
    private final List<String> choiceNames;
    private final boolean reported;

    /** What {@link #orElse} reads as, once a binder has read it. */
    volatile @Nullable Default readDefault;

    /** A default's value for the record, and as a result lists it. */
    record Default(Object value, Datum datum) {}

    Member(RecordComponent component, String prefix, Set<String> with, Set<String> without) {
        name = component.getName().intern();
        accessor = component.getAccessor();
        accessor.setAccessible(true);
        path = (prefix + name).intern();
        field = component.getAnnotation(Field.class);
        computed = component.getAnnotation(Computed.class);
        orElse = field == null ? "" : field.orElse();
        table = field == null ? "" : field.table();
        reported = computed != null && computed.reported();
        Inline inline = component.getAnnotation(Inline.class);
        sort = inline != null ? Sort.INLINE : field == null && computed == null ? Sort.HIDDEN : sortOf(component);
        measure = field != null ? field.is() : computed != null ? computed.is() : Measure.NUMBER;
        range = Range.parse(field == null ? Range.ANY : field.range(), measure);
        offered = sort != Sort.HIDDEN
                && !without.contains(name())
                && (!component.isAnnotationPresent(Extra.class) || with.contains(name()));
        required = field != null
                && field.orElse().isEmpty()
                && !component.getAnnotatedType().isAnnotationPresent(Nullable.class);
        if (sort == Sort.CHOICE) {
            Stream.of(component.getType().getEnumConstants())
                    .map(constant -> (Enum<?>) constant)
                    .filter(choice -> !Choices.isExtra(choice) || with.contains(Choices.name(choice)))
                    .filter(choice -> !without.contains(Choices.name(choice)))
                    .forEach(choice -> choices.put(Choices.name(choice), choice));
        }
        choiceNames = List.copyOf(choices.keySet());
        Set<String> innerWith = field == null ? with : Set.of(field.with());
        Set<String> innerWithout =
                Set.of(inline != null ? inline.without() : field != null ? field.without() : new String[0]);
        block = switch (sort) {
            case INLINE -> new Declaration(component.getType(), prefix, innerWith, innerWithout);
            case BLOCK, NAMED -> new Declaration(component.getType(), path + ".", innerWith, innerWithout);
            case LIST -> new Declaration(itemType(component), path + ".N.", innerWith, innerWithout);
            default -> null;
        };
    }

    private static Sort sortOf(RecordComponent component) {
        Class<?> type = component.getType();
        if (type == double.class || type == Double.class) {
            return Sort.NUMBER;
        } else if (type == int.class || type == Integer.class) {
            return Sort.WHOLE_NUMBER;
        } else if (type == boolean.class || type == Boolean.class) {
            return Sort.FLAG;
        } else if (type == String.class) {
            return Sort.TEXT;
        } else if (type.isEnum()) {
            return Sort.CHOICE;
        } else if (type == List.class) {
            return itemType(component) == Double.class ? Sort.SERIES : Sort.LIST;
        }
        return Named.class.isAssignableFrom(type) ? Sort.NAMED : Sort.BLOCK;
    }

    private static Class<?> itemType(RecordComponent component) {
        return (Class<?>) ((ParameterizedType) component.getGenericType()).getActualTypeArguments()[0];
    }

    public String name() {
        return name;
    }

    /** The name from the top of the record, such as {@code section.depth} or {@code loads.N.force}. */
    public String path() {
        return path;
    }

    public Sort sort() {
        return sort;
    }

    public Measure measure() {
        return measure;
    }

    public Range range() {
        return range;
    }

    public String about() {
        return field != null ? field.about() : computed != null ? computed.about() : "";
    }

    public boolean required() {
        return required;
    }

    /** The default as a user would write it, or empty. */
    public String orElse() {
        return orElse;
    }

    /** In words, a default that is worked out later, or empty. */
    public String computedDefault() {
        return field == null ? "" : field.computedDefault();
    }

    public List<String> needs() {
        return computed == null ? List.of() : List.of(computed.needs());
    }

    public boolean reported() {
        return reported;
    }

    /** The texts allowed; empty if any is. */
    public List<String> choices(Tables tables) {
        return table.isEmpty() ? choiceNames : tables.get(table).keys();
    }

    /** The declaration of a block, or of a list's items. */
    public Declaration block() {
        return Objects.requireNonNull(block, path);
    }

    public boolean hasBlock() {
        return block != null;
    }

    boolean offered() {
        return offered;
    }

    @Nullable
    Enum<?> choice(String name) {
        return choices.get(name);
    }

    /** This member's value in a record. */
    public @Nullable Object of(Record record) {
        try {
            return accessor.invoke(record, NO_ARGUMENTS);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(path, e);
        }
    }

    /** A value as rules see it: a Double, Boolean or String; for a block, the block. */
    public static Object plain(Object value) {
        if (value instanceof Enum<?> choice) {
            return Choices.name(choice);
        }
        return value instanceof Integer whole ? (Object) whole.doubleValue() : value;
    }
}
