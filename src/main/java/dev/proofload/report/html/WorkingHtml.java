package dev.proofload.report.html;

import dev.proofload.formula.Shown;
import dev.proofload.report.markup.Markup;
import dev.proofload.result.Step;
import dev.proofload.units.Datum;
import dev.proofload.units.UnitSystem;
import java.util.ArrayList;
import java.util.List;

/** Typesets a rule's working with the classes of {@link Stylesheets#FRAGMENTS}: each formula in symbols, then in numbers. */
public final class WorkingHtml {
    private final Markup out = new Markup();
    private final UnitSystem units;

    private WorkingHtml(UnitSystem units) {
        this.units = units;
    }

    /** One {@code div}, or nothing if there are no steps. */
    public static String of(List<Step> steps, UnitSystem units) {
        return steps.isEmpty() ? "" : new WorkingHtml(units).write(steps);
    }

    private String write(List<Step> steps) {
        out.open("div.working");
        List<Step> given =
                steps.stream().filter(step -> step.role() == Step.Role.GIVEN).toList();
        if (!given.isEmpty()) {
            out.open("div.working-givens");
            given.forEach(this::given);
            out.close();
        }
        for (Step step : steps) {
            switch (step.role()) {
                case GIVEN -> {}
                case CONDITION -> comparison("Applies", step);
                case REQUIREMENT -> comparison("Check", step);
                case CALCULATION -> calculation(step);
            }
        }
        return out.close().toString();
    }

    private void given(Step step) {
        String field = step.formula().text(units);
        out.open("span.working-given")
                .raw(FormulaHtml.of(new Shown.Name(step.symbol()), units))
                .text(" = ")
                .raw(FormulaHtml.of(new Shown.Value(step.result()), units));
        if (!field.equals(step.symbol())) {
            out.text(" ").element("span.working-field", field);
        }
        out.close().text(" ");
    }

    private void comparison(String label, Step step) {
        out.open("div.working-step").element("span.working-label", label).text(" ");
        out.open("span.working-link").raw(FormulaHtml.of(step.formula(), units)).close();
        String numbers = step.numbers().text(units);
        // A condition can hold because a field is absent, and then has no numbers to show.
        boolean blank = step.role() == Step.Role.CONDITION && numbers.contains("?");
        if (!blank && !numbers.equals(step.formula().text(units))) {
            out.text(" ").open("span.working-link").element("span.working-label", "that is");
            out.text(" ").raw(FormulaHtml.of(step.numbers(), units)).close();
        }
        out.close();
    }

    private void calculation(Step step) {
        Datum result = step.result();
        var outcome = new Shown.Value(result);
        String outcomeText = outcome.text(units);
        var seen = new ArrayList<>(List.of(step.symbol(), outcomeText, "'" + outcomeText + "'"));
        out.open("div.working-step").raw(FormulaHtml.of(new Shown.Name(step.symbol()), units));
        for (Shown link : List.of(step.formula(), step.numbers())) {
            String text = link.text(units);
            if (!seen.contains(text)) {
                seen.add(text);
                link("span.working-link", link);
            }
        }
        link("span.working-link.working-result", result == null ? new Shown.Written("unknown") : outcome);
        out.close();
    }

    private void link(String tag, Shown shown) {
        out.text(" ")
                .open(tag + ".working-equal")
                .element("span.working-sign", "=\u00a0")
                .raw(FormulaHtml.ofLink(shown, units))
                .close();
    }
}
