package dev.proofload.fields;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The spelling of an enum's constants in files and rules. */
public final class Choices {
    private static final ClassValue<List<String>> NAMES = new ClassValue<>() {
        @Override
        protected List<String> computeValue(Class<?> type) {
            return Stream.of(type.getEnumConstants())
                    .map(constant -> spell((Enum<?>) constant))
                    .toList();
        }
    };

    private Choices() {}

    @SuppressWarnings("EnumOrdinal") // indexes a list made from the same enum
    public static String name(Enum<?> choice) {
        return NAMES.get(choice.getDeclaringClass()).get(choice.ordinal());
    }

    static boolean isExtra(Enum<?> choice) {
        return constant(choice).isAnnotationPresent(Extra.class);
    }

    private static String spell(Enum<?> choice) {
        Spelled spelled = constant(choice).getAnnotation(Spelled.class);
        return spelled == null ? choice.name().toLowerCase(Locale.ROOT).replace('_', '-') : spelled.value();
    }

    private static java.lang.reflect.Field constant(Enum<?> choice) {
        try {
            return choice.getDeclaringClass().getField(choice.name());
        } catch (NoSuchFieldException e) {
            throw new IllegalStateException(e);
        }
    }
}
