package dev.proofload.design;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Declares a record as an element kind. Its name in rules is the record's own. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Kind {
    String name();

    String about();

    /** Names under which rules can match several kinds at once, besides {@code Element}. */
    String[] groups() default {};

    /** The records that its analysis hands to the rules as facts of their own. */
    Class<?>[] details() default {};
}
