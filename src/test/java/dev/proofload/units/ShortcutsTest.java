package dev.proofload.units;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.text.BadValue;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;

/** The quick ways to read and write a number give what the general ones give. */
class ShortcutsTest {
    @Property(seed = "11", tries = 20_000)
    void fourDigitsRoundHalfUp(
            @ForAll @IntRange(min = -999_999, max = 999_999) int digits,
            @ForAll @IntRange(min = 2, max = 4) int decimals) {
        BigDecimal exact = BigDecimal.valueOf(digits, decimals);
        assertThat(Digits.format(exact.doubleValue()))
                .isEqualTo(exact.round(new MathContext(4, RoundingMode.HALF_UP))
                        .stripTrailingZeros()
                        .toPlainString());
    }

    /** A leading space sends a text the general way. */
    @Property(seed = "12", tries = 20_000)
    void theUsualFormOfAQuantity(
            @ForAll @Chars({'0', '1', '5', '.', ' ', 'e', 'f', 't', 'm', '/', '*'}) @StringLength(max = 7)
                    String text) {
        assertThat(split(text)).isEqualTo(split(" " + text));
    }

    private static Object split(String text) {
        try {
            return Quantities.split(text);
        } catch (BadValue refused) {
            return "refused";
        }
    }
}
