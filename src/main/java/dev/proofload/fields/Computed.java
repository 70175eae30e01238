package dev.proofload.fields;

import dev.proofload.units.Measure;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A component that an analysis works out. Null means that it is unknown or does not apply. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Computed {
    String about();

    Measure is() default Measure.NUMBER;

    /** The inputs whose absence leaves it unknown. A rule that lacks the value names the absent ones. */
    String[] needs() default {};

    /** False for a value that rules can read but results leave out. */
    boolean reported() default true;
}
