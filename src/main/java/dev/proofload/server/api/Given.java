package dev.proofload.server.api;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks on the values of a request. */
public final class Given {
    public static final int LONGEST_NAME = 200;
    public static final int LONGEST_TEXT = 4000;

    private Given() {}

    public static <T> T required(String field, @Nullable T value) {
        if (value == null || (value instanceof String text && text.isBlank())) {
            throw Refusal.invalid("`" + field + "` is needed");
        }
        return value;
    }

    /** One line, short enough to index. */
    public static String name(String field, @Nullable String value) {
        String name = required(field, value);
        if (name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw Refusal.invalid("`" + field + "` must be one line of at most " + LONGEST_NAME + " characters");
        }
        return name;
    }

    public static @Nullable String optionalName(String field, @Nullable String value) {
        return value == null || value.isBlank() ? null : name(field, value);
    }

    public static String text(String field, @Nullable String value) {
        String text = required(field, value).strip();
        if (text.length() > LONGEST_TEXT) {
            throw Refusal.invalid("`" + field + "` may have at most " + LONGEST_TEXT + " characters");
        }
        return text;
    }

    /** A constant by its name, in any case and with hyphens or underscores. Nothing given is null. */
    public static <E extends Enum<E>> @Nullable E choice(String field, @Nullable String value, Class<E> type) {
        if (value == null || value.isEmpty()) {
            return null;
        }
        List<E> choices = List.of(type.getEnumConstants());
        return choices.stream()
                .filter(choice -> choice.name().equalsIgnoreCase(value.replace('-', '_')))
                .findFirst()
                .orElseThrow(() -> Refusal.badRequest("`" + field + "` must be one of "
                        + choices.stream()
                                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                                .collect(Collectors.joining(", "))));
    }

    /** Names that may be repeated, or joined by commas. */
    public static List<String> list(List<String> values) {
        return values.stream()
                .flatMap(value -> Stream.of(value.split(",", -1)))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }
}
