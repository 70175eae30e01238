package dev.proofload.server.web.check;

import dev.proofload.design.CommonFields;
import dev.proofload.design.ElementKind;
import dev.proofload.fields.Declaration;
import dev.proofload.fields.Member;
import dev.proofload.reference.KindReference;
import dev.proofload.report.markup.Markup;
import dev.proofload.server.web.Display;
import dev.proofload.tables.Tables;
import dev.proofload.units.Measure;
import dev.proofload.units.UnitSystem;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the fields of a declaration as rows of a form, filled with the answers so far. */
final class FormFields {
    private final Answers answers;
    private final Tables tables;
    private final Markup out = new Markup();

    private FormFields(Answers answers, Tables tables) {
        this.answers = answers;
        this.tables = tables;
    }

    static String of(ElementKind kind, Answers answers, Tables tables) {
        var form = new FormFields(answers, tables);
        form.block(kind.fields(), Answers.ELEMENT, false);
        form.block(CommonFields.DECLARATION, Answers.ELEMENT, false);
        form.block(kind.fields(), Answers.ELEMENT, true);
        return form.out.toString();
    }

    /** Writes either the optional blocks, which are folded away and go last, or all the rest. */
    private void block(Declaration declaration, String prefix, boolean folded) {
        for (Member member : declaration.members().values()) {
            if (folded == (member.sort() == Member.Sort.BLOCK && !needed(member, declaration))) {
                member(member, declaration, prefix + member.name());
            }
        }
    }

    private void block(Declaration declaration, String prefix) {
        block(declaration, prefix, false);
        block(declaration, prefix, true);
    }

    private void member(Member member, Declaration parent, String path) {
        switch (member.sort()) {
            case BLOCK -> group(member, parent, path);
            case LIST -> list(member, parent, path);
            case NAMED -> material(member, parent, path);
            default -> row(member, parent, path);
        }
    }

    private void group(Member member, Declaration parent, String path) {
        out.open("fieldset.block", "data-path", path).open("legend");
        if (member.required()) {
            name(member, parent);
        } else {
            // While it is not ticked, a script hides and disables its fields.
            out.open("label")
                    .empty(
                            "input",
                            flagged(
                                    !answers.text(path).isEmpty(),
                                    "checked",
                                    "type",
                                    "checkbox",
                                    "name",
                                    path,
                                    "id",
                                    path,
                                    "data-includes",
                                    ""));
            name(member, parent);
            out.close();
        }
        out.open("span.hint").raw(about(member, parent)).close().close().open("fieldset.inner");
        block(member.block(), path + ".");
        out.close().close();
    }

    private void list(Member member, Declaration parent, String path) {
        out.open("fieldset.block", "data-path", path).open("legend");
        name(member, parent);
        out.open("span.hint").raw(about(member, parent)).close().close();
        int items = answers.items(path);
        for (int number = 1; number <= items; number++) {
            String item = path + "." + number;
            out.open("fieldset.item", "data-path", item).open("legend").text(member.name() + " " + number);
            reshape("Remove", "remove", item, "Remove " + member.name() + " " + number);
            out.close().empty("input", "type", "hidden", "name", item);
            block(member.block(), item + ".");
            out.close();
        }
        if (items < Answers.MOST_ITEMS) {
            reshape("Add to " + member.name(), "add", path, "Add to " + member.name());
        }
        out.close();
    }

    private void reshape(String label, String action, String path, String spoken) {
        out.element(
                "button.link",
                label,
                "type",
                "button",
                "id",
                action + "-" + path,
                "name",
                action,
                "value",
                path,
                "aria-label",
                spoken,
                "hx-post",
                "",
                "hx-target",
                "#fields",
                "hx-select",
                "#fields",
                "hx-swap",
                "outerHTML");
    }

    private void material(Member member, Declaration parent, String path) {
        row(member, parent, path);
        out.open("details.properties", flagged(answers.anyUnder(path), "open"))
                .element("summary", "Properties of " + member.name() + ", instead of a name or on top of it");
        block(member.block(), path + ".");
        out.close();
    }

    private void row(Member member, Declaration parent, String path) {
        out.open("div.entry", "data-path", path).open("label", "for", path);
        name(member, parent);
        out.close();
        String fallback = member.orElse().isEmpty() ? "" : "default " + member.orElse();
        List<String> choices = member.sort() == Member.Sort.FLAG ? List.of("true", "false") : member.choices(tables);
        String described = path + "-about";
        if (choices.isEmpty()) {
            boolean material = member.sort() == Member.Sort.NAMED;
            out.empty(
                    "input",
                    "id",
                    path,
                    "name",
                    path,
                    "value",
                    answers.text(path),
                    "aria-describedby",
                    described,
                    "placeholder",
                    fallback.isEmpty() ? units(member) : fallback,
                    material ? "list" : "spellcheck",
                    material ? "materials" : "false");
        } else {
            // The first is blank, so that nothing is chosen on the designer's behalf.
            out.open("select", "id", path, "name", path, "aria-describedby", described)
                    .element("option", fallback, "value", "");
            choices.forEach(choice -> out.element(
                    "option", choice, flagged(choice.equals(answers.text(path)), "selected", "value", choice)));
            out.close();
        }
        out.open("span.hint", "id", described)
                .raw(about(member, parent))
                .close()
                .close();
    }

    private void name(Member member, Declaration parent) {
        out.text(member.name());
        if (needed(member, parent)) {
            out.element("abbr", "*", "title", KindReference.fallback(member, parent));
        }
    }

    private static boolean needed(Member member, Declaration parent) {
        return KindReference.fallback(member, parent).startsWith("required");
    }

    /** As markup. */
    private static String about(Member member, Declaration parent) {
        List<String> rivals = parent.rivalsOf(member.name());
        return Display.withCode(member.about()
                        + (member.computedDefault().isEmpty() ? "" : ". Default: " + member.computedDefault())
                        + (rivals.isEmpty() ? "" : ". Instead of " + String.join(" or ", rivals)))
                .getValue();
    }

    private static String units(Member member) {
        return member.measure() == Measure.NUMBER
                ? ""
                : Stream.of(UnitSystem.values())
                        .map(system -> member.measure().unit(system).symbol())
                        .distinct()
                        .collect(Collectors.joining(", ", "", ", …"));
    }

    /** The attributes, with a boolean one if it holds. */
    private static String[] flagged(boolean holds, String flag, String... attributes) {
        return Stream.concat(Stream.of(attributes), holds ? Stream.of(flag, "") : Stream.empty())
                .toArray(String[]::new);
    }
}
