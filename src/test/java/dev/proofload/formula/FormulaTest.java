package dev.proofload.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.proofload.tables.Table;
import dev.proofload.tables.TableReader;
import dev.proofload.tables.Tables;
import dev.proofload.text.BadValue;
import dev.proofload.units.Measure;
import dev.proofload.units.UnitSystem;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    private static final Tables TABLES =
            new Tables(new TreeMap<>(Map.of("p/t", TableReader.read("p/t", "t.csv", """
            grade,temperature [degC],stress [MPa]
            a,100,200
            a,300,100
            b,100,
            """))));

    /** A length t of 10 mm, a stress S of 100 MPa, a temperature T of 200 degC, and a length u that is unknown. */
    static final Scope SCOPE = new Scope() {
        @Override
        public Symbol symbol(String name) {
            return switch (name) {
                case "t" -> new Symbol(name, Type.of(Measure.LENGTH), frame -> 0.01);
                case "S" -> new Symbol(name, Type.of(Measure.STRESS), frame -> 1e8);
                case "T" -> new Symbol(name, Type.of(Measure.TEMPERATURE), frame -> 473.15);
                case "u" -> new Symbol(name, Type.of(Measure.LENGTH), frame -> Unknown.field("u"));
                default -> throw new BadValue("unknown name " + name);
            };
        }

        @Override
        public Table table(String name) {
            return TABLES.get(name);
        }

        @Override
        public Set<String> tests() {
            return Set.of();
        }

        @Override
        public Symbol test(String name, String argument) {
            throw new BadValue(name);
        }
    };

    private static Object evaluate(String formula) {
        return FormulaParser.parse(formula, SCOPE).evaluate(new Frame());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "5/16 == 0.3125",
                "2^3^2 == 512",
                "-2^2 == -4",
                "10 - 4 - 3 == 3",
                "12 / 3 / 2 == 2",
                "2^-1 == 0.5",
                "1 1/2 in == 38.1 mm",
                "t/2 + 1/16 in == 6.5875 mm",
                "2 in^2 == 1290.32 mm^2",
                "S * t^2 == 10 kN",
                "7850 [kg/m^3] * t^3 == 7.85 g",
                "t > '3/8 in'",
                "sqrt(t*t) == t",
                "max(0, -t) == 0",
                "cos(60 deg) == 0.5",
                "-20 degF < 0 degC",
                "T - 20 degC == 180 deltaC",
                "number(T, 'degF') == 392",
                "0.1 + 0.2 <= 0.3",
                "!(0.1 + 0.2 > 0.3)",
                "t in (5 mm, 1 cm)",
                "t not in (5 mm)",
                "u == null",
                "t != null",
                "orElse(u, t) == t",
                "t > 0 || u > 0",
                "!(u > 0 && t < 0)",
                "if(t > 0, t, u) == t",
                "lookup('p/t', 'stress', row.temperature > T) == 100 MPa",
                "interpolate('p/t', 'stress', 'temperature', T, row.grade == 'a') == 150 MPa"
            })
    void holds(String formula) {
        assertThat(evaluate(formula)).isEqualTo(true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            u + t                                                              ; `u`
            min(t, u)                                                          ; `u`
            !(u > t)                                                           ; `u`
            t > 0 && u > 0                                                     ; `u`
            if(u > 0, 1, 1)                                                    ; `u`
            max(1, sqrt(-1))                                                   ; a finite value
            min(1, t / (t - t))                                                ; a finite value
            lookup('p/t', 'stress', row.grade == 'b')                          ; `stress` on line 4
            interpolate('p/t', 'stress', 'temperature', 301 degC, row.grade == 'a') ; a row of the table p/t
            """)
    void isUnknownAndSaysWhy(String formula, String need) {
        assertThat(((Unknown) evaluate(formula)).describe()).contains(need);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            S <= t                              ; cannot compare `S` (a stress or pressure) and `t` (a length)
            t + 1                               ; cannot add
            t > 5                               ; cannot compare
            T > 0                               ; cannot compare
            2 * T                               ; cannot be scaled
            exp(t)                              ; a plain number is needed
            sin(1)                              ; an angle is needed
            t^(t/t)                             ; constant exponent
            2 t                                 ; could be a short, long or metric ton
            sqr(t)                              ; did you mean `sqrt`?
            t = t                               ; compare with `==`
            0 < t < t                           ; a number is needed
            lookup('p/t', 'stres')              ; did you mean `stress`?
            lookup('p/t', 'stress', row.grade == 'c') ; is never `c`
            """)
    void isRefused(String formula, String cause) {
        assertThatThrownBy(() -> FormulaParser.parse(formula, SCOPE))
                .isInstanceOf(BadValue.class)
                .hasMessageContaining(cause);
    }

    @Test
    void whatIsShownEvaluatesToTheSame() {
        var random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            String formula = arithmetic(random, 4);
            if (evaluate(formula) instanceof Double value) {
                String shown =
                        FormulaParser.parse(formula, SCOPE).show(View.WRITTEN).text(UnitSystem.SI);
                assertThat((Double) evaluate(shown))
                        .as("%s shown as %s", formula, shown)
                        .isCloseTo(value, within(1e-6 * (1 + Math.abs(value))));
            }
        }
    }

    private static String arithmetic(Random random, int depth) {
        if (depth == 0) {
            return String.valueOf(1.5 + random.nextInt(3));
        }
        String sign = List.of("+", "-", "*", "/", "^").get(random.nextInt(depth == 2 ? 5 : 4));
        return (random.nextInt(5) == 0 ? "-(" : "(") + "(" + arithmetic(random, depth - 1) + ")" + sign + "("
                + arithmetic(random, random.nextInt(depth)) + "))";
    }
}
