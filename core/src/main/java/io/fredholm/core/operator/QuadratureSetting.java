package io.fredholm.core.operator;

import io.fredholm.core.compute.Workers;
import io.fredholm.core.data.DataSurvey;
import io.fredholm.core.data.Norm;
import io.fredholm.core.spi.MomentProvider;
import java.util.List;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;

/**
 * What the quadratures of one problem share.
 *
 * @param data the survey of the data, made on first use
 * @param providers the plugins that may know moments
 * @param accuracy the error allowed on each panel of a row, relative to the operator's size
 * @param worstError gathers the largest weighted error beyond that accuracy that any row had
 * @param work counts the samples of kernels, and other work in that unit
 */
record QuadratureSetting(
        Norm norm,
        Supplier<DataSurvey> data,
        List<MomentProvider> providers,
        double accuracy,
        Workers workers,
        DoubleAccumulator worstError,
        LongAdder work) {

    QuadratureSetting(
            Norm norm, Supplier<DataSurvey> data, List<MomentProvider> providers, double accuracy, Workers workers) {
        this(norm, data, providers, accuracy, workers, new DoubleAccumulator(Math::max, 0), new LongAdder());
    }
}
