package dev.proofload.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.proofload.Fuzz;
import dev.proofload.text.BadValue;
import dev.proofload.text.Limits;
import dev.proofload.units.UnitSystem;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class FormulaFuzzTest {
    private static final List<String> LEAVES =
            List.of(("t;u;S;T;0;1;2;0.5;99;1e308;pi;true;false;null;'a';'mm';'12 mm';'0';2 mm;20 degC;5 deltaC;30 deg"
                            + ";3 [m^99];row.stress;row.grade;lookup('p/t', 'stress')")
                    .split(";"));
    private static final List<String> FORMS =
            List.of(("A + B;A - B;A * B;A / B;(A)^(B);-A;!(A);(A) < (B);(A) == (B);A != null;A && B;A || B;A in (B, A)"
                            + ";A not in (B);min(A, B);sqrt(A);abs(A);ln(A);tan(A);floor(A);normalQuantile(A)"
                            + ";if(t > u, A, B);if(A, B, B);orElse(A, B);number(A, B);quantity(A, B);contains(A, B)"
                            + ";lookup('p/t', 'stress', A == B);interpolate('p/t', 'stress', 'temperature', A)"
                            + ";interpolate('p/t', 'stress', 'stress', A, B)")
                    .split(";"));
    private static final List<String> PIECES =
            List.of("(", ")", ",", "'", "[", "]", "-", "!", "+1", "*t", "^2", " in (true, false)", " ", ".", "e");

    private static Arbitrary<String> grammatical(int depth) {
        Arbitrary<String> leaf = Arbitraries.of(LEAVES);
        if (depth == 0) {
            return leaf;
        }
        Arbitrary<String> inner = Arbitraries.oneOf(leaf, grammatical(depth - 1));
        return Combinators.combine(Arbitraries.of(FORMS), inner, inner)
                .as((form, a, b) -> form.replace("A", a).replace("B", b));
    }

    @Provide
    Arbitrary<String> formulas() {
        return Arbitraries.oneOf(grammatical(1), grammatical(3), Fuzz.mutated(grammatical(2), PIECES, 900));
    }

    private static Term parse(String formula) {
        return FormulaParser.parse(formula, FormulaTest.SCOPE);
    }

    @Property(seed = Fuzz.SEED, edgeCases = EdgeCasesMode.NONE)
    void aFormulaIsRefusedOrCanBeEvaluatedAndShown(@ForAll("formulas") String formula) {
        Term term;
        try {
            term = parse(formula);
        } catch (BadValue refusal) {
            assertThat(refusal.reason()).hasSizeBetween(10, 1000);
            return;
        }
        var frame = new Frame();
        if (term.evaluate(frame) instanceof Double number) {
            assertThat(number).isFinite();
        }
        for (UnitSystem system : UnitSystem.values()) {
            assertThat(term.show(View.numbers(frame)).text(system)).isNotEmpty();
            assertThat(term.type().dimension().unit(system).factor()).isPositive();
        }
    }

    @Test
    void length() {
        String atLimit = "1+".repeat(Limits.FORMULA_CHARACTERS / 2 - 1) + "10";
        assertThat(parse(atLimit).evaluate(new Frame())).isEqualTo(1009.0);
        assertThat(parse(atLimit).show(View.WRITTEN).text(UnitSystem.SI)).endsWith("1 + 10");
        assertThatThrownBy(() -> parse(atLimit + "0")).hasMessageContaining("longer than 2000");
    }

    @Test
    void nesting() {
        String atLimit = "(".repeat(Limits.FORMULA_NESTING - 1) + "1" + ")".repeat(Limits.FORMULA_NESTING - 1);
        assertThat(parse(atLimit).constant()).isEqualTo(1);
        assertThatThrownBy(() -> parse("(" + atLimit + ")")).hasMessageContaining("nested more than 60");
    }

    @Test
    void membershipCannotMultiplyAFormula() {
        String hundredTokens = "(-1" + "+1".repeat(48) + ") in (47" + ", 0".repeat(Limits.FORMULA_REPEATS / 100);
        assertThat(parse(hundredTokens + ")").evaluate(new Frame())).isEqualTo(true);
        assertThatThrownBy(() -> parse(hundredTokens + ", 0)")).hasMessageContaining("repeats too much");
        assertThatThrownBy(() -> parse("true" + " in (true, false)".repeat(100)))
                .hasMessageContaining("repeats too much");
    }

    @Test
    void aValueThatNoUnitCanShowIsRefused() {
        assertThatThrownBy(() -> parse("t^99 * t")).hasMessageContaining("has no sensible unit");
    }
}
