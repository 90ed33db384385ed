package io.fredholm.core.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.fredholm.core.Interval;
import io.fredholm.core.InvalidDataException.Part;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.RealFunction;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class DataSurveyTest {
    private static final Interval UNIT = new Interval(0, 1);

    private static Datum datum(RealFunction function) {
        return Datum.ofY(function, UNIT, "the function", Part.RIGHT_SIDE);
    }

    private static DataSurvey survey(RealFunction function) {
        Norm norm = new Norm(UNIT, JacobiWeight.ONE, List.of());
        return DataSurvey.of(List.of(datum(function)), List.of(), norm, List.of(), 1e-12);
    }

    @Property(tries = 30, seed = "1")
    void aJumpIsFoundFromTheValues(@ForAll @DoubleRange(min = 0.01, max = 0.49) double c) {
        assertThat(survey(y -> y < c ? Math.exp(y) : 0).breaks())
                .singleElement()
                .satisfies(found -> assertThat(found).isCloseTo(c, within(1e-15)));
    }

    @Test
    void onlyARoughEndIsSingular() {
        assertThat(survey(Math::sqrt).singularPoints()).containsExactly(0.0);
        assertThat(survey(Math::exp).singularPoints()).isEmpty();
    }

    @Test
    void aPeakBetweenTheNodesGetsNarrowPanels() {
        assertThat(survey(y -> 1 + Math.exp(-Math.pow((y - 0.3137) / 2e-4, 2))).panels())
                .anyMatch(panel -> panel.width() < 1e-3 && Math.abs(panel.anchor() + panel.from() - 0.3137) < 1e-3);
    }

    @Test
    void tooMuchDetailIsAdmitted() {
        assertThat(survey(y -> Math.sin(1e6 * y)).shortfall()).isGreaterThan(0.1);
    }

    @Property(tries = 30, seed = "1")
    void theWeightTamesABlowUp(@ForAll @DoubleRange(min = 0.02, max = 0.95) double exponent) {
        assertThat(BlowUp.of(datum(y -> 3 * Math.pow(y, -exponent)), 0, 1, UNIT).weightExponent())
                .isBetween(exponent - 1e-9, exponent + 0.05);
    }

    @Test
    void anIsolatedGapIsFilledAndAStretchIsRefused() {
        assertThat(datum(y -> Math.sin(y) / y).value(0, 0)).isEqualTo(1);
        assertThatThrownBy(() -> survey(y -> Math.sqrt(y - 0.5))).hasMessageContaining("undefined");
    }

    @Test
    void aCoefficientThatTouchesZeroIsRefused() {
        assertThatThrownBy(() -> CoefficientCheck.requireNonzero(datum(y -> (y - 0.3) * (y - 0.3)), UNIT, List.of()))
                .hasMessageContaining("vanishes");
        assertThatThrownBy(() -> CoefficientCheck.requireNonzero(
                        datum(y -> 1 - 2 * Math.exp(-1e8 * (y - 0.3) * (y - 0.3))), UNIT, List.of(0.3)))
                .hasMessageContaining("vanishes");
    }
}
