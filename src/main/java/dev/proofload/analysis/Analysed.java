package dev.proofload.analysis;

import dev.proofload.design.Element;
import dev.proofload.tables.Tables;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An element with what its analysis gave.
 *
 * @param values absent if the analysis declined or broke down
 * @param failure how it broke down; empty if it did not
 */
public record Analysed(Element element, @Nullable Record values, Context context, String failure) {
    /** Throws {@link InvalidField} for an input error. Any other fault is kept, and can only end as INCOMPLETE. */
    public static Analysed of(Element element, Tables tables) {
        var context = new Context(tables, element.common());
        try {
            return new Analysed(element, ((Analysable<?>) element.input()).analyse(context), context, "");
        } catch (InvalidField e) {
            throw e;
        } catch (RuntimeException e) {
            return new Analysed(element, null, context, Objects.toString(e.getMessage(), e.toString()));
        }
    }
}
