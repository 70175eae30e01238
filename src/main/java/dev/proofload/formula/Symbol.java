package dev.proofload.formula;

import java.util.function.Function;

/**
 * A name that a formula can use.
 *
 * @param reader gives a Double in SI, a Boolean, a String, a block or an {@link Unknown}
 */
public record Symbol(String name, Type type, Function<Frame, Object> reader) {}
