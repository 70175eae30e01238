package dev.proofload.starter;

import dev.proofload.design.CommonFields;
import dev.proofload.design.ElementKind;
import dev.proofload.fields.Declaration;
import dev.proofload.fields.Member;
import dev.proofload.text.Spelling;
import dev.proofload.units.Measure;
import dev.proofload.units.UnitSystem;
import java.util.ArrayList;
import java.util.List;

/**
 * A column of a starter table.
 *
 * @param choices what its drop-down offers; empty if it has none
 * @param closed nothing but the choices is allowed
 */
record StarterColumn(
        String heading, String hint, boolean needed, boolean numeric, List<String> choices, boolean closed) {
    static final String KIND = "kind";

    /** Further items take further columns, numbered alike. */
    private static final int LIST_ITEMS = 2;

    /** The columns of one kind, in the order of its declaration. */
    static List<StarterColumn> of(ElementKind kind, Starter starter) {
        var columns = new ArrayList<>(List.of(
                text("design", "Part or document number, in every row or in none; default: the file's name", false),
                text("revision", "The design's revision", false),
                text("title", "The design's title", false),
                text("standards", "Packs, separated by commas; default: every default pack", false),
                text("id", "A name for the element", true),
                new StarterColumn(KIND, kind.about(), true, false, List.of(kind.name()), true),
                text("loadCase", "Rows with one id are the load cases of one element", false)));
        add(kind.fields(), "", true, starter, columns);
        add(CommonFields.DECLARATION, "", true, starter, columns);
        return columns;
    }

    private static StarterColumn text(String heading, String hint, boolean needed) {
        return new StarterColumn(heading, hint, needed, false, List.of(), false);
    }

    private static void add(
            Declaration declaration, String prefix, boolean blockNeeded, Starter starter, List<StarterColumn> columns) {
        for (Member member : declaration.members().values()) {
            String path = prefix + member.name();
            boolean needed = blockNeeded && Starter.isNeeded(member, declaration);
            if (member.sort() == Member.Sort.BLOCK) {
                add(member.block(), path + ".", needed, starter, columns);
            } else if (member.sort() == Member.Sort.LIST) {
                for (int item = 1; item <= LIST_ITEMS; item++) {
                    add(member.block(), path + "." + item + ".", needed && item == 1, starter, columns);
                }
            } else {
                columns.add(new StarterColumn(
                        path + unit(member, starter.units()),
                        starter.hint(member, declaration),
                        needed,
                        member.sort() == Member.Sort.NUMBER || member.sort() == Member.Sort.WHOLE_NUMBER,
                        choices(member, starter),
                        member.sort() != Member.Sort.NAMED));
            }
        }
    }

    private static String unit(Member member, UnitSystem units) {
        // Results give speeds in Hz, but people type them in rpm.
        boolean speed = member.measure() == Measure.FREQUENCY
                && Spelling.fold(member.name()).contains("speed");
        String symbol = speed ? "rpm" : member.measure().unit(units).symbol();
        return symbol.isEmpty() ? "" : " [" + symbol + "]";
    }

    private static List<String> choices(Member member, Starter starter) {
        return switch (member.sort()) {
            case NAMED -> starter.materials();
            case FLAG -> List.of("yes", "no");
            default -> member.choices(starter.tables());
        };
    }
}
