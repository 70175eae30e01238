package dev.proofload.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.proofload.Fuzz;
import dev.proofload.text.BadValue;
import dev.proofload.text.Limits;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class QuantityFuzzTest {
    private static final List<String> PIECES = List.of(
            ("0|1|7|12|250|999|.|,| |-|+|−|/|e|E308|e-400|½|⅞|'|\"|ft|in|mm|N|lb|g|psi|MPa|degF|°|C|%|Hz|^|^99|^-9|^0.5"
                            + "|^(1/3)|^(1/0)|²|⁻¹|*|·|(|)|√|sqrt|(g)|\n|\t|٣")
                    .split("\\|"));

    @Provide
    Arbitrary<String> quantities() {
        Arbitrary<String> real = Arbitraries.of(
                "12.7 mm", "1-1/4\"", "5' 3 1/2\"", "24 MPa*m^0.5", "1,250.5 lbf/in", "1 250,5 N/mm²", "-40 °F", "85%");
        return Arbitraries.oneOf(Fuzz.mutated(real, PIECES, 120), Fuzz.soup(PIECES, 8));
    }

    @Property(seed = Fuzz.SEED, edgeCases = EdgeCasesMode.NONE)
    void anyTextIsAFiniteQuantityOrRefused(@ForAll("quantities") String text, @ForAll Measure measure) {
        try {
            assertThat(Quantities.parse(text).value()).isFinite();
            assertThat(Quantities.parse(text, measure.dimension())).isFinite();
        } catch (BadValue refusal) {
            assertThat(refusal.reason()).hasSizeBetween(10, 600);
        }
    }

    @Property(seed = Fuzz.SEED, edgeCases = EdgeCasesMode.NONE)
    void anyTextIsAUnitOrRefused(@ForAll("quantities") String text) {
        try {
            assertThat(Unit.parse(text.replaceFirst("^[^ ]* ", "")).factor())
                    .isFinite()
                    .isPositive();
        } catch (BadValue refusal) {
            assertThat(refusal.reason()).hasSizeBetween(10, 600);
        }
    }

    @Test
    void lengthOfAQuantity() {
        String atLimit = "0".repeat(Limits.QUANTITY_CHARACTERS - 3) + "1 m";
        assertThat(Quantities.parse(atLimit).value()).isEqualTo(1);
        assertThatThrownBy(() -> Quantities.parse("0" + atLimit)).hasMessageContaining("longer than 100");
    }

    @Test
    void lengthOfAUnit() {
        String atLimit = "(".repeat(49) + "mm" + ")".repeat(49);
        assertThat(Unit.parse(atLimit).factor()).isEqualTo(1e-3);
        assertThatThrownBy(() -> Unit.parse(atLimit + " ")).hasMessageContaining("longer than 100");
        assertThatThrownBy(() -> Unit.parse("(".repeat(100_000))).isInstanceOf(BadValue.class);
    }
}
