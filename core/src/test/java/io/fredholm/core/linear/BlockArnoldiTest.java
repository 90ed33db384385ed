package io.fredholm.core.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fredholm.core.linear.BlockArnoldi.Mode;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BlockArnoldiTest {
    private static final int SIZE = 300;

    private static double[] leading(IntToDoubleFunction diagonal, int count) {
        double[] entries = new double[SIZE];
        Arrays.setAll(entries, diagonal);
        return BlockArnoldi.leading(x -> Vectors.times(entries, x), SIZE, count, 1e-13).stream()
                .mapToDouble(mode -> mode.value().getReal())
                .toArray();
    }

    @Property(tries = 8, seed = "1")
    void noCopyOfAMultipleEigenvalueIsSkipped(@ForAll @IntRange(min = 1, max = 11) int copies) {
        IntToDoubleFunction diagonal = i -> i < copies ? 1 : Math.pow(0.5, i + 1 - copies);
        double[] expected = new double[copies + 2];
        Arrays.setAll(expected, diagonal);
        assertThat(leading(diagonal, copies + 2)).containsExactly(expected, within(1e-12));
    }

    @Test
    void aRankOfTwoGivesTwo() {
        assertThat(leading(i -> i == 7 ? -1 : i == 9 ? 1e-6 : 0, 6))
                .containsExactly(new double[] {-1, 1e-6}, within(1e-14));
    }

    @Test
    void aRotationGivesAComplexPair() {
        List<Mode> modes =
                BlockArnoldi.leading(x -> Arrays.copyOf(new double[] {-x[1], x[0], x[2] / 2}, SIZE), SIZE, 5, 1e-13);
        assertThat(modes.stream()
                        .mapToDouble(mode -> mode.value().getImaginary())
                        .toArray())
                .containsExactly(new double[] {1, -1, 0}, within(1e-14));
    }
}
