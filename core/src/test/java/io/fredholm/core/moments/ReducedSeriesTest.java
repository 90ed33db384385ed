package io.fredholm.core.moments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Kernel;
import io.fredholm.core.Points;
import io.fredholm.core.compute.Workers;
import io.fredholm.core.moments.contract.MomentCase;
import io.fredholm.core.spi.MomentRequest;
import java.util.Random;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class ReducedSeriesTest {
    @Property(seed = "1", tries = 200, edgeCases = EdgeCasesMode.NONE)
    void keepsTheIntegrandAndLowersNoFurtherThanItMust(
            @ForAll @DoubleRange(min = -0.9, max = 6) double rho,
            @ForAll @DoubleRange(min = -0.9, max = 6) double sigma,
            @ForAll @DoubleRange(min = 0, max = 2) double ceiling,
            @ForAll @DoubleRange(min = -0.9, max = 0.9) double t,
            @ForAll @IntRange(min = 1, max = 20) int count) {
        double[] f = new Random(count).doubles(count, -1, 1).toArray();
        JacobiWeight given = new JacobiWeight(rho, sigma);
        JacobiWeight basis = new JacobiWeight(0.5, -0.25);
        ReducedSeries series = new ReducedSeries(
                new MomentRequest(Kernel.ONE, given, Interval.REFERENCE, basis, f.length, Points.of(), Workers.of(1)),
                ceiling);
        JacobiWeight reduced = series.weight();

        double[] g = series.apply(f);

        assertThat(g).hasSize(series.count());
        assertThat(reduced.alpha()).isBetween(Math.min(rho, ceiling - 1), ceiling);
        assertThat(reduced.beta()).isBetween(Math.min(sigma, ceiling - 1), ceiling);
        assertThat(MomentCase.series(reduced, g, t) * reduced.value(1 - t, 1 + t))
                .isCloseTo(MomentCase.series(basis, f, t) * given.value(1 - t, 1 + t), within(1e-11));
    }
}
