package dev.proofload.input.tabular;

import dev.proofload.design.CommonFields;
import dev.proofload.design.ElementKind;
import dev.proofload.design.Material;
import dev.proofload.fields.Declaration;
import dev.proofload.fields.Member;
import dev.proofload.text.Spelling;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The field that a column stands for.
 *
 * @param numeric it takes a number or a quantity
 */
record Target(List<Step> path, boolean numeric) {
    private static final Pattern ITEM = Pattern.compile("\\.?([1-9]\\d{0,3})\\.?(.+)");

    /** The field of a kind that a heading names, in any case, and with or without the dots of its path. */
    static @Nullable Target in(ElementKind kind, String folded) {
        Target own = in(kind.fields(), folded);
        return own != null ? own : in(CommonFields.DECLARATION, folded);
    }

    static @Nullable Target in(Declaration declaration, String folded) {
        Target inner = null;
        for (Member member : declaration.members().values()) {
            String name = Spelling.fold(member.name());
            if (folded.equals(name)) {
                return whole(member);
            }
            if (inner == null && member.hasBlock() && folded.startsWith(name)) {
                inner = within(member, folded.substring(name.length()));
            }
        }
        return inner;
    }

    private static @Nullable Target whole(Member member) {
        Step step = Step.field(member.name());
        return switch (member.sort()) {
            case NAMED -> new Target(List.of(step, Step.BASE), false);
            case BLOCK, LIST -> null;
            case NUMBER, WHOLE_NUMBER -> new Target(List.of(step), true);
            default -> new Target(List.of(step), false);
        };
    }

    private static @Nullable Target within(Member member, String rest) {
        Step step = Step.field(member.name());
        if (member.sort() == Member.Sort.LIST) {
            Matcher item = ITEM.matcher(rest);
            Target target = item.matches() ? in(member.block(), item.group(2)) : null;
            return target == null ? null : target.under(step, new Step(item.group(1), true));
        }
        String field = rest.startsWith(".") ? rest.substring(1) : rest;
        Target target = member.sort() == Member.Sort.NAMED ? inMaterial(field) : in(member.block(), field);
        return target == null ? null : target.under(step);
    }

    static @Nullable Target inMaterial(String folded) {
        return folded.equals(Step.BASE.name())
                ? new Target(List.of(Step.BASE), false)
                : in(Material.DECLARATION, folded);
    }

    Target under(Step... steps) {
        return new Target(Stream.concat(Stream.of(steps), path.stream()).toList(), numeric);
    }
}
