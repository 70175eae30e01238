package dev.proofload.fields;

import dev.proofload.units.Measure;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A component that users give. It is required unless it is {@code @Nullable} or has a default. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Field {
    String about();

    Measure is() default Measure.NUMBER;

    /** The numbers allowed, as an interval such as {@code (0, 90 deg]}. See the constants of {@link Range}. */
    String range() default Range.POSITIVE;

    /** The default, written as a user would write it. */
    String orElse() default "";

    /** For the reference: in words, the default that an analysis or a rule works out. */
    String computedDefault() default "";

    /** A table of {@code standards/} whose first column lists the texts allowed. */
    String table() default "";

    /** The {@link Extra} fields and choices of this block that are offered here. */
    String[] with() default {};

    /** The fields of this block that are not offered here. */
    String[] without() default {};
}
