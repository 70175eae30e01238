package dev.proofload.starter;

import dev.proofload.design.CommonFields;
import dev.proofload.design.ElementKind;
import dev.proofload.fields.Declaration;
import dev.proofload.fields.Member;

/** A commented design file: what must be given is empty, and the rest is commented out. */
final class YamlStarter {
    private static final int HINT_COLUMN = 36;

    private final Starter starter;
    private final StringBuilder text = new StringBuilder();

    YamlStarter(Starter starter) {
        this.starter = starter;
    }

    String text() {
        text.append("# Fill in the empty values. Remove the # before each optional field that you need.\n");
        text.append("# Write each quantity with its unit, as in 12.7 mm, 1/2 in or 250 psi.\n");
        line("# design:", "Part or document number; default: the file's name");
        line("# revision:", "");
        line("# title:", "");
        line("# standards:", "Packs from `proofload rules`, as in [asme-viii-1]; default: every default pack");
        line("elements:", "");
        starter.kinds().forEach(this::element);
        return text.toString();
    }

    private void element(ElementKind kind) {
        text.append('\n');
        line("  - id:", "A name for this element");
        line("    kind: " + kind.name(), kind.about());
        fields(kind.fields(), "    ");
        fields(CommonFields.DECLARATION, "    ");
        line("    # loadCases:", "Each replaces fields of the element, and is checked by itself");
        line("    #   - name: operating", "");
    }

    /** The margin holds the {@code #} of a block that is commented out. */
    private void fields(Declaration declaration, String margin) {
        for (Member member : declaration.members().values()) {
            String own = margin.contains("#") || Starter.isNeeded(member, declaration) ? margin : margin + "# ";
            line((own + member.name() + ": " + member.orElse()).stripTrailing(), starter.hint(member, declaration));
            if (member.sort() == Member.Sort.BLOCK) {
                fields(member.block(), own + "  ");
            } else if (member.sort() == Member.Sort.LIST) {
                line(own + "  -", "Repeat from this dash for each item");
                fields(member.block(), own + "    ");
            }
        }
    }

    private void line(String code, String hint) {
        text.append(code);
        if (!hint.isEmpty()) {
            text.append(" ".repeat(Math.max(1, HINT_COLUMN - code.length())))
                    .append("# ")
                    .append(hint);
        }
        text.append('\n');
    }
}
