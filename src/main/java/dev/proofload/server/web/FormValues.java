package dev.proofload.server.web;

import dev.proofload.server.api.Refusal;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** Reads a form's fields. One left empty is not given. */
public final class FormValues {
    private FormValues() {}

    public static @Nullable String text(@Nullable String typed) {
        return typed == null || typed.isEmpty() ? null : typed;
    }

    public static @Nullable LocalDate date(String field, @Nullable String typed) {
        try {
            return typed == null || typed.isBlank() ? null : LocalDate.parse(typed.strip());
        } catch (DateTimeParseException e) {
            throw Refusal.invalid("`" + field + "` must be a date, such as 2040-01-31");
        }
    }

    public static @Nullable Double number(String field, @Nullable String typed) {
        try {
            return typed == null || typed.isBlank() ? null : new BigDecimal(typed.strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw Refusal.invalid("`" + field + "` must be a number with a point, such as 1.05");
        }
    }
}
