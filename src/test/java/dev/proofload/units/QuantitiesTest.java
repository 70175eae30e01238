package dev.proofload.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.proofload.text.BadValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected figures follow from the definitions in NIST Special Publication 811. */
class QuantitiesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            12.7 mm          | LENGTH            | 0.0127
            5/16 in          | LENGTH            | 0.0079375
            1 1/4 in         | LENGTH            | 0.03175
            1-1/4"           | LENGTH            | 0.03175
            -1-1/4 in        | LENGTH            | -0.03175
            1¼ in            | LENGTH            | 0.03175
            5'-6"            | LENGTH            | 1.6764
            12,7 mm          | LENGTH            | 0.0127
            1,250.5 mm       | LENGTH            | 1.2505
            1 250 mm         | LENGTH            | 1.25
            6.3 µm           | LENGTH            | 6.3e-6
            0                | LENGTH            | 0
            21ksi            | STRESS            | 1.4478990e8
            21 kpsi          | STRESS            | 1.4478990e8
            235 N/mm²        | STRESS            | 235e6
            235 N/mm2        | STRESS            | 235e6
            250 psig         | STRESS            | 1.7236893e6
            16 barg          | STRESS            | 1.6e6
            2 kN·m           | MOMENT            | 2000
            100 lb-in        | MOMENT            | 11.298483
            2 ft-kips        | MOMENT            | 2711.6359
            476 Nm           | MOMENT            | 476
            10 lb            | FORCE             | 44.482216
            10 lb            | MASS              | 4.5359237
            0.283 lb/in^3    | DENSITY           | 7833.4130
            11.55 lbf/in     | FORCE_PER_LENGTH  | 2022.7149
            24 MPa*m^0.5     | STRESS_INTENSITY  | 24e6
            1 ksi√in         | STRESS_INTENSITY  | 1.0988435e6
            650 °F           | TEMPERATURE       | 616.48333
            -40 degC         | TEMPERATURE       | 233.15
            6.5e-6 1/degF    | THERMAL_EXPANSION | 1.17e-5
            12e-6/K          | THERMAL_EXPANSION | 1.2e-5
            60 rpm           | FREQUENCY         | 6.2831853
            1 Hz             | FREQUENCY         | 6.2831853
            30°              | ANGLE             | 0.52359878
            15 g             | ACCELERATION      | 147.09975
            100 hp           | POWER             | 74569.987
            12.5%            | NUMBER            | 0.125
            """)
    void readsWhatEngineersType(String typed, Measure measure, double expected) {
        assertThat(Quantities.parse(typed, measure.dimension())).isCloseTo(expected, within(1e-7 * Math.abs(expected)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12.7        | LENGTH      | needs a unit
            0           | TEMPERATURE | needs a unit
            30          | ANGLE       | needs a unit
            1,250 mm    | LENGTH      | could mean 1250 or 1.250
            2 ton       | FORCE       | short, long or metric
            200 mPa     | STRESS      | millipascal
            100 psia    | STRESS      | absolute
            2 bara      | STRESS      | absolute
            100 kg      | FORCE       | is a mass, but a force is needed
            50 1/s      | FREQUENCY   | a frequency is needed
            5 Mm        | LENGTH      | unknown unit
            NaN mm      | LENGTH      | does not start with a number
            1e999 mm    | LENGTH      | not a finite number
            1/0 in      | LENGTH      | not a proper fraction
            10-12 mm    | LENGTH      | cannot read the unit
            1.2.3 mm    | LENGTH      | is not a number
            -500 degF   | TEMPERATURE | below absolute zero
            """)
    void refusesWhatIsWrongOrAmbiguous(String typed, Measure measure, String cause) {
        assertThatThrownBy(() -> Quantities.parse(typed, measure.dimension()))
                .isInstanceOf(BadValue.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aFailingUtilizationNeverRoundsToOne() {
        assertThat(Digits.utilization(1.00001)).isEqualTo("1.001");
        assertThat(Digits.utilization(1 + 1e-12)).isEqualTo("1.000");
    }
}
