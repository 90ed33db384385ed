package io.fredholm.app.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;

/** A linear axis. If its ticks would share many leading digits, it counts from an offset that its label states. */
final class LinearScale implements Scale {
    /** Data that vary by less than this, relative to their size, are a constant with rounding errors. */
    private static final double ROUNDING = 1e-13;

    private static final int MAX_DIGITS = 6;
    private static final int MAX_STEPS = 9;

    private final String label;

    /** A power of two near the size of the data. In this unit their range can neither overflow nor underflow. */
    private final double unit;

    private final Range range;
    private final List<BigDecimal> values;
    private final BigDecimal offset;

    LinearScale(String label, Range data, double margin) {
        boolean hasSize = !data.isEmpty() && data.magnitude() > 0;
        this.label = label;
        unit = hasSize ? Math.scalb(1.0, Math.getExponent(data.magnitude())) : 1;
        range = hasSize ? padded(new Range(data.low() / unit, data.high() / unit), margin) : new Range(-1, 1);
        // A tick that misses an end by rounding alone is kept.
        Range marked = range.widenedBy(1e-9 * range.length());
        values = Tick.roundValues(exact(marked.low()), exact(marked.high()), MAX_STEPS);
        offset = values.get(0).precision() <= MAX_DIGITS ? BigDecimal.ZERO : shortest(values);
    }

    private static Range padded(Range data, double margin) {
        boolean isConstant = data.length() <= ROUNDING * data.magnitude();
        return data.widenedBy(isConstant ? data.magnitude() / 10 : margin * data.length());
    }

    private static BigDecimal shortest(List<BigDecimal> values) {
        return values.stream()
                .map(BigDecimal::stripTrailingZeros)
                .min(Comparator.comparingInt(BigDecimal::precision))
                .orElseThrow();
    }

    private BigDecimal exact(double inUnits) {
        return new BigDecimal(inUnits).multiply(new BigDecimal(unit));
    }

    @Override
    public double position(double value) {
        return Double.isFinite(value) ? range.fraction(value / unit) : Double.NaN;
    }

    @Override
    public List<Tick> ticks() {
        BigDecimal low = exact(range.low());
        BigDecimal length = exact(range.length());
        BigDecimal first = values.get(0).subtract(offset);
        BigDecimal last = values.get(values.size() - 1).subtract(offset);
        boolean isPlain = Tick.isModerate(first.abs().max(last.abs()));
        return values.stream()
                .map(value -> new Tick(
                        value.subtract(low)
                                .divide(length, MathContext.DECIMAL64)
                                .doubleValue(),
                        Tick.format(value.subtract(offset), isPlain)))
                .toList();
    }

    @Override
    public String label() {
        if (offset.signum() == 0) {
            return label;
        }
        String amount = Tick.format(offset.abs(), Tick.isModerate(offset));
        return (label.isBlank() ? "value" : label) + (offset.signum() > 0 ? " − " : " + ") + amount;
    }
}
