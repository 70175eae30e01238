package dev.proofload.server.workbench.pages;

import dev.proofload.formula.Shown;
import dev.proofload.report.html.FormulaHtml;
import dev.proofload.rules.RuleInfo;
import dev.proofload.server.workbench.files.FileSet;
import dev.proofload.units.UnitSystem;
import java.util.List;
import java.util.regex.Pattern;

/** One variant of a rule for its page: its formulas typeset, and the tables that it names. */
public record RuleView(RuleInfo.Variant variant, List<String> formulas, List<String> tables) {
    private static final Pattern TABLE = Pattern.compile("'([^'/]+/[^'/]+)'");

    static RuleView of(RuleInfo.Variant variant, FileSet files) {
        return new RuleView(
                variant,
                variant.formulas().stream().map(RuleView::typeset).toList(),
                TABLE.matcher(variant.text().source())
                        .results()
                        .map(match -> "standards/" + match.group(1) + ".csv")
                        .filter(files::has)
                        .distinct()
                        .toList());
    }

    private static String typeset(RuleInfo.Formula formula) {
        String right = FormulaHtml.of(formula.shown(), UnitSystem.SI);
        return formula.symbol().isEmpty()
                ? right
                : FormulaHtml.of(new Shown.Name(formula.symbol()), UnitSystem.SI) + " = " + right;
    }

    public String heading() {
        return variant.text().name().substring(variant.text().id().length()).strip();
    }

    public String kinds() {
        return String.join(", ", variant.kinds());
    }

    public String editions() {
        return String.join(", ", variant.editions());
    }
}
