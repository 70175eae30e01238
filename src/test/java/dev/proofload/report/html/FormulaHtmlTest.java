package dev.proofload.report.html;

import static dev.proofload.formula.Operator.DIVIDE;
import static dev.proofload.formula.Operator.MINUS;
import static dev.proofload.formula.Operator.PLUS;
import static dev.proofload.formula.Operator.POWER;
import static dev.proofload.formula.Operator.TIMES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.Fixtures;
import dev.proofload.formula.Operator;
import dev.proofload.formula.Shown;
import dev.proofload.formula.Shown.Infix;
import dev.proofload.formula.Shown.Name;
import dev.proofload.formula.Shown.Value;
import dev.proofload.formula.Shown.Written;
import dev.proofload.result.Finding;
import dev.proofload.units.Datum;
import dev.proofload.units.Measure;
import dev.proofload.units.Quantity;
import dev.proofload.units.UnitSystem;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaHtmlTest {
    private static final Shown A = new Name("a");
    private static final Shown B = new Name("b");
    private static final Shown C = new Name("c");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sigma_a|σ_{a}",
                "tau|τ",
                "Omega_c|Ω_{c}",
                "lambda|λ",
                "sigma_theta|σ_{θ}",
                "sigma1|σ_{1}",
                "F_cr_x|F_{cr,x}",
                "DeltaT|ΔT",
                "pitch|pitch",
                "PSI|PSI"
            })
    void greekNamesAreLettersAndSubscriptsAreLowered(String name, String expected) {
        assertThat(read(new Name(name))).isEqualTo(expected);
    }

    @Test
    void aStackedFractionNeedsNoBrackets() {
        assertThat(read(new Infix(DIVIDE, new Infix(PLUS, A, B), new Infix(MINUS, B, C))))
                .isEqualTo("over{a + b}under{b − c}");
    }

    @Test
    void aSlashWithinAFractionCannotBeMisread() {
        Shown inner = new Infix(TIMES, new Infix(DIVIDE, A, new Infix(TIMES, B, C)), C);
        assertThat(read(new Infix(DIVIDE, inner, A))).isEqualTo("over{(a / (b·c))·c}under{a}");
    }

    @Test
    void aPowerCoversTheUnitTheSignAndThePowerOfTen() {
        assertThat(squared(0.003, Measure.LENGTH)).isEqualTo("(3 mm)^{2}");
        assertThat(squared(-3, Measure.NUMBER)).isEqualTo("(−3)^{2}");
        assertThat(squared(2e12, Measure.NUMBER)).isEqualTo("(2×10¹²)^{2}");
    }

    @Test
    void aChoiceWithinAProductIsBracketed() {
        Shown choice = new Shown.Call("if", List.of(A, B, C));
        assertThat(read(new Infix(TIMES, A, choice))).isEqualTo("a·(b if a, otherwise c)");
    }

    @Test
    void aTestForAbsenceIsPutInWords() {
        assertThat(read(new Infix(Operator.UNEQUAL, A, new Written("null")))).isEqualTo("a is given");
    }

    @Test
    void textStaysText() {
        assertThat(FormulaHtml.of(new Value(new Datum.Text("<b>&")), UnitSystem.SI))
                .contains("&lt;b&gt;&amp;");
    }

    /** 250 × 24 / (20000 × 0.85 − 0.6 × 250) = 0.3561 in. */
    @Test
    void aWorkingShowsSymbolsThenNumbersThenTheResult() {
        Finding finding = Fixtures.finding(
                Fixtures.check("elements: [{id: a, " + Fixtures.SHELL + "}]")
                        .allFindings()
                        .toList(),
                "asme-viii-1/ug-27c1");
        String html = WorkingHtml.of(finding.working().get(), UnitSystem.US);
        assertThat(html).doesNotContain("style=");
        assertThat(plain(html))
                .contains("t_{req} = over{P·R}under{S·E − 0.6·P}"
                        + " = over{250 psi × 24 in}under{20000 psi × 0.85 − 0.6 × 250 psi} = 0.3561 in");
    }

    private static String squared(double value, Measure measure) {
        return read(new Infix(POWER, new Value(Quantity.of(value, measure)), new Written("2")));
    }

    private static String read(Shown shown) {
        return plain(FormulaHtml.of(shown, UnitSystem.SI));
    }

    private static String plain(String html) {
        return html.replaceAll("</?var>", "")
                .replaceAll("<sub>(.*?)</sub>", "_{$1}")
                .replaceAll("<sup>(.*?)</sup>", "^{$1}")
                .replaceAll("<span class=\"math-(over|under)\">(.*?)</span>", "$1{$2}")
                .replaceAll("<[^>]*>|\u2009", "")
                .replace('\u00a0', ' ');
    }
}
