package dev.proofload.fields;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Fields of which at most one may be given. A load case that gives one drops the others. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Repeatable(Alternatives.Several.class)
public @interface Alternatives {
    /** The alternatives; fields that go together are joined by {@code +}. */
    String[] value();

    boolean required() default false;

    /** Holds repeats. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    @interface Several {
        Alternatives[] value();
    }
}
